--
-- PostgreSQL database dump
--


-- Dumped from database version 15.20 (Debian 15.20-0+deb12u1)
-- Dumped by pg_dump version 15.20 (Debian 15.20-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: rdf; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA rdf;


--
-- Name: sales; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA sales;


--
-- Name: roost_unicode; Type: COLLATION; Schema: rdf; Owner: -
--

CREATE COLLATION rdf.roost_unicode (provider = icu, locale = 'und');


--
-- Name: roost_unicode; Type: COLLATION; Schema: sales; Owner: -
--

CREATE COLLATION sales.roost_unicode (provider = icu, locale = 'und');


--
-- Name: roost_kind; Type: TYPE; Schema: rdf; Owner: -
--

CREATE TYPE rdf.roost_kind AS ENUM (
    'blank',
    'iri',
    'integer',
    'decimal',
    'float',
    'double',
    'boolean',
    'dateTime',
    'date',
    'zoned date',
    'string',
    'tagged string',
    'ill-formed',
    'other'
);


--
-- Name: TYPE roost_kind; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TYPE rdf.roost_kind IS 'ill-formed is only for the numeric datatypes and xsd:boolean';


--
-- Name: roost_moment; Type: TYPE; Schema: rdf; Owner: -
--

CREATE TYPE rdf.roost_moment AS (
	year integer,
	month integer,
	day integer,
	hour integer,
	minute integer,
	second numeric,
	zone text,
	zone_minutes integer,
	instant numeric
);


--
-- Name: roost_order; Type: TYPE; Schema: rdf; Owner: -
--

CREATE TYPE rdf.roost_order AS (
	kind rdf.roost_kind,
	number numeric,
	text text COLLATE pg_catalog."C",
	suffix text COLLATE pg_catalog."C"
);


--
-- Name: roost_total; Type: TYPE; Schema: rdf; Owner: -
--

CREATE TYPE rdf.roost_total AS (
	kind rdf.roost_kind,
	sum numeric,
	count bigint
);


--
-- Name: roost_value; Type: TYPE; Schema: rdf; Owner: -
--

CREATE TYPE rdf.roost_value AS (
	kind rdf.roost_kind,
	number numeric,
	floating double precision,
	text text
);


--
-- Name: roost_kind; Type: TYPE; Schema: sales; Owner: -
--

CREATE TYPE sales.roost_kind AS ENUM (
    'blank',
    'iri',
    'integer',
    'decimal',
    'float',
    'double',
    'boolean',
    'dateTime',
    'date',
    'zoned date',
    'string',
    'tagged string',
    'ill-formed',
    'other'
);


--
-- Name: TYPE roost_kind; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TYPE sales.roost_kind IS 'ill-formed is only for the numeric datatypes and xsd:boolean';


--
-- Name: roost_moment; Type: TYPE; Schema: sales; Owner: -
--

CREATE TYPE sales.roost_moment AS (
	year integer,
	month integer,
	day integer,
	hour integer,
	minute integer,
	second numeric,
	zone text,
	zone_minutes integer,
	instant numeric
);


--
-- Name: roost_order; Type: TYPE; Schema: sales; Owner: -
--

CREATE TYPE sales.roost_order AS (
	kind sales.roost_kind,
	number numeric,
	text text COLLATE pg_catalog."C",
	suffix text COLLATE pg_catalog."C"
);


--
-- Name: roost_total; Type: TYPE; Schema: sales; Owner: -
--

CREATE TYPE sales.roost_total AS (
	kind sales.roost_kind,
	sum numeric,
	count bigint
);


--
-- Name: roost_value; Type: TYPE; Schema: sales; Owner: -
--

CREATE TYPE sales.roost_value AS (
	kind sales.roost_kind,
	number numeric,
	floating double precision,
	text text
);


--
-- Name: all_text$refresh(bigint[], bigint[]); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf."all_text$refresh"(ids bigint[], vias bigint[]) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET jit TO 'off'
    SET extra_float_digits TO '1'
    SET enable_mergejoin TO 'off'
    AS $_$BEGIN
IF ids IS NULL THEN
EXECUTE 'DELETE FROM rdf."all_text$postings"';
EXECUTE 'DELETE FROM rdf."all_text$segments"';
EXECUTE 'DELETE FROM rdf."all_text$literals"';
EXECUTE 'WITH made AS MATERIALIZED (SELECT * FROM roost.text_invert(''SELECT *, (SELECT uri FROM rdf.map WHERE id = l.subject) FROM (
SELECT * FROM (
SELECT fact.s, fact.p, false, fact.o_term FROM (
SELECT triple.s, triple.p, triple.o, triple.o_term
FROM (
SELECT o.id AS o, NULL::text AS o_term, 1::bigint /* rdf:type */ AS p, s.id AS s
FROM rdf.thing AS s
JOIN (
VALUES (0, 5::bigint, ''''http://example.org/library#Novelist''''),
       (0, 6::bigint, ''''http://example.org/library#Person''''),
       (1, 6::bigint, ''''http://example.org/library#Person''''),
       (1, 7::bigint, ''''http://example.org/library#Poet''''),
       (2, 5::bigint, ''''http://example.org/library#Novelist''''),
       (2, 6::bigint, ''''http://example.org/library#Person''''),
       (2, 7::bigint, ''''http://example.org/library#Poet''''),
       (3, 3::bigint, ''''http://example.org/library#Book''''),
       (3, 4::bigint, ''''http://example.org/library#Novel''''),
       (4, 3::bigint, ''''http://example.org/library#Book''''),
       (4, 8::bigint, ''''http://example.org/library#PoetryCollection''''),
       (5, 6::bigint, ''''http://example.org/library#Person'''')
) AS o(type_set, id, uri) ON o.type_set = s.type_set
UNION ALL
SELECT author.value, NULL::text, 9::bigint /* author */, author.id
FROM rdf.author AS author
UNION ALL
SELECT NULL::bigint, cell.object, cell.predicate, s_2.id
FROM rdf.book AS s_2
JOIN LATERAL (
VALUES (11::bigint /* first_published */, s_2.first_published IS NOT NULL, rdf.roost_literal(s_2.first_published::text, ''''http://www.w3.org/2001/XMLSchema#integer'''', NULL::text)),
       (13::bigint /* title */, s_2.title IS NOT NULL, rdf.roost_literal(s_2.title, NULL::text, s_2.title_lang))
) AS cell(predicate, present, object) ON cell.present
UNION ALL
SELECT NULL::bigint, cell_2.object, cell_2.predicate, s_3.id
FROM rdf.person AS s_3
JOIN LATERAL (
VALUES (10::bigint /* born */, s_3.born IS NOT NULL, rdf.roost_literal(to_char(s_3.born::timestamp, ''''YYYY-MM-DD''''), ''''http://www.w3.org/2001/XMLSchema#date'''', NULL::text)),
       (12::bigint /* name */, s_3.name IS NOT NULL, rdf.roost_literal(s_3.name, NULL::text, NULL::text))
) AS cell_2(predicate, present, object) ON cell_2.present
UNION ALL
SELECT overflow.object,
       rdf.roost_literal(overflow.lexical, overflow.datatype, overflow.lang),
       overflow.predicate,
       overflow.subject
FROM rdf.overflow AS overflow
WHERE overflow.graph IS NULL
) AS triple
) AS fact
UNION ALL
SELECT DISTINCT subject, predicate, true, rdf.roost_literal(lexical, datatype, lang) FROM rdf.overflow WHERE graph IS NOT NULL AND object IS NULL
) stored(subject, predicate, named, literal) WHERE literal IS NOT NULL
) l'', NULL, '''')),
words AS (INSERT INTO rdf."all_text$postings" SELECT segment, name, stem, bytes, positions FROM made WHERE kind = ''word''),
segments AS (
INSERT INTO rdf."all_text$segments" SELECT segment, predicate, place, words, named, name, stem, ''{}'', bytes FROM made
WHERE kind = ''segment''
)
INSERT INTO rdf."all_text$literals" SELECT subject, predicate, digest, checksum, segment, place, words, named FROM made
WHERE kind = ''literal''';
EXECUTE 'ANALYZE rdf."all_text$postings" (segment, word, stem), rdf."all_text$literals", rdf."all_text$segments" (id)';
RETURN;
END IF;
ids := ARRAY(SELECT DISTINCT id FROM unnest(ids, vias) t(id, via) WHERE via IN (0));
EXECUTE 'WITH sized AS (
SELECT id, living < cardinality(dead) AS hollow, words + living AS size,
  count(*) OVER (PARTITION BY predicate, named, tag, floor(log(8, words + living + 1))) AS peers FROM rdf."all_text$segments"
),
doomed AS (
DELETE FROM rdf."all_text$segments" WHERE id IN (SELECT id FROM sized WHERE hollow OR (peers >= 8 AND size < 2000000 / 8)) RETURNING id
),
words AS (DELETE FROM rdf."all_text$postings" WHERE segment = ANY (ARRAY(TABLE doomed))),
freed AS (DELETE FROM rdf."all_text$literals" WHERE segment = ANY (ARRAY(TABLE doomed)) RETURNING subject)
SELECT ARRAY(TABLE freed UNION SELECT unnest($1))' INTO ids USING ids;
EXECUTE 'WITH now AS MATERIALIZED (SELECT subject, predicate, named, digest FROM (
SELECT *, roost.text_digest(literal) AS digest FROM (
SELECT * FROM (
SELECT fact.s, fact.p, false, fact.o_term FROM (
SELECT supplied.id AS s, triple.p, triple.o, triple.o_term
FROM (
SELECT id FROM unnest($1::bigint[]) AS id
) AS supplied
CROSS JOIN LATERAL (
SELECT o.id AS o, NULL::text AS o_term, 1::bigint /* rdf:type */ AS p
FROM rdf.thing AS s
JOIN (
VALUES (0, 5::bigint, ''http://example.org/library#Novelist''),
       (0, 6::bigint, ''http://example.org/library#Person''),
       (1, 6::bigint, ''http://example.org/library#Person''),
       (1, 7::bigint, ''http://example.org/library#Poet''),
       (2, 5::bigint, ''http://example.org/library#Novelist''),
       (2, 6::bigint, ''http://example.org/library#Person''),
       (2, 7::bigint, ''http://example.org/library#Poet''),
       (3, 3::bigint, ''http://example.org/library#Book''),
       (3, 4::bigint, ''http://example.org/library#Novel''),
       (4, 3::bigint, ''http://example.org/library#Book''),
       (4, 8::bigint, ''http://example.org/library#PoetryCollection''),
       (5, 6::bigint, ''http://example.org/library#Person'')
) AS o(type_set, id, uri) ON o.type_set = s.type_set
WHERE s.id = supplied.id
  AND s.tableoid IN (''rdf.novel''::regclass, ''rdf.person''::regclass, ''rdf.novelist''::regclass, ''rdf.poet''::regclass, ''rdf.poetry_collection''::regclass, ''rdf.novelist__poet''::regclass)
UNION ALL
SELECT author.value, NULL::text, 9::bigint /* author */
FROM rdf.author AS author
WHERE author.id = supplied.id
UNION ALL
SELECT NULL::bigint, cell.object, cell.predicate
FROM rdf.book AS s_2
JOIN LATERAL (
VALUES (11::bigint /* first_published */, s_2.first_published IS NOT NULL, rdf.roost_literal(s_2.first_published::text, ''http://www.w3.org/2001/XMLSchema#integer'', NULL::text)),
       (13::bigint /* title */, s_2.title IS NOT NULL, rdf.roost_literal(s_2.title, NULL::text, s_2.title_lang))
) AS cell(predicate, present, object) ON cell.present
WHERE s_2.tableoid IN (''rdf.novel''::regclass, ''rdf.poetry_collection''::regclass) AND s_2.id = supplied.id
UNION ALL
SELECT NULL::bigint, cell_2.object, cell_2.predicate
FROM rdf.person AS s_3
JOIN LATERAL (
VALUES (10::bigint /* born */, s_3.born IS NOT NULL, rdf.roost_literal(to_char(s_3.born::timestamp, ''YYYY-MM-DD''), ''http://www.w3.org/2001/XMLSchema#date'', NULL::text)),
       (12::bigint /* name */, s_3.name IS NOT NULL, rdf.roost_literal(s_3.name, NULL::text, NULL::text))
) AS cell_2(predicate, present, object) ON cell_2.present
WHERE s_3.id = supplied.id
UNION ALL
SELECT overflow.object,
       rdf.roost_literal(overflow.lexical, overflow.datatype, overflow.lang),
       overflow.predicate
FROM rdf.overflow AS overflow
WHERE overflow.subject = supplied.id AND overflow.graph IS NULL
) AS triple
) AS fact
UNION ALL
SELECT DISTINCT subject, predicate, true, rdf.roost_literal(lexical, datatype, lang) FROM rdf.overflow WHERE graph IS NOT NULL AND object IS NULL AND subject = ANY ($1::bigint[])
) stored(subject, predicate, named, literal) WHERE literal IS NOT NULL
) l
) l),
gone AS (
DELETE FROM rdf."all_text$literals" listed WHERE subject = ANY ($1) AND NOT EXISTS (SELECT FROM now WHERE (listed.subject, listed.predicate, listed.named, listed.digest) = (now.subject, now.predicate, now.named, now.digest))
RETURNING segment, place, words
)
UPDATE rdf."all_text$segments" s SET dead = dead || g.places, living = living - cardinality(g.places), words = s.words - g.words
FROM (SELECT segment, array_agg(place) AS places, sum(words) AS words FROM gone GROUP BY segment) g
WHERE s.id = g.segment' USING ids;
EXECUTE 'WITH made AS MATERIALIZED (SELECT * FROM roost.text_invert(''SELECT *, (SELECT uri FROM rdf.map WHERE id = l.subject) FROM (
SELECT DISTINCT ON (subject, predicate, named, digest) subject, predicate, named, literal FROM (
SELECT *, roost.text_digest(literal) AS digest FROM (
SELECT * FROM (
SELECT fact.s, fact.p, false, fact.o_term FROM (
SELECT supplied.id AS s, triple.p, triple.o, triple.o_term
FROM (
SELECT id FROM unnest($1::bigint[]) AS id
) AS supplied
CROSS JOIN LATERAL (
SELECT o.id AS o, NULL::text AS o_term, 1::bigint /* rdf:type */ AS p
FROM rdf.thing AS s
JOIN (
VALUES (0, 5::bigint, ''''http://example.org/library#Novelist''''),
       (0, 6::bigint, ''''http://example.org/library#Person''''),
       (1, 6::bigint, ''''http://example.org/library#Person''''),
       (1, 7::bigint, ''''http://example.org/library#Poet''''),
       (2, 5::bigint, ''''http://example.org/library#Novelist''''),
       (2, 6::bigint, ''''http://example.org/library#Person''''),
       (2, 7::bigint, ''''http://example.org/library#Poet''''),
       (3, 3::bigint, ''''http://example.org/library#Book''''),
       (3, 4::bigint, ''''http://example.org/library#Novel''''),
       (4, 3::bigint, ''''http://example.org/library#Book''''),
       (4, 8::bigint, ''''http://example.org/library#PoetryCollection''''),
       (5, 6::bigint, ''''http://example.org/library#Person'''')
) AS o(type_set, id, uri) ON o.type_set = s.type_set
WHERE s.id = supplied.id
  AND s.tableoid IN (''''rdf.novel''''::regclass, ''''rdf.person''''::regclass, ''''rdf.novelist''''::regclass, ''''rdf.poet''''::regclass, ''''rdf.poetry_collection''''::regclass, ''''rdf.novelist__poet''''::regclass)
UNION ALL
SELECT author.value, NULL::text, 9::bigint /* author */
FROM rdf.author AS author
WHERE author.id = supplied.id
UNION ALL
SELECT NULL::bigint, cell.object, cell.predicate
FROM rdf.book AS s_2
JOIN LATERAL (
VALUES (11::bigint /* first_published */, s_2.first_published IS NOT NULL, rdf.roost_literal(s_2.first_published::text, ''''http://www.w3.org/2001/XMLSchema#integer'''', NULL::text)),
       (13::bigint /* title */, s_2.title IS NOT NULL, rdf.roost_literal(s_2.title, NULL::text, s_2.title_lang))
) AS cell(predicate, present, object) ON cell.present
WHERE s_2.tableoid IN (''''rdf.novel''''::regclass, ''''rdf.poetry_collection''''::regclass) AND s_2.id = supplied.id
UNION ALL
SELECT NULL::bigint, cell_2.object, cell_2.predicate
FROM rdf.person AS s_3
JOIN LATERAL (
VALUES (10::bigint /* born */, s_3.born IS NOT NULL, rdf.roost_literal(to_char(s_3.born::timestamp, ''''YYYY-MM-DD''''), ''''http://www.w3.org/2001/XMLSchema#date'''', NULL::text)),
       (12::bigint /* name */, s_3.name IS NOT NULL, rdf.roost_literal(s_3.name, NULL::text, NULL::text))
) AS cell_2(predicate, present, object) ON cell_2.present
WHERE s_3.id = supplied.id
UNION ALL
SELECT overflow.object,
       rdf.roost_literal(overflow.lexical, overflow.datatype, overflow.lang),
       overflow.predicate
FROM rdf.overflow AS overflow
WHERE overflow.subject = supplied.id AND overflow.graph IS NULL
) AS triple
) AS fact
UNION ALL
SELECT DISTINCT subject, predicate, true, rdf.roost_literal(lexical, datatype, lang) FROM rdf.overflow WHERE graph IS NOT NULL AND object IS NULL AND subject = ANY ($1::bigint[])
) stored(subject, predicate, named, literal) WHERE literal IS NOT NULL
) l OFFSET 0
) now
WHERE NOT EXISTS (SELECT FROM rdf."all_text$literals" listed WHERE (listed.subject, listed.predicate, listed.named, listed.digest) = (now.subject, now.predicate, now.named, now.digest) OFFSET 0)
) l'', $1::text, '''')),
words AS (INSERT INTO rdf."all_text$postings" SELECT segment, name, stem, bytes, positions FROM made WHERE kind = ''word''),
segments AS (
INSERT INTO rdf."all_text$segments" SELECT segment, predicate, place, words, named, name, stem, ''{}'', bytes FROM made
WHERE kind = ''segment''
)
INSERT INTO rdf."all_text$literals" SELECT subject, predicate, digest, checksum, segment, place, words, named FROM made
WHERE kind = ''literal''' USING ids;
END$_$;


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: map; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.map (
    uri text NOT NULL,
    id bigint NOT NULL,
    ct regclass
);


--
-- Name: TABLE map; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.map IS 'Every IRI and blank node (_:label), with its id and its class table';


--
-- Name: COLUMN map.ct; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.map.ct IS 'The table that holds its row; NULL if it is never a subject';


--
-- Name: id_of(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.id_of(uri text) RETURNS bigint
    LANGUAGE sql STABLE STRICT PARALLEL SAFE
    RETURN (SELECT m.id FROM rdf.map m WHERE (m.uri = id_of.uri));


--
-- Name: FUNCTION id_of(uri text); Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON FUNCTION rdf.id_of(uri text) IS 'The id of an IRI, by index';


--
-- Name: roost_class; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.roost_class (
    number integer NOT NULL,
    iri text NOT NULL,
    id bigint NOT NULL,
    label text NOT NULL,
    name text NOT NULL,
    representative integer NOT NULL,
    parents integer[] NOT NULL,
    table_number integer
);


--
-- Name: TABLE roost_class; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.roost_class IS 'Roost catalog: classes';


--
-- Name: roost_type_set; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.roost_type_set (
    number integer NOT NULL,
    asserted integer[] NOT NULL,
    deduced integer[] NOT NULL,
    inferred integer[] NOT NULL,
    table_number integer NOT NULL
);


--
-- Name: TABLE roost_type_set; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.roost_type_set IS 'Roost catalog: the classes behind each value of thing.type_set';


--
-- Name: thing; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.thing (
    id bigint NOT NULL,
    uri text NOT NULL,
    type_set integer NOT NULL,
    CONSTRAINT "thing$own" CHECK ((tableoid = ('rdf.thing'::regclass)::oid)) NO INHERIT
);


--
-- Name: TABLE thing; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.thing IS 'http://www.w3.org/2002/07/owl#Thing';


--
-- Name: COLUMN thing.id; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.thing.id IS 'The resource''s number, as in map';


--
-- Name: COLUMN thing.uri; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.thing.uri IS 'The resource''s IRI, or _:label for a blank node';


--
-- Name: COLUMN thing.type_set; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.thing.type_set IS 'Its exact classes, in roost_type_set';


--
-- Name: instances_of(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.instances_of(class_name text) RETURNS TABLE(id bigint, uri text)
    LANGUAGE sql STABLE PARALLEL SAFE
    BEGIN ATOMIC
 WITH RECURSIVE below(number) AS (
          SELECT c.representative
            FROM rdf.roost_class c
           WHERE ((instances_of.class_name = c.name) OR (instances_of.class_name = c.iri))
         UNION
          SELECT c.number
            FROM (rdf.roost_class c
              JOIN below b ON ((b.number = ANY ((c.parents || c.representative)))))
         )
  SELECT t.id,
     t.uri
    FROM rdf.thing t
   WHERE (t.type_set IN ( SELECT s.number
            FROM rdf.roost_type_set s
           WHERE ((((s.asserted || s.deduced) || s.inferred) || 0) && ARRAY( SELECT below.number
                    FROM below))));
END;


--
-- Name: FUNCTION instances_of(class_name text); Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON FUNCTION rdf.instances_of(class_name text) IS 'Every instance of a class, given by table name or IRI, also past the cap on combination tables';


--
-- Name: roost_add_to_total(rdf.roost_total, rdf.roost_value); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_add_to_total(total rdf.roost_total, v rdf.roost_value) RETURNS rdf.roost_total
    LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
    AS $$
BEGIN
  total.kind := greatest(total.kind, v.kind);
  total.sum := total.sum + CASE WHEN v.kind <= 'double' THEN v.number END;
  total.count := total.count + 1;
  RETURN total;
END $$;


--
-- Name: roost_after(text, text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_after(string text, part text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE strpos(string, part) WHEN 0 THEN ''::text ELSE substr(string, (strpos(string, part) + length(part))) END;


--
-- Name: roost_all_but(int4multirange); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_all_but(characters int4multirange) RETURNS int4multirange
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ('{[0,1114112)}'::int4multirange - characters);


--
-- Name: roost_arithmetic_on_values(rdf.roost_value, text, rdf.roost_value); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_arithmetic_on_values(a rdf.roost_value, operator text, b rdf.roost_value) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  kind rdf.roost_kind := greatest(a.kind, b.kind);
BEGIN
  IF least(a.kind, b.kind) < 'integer' OR kind > 'double' THEN
    RETURN NULL;
  ELSIF kind >= 'float' THEN
    RETURN rdf.roost_floating_term(
      rdf.roost_floating(rdf.roost_promoted(a, kind), operator, rdf.roost_promoted(b, kind)), kind);
  ELSIF operator = '/' THEN
    RETURN rdf.roost_exact_term(rdf.roost_quotient(a.number, b.number), 'decimal');
  END IF;
  RETURN rdf.roost_exact_term(CASE operator WHEN '+' THEN a.number + b.number
    WHEN '-' THEN a.number - b.number ELSE a.number * b.number END, kind);
END $$;


--
-- Name: roost_parse(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_parse(term text) RETURNS rdf.roost_value
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $_$
DECLARE
  name text := rdf.roost_xsd_name(term);
  lexical text := rdf.roost_lexical(term);
  v rdf.roost_value;
  m rdf.roost_moment;
BEGIN
  v.kind := 'ill-formed';
  v.text := term;
  IF lexical IS NULL THEN
    v.kind := CASE WHEN starts_with(term, '_') THEN 'blank'::rdf.roost_kind ELSE 'iri' END;
  ELSIF right(term, 1) = '"' THEN
    v.kind := 'string';
    v.text := lexical;
  ELSIF right(term, 1) <> '>' THEN
    v.kind := 'tagged string';
  ELSIF length(lexical) > 2002 THEN
    v.kind := 'other';
  ELSIF rdf.roost_integer_range(name) IS NOT NULL THEN
    IF lexical ~ '^[+-]?[0-9]+$' AND lexical::numeric <@ rdf.roost_integer_range(name) THEN
      v.kind := 'integer';
      v.number := lexical;
    END IF;
  ELSIF name = 'decimal' THEN
    IF lexical ~ '^[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)$' THEN
      v.kind := 'decimal';
      v.number := lexical;
    END IF;
  ELSIF name IN ('double', 'float') THEN
    IF lexical ~ '^([+-]?(([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?|INF)|NaN)$' THEN
      v.kind := name;
      v.floating := rdf.roost_read_double(lexical);
      IF name = 'float' THEN
        v.floating := rdf.roost_float(v.floating);
      END IF;
      v.number := v.floating::text;
    END IF;
  ELSIF name = 'boolean' THEN
    IF lexical IN ('true', 'false', '1', '0') THEN
      v.kind := 'boolean';
      v.number := lexical::boolean::integer;
    END IF;
  ELSE
    m := rdf.roost_read_moment(lexical, name);
    v.kind := CASE WHEN m.instant IS NULL THEN 'other'::rdf.roost_kind WHEN name <> 'date' THEN 'dateTime'
                   WHEN m.zone = '' THEN 'date' ELSE 'zoned date' END;
    v.number := m.instant;
  END IF;
  RETURN v;
END $_$;


--
-- Name: roost_arithmetic(text, text, text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_arithmetic(a text, operator text, b text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN rdf.roost_arithmetic_on_values(rdf.roost_parse(a), operator, rdf.roost_parse(b));


--
-- Name: roost_double(numeric); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_double(n numeric) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (abs(n) > '179769313486231580000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000'::numeric) THEN ((sign(n))::double precision * 'Infinity'::double precision) WHEN (abs(n) < 0.0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000024703282292062328) THEN ((sign(n))::double precision * (0)::double precision) ELSE (n)::double precision END;


--
-- Name: roost_float(double precision); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_float(x double precision) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (abs(x) >= ('340282356779733660000000000000000000000'::numeric)::double precision) THEN (x * 'Infinity'::double precision) WHEN (abs(x) <= (0.0000000000000000000000000000000000000000000007006492321624085)::double precision) THEN (x * (0)::double precision) ELSE ((x)::real)::double precision END;


--
-- Name: roost_promoted(rdf.roost_value, rdf.roost_kind); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_promoted(v rdf.roost_value, kind rdf.roost_kind) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN ((v).kind <> ALL (ARRAY['integer'::rdf.roost_kind, 'decimal'::rdf.roost_kind])) THEN (v).floating WHEN (kind = 'float'::rdf.roost_kind) THEN rdf.roost_float(rdf.roost_double((v).number)) ELSE rdf.roost_double((v).number) END;


--
-- Name: roost_as_double(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_as_double(term text) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN rdf.roost_promoted(rdf.roost_parse(term), 'double'::rdf.roost_kind);


--
-- Name: roost_before(text, text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_before(string text, part text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE strpos(string, part) WHEN 0 THEN ''::text ELSE "left"(string, (strpos(string, part) - 1)) END;


--
-- Name: roost_blanks_first(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_blanks_first(uri text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN starts_with(uri, '_'::text) THEN (' '::text || uri) ELSE uri END;


--
-- Name: roost_build_stale_indexes(); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_build_stale_indexes() RETURNS void
    LANGUAGE plpgsql
    AS $_$
DECLARE
  entry record;
BEGIN
  FOR entry IN SELECT name FROM rdf.roost_index WHERE stale AND rdf.roost_can_keep_index(kind) LOOP
    UPDATE rdf.roost_index_turn SET taken = true;
    EXECUTE 'SELECT rdf.' || quote_ident(entry.name || '$refresh') || '(NULL, NULL)';
    PERFORM rdf.roost_set_index_stale(entry.name, false);
  END LOOP;
END
$_$;


--
-- Name: roost_can_keep_index(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_can_keep_index(kind text) RETURNS boolean
    LANGUAGE sql STABLE
    RETURN ((kind = 'facet'::text) OR (EXISTS (SELECT FROM pg_extension WHERE (pg_extension.extname = 'roost'::name))));


--
-- Name: roost_cast(text, text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_cast(term text, target text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  v rdf.roost_value := rdf.roost_parse(term);
  lexical text;
  n numeric;
BEGIN
  IF v.kind = 'string' AND target <> 'string' THEN
    term := rdf.roost_xsd_literal(btrim(v.text, E' \t\r\n'), target);
    v := rdf.roost_parse(term);
  END IF;
  lexical := rdf.roost_str(term);
  n := CASE v.kind WHEN 'float' THEN v.floating::real::text::numeric ELSE v.number END;

  IF target = 'string' THEN
    RETURN CASE
      WHEN v.kind IN ('integer', 'decimal') THEN trim_scale(n)::text
      WHEN v.kind IN ('float', 'double') THEN rdf.roost_spell_floating(n, v.floating)
      WHEN v.kind = 'boolean' THEN (n = 1)::text
      ELSE lexical
    END;
  ELSIF target IN ('date', 'dateTime', 'dateTimeStamp') THEN
    lexical := CASE
      WHEN v.kind = 'dateTime' AND target = 'date' THEN regexp_replace(lexical, 'T[0-9:.]+', '')
      WHEN v.kind IN ('date', 'zoned date') AND target <> 'date' THEN regexp_replace(lexical, '^-?[0-9]+-..-..', '\&T00:00:00')
      WHEN v.kind IN ('dateTime', 'date', 'zoned date') THEN lexical
    END;
    RETURN CASE WHEN (rdf.roost_read_moment(lexical, target)).instant IS NOT NULL THEN lexical END;
  ELSIF v.kind NOT BETWEEN 'integer' AND 'boolean' THEN
    RETURN NULL;
  ELSIF target = 'boolean' THEN
    RETURN (n NOT IN (0, 'NaN'))::text;
  ELSIF target IN ('float', 'double') THEN
    RETURN coalesce(v.floating, rdf.roost_double(n))::text;
  ELSIF target = 'decimal' THEN
    RETURN rdf.roost_decimal(n)::text;
  END IF;
  n := rdf.roost_decimal(trunc(v.number));
  RETURN CASE WHEN n <@ rdf.roost_integer_range(target) THEN n::text END;
END $$;


--
-- Name: roost_characters(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_characters(string text) RETURNS text[]
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN ARRAY(SELECT found.found[1] AS found FROM regexp_matches(roost_characters.string, '\uFFFF?.'::text, 'g'::text) found(found));


--
-- Name: roost_clear_companion(); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_clear_companion() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  IF current_setting('roost.assigned_companion', true) = TG_ARGV[0] THEN
    PERFORM set_config('roost.assigned_companion', '', true);
    RETURN NEW;
  END IF;
  RETURN jsonb_populate_record(NEW, jsonb_build_object(TG_ARGV[0], NULL));
END
$$;


--
-- Name: roost_code_points(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_code_points(bounds text) RETURNS int4multirange
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN (SELECT range_agg(int4range(points.points[i.i], points.points[(i.i + 1)])) AS range_agg FROM CAST((regexp_split_to_array(roost_code_points.bounds, '\s+'::text))::integer[] AS integer[]) points(points), LATERAL generate_series(1, cardinality(points.points), 2) i(i));


--
-- Name: roost_compare_values(rdf.roost_value, rdf.roost_value); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_compare_values(a rdf.roost_value, b rdf.roost_value) RETURNS integer
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  low rdf.roost_kind := least(a.kind, b.kind);
  high rdf.roost_kind := greatest(a.kind, b.kind);
BEGIN
  IF low >= 'integer' AND high IN ('float', 'double') THEN
    RETURN rdf.roost_compare_floating(rdf.roost_promoted(a, high), rdf.roost_promoted(b, high));
  ELSIF low = 'string' AND high = 'string' THEN
    RETURN CASE WHEN a.text = b.text THEN 0 WHEN a.text COLLATE "C" < b.text THEN -1 ELSE 1 END;
  ELSIF low = high OR (low = 'integer' AND high = 'decimal')
        -- A date with no time zone may be in any, up to 14 hours from UTC.
        OR (low = 'date' AND high = 'zoned date' AND abs(a.number - b.number) > 14 * 3600) THEN
    RETURN sign(a.number - b.number);
  END IF;
  RETURN NULL;
END $$;


--
-- Name: roost_compare(text, text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_compare(a text, b text) RETURNS integer
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN rdf.roost_compare_values(rdf.roost_parse(a), rdf.roost_parse(b));


--
-- Name: roost_compare_floating(double precision, double precision); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_compare_floating(a double precision, b double precision) RETURNS integer
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN ((a IS NULL) OR (b IS NULL)) THEN NULL::integer WHEN ((a = 'NaN'::double precision) OR (b = 'NaN'::double precision)) THEN 2 WHEN (a < b) THEN '-1'::integer WHEN (a > b) THEN 1 ELSE 0 END;


--
-- Name: roost_suffix(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_suffix(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN starts_with(term, '"'::text) THEN split_part(term, '"'::text, '-1'::integer) ELSE NULL::text END;


--
-- Name: roost_datatype(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_datatype(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE "left"(rdf.roost_suffix(term), 1) WHEN ''::text THEN 'http://www.w3.org/2001/XMLSchema#string'::text WHEN '@'::text THEN 'http://www.w3.org/1999/02/22-rdf-syntax-ns#langString'::text WHEN '^'::text THEN "left"(substr(split_part(term, '"'::text, '-1'::integer), 4), '-1'::integer) ELSE NULL::text END;


--
-- Name: roost_date_field(text, text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_date_field(field text, term text) RETURNS numeric
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  m rdf.roost_moment := rdf.roost_moment_of(term);
BEGIN
  RETURN CASE field WHEN 'YEAR' THEN m.year WHEN 'MONTH' THEN m.month WHEN 'DAY' THEN m.day
                    WHEN 'HOUR' THEN m.hour WHEN 'MINUTE' THEN m.minute ELSE m.second END;
END $$;


--
-- Name: roost_decimal(numeric); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_decimal(n numeric) RETURNS numeric
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
BEGIN
  RETURN CASE WHEN abs(n) < 1e1000 THEN trim_scale(round(n, least(scale(n), 1000))) END;
END $$;


--
-- Name: roost_quotient(numeric, numeric); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_quotient(a numeric, b numeric) RETURNS numeric
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ((trim_scale(a) * 1.00000000000000000000) / NULLIF(trim_scale(b), (0)::numeric));


--
-- Name: roost_divide(numeric, numeric); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_divide(a numeric, b numeric) RETURNS numeric
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN rdf.roost_decimal(rdf.roost_quotient(a, b));


--
-- Name: roost_utf8(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_utf8(string text) RETURNS bytea
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN CASE WHEN (strpos(string, chr(65535)) = 0) THEN convert_to(string, 'UTF8'::name) ELSE (SELECT string_agg(CASE characters.c WHEN (chr(65535) || '0'::text) THEN '\x00'::bytea ELSE convert_to("right"(characters.c, 1), 'UTF8'::name) END, '\x'::bytea ORDER BY characters.place) AS string_agg FROM unnest(rdf.roost_characters(roost_utf8.string)) WITH ORDINALITY characters(c, place)) END;


--
-- Name: roost_encode_for_uri(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_encode_for_uri(string text) RETURNS text
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN (SELECT COALESCE(string_agg(CASE WHEN (runs.run[1] ~ '^[A-Za-z0-9._~-]'::text) THEN runs.run[1] ELSE regexp_replace(upper(encode(rdf.roost_utf8(runs.run[1]), 'hex'::text)), '..'::text, '%\&'::text, 'g'::text) END, ''::text ORDER BY runs.place), ''::text) AS "coalesce" FROM regexp_matches(roost_encode_for_uri.string, '[A-Za-z0-9._~-]+|\uFFFF?.'::text, 'g'::text) WITH ORDINALITY runs(run, place));


--
-- Name: roost_ends_with(text, text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_ends_with(string text, part text) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ("right"(string, length(part)) = part);


--
-- Name: roost_equal_values(rdf.roost_value, rdf.roost_value); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_equal_values(a rdf.roost_value, b rdf.roost_value) RETURNS boolean
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
BEGIN
  RETURN coalesce(rdf.roost_compare_values(a, b) = 0, CASE
    WHEN a.kind = b.kind AND a.text = b.text THEN true
    WHEN least(a.kind, b.kind) <= 'iri' OR 'tagged string' IN (a.kind, b.kind) THEN false
    WHEN greatest(a.kind, b.kind) >= 'ill-formed' THEN NULL
    WHEN least(a.kind, b.kind) = 'date' AND greatest(a.kind, b.kind) = 'zoned date' THEN NULL
    ELSE false
  END);
END $$;


--
-- Name: roost_equal(text, text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_equal(a text, b text) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN rdf.roost_equal_values(rdf.roost_parse(a), rdf.roost_parse(b));


--
-- Name: roost_xsd_literal(text, text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_xsd_literal(lexical text, name text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN (((('"'::text || lexical) || '"^^<http://www.w3.org/2001/XMLSchema#'::text) || name) || '>'::text);


--
-- Name: roost_exact_term(numeric, rdf.roost_kind); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_exact_term(n numeric, kind rdf.roost_kind) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN rdf.roost_xsd_literal((rdf.roost_decimal(n))::text, (kind)::text);


--
-- Name: roost_floating_term(double precision, rdf.roost_kind); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_floating_term(x double precision, kind rdf.roost_kind) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN rdf.roost_xsd_literal(replace(CASE kind WHEN 'float'::rdf.roost_kind THEN ((rdf.roost_float(x))::real)::text ELSE (x)::text END, 'Infinity'::text, 'INF'::text), (kind)::text);


--
-- Name: roost_finish_sum(rdf.roost_total); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_finish_sum(total rdf.roost_total) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN ((total).kind <= 'decimal'::rdf.roost_kind) THEN rdf.roost_exact_term((total).sum, (total).kind) ELSE rdf.roost_floating_term(rdf.roost_double((total).sum), (total).kind) END;


--
-- Name: roost_finish_avg(rdf.roost_total); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_finish_avg(total rdf.roost_total) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN rdf.roost_finish_sum(CASE WHEN ((total).count = 0) THEN total ELSE ROW(GREATEST((total).kind, 'decimal'::rdf.roost_kind), rdf.roost_quotient((total).sum, ((total).count)::numeric), (1)::bigint)::rdf.roost_total END);


--
-- Name: roost_fit(text, text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_fit(term text, type text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  v rdf.roost_value := rdf.roost_parse(term);
  lexical text := rdf.roost_lexical(term);
BEGIN
  RETURN CASE
    WHEN v.kind BETWEEN 'integer' AND 'double' THEN CASE
      WHEN type = 'numeric' THEN v.number::text
      WHEN type = 'double precision' THEN rdf.roost_promoted(v, 'double')::text
      WHEN v.number = trunc(v.number) AND v.number <@ rdf.roost_integer_range(
        CASE type WHEN 'bigint' THEN 'long' WHEN 'integer' THEN 'int' END) THEN trunc(v.number)::text
    END
    WHEN v.kind = 'boolean' AND type = 'boolean' THEN lexical
    WHEN lexical !~ '^(?!0000)[0-9]{4}-' THEN NULL
    WHEN v.kind IN ('date', 'zoned date') AND type = 'date' THEN left(lexical, 10)
    WHEN v.kind = 'dateTime' AND type = 'timestamp with time zone' THEN
      regexp_replace(lexical, '(\.[0-9]{6})[0-9]+', '\1') || CASE rdf.roost_tz(term) WHEN '' THEN 'Z' ELSE '' END
  END;
END $$;


--
-- Name: roost_floating(double precision, text, double precision); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_floating(a double precision, operator text, b double precision) RETURNS double precision
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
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
  RETURN rdf.roost_double(
    CASE operator WHEN '+' THEN x + y WHEN '-' THEN x - y WHEN '*' THEN x * y ELSE round(x, 700) / y END);
END $$;


--
-- Name: roost_fraction(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_fraction(digits text) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ((((('x'::text || "left"(digits, 13)))::bit(52))::bigint)::double precision / ((2)::double precision ^ (52)::double precision));


--
-- Name: roost_index_is_readable(text, text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_index_is_readable(name text, kind text) RETURNS boolean
    LANGUAGE plpgsql STABLE
    AS $_$
BEGIN
  name := name || CASE kind WHEN 'bitset' THEN '$bitmaps' WHEN 'text' THEN '$postings' ELSE '$rows' END;
  RETURN rdf.roost_can_keep_index(kind)
    AND coalesce(has_table_privilege(to_regclass('rdf.' || quote_ident(name)), 'SELECT'), false);
END
$_$;


--
-- Name: roost_integer_range(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_integer_range(name text) RETURNS numrange
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE name WHEN 'integer'::text THEN '(,)'::numrange WHEN 'int'::text THEN '[-2147483648,2147483647]'::numrange WHEN 'long'::text THEN '[-9223372036854775808,9223372036854775807]'::numrange WHEN 'short'::text THEN '[-32768,32767]'::numrange WHEN 'byte'::text THEN '[-128,127]'::numrange WHEN 'nonNegativeInteger'::text THEN '[0,)'::numrange WHEN 'positiveInteger'::text THEN '[1,)'::numrange WHEN 'nonPositiveInteger'::text THEN '(,0]'::numrange WHEN 'negativeInteger'::text THEN '(,-1]'::numrange WHEN 'unsignedLong'::text THEN '[0,18446744073709551615]'::numrange WHEN 'unsignedInt'::text THEN '[0,4294967295]'::numrange WHEN 'unsignedShort'::text THEN '[0,65535]'::numrange WHEN 'unsignedByte'::text THEN '[0,255]'::numrange ELSE NULL::numrange END;


--
-- Name: roost_iri(text, text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_iri(term text, base text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  reference text := rdf.roost_plain_string(term);
BEGIN
  RETURN CASE
    WHEN rdf.roost_is_iri(term) THEN term
    WHEN reference ~ '[\u0001- <>"{}|^`\\\uFFFF]' THEN NULL
    WHEN reference ~ '^[a-zA-Z][a-zA-Z0-9+.-]*:' THEN reference
    ELSE rdf.roost_resolve(reference, base)
  END;
END $$;


--
-- Name: roost_is_blank(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_is_blank(term text) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN starts_with(term, '_'::text);


--
-- Name: roost_is_iri(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_is_iri(term text) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ("left"(term, 1) <> ALL (ARRAY['"'::text, '_'::text]));


--
-- Name: roost_is_literal(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_is_literal(term text) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN starts_with(term, '"'::text);


--
-- Name: roost_is_numeric(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_is_numeric(term text) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ((rdf.roost_parse(term)).kind = ANY (ARRAY['integer'::rdf.roost_kind, 'decimal'::rdf.roost_kind, 'float'::rdf.roost_kind, 'double'::rdf.roost_kind]));


--
-- Name: roost_keep_companion(); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_keep_companion() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  PERFORM set_config('roost.assigned_companion', TG_ARGV[0], true);
  RETURN NEW;
END
$$;


--
-- Name: roost_keep_first(anyelement, anyelement); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_keep_first(first anyelement, next anyelement) RETURNS anyelement
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $_$BEGIN RETURN $1; END$_$;


--
-- Name: roost_keep_indexes(); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_keep_indexes() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
DECLARE
  links text;
  changed text;
  ids bigint[];
  vias bigint[];
BEGIN
  IF TG_WHEN = 'BEFORE' THEN
    UPDATE rdf.roost_index_turn SET taken = true;
    RETURN NULL;
  ELSIF TG_OP = 'TRUNCATE' THEN
    PERFORM rdf.roost_refresh_indexes(NULL, NULL);
    RETURN NULL;
  ELSIF TG_TABLE_NAME = 'overflow' THEN
    links := 'SELECT subject, 0::bigint FROM %1$s UNION SELECT object, predicate FROM %1$s';
  ELSE
    SELECT 'SELECT id, 0::bigint FROM %1$s' || coalesce(string_agg(format(
      ' UNION SELECT %s(%I), %s FROM %%1$s', CASE storage WHEN 'array' THEN 'unnest' END, attname, id), ''), '')
    INTO links
    FROM rdf.roost_property JOIN pg_attribute ON attrelid = TG_RELID
    WHERE type = 'resource' AND CASE storage WHEN 'side table' THEN table_name = TG_TABLE_NAME AND attname = 'value'
                                             ELSE storage <> 'none' AND attname = column_name END;
  END IF;
  changed := concat_ws(' UNION ', CASE WHEN TG_OP <> 'INSERT' THEN format(links, 'old_rows') END,
                       CASE WHEN TG_OP <> 'DELETE' THEN format(links, 'new_rows') END);
  EXECUTE 'SELECT array_agg(id), array_agg(via) FROM (' || changed || ') t(id, via) WHERE id IS NOT NULL'
    INTO ids, vias;
  IF ids IS NOT NULL THEN
    PERFORM rdf.roost_refresh_indexes(ids, vias);
  END IF;
  RETURN NULL;
END
$_$;


--
-- Name: roost_lang(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_lang(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN ("right"(term, 1) = '>'::text) THEN ''::text ELSE substr(rdf.roost_suffix(term), 2) END;


--
-- Name: roost_language(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_language(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN NULLIF(rdf.roost_lang(term), ''::text);


--
-- Name: roost_language_matches(text, text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_language_matches(tag text, range text) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE range WHEN '*'::text THEN (tag <> ''::text) ELSE starts_with((lower((tag COLLATE "C")) || '-'::text), (lower((range COLLATE "C")) || '-'::text)) END;


--
-- Name: roost_length(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_length(string text) RETURNS bigint
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN length(replace(replace(string, (chr(65535) || chr(65535)), '.'::text), chr(65535), ''::text));


--
-- Name: roost_lexical(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_lexical(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN "left"(substr(term, 2), ('-1'::integer - length(rdf.roost_suffix(term))));


--
-- Name: roost_literal(text, text, text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_literal(lexical text, datatype text, lang text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN (('"'::text || lexical) || COALESCE(('"@'::text || lang), (('"^^<'::text || datatype) || '>'::text), '"'::text));


--
-- Name: roost_lower(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_lower(string text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN lower((string COLLATE rdf.roost_unicode));


--
-- Name: roost_regex(text, text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_regex(pattern text, flags text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $_$
DECLARE
  regex text := CASE WHEN flags ~ 'm' THEN '(?w' ELSE '(?s' END || CASE WHEN flags ~ 'i' THEN 'i)' ELSE ')' END;
  token text;
  part record;
  counts numeric[];
  open_groups integer[] := '{}';  -- 0 for one that does not capture
  groups integer := 0;
  repeatable boolean := false;
BEGIN
  IF flags !~ '^[smixq]*$' THEN
    RETURN NULL;
  ELSIF flags ~ 'x' AND flags !~ 'q' THEN
    pattern := regexp_replace(pattern, '(\[(?:\\.|[^]\\])*\])|(\\)[ \t\r\n]*(.)|[ \t\r\n]', '\1\2\3', 'g');
  END IF;
  WHILE pattern <> '' LOOP
    token := left(pattern, 1);
    IF flags ~ 'q' OR strpos('\[]().^$|?*+{}', token) = 0 THEN
      regex := regex || CASE WHEN token ~ '[a-zA-Z0-9]' THEN token ELSE rdf.roost_regex_character(ascii(token)) END;
    ELSIF pattern ~ '^\\[1-9]' THEN
      token := substring(pattern FROM '^\\[0-9]{1,2}');
      token := CASE WHEN substr(token, 2)::integer <= groups THEN token ELSE left(token, 2) END;
      IF substr(token, 2)::integer > groups OR substr(token, 2)::integer = ANY (open_groups) THEN
        RETURN NULL;
      END IF;
      regex := regex || '(?:' || token || ')';
    ELSIF token IN ('\', '[') THEN
      IF token = '[' THEN
        part := rdf.roost_regex_class(pattern);
      ELSE
        part := rdf.roost_regex_escape(pattern);
      END IF;
      IF part.characters IS NULL THEN
        RETURN NULL;
      END IF;
      token := left(pattern, part.size);
      regex := regex || rdf.roost_regex_brackets(part.characters);
    ELSIF token = '(' THEN
      token := CASE WHEN starts_with(pattern, '(?:') THEN '(?:' ELSE '(' END;
      groups := groups + (token = '(')::integer;
      open_groups := CASE token WHEN '(' THEN groups ELSE 0 END || open_groups;
      regex := regex || token;
    ELSIF token = ')' AND open_groups <> '{}' THEN
      open_groups := open_groups[2:];
      regex := regex || token;
    ELSIF token IN ('.', '^', '$', '|') THEN
      regex := regex || CASE WHEN token = '.' AND flags !~ 's' THEN '[^\n\r]'
                             WHEN token IN ('^', '$') THEN '(?:' || token || ')' ELSE token END;
    ELSE
      token := substring(pattern FROM '^(?:[?*+]|\{[0-9]{1,20}(?:,[0-9]{0,20})?\})\??');
      counts := string_to_array(btrim(token, '?*+{},'), ',');
      IF token IS NULL OR NOT repeatable OR counts[1] > counts[2] THEN
        RETURN NULL;
      ELSIF 255 < ANY (counts) THEN
        RAISE 'the repetition % in a regular expression is not supported: PostgreSQL counts up to 255', token
          USING ERRCODE = 'feature_not_supported';
      END IF;
      regex := regex || token;
    END IF;
    repeatable := strpos('(|?*+{', left(token, 1)) = 0;
    pattern := substr(pattern, length(token) + 1);
  END LOOP;
  RETURN CASE WHEN open_groups = '{}' THEN regex END;
END $_$;


--
-- Name: roost_matches(text, text, text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_matches(string text, pattern text, flags text) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ((string COLLATE rdf.roost_unicode) ~ rdf.roost_regex(pattern, flags));


--
-- Name: roost_read_moment(text, text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_read_moment(lexical text, name text) RETURNS rdf.roost_moment
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $_$
DECLARE
  m rdf.roost_moment;
  rest text;
  cycles integer;  -- the calendar repeats every 400 years, which have 146,097 days
  day date;
BEGIN
  IF name NOT IN ('date', 'dateTime', 'dateTimeStamp') OR length(lexical) > 1000 OR lexical !~ (
       '^-?([1-9][0-9]{3,8}|0[0-9]{3})-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])'
       || CASE name WHEN 'date' THEN '' ELSE 'T(([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](\.[0-9]+)?|24:00:00(\.0+)?)' END
       || '(Z|[+-]((0[0-9]|1[0-3]):[0-5][0-9]|14:00))' || CASE name WHEN 'dateTimeStamp' THEN '$' ELSE '?$' END) THEN
    RETURN NULL;
  END IF;
  m.year := left(lexical, strpos(substr(lexical, 2), '-'));
  rest := substr(lexical, strpos(substr(lexical, 2), '-') + 2);
  cycles := floor(m.year / 400.0) - 5;
  day := make_date(m.year - 400 * cycles, left(rest, 2)::integer, 1) + (substr(rest, 4, 2)::integer - 1);
  IF extract(day FROM day) <> substr(rest, 4, 2)::integer THEN
    RETURN NULL;
  END IF;

  m.zone := ltrim(substr(rest, 6), 'T:.0123456789');
  m.zone_minutes := CASE WHEN m.zone IN ('', 'Z') THEN 0
    ELSE left(m.zone, 3)::integer * 60 + (left(m.zone, 1) || right(m.zone, 2))::integer END;
  IF name <> 'date' THEN
    day := day + substr(rest, 7, 2)::integer / 24;
    m.hour := substr(rest, 7, 2)::integer % 24;
    m.minute := substr(rest, 10, 2);
    m.second := trim_scale(substr(rest, 13, length(rest) - 12 - length(m.zone))::numeric);
  END IF;
  m.year := extract(year FROM day) + 400 * cycles;
  m.month := extract(month FROM day);
  m.day := extract(day FROM day);
  m.instant := (day - date '2000-01-01' + 146097::numeric * cycles) * 86400 - m.zone_minutes * 60
               + coalesce(m.hour * 3600 + m.minute * 60 + trunc(m.second, 6), 0);
  RETURN m;
END $_$;


--
-- Name: roost_xsd_name(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_xsd_name(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN starts_with(split_part(term, '"'::text, '-1'::integer), '^^<http://www.w3.org/2001/XMLSchema#'::text) THEN "left"(substr(split_part(term, '"'::text, '-1'::integer), 37), '-1'::integer) ELSE NULL::text END;


--
-- Name: roost_moment_of(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_moment_of(term text) RETURNS rdf.roost_moment
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN rdf.roost_read_moment(rdf.roost_lexical(term), rdf.roost_xsd_name(term));


--
-- Name: roost_named_graphs(); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_named_graphs() RETURNS SETOF bigint
    LANGUAGE sql STABLE PARALLEL SAFE
    AS $$
  WITH RECURSIVE graphs(id) AS (
    SELECT min(graph) FROM rdf.overflow
    UNION ALL
    SELECT (SELECT min(graph) FROM rdf.overflow WHERE graph > graphs.id) FROM graphs WHERE id IS NOT NULL
  )
  SELECT id FROM graphs WHERE id IS NOT NULL
$$;


--
-- Name: roost_number(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_number(term text) RETURNS numeric
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN (rdf.roost_parse(term)).number;


--
-- Name: roost_plain_string(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_plain_string(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN ("right"(term, 1) = '"'::text) THEN "left"(substr(term, 2), '-1'::integer) ELSE NULL::text END;


--
-- Name: roost_prefixes(text[]); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_prefixes(texts text[]) RETURNS text[]
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN ARRAY(SELECT "left"(t.t, 200) AS "left" FROM unnest(roost_prefixes.texts) t(t));


--
-- Name: roost_read_double(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_read_double(lexical text) RETURNS double precision
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  number text := replace(lexical, 'E', 'e');
  exponent text := split_part(number, 'e', 2);
BEGIN
  IF length(number) < 100 AND length(ltrim(exponent, '+-')) <= 2 THEN
    RETURN number::double precision;
  END IF;
  exponent := greatest(-3000, least(3000, coalesce(nullif(exponent, ''), '0')::numeric));
  RETURN rdf.roost_double((split_part(number, 'e', 1) || 'e' || exponent)::numeric);
END $$;


--
-- Name: roost_readable(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_readable(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN COALESCE(rdf.roost_lexical(term), term);


--
-- Name: roost_refresh_indexes(bigint[], bigint[]); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_refresh_indexes(ids bigint[], vias bigint[]) RETURNS void
    LANGUAGE plpgsql
    AS $_$
DECLARE
  entry record;
BEGIN
  UPDATE rdf.roost_index_turn SET taken = true;
  FOR entry IN SELECT name, kind FROM rdf.roost_index WHERE NOT stale LOOP
    IF rdf.roost_can_keep_index(entry.kind) THEN
      EXECUTE 'SELECT rdf.' || quote_ident(entry.name || '$refresh') || '($1, $2)' USING ids, vias;
    ELSE
      PERFORM rdf.roost_set_index_stale(entry.name, true);
    END IF;
  END LOOP;
END
$_$;


--
-- Name: roost_refuse_stale_inference(); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_refuse_stale_inference() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  RAISE EXCEPTION USING
    ERRCODE = 'feature_not_supported',
    MESSAGE = format('this %s on %I would leave inferred facts stale: use "roost update"', TG_OP, TG_TABLE_NAME),
    HINT = 'Or run "roost infer --off" before, and "roost infer" after.';
END
$$;


--
-- Name: roost_refuse_write(); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_refuse_write() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  RAISE EXCEPTION USING
    ERRCODE = 'feature_not_supported',
    MESSAGE = format('%s on %I would leave the RDF store inconsistent: use "roost update"',
                     CASE TG_OP WHEN 'UPDATE' THEN 'UPDATE of id, uri or type_set' ELSE TG_OP END, TG_TABLE_NAME),
    HINT = 'Plain SQL may UPDATE the columns that hold property values.';
END
$$;


--
-- Name: roost_regex_character(integer); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_regex_character(code_point integer) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ('\U'::text || lpad(to_hex(code_point), 8, '0'::text));


--
-- Name: roost_regex_brackets(int4multirange); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_regex_brackets(characters int4multirange) RETURNS text
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN COALESCE((SELECT ((CASE WHEN (roost_regex_brackets.characters @> 1114111) THEN '[^'::text ELSE '['::text END || string_agg(((rdf.roost_regex_character(lower(run.run)) || '-'::text) || rdf.roost_regex_character((upper(run.run) - 1))), ''::text)) || ']'::text) FROM unnest(CASE WHEN (roost_regex_brackets.characters @> 1114111) THEN rdf.roost_all_but(roost_regex_brackets.characters) ELSE roost_regex_brackets.characters END) run(run)), CASE WHEN isempty(characters) THEN '[^\U00000000-\U0010ffff]'::text ELSE '.'::text END);


--
-- Name: roost_regex_class(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_regex_class(pattern text, OUT characters int4multirange, OUT size integer) RETURNS record
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  negated boolean := starts_with(pattern, '[^');
  rest text := substr(pattern, CASE WHEN negated THEN 3 ELSE 2 END);
  members int4multirange := '{}';
  item int4multirange;
  range_start integer;
  part record;
BEGIN
  WHILE NOT starts_with(rest, ']') AND NOT starts_with(rest, '-[') LOOP
    IF rest = '' OR starts_with(rest, '[') THEN
      RETURN;
    ELSIF starts_with(rest, '\') THEN
      part := rdf.roost_regex_escape(rest);
      item := part.characters;
      rest := substr(rest, part.size + 1);
    ELSE
      item := int4multirange(int4range(ascii(rest), ascii(rest) + 1));
      rest := substr(rest, 2);
    END IF;
    IF range_start IS NOT NULL THEN
      item := CASE WHEN upper(item) = lower(item) + 1 AND range_start < upper(item)
                   THEN int4multirange(int4range(range_start, upper(item))) END;
      range_start := NULL;
    ELSIF rest ~ '^-[^][]' AND upper(item) = lower(item) + 1 THEN
      range_start := lower(item);
      rest := substr(rest, 2);
    END IF;
    members := members + item;
  END LOOP;
  members := nullif(members, '{}');
  IF negated THEN
    members := rdf.roost_all_but(members);
  END IF;
  IF starts_with(rest, '-[') THEN
    part := rdf.roost_regex_class(substr(rest, 2));
    members := members - part.characters;
    rest := substr(rest, part.size + 2);
  END IF;
  characters := CASE WHEN starts_with(rest, ']') THEN members END;
  size := length(pattern) - length(rest) + 1;
END $$;


--
-- Name: roost_regex_escape(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_regex_escape(pattern text, OUT characters int4multirange, OUT size integer) RETURNS record
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $_$
DECLARE
  name_start CONSTANT text := '58 59 65 91 95 96 97 123 192 215 216 247 248 768 880 894 895 8192 8204 8206
    8304 8592 11264 12272 12289 55296 63744 64976 65008 65534 65536 983040';
  letter text := substr(pattern, 2, 1);
  name text := substring(pattern FROM '^\\[pP]\{([a-zA-Z0-9-]+)\}');
  single integer := ascii(translate(letter, 'nrt', E'\n\r\t'));
BEGIN
  size := coalesce(length(name) + 4, 2);
  IF letter <> '' AND strpos('nrt\|.?*+(){}-[]^$', letter) > 0 THEN
    characters := int4multirange(int4range(single, single + 1));
    RETURN;
  END IF;
  characters := CASE lower(letter COLLATE "C")
    WHEN 'p' THEN rdf.roost_unicode_set(name)
    WHEN 'd' THEN rdf.roost_unicode_set('Nd')
    WHEN 's' THEN rdf.roost_code_points('9 11 13 14 32 33')
    WHEN 'i' THEN rdf.roost_code_points(name_start)
    WHEN 'c' THEN rdf.roost_code_points(name_start || ' 45 47 48 58 183 184 768 880 8255 8257')
    WHEN 'w' THEN (SELECT range_agg(rdf.roost_unicode_set(major)) FROM unnest('{L,M,N,S}'::text[]) AS major)
  END;
  IF letter <> lower(letter COLLATE "C") THEN
    characters := rdf.roost_all_but(characters);
  END IF;
END $_$;


--
-- Name: roost_replacement(text, text, text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_replacement(regex text, replacement text, flags text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $_$
DECLARE
  groups integer := regexp_count(regex, '\((?!\?)');
  result text := '';
  token text;
  number integer;
BEGIN
  IF '' ~ regex THEN
    RETURN NULL;
  ELSIF flags ~ 'q' THEN
    RETURN replace(replacement, '\', '\\');
  END IF;
  FOR token IN SELECT (regexp_matches(replacement, '\$[0-9]{0,2}|\\[\\$]?|[^\\$]+', 'g'))[1] LOOP
    IF token IN ('$', '\') THEN
      RETURN NULL;
    ELSIF NOT starts_with(token, '$') THEN
      result := result || CASE token WHEN '\$' THEN '$' ELSE token END;
      CONTINUE;
    ELSIF substr(token, 2)::integer BETWEEN 10 AND groups THEN
      RAISE '% in a replacement is not supported: PostgreSQL refers to the first nine groups only', token
        USING ERRCODE = 'feature_not_supported';
    END IF;
    number := CASE WHEN substr(token, 2)::integer < 10 THEN substr(token, 2) ELSE substr(token, 2, 1) END;
    result := result || CASE WHEN number = 0 THEN '\&' WHEN number <= groups THEN '\' || number ELSE '' END
                     || CASE WHEN substr(token, 2)::integer < 10 THEN '' ELSE right(token, 1) END;
  END LOOP;
  RETURN result;
END $_$;


--
-- Name: roost_replace(text, text, text, text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_replace(string text, pattern text, replacement text, flags text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN regexp_replace((string COLLATE rdf.roost_unicode), rdf.roost_regex(pattern, flags), rdf.roost_replacement(rdf.roost_regex(pattern, flags), replacement, flags), 'g'::text);


--
-- Name: roost_resolve(text, text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_resolve(reference text, base text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $_$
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
END $_$;


--
-- Name: roost_round(double precision); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_round(x double precision) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN ((x - floor(x)) >= (0.5)::double precision) THEN ceil(x) ELSE floor(x) END;


--
-- Name: roost_round(numeric); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_round(n numeric) RETURNS numeric
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN floor((n + 0.5));


--
-- Name: roost_set_index_stale(text, boolean); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_set_index_stale(index_name text, wanted boolean) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
  UPDATE rdf.roost_index SET stale = wanted WHERE name = index_name AND stale <> wanted;
  IF FOUND THEN
    UPDATE rdf.roost_store SET generation = generation + 1;
  END IF;
END
$$;


--
-- Name: roost_sha1(bytea); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_sha1(message bytea) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  mask CONSTANT bigint := 4294967295;
  padded CONSTANT bytea := message || '\x80'::bytea || decode(repeat('00', (119 - length(message) % 64) % 64), 'hex')
                           || int8send(8::bigint * length(message));
  h bigint[] := '{1732584193, 4023233417, 2562383102, 271733878, 3285377520}';
  w bigint[];
  a bigint; b bigint; c bigint; d bigint; e bigint; x bigint;
BEGIN
  FOR block IN 0 .. length(padded) - 1 BY 64 LOOP
    a := h[1]; b := h[2]; c := h[3]; d := h[4]; e := h[5];
    FOR t IN 0 .. 79 LOOP
      IF t < 16 THEN
        w[t] := ('x' || encode(substr(padded, block + 4 * t + 1, 4), 'hex'))::bit(32)::bigint;
      ELSE
        x := w[t - 3] # w[t - 8] # w[t - 14] # w[t - 16];
        w[t] := ((x << 1) | (x >> 31)) & mask;
      END IF;
      x := ((a << 5) | (a >> 27)) + e + w[t] + CASE t / 20
        WHEN 0 THEN ((b & c) | ((~b) & d)) + 1518500249
        WHEN 1 THEN (b # c # d) + 1859775393
        WHEN 2 THEN ((b & c) | (b & d) | (c & d)) + 2400959708
        ELSE (b # c # d) + 3395469782
      END;
      e := d; d := c; c := ((b << 30) | (b >> 2)) & mask; b := a; a := x & mask;
    END LOOP;
    h := ARRAY[(h[1] + a) & mask, (h[2] + b) & mask, (h[3] + c) & mask, (h[4] + d) & mask, (h[5] + e) & mask];
  END LOOP;
  RETURN (SELECT string_agg(lpad(to_hex(h[i]), 8, '0'), '' ORDER BY i) FROM generate_series(1, 5) AS i);
END $$;


--
-- Name: roost_sort_key(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_sort_key(term text) RETURNS rdf.roost_order
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  v rdf.roost_value := rdf.roost_parse(term);
  key rdf.roost_order;
BEGIN
  key.kind := CASE v.kind WHEN 'decimal' THEN 'integer' WHEN 'float' THEN 'integer' WHEN 'double' THEN 'integer'
    WHEN 'zoned date' THEN 'date' WHEN 'tagged string' THEN 'string' WHEN 'ill-formed' THEN 'other' ELSE v.kind END;
  key.number := v.number;
  IF v.number IS NULL THEN
    key.text := rdf.roost_readable(term);
    key.suffix := rdf.roost_suffix(term);
  END IF;
  RETURN key;
END $$;


--
-- Name: roost_spell_floating(numeric, double precision); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_spell_floating(n numeric, x double precision) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (n = ANY (ARRAY[(0)::numeric, 'NaN'::numeric, 'Infinity'::numeric, '-Infinity'::numeric])) THEN replace((x)::text, 'Infinity'::text, 'INF'::text) WHEN ((abs(n) >= 0.000001) AND (abs(n) < (1000000)::numeric)) THEN (trim_scale(n))::text ELSE regexp_replace(to_char(n, '9.99999999999999999EEEE'::text), '^ ?(-?[0-9]\.[0-9]([0-9]*[1-9])?)0*e\+?(-?)0*'::text, '\1E\3'::text) END;


--
-- Name: roost_str(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_str(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE "left"(term, 1) WHEN '"'::text THEN rdf.roost_lexical(term) WHEN '_'::text THEN NULL::text ELSE term END;


--
-- Name: roost_strdt(text, text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_strdt(lexical text, datatype text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (rdf.roost_is_iri(datatype) AND (datatype <> 'http://www.w3.org/1999/02/22-rdf-syntax-ns#langString'::text)) THEN rdf.roost_literal(lexical, NULLIF(datatype, 'http://www.w3.org/2001/XMLSchema#string'::text), NULL::text) ELSE NULL::text END;


--
-- Name: roost_string(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_string(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN ("right"(term, 1) <> '>'::text) THEN rdf.roost_lexical(term) ELSE NULL::text END;


--
-- Name: roost_strlang(text, text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_strlang(lexical text, tag text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (tag ~ '^[a-zA-Z]+(-[a-zA-Z0-9]+)*$'::text) THEN rdf.roost_literal(lexical, NULL::text, lower((tag COLLATE "C"))) ELSE NULL::text END;


--
-- Name: roost_substring(text, double precision, double precision); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_substring(string text, start double precision, size double precision) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  first numeric := rdf.roost_round(start);
  past numeric := first + rdf.roost_round(size)::numeric;
BEGIN
  IF 'NaN' IN (first, past) OR greatest(first, 1) >= least(past, 2e9) THEN
    RETURN '';
  END IF;
  first := greatest(first, 1);
  past := least(past, 2e9);
  IF strpos(string, chr(65535)) = 0 THEN
    RETURN substr(string, first::integer, (past - first)::integer);
  END IF;
  RETURN array_to_string((rdf.roost_characters(string))[first:past - 1], '');
END $$;


--
-- Name: roost_substring(text, double precision); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_substring(string text, start double precision) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN rdf.roost_substring(string, CASE WHEN (start < (1)::double precision) THEN (1)::double precision ELSE start END, 'Infinity'::double precision);


--
-- Name: roost_timezone(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_timezone(term text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  m rdf.roost_moment := rdf.roost_moment_of(term);
  minutes integer := abs(m.zone_minutes);
BEGIN
  RETURN rdf.roost_xsd_literal(CASE
    WHEN m.zone IS NULL OR m.zone = '' THEN NULL
    WHEN minutes = 0 THEN 'PT0S'
    ELSE concat(CASE WHEN m.zone_minutes < 0 THEN '-' END, 'PT', nullif(minutes / 60, 0) || 'H',
                nullif(minutes % 60, 0) || 'M')
  END, 'dayTimeDuration');
END $$;


--
-- Name: roost_truth(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_truth(term text) RETURNS boolean
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  v rdf.roost_value := rdf.roost_parse(term);
BEGIN
  RETURN CASE
    WHEN v.kind BETWEEN 'integer' AND 'boolean' THEN v.number NOT IN (0, 'NaN')
    WHEN v.kind IN ('string', 'tagged string') THEN rdf.roost_lexical(term) <> ''
    WHEN v.kind = 'ill-formed' THEN false
  END;
END $$;


--
-- Name: roost_tz(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_tz(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN (rdf.roost_moment_of(term)).zone;


--
-- Name: roost_unary(text, text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_unary(operation text, term text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  v rdf.roost_value := rdf.roost_parse(term);
  n numeric := v.number;
  x double precision := v.floating;
BEGIN
  IF v.kind IN ('integer', 'decimal') THEN
    RETURN rdf.roost_exact_term(CASE operation WHEN 'negate' THEN -n WHEN 'ABS' THEN abs(n) WHEN 'CEIL' THEN ceil(n)
      WHEN 'FLOOR' THEN floor(n) WHEN 'ROUND' THEN rdf.roost_round(n) ELSE n END, v.kind);
  END IF;
  RETURN rdf.roost_floating_term(CASE operation WHEN 'negate' THEN -x WHEN 'ABS' THEN abs(x) WHEN 'CEIL' THEN ceil(x)
    WHEN 'FLOOR' THEN floor(x) WHEN 'ROUND' THEN rdf.roost_round(x) ELSE x END, v.kind);
END $$;


--
-- Name: roost_unicode_bounds(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_unicode_bounds(name text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$ BEGIN RETURN CASE name
  WHEN 'Lu' THEN '65 91 192 215 216 223 256 257 258 259 260 261 262 263 264 265 266 267 268 269 270 271 272
    273 274 275 276 277 278 279 280 281 282 283 284 285 286 287 288 289 290 291 292 293 294 295 296 297 298
    299 300 301 302 303 304 305 306 307 308 309 310 311 313 314 315 316 317 318 319 320 321 322 323 324 325
    326 327 328 330 331 332 333 334 335 336 337 338 339 340 341 342 343 344 345 346 347 348 349 350 351 352
    353 354 355 356 357 358 359 360 361 362 363 364 365 366 367 368 369 370 371 372 373 374 375 376 378 379
    380 381 382 385 387 388 389 390 392 393 396 398 402 403 405 406 409 412 414 415 417 418 419 420 421 422
    424 425 426 428 429 430 432 433 436 437 438 439 441 444 445 452 453 455 456 458 459 461 462 463 464 465
    466 467 468 469 470 471 472 473 474 475 476 478 479 480 481 482 483 484 485 486 487 488 489 490 491 492
    493 494 495 497 498 500 501 502 505 506 507 508 509 510 511 512 513 514 515 516 517 518 519 520 521 522
    523 524 525 526 527 528 529 530 531 532 533 534 535 536 537 538 539 540 541 542 543 544 545 546 547 548
    549 550 551 552 553 554 555 556 557 558 559 560 561 562 563 570 572 573 575 577 578 579 583 584 585 586
    587 588 589 590 591 880 881 882 883 886 887 895 896 902 903 904 907 908 909 910 912 913 930 931 940 975
    976 978 981 984 985 986 987 988 989 990 991 992 993 994 995 996 997 998 999 1000 1001 1002 1003 1004 1005
    1006 1007 1012 1013 1015 1016 1017 1019 1021 1072 1120 1121 1122 1123 1124 1125 1126 1127 1128 1129 1130
    1131 1132 1133 1134 1135 1136 1137 1138 1139 1140 1141 1142 1143 1144 1145 1146 1147 1148 1149 1150 1151
    1152 1153 1162 1163 1164 1165 1166 1167 1168 1169 1170 1171 1172 1173 1174 1175 1176 1177 1178 1179 1180
    1181 1182 1183 1184 1185 1186 1187 1188 1189 1190 1191 1192 1193 1194 1195 1196 1197 1198 1199 1200 1201
    1202 1203 1204 1205 1206 1207 1208 1209 1210 1211 1212 1213 1214 1215 1216 1218 1219 1220 1221 1222 1223
    1224 1225 1226 1227 1228 1229 1230 1232 1233 1234 1235 1236 1237 1238 1239 1240 1241 1242 1243 1244 1245
    1246 1247 1248 1249 1250 1251 1252 1253 1254 1255 1256 1257 1258 1259 1260 1261 1262 1263 1264 1265 1266
    1267 1268 1269 1270 1271 1272 1273 1274 1275 1276 1277 1278 1279 1280 1281 1282 1283 1284 1285 1286 1287
    1288 1289 1290 1291 1292 1293 1294 1295 1296 1297 1298 1299 1300 1301 1302 1303 1304 1305 1306 1307 1308
    1309 1310 1311 1312 1313 1314 1315 1316 1317 1318 1319 1320 1321 1322 1323 1324 1325 1326 1327 1329 1367
    4256 4294 4295 4296 4301 4302 5024 5110 7312 7355 7357 7360 7680 7681 7682 7683 7684 7685 7686 7687 7688
    7689 7690 7691 7692 7693 7694 7695 7696 7697 7698 7699 7700 7701 7702 7703 7704 7705 7706 7707 7708 7709
    7710 7711 7712 7713 7714 7715 7716 7717 7718 7719 7720 7721 7722 7723 7724 7725 7726 7727 7728 7729 7730
    7731 7732 7733 7734 7735 7736 7737 7738 7739 7740 7741 7742 7743 7744 7745 7746 7747 7748 7749 7750 7751
    7752 7753 7754 7755 7756 7757 7758 7759 7760 7761 7762 7763 7764 7765 7766 7767 7768 7769 7770 7771 7772
    7773 7774 7775 7776 7777 7778 7779 7780 7781 7782 7783 7784 7785 7786 7787 7788 7789 7790 7791 7792 7793
    7794 7795 7796 7797 7798 7799 7800 7801 7802 7803 7804 7805 7806 7807 7808 7809 7810 7811 7812 7813 7814
    7815 7816 7817 7818 7819 7820 7821 7822 7823 7824 7825 7826 7827 7828 7829 7838 7839 7840 7841 7842 7843
    7844 7845 7846 7847 7848 7849 7850 7851 7852 7853 7854 7855 7856 7857 7858 7859 7860 7861 7862 7863 7864
    7865 7866 7867 7868 7869 7870 7871 7872 7873 7874 7875 7876 7877 7878 7879 7880 7881 7882 7883 7884 7885
    7886 7887 7888 7889 7890 7891 7892 7893 7894 7895 7896 7897 7898 7899 7900 7901 7902 7903 7904 7905 7906
    7907 7908 7909 7910 7911 7912 7913 7914 7915 7916 7917 7918 7919 7920 7921 7922 7923 7924 7925 7926 7927
    7928 7929 7930 7931 7932 7933 7934 7935 7944 7952 7960 7966 7976 7984 7992 8000 8008 8014 8025 8026 8027
    8028 8029 8030 8031 8032 8040 8048 8120 8124 8136 8140 8152 8156 8168 8173 8184 8188 8450 8451 8455 8456
    8459 8462 8464 8467 8469 8470 8473 8478 8484 8485 8486 8487 8488 8489 8490 8494 8496 8500 8510 8512 8517
    8518 8579 8580 11264 11312 11360 11361 11362 11365 11367 11368 11369 11370 11371 11372 11373 11377 11378
    11379 11381 11382 11390 11393 11394 11395 11396 11397 11398 11399 11400 11401 11402 11403 11404 11405
    11406 11407 11408 11409 11410 11411 11412 11413 11414 11415 11416 11417 11418 11419 11420 11421 11422
    11423 11424 11425 11426 11427 11428 11429 11430 11431 11432 11433 11434 11435 11436 11437 11438 11439
    11440 11441 11442 11443 11444 11445 11446 11447 11448 11449 11450 11451 11452 11453 11454 11455 11456
    11457 11458 11459 11460 11461 11462 11463 11464 11465 11466 11467 11468 11469 11470 11471 11472 11473
    11474 11475 11476 11477 11478 11479 11480 11481 11482 11483 11484 11485 11486 11487 11488 11489 11490
    11491 11499 11500 11501 11502 11506 11507 42560 42561 42562 42563 42564 42565 42566 42567 42568 42569
    42570 42571 42572 42573 42574 42575 42576 42577 42578 42579 42580 42581 42582 42583 42584 42585 42586
    42587 42588 42589 42590 42591 42592 42593 42594 42595 42596 42597 42598 42599 42600 42601 42602 42603
    42604 42605 42624 42625 42626 42627 42628 42629 42630 42631 42632 42633 42634 42635 42636 42637 42638
    42639 42640 42641 42642 42643 42644 42645 42646 42647 42648 42649 42650 42651 42786 42787 42788 42789
    42790 42791 42792 42793 42794 42795 42796 42797 42798 42799 42802 42803 42804 42805 42806 42807 42808
    42809 42810 42811 42812 42813 42814 42815 42816 42817 42818 42819 42820 42821 42822 42823 42824 42825
    42826 42827 42828 42829 42830 42831 42832 42833 42834 42835 42836 42837 42838 42839 42840 42841 42842
    42843 42844 42845 42846 42847 42848 42849 42850 42851 42852 42853 42854 42855 42856 42857 42858 42859
    42860 42861 42862 42863 42873 42874 42875 42876 42877 42879 42880 42881 42882 42883 42884 42885 42886
    42887 42891 42892 42893 42894 42896 42897 42898 42899 42902 42903 42904 42905 42906 42907 42908 42909
    42910 42911 42912 42913 42914 42915 42916 42917 42918 42919 42920 42921 42922 42927 42928 42933 42934
    42935 42936 42937 42938 42939 42940 42941 42942 42943 42944 42945 42946 42947 42948 42952 42953 42954
    42960 42961 42966 42967 42968 42969 42997 42998 65313 65339 66560 66600 66736 66772 66928 66939 66940
    66955 66956 66963 66964 66966 68736 68787 71840 71872 93760 93792 119808 119834 119860 119886 119912
    119938 119964 119965 119966 119968 119970 119971 119973 119975 119977 119981 119982 119990 120016 120042
    120068 120070 120071 120075 120077 120085 120086 120093 120120 120122 120123 120127 120128 120133 120134
    120135 120138 120145 120172 120198 120224 120250 120276 120302 120328 120354 120380 120406 120432 120458
    120488 120513 120546 120571 120604 120629 120662 120687 120720 120745 120778 120779 125184 125218'
  WHEN 'Ll' THEN '97 123 181 182 223 247 248 256 257 258 259 260 261 262 263 264 265 266 267 268 269 270 271
    272 273 274 275 276 277 278 279 280 281 282 283 284 285 286 287 288 289 290 291 292 293 294 295 296 297
    298 299 300 301 302 303 304 305 306 307 308 309 310 311 313 314 315 316 317 318 319 320 321 322 323 324
    325 326 327 328 330 331 332 333 334 335 336 337 338 339 340 341 342 343 344 345 346 347 348 349 350 351
    352 353 354 355 356 357 358 359 360 361 362 363 364 365 366 367 368 369 370 371 372 373 374 375 376 378
    379 380 381 382 385 387 388 389 390 392 393 396 398 402 403 405 406 409 412 414 415 417 418 419 420 421
    422 424 425 426 428 429 430 432 433 436 437 438 439 441 443 445 448 454 455 457 458 460 461 462 463 464
    465 466 467 468 469 470 471 472 473 474 475 476 478 479 480 481 482 483 484 485 486 487 488 489 490 491
    492 493 494 495 497 499 500 501 502 505 506 507 508 509 510 511 512 513 514 515 516 517 518 519 520 521
    522 523 524 525 526 527 528 529 530 531 532 533 534 535 536 537 538 539 540 541 542 543 544 545 546 547
    548 549 550 551 552 553 554 555 556 557 558 559 560 561 562 563 570 572 573 575 577 578 579 583 584 585
    586 587 588 589 590 591 660 661 688 881 882 883 884 887 888 891 894 912 913 940 975 976 978 981 984 985
    986 987 988 989 990 991 992 993 994 995 996 997 998 999 1000 1001 1002 1003 1004 1005 1006 1007 1012 1013
    1014 1016 1017 1019 1021 1072 1120 1121 1122 1123 1124 1125 1126 1127 1128 1129 1130 1131 1132 1133 1134
    1135 1136 1137 1138 1139 1140 1141 1142 1143 1144 1145 1146 1147 1148 1149 1150 1151 1152 1153 1154 1163
    1164 1165 1166 1167 1168 1169 1170 1171 1172 1173 1174 1175 1176 1177 1178 1179 1180 1181 1182 1183 1184
    1185 1186 1187 1188 1189 1190 1191 1192 1193 1194 1195 1196 1197 1198 1199 1200 1201 1202 1203 1204 1205
    1206 1207 1208 1209 1210 1211 1212 1213 1214 1215 1216 1218 1219 1220 1221 1222 1223 1224 1225 1226 1227
    1228 1229 1230 1232 1233 1234 1235 1236 1237 1238 1239 1240 1241 1242 1243 1244 1245 1246 1247 1248 1249
    1250 1251 1252 1253 1254 1255 1256 1257 1258 1259 1260 1261 1262 1263 1264 1265 1266 1267 1268 1269 1270
    1271 1272 1273 1274 1275 1276 1277 1278 1279 1280 1281 1282 1283 1284 1285 1286 1287 1288 1289 1290 1291
    1292 1293 1294 1295 1296 1297 1298 1299 1300 1301 1302 1303 1304 1305 1306 1307 1308 1309 1310 1311 1312
    1313 1314 1315 1316 1317 1318 1319 1320 1321 1322 1323 1324 1325 1326 1327 1328 1376 1417 4304 4347 4349
    4352 5112 5118 7296 7305 7424 7468 7531 7544 7545 7579 7681 7682 7683 7684 7685 7686 7687 7688 7689 7690
    7691 7692 7693 7694 7695 7696 7697 7698 7699 7700 7701 7702 7703 7704 7705 7706 7707 7708 7709 7710 7711
    7712 7713 7714 7715 7716 7717 7718 7719 7720 7721 7722 7723 7724 7725 7726 7727 7728 7729 7730 7731 7732
    7733 7734 7735 7736 7737 7738 7739 7740 7741 7742 7743 7744 7745 7746 7747 7748 7749 7750 7751 7752 7753
    7754 7755 7756 7757 7758 7759 7760 7761 7762 7763 7764 7765 7766 7767 7768 7769 7770 7771 7772 7773 7774
    7775 7776 7777 7778 7779 7780 7781 7782 7783 7784 7785 7786 7787 7788 7789 7790 7791 7792 7793 7794 7795
    7796 7797 7798 7799 7800 7801 7802 7803 7804 7805 7806 7807 7808 7809 7810 7811 7812 7813 7814 7815 7816
    7817 7818 7819 7820 7821 7822 7823 7824 7825 7826 7827 7828 7829 7838 7839 7840 7841 7842 7843 7844 7845
    7846 7847 7848 7849 7850 7851 7852 7853 7854 7855 7856 7857 7858 7859 7860 7861 7862 7863 7864 7865 7866
    7867 7868 7869 7870 7871 7872 7873 7874 7875 7876 7877 7878 7879 7880 7881 7882 7883 7884 7885 7886 7887
    7888 7889 7890 7891 7892 7893 7894 7895 7896 7897 7898 7899 7900 7901 7902 7903 7904 7905 7906 7907 7908
    7909 7910 7911 7912 7913 7914 7915 7916 7917 7918 7919 7920 7921 7922 7923 7924 7925 7926 7927 7928 7929
    7930 7931 7932 7933 7934 7935 7944 7952 7958 7968 7976 7984 7992 8000 8006 8016 8024 8032 8040 8048 8062
    8064 8072 8080 8088 8096 8104 8112 8117 8118 8120 8126 8127 8130 8133 8134 8136 8144 8148 8150 8152 8160
    8168 8178 8181 8182 8184 8458 8459 8462 8464 8467 8468 8495 8496 8500 8501 8505 8506 8508 8510 8518 8522
    8526 8527 8580 8581 11312 11360 11361 11362 11365 11367 11368 11369 11370 11371 11372 11373 11377 11378
    11379 11381 11382 11388 11393 11394 11395 11396 11397 11398 11399 11400 11401 11402 11403 11404 11405
    11406 11407 11408 11409 11410 11411 11412 11413 11414 11415 11416 11417 11418 11419 11420 11421 11422
    11423 11424 11425 11426 11427 11428 11429 11430 11431 11432 11433 11434 11435 11436 11437 11438 11439
    11440 11441 11442 11443 11444 11445 11446 11447 11448 11449 11450 11451 11452 11453 11454 11455 11456
    11457 11458 11459 11460 11461 11462 11463 11464 11465 11466 11467 11468 11469 11470 11471 11472 11473
    11474 11475 11476 11477 11478 11479 11480 11481 11482 11483 11484 11485 11486 11487 11488 11489 11490
    11491 11493 11500 11501 11502 11503 11507 11508 11520 11558 11559 11560 11565 11566 42561 42562 42563
    42564 42565 42566 42567 42568 42569 42570 42571 42572 42573 42574 42575 42576 42577 42578 42579 42580
    42581 42582 42583 42584 42585 42586 42587 42588 42589 42590 42591 42592 42593 42594 42595 42596 42597
    42598 42599 42600 42601 42602 42603 42604 42605 42606 42625 42626 42627 42628 42629 42630 42631 42632
    42633 42634 42635 42636 42637 42638 42639 42640 42641 42642 42643 42644 42645 42646 42647 42648 42649
    42650 42651 42652 42787 42788 42789 42790 42791 42792 42793 42794 42795 42796 42797 42798 42799 42802
    42803 42804 42805 42806 42807 42808 42809 42810 42811 42812 42813 42814 42815 42816 42817 42818 42819
    42820 42821 42822 42823 42824 42825 42826 42827 42828 42829 42830 42831 42832 42833 42834 42835 42836
    42837 42838 42839 42840 42841 42842 42843 42844 42845 42846 42847 42848 42849 42850 42851 42852 42853
    42854 42855 42856 42857 42858 42859 42860 42861 42862 42863 42864 42865 42873 42874 42875 42876 42877
    42879 42880 42881 42882 42883 42884 42885 42886 42887 42888 42892 42893 42894 42895 42897 42898 42899
    42902 42903 42904 42905 42906 42907 42908 42909 42910 42911 42912 42913 42914 42915 42916 42917 42918
    42919 42920 42921 42922 42927 42928 42933 42934 42935 42936 42937 42938 42939 42940 42941 42942 42943
    42944 42945 42946 42947 42948 42952 42953 42954 42955 42961 42962 42963 42964 42965 42966 42967 42968
    42969 42970 42998 42999 43002 43003 43824 43867 43872 43881 43888 43968 64256 64263 64275 64280 65345
    65371 66600 66640 66776 66812 66967 66978 66979 66994 66995 67002 67003 67005 68800 68851 71872 71904
    93792 93824 119834 119860 119886 119893 119894 119912 119938 119964 119990 119994 119995 119996 119997
    120004 120005 120016 120042 120068 120094 120120 120146 120172 120198 120224 120250 120276 120302 120328
    120354 120380 120406 120432 120458 120486 120514 120539 120540 120546 120572 120597 120598 120604 120630
    120655 120656 120662 120688 120713 120714 120720 120746 120771 120772 120778 120779 120780 122624 122634
    122635 122655 125218 125252'
  WHEN 'Lt' THEN '453 454 456 457 459 460 498 499 8072 8080 8088 8096 8104 8112 8124 8125 8140 8141 8188
    8189'
  WHEN 'Lm' THEN '688 706 710 722 736 741 748 749 750 751 884 885 890 891 1369 1370 1600 1601 1765 1767 2036
    2038 2042 2043 2074 2075 2084 2085 2088 2089 2249 2250 2417 2418 3654 3655 3782 3783 4348 4349 6103 6104
    6211 6212 6823 6824 7288 7294 7468 7531 7544 7545 7579 7616 8305 8306 8319 8320 8336 8349 11388 11390
    11631 11632 11823 11824 12293 12294 12337 12342 12347 12348 12445 12447 12540 12543 40981 40982 42232
    42238 42508 42509 42623 42624 42652 42654 42775 42784 42864 42865 42888 42889 42994 42997 43000 43002
    43471 43472 43494 43495 43632 43633 43741 43742 43763 43765 43868 43872 43881 43882 65392 65393 65438
    65440 67456 67462 67463 67505 67506 67515 92992 92996 94099 94112 94176 94178 94179 94180 110576 110580
    110581 110588 110589 110591 123191 123198 125259 125260'
  WHEN 'Lo' THEN '170 171 186 187 443 444 448 452 660 661 1488 1515 1519 1523 1568 1600 1601 1611 1646 1648
    1649 1748 1749 1750 1774 1776 1786 1789 1791 1792 1808 1809 1810 1840 1869 1958 1969 1970 1994 2027 2048
    2070 2112 2137 2144 2155 2160 2184 2185 2191 2208 2249 2308 2362 2365 2366 2384 2385 2392 2402 2418 2433
    2437 2445 2447 2449 2451 2473 2474 2481 2482 2483 2486 2490 2493 2494 2510 2511 2524 2526 2527 2530 2544
    2546 2556 2557 2565 2571 2575 2577 2579 2601 2602 2609 2610 2612 2613 2615 2616 2618 2649 2653 2654 2655
    2674 2677 2693 2702 2703 2706 2707 2729 2730 2737 2738 2740 2741 2746 2749 2750 2768 2769 2784 2786 2809
    2810 2821 2829 2831 2833 2835 2857 2858 2865 2866 2868 2869 2874 2877 2878 2908 2910 2911 2914 2929 2930
    2947 2948 2949 2955 2958 2961 2962 2966 2969 2971 2972 2973 2974 2976 2979 2981 2984 2987 2990 3002 3024
    3025 3077 3085 3086 3089 3090 3113 3114 3130 3133 3134 3160 3163 3165 3166 3168 3170 3200 3201 3205 3213
    3214 3217 3218 3241 3242 3252 3253 3258 3261 3262 3293 3295 3296 3298 3313 3315 3332 3341 3342 3345 3346
    3387 3389 3390 3406 3407 3412 3415 3423 3426 3450 3456 3461 3479 3482 3506 3507 3516 3517 3518 3520 3527
    3585 3633 3634 3636 3648 3654 3713 3715 3716 3717 3718 3723 3724 3748 3749 3750 3751 3761 3762 3764 3773
    3774 3776 3781 3804 3808 3840 3841 3904 3912 3913 3949 3976 3981 4096 4139 4159 4160 4176 4182 4186 4190
    4193 4194 4197 4199 4206 4209 4213 4226 4238 4239 4352 4681 4682 4686 4688 4695 4696 4697 4698 4702 4704
    4745 4746 4750 4752 4785 4786 4790 4792 4799 4800 4801 4802 4806 4808 4823 4824 4881 4882 4886 4888 4955
    4992 5008 5121 5741 5743 5760 5761 5787 5792 5867 5873 5881 5888 5906 5919 5938 5952 5970 5984 5997 5998
    6001 6016 6068 6108 6109 6176 6211 6212 6265 6272 6277 6279 6313 6314 6315 6320 6390 6400 6431 6480 6510
    6512 6517 6528 6572 6576 6602 6656 6679 6688 6741 6917 6964 6981 6989 7043 7073 7086 7088 7098 7142 7168
    7204 7245 7248 7258 7288 7401 7405 7406 7412 7413 7415 7418 7419 8501 8505 11568 11624 11648 11671 11680
    11687 11688 11695 11696 11703 11704 11711 11712 11719 11720 11727 11728 11735 11736 11743 12294 12295
    12348 12349 12353 12439 12447 12448 12449 12539 12543 12544 12549 12592 12593 12687 12704 12736 12784
    12800 13312 19904 19968 40981 40982 42125 42192 42232 42240 42508 42512 42528 42538 42540 42606 42607
    42656 42726 42895 42896 42999 43000 43003 43010 43011 43014 43015 43019 43020 43043 43072 43124 43138
    43188 43250 43256 43259 43260 43261 43263 43274 43302 43312 43335 43360 43389 43396 43443 43488 43493
    43495 43504 43514 43519 43520 43561 43584 43587 43588 43596 43616 43632 43633 43639 43642 43643 43646
    43696 43697 43698 43701 43703 43705 43710 43712 43713 43714 43715 43739 43741 43744 43755 43762 43763
    43777 43783 43785 43791 43793 43799 43808 43815 43816 43823 43968 44003 44032 55204 55216 55239 55243
    55292 63744 64110 64112 64218 64285 64286 64287 64297 64298 64311 64312 64317 64318 64319 64320 64322
    64323 64325 64326 64434 64467 64830 64848 64912 64914 64968 65008 65020 65136 65141 65142 65277 65382
    65392 65393 65438 65440 65471 65474 65480 65482 65488 65490 65496 65498 65501 65536 65548 65549 65575
    65576 65595 65596 65598 65599 65614 65616 65630 65664 65787 66176 66205 66208 66257 66304 66336 66349
    66369 66370 66378 66384 66422 66432 66462 66464 66500 66504 66512 66640 66718 66816 66856 66864 66916
    67072 67383 67392 67414 67424 67432 67584 67590 67592 67593 67594 67638 67639 67641 67644 67645 67647
    67670 67680 67703 67712 67743 67808 67827 67828 67830 67840 67862 67872 67898 67968 68024 68030 68032
    68096 68097 68112 68116 68117 68120 68121 68150 68192 68221 68224 68253 68288 68296 68297 68325 68352
    68406 68416 68438 68448 68467 68480 68498 68608 68681 68864 68900 69248 69290 69296 69298 69376 69405
    69415 69416 69424 69446 69488 69506 69552 69573 69600 69623 69635 69688 69745 69747 69749 69750 69763
    69808 69840 69865 69891 69927 69956 69957 69959 69960 69968 70003 70006 70007 70019 70067 70081 70085
    70106 70107 70108 70109 70144 70162 70163 70188 70272 70279 70280 70281 70282 70286 70287 70302 70303
    70313 70320 70367 70405 70413 70415 70417 70419 70441 70442 70449 70450 70452 70453 70458 70461 70462
    70480 70481 70493 70498 70656 70709 70727 70731 70751 70754 70784 70832 70852 70854 70855 70856 71040
    71087 71128 71132 71168 71216 71236 71237 71296 71339 71352 71353 71424 71451 71488 71495 71680 71724
    71935 71943 71945 71946 71948 71956 71957 71959 71960 71984 71999 72000 72001 72002 72096 72104 72106
    72145 72161 72162 72163 72164 72192 72193 72203 72243 72250 72251 72272 72273 72284 72330 72349 72350
    72368 72441 72704 72713 72714 72751 72768 72769 72818 72848 72960 72967 72968 72970 72971 73009 73030
    73031 73056 73062 73063 73065 73066 73098 73112 73113 73440 73459 73648 73649 73728 74650 74880 75076
    77712 77809 77824 78895 82944 83527 92160 92729 92736 92767 92784 92863 92880 92910 92928 92976 93027
    93048 93053 93072 93952 94027 94032 94033 94208 100344 100352 101590 101632 101641 110592 110883 110928
    110931 110948 110952 110960 111356 113664 113771 113776 113789 113792 113801 113808 113818 122634 122635
    123136 123181 123214 123215 123536 123566 123584 123628 124896 124903 124904 124908 124909 124911 124912
    124927 124928 125125 126464 126468 126469 126496 126497 126499 126500 126501 126503 126504 126505 126515
    126516 126520 126521 126522 126523 126524 126530 126531 126535 126536 126537 126538 126539 126540 126541
    126544 126545 126547 126548 126549 126551 126552 126553 126554 126555 126556 126557 126558 126559 126560
    126561 126563 126564 126565 126567 126571 126572 126579 126580 126584 126585 126589 126590 126591 126592
    126602 126603 126620 126625 126628 126629 126634 126635 126652 131072 173792 173824 177977 177984 178206
    178208 183970 183984 191457 194560 195102 196608 201547'
  WHEN 'Mn' THEN '768 880 1155 1160 1425 1470 1471 1472 1473 1475 1476 1478 1479 1480 1552 1563 1611 1632
    1648 1649 1750 1757 1759 1765 1767 1769 1770 1774 1809 1810 1840 1867 1958 1969 2027 2036 2045 2046 2070
    2074 2075 2084 2085 2088 2089 2094 2137 2140 2200 2208 2250 2274 2275 2307 2362 2363 2364 2365 2369 2377
    2381 2382 2385 2392 2402 2404 2433 2434 2492 2493 2497 2501 2509 2510 2530 2532 2558 2559 2561 2563 2620
    2621 2625 2627 2631 2633 2635 2638 2641 2642 2672 2674 2677 2678 2689 2691 2748 2749 2753 2758 2759 2761
    2765 2766 2786 2788 2810 2816 2817 2818 2876 2877 2879 2880 2881 2885 2893 2894 2901 2903 2914 2916 2946
    2947 3008 3009 3021 3022 3072 3073 3076 3077 3132 3133 3134 3137 3142 3145 3146 3150 3157 3159 3170 3172
    3201 3202 3260 3261 3263 3264 3270 3271 3276 3278 3298 3300 3328 3330 3387 3389 3393 3397 3405 3406 3426
    3428 3457 3458 3530 3531 3538 3541 3542 3543 3633 3634 3636 3643 3655 3663 3761 3762 3764 3773 3784 3790
    3864 3866 3893 3894 3895 3896 3897 3898 3953 3967 3968 3973 3974 3976 3981 3992 3993 4029 4038 4039 4141
    4145 4146 4152 4153 4155 4157 4159 4184 4186 4190 4193 4209 4213 4226 4227 4229 4231 4237 4238 4253 4254
    4957 4960 5906 5909 5938 5940 5970 5972 6002 6004 6068 6070 6071 6078 6086 6087 6089 6100 6109 6110 6155
    6158 6159 6160 6277 6279 6313 6314 6432 6435 6439 6441 6450 6451 6457 6460 6679 6681 6683 6684 6742 6743
    6744 6751 6752 6753 6754 6755 6757 6765 6771 6781 6783 6784 6832 6846 6847 6863 6912 6916 6964 6965 6966
    6971 6972 6973 6978 6979 7019 7028 7040 7042 7074 7078 7080 7082 7083 7086 7142 7143 7144 7146 7149 7150
    7151 7154 7212 7220 7222 7224 7376 7379 7380 7393 7394 7401 7405 7406 7412 7413 7416 7418 7616 7680 8400
    8413 8417 8418 8421 8433 11503 11506 11647 11648 11744 11776 12330 12334 12441 12443 42607 42608 42612
    42622 42654 42656 42736 42738 43010 43011 43014 43015 43019 43020 43045 43047 43052 43053 43204 43206
    43232 43250 43263 43264 43302 43310 43335 43346 43392 43395 43443 43444 43446 43450 43452 43454 43493
    43494 43561 43567 43569 43571 43573 43575 43587 43588 43596 43597 43644 43645 43696 43697 43698 43701
    43703 43705 43710 43712 43713 43714 43756 43758 43766 43767 44005 44006 44008 44009 44013 44014 64286
    64287 65024 65040 65056 65072 66045 66046 66272 66273 66422 66427 68097 68100 68101 68103 68108 68112
    68152 68155 68159 68160 68325 68327 68900 68904 69291 69293 69446 69457 69506 69510 69633 69634 69688
    69703 69744 69745 69747 69749 69759 69762 69811 69815 69817 69819 69826 69827 69888 69891 69927 69932
    69933 69941 70003 70004 70016 70018 70070 70079 70089 70093 70095 70096 70191 70194 70196 70197 70198
    70200 70206 70207 70367 70368 70371 70379 70400 70402 70459 70461 70464 70465 70502 70509 70512 70517
    70712 70720 70722 70725 70726 70727 70750 70751 70835 70841 70842 70843 70847 70849 70850 70852 71090
    71094 71100 71102 71103 71105 71132 71134 71219 71227 71229 71230 71231 71233 71339 71340 71341 71342
    71344 71350 71351 71352 71453 71456 71458 71462 71463 71468 71727 71736 71737 71739 71995 71997 71998
    71999 72003 72004 72148 72152 72154 72156 72160 72161 72193 72203 72243 72249 72251 72255 72263 72264
    72273 72279 72281 72284 72330 72343 72344 72346 72752 72759 72760 72766 72767 72768 72850 72872 72874
    72881 72882 72884 72885 72887 73009 73015 73018 73019 73020 73022 73023 73030 73031 73032 73104 73106
    73109 73110 73111 73112 73459 73461 92912 92917 92976 92983 94031 94032 94095 94099 94180 94181 113821
    113823 118528 118574 118576 118599 119143 119146 119163 119171 119173 119180 119210 119214 119362 119365
    121344 121399 121403 121453 121461 121462 121476 121477 121499 121504 121505 121520 122880 122887 122888
    122905 122907 122914 122915 122917 122918 122923 123184 123191 123566 123567 123628 123632 125136 125143
    125252 125259 917760 918000'
  WHEN 'Mc' THEN '2307 2308 2363 2364 2366 2369 2377 2381 2382 2384 2434 2436 2494 2497 2503 2505 2507 2509
    2519 2520 2563 2564 2622 2625 2691 2692 2750 2753 2761 2762 2763 2765 2818 2820 2878 2879 2880 2881 2887
    2889 2891 2893 2903 2904 3006 3008 3009 3011 3014 3017 3018 3021 3031 3032 3073 3076 3137 3141 3202 3204
    3262 3263 3264 3269 3271 3273 3274 3276 3285 3287 3330 3332 3390 3393 3398 3401 3402 3405 3415 3416 3458
    3460 3535 3538 3544 3552 3570 3572 3902 3904 3967 3968 4139 4141 4145 4146 4152 4153 4155 4157 4182 4184
    4194 4197 4199 4206 4227 4229 4231 4237 4239 4240 4250 4253 5909 5910 5940 5941 6070 6071 6078 6086 6087
    6089 6435 6439 6441 6444 6448 6450 6451 6457 6681 6683 6741 6742 6743 6744 6753 6754 6755 6757 6765 6771
    6916 6917 6965 6966 6971 6972 6973 6978 6979 6981 7042 7043 7073 7074 7078 7080 7082 7083 7143 7144 7146
    7149 7150 7151 7154 7156 7204 7212 7220 7222 7393 7394 7415 7416 12334 12336 43043 43045 43047 43048
    43136 43138 43188 43204 43346 43348 43395 43396 43444 43446 43450 43452 43454 43457 43567 43569 43571
    43573 43597 43598 43643 43644 43645 43646 43755 43756 43758 43760 43765 43766 44003 44005 44006 44008
    44009 44011 44012 44013 69632 69633 69634 69635 69762 69763 69808 69811 69815 69817 69932 69933 69957
    69959 70018 70019 70067 70070 70079 70081 70094 70095 70188 70191 70194 70196 70197 70198 70368 70371
    70402 70404 70462 70464 70465 70469 70471 70473 70475 70478 70487 70488 70498 70500 70709 70712 70720
    70722 70725 70726 70832 70835 70841 70842 70843 70847 70849 70850 71087 71090 71096 71100 71102 71103
    71216 71219 71227 71229 71230 71231 71340 71341 71342 71344 71350 71351 71456 71458 71462 71463 71724
    71727 71736 71737 71984 71990 71991 71993 71997 71998 72000 72001 72002 72003 72145 72148 72156 72160
    72164 72165 72249 72250 72279 72281 72343 72344 72751 72752 72766 72767 72873 72874 72881 72882 72884
    72885 73098 73103 73107 73109 73110 73111 73461 73463 94033 94088 94192 94194 119141 119143 119149
    119155'
  WHEN 'Me' THEN '1160 1162 6846 6847 8413 8417 8418 8421 42608 42611'
  WHEN 'Nd' THEN '48 58 1632 1642 1776 1786 1984 1994 2406 2416 2534 2544 2662 2672 2790 2800 2918 2928 3046
    3056 3174 3184 3302 3312 3430 3440 3558 3568 3664 3674 3792 3802 3872 3882 4160 4170 4240 4250 6112 6122
    6160 6170 6470 6480 6608 6618 6784 6794 6800 6810 6992 7002 7088 7098 7232 7242 7248 7258 42528 42538
    43216 43226 43264 43274 43472 43482 43504 43514 43600 43610 44016 44026 65296 65306 66720 66730 68912
    68922 69734 69744 69872 69882 69942 69952 70096 70106 70384 70394 70736 70746 70864 70874 71248 71258
    71360 71370 71472 71482 71904 71914 72016 72026 72784 72794 73040 73050 73120 73130 92768 92778 92864
    92874 93008 93018 120782 120832 123200 123210 123632 123642 125264 125274 130032 130042'
  WHEN 'Nl' THEN '5870 5873 8544 8579 8581 8585 12295 12296 12321 12330 12344 12347 42726 42736 65856 65909
    66369 66370 66378 66379 66513 66518 74752 74863'
  WHEN 'No' THEN '178 180 185 186 188 191 2548 2554 2930 2936 3056 3059 3192 3199 3416 3423 3440 3449 3882
    3892 4969 4989 6128 6138 6618 6619 8304 8305 8308 8314 8320 8330 8528 8544 8585 8586 9312 9372 9450 9472
    10102 10132 11517 11518 12690 12694 12832 12842 12872 12880 12881 12896 12928 12938 12977 12992 43056
    43062 65799 65844 65909 65913 65930 65932 66273 66300 66336 66340 67672 67680 67705 67712 67751 67760
    67835 67840 67862 67868 68028 68030 68032 68048 68050 68096 68160 68169 68221 68223 68253 68256 68331
    68336 68440 68448 68472 68480 68521 68528 68858 68864 69216 69247 69405 69415 69457 69461 69573 69580
    69714 69734 70113 70133 71482 71484 71914 71923 72794 72813 73664 73685 93019 93026 93824 93847 119520
    119540 119648 119673 125127 125136 126065 126124 126125 126128 126129 126133 126209 126254 126255 126270
    127232 127245'
  WHEN 'Pc' THEN '95 96 8255 8257 8276 8277 65075 65077 65101 65104 65343 65344'
  WHEN 'Pd' THEN '45 46 1418 1419 1470 1471 5120 5121 6150 6151 8208 8214 11799 11800 11802 11803 11834 11836
    11840 11841 11869 11870 12316 12317 12336 12337 12448 12449 65073 65075 65112 65113 65123 65124 65293
    65294 69293 69294'
  WHEN 'Ps' THEN '40 41 91 92 123 124 3898 3899 3900 3901 5787 5788 8218 8219 8222 8223 8261 8262 8317 8318
    8333 8334 8968 8969 8970 8971 9001 9002 10088 10089 10090 10091 10092 10093 10094 10095 10096 10097 10098
    10099 10100 10101 10181 10182 10214 10215 10216 10217 10218 10219 10220 10221 10222 10223 10627 10628
    10629 10630 10631 10632 10633 10634 10635 10636 10637 10638 10639 10640 10641 10642 10643 10644 10645
    10646 10647 10648 10712 10713 10714 10715 10748 10749 11810 11811 11812 11813 11814 11815 11816 11817
    11842 11843 11861 11862 11863 11864 11865 11866 11867 11868 12296 12297 12298 12299 12300 12301 12302
    12303 12304 12305 12308 12309 12310 12311 12312 12313 12314 12315 12317 12318 64831 64832 65047 65048
    65077 65078 65079 65080 65081 65082 65083 65084 65085 65086 65087 65088 65089 65090 65091 65092 65095
    65096 65113 65114 65115 65116 65117 65118 65288 65289 65339 65340 65371 65372 65375 65376 65378 65379'
  WHEN 'Pe' THEN '41 42 93 94 125 126 3899 3900 3901 3902 5788 5789 8262 8263 8318 8319 8334 8335 8969 8970
    8971 8972 9002 9003 10089 10090 10091 10092 10093 10094 10095 10096 10097 10098 10099 10100 10101 10102
    10182 10183 10215 10216 10217 10218 10219 10220 10221 10222 10223 10224 10628 10629 10630 10631 10632
    10633 10634 10635 10636 10637 10638 10639 10640 10641 10642 10643 10644 10645 10646 10647 10648 10649
    10713 10714 10715 10716 10749 10750 11811 11812 11813 11814 11815 11816 11817 11818 11862 11863 11864
    11865 11866 11867 11868 11869 12297 12298 12299 12300 12301 12302 12303 12304 12305 12306 12309 12310
    12311 12312 12313 12314 12315 12316 12318 12320 64830 64831 65048 65049 65078 65079 65080 65081 65082
    65083 65084 65085 65086 65087 65088 65089 65090 65091 65092 65093 65096 65097 65114 65115 65116 65117
    65118 65119 65289 65290 65341 65342 65373 65374 65376 65377 65379 65380'
  WHEN 'Pi' THEN '171 172 8216 8217 8219 8221 8223 8224 8249 8250 11778 11779 11780 11781 11785 11786 11788
    11789 11804 11805 11808 11809'
  WHEN 'Pf' THEN '187 188 8217 8218 8221 8222 8250 8251 11779 11780 11781 11782 11786 11787 11789 11790 11805
    11806 11809 11810'
  WHEN 'Po' THEN '33 36 37 40 42 43 44 45 46 48 58 60 63 65 92 93 161 162 167 168 182 184 191 192 894 895 903
    904 1370 1376 1417 1418 1472 1473 1475 1476 1478 1479 1523 1525 1545 1547 1548 1550 1563 1564 1565 1568
    1642 1646 1748 1749 1792 1806 2039 2042 2096 2111 2142 2143 2404 2406 2416 2417 2557 2558 2678 2679 2800
    2801 3191 3192 3204 3205 3572 3573 3663 3664 3674 3676 3844 3859 3860 3861 3973 3974 4048 4053 4057 4059
    4170 4176 4347 4348 4960 4969 5742 5743 5867 5870 5941 5943 6100 6103 6104 6107 6144 6150 6151 6155 6468
    6470 6686 6688 6816 6823 6824 6830 7002 7009 7037 7039 7164 7168 7227 7232 7294 7296 7360 7368 7379 7380
    8214 8216 8224 8232 8240 8249 8251 8255 8257 8260 8263 8274 8275 8276 8277 8287 11513 11517 11518 11520
    11632 11633 11776 11778 11782 11785 11787 11788 11790 11799 11800 11802 11803 11804 11806 11808 11818
    11823 11824 11834 11836 11840 11841 11842 11843 11856 11858 11861 12289 12292 12349 12350 12539 12540
    42238 42240 42509 42512 42611 42612 42622 42623 42738 42744 43124 43128 43214 43216 43256 43259 43260
    43261 43310 43312 43359 43360 43457 43470 43486 43488 43612 43616 43742 43744 43760 43762 44011 44012
    65040 65047 65049 65050 65072 65073 65093 65095 65097 65101 65104 65107 65108 65112 65119 65122 65128
    65129 65130 65132 65281 65284 65285 65288 65290 65291 65292 65293 65294 65296 65306 65308 65311 65313
    65340 65341 65377 65378 65380 65382 65792 65795 66463 66464 66512 66513 66927 66928 67671 67672 67871
    67872 67903 67904 68176 68185 68223 68224 68336 68343 68409 68416 68505 68509 69461 69466 69510 69514
    69703 69710 69819 69821 69822 69826 69952 69956 70004 70006 70085 70089 70093 70094 70107 70108 70109
    70112 70200 70206 70313 70314 70731 70736 70746 70748 70749 70750 70854 70855 71105 71128 71233 71236
    71264 71277 71353 71354 71484 71487 71739 71740 72004 72007 72162 72163 72255 72263 72346 72349 72350
    72355 72769 72774 72816 72818 73463 73465 73727 73728 74864 74869 77809 77811 92782 92784 92917 92918
    92983 92988 92996 92997 93847 93851 94178 94179 113823 113824 121479 121484 125278 125280'
  WHEN 'Zs' THEN '32 33 160 161 5760 5761 8192 8203 8239 8240 8287 8288 12288 12289'
  WHEN 'Zl' THEN '8232 8233'
  WHEN 'Zp' THEN '8233 8234'
  WHEN 'Sm' THEN '43 44 60 63 124 125 126 127 172 173 177 178 215 216 247 248 1014 1015 1542 1545 8260 8261
    8274 8275 8314 8317 8330 8333 8472 8473 8512 8517 8523 8524 8592 8597 8602 8604 8608 8609 8611 8612 8614
    8615 8622 8623 8654 8656 8658 8659 8660 8661 8692 8960 8992 8994 9084 9085 9115 9140 9180 9186 9655 9656
    9665 9666 9720 9728 9839 9840 10176 10181 10183 10214 10224 10240 10496 10627 10649 10712 10716 10748
    10750 11008 11056 11077 11079 11085 64297 64298 65122 65123 65124 65127 65291 65292 65308 65311 65372
    65373 65374 65375 65506 65507 65513 65517 120513 120514 120539 120540 120571 120572 120597 120598 120629
    120630 120655 120656 120687 120688 120713 120714 120745 120746 120771 120772 126704 126706'
  WHEN 'Sc' THEN '36 37 162 166 1423 1424 1547 1548 2046 2048 2546 2548 2555 2556 2801 2802 3065 3066 3647
    3648 6107 6108 8352 8385 43064 43065 65020 65021 65129 65130 65284 65285 65504 65506 65509 65511 73693
    73697 123647 123648 126128 126129'
  WHEN 'Sk' THEN '94 95 96 97 168 169 175 176 180 181 184 185 706 710 722 736 741 748 749 750 751 768 885 886
    900 902 2184 2185 8125 8126 8127 8130 8141 8144 8157 8160 8173 8176 8189 8191 12443 12445 42752 42775
    42784 42786 42889 42891 43867 43868 43882 43884 64434 64451 65342 65343 65344 65345 65507 65508 127995
    128000'
  WHEN 'So' THEN '166 167 169 170 174 175 176 177 1154 1155 1421 1423 1550 1552 1758 1759 1769 1770 1789 1791
    2038 2039 2554 2555 2928 2929 3059 3065 3066 3067 3199 3200 3407 3408 3449 3450 3841 3844 3859 3860 3861
    3864 3866 3872 3892 3893 3894 3895 3896 3897 4030 4038 4039 4045 4046 4048 4053 4057 4254 4256 5008 5018
    5741 5742 6464 6465 6622 6656 7009 7019 7028 7037 8448 8450 8451 8455 8456 8458 8468 8469 8470 8472 8478
    8484 8485 8486 8487 8488 8489 8490 8494 8495 8506 8508 8522 8523 8524 8526 8527 8528 8586 8588 8597 8602
    8604 8608 8609 8611 8612 8614 8615 8622 8623 8654 8656 8658 8659 8660 8661 8692 8960 8968 8972 8992 8994
    9001 9003 9084 9085 9115 9140 9180 9186 9255 9280 9291 9372 9450 9472 9655 9656 9665 9666 9720 9728 9839
    9840 10088 10132 10176 10240 10496 11008 11056 11077 11079 11085 11124 11126 11158 11159 11264 11493
    11499 11856 11858 11904 11930 11931 12020 12032 12246 12272 12284 12292 12293 12306 12308 12320 12321
    12342 12344 12350 12352 12688 12690 12694 12704 12736 12772 12800 12831 12842 12872 12880 12881 12896
    12928 12938 12977 12992 13312 19904 19968 42128 42183 43048 43052 43062 43064 43065 43066 43639 43642
    64832 64848 64975 64976 65021 65024 65508 65509 65512 65513 65517 65519 65532 65534 65847 65856 65913
    65930 65932 65935 65936 65949 65952 65953 66000 66045 67703 67705 68296 68297 71487 71488 73685 73693
    73697 73714 92988 92992 92997 92998 113820 113821 118608 118724 118784 119030 119040 119079 119081 119141
    119146 119149 119171 119173 119180 119210 119214 119275 119296 119362 119365 119366 119552 119639 120832
    121344 121399 121403 121453 121461 121462 121476 121477 121479 123215 123216 126124 126125 126254 126255
    126976 127020 127024 127124 127136 127151 127153 127168 127169 127184 127185 127222 127245 127406 127462
    127491 127504 127548 127552 127561 127568 127570 127584 127590 127744 127995 128000 128728 128733 128749
    128752 128765 128768 128884 128896 128985 128992 129004 129008 129009 129024 129036 129040 129096 129104
    129114 129120 129160 129168 129198 129200 129202 129280 129620 129632 129646 129648 129653 129656 129661
    129664 129671 129680 129709 129712 129723 129728 129734 129744 129754 129760 129768 129776 129783 129792
    129939 129940 129995'
  WHEN 'Cc' THEN '0 32 127 160'
  WHEN 'Cf' THEN '173 174 1536 1542 1564 1565 1757 1758 1807 1808 2192 2194 2274 2275 6158 6159 8203 8208
    8234 8239 8288 8293 8294 8304 65279 65280 65529 65532 69821 69822 69837 69838 78896 78905 113824 113828
    119155 119163 917505 917506 917536 917632'
  WHEN 'Co' THEN '57344 63744 983040 1048574 1048576 1114110'
  WHEN 'Cn' THEN '888 890 896 900 907 908 909 910 930 931 1328 1329 1367 1369 1419 1421 1424 1425 1480 1488
    1515 1519 1525 1536 1806 1807 1867 1869 1970 1984 2043 2045 2094 2096 2111 2112 2140 2142 2143 2144 2155
    2160 2191 2192 2194 2200 2436 2437 2445 2447 2449 2451 2473 2474 2481 2482 2483 2486 2490 2492 2501 2503
    2505 2507 2511 2519 2520 2524 2526 2527 2532 2534 2559 2561 2564 2565 2571 2575 2577 2579 2601 2602 2609
    2610 2612 2613 2615 2616 2618 2620 2621 2622 2627 2631 2633 2635 2638 2641 2642 2649 2653 2654 2655 2662
    2679 2689 2692 2693 2702 2703 2706 2707 2729 2730 2737 2738 2740 2741 2746 2748 2758 2759 2762 2763 2766
    2768 2769 2784 2788 2790 2802 2809 2816 2817 2820 2821 2829 2831 2833 2835 2857 2858 2865 2866 2868 2869
    2874 2876 2885 2887 2889 2891 2894 2901 2904 2908 2910 2911 2916 2918 2936 2946 2948 2949 2955 2958 2961
    2962 2966 2969 2971 2972 2973 2974 2976 2979 2981 2984 2987 2990 3002 3006 3011 3014 3017 3018 3022 3024
    3025 3031 3032 3046 3067 3072 3085 3086 3089 3090 3113 3114 3130 3132 3141 3142 3145 3146 3150 3157 3159
    3160 3163 3165 3166 3168 3172 3174 3184 3191 3213 3214 3217 3218 3241 3242 3252 3253 3258 3260 3269 3270
    3273 3274 3278 3285 3287 3293 3295 3296 3300 3302 3312 3313 3315 3328 3341 3342 3345 3346 3397 3398 3401
    3402 3408 3412 3428 3430 3456 3457 3460 3461 3479 3482 3506 3507 3516 3517 3518 3520 3527 3530 3531 3535
    3541 3542 3543 3544 3552 3558 3568 3570 3573 3585 3643 3647 3676 3713 3715 3716 3717 3718 3723 3724 3748
    3749 3750 3751 3774 3776 3781 3782 3783 3784 3790 3792 3802 3804 3808 3840 3912 3913 3949 3953 3992 3993
    4029 4030 4045 4046 4059 4096 4294 4295 4296 4301 4302 4304 4681 4682 4686 4688 4695 4696 4697 4698 4702
    4704 4745 4746 4750 4752 4785 4786 4790 4792 4799 4800 4801 4802 4806 4808 4823 4824 4881 4882 4886 4888
    4955 4957 4989 4992 5018 5024 5110 5112 5118 5120 5789 5792 5881 5888 5910 5919 5943 5952 5972 5984 5997
    5998 6001 6002 6004 6016 6110 6112 6122 6128 6138 6144 6170 6176 6265 6272 6315 6320 6390 6400 6431 6432
    6444 6448 6460 6464 6465 6468 6510 6512 6517 6528 6572 6576 6602 6608 6619 6622 6684 6686 6751 6752 6781
    6783 6794 6800 6810 6816 6830 6832 6863 6912 6989 6992 7039 7040 7156 7164 7224 7227 7242 7245 7305 7312
    7355 7357 7368 7376 7419 7424 7958 7960 7966 7968 8006 8008 8014 8016 8024 8025 8026 8027 8028 8029 8030
    8031 8062 8064 8117 8118 8133 8134 8148 8150 8156 8157 8176 8178 8181 8182 8191 8192 8293 8294 8306 8308
    8335 8336 8349 8352 8385 8400 8433 8448 8588 8592 9255 9280 9291 9312 11124 11126 11158 11159 11508 11513
    11558 11559 11560 11565 11566 11568 11624 11631 11633 11647 11671 11680 11687 11688 11695 11696 11703
    11704 11711 11712 11719 11720 11727 11728 11735 11736 11743 11744 11870 11904 11930 11931 12020 12032
    12246 12272 12284 12288 12352 12353 12439 12441 12544 12549 12592 12593 12687 12688 12772 12784 12831
    12832 42125 42128 42183 42192 42540 42560 42744 42752 42955 42960 42962 42963 42964 42965 42970 42994
    43053 43056 43066 43072 43128 43136 43206 43214 43226 43232 43348 43359 43389 43392 43470 43471 43482
    43486 43519 43520 43575 43584 43598 43600 43610 43612 43715 43739 43767 43777 43783 43785 43791 43793
    43799 43808 43815 43816 43823 43824 43884 43888 44014 44016 44026 44032 55204 55216 55239 55243 55292
    55296 64110 64112 64218 64256 64263 64275 64280 64285 64311 64312 64317 64318 64319 64320 64322 64323
    64325 64326 64451 64467 64912 64914 64968 64975 64976 65008 65050 65056 65107 65108 65127 65128 65132
    65136 65141 65142 65277 65279 65280 65281 65471 65474 65480 65482 65488 65490 65496 65498 65501 65504
    65511 65512 65519 65529 65534 65536 65548 65549 65575 65576 65595 65596 65598 65599 65614 65616 65630
    65664 65787 65792 65795 65799 65844 65847 65935 65936 65949 65952 65953 66000 66046 66176 66205 66208
    66257 66272 66300 66304 66340 66349 66379 66384 66427 66432 66462 66463 66500 66504 66518 66560 66718
    66720 66730 66736 66772 66776 66812 66816 66856 66864 66916 66927 66939 66940 66955 66956 66963 66964
    66966 66967 66978 66979 66994 66995 67002 67003 67005 67072 67383 67392 67414 67424 67432 67456 67462
    67463 67505 67506 67515 67584 67590 67592 67593 67594 67638 67639 67641 67644 67645 67647 67670 67671
    67743 67751 67760 67808 67827 67828 67830 67835 67868 67871 67898 67903 67904 67968 68024 68028 68048
    68050 68100 68101 68103 68108 68116 68117 68120 68121 68150 68152 68155 68159 68169 68176 68185 68192
    68256 68288 68327 68331 68343 68352 68406 68409 68438 68440 68467 68472 68498 68505 68509 68521 68528
    68608 68681 68736 68787 68800 68851 68858 68904 68912 68922 69216 69247 69248 69290 69291 69294 69296
    69298 69376 69416 69424 69466 69488 69514 69552 69580 69600 69623 69632 69710 69714 69750 69759 69827
    69837 69838 69840 69865 69872 69882 69888 69941 69942 69960 69968 70007 70016 70112 70113 70133 70144
    70162 70163 70207 70272 70279 70280 70281 70282 70286 70287 70302 70303 70314 70320 70379 70384 70394
    70400 70404 70405 70413 70415 70417 70419 70441 70442 70449 70450 70452 70453 70458 70459 70469 70471
    70473 70475 70478 70480 70481 70487 70488 70493 70500 70502 70509 70512 70517 70656 70748 70749 70754
    70784 70856 70864 70874 71040 71094 71096 71134 71168 71237 71248 71258 71264 71277 71296 71354 71360
    71370 71424 71451 71453 71468 71472 71495 71680 71740 71840 71923 71935 71943 71945 71946 71948 71956
    71957 71959 71960 71990 71991 71993 71995 72007 72016 72026 72096 72104 72106 72152 72154 72165 72192
    72264 72272 72355 72368 72441 72704 72713 72714 72759 72760 72774 72784 72813 72816 72848 72850 72872
    72873 72887 72960 72967 72968 72970 72971 73015 73018 73019 73020 73022 73023 73032 73040 73050 73056
    73062 73063 73065 73066 73103 73104 73106 73107 73113 73120 73130 73440 73465 73648 73649 73664 73714
    73727 74650 74752 74863 74864 74869 74880 75076 77712 77811 77824 78895 78896 78905 82944 83527 92160
    92729 92736 92767 92768 92778 92782 92863 92864 92874 92880 92910 92912 92918 92928 92998 93008 93018
    93019 93026 93027 93048 93053 93072 93760 93851 93952 94027 94031 94088 94095 94112 94176 94181 94192
    94194 94208 100344 100352 101590 101632 101641 110576 110580 110581 110588 110589 110591 110592 110883
    110928 110931 110948 110952 110960 111356 113664 113771 113776 113789 113792 113801 113808 113818 113820
    113828 118528 118574 118576 118599 118608 118724 118784 119030 119040 119079 119081 119275 119296 119366
    119520 119540 119552 119639 119648 119673 119808 119893 119894 119965 119966 119968 119970 119971 119973
    119975 119977 119981 119982 119994 119995 119996 119997 120004 120005 120070 120071 120075 120077 120085
    120086 120093 120094 120122 120123 120127 120128 120133 120134 120135 120138 120145 120146 120486 120488
    120780 120782 121484 121499 121504 121505 121520 122624 122655 122880 122887 122888 122905 122907 122914
    122915 122917 122918 122923 123136 123181 123184 123198 123200 123210 123214 123216 123536 123567 123584
    123642 123647 123648 124896 124903 124904 124908 124909 124911 124912 124927 124928 125125 125127 125143
    125184 125260 125264 125274 125278 125280 126065 126133 126209 126270 126464 126468 126469 126496 126497
    126499 126500 126501 126503 126504 126505 126515 126516 126520 126521 126522 126523 126524 126530 126531
    126535 126536 126537 126538 126539 126540 126541 126544 126545 126547 126548 126549 126551 126552 126553
    126554 126555 126556 126557 126558 126559 126560 126561 126563 126564 126565 126567 126571 126572 126579
    126580 126584 126585 126589 126590 126591 126592 126602 126603 126620 126625 126628 126629 126634 126635
    126652 126704 126706 126976 127020 127024 127124 127136 127151 127153 127168 127169 127184 127185 127222
    127232 127406 127462 127491 127504 127548 127552 127561 127568 127570 127584 127590 127744 128728 128733
    128749 128752 128765 128768 128884 128896 128985 128992 129004 129008 129009 129024 129036 129040 129096
    129104 129114 129120 129160 129168 129198 129200 129202 129280 129620 129632 129646 129648 129653 129656
    129661 129664 129671 129680 129709 129712 129723 129728 129734 129744 129754 129760 129768 129776 129783
    129792 129939 129940 129995 130032 130042 131072 173792 173824 177977 177984 178206 178208 183970 183984
    191457 194560 195102 196608 201547 917505 917506 917536 917632 917760 918000 983040 1048574 1048576
    1114110 1114112'
  WHEN 'IsBasicLatin' THEN '0 128'
  WHEN 'IsLatin-1Supplement' THEN '128 256'
  WHEN 'IsLatinExtended-A' THEN '256 384'
  WHEN 'IsLatinExtended-B' THEN '384 592'
  WHEN 'IsIPAExtensions' THEN '592 688'
  WHEN 'IsSpacingModifierLetters' THEN '688 768'
  WHEN 'IsCombiningDiacriticalMarks' THEN '768 880'
  WHEN 'IsGreekandCoptic' THEN '880 1024'
  WHEN 'IsGreek' THEN '880 1024'
  WHEN 'IsCyrillic' THEN '1024 1280'
  WHEN 'IsCyrillicSupplement' THEN '1280 1328'
  WHEN 'IsArmenian' THEN '1328 1424'
  WHEN 'IsHebrew' THEN '1424 1536'
  WHEN 'IsArabic' THEN '1536 1792'
  WHEN 'IsSyriac' THEN '1792 1872'
  WHEN 'IsArabicSupplement' THEN '1872 1920'
  WHEN 'IsThaana' THEN '1920 1984'
  WHEN 'IsNKo' THEN '1984 2048'
  WHEN 'IsSamaritan' THEN '2048 2112'
  WHEN 'IsMandaic' THEN '2112 2144'
  WHEN 'IsSyriacSupplement' THEN '2144 2160'
  WHEN 'IsArabicExtended-B' THEN '2160 2208'
  WHEN 'IsArabicExtended-A' THEN '2208 2304'
  WHEN 'IsDevanagari' THEN '2304 2432'
  WHEN 'IsBengali' THEN '2432 2560'
  WHEN 'IsGurmukhi' THEN '2560 2688'
  WHEN 'IsGujarati' THEN '2688 2816'
  WHEN 'IsOriya' THEN '2816 2944'
  WHEN 'IsTamil' THEN '2944 3072'
  WHEN 'IsTelugu' THEN '3072 3200'
  WHEN 'IsKannada' THEN '3200 3328'
  WHEN 'IsMalayalam' THEN '3328 3456'
  WHEN 'IsSinhala' THEN '3456 3584'
  WHEN 'IsThai' THEN '3584 3712'
  WHEN 'IsLao' THEN '3712 3840'
  WHEN 'IsTibetan' THEN '3840 4096'
  WHEN 'IsMyanmar' THEN '4096 4256'
  WHEN 'IsGeorgian' THEN '4256 4352'
  WHEN 'IsHangulJamo' THEN '4352 4608'
  WHEN 'IsEthiopic' THEN '4608 4992'
  WHEN 'IsEthiopicSupplement' THEN '4992 5024'
  WHEN 'IsCherokee' THEN '5024 5120'
  WHEN 'IsUnifiedCanadianAboriginalSyllabics' THEN '5120 5760'
  WHEN 'IsOgham' THEN '5760 5792'
  WHEN 'IsRunic' THEN '5792 5888'
  WHEN 'IsTagalog' THEN '5888 5920'
  WHEN 'IsHanunoo' THEN '5920 5952'
  WHEN 'IsBuhid' THEN '5952 5984'
  WHEN 'IsTagbanwa' THEN '5984 6016'
  WHEN 'IsKhmer' THEN '6016 6144'
  WHEN 'IsMongolian' THEN '6144 6320'
  WHEN 'IsUnifiedCanadianAboriginalSyllabicsExtended' THEN '6320 6400'
  WHEN 'IsLimbu' THEN '6400 6480'
  WHEN 'IsTaiLe' THEN '6480 6528'
  WHEN 'IsNewTaiLue' THEN '6528 6624'
  WHEN 'IsKhmerSymbols' THEN '6624 6656'
  WHEN 'IsBuginese' THEN '6656 6688'
  WHEN 'IsTaiTham' THEN '6688 6832'
  WHEN 'IsCombiningDiacriticalMarksExtended' THEN '6832 6912'
  WHEN 'IsBalinese' THEN '6912 7040'
  WHEN 'IsSundanese' THEN '7040 7104'
  WHEN 'IsBatak' THEN '7104 7168'
  WHEN 'IsLepcha' THEN '7168 7248'
  WHEN 'IsOlChiki' THEN '7248 7296'
  WHEN 'IsCyrillicExtended-C' THEN '7296 7312'
  WHEN 'IsGeorgianExtended' THEN '7312 7360'
  WHEN 'IsSundaneseSupplement' THEN '7360 7376'
  WHEN 'IsVedicExtensions' THEN '7376 7424'
  WHEN 'IsPhoneticExtensions' THEN '7424 7552'
  WHEN 'IsPhoneticExtensionsSupplement' THEN '7552 7616'
  WHEN 'IsCombiningDiacriticalMarksSupplement' THEN '7616 7680'
  WHEN 'IsLatinExtendedAdditional' THEN '7680 7936'
  WHEN 'IsGreekExtended' THEN '7936 8192'
  WHEN 'IsGeneralPunctuation' THEN '8192 8304'
  WHEN 'IsSuperscriptsandSubscripts' THEN '8304 8352'
  WHEN 'IsCurrencySymbols' THEN '8352 8400'
  WHEN 'IsCombiningDiacriticalMarksforSymbols' THEN '8400 8448'
  WHEN 'IsLetterlikeSymbols' THEN '8448 8528'
  WHEN 'IsNumberForms' THEN '8528 8592'
  WHEN 'IsArrows' THEN '8592 8704'
  WHEN 'IsMathematicalOperators' THEN '8704 8960'
  WHEN 'IsMiscellaneousTechnical' THEN '8960 9216'
  WHEN 'IsControlPictures' THEN '9216 9280'
  WHEN 'IsOpticalCharacterRecognition' THEN '9280 9312'
  WHEN 'IsEnclosedAlphanumerics' THEN '9312 9472'
  WHEN 'IsBoxDrawing' THEN '9472 9600'
  WHEN 'IsBlockElements' THEN '9600 9632'
  WHEN 'IsGeometricShapes' THEN '9632 9728'
  WHEN 'IsMiscellaneousSymbols' THEN '9728 9984'
  WHEN 'IsDingbats' THEN '9984 10176'
  WHEN 'IsMiscellaneousMathematicalSymbols-A' THEN '10176 10224'
  WHEN 'IsSupplementalArrows-A' THEN '10224 10240'
  WHEN 'IsBraillePatterns' THEN '10240 10496'
  WHEN 'IsSupplementalArrows-B' THEN '10496 10624'
  WHEN 'IsMiscellaneousMathematicalSymbols-B' THEN '10624 10752'
  WHEN 'IsSupplementalMathematicalOperators' THEN '10752 11008'
  WHEN 'IsMiscellaneousSymbolsandArrows' THEN '11008 11264'
  WHEN 'IsGlagolitic' THEN '11264 11360'
  WHEN 'IsLatinExtended-C' THEN '11360 11392'
  WHEN 'IsCoptic' THEN '11392 11520'
  WHEN 'IsGeorgianSupplement' THEN '11520 11568'
  WHEN 'IsTifinagh' THEN '11568 11648'
  WHEN 'IsEthiopicExtended' THEN '11648 11744'
  WHEN 'IsCyrillicExtended-A' THEN '11744 11776'
  WHEN 'IsSupplementalPunctuation' THEN '11776 11904'
  WHEN 'IsCJKRadicalsSupplement' THEN '11904 12032'
  WHEN 'IsKangxiRadicals' THEN '12032 12256'
  WHEN 'IsIdeographicDescriptionCharacters' THEN '12272 12288'
  WHEN 'IsCJKSymbolsandPunctuation' THEN '12288 12352'
  WHEN 'IsHiragana' THEN '12352 12448'
  WHEN 'IsKatakana' THEN '12448 12544'
  WHEN 'IsBopomofo' THEN '12544 12592'
  WHEN 'IsHangulCompatibilityJamo' THEN '12592 12688'
  WHEN 'IsKanbun' THEN '12688 12704'
  WHEN 'IsBopomofoExtended' THEN '12704 12736'
  WHEN 'IsCJKStrokes' THEN '12736 12784'
  WHEN 'IsKatakanaPhoneticExtensions' THEN '12784 12800'
  WHEN 'IsEnclosedCJKLettersandMonths' THEN '12800 13056'
  WHEN 'IsCJKCompatibility' THEN '13056 13312'
  WHEN 'IsCJKUnifiedIdeographsExtensionA' THEN '13312 19904'
  WHEN 'IsYijingHexagramSymbols' THEN '19904 19968'
  WHEN 'IsCJKUnifiedIdeographs' THEN '19968 40960'
  WHEN 'IsYiSyllables' THEN '40960 42128'
  WHEN 'IsYiRadicals' THEN '42128 42192'
  WHEN 'IsLisu' THEN '42192 42240'
  WHEN 'IsVai' THEN '42240 42560'
  WHEN 'IsCyrillicExtended-B' THEN '42560 42656'
  WHEN 'IsBamum' THEN '42656 42752'
  WHEN 'IsModifierToneLetters' THEN '42752 42784'
  WHEN 'IsLatinExtended-D' THEN '42784 43008'
  WHEN 'IsSylotiNagri' THEN '43008 43056'
  WHEN 'IsCommonIndicNumberForms' THEN '43056 43072'
  WHEN 'IsPhags-pa' THEN '43072 43136'
  WHEN 'IsSaurashtra' THEN '43136 43232'
  WHEN 'IsDevanagariExtended' THEN '43232 43264'
  WHEN 'IsKayahLi' THEN '43264 43312'
  WHEN 'IsRejang' THEN '43312 43360'
  WHEN 'IsHangulJamoExtended-A' THEN '43360 43392'
  WHEN 'IsJavanese' THEN '43392 43488'
  WHEN 'IsMyanmarExtended-B' THEN '43488 43520'
  WHEN 'IsCham' THEN '43520 43616'
  WHEN 'IsMyanmarExtended-A' THEN '43616 43648'
  WHEN 'IsTaiViet' THEN '43648 43744'
  WHEN 'IsMeeteiMayekExtensions' THEN '43744 43776'
  WHEN 'IsEthiopicExtended-A' THEN '43776 43824'
  WHEN 'IsLatinExtended-E' THEN '43824 43888'
  WHEN 'IsCherokeeSupplement' THEN '43888 43968'
  WHEN 'IsMeeteiMayek' THEN '43968 44032'
  WHEN 'IsHangulSyllables' THEN '44032 55216'
  WHEN 'IsHangulJamoExtended-B' THEN '55216 55296'
  WHEN 'IsHighSurrogates' THEN '55296 56192'
  WHEN 'IsHighPrivateUseSurrogates' THEN '56192 56320'
  WHEN 'IsLowSurrogates' THEN '56320 57344'
  WHEN 'IsPrivateUseArea' THEN '57344 63744'
  WHEN 'IsCJKCompatibilityIdeographs' THEN '63744 64256'
  WHEN 'IsAlphabeticPresentationForms' THEN '64256 64336'
  WHEN 'IsArabicPresentationForms-A' THEN '64336 65024'
  WHEN 'IsVariationSelectors' THEN '65024 65040'
  WHEN 'IsVerticalForms' THEN '65040 65056'
  WHEN 'IsCombiningHalfMarks' THEN '65056 65072'
  WHEN 'IsCJKCompatibilityForms' THEN '65072 65104'
  WHEN 'IsSmallFormVariants' THEN '65104 65136'
  WHEN 'IsArabicPresentationForms-B' THEN '65136 65280'
  WHEN 'IsHalfwidthandFullwidthForms' THEN '65280 65520'
  WHEN 'IsSpecials' THEN '65520 65536'
END; END $$;


--
-- Name: roost_unicode_set(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_unicode_set(name text) RETURNS int4multirange
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN (SELECT range_agg(rdf.roost_code_points(rdf.roost_unicode_bounds((roost_unicode_set.name || rest.rest)))) AS range_agg FROM unnest('{"",c,d,e,f,i,k,l,m,n,o,p,s,t,u}'::text[]) rest(rest) WHERE ((rest.rest = ''::text) OR (length(roost_unicode_set.name) = 1)));


--
-- Name: roost_upper(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_upper(string text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN upper((string COLLATE rdf.roost_unicode));


--
-- Name: roost_uuid(text); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.roost_uuid(digits text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ((OVERLAY(OVERLAY(digits PLACING '4'::text FROM 13) PLACING '8'::text FROM 17))::uuid)::text;


--
-- Name: uri_of(bigint); Type: FUNCTION; Schema: rdf; Owner: -
--

CREATE FUNCTION rdf.uri_of(id bigint) RETURNS text
    LANGUAGE sql STABLE STRICT PARALLEL SAFE
    RETURN (SELECT m.uri FROM rdf.map m WHERE (m.id = uri_of.id));


--
-- Name: FUNCTION uri_of(id bigint); Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON FUNCTION rdf.uri_of(id bigint) IS 'The IRI behind an id, by index';


--
-- Name: map; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.map (
    uri text NOT NULL,
    id bigint NOT NULL,
    ct regclass
);


--
-- Name: TABLE map; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales.map IS 'Every IRI and blank node (_:label), with its id and its class table';


--
-- Name: COLUMN map.ct; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.map.ct IS 'The table that holds its row; NULL if it is never a subject';


--
-- Name: id_of(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.id_of(uri text) RETURNS bigint
    LANGUAGE sql STABLE STRICT PARALLEL SAFE
    RETURN (SELECT m.id FROM sales.map m WHERE (m.uri = id_of.uri));


--
-- Name: FUNCTION id_of(uri text); Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON FUNCTION sales.id_of(uri text) IS 'The id of an IRI, by index';


--
-- Name: roost_class; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.roost_class (
    number integer NOT NULL,
    iri text NOT NULL,
    id bigint NOT NULL,
    label text NOT NULL,
    name text NOT NULL,
    representative integer NOT NULL,
    parents integer[] NOT NULL,
    table_number integer
);


--
-- Name: TABLE roost_class; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales.roost_class IS 'Roost catalog: classes';


--
-- Name: roost_type_set; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.roost_type_set (
    number integer NOT NULL,
    asserted integer[] NOT NULL,
    deduced integer[] NOT NULL,
    inferred integer[] NOT NULL,
    table_number integer NOT NULL
);


--
-- Name: TABLE roost_type_set; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales.roost_type_set IS 'Roost catalog: the classes behind each value of thing.type_set';


--
-- Name: thing; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.thing (
    id bigint NOT NULL,
    uri text NOT NULL,
    type_set integer NOT NULL,
    CONSTRAINT "thing$own" CHECK ((tableoid = ('sales.thing'::regclass)::oid)) NO INHERIT
);


--
-- Name: TABLE thing; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales.thing IS 'http://www.w3.org/2002/07/owl#Thing';


--
-- Name: COLUMN thing.id; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.thing.id IS 'The resource''s number, as in map';


--
-- Name: COLUMN thing.uri; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.thing.uri IS 'The resource''s IRI, or _:label for a blank node';


--
-- Name: COLUMN thing.type_set; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.thing.type_set IS 'Its exact classes, in roost_type_set';


--
-- Name: instances_of(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.instances_of(class_name text) RETURNS TABLE(id bigint, uri text)
    LANGUAGE sql STABLE PARALLEL SAFE
    BEGIN ATOMIC
 WITH RECURSIVE below(number) AS (
          SELECT c.representative
            FROM sales.roost_class c
           WHERE ((instances_of.class_name = c.name) OR (instances_of.class_name = c.iri))
         UNION
          SELECT c.number
            FROM (sales.roost_class c
              JOIN below b ON ((b.number = ANY ((c.parents || c.representative)))))
         )
  SELECT t.id,
     t.uri
    FROM sales.thing t
   WHERE (t.type_set IN ( SELECT s.number
            FROM sales.roost_type_set s
           WHERE ((((s.asserted || s.deduced) || s.inferred) || 0) && ARRAY( SELECT below.number
                    FROM below))));
END;


--
-- Name: FUNCTION instances_of(class_name text); Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON FUNCTION sales.instances_of(class_name text) IS 'Every instance of a class, given by table name or IRI, also past the cap on combination tables';


--
-- Name: product_bitset$refresh(bigint[], bigint[]); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales."product_bitset$refresh"(ids bigint[], vias bigint[]) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET jit TO 'off'
    SET extra_float_digits TO '1'
    SET enable_mergejoin TO 'off'
    AS $_$BEGIN
IF ids IS NULL THEN
EXECUTE 'DELETE FROM sales."product_bitset$bitmaps"';
EXECUTE 'DELETE FROM sales."product_bitset$keys"';
EXECUTE 'INSERT INTO sales."product_bitset$bitmaps" SELECT predicate, chunk, key, value, members::bytea FROM (
SELECT predicate, chunk, roost.feature_key(predicate, value) AS key, value, members
FROM (
SELECT predicate, chunk, coalesce(grouped.term, (SELECT uri FROM sales.map WHERE id = grouped.object)) AS value, members FROM (
SELECT (fact.p)::bigint AS predicate, fact.s >> 18 AS chunk, fact.o AS object, fact.o_term AS term, roost.bitmap_agg(fact.s) AS members
FROM (
SELECT s.id AS s, triple.p, triple.o, triple.o_term
FROM sales.product AS s
CROSS JOIN LATERAL (
SELECT o.id AS o, NULL::text AS o_term, 1::bigint /* rdf:type */ AS p
FROM sales.product AS s_2
JOIN (
VALUES (0, 4::bigint, ''http://example.org/sales#Product'')
) AS o(type_set, id, uri) ON o.type_set = s_2.type_set
WHERE s_2.id = s.id
UNION ALL
SELECT part_of.value, NULL::text, 10::bigint /* part_of */
FROM sales.product AS s_3
CROSS JOIN unnest(s_3.part_of) AS part_of(value)
WHERE s_3.id = s.id
UNION ALL
SELECT cell.object, cell.object_term, cell.predicate
FROM sales.product AS s_4
JOIN LATERAL (
VALUES (5::bigint /* p_name */, s_4.p_name IS NOT NULL, NULL::bigint, sales.roost_literal(s_4.p_name, NULL::text, NULL::text)),
       (7::bigint /* supplied_by */, s_4.supplied_by IS NOT NULL, s_4.supplied_by, NULL::text),
       (6::bigint /* unit_price */, s_4.unit_price IS NOT NULL, NULL::bigint, sales.roost_literal(s_4.unit_price::text, ''http://www.w3.org/2001/XMLSchema#integer'', NULL::text))
) AS cell(predicate, present, object, object_term) ON cell.present
WHERE s_4.id = s.id
UNION ALL
SELECT overflow.object,
       sales.roost_literal(overflow.lexical, overflow.datatype, overflow.lang),
       overflow.predicate
FROM sales.overflow AS overflow
WHERE overflow.subject = s.id AND overflow.graph IS NULL
) AS triple
) AS fact
GROUP BY 1, 2, 3, 4
) grouped
) features
) f';
EXECUTE 'INSERT INTO sales."product_bitset$keys" SELECT id, array_agg(key) FROM (SELECT key, roost.unnest(members::roost.bitmap) AS id FROM sales."product_bitset$bitmaps") member GROUP BY id ORDER BY id';
EXECUTE 'INSERT INTO sales."product_bitset$bitmaps" VALUES (0, 0, 0, gen_random_uuid()::text, '''')';
EXECUTE 'ANALYZE sales."product_bitset$bitmaps", sales."product_bitset$keys"';
RETURN;
END IF;
ids := ARRAY(SELECT DISTINCT id FROM unnest(ids, vias) t(id, via) WHERE via IN (0));
EXECUTE 'WITH present AS MATERIALIZED (
SELECT predicate, chunk, roost.feature_key(predicate, value) AS key, value, members
FROM (
SELECT predicate, chunk, coalesce(grouped.term, (SELECT uri FROM sales.map WHERE id = grouped.object)) AS value, members FROM (
SELECT (fact.p)::bigint AS predicate, fact.s >> 18 AS chunk, fact.o AS object, fact.o_term AS term, roost.bitmap_agg(fact.s) AS members
FROM (
SELECT s.id AS s, triple.p, triple.o, triple.o_term
FROM (
SELECT id FROM unnest($1) AS id
) AS supplied
JOIN sales.product AS s ON s.id = supplied.id
JOIN LATERAL (
SELECT o.id AS o, NULL::text AS o_term, 1::bigint /* rdf:type */ AS p
FROM sales.product AS s_2
JOIN (
VALUES (0, 4::bigint, ''http://example.org/sales#Product'')
) AS o(type_set, id, uri) ON o.type_set = s_2.type_set
WHERE s_2.id = supplied.id
UNION ALL
SELECT part_of.value, NULL::text, 10::bigint /* part_of */
FROM sales.product AS s_3
CROSS JOIN unnest(s_3.part_of) AS part_of(value)
WHERE s_3.id = supplied.id
UNION ALL
SELECT cell.object, cell.object_term, cell.predicate
FROM sales.product AS s_4
JOIN LATERAL (
VALUES (5::bigint /* p_name */, s_4.p_name IS NOT NULL, NULL::bigint, sales.roost_literal(s_4.p_name, NULL::text, NULL::text)),
       (7::bigint /* supplied_by */, s_4.supplied_by IS NOT NULL, s_4.supplied_by, NULL::text),
       (6::bigint /* unit_price */, s_4.unit_price IS NOT NULL, NULL::bigint, sales.roost_literal(s_4.unit_price::text, ''http://www.w3.org/2001/XMLSchema#integer'', NULL::text))
) AS cell(predicate, present, object, object_term) ON cell.present
WHERE s_4.id = supplied.id
UNION ALL
SELECT overflow.object,
       sales.roost_literal(overflow.lexical, overflow.datatype, overflow.lang),
       overflow.predicate
FROM sales.overflow AS overflow
WHERE overflow.subject = supplied.id AND overflow.graph IS NULL
) AS triple ON supplied.id = s.id
) AS fact
GROUP BY 1, 2, 3, 4
) grouped
) features
),
past AS (DELETE FROM sales."product_bitset$keys" WHERE id = ANY ($1) RETURNING id, keys),
candidate AS (SELECT unnest(keys) AS key, id >> 18 AS chunk FROM past UNION SELECT key, chunk FROM present),
stored AS MATERIALIZED (
SELECT b.* FROM candidate c, LATERAL (SELECT ctid AS place, * FROM sales."product_bitset$bitmaps" b
  WHERE b.key = c.key AND b.chunk = c.chunk OFFSET 0) b WHERE b.predicate <> 0
),
revised AS MATERIALIZED (
SELECT place, predicate, chunk, key, value, s.members AS former,
  (coalesce(s.members::roost.bitmap, ''{}'') - (SELECT $1::roost.bitmap)) | coalesce(p.members, ''{}'') AS members
FROM stored s FULL JOIN present p USING (predicate, chunk, key, value)
),
changed AS MATERIALIZED (SELECT * FROM revised WHERE former IS NULL OR former::roost.bitmap <> members),
removal AS (DELETE FROM sales."product_bitset$bitmaps" WHERE ctid = ANY (ARRAY(SELECT place FROM changed))),
addition AS (
INSERT INTO sales."product_bitset$bitmaps" SELECT predicate, chunk, key, value, members::bytea FROM changed
WHERE roost.cardinality(members) > 0
),
listing AS (INSERT INTO sales."product_bitset$keys" SELECT id, array_agg(key) FROM (SELECT key, roost.unnest(members::roost.bitmap) AS id FROM present) member GROUP BY id ORDER BY id)
UPDATE sales."product_bitset$bitmaps" SET value = gen_random_uuid()::text WHERE predicate = 0 AND EXISTS (TABLE changed)' USING ids;
END$_$;


--
-- Name: product_facet$refresh(bigint[], bigint[]); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales."product_facet$refresh"(ids bigint[], vias bigint[]) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET jit TO 'off'
    SET extra_float_digits TO '1'
    SET enable_mergejoin TO 'off'
    AS $_$BEGIN
IF ids IS NULL THEN
EXECUTE 'DELETE FROM sales."product_facet$rows"';
EXECUTE 'INSERT INTO sales."product_facet$rows" (product, name, price, supplier, ordered, supplier_name, city)
SELECT (node$0.id)::bigint,
       (node$1.n1)::text,
       (node$2.n2)::bigint,
       (node$3.n3)::bigint,
       (EXISTS (
SELECT n4.id AS n4
FROM (
SELECT node$0.id AS id
) AS supplied
CROSS JOIN sales.product AS n0
JOIN unnest(n0.part_of) AS part_of(value) ON n0.id = supplied.id
JOIN sales.order_ AS n4 ON n4.id = part_of.value
))::boolean,
       (node$5.n5)::text,
       (node$6.n6)::text
FROM (SELECT roots.id AS id FROM (
SELECT id.id
FROM sales.product AS id
) AS roots) AS node$0
LEFT JOIN LATERAL (
SELECT n0.p_name AS n1
FROM (
SELECT node$0.id AS id
) AS supplied
JOIN sales.product AS n0 ON n0.id = supplied.id
WHERE n0.p_name IS NOT NULL
) AS node$1 ON true
LEFT JOIN LATERAL (
SELECT n0.unit_price AS n2
FROM (
SELECT node$0.id AS id
) AS supplied
JOIN sales.product AS n0 ON n0.id = supplied.id
WHERE n0.unit_price IS NOT NULL
) AS node$2 ON true
LEFT JOIN LATERAL (
SELECT n3.id AS n3
FROM (
SELECT node$0.id AS id
) AS supplied
JOIN sales.product AS n0 ON n0.id = supplied.id
JOIN sales.supplier AS n3 ON n3.id = n0.supplied_by
WHERE n0.supplied_by IS NOT NULL
) AS node$3 ON true
LEFT JOIN LATERAL (
SELECT n3.s_name AS n5
FROM (
SELECT node$3.n3 AS id
) AS supplied
JOIN sales.supplier AS n3 ON n3.id = supplied.id
WHERE n3.s_name IS NOT NULL
) AS node$5 ON true
LEFT JOIN LATERAL (
SELECT city.value AS n6
FROM (
SELECT node$3.n3 AS id
) AS supplied
CROSS JOIN sales.supplier AS n3
JOIN unnest(n3.city) AS city(value) ON n3.id = supplied.id
) AS node$6 ON true';
EXECUTE 'ANALYZE sales."product_facet$rows"';
RETURN;
END IF;
ids := ARRAY(SELECT DISTINCT id FROM unnest(ids, vias) t(id, via) WHERE via IN (0));
EXECUTE 'SELECT ARRAY(
SELECT id FROM unnest($1) AS id
UNION
SELECT roots.n0 FROM (
SELECT n0.id AS n0
FROM (
SELECT id FROM unnest($1) AS id
) AS supplied
JOIN sales.product AS n0 ON n0.supplied_by = supplied.id
WHERE n0.supplied_by IS NOT NULL
) AS roots
UNION
SELECT roots.n0 FROM (
SELECT n0.id AS n0
FROM (
SELECT id FROM unnest($1) AS id
) AS supplied
CROSS JOIN sales.product AS n0
JOIN unnest(n0.part_of) AS part_of(value) ON part_of.value = supplied.id
WHERE n0.part_of @> ARRAY[supplied.id]::bigint[]
) AS roots
)' INTO ids USING ids;
EXECUTE 'DELETE FROM sales."product_facet$rows" WHERE product = ANY ($1)' USING ids;
EXECUTE 'INSERT INTO sales."product_facet$rows" (product, name, price, supplier, ordered, supplier_name, city)
SELECT (node$0.id)::bigint,
       (node$1.n1)::text,
       (node$2.n2)::bigint,
       (node$3.n3)::bigint,
       (EXISTS (
SELECT n4.id AS n4
FROM (
SELECT node$0.id AS id
) AS supplied
CROSS JOIN sales.product AS n0
JOIN unnest(n0.part_of) AS part_of(value) ON n0.id = supplied.id
JOIN sales.order_ AS n4 ON n4.id = part_of.value
))::boolean,
       (node$5.n5)::text,
       (node$6.n6)::text
FROM (SELECT roots.id AS id FROM (
SELECT id.id
FROM (
SELECT id FROM unnest($1) AS id
) AS supplied
JOIN sales.product AS id ON id.id = supplied.id
) AS roots) AS node$0
LEFT JOIN LATERAL (
SELECT n0.p_name AS n1
FROM (
SELECT node$0.id AS id
) AS supplied
JOIN sales.product AS n0 ON n0.id = supplied.id
WHERE n0.p_name IS NOT NULL
) AS node$1 ON true
LEFT JOIN LATERAL (
SELECT n0.unit_price AS n2
FROM (
SELECT node$0.id AS id
) AS supplied
JOIN sales.product AS n0 ON n0.id = supplied.id
WHERE n0.unit_price IS NOT NULL
) AS node$2 ON true
LEFT JOIN LATERAL (
SELECT n3.id AS n3
FROM (
SELECT node$0.id AS id
) AS supplied
JOIN sales.product AS n0 ON n0.id = supplied.id
JOIN sales.supplier AS n3 ON n3.id = n0.supplied_by
WHERE n0.supplied_by IS NOT NULL
) AS node$3 ON true
LEFT JOIN LATERAL (
SELECT n3.s_name AS n5
FROM (
SELECT node$3.n3 AS id
) AS supplied
JOIN sales.supplier AS n3 ON n3.id = supplied.id
WHERE n3.s_name IS NOT NULL
) AS node$5 ON true
LEFT JOIN LATERAL (
SELECT city.value AS n6
FROM (
SELECT node$3.n3 AS id
) AS supplied
CROSS JOIN sales.supplier AS n3
JOIN unnest(n3.city) AS city(value) ON n3.id = supplied.id
) AS node$6 ON true' USING ids;
END$_$;


--
-- Name: roost_add_to_total(sales.roost_total, sales.roost_value); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_add_to_total(total sales.roost_total, v sales.roost_value) RETURNS sales.roost_total
    LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
    AS $$
BEGIN
  total.kind := greatest(total.kind, v.kind);
  total.sum := total.sum + CASE WHEN v.kind <= 'double' THEN v.number END;
  total.count := total.count + 1;
  RETURN total;
END $$;


--
-- Name: roost_after(text, text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_after(string text, part text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE strpos(string, part) WHEN 0 THEN ''::text ELSE substr(string, (strpos(string, part) + length(part))) END;


--
-- Name: roost_all_but(int4multirange); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_all_but(characters int4multirange) RETURNS int4multirange
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ('{[0,1114112)}'::int4multirange - characters);


--
-- Name: roost_arithmetic_on_values(sales.roost_value, text, sales.roost_value); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_arithmetic_on_values(a sales.roost_value, operator text, b sales.roost_value) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  kind sales.roost_kind := greatest(a.kind, b.kind);
BEGIN
  IF least(a.kind, b.kind) < 'integer' OR kind > 'double' THEN
    RETURN NULL;
  ELSIF kind >= 'float' THEN
    RETURN sales.roost_floating_term(
      sales.roost_floating(sales.roost_promoted(a, kind), operator, sales.roost_promoted(b, kind)), kind);
  ELSIF operator = '/' THEN
    RETURN sales.roost_exact_term(sales.roost_quotient(a.number, b.number), 'decimal');
  END IF;
  RETURN sales.roost_exact_term(CASE operator WHEN '+' THEN a.number + b.number
    WHEN '-' THEN a.number - b.number ELSE a.number * b.number END, kind);
END $$;


--
-- Name: roost_parse(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_parse(term text) RETURNS sales.roost_value
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $_$
DECLARE
  name text := sales.roost_xsd_name(term);
  lexical text := sales.roost_lexical(term);
  v sales.roost_value;
  m sales.roost_moment;
BEGIN
  v.kind := 'ill-formed';
  v.text := term;
  IF lexical IS NULL THEN
    v.kind := CASE WHEN starts_with(term, '_') THEN 'blank'::sales.roost_kind ELSE 'iri' END;
  ELSIF right(term, 1) = '"' THEN
    v.kind := 'string';
    v.text := lexical;
  ELSIF right(term, 1) <> '>' THEN
    v.kind := 'tagged string';
  ELSIF length(lexical) > 2002 THEN
    v.kind := 'other';
  ELSIF sales.roost_integer_range(name) IS NOT NULL THEN
    IF lexical ~ '^[+-]?[0-9]+$' AND lexical::numeric <@ sales.roost_integer_range(name) THEN
      v.kind := 'integer';
      v.number := lexical;
    END IF;
  ELSIF name = 'decimal' THEN
    IF lexical ~ '^[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)$' THEN
      v.kind := 'decimal';
      v.number := lexical;
    END IF;
  ELSIF name IN ('double', 'float') THEN
    IF lexical ~ '^([+-]?(([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?|INF)|NaN)$' THEN
      v.kind := name;
      v.floating := sales.roost_read_double(lexical);
      IF name = 'float' THEN
        v.floating := sales.roost_float(v.floating);
      END IF;
      v.number := v.floating::text;
    END IF;
  ELSIF name = 'boolean' THEN
    IF lexical IN ('true', 'false', '1', '0') THEN
      v.kind := 'boolean';
      v.number := lexical::boolean::integer;
    END IF;
  ELSE
    m := sales.roost_read_moment(lexical, name);
    v.kind := CASE WHEN m.instant IS NULL THEN 'other'::sales.roost_kind WHEN name <> 'date' THEN 'dateTime'
                   WHEN m.zone = '' THEN 'date' ELSE 'zoned date' END;
    v.number := m.instant;
  END IF;
  RETURN v;
END $_$;


--
-- Name: roost_arithmetic(text, text, text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_arithmetic(a text, operator text, b text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN sales.roost_arithmetic_on_values(sales.roost_parse(a), operator, sales.roost_parse(b));


--
-- Name: roost_double(numeric); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_double(n numeric) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (abs(n) > '179769313486231580000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000'::numeric) THEN ((sign(n))::double precision * 'Infinity'::double precision) WHEN (abs(n) < 0.0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000024703282292062328) THEN ((sign(n))::double precision * (0)::double precision) ELSE (n)::double precision END;


--
-- Name: roost_float(double precision); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_float(x double precision) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (abs(x) >= ('340282356779733660000000000000000000000'::numeric)::double precision) THEN (x * 'Infinity'::double precision) WHEN (abs(x) <= (0.0000000000000000000000000000000000000000000007006492321624085)::double precision) THEN (x * (0)::double precision) ELSE ((x)::real)::double precision END;


--
-- Name: roost_promoted(sales.roost_value, sales.roost_kind); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_promoted(v sales.roost_value, kind sales.roost_kind) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN ((v).kind <> ALL (ARRAY['integer'::sales.roost_kind, 'decimal'::sales.roost_kind])) THEN (v).floating WHEN (kind = 'float'::sales.roost_kind) THEN sales.roost_float(sales.roost_double((v).number)) ELSE sales.roost_double((v).number) END;


--
-- Name: roost_as_double(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_as_double(term text) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN sales.roost_promoted(sales.roost_parse(term), 'double'::sales.roost_kind);


--
-- Name: roost_before(text, text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_before(string text, part text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE strpos(string, part) WHEN 0 THEN ''::text ELSE "left"(string, (strpos(string, part) - 1)) END;


--
-- Name: roost_blanks_first(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_blanks_first(uri text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN starts_with(uri, '_'::text) THEN (' '::text || uri) ELSE uri END;


--
-- Name: roost_build_stale_indexes(); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_build_stale_indexes() RETURNS void
    LANGUAGE plpgsql
    AS $_$
DECLARE
  entry record;
BEGIN
  FOR entry IN SELECT name FROM sales.roost_index WHERE stale AND sales.roost_can_keep_index(kind) LOOP
    UPDATE sales.roost_index_turn SET taken = true;
    EXECUTE 'SELECT sales.' || quote_ident(entry.name || '$refresh') || '(NULL, NULL)';
    PERFORM sales.roost_set_index_stale(entry.name, false);
  END LOOP;
END
$_$;


--
-- Name: roost_can_keep_index(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_can_keep_index(kind text) RETURNS boolean
    LANGUAGE sql STABLE
    RETURN ((kind = 'facet'::text) OR (EXISTS (SELECT FROM pg_extension WHERE (pg_extension.extname = 'roost'::name))));


--
-- Name: roost_cast(text, text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_cast(term text, target text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  v sales.roost_value := sales.roost_parse(term);
  lexical text;
  n numeric;
BEGIN
  IF v.kind = 'string' AND target <> 'string' THEN
    term := sales.roost_xsd_literal(btrim(v.text, E' \t\r\n'), target);
    v := sales.roost_parse(term);
  END IF;
  lexical := sales.roost_str(term);
  n := CASE v.kind WHEN 'float' THEN v.floating::real::text::numeric ELSE v.number END;

  IF target = 'string' THEN
    RETURN CASE
      WHEN v.kind IN ('integer', 'decimal') THEN trim_scale(n)::text
      WHEN v.kind IN ('float', 'double') THEN sales.roost_spell_floating(n, v.floating)
      WHEN v.kind = 'boolean' THEN (n = 1)::text
      ELSE lexical
    END;
  ELSIF target IN ('date', 'dateTime', 'dateTimeStamp') THEN
    lexical := CASE
      WHEN v.kind = 'dateTime' AND target = 'date' THEN regexp_replace(lexical, 'T[0-9:.]+', '')
      WHEN v.kind IN ('date', 'zoned date') AND target <> 'date' THEN regexp_replace(lexical, '^-?[0-9]+-..-..', '\&T00:00:00')
      WHEN v.kind IN ('dateTime', 'date', 'zoned date') THEN lexical
    END;
    RETURN CASE WHEN (sales.roost_read_moment(lexical, target)).instant IS NOT NULL THEN lexical END;
  ELSIF v.kind NOT BETWEEN 'integer' AND 'boolean' THEN
    RETURN NULL;
  ELSIF target = 'boolean' THEN
    RETURN (n NOT IN (0, 'NaN'))::text;
  ELSIF target IN ('float', 'double') THEN
    RETURN coalesce(v.floating, sales.roost_double(n))::text;
  ELSIF target = 'decimal' THEN
    RETURN sales.roost_decimal(n)::text;
  END IF;
  n := sales.roost_decimal(trunc(v.number));
  RETURN CASE WHEN n <@ sales.roost_integer_range(target) THEN n::text END;
END $$;


--
-- Name: roost_characters(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_characters(string text) RETURNS text[]
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN ARRAY(SELECT found.found[1] AS found FROM regexp_matches(roost_characters.string, '\uFFFF?.'::text, 'g'::text) found(found));


--
-- Name: roost_clear_companion(); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_clear_companion() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  IF current_setting('roost.assigned_companion', true) = TG_ARGV[0] THEN
    PERFORM set_config('roost.assigned_companion', '', true);
    RETURN NEW;
  END IF;
  RETURN jsonb_populate_record(NEW, jsonb_build_object(TG_ARGV[0], NULL));
END
$$;


--
-- Name: roost_code_points(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_code_points(bounds text) RETURNS int4multirange
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN (SELECT range_agg(int4range(points.points[i.i], points.points[(i.i + 1)])) AS range_agg FROM CAST((regexp_split_to_array(roost_code_points.bounds, '\s+'::text))::integer[] AS integer[]) points(points), LATERAL generate_series(1, cardinality(points.points), 2) i(i));


--
-- Name: roost_compare_values(sales.roost_value, sales.roost_value); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_compare_values(a sales.roost_value, b sales.roost_value) RETURNS integer
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  low sales.roost_kind := least(a.kind, b.kind);
  high sales.roost_kind := greatest(a.kind, b.kind);
BEGIN
  IF low >= 'integer' AND high IN ('float', 'double') THEN
    RETURN sales.roost_compare_floating(sales.roost_promoted(a, high), sales.roost_promoted(b, high));
  ELSIF low = 'string' AND high = 'string' THEN
    RETURN CASE WHEN a.text = b.text THEN 0 WHEN a.text COLLATE "C" < b.text THEN -1 ELSE 1 END;
  ELSIF low = high OR (low = 'integer' AND high = 'decimal')
        -- A date with no time zone may be in any, up to 14 hours from UTC.
        OR (low = 'date' AND high = 'zoned date' AND abs(a.number - b.number) > 14 * 3600) THEN
    RETURN sign(a.number - b.number);
  END IF;
  RETURN NULL;
END $$;


--
-- Name: roost_compare(text, text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_compare(a text, b text) RETURNS integer
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN sales.roost_compare_values(sales.roost_parse(a), sales.roost_parse(b));


--
-- Name: roost_compare_floating(double precision, double precision); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_compare_floating(a double precision, b double precision) RETURNS integer
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN ((a IS NULL) OR (b IS NULL)) THEN NULL::integer WHEN ((a = 'NaN'::double precision) OR (b = 'NaN'::double precision)) THEN 2 WHEN (a < b) THEN '-1'::integer WHEN (a > b) THEN 1 ELSE 0 END;


--
-- Name: roost_suffix(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_suffix(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN starts_with(term, '"'::text) THEN split_part(term, '"'::text, '-1'::integer) ELSE NULL::text END;


--
-- Name: roost_datatype(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_datatype(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE "left"(sales.roost_suffix(term), 1) WHEN ''::text THEN 'http://www.w3.org/2001/XMLSchema#string'::text WHEN '@'::text THEN 'http://www.w3.org/1999/02/22-rdf-syntax-ns#langString'::text WHEN '^'::text THEN "left"(substr(split_part(term, '"'::text, '-1'::integer), 4), '-1'::integer) ELSE NULL::text END;


--
-- Name: roost_date_field(text, text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_date_field(field text, term text) RETURNS numeric
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  m sales.roost_moment := sales.roost_moment_of(term);
BEGIN
  RETURN CASE field WHEN 'YEAR' THEN m.year WHEN 'MONTH' THEN m.month WHEN 'DAY' THEN m.day
                    WHEN 'HOUR' THEN m.hour WHEN 'MINUTE' THEN m.minute ELSE m.second END;
END $$;


--
-- Name: roost_decimal(numeric); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_decimal(n numeric) RETURNS numeric
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
BEGIN
  RETURN CASE WHEN abs(n) < 1e1000 THEN trim_scale(round(n, least(scale(n), 1000))) END;
END $$;


--
-- Name: roost_quotient(numeric, numeric); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_quotient(a numeric, b numeric) RETURNS numeric
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ((trim_scale(a) * 1.00000000000000000000) / NULLIF(trim_scale(b), (0)::numeric));


--
-- Name: roost_divide(numeric, numeric); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_divide(a numeric, b numeric) RETURNS numeric
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN sales.roost_decimal(sales.roost_quotient(a, b));


--
-- Name: roost_utf8(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_utf8(string text) RETURNS bytea
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN CASE WHEN (strpos(string, chr(65535)) = 0) THEN convert_to(string, 'UTF8'::name) ELSE (SELECT string_agg(CASE characters.c WHEN (chr(65535) || '0'::text) THEN '\x00'::bytea ELSE convert_to("right"(characters.c, 1), 'UTF8'::name) END, '\x'::bytea ORDER BY characters.place) AS string_agg FROM unnest(sales.roost_characters(roost_utf8.string)) WITH ORDINALITY characters(c, place)) END;


--
-- Name: roost_encode_for_uri(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_encode_for_uri(string text) RETURNS text
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN (SELECT COALESCE(string_agg(CASE WHEN (runs.run[1] ~ '^[A-Za-z0-9._~-]'::text) THEN runs.run[1] ELSE regexp_replace(upper(encode(sales.roost_utf8(runs.run[1]), 'hex'::text)), '..'::text, '%\&'::text, 'g'::text) END, ''::text ORDER BY runs.place), ''::text) AS "coalesce" FROM regexp_matches(roost_encode_for_uri.string, '[A-Za-z0-9._~-]+|\uFFFF?.'::text, 'g'::text) WITH ORDINALITY runs(run, place));


--
-- Name: roost_ends_with(text, text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_ends_with(string text, part text) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ("right"(string, length(part)) = part);


--
-- Name: roost_equal_values(sales.roost_value, sales.roost_value); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_equal_values(a sales.roost_value, b sales.roost_value) RETURNS boolean
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
BEGIN
  RETURN coalesce(sales.roost_compare_values(a, b) = 0, CASE
    WHEN a.kind = b.kind AND a.text = b.text THEN true
    WHEN least(a.kind, b.kind) <= 'iri' OR 'tagged string' IN (a.kind, b.kind) THEN false
    WHEN greatest(a.kind, b.kind) >= 'ill-formed' THEN NULL
    WHEN least(a.kind, b.kind) = 'date' AND greatest(a.kind, b.kind) = 'zoned date' THEN NULL
    ELSE false
  END);
END $$;


--
-- Name: roost_equal(text, text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_equal(a text, b text) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN sales.roost_equal_values(sales.roost_parse(a), sales.roost_parse(b));


--
-- Name: roost_xsd_literal(text, text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_xsd_literal(lexical text, name text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN (((('"'::text || lexical) || '"^^<http://www.w3.org/2001/XMLSchema#'::text) || name) || '>'::text);


--
-- Name: roost_exact_term(numeric, sales.roost_kind); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_exact_term(n numeric, kind sales.roost_kind) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN sales.roost_xsd_literal((sales.roost_decimal(n))::text, (kind)::text);


--
-- Name: roost_floating_term(double precision, sales.roost_kind); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_floating_term(x double precision, kind sales.roost_kind) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN sales.roost_xsd_literal(replace(CASE kind WHEN 'float'::sales.roost_kind THEN ((sales.roost_float(x))::real)::text ELSE (x)::text END, 'Infinity'::text, 'INF'::text), (kind)::text);


--
-- Name: roost_finish_sum(sales.roost_total); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_finish_sum(total sales.roost_total) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN ((total).kind <= 'decimal'::sales.roost_kind) THEN sales.roost_exact_term((total).sum, (total).kind) ELSE sales.roost_floating_term(sales.roost_double((total).sum), (total).kind) END;


--
-- Name: roost_finish_avg(sales.roost_total); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_finish_avg(total sales.roost_total) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN sales.roost_finish_sum(CASE WHEN ((total).count = 0) THEN total ELSE ROW(GREATEST((total).kind, 'decimal'::sales.roost_kind), sales.roost_quotient((total).sum, ((total).count)::numeric), (1)::bigint)::sales.roost_total END);


--
-- Name: roost_fit(text, text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_fit(term text, type text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  v sales.roost_value := sales.roost_parse(term);
  lexical text := sales.roost_lexical(term);
BEGIN
  RETURN CASE
    WHEN v.kind BETWEEN 'integer' AND 'double' THEN CASE
      WHEN type = 'numeric' THEN v.number::text
      WHEN type = 'double precision' THEN sales.roost_promoted(v, 'double')::text
      WHEN v.number = trunc(v.number) AND v.number <@ sales.roost_integer_range(
        CASE type WHEN 'bigint' THEN 'long' WHEN 'integer' THEN 'int' END) THEN trunc(v.number)::text
    END
    WHEN v.kind = 'boolean' AND type = 'boolean' THEN lexical
    WHEN lexical !~ '^(?!0000)[0-9]{4}-' THEN NULL
    WHEN v.kind IN ('date', 'zoned date') AND type = 'date' THEN left(lexical, 10)
    WHEN v.kind = 'dateTime' AND type = 'timestamp with time zone' THEN
      regexp_replace(lexical, '(\.[0-9]{6})[0-9]+', '\1') || CASE sales.roost_tz(term) WHEN '' THEN 'Z' ELSE '' END
  END;
END $$;


--
-- Name: roost_floating(double precision, text, double precision); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_floating(a double precision, operator text, b double precision) RETURNS double precision
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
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
  RETURN sales.roost_double(
    CASE operator WHEN '+' THEN x + y WHEN '-' THEN x - y WHEN '*' THEN x * y ELSE round(x, 700) / y END);
END $$;


--
-- Name: roost_fraction(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_fraction(digits text) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ((((('x'::text || "left"(digits, 13)))::bit(52))::bigint)::double precision / ((2)::double precision ^ (52)::double precision));


--
-- Name: roost_index_is_readable(text, text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_index_is_readable(name text, kind text) RETURNS boolean
    LANGUAGE plpgsql STABLE
    AS $_$
BEGIN
  name := name || CASE kind WHEN 'bitset' THEN '$bitmaps' WHEN 'text' THEN '$postings' ELSE '$rows' END;
  RETURN sales.roost_can_keep_index(kind)
    AND coalesce(has_table_privilege(to_regclass('sales.' || quote_ident(name)), 'SELECT'), false);
END
$_$;


--
-- Name: roost_integer_range(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_integer_range(name text) RETURNS numrange
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE name WHEN 'integer'::text THEN '(,)'::numrange WHEN 'int'::text THEN '[-2147483648,2147483647]'::numrange WHEN 'long'::text THEN '[-9223372036854775808,9223372036854775807]'::numrange WHEN 'short'::text THEN '[-32768,32767]'::numrange WHEN 'byte'::text THEN '[-128,127]'::numrange WHEN 'nonNegativeInteger'::text THEN '[0,)'::numrange WHEN 'positiveInteger'::text THEN '[1,)'::numrange WHEN 'nonPositiveInteger'::text THEN '(,0]'::numrange WHEN 'negativeInteger'::text THEN '(,-1]'::numrange WHEN 'unsignedLong'::text THEN '[0,18446744073709551615]'::numrange WHEN 'unsignedInt'::text THEN '[0,4294967295]'::numrange WHEN 'unsignedShort'::text THEN '[0,65535]'::numrange WHEN 'unsignedByte'::text THEN '[0,255]'::numrange ELSE NULL::numrange END;


--
-- Name: roost_iri(text, text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_iri(term text, base text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  reference text := sales.roost_plain_string(term);
BEGIN
  RETURN CASE
    WHEN sales.roost_is_iri(term) THEN term
    WHEN reference ~ '[\u0001- <>"{}|^`\\\uFFFF]' THEN NULL
    WHEN reference ~ '^[a-zA-Z][a-zA-Z0-9+.-]*:' THEN reference
    ELSE sales.roost_resolve(reference, base)
  END;
END $$;


--
-- Name: roost_is_blank(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_is_blank(term text) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN starts_with(term, '_'::text);


--
-- Name: roost_is_iri(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_is_iri(term text) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ("left"(term, 1) <> ALL (ARRAY['"'::text, '_'::text]));


--
-- Name: roost_is_literal(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_is_literal(term text) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN starts_with(term, '"'::text);


--
-- Name: roost_is_numeric(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_is_numeric(term text) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ((sales.roost_parse(term)).kind = ANY (ARRAY['integer'::sales.roost_kind, 'decimal'::sales.roost_kind, 'float'::sales.roost_kind, 'double'::sales.roost_kind]));


--
-- Name: roost_keep_companion(); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_keep_companion() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  PERFORM set_config('roost.assigned_companion', TG_ARGV[0], true);
  RETURN NEW;
END
$$;


--
-- Name: roost_keep_first(anyelement, anyelement); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_keep_first(first anyelement, next anyelement) RETURNS anyelement
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $_$BEGIN RETURN $1; END$_$;


--
-- Name: roost_keep_indexes(); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_keep_indexes() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
DECLARE
  links text;
  changed text;
  ids bigint[];
  vias bigint[];
BEGIN
  IF TG_WHEN = 'BEFORE' THEN
    UPDATE sales.roost_index_turn SET taken = true;
    RETURN NULL;
  ELSIF TG_OP = 'TRUNCATE' THEN
    PERFORM sales.roost_refresh_indexes(NULL, NULL);
    RETURN NULL;
  ELSIF TG_TABLE_NAME = 'overflow' THEN
    links := 'SELECT subject, 0::bigint FROM %1$s UNION SELECT object, predicate FROM %1$s';
  ELSE
    SELECT 'SELECT id, 0::bigint FROM %1$s' || coalesce(string_agg(format(
      ' UNION SELECT %s(%I), %s FROM %%1$s', CASE storage WHEN 'array' THEN 'unnest' END, attname, id), ''), '')
    INTO links
    FROM sales.roost_property JOIN pg_attribute ON attrelid = TG_RELID
    WHERE type = 'resource' AND CASE storage WHEN 'side table' THEN table_name = TG_TABLE_NAME AND attname = 'value'
                                             ELSE storage <> 'none' AND attname = column_name END;
  END IF;
  changed := concat_ws(' UNION ', CASE WHEN TG_OP <> 'INSERT' THEN format(links, 'old_rows') END,
                       CASE WHEN TG_OP <> 'DELETE' THEN format(links, 'new_rows') END);
  EXECUTE 'SELECT array_agg(id), array_agg(via) FROM (' || changed || ') t(id, via) WHERE id IS NOT NULL'
    INTO ids, vias;
  IF ids IS NOT NULL THEN
    PERFORM sales.roost_refresh_indexes(ids, vias);
  END IF;
  RETURN NULL;
END
$_$;


--
-- Name: roost_lang(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_lang(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN ("right"(term, 1) = '>'::text) THEN ''::text ELSE substr(sales.roost_suffix(term), 2) END;


--
-- Name: roost_language(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_language(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN NULLIF(sales.roost_lang(term), ''::text);


--
-- Name: roost_language_matches(text, text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_language_matches(tag text, range text) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE range WHEN '*'::text THEN (tag <> ''::text) ELSE starts_with((lower((tag COLLATE "C")) || '-'::text), (lower((range COLLATE "C")) || '-'::text)) END;


--
-- Name: roost_length(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_length(string text) RETURNS bigint
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN length(replace(replace(string, (chr(65535) || chr(65535)), '.'::text), chr(65535), ''::text));


--
-- Name: roost_lexical(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_lexical(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN "left"(substr(term, 2), ('-1'::integer - length(sales.roost_suffix(term))));


--
-- Name: roost_literal(text, text, text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_literal(lexical text, datatype text, lang text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN (('"'::text || lexical) || COALESCE(('"@'::text || lang), (('"^^<'::text || datatype) || '>'::text), '"'::text));


--
-- Name: roost_lower(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_lower(string text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN lower((string COLLATE sales.roost_unicode));


--
-- Name: roost_regex(text, text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_regex(pattern text, flags text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $_$
DECLARE
  regex text := CASE WHEN flags ~ 'm' THEN '(?w' ELSE '(?s' END || CASE WHEN flags ~ 'i' THEN 'i)' ELSE ')' END;
  token text;
  part record;
  counts numeric[];
  open_groups integer[] := '{}';  -- 0 for one that does not capture
  groups integer := 0;
  repeatable boolean := false;
BEGIN
  IF flags !~ '^[smixq]*$' THEN
    RETURN NULL;
  ELSIF flags ~ 'x' AND flags !~ 'q' THEN
    pattern := regexp_replace(pattern, '(\[(?:\\.|[^]\\])*\])|(\\)[ \t\r\n]*(.)|[ \t\r\n]', '\1\2\3', 'g');
  END IF;
  WHILE pattern <> '' LOOP
    token := left(pattern, 1);
    IF flags ~ 'q' OR strpos('\[]().^$|?*+{}', token) = 0 THEN
      regex := regex || CASE WHEN token ~ '[a-zA-Z0-9]' THEN token ELSE sales.roost_regex_character(ascii(token)) END;
    ELSIF pattern ~ '^\\[1-9]' THEN
      token := substring(pattern FROM '^\\[0-9]{1,2}');
      token := CASE WHEN substr(token, 2)::integer <= groups THEN token ELSE left(token, 2) END;
      IF substr(token, 2)::integer > groups OR substr(token, 2)::integer = ANY (open_groups) THEN
        RETURN NULL;
      END IF;
      regex := regex || '(?:' || token || ')';
    ELSIF token IN ('\', '[') THEN
      IF token = '[' THEN
        part := sales.roost_regex_class(pattern);
      ELSE
        part := sales.roost_regex_escape(pattern);
      END IF;
      IF part.characters IS NULL THEN
        RETURN NULL;
      END IF;
      token := left(pattern, part.size);
      regex := regex || sales.roost_regex_brackets(part.characters);
    ELSIF token = '(' THEN
      token := CASE WHEN starts_with(pattern, '(?:') THEN '(?:' ELSE '(' END;
      groups := groups + (token = '(')::integer;
      open_groups := CASE token WHEN '(' THEN groups ELSE 0 END || open_groups;
      regex := regex || token;
    ELSIF token = ')' AND open_groups <> '{}' THEN
      open_groups := open_groups[2:];
      regex := regex || token;
    ELSIF token IN ('.', '^', '$', '|') THEN
      regex := regex || CASE WHEN token = '.' AND flags !~ 's' THEN '[^\n\r]'
                             WHEN token IN ('^', '$') THEN '(?:' || token || ')' ELSE token END;
    ELSE
      token := substring(pattern FROM '^(?:[?*+]|\{[0-9]{1,20}(?:,[0-9]{0,20})?\})\??');
      counts := string_to_array(btrim(token, '?*+{},'), ',');
      IF token IS NULL OR NOT repeatable OR counts[1] > counts[2] THEN
        RETURN NULL;
      ELSIF 255 < ANY (counts) THEN
        RAISE 'the repetition % in a regular expression is not supported: PostgreSQL counts up to 255', token
          USING ERRCODE = 'feature_not_supported';
      END IF;
      regex := regex || token;
    END IF;
    repeatable := strpos('(|?*+{', left(token, 1)) = 0;
    pattern := substr(pattern, length(token) + 1);
  END LOOP;
  RETURN CASE WHEN open_groups = '{}' THEN regex END;
END $_$;


--
-- Name: roost_matches(text, text, text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_matches(string text, pattern text, flags text) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ((string COLLATE sales.roost_unicode) ~ sales.roost_regex(pattern, flags));


--
-- Name: roost_read_moment(text, text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_read_moment(lexical text, name text) RETURNS sales.roost_moment
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $_$
DECLARE
  m sales.roost_moment;
  rest text;
  cycles integer;  -- the calendar repeats every 400 years, which have 146,097 days
  day date;
BEGIN
  IF name NOT IN ('date', 'dateTime', 'dateTimeStamp') OR length(lexical) > 1000 OR lexical !~ (
       '^-?([1-9][0-9]{3,8}|0[0-9]{3})-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])'
       || CASE name WHEN 'date' THEN '' ELSE 'T(([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](\.[0-9]+)?|24:00:00(\.0+)?)' END
       || '(Z|[+-]((0[0-9]|1[0-3]):[0-5][0-9]|14:00))' || CASE name WHEN 'dateTimeStamp' THEN '$' ELSE '?$' END) THEN
    RETURN NULL;
  END IF;
  m.year := left(lexical, strpos(substr(lexical, 2), '-'));
  rest := substr(lexical, strpos(substr(lexical, 2), '-') + 2);
  cycles := floor(m.year / 400.0) - 5;
  day := make_date(m.year - 400 * cycles, left(rest, 2)::integer, 1) + (substr(rest, 4, 2)::integer - 1);
  IF extract(day FROM day) <> substr(rest, 4, 2)::integer THEN
    RETURN NULL;
  END IF;

  m.zone := ltrim(substr(rest, 6), 'T:.0123456789');
  m.zone_minutes := CASE WHEN m.zone IN ('', 'Z') THEN 0
    ELSE left(m.zone, 3)::integer * 60 + (left(m.zone, 1) || right(m.zone, 2))::integer END;
  IF name <> 'date' THEN
    day := day + substr(rest, 7, 2)::integer / 24;
    m.hour := substr(rest, 7, 2)::integer % 24;
    m.minute := substr(rest, 10, 2);
    m.second := trim_scale(substr(rest, 13, length(rest) - 12 - length(m.zone))::numeric);
  END IF;
  m.year := extract(year FROM day) + 400 * cycles;
  m.month := extract(month FROM day);
  m.day := extract(day FROM day);
  m.instant := (day - date '2000-01-01' + 146097::numeric * cycles) * 86400 - m.zone_minutes * 60
               + coalesce(m.hour * 3600 + m.minute * 60 + trunc(m.second, 6), 0);
  RETURN m;
END $_$;


--
-- Name: roost_xsd_name(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_xsd_name(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN starts_with(split_part(term, '"'::text, '-1'::integer), '^^<http://www.w3.org/2001/XMLSchema#'::text) THEN "left"(substr(split_part(term, '"'::text, '-1'::integer), 37), '-1'::integer) ELSE NULL::text END;


--
-- Name: roost_moment_of(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_moment_of(term text) RETURNS sales.roost_moment
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN sales.roost_read_moment(sales.roost_lexical(term), sales.roost_xsd_name(term));


--
-- Name: roost_named_graphs(); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_named_graphs() RETURNS SETOF bigint
    LANGUAGE sql STABLE PARALLEL SAFE
    AS $$
  WITH RECURSIVE graphs(id) AS (
    SELECT min(graph) FROM sales.overflow
    UNION ALL
    SELECT (SELECT min(graph) FROM sales.overflow WHERE graph > graphs.id) FROM graphs WHERE id IS NOT NULL
  )
  SELECT id FROM graphs WHERE id IS NOT NULL
$$;


--
-- Name: roost_number(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_number(term text) RETURNS numeric
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN (sales.roost_parse(term)).number;


--
-- Name: roost_plain_string(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_plain_string(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN ("right"(term, 1) = '"'::text) THEN "left"(substr(term, 2), '-1'::integer) ELSE NULL::text END;


--
-- Name: roost_prefixes(text[]); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_prefixes(texts text[]) RETURNS text[]
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN ARRAY(SELECT "left"(t.t, 200) AS "left" FROM unnest(roost_prefixes.texts) t(t));


--
-- Name: roost_read_double(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_read_double(lexical text) RETURNS double precision
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  number text := replace(lexical, 'E', 'e');
  exponent text := split_part(number, 'e', 2);
BEGIN
  IF length(number) < 100 AND length(ltrim(exponent, '+-')) <= 2 THEN
    RETURN number::double precision;
  END IF;
  exponent := greatest(-3000, least(3000, coalesce(nullif(exponent, ''), '0')::numeric));
  RETURN sales.roost_double((split_part(number, 'e', 1) || 'e' || exponent)::numeric);
END $$;


--
-- Name: roost_readable(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_readable(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN COALESCE(sales.roost_lexical(term), term);


--
-- Name: roost_refresh_indexes(bigint[], bigint[]); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_refresh_indexes(ids bigint[], vias bigint[]) RETURNS void
    LANGUAGE plpgsql
    AS $_$
DECLARE
  entry record;
BEGIN
  UPDATE sales.roost_index_turn SET taken = true;
  FOR entry IN SELECT name, kind FROM sales.roost_index WHERE NOT stale LOOP
    IF sales.roost_can_keep_index(entry.kind) THEN
      EXECUTE 'SELECT sales.' || quote_ident(entry.name || '$refresh') || '($1, $2)' USING ids, vias;
    ELSE
      PERFORM sales.roost_set_index_stale(entry.name, true);
    END IF;
  END LOOP;
END
$_$;


--
-- Name: roost_refuse_stale_inference(); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_refuse_stale_inference() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  RAISE EXCEPTION USING
    ERRCODE = 'feature_not_supported',
    MESSAGE = format('this %s on %I would leave inferred facts stale: use "roost update"', TG_OP, TG_TABLE_NAME),
    HINT = 'Or run "roost infer --off" before, and "roost infer" after.';
END
$$;


--
-- Name: roost_refuse_write(); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_refuse_write() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  RAISE EXCEPTION USING
    ERRCODE = 'feature_not_supported',
    MESSAGE = format('%s on %I would leave the RDF store inconsistent: use "roost update"',
                     CASE TG_OP WHEN 'UPDATE' THEN 'UPDATE of id, uri or type_set' ELSE TG_OP END, TG_TABLE_NAME),
    HINT = 'Plain SQL may UPDATE the columns that hold property values.';
END
$$;


--
-- Name: roost_regex_character(integer); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_regex_character(code_point integer) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ('\U'::text || lpad(to_hex(code_point), 8, '0'::text));


--
-- Name: roost_regex_brackets(int4multirange); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_regex_brackets(characters int4multirange) RETURNS text
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN COALESCE((SELECT ((CASE WHEN (roost_regex_brackets.characters @> 1114111) THEN '[^'::text ELSE '['::text END || string_agg(((sales.roost_regex_character(lower(run.run)) || '-'::text) || sales.roost_regex_character((upper(run.run) - 1))), ''::text)) || ']'::text) FROM unnest(CASE WHEN (roost_regex_brackets.characters @> 1114111) THEN sales.roost_all_but(roost_regex_brackets.characters) ELSE roost_regex_brackets.characters END) run(run)), CASE WHEN isempty(characters) THEN '[^\U00000000-\U0010ffff]'::text ELSE '.'::text END);


--
-- Name: roost_regex_class(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_regex_class(pattern text, OUT characters int4multirange, OUT size integer) RETURNS record
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  negated boolean := starts_with(pattern, '[^');
  rest text := substr(pattern, CASE WHEN negated THEN 3 ELSE 2 END);
  members int4multirange := '{}';
  item int4multirange;
  range_start integer;
  part record;
BEGIN
  WHILE NOT starts_with(rest, ']') AND NOT starts_with(rest, '-[') LOOP
    IF rest = '' OR starts_with(rest, '[') THEN
      RETURN;
    ELSIF starts_with(rest, '\') THEN
      part := sales.roost_regex_escape(rest);
      item := part.characters;
      rest := substr(rest, part.size + 1);
    ELSE
      item := int4multirange(int4range(ascii(rest), ascii(rest) + 1));
      rest := substr(rest, 2);
    END IF;
    IF range_start IS NOT NULL THEN
      item := CASE WHEN upper(item) = lower(item) + 1 AND range_start < upper(item)
                   THEN int4multirange(int4range(range_start, upper(item))) END;
      range_start := NULL;
    ELSIF rest ~ '^-[^][]' AND upper(item) = lower(item) + 1 THEN
      range_start := lower(item);
      rest := substr(rest, 2);
    END IF;
    members := members + item;
  END LOOP;
  members := nullif(members, '{}');
  IF negated THEN
    members := sales.roost_all_but(members);
  END IF;
  IF starts_with(rest, '-[') THEN
    part := sales.roost_regex_class(substr(rest, 2));
    members := members - part.characters;
    rest := substr(rest, part.size + 2);
  END IF;
  characters := CASE WHEN starts_with(rest, ']') THEN members END;
  size := length(pattern) - length(rest) + 1;
END $$;


--
-- Name: roost_regex_escape(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_regex_escape(pattern text, OUT characters int4multirange, OUT size integer) RETURNS record
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $_$
DECLARE
  name_start CONSTANT text := '58 59 65 91 95 96 97 123 192 215 216 247 248 768 880 894 895 8192 8204 8206
    8304 8592 11264 12272 12289 55296 63744 64976 65008 65534 65536 983040';
  letter text := substr(pattern, 2, 1);
  name text := substring(pattern FROM '^\\[pP]\{([a-zA-Z0-9-]+)\}');
  single integer := ascii(translate(letter, 'nrt', E'\n\r\t'));
BEGIN
  size := coalesce(length(name) + 4, 2);
  IF letter <> '' AND strpos('nrt\|.?*+(){}-[]^$', letter) > 0 THEN
    characters := int4multirange(int4range(single, single + 1));
    RETURN;
  END IF;
  characters := CASE lower(letter COLLATE "C")
    WHEN 'p' THEN sales.roost_unicode_set(name)
    WHEN 'd' THEN sales.roost_unicode_set('Nd')
    WHEN 's' THEN sales.roost_code_points('9 11 13 14 32 33')
    WHEN 'i' THEN sales.roost_code_points(name_start)
    WHEN 'c' THEN sales.roost_code_points(name_start || ' 45 47 48 58 183 184 768 880 8255 8257')
    WHEN 'w' THEN (SELECT range_agg(sales.roost_unicode_set(major)) FROM unnest('{L,M,N,S}'::text[]) AS major)
  END;
  IF letter <> lower(letter COLLATE "C") THEN
    characters := sales.roost_all_but(characters);
  END IF;
END $_$;


--
-- Name: roost_replacement(text, text, text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_replacement(regex text, replacement text, flags text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $_$
DECLARE
  groups integer := regexp_count(regex, '\((?!\?)');
  result text := '';
  token text;
  number integer;
BEGIN
  IF '' ~ regex THEN
    RETURN NULL;
  ELSIF flags ~ 'q' THEN
    RETURN replace(replacement, '\', '\\');
  END IF;
  FOR token IN SELECT (regexp_matches(replacement, '\$[0-9]{0,2}|\\[\\$]?|[^\\$]+', 'g'))[1] LOOP
    IF token IN ('$', '\') THEN
      RETURN NULL;
    ELSIF NOT starts_with(token, '$') THEN
      result := result || CASE token WHEN '\$' THEN '$' ELSE token END;
      CONTINUE;
    ELSIF substr(token, 2)::integer BETWEEN 10 AND groups THEN
      RAISE '% in a replacement is not supported: PostgreSQL refers to the first nine groups only', token
        USING ERRCODE = 'feature_not_supported';
    END IF;
    number := CASE WHEN substr(token, 2)::integer < 10 THEN substr(token, 2) ELSE substr(token, 2, 1) END;
    result := result || CASE WHEN number = 0 THEN '\&' WHEN number <= groups THEN '\' || number ELSE '' END
                     || CASE WHEN substr(token, 2)::integer < 10 THEN '' ELSE right(token, 1) END;
  END LOOP;
  RETURN result;
END $_$;


--
-- Name: roost_replace(text, text, text, text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_replace(string text, pattern text, replacement text, flags text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN regexp_replace((string COLLATE sales.roost_unicode), sales.roost_regex(pattern, flags), sales.roost_replacement(sales.roost_regex(pattern, flags), replacement, flags), 'g'::text);


--
-- Name: roost_resolve(text, text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_resolve(reference text, base text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $_$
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
END $_$;


--
-- Name: roost_round(double precision); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_round(x double precision) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN ((x - floor(x)) >= (0.5)::double precision) THEN ceil(x) ELSE floor(x) END;


--
-- Name: roost_round(numeric); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_round(n numeric) RETURNS numeric
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN floor((n + 0.5));


--
-- Name: roost_set_index_stale(text, boolean); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_set_index_stale(index_name text, wanted boolean) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
  UPDATE sales.roost_index SET stale = wanted WHERE name = index_name AND stale <> wanted;
  IF FOUND THEN
    UPDATE sales.roost_store SET generation = generation + 1;
  END IF;
END
$$;


--
-- Name: roost_sha1(bytea); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_sha1(message bytea) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  mask CONSTANT bigint := 4294967295;
  padded CONSTANT bytea := message || '\x80'::bytea || decode(repeat('00', (119 - length(message) % 64) % 64), 'hex')
                           || int8send(8::bigint * length(message));
  h bigint[] := '{1732584193, 4023233417, 2562383102, 271733878, 3285377520}';
  w bigint[];
  a bigint; b bigint; c bigint; d bigint; e bigint; x bigint;
BEGIN
  FOR block IN 0 .. length(padded) - 1 BY 64 LOOP
    a := h[1]; b := h[2]; c := h[3]; d := h[4]; e := h[5];
    FOR t IN 0 .. 79 LOOP
      IF t < 16 THEN
        w[t] := ('x' || encode(substr(padded, block + 4 * t + 1, 4), 'hex'))::bit(32)::bigint;
      ELSE
        x := w[t - 3] # w[t - 8] # w[t - 14] # w[t - 16];
        w[t] := ((x << 1) | (x >> 31)) & mask;
      END IF;
      x := ((a << 5) | (a >> 27)) + e + w[t] + CASE t / 20
        WHEN 0 THEN ((b & c) | ((~b) & d)) + 1518500249
        WHEN 1 THEN (b # c # d) + 1859775393
        WHEN 2 THEN ((b & c) | (b & d) | (c & d)) + 2400959708
        ELSE (b # c # d) + 3395469782
      END;
      e := d; d := c; c := ((b << 30) | (b >> 2)) & mask; b := a; a := x & mask;
    END LOOP;
    h := ARRAY[(h[1] + a) & mask, (h[2] + b) & mask, (h[3] + c) & mask, (h[4] + d) & mask, (h[5] + e) & mask];
  END LOOP;
  RETURN (SELECT string_agg(lpad(to_hex(h[i]), 8, '0'), '' ORDER BY i) FROM generate_series(1, 5) AS i);
END $$;


--
-- Name: roost_sort_key(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_sort_key(term text) RETURNS sales.roost_order
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  v sales.roost_value := sales.roost_parse(term);
  key sales.roost_order;
BEGIN
  key.kind := CASE v.kind WHEN 'decimal' THEN 'integer' WHEN 'float' THEN 'integer' WHEN 'double' THEN 'integer'
    WHEN 'zoned date' THEN 'date' WHEN 'tagged string' THEN 'string' WHEN 'ill-formed' THEN 'other' ELSE v.kind END;
  key.number := v.number;
  IF v.number IS NULL THEN
    key.text := sales.roost_readable(term);
    key.suffix := sales.roost_suffix(term);
  END IF;
  RETURN key;
END $$;


--
-- Name: roost_spell_floating(numeric, double precision); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_spell_floating(n numeric, x double precision) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (n = ANY (ARRAY[(0)::numeric, 'NaN'::numeric, 'Infinity'::numeric, '-Infinity'::numeric])) THEN replace((x)::text, 'Infinity'::text, 'INF'::text) WHEN ((abs(n) >= 0.000001) AND (abs(n) < (1000000)::numeric)) THEN (trim_scale(n))::text ELSE regexp_replace(to_char(n, '9.99999999999999999EEEE'::text), '^ ?(-?[0-9]\.[0-9]([0-9]*[1-9])?)0*e\+?(-?)0*'::text, '\1E\3'::text) END;


--
-- Name: roost_str(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_str(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE "left"(term, 1) WHEN '"'::text THEN sales.roost_lexical(term) WHEN '_'::text THEN NULL::text ELSE term END;


--
-- Name: roost_strdt(text, text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_strdt(lexical text, datatype text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (sales.roost_is_iri(datatype) AND (datatype <> 'http://www.w3.org/1999/02/22-rdf-syntax-ns#langString'::text)) THEN sales.roost_literal(lexical, NULLIF(datatype, 'http://www.w3.org/2001/XMLSchema#string'::text), NULL::text) ELSE NULL::text END;


--
-- Name: roost_string(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_string(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN ("right"(term, 1) <> '>'::text) THEN sales.roost_lexical(term) ELSE NULL::text END;


--
-- Name: roost_strlang(text, text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_strlang(lexical text, tag text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (tag ~ '^[a-zA-Z]+(-[a-zA-Z0-9]+)*$'::text) THEN sales.roost_literal(lexical, NULL::text, lower((tag COLLATE "C"))) ELSE NULL::text END;


--
-- Name: roost_substring(text, double precision, double precision); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_substring(string text, start double precision, size double precision) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  first numeric := sales.roost_round(start);
  past numeric := first + sales.roost_round(size)::numeric;
BEGIN
  IF 'NaN' IN (first, past) OR greatest(first, 1) >= least(past, 2e9) THEN
    RETURN '';
  END IF;
  first := greatest(first, 1);
  past := least(past, 2e9);
  IF strpos(string, chr(65535)) = 0 THEN
    RETURN substr(string, first::integer, (past - first)::integer);
  END IF;
  RETURN array_to_string((sales.roost_characters(string))[first:past - 1], '');
END $$;


--
-- Name: roost_substring(text, double precision); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_substring(string text, start double precision) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN sales.roost_substring(string, CASE WHEN (start < (1)::double precision) THEN (1)::double precision ELSE start END, 'Infinity'::double precision);


--
-- Name: roost_timezone(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_timezone(term text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  m sales.roost_moment := sales.roost_moment_of(term);
  minutes integer := abs(m.zone_minutes);
BEGIN
  RETURN sales.roost_xsd_literal(CASE
    WHEN m.zone IS NULL OR m.zone = '' THEN NULL
    WHEN minutes = 0 THEN 'PT0S'
    ELSE concat(CASE WHEN m.zone_minutes < 0 THEN '-' END, 'PT', nullif(minutes / 60, 0) || 'H',
                nullif(minutes % 60, 0) || 'M')
  END, 'dayTimeDuration');
END $$;


--
-- Name: roost_truth(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_truth(term text) RETURNS boolean
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  v sales.roost_value := sales.roost_parse(term);
BEGIN
  RETURN CASE
    WHEN v.kind BETWEEN 'integer' AND 'boolean' THEN v.number NOT IN (0, 'NaN')
    WHEN v.kind IN ('string', 'tagged string') THEN sales.roost_lexical(term) <> ''
    WHEN v.kind = 'ill-formed' THEN false
  END;
END $$;


--
-- Name: roost_tz(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_tz(term text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN (sales.roost_moment_of(term)).zone;


--
-- Name: roost_unary(text, text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_unary(operation text, term text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  v sales.roost_value := sales.roost_parse(term);
  n numeric := v.number;
  x double precision := v.floating;
BEGIN
  IF v.kind IN ('integer', 'decimal') THEN
    RETURN sales.roost_exact_term(CASE operation WHEN 'negate' THEN -n WHEN 'ABS' THEN abs(n) WHEN 'CEIL' THEN ceil(n)
      WHEN 'FLOOR' THEN floor(n) WHEN 'ROUND' THEN sales.roost_round(n) ELSE n END, v.kind);
  END IF;
  RETURN sales.roost_floating_term(CASE operation WHEN 'negate' THEN -x WHEN 'ABS' THEN abs(x) WHEN 'CEIL' THEN ceil(x)
    WHEN 'FLOOR' THEN floor(x) WHEN 'ROUND' THEN sales.roost_round(x) ELSE x END, v.kind);
END $$;


--
-- Name: roost_unicode_bounds(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_unicode_bounds(name text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$ BEGIN RETURN CASE name
  WHEN 'Lu' THEN '65 91 192 215 216 223 256 257 258 259 260 261 262 263 264 265 266 267 268 269 270 271 272
    273 274 275 276 277 278 279 280 281 282 283 284 285 286 287 288 289 290 291 292 293 294 295 296 297 298
    299 300 301 302 303 304 305 306 307 308 309 310 311 313 314 315 316 317 318 319 320 321 322 323 324 325
    326 327 328 330 331 332 333 334 335 336 337 338 339 340 341 342 343 344 345 346 347 348 349 350 351 352
    353 354 355 356 357 358 359 360 361 362 363 364 365 366 367 368 369 370 371 372 373 374 375 376 378 379
    380 381 382 385 387 388 389 390 392 393 396 398 402 403 405 406 409 412 414 415 417 418 419 420 421 422
    424 425 426 428 429 430 432 433 436 437 438 439 441 444 445 452 453 455 456 458 459 461 462 463 464 465
    466 467 468 469 470 471 472 473 474 475 476 478 479 480 481 482 483 484 485 486 487 488 489 490 491 492
    493 494 495 497 498 500 501 502 505 506 507 508 509 510 511 512 513 514 515 516 517 518 519 520 521 522
    523 524 525 526 527 528 529 530 531 532 533 534 535 536 537 538 539 540 541 542 543 544 545 546 547 548
    549 550 551 552 553 554 555 556 557 558 559 560 561 562 563 570 572 573 575 577 578 579 583 584 585 586
    587 588 589 590 591 880 881 882 883 886 887 895 896 902 903 904 907 908 909 910 912 913 930 931 940 975
    976 978 981 984 985 986 987 988 989 990 991 992 993 994 995 996 997 998 999 1000 1001 1002 1003 1004 1005
    1006 1007 1012 1013 1015 1016 1017 1019 1021 1072 1120 1121 1122 1123 1124 1125 1126 1127 1128 1129 1130
    1131 1132 1133 1134 1135 1136 1137 1138 1139 1140 1141 1142 1143 1144 1145 1146 1147 1148 1149 1150 1151
    1152 1153 1162 1163 1164 1165 1166 1167 1168 1169 1170 1171 1172 1173 1174 1175 1176 1177 1178 1179 1180
    1181 1182 1183 1184 1185 1186 1187 1188 1189 1190 1191 1192 1193 1194 1195 1196 1197 1198 1199 1200 1201
    1202 1203 1204 1205 1206 1207 1208 1209 1210 1211 1212 1213 1214 1215 1216 1218 1219 1220 1221 1222 1223
    1224 1225 1226 1227 1228 1229 1230 1232 1233 1234 1235 1236 1237 1238 1239 1240 1241 1242 1243 1244 1245
    1246 1247 1248 1249 1250 1251 1252 1253 1254 1255 1256 1257 1258 1259 1260 1261 1262 1263 1264 1265 1266
    1267 1268 1269 1270 1271 1272 1273 1274 1275 1276 1277 1278 1279 1280 1281 1282 1283 1284 1285 1286 1287
    1288 1289 1290 1291 1292 1293 1294 1295 1296 1297 1298 1299 1300 1301 1302 1303 1304 1305 1306 1307 1308
    1309 1310 1311 1312 1313 1314 1315 1316 1317 1318 1319 1320 1321 1322 1323 1324 1325 1326 1327 1329 1367
    4256 4294 4295 4296 4301 4302 5024 5110 7312 7355 7357 7360 7680 7681 7682 7683 7684 7685 7686 7687 7688
    7689 7690 7691 7692 7693 7694 7695 7696 7697 7698 7699 7700 7701 7702 7703 7704 7705 7706 7707 7708 7709
    7710 7711 7712 7713 7714 7715 7716 7717 7718 7719 7720 7721 7722 7723 7724 7725 7726 7727 7728 7729 7730
    7731 7732 7733 7734 7735 7736 7737 7738 7739 7740 7741 7742 7743 7744 7745 7746 7747 7748 7749 7750 7751
    7752 7753 7754 7755 7756 7757 7758 7759 7760 7761 7762 7763 7764 7765 7766 7767 7768 7769 7770 7771 7772
    7773 7774 7775 7776 7777 7778 7779 7780 7781 7782 7783 7784 7785 7786 7787 7788 7789 7790 7791 7792 7793
    7794 7795 7796 7797 7798 7799 7800 7801 7802 7803 7804 7805 7806 7807 7808 7809 7810 7811 7812 7813 7814
    7815 7816 7817 7818 7819 7820 7821 7822 7823 7824 7825 7826 7827 7828 7829 7838 7839 7840 7841 7842 7843
    7844 7845 7846 7847 7848 7849 7850 7851 7852 7853 7854 7855 7856 7857 7858 7859 7860 7861 7862 7863 7864
    7865 7866 7867 7868 7869 7870 7871 7872 7873 7874 7875 7876 7877 7878 7879 7880 7881 7882 7883 7884 7885
    7886 7887 7888 7889 7890 7891 7892 7893 7894 7895 7896 7897 7898 7899 7900 7901 7902 7903 7904 7905 7906
    7907 7908 7909 7910 7911 7912 7913 7914 7915 7916 7917 7918 7919 7920 7921 7922 7923 7924 7925 7926 7927
    7928 7929 7930 7931 7932 7933 7934 7935 7944 7952 7960 7966 7976 7984 7992 8000 8008 8014 8025 8026 8027
    8028 8029 8030 8031 8032 8040 8048 8120 8124 8136 8140 8152 8156 8168 8173 8184 8188 8450 8451 8455 8456
    8459 8462 8464 8467 8469 8470 8473 8478 8484 8485 8486 8487 8488 8489 8490 8494 8496 8500 8510 8512 8517
    8518 8579 8580 11264 11312 11360 11361 11362 11365 11367 11368 11369 11370 11371 11372 11373 11377 11378
    11379 11381 11382 11390 11393 11394 11395 11396 11397 11398 11399 11400 11401 11402 11403 11404 11405
    11406 11407 11408 11409 11410 11411 11412 11413 11414 11415 11416 11417 11418 11419 11420 11421 11422
    11423 11424 11425 11426 11427 11428 11429 11430 11431 11432 11433 11434 11435 11436 11437 11438 11439
    11440 11441 11442 11443 11444 11445 11446 11447 11448 11449 11450 11451 11452 11453 11454 11455 11456
    11457 11458 11459 11460 11461 11462 11463 11464 11465 11466 11467 11468 11469 11470 11471 11472 11473
    11474 11475 11476 11477 11478 11479 11480 11481 11482 11483 11484 11485 11486 11487 11488 11489 11490
    11491 11499 11500 11501 11502 11506 11507 42560 42561 42562 42563 42564 42565 42566 42567 42568 42569
    42570 42571 42572 42573 42574 42575 42576 42577 42578 42579 42580 42581 42582 42583 42584 42585 42586
    42587 42588 42589 42590 42591 42592 42593 42594 42595 42596 42597 42598 42599 42600 42601 42602 42603
    42604 42605 42624 42625 42626 42627 42628 42629 42630 42631 42632 42633 42634 42635 42636 42637 42638
    42639 42640 42641 42642 42643 42644 42645 42646 42647 42648 42649 42650 42651 42786 42787 42788 42789
    42790 42791 42792 42793 42794 42795 42796 42797 42798 42799 42802 42803 42804 42805 42806 42807 42808
    42809 42810 42811 42812 42813 42814 42815 42816 42817 42818 42819 42820 42821 42822 42823 42824 42825
    42826 42827 42828 42829 42830 42831 42832 42833 42834 42835 42836 42837 42838 42839 42840 42841 42842
    42843 42844 42845 42846 42847 42848 42849 42850 42851 42852 42853 42854 42855 42856 42857 42858 42859
    42860 42861 42862 42863 42873 42874 42875 42876 42877 42879 42880 42881 42882 42883 42884 42885 42886
    42887 42891 42892 42893 42894 42896 42897 42898 42899 42902 42903 42904 42905 42906 42907 42908 42909
    42910 42911 42912 42913 42914 42915 42916 42917 42918 42919 42920 42921 42922 42927 42928 42933 42934
    42935 42936 42937 42938 42939 42940 42941 42942 42943 42944 42945 42946 42947 42948 42952 42953 42954
    42960 42961 42966 42967 42968 42969 42997 42998 65313 65339 66560 66600 66736 66772 66928 66939 66940
    66955 66956 66963 66964 66966 68736 68787 71840 71872 93760 93792 119808 119834 119860 119886 119912
    119938 119964 119965 119966 119968 119970 119971 119973 119975 119977 119981 119982 119990 120016 120042
    120068 120070 120071 120075 120077 120085 120086 120093 120120 120122 120123 120127 120128 120133 120134
    120135 120138 120145 120172 120198 120224 120250 120276 120302 120328 120354 120380 120406 120432 120458
    120488 120513 120546 120571 120604 120629 120662 120687 120720 120745 120778 120779 125184 125218'
  WHEN 'Ll' THEN '97 123 181 182 223 247 248 256 257 258 259 260 261 262 263 264 265 266 267 268 269 270 271
    272 273 274 275 276 277 278 279 280 281 282 283 284 285 286 287 288 289 290 291 292 293 294 295 296 297
    298 299 300 301 302 303 304 305 306 307 308 309 310 311 313 314 315 316 317 318 319 320 321 322 323 324
    325 326 327 328 330 331 332 333 334 335 336 337 338 339 340 341 342 343 344 345 346 347 348 349 350 351
    352 353 354 355 356 357 358 359 360 361 362 363 364 365 366 367 368 369 370 371 372 373 374 375 376 378
    379 380 381 382 385 387 388 389 390 392 393 396 398 402 403 405 406 409 412 414 415 417 418 419 420 421
    422 424 425 426 428 429 430 432 433 436 437 438 439 441 443 445 448 454 455 457 458 460 461 462 463 464
    465 466 467 468 469 470 471 472 473 474 475 476 478 479 480 481 482 483 484 485 486 487 488 489 490 491
    492 493 494 495 497 499 500 501 502 505 506 507 508 509 510 511 512 513 514 515 516 517 518 519 520 521
    522 523 524 525 526 527 528 529 530 531 532 533 534 535 536 537 538 539 540 541 542 543 544 545 546 547
    548 549 550 551 552 553 554 555 556 557 558 559 560 561 562 563 570 572 573 575 577 578 579 583 584 585
    586 587 588 589 590 591 660 661 688 881 882 883 884 887 888 891 894 912 913 940 975 976 978 981 984 985
    986 987 988 989 990 991 992 993 994 995 996 997 998 999 1000 1001 1002 1003 1004 1005 1006 1007 1012 1013
    1014 1016 1017 1019 1021 1072 1120 1121 1122 1123 1124 1125 1126 1127 1128 1129 1130 1131 1132 1133 1134
    1135 1136 1137 1138 1139 1140 1141 1142 1143 1144 1145 1146 1147 1148 1149 1150 1151 1152 1153 1154 1163
    1164 1165 1166 1167 1168 1169 1170 1171 1172 1173 1174 1175 1176 1177 1178 1179 1180 1181 1182 1183 1184
    1185 1186 1187 1188 1189 1190 1191 1192 1193 1194 1195 1196 1197 1198 1199 1200 1201 1202 1203 1204 1205
    1206 1207 1208 1209 1210 1211 1212 1213 1214 1215 1216 1218 1219 1220 1221 1222 1223 1224 1225 1226 1227
    1228 1229 1230 1232 1233 1234 1235 1236 1237 1238 1239 1240 1241 1242 1243 1244 1245 1246 1247 1248 1249
    1250 1251 1252 1253 1254 1255 1256 1257 1258 1259 1260 1261 1262 1263 1264 1265 1266 1267 1268 1269 1270
    1271 1272 1273 1274 1275 1276 1277 1278 1279 1280 1281 1282 1283 1284 1285 1286 1287 1288 1289 1290 1291
    1292 1293 1294 1295 1296 1297 1298 1299 1300 1301 1302 1303 1304 1305 1306 1307 1308 1309 1310 1311 1312
    1313 1314 1315 1316 1317 1318 1319 1320 1321 1322 1323 1324 1325 1326 1327 1328 1376 1417 4304 4347 4349
    4352 5112 5118 7296 7305 7424 7468 7531 7544 7545 7579 7681 7682 7683 7684 7685 7686 7687 7688 7689 7690
    7691 7692 7693 7694 7695 7696 7697 7698 7699 7700 7701 7702 7703 7704 7705 7706 7707 7708 7709 7710 7711
    7712 7713 7714 7715 7716 7717 7718 7719 7720 7721 7722 7723 7724 7725 7726 7727 7728 7729 7730 7731 7732
    7733 7734 7735 7736 7737 7738 7739 7740 7741 7742 7743 7744 7745 7746 7747 7748 7749 7750 7751 7752 7753
    7754 7755 7756 7757 7758 7759 7760 7761 7762 7763 7764 7765 7766 7767 7768 7769 7770 7771 7772 7773 7774
    7775 7776 7777 7778 7779 7780 7781 7782 7783 7784 7785 7786 7787 7788 7789 7790 7791 7792 7793 7794 7795
    7796 7797 7798 7799 7800 7801 7802 7803 7804 7805 7806 7807 7808 7809 7810 7811 7812 7813 7814 7815 7816
    7817 7818 7819 7820 7821 7822 7823 7824 7825 7826 7827 7828 7829 7838 7839 7840 7841 7842 7843 7844 7845
    7846 7847 7848 7849 7850 7851 7852 7853 7854 7855 7856 7857 7858 7859 7860 7861 7862 7863 7864 7865 7866
    7867 7868 7869 7870 7871 7872 7873 7874 7875 7876 7877 7878 7879 7880 7881 7882 7883 7884 7885 7886 7887
    7888 7889 7890 7891 7892 7893 7894 7895 7896 7897 7898 7899 7900 7901 7902 7903 7904 7905 7906 7907 7908
    7909 7910 7911 7912 7913 7914 7915 7916 7917 7918 7919 7920 7921 7922 7923 7924 7925 7926 7927 7928 7929
    7930 7931 7932 7933 7934 7935 7944 7952 7958 7968 7976 7984 7992 8000 8006 8016 8024 8032 8040 8048 8062
    8064 8072 8080 8088 8096 8104 8112 8117 8118 8120 8126 8127 8130 8133 8134 8136 8144 8148 8150 8152 8160
    8168 8178 8181 8182 8184 8458 8459 8462 8464 8467 8468 8495 8496 8500 8501 8505 8506 8508 8510 8518 8522
    8526 8527 8580 8581 11312 11360 11361 11362 11365 11367 11368 11369 11370 11371 11372 11373 11377 11378
    11379 11381 11382 11388 11393 11394 11395 11396 11397 11398 11399 11400 11401 11402 11403 11404 11405
    11406 11407 11408 11409 11410 11411 11412 11413 11414 11415 11416 11417 11418 11419 11420 11421 11422
    11423 11424 11425 11426 11427 11428 11429 11430 11431 11432 11433 11434 11435 11436 11437 11438 11439
    11440 11441 11442 11443 11444 11445 11446 11447 11448 11449 11450 11451 11452 11453 11454 11455 11456
    11457 11458 11459 11460 11461 11462 11463 11464 11465 11466 11467 11468 11469 11470 11471 11472 11473
    11474 11475 11476 11477 11478 11479 11480 11481 11482 11483 11484 11485 11486 11487 11488 11489 11490
    11491 11493 11500 11501 11502 11503 11507 11508 11520 11558 11559 11560 11565 11566 42561 42562 42563
    42564 42565 42566 42567 42568 42569 42570 42571 42572 42573 42574 42575 42576 42577 42578 42579 42580
    42581 42582 42583 42584 42585 42586 42587 42588 42589 42590 42591 42592 42593 42594 42595 42596 42597
    42598 42599 42600 42601 42602 42603 42604 42605 42606 42625 42626 42627 42628 42629 42630 42631 42632
    42633 42634 42635 42636 42637 42638 42639 42640 42641 42642 42643 42644 42645 42646 42647 42648 42649
    42650 42651 42652 42787 42788 42789 42790 42791 42792 42793 42794 42795 42796 42797 42798 42799 42802
    42803 42804 42805 42806 42807 42808 42809 42810 42811 42812 42813 42814 42815 42816 42817 42818 42819
    42820 42821 42822 42823 42824 42825 42826 42827 42828 42829 42830 42831 42832 42833 42834 42835 42836
    42837 42838 42839 42840 42841 42842 42843 42844 42845 42846 42847 42848 42849 42850 42851 42852 42853
    42854 42855 42856 42857 42858 42859 42860 42861 42862 42863 42864 42865 42873 42874 42875 42876 42877
    42879 42880 42881 42882 42883 42884 42885 42886 42887 42888 42892 42893 42894 42895 42897 42898 42899
    42902 42903 42904 42905 42906 42907 42908 42909 42910 42911 42912 42913 42914 42915 42916 42917 42918
    42919 42920 42921 42922 42927 42928 42933 42934 42935 42936 42937 42938 42939 42940 42941 42942 42943
    42944 42945 42946 42947 42948 42952 42953 42954 42955 42961 42962 42963 42964 42965 42966 42967 42968
    42969 42970 42998 42999 43002 43003 43824 43867 43872 43881 43888 43968 64256 64263 64275 64280 65345
    65371 66600 66640 66776 66812 66967 66978 66979 66994 66995 67002 67003 67005 68800 68851 71872 71904
    93792 93824 119834 119860 119886 119893 119894 119912 119938 119964 119990 119994 119995 119996 119997
    120004 120005 120016 120042 120068 120094 120120 120146 120172 120198 120224 120250 120276 120302 120328
    120354 120380 120406 120432 120458 120486 120514 120539 120540 120546 120572 120597 120598 120604 120630
    120655 120656 120662 120688 120713 120714 120720 120746 120771 120772 120778 120779 120780 122624 122634
    122635 122655 125218 125252'
  WHEN 'Lt' THEN '453 454 456 457 459 460 498 499 8072 8080 8088 8096 8104 8112 8124 8125 8140 8141 8188
    8189'
  WHEN 'Lm' THEN '688 706 710 722 736 741 748 749 750 751 884 885 890 891 1369 1370 1600 1601 1765 1767 2036
    2038 2042 2043 2074 2075 2084 2085 2088 2089 2249 2250 2417 2418 3654 3655 3782 3783 4348 4349 6103 6104
    6211 6212 6823 6824 7288 7294 7468 7531 7544 7545 7579 7616 8305 8306 8319 8320 8336 8349 11388 11390
    11631 11632 11823 11824 12293 12294 12337 12342 12347 12348 12445 12447 12540 12543 40981 40982 42232
    42238 42508 42509 42623 42624 42652 42654 42775 42784 42864 42865 42888 42889 42994 42997 43000 43002
    43471 43472 43494 43495 43632 43633 43741 43742 43763 43765 43868 43872 43881 43882 65392 65393 65438
    65440 67456 67462 67463 67505 67506 67515 92992 92996 94099 94112 94176 94178 94179 94180 110576 110580
    110581 110588 110589 110591 123191 123198 125259 125260'
  WHEN 'Lo' THEN '170 171 186 187 443 444 448 452 660 661 1488 1515 1519 1523 1568 1600 1601 1611 1646 1648
    1649 1748 1749 1750 1774 1776 1786 1789 1791 1792 1808 1809 1810 1840 1869 1958 1969 1970 1994 2027 2048
    2070 2112 2137 2144 2155 2160 2184 2185 2191 2208 2249 2308 2362 2365 2366 2384 2385 2392 2402 2418 2433
    2437 2445 2447 2449 2451 2473 2474 2481 2482 2483 2486 2490 2493 2494 2510 2511 2524 2526 2527 2530 2544
    2546 2556 2557 2565 2571 2575 2577 2579 2601 2602 2609 2610 2612 2613 2615 2616 2618 2649 2653 2654 2655
    2674 2677 2693 2702 2703 2706 2707 2729 2730 2737 2738 2740 2741 2746 2749 2750 2768 2769 2784 2786 2809
    2810 2821 2829 2831 2833 2835 2857 2858 2865 2866 2868 2869 2874 2877 2878 2908 2910 2911 2914 2929 2930
    2947 2948 2949 2955 2958 2961 2962 2966 2969 2971 2972 2973 2974 2976 2979 2981 2984 2987 2990 3002 3024
    3025 3077 3085 3086 3089 3090 3113 3114 3130 3133 3134 3160 3163 3165 3166 3168 3170 3200 3201 3205 3213
    3214 3217 3218 3241 3242 3252 3253 3258 3261 3262 3293 3295 3296 3298 3313 3315 3332 3341 3342 3345 3346
    3387 3389 3390 3406 3407 3412 3415 3423 3426 3450 3456 3461 3479 3482 3506 3507 3516 3517 3518 3520 3527
    3585 3633 3634 3636 3648 3654 3713 3715 3716 3717 3718 3723 3724 3748 3749 3750 3751 3761 3762 3764 3773
    3774 3776 3781 3804 3808 3840 3841 3904 3912 3913 3949 3976 3981 4096 4139 4159 4160 4176 4182 4186 4190
    4193 4194 4197 4199 4206 4209 4213 4226 4238 4239 4352 4681 4682 4686 4688 4695 4696 4697 4698 4702 4704
    4745 4746 4750 4752 4785 4786 4790 4792 4799 4800 4801 4802 4806 4808 4823 4824 4881 4882 4886 4888 4955
    4992 5008 5121 5741 5743 5760 5761 5787 5792 5867 5873 5881 5888 5906 5919 5938 5952 5970 5984 5997 5998
    6001 6016 6068 6108 6109 6176 6211 6212 6265 6272 6277 6279 6313 6314 6315 6320 6390 6400 6431 6480 6510
    6512 6517 6528 6572 6576 6602 6656 6679 6688 6741 6917 6964 6981 6989 7043 7073 7086 7088 7098 7142 7168
    7204 7245 7248 7258 7288 7401 7405 7406 7412 7413 7415 7418 7419 8501 8505 11568 11624 11648 11671 11680
    11687 11688 11695 11696 11703 11704 11711 11712 11719 11720 11727 11728 11735 11736 11743 12294 12295
    12348 12349 12353 12439 12447 12448 12449 12539 12543 12544 12549 12592 12593 12687 12704 12736 12784
    12800 13312 19904 19968 40981 40982 42125 42192 42232 42240 42508 42512 42528 42538 42540 42606 42607
    42656 42726 42895 42896 42999 43000 43003 43010 43011 43014 43015 43019 43020 43043 43072 43124 43138
    43188 43250 43256 43259 43260 43261 43263 43274 43302 43312 43335 43360 43389 43396 43443 43488 43493
    43495 43504 43514 43519 43520 43561 43584 43587 43588 43596 43616 43632 43633 43639 43642 43643 43646
    43696 43697 43698 43701 43703 43705 43710 43712 43713 43714 43715 43739 43741 43744 43755 43762 43763
    43777 43783 43785 43791 43793 43799 43808 43815 43816 43823 43968 44003 44032 55204 55216 55239 55243
    55292 63744 64110 64112 64218 64285 64286 64287 64297 64298 64311 64312 64317 64318 64319 64320 64322
    64323 64325 64326 64434 64467 64830 64848 64912 64914 64968 65008 65020 65136 65141 65142 65277 65382
    65392 65393 65438 65440 65471 65474 65480 65482 65488 65490 65496 65498 65501 65536 65548 65549 65575
    65576 65595 65596 65598 65599 65614 65616 65630 65664 65787 66176 66205 66208 66257 66304 66336 66349
    66369 66370 66378 66384 66422 66432 66462 66464 66500 66504 66512 66640 66718 66816 66856 66864 66916
    67072 67383 67392 67414 67424 67432 67584 67590 67592 67593 67594 67638 67639 67641 67644 67645 67647
    67670 67680 67703 67712 67743 67808 67827 67828 67830 67840 67862 67872 67898 67968 68024 68030 68032
    68096 68097 68112 68116 68117 68120 68121 68150 68192 68221 68224 68253 68288 68296 68297 68325 68352
    68406 68416 68438 68448 68467 68480 68498 68608 68681 68864 68900 69248 69290 69296 69298 69376 69405
    69415 69416 69424 69446 69488 69506 69552 69573 69600 69623 69635 69688 69745 69747 69749 69750 69763
    69808 69840 69865 69891 69927 69956 69957 69959 69960 69968 70003 70006 70007 70019 70067 70081 70085
    70106 70107 70108 70109 70144 70162 70163 70188 70272 70279 70280 70281 70282 70286 70287 70302 70303
    70313 70320 70367 70405 70413 70415 70417 70419 70441 70442 70449 70450 70452 70453 70458 70461 70462
    70480 70481 70493 70498 70656 70709 70727 70731 70751 70754 70784 70832 70852 70854 70855 70856 71040
    71087 71128 71132 71168 71216 71236 71237 71296 71339 71352 71353 71424 71451 71488 71495 71680 71724
    71935 71943 71945 71946 71948 71956 71957 71959 71960 71984 71999 72000 72001 72002 72096 72104 72106
    72145 72161 72162 72163 72164 72192 72193 72203 72243 72250 72251 72272 72273 72284 72330 72349 72350
    72368 72441 72704 72713 72714 72751 72768 72769 72818 72848 72960 72967 72968 72970 72971 73009 73030
    73031 73056 73062 73063 73065 73066 73098 73112 73113 73440 73459 73648 73649 73728 74650 74880 75076
    77712 77809 77824 78895 82944 83527 92160 92729 92736 92767 92784 92863 92880 92910 92928 92976 93027
    93048 93053 93072 93952 94027 94032 94033 94208 100344 100352 101590 101632 101641 110592 110883 110928
    110931 110948 110952 110960 111356 113664 113771 113776 113789 113792 113801 113808 113818 122634 122635
    123136 123181 123214 123215 123536 123566 123584 123628 124896 124903 124904 124908 124909 124911 124912
    124927 124928 125125 126464 126468 126469 126496 126497 126499 126500 126501 126503 126504 126505 126515
    126516 126520 126521 126522 126523 126524 126530 126531 126535 126536 126537 126538 126539 126540 126541
    126544 126545 126547 126548 126549 126551 126552 126553 126554 126555 126556 126557 126558 126559 126560
    126561 126563 126564 126565 126567 126571 126572 126579 126580 126584 126585 126589 126590 126591 126592
    126602 126603 126620 126625 126628 126629 126634 126635 126652 131072 173792 173824 177977 177984 178206
    178208 183970 183984 191457 194560 195102 196608 201547'
  WHEN 'Mn' THEN '768 880 1155 1160 1425 1470 1471 1472 1473 1475 1476 1478 1479 1480 1552 1563 1611 1632
    1648 1649 1750 1757 1759 1765 1767 1769 1770 1774 1809 1810 1840 1867 1958 1969 2027 2036 2045 2046 2070
    2074 2075 2084 2085 2088 2089 2094 2137 2140 2200 2208 2250 2274 2275 2307 2362 2363 2364 2365 2369 2377
    2381 2382 2385 2392 2402 2404 2433 2434 2492 2493 2497 2501 2509 2510 2530 2532 2558 2559 2561 2563 2620
    2621 2625 2627 2631 2633 2635 2638 2641 2642 2672 2674 2677 2678 2689 2691 2748 2749 2753 2758 2759 2761
    2765 2766 2786 2788 2810 2816 2817 2818 2876 2877 2879 2880 2881 2885 2893 2894 2901 2903 2914 2916 2946
    2947 3008 3009 3021 3022 3072 3073 3076 3077 3132 3133 3134 3137 3142 3145 3146 3150 3157 3159 3170 3172
    3201 3202 3260 3261 3263 3264 3270 3271 3276 3278 3298 3300 3328 3330 3387 3389 3393 3397 3405 3406 3426
    3428 3457 3458 3530 3531 3538 3541 3542 3543 3633 3634 3636 3643 3655 3663 3761 3762 3764 3773 3784 3790
    3864 3866 3893 3894 3895 3896 3897 3898 3953 3967 3968 3973 3974 3976 3981 3992 3993 4029 4038 4039 4141
    4145 4146 4152 4153 4155 4157 4159 4184 4186 4190 4193 4209 4213 4226 4227 4229 4231 4237 4238 4253 4254
    4957 4960 5906 5909 5938 5940 5970 5972 6002 6004 6068 6070 6071 6078 6086 6087 6089 6100 6109 6110 6155
    6158 6159 6160 6277 6279 6313 6314 6432 6435 6439 6441 6450 6451 6457 6460 6679 6681 6683 6684 6742 6743
    6744 6751 6752 6753 6754 6755 6757 6765 6771 6781 6783 6784 6832 6846 6847 6863 6912 6916 6964 6965 6966
    6971 6972 6973 6978 6979 7019 7028 7040 7042 7074 7078 7080 7082 7083 7086 7142 7143 7144 7146 7149 7150
    7151 7154 7212 7220 7222 7224 7376 7379 7380 7393 7394 7401 7405 7406 7412 7413 7416 7418 7616 7680 8400
    8413 8417 8418 8421 8433 11503 11506 11647 11648 11744 11776 12330 12334 12441 12443 42607 42608 42612
    42622 42654 42656 42736 42738 43010 43011 43014 43015 43019 43020 43045 43047 43052 43053 43204 43206
    43232 43250 43263 43264 43302 43310 43335 43346 43392 43395 43443 43444 43446 43450 43452 43454 43493
    43494 43561 43567 43569 43571 43573 43575 43587 43588 43596 43597 43644 43645 43696 43697 43698 43701
    43703 43705 43710 43712 43713 43714 43756 43758 43766 43767 44005 44006 44008 44009 44013 44014 64286
    64287 65024 65040 65056 65072 66045 66046 66272 66273 66422 66427 68097 68100 68101 68103 68108 68112
    68152 68155 68159 68160 68325 68327 68900 68904 69291 69293 69446 69457 69506 69510 69633 69634 69688
    69703 69744 69745 69747 69749 69759 69762 69811 69815 69817 69819 69826 69827 69888 69891 69927 69932
    69933 69941 70003 70004 70016 70018 70070 70079 70089 70093 70095 70096 70191 70194 70196 70197 70198
    70200 70206 70207 70367 70368 70371 70379 70400 70402 70459 70461 70464 70465 70502 70509 70512 70517
    70712 70720 70722 70725 70726 70727 70750 70751 70835 70841 70842 70843 70847 70849 70850 70852 71090
    71094 71100 71102 71103 71105 71132 71134 71219 71227 71229 71230 71231 71233 71339 71340 71341 71342
    71344 71350 71351 71352 71453 71456 71458 71462 71463 71468 71727 71736 71737 71739 71995 71997 71998
    71999 72003 72004 72148 72152 72154 72156 72160 72161 72193 72203 72243 72249 72251 72255 72263 72264
    72273 72279 72281 72284 72330 72343 72344 72346 72752 72759 72760 72766 72767 72768 72850 72872 72874
    72881 72882 72884 72885 72887 73009 73015 73018 73019 73020 73022 73023 73030 73031 73032 73104 73106
    73109 73110 73111 73112 73459 73461 92912 92917 92976 92983 94031 94032 94095 94099 94180 94181 113821
    113823 118528 118574 118576 118599 119143 119146 119163 119171 119173 119180 119210 119214 119362 119365
    121344 121399 121403 121453 121461 121462 121476 121477 121499 121504 121505 121520 122880 122887 122888
    122905 122907 122914 122915 122917 122918 122923 123184 123191 123566 123567 123628 123632 125136 125143
    125252 125259 917760 918000'
  WHEN 'Mc' THEN '2307 2308 2363 2364 2366 2369 2377 2381 2382 2384 2434 2436 2494 2497 2503 2505 2507 2509
    2519 2520 2563 2564 2622 2625 2691 2692 2750 2753 2761 2762 2763 2765 2818 2820 2878 2879 2880 2881 2887
    2889 2891 2893 2903 2904 3006 3008 3009 3011 3014 3017 3018 3021 3031 3032 3073 3076 3137 3141 3202 3204
    3262 3263 3264 3269 3271 3273 3274 3276 3285 3287 3330 3332 3390 3393 3398 3401 3402 3405 3415 3416 3458
    3460 3535 3538 3544 3552 3570 3572 3902 3904 3967 3968 4139 4141 4145 4146 4152 4153 4155 4157 4182 4184
    4194 4197 4199 4206 4227 4229 4231 4237 4239 4240 4250 4253 5909 5910 5940 5941 6070 6071 6078 6086 6087
    6089 6435 6439 6441 6444 6448 6450 6451 6457 6681 6683 6741 6742 6743 6744 6753 6754 6755 6757 6765 6771
    6916 6917 6965 6966 6971 6972 6973 6978 6979 6981 7042 7043 7073 7074 7078 7080 7082 7083 7143 7144 7146
    7149 7150 7151 7154 7156 7204 7212 7220 7222 7393 7394 7415 7416 12334 12336 43043 43045 43047 43048
    43136 43138 43188 43204 43346 43348 43395 43396 43444 43446 43450 43452 43454 43457 43567 43569 43571
    43573 43597 43598 43643 43644 43645 43646 43755 43756 43758 43760 43765 43766 44003 44005 44006 44008
    44009 44011 44012 44013 69632 69633 69634 69635 69762 69763 69808 69811 69815 69817 69932 69933 69957
    69959 70018 70019 70067 70070 70079 70081 70094 70095 70188 70191 70194 70196 70197 70198 70368 70371
    70402 70404 70462 70464 70465 70469 70471 70473 70475 70478 70487 70488 70498 70500 70709 70712 70720
    70722 70725 70726 70832 70835 70841 70842 70843 70847 70849 70850 71087 71090 71096 71100 71102 71103
    71216 71219 71227 71229 71230 71231 71340 71341 71342 71344 71350 71351 71456 71458 71462 71463 71724
    71727 71736 71737 71984 71990 71991 71993 71997 71998 72000 72001 72002 72003 72145 72148 72156 72160
    72164 72165 72249 72250 72279 72281 72343 72344 72751 72752 72766 72767 72873 72874 72881 72882 72884
    72885 73098 73103 73107 73109 73110 73111 73461 73463 94033 94088 94192 94194 119141 119143 119149
    119155'
  WHEN 'Me' THEN '1160 1162 6846 6847 8413 8417 8418 8421 42608 42611'
  WHEN 'Nd' THEN '48 58 1632 1642 1776 1786 1984 1994 2406 2416 2534 2544 2662 2672 2790 2800 2918 2928 3046
    3056 3174 3184 3302 3312 3430 3440 3558 3568 3664 3674 3792 3802 3872 3882 4160 4170 4240 4250 6112 6122
    6160 6170 6470 6480 6608 6618 6784 6794 6800 6810 6992 7002 7088 7098 7232 7242 7248 7258 42528 42538
    43216 43226 43264 43274 43472 43482 43504 43514 43600 43610 44016 44026 65296 65306 66720 66730 68912
    68922 69734 69744 69872 69882 69942 69952 70096 70106 70384 70394 70736 70746 70864 70874 71248 71258
    71360 71370 71472 71482 71904 71914 72016 72026 72784 72794 73040 73050 73120 73130 92768 92778 92864
    92874 93008 93018 120782 120832 123200 123210 123632 123642 125264 125274 130032 130042'
  WHEN 'Nl' THEN '5870 5873 8544 8579 8581 8585 12295 12296 12321 12330 12344 12347 42726 42736 65856 65909
    66369 66370 66378 66379 66513 66518 74752 74863'
  WHEN 'No' THEN '178 180 185 186 188 191 2548 2554 2930 2936 3056 3059 3192 3199 3416 3423 3440 3449 3882
    3892 4969 4989 6128 6138 6618 6619 8304 8305 8308 8314 8320 8330 8528 8544 8585 8586 9312 9372 9450 9472
    10102 10132 11517 11518 12690 12694 12832 12842 12872 12880 12881 12896 12928 12938 12977 12992 43056
    43062 65799 65844 65909 65913 65930 65932 66273 66300 66336 66340 67672 67680 67705 67712 67751 67760
    67835 67840 67862 67868 68028 68030 68032 68048 68050 68096 68160 68169 68221 68223 68253 68256 68331
    68336 68440 68448 68472 68480 68521 68528 68858 68864 69216 69247 69405 69415 69457 69461 69573 69580
    69714 69734 70113 70133 71482 71484 71914 71923 72794 72813 73664 73685 93019 93026 93824 93847 119520
    119540 119648 119673 125127 125136 126065 126124 126125 126128 126129 126133 126209 126254 126255 126270
    127232 127245'
  WHEN 'Pc' THEN '95 96 8255 8257 8276 8277 65075 65077 65101 65104 65343 65344'
  WHEN 'Pd' THEN '45 46 1418 1419 1470 1471 5120 5121 6150 6151 8208 8214 11799 11800 11802 11803 11834 11836
    11840 11841 11869 11870 12316 12317 12336 12337 12448 12449 65073 65075 65112 65113 65123 65124 65293
    65294 69293 69294'
  WHEN 'Ps' THEN '40 41 91 92 123 124 3898 3899 3900 3901 5787 5788 8218 8219 8222 8223 8261 8262 8317 8318
    8333 8334 8968 8969 8970 8971 9001 9002 10088 10089 10090 10091 10092 10093 10094 10095 10096 10097 10098
    10099 10100 10101 10181 10182 10214 10215 10216 10217 10218 10219 10220 10221 10222 10223 10627 10628
    10629 10630 10631 10632 10633 10634 10635 10636 10637 10638 10639 10640 10641 10642 10643 10644 10645
    10646 10647 10648 10712 10713 10714 10715 10748 10749 11810 11811 11812 11813 11814 11815 11816 11817
    11842 11843 11861 11862 11863 11864 11865 11866 11867 11868 12296 12297 12298 12299 12300 12301 12302
    12303 12304 12305 12308 12309 12310 12311 12312 12313 12314 12315 12317 12318 64831 64832 65047 65048
    65077 65078 65079 65080 65081 65082 65083 65084 65085 65086 65087 65088 65089 65090 65091 65092 65095
    65096 65113 65114 65115 65116 65117 65118 65288 65289 65339 65340 65371 65372 65375 65376 65378 65379'
  WHEN 'Pe' THEN '41 42 93 94 125 126 3899 3900 3901 3902 5788 5789 8262 8263 8318 8319 8334 8335 8969 8970
    8971 8972 9002 9003 10089 10090 10091 10092 10093 10094 10095 10096 10097 10098 10099 10100 10101 10102
    10182 10183 10215 10216 10217 10218 10219 10220 10221 10222 10223 10224 10628 10629 10630 10631 10632
    10633 10634 10635 10636 10637 10638 10639 10640 10641 10642 10643 10644 10645 10646 10647 10648 10649
    10713 10714 10715 10716 10749 10750 11811 11812 11813 11814 11815 11816 11817 11818 11862 11863 11864
    11865 11866 11867 11868 11869 12297 12298 12299 12300 12301 12302 12303 12304 12305 12306 12309 12310
    12311 12312 12313 12314 12315 12316 12318 12320 64830 64831 65048 65049 65078 65079 65080 65081 65082
    65083 65084 65085 65086 65087 65088 65089 65090 65091 65092 65093 65096 65097 65114 65115 65116 65117
    65118 65119 65289 65290 65341 65342 65373 65374 65376 65377 65379 65380'
  WHEN 'Pi' THEN '171 172 8216 8217 8219 8221 8223 8224 8249 8250 11778 11779 11780 11781 11785 11786 11788
    11789 11804 11805 11808 11809'
  WHEN 'Pf' THEN '187 188 8217 8218 8221 8222 8250 8251 11779 11780 11781 11782 11786 11787 11789 11790 11805
    11806 11809 11810'
  WHEN 'Po' THEN '33 36 37 40 42 43 44 45 46 48 58 60 63 65 92 93 161 162 167 168 182 184 191 192 894 895 903
    904 1370 1376 1417 1418 1472 1473 1475 1476 1478 1479 1523 1525 1545 1547 1548 1550 1563 1564 1565 1568
    1642 1646 1748 1749 1792 1806 2039 2042 2096 2111 2142 2143 2404 2406 2416 2417 2557 2558 2678 2679 2800
    2801 3191 3192 3204 3205 3572 3573 3663 3664 3674 3676 3844 3859 3860 3861 3973 3974 4048 4053 4057 4059
    4170 4176 4347 4348 4960 4969 5742 5743 5867 5870 5941 5943 6100 6103 6104 6107 6144 6150 6151 6155 6468
    6470 6686 6688 6816 6823 6824 6830 7002 7009 7037 7039 7164 7168 7227 7232 7294 7296 7360 7368 7379 7380
    8214 8216 8224 8232 8240 8249 8251 8255 8257 8260 8263 8274 8275 8276 8277 8287 11513 11517 11518 11520
    11632 11633 11776 11778 11782 11785 11787 11788 11790 11799 11800 11802 11803 11804 11806 11808 11818
    11823 11824 11834 11836 11840 11841 11842 11843 11856 11858 11861 12289 12292 12349 12350 12539 12540
    42238 42240 42509 42512 42611 42612 42622 42623 42738 42744 43124 43128 43214 43216 43256 43259 43260
    43261 43310 43312 43359 43360 43457 43470 43486 43488 43612 43616 43742 43744 43760 43762 44011 44012
    65040 65047 65049 65050 65072 65073 65093 65095 65097 65101 65104 65107 65108 65112 65119 65122 65128
    65129 65130 65132 65281 65284 65285 65288 65290 65291 65292 65293 65294 65296 65306 65308 65311 65313
    65340 65341 65377 65378 65380 65382 65792 65795 66463 66464 66512 66513 66927 66928 67671 67672 67871
    67872 67903 67904 68176 68185 68223 68224 68336 68343 68409 68416 68505 68509 69461 69466 69510 69514
    69703 69710 69819 69821 69822 69826 69952 69956 70004 70006 70085 70089 70093 70094 70107 70108 70109
    70112 70200 70206 70313 70314 70731 70736 70746 70748 70749 70750 70854 70855 71105 71128 71233 71236
    71264 71277 71353 71354 71484 71487 71739 71740 72004 72007 72162 72163 72255 72263 72346 72349 72350
    72355 72769 72774 72816 72818 73463 73465 73727 73728 74864 74869 77809 77811 92782 92784 92917 92918
    92983 92988 92996 92997 93847 93851 94178 94179 113823 113824 121479 121484 125278 125280'
  WHEN 'Zs' THEN '32 33 160 161 5760 5761 8192 8203 8239 8240 8287 8288 12288 12289'
  WHEN 'Zl' THEN '8232 8233'
  WHEN 'Zp' THEN '8233 8234'
  WHEN 'Sm' THEN '43 44 60 63 124 125 126 127 172 173 177 178 215 216 247 248 1014 1015 1542 1545 8260 8261
    8274 8275 8314 8317 8330 8333 8472 8473 8512 8517 8523 8524 8592 8597 8602 8604 8608 8609 8611 8612 8614
    8615 8622 8623 8654 8656 8658 8659 8660 8661 8692 8960 8992 8994 9084 9085 9115 9140 9180 9186 9655 9656
    9665 9666 9720 9728 9839 9840 10176 10181 10183 10214 10224 10240 10496 10627 10649 10712 10716 10748
    10750 11008 11056 11077 11079 11085 64297 64298 65122 65123 65124 65127 65291 65292 65308 65311 65372
    65373 65374 65375 65506 65507 65513 65517 120513 120514 120539 120540 120571 120572 120597 120598 120629
    120630 120655 120656 120687 120688 120713 120714 120745 120746 120771 120772 126704 126706'
  WHEN 'Sc' THEN '36 37 162 166 1423 1424 1547 1548 2046 2048 2546 2548 2555 2556 2801 2802 3065 3066 3647
    3648 6107 6108 8352 8385 43064 43065 65020 65021 65129 65130 65284 65285 65504 65506 65509 65511 73693
    73697 123647 123648 126128 126129'
  WHEN 'Sk' THEN '94 95 96 97 168 169 175 176 180 181 184 185 706 710 722 736 741 748 749 750 751 768 885 886
    900 902 2184 2185 8125 8126 8127 8130 8141 8144 8157 8160 8173 8176 8189 8191 12443 12445 42752 42775
    42784 42786 42889 42891 43867 43868 43882 43884 64434 64451 65342 65343 65344 65345 65507 65508 127995
    128000'
  WHEN 'So' THEN '166 167 169 170 174 175 176 177 1154 1155 1421 1423 1550 1552 1758 1759 1769 1770 1789 1791
    2038 2039 2554 2555 2928 2929 3059 3065 3066 3067 3199 3200 3407 3408 3449 3450 3841 3844 3859 3860 3861
    3864 3866 3872 3892 3893 3894 3895 3896 3897 4030 4038 4039 4045 4046 4048 4053 4057 4254 4256 5008 5018
    5741 5742 6464 6465 6622 6656 7009 7019 7028 7037 8448 8450 8451 8455 8456 8458 8468 8469 8470 8472 8478
    8484 8485 8486 8487 8488 8489 8490 8494 8495 8506 8508 8522 8523 8524 8526 8527 8528 8586 8588 8597 8602
    8604 8608 8609 8611 8612 8614 8615 8622 8623 8654 8656 8658 8659 8660 8661 8692 8960 8968 8972 8992 8994
    9001 9003 9084 9085 9115 9140 9180 9186 9255 9280 9291 9372 9450 9472 9655 9656 9665 9666 9720 9728 9839
    9840 10088 10132 10176 10240 10496 11008 11056 11077 11079 11085 11124 11126 11158 11159 11264 11493
    11499 11856 11858 11904 11930 11931 12020 12032 12246 12272 12284 12292 12293 12306 12308 12320 12321
    12342 12344 12350 12352 12688 12690 12694 12704 12736 12772 12800 12831 12842 12872 12880 12881 12896
    12928 12938 12977 12992 13312 19904 19968 42128 42183 43048 43052 43062 43064 43065 43066 43639 43642
    64832 64848 64975 64976 65021 65024 65508 65509 65512 65513 65517 65519 65532 65534 65847 65856 65913
    65930 65932 65935 65936 65949 65952 65953 66000 66045 67703 67705 68296 68297 71487 71488 73685 73693
    73697 73714 92988 92992 92997 92998 113820 113821 118608 118724 118784 119030 119040 119079 119081 119141
    119146 119149 119171 119173 119180 119210 119214 119275 119296 119362 119365 119366 119552 119639 120832
    121344 121399 121403 121453 121461 121462 121476 121477 121479 123215 123216 126124 126125 126254 126255
    126976 127020 127024 127124 127136 127151 127153 127168 127169 127184 127185 127222 127245 127406 127462
    127491 127504 127548 127552 127561 127568 127570 127584 127590 127744 127995 128000 128728 128733 128749
    128752 128765 128768 128884 128896 128985 128992 129004 129008 129009 129024 129036 129040 129096 129104
    129114 129120 129160 129168 129198 129200 129202 129280 129620 129632 129646 129648 129653 129656 129661
    129664 129671 129680 129709 129712 129723 129728 129734 129744 129754 129760 129768 129776 129783 129792
    129939 129940 129995'
  WHEN 'Cc' THEN '0 32 127 160'
  WHEN 'Cf' THEN '173 174 1536 1542 1564 1565 1757 1758 1807 1808 2192 2194 2274 2275 6158 6159 8203 8208
    8234 8239 8288 8293 8294 8304 65279 65280 65529 65532 69821 69822 69837 69838 78896 78905 113824 113828
    119155 119163 917505 917506 917536 917632'
  WHEN 'Co' THEN '57344 63744 983040 1048574 1048576 1114110'
  WHEN 'Cn' THEN '888 890 896 900 907 908 909 910 930 931 1328 1329 1367 1369 1419 1421 1424 1425 1480 1488
    1515 1519 1525 1536 1806 1807 1867 1869 1970 1984 2043 2045 2094 2096 2111 2112 2140 2142 2143 2144 2155
    2160 2191 2192 2194 2200 2436 2437 2445 2447 2449 2451 2473 2474 2481 2482 2483 2486 2490 2492 2501 2503
    2505 2507 2511 2519 2520 2524 2526 2527 2532 2534 2559 2561 2564 2565 2571 2575 2577 2579 2601 2602 2609
    2610 2612 2613 2615 2616 2618 2620 2621 2622 2627 2631 2633 2635 2638 2641 2642 2649 2653 2654 2655 2662
    2679 2689 2692 2693 2702 2703 2706 2707 2729 2730 2737 2738 2740 2741 2746 2748 2758 2759 2762 2763 2766
    2768 2769 2784 2788 2790 2802 2809 2816 2817 2820 2821 2829 2831 2833 2835 2857 2858 2865 2866 2868 2869
    2874 2876 2885 2887 2889 2891 2894 2901 2904 2908 2910 2911 2916 2918 2936 2946 2948 2949 2955 2958 2961
    2962 2966 2969 2971 2972 2973 2974 2976 2979 2981 2984 2987 2990 3002 3006 3011 3014 3017 3018 3022 3024
    3025 3031 3032 3046 3067 3072 3085 3086 3089 3090 3113 3114 3130 3132 3141 3142 3145 3146 3150 3157 3159
    3160 3163 3165 3166 3168 3172 3174 3184 3191 3213 3214 3217 3218 3241 3242 3252 3253 3258 3260 3269 3270
    3273 3274 3278 3285 3287 3293 3295 3296 3300 3302 3312 3313 3315 3328 3341 3342 3345 3346 3397 3398 3401
    3402 3408 3412 3428 3430 3456 3457 3460 3461 3479 3482 3506 3507 3516 3517 3518 3520 3527 3530 3531 3535
    3541 3542 3543 3544 3552 3558 3568 3570 3573 3585 3643 3647 3676 3713 3715 3716 3717 3718 3723 3724 3748
    3749 3750 3751 3774 3776 3781 3782 3783 3784 3790 3792 3802 3804 3808 3840 3912 3913 3949 3953 3992 3993
    4029 4030 4045 4046 4059 4096 4294 4295 4296 4301 4302 4304 4681 4682 4686 4688 4695 4696 4697 4698 4702
    4704 4745 4746 4750 4752 4785 4786 4790 4792 4799 4800 4801 4802 4806 4808 4823 4824 4881 4882 4886 4888
    4955 4957 4989 4992 5018 5024 5110 5112 5118 5120 5789 5792 5881 5888 5910 5919 5943 5952 5972 5984 5997
    5998 6001 6002 6004 6016 6110 6112 6122 6128 6138 6144 6170 6176 6265 6272 6315 6320 6390 6400 6431 6432
    6444 6448 6460 6464 6465 6468 6510 6512 6517 6528 6572 6576 6602 6608 6619 6622 6684 6686 6751 6752 6781
    6783 6794 6800 6810 6816 6830 6832 6863 6912 6989 6992 7039 7040 7156 7164 7224 7227 7242 7245 7305 7312
    7355 7357 7368 7376 7419 7424 7958 7960 7966 7968 8006 8008 8014 8016 8024 8025 8026 8027 8028 8029 8030
    8031 8062 8064 8117 8118 8133 8134 8148 8150 8156 8157 8176 8178 8181 8182 8191 8192 8293 8294 8306 8308
    8335 8336 8349 8352 8385 8400 8433 8448 8588 8592 9255 9280 9291 9312 11124 11126 11158 11159 11508 11513
    11558 11559 11560 11565 11566 11568 11624 11631 11633 11647 11671 11680 11687 11688 11695 11696 11703
    11704 11711 11712 11719 11720 11727 11728 11735 11736 11743 11744 11870 11904 11930 11931 12020 12032
    12246 12272 12284 12288 12352 12353 12439 12441 12544 12549 12592 12593 12687 12688 12772 12784 12831
    12832 42125 42128 42183 42192 42540 42560 42744 42752 42955 42960 42962 42963 42964 42965 42970 42994
    43053 43056 43066 43072 43128 43136 43206 43214 43226 43232 43348 43359 43389 43392 43470 43471 43482
    43486 43519 43520 43575 43584 43598 43600 43610 43612 43715 43739 43767 43777 43783 43785 43791 43793
    43799 43808 43815 43816 43823 43824 43884 43888 44014 44016 44026 44032 55204 55216 55239 55243 55292
    55296 64110 64112 64218 64256 64263 64275 64280 64285 64311 64312 64317 64318 64319 64320 64322 64323
    64325 64326 64451 64467 64912 64914 64968 64975 64976 65008 65050 65056 65107 65108 65127 65128 65132
    65136 65141 65142 65277 65279 65280 65281 65471 65474 65480 65482 65488 65490 65496 65498 65501 65504
    65511 65512 65519 65529 65534 65536 65548 65549 65575 65576 65595 65596 65598 65599 65614 65616 65630
    65664 65787 65792 65795 65799 65844 65847 65935 65936 65949 65952 65953 66000 66046 66176 66205 66208
    66257 66272 66300 66304 66340 66349 66379 66384 66427 66432 66462 66463 66500 66504 66518 66560 66718
    66720 66730 66736 66772 66776 66812 66816 66856 66864 66916 66927 66939 66940 66955 66956 66963 66964
    66966 66967 66978 66979 66994 66995 67002 67003 67005 67072 67383 67392 67414 67424 67432 67456 67462
    67463 67505 67506 67515 67584 67590 67592 67593 67594 67638 67639 67641 67644 67645 67647 67670 67671
    67743 67751 67760 67808 67827 67828 67830 67835 67868 67871 67898 67903 67904 67968 68024 68028 68048
    68050 68100 68101 68103 68108 68116 68117 68120 68121 68150 68152 68155 68159 68169 68176 68185 68192
    68256 68288 68327 68331 68343 68352 68406 68409 68438 68440 68467 68472 68498 68505 68509 68521 68528
    68608 68681 68736 68787 68800 68851 68858 68904 68912 68922 69216 69247 69248 69290 69291 69294 69296
    69298 69376 69416 69424 69466 69488 69514 69552 69580 69600 69623 69632 69710 69714 69750 69759 69827
    69837 69838 69840 69865 69872 69882 69888 69941 69942 69960 69968 70007 70016 70112 70113 70133 70144
    70162 70163 70207 70272 70279 70280 70281 70282 70286 70287 70302 70303 70314 70320 70379 70384 70394
    70400 70404 70405 70413 70415 70417 70419 70441 70442 70449 70450 70452 70453 70458 70459 70469 70471
    70473 70475 70478 70480 70481 70487 70488 70493 70500 70502 70509 70512 70517 70656 70748 70749 70754
    70784 70856 70864 70874 71040 71094 71096 71134 71168 71237 71248 71258 71264 71277 71296 71354 71360
    71370 71424 71451 71453 71468 71472 71495 71680 71740 71840 71923 71935 71943 71945 71946 71948 71956
    71957 71959 71960 71990 71991 71993 71995 72007 72016 72026 72096 72104 72106 72152 72154 72165 72192
    72264 72272 72355 72368 72441 72704 72713 72714 72759 72760 72774 72784 72813 72816 72848 72850 72872
    72873 72887 72960 72967 72968 72970 72971 73015 73018 73019 73020 73022 73023 73032 73040 73050 73056
    73062 73063 73065 73066 73103 73104 73106 73107 73113 73120 73130 73440 73465 73648 73649 73664 73714
    73727 74650 74752 74863 74864 74869 74880 75076 77712 77811 77824 78895 78896 78905 82944 83527 92160
    92729 92736 92767 92768 92778 92782 92863 92864 92874 92880 92910 92912 92918 92928 92998 93008 93018
    93019 93026 93027 93048 93053 93072 93760 93851 93952 94027 94031 94088 94095 94112 94176 94181 94192
    94194 94208 100344 100352 101590 101632 101641 110576 110580 110581 110588 110589 110591 110592 110883
    110928 110931 110948 110952 110960 111356 113664 113771 113776 113789 113792 113801 113808 113818 113820
    113828 118528 118574 118576 118599 118608 118724 118784 119030 119040 119079 119081 119275 119296 119366
    119520 119540 119552 119639 119648 119673 119808 119893 119894 119965 119966 119968 119970 119971 119973
    119975 119977 119981 119982 119994 119995 119996 119997 120004 120005 120070 120071 120075 120077 120085
    120086 120093 120094 120122 120123 120127 120128 120133 120134 120135 120138 120145 120146 120486 120488
    120780 120782 121484 121499 121504 121505 121520 122624 122655 122880 122887 122888 122905 122907 122914
    122915 122917 122918 122923 123136 123181 123184 123198 123200 123210 123214 123216 123536 123567 123584
    123642 123647 123648 124896 124903 124904 124908 124909 124911 124912 124927 124928 125125 125127 125143
    125184 125260 125264 125274 125278 125280 126065 126133 126209 126270 126464 126468 126469 126496 126497
    126499 126500 126501 126503 126504 126505 126515 126516 126520 126521 126522 126523 126524 126530 126531
    126535 126536 126537 126538 126539 126540 126541 126544 126545 126547 126548 126549 126551 126552 126553
    126554 126555 126556 126557 126558 126559 126560 126561 126563 126564 126565 126567 126571 126572 126579
    126580 126584 126585 126589 126590 126591 126592 126602 126603 126620 126625 126628 126629 126634 126635
    126652 126704 126706 126976 127020 127024 127124 127136 127151 127153 127168 127169 127184 127185 127222
    127232 127406 127462 127491 127504 127548 127552 127561 127568 127570 127584 127590 127744 128728 128733
    128749 128752 128765 128768 128884 128896 128985 128992 129004 129008 129009 129024 129036 129040 129096
    129104 129114 129120 129160 129168 129198 129200 129202 129280 129620 129632 129646 129648 129653 129656
    129661 129664 129671 129680 129709 129712 129723 129728 129734 129744 129754 129760 129768 129776 129783
    129792 129939 129940 129995 130032 130042 131072 173792 173824 177977 177984 178206 178208 183970 183984
    191457 194560 195102 196608 201547 917505 917506 917536 917632 917760 918000 983040 1048574 1048576
    1114110 1114112'
  WHEN 'IsBasicLatin' THEN '0 128'
  WHEN 'IsLatin-1Supplement' THEN '128 256'
  WHEN 'IsLatinExtended-A' THEN '256 384'
  WHEN 'IsLatinExtended-B' THEN '384 592'
  WHEN 'IsIPAExtensions' THEN '592 688'
  WHEN 'IsSpacingModifierLetters' THEN '688 768'
  WHEN 'IsCombiningDiacriticalMarks' THEN '768 880'
  WHEN 'IsGreekandCoptic' THEN '880 1024'
  WHEN 'IsGreek' THEN '880 1024'
  WHEN 'IsCyrillic' THEN '1024 1280'
  WHEN 'IsCyrillicSupplement' THEN '1280 1328'
  WHEN 'IsArmenian' THEN '1328 1424'
  WHEN 'IsHebrew' THEN '1424 1536'
  WHEN 'IsArabic' THEN '1536 1792'
  WHEN 'IsSyriac' THEN '1792 1872'
  WHEN 'IsArabicSupplement' THEN '1872 1920'
  WHEN 'IsThaana' THEN '1920 1984'
  WHEN 'IsNKo' THEN '1984 2048'
  WHEN 'IsSamaritan' THEN '2048 2112'
  WHEN 'IsMandaic' THEN '2112 2144'
  WHEN 'IsSyriacSupplement' THEN '2144 2160'
  WHEN 'IsArabicExtended-B' THEN '2160 2208'
  WHEN 'IsArabicExtended-A' THEN '2208 2304'
  WHEN 'IsDevanagari' THEN '2304 2432'
  WHEN 'IsBengali' THEN '2432 2560'
  WHEN 'IsGurmukhi' THEN '2560 2688'
  WHEN 'IsGujarati' THEN '2688 2816'
  WHEN 'IsOriya' THEN '2816 2944'
  WHEN 'IsTamil' THEN '2944 3072'
  WHEN 'IsTelugu' THEN '3072 3200'
  WHEN 'IsKannada' THEN '3200 3328'
  WHEN 'IsMalayalam' THEN '3328 3456'
  WHEN 'IsSinhala' THEN '3456 3584'
  WHEN 'IsThai' THEN '3584 3712'
  WHEN 'IsLao' THEN '3712 3840'
  WHEN 'IsTibetan' THEN '3840 4096'
  WHEN 'IsMyanmar' THEN '4096 4256'
  WHEN 'IsGeorgian' THEN '4256 4352'
  WHEN 'IsHangulJamo' THEN '4352 4608'
  WHEN 'IsEthiopic' THEN '4608 4992'
  WHEN 'IsEthiopicSupplement' THEN '4992 5024'
  WHEN 'IsCherokee' THEN '5024 5120'
  WHEN 'IsUnifiedCanadianAboriginalSyllabics' THEN '5120 5760'
  WHEN 'IsOgham' THEN '5760 5792'
  WHEN 'IsRunic' THEN '5792 5888'
  WHEN 'IsTagalog' THEN '5888 5920'
  WHEN 'IsHanunoo' THEN '5920 5952'
  WHEN 'IsBuhid' THEN '5952 5984'
  WHEN 'IsTagbanwa' THEN '5984 6016'
  WHEN 'IsKhmer' THEN '6016 6144'
  WHEN 'IsMongolian' THEN '6144 6320'
  WHEN 'IsUnifiedCanadianAboriginalSyllabicsExtended' THEN '6320 6400'
  WHEN 'IsLimbu' THEN '6400 6480'
  WHEN 'IsTaiLe' THEN '6480 6528'
  WHEN 'IsNewTaiLue' THEN '6528 6624'
  WHEN 'IsKhmerSymbols' THEN '6624 6656'
  WHEN 'IsBuginese' THEN '6656 6688'
  WHEN 'IsTaiTham' THEN '6688 6832'
  WHEN 'IsCombiningDiacriticalMarksExtended' THEN '6832 6912'
  WHEN 'IsBalinese' THEN '6912 7040'
  WHEN 'IsSundanese' THEN '7040 7104'
  WHEN 'IsBatak' THEN '7104 7168'
  WHEN 'IsLepcha' THEN '7168 7248'
  WHEN 'IsOlChiki' THEN '7248 7296'
  WHEN 'IsCyrillicExtended-C' THEN '7296 7312'
  WHEN 'IsGeorgianExtended' THEN '7312 7360'
  WHEN 'IsSundaneseSupplement' THEN '7360 7376'
  WHEN 'IsVedicExtensions' THEN '7376 7424'
  WHEN 'IsPhoneticExtensions' THEN '7424 7552'
  WHEN 'IsPhoneticExtensionsSupplement' THEN '7552 7616'
  WHEN 'IsCombiningDiacriticalMarksSupplement' THEN '7616 7680'
  WHEN 'IsLatinExtendedAdditional' THEN '7680 7936'
  WHEN 'IsGreekExtended' THEN '7936 8192'
  WHEN 'IsGeneralPunctuation' THEN '8192 8304'
  WHEN 'IsSuperscriptsandSubscripts' THEN '8304 8352'
  WHEN 'IsCurrencySymbols' THEN '8352 8400'
  WHEN 'IsCombiningDiacriticalMarksforSymbols' THEN '8400 8448'
  WHEN 'IsLetterlikeSymbols' THEN '8448 8528'
  WHEN 'IsNumberForms' THEN '8528 8592'
  WHEN 'IsArrows' THEN '8592 8704'
  WHEN 'IsMathematicalOperators' THEN '8704 8960'
  WHEN 'IsMiscellaneousTechnical' THEN '8960 9216'
  WHEN 'IsControlPictures' THEN '9216 9280'
  WHEN 'IsOpticalCharacterRecognition' THEN '9280 9312'
  WHEN 'IsEnclosedAlphanumerics' THEN '9312 9472'
  WHEN 'IsBoxDrawing' THEN '9472 9600'
  WHEN 'IsBlockElements' THEN '9600 9632'
  WHEN 'IsGeometricShapes' THEN '9632 9728'
  WHEN 'IsMiscellaneousSymbols' THEN '9728 9984'
  WHEN 'IsDingbats' THEN '9984 10176'
  WHEN 'IsMiscellaneousMathematicalSymbols-A' THEN '10176 10224'
  WHEN 'IsSupplementalArrows-A' THEN '10224 10240'
  WHEN 'IsBraillePatterns' THEN '10240 10496'
  WHEN 'IsSupplementalArrows-B' THEN '10496 10624'
  WHEN 'IsMiscellaneousMathematicalSymbols-B' THEN '10624 10752'
  WHEN 'IsSupplementalMathematicalOperators' THEN '10752 11008'
  WHEN 'IsMiscellaneousSymbolsandArrows' THEN '11008 11264'
  WHEN 'IsGlagolitic' THEN '11264 11360'
  WHEN 'IsLatinExtended-C' THEN '11360 11392'
  WHEN 'IsCoptic' THEN '11392 11520'
  WHEN 'IsGeorgianSupplement' THEN '11520 11568'
  WHEN 'IsTifinagh' THEN '11568 11648'
  WHEN 'IsEthiopicExtended' THEN '11648 11744'
  WHEN 'IsCyrillicExtended-A' THEN '11744 11776'
  WHEN 'IsSupplementalPunctuation' THEN '11776 11904'
  WHEN 'IsCJKRadicalsSupplement' THEN '11904 12032'
  WHEN 'IsKangxiRadicals' THEN '12032 12256'
  WHEN 'IsIdeographicDescriptionCharacters' THEN '12272 12288'
  WHEN 'IsCJKSymbolsandPunctuation' THEN '12288 12352'
  WHEN 'IsHiragana' THEN '12352 12448'
  WHEN 'IsKatakana' THEN '12448 12544'
  WHEN 'IsBopomofo' THEN '12544 12592'
  WHEN 'IsHangulCompatibilityJamo' THEN '12592 12688'
  WHEN 'IsKanbun' THEN '12688 12704'
  WHEN 'IsBopomofoExtended' THEN '12704 12736'
  WHEN 'IsCJKStrokes' THEN '12736 12784'
  WHEN 'IsKatakanaPhoneticExtensions' THEN '12784 12800'
  WHEN 'IsEnclosedCJKLettersandMonths' THEN '12800 13056'
  WHEN 'IsCJKCompatibility' THEN '13056 13312'
  WHEN 'IsCJKUnifiedIdeographsExtensionA' THEN '13312 19904'
  WHEN 'IsYijingHexagramSymbols' THEN '19904 19968'
  WHEN 'IsCJKUnifiedIdeographs' THEN '19968 40960'
  WHEN 'IsYiSyllables' THEN '40960 42128'
  WHEN 'IsYiRadicals' THEN '42128 42192'
  WHEN 'IsLisu' THEN '42192 42240'
  WHEN 'IsVai' THEN '42240 42560'
  WHEN 'IsCyrillicExtended-B' THEN '42560 42656'
  WHEN 'IsBamum' THEN '42656 42752'
  WHEN 'IsModifierToneLetters' THEN '42752 42784'
  WHEN 'IsLatinExtended-D' THEN '42784 43008'
  WHEN 'IsSylotiNagri' THEN '43008 43056'
  WHEN 'IsCommonIndicNumberForms' THEN '43056 43072'
  WHEN 'IsPhags-pa' THEN '43072 43136'
  WHEN 'IsSaurashtra' THEN '43136 43232'
  WHEN 'IsDevanagariExtended' THEN '43232 43264'
  WHEN 'IsKayahLi' THEN '43264 43312'
  WHEN 'IsRejang' THEN '43312 43360'
  WHEN 'IsHangulJamoExtended-A' THEN '43360 43392'
  WHEN 'IsJavanese' THEN '43392 43488'
  WHEN 'IsMyanmarExtended-B' THEN '43488 43520'
  WHEN 'IsCham' THEN '43520 43616'
  WHEN 'IsMyanmarExtended-A' THEN '43616 43648'
  WHEN 'IsTaiViet' THEN '43648 43744'
  WHEN 'IsMeeteiMayekExtensions' THEN '43744 43776'
  WHEN 'IsEthiopicExtended-A' THEN '43776 43824'
  WHEN 'IsLatinExtended-E' THEN '43824 43888'
  WHEN 'IsCherokeeSupplement' THEN '43888 43968'
  WHEN 'IsMeeteiMayek' THEN '43968 44032'
  WHEN 'IsHangulSyllables' THEN '44032 55216'
  WHEN 'IsHangulJamoExtended-B' THEN '55216 55296'
  WHEN 'IsHighSurrogates' THEN '55296 56192'
  WHEN 'IsHighPrivateUseSurrogates' THEN '56192 56320'
  WHEN 'IsLowSurrogates' THEN '56320 57344'
  WHEN 'IsPrivateUseArea' THEN '57344 63744'
  WHEN 'IsCJKCompatibilityIdeographs' THEN '63744 64256'
  WHEN 'IsAlphabeticPresentationForms' THEN '64256 64336'
  WHEN 'IsArabicPresentationForms-A' THEN '64336 65024'
  WHEN 'IsVariationSelectors' THEN '65024 65040'
  WHEN 'IsVerticalForms' THEN '65040 65056'
  WHEN 'IsCombiningHalfMarks' THEN '65056 65072'
  WHEN 'IsCJKCompatibilityForms' THEN '65072 65104'
  WHEN 'IsSmallFormVariants' THEN '65104 65136'
  WHEN 'IsArabicPresentationForms-B' THEN '65136 65280'
  WHEN 'IsHalfwidthandFullwidthForms' THEN '65280 65520'
  WHEN 'IsSpecials' THEN '65520 65536'
END; END $$;


--
-- Name: roost_unicode_set(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_unicode_set(name text) RETURNS int4multirange
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN (SELECT range_agg(sales.roost_code_points(sales.roost_unicode_bounds((roost_unicode_set.name || rest.rest)))) AS range_agg FROM unnest('{"",c,d,e,f,i,k,l,m,n,o,p,s,t,u}'::text[]) rest(rest) WHERE ((rest.rest = ''::text) OR (length(roost_unicode_set.name) = 1)));


--
-- Name: roost_upper(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_upper(string text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN upper((string COLLATE sales.roost_unicode));


--
-- Name: roost_uuid(text); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.roost_uuid(digits text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ((OVERLAY(OVERLAY(digits PLACING '4'::text FROM 13) PLACING '8'::text FROM 17))::uuid)::text;


--
-- Name: uri_of(bigint); Type: FUNCTION; Schema: sales; Owner: -
--

CREATE FUNCTION sales.uri_of(id bigint) RETURNS text
    LANGUAGE sql STABLE STRICT PARALLEL SAFE
    RETURN (SELECT m.uri FROM sales.map m WHERE (m.id = uri_of.id));


--
-- Name: FUNCTION uri_of(id bigint); Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON FUNCTION sales.uri_of(id bigint) IS 'The IRI behind an id, by index';


--
-- Name: roost_avg(rdf.roost_value); Type: AGGREGATE; Schema: rdf; Owner: -
--

CREATE AGGREGATE rdf.roost_avg(rdf.roost_value) (
    SFUNC = rdf.roost_add_to_total,
    STYPE = rdf.roost_total,
    INITCOND = '(integer,0,0)',
    FINALFUNC = rdf.roost_finish_avg,
    PARALLEL = safe
);


--
-- Name: roost_first(anyelement); Type: AGGREGATE; Schema: rdf; Owner: -
--

CREATE AGGREGATE rdf.roost_first(anyelement) (
    SFUNC = rdf.roost_keep_first,
    STYPE = anyelement,
    PARALLEL = safe
);


--
-- Name: roost_sum(rdf.roost_value); Type: AGGREGATE; Schema: rdf; Owner: -
--

CREATE AGGREGATE rdf.roost_sum(rdf.roost_value) (
    SFUNC = rdf.roost_add_to_total,
    STYPE = rdf.roost_total,
    INITCOND = '(integer,0,0)',
    FINALFUNC = rdf.roost_finish_sum,
    PARALLEL = safe
);


--
-- Name: roost_avg(sales.roost_value); Type: AGGREGATE; Schema: sales; Owner: -
--

CREATE AGGREGATE sales.roost_avg(sales.roost_value) (
    SFUNC = sales.roost_add_to_total,
    STYPE = sales.roost_total,
    INITCOND = '(integer,0,0)',
    FINALFUNC = sales.roost_finish_avg,
    PARALLEL = safe
);


--
-- Name: roost_first(anyelement); Type: AGGREGATE; Schema: sales; Owner: -
--

CREATE AGGREGATE sales.roost_first(anyelement) (
    SFUNC = sales.roost_keep_first,
    STYPE = anyelement,
    PARALLEL = safe
);


--
-- Name: roost_sum(sales.roost_value); Type: AGGREGATE; Schema: sales; Owner: -
--

CREATE AGGREGATE sales.roost_sum(sales.roost_value) (
    SFUNC = sales.roost_add_to_total,
    STYPE = sales.roost_total,
    INITCOND = '(integer,0,0)',
    FINALFUNC = sales.roost_finish_sum,
    PARALLEL = safe
);


--
-- Name: all_text$literals; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf."all_text$literals" (
    subject bigint NOT NULL,
    predicate bigint NOT NULL,
    digest bigint NOT NULL,
    checksum bigint NOT NULL,
    segment bigint NOT NULL,
    place integer NOT NULL,
    words integer NOT NULL,
    named boolean NOT NULL
);


--
-- Name: TABLE "all_text$literals"; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf."all_text$literals" IS 'Roost: the literals of a text index';


--
-- Name: all_text$postings; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf."all_text$postings" (
    segment bigint NOT NULL,
    word text NOT NULL COLLATE pg_catalog."C",
    stem text COLLATE pg_catalog."C",
    places bytea NOT NULL,
    positions bytea NOT NULL
)
WITH (toast_tuple_target='512');
ALTER TABLE ONLY rdf."all_text$postings" ALTER COLUMN places SET STORAGE EXTERNAL;
ALTER TABLE ONLY rdf."all_text$postings" ALTER COLUMN positions SET STORAGE EXTERNAL;


--
-- Name: TABLE "all_text$postings"; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf."all_text$postings" IS 'Roost: where each word of a text index occurs';


--
-- Name: all_text$segments; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf."all_text$segments" (
    id bigint NOT NULL,
    predicate bigint NOT NULL,
    living bigint NOT NULL,
    words bigint NOT NULL,
    named boolean NOT NULL,
    tag text NOT NULL,
    stemmer text NOT NULL,
    dead integer[] NOT NULL,
    entries bytea NOT NULL
);
ALTER TABLE ONLY rdf."all_text$segments" ALTER COLUMN entries SET STORAGE EXTERNAL;


--
-- Name: TABLE "all_text$segments"; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf."all_text$segments" IS 'Roost: the segments of a text index';


--
-- Name: author; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.author (
    id bigint NOT NULL,
    value bigint NOT NULL
);


--
-- Name: TABLE author; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.author IS 'http://example.org/library#author';


--
-- Name: COLUMN author.id; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.author.id IS 'The id of the subject';


--
-- Name: COLUMN author.value; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.author.value IS 'http://example.org/library#author; the id of a resource';


--
-- Name: book; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.book (
    first_published bigint,
    title text,
    title_lang text,
    CONSTRAINT "book$own" CHECK ((tableoid = ('rdf.book'::regclass)::oid)) NO INHERIT
)
INHERITS (rdf.thing);


--
-- Name: TABLE book; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.book IS 'http://example.org/library#Book (book)';


--
-- Name: COLUMN book.id; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.book.id IS 'The resource''s number, as in map';


--
-- Name: COLUMN book.uri; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.book.uri IS 'The resource''s IRI, or _:label for a blank node';


--
-- Name: COLUMN book.type_set; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.book.type_set IS 'Its exact classes, in roost_type_set';


--
-- Name: COLUMN book.first_published; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.book.first_published IS 'http://example.org/library#firstPublished';


--
-- Name: COLUMN book.title; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.book.title IS 'http://example.org/library#title';


--
-- Name: COLUMN book.title_lang; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.book.title_lang IS 'http://example.org/library#title; the language tag';


--
-- Name: roost_inferred; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.roost_inferred (
    subject bigint NOT NULL,
    predicate bigint NOT NULL,
    object bigint,
    lexical text,
    datatype text,
    lang text
);


--
-- Name: TABLE roost_inferred; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.roost_inferred IS 'Facts that rules have added; entailed_triples shows all readably';


--
-- Name: COLUMN roost_inferred.predicate; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.roost_inferred.predicate IS '0 for membership of the class whose id is the object';


--
-- Name: entailed_author; Type: VIEW; Schema: rdf; Owner: -
--

CREATE VIEW rdf.entailed_author AS
 SELECT v.id,
    v.value
   FROM ( SELECT r.id,
            r.value,
            true AS "?column?"
           FROM ONLY rdf.author r
        UNION ALL
         SELECT r.subject,
            r.object,
            (r.predicate = 9)
           FROM rdf.roost_inferred r) v(id, value, matches)
  WHERE (v.matches AND (v.id IS NOT NULL) AND (v.value IS NOT NULL));


--
-- Name: VIEW entailed_author; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON VIEW rdf.entailed_author IS 'http://example.org/library#author; loaded and inferred values';


--
-- Name: person; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.person (
    born date,
    name text,
    CONSTRAINT "person$own" CHECK ((tableoid = ('rdf.person'::regclass)::oid)) NO INHERIT
)
INHERITS (rdf.thing);


--
-- Name: TABLE person; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.person IS 'http://example.org/library#Person (person)';


--
-- Name: COLUMN person.id; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.person.id IS 'The resource''s number, as in map';


--
-- Name: COLUMN person.uri; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.person.uri IS 'The resource''s IRI, or _:label for a blank node';


--
-- Name: COLUMN person.type_set; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.person.type_set IS 'Its exact classes, in roost_type_set';


--
-- Name: COLUMN person.born; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.person.born IS 'http://example.org/library#born';


--
-- Name: COLUMN person.name; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.person.name IS 'http://example.org/library#name';


--
-- Name: novelist; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.novelist (
    CONSTRAINT "novelist$own" CHECK ((tableoid = ('rdf.novelist'::regclass)::oid)) NO INHERIT
)
INHERITS (rdf.person);


--
-- Name: TABLE novelist; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.novelist IS 'http://example.org/library#Novelist (writer of novels)';


--
-- Name: COLUMN novelist.id; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.novelist.id IS 'The resource''s number, as in map';


--
-- Name: COLUMN novelist.uri; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.novelist.uri IS 'The resource''s IRI, or _:label for a blank node';


--
-- Name: COLUMN novelist.type_set; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.novelist.type_set IS 'Its exact classes, in roost_type_set';


--
-- Name: COLUMN novelist.born; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.novelist.born IS 'http://example.org/library#born';


--
-- Name: COLUMN novelist.name; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.novelist.name IS 'http://example.org/library#name';


--
-- Name: poet; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.poet (
    CONSTRAINT "poet$own" CHECK ((tableoid = ('rdf.poet'::regclass)::oid)) NO INHERIT
)
INHERITS (rdf.person);


--
-- Name: TABLE poet; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.poet IS 'http://example.org/library#Poet (writer of poems)';


--
-- Name: COLUMN poet.id; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.poet.id IS 'The resource''s number, as in map';


--
-- Name: COLUMN poet.uri; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.poet.uri IS 'The resource''s IRI, or _:label for a blank node';


--
-- Name: COLUMN poet.type_set; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.poet.type_set IS 'Its exact classes, in roost_type_set';


--
-- Name: COLUMN poet.born; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.poet.born IS 'http://example.org/library#born';


--
-- Name: COLUMN poet.name; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.poet.name IS 'http://example.org/library#name';


--
-- Name: novelist__poet; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.novelist__poet (
    CONSTRAINT "novelist__poet$own" CHECK ((tableoid = ('rdf.novelist__poet'::regclass)::oid)) NO INHERIT
)
INHERITS (rdf.novelist, rdf.poet);


--
-- Name: TABLE novelist__poet; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.novelist__poet IS 'http://example.org/library#Novelist (writer of novels) and http://example.org/library#Poet (writer of poems)';


--
-- Name: COLUMN novelist__poet.id; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.novelist__poet.id IS 'The resource''s number, as in map';


--
-- Name: COLUMN novelist__poet.uri; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.novelist__poet.uri IS 'The resource''s IRI, or _:label for a blank node';


--
-- Name: COLUMN novelist__poet.type_set; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.novelist__poet.type_set IS 'Its exact classes, in roost_type_set';


--
-- Name: COLUMN novelist__poet.born; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.novelist__poet.born IS 'http://example.org/library#born';


--
-- Name: COLUMN novelist__poet.name; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.novelist__poet.name IS 'http://example.org/library#name';


--
-- Name: entailed_born; Type: VIEW; Schema: rdf; Owner: -
--

CREATE VIEW rdf.entailed_born AS
 SELECT v.id,
    v.value
   FROM ( SELECT r.id,
            r.born,
            true AS "?column?"
           FROM ONLY rdf.person r
        UNION ALL
         SELECT r.id,
            r.born,
            true
           FROM ONLY rdf.novelist r
        UNION ALL
         SELECT r.id,
            r.born,
            true
           FROM ONLY rdf.poet r
        UNION ALL
         SELECT r.id,
            r.born,
            true
           FROM ONLY rdf.novelist__poet r
        UNION ALL
         SELECT r.subject,
            (rdf.roost_fit(rdf.roost_literal(r.lexical, r.datatype, r.lang), 'date'::text))::date AS roost_fit,
            (r.predicate = 10)
           FROM rdf.roost_inferred r) v(id, value, matches)
  WHERE (v.matches AND (v.id IS NOT NULL) AND (v.value IS NOT NULL));


--
-- Name: VIEW entailed_born; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON VIEW rdf.entailed_born IS 'http://example.org/library#born; loaded and inferred values';


--
-- Name: novel; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.novel (
    CONSTRAINT "novel$own" CHECK ((tableoid = ('rdf.novel'::regclass)::oid)) NO INHERIT
)
INHERITS (rdf.book);


--
-- Name: TABLE novel; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.novel IS 'http://example.org/library#Novel (novel)';


--
-- Name: COLUMN novel.id; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.novel.id IS 'The resource''s number, as in map';


--
-- Name: COLUMN novel.uri; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.novel.uri IS 'The resource''s IRI, or _:label for a blank node';


--
-- Name: COLUMN novel.type_set; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.novel.type_set IS 'Its exact classes, in roost_type_set';


--
-- Name: COLUMN novel.first_published; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.novel.first_published IS 'http://example.org/library#firstPublished';


--
-- Name: COLUMN novel.title; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.novel.title IS 'http://example.org/library#title';


--
-- Name: COLUMN novel.title_lang; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.novel.title_lang IS 'http://example.org/library#title; the language tag';


--
-- Name: poetry_collection; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.poetry_collection (
    CONSTRAINT "poetry_collection$own" CHECK ((tableoid = ('rdf.poetry_collection'::regclass)::oid)) NO INHERIT
)
INHERITS (rdf.book);


--
-- Name: TABLE poetry_collection; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.poetry_collection IS 'http://example.org/library#PoetryCollection (collection of poems)';


--
-- Name: COLUMN poetry_collection.id; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.poetry_collection.id IS 'The resource''s number, as in map';


--
-- Name: COLUMN poetry_collection.uri; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.poetry_collection.uri IS 'The resource''s IRI, or _:label for a blank node';


--
-- Name: COLUMN poetry_collection.type_set; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.poetry_collection.type_set IS 'Its exact classes, in roost_type_set';


--
-- Name: COLUMN poetry_collection.first_published; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.poetry_collection.first_published IS 'http://example.org/library#firstPublished';


--
-- Name: COLUMN poetry_collection.title; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.poetry_collection.title IS 'http://example.org/library#title';


--
-- Name: COLUMN poetry_collection.title_lang; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.poetry_collection.title_lang IS 'http://example.org/library#title; the language tag';


--
-- Name: entailed_first_published; Type: VIEW; Schema: rdf; Owner: -
--

CREATE VIEW rdf.entailed_first_published AS
 SELECT v.id,
    v.value
   FROM ( SELECT r.id,
            r.first_published,
            true AS "?column?"
           FROM ONLY rdf.novel r
        UNION ALL
         SELECT r.id,
            r.first_published,
            true
           FROM ONLY rdf.poetry_collection r
        UNION ALL
         SELECT r.subject,
            (rdf.roost_fit(rdf.roost_literal(r.lexical, r.datatype, r.lang), 'bigint'::text))::bigint AS roost_fit,
            (r.predicate = 11)
           FROM rdf.roost_inferred r) v(id, value, matches)
  WHERE (v.matches AND (v.id IS NOT NULL) AND (v.value IS NOT NULL));


--
-- Name: VIEW entailed_first_published; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON VIEW rdf.entailed_first_published IS 'http://example.org/library#firstPublished; loaded and inferred values';


--
-- Name: entailed_name; Type: VIEW; Schema: rdf; Owner: -
--

CREATE VIEW rdf.entailed_name AS
 SELECT v.id,
    v.value
   FROM ( SELECT r.id,
            r.name,
            true AS "?column?"
           FROM ONLY rdf.person r
        UNION ALL
         SELECT r.id,
            r.name,
            true
           FROM ONLY rdf.novelist r
        UNION ALL
         SELECT r.id,
            r.name,
            true
           FROM ONLY rdf.poet r
        UNION ALL
         SELECT r.id,
            r.name,
            true
           FROM ONLY rdf.novelist__poet r
        UNION ALL
         SELECT r.subject,
            r.lexical,
            (r.predicate = 12)
           FROM rdf.roost_inferred r) v(id, value, matches)
  WHERE (v.matches AND (v.id IS NOT NULL) AND (v.value IS NOT NULL));


--
-- Name: VIEW entailed_name; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON VIEW rdf.entailed_name IS 'http://example.org/library#name; loaded and inferred values';


--
-- Name: entailed_title; Type: VIEW; Schema: rdf; Owner: -
--

CREATE VIEW rdf.entailed_title AS
 SELECT v.id,
    v.value
   FROM ( SELECT r.id,
            r.title,
            true AS "?column?"
           FROM ONLY rdf.novel r
        UNION ALL
         SELECT r.id,
            r.title,
            true
           FROM ONLY rdf.poetry_collection r
        UNION ALL
         SELECT r.subject,
            r.lexical,
            (r.predicate = 13)
           FROM rdf.roost_inferred r) v(id, value, matches)
  WHERE (v.matches AND (v.id IS NOT NULL) AND (v.value IS NOT NULL));


--
-- Name: VIEW entailed_title; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON VIEW rdf.entailed_title IS 'http://example.org/library#title; loaded and inferred values';


--
-- Name: overflow; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.overflow (
    subject bigint NOT NULL,
    predicate bigint NOT NULL,
    object bigint,
    graph bigint,
    cause smallint NOT NULL,
    lexical text,
    datatype text,
    lang text
);


--
-- Name: TABLE overflow; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.overflow IS 'Triples that fit nowhere else; overflow_triples shows them readably';


--
-- Name: COLUMN overflow.object; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.overflow.object IS 'NULL for a literal';


--
-- Name: COLUMN overflow.graph; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.overflow.graph IS 'NULL in the default graph';


--
-- Name: COLUMN overflow.datatype; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.overflow.datatype IS 'NULL for a plain or language-tagged string';


--
-- Name: overflow_triples; Type: VIEW; Schema: rdf; Owner: -
--

CREATE VIEW rdf.overflow_triples AS
 SELECT s.uri AS subject,
    p.uri AS predicate,
    COALESCE(o.uri, t.lexical) AS object,
        CASE
            WHEN (t.lang IS NOT NULL) THEN 'http://www.w3.org/1999/02/22-rdf-syntax-ns#langString'::text
            WHEN (t.lexical IS NOT NULL) THEN COALESCE(t.datatype, 'http://www.w3.org/2001/XMLSchema#string'::text)
            ELSE NULL::text
        END AS datatype,
    t.lang,
    g.uri AS graph,
    (ARRAY['in a named graph'::text, 'property not in the schema'::text, 'class not in the schema'::text, 'second value for a column'::text, 'wrong type for the column'::text, 'not valid for its datatype'::text, 'beyond the column''s range'::text, 'no room for a column or table'::text])[(t.cause + 1)] AS cause
   FROM ((((rdf.overflow t
     JOIN rdf.map s ON ((s.id = t.subject)))
     JOIN rdf.map p ON ((p.id = t.predicate)))
     LEFT JOIN rdf.map o ON ((o.id = t.object)))
     LEFT JOIN rdf.map g ON ((g.id = t.graph)));


--
-- Name: VIEW overflow_triples; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON VIEW rdf.overflow_triples IS 'The triples in overflow, and why each is there';


--
-- Name: roost_property; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.roost_property (
    number integer NOT NULL,
    iri text NOT NULL,
    id bigint NOT NULL,
    label text NOT NULL,
    column_name text NOT NULL,
    table_name text NOT NULL,
    deduced integer[] NOT NULL,
    domain integer[] NOT NULL,
    restricted integer[] NOT NULL,
    functional boolean NOT NULL,
    range_type text,
    range_datatype text NOT NULL,
    type_without_data text,
    storage text NOT NULL,
    type text NOT NULL,
    datatype text NOT NULL,
    lang_column text NOT NULL,
    lexical_column text NOT NULL,
    datatype_column text NOT NULL,
    homes integer[] NOT NULL,
    long_text boolean NOT NULL,
    populated boolean NOT NULL,
    in_overflow boolean NOT NULL,
    read_as integer,
    reversed boolean NOT NULL,
    inferred_links boolean NOT NULL,
    inferred_literals boolean NOT NULL,
    inferred_subject_tables integer[] NOT NULL,
    links_in_rules boolean NOT NULL,
    literals_in_rules boolean NOT NULL,
    subject_classes integer[] NOT NULL,
    object_classes integer[] NOT NULL,
    transitive boolean NOT NULL
);


--
-- Name: TABLE roost_property; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.roost_property IS 'Roost catalog: properties, and where their values are';


--
-- Name: triples; Type: VIEW; Schema: rdf; Owner: -
--

CREATE VIEW rdf.triples AS
 SELECT overflow_triples.subject,
    overflow_triples.predicate,
    overflow_triples.object,
    overflow_triples.datatype,
    overflow_triples.lang,
    overflow_triples.graph
   FROM rdf.overflow_triples
UNION ALL
 SELECT s.uri AS subject,
    'http://www.w3.org/1999/02/22-rdf-syntax-ns#type'::text AS predicate,
    c.iri AS object,
    NULL::text AS datatype,
    NULL::text AS lang,
    NULL::text AS graph
   FROM (((rdf.thing t
     JOIN rdf.map s ON ((s.id = t.id)))
     JOIN rdf.roost_type_set k ON ((k.number = t.type_set)))
     JOIN rdf.roost_class c ON ((c.number = ANY (k.asserted))))
UNION ALL
 SELECT s.uri AS subject,
    t.predicate,
    COALESCE(o.uri, t.lexical) AS object,
        CASE
            WHEN (t.lang IS NOT NULL) THEN 'http://www.w3.org/1999/02/22-rdf-syntax-ns#langString'::text
            WHEN (t.lexical IS NOT NULL) THEN COALESCE(t.datatype, 'http://www.w3.org/2001/XMLSchema#string'::text)
            ELSE NULL::text
        END AS datatype,
    t.lang,
    NULL::text AS graph
   FROM ((( SELECT r.id,
            'http://example.org/library#firstPublished'::text AS text,
            NULL::bigint AS int8,
            (r.first_published)::text AS first_published,
            'http://www.w3.org/2001/XMLSchema#integer'::text AS text,
            NULL::text AS text,
            (r.first_published IS NOT NULL) AS "?column?"
           FROM ONLY rdf.novel r
        UNION ALL
         SELECT r.id,
            'http://example.org/library#title'::text AS text,
            NULL::bigint AS int8,
            r.title,
            NULL::text AS text,
            r.title_lang,
            (r.title IS NOT NULL)
           FROM ONLY rdf.novel r
        UNION ALL
         SELECT r.id,
            'http://example.org/library#born'::text AS text,
            NULL::bigint AS int8,
            to_char((r.born)::timestamp without time zone, 'YYYY-MM-DD'::text) AS to_char,
            'http://www.w3.org/2001/XMLSchema#date'::text AS text,
            NULL::text AS text,
            (r.born IS NOT NULL)
           FROM ONLY rdf.person r
        UNION ALL
         SELECT r.id,
            'http://example.org/library#name'::text AS text,
            NULL::bigint AS int8,
            r.name,
            NULL::text AS text,
            NULL::text AS text,
            (r.name IS NOT NULL)
           FROM ONLY rdf.person r
        UNION ALL
         SELECT r.id,
            'http://example.org/library#born'::text AS text,
            NULL::bigint AS int8,
            to_char((r.born)::timestamp without time zone, 'YYYY-MM-DD'::text) AS to_char,
            'http://www.w3.org/2001/XMLSchema#date'::text AS text,
            NULL::text AS text,
            (r.born IS NOT NULL)
           FROM ONLY rdf.novelist r
        UNION ALL
         SELECT r.id,
            'http://example.org/library#name'::text AS text,
            NULL::bigint AS int8,
            r.name,
            NULL::text AS text,
            NULL::text AS text,
            (r.name IS NOT NULL)
           FROM ONLY rdf.novelist r
        UNION ALL
         SELECT r.id,
            'http://example.org/library#born'::text AS text,
            NULL::bigint AS int8,
            to_char((r.born)::timestamp without time zone, 'YYYY-MM-DD'::text) AS to_char,
            'http://www.w3.org/2001/XMLSchema#date'::text AS text,
            NULL::text AS text,
            (r.born IS NOT NULL)
           FROM ONLY rdf.poet r
        UNION ALL
         SELECT r.id,
            'http://example.org/library#name'::text AS text,
            NULL::bigint AS int8,
            r.name,
            NULL::text AS text,
            NULL::text AS text,
            (r.name IS NOT NULL)
           FROM ONLY rdf.poet r
        UNION ALL
         SELECT r.id,
            'http://example.org/library#firstPublished'::text AS text,
            NULL::bigint AS int8,
            (r.first_published)::text AS first_published,
            'http://www.w3.org/2001/XMLSchema#integer'::text AS text,
            NULL::text AS text,
            (r.first_published IS NOT NULL)
           FROM ONLY rdf.poetry_collection r
        UNION ALL
         SELECT r.id,
            'http://example.org/library#title'::text AS text,
            NULL::bigint AS int8,
            r.title,
            NULL::text AS text,
            r.title_lang,
            (r.title IS NOT NULL)
           FROM ONLY rdf.poetry_collection r
        UNION ALL
         SELECT r.id,
            'http://example.org/library#born'::text AS text,
            NULL::bigint AS int8,
            to_char((r.born)::timestamp without time zone, 'YYYY-MM-DD'::text) AS to_char,
            'http://www.w3.org/2001/XMLSchema#date'::text AS text,
            NULL::text AS text,
            (r.born IS NOT NULL)
           FROM ONLY rdf.novelist__poet r
        UNION ALL
         SELECT r.id,
            'http://example.org/library#name'::text AS text,
            NULL::bigint AS int8,
            r.name,
            NULL::text AS text,
            NULL::text AS text,
            (r.name IS NOT NULL)
           FROM ONLY rdf.novelist__poet r
        UNION ALL
         SELECT r.id,
            'http://example.org/library#author'::text AS text,
            r.value,
            NULL::text AS text,
            NULL::text AS text,
            NULL::text AS text,
            (r.value IS NOT NULL)
           FROM rdf.author r) t(subject, predicate, object, lexical, datatype, lang, present)
     JOIN rdf.map s ON ((s.id = t.subject)))
     LEFT JOIN rdf.map o ON ((o.id = t.object)))
  WHERE t.present;


--
-- Name: VIEW triples; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON VIEW rdf.triples IS 'Every loaded triple; datatype is NULL if the object is a resource';


--
-- Name: roost_unrewritten_triples; Type: VIEW; Schema: rdf; Owner: -
--

CREATE VIEW rdf.roost_unrewritten_triples AS
 WITH RECURSIVE stored AS NOT MATERIALIZED (
         SELECT triples.subject,
            triples.predicate,
            triples.object,
            triples.datatype,
            triples.lang
           FROM rdf.triples
          WHERE (triples.graph IS NULL)
        UNION ALL
         SELECT subjects.uri AS subject,
            predicates.uri AS predicate,
            COALESCE(targets.uri, roost_inferred.lexical) AS term,
                CASE
                    WHEN (roost_inferred.lang IS NOT NULL) THEN 'http://www.w3.org/1999/02/22-rdf-syntax-ns#langString'::text
                    WHEN (targets.uri IS NULL) THEN COALESCE(roost_inferred.datatype, 'http://www.w3.org/2001/XMLSchema#string'::text)
                    ELSE NULL::text
                END AS datatype,
            roost_inferred.lang
           FROM (((rdf.roost_inferred
             JOIN rdf.map subjects ON ((subjects.id = roost_inferred.subject)))
             JOIN rdf.map predicates ON ((predicates.id = roost_inferred.predicate)))
             LEFT JOIN rdf.map targets ON ((targets.id = roost_inferred.object)))
        ), above AS (
         SELECT roost_type_set.number AS type_set,
            unnest(((roost_type_set.asserted || roost_type_set.deduced) || roost_type_set.inferred)) AS class_number
           FROM rdf.roost_type_set
        UNION
         SELECT above.type_set,
            unnest((roost_class.parents || roost_class.representative)) AS class_number
           FROM (above
             JOIN rdf.roost_class ON ((roost_class.number = above.class_number)))
        ), implied AS (
         SELECT above.type_set,
            roost_class.iri
           FROM ((above
             JOIN rdf.roost_class ON ((roost_class.representative = above.class_number)))
             JOIN rdf.roost_type_set ON ((roost_type_set.number = above.type_set)))
          WHERE (array_position((roost_type_set.asserted || 0), roost_class.number) IS NULL)
        )
 SELECT stored.subject,
    stored.predicate,
    stored.object,
    stored.datatype,
    stored.lang
   FROM stored
  WHERE ((stored.datatype IS NOT NULL) OR (NOT (stored.predicate = ANY (ARRAY( SELECT roost_property.iri
           FROM rdf.roost_property
          WHERE (roost_property.read_as IS NOT NULL))))))
UNION ALL
 SELECT map.uri AS subject,
    'http://www.w3.org/1999/02/22-rdf-syntax-ns#type'::text AS predicate,
    implied.iri AS object,
    NULL::text AS datatype,
    NULL::text AS lang
   FROM ((rdf.thing
     JOIN rdf.map ON ((map.id = thing.id)))
     JOIN implied ON ((implied.type_set = thing.type_set)));


--
-- Name: VIEW roost_unrewritten_triples; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON VIEW rdf.roost_unrewritten_triples IS 'entailed_triples without the links of properties that are read as others';


--
-- Name: entailed_triples; Type: VIEW; Schema: rdf; Owner: -
--

CREATE VIEW rdf.entailed_triples AS
 SELECT roost_unrewritten_triples.subject,
    roost_unrewritten_triples.predicate,
    roost_unrewritten_triples.object,
    roost_unrewritten_triples.datatype,
    roost_unrewritten_triples.lang
   FROM rdf.roost_unrewritten_triples;


--
-- Name: VIEW entailed_triples; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON VIEW rdf.entailed_triples IS 'The default graph as SPARQL sees it';


--
-- Name: novels_by_poets; Type: VIEW; Schema: rdf; Owner: -
--

CREATE VIEW rdf.novels_by_poets AS
 SELECT (poet.name COLLATE "default") AS name,
    (book.title COLLATE "default") AS title,
    book.first_published AS year
   FROM ((rdf.novel book
     JOIN rdf.author author ON ((author.id = book.id)))
     JOIN rdf.poet poet ON ((poet.id = author.value)))
  WHERE ((book.title IS NOT NULL) AND (book.first_published IS NOT NULL) AND (poet.name IS NOT NULL));


--
-- Name: VIEW novels_by_poets; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON VIEW rdf.novels_by_poets IS 'A saved SPARQL query; roost_view has its text';


--
-- Name: roost_bucket; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.roost_bucket (
    id integer NOT NULL,
    points integer NOT NULL,
    splits integer NOT NULL,
    low_s bigint NOT NULL,
    low_p bigint NOT NULL,
    low_o bigint NOT NULL,
    high_s bigint NOT NULL,
    high_p bigint NOT NULL,
    high_o bigint NOT NULL,
    sources integer[] NOT NULL
);


--
-- Name: TABLE roost_bucket; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.roost_bucket IS 'Roost catalog: the box around each bucket of hashed triples';


--
-- Name: roost_bucket_tree; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.roost_bucket_tree (
    id integer NOT NULL,
    hot boolean NOT NULL,
    tree bytea NOT NULL
)
PARTITION BY LIST (hot);
ALTER TABLE ONLY rdf.roost_bucket_tree ALTER COLUMN tree SET STORAGE EXTERNAL;


--
-- Name: TABLE roost_bucket_tree; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.roost_bucket_tree IS 'Roost catalog: the points of each bucket, as a packed k-d tree';


--
-- Name: roost_bucket_cold; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.roost_bucket_cold (
    id integer NOT NULL,
    hot boolean NOT NULL,
    tree bytea NOT NULL
);
ALTER TABLE ONLY rdf.roost_bucket_cold ALTER COLUMN tree SET STORAGE EXTERNAL;


--
-- Name: roost_bucket_hot; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.roost_bucket_hot (
    id integer NOT NULL,
    hot boolean NOT NULL,
    tree bytea NOT NULL
);
ALTER TABLE ONLY rdf.roost_bucket_hot ALTER COLUMN tree SET STORAGE EXTERNAL;


--
-- Name: roost_heat; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.roost_heat (
    kind text NOT NULL,
    name text NOT NULL,
    reads bigint NOT NULL,
    reads_before bigint DEFAULT 0 NOT NULL,
    history double precision[] DEFAULT '{}'::double precision[] NOT NULL
);


--
-- Name: TABLE roost_heat; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.roost_heat IS 'Roost catalog: how much each bucket, table and index is read';


--
-- Name: COLUMN roost_heat.reads_before; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.roost_heat.reads_before IS 'The count when the last period ended';


--
-- Name: COLUMN roost_heat.history; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.roost_heat.history IS 'Reads of a page in each past period, the latest first';


--
-- Name: roost_index; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.roost_index (
    name text NOT NULL,
    kind text NOT NULL,
    definition text NOT NULL,
    properties text NOT NULL,
    min_count bigint NOT NULL,
    shape text DEFAULT ''::text NOT NULL,
    stale boolean DEFAULT true NOT NULL
);


--
-- Name: TABLE roost_index; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.roost_index IS 'Roost catalog: bitset, facet and text indexes';


--
-- Name: COLUMN roost_index.stale; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.roost_index.stale IS 'No query uses it until a writer has built it anew';


--
-- Name: roost_index_turn; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.roost_index_turn (
    taken boolean NOT NULL
);


--
-- Name: TABLE roost_index_turn; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.roost_index_turn IS 'Roost catalog: one row, which writers update to take turns at indexes';


--
-- Name: roost_ledger; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.roost_ledger (
    path text NOT NULL,
    settings text NOT NULL,
    stamp text NOT NULL,
    digest text NOT NULL,
    blank_scope text NOT NULL,
    scope_in_use boolean DEFAULT false NOT NULL,
    durable_statements bigint DEFAULT 0 NOT NULL,
    finished_at timestamp with time zone
);


--
-- Name: TABLE roost_ledger; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.roost_ledger IS 'Roost catalog: how far each input is durable';


--
-- Name: COLUMN roost_ledger.stamp; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.roost_ledger.stamp IS 'Size and modification time';


--
-- Name: COLUMN roost_ledger.digest; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.roost_ledger.digest IS 'Of the content; taken only if it has blank nodes';


--
-- Name: COLUMN roost_ledger.scope_in_use; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.roost_ledger.scope_in_use IS 'An unfinished load has labelled blank nodes with blank_scope';


--
-- Name: roost_ontology; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.roost_ontology (
    statement text NOT NULL
);


--
-- Name: TABLE roost_ontology; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.roost_ontology IS 'Roost catalog: the ontology, a line of N-Triples a row';


--
-- Name: roost_prefix; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.roost_prefix (
    name text NOT NULL,
    iri text NOT NULL
);


--
-- Name: TABLE roost_prefix; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.roost_prefix IS 'Roost catalog: prefixes that queries need not declare';


--
-- Name: roost_rule; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.roost_rule (
    rule integer NOT NULL,
    place integer NOT NULL,
    predicate bigint NOT NULL,
    of_literals boolean NOT NULL,
    subject_variable integer,
    subject_ids bigint[],
    object_variable integer,
    object_ids bigint[],
    lexical text,
    datatype text,
    lang text
);


--
-- Name: TABLE roost_rule; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.roost_rule IS 'Roost catalog: the rules of inference, an atom a row; place 0 is the head';


--
-- Name: roost_source; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.roost_source (
    id integer NOT NULL,
    url text NOT NULL,
    etag text DEFAULT ''::text NOT NULL,
    last_modified text DEFAULT ''::text NOT NULL,
    triples bigint DEFAULT 0 NOT NULL,
    read_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: TABLE roost_source; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.roost_source IS 'Roost catalog: the documents that linked queries may fetch';


--
-- Name: roost_source_id_seq; Type: SEQUENCE; Schema: rdf; Owner: -
--

ALTER TABLE rdf.roost_source ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME rdf.roost_source_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: roost_store; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.roost_store (
    format_version integer NOT NULL,
    generation bigint DEFAULT 0 NOT NULL,
    phase text DEFAULT 'empty'::text NOT NULL,
    multi text DEFAULT 'table'::text NOT NULL,
    derived boolean DEFAULT false NOT NULL,
    settled boolean DEFAULT false NOT NULL,
    lazy boolean DEFAULT false NOT NULL,
    ontology_digest text DEFAULT ''::text NOT NULL,
    type_id bigint DEFAULT 0 NOT NULL,
    types_in_overflow boolean DEFAULT false NOT NULL,
    inference text DEFAULT 'off'::text NOT NULL,
    same_as_id bigint DEFAULT 0 NOT NULL,
    has_twins boolean DEFAULT false NOT NULL,
    CONSTRAINT roost_store_inference_check CHECK ((inference = ANY (ARRAY['off'::text, 'pending'::text, 'on'::text]))),
    CONSTRAINT roost_store_multi_check CHECK ((multi = ANY (ARRAY['table'::text, 'array'::text]))),
    CONSTRAINT roost_store_phase_check CHECK ((phase = ANY (ARRAY['empty'::text, 'filling'::text, 'indexing'::text, 'ready'::text])))
);


--
-- Name: TABLE roost_store; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.roost_store IS 'Roost catalog: one row for the whole store';


--
-- Name: COLUMN roost_store.generation; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.roost_store.generation IS 'Grows with every change to the catalog';


--
-- Name: roost_table; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.roost_table (
    number integer NOT NULL,
    name text NOT NULL,
    classes integer[] NOT NULL,
    parents integer[] NOT NULL,
    populated boolean NOT NULL
);


--
-- Name: TABLE roost_table; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.roost_table IS 'Roost catalog: class tables and combination tables';


--
-- Name: roost_view; Type: TABLE; Schema: rdf; Owner: -
--

CREATE TABLE rdf.roost_view (
    name text NOT NULL,
    query text NOT NULL,
    asserted boolean NOT NULL,
    compiled text NOT NULL
);


--
-- Name: TABLE roost_view; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON TABLE rdf.roost_view IS 'Roost catalog: the SPARQL behind each view of "roost view"';


--
-- Name: COLUMN roost_view.compiled; Type: COMMENT; Schema: rdf; Owner: -
--

COMMENT ON COLUMN rdf.roost_view.compiled IS 'The SQL when the view was last brought up to date';


--
-- Name: order_; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.order_ (
    id_ bigint,
    CONSTRAINT "order_$own" CHECK ((tableoid = ('sales.order_'::regclass)::oid)) NO INHERIT
)
INHERITS (sales.thing);


--
-- Name: TABLE order_; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales.order_ IS 'http://example.org/sales#Order';


--
-- Name: COLUMN order_.id; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.order_.id IS 'The resource''s number, as in map';


--
-- Name: COLUMN order_.uri; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.order_.uri IS 'The resource''s IRI, or _:label for a blank node';


--
-- Name: COLUMN order_.type_set; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.order_.type_set IS 'Its exact classes, in roost_type_set';


--
-- Name: COLUMN order_.id_; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.order_.id_ IS 'http://example.org/sales#id';


--
-- Name: overflow; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.overflow (
    subject bigint NOT NULL,
    predicate bigint NOT NULL,
    object bigint,
    graph bigint,
    cause smallint NOT NULL,
    lexical text,
    datatype text,
    lang text
);


--
-- Name: TABLE overflow; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales.overflow IS 'Triples that fit nowhere else; overflow_triples shows them readably';


--
-- Name: COLUMN overflow.object; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.overflow.object IS 'NULL for a literal';


--
-- Name: COLUMN overflow.graph; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.overflow.graph IS 'NULL in the default graph';


--
-- Name: COLUMN overflow.datatype; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.overflow.datatype IS 'NULL for a plain or language-tagged string';


--
-- Name: overflow_triples; Type: VIEW; Schema: sales; Owner: -
--

CREATE VIEW sales.overflow_triples AS
 SELECT s.uri AS subject,
    p.uri AS predicate,
    COALESCE(o.uri, t.lexical) AS object,
        CASE
            WHEN (t.lang IS NOT NULL) THEN 'http://www.w3.org/1999/02/22-rdf-syntax-ns#langString'::text
            WHEN (t.lexical IS NOT NULL) THEN COALESCE(t.datatype, 'http://www.w3.org/2001/XMLSchema#string'::text)
            ELSE NULL::text
        END AS datatype,
    t.lang,
    g.uri AS graph,
    (ARRAY['in a named graph'::text, 'property not in the schema'::text, 'class not in the schema'::text, 'second value for a column'::text, 'wrong type for the column'::text, 'not valid for its datatype'::text, 'beyond the column''s range'::text, 'no room for a column or table'::text])[(t.cause + 1)] AS cause
   FROM ((((sales.overflow t
     JOIN sales.map s ON ((s.id = t.subject)))
     JOIN sales.map p ON ((p.id = t.predicate)))
     LEFT JOIN sales.map o ON ((o.id = t.object)))
     LEFT JOIN sales.map g ON ((g.id = t.graph)));


--
-- Name: VIEW overflow_triples; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON VIEW sales.overflow_triples IS 'The triples in overflow, and why each is there';


--
-- Name: product; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.product (
    p_name text,
    part_of bigint[],
    supplied_by bigint,
    unit_price bigint,
    CONSTRAINT "product$own" CHECK ((tableoid = ('sales.product'::regclass)::oid)) NO INHERIT
)
INHERITS (sales.thing);


--
-- Name: TABLE product; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales.product IS 'http://example.org/sales#Product';


--
-- Name: COLUMN product.id; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.product.id IS 'The resource''s number, as in map';


--
-- Name: COLUMN product.uri; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.product.uri IS 'The resource''s IRI, or _:label for a blank node';


--
-- Name: COLUMN product.type_set; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.product.type_set IS 'Its exact classes, in roost_type_set';


--
-- Name: COLUMN product.p_name; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.product.p_name IS 'http://example.org/sales#pName';


--
-- Name: COLUMN product.part_of; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.product.part_of IS 'http://example.org/sales#partOf; the id of a resource';


--
-- Name: COLUMN product.supplied_by; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.product.supplied_by IS 'http://example.org/sales#suppliedBy; the id of a resource';


--
-- Name: COLUMN product.unit_price; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.product.unit_price IS 'http://example.org/sales#unitPrice';


--
-- Name: roost_inferred; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.roost_inferred (
    subject bigint NOT NULL,
    predicate bigint NOT NULL,
    object bigint,
    lexical text,
    datatype text,
    lang text
);


--
-- Name: TABLE roost_inferred; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales.roost_inferred IS 'Facts that rules have added; entailed_triples shows all readably';


--
-- Name: COLUMN roost_inferred.predicate; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.roost_inferred.predicate IS '0 for membership of the class whose id is the object';


--
-- Name: roost_property; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.roost_property (
    number integer NOT NULL,
    iri text NOT NULL,
    id bigint NOT NULL,
    label text NOT NULL,
    column_name text NOT NULL,
    table_name text NOT NULL,
    deduced integer[] NOT NULL,
    domain integer[] NOT NULL,
    restricted integer[] NOT NULL,
    functional boolean NOT NULL,
    range_type text,
    range_datatype text NOT NULL,
    type_without_data text,
    storage text NOT NULL,
    type text NOT NULL,
    datatype text NOT NULL,
    lang_column text NOT NULL,
    lexical_column text NOT NULL,
    datatype_column text NOT NULL,
    homes integer[] NOT NULL,
    long_text boolean NOT NULL,
    populated boolean NOT NULL,
    in_overflow boolean NOT NULL,
    read_as integer,
    reversed boolean NOT NULL,
    inferred_links boolean NOT NULL,
    inferred_literals boolean NOT NULL,
    inferred_subject_tables integer[] NOT NULL,
    links_in_rules boolean NOT NULL,
    literals_in_rules boolean NOT NULL,
    subject_classes integer[] NOT NULL,
    object_classes integer[] NOT NULL,
    transitive boolean NOT NULL
);


--
-- Name: TABLE roost_property; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales.roost_property IS 'Roost catalog: properties, and where their values are';


--
-- Name: supplier; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.supplier (
    city text[],
    s_name text,
    CONSTRAINT "supplier$own" CHECK ((tableoid = ('sales.supplier'::regclass)::oid)) NO INHERIT
)
INHERITS (sales.thing);


--
-- Name: TABLE supplier; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales.supplier IS 'http://example.org/sales#Supplier';


--
-- Name: COLUMN supplier.id; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.supplier.id IS 'The resource''s number, as in map';


--
-- Name: COLUMN supplier.uri; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.supplier.uri IS 'The resource''s IRI, or _:label for a blank node';


--
-- Name: COLUMN supplier.type_set; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.supplier.type_set IS 'Its exact classes, in roost_type_set';


--
-- Name: COLUMN supplier.city; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.supplier.city IS 'http://example.org/sales#city';


--
-- Name: COLUMN supplier.s_name; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.supplier.s_name IS 'http://example.org/sales#sName';


--
-- Name: triples; Type: VIEW; Schema: sales; Owner: -
--

CREATE VIEW sales.triples AS
 SELECT overflow_triples.subject,
    overflow_triples.predicate,
    overflow_triples.object,
    overflow_triples.datatype,
    overflow_triples.lang,
    overflow_triples.graph
   FROM sales.overflow_triples
UNION ALL
 SELECT s.uri AS subject,
    'http://www.w3.org/1999/02/22-rdf-syntax-ns#type'::text AS predicate,
    c.iri AS object,
    NULL::text AS datatype,
    NULL::text AS lang,
    NULL::text AS graph
   FROM (((sales.thing t
     JOIN sales.map s ON ((s.id = t.id)))
     JOIN sales.roost_type_set k ON ((k.number = t.type_set)))
     JOIN sales.roost_class c ON ((c.number = ANY (k.asserted))))
UNION ALL
 SELECT s.uri AS subject,
    t.predicate,
    COALESCE(o.uri, t.lexical) AS object,
        CASE
            WHEN (t.lang IS NOT NULL) THEN 'http://www.w3.org/1999/02/22-rdf-syntax-ns#langString'::text
            WHEN (t.lexical IS NOT NULL) THEN COALESCE(t.datatype, 'http://www.w3.org/2001/XMLSchema#string'::text)
            ELSE NULL::text
        END AS datatype,
    t.lang,
    NULL::text AS graph
   FROM ((( SELECT r.id,
            'http://example.org/sales#pName'::text AS text,
            NULL::bigint AS int8,
            r.p_name,
            NULL::text AS text,
            NULL::text AS text,
            (r.p_name IS NOT NULL) AS "?column?"
           FROM ONLY sales.product r
        UNION ALL
         SELECT r.id,
            'http://example.org/sales#partOf'::text AS text,
            e.value,
            NULL::text AS text,
            NULL::text AS text,
            NULL::text AS text,
            (e.value IS NOT NULL)
           FROM ONLY sales.product r,
            LATERAL unnest(r.part_of) e(value)
        UNION ALL
         SELECT r.id,
            'http://example.org/sales#suppliedBy'::text AS text,
            r.supplied_by,
            NULL::text AS text,
            NULL::text AS text,
            NULL::text AS text,
            (r.supplied_by IS NOT NULL)
           FROM ONLY sales.product r
        UNION ALL
         SELECT r.id,
            'http://example.org/sales#unitPrice'::text AS text,
            NULL::bigint AS int8,
            (r.unit_price)::text AS unit_price,
            'http://www.w3.org/2001/XMLSchema#integer'::text AS text,
            NULL::text AS text,
            (r.unit_price IS NOT NULL)
           FROM ONLY sales.product r
        UNION ALL
         SELECT r.id,
            'http://example.org/sales#city'::text AS text,
            NULL::bigint AS int8,
            e.value,
            NULL::text AS text,
            NULL::text AS text,
            (e.value IS NOT NULL)
           FROM ONLY sales.supplier r,
            LATERAL unnest(r.city) e(value)
        UNION ALL
         SELECT r.id,
            'http://example.org/sales#sName'::text AS text,
            NULL::bigint AS int8,
            r.s_name,
            NULL::text AS text,
            NULL::text AS text,
            (r.s_name IS NOT NULL)
           FROM ONLY sales.supplier r
        UNION ALL
         SELECT r.id,
            'http://example.org/sales#id'::text AS text,
            NULL::bigint AS int8,
            (r.id_)::text AS id_,
            'http://www.w3.org/2001/XMLSchema#integer'::text AS text,
            NULL::text AS text,
            (r.id_ IS NOT NULL)
           FROM ONLY sales.order_ r) t(subject, predicate, object, lexical, datatype, lang, present)
     JOIN sales.map s ON ((s.id = t.subject)))
     LEFT JOIN sales.map o ON ((o.id = t.object)))
  WHERE t.present;


--
-- Name: VIEW triples; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON VIEW sales.triples IS 'Every loaded triple; datatype is NULL if the object is a resource';


--
-- Name: roost_unrewritten_triples; Type: VIEW; Schema: sales; Owner: -
--

CREATE VIEW sales.roost_unrewritten_triples AS
 WITH RECURSIVE stored AS NOT MATERIALIZED (
         SELECT triples.subject,
            triples.predicate,
            triples.object,
            triples.datatype,
            triples.lang
           FROM sales.triples
          WHERE (triples.graph IS NULL)
        UNION ALL
         SELECT subjects.uri AS subject,
            predicates.uri AS predicate,
            COALESCE(targets.uri, roost_inferred.lexical) AS term,
                CASE
                    WHEN (roost_inferred.lang IS NOT NULL) THEN 'http://www.w3.org/1999/02/22-rdf-syntax-ns#langString'::text
                    WHEN (targets.uri IS NULL) THEN COALESCE(roost_inferred.datatype, 'http://www.w3.org/2001/XMLSchema#string'::text)
                    ELSE NULL::text
                END AS datatype,
            roost_inferred.lang
           FROM (((sales.roost_inferred
             JOIN sales.map subjects ON ((subjects.id = roost_inferred.subject)))
             JOIN sales.map predicates ON ((predicates.id = roost_inferred.predicate)))
             LEFT JOIN sales.map targets ON ((targets.id = roost_inferred.object)))
        ), above AS (
         SELECT roost_type_set.number AS type_set,
            unnest(((roost_type_set.asserted || roost_type_set.deduced) || roost_type_set.inferred)) AS class_number
           FROM sales.roost_type_set
        UNION
         SELECT above.type_set,
            unnest((roost_class.parents || roost_class.representative)) AS class_number
           FROM (above
             JOIN sales.roost_class ON ((roost_class.number = above.class_number)))
        ), implied AS (
         SELECT above.type_set,
            roost_class.iri
           FROM ((above
             JOIN sales.roost_class ON ((roost_class.representative = above.class_number)))
             JOIN sales.roost_type_set ON ((roost_type_set.number = above.type_set)))
          WHERE (array_position((roost_type_set.asserted || 0), roost_class.number) IS NULL)
        )
 SELECT stored.subject,
    stored.predicate,
    stored.object,
    stored.datatype,
    stored.lang
   FROM stored
  WHERE ((stored.datatype IS NOT NULL) OR (NOT (stored.predicate = ANY (ARRAY( SELECT roost_property.iri
           FROM sales.roost_property
          WHERE (roost_property.read_as IS NOT NULL))))))
UNION ALL
 SELECT map.uri AS subject,
    'http://www.w3.org/1999/02/22-rdf-syntax-ns#type'::text AS predicate,
    implied.iri AS object,
    NULL::text AS datatype,
    NULL::text AS lang
   FROM ((sales.thing
     JOIN sales.map ON ((map.id = thing.id)))
     JOIN implied ON ((implied.type_set = thing.type_set)));


--
-- Name: VIEW roost_unrewritten_triples; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON VIEW sales.roost_unrewritten_triples IS 'entailed_triples without the links of properties that are read as others';


--
-- Name: entailed_triples; Type: VIEW; Schema: sales; Owner: -
--

CREATE VIEW sales.entailed_triples AS
 SELECT roost_unrewritten_triples.subject,
    roost_unrewritten_triples.predicate,
    roost_unrewritten_triples.object,
    roost_unrewritten_triples.datatype,
    roost_unrewritten_triples.lang
   FROM sales.roost_unrewritten_triples;


--
-- Name: VIEW entailed_triples; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON VIEW sales.entailed_triples IS 'The default graph as SPARQL sees it';


--
-- Name: product_bitset$bitmaps; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales."product_bitset$bitmaps" (
    predicate bigint NOT NULL,
    chunk bigint NOT NULL,
    key smallint NOT NULL,
    value text NOT NULL,
    members bytea NOT NULL
);
ALTER TABLE ONLY sales."product_bitset$bitmaps" ALTER COLUMN members SET STORAGE EXTERNAL;


--
-- Name: TABLE "product_bitset$bitmaps"; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales."product_bitset$bitmaps" IS 'Roost: the bitmaps of a bitset index';


--
-- Name: product_bitset$keys; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales."product_bitset$keys" (
    id bigint NOT NULL,
    keys smallint[] NOT NULL
);


--
-- Name: TABLE "product_bitset$keys"; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales."product_bitset$keys" IS 'Roost: which bitmaps each member of a bitset index is in';


--
-- Name: product_facet$rows; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales."product_facet$rows" (
    product bigint,
    name text,
    price bigint,
    supplier bigint,
    ordered boolean,
    supplier_name text,
    city text
);


--
-- Name: TABLE "product_facet$rows"; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales."product_facet$rows" IS 'Roost: the rows of a facet index';


--
-- Name: roost_bucket; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.roost_bucket (
    id integer NOT NULL,
    points integer NOT NULL,
    splits integer NOT NULL,
    low_s bigint NOT NULL,
    low_p bigint NOT NULL,
    low_o bigint NOT NULL,
    high_s bigint NOT NULL,
    high_p bigint NOT NULL,
    high_o bigint NOT NULL,
    sources integer[] NOT NULL
);


--
-- Name: TABLE roost_bucket; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales.roost_bucket IS 'Roost catalog: the box around each bucket of hashed triples';


--
-- Name: roost_bucket_tree; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.roost_bucket_tree (
    id integer NOT NULL,
    hot boolean NOT NULL,
    tree bytea NOT NULL
)
PARTITION BY LIST (hot);
ALTER TABLE ONLY sales.roost_bucket_tree ALTER COLUMN tree SET STORAGE EXTERNAL;


--
-- Name: TABLE roost_bucket_tree; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales.roost_bucket_tree IS 'Roost catalog: the points of each bucket, as a packed k-d tree';


--
-- Name: roost_bucket_cold; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.roost_bucket_cold (
    id integer NOT NULL,
    hot boolean NOT NULL,
    tree bytea NOT NULL
);
ALTER TABLE ONLY sales.roost_bucket_cold ALTER COLUMN tree SET STORAGE EXTERNAL;


--
-- Name: roost_bucket_hot; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.roost_bucket_hot (
    id integer NOT NULL,
    hot boolean NOT NULL,
    tree bytea NOT NULL
);
ALTER TABLE ONLY sales.roost_bucket_hot ALTER COLUMN tree SET STORAGE EXTERNAL;


--
-- Name: roost_heat; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.roost_heat (
    kind text NOT NULL,
    name text NOT NULL,
    reads bigint NOT NULL,
    reads_before bigint DEFAULT 0 NOT NULL,
    history double precision[] DEFAULT '{}'::double precision[] NOT NULL
);


--
-- Name: TABLE roost_heat; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales.roost_heat IS 'Roost catalog: how much each bucket, table and index is read';


--
-- Name: COLUMN roost_heat.reads_before; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.roost_heat.reads_before IS 'The count when the last period ended';


--
-- Name: COLUMN roost_heat.history; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.roost_heat.history IS 'Reads of a page in each past period, the latest first';


--
-- Name: roost_index; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.roost_index (
    name text NOT NULL,
    kind text NOT NULL,
    definition text NOT NULL,
    properties text NOT NULL,
    min_count bigint NOT NULL,
    shape text DEFAULT ''::text NOT NULL,
    stale boolean DEFAULT true NOT NULL
);


--
-- Name: TABLE roost_index; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales.roost_index IS 'Roost catalog: bitset, facet and text indexes';


--
-- Name: COLUMN roost_index.stale; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.roost_index.stale IS 'No query uses it until a writer has built it anew';


--
-- Name: roost_index_turn; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.roost_index_turn (
    taken boolean NOT NULL
);


--
-- Name: TABLE roost_index_turn; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales.roost_index_turn IS 'Roost catalog: one row, which writers update to take turns at indexes';


--
-- Name: roost_ledger; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.roost_ledger (
    path text NOT NULL,
    settings text NOT NULL,
    stamp text NOT NULL,
    digest text NOT NULL,
    blank_scope text NOT NULL,
    scope_in_use boolean DEFAULT false NOT NULL,
    durable_statements bigint DEFAULT 0 NOT NULL,
    finished_at timestamp with time zone
);


--
-- Name: TABLE roost_ledger; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales.roost_ledger IS 'Roost catalog: how far each input is durable';


--
-- Name: COLUMN roost_ledger.stamp; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.roost_ledger.stamp IS 'Size and modification time';


--
-- Name: COLUMN roost_ledger.digest; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.roost_ledger.digest IS 'Of the content; taken only if it has blank nodes';


--
-- Name: COLUMN roost_ledger.scope_in_use; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.roost_ledger.scope_in_use IS 'An unfinished load has labelled blank nodes with blank_scope';


--
-- Name: roost_ontology; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.roost_ontology (
    statement text NOT NULL
);


--
-- Name: TABLE roost_ontology; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales.roost_ontology IS 'Roost catalog: the ontology, a line of N-Triples a row';


--
-- Name: roost_prefix; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.roost_prefix (
    name text NOT NULL,
    iri text NOT NULL
);


--
-- Name: TABLE roost_prefix; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales.roost_prefix IS 'Roost catalog: prefixes that queries need not declare';


--
-- Name: roost_rule; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.roost_rule (
    rule integer NOT NULL,
    place integer NOT NULL,
    predicate bigint NOT NULL,
    of_literals boolean NOT NULL,
    subject_variable integer,
    subject_ids bigint[],
    object_variable integer,
    object_ids bigint[],
    lexical text,
    datatype text,
    lang text
);


--
-- Name: TABLE roost_rule; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales.roost_rule IS 'Roost catalog: the rules of inference, an atom a row; place 0 is the head';


--
-- Name: roost_source; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.roost_source (
    id integer NOT NULL,
    url text NOT NULL,
    etag text DEFAULT ''::text NOT NULL,
    last_modified text DEFAULT ''::text NOT NULL,
    triples bigint DEFAULT 0 NOT NULL,
    read_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: TABLE roost_source; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales.roost_source IS 'Roost catalog: the documents that linked queries may fetch';


--
-- Name: roost_source_id_seq; Type: SEQUENCE; Schema: sales; Owner: -
--

ALTER TABLE sales.roost_source ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME sales.roost_source_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: roost_store; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.roost_store (
    format_version integer NOT NULL,
    generation bigint DEFAULT 0 NOT NULL,
    phase text DEFAULT 'empty'::text NOT NULL,
    multi text DEFAULT 'table'::text NOT NULL,
    derived boolean DEFAULT false NOT NULL,
    settled boolean DEFAULT false NOT NULL,
    lazy boolean DEFAULT false NOT NULL,
    ontology_digest text DEFAULT ''::text NOT NULL,
    type_id bigint DEFAULT 0 NOT NULL,
    types_in_overflow boolean DEFAULT false NOT NULL,
    inference text DEFAULT 'off'::text NOT NULL,
    same_as_id bigint DEFAULT 0 NOT NULL,
    has_twins boolean DEFAULT false NOT NULL,
    CONSTRAINT roost_store_inference_check CHECK ((inference = ANY (ARRAY['off'::text, 'pending'::text, 'on'::text]))),
    CONSTRAINT roost_store_multi_check CHECK ((multi = ANY (ARRAY['table'::text, 'array'::text]))),
    CONSTRAINT roost_store_phase_check CHECK ((phase = ANY (ARRAY['empty'::text, 'filling'::text, 'indexing'::text, 'ready'::text])))
);


--
-- Name: TABLE roost_store; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales.roost_store IS 'Roost catalog: one row for the whole store';


--
-- Name: COLUMN roost_store.generation; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.roost_store.generation IS 'Grows with every change to the catalog';


--
-- Name: roost_table; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.roost_table (
    number integer NOT NULL,
    name text NOT NULL,
    classes integer[] NOT NULL,
    parents integer[] NOT NULL,
    populated boolean NOT NULL
);


--
-- Name: TABLE roost_table; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales.roost_table IS 'Roost catalog: class tables and combination tables';


--
-- Name: roost_view; Type: TABLE; Schema: sales; Owner: -
--

CREATE TABLE sales.roost_view (
    name text NOT NULL,
    query text NOT NULL,
    asserted boolean NOT NULL,
    compiled text NOT NULL
);


--
-- Name: TABLE roost_view; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON TABLE sales.roost_view IS 'Roost catalog: the SPARQL behind each view of "roost view"';


--
-- Name: COLUMN roost_view.compiled; Type: COMMENT; Schema: sales; Owner: -
--

COMMENT ON COLUMN sales.roost_view.compiled IS 'The SQL when the view was last brought up to date';


--
-- Name: roost_bucket_cold; Type: TABLE ATTACH; Schema: rdf; Owner: -
--

ALTER TABLE ONLY rdf.roost_bucket_tree ATTACH PARTITION rdf.roost_bucket_cold FOR VALUES IN (false);


--
-- Name: roost_bucket_hot; Type: TABLE ATTACH; Schema: rdf; Owner: -
--

ALTER TABLE ONLY rdf.roost_bucket_tree ATTACH PARTITION rdf.roost_bucket_hot FOR VALUES IN (true);


--
-- Name: roost_bucket_cold; Type: TABLE ATTACH; Schema: sales; Owner: -
--

ALTER TABLE ONLY sales.roost_bucket_tree ATTACH PARTITION sales.roost_bucket_cold FOR VALUES IN (false);


--
-- Name: roost_bucket_hot; Type: TABLE ATTACH; Schema: sales; Owner: -
--

ALTER TABLE ONLY sales.roost_bucket_tree ATTACH PARTITION sales.roost_bucket_hot FOR VALUES IN (true);


--
-- Data for Name: all_text$literals; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf."all_text$literals" (subject, predicate, digest, checksum, segment, place, words, named) FROM stdin;
21	11	3751437003624423690	-555090241928639901	7071810888284240713	0	1	f
21	13	1486855712647865567	4825550233179152908	6924403084960015293	0	3	f
22	11	-1560879338491101604	9033610383306949201	7071810888284240713	1	1	f
22	13	847396800204690119	-6319676758075719153	6924403084960015293	1	1	f
23	11	-7105360257857237568	-5930046703880349131	7071810888284240713	2	1	f
23	13	-7237707120135671283	-1584585156841746174	6924403084960015293	2	2	f
24	11	-1754989940091596073	-2212320590085012127	7071810888284240713	3	1	f
24	13	-5757551985154773234	-57933473880526672	3219731135404791199	0	2	f
25	11	2705625559410132277	-5563596286073632953	7071810888284240713	4	1	f
25	13	-4490535411189017596	-8442178253195457082	3219731135404791199	1	2	f
26	11	-1420889146319554349	4589538534026215461	7071810888284240713	5	1	f
26	13	557920125104910250	-8326165182637483360	6924403084960015293	3	2	f
16	10	306785498646851751	4835924280021593899	836748477290265255	0	3	f
16	12	-7031316395012328786	-5170601216965830069	5144134699256516346	0	2	f
17	10	-4297193933071365292	1068128151248250032	836748477290265255	1	3	f
17	12	-8693562991642137003	1035215834810456228	5144134699256516346	1	3	f
18	10	-6176549776043396987	-2679306303784478943	836748477290265255	2	3	f
18	12	-5738304104251440615	-2064436272662458366	5144134699256516346	2	2	f
19	10	-6294315867915434744	1916414816321070844	836748477290265255	3	3	f
19	12	-639727565060459465	-3639894730651487327	5144134699256516346	3	2	f
20	10	1909242249642841197	3195153438649870955	836748477290265255	4	3	f
20	12	-4012614686774058828	-1817589961562834705	5144134699256516346	4	2	f
19	27	-1089870434911220769	-7849729331451307321	2764352320824450048	0	2	f
29	31	9025957209382613330	-8080612155240062325	5937702123710745735	0	2	t
29	32	-6950390400482453255	5939584511539617228	8755767306116007750	0	1	t
34	42	-2437504707933416595	-6570805152084254495	8595818738182386463	0	2	t
34	43	3466458666060310150	-1318639108223928475	8932346092018458038	0	1	t
34	43	4571792346188436275	-719655757572064324	8932346092018458038	1	1	t
35	31	-6531692915781843503	5241178895093437434	5937702123710745735	1	1	t
35	32	604659165368890944	-2707548110482451494	8755767306116007750	1	1	t
37	45	6879330014124225839	-9089996772035342547	1571109584971439279	0	1	t
38	45	-6950390400482453255	5939584511539617228	1571109584971439279	1	1	t
39	31	2526002920628783990	1061902729536807929	5937702123710745735	2	2	t
39	32	-809099508031425908	-6935707324979473093	8755767306116007750	2	1	t
40	42	-1791447351089869371	913323443389362341	8595818738182386463	1	2	t
\.


--
-- Data for Name: all_text$postings; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf."all_text$postings" (segment, word, stem, places, positions) FROM stdin;
836748477290265255	02	\N	\\x0401	\\x01
836748477290265255	04	\N	\\x0201	\\x01
836748477290265255	07	\N	\\x02010101	\\x0201
836748477290265255	10	\N	\\x0101	\\x01
836748477290265255	12	\N	\\x0001	\\x01
836748477290265255	16	\N	\\x0001	\\x02
836748477290265255	1770	\N	\\x0201	\\x00
836748477290265255	1772	\N	\\x0101	\\x00
836748477290265255	1775	\N	\\x0001	\\x00
836748477290265255	1802	\N	\\x0401	\\x00
836748477290265255	1818	\N	\\x0301	\\x00
836748477290265255	21	\N	\\x0101	\\x02
836748477290265255	26	\N	\\x0401	\\x02
836748477290265255	30	\N	\\x0301	\\x02
7071810888284240713	1798	\N	\\x0501	\\x00
7071810888284240713	1813	\N	\\x0001	\\x00
7071810888284240713	1815	\N	\\x0101	\\x00
7071810888284240713	1847	\N	\\x0201	\\x00
7071810888284240713	1856	\N	\\x0401	\\x00
7071810888284240713	1862	\N	\\x0301	\\x00
5144134699256516346	austen	\N	\\x0001	\\x01
5144134699256516346	bronte	\N	\\x0301	\\x01
5144134699256516346	coleridge	\N	\\x0101	\\x02
5144134699256516346	emily	\N	\\x0301	\\x00
5144134699256516346	hugo	\N	\\x0401	\\x01
5144134699256516346	jane	\N	\\x0001	\\x00
5144134699256516346	samuel	\N	\\x0101	\\x00
5144134699256516346	taylor	\N	\\x0101	\\x01
5144134699256516346	victor	\N	\\x0401	\\x00
5144134699256516346	william	\N	\\x0201	\\x00
5144134699256516346	wordsworth	\N	\\x0201	\\x01
6924403084960015293	and	and	\\x0001	\\x01
6924403084960015293	ballads	ballad	\\x0301	\\x01
6924403084960015293	emma	emma	\\x0101	\\x00
6924403084960015293	heights	height	\\x0201	\\x01
6924403084960015293	lyrical	lyric	\\x0301	\\x00
6924403084960015293	prejudice	prejudic	\\x0001	\\x02
6924403084960015293	pride	pride	\\x0001	\\x00
6924403084960015293	wuthering	wuther	\\x0201	\\x00
3219731135404791199	contemplations	contempl	\\x0101	\\x01
3219731135404791199	les	le	\\x00010101	\\x0000
3219731135404791199	miserables	miser	\\x0001	\\x01
2764352320824450048	bell	\N	\\x0001	\\x01
2764352320824450048	ellis	\N	\\x0001	\\x00
5937702123710745735	chai	\N	\\x0101	\\x00
5937702123710745735	exotic	\N	\\x0001	\\x00
5937702123710745735	gh	\N	\\x0201	\\x00
5937702123710745735	milk	\N	\\x0201	\\x01
5937702123710745735	water	\N	\\x0001	\\x01
8755767306116007750	2	\N	\\x0001	\\x00
8755767306116007750	3	\N	\\x0201	\\x00
8755767306116007750	9	\N	\\x0101	\\x00
8595818738182386463	exotic	\N	\\x0001	\\x00
8595818738182386463	farms	\N	\\x0101	\\x01
8595818738182386463	greenhill	\N	\\x0101	\\x00
8595818738182386463	liquids	\N	\\x0001	\\x01
8932346092018458038	dublin	\N	\\x0001	\\x00
8932346092018458038	london	\N	\\x0101	\\x00
1571109584971439279	1	\N	\\x0001	\\x00
1571109584971439279	2	\N	\\x0101	\\x00
\.


--
-- Data for Name: all_text$segments; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf."all_text$segments" (id, predicate, living, words, named, tag, stemmer, dead, entries) FROM stdin;
836748477290265255	10	5	15	f			{}	\\x1000000000000000a730161dc9eb410403000000200000001100000000000000544b51a8e24c5dc40300000043000000120000000000000085306a15b47c48aa0300000067000000130000000000000008c5cb1c1119a6a8030000008700000014000000000000006d1421e0b5fd7e1a03000000a5000000687474703a2f2f6578616d706c652e6f72672f706572736f6e2f61757374656e687474703a2f2f6578616d706c652e6f72672f706572736f6e2f636f6c657269646765687474703a2f2f6578616d706c652e6f72672f706572736f6e2f776f726473776f727468687474703a2f2f6578616d706c652e6f72672f706572736f6e2f62726f6e7465687474703a2f2f6578616d706c652e6f72672f706572736f6e2f6875676f
7071810888284240713	11	6	6	f			{}	\\x15000000000000000a214a2e14c80f34010000001d00000016000000000000005cbefdf382a456ea01000000390000001700000000000000c0cd3dc57db0649d01000000580000001800000000000000d7d274a4f205a5e7010000007a000000190000000000000035c5db7b1c508c2501000000a00000001a00000000000000d3386a80d9fc47ec01000000bf000000687474703a2f2f6578616d706c652e6f72672f626f6f6b2f7072696465687474703a2f2f6578616d706c652e6f72672f626f6f6b2f656d6d61687474703a2f2f6578616d706c652e6f72672f626f6f6b2f68656967687473687474703a2f2f6578616d706c652e6f72672f626f6f6b2f6d6973657261626c6573687474703a2f2f6578616d706c652e6f72672f626f6f6b2f636f6e74656d706c6174696f6e73687474703a2f2f6578616d706c652e6f72672f626f6f6b2f62616c6c616473
5144134699256516346	12	5	11	f			{}	\\x1000000000000000aef2e803febe6b9e02000000200000001100000000000000552eb00285425a87030000004300000012000000000000001942edecd1725db00200000067000000130000000000000037b48b432b3b1ff702000000870000001400000000000000b42051be335450c802000000a5000000687474703a2f2f6578616d706c652e6f72672f706572736f6e2f61757374656e687474703a2f2f6578616d706c652e6f72672f706572736f6e2f636f6c657269646765687474703a2f2f6578616d706c652e6f72672f706572736f6e2f776f726473776f727468687474703a2f2f6578616d706c652e6f72672f706572736f6e2f62726f6e7465687474703a2f2f6578616d706c652e6f72672f706572736f6e2f6875676f
6924403084960015293	13	4	8	f	en	en	{}	\\x1500000000000000dfe4a298645fa214030000001d0000001600000000000000c7d2006ce68ec20b010000003900000017000000000000000d72ffa3b87f8e9b02000000580000001a00000000000000aa6febd56521be070200000077000000687474703a2f2f6578616d706c652e6f72672f626f6f6b2f7072696465687474703a2f2f6578616d706c652e6f72672f626f6f6b2f656d6d61687474703a2f2f6578616d706c652e6f72672f626f6f6b2f68656967687473687474703a2f2f6578616d706c652e6f72672f626f6f6b2f62616c6c616473
3219731135404791199	13	2	4	f	fr	fr	{}	\\x18000000000000000e2f016df91019b0020000002200000019000000000000000414c4dcd569aec10200000048000000687474703a2f2f6578616d706c652e6f72672f626f6f6b2f6d6973657261626c6573687474703a2f2f6578616d706c652e6f72672f626f6f6b2f636f6e74656d706c6174696f6e73
2764352320824450048	27	1	2	f			{}	\\x1300000000000000df8bea239d00e0f00200000020000000687474703a2f2f6578616d706c652e6f72672f706572736f6e2f62726f6e7465
5937702123710745735	31	3	5	t			{}	\\x1d00000000000000527120a742a4427d020000001b0000002300000000000000d145e344e6c35aa501000000360000002700000000000000768bade1452a0e230200000051000000687474703a2f2f6578616d706c652e6f72672f73616c6573237031687474703a2f2f6578616d706c652e6f72672f73616c6573237032687474703a2f2f6578616d706c652e6f72672f73616c6573237033
8755767306116007750	32	3	3	t			{}	\\x1d00000000000000f958f568c1408b9f010000001b00000023000000000000004036ffa94e2e6408010000003600000027000000000000008cf2d7c34880c5f40100000051000000687474703a2f2f6578616d706c652e6f72672f73616c6573237031687474703a2f2f6578616d706c652e6f72672f73616c6573237032687474703a2f2f6578616d706c652e6f72672f73616c6573237033
8595818738182386463	42	2	4	t			{}	\\x22000000000000006d5349f1613e2cde020000001b0000002800000000000000c54d792c208023e70200000036000000687474703a2f2f6578616d706c652e6f72672f73616c6573237331687474703a2f2f6578616d706c652e6f72672f73616c6573237332
8932346092018458038	43	2	2	t			{}	\\x22000000000000008666196bca551b30010000001b00000022000000000000003353699dea44723f0100000036000000687474703a2f2f6578616d706c652e6f72672f73616c6573237331687474703a2f2f6578616d706c652e6f72672f73616c6573237331
1571109584971439279	45	2	2	t			{}	\\x25000000000000002fb58e18334a785f010000001b0000002600000000000000f958f568c1408b9f0100000036000000687474703a2f2f6578616d706c652e6f72672f73616c6573236f31687474703a2f2f6578616d706c652e6f72672f73616c6573236f32
\.


--
-- Data for Name: author; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.author (id, value) FROM stdin;
21	16
22	16
23	19
24	20
25	20
26	17
26	18
22	46
\.


--
-- Data for Name: book; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.book (id, uri, type_set, first_published, title, title_lang) FROM stdin;
\.


--
-- Data for Name: map; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.map (uri, id, ct) FROM stdin;
http://www.w3.org/1999/02/22-rdf-syntax-ns#type	1	\N
http://www.w3.org/2002/07/owl#Thing	2	\N
http://example.org/library#Book	3	\N
http://example.org/library#Novel	4	\N
http://example.org/library#Novelist	5	\N
http://example.org/library#Person	6	\N
http://example.org/library#Poet	7	\N
http://example.org/library#PoetryCollection	8	\N
http://example.org/library#author	9	\N
http://example.org/library#born	10	\N
http://example.org/library#firstPublished	11	\N
http://example.org/library#name	12	\N
http://example.org/library#title	13	\N
http://www.w3.org/2000/01/rdf-schema#comment	14	\N
http://www.w3.org/2000/01/rdf-schema#label	15	\N
http://example.org/person/austen	16	rdf.novelist
http://example.org/person/coleridge	17	rdf.poet
http://example.org/person/wordsworth	18	rdf.poet
http://example.org/person/bronte	19	rdf.novelist__poet
http://example.org/person/hugo	20	rdf.novelist__poet
http://example.org/book/pride	21	rdf.novel
http://example.org/book/emma	22	rdf.novel
http://example.org/book/heights	23	rdf.novel
http://example.org/book/miserables	24	rdf.novel
http://example.org/book/contemplations	25	rdf.poetry_collection
http://example.org/book/ballads	26	rdf.poetry_collection
http://example.org/library#penName	27	\N
http://example.org/sales	28	\N
http://example.org/sales#Product	30	\N
http://example.org/sales#pName	31	\N
http://example.org/sales#unitPrice	32	\N
http://example.org/sales#suppliedBy	33	\N
http://example.org/sales#partOf	36	\N
http://example.org/sales#Supplier	41	\N
http://example.org/sales#sName	42	\N
http://example.org/sales#city	43	\N
http://example.org/sales#Order	44	\N
http://example.org/sales#id	45	\N
http://example.org/sales#p1	29	\N
http://example.org/sales#s1	34	\N
http://example.org/sales#p2	35	\N
http://example.org/sales#o1	37	\N
http://example.org/sales#o2	38	\N
http://example.org/sales#p3	39	\N
http://example.org/sales#s2	40	\N
http://www.w3.org/2002/07/owl#sameAs	47	\N
http://example.org/person/anonymous	46	rdf.person
\.


--
-- Data for Name: novel; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.novel (id, uri, type_set, first_published, title, title_lang) FROM stdin;
21	http://example.org/book/pride	3	1813	Pride and Prejudice	en
22	http://example.org/book/emma	3	1815	Emma	en
23	http://example.org/book/heights	3	1847	Wuthering Heights	en
24	http://example.org/book/miserables	3	1862	Les Misérables	fr
\.


--
-- Data for Name: novelist; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.novelist (id, uri, type_set, born, name) FROM stdin;
16	http://example.org/person/austen	0	1775-12-16	Jane Austen
\.


--
-- Data for Name: novelist__poet; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.novelist__poet (id, uri, type_set, born, name) FROM stdin;
19	http://example.org/person/bronte	2	1818-07-30	Emily Brontë
20	http://example.org/person/hugo	2	1802-02-26	Victor Hugo
\.


--
-- Data for Name: overflow; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.overflow (subject, predicate, object, graph, cause, lexical, datatype, lang) FROM stdin;
19	27	\N	\N	1	Ellis Bell	\N	\N
29	1	30	28	0	\N	\N	\N
29	31	\N	28	0	Exotic Water	\N	\N
29	32	\N	28	0	2	http://www.w3.org/2001/XMLSchema#integer	\N
29	33	34	28	0	\N	\N	\N
34	1	41	28	0	\N	\N	\N
34	42	\N	28	0	Exotic Liquids	\N	\N
34	43	\N	28	0	Dublin	\N	\N
34	43	\N	28	0	London	\N	\N
35	1	30	28	0	\N	\N	\N
35	31	\N	28	0	Chai	\N	\N
35	32	\N	28	0	9	http://www.w3.org/2001/XMLSchema#integer	\N
35	33	34	28	0	\N	\N	\N
35	36	37	28	0	\N	\N	\N
35	36	38	28	0	\N	\N	\N
37	1	44	28	0	\N	\N	\N
37	45	\N	28	0	1	http://www.w3.org/2001/XMLSchema#integer	\N
38	1	44	28	0	\N	\N	\N
38	45	\N	28	0	2	http://www.w3.org/2001/XMLSchema#integer	\N
39	1	30	28	0	\N	\N	\N
39	31	\N	28	0	GH Milk	\N	\N
39	32	\N	28	0	3	http://www.w3.org/2001/XMLSchema#integer	\N
39	33	40	28	0	\N	\N	\N
39	36	38	28	0	\N	\N	\N
40	1	41	28	0	\N	\N	\N
40	42	\N	28	0	Greenhill Farms	\N	\N
\.


--
-- Data for Name: person; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.person (id, uri, type_set, born, name) FROM stdin;
46	http://example.org/person/anonymous	5	\N	\N
\.


--
-- Data for Name: poet; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.poet (id, uri, type_set, born, name) FROM stdin;
17	http://example.org/person/coleridge	1	1772-10-21	Samuel Taylor Coleridge
18	http://example.org/person/wordsworth	1	1770-04-07	William Wordsworth
\.


--
-- Data for Name: poetry_collection; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.poetry_collection (id, uri, type_set, first_published, title, title_lang) FROM stdin;
25	http://example.org/book/contemplations	4	1856	Les Contemplations	fr
26	http://example.org/book/ballads	4	1798	Lyrical Ballads	en
\.


--
-- Data for Name: roost_bucket; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.roost_bucket (id, points, splits, low_s, low_p, low_o, high_s, high_p, high_o, sources) FROM stdin;
1	25	0	1130144023316904	1130144069163598	811328421792894	1130147497461348	2768279520864038	1227547860198552	{1}
\.


--
-- Data for Name: roost_bucket_cold; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.roost_bucket_cold (id, hot, tree) FROM stdin;
1	f	\\x28b52ffd60a301cd0d00961963404069f53f837ddb7c919fc19c4e1eeef0c0b6de5967080fb9820061d261170450c5b13c0ce87d0d547dabd7efee1941909cba3ca228984bb048f6388a9592760a4e00550056003affd52af57e4dd7d4a7de8761b86ddefb70dbb6c783cbb20937e13a5c27ebbd5f579665fdbaaeae8bb46d2a928aa822aa9673be77dbb67cef7db9644c5393d1642a998a896158599aa68995651928fa291ec79d9e17b1f1d2880d050282db9c5eea9d5e8a31964ae43866984630c38431315132912338922308624932c4b20e90ed1c20c8c18104436cc786d8ee41ebdda269248e3622711e1c8eceb16823cda28d02200fef206ee9062490b4c7c443a131f14cc82c0208505d881af8450305c7c00164e852a2051629d1000512060f2ae707829d100718e4c225c245f39148341f0b7a6badf7d67a6f9dd59cb3aae6acaaf9a3ff7f14fd3f9675efc5175feb5a1763acefbd17e37b2fbe16c6586b8dbf7c3ae5effbbe9cf329e77c123f0af5455114ffffa8ff3f0a4205058197c06c84121b04c20357810aab1543a162c53448a0e1d74e12002b05302fd8659e00653820602086bd6782b73dcc67e0d99c48402077131098b9cb005000782508ce
\.


--
-- Data for Name: roost_bucket_hot; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.roost_bucket_hot (id, hot, tree) FROM stdin;
\.


--
-- Data for Name: roost_class; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.roost_class (number, iri, id, label, name, representative, parents, table_number) FROM stdin;
0	http://www.w3.org/2002/07/owl#Thing	2		thing	0	{}	0
1	http://example.org/library#Book	3	book	book	1	{0}	1
2	http://example.org/library#Novel	4	novel	novel	2	{1}	2
3	http://example.org/library#Novelist	5	writer of novels	novelist	3	{4}	4
4	http://example.org/library#Person	6	person	person	4	{0}	3
5	http://example.org/library#Poet	7	writer of poems	poet	5	{4}	5
6	http://example.org/library#PoetryCollection	8	collection of poems	poetry_collection	6	{1}	6
\.


--
-- Data for Name: roost_heat; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.roost_heat (kind, name, reads, reads_before, history) FROM stdin;
\.


--
-- Data for Name: roost_index; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.roost_index (name, kind, definition, properties, min_count, shape, stale) FROM stdin;
all_text	text			1		f
\.


--
-- Data for Name: roost_index_turn; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.roost_index_turn (taken) FROM stdin;
t
\.


--
-- Data for Name: roost_inferred; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.roost_inferred (subject, predicate, object, lexical, datatype, lang) FROM stdin;
46	0	6	\N	\N	\N
\.


--
-- Data for Name: roost_ledger; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.roost_ledger (path, settings, stamp, digest, blank_scope, scope_in_use, durable_statements, finished_at) FROM stdin;
/examples/library/books.ttl	format=-1 base= graph= merge=false skip=false	1402 -4639562766686484043			f	43	2026-12-24 08:46:43.00731+00
/examples/products/products.ttl	format=-1 base= graph=http://example.org/sales merge=false skip=false	583 -4639562766686012749			f	25	2026-12-24 08:46:43.155275+00
\.


--
-- Data for Name: roost_ontology; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.roost_ontology (statement) FROM stdin;
<http://example.org/library> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <http://www.w3.org/2002/07/owl#Ontology> .
<http://example.org/library> <http://www.w3.org/2000/01/rdf-schema#label> "A small library" .
<http://example.org/library#Book> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <http://www.w3.org/2002/07/owl#Class> .
<http://example.org/library#Book> <http://www.w3.org/2000/01/rdf-schema#label> "book" .
<http://example.org/library#Novel> <http://www.w3.org/2000/01/rdf-schema#label> "novel" .
<http://example.org/library#Novel> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <http://example.org/library#Book> .
<http://example.org/library#Novelist> <http://www.w3.org/2000/01/rdf-schema#label> "writer of novels" .
<http://example.org/library#Novelist> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <http://example.org/library#Person> .
<http://example.org/library#Person> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <http://www.w3.org/2002/07/owl#Class> .
<http://example.org/library#Person> <http://www.w3.org/2000/01/rdf-schema#label> "person" .
<http://example.org/library#Poet> <http://www.w3.org/2000/01/rdf-schema#label> "writer of poems" .
<http://example.org/library#Poet> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <http://example.org/library#Person> .
<http://example.org/library#PoetryCollection> <http://www.w3.org/2000/01/rdf-schema#label> "collection of poems" .
<http://example.org/library#PoetryCollection> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <http://example.org/library#Book> .
<http://example.org/library#author> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <http://www.w3.org/2002/07/owl#ObjectProperty> .
<http://example.org/library#author> <http://www.w3.org/2000/01/rdf-schema#domain> <http://example.org/library#Book> .
<http://example.org/library#author> <http://www.w3.org/2000/01/rdf-schema#range> <http://example.org/library#Person> .
<http://example.org/library#born> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <http://www.w3.org/2002/07/owl#DatatypeProperty> .
<http://example.org/library#born> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <http://www.w3.org/2002/07/owl#FunctionalProperty> .
<http://example.org/library#born> <http://www.w3.org/2000/01/rdf-schema#domain> <http://example.org/library#Person> .
<http://example.org/library#born> <http://www.w3.org/2000/01/rdf-schema#range> <http://www.w3.org/2001/XMLSchema#date> .
<http://example.org/library#firstPublished> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <http://www.w3.org/2002/07/owl#DatatypeProperty> .
<http://example.org/library#firstPublished> <http://www.w3.org/2000/01/rdf-schema#domain> <http://example.org/library#Book> .
<http://example.org/library#name> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <http://www.w3.org/2002/07/owl#DatatypeProperty> .
<http://example.org/library#name> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <http://www.w3.org/2002/07/owl#FunctionalProperty> .
<http://example.org/library#name> <http://www.w3.org/2000/01/rdf-schema#domain> <http://example.org/library#Person> .
<http://example.org/library#name> <http://www.w3.org/2000/01/rdf-schema#range> <http://www.w3.org/2001/XMLSchema#string> .
<http://example.org/library#title> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <http://www.w3.org/2002/07/owl#DatatypeProperty> .
<http://example.org/library#title> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <http://www.w3.org/2002/07/owl#FunctionalProperty> .
<http://example.org/library#title> <http://www.w3.org/2000/01/rdf-schema#domain> <http://example.org/library#Book> .
\.


--
-- Data for Name: roost_prefix; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.roost_prefix (name, iri) FROM stdin;
	http://example.org/library#
book	http://example.org/book/
owl	http://www.w3.org/2002/07/owl#
rdf	http://www.w3.org/1999/02/22-rdf-syntax-ns#
rdfs	http://www.w3.org/2000/01/rdf-schema#
who	http://example.org/person/
xsd	http://www.w3.org/2001/XMLSchema#
\.


--
-- Data for Name: roost_property; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.roost_property (number, iri, id, label, column_name, table_name, deduced, domain, restricted, functional, range_type, range_datatype, type_without_data, storage, type, datatype, lang_column, lexical_column, datatype_column, homes, long_text, populated, in_overflow, read_as, reversed, inferred_links, inferred_literals, inferred_subject_tables, links_in_rules, literals_in_rules, subject_classes, object_classes, transitive) FROM stdin;
5	http://www.w3.org/2000/01/rdf-schema#comment	14		comment	comment	{}	{}	{}	f	\N		\N	none	resource					{}	f	f	f	\N	f	f	f	{}	f	f	{}	{}	f
6	http://www.w3.org/2000/01/rdf-schema#label	15		label	label	{}	{}	{}	f	\N		\N	none	resource					{}	f	f	f	\N	f	f	f	{}	f	f	{}	{}	f
0	http://example.org/library#author	9		author	author	{1}	{1}	{}	f	resource		resource	side table	resource					{}	f	t	f	\N	f	f	f	{}	t	f	{1}	{4}	f
1	http://example.org/library#born	10		born	born	{4}	{4}	{}	t	date	http://www.w3.org/2001/XMLSchema#date	text	column	date	http://www.w3.org/2001/XMLSchema#date				{3}	f	f	f	\N	f	f	f	{}	t	f	{4}	{}	f
2	http://example.org/library#firstPublished	11		first_published	first_published	{1}	{1}	{}	f	\N		text	column	bigint	http://www.w3.org/2001/XMLSchema#integer				{1}	f	f	f	\N	f	f	f	{}	f	f	{1}	{}	f
3	http://example.org/library#name	12		name	name	{4}	{4}	{}	t	text		text	column	text					{3}	f	f	f	\N	f	f	f	{}	t	f	{4}	{}	f
4	http://example.org/library#title	13		title	title	{1}	{1}	{}	t	\N		text	column	text		title_lang			{1}	f	f	f	\N	f	f	f	{}	t	f	{1}	{}	f
\.


--
-- Data for Name: roost_rule; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.roost_rule (rule, place, predicate, of_literals, subject_variable, subject_ids, object_variable, object_ids, lexical, datatype, lang) FROM stdin;
0	0	0	f	0	\N	\N	{3}	\N	\N	\N
0	1	9	f	0	\N	1	\N	\N	\N	\N
1	0	0	f	0	\N	\N	{3}	\N	\N	\N
1	1	9	t	0	\N	1	\N	\N	\N	\N
2	0	0	f	0	\N	\N	{3}	\N	\N	\N
2	1	11	f	0	\N	1	\N	\N	\N	\N
3	0	0	f	0	\N	\N	{3}	\N	\N	\N
3	1	11	t	0	\N	1	\N	\N	\N	\N
4	0	0	f	0	\N	\N	{3}	\N	\N	\N
4	1	13	f	0	\N	1	\N	\N	\N	\N
5	0	0	f	0	\N	\N	{3}	\N	\N	\N
5	1	13	t	0	\N	1	\N	\N	\N	\N
6	0	0	f	0	\N	\N	{6}	\N	\N	\N
6	1	9	f	1	\N	0	\N	\N	\N	\N
7	0	0	f	0	\N	\N	{6}	\N	\N	\N
7	1	10	f	0	\N	1	\N	\N	\N	\N
8	0	0	f	0	\N	\N	{6}	\N	\N	\N
8	1	10	t	0	\N	1	\N	\N	\N	\N
9	0	0	f	0	\N	\N	{6}	\N	\N	\N
9	1	12	f	0	\N	1	\N	\N	\N	\N
10	0	0	f	0	\N	\N	{6}	\N	\N	\N
10	1	12	t	0	\N	1	\N	\N	\N	\N
11	0	47	f	0	\N	1	\N	\N	\N	\N
11	1	10	f	2	\N	0	\N	\N	\N	\N
11	2	10	f	2	\N	1	\N	\N	\N	\N
12	0	47	f	0	\N	1	\N	\N	\N	\N
12	1	12	f	2	\N	0	\N	\N	\N	\N
12	2	12	f	2	\N	1	\N	\N	\N	\N
13	0	47	f	0	\N	1	\N	\N	\N	\N
13	1	13	f	2	\N	0	\N	\N	\N	\N
13	2	13	f	2	\N	1	\N	\N	\N	\N
\.


--
-- Data for Name: roost_source; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.roost_source (id, url, etag, last_modified, triples, read_at) FROM stdin;
1	http://127.0.0.1:8137/products.ttl		Thu, 24 Dec 2026 08:33:53 GMT	25	2026-12-24 08:46:43.700554+00
\.


--
-- Data for Name: roost_store; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.roost_store (format_version, generation, phase, multi, derived, settled, lazy, ontology_digest, type_id, types_in_overflow, inference, same_as_id, has_twins) FROM stdin;
1	9	ready	table	f	t	f	bf32e50d4c8ca288	1	f	on	47	f
\.


--
-- Data for Name: roost_table; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.roost_table (number, name, classes, parents, populated) FROM stdin;
0	thing	{0}	{}	f
1	book	{1}	{0}	f
2	novel	{2}	{1}	t
4	novelist	{3}	{3}	t
5	poet	{5}	{3}	t
6	poetry_collection	{6}	{1}	t
7	novelist__poet	{3,5}	{4,5}	t
3	person	{4}	{0}	t
\.


--
-- Data for Name: roost_type_set; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.roost_type_set (number, asserted, deduced, inferred, table_number) FROM stdin;
0	{3}	{}	{}	4
1	{5}	{}	{}	5
2	{3,5}	{}	{}	7
3	{2}	{}	{}	2
4	{6}	{}	{}	6
5	{}	{}	{4}	3
\.


--
-- Data for Name: roost_view; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.roost_view (name, query, asserted, compiled) FROM stdin;
novels_by_poets	BASE <file:///examples/library/novels-by-poets.rq>\nPREFIX : <http://example.org/library#>\nSELECT ?name ?title ?year WHERE {\n  ?book a :Novel ; :title ?title ; :firstPublished ?year ; :author ?poet .\n  ?poet a :Poet ; :name ?name .\n}\n	f	SELECT poet.name COLLATE "default" AS name,\n       book.title COLLATE "default" AS title,\n       book.first_published AS year\nFROM rdf.novel AS book\nJOIN rdf.author AS author ON author.id = book.id\nJOIN rdf.poet AS poet ON poet.id = author.value\nWHERE book.title IS NOT NULL AND book.first_published IS NOT NULL AND poet.name IS NOT NULL
\.


--
-- Data for Name: thing; Type: TABLE DATA; Schema: rdf; Owner: -
--

COPY rdf.thing (id, uri, type_set) FROM stdin;
\.


--
-- Data for Name: map; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales.map (uri, id, ct) FROM stdin;
http://www.w3.org/1999/02/22-rdf-syntax-ns#type	1	\N
http://www.w3.org/2002/07/owl#Thing	2	\N
http://example.org/sales#p1	3	sales.product
http://example.org/sales#Product	4	\N
http://example.org/sales#pName	5	\N
http://example.org/sales#unitPrice	6	\N
http://example.org/sales#suppliedBy	7	\N
http://example.org/sales#s1	8	sales.supplier
http://example.org/sales#p2	9	sales.product
http://example.org/sales#partOf	10	\N
http://example.org/sales#o1	11	sales.order_
http://example.org/sales#o2	12	sales.order_
http://example.org/sales#p3	13	sales.product
http://example.org/sales#s2	14	sales.supplier
http://example.org/sales#Supplier	15	\N
http://example.org/sales#sName	16	\N
http://example.org/sales#city	17	\N
http://example.org/sales#Order	18	\N
http://example.org/sales#id	19	\N
\.


--
-- Data for Name: order_; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales.order_ (id, uri, type_set, id_) FROM stdin;
11	http://example.org/sales#o1	2	1
12	http://example.org/sales#o2	2	2
\.


--
-- Data for Name: overflow; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales.overflow (subject, predicate, object, graph, cause, lexical, datatype, lang) FROM stdin;
\.


--
-- Data for Name: product; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales.product (id, uri, type_set, p_name, part_of, supplied_by, unit_price) FROM stdin;
3	http://example.org/sales#p1	0	Exotic Water	\N	8	2
9	http://example.org/sales#p2	0	Chai	{11,12}	8	9
13	http://example.org/sales#p3	0	GH Milk	{12}	14	3
\.


--
-- Data for Name: product_bitset$bitmaps; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales."product_bitset$bitmaps" (predicate, chunk, key, value, members) FROM stdin;
10	0	-10853	http://example.org/sales#o1	\\x0100000000000000000000003a3000000100000000000000100000000900
6	0	-7525	"3"^^<http://www.w3.org/2001/XMLSchema#integer>	\\x0100000000000000000000003a3000000100000000000000100000000d00
5	0	-20726	"Chai"	\\x0100000000000000000000003a3000000100000000000000100000000900
7	0	6196	http://example.org/sales#s1	\\x0100000000000000000000003a30000001000000000001001000000003000900
1	0	23233	http://example.org/sales#Product	\\x0100000000000000000000003a300000010000000000020010000000030009000d00
10	0	29737	http://example.org/sales#o2	\\x0100000000000000000000003a30000001000000000001001000000009000d00
6	0	30048	"9"^^<http://www.w3.org/2001/XMLSchema#integer>	\\x0100000000000000000000003a3000000100000000000000100000000900
5	0	10923	"Exotic Water"	\\x0100000000000000000000003a3000000100000000000000100000000300
7	0	9297	http://example.org/sales#s2	\\x0100000000000000000000003a3000000100000000000000100000000d00
5	0	-16627	"GH Milk"	\\x0100000000000000000000003a3000000100000000000000100000000d00
6	0	4920	"2"^^<http://www.w3.org/2001/XMLSchema#integer>	\\x0100000000000000000000003a3000000100000000000000100000000300
0	0	0	10e726fb-f75a-441f-96f6-f05daf41887b	\\x
\.


--
-- Data for Name: product_bitset$keys; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales."product_bitset$keys" (id, keys) FROM stdin;
3	{6196,23233,10923,4920}
9	{-10853,-20726,6196,23233,29737,30048}
13	{-7525,23233,29737,9297,-16627}
\.


--
-- Data for Name: product_facet$rows; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales."product_facet$rows" (product, name, price, supplier, ordered, supplier_name, city) FROM stdin;
9	Chai	9	8	t	Exotic Liquids	Dublin
3	Exotic Water	2	8	f	Exotic Liquids	Dublin
9	Chai	9	8	t	Exotic Liquids	London
3	Exotic Water	2	8	f	Exotic Liquids	London
13	GH Milk	3	14	t	Greenhill Farms	\N
\.


--
-- Data for Name: roost_bucket; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales.roost_bucket (id, points, splits, low_s, low_p, low_o, high_s, high_p, high_o, sources) FROM stdin;
\.


--
-- Data for Name: roost_bucket_cold; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales.roost_bucket_cold (id, hot, tree) FROM stdin;
\.


--
-- Data for Name: roost_bucket_hot; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales.roost_bucket_hot (id, hot, tree) FROM stdin;
\.


--
-- Data for Name: roost_class; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales.roost_class (number, iri, id, label, name, representative, parents, table_number) FROM stdin;
0	http://www.w3.org/2002/07/owl#Thing	2		thing	0	{}	0
1	http://example.org/sales#Order	18		order_	1	{0}	3
2	http://example.org/sales#Product	4		product	2	{0}	1
3	http://example.org/sales#Supplier	15		supplier	3	{0}	2
\.


--
-- Data for Name: roost_heat; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales.roost_heat (kind, name, reads, reads_before, history) FROM stdin;
\.


--
-- Data for Name: roost_index; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales.roost_index (name, kind, definition, properties, min_count, shape, stale) FROM stdin;
product_bitset	bitset	http://example.org/sales#Product		1		f
product_facet	facet	BASE <file:///examples/products/product.rq>\nPREFIX : <http://example.org/sales#>\nSELECT * {\n  ?product a :Product ; :pName ?name ; :unitPrice ?price ; :suppliedBy ?supplier .\n  ?supplier a :Supplier ; :sName ?supplierName ; :city ?city .\n  FILTER EXISTS { ?product :partOf ?ordered . ?ordered a :Order }\n}\n		1	9926f50a	f
\.


--
-- Data for Name: roost_index_turn; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales.roost_index_turn (taken) FROM stdin;
t
\.


--
-- Data for Name: roost_inferred; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales.roost_inferred (subject, predicate, object, lexical, datatype, lang) FROM stdin;
\.


--
-- Data for Name: roost_ledger; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales.roost_ledger (path, settings, stamp, digest, blank_scope, scope_in_use, durable_statements, finished_at) FROM stdin;
/examples/products/products.ttl	format=-1 base= graph= merge=false skip=false	583 -4639562766686012749			f	25	2026-12-24 08:46:43.89862+00
\.


--
-- Data for Name: roost_ontology; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales.roost_ontology (statement) FROM stdin;
\.


--
-- Data for Name: roost_prefix; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales.roost_prefix (name, iri) FROM stdin;
	http://example.org/sales#
owl	http://www.w3.org/2002/07/owl#
rdf	http://www.w3.org/1999/02/22-rdf-syntax-ns#
rdfs	http://www.w3.org/2000/01/rdf-schema#
xsd	http://www.w3.org/2001/XMLSchema#
\.


--
-- Data for Name: roost_property; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales.roost_property (number, iri, id, label, column_name, table_name, deduced, domain, restricted, functional, range_type, range_datatype, type_without_data, storage, type, datatype, lang_column, lexical_column, datatype_column, homes, long_text, populated, in_overflow, read_as, reversed, inferred_links, inferred_literals, inferred_subject_tables, links_in_rules, literals_in_rules, subject_classes, object_classes, transitive) FROM stdin;
0	http://example.org/sales#city	17		city	city	{}	{}	{}	f	\N		\N	array	text					{2}	f	f	f	\N	f	f	f	{}	f	f	{}	{}	f
1	http://example.org/sales#id	19		id_	id	{}	{}	{}	f	\N		\N	column	bigint	http://www.w3.org/2001/XMLSchema#integer				{3}	f	f	f	\N	f	f	f	{}	f	f	{}	{}	f
2	http://example.org/sales#pName	5		p_name	p_name	{}	{}	{}	f	\N		\N	column	text					{1}	f	f	f	\N	f	f	f	{}	f	f	{}	{}	f
3	http://example.org/sales#partOf	10		part_of	part_of	{}	{}	{}	f	\N		\N	array	resource					{1}	f	f	f	\N	f	f	f	{}	f	f	{}	{}	f
4	http://example.org/sales#sName	16		s_name	s_name	{}	{}	{}	f	\N		\N	column	text					{2}	f	f	f	\N	f	f	f	{}	f	f	{}	{}	f
5	http://example.org/sales#suppliedBy	7		supplied_by	supplied_by	{}	{}	{}	f	\N		\N	column	resource					{1}	f	f	f	\N	f	f	f	{}	f	f	{}	{}	f
6	http://example.org/sales#unitPrice	6		unit_price	unit_price	{}	{}	{}	f	\N		\N	column	bigint	http://www.w3.org/2001/XMLSchema#integer				{1}	f	f	f	\N	f	f	f	{}	f	f	{}	{}	f
\.


--
-- Data for Name: roost_rule; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales.roost_rule (rule, place, predicate, of_literals, subject_variable, subject_ids, object_variable, object_ids, lexical, datatype, lang) FROM stdin;
\.


--
-- Data for Name: roost_source; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales.roost_source (id, url, etag, last_modified, triples, read_at) FROM stdin;
\.


--
-- Data for Name: roost_store; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales.roost_store (format_version, generation, phase, multi, derived, settled, lazy, ontology_digest, type_id, types_in_overflow, inference, same_as_id, has_twins) FROM stdin;
1	8	ready	array	t	t	t		1	f	off	0	f
\.


--
-- Data for Name: roost_table; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales.roost_table (number, name, classes, parents, populated) FROM stdin;
0	thing	{0}	{}	f
1	product	{2}	{0}	t
2	supplier	{3}	{0}	t
3	order_	{1}	{0}	t
\.


--
-- Data for Name: roost_type_set; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales.roost_type_set (number, asserted, deduced, inferred, table_number) FROM stdin;
0	{2}	{}	{}	1
1	{3}	{}	{}	2
2	{1}	{}	{}	3
\.


--
-- Data for Name: roost_view; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales.roost_view (name, query, asserted, compiled) FROM stdin;
\.


--
-- Data for Name: supplier; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales.supplier (id, uri, type_set, city, s_name) FROM stdin;
8	http://example.org/sales#s1	1	{Dublin,London}	Exotic Liquids
14	http://example.org/sales#s2	1	\N	Greenhill Farms
\.


--
-- Data for Name: thing; Type: TABLE DATA; Schema: sales; Owner: -
--

COPY sales.thing (id, uri, type_set) FROM stdin;
\.


--
-- Name: roost_source_id_seq; Type: SEQUENCE SET; Schema: rdf; Owner: -
--

SELECT pg_catalog.setval('rdf.roost_source_id_seq', 1, true);


--
-- Name: roost_source_id_seq; Type: SEQUENCE SET; Schema: sales; Owner: -
--

SELECT pg_catalog.setval('sales.roost_source_id_seq', 1, false);


--
-- Name: all_text$segments all_text$segments_pkey; Type: CONSTRAINT; Schema: rdf; Owner: -
--

ALTER TABLE ONLY rdf."all_text$segments"
    ADD CONSTRAINT "all_text$segments_pkey" PRIMARY KEY (id);


--
-- Name: roost_bucket roost_bucket_pkey; Type: CONSTRAINT; Schema: rdf; Owner: -
--

ALTER TABLE ONLY rdf.roost_bucket
    ADD CONSTRAINT roost_bucket_pkey PRIMARY KEY (id);


--
-- Name: roost_class roost_class_pkey; Type: CONSTRAINT; Schema: rdf; Owner: -
--

ALTER TABLE ONLY rdf.roost_class
    ADD CONSTRAINT roost_class_pkey PRIMARY KEY (number);


--
-- Name: roost_heat roost_heat_pkey; Type: CONSTRAINT; Schema: rdf; Owner: -
--

ALTER TABLE ONLY rdf.roost_heat
    ADD CONSTRAINT roost_heat_pkey PRIMARY KEY (kind, name);


--
-- Name: roost_index roost_index_pkey; Type: CONSTRAINT; Schema: rdf; Owner: -
--

ALTER TABLE ONLY rdf.roost_index
    ADD CONSTRAINT roost_index_pkey PRIMARY KEY (name);


--
-- Name: roost_property roost_property_pkey; Type: CONSTRAINT; Schema: rdf; Owner: -
--

ALTER TABLE ONLY rdf.roost_property
    ADD CONSTRAINT roost_property_pkey PRIMARY KEY (number);


--
-- Name: roost_source roost_source_pkey; Type: CONSTRAINT; Schema: rdf; Owner: -
--

ALTER TABLE ONLY rdf.roost_source
    ADD CONSTRAINT roost_source_pkey PRIMARY KEY (id);


--
-- Name: roost_source roost_source_url_key; Type: CONSTRAINT; Schema: rdf; Owner: -
--

ALTER TABLE ONLY rdf.roost_source
    ADD CONSTRAINT roost_source_url_key UNIQUE (url);


--
-- Name: roost_table roost_table_pkey; Type: CONSTRAINT; Schema: rdf; Owner: -
--

ALTER TABLE ONLY rdf.roost_table
    ADD CONSTRAINT roost_table_pkey PRIMARY KEY (number);


--
-- Name: roost_type_set roost_type_set_pkey; Type: CONSTRAINT; Schema: rdf; Owner: -
--

ALTER TABLE ONLY rdf.roost_type_set
    ADD CONSTRAINT roost_type_set_pkey PRIMARY KEY (number);


--
-- Name: roost_view roost_view_pkey; Type: CONSTRAINT; Schema: rdf; Owner: -
--

ALTER TABLE ONLY rdf.roost_view
    ADD CONSTRAINT roost_view_pkey PRIMARY KEY (name);


--
-- Name: roost_bucket roost_bucket_pkey; Type: CONSTRAINT; Schema: sales; Owner: -
--

ALTER TABLE ONLY sales.roost_bucket
    ADD CONSTRAINT roost_bucket_pkey PRIMARY KEY (id);


--
-- Name: roost_class roost_class_pkey; Type: CONSTRAINT; Schema: sales; Owner: -
--

ALTER TABLE ONLY sales.roost_class
    ADD CONSTRAINT roost_class_pkey PRIMARY KEY (number);


--
-- Name: roost_heat roost_heat_pkey; Type: CONSTRAINT; Schema: sales; Owner: -
--

ALTER TABLE ONLY sales.roost_heat
    ADD CONSTRAINT roost_heat_pkey PRIMARY KEY (kind, name);


--
-- Name: roost_index roost_index_pkey; Type: CONSTRAINT; Schema: sales; Owner: -
--

ALTER TABLE ONLY sales.roost_index
    ADD CONSTRAINT roost_index_pkey PRIMARY KEY (name);


--
-- Name: roost_property roost_property_pkey; Type: CONSTRAINT; Schema: sales; Owner: -
--

ALTER TABLE ONLY sales.roost_property
    ADD CONSTRAINT roost_property_pkey PRIMARY KEY (number);


--
-- Name: roost_source roost_source_pkey; Type: CONSTRAINT; Schema: sales; Owner: -
--

ALTER TABLE ONLY sales.roost_source
    ADD CONSTRAINT roost_source_pkey PRIMARY KEY (id);


--
-- Name: roost_source roost_source_url_key; Type: CONSTRAINT; Schema: sales; Owner: -
--

ALTER TABLE ONLY sales.roost_source
    ADD CONSTRAINT roost_source_url_key UNIQUE (url);


--
-- Name: roost_table roost_table_pkey; Type: CONSTRAINT; Schema: sales; Owner: -
--

ALTER TABLE ONLY sales.roost_table
    ADD CONSTRAINT roost_table_pkey PRIMARY KEY (number);


--
-- Name: roost_type_set roost_type_set_pkey; Type: CONSTRAINT; Schema: sales; Owner: -
--

ALTER TABLE ONLY sales.roost_type_set
    ADD CONSTRAINT roost_type_set_pkey PRIMARY KEY (number);


--
-- Name: roost_view roost_view_pkey; Type: CONSTRAINT; Schema: sales; Owner: -
--

ALTER TABLE ONLY sales.roost_view
    ADD CONSTRAINT roost_view_pkey PRIMARY KEY (name);


--
-- Name: all_text$literals_segment_idx; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "all_text$literals_segment_idx" ON rdf."all_text$literals" USING btree (segment);


--
-- Name: all_text$literals_subject_idx; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "all_text$literals_subject_idx" ON rdf."all_text$literals" USING btree (subject);


--
-- Name: all_text$postings_segment_idx; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "all_text$postings_segment_idx" ON rdf."all_text$postings" USING btree (segment);


--
-- Name: all_text$postings_stem_idx; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "all_text$postings_stem_idx" ON rdf."all_text$postings" USING btree (stem) WHERE (stem IS NOT NULL);


--
-- Name: all_text$postings_word_idx; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "all_text$postings_word_idx" ON rdf."all_text$postings" USING btree (word);


--
-- Name: author$id; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "author$id" ON rdf.author USING btree (id) WITH (fillfactor='100');


--
-- Name: author$value; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "author$value" ON rdf.author USING btree (value);


--
-- Name: map$id; Type: INDEX; Schema: rdf; Owner: -
--

CREATE UNIQUE INDEX "map$id" ON rdf.map USING btree (id) WITH (fillfactor='100');


--
-- Name: map$uri; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "map$uri" ON rdf.map USING hash (uri);


--
-- Name: novel$first_published; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "novel$first_published" ON rdf.novel USING btree (first_published) WHERE (first_published IS NOT NULL);


--
-- Name: novel$id; Type: INDEX; Schema: rdf; Owner: -
--

CREATE UNIQUE INDEX "novel$id" ON rdf.novel USING btree (id) WITH (fillfactor='100');


--
-- Name: novel$title; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "novel$title" ON rdf.novel USING btree (title) WHERE (title IS NOT NULL);


--
-- Name: novelist$born; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "novelist$born" ON rdf.novelist USING btree (born) WHERE (born IS NOT NULL);


--
-- Name: novelist$id; Type: INDEX; Schema: rdf; Owner: -
--

CREATE UNIQUE INDEX "novelist$id" ON rdf.novelist USING btree (id) WITH (fillfactor='100');


--
-- Name: novelist$name; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "novelist$name" ON rdf.novelist USING btree (name) WHERE (name IS NOT NULL);


--
-- Name: novelist__poet$born; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "novelist__poet$born" ON rdf.novelist__poet USING btree (born) WHERE (born IS NOT NULL);


--
-- Name: novelist__poet$id; Type: INDEX; Schema: rdf; Owner: -
--

CREATE UNIQUE INDEX "novelist__poet$id" ON rdf.novelist__poet USING btree (id) WITH (fillfactor='100');


--
-- Name: novelist__poet$name; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "novelist__poet$name" ON rdf.novelist__poet USING btree (name) WHERE (name IS NOT NULL);


--
-- Name: overflow$graph; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "overflow$graph" ON rdf.overflow USING btree (graph) WHERE (graph IS NOT NULL);


--
-- Name: overflow$lexical; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "overflow$lexical" ON rdf.overflow USING btree ("left"(lexical, 200)) WHERE (lexical IS NOT NULL);


--
-- Name: overflow$object; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "overflow$object" ON rdf.overflow USING btree (object) WHERE (object IS NOT NULL);


--
-- Name: overflow$predicate; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "overflow$predicate" ON rdf.overflow USING btree (predicate);


--
-- Name: overflow$subject; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "overflow$subject" ON rdf.overflow USING btree (subject);


--
-- Name: person$born; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "person$born" ON rdf.person USING btree (born) WHERE (born IS NOT NULL);


--
-- Name: person$id; Type: INDEX; Schema: rdf; Owner: -
--

CREATE UNIQUE INDEX "person$id" ON rdf.person USING btree (id) WITH (fillfactor='100');


--
-- Name: person$name; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "person$name" ON rdf.person USING btree (name) WHERE (name IS NOT NULL);


--
-- Name: poet$born; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "poet$born" ON rdf.poet USING btree (born) WHERE (born IS NOT NULL);


--
-- Name: poet$id; Type: INDEX; Schema: rdf; Owner: -
--

CREATE UNIQUE INDEX "poet$id" ON rdf.poet USING btree (id) WITH (fillfactor='100');


--
-- Name: poet$name; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "poet$name" ON rdf.poet USING btree (name) WHERE (name IS NOT NULL);


--
-- Name: poetry_collection$first_published; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "poetry_collection$first_published" ON rdf.poetry_collection USING btree (first_published) WHERE (first_published IS NOT NULL);


--
-- Name: poetry_collection$id; Type: INDEX; Schema: rdf; Owner: -
--

CREATE UNIQUE INDEX "poetry_collection$id" ON rdf.poetry_collection USING btree (id) WITH (fillfactor='100');


--
-- Name: poetry_collection$title; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "poetry_collection$title" ON rdf.poetry_collection USING btree (title) WHERE (title IS NOT NULL);


--
-- Name: roost_bucket_tree_id_idx; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX roost_bucket_tree_id_idx ON ONLY rdf.roost_bucket_tree USING btree (id);


--
-- Name: roost_bucket_cold_id_idx; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX roost_bucket_cold_id_idx ON rdf.roost_bucket_cold USING btree (id);


--
-- Name: roost_bucket_hot_id_idx; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX roost_bucket_hot_id_idx ON rdf.roost_bucket_hot USING btree (id);


--
-- Name: roost_inferred$lexical; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "roost_inferred$lexical" ON rdf.roost_inferred USING btree ("left"(lexical, 200)) WHERE (lexical IS NOT NULL);


--
-- Name: roost_inferred$object; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "roost_inferred$object" ON rdf.roost_inferred USING btree (object, predicate);


--
-- Name: roost_inferred$predicate; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "roost_inferred$predicate" ON rdf.roost_inferred USING btree (predicate);


--
-- Name: roost_inferred$subject; Type: INDEX; Schema: rdf; Owner: -
--

CREATE INDEX "roost_inferred$subject" ON rdf.roost_inferred USING btree (subject, predicate, object);


--
-- Name: map$id; Type: INDEX; Schema: sales; Owner: -
--

CREATE UNIQUE INDEX "map$id" ON sales.map USING btree (id) WITH (fillfactor='100');


--
-- Name: map$uri; Type: INDEX; Schema: sales; Owner: -
--

CREATE INDEX "map$uri" ON sales.map USING hash (uri);


--
-- Name: order_$id; Type: INDEX; Schema: sales; Owner: -
--

CREATE UNIQUE INDEX "order_$id" ON sales.order_ USING btree (id) WITH (fillfactor='100');


--
-- Name: order_$id_; Type: INDEX; Schema: sales; Owner: -
--

CREATE INDEX "order_$id_" ON sales.order_ USING btree (id_) WHERE (id_ IS NOT NULL);


--
-- Name: overflow$graph; Type: INDEX; Schema: sales; Owner: -
--

CREATE INDEX "overflow$graph" ON sales.overflow USING btree (graph) WHERE (graph IS NOT NULL);


--
-- Name: overflow$lexical; Type: INDEX; Schema: sales; Owner: -
--

CREATE INDEX "overflow$lexical" ON sales.overflow USING btree ("left"(lexical, 200)) WHERE (lexical IS NOT NULL);


--
-- Name: overflow$object; Type: INDEX; Schema: sales; Owner: -
--

CREATE INDEX "overflow$object" ON sales.overflow USING btree (object) WHERE (object IS NOT NULL);


--
-- Name: overflow$predicate; Type: INDEX; Schema: sales; Owner: -
--

CREATE INDEX "overflow$predicate" ON sales.overflow USING btree (predicate);


--
-- Name: overflow$subject; Type: INDEX; Schema: sales; Owner: -
--

CREATE INDEX "overflow$subject" ON sales.overflow USING btree (subject);


--
-- Name: product$id; Type: INDEX; Schema: sales; Owner: -
--

CREATE UNIQUE INDEX "product$id" ON sales.product USING btree (id) WITH (fillfactor='100');


--
-- Name: product$p_name; Type: INDEX; Schema: sales; Owner: -
--

CREATE INDEX "product$p_name" ON sales.product USING btree (p_name) WHERE (p_name IS NOT NULL);


--
-- Name: product$part_of; Type: INDEX; Schema: sales; Owner: -
--

CREATE INDEX "product$part_of" ON sales.product USING gin (part_of) WHERE (part_of IS NOT NULL);


--
-- Name: product$supplied_by; Type: INDEX; Schema: sales; Owner: -
--

CREATE INDEX "product$supplied_by" ON sales.product USING btree (supplied_by) WHERE (supplied_by IS NOT NULL);


--
-- Name: product$unit_price; Type: INDEX; Schema: sales; Owner: -
--

CREATE INDEX "product$unit_price" ON sales.product USING btree (unit_price) WHERE (unit_price IS NOT NULL);


--
-- Name: product_bitset$bitmaps_key_chunk_idx; Type: INDEX; Schema: sales; Owner: -
--

CREATE INDEX "product_bitset$bitmaps_key_chunk_idx" ON sales."product_bitset$bitmaps" USING btree (key, chunk);


--
-- Name: product_bitset$bitmaps_predicate_idx; Type: INDEX; Schema: sales; Owner: -
--

CREATE INDEX "product_bitset$bitmaps_predicate_idx" ON sales."product_bitset$bitmaps" USING btree (predicate);


--
-- Name: product_bitset$keys_id_idx; Type: INDEX; Schema: sales; Owner: -
--

CREATE INDEX "product_bitset$keys_id_idx" ON sales."product_bitset$keys" USING btree (id);


--
-- Name: product_facet$rows_price_idx; Type: INDEX; Schema: sales; Owner: -
--

CREATE INDEX "product_facet$rows_price_idx" ON sales."product_facet$rows" USING btree (price);


--
-- Name: product_facet$rows_product_idx; Type: INDEX; Schema: sales; Owner: -
--

CREATE INDEX "product_facet$rows_product_idx" ON sales."product_facet$rows" USING btree (product);


--
-- Name: product_facet$rows_supplier_idx; Type: INDEX; Schema: sales; Owner: -
--

CREATE INDEX "product_facet$rows_supplier_idx" ON sales."product_facet$rows" USING btree (supplier);


--
-- Name: roost_bucket_tree_id_idx; Type: INDEX; Schema: sales; Owner: -
--

CREATE INDEX roost_bucket_tree_id_idx ON ONLY sales.roost_bucket_tree USING btree (id);


--
-- Name: roost_bucket_cold_id_idx; Type: INDEX; Schema: sales; Owner: -
--

CREATE INDEX roost_bucket_cold_id_idx ON sales.roost_bucket_cold USING btree (id);


--
-- Name: roost_bucket_hot_id_idx; Type: INDEX; Schema: sales; Owner: -
--

CREATE INDEX roost_bucket_hot_id_idx ON sales.roost_bucket_hot USING btree (id);


--
-- Name: supplier$city; Type: INDEX; Schema: sales; Owner: -
--

CREATE INDEX "supplier$city" ON sales.supplier USING gin (city) WHERE (city IS NOT NULL);


--
-- Name: supplier$id; Type: INDEX; Schema: sales; Owner: -
--

CREATE UNIQUE INDEX "supplier$id" ON sales.supplier USING btree (id) WITH (fillfactor='100');


--
-- Name: supplier$s_name; Type: INDEX; Schema: sales; Owner: -
--

CREATE INDEX "supplier$s_name" ON sales.supplier USING btree (s_name) WHERE (s_name IS NOT NULL);


--
-- Name: roost_bucket_cold_id_idx; Type: INDEX ATTACH; Schema: rdf; Owner: -
--

ALTER INDEX rdf.roost_bucket_tree_id_idx ATTACH PARTITION rdf.roost_bucket_cold_id_idx;


--
-- Name: roost_bucket_hot_id_idx; Type: INDEX ATTACH; Schema: rdf; Owner: -
--

ALTER INDEX rdf.roost_bucket_tree_id_idx ATTACH PARTITION rdf.roost_bucket_hot_id_idx;


--
-- Name: roost_bucket_cold_id_idx; Type: INDEX ATTACH; Schema: sales; Owner: -
--

ALTER INDEX sales.roost_bucket_tree_id_idx ATTACH PARTITION sales.roost_bucket_cold_id_idx;


--
-- Name: roost_bucket_hot_id_idx; Type: INDEX ATTACH; Schema: sales; Owner: -
--

ALTER INDEX sales.roost_bucket_tree_id_idx ATTACH PARTITION sales.roost_bucket_hot_id_idx;


--
-- Name: novel roost_d049f992_1; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_d049f992_1 BEFORE UPDATE OF title_lang ON rdf.novel FOR EACH ROW WHEN (((old.title IS DISTINCT FROM new.title) AND (old.title_lang = new.title_lang) AND (current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text))) EXECUTE FUNCTION rdf.roost_keep_companion('title_lang');


--
-- Name: poetry_collection roost_d049f992_1; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_d049f992_1 BEFORE UPDATE OF title_lang ON rdf.poetry_collection FOR EACH ROW WHEN (((old.title IS DISTINCT FROM new.title) AND (old.title_lang = new.title_lang) AND (current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text))) EXECUTE FUNCTION rdf.roost_keep_companion('title_lang');


--
-- Name: novel roost_d049f992_2; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_d049f992_2 BEFORE UPDATE OF title ON rdf.novel FOR EACH ROW WHEN (((old.title IS DISTINCT FROM new.title) AND (old.title_lang = new.title_lang) AND (current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text))) EXECUTE FUNCTION rdf.roost_clear_companion('title_lang');


--
-- Name: poetry_collection roost_d049f992_2; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_d049f992_2 BEFORE UPDATE OF title ON rdf.poetry_collection FOR EACH ROW WHEN (((old.title IS DISTINCT FROM new.title) AND (old.title_lang = new.title_lang) AND (current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text))) EXECUTE FUNCTION rdf.roost_clear_companion('title_lang');


--
-- Name: author roost_guard; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_guard BEFORE INSERT OR UPDATE OF id ON rdf.author FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_refuse_write();


--
-- Name: book roost_guard; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_guard BEFORE INSERT OR DELETE OR UPDATE OF id, uri, type_set OR TRUNCATE ON rdf.book FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_refuse_write();


--
-- Name: novel roost_guard; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_guard BEFORE INSERT OR DELETE OR UPDATE OF id, uri, type_set OR TRUNCATE ON rdf.novel FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_refuse_write();


--
-- Name: novelist roost_guard; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_guard BEFORE INSERT OR DELETE OR UPDATE OF id, uri, type_set OR TRUNCATE ON rdf.novelist FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_refuse_write();


--
-- Name: novelist__poet roost_guard; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_guard BEFORE INSERT OR DELETE OR UPDATE OF id, uri, type_set OR TRUNCATE ON rdf.novelist__poet FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_refuse_write();


--
-- Name: person roost_guard; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_guard BEFORE INSERT OR DELETE OR UPDATE OF id, uri, type_set OR TRUNCATE ON rdf.person FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_refuse_write();


--
-- Name: poet roost_guard; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_guard BEFORE INSERT OR DELETE OR UPDATE OF id, uri, type_set OR TRUNCATE ON rdf.poet FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_refuse_write();


--
-- Name: poetry_collection roost_guard; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_guard BEFORE INSERT OR DELETE OR UPDATE OF id, uri, type_set OR TRUNCATE ON rdf.poetry_collection FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_refuse_write();


--
-- Name: thing roost_guard; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_guard BEFORE INSERT OR DELETE OR UPDATE OF id, uri, type_set OR TRUNCATE ON rdf.thing FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_refuse_write();


--
-- Name: author roost_guard_inference; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_guard_inference BEFORE DELETE OR UPDATE OR TRUNCATE ON rdf.author FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_refuse_stale_inference();


--
-- Name: person roost_guard_inference; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_guard_inference BEFORE UPDATE OF born, name ON rdf.person FOR EACH ROW WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_refuse_stale_inference();


--
-- Name: author roost_index_delete; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_index_delete AFTER DELETE ON rdf.author REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_keep_indexes();


--
-- Name: overflow roost_index_delete; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_index_delete AFTER DELETE ON rdf.overflow REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_keep_indexes();


--
-- Name: overflow roost_index_insert; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_index_insert AFTER INSERT ON rdf.overflow REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_keep_indexes();


--
-- Name: author roost_index_truncate; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_index_truncate AFTER TRUNCATE ON rdf.author FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_keep_indexes();


--
-- Name: overflow roost_index_truncate; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_index_truncate AFTER TRUNCATE ON rdf.overflow FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_keep_indexes();


--
-- Name: author roost_index_turn; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_index_turn BEFORE DELETE OR UPDATE OR TRUNCATE ON rdf.author FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_keep_indexes();


--
-- Name: book roost_index_turn; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_index_turn BEFORE UPDATE ON rdf.book FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_keep_indexes();


--
-- Name: novel roost_index_turn; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_index_turn BEFORE UPDATE ON rdf.novel FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_keep_indexes();


--
-- Name: novelist roost_index_turn; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_index_turn BEFORE UPDATE ON rdf.novelist FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_keep_indexes();


--
-- Name: novelist__poet roost_index_turn; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_index_turn BEFORE UPDATE ON rdf.novelist__poet FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_keep_indexes();


--
-- Name: overflow roost_index_turn; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_index_turn BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON rdf.overflow FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_keep_indexes();


--
-- Name: person roost_index_turn; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_index_turn BEFORE UPDATE ON rdf.person FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_keep_indexes();


--
-- Name: poet roost_index_turn; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_index_turn BEFORE UPDATE ON rdf.poet FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_keep_indexes();


--
-- Name: poetry_collection roost_index_turn; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_index_turn BEFORE UPDATE ON rdf.poetry_collection FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_keep_indexes();


--
-- Name: author roost_index_update; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_index_update AFTER UPDATE ON rdf.author REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_keep_indexes();


--
-- Name: book roost_index_update; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_index_update AFTER UPDATE ON rdf.book REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_keep_indexes();


--
-- Name: novel roost_index_update; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_index_update AFTER UPDATE ON rdf.novel REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_keep_indexes();


--
-- Name: novelist roost_index_update; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_index_update AFTER UPDATE ON rdf.novelist REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_keep_indexes();


--
-- Name: novelist__poet roost_index_update; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_index_update AFTER UPDATE ON rdf.novelist__poet REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_keep_indexes();


--
-- Name: overflow roost_index_update; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_index_update AFTER UPDATE ON rdf.overflow REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_keep_indexes();


--
-- Name: person roost_index_update; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_index_update AFTER UPDATE ON rdf.person REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_keep_indexes();


--
-- Name: poet roost_index_update; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_index_update AFTER UPDATE ON rdf.poet REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_keep_indexes();


--
-- Name: poetry_collection roost_index_update; Type: TRIGGER; Schema: rdf; Owner: -
--

CREATE TRIGGER roost_index_update AFTER UPDATE ON rdf.poetry_collection REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION rdf.roost_keep_indexes();


--
-- Name: order_ roost_guard; Type: TRIGGER; Schema: sales; Owner: -
--

CREATE TRIGGER roost_guard BEFORE INSERT OR DELETE OR UPDATE OF id, uri, type_set OR TRUNCATE ON sales.order_ FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION sales.roost_refuse_write();


--
-- Name: product roost_guard; Type: TRIGGER; Schema: sales; Owner: -
--

CREATE TRIGGER roost_guard BEFORE INSERT OR DELETE OR UPDATE OF id, uri, type_set OR TRUNCATE ON sales.product FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION sales.roost_refuse_write();


--
-- Name: supplier roost_guard; Type: TRIGGER; Schema: sales; Owner: -
--

CREATE TRIGGER roost_guard BEFORE INSERT OR DELETE OR UPDATE OF id, uri, type_set OR TRUNCATE ON sales.supplier FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION sales.roost_refuse_write();


--
-- Name: thing roost_guard; Type: TRIGGER; Schema: sales; Owner: -
--

CREATE TRIGGER roost_guard BEFORE INSERT OR DELETE OR UPDATE OF id, uri, type_set OR TRUNCATE ON sales.thing FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION sales.roost_refuse_write();


--
-- Name: overflow roost_index_delete; Type: TRIGGER; Schema: sales; Owner: -
--

CREATE TRIGGER roost_index_delete AFTER DELETE ON sales.overflow REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION sales.roost_keep_indexes();


--
-- Name: overflow roost_index_insert; Type: TRIGGER; Schema: sales; Owner: -
--

CREATE TRIGGER roost_index_insert AFTER INSERT ON sales.overflow REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION sales.roost_keep_indexes();


--
-- Name: overflow roost_index_truncate; Type: TRIGGER; Schema: sales; Owner: -
--

CREATE TRIGGER roost_index_truncate AFTER TRUNCATE ON sales.overflow FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION sales.roost_keep_indexes();


--
-- Name: order_ roost_index_turn; Type: TRIGGER; Schema: sales; Owner: -
--

CREATE TRIGGER roost_index_turn BEFORE UPDATE ON sales.order_ FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION sales.roost_keep_indexes();


--
-- Name: overflow roost_index_turn; Type: TRIGGER; Schema: sales; Owner: -
--

CREATE TRIGGER roost_index_turn BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON sales.overflow FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION sales.roost_keep_indexes();


--
-- Name: product roost_index_turn; Type: TRIGGER; Schema: sales; Owner: -
--

CREATE TRIGGER roost_index_turn BEFORE UPDATE ON sales.product FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION sales.roost_keep_indexes();


--
-- Name: supplier roost_index_turn; Type: TRIGGER; Schema: sales; Owner: -
--

CREATE TRIGGER roost_index_turn BEFORE UPDATE ON sales.supplier FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION sales.roost_keep_indexes();


--
-- Name: order_ roost_index_update; Type: TRIGGER; Schema: sales; Owner: -
--

CREATE TRIGGER roost_index_update AFTER UPDATE ON sales.order_ REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION sales.roost_keep_indexes();


--
-- Name: overflow roost_index_update; Type: TRIGGER; Schema: sales; Owner: -
--

CREATE TRIGGER roost_index_update AFTER UPDATE ON sales.overflow REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION sales.roost_keep_indexes();


--
-- Name: product roost_index_update; Type: TRIGGER; Schema: sales; Owner: -
--

CREATE TRIGGER roost_index_update AFTER UPDATE ON sales.product REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION sales.roost_keep_indexes();


--
-- Name: supplier roost_index_update; Type: TRIGGER; Schema: sales; Owner: -
--

CREATE TRIGGER roost_index_update AFTER UPDATE ON sales.supplier REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('roost.writer'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION sales.roost_keep_indexes();


--
-- Name: FUNCTION roost_keep_indexes(); Type: ACL; Schema: rdf; Owner: -
--

REVOKE ALL ON FUNCTION rdf.roost_keep_indexes() FROM PUBLIC;


--
-- Name: FUNCTION roost_keep_indexes(); Type: ACL; Schema: sales; Owner: -
--

REVOKE ALL ON FUNCTION sales.roost_keep_indexes() FROM PUBLIC;


--
-- PostgreSQL database dump complete
--


