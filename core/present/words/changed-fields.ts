// Names the fields that another window changed, with their values as a form shows them.
import { FORMATS, type Language } from '../formats.ts';
import { SETTING_SCALES, type SettingName } from '../setting-scales.ts';
import { costWords } from './costs.ts';
import { recordWords } from './records.ts';
import { settingWords } from './settings.ts';
import { stationWords } from './stations.ts';

const OTHERWISE = {
  en: { empty: 'empty', other: 'changed', true: 'yes', false: 'no' },
  ja: { empty: '空欄', other: '変更あり', true: 'はい', false: 'いいえ' },
};

const isSetting = (name: string): name is SettingName => name in SETTING_SCALES;

function shown(language: Language, name: string, value: unknown): string {
  const otherwise = OTHERWISE[language];
  if (value === null || value === '') return otherwise.empty;
  if (typeof value === 'boolean') return otherwise[`${value}`];
  if (typeof value === 'number') {
    const scaled = isSetting(name) ? SETTING_SCALES[name].shown(value) : value;
    return scaled === null ? otherwise.empty : FORMATS[language].number(scaled, 6);
  }
  return typeof value === 'string' && name !== 'stationId' ? value : otherwise.other;
}

export function changedFields(language: Language, now: Record<string, unknown>): string {
  const { each, seasonStart } = settingWords[language];
  const labels: Record<string, string> = {
    ...recordWords[language].fields,
    ...stationWords[language].fields,
    ...costWords[language].fields,
    afterHarvest: recordWords[language].afterHarvest,
    seasonStartMonth: seasonStart,
  };
  const fields = Object.entries(now).map(([name, value]) => {
    const label = isSetting(name) ? each[name].name : (labels[name] ?? name);
    return `${label}: ${shown(language, name, value)}`;
  });
  return FORMATS[language].list(fields);
}
