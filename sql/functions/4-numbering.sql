-- Moves the sequence of ids past those in map. A first load numbers its resources itself, and logical
-- replication copies no sequence.
CREATE OR REPLACE FUNCTION @schema@.roost_catch_up_ids() RETURNS void
LANGUAGE sql SECURITY DEFINER SET search_path = pg_catalog, pg_temp
BEGIN ATOMIC
    SELECT setval('@schema@.roost_id', highest) FROM (SELECT max(id) FROM @schema@.map) used(highest)
    WHERE highest >= (SELECT last_value FROM @schema@.roost_id);
END;
