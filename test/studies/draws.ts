// How much dearer the advice is than the harvest of least mean cost over a fit's draws, each
// solved in full. On the sample, fitted as a lake and station by station. Arguments: station numbers.
import { advise, DRAWS_USED } from '../../core/advice/index.ts';
import { calibrate, fitLake } from '../../core/calibration/index.ts';
import { plantModel, STUDY_SETTINGS } from '../../core/model/parameters.ts';
import { policyOn, solvePooled, solveYear } from '../../core/solver/index.ts';
import { regretsOver, SHINJI_HISTORIES } from '../advice/support/draws.ts';
import { STATIONS } from '../advice/support/stations.ts';

const ALLOWED = 0.02;
/** At the study's costs the seasonal fit seldom cuts at all, which would test nothing. */
const CHEAP_WORK = { ...STUDY_SETTINGS, c0: 0.7, c1: 1.5 };
/** 15 June, 28 July and 1 September. */
const SUMMER = [165, 208, 243];
const COVERS = [0.01, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.85, 1].flatMap((x1) =>
  [0, 0.03, 0.1, 0.3].map((x2) => ({ x1, x2 })),
);

const numbers = process.argv.length > 2 ? process.argv.slice(2).map(Number) : STATIONS;
const lake = fitLake(
  SHINJI_HISTORIES.map((history) => ({ history })),
  null,
);
const percent = (share) => `${(100 * share).toFixed(2)}%`.padStart(8);

function measure(name, { growth, draws }, settings, days) {
  const model = plantModel(growth, settings);
  const regrets = regretsOver(draws.slice(0, DRAWS_USED), settings, days);
  const [pooled, typical] = [solvePooled(model, draws.slice(0, DRAWS_USED)), solveYear(model)].map(
    (year) =>
      days.flatMap((day, at) =>
        COVERS.map((cover) => regrets[at](cover, advise(policyOn(year, day), cover).removal)),
      ),
  );
  const summary = (all) =>
    percent(all.reduce((a, b) => a + b) / all.length) + percent(Math.max(...all));
  console.log(`${name.padEnd(22)}${summary(pooled)}${summary(typical)}`);
  if (Math.max(...pooled) > ALLOWED) process.exitCode = 1;
}

console.log(
  `${''.padEnd(22)}      The advice  Typical values\n${''.padEnd(22)}${'    mean   worst'.repeat(2)}`,
);
for (const number of numbers) {
  measure(`Station ${number}, seasonal`, lake.stations[number - 1].calibration, CHEAP_WORK, SUMMER);
  measure(
    `Station ${number}, exact`,
    calibrate(SHINJI_HISTORIES[number - 1], { method: 'exact' }),
    STUDY_SETTINGS,
    [0],
  );
}
