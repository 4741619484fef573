-- What `roost index` makes. An index NAME has tables called NAME$..., a function NAME$refresh that builds it anew,
-- and a function NAME$apply that brings it up to date with some changes. Those two, and roost_index_changes,
-- roost_index_uses and roost_index_triples_sql, are written for the mapping by indexes/upkeep/.

CREATE OR REPLACE FUNCTION @schema@.roost_can_keep_index(kind text) RETURNS boolean
LANGUAGE sql STABLE
RETURN kind = 'facet' OR EXISTS (SELECT FROM pg_catalog.pg_extension WHERE extname = 'roost');

-- The setting roost.indexes_behind lists, in this form, the stores in which this transaction has notes.
CREATE OR REPLACE FUNCTION @schema@.roost_mark_of_store() RETURNS text
LANGUAGE sql STABLE
RETURN '<' || to_regnamespace('@schema@')::oid::text || '>';

CREATE OR REPLACE FUNCTION @schema@.roost_indexes_are_behind() RETURNS boolean
LANGUAGE sql STABLE
RETURN strpos(coalesce(current_setting('roost.indexes_behind', true), ''), @schema@.roost_mark_of_store()) > 0;

-- While the indexes are behind, queries do without those that they can. The extension sees to the others.
CREATE OR REPLACE FUNCTION @schema@.roost_index_is_readable(name text, kind text) RETURNS boolean
LANGUAGE plpgsql STABLE AS $$
BEGIN
  name := name || CASE kind WHEN 'bitset' THEN '$bitmaps' WHEN 'text' THEN '$postings' ELSE '$rows' END;
  RETURN @schema@.roost_can_keep_index(kind) AND (kind = 'text' OR NOT @schema@.roost_indexes_are_behind())
    AND coalesce(has_table_privilege(to_regclass('@schema@.' || quote_ident(name)), 'SELECT'), false);
END
$$;

CREATE OR REPLACE FUNCTION @schema@.roost_set_index_stale(index_name text, wanted boolean) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  UPDATE @schema@.roost_index SET stale = wanted WHERE name = index_name AND stale <> wanted;
  IF FOUND THEN
    UPDATE @schema@.roost_store SET generation = generation + 1;
  END IF;
END
$$;

-- Takes the turn, and names the indexes to keep. One that this server cannot, for want of the extension, turns stale.
CREATE OR REPLACE FUNCTION @schema@.roost_take_indexes() RETURNS SETOF text
LANGUAGE plpgsql AS $$
DECLARE
  entry record;
BEGIN
  UPDATE @schema@.roost_index_turn SET taken = true;
  PERFORM set_config('roost.has_turn', 'on', true);
  -- A lock that is new to it makes the session notice functions that were replaced while it waited.
  LOCK TABLE @schema@.roost_index_turn IN ROW SHARE MODE;
  FOR entry IN
    SELECT name, @schema@.roost_can_keep_index(kind) AS can_keep FROM @schema@.roost_index WHERE NOT stale
  LOOP
    IF entry.can_keep THEN
      RETURN NEXT entry.name;
    ELSE
      PERFORM @schema@.roost_set_index_stale(entry.name, true);
    END IF;
  END LOOP;
END
$$;

-- Builds the indexes anew. The arguments, which once narrowed that down, are ignored.
CREATE OR REPLACE FUNCTION @schema@.roost_refresh_indexes(ids bigint[], vias bigint[]) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  name text;
BEGIN
  FOR name IN SELECT @schema@.roost_take_indexes() LOOP
    EXECUTE 'SELECT @schema@.' || quote_ident(name || '$refresh') || '(NULL, NULL)';
  END LOOP;
END
$$;

-- Leaves nothing in any index of the resources and texts that are gone.
CREATE OR REPLACE FUNCTION @schema@.roost_purge_indexes() RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  target regclass;
BEGIN
  PERFORM @schema@.roost_refresh_indexes(NULL, NULL);
  FOR target IN
    SELECT to_regclass('@schema@.' || quote_ident(name || ending))
    FROM @schema@.roost_index, unnest(ARRAY['$bitmaps', '$rows', '$postings', '$segments', '$literals']) ending
    WHERE stale
  LOOP
    CONTINUE WHEN target IS NULL;
    EXECUTE format('DELETE FROM %s', target);
  END LOOP;
END
$$;

CREATE OR REPLACE FUNCTION @schema@.roost_build_stale_indexes() RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  entry record;
BEGIN
  FOR entry IN SELECT name FROM @schema@.roost_index WHERE stale AND @schema@.roost_can_keep_index(kind) LOOP
    UPDATE @schema@.roost_index_turn SET taken = true;
    EXECUTE 'SELECT @schema@.' || quote_ident(entry.name || '$refresh') || '(NULL, NULL)';
    PERFORM @schema@.roost_set_index_stale(entry.name, false);
  END LOOP;
END
$$;

-- `notes` must name all that has changed since the indexes were last right. What no index uses takes no turn.
CREATE OR REPLACE FUNCTION @schema@.roost_apply_notes(notes @schema@.roost_triple[]) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  changes @schema@.roost_triple[] := @schema@.roost_index_changes(notes);
  name text;
