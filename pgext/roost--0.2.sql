-- Roost's extension. Every function runs with the rights of its caller.

CREATE SCHEMA roost;
GRANT USAGE ON SCHEMA roost TO public;

-- Bitmaps

CREATE TYPE roost.bitmap;

CREATE FUNCTION roost.bitmap_in(cstring) RETURNS roost.bitmap
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_bitmap_in';

CREATE FUNCTION roost.bitmap_out(roost.bitmap) RETURNS cstring
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_bitmap_out';

CREATE FUNCTION roost.bitmap_receive(internal) RETURNS roost.bitmap
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_bitmap_receive';

CREATE FUNCTION roost.bitmap_send(roost.bitmap) RETURNS bytea
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_bitmap_send';

CREATE TYPE roost.bitmap (
  INPUT = roost.bitmap_in, OUTPUT = roost.bitmap_out, RECEIVE = roost.bitmap_receive, SEND = roost.bitmap_send,
  STORAGE = extended);
COMMENT ON TYPE roost.bitmap IS 'A set of ids from 0 to 2^63 - 1, written {1,2,3}';

CREATE FUNCTION roost.bitmap_from_bytes(bytea) RETURNS roost.bitmap
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_bitmap_from_bytes';

CREATE FUNCTION roost.bitmap_from_array(bigint[]) RETURNS roost.bitmap
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_bitmap_from_array';

CREATE CAST (bytea AS roost.bitmap) WITH FUNCTION roost.bitmap_from_bytes;
CREATE CAST (roost.bitmap AS bytea) WITH FUNCTION roost.bitmap_send;
CREATE CAST (bigint[] AS roost.bitmap) WITH FUNCTION roost.bitmap_from_array;

CREATE FUNCTION roost.bitmap_and(roost.bitmap, roost.bitmap) RETURNS roost.bitmap
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_bitmap_and';

CREATE FUNCTION roost.bitmap_or(roost.bitmap, roost.bitmap) RETURNS roost.bitmap
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_bitmap_or';

CREATE FUNCTION roost.bitmap_and_not(roost.bitmap, roost.bitmap) RETURNS roost.bitmap
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_bitmap_and_not';

CREATE FUNCTION roost.bitmap_equals(roost.bitmap, roost.bitmap) RETURNS boolean
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_bitmap_equals';

CREATE FUNCTION roost.bitmap_differs(roost.bitmap, roost.bitmap) RETURNS boolean
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_bitmap_differs';

CREATE FUNCTION roost.contains(roost.bitmap, id bigint) RETURNS boolean
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_bitmap_contains';

CREATE FUNCTION roost.cardinality(roost.bitmap) RETURNS bigint
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_bitmap_cardinality';

CREATE OPERATOR pg_catalog.& (LEFTARG = roost.bitmap, RIGHTARG = roost.bitmap, FUNCTION = roost.bitmap_and);
CREATE OPERATOR pg_catalog.| (LEFTARG = roost.bitmap, RIGHTARG = roost.bitmap, FUNCTION = roost.bitmap_or);
CREATE OPERATOR pg_catalog.- (LEFTARG = roost.bitmap, RIGHTARG = roost.bitmap, FUNCTION = roost.bitmap_and_not);
CREATE OPERATOR pg_catalog.= (LEFTARG = roost.bitmap, RIGHTARG = roost.bitmap, FUNCTION = roost.bitmap_equals);
CREATE OPERATOR pg_catalog.<> (LEFTARG = roost.bitmap, RIGHTARG = roost.bitmap, FUNCTION = roost.bitmap_differs);
CREATE OPERATOR pg_catalog.@> (LEFTARG = roost.bitmap, RIGHTARG = bigint, FUNCTION = roost.contains);

CREATE FUNCTION roost.unnest_support(internal) RETURNS internal
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_bitmap_unnest_support';

CREATE FUNCTION roost.unnest(roost.bitmap) RETURNS SETOF bigint
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 100 SUPPORT roost.unnest_support
AS 'MODULE_PATHNAME', 'roost_bitmap_unnest';

CREATE FUNCTION roost.gather_id(internal, bigint) RETURNS internal
LANGUAGE c IMMUTABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_gather_id';

CREATE FUNCTION roost.gathered_ids(internal) RETURNS roost.bitmap
LANGUAGE c IMMUTABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_gathered_ids';

CREATE FUNCTION roost.gather_union(internal, roost.bitmap) RETURNS internal
LANGUAGE c IMMUTABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_gather_union';

CREATE FUNCTION roost.gather_intersection(internal, roost.bitmap) RETURNS internal
LANGUAGE c IMMUTABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_gather_intersection';

CREATE FUNCTION roost.gathered_bitmap(internal) RETURNS roost.bitmap
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_gathered_bitmap';

CREATE AGGREGATE roost.bitmap_agg(bigint) (
  SFUNC = roost.gather_id, STYPE = internal, SSPACE = 128, FINALFUNC = roost.gathered_ids, PARALLEL = SAFE);
