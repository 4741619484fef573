-- The number of each class table, and roughly how many rows it has of its own, however old its statistics are.
SELECT t.number, (CASE WHEN c.relpages > 0 AND c.reltuples > 0 THEN c.reltuples / c.relpages ELSE 30 END
    * (pg_relation_size(c.oid) / current_setting('block_size')::integer))::bigint
FROM @schema@.roost_table t
JOIN pg_class c ON c.oid = to_regclass(format('%s.%I', '@schema@', t.name))
WHERE t.populated;
