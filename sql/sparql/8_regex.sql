-- XPath's regular expressions, checked and rewritten as PostgreSQL's. The planner does that once if the
-- pattern is a constant. A set of characters is a multirange of code points.

CREATE OR REPLACE FUNCTION @schema@.roost_code_points(bounds text) RETURNS int4multirange
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN (SELECT range_agg(int4range(points[i], points[i + 1]))
        FROM CAST(regexp_split_to_array(bounds, '\s+') AS integer[]) AS points,
             generate_series(1, cardinality(points), 2) AS i);

CREATE OR REPLACE FUNCTION @schema@.roost_all_but(characters int4multirange) RETURNS int4multirange
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN int4multirange '{[0,1114112)}' - characters;

-- \p{name}. One letter stands for all categories that start with it.
CREATE OR REPLACE FUNCTION @schema@.roost_unicode_set(name text) RETURNS int4multirange
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN (SELECT range_agg(@schema@.roost_code_points(@schema@.roost_unicode_bounds(name || rest)))
        FROM unnest('{"",c,d,e,f,i,k,l,m,n,o,p,s,t,u}'::text[]) AS rest
        WHERE rest = '' OR length(name) = 1);

-- What the escape at the start of `pattern` matches, and its length.
CREATE OR REPLACE FUNCTION @schema@.roost_regex_escape(pattern text, OUT characters int4multirange, OUT size integer)
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  name_start CONSTANT text := '58 59 65 91 95 96 97 123 192 215 216 247 248 768 880 894 895 8192 8204 8206
    8304 8592 11264 12272 12289 55296 63744 64976 65008 65534 65536 983040';
  letter text := substr(pattern, 2, 1);
  name text := substring(pattern FROM '^\\[pP]\{([a-zA-Z0-9-]+)\}');
  single integer := ascii(translate(letter, 'nrt', E'\n\r\t'));
BEGIN
  size := coalesce(length(name) + 4, 2);
  IF letter <> '' AND strpos('nrt\|.?*+(){}-[]^$', letter) > 0 THEN
    characters := int4multirange(int4range(single, single + 1));
    RETURN;
  END IF;
  characters := CASE lower(letter COLLATE "C")
    WHEN 'p' THEN @schema@.roost_unicode_set(name)
    WHEN 'd' THEN @schema@.roost_unicode_set('Nd')
    WHEN 's' THEN @schema@.roost_code_points('9 11 13 14 32 33')
    WHEN 'i' THEN @schema@.roost_code_points(name_start)
    WHEN 'c' THEN @schema@.roost_code_points(name_start || ' 45 47 48 58 183 184 768 880 8255 8257')
    WHEN 'w' THEN (SELECT range_agg(@schema@.roost_unicode_set(major)) FROM unnest('{L,M,N,S}'::text[]) AS major)
  END;
  IF letter <> lower(letter COLLATE "C") THEN
    characters := @schema@.roost_all_but(characters);
  END IF;
END $roost$;

-- The same for [...]. `characters` is NULL if it is not valid.
CREATE OR REPLACE FUNCTION @schema@.roost_regex_class(pattern text, OUT characters int4multirange, OUT size integer)
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  negated boolean := starts_with(pattern, '[^');
  rest text := substr(pattern, CASE WHEN negated THEN 3 ELSE 2 END);
  members int4multirange := '{}';
  item int4multirange;
  range_start integer;
  part record;
