import type { StationHistory } from '../model/history.ts';
import { checkParameters, type Growth, GROWTH_NAMES } from '../model/parameters.ts';
import { seededRandom } from '../model/random.ts';
import { checksOf } from './checks/index.ts';
import { type Fit, fit } from './fit.ts';
import { varianceOfMean } from './noise.ts';
import { Posterior } from './posterior.ts';
import { residualsOf } from './residuals.ts';
import { mean, sum } from '../model/statistics.ts';
import { stretchesOf } from './stretches.ts';
import type { Calibration, CalibrationOptions, Progress } from './types.ts';

const SEED = 1;
const FIT_SHARE = 0.85;

function errorsOf({ posterior, peak }: Fit): Pick<Calibration, 'noise' | 'squaredError'> {
  const stretches = residualsOf(posterior, peak, 'growing');
  const residuals = stretches.flat();
  const squaredError = sum(
    residuals.map(({ readings, miss }) => readings.squares + readings.count * miss ** 2),
  );
  const spare = sum(residuals.map(({ readings }) => readings.count)) - stretches.length;
  if (spare === 0) return { noise: peak.noise.growing.misfit, squaredError };
  const variance = posterior.published
    ? squaredError / spare
    : mean(residuals.map(({ cover }) => varianceOfMean(peak.noise.growing, cover, 1)));
  return { noise: Math.sqrt(variance), squaredError };
}

/**
 * Fits a station's growth parameters to its history, and checks the fit. The same input always
 * gives the same result. Thin or odd data are explained by the checks, and never refused.
 */
export function calibrate(
  history: StationHistory,
  options: CalibrationOptions,
  onProgress: Progress = () => {},
): Calibration {
  const held = GROWTH_NAMES.filter((name) => options.fixed?.[name] !== undefined);
  const fixed: Partial<Growth> = Object.fromEntries(
    held.map((name) => [name, options.fixed?.[name]]),
  );
  checkParameters(fixed);
  const { method } = options;
  const stretches = stretchesOf(history);
  const random = seededRandom(SEED);

  const fitted = fit(new Posterior(stretches, { method, fixed }), random, (share) =>
    onProgress(share * FIT_SHARE),
  );
  const checks = checksOf(
    { history, stretches, options: { method, fixed }, fit: fitted },
    random,
    (share) => onProgress(FIT_SHARE + share * (1 - FIT_SHARE)),
  );
  onProgress(1);
  const { growth, draws, intervals } = fitted;
  const surveyCount = history.surveys.length;
  return {
    method,
    growth,
    fixed: held,
    draws,
    intervals,
    ...errorsOf(fitted),
    surveyCount,
    checks,
  };
}
