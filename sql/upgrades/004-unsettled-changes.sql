-- Add a list of the changes by plain SQL that wait for their transaction's commit.
CREATE UNLOGGED TABLE @schema@.roost_unsettled (
  xact xid8 NOT NULL DEFAULT pg_current_xact_id(),
  subject bigint,
  predicate bigint,
  column_name text,
  may_repeat boolean NOT NULL DEFAULT false,
  comes_or_goes boolean NOT NULL DEFAULT false,
  in_overflow boolean NOT NULL DEFAULT false,
  digest text,
  long_text text
);
CREATE INDEX ON @schema@.roost_unsettled (xact, digest);
COMMENT ON TABLE @schema@.roost_unsettled IS 'Roost catalog: what SQL has changed in a transaction; empty at its end';
COMMENT ON COLUMN @schema@.roost_unsettled.subject IS 'NULL in the one row whose trigger settles the others';
COMMENT ON COLUMN @schema@.roost_unsettled.column_name IS 'In a class table; it stands for the predicate';
