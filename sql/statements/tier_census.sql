-- Size, place and history of reads of each bucket, table and index. $1: the quoted schema; $2: periods kept.
-- A read of a bucket takes all of its pages. The count of a table falls when statistics are reset.
WITH item (kind, name, bytes, tablespace, reads, pages, s, p, o) AS (
  SELECT 'bucket', id::text, octet_length(tree), CASE WHEN hot THEN 'hot' ELSE 'cold' END, NULL::bigint, 1::bigint,
    low_s, low_p, low_o
  FROM @schema@.roost_bucket JOIN @schema@.roost_bucket_tree USING (id)
  UNION ALL
  SELECT CASE relkind WHEN 'r' THEN 'table' ELSE 'index' END, relname, bytes, spcname,
    pg_stat_get_blocks_fetched(c.oid) + pg_stat_get_blocks_fetched(reltoastrelid), bytes / 8192, 0, 0, 0
  FROM pg_class AS c
  CROSS JOIN pg_table_size(c.oid) AS bytes
  JOIN pg_tablespace AS t ON t.oid = coalesce(
    nullif(reltablespace, 0), (SELECT dattablespace FROM pg_database WHERE datname = current_database()))
  WHERE relnamespace = $1::regnamespace AND relkind IN ('r', 'i')
    AND relname NOT IN ('roost_bucket_hot', 'roost_bucket_cold')
    AND pg_has_role(relowner, 'USAGE') AND pg_relation_size(c.oid) > 0
)
SELECT kind, name, bytes, tablespace, total, s, p, o, array_to_string(
  (CASE WHEN total >= reads_before THEN total - reads_before ELSE total END::float8 / greatest(pages, 1)
    || history)[1:$2::integer], ' ')
FROM item LEFT JOIN @schema@.roost_heat AS heat USING (kind, name), coalesce(item.reads, heat.reads, 0) AS total
ORDER BY kind, name
