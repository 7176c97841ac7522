// `calibrate --all`: one fit for the lake, with the three questions as flags.
import type { Check } from '../../calibration/index.ts';
import type { Words } from '../../present/catalogue.ts';
import { checksToActOn, describeCheck } from '../../present/describe/growth.ts';
import { describeUnsure, describeVerdict, describeYear } from '../../present/describe/lake-fit.ts';
import { Refusal } from '../../records/refusal.ts';
import type { MonthAndDay, SeasonAnswers } from '../../records/season-answers.ts';
import type { Choices } from '../../service/lake/fitting.ts';
import type { Proposal } from '../../service/lake/proposals.ts';
import { stationById } from '../../service/lake/station-model.ts';
import { run } from '../../service/routes/index.ts';
import type { Context, Printout } from '../context.ts';

export interface AnswerOptions {
  appear?: string;
  dieBack?: string;
  dying?: 'float' | 'sink' | 'unknown';
}

type WordedCheck = Pick<Check, 'name' | 'status'> & { detail: string };

export function checksOf(words: Words, { calibration }: Proposal): WordedCheck[] {
  return (calibration?.checks ?? []).map((check) => ({
    name: check.name,
    status: check.status,
    detail: describeCheck(words, check),
  }));
}

function monthAndDay(text: string): MonthAndDay | null {
  if (text === 'unknown') return null;
  const parts = /^(\d\d?)-(\d\d?)$/.exec(text.normalize('NFKC').trim());
  if (!parts) throw new Refusal({ code: 'notADayOfYear', text });
  return { month: Number(parts[1]), day: Number(parts[2]) };
}

/** A question with no flag keeps its earlier answer. Undefined where there is no flag at all. */
function answersIn(
  { appear, dieBack, dying }: AnswerOptions,
  earlier: SeasonAnswers | null,
): SeasonAnswers | undefined {
  if ((appear ?? dieBack ?? dying) === undefined) return undefined;
  return {
    appear: appear === undefined ? (earlier?.appear ?? null) : monthAndDay(appear),
    dieBack: dieBack === undefined ? (earlier?.dieBack ?? null) : monthAndDay(dieBack),
    dying: dying === 'unknown' ? null : (dying ?? earlier?.dying ?? null),
  };
}

export async function calibrateLake(
  context: Context,
  options: AnswerOptions & { adopt?: boolean },
  choices: Partial<Choices>,
): Promise<Printout> {
  const { words, session } = context;
  const { adopt = false } = options;
  const lake = await context.openToRead();
  const answers = answersIn(options, lake.facts().seasonAnswers);
  const fit = await run(session, 'refitLake', { answers, ...choices });
  const { proposalId, canAdopt, year, track } = fit;
  let outcome = words.lakeFit.lakeNotAdopted;
  if (adopt) {
    await session.backUpDaily();
    const hasOnlyAnswers = answers && !canAdopt;
    if (hasOnlyAnswers) await run(session, 'answerSeason', answers);
    else await run(session, 'adoptLakeFit', { proposalId });
    outcome = hasOnlyAnswers ? words.lakeFit.answersAlone : words.lakeFit.adopted;
  }

  const stations = fit.stations.map((proposal) => ({
    station: stationById(lake, proposal.stationId).name,
    parameters: proposal.growth,
    draws: session.workspace.proposals.get(proposal.proposalId).calibration?.draws,
    checks: checksOf(words, proposal),
    intervals: proposal.calibration?.intervals,
    plain: proposal.plain,
    surveys: proposal.calibration?.surveyCount,
  }));
  const summary = [
    describeYear(words, year),
    describeUnsure(words, year),
    describeVerdict(words, track.skill),
    words.lakeFit.fittedTo(fit.surveyCount, fit.stationCount),
    ...fit.stations.flatMap(({ calibration }, index) =>
      checksToActOn(calibration).map(
        (check) => `${stations[index].station}: ${describeCheck(words, check)}`,
      ),
    ),
  ];
  return {
    json: {
      stations,
      season: year.season,
      unsureMonths: year.unsureMonths,
      skill: track.skill,
      answers: answers ?? lake.facts().seasonAnswers,
      adopted: adopt && canAdopt,
    },
    text: canAdopt
      ? [...summary.filter(Boolean), '', outcome]
      : [adopt ? outcome : words.problem({ code: 'nothingToFit' })],
  };
}
