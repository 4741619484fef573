-- Durations, and comparison, arithmetic and casts on them and on dates and times, as in SEP-0002.

-- Both are NULL if it is no valid duration.
CREATE OR REPLACE FUNCTION @schema@.roost_read_duration(term text, OUT months numeric, OUT seconds numeric)
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  name text := @schema@.roost_xsd_name(term);
  lexical text := @schema@.roost_lexical(term);
  sign integer := CASE WHEN starts_with(lexical, '-') THEN -1 ELSE 1 END;
  parts numeric[];
BEGIN
  IF name IS NULL OR name NOT IN ('duration', 'dayTimeDuration', 'yearMonthDuration') OR length(lexical) > 200
     OR right(lexical, 1) IN ('P', 'T') THEN
    RETURN;
  END IF;
  parts := regexp_match(lexical, '^-?P(?:([0-9]+)Y)?(?:([0-9]+)M)?(?:([0-9]+)D)?'
                                 '(?:T(?:([0-9]+)H)?(?:([0-9]+)M)?(?:([0-9]+(?:\.[0-9]+)?)S)?)?$');
  IF parts IS NULL OR name = 'dayTimeDuration' AND num_nonnulls(parts[1], parts[2]) > 0
     OR name = 'yearMonthDuration' AND num_nonnulls(VARIADIC parts[3:]) > 0 THEN
    RETURN;
  END IF;
  parts := array_replace(parts, NULL, 0);
  months := sign * (parts[1] * 12 + parts[2]);
  seconds := sign * (parts[3] * 86400 + parts[4] * 3600 + parts[5] * 60 + parts[6]);
END $roost$;

