-- REGEX and REPLACE. PostgreSQL runs the translated expression where that gives XPath's answer, and otherwise the
-- extension does, with PCRE2.

CREATE OR REPLACE FUNCTION @schema@.roost_require_extension_for(regex text, otherwise text) RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE AS $roost$
BEGIN
  IF NOT @schema@.roost_has_extension() THEN
    RAISE feature_not_supported USING
      MESSAGE = format('only the extension roost can run a regular expression with %s',
                       coalesce(substring(regex FROM '^!([^!]*)!'), otherwise)),
      HINT = 'Have the owner of the database run CREATE EXTENSION roost.';
  END IF;
END $roost$;

-- PostgreSQL's text holds no U+0000, so U+0001 stands in for it in a string that lacks U+0001.
CREATE OR REPLACE FUNCTION @schema@.roost_with_stand_in(string text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN replace(replace(regexp_replace(string, '\uFFFF(.)', chr(1) || '\1', 'g'), chr(1) || chr(65535), chr(65535)),
               chr(1) || '0', chr(1));

CREATE OR REPLACE FUNCTION @schema@.roost_regex_with_stand_in(regex text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN replace(replace(replace(replace(regex, '\U00000001-\U00000001', '\u0000'), '\U00000001-', '\U00000002-'),
                       '-\U00000000', '-\U00000001'), '\u0000', '\U00000000');

CREATE OR REPLACE FUNCTION @schema@.roost_match_unusual(string text, regex text) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
BEGIN
  IF NOT starts_with(regex, '!') AND strpos(string, chr(1)) = 0 THEN
    RETURN @schema@.roost_with_stand_in(string) COLLATE @schema@.roost_unicode
      ~ @schema@.roost_regex_with_stand_in(regex);
  END IF;
  PERFORM @schema@.roost_require_extension_for(regex, 'a string that has both U+0000 and U+0001');
  RETURN roost.sparql_match(string, regex);
END $roost$;

CREATE OR REPLACE FUNCTION @schema@.roost_match(string text, regex text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN starts_with(regex, '!') OR strpos(string, chr(65535)) > 0
  THEN @schema@.roost_match_unusual(string, regex) ELSE string COLLATE @schema@.roost_unicode ~ regex END;

CREATE OR REPLACE FUNCTION @schema@.roost_matches(string text, pattern text, flags text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN @schema@.roost_match(string, @schema@.roost_regex(pattern, flags));

-- The replacement as regexp_replace takes it, after "=". If it needs \{10} or a later group, which only the
-- extension knows, it comes after "!". A pattern that matches the empty string is an error.
CREATE OR REPLACE FUNCTION @schema@.roost_replacement(regex text, replacement text, flags text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  plain text := regexp_replace(regex, '^![^!]*!', '');
  groups integer := regexp_count(plain, '\((?!\?)');
  mark text := '=';
  result text := '';
  token text;
  digits text;
BEGIN
  -- For the empty string, one repetition is as good as many, and a group is empty if it takes part at all.
  IF '' ~ regexp_replace(regexp_replace(plain, '(?<=[{,])[1-9][0-9]*', '1', 'g'), '\\[0-9]+', '', 'g') THEN
    RETURN NULL;
  ELSIF flags ~ 'q' THEN
    RETURN mark || replace(replacement, '\', '\\');
  END IF;
  FOR token IN SELECT (regexp_matches(replacement, '\$[0-9]*|\\[\\$]?|[^\\$]+', 'g'))[1] LOOP
    IF token IN ('$', '\') THEN
      RETURN NULL;
    ELSIF NOT starts_with(token, '$') THEN
      result := result || CASE token WHEN '\$' THEN '$' ELSE token END;
      CONTINUE;
    END IF;
    digits := left(substr(token, 2), 9);
    WHILE digits::integer > greatest(groups, 9) LOOP
      digits := left(digits, -1);
    END LOOP;
    mark := CASE WHEN digits::integer > 9 THEN '!' ELSE mark END;
    result := result || CASE WHEN digits::integer = 0 THEN '\&' WHEN digits::integer > groups THEN ''
      WHEN digits::integer > 9 THEN '\{' || digits::integer || '}' ELSE '\' || digits::integer END
      || substr(token, length(digits) + 2);
  END LOOP;
  RETURN mark || result;
END $roost$;

CREATE OR REPLACE FUNCTION @schema@.roost_replace_unusual(string text, regex text, template text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
BEGIN
  IF NOT starts_with(regex, '!') AND starts_with(template, '=') AND strpos(string || template, chr(1)) = 0 THEN
    RETURN replace(replace(regexp_replace(
      @schema@.roost_with_stand_in(string) COLLATE @schema@.roost_unicode, @schema@.roost_regex_with_stand_in(regex),
      @schema@.roost_with_stand_in(substr(template, 2)), 'g'), chr(65535), repeat(chr(65535), 2)),
      chr(1), chr(65535) || '0');
  END IF;
  PERFORM @schema@.roost_require_extension_for(regex, CASE WHEN starts_with(template, '!')
    THEN '$10 or a later group in its replacement' ELSE 'a string that has both U+0000 and U+0001' END);
  RETURN roost.sparql_replace(string, regex, substr(template, 2));
END $roost$;

CREATE OR REPLACE FUNCTION @schema@.roost_replace_matches(string text, regex text, template text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN starts_with(regex, '!') OR starts_with(template, '!') OR strpos(string, chr(65535)) > 0
  THEN @schema@.roost_replace_unusual(string, regex, template)
  ELSE regexp_replace(string COLLATE @schema@.roost_unicode, regex, substr(template, 2), 'g') COLLATE "default" END;

CREATE OR REPLACE FUNCTION @schema@.roost_replace(string text, pattern text, replacement text, flags text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN @schema@.roost_replace_matches(string, @schema@.roost_translate_regex(pattern, flags, true),
  @schema@.roost_replacement(@schema@.roost_regex(pattern, flags), replacement, flags));
