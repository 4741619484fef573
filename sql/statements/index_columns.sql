-- The name and the type of each column of the index table $1, with the type spelled as Roost spells it.
SELECT attname, replace(format_type(atttypid, NULL), 'timestamp with time zone', 'timestamptz')
FROM pg_attribute
WHERE attrelid = to_regclass($1::text) AND attnum > 0 AND NOT attisdropped;
