import type { Settings } from '../model/parameters.ts';
import type { Prices } from '../records/prices.ts';
import type { Harvest, Station, Storm, Survey } from '../records/records.ts';
import type { GivenAdvice } from './given-advice.ts';
import type { ParameterSet } from './parameter-set.ts';

export interface StoredStation extends Station {
  settings: Partial<Settings>;
  prices: Partial<Prices>;
  /** Null while the station uses the default growth parameters. */
  parameterSetId: string | null;
}

/** The tables whose changes are kept, undone and merged. */
export interface Rows {
  stations: StoredStation;
  parameter_sets: ParameterSet;
  advice: GivenAdvice;
  surveys: Survey;
  harvests: Harvest;
  storms: Storm;
}

export type TableName = keyof Rows;
export type AnyRow = Rows[TableName];
