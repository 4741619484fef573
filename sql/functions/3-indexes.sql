-- What `roost index` makes. An index NAME has tables called NAME$..., and a function NAME$refresh(ids, vias)
-- that brings them up to date for some resources or, given NULL, for all. A resource's `via` is 0 if it is the
-- subject of a triple that came or went, and otherwise the predicate of one whose object it is.

CREATE OR REPLACE FUNCTION @schema@.roost_can_keep_index(kind text) RETURNS boolean
LANGUAGE sql STABLE
RETURN kind = 'facet' OR EXISTS (SELECT FROM pg_catalog.pg_extension WHERE extname = 'roost');

CREATE OR REPLACE FUNCTION @schema@.roost_index_is_readable(name text, kind text) RETURNS boolean
LANGUAGE plpgsql STABLE AS $$
BEGIN
  name := name || CASE kind WHEN 'bitset' THEN '$bitmaps' WHEN 'text' THEN '$postings' ELSE '$rows' END;
  RETURN @schema@.roost_can_keep_index(kind)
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

-- An index that this server cannot keep, for want of the extension, turns stale.
CREATE OR REPLACE FUNCTION @schema@.roost_refresh_indexes(ids bigint[], vias bigint[]) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  entry record;
BEGIN
  UPDATE @schema@.roost_index_turn SET taken = true;
  FOR entry IN SELECT name, kind FROM @schema@.roost_index WHERE NOT stale LOOP
    IF @schema@.roost_can_keep_index(entry.kind) THEN
      EXECUTE 'SELECT @schema@.' || quote_ident(entry.name || '$refresh') || '($1, $2)' USING ids, vias;
    ELSE
      PERFORM @schema@.roost_set_index_stale(entry.name, true);
    END IF;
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

-- Keeps the indexes right under plain SQL. Like PostgreSQL's own indexes, they ask no right of the writer.
-- The turn is taken before any row is locked, so that two writers cannot wait for each other.
CREATE OR REPLACE FUNCTION @schema@.roost_keep_indexes() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  links text;
  changed text;
  ids bigint[];
  vias bigint[];
BEGIN
  IF TG_WHEN = 'BEFORE' THEN
    UPDATE @schema@.roost_index_turn SET taken = true;
    RETURN NULL;
  ELSIF TG_OP = 'TRUNCATE' THEN
    PERFORM @schema@.roost_refresh_indexes(NULL, NULL);
    RETURN NULL;
  ELSIF TG_TABLE_NAME = 'overflow' THEN
    links := 'SELECT subject, 0::bigint FROM %1$s UNION SELECT object, predicate FROM %1$s';
  ELSE
    SELECT 'SELECT id, 0::bigint FROM %1$s' || coalesce(string_agg(format(
      ' UNION SELECT %s(%I), %s FROM %%1$s', CASE storage WHEN 'array' THEN 'unnest' END, attname, id), ''), '')
    INTO links
    FROM @schema@.roost_property JOIN pg_attribute ON attrelid = TG_RELID
    WHERE type = 'resource' AND CASE storage WHEN 'side table' THEN table_name = TG_TABLE_NAME AND attname = 'value'
                                             ELSE storage <> 'none' AND attname = column_name END;
  END IF;
  changed := concat_ws(' UNION ', CASE WHEN TG_OP <> 'INSERT' THEN format(links, 'old_rows') END,
                       CASE WHEN TG_OP <> 'DELETE' THEN format(links, 'new_rows') END);
  EXECUTE 'SELECT array_agg(id), array_agg(via) FROM (' || changed || ') t(id, via) WHERE id IS NOT NULL'
    INTO ids, vias;
  IF ids IS NOT NULL THEN
    PERFORM @schema@.roost_refresh_indexes(ids, vias);
  END IF;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION @schema@.roost_keep_indexes FROM public;
