CREATE OR REPLACE FUNCTION @schema@.id_of(uri text) RETURNS bigint
LANGUAGE sql STABLE STRICT PARALLEL SAFE
RETURN (SELECT m.id FROM @schema@.map m WHERE m.uri = id_of.uri);
COMMENT ON FUNCTION @schema@.id_of IS 'The id of an IRI, by index';

CREATE OR REPLACE FUNCTION @schema@.uri_of(id bigint) RETURNS text
LANGUAGE sql STABLE STRICT PARALLEL SAFE
RETURN (SELECT m.uri FROM @schema@.map m WHERE m.id = uri_of.id);
COMMENT ON FUNCTION @schema@.uri_of IS 'The IRI behind an id, by index';

-- The index keys of an array of long texts.
CREATE OR REPLACE FUNCTION @schema@.roost_prefixes(texts text[]) RETURNS text[]
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN ARRAY(SELECT left(t, 200) FROM unnest(texts) t);

-- Stands for a text of any length in a unique key. Stored keys hold it, so it must never change.
CREATE OR REPLACE FUNCTION @schema@.roost_digest(value text) RETURNS bytea
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN substr(sha256(decode(replace(value, E'\\', E'\\\\'), 'escape')), 1, 16);
