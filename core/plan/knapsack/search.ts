// Dynamic programming over the groups, one at a time.
//
// A part choice is dropped once its Lagrangian bound cannot beat the best choice known. Where many
// remain, those that use nearly the same room are merged. Each keeps its exact use, so the room is
// never passed.
import { clamp, sum } from '../../model/statistics.ts';
import { Cells } from './cells.ts';
import { bestAtPrices, netGain, type Groups, type Item, type Use } from './items.ts';
import { worthOf } from './prices.ts';

/** A choice must be able to beat the best known by this share to be followed. */
const TOLERANCE = 0.002;
/** Part choices times items, over the whole search. It sets how finely they are told apart. */
const EFFORT = 1e7;
const CELLS = [1024, 65_536] as const;
/** A part choice that has used much or little is bounded more tightly at other prices. */
const PRICE_FACTORS = [0, 0.5, 0.8, 0.93, 1, 1.07, 1.25, 2, 5];

interface Stage<T> {
  index: number;
  /** `loss` is how far an item's net gain falls short of its group's best. The least comes first. */
  items: (Item & { item: T; loss: number })[];
}

interface Choice<T> extends Item {
  loss: number;
  last: { index: number; item: T; before: Choice<T> } | null;
}

const bestNetGain = (items: Item[], prices: Use): number =>
  netGain(bestAtPrices(items, prices), prices);

/** The groups with the most to gain come first, so that the small ones can fill what they leave. */
function stagesOf<T extends Item>(groups: Groups<T>, prices: Use, gap: number): Stage<T>[] {
  const stages = groups.map((group, index) => {
    const most = bestNetGain(group, prices);
    const items = group
      .filter((item) => most - netGain(item, prices) < gap)
      .map((item) => {
        const { gain, load, cut } = item;
        return { gain, load, cut, item, loss: most - netGain(item, prices) };
      })
      .sort((a, b) => a.loss - b.loss);
    return { index, items, size: items.reduce((top, { gain }) => Math.max(top, gain), 0) };
  });
  return stages.sort((a, b) => b.size - a.size);
}

/** The part choices after one more stage. `gap` is the most loss that can still win. */
function extend<T extends Item>(
  choices: Choice<T>[],
  { index, items }: Stage<T>,
  { room, gap, cellCount }: { room: Use; gap: number; cellCount: number },
): Choice<T>[] {
  const cells = new Cells(choices, items, room, cellCount);
  for (let from = 0; from < choices.length; from++) {
    const before = choices[from];
    for (let by = 0; by < items.length; by++) {
      const loss = before.loss + items[by].loss;
      if (loss >= gap) break;
      const load = before.load + items[by].load;
      const cut = before.cut + items[by].cut;
      if (load <= room.load && cut <= room.cut)
        cells.offer(from * items.length + by, load, cut, loss);
    }
  }
  return cells.holders().map((pair) => {
    const before = choices[Math.floor(pair / items.length)];
    const { gain, load, cut, loss, item } = items[pair % items.length];
    return {
      gain: before.gain + gain,
      load: before.load + load,
      cut: before.cut + cut,
      loss: before.loss + loss,
      last: { index, item, before },
    };
  });
}

/** A choice that gains more than `known`, or null if none is found. */
export function searchBeyond<T extends Item>(
  groups: Groups<T>,
  { room, prices, known }: { room: Use; prices: Use; known: number },
): T[] | null {
  let best: Choice<T> = { gain: known, load: 0, cut: 0, loss: 0, last: null };
  const toBeat = (): number => best.gain * (1 + TOLERANCE);
  const bound = worthOf(room, prices) + sum(groups.map((group) => bestNetGain(group, prices)));
  if (bound <= toBeat()) return null;

  const stages = stagesOf(groups, prices, bound - toBeat());
  const cellCount = clamp(EFFORT / sum(stages.map(({ items }) => items.length)), ...CELLS);
  const bounds = PRICE_FACTORS.map((factor) => {
    const at = { load: factor * prices.load, cut: factor * prices.cut };
    const byStage = stages.map(({ items }) => bestNetGain(items, at));
    return { at, byStage, toCome: worthOf(room, at) + sum(byStage) };
  });

  let choices: Choice<T>[] = [{ ...best, gain: 0 }];
  for (const [step, stage] of stages.entries()) {
    choices = extend(choices, stage, { room, gap: bound - toBeat(), cellCount });
    // With nothing from the later groups, a part choice is a whole one.
    for (const choice of choices) if (choice.gain > best.gain) best = choice;
    for (const each of bounds) each.toCome -= each.byStage[step];
    choices = choices.filter((choice) =>
      bounds.every(({ at, toCome }) => netGain(choice, at) + toCome > toBeat()),
    );
  }
  if (!best.last) return null;
  const chosen = groups.map(([idle]) => idle);
  for (let step: Choice<T>['last'] = best.last; step; step = step.before.last)
    chosen[step.index] = step.item;
  return chosen;
}
