import type { LakeFit } from '../calibration/index.ts';
import type { Settings } from '../model/parameters.ts';
import type { Prices } from '../records/prices.ts';
import type { SeasonAnswers } from '../records/season-answers.ts';
import { NO_CREW_FACTS, type CrewFacts, type Shoreline } from '../records/site.ts';

export interface LakeFacts extends CrewFacts {
  name: string;
  isSample: boolean;
  /** The made-up lake to practise on. */
  isPractice: boolean;
  seasonStartMonth: number;
  currency: string;
  settings: Partial<Settings>;
  prices: Partial<Prices>;
  /** Null until the manager has been asked. */
  seasonAnswers: SeasonAnswers | null;
}

/** Too large to read with every request. Each is null until given. */
export interface LargeFacts {
  shoreline: Shoreline | null;
  lakeFit: LakeFit | null;
}

export const UNTOLD_FACTS = {
  ...NO_CREW_FACTS,
  isPractice: false,
  prices: {},
  seasonAnswers: null,
};