-- The canonical form. No duration has months and seconds of different signs.
CREATE OR REPLACE FUNCTION @schema@.roost_spell_duration(months numeric, seconds numeric, name text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  s numeric := abs(seconds);
BEGIN
  RETURN CASE
    WHEN months * seconds < 0 THEN NULL
    WHEN months = 0 AND seconds = 0 THEN CASE name WHEN 'yearMonthDuration' THEN 'P0M' ELSE 'PT0S' END
    ELSE concat(CASE WHEN least(months, seconds) < 0 THEN '-' END, 'P', nullif(div(abs(months), 12), 0) || 'Y',
      nullif(abs(months) % 12, 0) || 'M', nullif(div(s, 86400), 0) || 'D', CASE WHEN s % 86400 > 0 THEN 'T' END,
      nullif(div(s % 86400, 3600), 0) || 'H', nullif(div(s % 3600, 60), 0) || 'M', nullif(trim_scale(s % 60), 0) || 'S')
  END;
END $roost$;

CREATE OR REPLACE FUNCTION @schema@.roost_duration_field(field text, term text) RETURNS numeric
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN (SELECT CASE field WHEN 'years' THEN div(months, 12) WHEN 'months' THEN months % 12
                 WHEN 'days' THEN div(seconds, 86400) WHEN 'hours' THEN div(seconds % 86400, 3600)
                 WHEN 'minutes' THEN div(seconds % 3600, 60) ELSE trim_scale(seconds % 60) END
        FROM @schema@.roost_read_duration(term));

CREATE OR REPLACE FUNCTION @schema@.roost_timezone(term text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  m @schema@.roost_moment := @schema@.roost_moment_of(term);
BEGIN
  RETURN CASE WHEN m.zone <> '' THEN @schema@.roost_xsd_literal(
    @schema@.roost_spell_duration(0, m.zone_minutes * 60, 'dayTimeDuration'), 'dayTimeDuration') END;
END $roost$;

-- A number that sorts times, parts of dates and durations, with the mean length of a month; NULL for other terms.
CREATE OR REPLACE FUNCTION @schema@.roost_temporal_order(term text) RETURNS numeric
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  d record;
BEGIN
  IF @schema@.roost_xsd_name(term) IS NULL THEN
    RETURN NULL;
  END IF;
  d := @schema@.roost_read_duration(term);
  RETURN coalesce(d.months * 2629746 + d.seconds, (@schema@.roost_moment_of(term)).instant);
END $roost$;

-- -1, 0 or 1 for two of one type, where all durations are one; otherwise NULL. Durations are in an order only if
-- they are from each of four months on, which XML Schema names.
CREATE OR REPLACE FUNCTION @schema@.roost_compare_temporal(a text, b text) RETURNS integer
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  x record := @schema@.roost_read_duration(a);
  y record := @schema@.roost_read_duration(b);
BEGIN
  IF x.months IS NULL OR y.months IS NULL THEN
    RETURN CASE WHEN @schema@.roost_xsd_name(a) = @schema@.roost_xsd_name(b)
      THEN sign((@schema@.roost_moment_of(a)).instant - (@schema@.roost_moment_of(b)).instant) END;
  ELSIF x.months = y.months THEN
    RETURN sign(x.seconds - y.seconds);
  END IF;
  RETURN (
    SELECT nullif(min(step), 0) FROM unnest('{20360,20365,22838,22842}'::integer[]) start, sign(x.seconds - y.seconds
      + 86400 * (@schema@.roost_days_to(start + x.months) - @schema@.roost_days_to(start + y.months))) step
    HAVING min(step) = max(step));
END $roost$;

-- Seconds since 2000 on the moment's own clock, with all decimal places.
CREATE OR REPLACE FUNCTION @schema@.roost_local_seconds(m @schema@.roost_moment) RETURNS numeric
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN m.instant + m.zone_minutes * 60 + coalesce(m.second - trunc(m.second, 6), 0);

-- The datatype of what arithmetic makes of a term; NULL if it is no date, time or dateTime.
CREATE OR REPLACE FUNCTION @schema@.roost_clock_type(term text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN substring(@schema@.roost_xsd_name(term) FROM '^(dateTime|date|time)(?:Stamp)?$');

CREATE OR REPLACE FUNCTION @schema@.roost_temporal_sum(a text, operator text, b text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  sign integer := CASE operator WHEN '+' THEN 1 ELSE -1 END;
  name text := @schema@.roost_clock_type(a);
  x record := @schema@.roost_read_duration(a);
  y record := @schema@.roost_read_duration(b);
  m @schema@.roost_moment := @schema@.roost_moment_of(a);
  other @schema@.roost_moment := @schema@.roost_moment_of(b);
  month numeric := m.year * 12 + m.month - 1;
  seconds numeric := @schema@.roost_local_seconds(m);
BEGIN
  IF x.months IS NOT NULL AND y.months IS NOT NULL THEN
    name := CASE @schema@.roost_xsd_name(a) WHEN @schema@.roost_xsd_name(b) THEN @schema@.roost_xsd_name(a)
            ELSE 'duration' END;
    RETURN @schema@.roost_xsd_literal(
      @schema@.roost_spell_duration(x.months + sign * y.months, x.seconds + sign * y.seconds, name), name);
  ELSIF x.months IS NOT NULL AND sign = 1 THEN
    RETURN @schema@.roost_temporal_sum(b, '+', a);
  ELSIF name = @schema@.roost_clock_type(b) AND sign = -1 THEN
    RETURN @schema@.roost_xsd_literal(@schema@.roost_spell_duration(0, seconds - @schema@.roost_local_seconds(other)
      - 60 * (m.zone_minutes - other.zone_minutes), 'dayTimeDuration'), 'dayTimeDuration');
  ELSIF y.months <> 0 THEN  -- the day stays within the month
    seconds := seconds + 86400 * (1 - m.day - @schema@.roost_days_to(month) + least(
      @schema@.roost_days_to(month + sign * y.months) + m.day - 1,
      @schema@.roost_days_to(month + sign * y.months + 1) - 1));
  END IF;
  RETURN @schema@.roost_xsd_literal(
    @schema@.roost_spell_moment(@schema@.roost_fields_at(seconds + sign * y.seconds), m.zone, name), name);
END $roost$;

-- `offset_term` is a duration, or the empty string for no time zone.
CREATE OR REPLACE FUNCTION @schema@.roost_adjust(term text, offset_term text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  name text := @schema@.roost_clock_type(term);
  m @schema@.roost_moment := @schema@.roost_moment_of(term);
  d record := @schema@.roost_read_duration(offset_term);
  seconds numeric := @schema@.roost_local_seconds(m);
  zone text := '';
BEGIN
  IF offset_term <> '""' THEN
    IF (d.months = 0 AND d.seconds % 60 = 0 AND abs(d.seconds) <= 14 * 3600) IS NOT TRUE THEN
      RETURN NULL;
    END IF;
    zone := CASE WHEN d.seconds = 0 THEN 'Z' ELSE CASE WHEN d.seconds < 0 THEN '-' ELSE '+' END
      || to_char(div(abs(d.seconds), 3600), 'FM00') || ':' || to_char(abs(d.seconds) % 3600 / 60, 'FM00') END;
    seconds := seconds + CASE m.zone WHEN '' THEN 0 ELSE d.seconds - m.zone_minutes * 60 END;
  END IF;
  RETURN @schema@.roost_xsd_literal(@schema@.roost_spell_moment(@schema@.roost_fields_at(seconds), zone, name), name);
END $roost$;

-- The lexical form after a cast to a time, a part of a date, or a duration.
CREATE OR REPLACE FUNCTION @schema@.roost_cast_temporal(term text, target text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $roost$
DECLARE
  d record := @schema@.roost_read_duration(term);
  m @schema@.roost_moment := @schema@.roost_moment_of(term);
BEGIN
  IF target ~ 'uration$' THEN
    RETURN @schema@.roost_spell_duration(d.months * (target <> 'dayTimeDuration')::integer,
                                         d.seconds * (target <> 'yearMonthDuration')::integer, target);
  END IF;
  RETURN @schema@.roost_spell_moment(m, m.zone, target);
END $roost$;
