import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { LANGUAGES } from '../../present/formats.ts';
import { PAPERS } from '../../present/paper.ts';
import { writeWhole } from '../../store/files.ts';

const schema = z.object({
  /** Null follows the system. */
  language: z.enum(LANGUAGES).nullable().catch(null),
  /** Null follows the system's region. */
  paper: z.enum(PAPERS).nullable().catch(null),
  /** Newest first. */
  recent: z.array(z.string()).catch([]),
});

export type Preferences = z.infer<typeof schema>;

const pathIn = (folder: string): string => join(folder, 'preferences.json');

export function readPreferences(folder: string): Preferences {
  try {
    return schema.parse(JSON.parse(readFileSync(pathIn(folder), 'utf8')));
  } catch {
    return schema.parse({});
  }
}

export function writePreferences(folder: string, preferences: Preferences): void {
  writeWhole(pathIn(folder), JSON.stringify(preferences, null, 2));
}
