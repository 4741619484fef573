-- Queries saved as views.

CREATE TABLE @schema@.roost_view (
  name text PRIMARY KEY,
  query text NOT NULL,
  asserted boolean NOT NULL,
  compiled text NOT NULL
);
COMMENT ON TABLE @schema@.roost_view IS 'Roost catalog: the SPARQL behind each view of "roost view"';
COMMENT ON COLUMN @schema@.roost_view.compiled IS 'The SQL when the view was last brought up to date';
