-- Add the counts that writes keep, an index of blank nodes, and room for years of more than nine digits.
CREATE TABLE @schema@.roost_count (type_set integer, properties integer[] NOT NULL, n bigint NOT NULL);
COMMENT ON TABLE @schema@.roost_count IS
  'Roost catalog: how many rows have a type set and values in just these columns. Writers add rows, so take the sum';
COMMENT ON COLUMN @schema@.roost_count.type_set IS 'NULL where n counts the side table of the one property';
CREATE INDEX ON @schema@.roost_property (column_name);

CREATE INDEX "map$blank" ON @schema@.map (id) WHERE starts_with(uri, '_');

ALTER TYPE @schema@.roost_moment ALTER ATTRIBUTE year TYPE bigint;
