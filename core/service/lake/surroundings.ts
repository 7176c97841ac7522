import { dateOfDay, dayNumber, type CalendarDate } from '../../records/dates.ts';
import type { Surroundings } from '../../records/doubts.ts';
import { removesSomething } from '../../records/harvest-day.ts';
import type { Harvest } from '../../records/records.ts';
import type { Lake } from '../../store/lake.ts';
import { stationById } from './station-model.ts';

/** A record with an `id` is being corrected, and is no part of its own surroundings. */
export function surroundings(
  lake: Lake,
  { id, stationId, date }: { id?: string; stationId: string; date: CalendarDate },
): Surroundings {
  const isOther = (record: { id: string }): boolean => record.id !== id;
  const dayBefore = dateOfDay(dayNumber(date) - 1);
  const previous = lake.lastSurveys(stationId, 2, dayBefore).findLast(isOther) ?? null;
  const harvests = lake.harvestsOf(stationId).filter(isOther).filter(removesSomething);
  const isSincePrevious = (harvest: Harvest): boolean =>
    previous !== null &&
    (harvest.date > previous.date || (harvest.date === previous.date && !previous.afterHarvest));
  return {
    station: stationById(lake, stationId).name,
    previous,
    sameDay: lake.lastSurveys(stationId, 1, date).filter((s) => s.date === date && isOther(s)),
    harvestsSince: harvests.filter((harvest) => harvest.date < date && isSincePrevious(harvest)),
    harvestsThatDay: harvests.filter((harvest) => harvest.date === date),
  };
}
