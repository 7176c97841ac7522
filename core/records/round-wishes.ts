// What the manager asks of one round of the crew's work.

export const LIMIT_UNITS = ['hours', 'money', 'tonnes'] as const;
export type LimitUnit = (typeof LIMIT_UNITS)[number];

export const CREW_DAY_HOURS = 8;

export interface RoundLimit {
  unit: LimitUnit;
  amount: number;
}

export interface RoundWishes {
  limit: RoundLimit | null;
  /** Stations that are served first, whatever they gain. */
  forcedIds: string[];
  keptOutIds: string[];
}

export const NO_WISHES: RoundWishes = { limit: null, forcedIds: [], keptOutIds: [] };
