-- What saves time but is not a record: none of it is merged.

-- Solved policies, keyed by all their inputs and the solver's version. Safe to drop.
CREATE TABLE policies (
  key TEXT PRIMARY KEY,
  bytes INTEGER NOT NULL,
  facts TEXT NOT NULL,
  x1 BLOB NOT NULL,
  x2 BLOB NOT NULL,
  value BLOB NOT NULL
) STRICT;

-- JSON: the half-typed survey round, and the import choices remembered for each layout.
CREATE TABLE memos (
  name TEXT PRIMARY KEY,
  value TEXT NOT NULL
) STRICT;
