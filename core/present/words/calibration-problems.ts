import type { CalibrationProblem } from '../../records/problems/calibration.ts';
import type { Wording } from '../wording.ts';

const en: Wording<CalibrationProblem> = {
  tooFewToAdopt: ({ station }) =>
    `${station} has too few surveys to fit, so its parameters were not changed. Survey it on at least two days of one season.`,
  nothingToFit: () =>
    'There are no surveys to fit, so nothing was changed. Enter or import some first.',
  seasonTooShort: ({ days }) =>
    `Plants must appear and die back at least ${days} days apart. Change one date, or answer “don’t know”.`,
  notADayOfYear: ({ text }) =>
    `“${text}” is not a day of the year. Write it as MM-DD, such as 05-10, or write unknown.`,
};

const ja: typeof en = {
  tooFewToAdopt: ({ station }) =>
    `${station}は調査が少なく較正できないため、パラメータは変更していません。同じシーズンに2日以上調査してください。`,
  nothingToFit: () =>
    '較正に使える調査がないため、何も変更していません。先に調査を入力するか取り込んでください。',
  seasonTooShort: ({ days }) =>
    `水草が現れる日と枯れ始める日は${days}日以上離してください。どちらかを変えるか、「分からない」を選んでください。`,
  notADayOfYear: ({ text }) =>
    `「${text}」は月日として読めません。05-10 のように MM-DD で書くか、unknown と書いてください。`,
};

export const calibrationProblemWords = { en, ja };
