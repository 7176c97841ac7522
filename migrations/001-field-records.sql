-- The lake, its stations, and what was seen and done there.
-- Dates are calendar dates (YYYY-MM-DD). NULL is "not measured" or "not given", never zero.

CREATE TABLE lake (
  only_row INTEGER PRIMARY KEY CHECK (only_row = 1),
  name TEXT NOT NULL,
  is_sample INTEGER NOT NULL DEFAULT 0,
  season_start_month INTEGER NOT NULL DEFAULT 1 CHECK (season_start_month BETWEEN 1 AND 12),
  currency TEXT NOT NULL DEFAULT '',
  -- JSON: the settings that differ from the study's.
  settings TEXT NOT NULL DEFAULT '{}'
) STRICT;

INSERT INTO lake (only_row, name) VALUES (1, '');

CREATE TABLE stations (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL UNIQUE,
  area_m2 REAL NOT NULL CHECK (area_m2 > 0),
  note TEXT NOT NULL,
  archived INTEGER NOT NULL,
  managed_area_m2 REAL,
  wet_kg_per_m2 REAL,
  work_m2_per_hour REAL,
  price_per_m2 REAL,
  -- JSON: the settings that differ from the lake's.
  settings TEXT NOT NULL,
  -- NULL: the default growth parameters.
  parameter_set_id TEXT REFERENCES parameter_sets (id) DEFERRABLE INITIALLY DEFERRED
) STRICT;

CREATE TABLE parameter_sets (
  id TEXT PRIMARY KEY,
  station_id TEXT NOT NULL REFERENCES stations (id),
  made_at TEXT NOT NULL,
  method TEXT NOT NULL,
  -- JSON: r, d, alpha and Q; the data that they were fitted to; the fit's draws and checks.
  growth TEXT NOT NULL,
  fitted_to TEXT,
  calibration TEXT
) STRICT;

CREATE INDEX parameter_sets_by_station ON parameter_sets (station_id);

CREATE TRIGGER parameter_sets_are_never_edited BEFORE UPDATE ON parameter_sets
BEGIN
  SELECT RAISE(ABORT, 'parameter sets are never edited');
END;

CREATE TABLE surveys (
  id TEXT PRIMARY KEY,
  station_id TEXT NOT NULL REFERENCES stations (id),
  date TEXT NOT NULL CHECK (date IS date(date)),
  area_m2 REAL NOT NULL CHECK (area_m2 > 0),
  growing_m2 REAL NOT NULL CHECK (growing_m2 BETWEEN 0 AND area_m2),
  drifting_m2 REAL CHECK (drifting_m2 BETWEEN 0 AND area_m2),
  observer TEXT NOT NULL,
  note TEXT NOT NULL,
  left_out_because TEXT
) STRICT;

CREATE INDEX surveys_by_station ON surveys (station_id, date);
CREATE INDEX surveys_by_date ON surveys (date);

CREATE TABLE advice (
  id TEXT PRIMARY KEY,
  station_id TEXT NOT NULL REFERENCES stations (id),
  date TEXT NOT NULL CHECK (date IS date(date)),
  area_m2 REAL NOT NULL,
  cut_m2 REAL NOT NULL,
  collect_m2 REAL NOT NULL,
  -- JSON: everything that the advice was computed from.
  basis TEXT NOT NULL
) STRICT;

CREATE INDEX advice_by_station ON advice (station_id);

CREATE TABLE harvests (
  id TEXT PRIMARY KEY,
  station_id TEXT NOT NULL REFERENCES stations (id),
  date TEXT NOT NULL CHECK (date IS date(date)),
  area_m2 REAL NOT NULL CHECK (area_m2 > 0),
  cut_m2 REAL NOT NULL CHECK (cut_m2 BETWEEN 0 AND area_m2),
  collected_m2 REAL NOT NULL CHECK (collected_m2 BETWEEN 0 AND area_m2),
  method TEXT NOT NULL,
  crew_hours REAL,
  wet_weight_kg REAL,
  cost REAL,
  disposal_site TEXT NOT NULL,
  note TEXT NOT NULL,
  advice_id TEXT REFERENCES advice (id)
) STRICT;

CREATE INDEX harvests_by_station ON harvests (station_id, date);

CREATE TABLE storms (
  id TEXT PRIMARY KEY,
  -- NULL: the whole lake.
  station_id TEXT REFERENCES stations (id),
  date TEXT NOT NULL CHECK (date IS date(date)),
  note TEXT NOT NULL
) STRICT;
