import type { CalibrationProblem } from '../../records/problems/calibration.ts';
import type { Wording } from '../wording.ts';

const en: Wording<CalibrationProblem> = {
  tooFewToAdopt: ({ station }) =>
    `${station} has too few surveys to fit, so its parameters were not changed. Survey it on at least two days of one season.`,
};

const ja: typeof en = {
  tooFewToAdopt: ({ station }) =>
    `${station}は調査が少なく較正できないため、パラメータは変更していません。同じシーズンに2日以上調査してください。`,
};

export const calibrationProblemWords = { en, ja };
