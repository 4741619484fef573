-- Lets plain SQL write a text that is too long for the index of its column. No index can be replaced while an
-- UPDATE uses its table, so the row gets a stand-in, and at the commit new indexes and the whole text.

-- A key of a B-tree or a GIN index holds a little more.
CREATE OR REPLACE FUNCTION @schema@.roost_is_too_long(value text) RETURNS boolean
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN octet_length(value) > 2600;

-- It fits an index and yet counts as too long, so that the triggers notice where it is copied.
CREATE OR REPLACE FUNCTION @schema@.roost_stand_in(digest text) RETURNS text
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN rpad('[roost: stand-in ' || digest || ' for a long text, until the commit]', 2601, '.');

CREATE OR REPLACE FUNCTION @schema@.roost_whole_text(value text) RETURNS text
LANGUAGE plpgsql STRICT AS $$
DECLARE
  mark text;
  whole text;
BEGIN
  FOR mark IN SELECT DISTINCT m[1] FROM regexp_matches(value, '[[]roost: stand-in ([0-9a-f]{32}) ', 'gi') m LOOP
    SELECT long_text INTO whole FROM @schema@.roost_unsettled
    WHERE xact = pg_current_xact_id() AND digest = mark LIMIT 1;
    IF NOT FOUND OR strpos(value, @schema@.roost_stand_in(mark)) = 0 THEN
      RAISE feature_not_supported USING
        MESSAGE = 'this value was made from the stand-in for a long text, and not from the text',
        HINT = 'Commit the long text, and read it again.';
    END IF;
    value := replace(value, @schema@.roost_stand_in(mark), whole);
  END LOOP;
  RETURN value;
END
$$;

CREATE OR REPLACE FUNCTION @schema@.roost_whole_text(texts text[]) RETURNS text[]
LANGUAGE sql STRICT
RETURN ARRAY(SELECT @schema@.roost_whole_text(t) FROM unnest(texts) t);

-- What the column of a property can take now in place of `value`, a text or an array of texts.
CREATE OR REPLACE FUNCTION @schema@.roost_storable_text(
  subject bigint, predicate bigint, by_prefix boolean, value jsonb) RETURNS jsonb
LANGUAGE plpgsql AS $$
DECLARE
  whole text;
  mark text;
BEGIN
  IF jsonb_typeof(value) = 'array' THEN
    RETURN (SELECT jsonb_agg(@schema@.roost_storable_text(subject, predicate, by_prefix, e))
            FROM jsonb_array_elements(value) e);
  END IF;
  whole := @schema@.roost_whole_text(value #>> '{}');
  IF by_prefix OR @schema@.roost_is_too_long(whole) IS NOT TRUE THEN
    RETURN to_jsonb(whole);
  END IF;
  IF NOT EXISTS (SELECT FROM @schema@.roost_unsettled WHERE xact = pg_current_xact_id() AND digest IS NOT NULL) THEN
    RAISE WARNING USING
      MESSAGE = 'a text is too long for the index of its column, and reads as a stand-in until the commit',
      DETAIL = 'The commit indexes the column by prefix. That locks its tables, and is needed only once.',
      HINT = 'SET CONSTRAINTS ALL IMMEDIATE does it at once.';
  END IF;
  mark := encode(@schema@.roost_digest(whole), 'hex');
  PERFORM @schema@.roost_settle_at_commit();
  INSERT INTO @schema@.roost_unsettled (subject, predicate, digest, long_text) VALUES (subject, predicate, mark, whole);
  RETURN to_jsonb(@schema@.roost_stand_in(mark));
END
$$;

-- Sets `long_text`, and leaves the indexes as mapper/storage/ddl/indexes.cpp would then make them.
CREATE OR REPLACE FUNCTION @schema@.roost_index_by_prefix(predicate bigint) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  property record;
  tables regclass[];
  names text[];
BEGIN
  -- First, since it waits for whoever else is changing the mapping.
  UPDATE @schema@.roost_store SET generation = generation + 1;
  UPDATE @schema@.roost_property SET long_text = true WHERE id = predicate AND NOT long_text
  RETURNING storage, table_name, CASE storage WHEN 'side table' THEN 'value' ELSE column_name END AS name INTO property;
  IF NOT FOUND THEN
    RETURN;
  END IF;
  SELECT array_agg(@schema@.roost_relation(t.name)), array_agg(t.name || '$' || property.name) INTO tables, names
  FROM (SELECT name FROM @schema@.roost_table WHERE property.storage <> 'side table'
        UNION ALL SELECT 'roost_packed' WHERE property.storage <> 'side table'
        UNION ALL SELECT property.table_name WHERE property.storage = 'side table') t
  WHERE @schema@.roost_relation(@schema@.roost_index_name(t.name || '$' || property.name)) IS NOT NULL;
  IF tables IS NULL THEN
    RETURN;
  END IF;
  PERFORM @schema@.roost_lock_for_altering(tables, format('index %I for a long text', property.name));
  FOR place IN 1..cardinality(tables) LOOP
    EXECUTE format('DROP INDEX %s', @schema@.roost_relation(@schema@.roost_index_name(names[place])));
    EXECUTE format(
      'CREATE INDEX %I ON %s ' || CASE property.storage
        WHEN 'side table' THEN '(left(%3$I, 200))'
        WHEN 'column' THEN '(left(%3$I, 200)) WHERE %3$I IS NOT NULL'
        ELSE 'USING gin (%4$s.roost_prefixes(%3$I)) WHERE %3$I IS NOT NULL' END,
      @schema@.roost_index_name(names[place] || '$prefix'), tables[place], property.name, '@schema@');
  END LOOP;
END
$$;

CREATE OR REPLACE FUNCTION @schema@.roost_write_long_texts() RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  entry record;
BEGIN
  PERFORM @schema@.roost_index_by_prefix(n.predicate)
  FROM (SELECT DISTINCT predicate FROM @schema@.roost_unsettled
        WHERE xact = pg_current_xact_id() AND digest IS NOT NULL) n;
  FOR entry IN
    SELECT CASE p.storage WHEN 'side table' THEN @schema@.roost_relation(p.table_name) ELSE m.ct END AS place,
      CASE p.storage WHEN 'side table' THEN 'value' ELSE p.column_name END AS name,
      array_remove(ARRAY[p.lang_column, p.datatype_column], '') AS companions, array_agg(DISTINCT m.id) AS ids
    FROM @schema@.roost_unsettled n JOIN @schema@.roost_property p ON p.id = n.predicate
      JOIN @schema@.map m ON m.id = n.subject
    WHERE n.xact = pg_current_xact_id() AND n.digest IS NOT NULL GROUP BY 1, 2, 3
  LOOP
    -- A companion that is assigned is kept.
    EXECUTE format(
      'UPDATE ONLY %1$s SET %2$I = %3$s.roost_whole_text(%2$I)%4$s '
      'WHERE id = ANY ($1) AND strpos(%2$I::text, ''[roost: stand-in '') > 0',
      entry.place, entry.name, '@schema@',
      (SELECT string_agg(format(', %1$I = %1$I', c), '') FROM unnest(entry.companions) c)) USING entry.ids;
  END LOOP;
END
$$;
