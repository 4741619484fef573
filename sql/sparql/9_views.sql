-- Queries saved as views.

-- The term's value as the input of the SQL type called `type`; NULL if that cannot hold it.
CREATE OR REPLACE FUNCTION @schema@.roost_fit(term text, type text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  v @schema@.roost_value := @schema@.roost_parse(term);
  lexical text := @schema@.roost_lexical(term);
BEGIN
  RETURN CASE
    WHEN v.kind BETWEEN 'integer' AND 'double' THEN CASE
      WHEN type = 'numeric' THEN v.number::text
      WHEN type = 'double precision' THEN @schema@.roost_promoted(v, 'double')::text
      WHEN v.number = trunc(v.number) AND v.number <@ @schema@.roost_integer_range(
        CASE type WHEN 'bigint' THEN 'long' WHEN 'integer' THEN 'int' END) THEN trunc(v.number)::text
    END
    WHEN v.kind = 'boolean' AND type = 'boolean' THEN lexical
    WHEN lexical !~ '^(?!0000)[0-9]{4}-' THEN NULL
    WHEN v.kind IN ('date', 'zoned date') AND type = 'date' THEN left(lexical, 10)
    WHEN v.kind = 'dateTime' AND type = 'timestamp with time zone' THEN
      regexp_replace(lexical, '(\.[0-9]{6})[0-9]+', '\1') || CASE @schema@.roost_tz(term) WHEN '' THEN 'Z' ELSE '' END
  END;
END $roost$;
