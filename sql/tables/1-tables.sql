-- The tables that every store has, whatever its ontology.

CREATE TABLE @schema@.map (
  uri text NOT NULL,
  id bigint NOT NULL,
  ct regclass
);
COMMENT ON TABLE @schema@.map IS 'Every IRI and blank node (_:label), with its id and its class table';
COMMENT ON COLUMN @schema@.map.ct IS 'The table that holds its row; NULL if it is never a subject';

CREATE TABLE @schema@.overflow (
  subject bigint NOT NULL,
  predicate bigint NOT NULL,
  object bigint,
  graph bigint,
  cause smallint NOT NULL,
  lexical text,
  datatype text,
  lang text
);
COMMENT ON TABLE @schema@.overflow IS 'Triples that fit nowhere else; overflow_triples shows them readably';
COMMENT ON COLUMN @schema@.overflow.object IS 'NULL for a literal';
COMMENT ON COLUMN @schema@.overflow.graph IS 'NULL in the default graph';
COMMENT ON COLUMN @schema@.overflow.datatype IS 'NULL for a plain or language-tagged string';
