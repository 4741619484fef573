-- Tells which catalog the snapshot sees. A generation that was rolled back is used again, but its version of the row
-- is not. Also whether ids that it reads from `map` can be kept: they are committed, and the role sees all.
SELECT
    concat_ws(' ', s.tableoid, s.xmin, s.ctid, s.generation, sees_map, current_setting('roost.indexes_behind', true),
        current_setting('roost.unsettled_' || to_regnamespace('@schema@')::oid, true)),
    sees_map AND pg_current_xact_id_if_assigned() IS NULL
FROM @schema@.roost_store AS s,
    (VALUES (has_table_privilege('@schema@.map', 'SELECT')
        AND NOT row_security_active('@schema@.map'))) AS v (sees_map);
