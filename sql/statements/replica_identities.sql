-- Statements that give the tables in `ours` a replica identity where they lack one. Unless $1 is NULL, a unique
-- index also takes the place of the whole row, in tables that $1 does not list.
SELECT format('ALTER TABLE %s REPLICA IDENTITY %s;', oid::regclass,
    coalesce('USING INDEX ' || quote_ident(best.name), 'FULL'))
FROM ours LEFT JOIN LATERAL (
    SELECT c.relname AS name
    FROM pg_index i JOIN pg_class c ON c.oid = i.indexrelid
    WHERE ours.oid <> ALL ($1::oid[]) AND i.indrelid = ours.oid AND i.indisunique AND i.indimmediate AND i.indisvalid
        AND i.indexprs IS NULL AND i.indpred IS NULL AND NOT EXISTS (
            SELECT FROM pg_attribute WHERE attrelid = i.indrelid AND attnum = ANY (i.indkey) AND NOT attnotnull)
    ORDER BY i.indnatts, c.relname LIMIT 1) best ON true
WHERE relkind = 'r' AND pg_has_role(relowner, 'USAGE') AND CASE relreplident
    WHEN 'f' THEN best.name IS NOT NULL
    WHEN 'n' THEN true
    ELSE NOT EXISTS (
        SELECT FROM pg_index
        WHERE indrelid = ours.oid AND CASE relreplident WHEN 'd' THEN indisprimary ELSE indisreplident END)
END;
