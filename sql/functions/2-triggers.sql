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

CREATE OR REPLACE FUNCTION @schema@.roost_refuse_stale_inference() RETURNS trigger
LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION USING
    ERRCODE = 'feature_not_supported',
    MESSAGE = format('this %s on %I would leave inferred facts stale: use "roost update"', TG_OP, TG_TABLE_NAME),
    HINT = 'Or run "roost infer --off" before, and "roost infer" after.';
END
$$;
