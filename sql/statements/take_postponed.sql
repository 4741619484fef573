-- Strikes some subjects and predicates off the list of those that wait, and selects their values.
WITH taken AS (
    DELETE FROM @schema@.roost_postponed
    WHERE (subject, predicate) IN (SELECT subject, predicate FROM @schema@.roost_postponed LIMIT 10000)
    RETURNING subject, predicate
)
SELECT subject, predicate, o.object, o.lexical, o.datatype, o.lang
FROM taken JOIN @schema@.overflow o USING (subject, predicate)
WHERE o.graph IS NULL;
