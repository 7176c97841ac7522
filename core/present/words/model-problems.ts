import type { ModelProblem } from '../../records/problems/model.ts';
import { FORMATS } from '../formats.ts';
import type { Wording } from '../wording.ts';

const { en: fe, ja: fj } = FORMATS;

const en: Wording<ModelProblem> = {
  outOfRange: ({ name, value, min, max }) =>
    `“${name}” is ${value}. Give a number from ${fe.significant(min, 6)} to ${fe.significant(max, 6)}.`,
  notConverged: () =>
    'The calculation did not settle on an answer, so there is no advice. Try a shorter planning horizon or less aversion to risk and uncertainty.',
};

const ja: typeof en = {
  outOfRange: ({ name, value, min, max }) =>
    `「${name}」が ${value} です。${fj.significant(min, 6)} から ${fj.significant(max, 6)} までの数値にしてください。`,
  notConverged: () =>
    '計算が収束しなかったため、助言は出せません。計画期間を短くするか、リスクと不確実性への慎重さを下げてください。',
};

export const modelProblemWords = { en, ja };
