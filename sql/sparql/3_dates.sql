-- Dates, times and their parts, also for years that PostgreSQL's own types cannot hold.

CREATE OR REPLACE FUNCTION @schema@.roost_modulo(n numeric, divisor numeric) RETURNS numeric
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (n % divisor + divisor) % divisor;

-- From the start of 2000 to that of a month, counted from the year 0. The calendar repeats every 4,800 months.
CREATE OR REPLACE FUNCTION @schema@.roost_days_to(months numeric) RETURNS numeric
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  rest integer := @schema@.roost_modulo(months, 4800);
BEGIN
  RETURN (div(months - rest, 4800) - 5) * 146097 + (make_date(2000 + rest / 12, rest % 12 + 1, 1) - date '2000-01-01');
END $roost$;

-- The fields of a time that is given in seconds since 2000.
CREATE OR REPLACE FUNCTION @schema@.roost_fields_at(seconds numeric) RETURNS @schema@.roost_moment
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  in_day numeric := @schema@.roost_modulo(seconds, 86400);
  days numeric := div(seconds - in_day, 86400);
  in_cycle integer := @schema@.roost_modulo(days, 146097);
  day date := date '2000-01-01' + in_cycle;
  year numeric := extract(year FROM day) + 400 * div(days - in_cycle, 146097);
  m @schema@.roost_moment;
BEGIN
  IF abs(year) < 1e15 THEN
    m := ROW(year, extract(month FROM day), extract(day FROM day), div(in_day, 3600), div(in_day % 3600, 60),
             trim_scale(in_day % 60), NULL, NULL, NULL);
  END IF;
  RETURN m;
END $roost$;

-- `name` is that of the datatype in XML Schema.
CREATE OR REPLACE FUNCTION @schema@.roost_read_moment(lexical text, name text) RETURNS @schema@.roost_moment
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  m @schema@.roost_moment;
  rest text;
  zone text;
  first_day numeric;
BEGIN
  IF name NOT IN ('date', 'dateTime', 'dateTimeStamp') OR length(lexical) > 1000 OR lexical !~ (
       '^-?([1-9][0-9]{3,14}|0[0-9]{3})-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])'
       || CASE name WHEN 'date' THEN ''
            ELSE 'T(([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](\.[0-9]+)?|24:00:00(\.0+)?)' END
       || '(Z|[+-]((0[0-9]|1[0-3]):[0-5][0-9]|14:00))' || CASE name WHEN 'dateTimeStamp' THEN '$' ELSE '?$' END) THEN
    RETURN NULL;
  END IF;
  m.year := left(lexical, strpos(substr(lexical, 2), '-'));
  rest := substr(lexical, strpos(substr(lexical, 2), '-') + 2);
  m.month := left(rest, 2);
  m.day := substr(rest, 4, 2);
  first_day := @schema@.roost_days_to(m.year * 12 + m.month - 1);
  IF m.day > 28 AND first_day + m.day > @schema@.roost_days_to(m.year * 12 + m.month) THEN
    RETURN NULL;
  END IF;

  zone := ltrim(substr(rest, 6), 'T:.0123456789');
  m.instant := (first_day + m.day - 1) * 86400;
  IF substr(rest, 6, 3) = 'T24' THEN
    first_day := m.instant + 86400;
    m := @schema@.roost_fields_at(first_day);
    m.instant := first_day;
  ELSIF name <> 'date' THEN
    m.hour := substr(rest, 7, 2);
    m.minute := substr(rest, 10, 2);
    m.second := trim_scale(substr(rest, 13, length(rest) - 12 - length(zone))::numeric);
    m.instant := m.instant + m.hour * 3600 + m.minute * 60 + trunc(m.second, 6);
  END IF;
  m.zone := zone;
  m.zone_minutes := CASE WHEN zone IN ('', 'Z') THEN 0
    ELSE left(zone, 3)::integer * 60 + (left(zone, 1) || right(zone, 2))::integer END;
  m.instant := m.instant - m.zone_minutes * 60;
  RETURN m;
END $roost$;

-- The same for any type of date or time. One that lacks fields stands for its first instant, in 1972 if need be.
CREATE OR REPLACE FUNCTION @schema@.roost_read_any_moment(lexical text, name text) RETURNS @schema@.roost_moment
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  zone text;
  body text;
  m @schema@.roost_moment;
BEGIN
  IF name NOT IN ('time', 'gYear', 'gYearMonth', 'gMonth', 'gMonthDay', 'gDay') THEN
    RETURN @schema@.roost_read_moment(lexical, name);
  END IF;
  zone := coalesce(substring(lexical FROM '(?:Z|[+-][0-9]{2}:[0-9]{2})$'), '');
  body := left(lexical, length(lexical) - length(zone));
  IF name = 'time' THEN
    m := @schema@.roost_read_moment(
      '1972-12-' || CASE WHEN starts_with(body, '24') THEN '30T' ELSE '31T' END || lexical, 'dateTime');
  ELSIF body !~ ':' THEN
    m := @schema@.roost_read_moment(CASE
      WHEN name = 'gYear' THEN body || '-01-01'
      WHEN name = 'gYearMonth' THEN body || '-01'
      WHEN name = 'gMonth' AND starts_with(body, '--') THEN '1972' || substr(body, 2) || '-01'
      WHEN name = 'gMonthDay' AND starts_with(body, '--') THEN '1972' || substr(body, 2)
      WHEN name = 'gDay' AND starts_with(body, '---') THEN '1972-12' || substr(body, 3)
    END || zone, 'date');
  END IF;
  m.year := CASE WHEN name ~ 'Year' THEN m.year END;
  m.month := CASE WHEN name ~ 'Month' THEN m.month END;
  m.day := CASE WHEN name ~ 'Day' THEN m.day END;
  RETURN m;
END $roost$;

-- The canonical form in the datatype called `name`; NULL if that needs a field which is missing.
CREATE OR REPLACE FUNCTION @schema@.roost_spell_moment(m @schema@.roost_moment, zone text, name text) RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE AS $roost$
DECLARE
  year text := to_char(m.year, 'FM999999999990000');
  month text := to_char(m.month, 'FM00');
  day text := to_char(m.day, 'FM00');
  clock text := to_char(m.hour, 'FM00') || ':' || to_char(m.minute, 'FM00')
    || CASE WHEN m.second < 10 THEN ':0' ELSE ':' END || m.second;
BEGIN
  RETURN CASE name
    WHEN 'time' THEN clock
    WHEN 'date' THEN year || '-' || month || '-' || day
    WHEN 'gYear' THEN year
    WHEN 'gYearMonth' THEN year || '-' || month
    WHEN 'gMonth' THEN '--' || month
    WHEN 'gMonthDay' THEN '--' || month || '-' || day
    WHEN 'gDay' THEN '---' || day
    ELSE year || '-' || month || '-' || day || 'T' || clock
  END || zone;
END $roost$;

-- The name of a literal's datatype in XML Schema.
CREATE OR REPLACE FUNCTION @schema@.roost_xsd_name(term text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN starts_with(split_part(term, '"', -1), '^^<http://www.w3.org/2001/XMLSchema#')
  THEN left(substr(split_part(term, '"', -1), 37), -1) END;

CREATE OR REPLACE FUNCTION @schema@.roost_moment_of(term text) RETURNS @schema@.roost_moment
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN @schema@.roost_read_any_moment(@schema@.roost_lexical(term), @schema@.roost_xsd_name(term));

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
