-- Comparison and order of terms whose type is known only when the query runs.

-- The values of an integer datatype; NULL for another.
CREATE OR REPLACE FUNCTION @schema@.roost_integer_range(name text) RETURNS numrange
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE name
  WHEN 'integer' THEN numrange '(,)'
  WHEN 'int' THEN '[-2147483648,2147483647]'
  WHEN 'long' THEN '[-9223372036854775808,9223372036854775807]'
  WHEN 'short' THEN '[-32768,32767]'
  WHEN 'byte' THEN '[-128,127]'
  WHEN 'nonNegativeInteger' THEN '[0,)'
  WHEN 'positiveInteger' THEN '[1,)'
  WHEN 'nonPositiveInteger' THEN '(,0]'
  WHEN 'negativeInteger' THEN '(,-1]'
  WHEN 'unsignedLong' THEN '[0,18446744073709551615]'
  WHEN 'unsignedInt' THEN '[0,4294967295]'
  WHEN 'unsignedShort' THEN '[0,65535]'
  WHEN 'unsignedByte' THEN '[0,255]'
END;

CREATE OR REPLACE FUNCTION @schema@.roost_parse(term text) RETURNS @schema@.roost_value
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  name text := @schema@.roost_xsd_name(term);
  lexical text := @schema@.roost_lexical(term);
  v @schema@.roost_value;
  m @schema@.roost_moment;
BEGIN
  v.kind := 'ill-formed';
  v.text := term;
  IF lexical IS NULL THEN
    v.kind := CASE WHEN starts_with(term, '_') THEN 'blank'::@schema@.roost_kind ELSE 'iri' END;
  ELSIF right(term, 1) = '"' THEN
    v.kind := 'string';
    v.text := lexical;
  ELSIF right(term, 1) <> '>' THEN
    v.kind := 'tagged string';
  ELSIF length(lexical) > 2002 THEN
    v.kind := 'other';
  ELSIF @schema@.roost_integer_range(name) IS NOT NULL THEN
    IF lexical ~ '^[+-]?[0-9]+$' AND lexical::numeric <@ @schema@.roost_integer_range(name) THEN
      v.kind := 'integer';
      v.number := lexical;
    END IF;
  ELSIF name = 'decimal' THEN
    IF lexical ~ '^[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)$' THEN
      v.kind := 'decimal';
      v.number := lexical;
    END IF;
  ELSIF name IN ('double', 'float') THEN
    v.floating := CASE WHEN lexical = btrim(lexical, E' \t\r\n') THEN @schema@.roost_read_floating(lexical) END;
    IF v.floating IS NOT NULL THEN
      v.kind := name;
      IF name = 'float' THEN
        v.floating := @schema@.roost_float(v.floating);
      END IF;
      v.number := v.floating::text;
    END IF;
  ELSIF name = 'boolean' THEN
    IF lexical IN ('true', 'false', '1', '0') THEN
      v.kind := 'boolean';
      v.number := lexical::boolean::integer;
    END IF;
  ELSE
    m := @schema@.roost_read_moment(lexical, name);
    v.kind := CASE WHEN m.instant IS NULL THEN 'other'::@schema@.roost_kind WHEN name <> 'date' THEN 'dateTime'
                   WHEN m.zone = '' THEN 'date' ELSE 'zoned date' END;
    v.number := m.instant;
  END IF;
  RETURN v;
END $roost$;

-- A number as a float or a double.
CREATE OR REPLACE FUNCTION @schema@.roost_promoted(v @schema@.roost_value, kind @schema@.roost_kind)
RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN v.kind NOT IN ('integer', 'decimal') THEN v.floating
  WHEN kind = 'float' THEN @schema@.roost_float(@schema@.roost_double(v.number))
  ELSE @schema@.roost_double(v.number)
END;

-- -1, 0 or 1; 2 for NaN; NULL if they cannot be compared.
CREATE OR REPLACE FUNCTION @schema@.roost_compare_values(a @schema@.roost_value, b @schema@.roost_value) RETURNS integer
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  low @schema@.roost_kind := least(a.kind, b.kind);
  high @schema@.roost_kind := greatest(a.kind, b.kind);
