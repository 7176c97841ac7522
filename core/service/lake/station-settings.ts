import { STUDY_SETTINGS, type Settings } from '../../model/parameters.ts';
import type { Lake } from '../../store/lake.ts';
import type { StoredStation } from '../../store/rows.ts';

export function settingsOf(lake: Lake, station: StoredStation): Settings {
  return { ...STUDY_SETTINGS, ...lake.facts().settings, ...station.settings };
}
