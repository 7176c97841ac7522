import type { ImportChoices, Reading } from '../model/import-choices.ts';

export interface ReadOptions {
  choices: ImportChoices;
  /** Earlier readings' `toRemember`, by layout key. */
  remembered?: Record<string, ImportChoices>;
  /** The strip areas of known stations, by station key. */
  stationAreas?: Record<string, number>;
  /** Called with the share of the work that is done. */
  onProgress?: (share: number) => void;
}

export function readSurveyFile(bytes: Uint8Array, options: ReadOptions): Reading {
  throw new Error(`Not written yet: ${bytes.length} bytes, ${Object.keys(options.choices)}`);
}
