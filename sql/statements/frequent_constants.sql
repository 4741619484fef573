-- Each value that over 1,000 rows of a table hold, and ten times as many as the average, with its URI if it is an id.
-- Predicates and graphs count however rare they are, since they are few and differ widely.
WITH common AS MATERIALIZED (
    SELECT c.relname, s.attname, v.value
    FROM pg_class c,
        LATERAL (SELECT * FROM pg_stats
            WHERE schemaname = (SELECT nspname FROM pg_namespace WHERE oid = c.relnamespace)
                AND tablename = c.relname AND NOT inherited AND most_common_vals IS NOT NULL OFFSET 0) s,
        unnest(s.most_common_vals::text::text[], s.most_common_freqs) v(value, share)
    WHERE c.relnamespace = '@schema@'::regnamespace AND c.relkind = 'r' AND c.reltuples > 1000
        AND (s.attname <> 'type_set' OR c.relname = 'roost_packed')
        AND (c.relname IN ('overflow', 'roost_inferred') AND s.attname IN ('predicate', 'graph')
            OR v.share * c.reltuples > 1000 AND v.share > 10 * (1 - s.null_frac)
                / CASE WHEN s.n_distinct < 0 THEN -s.n_distinct * c.reltuples ELSE greatest(s.n_distinct, 1) END)
)
SELECT DISTINCT value, CASE WHEN
        attname = 'id'
        OR relname IN ('overflow', 'roost_inferred') AND attname IN ('subject', 'predicate', 'object', 'graph')
        OR EXISTS (SELECT FROM @schema@.roost_property p
            WHERE p.type = 'resource' AND (p.column_name = attname OR p.table_name = relname AND attname = 'value'))
    THEN (SELECT uri FROM @schema@.map WHERE id = substring(value FROM '^\d{1,18}$')::bigint) END
FROM common;
