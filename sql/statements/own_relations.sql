-- The tables, views and sequences in the store's schema that are Roost's, in any format.
SELECT oid, relname, relkind, relowner, relacl, relreplident, relhassubclass
FROM pg_catalog.pg_class
WHERE relnamespace = '@schema@'::regnamespace AND relkind IN ('r', 'p', 'v', 'S') AND (
    relname IN ('map', 'overflow', 'triples', 'overflow_triples')
    OR starts_with(relname, 'roost_')
    OR relname IN (
        SELECT name FROM @schema@.roost_table
        UNION ALL
        SELECT table_name FROM @schema@.roost_property WHERE storage = 'side table')
    OR relkind = 'v' AND (starts_with(relname, 'entailed_') OR relname IN (
        SELECT name FROM @schema@.roost_class
        UNION ALL
        SELECT name FROM @schema@.roost_view))
    OR EXISTS (SELECT FROM @schema@.roost_index i WHERE starts_with(relname, i.name || '$')));