CREATE AGGREGATE roost.union_agg(roost.bitmap) (
  SFUNC = roost.gather_union, STYPE = internal, FINALFUNC = roost.gathered_bitmap, PARALLEL = SAFE);
CREATE AGGREGATE roost.intersection_agg(roost.bitmap) (
  SFUNC = roost.gather_intersection, STYPE = internal, FINALFUNC = roost.gathered_bitmap, PARALLEL = SAFE);

CREATE FUNCTION roost.popcount_kernel() RETURNS text
LANGUAGE c STABLE PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_popcount_kernel';

-- Bitset indexes, as compiled queries read them. A value is term text.

CREATE FUNCTION roost.feature_key(predicate bigint, value text) RETURNS smallint
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_feature_key';

CREATE FUNCTION roost.feature(bitsets regclass, predicate bigint, value text) RETURNS roost.bitmap
LANGUAGE c STABLE STRICT PARALLEL RESTRICTED AS 'MODULE_PATHNAME', 'roost_feature';

-- NULL, not empty, if the feature has no bitmap.
CREATE FUNCTION roost.stored_feature(bitsets regclass, predicate bigint, value text) RETURNS roost.bitmap
LANGUAGE c STABLE STRICT PARALLEL RESTRICTED AS 'MODULE_PATHNAME', 'roost_stored_feature';

CREATE FUNCTION roost.value_counts(bitsets regclass, predicate bigint, among roost.bitmap)
RETURNS TABLE (value text, count bigint)
LANGUAGE c STABLE STRICT PARALLEL RESTRICTED AS 'MODULE_PATHNAME', 'roost_value_counts';

-- SPARQL

-- The SQL for a task: select, json, facets, members or search. `options` are pairs of a name and a value.
CREATE FUNCTION roost.compile(task text, store text, query text, VARIADIC options text[]) RETURNS text
LANGUAGE c STABLE STRICT PARALLEL RESTRICTED AS 'MODULE_PATHNAME', 'roost_call';

