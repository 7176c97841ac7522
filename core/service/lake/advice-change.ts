// What other growth would do to a station's advice.
import { advise, type Advice } from '../../advice/index.ts';
import { dayOfYear } from '../../model/season.ts';
import { plantModel } from '../../model/parameters.ts';
import type { CalendarDate } from '../../records/dates.ts';
import type { StoredStation } from '../../store/rows.ts';
import type { Workspace } from '../hosting/session.ts';
import { policyOn } from '../../solver/index.ts';
import { nullIfUnconverged, type SolveOptions } from './policies.ts';
import { observedIn } from './station-advice.ts';
import { growthOf, type StationGrowth } from './station-model.ts';
import { settingsOf } from './station-settings.ts';

/** Null where the station has no survey; a null advice is a solve that did not converge. */
export type AdviceChange = { areaM2: number; before: Advice | null; after: Advice | null } | null;

export async function adviceChange(
  { lake, policies }: Workspace,
  station: StoredStation,
  other: { date: CalendarDate; growth: StationGrowth },
  options: SolveOptions,
): Promise<AdviceChange> {
  const surveys = lake.lastSurveys(station.id, 1, other.date);
  if (surveys.length === 0) return null;
  const { cover, areaM2 } = observedIn(surveys);
  const under = async ({ growth }: StationGrowth): Promise<Advice | null> => {
    const model = plantModel(growth, settingsOf(lake, station));
    const year = await policies.year(model, options).catch(nullIfUnconverged);
    return year && advise(policyOn(year, dayOfYear(other.date)), cover);
  };
  return { areaM2, before: await under(growthOf(lake, station)), after: await under(other.growth) };
}
