-- Created after `triples`.
CREATE OR REPLACE VIEW @schema@.roost_unrewritten_triples AS
WITH RECURSIVE stored AS NOT MATERIALIZED (
  SELECT
    subject,
    predicate,
    object,
    datatype,
    lang
  FROM @schema@.triples
  WHERE graph IS NULL
  UNION ALL
  SELECT
    subjects.uri AS subject,
    predicates.uri AS predicate,
    coalesce(targets.uri, roost_inferred.lexical) AS term,
    CASE
      WHEN roost_inferred.lang IS NOT NULL THEN 'http://www.w3.org/1999/02/22-rdf-syntax-ns#langString'
      WHEN targets.uri IS NULL THEN coalesce(roost_inferred.datatype, 'http://www.w3.org/2001/XMLSchema#string')
    END AS datatype,
    roost_inferred.lang
  FROM @schema@.roost_inferred
  INNER JOIN @schema@.map AS subjects ON subjects.id = roost_inferred.subject
  INNER JOIN @schema@.map AS predicates ON predicates.id = roost_inferred.predicate
  LEFT JOIN @schema@.map AS targets ON targets.id = roost_inferred.object
),

above AS (
  SELECT
    number AS type_set,
    unnest(asserted || deduced || inferred) AS class_number
  FROM @schema@.roost_type_set
  UNION
  SELECT
    above.type_set,
    unnest(roost_class.parents || roost_class.representative) AS class_number
  FROM above
  INNER JOIN @schema@.roost_class ON roost_class.number = above.class_number
),

implied AS (
  SELECT
    above.type_set,
    roost_class.iri
  FROM above
  INNER JOIN @schema@.roost_class ON roost_class.representative = above.class_number
  INNER JOIN @schema@.roost_type_set ON roost_type_set.number = above.type_set
  WHERE array_position(roost_type_set.asserted || 0, roost_class.number) IS NULL
)

SELECT
  subject,
  predicate,
  object,
  datatype,
  lang
FROM stored
WHERE datatype IS NOT NULL OR NOT predicate = any(array(
  SELECT iri FROM @schema@.roost_property WHERE read_as IS NOT NULL
))
UNION ALL
SELECT
  map.uri AS subject,
  'http://www.w3.org/1999/02/22-rdf-syntax-ns#type' AS predicate,
  implied.iri AS term,
  NULL AS datatype,
  NULL AS lang
FROM @schema@.thing
INNER JOIN @schema@.map ON map.id = thing.id
INNER JOIN implied ON implied.type_set = thing.type_set;
COMMENT ON VIEW @schema@.roost_unrewritten_triples IS
'entailed_triples without the links of properties that are read as others';
