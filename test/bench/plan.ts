// The crew's plan for 200 stations whose policies are solved, in CPU time, and how near it comes to the best.
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { forkCompute } from '../../core/cli/fork-compute.ts';
import { seededRandom } from '../../core/model/random.ts';
import { planRound } from '../../core/plan/index.ts';
import { WORDS } from '../../core/present/catalogue.ts';
import { dateOfDay, dayNumber, today } from '../../core/records/dates.ts';
import { Session } from '../../core/service/hosting/session.ts';
import { makePractice } from '../../core/service/lake/practice/write.ts';
import { run } from '../../core/service/routes/index.ts';
import { againstEveryCombination } from '../plan/support/made-up.ts';
import { newHome, report } from './program/measure.ts';

const STATIONS = 200;
const LAKES_OF_EACH_SIZE = 500;

/** The practice lake's stations again and again, each with its own records, cover, rate and place. */
function enlarge(lake) {
  const random = seededRandom(1);
  const originals = lake.stations();
  lake.history.edit('import', '', (writer) => {
    for (let index = originals.length; index < STATIONS; index++) {
      const from = originals[index % originals.length];
      const [stationId, parameterSetId, thinning] = [
        randomUUID(),
        randomUUID(),
        0.8 + 0.2 * random(),
      ];
      const own = (row) => ({ ...row, id: randomUUID(), stationId });
      writer.put('stations', {
        ...from,
        id: stationId,
        name: `Site ${index}`,
        parameterSetId,
        priority: 0.5 + 2 * random(),
        setupHours: 2 * random(),
        latitude: from.latitude + (random() - 0.5) / 200,
        longitude: from.longitude + (random() - 0.5) / 200,
      });
      writer.put('parameter_sets', {
        ...own(lake.tables.parameter_sets.get(from.parameterSetId)),
        id: parameterSetId,
      });
      for (const survey of lake.surveysOf(from.id))
        writer.put('surveys', { ...own(survey), growingM2: thinning * survey.growingM2 });
      for (const harvest of lake.harvestsOf(from.id)) writer.put('harvests', own(harvest));
    }
  });
}

async function milliseconds(work) {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

const home = newHome();
const session = new Session({
  dataFolder: home,
  startCompute: forkCompute,
  logFault: console.error,
});
const lake = await session.open(join(home, 'lake.pondweed'), { create: true });
await makePractice(session, WORDS.en);
await run(session, 'crewPlan', {});
enlarge(lake);

// A few days after the last survey, so that every cover has to be forecast.
const date = dateOfDay(dayNumber(today()) + 3);
const within = (amount) => ({ date, limit: { unit: 'hours', amount } });
const plan = (amount) => milliseconds(() => run(session, 'crewPlan', within(amount)));
async function slowestMove() {
  const times = [];
  for (const amount of [2, 4, 8, 16, 40, 80, 160, 320]) times.push(await plan(amount));
  return Math.max(...times);
}

report(`${STATIONS} stations: the first plan for a day`, await plan(40));
report('a move of the slider, the slowest of 8', await slowestMove());
await run(session, 'saveStation', { ...lake.stations()[0], priority: 5 });
report('the plan after an edit', await plan(40));
report('the chart of gain', await milliseconds(() => run(session, 'gainCurve', within(160))));
const { totals } = await run(session, 'crewPlan', within(40));
lake.updateFacts({ seasonCapM2: 1e9 });
const { cap } = await run(session, 'crewPlan', { date });
lake.updateFacts({ seasonCapM2: cap.cutM2 + 0.7 * totals.cutM2 });
await plan(40);
report('a move of the slider under a tight cap, the slowest of 8', await slowestMove());
session.close();

const shares = [
  { stations: 2, cuts: 120, collects: 12 },
  { stations: 3, cuts: 30, collects: 3 },
  { stations: 5, cuts: 6, collects: 1 },
  { stations: 8, cuts: 1, collects: 1 },
].flatMap((shape) =>
  Array.from(
    { length: LAKES_OF_EACH_SIZE },
    (_, seed) => againstEveryCombination(planRound, seed + 1, shape).share,
  ),
);
console.log(
  `least share of the best combination's gain, on ${shares.length} made-up lakes: ${(100 * Math.min(...shares)).toFixed(2)}%`,
);
