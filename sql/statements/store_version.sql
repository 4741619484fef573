-- The store's version. In format 1, roost_store lacks the last two columns, so those of `format_1` stand in.
SELECT
  stored.format_version,
  stored.last_step,
  stored.code_checksum
FROM (VALUES (0, '')) AS format_1 (last_step, code_checksum)
CROSS JOIN LATERAL (SELECT format_version, last_step, code_checksum FROM @schema@.roost_store) AS stored;
