import { cutOverManagedM2, type SeasonCap } from '../../records/allowance.ts';
import { tidy } from '../../records/cover-units.ts';
import { seasonOf, type CalendarDate } from '../../records/dates.ts';
import type { Lake } from '../../store/lake.ts';

/** Logged in the season of `date`, up to and including it. A permit counts archived stations too. */
function seasonCutM2(lake: Lake, date: CalendarDate): number {
  const { seasonStartMonth } = lake.facts();
  const season = seasonOf(date, seasonStartMonth);
  const cuts = lake.stations().flatMap((station) =>
    lake
      .harvestsOf(station.id)
      .filter((harvest) => harvest.date <= date)
      .filter((harvest) => seasonOf(harvest.date, seasonStartMonth) === season)
      .map((harvest) => cutOverManagedM2(station, harvest)),
  );
  return tidy(cuts.reduce((sum, m2) => sum + m2, 0));
}

export function seasonCap(lake: Lake, date: CalendarDate): SeasonCap | null {
  const capM2 = lake.facts().seasonCapM2;
  if (capM2 === null) return null;
  const cutM2 = seasonCutM2(lake, date);
  return { capM2, cutM2, leftM2: Math.max(0, tidy(capM2 - cutM2)) };
}
