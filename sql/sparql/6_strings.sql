-- Functions on the text of strings. It is stored text: U+FFFF and the character after it stand for one.

CREATE OR REPLACE FUNCTION @schema@.roost_upper(string text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN upper(string COLLATE @schema@.roost_unicode);

CREATE OR REPLACE FUNCTION @schema@.roost_lower(string text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN lower(string COLLATE @schema@.roost_unicode);

CREATE OR REPLACE FUNCTION @schema@.roost_characters(string text) RETURNS text[]
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN ARRAY(SELECT found[1] FROM regexp_matches(string, '\uFFFF?.', 'g') AS found);

CREATE OR REPLACE FUNCTION @schema@.roost_length(string text) RETURNS bigint
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN length(replace(replace(string, chr(65535) || chr(65535), '.'), chr(65535), ''));

CREATE OR REPLACE FUNCTION @schema@.roost_substring(string text, start double precision, size double precision)
RETURNS text LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  first numeric := @schema@.roost_round(start);
  past numeric := first + @schema@.roost_round(size)::numeric;
BEGIN
  IF 'NaN' IN (first, past) OR greatest(first, 1) >= least(past, 2e9) THEN
    RETURN '';
  END IF;
  first := greatest(first, 1);
  past := least(past, 2e9);
  IF strpos(string, chr(65535)) = 0 THEN
    RETURN substr(string, first::integer, (past - first)::integer);
  END IF;
  RETURN array_to_string((@schema@.roost_characters(string))[first:past - 1], '');
END $roost$;

CREATE OR REPLACE FUNCTION @schema@.roost_substring(string text, start double precision) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN @schema@.roost_substring(string, CASE WHEN start < 1 THEN 1 ELSE start END, 'Infinity');

CREATE OR REPLACE FUNCTION @schema@.roost_ends_with(string text, part text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN right(string, length(part)) = part;

CREATE OR REPLACE FUNCTION @schema@.roost_before(string text, part text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE strpos(string, part) WHEN 0 THEN '' ELSE left(string, strpos(string, part) - 1) END;

CREATE OR REPLACE FUNCTION @schema@.roost_after(string text, part text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE strpos(string, part) WHEN 0 THEN '' ELSE substr(string, strpos(string, part) + length(part)) END;

CREATE OR REPLACE FUNCTION @schema@.roost_normalize_space(string text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN btrim(regexp_replace(string, '[ \t\r\n]+', ' ', 'g'), ' ');

CREATE OR REPLACE FUNCTION @schema@.roost_language_matches(tag text, range text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE range WHEN '*' THEN tag <> ''
  ELSE starts_with(lower(tag COLLATE "C") || '-', lower(range COLLATE "C") || '-') END;

CREATE OR REPLACE FUNCTION @schema@.roost_utf8(string text) RETURNS bytea
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN CASE WHEN strpos(string, chr(65535)) = 0 THEN convert_to(string, 'UTF8') ELSE (
  SELECT string_agg(CASE c WHEN chr(65535) || '0' THEN '\x00' ELSE convert_to(right(c, 1), 'UTF8') END,
    '' ORDER BY place)
  FROM unnest(@schema@.roost_characters(string)) WITH ORDINALITY AS characters(c, place)) END;

CREATE OR REPLACE FUNCTION @schema@.roost_encode_for_uri(string text) RETURNS text
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN (
  SELECT coalesce(string_agg(CASE WHEN run[1] ~ '^[A-Za-z0-9._~-]' THEN run[1]
    ELSE regexp_replace(upper(encode(@schema@.roost_utf8(run[1]), 'hex')), '..', '%\&', 'g') END,
    '' ORDER BY place), '')
  FROM regexp_matches(string, '[A-Za-z0-9._~-]+|\uFFFF?.', 'g') WITH ORDINALITY AS runs(run, place));

-- FIPS 180-4, section 6.1. PostgreSQL has it only in an extension. Words are 32 bits of a bigint.
CREATE OR REPLACE FUNCTION @schema@.roost_sha1(message bytea) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  mask CONSTANT bigint := 4294967295;
  padded CONSTANT bytea := message || '\x80'::bytea || decode(repeat('00', (119 - length(message) % 64) % 64), 'hex')
                           || int8send(8::bigint * length(message));
  h bigint[] := '{1732584193, 4023233417, 2562383102, 271733878, 3285377520}';
  w bigint[];
  a bigint; b bigint; c bigint; d bigint; e bigint; x bigint;
BEGIN
  FOR block IN 0 .. length(padded) - 1 BY 64 LOOP
    a := h[1]; b := h[2]; c := h[3]; d := h[4]; e := h[5];
    FOR t IN 0 .. 79 LOOP
      IF t < 16 THEN
        w[t] := ('x' || encode(substr(padded, block + 4 * t + 1, 4), 'hex'))::bit(32)::bigint;
      ELSE
        x := w[t - 3] # w[t - 8] # w[t - 14] # w[t - 16];
        w[t] := ((x << 1) | (x >> 31)) & mask;
      END IF;
      x := ((a << 5) | (a >> 27)) + e + w[t] + CASE t / 20
        WHEN 0 THEN ((b & c) | ((~b) & d)) + 1518500249
        WHEN 1 THEN (b # c # d) + 1859775393
        WHEN 2 THEN ((b & c) | (b & d) | (c & d)) + 2400959708
        ELSE (b # c # d) + 3395469782
      END;
      e := d; d := c; c := ((b << 30) | (b >> 2)) & mask; b := a; a := x & mask;
    END LOOP;
    h := ARRAY[(h[1] + a) & mask, (h[2] + b) & mask, (h[3] + c) & mask, (h[4] + d) & mask, (h[5] + e) & mask];
  END LOOP;
  RETURN (SELECT string_agg(lpad(to_hex(h[i]), 8, '0'), '' ORDER BY i) FROM generate_series(1, 5) AS i);
END $roost$;
