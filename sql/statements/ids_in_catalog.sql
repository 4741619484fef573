-- The ids that the catalog holds: those of the vocabulary, and those that the rules of inference name.
SELECT id FROM @schema@.roost_class
UNION ALL SELECT id FROM @schema@.roost_property
UNION ALL SELECT unnest(ARRAY[type_id, same_as_id]) FROM @schema@.roost_store
UNION ALL SELECT unnest(subject_ids || object_ids || predicate) FROM @schema@.roost_rule;
