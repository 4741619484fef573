-- Whether the store's functions were written for a schema of another name. Every format has this one.
SELECT strpos(prosrc, ' @schema@.roost_parse(') = 0
FROM pg_catalog.pg_proc
WHERE oid = to_regprocedure('@schema@.roost_fit(text, text)');
