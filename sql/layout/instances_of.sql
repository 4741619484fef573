-- Created after `thing`.
CREATE OR REPLACE FUNCTION @schema@.instances_of(class_name text) RETURNS TABLE (id bigint, uri text)
LANGUAGE sql STABLE PARALLEL SAFE
BEGIN ATOMIC
  WITH RECURSIVE below(number) AS (
    SELECT c.representative FROM @schema@.roost_class c WHERE class_name IN (c.name, c.iri)
    UNION
    SELECT c.number FROM @schema@.roost_class c JOIN below b ON b.number = ANY (c.parents || c.representative))
  SELECT t.id, t.uri FROM @schema@.thing t
  WHERE t.type_set IN (SELECT s.number FROM @schema@.roost_type_set s
                       WHERE (s.asserted || s.deduced || s.inferred || 0) && ARRAY(SELECT number FROM below));
END;
COMMENT ON FUNCTION @schema@.instances_of IS
  'Every instance of a class, given by table name or IRI, also past the cap on combination tables';
