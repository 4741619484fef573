-- Takes the extension from 0.1 to what roost--0.2.sql makes. The version also says that the library reads stores
-- of format 2.

CREATE OR REPLACE FUNCTION roost.open_store(store text) RETURNS text
LANGUAGE plpgsql STABLE PARALLEL RESTRICTED AS $$
BEGIN
  store := coalesce(store, (SELECT nspname::text FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n
                            ON n.oid = relnamespace WHERE c.oid = to_regclass('roost_store')), 'rdf');
  IF to_regclass(format('%I.roost_store', store)) IS NULL THEN
    RAISE EXCEPTION 'there is no Roost store in schema "%"', store USING ERRCODE = 'undefined_table',
      HINT = 'Run "roost load" first, put its schema on the search_path, or pass store => ''NAME''.';
  END IF;
  EXECUTE format('SELECT FROM %I.roost_store', store);  -- waits for a change of layout, and then holds off others
  -- "roost schema --apply" changes columns that an older snapshot would misread, and builds this index anew.
  IF EXISTS (SELECT FROM pg_catalog.pg_index WHERE indrelid = to_regclass(format('%I.map', store))
             AND indisunique AND pg_relation_filenode(indexrelid) IS NULL) THEN
    RAISE EXCEPTION 'the store has been rewritten since this snapshot began' USING
      ERRCODE = 'serialization_failure', HINT = 'Repeat the transaction.';
  END IF;
  RETURN store;
END $$;

-- The living literals of these segments as new ones, one for each property and tag. The rows are as text_invert's.
CREATE FUNCTION roost.text_merge(segments regclass, postings regclass, ids bigint[])
RETURNS TABLE (
  kind text, segment bigint, predicate bigint, named boolean, name text, stem text, place bigint, words bigint,
  subject bigint, digest bigint, checksum bigint, bytes bytea, positions bytea)
LANGUAGE c STABLE STRICT AS 'MODULE_PATHNAME', 'roost_call';

CREATE OR REPLACE FUNCTION roost.sparql(query text, asserted boolean DEFAULT FALSE, store text DEFAULT NULL)
RETURNS SETOF jsonb LANGUAGE c STABLE COST 100 SET jit = off SET enable_mergejoin = off SET extra_float_digits = 1
AS 'MODULE_PATHNAME', 'roost_call';

-- The compiler calls these in the place of a store's functions of the same names, which give the same answers.

CREATE FUNCTION roost.sparql_parse(term text, row_type anyelement) RETURNS anyelement
LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10 AS 'MODULE_PATHNAME', 'roost_sparql_parse';

CREATE FUNCTION roost.sparql_compare(a text, b text) RETURNS integer
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 AS 'MODULE_PATHNAME', 'roost_sparql_compare';

CREATE FUNCTION roost.sparql_equal(a text, b text) RETURNS boolean
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 AS 'MODULE_PATHNAME', 'roost_sparql_equal';

CREATE FUNCTION roost.sparql_truth(term text) RETURNS boolean
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_sparql_truth';

CREATE FUNCTION roost.sparql_lexical(term text) RETURNS text
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_sparql_lexical';

CREATE FUNCTION roost.sparql_read_floating(string text) RETURNS double precision
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 AS 'MODULE_PATHNAME', 'roost_sparql_read_floating';

CREATE FUNCTION roost.sparql_double(n numeric) RETURNS double precision
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_sparql_double';

CREATE FUNCTION roost.sparql_double(n bigint) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN n::double precision;

CREATE FUNCTION roost.sparql_double(n integer) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN n::double precision;

CREATE FUNCTION roost.sparql_float(x double precision) RETURNS double precision
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_sparql_float';

CREATE FUNCTION roost.sparql_floating(a double precision, operator text, b double precision) RETURNS double precision
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_sparql_floating';

CREATE FUNCTION roost.sparql_length(string text) RETURNS bigint
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_sparql_length';

CREATE FUNCTION roost.sparql_contains(string text, part text) RETURNS boolean
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 AS 'MODULE_PATHNAME', 'roost_sparql_contains';

CREATE FUNCTION roost.sparql_ends_with(string text, part text) RETURNS boolean
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_sparql_ends_with';

CREATE FUNCTION roost.sparql_before(string text, part text) RETURNS text
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_sparql_before';

CREATE FUNCTION roost.sparql_after(string text, part text) RETURNS text
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_sparql_after';

CREATE FUNCTION roost.sparql_match(string text, regex text) RETURNS boolean
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 AS 'MODULE_PATHNAME', 'roost_sparql_match';

CREATE FUNCTION roost.sparql_replace(string text, regex text, template text) RETURNS text
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 AS 'MODULE_PATHNAME', 'roost_sparql_replace';

CREATE FUNCTION roost.sparql_compare_floating(a double precision, b double precision) RETURNS integer
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_sparql_compare_floating';

CREATE FUNCTION roost.sparql_date_field(field text, day date) RETURNS bigint
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_sparql_date_field';
