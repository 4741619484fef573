-- The types and the collation of the functions in sql/sparql/.

-- The fields in the literal's own time zone, and seconds since 2000, for which no zone counts as UTC.
CREATE TYPE @schema@.roost_moment AS (
  year integer, month integer, day integer, hour integer, minute integer, second numeric,
  zone text, zone_minutes integer, instant numeric
);

-- In the order of ORDER BY, and the numbers in that of promotion.
CREATE TYPE @schema@.roost_kind AS ENUM (
  'blank', 'iri', 'integer', 'decimal', 'float', 'double', 'boolean', 'dateTime', 'date', 'zoned date',
  'string', 'tagged string', 'ill-formed', 'other'
);
COMMENT ON TYPE @schema@.roost_kind IS 'ill-formed is only for the numeric datatypes and xsd:boolean';

-- `number` is a number, 0 or 1 for a boolean, or an instant. `text` is that of a string, or else the term.
CREATE TYPE @schema@.roost_value AS (
  kind @schema@.roost_kind, number numeric, floating double precision, text text
);

CREATE TYPE @schema@.roost_order AS (
  kind @schema@.roost_kind, number numeric, text text COLLATE "C", suffix text COLLATE "C"
);

CREATE TYPE @schema@.roost_total AS (kind @schema@.roost_kind, sum numeric, count bigint);

-- Unicode's rules of case, whatever the database's locale. A server with neither ICU nor a UTF-8 locale
-- knows the case of ASCII letters only.
DO $roost$
BEGIN
  EXECUTE 'CREATE COLLATION @schema@.roost_unicode FROM pg_catalog.' || quote_ident((
    SELECT collname FROM pg_collation
    WHERE collnamespace = 'pg_catalog'::regnamespace AND collencoding IN (-1, pg_char_to_encoding('UTF8'))
    ORDER BY array_position('{und-x-icu,pg_c_utf8,C.utf8,C.UTF-8,en_US.utf8,C}', collname::text)
    LIMIT 1));
END $roost$;
