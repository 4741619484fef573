-- Take ids from a sequence, and make room for unique keys, so that writers can work side by side.
CREATE SEQUENCE @schema@.roost_id;
COMMENT ON SEQUENCE @schema@.roost_id IS 'Roost catalog: the next id for map';
-- GRANT ... ON ALL TABLES leaves sequences out, and has been all that a writer needs.
GRANT USAGE ON SEQUENCE @schema@.roost_id TO public;
SELECT setval('@schema@.roost_id', max(id)) FROM @schema@.map;

CREATE TABLE @schema@.roost_postponed (
    subject bigint NOT NULL,
    predicate bigint NOT NULL,
    PRIMARY KEY (subject, predicate)
);
COMMENT ON TABLE @schema@.roost_postponed IS
  'Roost catalog: values in overflow that wait for a busy table to be altered';

-- The keys take the place of these. They are built once the code has been replaced.
DROP INDEX IF EXISTS @schema@."map$uri", @schema@."overflow$subject";

DO $step$
DECLARE
    entry record;
    repeats bigint := 0;
    deleted bigint;
BEGIN
    FOR entry IN
        SELECT privilege_type, CASE grantee WHEN 0 THEN 'public' ELSE grantee::regrole::text END AS grantee
        FROM pg_class, aclexplode(relacl) WHERE oid = '@schema@.overflow'::regclass
    LOOP
        EXECUTE format('GRANT %s ON %s.roost_postponed TO %s', entry.privilege_type, '@schema@', entry.grantee);
    END LOOP;

    FOR entry IN
        SELECT i.indexrelid::regclass AS name
        FROM @schema@.roost_property p
        JOIN pg_index i ON i.indrelid = to_regclass(format('%s.%I', '@schema@', p.table_name))
        JOIN pg_class c ON c.oid = i.indexrelid
        WHERE p.storage = 'side table' AND i.indkey::text = '1' AND NOT i.indisunique
            AND c.reloptions = '{fillfactor=100}'
            AND (c.relname = p.table_name || '$id' OR octet_length(p.table_name) > 60)
    LOOP
        EXECUTE format('DROP INDEX %s', entry.name);
    END LOOP;

    -- A plain UPDATE could store a triple twice, which a key refuses.
    FOR entry IN
        SELECT table_name, concat_ws(', ', 'id, value::text', quote_ident(nullif(lang_column, '')),
            quote_ident(nullif(lexical_column, '')), quote_ident(nullif(datatype_column, ''))) AS statement
        FROM @schema@.roost_property WHERE storage = 'side table' AND populated
        UNION ALL
        SELECT 'overflow', 'subject, predicate, object, graph, lexical, datatype, lang'
    LOOP
        EXECUTE format(
            'DELETE FROM %1$s.%2$I WHERE ctid = ANY (ARRAY(SELECT unnest((array_agg(ctid))[2:]) '
            'FROM %1$s.%2$I GROUP BY %3$s HAVING count(*) > 1))', '@schema@', entry.table_name, entry.statement);
        GET DIAGNOSTICS deleted = ROW_COUNT;
        repeats := repeats + deleted;
    END LOOP;
    UPDATE @schema@.roost_index SET stale = true WHERE repeats > 0;
END
$step$;
