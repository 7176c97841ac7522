import { advisedRemoval } from '../../advice/removal.ts';
import type { Advice, Limit, Option, OptionName, Reason, RuleName } from '../../advice/index.ts';
import type { Settings } from '../../model/parameters.ts';
import { word } from '../wording.ts';
import { AMOUNTS, enWork, jaWork } from './advice-amounts.ts';
import { reasonWords } from './advice-reasons.ts';
import { surenessWords } from './advice-sureness.ts';
import { verdictWords } from './advice-verdicts.ts';

const { en: ae, ja: aj } = AMOUNTS;

/** An extra cost below this share is rounding. */
const SAME_COST = 1e-9;

/** An advice, or a cell of the look-up table. */
type Action = Pick<Advice, 'kind' | 'removal'>;
type Limits = Pick<Settings, 'capacity' | 'floor'>;

const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

/** What a crew leaves: dust that the headline does not name stays where it is. */
function leftBy(advice: Advice): [growing: number, drifting: number] {
  const { u1, u2 } = advisedRemoval(advice);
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
    const work = enWork(advisedRemoval(action), areaM2);
    return action.kind === 'clear' ? `Clear everything: ${work}.` : `${capitalised(work)}.`;
  },
  short: (action: Action, areaM2: number): string => {
    const { u1, u2 } = action.removal;
    if (action.kind === 'clear') return `Clear all ${ae.area(u1 + u2, areaM2)}`;
    const [cut, collect] = ae.parts(advisedRemoval(action), areaM2);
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
    `The long-run cost, of nuisance and work together, is ${ae.percent(gain.share)} lower than with no work today.`,
  why: (reason: Reason, areaM2: number): string => word(reasonWords.en(areaM2), reason),
  binding: (limit: Limit, { capacity, floor }: Limits, areaM2: number): string =>
    ({
      capacity: `The crew’s capacity of ${ae.area(capacity ?? 0, areaM2)} a visit limits this advice.`,
      floor: `The protected floor of ${ae.area(floor, areaM2)} limits this advice.`,
      closed: 'The station is closed.',
      seasonCap: 'The season’s cap limits the cut.',
    })[limit],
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
    closed: 'The station is closed',
    seasonCap: 'Over the season’s cap',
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
  verdicts: verdictWords.en,
};

const ja: typeof en = {
  headline: (action, areaM2) => {
    if (action.kind === 'nothing') return '今日は作業の必要はありません。';
    if (action.kind === 'clear')
      return `すべて除去してください（${jaWork(action.removal, areaM2)}）。`;
    const [cut, collect] = aj.parts(advisedRemoval(action), areaM2);
    if (!collect) return `生育中の水草を ${cut} 刈り取ってください。`;
    return `${cut ? `生育中の水草を ${cut} 刈り取り、` : ''}流れ藻を ${collect} 回収してください。`;
  },
  short: (action, areaM2) => {
    const { u1, u2 } = action.removal;
    if (action.kind === 'clear') return `すべて除去 ${aj.area(u1 + u2, areaM2)}`;
    const [cut, collect] = aj.parts(advisedRemoval(action), areaM2);
    const work = [cut && `刈り取り ${cut}`, collect && `回収 ${collect}`];
    return work.filter(Boolean).join('、') || '何もしない';
  },
  left: (advice, areaM2) => {
    if (advice.kind === 'clear') return '調査区には何も残しません。';
    const [growing, drifting] = leftBy(advice).map((share) => aj.area(share, areaM2));
    return `残るのは、生育中の水草 ${growing}、流れ藻 ${drifting} です。`;
  },
  gain: ({ gain }) =>
    `支障と作業を合わせた長期コストは、今日何もしない場合より ${aj.percent(gain.share)} 低くなります。`,
  why: (reason, areaM2) => word(reasonWords.ja(areaM2), reason),
  binding: (limit, { capacity, floor }, areaM2) =>
    ({
      capacity: `1 回の巡回で除去できる上限（${aj.area(capacity ?? 0, areaM2)}）の制限を受けています。`,
      floor: `水草を残す保護下限（${aj.area(floor, areaM2)}）の制限を受けています。`,
      closed: '作業禁止の期間です。',
      seasonCap: 'シーズンの上限により、刈り取りが制限されています。',
    })[limit],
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
    closed: '作業禁止の期間です',
    seasonCap: 'シーズンの上限を超えます',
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
  verdicts: verdictWords.ja,
};

export const adviceWords = { en, ja };
