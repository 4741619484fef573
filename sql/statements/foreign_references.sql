-- The foreign keys to `map` and the class tables of the schema $1, a row for each pair of columns.
SELECT k.place = 1 AS is_first, n.nspname, theirs.relname, ours.relname, their_column.attname, our_column.attname
FROM pg_constraint c
JOIN pg_class ours ON ours.oid = c.confrelid
JOIN pg_class theirs ON theirs.oid = c.conrelid
JOIN pg_namespace n ON n.oid = theirs.relnamespace
CROSS JOIN unnest(c.conkey, c.confkey) WITH ORDINALITY k(their_number, our_number, place)
JOIN pg_attribute their_column ON (their_column.attrelid, their_column.attnum) = (theirs.oid, k.their_number)
JOIN pg_attribute our_column ON (our_column.attrelid, our_column.attnum) = (ours.oid, k.our_number)
WHERE c.conparentid = 0 AND ours.relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = $1)
    AND (ours.relname = 'map' OR ours.relname IN (SELECT name FROM @schema@.roost_table))
ORDER BY c.oid, k.place;
