-- Gives a row the classes that the domains of its properties imply, after plain SQL has made values come or go.

-- What loader/rows/profiler.cpp keeps of `classes` beside the `asserted` ones: those that no other implies.
CREATE OR REPLACE FUNCTION @schema@.roost_deduced(classes integer[], asserted integer[]) RETURNS integer[]
LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN ARRAY(
    WITH RECURSIVE wanted AS (SELECT representative AS number FROM @schema@.roost_class WHERE number = ANY (classes)),
    implied(number) AS (
      SELECT representative FROM @schema@.roost_class WHERE number = ANY (asserted)
      UNION SELECT unnest(parents) FROM wanted JOIN @schema@.roost_class USING (number)
      UNION SELECT unnest(parents) FROM implied JOIN @schema@.roost_class USING (number))
    SELECT number FROM wanted EXCEPT SELECT number FROM implied ORDER BY 1);
END
$$;

-- The SPARQL that changes the classes of a subject as this transaction would. `held` are the properties that it
-- has now. SPARQL cannot name a blank node, so the user is left to describe it.
CREATE OR REPLACE FUNCTION @schema@.roost_update_for(subject_id bigint, held integer[]) RETURNS text
LANGUAGE plpgsql AS $$
DECLARE
  subject record;
  property record;
  triple text;
  object text;
  steps text[];
BEGIN
  SELECT uri, ct, starts_with(uri, '_:') AS is_blank INTO subject FROM @schema@.map WHERE id = subject_id;
  FOR property IN
    SELECT p.number, p.iri, p.number = ANY (held) AS is_held FROM @schema@.roost_property p
    WHERE p.id IN (SELECT predicate FROM @schema@.roost_own_changes() n
                   WHERE n.subject = subject_id AND comes_or_goes AND (is_in_row OR p.number <> ALL (held)))
    ORDER BY p.number
  LOOP
    triple := CASE WHEN subject.is_blank THEN '?s' ELSE '<' || subject.uri || '>' END || ' <' || property.iri || '> ';
    IF NOT property.is_held THEN
      steps := steps || CASE WHEN subject.is_blank THEN format('DELETE { %1$s?o } WHERE { %1$s?o . ... }', triple)
                             ELSE format('DELETE WHERE { %s?o }', triple) END;
      CONTINUE;
    END IF;
    EXECUTE @schema@.roost_with_terms(subject.ct, property.number) || $select$
      SELECT string_agg(coalesce('<' || @schema@.uri_of(object) || '>',
        to_json(lexical) || coalesce('@' || lang, '^^<' || datatype || '>', '')), ', ') FROM terms$select$
      INTO object USING ARRAY[subject_id];
    CONTINUE WHEN object IS NULL;
    steps := steps || format(
      CASE WHEN subject.is_blank THEN 'INSERT { %s } WHERE { ... }' ELSE 'INSERT DATA { %s }' END, triple || object);
  END LOOP;
  RETURN array_to_string(steps, '; ');
END
$$;

