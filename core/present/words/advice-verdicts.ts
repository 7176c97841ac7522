// The answer's few lines. Dates and areas come already in words.
import type { ComeBack, Estimate } from '../../advice/index.ts';
import { FORMATS } from '../formats.ts';
import { enDays } from './advice-amounts.ts';

type CoverSource = Estimate['source'] | 'harvested';

const lowerCased = (text: string): string => text[0].toLowerCase() + text.slice(1);

const en = {
  optional: (work: string): string => `Optional: ${lowerCased(work)}`,
  remainder: (work: string): string => `Still to do: ${lowerCased(work)}`,
  done: 'Nothing more to do',
  surveyFirst: 'Survey first',
  closed: (until: string | null): string => (until ? `Closed until ${until}` : 'Closed all year'),
  sentence: (words: string): string => `${words}.`,

  tooOld: (days: number): string => `The last survey is ${enDays(days)} old.`,
  stormSince: 'A storm since the survey may have changed the cover.',
  tooLoose: 'The estimate is too loose to send a crew on.',
  todayOnly: 'This binds today’s work only, not the outlook.',
  comeBack: (why: ComeBack['why'], date: string): string =>
    why === 'survey' ? `Survey again by ${date}.` : `Come back by ${date}.`,

  coverSource: (source: CoverSource, date: string): string =>
    ({
      typed: 'As typed',
      survey: `Surveyed ${date}`,
      lastSurvey: `Surveyed ${date}`,
      harvested: 'After the harvest',
      carried: `Estimated from ${date}`,
    })[source],
  cover: (source: string, growing: string, drifting: string | null): string =>
    `${source}: ${growing} growing${drifting ? ` and ${drifting} drifting` : ''}.`,

  notices: {
    futureSurvey: (date: string): string => `A survey dated ${date} lies ahead.`,
    mixedHarvestDay: 'Was one of these surveys made after the harvest?',
    poorFit: 'The fit misses this station’s surveys.',
    costs: 'The costs are only examples.',
    oldSurvey: (days: number): string => `The survey is ${enDays(days)} old.`,
  },
  noticeButtons: {
    futureSurvey: 'Correct it',
    mixedHarvestDay: 'Mark it',
    poorFit: 'See why',
    costs: 'Set yours',
    oldSurvey: 'Enter one',
  },
};

const ja: typeof en = {
  optional: (work) => `任意: ${work}`,
  remainder: (work) => `残りの作業: ${work}`,
  done: 'これ以上の作業は不要です',
  surveyFirst: 'まず調査してください',
  closed: (until) => (until ? `${until}まで作業禁止です` : '通年で作業禁止です'),
  sentence: (words) => `${words}。`,

  tooOld: (days) => `前回の調査から ${FORMATS.ja.number(days)} 日たっています。`,
  stormSince: '調査後の荒天で、被覆面積が変わった可能性があります。',
  tooLoose: '推定の幅が広すぎて、作業班は出せません。',
  todayOnly: 'この制限は今日の作業だけに適用し、見通しには含めません。',
  comeBack: (why, date) =>
    why === 'survey' ? `${date}までに再調査してください。` : `次の作業は${date}ごろの見込みです。`,

  coverSource: (source, date) =>
    ({
      typed: '入力値',
      survey: `${date}の調査`,
      lastSurvey: `${date}の調査`,
      harvested: '除去後',
      carried: `${date}の調査からの推定`,
    })[source],
  cover: (source, growing, drifting) =>
    `${source}: 生育 ${growing}${drifting ? `、流れ藻 ${drifting}` : ''}。`,

  notices: {
    futureSurvey: (date) => `未来の日付（${date}）の調査があります。`,
    mixedHarvestDay: 'この日の調査に、作業後のものはありませんか。',
    poorFit: '較正がこの地点の調査に合っていません。',
    costs: '費用は例示用の値です。',
    oldSurvey: (days) => `調査から ${FORMATS.ja.number(days)} 日たっています。`,
  },
  noticeButtons: {
    futureSurvey: '修正する',
    mixedHarvestDay: '修正する',
    poorFit: '理由を見る',
    costs: '費用を設定',
    oldSurvey: '調査を入力',
  },
};

export const verdictWords = { en, ja };
