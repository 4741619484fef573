-- The summaries of linked sources, and what `roost tier` knows of reads.

CREATE TABLE @schema@.roost_source (
  id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  url text NOT NULL UNIQUE,
  etag text NOT NULL DEFAULT '',
  last_modified text NOT NULL DEFAULT '',
  triples bigint NOT NULL DEFAULT 0,
  read_at timestamptz NOT NULL DEFAULT now()
);
COMMENT ON TABLE @schema@.roost_source IS 'Roost catalog: the documents that linked queries may fetch';

CREATE TABLE @schema@.roost_bucket (
  id integer PRIMARY KEY,
  points integer NOT NULL,
  splits integer NOT NULL,
  low_s bigint NOT NULL,
  low_p bigint NOT NULL,
  low_o bigint NOT NULL,
  high_s bigint NOT NULL,
  high_p bigint NOT NULL,
  high_o bigint NOT NULL,
  sources integer [] NOT NULL
);
COMMENT ON TABLE @schema@.roost_bucket IS 'Roost catalog: the box around each bucket of hashed triples';

CREATE TABLE @schema@.roost_bucket_tree (
  id integer NOT NULL,
  hot boolean NOT NULL,
  tree bytea NOT NULL
) PARTITION BY LIST (hot);
COMMENT ON TABLE @schema@.roost_bucket_tree IS 'Roost catalog: the points of each bucket, as a packed k-d tree';
ALTER TABLE @schema@.roost_bucket_tree ALTER tree SET STORAGE EXTERNAL;
CREATE TABLE @schema@.roost_bucket_hot PARTITION OF @schema@.roost_bucket_tree FOR VALUES IN (true);
CREATE TABLE @schema@.roost_bucket_cold PARTITION OF @schema@.roost_bucket_tree FOR VALUES IN (false);
CREATE INDEX ON @schema@.roost_bucket_tree (id);

CREATE TABLE @schema@.roost_heat (
  kind text NOT NULL,
  name text NOT NULL,
  reads bigint NOT NULL,
  reads_before bigint NOT NULL DEFAULT 0,
  history double precision [] NOT NULL DEFAULT '{}',
  PRIMARY KEY (kind, name)
);
COMMENT ON TABLE @schema@.roost_heat IS 'Roost catalog: how much each bucket, table and index is read';
COMMENT ON COLUMN @schema@.roost_heat.reads_before IS 'The count when the last period ended';
COMMENT ON COLUMN @schema@.roost_heat.history IS 'Reads of a page in each past period, the latest first';
