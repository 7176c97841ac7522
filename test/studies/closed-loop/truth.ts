// Advice that knows the truth: backward induction on a bed's own equations, with the true cover and
// the dates of the visits, but not the weather to come. It shares no code with the solver.
import { seededRandom } from '../../../core/model/random.ts';
import { SEASONS, step, weather } from './lakes.ts';

const CELLS = 20;
const WEATHERS = 12;
const NODES = Array.from({ length: CELLS + 1 }, (_, i) => (i / CELLS) ** 2);
const GRID = NODES.flatMap((x1) => NODES.map((x2) => ({ x1, x2 })));

export const dayCost = ({ target, p }, { x1, x2 }) => (Math.abs(x1 - target) + x2) ** p;
export const workCost = ({ c0, c1, p }, removed) => (c0 + c1 * removed) ** p;

function valueAt(values, { x1, x2 }) {
  const [i, j] = [x1, x2].map((x) => Math.min(CELLS - 1, Math.floor(Math.sqrt(x) * CELLS)));
  const s = (x1 - NODES[i]) / (NODES[i + 1] - NODES[i]);
  const t = (x2 - NODES[j]) / (NODES[j + 1] - NODES[j]);
  const along = (row) =>
    (1 - t) * values[row * (CELLS + 1) + j] + t * values[row * (CELLS + 1) + j + 1];
  return (1 - s) * along(i) + s * along(i + 1);
}

function bestHarvest(settings, toCome, cover) {
  const leavable = (x) => [x, ...NODES.filter((node) => node < x)];
  let best = { cost: Infinity, u1: 0, u2: 0 };
  for (const x1 of leavable(cover.x1)) {
    for (const x2 of leavable(cover.x2)) {
      const [u1, u2] = [cover.x1 - x1, cover.x2 - x2];
      const cost = workCost(settings, u1 + u2) + valueAt(toCome, { x1, x2 });
      if (cost < best.cost) best = { cost, u1, u2 };
    }
  }
  return best;
}

/** Gives the best harvest at a visit, by its number, for a true cover. */
export function truthfulAdvice(bed, { settings, visits }) {
  const random = seededRandom(1);
  const afterVisit = [];
  let atNextVisit = GRID.map(() => 0);
  for (let visit = visits.length - 1; visit >= 0; visit--) {
    const from = visits[visit].day;
    const days = (visits[visit + 1]?.day ?? 365 * SEASONS) - from;
    const weathers = Array.from({ length: WEATHERS }, () => weather(random, days));
    afterVisit[visit] = GRID.map((start) => {
      let total = 0;
      for (const spell of weathers) {
        let cover = start;
        spell.forEach((today, day) => {
          total += dayCost(settings, cover);
          cover = step(bed, cover, from + day, today);
        });
        total += valueAt(atNextVisit, cover);
      }
      return total / WEATHERS;
    });
    atNextVisit = GRID.map((cover) => bestHarvest(settings, afterVisit[visit], cover).cost);
  }
  return (visit, cover) => bestHarvest(settings, afterVisit[visit], cover);
}
