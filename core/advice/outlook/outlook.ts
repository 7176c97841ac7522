import { checkRange, type Cover } from '../../model/parameters.ts';
import { seededRandom } from '../../model/random.ts';
import { policyOn, type Policy, type YearPolicy } from '../../solver/index.ts';
import { bestRemoval, checkState, heldToLimits, SIMPLE_HARVESTS } from '../harvests.ts';
import { NO_REMOVAL } from '../removal.ts';
import { drawScenario, followPath, type Horizon, type Path, type Rule } from './paths.ts';
import { mean, quantile } from '../../model/statistics.ts';
import { stormEnvelopes, type Envelopes } from './storm-envelope.ts';
import type {
  Band,
  CoverBands,
  Outlook,
  OutlookOptions,
  RuleName,
  RuleResult,
  StormKind,
} from './types.ts';

const BAND_DAYS = 90;
const SEASON_DAYS = 180;
const RULES: RuleName[] = ['advice', 'never', 'collect', 'toTarget', 'clear'];
const MAX_PATHS = 100_000;
const PATHS_PER_REPORT = 100;

/** Paths read the policy of every so many days: each one needs search tables and storm envelopes. */
const POLICY_STEP_DAYS = 5;

function harvestOf(rule: RuleName): Rule['harvest'] {
  if (rule === 'advice') return bestRemoval;
  if (rule === 'never') return () => NO_REMOVAL;
  return ({ model }, cover) => heldToLimits(model, cover, SIMPLE_HARVESTS[rule](cover, model));
}

function horizonOf(year: YearPolicy, visit: Policy, storms: StormKind): Horizon {
  const policies = Array.from({ length: SEASON_DAYS / POLICY_STEP_DAYS + 1 }, (_, step) =>
    policyOn(year, (visit.day ?? 0) + step * POLICY_STEP_DAYS),
  );
  const policyAfter = (days: number): Policy => policies[Math.round(days / POLICY_STEP_DAYS)];
  if (storms === 'ordinary') return { visit, policyAfter, worstCaseAfter: null };
  // With no season every day has the same policy, and so shares its envelopes.
  const shared = new Map([...new Set(policies)].map((policy) => [policy, stormEnvelopes(policy)]));
  const worstCaseAfter = (days: number): Envelopes => shared.get(policyAfter(days)) as Envelopes;
  return { visit, policyAfter, worstCaseAfter };
}

function bandOf(byDay: Float64Array[]): Band {
  for (const covers of byDay) covers.sort();
  const percentile = (share: number): number[] => byDay.map((covers) => quantile(covers, share));
  return { low: percentile(0.1), median: percentile(0.5), high: percentile(0.9) };
}

/** Every path's cover on each day of the bands. */
class CoverLog {
  readonly #growing: Float64Array[];
  readonly #drifting: Float64Array[];

  constructor(paths: number) {
    const byDay = (): Float64Array[] =>
      Array.from({ length: BAND_DAYS + 1 }, () => new Float64Array(paths));
    this.#growing = byDay();
    this.#drifting = byDay();
  }

  record(path: number, day: number, { x1, x2 }: Cover): void {
    if (day > BAND_DAYS) return;
    this.#growing[day][path] = x1;
    this.#drifting[day][path] = x2;
  }

  bands(): CoverBands {
    return { growing: bandOf(this.#growing), drifting: bandOf(this.#drifting) };
  }
}

/** Costs are averaged as p-th powers, which is how the advice weighs them. */
function summarise(rule: RuleName, paths: Path[], p: number): RuleResult {
  const costs = paths.map(({ cost }) => cost).sort((a, b) => b - a);
  return {
    rule,
    harvested: mean(paths.map(({ harvested }) => harvested)),
    daysAboveTarget: mean(paths.map(({ daysAboveTarget }) => daysAboveTarget)),
    meanCost: mean(costs) ** (1 / p),
    worstTenthCost: mean(costs.slice(0, Math.ceil(costs.length / 10))) ** (1 / p),
  };
}

/** `onProgress` is told the share of the work that is done. It may throw to cancel. */
export function outlook(
  { year, visit }: { year: YearPolicy; visit: Policy },
  cover: Cover,
  { storms, paths, seed }: OutlookOptions,
  onProgress?: (share: number) => void,
): Outlook {
  checkState(visit, cover);
  checkRange('paths', paths, 1, MAX_PATHS);
  const horizon = horizonOf(year, visit, storms);
  const [random, extraRandom] = [seededRandom(seed), seededRandom(~seed)];
  const logs = { advice: new CoverLog(paths), never: new CoverLog(paths) };
  const runs = RULES.map((rule) => {
    const log = rule === 'advice' || rule === 'never' ? logs[rule] : null;
    const done: Path[] = [];
    const onDay = (day: number, now: Cover): void => log?.record(done.length, day, now);
    return { rule, followed: { harvest: harvestOf(rule), onDay }, done };
  });
  for (let path = 0; path < paths; path++) {
    if (path % PATHS_PER_REPORT === 0) onProgress?.(path / paths);
    const scenario = drawScenario(visit.model, SEASON_DAYS, random, extraRandom);
    for (const { followed, done } of runs)
      done.push(followPath(horizon, cover, followed, scenario));
  }
  return {
    storms,
    paths,
    seed,
    days: Array.from({ length: BAND_DAYS + 1 }, (_, day) => day),
    advice: logs.advice.bands(),
    never: logs.never.bands(),
    seasonDays: SEASON_DAYS,
    season: runs.map(({ rule, done }) => summarise(rule, done, visit.model.p)),
  };
}
