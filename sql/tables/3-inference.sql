-- What `roost infer` stores. Both tables are empty while inference is off.

CREATE TABLE @schema@.roost_inferred (
  subject bigint NOT NULL,
  predicate bigint NOT NULL,
  object bigint,
  lexical text,
  datatype text,
  lang text
);
COMMENT ON TABLE @schema@.roost_inferred IS 'Facts that rules have added; entailed_triples shows all readably';
COMMENT ON COLUMN @schema@.roost_inferred.predicate IS '0 for membership of the class whose id is the object';

CREATE TABLE @schema@.roost_rule (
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
COMMENT ON TABLE @schema@.roost_rule IS 'Roost catalog: the rules of inference, an atom a row; place 0 is the head';
