-- "relation NAME", "column TABLE NAME TYPE" and "parent TABLE NAME" for everything in the schema $1.
WITH r AS (
    SELECT c.oid, c.relname, c.relkind
    FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
    WHERE n.nspname = $1
)
SELECT 'relation ' || relname FROM r
UNION ALL
SELECT concat_ws(' ', 'column', relname, attname,
    replace(format_type(atttypid, NULL), 'timestamp with time zone', 'timestamptz'))
FROM r JOIN pg_attribute ON attrelid = r.oid
WHERE relkind = 'r' AND attnum > 0
UNION ALL
SELECT concat_ws(' ', 'parent', r.relname, p.relname)
FROM r JOIN pg_inherits ON inhrelid = r.oid JOIN r p ON p.oid = inhparent
