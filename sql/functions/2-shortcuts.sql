-- Keeps true what lets queries read fewer tables: the packed copy, and the marks of vacant columns.

-- The policy of the packed copy. It fails rather than hides rows, lest a part be taken for the whole.
CREATE OR REPLACE FUNCTION @schema@.roost_require_right_to_packed() RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE AS $$
BEGIN
  IF @schema@.roost_may_read_packed() THEN
    RETURN true;
  END IF;
  RAISE insufficient_privilege USING
    MESSAGE = 'permission denied for table roost_packed',
    DETAIL = 'It repeats the rows of class tables, of which this role may not see all.';
END
$$;

CREATE OR REPLACE FUNCTION @schema@.roost_refuse_write_to_packed() RETURNS trigger
LANGUAGE plpgsql AS $$
BEGIN
  RAISE feature_not_supported USING MESSAGE = 'roost_packed is a copy, which follows the class tables: change those';
END
$$;

-- Plain SQL may have given the rows `ids` of the table `source` values in columns that had none.
CREATE OR REPLACE FUNCTION @schema@.roost_review_vacancies(source regclass, ids bigint[]) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  source_name constant text := (SELECT relname FROM pg_class WHERE oid = source);
  tests text;
  filled integer[];
BEGIN
  -- The snapshot may be older than a mark.
  IF current_setting('transaction_isolation') <> 'read committed' THEN
    PERFORM FROM @schema@.roost_store FOR SHARE;
  END IF;
  SELECT string_agg(format('CASE WHEN count(%I) > 0 THEN %s END', p.column_name, p.number), ', ') INTO tests
  FROM @schema@.roost_table t JOIN @schema@.roost_property p ON p.number = ANY (t.vacant)
  WHERE t.name = source_name;
  IF tests IS NULL THEN
    RETURN;
  END IF;
  EXECUTE format('SELECT array_remove(ARRAY[%s], NULL) FROM ONLY %s WHERE id = ANY ($1)', tests, source)
    INTO filled USING ids;
  IF filled <> '{}' THEN
    -- First, since it waits for whoever else is changing the mapping.
    UPDATE @schema@.roost_store SET generation = generation + 1;
    UPDATE @schema@.roost_table SET vacant = ARRAY(SELECT unnest(vacant) EXCEPT SELECT unnest(filled) ORDER BY 1)
    WHERE name = source_name;
  END IF;
END
$$;
