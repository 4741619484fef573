-- Who owns the store in the schema named $1, and what this session may do about an upgrade.
SELECT
  pg_get_userbyid(c.relowner) AS owner_name,
  pg_get_userbyid(c.relowner) = current_user AS is_owner,
  pg_has_role(c.relowner, 'MEMBER') AS may_act_as_owner,
  current_setting('transaction_read_only')::boolean AS is_read_only
FROM pg_catalog.pg_class AS c
INNER JOIN pg_catalog.pg_namespace AS n ON n.oid = c.relnamespace
WHERE n.nspname = $1 AND c.relname = 'roost_store';
