-- Follows up, at the commit and for all rows at once, what the triggers have noted in roost_unsettled.

CREATE OR REPLACE FUNCTION @schema@.roost_relation(name text) RETURNS regclass
LANGUAGE sql STABLE STRICT
RETURN to_regclass('@schema@.' || quote_ident(name));

-- Comes before any note. From here on no job can have the store to itself, so no id can be erased.
CREATE OR REPLACE FUNCTION @schema@.roost_settle_at_commit() RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  flag constant text := 'roost.unsettled_' || to_regnamespace('@schema@')::oid;
BEGIN
  IF current_setting(flag, true) IS DISTINCT FROM 'on' THEN
    PERFORM @schema@.roost_join_writers(), set_config(flag, 'on', true);
    SET CONSTRAINTS @schema@.roost_settle DEFERRED;  -- the row at hand has yet to change
    INSERT INTO @schema@.roost_unsettled DEFAULT VALUES;
  END IF;
END
$$;

-- The notes of this transaction, but for those on the user's own columns.
CREATE OR REPLACE FUNCTION @schema@.roost_own_changes()
RETURNS TABLE (subject bigint, predicate bigint, may_repeat boolean, comes_or_goes boolean, in_overflow boolean,
               is_in_row boolean)
LANGUAGE plpgsql AS $$
BEGIN
  RETURN QUERY
  SELECT n.subject, n.predicate, n.may_repeat, n.comes_or_goes, n.in_overflow, false
  FROM @schema@.roost_unsettled n WHERE n.xact = pg_current_xact_id() AND n.predicate IS NOT NULL
  UNION ALL
  SELECT n.subject, p.id, n.may_repeat, n.comes_or_goes AND n.column_name = p.column_name, false, true
  FROM @schema@.roost_unsettled n JOIN (
    SELECT id, column_name, unnest(ARRAY[column_name, lang_column, lexical_column, datatype_column]) AS name
    FROM @schema@.roost_property WHERE storage IN ('column', 'array') OFFSET 0) p ON p.name = n.column_name
  WHERE n.xact = pg_current_xact_id();
END
$$;

-- A WITH clause for `terms`: what the subjects $1 have of a property in a table, with the columns of overflow.
CREATE OR REPLACE FUNCTION @schema@.roost_with_terms(place regclass, property integer) RETURNS text
LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN format('WITH held AS (SELECT * FROM ONLY %s WHERE id = ANY ($1)), '
                'terms(subject, present, object, lexical, datatype, lang) AS (%s) ',
                place, @schema@.roost_terms_sql(property));
END
$$;

-- A triple that is twice in one place is refused, as a key would. Its copy in overflow is dropped.
CREATE OR REPLACE FUNCTION @schema@.roost_settle_repeats() RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  entry record;
  culprit bigint;
  is_value boolean;
BEGIN
  FOR entry IN
    SELECT p.number, p.id, p.iri, p.storage, p.column_name, p.in_overflow, array_agg(DISTINCT m.id) AS ids,
      CASE p.storage WHEN 'side table' THEN @schema@.roost_relation(p.table_name) ELSE m.ct END AS place
    FROM @schema@.roost_own_changes() n JOIN @schema@.roost_property p ON p.id = n.predicate
      JOIN @schema@.map m ON m.id = n.subject
    WHERE n.may_repeat AND p.storage <> 'none' AND (p.storage <> 'column' OR p.in_overflow)
    GROUP BY p.number, place
  LOOP
    CONTINUE WHEN entry.storage <> 'side table'
      AND NOT EXISTS (SELECT FROM pg_attribute WHERE attrelid = entry.place AND attname = entry.column_name);
    IF entry.storage <> 'column' THEN
      EXECUTE @schema@.roost_with_terms(entry.place, entry.number) ||
        'SELECT subject, present FROM terms GROUP BY subject, present, object, lexical, datatype, lang '
        'HAVING count(*) > 1 OR NOT present LIMIT 1' INTO culprit, is_value USING entry.ids;
      IF culprit IS NOT NULL THEN
        RAISE USING
          ERRCODE = CASE WHEN is_value THEN 'unique_violation' ELSE 'not_null_violation' END,
          MESSAGE = format(CASE WHEN is_value THEN '%s would have the same value of %s twice, in %s'
                                ELSE '%s would have NULL among its values of %s, in %s' END,
                           @schema@.uri_of(culprit), entry.iri, entry.place),
          HINT = 'The values of a property are a set. "roost update" adds one only if it is missing.';
      END IF;
    END IF;
    CONTINUE WHEN NOT entry.in_overflow;
    EXECUTE @schema@.roost_with_terms(entry.place, entry.number) || $delete$
      DELETE FROM @schema@.overflow o USING terms t
      WHERE t.present AND o.subject = ANY ($1) AND o.subject = t.subject AND o.predicate = $2 AND o.graph IS NULL
        AND (o.object, o.lexical, o.datatype, o.lang) IS NOT DISTINCT FROM (t.object, t.lexical, t.datatype, t.lang)
      $delete$ USING entry.ids, entry.id;
  END LOOP;