CREATE FUNCTION roost.options(name text, given text[]) RETURNS text[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ARRAY(SELECT pg_catalog.unnest(ARRAY[name, value]) FROM pg_catalog.unnest(given) AS value);

-- The schema of a store, ready to be read: the one named, else the first on the search path, else rdf.
CREATE FUNCTION roost.open_store(store text) RETURNS text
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

CREATE FUNCTION roost.sparql_to_sql(query text, asserted boolean DEFAULT FALSE, store text DEFAULT NULL)
RETURNS text LANGUAGE sql STABLE PARALLEL RESTRICTED
RETURN roost.compile('select', roost.open_store(store), query, 'asserted', asserted::text);
COMMENT ON FUNCTION roost.sparql_to_sql IS 'The SQL that a SPARQL query becomes';

CREATE FUNCTION roost.sparql(query text, asserted boolean DEFAULT FALSE, store text DEFAULT NULL)
RETURNS SETOF jsonb LANGUAGE c STABLE COST 100 SET jit = off SET enable_mergejoin = off SET extra_float_digits = 1
AS 'MODULE_PATHNAME', 'roost_call';
COMMENT ON FUNCTION roost.sparql IS 'Answers a SPARQL query, with a JSON object for each solution';

CREATE FUNCTION roost.facets(
  query text, properties text[] DEFAULT NULL, top bigint DEFAULT NULL, buckets text[] DEFAULT NULL,
  approximate boolean DEFAULT FALSE, store text DEFAULT NULL)
RETURNS TABLE (property text, value text, count bigint, term text, is_approximate boolean)
LANGUAGE plpgsql STABLE SET jit = off SET enable_mergejoin = off SET extra_float_digits = 1 AS $$
BEGIN
  IF query IS NULL THEN
    RETURN;
  END IF;
  RETURN QUERY EXECUTE roost.compile('facets', roost.open_store(store), query, VARIADIC
    ARRAY['limit', top::text, 'approximate', approximate::text] || roost.options('property', properties)
    || roost.options('bucket', buckets));
END $$;
COMMENT ON FUNCTION roost.facets IS 'The values of the resources in a query''s first variable, with their counts';

CREATE FUNCTION roost.bitset(class text, VARIADIC features text[] DEFAULT '{}') RETURNS roost.bitmap
LANGUAGE plpgsql STABLE SET jit = off AS $$
DECLARE
  members roost.bitmap;
BEGIN
  IF class IS NULL OR features IS NULL OR array_position(features, NULL) IS NOT NULL THEN
    RETURN NULL;
  END IF;
  EXECUTE roost.compile('members', roost.open_store(NULL), class, VARIADIC roost.options('feature', features))
    INTO members;
  RETURN members;
END $$;
COMMENT ON FUNCTION roost.bitset IS 'The members of a class that have all features, each a property and a value';

CREATE FUNCTION roost.bitset_ids(class text, VARIADIC features text[] DEFAULT '{}') RETURNS SETOF bigint
LANGUAGE sql STABLE BEGIN ATOMIC SELECT roost.unnest(roost.bitset(class, VARIADIC features)); END;

CREATE FUNCTION roost.bitset_count(class text, VARIADIC features text[] DEFAULT '{}') RETURNS bigint
LANGUAGE sql STABLE RETURN roost.cardinality(roost.bitset(class, VARIADIC features));

-- Text indexes, as their upkeep and compiled queries call them. A literal is term text.

CREATE FUNCTION roost.text_digest(literal text) RETURNS bigint
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_text_digest';

CREATE FUNCTION roost.text_is_near(word text, other text, edits integer) RETURNS boolean
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_text_is_near';

-- `literals` selects subject, predicate, named, literal and uri, with $1 for `parameter`. A row's kind is literal,
-- word or segment. A segment has its tag as `name`, its stemmer as `stem`, and its size as `place`.
CREATE FUNCTION roost.text_invert(literals text, parameter text, language text)
RETURNS TABLE (
  kind text, segment bigint, predicate bigint, named boolean, name text, stem text, place bigint, words bigint,
  subject bigint, digest bigint, checksum bigint, bytes bytea, positions bytea)
LANGUAGE c STABLE AS 'MODULE_PATHNAME', 'roost_call';

-- The living literals of these segments as new ones, one for each property and tag. The rows are as text_invert's.
CREATE FUNCTION roost.text_merge(segments regclass, postings regclass, ids bigint[])
RETURNS TABLE (
  kind text, segment bigint, predicate bigint, named boolean, name text, stem text, place bigint, words bigint,
  subject bigint, digest bigint, checksum bigint, bytes bytea, positions bytea)
LANGUAGE c STABLE STRICT AS 'MODULE_PATHNAME', 'roost_call';

CREATE FUNCTION roost.text_checksums(segments regclass, postings regclass)
RETURNS TABLE (segment bigint, place bigint, subject bigint, digest bigint, words bigint, checksum bigint, uri text)
LANGUAGE c STABLE STRICT AS 'MODULE_PATHNAME', 'roost_call';

CREATE FUNCTION roost.count_hits(internal) RETURNS internal
LANGUAGE c STABLE STRICT AS 'MODULE_PATHNAME', 'roost_count_hits';

CREATE FUNCTION roost.text_hits(
  segments regclass, postings regclass, search text, virtuoso boolean DEFAULT FALSE, predicates bigint[] DEFAULT NULL,
  excluded bigint[] DEFAULT '{}', named boolean DEFAULT FALSE, lang text DEFAULT NULL, top bigint DEFAULT NULL,
  threshold double precision DEFAULT NULL)
RETURNS TABLE (subject bigint, predicate bigint, digest bigint, score double precision, uri text)
LANGUAGE c STABLE PARALLEL RESTRICTED SUPPORT roost.count_hits AS 'MODULE_PATHNAME', 'roost_call';

CREATE FUNCTION roost.text_snippet(literal text, search text, virtuoso boolean, language text, style text) RETURNS text
LANGUAGE c STABLE STRICT PARALLEL SAFE COST 1000 AS 'MODULE_PATHNAME', 'roost_call';

-- Text search

CREATE FUNCTION roost.text_words(text text, language text DEFAULT '')
RETURNS TABLE (place bigint, word text, stem text)
LANGUAGE c STABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'roost_call';
COMMENT ON FUNCTION roost.text_words IS 'The words of a text, as a text index knows them';

CREATE FUNCTION roost.search_ids(
  search text, on_property text DEFAULT NULL, top bigint DEFAULT NULL, threshold double precision DEFAULT NULL,
  store text DEFAULT NULL)
RETURNS TABLE (id bigint, score double precision)
LANGUAGE plpgsql STABLE SUPPORT roost.count_hits SET jit = off AS $$
BEGIN
  IF search IS NOT NULL THEN
    RETURN QUERY EXECUTE format('SELECT id, score FROM (%s) hit', roost.compile('search', roost.open_store(store),
      search, 'property', on_property, 'top', top::text, 'threshold', threshold::text));
  END IF;
END $$;
COMMENT ON FUNCTION roost.search_ids IS 'The subject and the score of each literal that matches; it reads no text';

CREATE FUNCTION roost.search(
  search text, on_property text DEFAULT NULL, top bigint DEFAULT NULL, threshold double precision DEFAULT NULL,
  store text DEFAULT NULL, highlight text DEFAULT NULL)
RETURNS TABLE (id bigint, property text, score double precision, literal text)
LANGUAGE plpgsql STABLE SUPPORT roost.count_hits SET jit = off AS $$
BEGIN
  IF search IS NOT NULL THEN
    RETURN QUERY EXECUTE roost.compile('search', roost.open_store(store), search, 'property', on_property,
      'top', top::text, 'threshold', threshold::text, 'highlight', highlight) || ' ORDER BY score DESC, id';
  END IF;
END $$;
COMMENT ON FUNCTION roost.search IS 'The literals that match a search, the best first, or snippets of them';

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
