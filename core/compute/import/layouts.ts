// The answers that a lake keeps for each layout of file.
import { z } from 'zod';
import { importChoicesSchema } from '../../exchange/choices-schema.ts';
import type { ImportChoices } from '../../records/import/choices.ts';
import type { Reading } from '../../records/import/reading.ts';
import type { Lake } from '../../store/lake.ts';

const MEMO = 'import layouts';

export function rememberedLayouts(lake: Lake): Record<string, ImportChoices> {
  return z.record(z.string(), importChoicesSchema.catch({})).catch({}).parse(lake.memo(MEMO));
}

export function rememberLayout(lake: Lake, { layoutKey, toRemember }: Reading): void {
  const layouts = rememberedLayouts(lake);
  if (layoutKey in layouts || Object.keys(toRemember).length > 0)
    lake.setMemo(MEMO, { ...layouts, [layoutKey]: toRemember });
}
