import type { Settings } from '../../model/parameters.ts';
import { settingsAt } from '../../model/station-terms.ts';
import type { Lake } from '../../store/lake.ts';
import type { StoredStation } from '../../store/rows.ts';

export function settingsOf(
  lake: Lake,
  station: StoredStation,
  tried?: Partial<Settings>,
): Settings {
  return settingsAt(lake.facts(), station, tried);
}
