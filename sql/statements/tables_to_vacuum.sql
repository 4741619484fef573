-- Roost's tables in the schema $1 that have ever held a row, and those that others inherit from.
SELECT c.relname
FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
WHERE n.nspname = $1 AND c.relkind = 'r' AND (c.relhassubclass OR pg_relation_size(c.oid) > 0) AND (
    c.relname IN ('map', 'overflow') OR starts_with(c.relname, 'roost_')
    OR c.relname IN (SELECT name FROM @schema@.roost_table UNION ALL SELECT table_name FROM @schema@.roost_property)
    OR EXISTS (SELECT FROM @schema@.roost_index i WHERE starts_with(c.relname, i.name || '$')))
ORDER BY 1;
