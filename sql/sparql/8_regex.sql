-- XPath's regular expressions, checked and rewritten as PostgreSQL's. The planner does that once if the
-- pattern is a constant. A set of characters is a multirange of code points. 8_regex_use.sql runs them.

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

-- The first character of a stored text, and how many characters stand for it.
CREATE OR REPLACE FUNCTION @schema@.roost_first_character(string text, OUT characters int4multirange, OUT size integer)
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  code integer := CASE WHEN starts_with(string, chr(65535) || '0') THEN 0 ELSE ascii(string) END;
BEGIN
  characters := int4multirange(int4range(code, code + 1));
  size := CASE ascii(string) WHEN 65535 THEN 2 ELSE 1 END;
END $roost$;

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
    ELSE
      part := @schema@.roost_first_character(rest);
    END IF;
    item := part.characters;
    rest := substr(rest, part.size + 1);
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

-- PostgreSQL takes the longest match, or the shortest, and XPath the first that it finds from left to right. This
-- says what would make them differ, and is NULL if nothing can. An outline has `a` for a character, `b` for a back
-- reference, `*`, `~` and `=` for a greedy, a lazy and a fixed repetition, and brackets and bars as they are.
CREATE OR REPLACE FUNCTION @schema@.roost_regex_hindrance(outline text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  flat text := replace(regexp_replace(outline, '\(a(\|a)*\)', 'a', 'g'), 'a=', 'a');
  before text;
BEGIN
  WHILE flat IS DISTINCT FROM before LOOP
    before := flat;
    flat := regexp_replace(flat, '\(([^()|]*)\)(?![*~=])', '\1', 'g');
  END LOOP;
  -- With one choice, more repetitions give a longer match. Single characters that are all repeated greedily, or
  -- all lazily, give a match that no other can overtake.
  RETURN CASE
    WHEN flat ~ '^([abz()=]*|[abz()]*[ab)][*~][abz()]*|(a\*?|[z|])*|(a~?|z)*)$' THEN NULL
    WHEN flat ~ '~' THEN 'a lazy repetition beside a greedy one, a group or an alternative'
    WHEN flat ~ 'b' THEN 'a back reference beside repetitions or alternatives'
    ELSE 'a group with alternatives, or a repeated group beside another repetition'
  END;
END $roost$;

-- Alternatives of which only the first that matches can, whatever the length of the others.
CREATE OR REPLACE FUNCTION @schema@.roost_regex_in_order(branches text[]) RETURNS text
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN (SELECT string_agg(CASE WHEN place > 1 THEN
          '(?!' || regexp_replace(array_to_string(branches[:place - 1], '|'), '\((?!\?)', '(?:', 'g') || ')' ELSE '' END
          || branch, '|' ORDER BY place)
        FROM unnest(branches) WITH ORDINALITY AS b(branch, place));

-- In the result, each parenthesis that no question mark follows opens a group. If only the extension can run it as
-- XPath would, it starts with "!REASON!". For REGEX, all that counts is whether there is a match.
CREATE OR REPLACE FUNCTION @schema@.roost_translate_regex(pattern text, flags text, for_replacing boolean) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  options text := CASE WHEN flags ~ 'm' THEN '(?w' ELSE '(?s' END || CASE WHEN flags ~ 'i' THEN 'i)' ELSE ')' END;
  branches text[] := '{}';
  regex text := '';
  outline text := '';
  hindrance text;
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
    IF ascii(token) IN (1, 65535) THEN  -- as a set, for roost_regex_with_stand_in
      part := @schema@.roost_first_character(pattern);
      token := left(pattern, part.size);
      regex := regex || @schema@.roost_regex_brackets(part.characters);
      outline := outline || 'a';
    ELSIF flags ~ 'q' OR strpos('\[]().^$|?*+{}', token) = 0 THEN
      regex := regex || CASE WHEN token ~ '[a-zA-Z0-9]' THEN token
        ELSE @schema@.roost_regex_character(ascii(token)) END;
      outline := outline || 'a';
    ELSIF pattern ~ '^\\[1-9]' THEN
      token := substring(pattern FROM '^\\[0-9]{1,2}');
      token := CASE WHEN substr(token, 2)::integer <= groups THEN token ELSE left(token, 2) END;
      IF substr(token, 2)::integer > groups OR substr(token, 2)::integer = ANY (open_groups) THEN
        RETURN NULL;
      END IF;
      regex := regex || '(?:' || token || ')';
      outline := outline || 'b';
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
      outline := outline || 'a';
    ELSIF token = '(' THEN
      token := CASE WHEN starts_with(pattern, '(?:') THEN '(?:' ELSE '(' END;
      groups := groups + (token = '(')::integer;
      open_groups := CASE token WHEN '(' THEN groups ELSE 0 END || open_groups;
      regex := regex || token;
      outline := outline || '(';
    ELSIF token = ')' AND open_groups <> '{}' THEN
      open_groups := open_groups[2:];
      regex := regex || token;
      outline := outline || token;
    ELSIF token = '|' THEN
      branches := CASE WHEN open_groups = '{}' THEN branches || regex ELSE branches END;
      regex := CASE WHEN open_groups = '{}' THEN '' ELSE regex || token END;
      outline := outline || token;
    ELSIF token = '.' THEN
      regex := regex || CASE WHEN flags ~ 's' THEN token ELSE '[^\n\r]' END;
      outline := outline || 'a';
    ELSIF token IN ('^', '$') THEN
      regex := regex || '(?:' || token || ')';
      outline := outline || CASE WHEN open_groups = '{}' AND pattern !~ '^.[?*+{]' THEN '' ELSE 'z' END;
    ELSE
      token := substring(pattern FROM '^(?:[?*+]|\{[0-9]{1,20}(?:,[0-9]{0,20})?\})\??');
      counts := string_to_array(btrim(token, '?*+{},'), ',');
      IF token IS NULL OR NOT repeatable OR counts[1] > counts[2] THEN
        RETURN NULL;
      ELSIF 255 < ANY (counts) THEN
        hindrance := format('the repetition %s, above 255', token);
      END IF;
      IF token ~ '^\{[0-9]+\}' OR counts[1] = counts[2] THEN
        regex := regex || '{' || counts[1] || '}';
        outline := outline || '=';
      ELSE
        regex := regex || regexp_replace(token, '([{,])0+(?=[0-9])', '\1', 'g');
        outline := outline || CASE WHEN token ~ '.\?$' THEN '~' ELSE '*' END;
      END IF;
    END IF;
    repeatable := flags ~ 'q' OR strpos('(|?*+{', left(token, 1)) = 0;
    pattern := substr(pattern, length(token) + 1);
  END LOOP;
  IF open_groups <> '{}' THEN
    RETURN NULL;
  ELSIF outline ~ 'b' AND outline ~ '\||\)[*~=]' THEN
    hindrance := 'a back reference to a group that may take no part';
  ELSIF for_replacing THEN
    hindrance := coalesce(hindrance, @schema@.roost_regex_hindrance(outline),
      CASE WHEN cardinality(branches) >= 30 THEN 'a choice of more than 30 alternatives' END);
  END IF;
  RETURN coalesce('!' || hindrance || '!', '') || options || CASE WHEN for_replacing AND hindrance IS NULL
    THEN @schema@.roost_regex_in_order(branches || regex) ELSE array_to_string(branches || regex, '|') END;
END $roost$;

CREATE OR REPLACE FUNCTION @schema@.roost_regex(pattern text, flags text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN @schema@.roost_translate_regex(pattern, flags, false);

-- For a pattern that the query itself spells out.
CREATE OR REPLACE FUNCTION @schema@.roost_valid_pattern(pattern text, flags text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
BEGIN
  IF @schema@.roost_regex(pattern, flags) IS NULL THEN
    RAISE invalid_regular_expression USING MESSAGE = CASE WHEN flags !~ '^[smixq]*$'
      THEN format('"%s" are no flags of a regular expression: there are s, m, i, x and q', flags)
      ELSE format('"%s" is no regular expression in the syntax of XPath', pattern) END;
  END IF;
  RETURN pattern;
END $roost$;