BEGIN
  WHILE NOT starts_with(rest, ']') AND NOT starts_with(rest, '-[') LOOP
    IF rest = '' OR starts_with(rest, '[') THEN
      RETURN;
    ELSIF starts_with(rest, '\') THEN
      part := @schema@.roost_regex_escape(rest);
      item := part.characters;
      rest := substr(rest, part.size + 1);
    ELSE
      item := int4multirange(int4range(ascii(rest), ascii(rest) + 1));
      rest := substr(rest, 2);
    END IF;
    IF range_start IS NOT NULL THEN
      item := CASE WHEN upper(item) = lower(item) + 1 AND range_start < upper(item)
                   THEN int4multirange(int4range(range_start, upper(item))) END;
      range_start := NULL;
    ELSIF rest ~ '^-[^][]' AND upper(item) = lower(item) + 1 THEN
      range_start := lower(item);
      rest := substr(rest, 2);
    END IF;
    members := members + item;
  END LOOP;
  members := nullif(members, '{}');
  IF negated THEN
    members := @schema@.roost_all_but(members);
  END IF;
  IF starts_with(rest, '-[') THEN
    part := @schema@.roost_regex_class(substr(rest, 2));
    members := members - part.characters;
    rest := substr(rest, part.size + 2);
  END IF;
  characters := CASE WHEN starts_with(rest, ']') THEN members END;
  size := length(pattern) - length(rest) + 1;
END $roost$;

CREATE OR REPLACE FUNCTION @schema@.roost_regex_character(code_point integer) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '\U' || lpad(to_hex(code_point), 8, '0');

-- A set that reaches the last code point is written as a negation, which is what ignoring case needs.
CREATE OR REPLACE FUNCTION @schema@.roost_regex_brackets(characters int4multirange) RETURNS text
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN coalesce((
  SELECT CASE WHEN characters @> 1114111 THEN '[^' ELSE '[' END || string_agg(
    @schema@.roost_regex_character(lower(run)) || '-' || @schema@.roost_regex_character(upper(run) - 1), '') || ']'
  FROM unnest(CASE WHEN characters @> 1114111 THEN @schema@.roost_all_but(characters) ELSE characters END) AS run
), CASE WHEN isempty(characters) THEN '[^\U00000000-\U0010ffff]' ELSE '.' END);

-- In the result, each parenthesis that no question mark follows opens a group.
CREATE OR REPLACE FUNCTION @schema@.roost_regex(pattern text, flags text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  regex text := CASE WHEN flags ~ 'm' THEN '(?w' ELSE '(?s' END || CASE WHEN flags ~ 'i' THEN 'i)' ELSE ')' END;
  token text;
  part record;
  counts numeric[];
  open_groups integer[] := '{}';  -- 0 for one that does not capture
  groups integer := 0;
  repeatable boolean := false;
BEGIN
  IF flags !~ '^[smixq]*$' THEN
    RETURN NULL;
  ELSIF flags ~ 'x' AND flags !~ 'q' THEN
    pattern := regexp_replace(pattern, '(\[(?:\\.|[^]\\])*\])|(\\)[ \t\r\n]*(.)|[ \t\r\n]', '\1\2\3', 'g');
  END IF;
  WHILE pattern <> '' LOOP
    token := left(pattern, 1);
    IF flags ~ 'q' OR strpos('\[]().^$|?*+{}', token) = 0 THEN
      regex := regex || CASE WHEN token ~ '[a-zA-Z0-9]' THEN token
        ELSE @schema@.roost_regex_character(ascii(token)) END;
    ELSIF pattern ~ '^\\[1-9]' THEN
      token := substring(pattern FROM '^\\[0-9]{1,2}');
      token := CASE WHEN substr(token, 2)::integer <= groups THEN token ELSE left(token, 2) END;
      IF substr(token, 2)::integer > groups OR substr(token, 2)::integer = ANY (open_groups) THEN
        RETURN NULL;
      END IF;
      regex := regex || '(?:' || token || ')';
    ELSIF token IN ('\', '[') THEN
      IF token = '[' THEN
        part := @schema@.roost_regex_class(pattern);
      ELSE
        part := @schema@.roost_regex_escape(pattern);
      END IF;
      IF part.characters IS NULL THEN
        RETURN NULL;
      END IF;
      token := left(pattern, part.size);
      regex := regex || @schema@.roost_regex_brackets(part.characters);
    ELSIF token = '(' THEN
      token := CASE WHEN starts_with(pattern, '(?:') THEN '(?:' ELSE '(' END;
      groups := groups + (token = '(')::integer;
      open_groups := CASE token WHEN '(' THEN groups ELSE 0 END || open_groups;
      regex := regex || token;
    ELSIF token = ')' AND open_groups <> '{}' THEN
      open_groups := open_groups[2:];
      regex := regex || token;
    ELSIF token IN ('.', '^', '$', '|') THEN
      regex := regex || CASE WHEN token = '.' AND flags !~ 's' THEN '[^\n\r]'
                             WHEN token IN ('^', '$') THEN '(?:' || token || ')' ELSE token END;
    ELSE
      token := substring(pattern FROM '^(?:[?*+]|\{[0-9]{1,20}(?:,[0-9]{0,20})?\})\??');
      counts := string_to_array(btrim(token, '?*+{},'), ',');
      IF token IS NULL OR NOT repeatable OR counts[1] > counts[2] THEN
        RETURN NULL;
      ELSIF 255 < ANY (counts) THEN
        RAISE 'the repetition % in a regular expression is not supported: PostgreSQL counts up to 255', token
          USING ERRCODE = 'feature_not_supported';
      END IF;
      regex := regex || token;
    END IF;
    repeatable := strpos('(|?*+{', left(token, 1)) = 0;
    pattern := substr(pattern, length(token) + 1);
  END LOOP;
  RETURN CASE WHEN open_groups = '{}' THEN regex END;
END $roost$;

CREATE OR REPLACE FUNCTION @schema@.roost_matches(string text, pattern text, flags text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN string COLLATE @schema@.roost_unicode ~ @schema@.roost_regex(pattern, flags);

-- The replacement as regexp_replace takes it. A pattern that matches the empty string is an error.
CREATE OR REPLACE FUNCTION @schema@.roost_replacement(regex text, replacement text, flags text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  groups integer := regexp_count(regex, '\((?!\?)');
  result text := '';
  token text;
  number integer;
BEGIN
  IF '' ~ regex THEN
    RETURN NULL;
  ELSIF flags ~ 'q' THEN
    RETURN replace(replacement, '\', '\\');
  END IF;
  FOR token IN SELECT (regexp_matches(replacement, '\$[0-9]{0,2}|\\[\\$]?|[^\\$]+', 'g'))[1] LOOP
    IF token IN ('$', '\') THEN
      RETURN NULL;
    ELSIF NOT starts_with(token, '$') THEN
      result := result || CASE token WHEN '\$' THEN '$' ELSE token END;
      CONTINUE;
    ELSIF substr(token, 2)::integer BETWEEN 10 AND groups THEN
      RAISE '% in a replacement is not supported: PostgreSQL refers to the first nine groups only', token
        USING ERRCODE = 'feature_not_supported';
    END IF;
    number := CASE WHEN substr(token, 2)::integer < 10 THEN substr(token, 2) ELSE substr(token, 2, 1) END;
    result := result || CASE WHEN number = 0 THEN '\&' WHEN number <= groups THEN '\' || number ELSE '' END
                     || CASE WHEN substr(token, 2)::integer < 10 THEN '' ELSE right(token, 1) END;
  END LOOP;
  RETURN result;
END $roost$;

CREATE OR REPLACE FUNCTION @schema@.roost_replace(string text, pattern text, replacement text, flags text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN regexp_replace(string COLLATE @schema@.roost_unicode, @schema@.roost_regex(pattern, flags),
                      @schema@.roost_replacement(@schema@.roost_regex(pattern, flags), replacement, flags), 'g');
