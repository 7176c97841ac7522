-- Every change to a row, for its history, for undo and for merging.

-- One thing that the user did, such as saving a round or importing a file.
CREATE TABLE edits (
  id INTEGER PRIMARY KEY,
  made_at TEXT NOT NULL,
  kind TEXT NOT NULL,
  label TEXT NOT NULL,
  row_count INTEGER NOT NULL DEFAULT 0,
  undone INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE TABLE changes (
  id INTEGER PRIMARY KEY,
  edit_id INTEGER NOT NULL REFERENCES edits (id),
  table_name TEXT NOT NULL,
  row_id TEXT NOT NULL,
  -- A UUID that travels with the change into other files, so that a merge can tell which is newer.
  version TEXT NOT NULL,
  made_at TEXT NOT NULL,
  -- JSON of the whole row; NULL where it did not exist.
  before TEXT,
  after TEXT
) STRICT;

CREATE INDEX changes_by_row ON changes (row_id);
CREATE INDEX changes_by_edit ON changes (edit_id);

-- Rows that another file knows under another id, such as a station of the same name.
CREATE TABLE aliases (
  their_id TEXT PRIMARY KEY,
  our_id TEXT NOT NULL
) STRICT;
