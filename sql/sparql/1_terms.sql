-- Functions for the SQL that SPARQL queries become. They share these rules:
--  * A `term` is term text: an IRI, _:label, "lexical", "lexical"@tag or "lexical"^^<datatype>.
--  * NULL is SPARQL's error. No input makes them fail, and none has an EXCEPTION block, which a parallel
--    worker could not run.
--  * Those in LANGUAGE sql are not STRICT, which would stop the planner from inlining them.

-- Whether the extension is there with its forms of these functions. Only a superuser can make one in C.
CREATE OR REPLACE FUNCTION @schema@.roost_has_extension() RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE AS $roost$
BEGIN
  RETURN EXISTS (
    SELECT FROM pg_catalog.pg_proc WHERE proname = 'sparql_parse' AND pronamespace = to_regnamespace('roost')
      AND prolang = 13 AND has_schema_privilege(pronamespace, 'USAGE'));
END $roost$;

CREATE OR REPLACE FUNCTION @schema@.roost_literal(lexical text, datatype text, lang text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '"' || lexical || coalesce('"@' || lang, '"^^<' || datatype || '>', '"');

CREATE OR REPLACE FUNCTION @schema@.roost_is_literal(term text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN starts_with(term, '"');

CREATE OR REPLACE FUNCTION @schema@.roost_is_blank(term text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN starts_with(term, '_');

CREATE OR REPLACE FUNCTION @schema@.roost_is_iri(term text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN left(term, 1) NOT IN ('"', '_');

-- What follows a literal's last quote.
CREATE OR REPLACE FUNCTION @schema@.roost_suffix(term text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN starts_with(term, '"') THEN split_part(term, '"', -1) END;

CREATE OR REPLACE FUNCTION @schema@.roost_lexical(term text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN left(substr(term, 2), -1 - length(@schema@.roost_suffix(term)));

CREATE OR REPLACE FUNCTION @schema@.roost_readable(term text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(@schema@.roost_lexical(term), term);

CREATE OR REPLACE FUNCTION @schema@.roost_str(term text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE left(term, 1) WHEN '"' THEN @schema@.roost_lexical(term) WHEN '_' THEN NULL ELSE term END;

-- The text of a string with or without a language tag.
CREATE OR REPLACE FUNCTION @schema@.roost_string(term text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN right(term, 1) <> '>' THEN @schema@.roost_lexical(term) END;

CREATE OR REPLACE FUNCTION @schema@.roost_plain_string(term text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN right(term, 1) = '"' THEN left(substr(term, 2), -1) END;

-- The tag of a literal, '' if it has none.
CREATE OR REPLACE FUNCTION @schema@.roost_lang(term text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN right(term, 1) = '>' THEN '' ELSE substr(@schema@.roost_suffix(term), 2) END;

CREATE OR REPLACE FUNCTION @schema@.roost_language(term text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN nullif(@schema@.roost_lang(term), '');

CREATE OR REPLACE FUNCTION @schema@.roost_datatype(term text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE left(@schema@.roost_suffix(term), 1)
  WHEN '' THEN 'http://www.w3.org/2001/XMLSchema#string'
  WHEN '@' THEN 'http://www.w3.org/1999/02/22-rdf-syntax-ns#langString'
  WHEN '^' THEN left(substr(split_part(term, '"', -1), 4), -1)
END;

CREATE OR REPLACE FUNCTION @schema@.roost_xsd_literal(lexical text, name text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '"' || lexical || '"^^<http://www.w3.org/2001/XMLSchema#' || name || '>';

CREATE OR REPLACE FUNCTION @schema@.roost_strdt(lexical text, datatype text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN @schema@.roost_is_iri(datatype)
             AND datatype <> 'http://www.w3.org/1999/02/22-rdf-syntax-ns#langString'
  THEN @schema@.roost_literal(lexical, nullif(datatype, 'http://www.w3.org/2001/XMLSchema#string'), NULL) END;

CREATE OR REPLACE FUNCTION @schema@.roost_strlang(lexical text, tag text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN tag ~ '^[a-zA-Z]+(-[a-zA-Z0-9]+)*$'
  THEN @schema@.roost_literal(lexical, NULL, lower(tag COLLATE "C")) END;

-- RFC 3986, section 5.2, for a reference with no scheme.
CREATE OR REPLACE FUNCTION @schema@.roost_resolve(reference text, base text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  parts CONSTANT text := '(//[^/?#]*)?([^?#]*)(\?[^#]*)?(#.*)?$';
  b text[] := regexp_match(base, '^([^:]+:)' || parts);
  r text[] := regexp_match(reference, '^' || parts);
  path text := r[2];
  segment text;
  kept text[] := '{}';
BEGIN
  IF r[1] IS NULL AND path = '' THEN
    RETURN b[1] || concat(b[2], b[3], coalesce(r[3], b[4]), r[4]);
  ELSIF r[1] IS NULL AND NOT starts_with(path, '/') THEN
    path := CASE WHEN b[2] IS NOT NULL AND b[3] = '' THEN '/' ELSE regexp_replace(b[3], '[^/]*$', '') END || path;
  END IF;
  FOREACH segment IN ARRAY string_to_array(regexp_replace(path, '(^|/)(\.\.?)$', '\1\2/'), '/') LOOP
    IF segment = '..' THEN
      kept := CASE WHEN kept = '{""}' THEN kept ELSE kept[:cardinality(kept) - 1] END;
    ELSIF segment <> '.' THEN
      kept := kept || segment;
    END IF;
  END LOOP;
  RETURN b[1] || concat(coalesce(r[1], b[2]), array_to_string(kept, '/'), r[3], r[4]);
END $roost$;

CREATE OR REPLACE FUNCTION @schema@.roost_iri(term text, base text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  reference text := @schema@.roost_plain_string(term);
BEGIN
  RETURN CASE
    WHEN @schema@.roost_is_iri(term) THEN term
    WHEN reference ~ '[\u0001- <>"{}|^`\\\uFFFF]' THEN NULL
    WHEN reference ~ '^[a-zA-Z][a-zA-Z0-9+.-]*:' THEN reference
    ELSE @schema@.roost_resolve(reference, base)
  END;
END $roost$;

-- These two take 32 random hexadecimal digits.
CREATE OR REPLACE FUNCTION @schema@.roost_uuid(digits text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN overlay(overlay(digits PLACING '4' FROM 13) PLACING '8' FROM 17)::uuid::text;

CREATE OR REPLACE FUNCTION @schema@.roost_fraction(digits text) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ('x' || left(digits, 13))::bit(52)::bigint / 2::double precision ^ 52;

-- Steps through the index from one graph to the next, however many triples each has.
CREATE OR REPLACE FUNCTION @schema@.roost_named_graphs() RETURNS SETOF bigint
LANGUAGE sql STABLE PARALLEL SAFE AS $roost$
  WITH RECURSIVE graphs(id) AS (
    SELECT min(graph) FROM @schema@.overflow
    UNION ALL
    SELECT (SELECT min(graph) FROM @schema@.overflow WHERE graph > graphs.id) FROM graphs WHERE id IS NOT NULL
  )
  SELECT id FROM graphs WHERE id IS NOT NULL
$roost$;

CREATE OR REPLACE FUNCTION @schema@.roost_keep_first(first anyelement, next anyelement) RETURNS anyelement
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS 'BEGIN RETURN $1; END';

-- The first value that is not NULL.
CREATE OR REPLACE AGGREGATE @schema@.roost_first(anyelement) (
  SFUNC = @schema@.roost_keep_first, STYPE = anyelement, PARALLEL = SAFE);
