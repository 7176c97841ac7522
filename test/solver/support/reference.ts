import { readdirSync, readFileSync } from 'node:fs';
import { type PlantModel, plantModel, STUDY_SETTINGS } from '../../../core/model/parameters.ts';
import { SHINJI_STATIONS } from '../../../core/model/shinji.ts';
import { addedDiscountAt, bestHarvest, valueAt } from '../../../core/solver/index.ts';

const FOLDER = new URL('../../fixtures/reference/', import.meta.url);

export function station(number: number, changes: Partial<PlantModel> = {}): PlantModel {
  return { ...plantModel(SHINJI_STATIONS[number - 1].growth, STUDY_SETTINGS), ...changes };
}

export function referenceNames(prefix: string): string[] {
  return readdirSync(FOLDER)
    .filter((file) => file.startsWith(prefix))
    .map((file) => file.replace(/\.json$/, ''));
}

export function readReference(name: string) {
  const reference = JSON.parse(readFileSync(new URL(`${name}.json`, FOLDER), 'utf8'));
  return { ...reference, model: { capacity: null, floor: 0, ...reference.model } };
}

/** The largest absolute differences between a uniform policy and its reference. */
export function differences(policy, { points, expected }) {
  const largest = { value: 0, harvest: 0, addedDiscount: 0 };
  points.forEach(([x1, x2], k) => {
    const { value, u1, u2, addedDiscount } = expected[k];
    const harvest = bestHarvest(policy, x1, x2);
    const discount = addedDiscountAt(policy, x1, x2);
    largest.value = Math.max(largest.value, Math.abs(valueAt(policy, x1, x2) - value));
    largest.harvest = Math.max(
      largest.harvest,
      Math.abs(harvest.u1 - u1),
      Math.abs(harvest.u2 - u2),
    );
    largest.addedDiscount = Math.max(largest.addedDiscount, Math.abs(discount - addedDiscount));
  });
  return largest;
}

export function shareOfGridCutting(policy): number {
  let cutting = 0;
  for (const x2 of policy.x2) {
    for (const x1 of policy.x1) if (bestHarvest(policy, x1, x2).u1 > 0) cutting++;
  }
  return cutting / policy.value.length;
}
