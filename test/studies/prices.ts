// What the advice costs in money, under two ways of turning prices into c0 and c1.
// The stations are made up, and follow the model's own equations.
import { nuisance } from '../../core/model/costs.ts';
import { coverAfter } from '../../core/model/flow.ts';
import { chokedShare, costsFrom } from '../../core/model/money.ts';
import { DEFAULT_GROWTH, plantModel, STUDY_SETTINGS } from '../../core/model/parameters.ts';
import { seededRandom } from '../../core/model/random.ts';
import { mean } from '../../core/model/statistics.ts';
import { bestHarvest, solvePolicy } from '../../core/solver/index.ts';

const PATHS = 300;
const DAYS = 150;
const STARTS = [0.3, 0.6, 0.9].map((x1) => ({ x1, x2: x1 / 5 }));
const GROWTHS = { brisk: DEFAULT_GROWTH, slow: { ...DEFAULT_GROWTH, r: 0.03, d: 0.005 } };
/** The price of clearing the whole station, in choked days. A visit is one. */
const CLEARINGS = [3, 10, 30];

/** The discounted harm and work, in choked days. Every rule meets the same visits and storms. */
function meanCost(model, money, policy) {
  const costs = STARTS.flatMap((start) =>
    Array.from({ length: PATHS }, (_, path) => {
      const random = seededRandom(path + 1);
      let [cover, cost] = [start, 0];
      for (let day = 0; day < DAYS; day++) {
        const weight = Math.exp(-model.delta * day);
        const isVisit = random() < model.lambdaZ || day === 0;
        const [isStorm, spared] = [random() < model.lambdaN, Math.sqrt(random())];
        if (isVisit) {
          const { u1, u2 } = policy ? bestHarvest(policy, cover.x1, cover.x2) : { u1: 0, u2: 0 };
          cover = { x1: cover.x1 - u1, x2: cover.x2 - u2 };
          cost += weight * (money.visit + money.clearing * (u1 + u2));
        }
        cost += (weight * nuisance(model, cover.x1, cover.x2)) / chokedShare(model.target);
        cover = coverAfter(model, model.mu, cover, 1);
        if (isStorm) cover = { x1: cover.x1 * spared, x2: cover.x2 * spared };
      }
      return cost;
    }),
  );
  return mean(costs);
}

console.log('Money cost above that of risk-neutral advice, at p = 2:');
for (const [name, growth] of Object.entries(GROWTHS)) {
  for (const clearing of CLEARINGS) {
    const money = { visit: 1, clearing, chokedDay: 1 };
    const neutral = { ...STUDY_SETTINGS, p: 1, psi: 0 };
    const divided = costsFrom(money, neutral);
    const model = plantModel(growth, neutral);
    const costUnder = (settings) =>
      meanCost(model, money, solvePolicy(plantModel(growth, settings)));
    const least = costUnder({ ...neutral, ...divided });
    const above = (cost) => `${(100 * (cost / least - 1)).toFixed(0)}%`;
    console.log(
      `${name} growth, clearing ${clearing} days:`,
      `Pondweed ${above(costUnder({ ...STUDY_SETTINGS, ...costsFrom(money, STUDY_SETTINGS) }))},`,
      `plain division ${above(costUnder({ ...STUDY_SETTINGS, ...divided }))},`,
      `doing nothing ${above(meanCost(model, money, null))}`,
    );
  }
}
