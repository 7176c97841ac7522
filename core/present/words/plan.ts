import type { ClosedUntil, SeasonCap } from '../../records/allowance.ts';
import { FORMATS } from '../formats.ts';

const { en: fe, ja: fj } = FORMATS;

const en = {
  closed: ({ reason, until }: ClosedUntil): string =>
    `Closed ${until ? `until ${fe.date(until)}` : 'all year'}${reason && ` (${reason})`}`,
  capLeft: ({ capM2, leftM2 }: SeasonCap): string =>
    `${fe.area(leftM2)} of the season’s cap of ${fe.area(capM2)} is left.`,
  todayOnly:
    'Closed dates and the cap bind this day’s work only: later visits are taken as free of them.',
};

const ja: typeof en = {
  closed: ({ reason, until }) =>
    `${until ? `${fj.date(until)}まで` : '通年'}作業禁止${reason && `（${reason}）`}`,
  capLeft: ({ capM2, leftM2 }) =>
    `今季の刈り取り上限${fj.area(capM2)}のうち、残りは${fj.area(leftM2)}です。`,
  todayOnly: '作業禁止期間と上限は、この日の作業だけに適用します。以後の作業には見込んでいません。',
};

export const planWords = { en, ja };
