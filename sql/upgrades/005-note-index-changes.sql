-- Let writers note the triples that they change, so that the indexes follow at the commit.
CREATE TYPE @schema@.roost_triple AS (
  subject bigint,
  predicate bigint,
  object bigint,
  literal text,
  named boolean,
  holds boolean,
  parts text[]
);
COMMENT ON TYPE @schema@.roost_triple IS 'Roost: a triple, as the upkeep of indexes passes it on';
COMMENT ON COLUMN @schema@.roost_triple.literal IS 'Term text; NULL if there is an object';
COMMENT ON COLUMN @schema@.roost_triple.named IS 'It is in some named graph';
COMMENT ON COLUMN @schema@.roost_triple.holds IS 'Whether it has come or gone; NULL if the tables must tell';
COMMENT ON COLUMN @schema@.roost_triple.parts IS 'A number, date or boolean, as a facet index has it in columns';

CREATE UNLOGGED TABLE @schema@.roost_index_note (
  writer xid8 NOT NULL DEFAULT pg_current_xact_id(),
  triples @schema@.roost_triple[]
);
ALTER TABLE @schema@.roost_index_note ALTER triples SET STORAGE EXTERNAL;
CREATE INDEX ON @schema@.roost_index_note (writer);
COMMENT ON TABLE @schema@.roost_index_note IS 'Roost catalog: what open transactions have yet to tell the indexes';
COMMENT ON COLUMN @schema@.roost_index_note.triples IS 'NULL if anything may have changed';

DO $step$
DECLARE
  entry record;
BEGIN
  FOR entry IN
    SELECT privilege_type, CASE grantee WHEN 0 THEN 'public' ELSE grantee::regrole::text END AS grantee
    FROM pg_class, aclexplode(relacl) WHERE oid = '@schema@.roost_index_turn'::regclass
  LOOP
    EXECUTE format('GRANT %s ON %s.roost_index_note TO %s', entry.privilege_type, '@schema@', entry.grantee);
  END LOOP;

  -- A change now names the bitmaps that a member leaves.
  FOR entry IN SELECT name FROM @schema@.roost_index WHERE kind = 'bitset' LOOP
    EXECUTE format('DROP TABLE IF EXISTS %s.%I', '@schema@', entry.name || '$keys');
  END LOOP;

  -- A key on the subject and the digest takes the place of the one on the subject.
  FOR entry IN
    SELECT i.indexrelid::regclass AS name
    FROM @schema@.roost_index t
    JOIN pg_index i ON i.indrelid = to_regclass(format('%s.%I', '@schema@', t.name || '$literals'))
    WHERE t.kind = 'text' AND i.indkey::text = '1'
  LOOP
    EXECUTE format('DROP INDEX %s', entry.name);
  END LOOP;
END
$step$;
