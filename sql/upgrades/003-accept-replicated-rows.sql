-- Let class tables take the rows of a logical subscription, which are checked before they have a tableoid.
DO $step$
DECLARE
    entry record;
BEGIN
    FOR entry IN
        SELECT c.conrelid::regclass AS class_table, c.conname
        FROM @schema@.roost_table t
        JOIN pg_constraint c ON c.conrelid = to_regclass(format('%s.%I', '@schema@', t.name))
        WHERE c.contype = 'c' AND c.connoinherit AND c.conkey = '{-6}'  -- tableoid
        ORDER BY t.number
    LOOP
        EXECUTE format(
            'ALTER TABLE %1$s DROP CONSTRAINT %2$I, '
            'ADD CONSTRAINT %2$I CHECK (tableoid IN (%1$L::regclass, 0)) NO INHERIT',
            entry.class_table, entry.conname);
    END LOOP;
END
$step$;
