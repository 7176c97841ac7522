-- What the seasons and the crew's plan need to know.

-- 1: made after that day's harvest at its station.
ALTER TABLE surveys ADD COLUMN after_harvest INTEGER NOT NULL DEFAULT 0;

-- Degrees on WGS 84.
ALTER TABLE stations ADD COLUMN latitude REAL CHECK (latitude BETWEEN -90 AND 90);
ALTER TABLE stations ADD COLUMN longitude REAL CHECK (longitude BETWEEN -180 AND 180);
ALTER TABLE stations ADD COLUMN priority REAL NOT NULL DEFAULT 1;
ALTER TABLE stations ADD COLUMN setup_hours REAL NOT NULL DEFAULT 0;
-- JSON: the dates on which no work may be done.
ALTER TABLE stations ADD COLUMN closures TEXT NOT NULL DEFAULT '[]';
-- JSON: the prices that differ from the lake's.
ALTER TABLE stations ADD COLUMN prices TEXT NOT NULL DEFAULT '{}';

-- What holds for the whole lake, as JSON under its name.
CREATE TABLE facts (
  id TEXT PRIMARY KEY,
  value TEXT
) STRICT;

-- A station that turned out to be another one, so that other laptops' records can follow it.
CREATE TABLE station_merges (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  from_id TEXT NOT NULL,
  into_id TEXT NOT NULL
) STRICT;

-- 1: part of a merge that was undone. It is kept for redo, and no other file learns of it.
ALTER TABLE changes ADD COLUMN forgotten INTEGER NOT NULL DEFAULT 0;

-- Milliseconds since 1970.
ALTER TABLE memos ADD COLUMN saved_at INTEGER NOT NULL DEFAULT 0;
