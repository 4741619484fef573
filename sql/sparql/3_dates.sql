-- xsd:date and xsd:dateTime, also for years that PostgreSQL's own types cannot hold.

-- `name` is that of the datatype in XML Schema.
CREATE OR REPLACE FUNCTION @schema@.roost_read_moment(lexical text, name text) RETURNS @schema@.roost_moment
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  m @schema@.roost_moment;
  rest text;
  cycles integer;  -- the calendar repeats every 400 years, which have 146,097 days
  day date;
BEGIN
  IF name NOT IN ('date', 'dateTime', 'dateTimeStamp') OR length(lexical) > 1000 OR lexical !~ (
       '^-?([1-9][0-9]{3,8}|0[0-9]{3})-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])'
       || CASE name WHEN 'date' THEN ''
            ELSE 'T(([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](\.[0-9]+)?|24:00:00(\.0+)?)' END
       || '(Z|[+-]((0[0-9]|1[0-3]):[0-5][0-9]|14:00))' || CASE name WHEN 'dateTimeStamp' THEN '$' ELSE '?$' END) THEN
    RETURN NULL;
  END IF;
  m.year := left(lexical, strpos(substr(lexical, 2), '-'));
  rest := substr(lexical, strpos(substr(lexical, 2), '-') + 2);
  cycles := floor(m.year / 400.0) - 5;
  day := make_date(m.year - 400 * cycles, left(rest, 2)::integer, 1) + (substr(rest, 4, 2)::integer - 1);
  IF extract(day FROM day) <> substr(rest, 4, 2)::integer THEN
    RETURN NULL;
  END IF;

  m.zone := ltrim(substr(rest, 6), 'T:.0123456789');
  m.zone_minutes := CASE WHEN m.zone IN ('', 'Z') THEN 0
    ELSE left(m.zone, 3)::integer * 60 + (left(m.zone, 1) || right(m.zone, 2))::integer END;
  IF name <> 'date' THEN
    day := day + substr(rest, 7, 2)::integer / 24;
    m.hour := substr(rest, 7, 2)::integer % 24;
    m.minute := substr(rest, 10, 2);
    m.second := trim_scale(substr(rest, 13, length(rest) - 12 - length(m.zone))::numeric);
  END IF;
  m.year := extract(year FROM day) + 400 * cycles;
  m.month := extract(month FROM day);
  m.day := extract(day FROM day);
  m.instant := (day - date '2000-01-01' + 146097::numeric * cycles) * 86400 - m.zone_minutes * 60
               + coalesce(m.hour * 3600 + m.minute * 60 + trunc(m.second, 6), 0);
  RETURN m;
END $roost$;

-- The name of a literal's datatype in XML Schema.
CREATE OR REPLACE FUNCTION @schema@.roost_xsd_name(term text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN starts_with(split_part(term, '"', -1), '^^<http://www.w3.org/2001/XMLSchema#')
  THEN left(substr(split_part(term, '"', -1), 37), -1) END;

CREATE OR REPLACE FUNCTION @schema@.roost_moment_of(term text) RETURNS @schema@.roost_moment
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN @schema@.roost_read_moment(@schema@.roost_lexical(term), @schema@.roost_xsd_name(term));

CREATE OR REPLACE FUNCTION @schema@.roost_date_field(field text, term text) RETURNS numeric
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  m @schema@.roost_moment := @schema@.roost_moment_of(term);
BEGIN
  RETURN CASE field WHEN 'YEAR' THEN m.year WHEN 'MONTH' THEN m.month WHEN 'DAY' THEN m.day
                    WHEN 'HOUR' THEN m.hour WHEN 'MINUTE' THEN m.minute ELSE m.second END;
END $roost$;

CREATE OR REPLACE FUNCTION @schema@.roost_tz(term text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (@schema@.roost_moment_of(term)).zone;

CREATE OR REPLACE FUNCTION @schema@.roost_timezone(term text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  m @schema@.roost_moment := @schema@.roost_moment_of(term);
  minutes integer := abs(m.zone_minutes);
BEGIN
  RETURN @schema@.roost_xsd_literal(CASE
    WHEN m.zone IS NULL OR m.zone = '' THEN NULL
    WHEN minutes = 0 THEN 'PT0S'
    ELSE concat(CASE WHEN m.zone_minutes < 0 THEN '-' END, 'PT', nullif(minutes / 60, 0) || 'H',
                nullif(minutes % 60, 0) || 'M')
  END, 'dayTimeDuration');
END $roost$;
