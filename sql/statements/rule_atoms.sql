-- The atoms of the stored rules, each head before its body.
SELECT
  place,
  predicate,
  of_literals,
  subject_variable,
  array_to_string(subject_ids, ' ') AS subject_ids,
  object_variable,
  array_to_string(object_ids, ' ') AS object_ids,
  lexical,
  datatype,
  lang
FROM @schema@.roost_rule
ORDER BY rule, place;
