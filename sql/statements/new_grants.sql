-- Statements that grant, on the tables and views in `ours` but for $1, each right that a role has on all the
-- earlier tables of statements, and what the store's owner grants by default.
WITH earlier AS (
    SELECT relacl FROM ours
    WHERE oid = ANY ($1::oid[]) AND relkind = 'r' AND NOT starts_with(relname, 'roost_')
        AND NOT EXISTS (SELECT FROM @schema@.roost_index i WHERE starts_with(relname, i.name || '$'))
), store AS (
    SELECT relowner, relnamespace FROM pg_class WHERE oid = '@schema@.roost_store'::regclass
), rights AS (
    SELECT grantee, privilege_type
    FROM earlier, LATERAL (SELECT DISTINCT grantee, privilege_type FROM aclexplode(relacl)) held
    GROUP BY grantee, privilege_type HAVING count(*) = (SELECT count(*) FROM earlier)
    UNION
    SELECT grantee, privilege_type
    FROM pg_default_acl, store, aclexplode(defaclacl)
    WHERE defaclrole = relowner AND defaclnamespace IN (0, relnamespace) AND defaclobjtype = 'r'
)
SELECT format('GRANT %s ON %s TO %s;', string_agg(privilege_type, ', '), made.names,
    CASE grantee WHEN 0 THEN 'public' ELSE grantee::regrole::text END)
FROM rights, store, (
    SELECT string_agg(oid::regclass::text, ', ') AS names FROM ours WHERE relkind <> 'S' AND oid <> ALL ($1::oid[])
) made
WHERE grantee <> store.relowner AND made.names IS NOT NULL
GROUP BY grantee, made.names;
