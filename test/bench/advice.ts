// The advice layer on solved policies: the slowest of the seven stations, in CPU time.
import * as advice from '../../core/advice/index.ts';
import { COVERS, inM2, station, STATIONS, steady } from '../advice/support/stations.ts';

const LIMITS = { capacity: 0.2, floor: 0.05 };
const SOME_COVERS = COVERS.filter((_, i) => i % 7 === 0);
const TODAY = [inM2(336, 48)];
const LEVELS = Array.from({ length: 11 }, (_, i) => i / 10);
const outlook = (storms) => (policy, cover) =>
  advice.outlook(steady(policy), cover, { storms, paths: 2000, seed: 1 });

function milliseconds(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

function report(name, covers, work, changes = {}) {
  const times = STATIONS.map((number) => {
    const policy = station(number, changes);
    const all = () => covers.forEach((cover) => work(policy, cover));
    const middle = [all, all, all].map(milliseconds).sort((a, b) => a - b)[1];
    return middle / covers.length;
  });
  const slowest = Math.max(...times);
  const where = `Station ${STATIONS[times.indexOf(slowest)]}`;
  console.log(`${name.padEnd(44)}${slowest.toFixed(2).padStart(8)} ms  ${where}`);
}

report('advise', COVERS, advice.advise);
report('advise, with both limits', COVERS, advice.advise, LIMITS);
report('compareOptions', COVERS, advice.compareOptions);
report('nearBest', SOME_COVERS, advice.nearBest);
report('surveySensitivity', SOME_COVERS, advice.surveySensitivity);
report('driftingThreshold', SOME_COVERS, (policy, { x1 }) => advice.driftingThreshold(policy, x1));
report('policyMap, 60 cells', TODAY, (policy) => advice.policyMap(policy, 60));
report('detailMaps, 60 cells', TODAY, (policy) => advice.detailMaps(policy, 60));
report('lookupTable, 11 levels', TODAY, (policy) => advice.lookupTable(policy, LEVELS));
report('outlook, 2,000 paths, ordinary', TODAY, outlook('ordinary'));
report('outlook, 2,000 paths, worst case', TODAY, outlook('worstCase'));
report('outlook, 2,000 paths, worst case, psi 100', TODAY, outlook('worstCase'), { psi: 100 });