CREATE OR REPLACE FUNCTION @schema@.roost_refuse_class_change(subject bigint, held integer[], reason text) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  RAISE feature_not_supported USING
    MESSAGE = format('this change alters the classes that %s has by its properties'' domains, %s: use roost update %s',
      @schema@.uri_of(subject), reason,
      '''' || replace(@schema@.roost_update_for(subject, held), '''', E'''\\''''') || '''');
END
$$;

-- The rows `ids` of the table `source` have one type set, and values of the same properties, which are `held`.
CREATE OR REPLACE FUNCTION @schema@.roost_reclassify(source regclass, ids bigint[], type_set integer, held integer[])
RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  before @schema@.roost_type_set;
  wanted integer[];
  is_empty boolean;
  new_type_set integer;
  target regclass;
  kept text;
  lost text;
  loser bigint;
BEGIN
  SELECT * INTO before FROM @schema@.roost_type_set WHERE number = type_set;
  wanted := @schema@.roost_deduced(
    ARRAY(SELECT unnest(deduced) FROM @schema@.roost_property WHERE number = ANY (held)), before.asserted);
  is_empty := held || before.asserted || before.inferred = '{}';
  IF wanted = before.deduced AND NOT is_empty THEN
    RETURN;
  END IF;
  IF wanted <> before.deduced AND (SELECT inference = 'on' FROM @schema@.roost_store FOR SHARE) THEN
    PERFORM @schema@.roost_refuse_class_change(ids[1], held, 'which would leave inferred facts stale');
  END IF;

  IF NOT is_empty THEN
    SELECT s.number, @schema@.roost_relation(t.name) INTO new_type_set, target
    FROM @schema@.roost_type_set s JOIN @schema@.roost_table t ON t.number = s.table_number
    WHERE (s.asserted, s.deduced, s.inferred) = (before.asserted, wanted, before.inferred) AND t.populated;
    IF NOT FOUND THEN
      PERFORM @schema@.roost_refuse_class_change(ids[1], held, 'and no table is ready for its new classes');
    END IF;
    SELECT string_agg(quote_ident(s.attname), ', ') FILTER (WHERE t.attgenerated = '' AND s.attname <> 'type_set'),
      string_agg(format('%I IS NOT NULL', s.attname), ' OR ') FILTER (WHERE t.attname IS NULL AND s.attgenerated = '')
    INTO kept, lost
    FROM pg_attribute s LEFT JOIN pg_attribute t ON t.attrelid = target AND t.attname = s.attname
    WHERE s.attrelid = source AND s.attnum > 0 AND NOT s.attisdropped;
    EXECUTE format('SELECT min(id) FROM ONLY %s WHERE id = ANY ($1) AND (%s)', source, coalesce(lost, 'false'))
      INTO loser USING ids;
    IF loser IS NOT NULL THEN
      PERFORM @schema@.roost_refuse_class_change(loser, held, format('and %s lacks a column that it uses', target));
    END IF;
  END IF;

  PERFORM set_config('roost.writer', 'on', true);
  INSERT INTO @schema@.roost_count
  SELECT c.* FROM @schema@.roost_count_rows(source, ids) r,
    LATERAL (VALUES (r.type_set, r.properties, -r.n), (new_type_set, r.properties, r.n)) c(number)
  WHERE c.number IS NOT NULL;
  IF is_empty THEN
    EXECUTE format('DELETE FROM ONLY %s WHERE id = ANY ($1)', source) USING ids;
  ELSIF target = source THEN
    EXECUTE format('UPDATE ONLY %s SET type_set = $2 WHERE id = ANY ($1)', source) USING ids, new_type_set;
  ELSE
    EXECUTE format('WITH moved AS (DELETE FROM ONLY %1$s WHERE id = ANY ($1) RETURNING *) '
                   'INSERT INTO %2$s (type_set, %3$s) OVERRIDING SYSTEM VALUE SELECT $2, %3$s FROM moved',
                   source, target, kept) USING ids, new_type_set;
  END IF;
  UPDATE @schema@.map SET ct = target WHERE id = ANY (ids);
  PERFORM set_config('roost.writer', '', true);
  IF EXISTS (SELECT FROM @schema@.roost_index) THEN
    PERFORM @schema@.roost_note_classes(ids, before.deduced || wanted);
  END IF;
END
$$;

-- For the rows `ids` of the table `source`, whose subjects are locked.
CREATE OR REPLACE FUNCTION @schema@.roost_review_classes(source regclass, ids bigint[]) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  has_deduced boolean;
  has_untyped boolean;
  reasons text;
  type_set integer;
  held integer[];
  alike bigint[];
BEGIN
  -- Values outside the row matter only where they may be the reason for a class, or for the row.
  EXECUTE format('SELECT bool_or(s.deduced <> ''{}''), bool_or(s.asserted = ''{}'') '
                 'FROM ONLY %s r JOIN %s.roost_type_set s ON s.number = r.type_set WHERE r.id = ANY ($1)',
                 source, '@schema@') INTO has_deduced, has_untyped USING ids;
  SELECT concat(
    'array_remove(ARRAY[', string_agg(format(CASE p.storage
      WHEN 'column' THEN 'CASE WHEN r.%I IS NOT NULL THEN %s END'
      WHEN 'array' THEN '(SELECT %2$s FROM unnest(r.%1$I) e WHERE e IS NOT NULL LIMIT 1)' END,
      p.column_name, p.number), ', '), ']::integer[], NULL)') INTO reasons
  FROM @schema@.roost_property p JOIN pg_attribute ON attrelid = source AND attname = p.column_name
  WHERE p.storage IN ('column', 'array');
  IF has_deduced OR has_untyped THEN
    SELECT concat(reasons, ' || array_remove(ARRAY[', string_agg(format(
        '(SELECT %s FROM %s s WHERE s.id = r.id LIMIT 1)', number, @schema@.roost_relation(table_name)), ', '),
      $overflow$]::integer[], NULL) || ARRAY(
        SELECT DISTINCT coalesce(p.number, -1) FROM @schema@.overflow o
          LEFT JOIN @schema@.roost_property p ON p.id = o.predicate
        WHERE o.subject = r.id AND o.graph IS NULL ORDER BY 1)$overflow$) INTO reasons
    FROM @schema@.roost_property WHERE populated AND (has_untyped OR deduced <> '{}');
  END IF;
  FOR type_set, held, alike IN EXECUTE format(
    'SELECT r.type_set, %s, array_agg(r.id ORDER BY r.id) FROM ONLY %s r WHERE r.id = ANY ($1) '
    'GROUP BY 1, 2', reasons, source) USING ids
  LOOP
    PERFORM @schema@.roost_reclassify(source, alike, type_set, held);
  END LOOP;
END
$$;
