-- The catalog: a stored Mapping (see mapper/mapping.h), the ontology and the ledger of loads.
-- Columns are added only at the end, by upgrade steps: programs read these tables by position.
-- Arrays of integers refer to the `number` of classes or tables.

CREATE TABLE @schema@.roost_store (
  format_version integer NOT NULL,
  generation bigint NOT NULL DEFAULT 0,
  phase text NOT NULL DEFAULT 'empty' CHECK (phase IN ('empty', 'filling', 'indexing', 'ready')),
  multi text NOT NULL DEFAULT 'table' CHECK (multi IN ('table', 'array')),
  derived boolean NOT NULL DEFAULT false,
  settled boolean NOT NULL DEFAULT false,
  lazy boolean NOT NULL DEFAULT false,
  ontology_digest text NOT NULL DEFAULT '',
  type_id bigint NOT NULL DEFAULT 0,
  types_in_overflow boolean NOT NULL DEFAULT false,
  inference text NOT NULL DEFAULT 'off' CHECK (inference IN ('off', 'pending', 'on')),
  same_as_id bigint NOT NULL DEFAULT 0,
  has_twins boolean NOT NULL DEFAULT false
);
COMMENT ON TABLE @schema@.roost_store IS 'Roost catalog: one row for the whole store';
COMMENT ON COLUMN @schema@.roost_store.generation IS 'Grows with every change to the catalog';
INSERT INTO @schema@.roost_store (format_version) VALUES (1);

CREATE TABLE @schema@.roost_class (
  number integer PRIMARY KEY,
  iri text NOT NULL,
  id bigint NOT NULL,
  label text NOT NULL,
  name text NOT NULL,
  representative integer NOT NULL,
  parents integer[] NOT NULL,
  table_number integer
);
COMMENT ON TABLE @schema@.roost_class IS 'Roost catalog: classes';

CREATE TABLE @schema@.roost_property (
  number integer PRIMARY KEY,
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
COMMENT ON TABLE @schema@.roost_property IS 'Roost catalog: properties, and where their values are';

CREATE TABLE @schema@.roost_table (
  number integer PRIMARY KEY,
  name text NOT NULL,
  classes integer[] NOT NULL,
  parents integer[] NOT NULL,
  populated boolean NOT NULL
);
COMMENT ON TABLE @schema@.roost_table IS 'Roost catalog: class tables and combination tables';

CREATE TABLE @schema@.roost_type_set (
  number integer PRIMARY KEY,
  asserted integer[] NOT NULL,
  deduced integer[] NOT NULL,
  inferred integer[] NOT NULL,
  table_number integer NOT NULL
);
COMMENT ON TABLE @schema@.roost_type_set IS 'Roost catalog: the classes behind each value of thing.type_set';

CREATE TABLE @schema@.roost_prefix (
  name text NOT NULL,
  iri text NOT NULL
);
COMMENT ON TABLE @schema@.roost_prefix IS 'Roost catalog: prefixes that queries need not declare';

CREATE TABLE @schema@.roost_ontology (
  statement text NOT NULL
);
COMMENT ON TABLE @schema@.roost_ontology IS 'Roost catalog: the ontology, a line of N-Triples a row';

CREATE TABLE @schema@.roost_ledger (
  path text NOT NULL,
  settings text NOT NULL,
  stamp text NOT NULL,
  digest text NOT NULL,
  blank_scope text NOT NULL,
  scope_in_use boolean NOT NULL DEFAULT false,
  durable_statements bigint NOT NULL DEFAULT 0,
  finished_at timestamptz
);
COMMENT ON TABLE @schema@.roost_ledger IS 'Roost catalog: how far each input is durable';
COMMENT ON COLUMN @schema@.roost_ledger.stamp IS 'Size and modification time';
COMMENT ON COLUMN @schema@.roost_ledger.digest IS 'Of the content; taken only if it has blank nodes';
COMMENT ON COLUMN @schema@.roost_ledger.scope_in_use IS 'An unfinished load has labelled blank nodes with blank_scope';
