-- The extension, if the database has it in a version before $1, and whether this session owns it.
SELECT
  extversion,
  pg_has_role(extowner, 'USAGE') AS is_owner
FROM pg_catalog.pg_extension
WHERE extname = 'roost' AND string_to_array(extversion, '.')::integer[] < string_to_array($1, '.')::integer[];
