-- Created after `triples`.
CREATE OR REPLACE VIEW @schema@.roost_unrewritten_triples AS
WITH stored AS NOT MATERIALIZED (
  SELECT t.subject, t.predicate, t.object, t.datatype, t.lang FROM @schema@.triples t WHERE t.graph IS NULL
  UNION ALL
  SELECT s.uri, p.uri, coalesce(o.uri, i.lexical),
    CASE WHEN i.lang IS NOT NULL THEN 'http://www.w3.org/1999/02/22-rdf-syntax-ns#langString'
      WHEN i.lexical IS NOT NULL THEN coalesce(i.datatype, 'http://www.w3.org/2001/XMLSchema#string') END,
    i.lang
  FROM @schema@.roost_inferred i JOIN @schema@.map s ON s.id = i.subject JOIN @schema@.map p ON p.id = i.predicate
    LEFT JOIN @schema@.map o ON o.id = i.object),
implied AS (
  WITH RECURSIVE above(type_set, class) AS (
    SELECT k.number, unnest(k.asserted || k.deduced || k.inferred) FROM @schema@.roost_type_set k
    UNION
    SELECT a.type_set, unnest(c.parents || c.representative) FROM above a JOIN @schema@.roost_class c ON c.number = a.class)
  SELECT a.type_set, c.iri
  FROM above a JOIN @schema@.roost_class c ON c.representative = a.class
    JOIN @schema@.roost_type_set k ON k.number = a.type_set
  WHERE c.number <> ALL (k.asserted || 0))
SELECT subject, predicate, object, datatype, lang FROM stored
WHERE datatype IS NOT NULL OR predicate <> ALL (ARRAY(SELECT iri FROM @schema@.roost_property WHERE read_as IS NOT NULL))
UNION ALL
SELECT m.uri, 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type', i.iri, NULL, NULL
FROM @schema@.thing t JOIN @schema@.map m ON m.id = t.id JOIN implied i ON i.type_set = t.type_set;
COMMENT ON VIEW @schema@.roost_unrewritten_triples IS
  'entailed_triples without the links of properties that are read as others';
