// Rolling forecasts of one lake against "same as last survey". At each origin only the surveys up to it are known.
import { fitLake, forecast } from '../../../core/calibration/index.ts';
import type { StationHistory } from '../../../core/model/history.ts';
import { mean, sum } from '../../../core/model/statistics.ts';
import { dayNumber } from '../../../core/records/dates.ts';

const [ORIGINS, REFITS] = [24, 4];
const FRESH_DAYS = 20;
const NEXT_DAYS = 75;
const FAR_DAYS = { from: 55, to: 130 };

const daysFrom = (from: string, to: string) => dayNumber(to) - dayNumber(from);

function originsOf(histories: StationHistory[]) {
  const rows = histories.flatMap(({ surveys }) => surveys.map(({ date }) => date)).sort();
  const long = daysFrom(rows[0], rows[rows.length - 1]) > 400;
  const dates = [...new Set(rows)]
    .filter((date) =>
      long ? daysFrom(rows[0], date) >= 330 : date >= rows[Math.floor(0.4 * rows.length)],
    )
    .slice(0, -1);
  const count = Math.min(ORIGINS, dates.length);
  return Array.from({ length: count }, (_, i) => dates[Math.floor((i * dates.length) / count)]);
}

export function forecastTest(histories: StationHistory[]) {
  const origins = originsOf(histories);
  const refits = Array.from({ length: REFITS }, (_, k) =>
    Math.floor((k * origins.length) / REFITS),
  );
  const outcomes = { next: [], far: [] };
  let fit: ReturnType<typeof fitLake>;

  origins.forEach((date, o) => {
    const known = histories.map((history) => ({
      ...history,
      surveys: history.surveys.filter((survey) => survey.date <= date),
    }));
    if (refits.includes(o))
      fit = fitLake(
        known.map((history) => ({ history })),
        null,
      );
    known.forEach((history, i) => {
      const last = history.surveys.at(-1);
      if (!last || daysFrom(last.date, date) > FRESH_DAYS) return;
      const { calibration } = fit.stations[i];
      const set = calibration.surveyCount > 0 ? { growth: calibration.growth, calibration } : null;
      const days = forecast(
        history,
        { set, lake: fit.lake, answers: null },
        { date, days: FAR_DAYS.to },
      );
      histories[i].surveys.slice(history.surveys.length).forEach(({ date: later, growing }, k) => {
        const ahead = daysFrom(date, later);
        if (ahead > FAR_DAYS.to) return;
        const { median, low, high } = days[ahead].surveyed.growing;
        const outcome = {
          error: Math.abs(median - growing),
          rival: Math.abs(last.growing - growing),
          inside: low <= growing && growing <= high,
        };
        if (k === 0 && ahead <= NEXT_DAYS) outcomes.next.push(outcome);
        if (ahead >= FAR_DAYS.from) outcomes.far.push(outcome);
      });
    });
  });

  const ratio = (list) => sum(list.map(({ error }) => error)) / sum(list.map(({ rival }) => rival));
  const inside = mean([...outcomes.next, ...outcomes.far].map((outcome) => Number(outcome.inside)));
  return { next: ratio(outcomes.next), far: ratio(outcomes.far), inside };
}
