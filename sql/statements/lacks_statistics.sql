-- Whether the store has subjects, and `thing` no statistics on its family; and whether this session can gather them.
SELECT
    CASE WHEN relhassubclass AND has_table_privilege(c.oid, 'SELECT') AND NOT EXISTS (
        SELECT FROM pg_stats WHERE schemaname = nspname AND tablename = relname AND attname = 'id' AND inherited)
    THEN (SELECT phase = 'ready' FROM @schema@.roost_store) AND EXISTS (SELECT FROM @schema@.map WHERE ct IS NOT NULL)
    END,
    pg_has_role(relowner, 'USAGE') AND NOT current_setting('transaction_read_only')::boolean
FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
WHERE c.oid = to_regclass('@schema@.thing');
