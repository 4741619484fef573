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
