import type { Words } from '../catalogue.ts';
import { SETTING_SCALES, type SettingName } from '../setting-scales.ts';

export function describeSetting(words: Words, name: SettingName, value: number | null): string {
  const { unit, empty = '' } = words.settings.each[name];
  const shown = SETTING_SCALES[name].shown(value);
  return shown === null ? empty : words.settings.withUnit(words.format.number(shown, 2), unit);
}
