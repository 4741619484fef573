-- The list of what `roost index` has made.

CREATE TABLE @schema@.roost_index (
  name text PRIMARY KEY,
  kind text NOT NULL,
  definition text NOT NULL,
  properties text NOT NULL,
  min_count bigint NOT NULL,
  shape text NOT NULL DEFAULT '',
  stale boolean NOT NULL DEFAULT true
);
COMMENT ON TABLE @schema@.roost_index IS 'Roost catalog: bitset, facet and text indexes';
COMMENT ON COLUMN @schema@.roost_index.stale IS 'No query uses it until a writer has built it anew';

CREATE TABLE @schema@.roost_index_turn (
  taken boolean NOT NULL
);
COMMENT ON TABLE @schema@.roost_index_turn IS 'Roost catalog: one row, which writers update to take turns at indexes';
INSERT INTO @schema@.roost_index_turn VALUES (true);
