-- Users' foreign keys to, and columns in, the tables $2 of the schema $1. $3 lists Roost's own as TABLE.COLUMN.
WITH ours AS (SELECT format('%I.%I', $1::text, name)::regclass AS id, name FROM unnest($2::text[]) name)
SELECT string_agg(what, E'\n') FROM (
    SELECT format('foreign key %I of table %s refers to %s', conname, conrelid::regclass, id) AS what
    FROM pg_constraint JOIN ours ON id = confrelid
    UNION ALL
    SELECT format('column %I of table %s is not Roost''s', attname, id)
    FROM pg_attribute JOIN ours ON id = attrelid
    WHERE attnum > 0 AND NOT attisdropped AND name NOT IN ('map', 'overflow')
        AND name || '.' || attname <> ALL ($3::text[])
) attachments
