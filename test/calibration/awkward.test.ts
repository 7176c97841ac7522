import { describe, expect, it } from 'vitest';
import { calibrate, curveBand, fittedCurve } from '../../core/calibration/index.ts';
import { checkParameters, GROWTH_NAMES } from '../../core/model/parameters.ts';
import { word } from '../../core/present/wording.ts';
import { checkWords } from '../../core/present/words/calibration-checks.ts';
import { AWKWARD } from './support/awkward.ts';

const EXPLANATIONS: Record<keyof typeof AWKWARD, string> = {
  'no surveys': 'noSurveys',
  'one survey': 'noPairs',
  'one survey a season': 'noPairs',
  'one day of replicates': 'noPairs',
  'two surveys': 'fewSurveys',
  'all zeros': 'allZero',
  'all zeros, drifting too': 'allZero',
  'only drifting plants': 'allZero',
  'always full': 'leansOnPrior',
  'never changing': 'needsDrifting',
  'pure doubling': 'stillRising',
  'bare to full in a day': 'needsDrifting',
  'replicates that agree exactly': 'needsDrifting',
  'a harvest larger than the cover': 'harvestTooLarge',
  'a storm between every two surveys': 'noPairs',
  'thirty seasons of nonsense': 'looseFit',
  'forty replicates with huge scatter': 'replicatesScatter',
};

describe.each(['exact', 'published'] as const)('the %s method', (method) => {
  it.each(Object.keys(AWKWARD) as (keyof typeof AWKWARD)[])('explains %s', (name) => {
    const history = AWKWARD[name];
    const result = calibrate(history, { method });
    const curve = fittedCurve(history, result.growth, method);
    const band = curveBand(history, result.draws);

    // NaN and Infinity would come back as null.
    expect(JSON.parse(JSON.stringify([result, curve, band]))).toEqual([result, curve, band]);
    [result.growth, ...result.draws].forEach(checkParameters);
    expect(result.checks.some(({ status }) => status !== 'pass')).toBe(true);
    for (const { finding } of result.checks) {
      expect(word(checkWords.en.findings, finding)).toMatch(/^(?!.*(NaN|undefined)).+\.$/);
      expect(word(checkWords.ja.findings, finding)).toMatch(/^(?!.*(NaN|undefined)).+。$/);
    }
    if (method === 'published') return;

    expect(result.checks.map(({ finding }) => finding.code)).toContain(EXPLANATIONS[name]);
    expect(result.noise).toBeGreaterThan(0);
    for (const parameter of GROWTH_NAMES) {
      const [low, high] = result.intervals?.[parameter] ?? [];
      expect(low).toBeLessThanOrEqual(result.growth[parameter]);
      expect(high).toBeGreaterThanOrEqual(result.growth[parameter]);
      expect(Number(high) / Number(low)).toBeGreaterThan(1.01);
    }
  });
});
