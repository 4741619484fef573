-- A t or an f for each: the role may read the packed copy; it may read the counts; the extension's functions are there.
SELECT concat(@schema@.roost_may_read_packed(), @schema@.roost_may_read_counts(), @schema@.roost_has_extension());
