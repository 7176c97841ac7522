import { workRates } from '../../model/station-terms.ts';
import type { SeasonHours, StationAhead } from '../../plan/next-season.ts';
import { seasonStart } from '../../records/dates.ts';
import type { SeasonSummary } from '../../report/index.ts';
import type { StoredStation } from '../../store/rows.ts';
import type { Session } from '../hosting/session.ts';
import { observedIn } from '../lake/station-decision.ts';
import { activeStations, growthOf } from '../lake/station-model.ts';
import { solvedYear, stationSeason } from './contents.ts';

/** The crew hours that `season` is likely to need, from the surveys up to its first day. */
export async function hoursNeeded(
  { workspace, compute }: Session,
  season: number,
  signal: AbortSignal,
): Promise<SeasonHours> {
  const { lake } = workspace;
  const facts = lake.facts();
  const [from, until] = [season, season + 1].map((year) =>
    seasonStart(year, facts.seasonStartMonth),
  );
  async function ahead(station: StoredStation): Promise<StationAhead | null> {
    const rates = workRates(facts, station);
    const { growth, draws, method } = growthOf(lake, station);
    const latest = lake.lastSurveys(station.id, 1, from);
    // Growth that knows no season would have the crew cutting all winter.
    if (!rates.m2PerHour || latest.length === 0 || method !== 'seasonal') return null;
    const year = await solvedYear(workspace, station, signal);
    const start = { date: latest[0].date, cover: observedIn(latest).cover };
    return year && { station, rates, year, draws: draws.length > 0 ? draws : [growth], start };
  }
  const all = activeStations(lake);
  const played = await Promise.all(all.map(ahead));
  const stations = played.filter((station) => station !== null);
  return {
    hours: await compute.run(
      'seasonHours',
      { from, until, capM2: facts.seasonCapM2, stations },
      { signal },
    ),
    leftOut: all.filter((_, index) => !played[index]).map(({ name }) => name),
  };
}

export async function seasonSummary(
  session: Session,
  season: number,
  signal: AbortSignal,
): Promise<SeasonSummary> {
  const { lake } = session;
  const stations = lake
    .stations()
    .map((station) => ({
      ...stationSeason(lake, station, season),
      allSurveys: lake.surveysOf(station.id),
    }))
    .filter(
      ({ station, surveys, harvests }) => !station.archived || surveys.length + harvests.length > 0,
    );
  return {
    season,
    capM2: lake.facts().seasonCapM2,
    stations,
    nextSeason: await hoursNeeded(session, season + 1, signal),
  };
}
