-- Keeps roost_count true under plain SQL. A change only ever adds rows to it, so no writer waits for another.

-- The mapping replaces these two.
CREATE OR REPLACE FUNCTION @schema@.roost_may_read_packed() RETURNS boolean LANGUAGE sql RETURN false;
CREATE OR REPLACE FUNCTION @schema@.roost_may_read_counts() RETURNS boolean LANGUAGE sql RETURN false;

-- The rows of roost_count for the rows `ids` of a class table, or with NULL for all of its own.
CREATE OR REPLACE FUNCTION @schema@.roost_count_rows(source regclass, ids bigint[])
RETURNS SETOF @schema@.roost_count LANGUAGE plpgsql AS $$
BEGIN
  RETURN QUERY EXECUTE format(
    'SELECT type_set, array_remove(ARRAY[%s]::integer[], NULL), count(*) FROM ONLY %s '
    'WHERE $1 IS NULL OR id = ANY ($1) GROUP BY 1, 2',
    (SELECT string_agg(format('CASE WHEN %I IS NOT NULL THEN %s END', attname, p.number), ', ' ORDER BY p.number)
     FROM pg_attribute JOIN @schema@.roost_property p ON p.column_name = attname::text COLLATE "default"
     WHERE attrelid = source AND p.storage = 'column'), source) USING ids;
END
$$;

-- What roost_count lacks to be true. It reads all tables.
CREATE OR REPLACE FUNCTION @schema@.roost_miscounts() RETURNS SETOF @schema@.roost_count
LANGUAGE plpgsql AS $$
BEGIN
  RETURN QUERY EXECUTE $select$
    SELECT type_set, properties, sum(n)::bigint FROM (
      SELECT type_set, properties, -n AS n FROM @schema@.roost_count
      UNION ALL
      SELECT c.* FROM @schema@.roost_table t, @schema@.roost_count_rows(@schema@.roost_relation(t.name), NULL) c
      WHERE t.populated $select$ || coalesce((
    SELECT string_agg(format(' UNION ALL SELECT NULL, ARRAY[%s], count(*) FROM %s',
                             number, @schema@.roost_relation(table_name)), '')
    FROM @schema@.roost_property WHERE populated), '') || ') parts GROUP BY 1, 2 HAVING sum(n) <> 0';
END
$$;

-- Makes one row of those that count the same. It leaves what another transaction is folding, and does nothing in
-- one that would fail on meeting it.
CREATE OR REPLACE FUNCTION @schema@.roost_fold_counts() RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  IF current_setting('transaction_isolation') = 'read committed' THEN
    WITH folded AS (
      DELETE FROM @schema@.roost_count WHERE ctid = ANY (ARRAY(
        SELECT ctid FROM @schema@.roost_count WHERE ctid = ANY (ARRAY(
          SELECT unnest(array_agg(ctid)) FROM @schema@.roost_count GROUP BY type_set, properties HAVING count(*) > 1))
        FOR UPDATE SKIP LOCKED))
      RETURNING *)
    INSERT INTO @schema@.roost_count
    SELECT type_set, properties, sum(n) FROM folded GROUP BY 1, 2 HAVING sum(n) <> 0;
  END IF;
END
$$;

-- After each UPDATE of a class table's row.
CREATE OR REPLACE FUNCTION @schema@.roost_count_row() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET plan_cache_mode = force_generic_plan AS $$
DECLARE
  before constant text[] := ARRAY(SELECT key FROM json_each(to_json(OLD)) WHERE json_typeof(value) <> 'null');
  after constant text[] := ARRAY(SELECT key FROM json_each(to_json(NEW)) WHERE json_typeof(value) <> 'null');
BEGIN
  IF before <> after THEN
    INSERT INTO @schema@.roost_count
    SELECT NEW.type_set, ARRAY(
      SELECT number FROM @schema@.roost_property WHERE column_name = ANY (names) AND storage = 'column' ORDER BY 1), n
    FROM (VALUES (before, -1), (after, 1)) change(names, n);
  END IF;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION @schema@.roost_count_row FROM public;

-- After a DELETE from the side table of the property TG_ARGV[0].
CREATE OR REPLACE FUNCTION @schema@.roost_count_deleted() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  INSERT INTO @schema@.roost_count SELECT NULL, ARRAY[TG_ARGV[0]::integer], -count(*) FROM old_rows
  HAVING count(*) > 0;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION @schema@.roost_count_deleted FROM public;
