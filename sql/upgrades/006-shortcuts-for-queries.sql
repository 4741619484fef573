-- Record what lets queries read less: packed tables, vacant columns, the classes of type sets, and statistics.
ALTER TABLE @schema@.roost_table
ADD COLUMN packed boolean NOT NULL DEFAULT false,
ADD COLUMN vacant integer[] NOT NULL DEFAULT '{}';
COMMENT ON COLUMN @schema@.roost_table.packed IS 'Its own rows are also in roost_packed';
COMMENT ON COLUMN @schema@.roost_table.vacant IS 'Properties whose column is known to be NULL in all of its own rows';

ALTER TABLE @schema@.roost_type_set
ADD COLUMN asserted_ids bigint[] NOT NULL DEFAULT '{}',
ADD COLUMN visible_ids bigint[] NOT NULL DEFAULT '{}';
COMMENT ON COLUMN @schema@.roost_type_set.asserted_ids IS 'The ids of the classes in `asserted`';
COMMENT ON COLUMN @schema@.roost_type_set.visible_ids IS 'The ids of all of its classes under the hierarchy';

UPDATE @schema@.roost_type_set s SET
    asserted_ids = ARRAY(SELECT id FROM @schema@.roost_class WHERE number = ANY (s.asserted) ORDER BY number),
    visible_ids = ARRAY(
        WITH RECURSIVE above(number) AS (
            SELECT representative FROM @schema@.roost_class WHERE number = ANY (s.asserted || s.deduced || s.inferred)
            UNION SELECT unnest(parents) FROM above JOIN @schema@.roost_class USING (number))
        SELECT id FROM @schema@.roost_class
        WHERE CASE representative WHEN 0 THEN number = ANY (s.asserted) ELSE representative IN (TABLE above) END
        ORDER BY number);

-- A link's object tells much about its predicate, which PostgreSQL would otherwise take to be independent.
CREATE STATISTICS @schema@."overflow$links" (mcv) ON predicate, object FROM @schema@.overflow;
-- It is built again with the predicate, once the code has been replaced.
DROP INDEX IF EXISTS @schema@."overflow$object";
