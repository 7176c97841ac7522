import type { Warning } from '../advice/index.ts';
import type { Calibration } from '../calibration/index.ts';
import type { CalendarDate } from '../records/dates.ts';
import type { StationHistory } from '../model/history.ts';
import type { Cover, Growth, PlantModel, Settings } from '../model/parameters.ts';
import type { Harvest, ParameterMethod, Station, Storm, Survey } from '../records/records.ts';

export interface LakeFacts {
  name: string;
  isSample: boolean;
  seasonStartMonth: number;
  currency: string;
  settings: Partial<Settings>;
}

export interface StoredStation extends Station {
  settings: Partial<Settings>;
  /** Null while the station uses the default growth parameters. */
  parameterSetId: string | null;
}

export interface ParameterSet {
  id: string;
  stationId: string;
  madeAt: string;
  method: ParameterMethod;
  growth: Growth;
  /** Seasons are listed by exclusion, so that a new season makes the set out of date. */
  fittedTo: { history: StationHistory; excludedSeasons: number[] } | null;
  calibration: Calibration | null;
}

export interface GivenAdvice {
  id: string;
  stationId: string;
  date: CalendarDate;
  areaM2: number;
  cutM2: number;
  collectM2: number;
  basis: {
    cover: Cover;
    surveyDate: CalendarDate | null;
    driftingMeasured: boolean;
    model: PlantModel;
    parameterSetId: string | null;
    warnings: Warning[];
    errorEstimate: number | null;
    solverVersion: number;
    programVersion: string;
  };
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