BEGIN
  IF cardinality(changes) = 0 THEN
    RETURN;
  ELSIF NOT @schema@.roost_index_uses(changes) THEN
    RETURN;
  END IF;
  FOR name IN SELECT @schema@.roost_take_indexes() LOOP
    EXECUTE 'SELECT @schema@.' || quote_ident(name || '$apply') || '($1)' USING changes;
  END LOOP;
END
$$;

-- Keeps notes for later: for the commit at the latest. NULL means that anything may have changed.
CREATE OR REPLACE FUNCTION @schema@.roost_keep_notes(notes @schema@.roost_triple[]) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  -- Even after SET CONSTRAINTS ALL IMMEDIATE, since the rest of the statement's notes are yet to come.
  SET CONSTRAINTS @schema@.roost_index_insert DEFERRED;
  INSERT INTO @schema@.roost_index_note (triples) VALUES (notes);
  IF NOT @schema@.roost_indexes_are_behind() THEN
    PERFORM set_config('roost.indexes_behind',
      concat(current_setting('roost.indexes_behind', true), @schema@.roost_mark_of_store()), true);
  END IF;
END
$$;

-- Notes that the subjects `ids` may have gained or lost these classes, which are numbers in roost_class.
CREATE OR REPLACE FUNCTION @schema@.roost_note_classes(ids bigint[], classes integer[]) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  PERFORM @schema@.roost_keep_notes(ARRAY(
    SELECT (subject, 0, c.id, NULL, FALSE, NULL, NULL)::@schema@.roost_triple
    FROM unnest(ids) subject, @schema@.roost_class c WHERE c.number = ANY (classes)));
END
$$;

-- Applies the notes that this transaction has kept. Like PostgreSQL's own indexes, ours ask no right of the writer.
CREATE OR REPLACE FUNCTION @schema@.roost_catch_up_indexes() RETURNS void
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET enable_seqscan = off SET jit = off AS $$
DECLARE
  own CONSTANT xid8 := pg_current_xact_id_if_assigned();
  too_many boolean;  -- for one array
BEGIN
  PERFORM set_config('roost.indexes_behind',
    replace(current_setting('roost.indexes_behind', true), @schema@.roost_mark_of_store(), ''), true);
  SELECT bool_or(triples IS NULL) OR sum(pg_column_size(triples)) > 200e6 INTO too_many
  FROM @schema@.roost_index_note WHERE writer = own;
  IF too_many IS NULL THEN
    RETURN;
  ELSIF too_many THEN
    PERFORM @schema@.roost_refresh_indexes(NULL, NULL);
  ELSE
    PERFORM @schema@.roost_apply_notes(ARRAY(
      SELECT note FROM @schema@.roost_index_note, unnest(triples) note WHERE writer = own));
  END IF;
  DELETE FROM @schema@.roost_index_note WHERE writer = own;
END
$$;

-- Applies the last notes of a change, with any that were kept.
CREATE OR REPLACE FUNCTION @schema@.roost_finish_notes(notes @schema@.roost_triple[]) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  IF @schema@.roost_indexes_are_behind() THEN
    PERFORM @schema@.roost_keep_notes(notes);
    PERFORM @schema@.roost_catch_up_indexes();
  ELSE
    PERFORM @schema@.roost_apply_notes(notes);
  END IF;
END
$$;

-- Notes the triples that a statement of plain SQL has changed. One that went may still be stored elsewhere.
CREATE OR REPLACE FUNCTION @schema@.roost_keep_indexes() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET jit = off SET extra_float_digits = 1 AS $$
DECLARE
  triples text;
BEGIN
  -- No index is made or dropped from here to the commit.
  PERFORM @schema@.roost_join_writers();
  triples := @schema@.roost_index_triples_sql(TG_TABLE_NAME);
  IF triples IS NULL THEN
    RETURN NULL;
  ELSIF TG_OP = 'TRUNCATE' THEN
    PERFORM @schema@.roost_keep_notes(NULL);
    RETURN NULL;
  END IF;
  EXECUTE 'SELECT @schema@.roost_keep_notes(array_agg(note)) FROM ('
    'SELECT (s, p, o, literal, named, nullif(sum(gain) > 0, false), NULL)::@schema@.roost_triple AS note, '
    'row_number() OVER () / 1000 AS part FROM ('
    || concat_ws(' UNION ALL ',
      CASE WHEN TG_OP <> 'INSERT' THEN 'SELECT -1, t.* FROM old_rows r, LATERAL (' || triples || ') t' END,
      CASE WHEN TG_OP <> 'DELETE' THEN 'SELECT 1, t.* FROM new_rows r, LATERAL (' || triples || ') t' END)
    || ') t(gain, s, p, o, literal, named) GROUP BY s, p, o, literal, named HAVING sum(gain) <> 0) t GROUP BY part';
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION @schema@.roost_keep_indexes FROM public;

CREATE OR REPLACE FUNCTION @schema@.roost_keep_indexes_at_commit() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  PERFORM @schema@.roost_catch_up_indexes();
  RETURN NULL;
END
$$;
