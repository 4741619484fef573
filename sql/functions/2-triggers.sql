-- Trigger functions that keep a store whole under plain SQL. Roost's own writes set roost.writer,
-- which the triggers' conditions test.

CREATE OR REPLACE FUNCTION @schema@.roost_refuse_write() RETURNS trigger
LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION USING
    ERRCODE = 'feature_not_supported',
    MESSAGE = format('%s on %I would leave the RDF store inconsistent: use "roost update"',
                     CASE TG_OP WHEN 'UPDATE' THEN 'UPDATE of id, uri or type_set' ELSE TG_OP END, TG_TABLE_NAME),
    HINT = 'Plain SQL may UPDATE the columns that hold property values.';
END
$$;

-- An UPDATE changed a value and left the companion TG_ARGV[0] as it was, so the companion is stale,
-- unless the statement itself assigned it.
CREATE OR REPLACE FUNCTION @schema@.roost_clear_companion() RETURNS trigger
LANGUAGE plpgsql AS $$
BEGIN
  IF current_setting('roost.assigned_companion', true) = TG_ARGV[0] THEN
    PERFORM set_config('roost.assigned_companion', '', true);
    RETURN NEW;
  END IF;
  RETURN jsonb_populate_record(NEW, jsonb_build_object(TG_ARGV[0], NULL));
END
$$;

-- Fires just before roost_clear_companion, and only if the SET list names the companion.
CREATE OR REPLACE FUNCTION @schema@.roost_keep_companion() RETURNS trigger
LANGUAGE plpgsql AS $$
BEGIN
  PERFORM set_config('roost.assigned_companion', TG_ARGV[0], true);
  RETURN NEW;
END
$$;

CREATE OR REPLACE FUNCTION @schema@.roost_refuse_for_inference(operation text, table_name text) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION USING
    ERRCODE = 'feature_not_supported',
    MESSAGE = format('this %s on %I would leave inferred facts stale: use "roost update"', operation, table_name),
    HINT = 'Or run "roost infer --off" before, and "roost infer" after.';
END
$$;

CREATE OR REPLACE FUNCTION @schema@.roost_refuse_stale_inference() RETURNS trigger
LANGUAGE plpgsql AS $$
BEGIN
  PERFORM @schema@.roost_refuse_for_inference(TG_OP, TG_TABLE_NAME);
  RETURN NULL;
END
$$;

-- In place of a foreign key to `map`, which would cost every load.
CREATE OR REPLACE FUNCTION @schema@.roost_require_resources(ids bigint[]) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  wanted bigint;
BEGIN
  PERFORM @schema@.roost_settle_at_commit();
  FOREACH wanted IN ARRAY ids LOOP
    CONTINUE WHEN wanted IS NULL;
    IF current_setting('transaction_isolation') = 'read committed' THEN
      PERFORM FROM @schema@.map WHERE id = wanted;
    ELSE  -- the snapshot may show what has been erased
      PERFORM FROM @schema@.map WHERE id = wanted FOR KEY SHARE;
    END IF;
    IF NOT FOUND THEN
      RAISE foreign_key_violation USING MESSAGE = format('no resource has the id %s', wanted),
        HINT = 'id_of() gives the id of an IRI that the store has. "roost update" links to a new one.';
    END IF;
  END LOOP;
END
$$;

-- Before each UPDATE of a class table's row, and each UPDATE or DELETE of a side table's. It locks the subject, and
-- notes what roost_settle must follow up, which for most updates is nothing. The arguments are a side table's
-- predicate, or 0; whether its key may miss that two rows are one literal; and the columns that hold links.
CREATE OR REPLACE FUNCTION @schema@.roost_watch() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET extra_float_digits = 1
SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET jit = off AS $$
DECLARE
  side constant bigint := nullif(TG_ARGV[0], '0');
  suspect boolean := TG_ARGV[1];
  change record;
  property record;
  changed text[];
  toggled text[] := '{}';
BEGIN
  IF TG_OP = 'DELETE' THEN
    PERFORM @schema@.roost_settle_at_commit(), @schema@.roost_lock_subject(OLD.id);
    INSERT INTO @schema@.roost_unsettled (subject, predicate, comes_or_goes) VALUES (OLD.id, side, true);
    RETURN OLD;
  END IF;

  FOR change IN
    SELECT name, before::text, after::text
    FROM ROWS FROM (json_each(to_json(OLD)), json_each(to_json(NEW))) c(name, before, same_name, after)
    WHERE before::text <> after::text
  LOOP
    IF change.after = '[]' OR starts_with(change.after, '[[') OR @schema@.roost_is_too_long(change.after) THEN
      SELECT id, type, long_text INTO property FROM @schema@.roost_property
      WHERE id = side AND change.name = 'value'
        OR side IS NULL AND column_name = change.name AND storage IN ('column', 'array');
      IF FOUND AND change.after = '[]' THEN
        change.after := 'null';
        NEW := jsonb_populate_record(NEW, jsonb_build_object(change.name, NULL));
      ELSIF FOUND AND starts_with(change.after, '[[') THEN
        RAISE feature_not_supported USING MESSAGE = format('the array %I must have one dimension', change.name);
      ELSIF property.type = 'text' OR NOT FOUND AND change.after LIKE '"%[roost: stand-in %' THEN
        NEW := jsonb_populate_record(NEW, jsonb_build_object(change.name, @schema@.roost_storable_text(
          NEW.id, property.id, coalesce(property.long_text, true), change.after::jsonb)));
      END IF;
    END IF;
    IF change.name = ANY (TG_ARGV[2:]) AND change.after <> 'null' THEN
      PERFORM @schema@.roost_require_resources(('{' || btrim(change.after, '[]') || '}')::bigint[]);
    END IF;
    changed := changed || change.name;
    suspect := suspect OR starts_with(change.after, '[') OR starts_with(change.before, '[');
    IF side IS NULL AND (change.before = 'null' OR change.after = 'null' OR starts_with(change.before, '[')) THEN
      toggled := toggled || change.name;
    END IF;
  END LOOP;
  IF changed IS NULL THEN
    RETURN NEW;
  END IF;

  IF suspect OR toggled <> '{}' THEN
    PERFORM @schema@.roost_settle_at_commit();
  END IF;
  PERFORM @schema@.roost_lock_subject(NEW.id);
  IF NOT suspect AND toggled = '{}' THEN
    IF side IS NULL THEN
      PERFORM FROM @schema@.overflow WHERE subject = NEW.id AND graph IS NULL LIMIT 1;
    ELSE
      PERFORM FROM @schema@.overflow WHERE subject = NEW.id AND predicate = side AND graph IS NULL LIMIT 1;
    END IF;
    IF NOT FOUND THEN
      RETURN NEW;
    END IF;
    PERFORM @schema@.roost_settle_at_commit();
  END IF;
  INSERT INTO @schema@.roost_unsettled (subject, predicate, column_name, may_repeat, comes_or_goes)
  SELECT NEW.id, side, CASE WHEN side IS NULL THEN name END, true, name = ANY (toggled) FROM unnest(changed) name;
  RETURN NEW;
