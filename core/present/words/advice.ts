import type {
  ActionKind,
  Advice,
  Limit,
  Option,
  OptionName,
  Reason,
  RuleName,
} from '../../advice/types.ts';
import type { Settings } from '../../model/parameters.ts';
import { word } from '../wording.ts';
import { AMOUNTS, enWork, jaWork, named } from './advice-amounts.ts';
import { reasonWords } from './advice-reasons.ts';
import { surenessWords } from './advice-sureness.ts';

const { en: ae, ja: aj } = AMOUNTS;

/** An extra cost below this share is rounding. */
const SAME_COST = 1e-9;

/** An advice, or a cell of the look-up table. */
type Action = Pick<Advice, 'kind' | 'removal'>;
type Limits = Pick<Settings, Limit>;

const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

/** What a crew leaves: dust that the headline does not name stays where it is. */
function leftBy(advice: Advice): [growing: number, drifting: number] {
  const { u1, u2 } = named(advice);
  return [advice.cover.x1 - u1, advice.cover.x2 - u2];
}

/** An option that is cheapest only by breaking a limit must not be called the best. */
function extraCell(option: Option, words: { best: string; barred: string }, more: string): string {
  if (option.extra > SAME_COST) return more;
  return option.breaks.some((broken) => broken !== 'cover') ? words.barred : words.best;
}

const en = {
  headline: (action: Action, areaM2: number): string => {
    if (action.kind === 'nothing') return 'Do nothing today.';
    const work = enWork(named(action), areaM2);
    return action.kind === 'clear' ? `Clear everything: ${work}.` : `${capitalised(work)}.`;
  },
  short: (action: Action, areaM2: number): string => {
    const { u1, u2 } = action.removal;
    if (action.kind === 'clear') return `Clear all ${ae.area(u1 + u2, areaM2)}`;
    const [cut, collect] = ae.parts(named(action), areaM2);
    const work = [cut && `cut ${cut}`, collect && `collect ${collect}`];
    return capitalised(work.filter(Boolean).join(', ') || 'do nothing');
  },
  left: (advice: Advice, areaM2: number): string => {
    if (advice.kind === 'clear') return 'That leaves the strip bare.';
    const [growing, drifting] = leftBy(advice).map((share) =>
      share > 0 ? `${ae.area(share, areaM2)} of` : 'no',
    );
    return `That leaves ${growing} growing plants and ${drifting} drifting plants.`;
  },
  gain: ({ gain }: Pick<Advice, 'gain'>): string =>
    `This saves ${ae.percent(gain.share)} of the long-run cost, against doing nothing today.`,
  kinds: {
    nothing: 'Do nothing',
    collect: 'Collect',
    cut: 'Cut',
    both: 'Cut and collect',
    clear: 'Clear everything',
  } satisfies Record<ActionKind, string>,
  why: (reason: Reason, areaM2: number): string => word(reasonWords.en(areaM2), reason),
  binding: (limit: Limit, limits: Limits, areaM2: number): string => {
    const amount = ae.area(limits[limit] ?? 0, areaM2);
    return limit === 'capacity'
      ? `The crew’s capacity of ${amount} a visit limits this advice.`
      : `The protected floor of ${amount} of growing plants limits this advice.`;
  },
  options: {
    advice: 'The advice',
    nothing: 'Do nothing',
    collect: 'Collect drifting plants only',
    toTarget: 'Cut to the target',
    clear: 'Clear everything',
    typed: 'Your amount',
  } satisfies Record<OptionName, string>,
  breaks: {
    capacity: 'Over the crew’s capacity',
    floor: 'Cuts below the protected floor',
    cover: 'More than is there',
  } satisfies Record<Option['breaks'][number], string>,
  /** An option's extra long-run cost, for a table cell. */
  extra: (option: Option): string =>
    extraCell(option, { best: 'Best', barred: 'Not allowed' }, `${ae.percent(option.extra)} more`),
  rules: {
    advice: 'Follow the advice',
    never: 'Never harvest',
    collect: 'Collect drifting plants only',
    toTarget: 'Cut to the target',
    clear: 'Clear everything',
  } satisfies Record<RuleName, string>,
  seasonCost:
    'Cost is nuisance and work together, weighed as the advice weighs them: large amounts count for more, and later days for less.',
  ...surenessWords.en,
};

const ja: typeof en = {
  headline: (action, areaM2) => {
    if (action.kind === 'nothing') return '今日は作業の必要はありません。';
    if (action.kind === 'clear')
      return `すべて除去してください（${jaWork(action.removal, areaM2)}）。`;
    const [cut, collect] = aj.parts(named(action), areaM2);
    if (!collect) return `生育中の水草を ${cut} 刈り取ってください。`;
    return `${cut ? `生育中の水草を ${cut} 刈り取り、` : ''}流れ藻を ${collect} 回収してください。`;
  },
  short: (action, areaM2) => {
    const { u1, u2 } = action.removal;
    if (action.kind === 'clear') return `すべて除去 ${aj.area(u1 + u2, areaM2)}`;
    const [cut, collect] = aj.parts(named(action), areaM2);
    const work = [cut && `刈り取り ${cut}`, collect && `回収 ${collect}`];
    return work.filter(Boolean).join('、') || '何もしない';
  },
  left: (advice, areaM2) => {
    if (advice.kind === 'clear') return '調査区には何も残しません。';
    const [growing, drifting] = leftBy(advice).map((share) => aj.area(share, areaM2));
    return `残るのは、生育中の水草 ${growing}、流れ藻 ${drifting} です。`;
  },
  gain: ({ gain }) =>
    `今日何もしない場合に比べて、長期コストの削減は ${aj.percent(gain.share)} です。`,
  kinds: {
    nothing: '何もしない',
    collect: '回収',
    cut: '刈り取り',
    both: '刈り取りと回収',
    clear: 'すべて除去',
  },
  why: (reason, areaM2) => word(reasonWords.ja(areaM2), reason),
  binding: (limit, limits, areaM2) => {
    const amount = aj.area(limits[limit] ?? 0, areaM2);
    return limit === 'capacity'
      ? `この助言は、1 回の巡回で除去できる上限（${amount}）の制限を受けています。`
      : `この助言は、生育中の水草を残す保護下限（${amount}）の制限を受けています。`;
  },
  options: {
    advice: '助言',
    nothing: '何もしない',
    collect: '流れ藻の回収のみ',
    toTarget: '目標まで刈り取る',
    clear: 'すべて除去',
    typed: '入力した量',
  },
  breaks: {
    capacity: '除去できる上限を超えます',
    floor: '保護下限を下回ります',
    cover: '現存する量を超えています',
  },
  extra: (option) =>
    extraCell(option, { best: '最善', barred: '実施不可' }, `${aj.percent(option.extra)} 増`),
  rules: {
    advice: '助言に従う',
    never: '除去しない',
    collect: '流れ藻の回収のみ',
    toTarget: '目標まで刈り取る',
    clear: 'すべて除去',
  },
  seasonCost:
    'コストは支障と作業を合わせたもので、助言と同じく、大きな量ほど重く、先の日ほど軽く数えます。',
  ...surenessWords.ja,
};

export const adviceWords = { en, ja };
