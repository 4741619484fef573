-- Arithmetic, sums and casts on terms whose type is known only when the query runs.

CREATE OR REPLACE FUNCTION @schema@.roost_is_numeric(term text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (@schema@.roost_parse(term)).kind IN ('integer', 'decimal', 'float', 'double');

CREATE OR REPLACE FUNCTION @schema@.roost_number(term text) RETURNS numeric
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (@schema@.roost_parse(term)).number;

CREATE OR REPLACE FUNCTION @schema@.roost_as_double(term text) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN @schema@.roost_promoted(@schema@.roost_parse(term), 'double');

CREATE OR REPLACE FUNCTION @schema@.roost_exact_term(n numeric, kind @schema@.roost_kind) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN @schema@.roost_xsd_literal(@schema@.roost_decimal(n)::text, kind::text);

CREATE OR REPLACE FUNCTION @schema@.roost_floating_term(x double precision, kind @schema@.roost_kind) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN @schema@.roost_xsd_literal(
  replace(CASE kind WHEN 'float' THEN @schema@.roost_float(x)::real::text ELSE x::text END, 'Infinity', 'INF'),
  kind::text);

CREATE OR REPLACE FUNCTION @schema@.roost_arithmetic_on_values(
  a @schema@.roost_value, operator text, b @schema@.roost_value)
RETURNS text LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  kind @schema@.roost_kind := greatest(a.kind, b.kind);
BEGIN
  IF operator IN ('+', '-') AND a.kind IN ('dateTime', 'date', 'zoned date', 'other')
     AND b.kind IN ('dateTime', 'date', 'zoned date', 'other') THEN
    RETURN @schema@.roost_temporal_sum(a.text, operator, b.text);
  ELSIF least(a.kind, b.kind) < 'integer' OR kind > 'double' THEN
    RETURN NULL;
  ELSIF kind >= 'float' THEN
    RETURN @schema@.roost_floating_term(
      @schema@.roost_floating(@schema@.roost_promoted(a, kind), operator, @schema@.roost_promoted(b, kind)), kind);
  ELSIF operator = '/' THEN
    RETURN @schema@.roost_exact_term(@schema@.roost_quotient(a.number, b.number), 'decimal');
  END IF;
  RETURN @schema@.roost_exact_term(CASE operator WHEN '+' THEN a.number + b.number
    WHEN '-' THEN a.number - b.number ELSE a.number * b.number END, kind);
END $roost$;

CREATE OR REPLACE FUNCTION @schema@.roost_arithmetic(a text, operator text, b text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN @schema@.roost_arithmetic_on_values(@schema@.roost_parse(a), operator, @schema@.roost_parse(b));

CREATE OR REPLACE FUNCTION @schema@.roost_unary_of(v @schema@.roost_value, operation text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  n numeric := v.number;
  x double precision := v.floating;
BEGIN
  IF v.kind IN ('integer', 'decimal') THEN
    RETURN @schema@.roost_exact_term(CASE operation
      WHEN 'negate' THEN -n WHEN 'ABS' THEN abs(n) WHEN 'CEIL' THEN ceil(n)
      WHEN 'FLOOR' THEN floor(n) WHEN 'ROUND' THEN @schema@.roost_round(n) ELSE n END, v.kind);
  END IF;
  RETURN @schema@.roost_floating_term(CASE operation
    WHEN 'negate' THEN -x WHEN 'ABS' THEN abs(x) WHEN 'CEIL' THEN ceil(x)
    WHEN 'FLOOR' THEN floor(x) WHEN 'ROUND' THEN @schema@.roost_round(x) ELSE x END, v.kind);
END $roost$;

CREATE OR REPLACE FUNCTION @schema@.roost_unary(operation text, term text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN @schema@.roost_unary_of(@schema@.roost_parse(term), operation);

CREATE OR REPLACE FUNCTION @schema@.roost_add_times(
  total @schema@.roost_total, v @schema@.roost_value, times numeric)
RETURNS @schema@.roost_total LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE AS $roost$
BEGIN
  total.kind := greatest(total.kind, v.kind);
  total.sum := total.sum + CASE WHEN v.kind <= 'double' THEN v.number * times END;
  total.count := total.count + times;
  RETURN total;
END $roost$;

CREATE OR REPLACE FUNCTION @schema@.roost_add_to_total(total @schema@.roost_total, v @schema@.roost_value)
RETURNS @schema@.roost_total LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN @schema@.roost_add_times(total, v, 1);

CREATE OR REPLACE FUNCTION @schema@.roost_finish_sum(total @schema@.roost_total) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN total.kind <= 'decimal' THEN @schema@.roost_exact_term(total.sum, total.kind)
  ELSE @schema@.roost_floating_term(@schema@.roost_double(total.sum), total.kind) END;

CREATE OR REPLACE FUNCTION @schema@.roost_finish_avg(total @schema@.roost_total) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN @schema@.roost_finish_sum(CASE WHEN total.count = 0 THEN total ELSE
  ROW(greatest(total.kind, 'decimal'), @schema@.roost_quotient(total.sum, total.count), 1)::@schema@.roost_total END);

CREATE OR REPLACE AGGREGATE @schema@.roost_sum(@schema@.roost_value) (
  SFUNC = @schema@.roost_add_to_total, STYPE = @schema@.roost_total, INITCOND = '(integer,0,0)',
  FINALFUNC = @schema@.roost_finish_sum, PARALLEL = SAFE);

CREATE OR REPLACE AGGREGATE @schema@.roost_avg(@schema@.roost_value) (
  SFUNC = @schema@.roost_add_to_total, STYPE = @schema@.roost_total, INITCOND = '(integer,0,0)',
  FINALFUNC = @schema@.roost_finish_avg, PARALLEL = SAFE);

-- The same for values that each count so many times.
CREATE OR REPLACE AGGREGATE @schema@.roost_sum_times(@schema@.roost_value, numeric) (
  SFUNC = @schema@.roost_add_times, STYPE = @schema@.roost_total, INITCOND = '(integer,0,0)',
  FINALFUNC = @schema@.roost_finish_sum, PARALLEL = SAFE);

CREATE OR REPLACE AGGREGATE @schema@.roost_avg_times(@schema@.roost_value, numeric) (
  SFUNC = @schema@.roost_add_times, STYPE = @schema@.roost_total, INITCOND = '(integer,0,0)',
  FINALFUNC = @schema@.roost_finish_avg, PARALLEL = SAFE);

-- How XPath spells a float or a double, given its shortest digits.
CREATE OR REPLACE FUNCTION @schema@.roost_spell_floating(n numeric, x double precision) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN n IN (0, 'NaN', 'Infinity', '-Infinity') THEN replace(x::text, 'Infinity', 'INF')
  WHEN abs(n) >= 0.000001 AND abs(n) < 1000000 THEN trim_scale(n)::text
  ELSE regexp_replace(to_char(n, '9.99999999999999999EEEE'), '^ ?(-?[0-9]\.[0-9]([0-9]*[1-9])?)0*e\+?(-?)0*', '\1E\3')
END;

-- The lexical form of the term after a cast to the datatype of XML Schema called `target`.
CREATE OR REPLACE FUNCTION @schema@.roost_cast_of(v @schema@.roost_value, target text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  term text := v.text;
  lexical text;
  n numeric;
BEGIN
  IF v.kind = 'string' THEN
    IF target = 'string' THEN
      RETURN v.text;
    END IF;
    term := @schema@.roost_xsd_literal(btrim(v.text, E' \t\r\n'), target);
    v := @schema@.roost_parse(term);
  END IF;
  IF target ~ '^(time|g[A-Z].*|.*uration)$' THEN
    RETURN @schema@.roost_cast_temporal(term, target);
  END IF;
  lexical := @schema@.roost_str(term);
  IF v.kind IN ('dateTime', 'other') AND lexical ~ '(^|T)24:00' THEN
    lexical := coalesce(@schema@.roost_cast_temporal(term, @schema@.roost_xsd_name(term)), lexical);
  END IF;
  n := CASE v.kind WHEN 'float' THEN v.floating::real::text::numeric ELSE v.number END;

  IF target = 'string' THEN
    RETURN CASE
      WHEN v.kind IN ('integer', 'decimal') THEN trim_scale(n)::text
      WHEN v.kind IN ('float', 'double') THEN @schema@.roost_spell_floating(n, v.floating)
      WHEN v.kind = 'boolean' THEN (n = 1)::text
      ELSE lexical
    END;
  ELSIF target IN ('date', 'dateTime', 'dateTimeStamp') THEN
    lexical := CASE
      WHEN v.kind = 'dateTime' AND target = 'date' THEN regexp_replace(lexical, 'T[0-9:.]+', '')
      WHEN v.kind IN ('date', 'zoned date') AND target <> 'date'
        THEN regexp_replace(lexical, '^-?[0-9]+-..-..', '\&T00:00:00')
      WHEN v.kind IN ('dateTime', 'date', 'zoned date') THEN lexical
    END;
    RETURN CASE WHEN (@schema@.roost_read_moment(lexical, target)).instant IS NOT NULL THEN lexical END;
  ELSIF v.kind NOT BETWEEN 'integer' AND 'boolean' THEN
    RETURN NULL;
  ELSIF target = 'boolean' THEN
    RETURN (n NOT IN (0, 'NaN'))::text;
  ELSIF target IN ('float', 'double') THEN
    RETURN coalesce(v.floating, @schema@.roost_double(n))::text;
  ELSIF target = 'decimal' THEN
    RETURN @schema@.roost_decimal(n)::text;
  END IF;
  n := @schema@.roost_decimal(trunc(v.number));
  RETURN CASE WHEN n <@ @schema@.roost_integer_range(target) THEN n::text END;
END $roost$;

CREATE OR REPLACE FUNCTION @schema@.roost_cast(term text, target text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN @schema@.roost_cast_of(@schema@.roost_parse(term), target);
