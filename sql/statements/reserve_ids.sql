-- Takes $1 ids from the sequence, as runs from a first to a last.
SELECT min(id), max(id)
FROM (SELECT n, nextval('@schema@.roost_id') AS id FROM generate_series(1, $1::integer) n) taken
GROUP BY id - n
ORDER BY 1;