END
$$;

-- Other tables have a trigger for this. Overflow holds every property, so it is decided by the catalog, which the
-- lock keeps as it is.
CREATE OR REPLACE FUNCTION @schema@.roost_guard_inference_in_overflow(predicates bigint[]) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  IF (SELECT inference = 'on' AND (has_twins OR same_as_id = ANY (predicates) OR EXISTS (
        SELECT FROM @schema@.roost_property WHERE id = ANY (predicates) AND (links_in_rules OR literals_in_rules)))
      FROM @schema@.roost_store FOR SHARE) THEN
    PERFORM @schema@.roost_refuse_for_inference('change', 'overflow');
  END IF;
END
$$;

-- Like a foreign key's check, it asks no right of the writer.
CREATE OR REPLACE FUNCTION @schema@.roost_settle() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET extra_float_digits = 1 SET jit = off AS $$
DECLARE
  writer constant text := coalesce(current_setting('roost.writer', true), '');
  changed bigint[];
  reviewed bigint[];
  in_overflow bigint[];
  rows_of record;
BEGIN
  PERFORM set_config('roost.writer', '', true);
  PERFORM @schema@.roost_write_long_texts();
  SELECT array_agg(DISTINCT n.subject), array_agg(DISTINCT n.subject) FILTER (WHERE n.comes_or_goes),
    array_agg(DISTINCT n.predicate) FILTER (WHERE n.in_overflow)
  INTO changed, reviewed, in_overflow FROM @schema@.roost_own_changes() n;
  IF in_overflow IS NOT NULL THEN
    PERFORM @schema@.roost_guard_inference_in_overflow(in_overflow);
  END IF;
  IF changed IS NOT NULL THEN
    -- The new versions of these rows make any writer fail whose snapshot does not show this change.
    UPDATE @schema@.map SET ct = ct WHERE id = ANY (changed);
    PERFORM @schema@.roost_settle_repeats();
    FOR rows_of IN
      SELECT ct, array_agg(id) AS ids FROM @schema@.map WHERE id = ANY (reviewed) AND ct IS NOT NULL GROUP BY ct
    LOOP
      PERFORM @schema@.roost_review_classes(rows_of.ct, rows_of.ids);
    END LOOP;
    -- Now that they are where they will stay.
    PERFORM @schema@.roost_review_vacancies(ct, array_agg(id)) FROM @schema@.map
    WHERE id = ANY (reviewed) AND ct IS NOT NULL GROUP BY ct;
    IF random() * 256 < cardinality(reviewed) THEN
      PERFORM @schema@.roost_fold_counts();
    END IF;
  END IF;
  DELETE FROM @schema@.roost_unsettled WHERE xact = pg_current_xact_id();
  PERFORM set_config('roost.unsettled_' || to_regnamespace('@schema@')::oid, '', true),
    set_config('roost.writer', writer, true);
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION @schema@.roost_settle FROM public;
