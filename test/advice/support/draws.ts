// The harvest of least mean cost over a fit's draws, by solving each in full and trying a grid of harvests.
import { plantModel } from '../../../core/model/parameters.ts';
import { SHINJI_DATES, SHINJI_STATIONS, SHINJI_STRIP_M2 } from '../../../core/model/shinji.ts';
import { policyOn, solveYear, valueAt } from '../../../core/solver/index.ts';

const STEPS = 20;

export const SHINJI_HISTORIES = SHINJI_STATIONS.map(({ growingM2 }) => ({
  surveys: SHINJI_DATES.map((date, i) => ({
    date,
    growing: growingM2[i] / SHINJI_STRIP_M2,
    drifting: null,
  })),
  harvests: [],
  storms: [],
  seasonStartMonth: 1,
}));

/** For each of `days`, a function that gives the share by which a harvest's mean cost exceeds the least. */
export function regretsOver(draws, settings, days) {
  const span = { from: days[0], days: days.at(-1) - days[0] };
  const years = draws.map((draw) => solveYear(plantModel(draw, settings), { span }));
  const { c0, c1, p } = settings;
  return days.map((day) => {
    const policies = years.map((year) => policyOn(year, day));
    const cost = ({ x1, x2 }, u1, u2) =>
      policies.reduce(
        (sum, policy) =>
          sum + (valueAt(policy, x1 - u1, x2 - u2) + (c0 + c1 * (u1 + u2)) ** p) ** (1 / p),
        0,
      );
    return (cover, { u1, u2 }) => {
      const advised = cost(cover, u1, u2);
      let least = advised;
      for (let i = 0; i <= STEPS; i++) {
        for (let j = 0; j <= (cover.x2 > 0 ? STEPS : 0); j++) {
          least = Math.min(least, cost(cover, cover.x1 * (i / STEPS), cover.x2 * (j / STEPS)));
        }
      }
      return advised / least - 1;
    };
  });
}
