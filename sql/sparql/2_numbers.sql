-- XPath's arithmetic on native numbers. An xsd:float is a double precision that a real can hold.

-- Integers and decimals have up to 1,000 digits on either side of the point.
CREATE OR REPLACE FUNCTION @schema@.roost_decimal(n numeric) RETURNS numeric
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
BEGIN
  RETURN CASE WHEN abs(n) < 1e1000 THEN trim_scale(round(n, least(scale(n), 1000))) END;
END $roost$;

-- Has at least 20 decimal places.
CREATE OR REPLACE FUNCTION @schema@.roost_quotient(a numeric, b numeric) RETURNS numeric
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN trim_scale(a) * 1.00000000000000000000 / nullif(trim_scale(b), 0);

CREATE OR REPLACE FUNCTION @schema@.roost_divide(a numeric, b numeric) RETURNS numeric
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN @schema@.roost_decimal(@schema@.roost_quotient(a, b));

-- These two round to infinity and to zero, where a cast would fail.
CREATE OR REPLACE FUNCTION @schema@.roost_double(n numeric) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN abs(n) > 1.7976931348623158e308 THEN sign(n)::double precision * 'Infinity'
  WHEN abs(n) < 2.4703282292062328e-324 THEN sign(n)::double precision * 0
  ELSE n::double precision
END;

CREATE OR REPLACE FUNCTION @schema@.roost_float(x double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN abs(x) >= 3.4028235677973366e38::double precision THEN x * 'Infinity'
  WHEN abs(x) <= 7.006492321624085e-46::double precision THEN x * 0
  ELSE x::real::double precision
END;

-- For a valid lexical form of xsd:double.
CREATE OR REPLACE FUNCTION @schema@.roost_read_double(lexical text) RETURNS double precision
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  number text := replace(lexical, 'E', 'e');
  exponent text := split_part(number, 'e', 2);
BEGIN
  IF length(number) < 100 AND length(ltrim(exponent, '+-')) <= 2 THEN
    RETURN number::double precision;
  END IF;
  exponent := greatest(-3000, least(3000, coalesce(nullif(exponent, ''), '0')::numeric));
  RETURN @schema@.roost_double((split_part(number, 'e', 1) || 'e' || exponent)::numeric);
END $roost$;

-- A string as a double; NULL if it spells none.
CREATE OR REPLACE FUNCTION @schema@.roost_read_floating(string text) RETURNS double precision
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  lexical text := btrim(string, E' \t\r\n');
BEGIN
  RETURN CASE WHEN length(lexical) <= 2002
               AND lexical ~ '^([+-]?(([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?|INF)|NaN)$'
    THEN @schema@.roost_read_double(lexical) END;
END $roost$;

-- IEEE 754 arithmetic. PostgreSQL's own fails on overflow, on underflow and on division by zero.
CREATE OR REPLACE FUNCTION @schema@.roost_floating(a double precision, operator text, b double precision)
RETURNS double precision LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  x numeric;
  y numeric;
  magnitude double precision;
BEGIN
  IF operator = '/' AND b = 0 THEN
    RETURN a * CASE WHEN b::text = '-0' THEN '-Infinity' ELSE 'Infinity' END::double precision;
  ELSIF a NOT IN (0, 'Infinity', '-Infinity', 'NaN') AND b NOT IN (0, 'Infinity', '-Infinity', 'NaN') THEN
    magnitude := CASE operator WHEN '*' THEN log(abs(a)) + log(abs(b)) WHEN '/' THEN log(abs(a)) - log(abs(b))
                               ELSE log(greatest(abs(a), abs(b), 1)) END;
  END IF;
  IF magnitude IS NULL OR abs(magnitude) < 307 THEN
    RETURN CASE operator WHEN '+' THEN a + b WHEN '-' THEN a - b WHEN '*' THEN a * b ELSE a / b END;
  END IF;
  x := a::text;
  y := b::text;
  RETURN @schema@.roost_double(
    CASE operator WHEN '+' THEN x + y WHEN '-' THEN x - y WHEN '*' THEN x * y ELSE round(x, 700) / y END);
END $roost$;

-- -1, 0 or 1; 2 if there is no order.
CREATE OR REPLACE FUNCTION @schema@.roost_compare_floating(a double precision, b double precision) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN a IS NULL OR b IS NULL THEN NULL
  WHEN a = 'NaN' OR b = 'NaN' THEN 2
  WHEN a < b THEN -1
  WHEN a > b THEN 1
  ELSE 0
END;

-- Halves go up.
CREATE OR REPLACE FUNCTION @schema@.roost_round(n numeric) RETURNS numeric
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN floor(n + 0.5);

CREATE OR REPLACE FUNCTION @schema@.roost_round(x double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN x - floor(x) >= 0.5 THEN ceil(x) ELSE floor(x) END;

-- XPath's math: functions. PostgreSQL's own fail outside their domain, on overflow and on underflow.
CREATE OR REPLACE FUNCTION @schema@.roost_power(x double precision, y double precision) RETURNS double precision
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  is_odd boolean := abs(y) < 9007199254740992 AND y = trunc(y) AND trunc(trunc(y) / 2) * 2 <> y;
  unit double precision := CASE WHEN is_odd AND starts_with(x::text, '-') THEN -1 ELSE 1 END;
  logarithm double precision;
BEGIN
  IF 'NaN' IN (x, y) OR y = 0 THEN
    RETURN power(x, y);
  ELSIF x = 0 OR abs(x) = 'Infinity' THEN
    RETURN unit * CASE WHEN (x = 0) = (y < 0) THEN 'Infinity'::double precision ELSE 0 END;
  ELSIF x < 0 AND y <> trunc(y) THEN
    RETURN 'NaN';
  END IF;
  logarithm := CASE WHEN abs(x) <> 1 THEN @schema@.roost_floating(ln(abs(x)), '*', y) END;
  RETURN CASE WHEN logarithm > 709.782712893383 THEN unit * 'Infinity' WHEN logarithm < -745.133219101941 THEN unit * 0
    ELSE power(x, y) END;
END $roost$;

CREATE OR REPLACE FUNCTION @schema@.roost_math(name text, x double precision) RETURNS double precision
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
BEGIN
  IF x = 'NaN' OR name IN ('sqrt', 'log', 'log10') AND x < 0 OR name IN ('asin', 'acos') AND abs(x) > 1
     OR name IN ('sin', 'cos', 'tan') AND abs(x) = 'Infinity' THEN
    RETURN 'NaN';
  ELSIF name IN ('log', 'log10') AND x = 0 THEN
    RETURN '-Infinity';
  ELSIF name = 'exp' AND x NOT BETWEEN -745.133219101941 AND 709.782712893383 THEN
    RETURN CASE WHEN x > 0 THEN 'Infinity'::double precision ELSE 0 END;
  ELSIF name = 'exp' THEN
    RETURN exp(x);
  ELSIF name = 'sqrt' THEN
    RETURN sqrt(x);
  ELSIF name = 'log' THEN
    RETURN ln(x);
  ELSIF name = 'log10' THEN
    RETURN log(x);
  ELSIF name = 'asin' THEN
    RETURN asin(x);
  ELSIF name = 'acos' THEN
    RETURN acos(x);
  ELSIF name = 'atan' THEN
    RETURN atan(x);
  ELSIF name = 'sin' THEN
    RETURN sin(x);
  ELSIF name = 'cos' THEN
    RETURN cos(x);
  END IF;
  RETURN tan(x);
END $roost$;
