// A small made-up lake whose year is known: a bell of cover that no model here produced.
import { dateOfDay, dayNumber } from '../../core/records/dates.ts';

export const STRIP_M2 = 400;
const HEIGHTS = { North: 0.7, South: 0.5, Cove: 0.35 };
const PEAK = '08-05';
const WIDTH_DAYS = 38;

const after = (date, days) => dateOfDay(dayNumber(date) + days);

export function trueM2(station, date) {
  const fromPeak = dayNumber(date) - dayNumber(`${date.slice(0, 4)}-${PEAK}`);
  return STRIP_M2 * HEIGHTS[station] * Math.exp(-0.5 * (fromPeak / WIDTH_DAYS) ** 2);
}

/** Every three weeks from 20 April to 16 November, a little off the truth. */
export function surveysOf(station, years = [2022, 2023]) {
  return years.flatMap((year) =>
    Array.from({ length: 11 }, (_, visit) => {
      const date = after(`${year}-04-20`, 21 * visit);
      const error = 1 + 0.05 * Math.sin(7 * visit + year + station.length);
      return { date, areaM2: STRIP_M2, growingM2: Math.round(error * trueM2(station, date)) };
    }),
  );
}

/** Enters the surveys up to `until`, and returns the stations' ids by name. */
export async function enterLake(call, until = '2024-01-01', names = Object.keys(HEIGHTS)) {
  const ids = {};
  for (const name of names) {
    const { id } = await call('saveStation', { name, areaM2: STRIP_M2 });
    const surveys = surveysOf(name).filter(({ date }) => date <= until);
    await call('addSurveys', { surveys: surveys.map((s) => ({ ...s, stationId: id })) });
    ids[name] = id;
  }
  return ids;
}

export function surveySheet(years) {
  const rows = Object.keys(HEIGHTS).flatMap((name) =>
    surveysOf(name, years).map(({ date, growingM2 }) => [name, date, STRIP_M2, growingM2]),
  );
  return ['station,date,area_m2,growing_m2', ...rows].join('\n');
}