END
$$;
REVOKE EXECUTE ON FUNCTION @schema@.roost_watch FROM public;

-- The same for a row of overflow.
CREATE OR REPLACE FUNCTION @schema@.roost_watch_overflow() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET enable_seqscan = off SET jit = off AS $$
BEGIN
  IF TG_OP = 'UPDATE' THEN
    IF (NEW.object IS NULL) = (NEW.lexical IS NULL) OR num_nonnulls(NEW.object, NEW.datatype, NEW.lang) > 1
      OR '' IN (NEW.datatype, NEW.lang) THEN
      RAISE check_violation USING
        MESSAGE = 'a row of overflow has either an object, or a lexical form with at most one of datatype and lang';
    END IF;
    NEW.lexical := @schema@.roost_whole_text(NEW.lexical);
    NEW.datatype := nullif(NEW.datatype, 'http://www.w3.org/2001/XMLSchema#string');
    NEW.lang := lower(NEW.lang COLLATE "C");
    PERFORM @schema@.roost_require_resources(ARRAY[NEW.object]);
    IF NEW.graph IS NULL AND NEW.predicate = (SELECT type_id FROM @schema@.roost_store)
      AND EXISTS (SELECT FROM @schema@.roost_class WHERE id = NEW.object) THEN
      RAISE feature_not_supported USING
        MESSAGE = format('%s is a class of the schema, which overflow cannot hold: use "roost update"',
                         @schema@.uri_of(NEW.object));
    END IF;
  END IF;
  IF OLD.graph IS NULL THEN
    PERFORM @schema@.roost_settle_at_commit(), @schema@.roost_lock_subject(OLD.subject);
    INSERT INTO @schema@.roost_unsettled (subject, predicate, may_repeat, comes_or_goes, in_overflow)
    VALUES (OLD.subject, OLD.predicate, TG_OP = 'UPDATE', TG_OP = 'DELETE', true);
  END IF;
  RETURN CASE TG_OP WHEN 'DELETE' THEN OLD ELSE NEW END;
END
$$;
REVOKE EXECUTE ON FUNCTION @schema@.roost_watch_overflow FROM public;

-- Before a statement on overflow, or on the side table of the predicate TG_ARGV[0]. One trigger both refuses what
-- would add a statement and follows TRUNCATE, since each trigger costs a first load time.
CREATE OR REPLACE FUNCTION @schema@.roost_guard_values() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF TG_OP <> 'TRUNCATE' THEN
    RAISE feature_not_supported USING
      MESSAGE = format('%s on %I would leave the RDF store inconsistent: use "roost update"',
        CASE WHEN TG_OP = 'INSERT' THEN TG_OP WHEN TG_NARGS > 0 THEN 'UPDATE of id'
             ELSE 'UPDATE of subject, predicate or graph' END, TG_TABLE_NAME),
      HINT = 'Plain SQL may UPDATE the columns that hold property values.';
  ELSIF current_setting('transaction_isolation') <> 'read committed' THEN
    RAISE feature_not_supported USING
      MESSAGE = format('TRUNCATE on %I may remove triples that this snapshot does not show: use DELETE', TG_TABLE_NAME);
  END IF;
  PERFORM @schema@.roost_settle_at_commit();
  IF TG_NARGS = 0 THEN
    INSERT INTO @schema@.roost_unsettled (subject, predicate, comes_or_goes, in_overflow)
    SELECT DISTINCT subject, predicate, true, true FROM @schema@.overflow WHERE graph IS NULL;
  ELSE
    EXECUTE format('INSERT INTO %s.roost_unsettled (subject, predicate, comes_or_goes) '
                   'SELECT DISTINCT id, $1, true FROM %s', '@schema@', TG_RELID::regclass) USING TG_ARGV[0]::bigint;
    INSERT INTO @schema@.roost_count
    SELECT NULL, c.properties, -sum(c.n) FROM @schema@.roost_count c, @schema@.roost_property p
    WHERE p.id = TG_ARGV[0]::bigint AND c.type_set IS NULL AND c.properties = ARRAY[p.number] GROUP BY 2;
  END IF;
  PERFORM @schema@.roost_lock_subject(subject) FROM @schema@.roost_unsettled
  WHERE xact = pg_current_xact_id() AND subject IS NOT NULL GROUP BY subject;
  RETURN NULL;
END
$$;
REVOKE EXECUTE ON FUNCTION @schema@.roost_guard_values FROM public;