BEGIN
  IF low >= 'integer' AND high IN ('float', 'double') THEN
    RETURN @schema@.roost_compare_floating(@schema@.roost_promoted(a, high), @schema@.roost_promoted(b, high));
  ELSIF low = 'string' AND high = 'string' THEN
    RETURN CASE WHEN a.text = b.text THEN 0 WHEN a.text COLLATE "C" < b.text THEN -1 ELSE 1 END;
  ELSIF low = 'other' THEN
    RETURN @schema@.roost_compare_temporal(a.text, b.text);
  ELSIF low = high OR (low = 'integer' AND high = 'decimal')
        -- A date with no time zone may be in any, up to 14 hours from UTC.
        OR (low = 'date' AND high = 'zoned date' AND abs(a.number - b.number) > 14 * 3600) THEN
    RETURN sign(a.number - b.number);
  END IF;
  RETURN NULL;
END $roost$;

CREATE OR REPLACE FUNCTION @schema@.roost_equal_values(a @schema@.roost_value, b @schema@.roost_value) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
BEGIN
  RETURN coalesce(@schema@.roost_compare_values(a, b) = 0, CASE
    WHEN a.kind = b.kind AND a.text = b.text THEN true
    WHEN least(a.kind, b.kind) <= 'iri' OR 'tagged string' IN (a.kind, b.kind) THEN false
    WHEN least(a.kind, b.kind) = 'other' AND @schema@.roost_temporal_order(a.text) IS NOT NULL
      AND @schema@.roost_temporal_order(b.text) IS NOT NULL THEN false
    WHEN greatest(a.kind, b.kind) >= 'ill-formed' THEN NULL
    WHEN least(a.kind, b.kind) = 'date' AND greatest(a.kind, b.kind) = 'zoned date' THEN NULL
    ELSE false
  END);
END $roost$;

-- Once these two are inlined, a constant is parsed only once.
CREATE OR REPLACE FUNCTION @schema@.roost_compare(a text, b text) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN @schema@.roost_compare_values(@schema@.roost_parse(a), @schema@.roost_parse(b));

CREATE OR REPLACE FUNCTION @schema@.roost_equal(a text, b text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN @schema@.roost_equal_values(@schema@.roost_parse(a), @schema@.roost_parse(b));

-- The effective boolean value.
CREATE OR REPLACE FUNCTION @schema@.roost_truth(term text) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  v @schema@.roost_value := @schema@.roost_parse(term);
BEGIN
  RETURN CASE
    WHEN v.kind BETWEEN 'integer' AND 'boolean' THEN v.number NOT IN (0, 'NaN')
    WHEN v.kind IN ('string', 'tagged string') THEN @schema@.roost_lexical(term) <> ''
    WHEN v.kind = 'ill-formed' THEN false
  END;
END $roost$;

CREATE OR REPLACE FUNCTION @schema@.roost_blanks_first(uri text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN starts_with(uri, '_') THEN ' ' || uri ELSE uri END;

-- Terms of equal value get equal keys, so that the next condition of ORDER BY decides.
CREATE OR REPLACE FUNCTION @schema@.roost_sort_key_of(v @schema@.roost_value) RETURNS @schema@.roost_order
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  key @schema@.roost_order;
BEGIN
  key.kind := CASE v.kind WHEN 'decimal' THEN 'integer' WHEN 'float' THEN 'integer' WHEN 'double' THEN 'integer'
    WHEN 'zoned date' THEN 'date' WHEN 'tagged string' THEN 'string' WHEN 'ill-formed' THEN 'other' ELSE v.kind END;
  key.number := CASE v.kind WHEN 'other' THEN @schema@.roost_temporal_order(v.text) ELSE v.number END;
  IF v.kind = 'string' THEN
    key.text := v.text;
    key.suffix := '';
  ELSIF key.number IS NULL THEN
    key.text := @schema@.roost_readable(v.text);
    key.suffix := @schema@.roost_suffix(v.text);
  END IF;
  RETURN key;
END $roost$;

CREATE OR REPLACE FUNCTION @schema@.roost_sort_key(term text) RETURNS @schema@.roost_order
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN @schema@.roost_sort_key_of(@schema@.roost_parse(term));
