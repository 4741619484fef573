-- The triggers that Roost has made in the schema named $1. Both they and their functions have names of Roost's.
SELECT
  c.relname,
  t.tgname
FROM pg_catalog.pg_trigger AS t
INNER JOIN pg_catalog.pg_class AS c ON c.oid = t.tgrelid
INNER JOIN pg_catalog.pg_namespace AS n ON n.oid = c.relnamespace
INNER JOIN pg_catalog.pg_proc AS p ON p.oid = t.tgfoid AND p.pronamespace = n.oid
WHERE n.nspname = $1 AND starts_with(t.tgname, 'roost_') AND starts_with(p.proname, 'roost_')
ORDER BY c.relname, t.tgname;
