-- Statements that give the store's owner the relations in `ours` and Roost's functions, where they are another
-- role's and this one may act for that. The relations $1 and the functions $2 stay as they are.
SELECT format('ALTER %s OWNER TO %s;', objects.name, store.relowner::regrole)
FROM (
    SELECT 'TABLE ' || oid::regclass AS name, relowner AS owner
    FROM ours WHERE oid <> ALL ($1::oid[]) AND NOT EXISTS (  -- a column's sequence follows its table
        SELECT FROM pg_depend
        WHERE relkind = 'S' AND classid = 'pg_class'::regclass AND objid = ours.oid AND deptype IN ('a', 'i'))
    UNION ALL
    SELECT 'ROUTINE ' || oid::regprocedure, proowner
    FROM pg_proc WHERE pronamespace = '@schema@'::regnamespace AND oid <> ALL ($2::oid[]) AND (
        starts_with(proname, 'roost_') OR proname IN ('id_of', 'uri_of', 'instances_of')
        OR EXISTS (SELECT FROM @schema@.roost_index i WHERE starts_with(proname, i.name || '$')))
) objects, pg_class store
WHERE store.oid = '@schema@.roost_store'::regclass AND objects.owner <> store.relowner
    AND pg_has_role(objects.owner, 'USAGE');
