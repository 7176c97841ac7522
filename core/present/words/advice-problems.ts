import type { AdviceProblem } from '../../records/problems/advice.ts';
import { FORMATS } from '../formats.ts';
import type { Wording } from '../wording.ts';

const { en: fe, ja: fj } = FORMATS;

const en: Wording<AdviceProblem> = {
  noSurvey: ({ station, until }) =>
    `${station} has no survey${until ? ` on or before ${fe.date(until)}` : ' yet'}. Enter one to get advice.`,
};

const ja: typeof en = {
  noSurvey: ({ station, until }) =>
    `${station}には${until ? `${fj.date(until)}以前の` : 'まだ'}調査がありません。調査を入力すると助言が出ます。`,
};

export const adviceProblemWords = { en, ja };
