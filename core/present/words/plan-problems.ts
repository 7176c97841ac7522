import type { PlanProblem } from '../../records/problems/plan.ts';
import type { Position } from '../../records/site.ts';
import { FORMATS } from '../formats.ts';
import type { Wording } from '../wording.ts';

const { en: fe, ja: fj } = FORMATS;

const degrees = (value: number): string => String(Number(value.toFixed(5)));
const atEn = ({ latitude, longitude }: Position): string =>
  `latitude ${degrees(latitude)}, longitude ${degrees(longitude)}`;
const atJa = ({ latitude, longitude }: Position): string =>
  `緯度${degrees(latitude)}、経度${degrees(longitude)}`;

const en: Wording<PlanProblem> = {
  positionImpossible: ({ name, position }) =>
    `${name} cannot be at ${atEn(position)}. Give degrees on WGS 84, as a GPS does: latitude within ±90 and longitude within ±180.`,
  positionSwapped: ({ name, position, meant }) =>
    `${name} is at ${atEn(position)}, which looks swapped. Did you mean ${atEn(meant)}?`,
  positionFar: ({ name, km, meant }) =>
    `${name} would be ${fe.number(km)} km from the rest of the lake. ${meant ? `Did you mean ${atEn(meant)}?` : 'Is that right?'}`,
};

const ja: typeof en = {
  positionImpossible: ({ name, position }) =>
    `${name}の位置（${atJa(position)}）はありえません。GPSと同じ世界測地系（WGS 84）の度で、緯度は±90以内、経度は±180以内にしてください。`,
  positionSwapped: ({ name, position, meant }) =>
    `${name}の位置（${atJa(position)}）は緯度と経度が逆のようです。${atJa(meant)}ではありませんか。`,
  positionFar: ({ name, km, meant }) =>
    `${name}は湖のほかの位置から${fj.number(km)} km離れています。${meant ? `${atJa(meant)}ではありませんか。` : '間違いありませんか。'}`,
};

export const planProblemWords = { en, ja };
