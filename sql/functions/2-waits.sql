-- How the triggers of plain SQL wait for locks. A trigger runs when its statement has locked a table and a row
-- already, so it cannot keep the order of Roost's own writers.

CREATE OR REPLACE FUNCTION @schema@.roost_try_lock(locking text, patience interval) RETURNS boolean
LANGUAGE plpgsql SET lock_timeout = 0 AS $$
BEGIN
  PERFORM set_config('lock_timeout', ceil(extract(epoch FROM patience) * 1000)::text, true);
  EXECUTE locking;
  RETURN true;
EXCEPTION WHEN lock_not_available THEN
  RETURN false;
END
$$;

-- Roost's writers lock a subject and then its rows. Should one of them be between the two, it is the one to
-- meet the deadlock, and it tries again: the first waits here are too short for PostgreSQL to look for one.
CREATE OR REPLACE FUNCTION @schema@.roost_lock_subject(subject bigint) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  locking text;
BEGIN
  PERFORM FROM @schema@.map WHERE id = subject FOR NO KEY UPDATE SKIP LOCKED;
  IF FOUND THEN
    RETURN;
  END IF;
  locking := 'SELECT FROM @schema@.map WHERE id = ' || subject || ' FOR NO KEY UPDATE';
  FOR attempt IN 1..3 LOOP
    EXIT WHEN current_setting('lock_timeout') <> '0'
      OR @schema@.roost_try_lock(locking, current_setting('deadlock_timeout')::interval * 0.7);
  END LOOP;
  EXECUTE locking;
END
$$;

-- Waits for a job that has the store to itself. Such a job asks for other locks in short spells, of which
-- PostgreSQL's one look for a deadlock may see none. Each new wait brings another look.
CREATE OR REPLACE FUNCTION @schema@.roost_join_writers() RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  locking constant text := 'LOCK TABLE @schema@.map IN ROW EXCLUSIVE MODE';
BEGIN
  IF current_setting('lock_timeout') <> '0' THEN
    EXECUTE locking;
    RETURN;
  END IF;
  LOOP
    EXIT WHEN @schema@.roost_try_lock(locking, current_setting('deadlock_timeout')::interval * (1.1 + random()));
  END LOOP;
END
$$;

-- Readers queue behind whoever waits for this lock, so it waits in short spells, as loader/write/mapping_change.h
-- does, and has to look for deadlocks itself.
CREATE OR REPLACE FUNCTION @schema@.roost_lock_for_altering(tables regclass[], purpose text) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  locking constant text := 'LOCK TABLE ONLY ' || array_to_string(tables, ', ONLY ') || ' IN ACCESS EXCLUSIVE MODE';
  deadline constant timestamptz :=
    clock_timestamp() + coalesce(nullif(current_setting('lock_timeout'), '0'), '1min')::interval;
  stuck_since timestamptz;
BEGIN
  WHILE NOT @schema@.roost_try_lock(locking, '100 ms') LOOP
    IF clock_timestamp() > deadline THEN
      RAISE lock_not_available USING
        MESSAGE = format('cannot %s, because another transaction goes on using the table', purpose),
        HINT = 'Try again, or use "roost update", which need not wait.';
    ELSIF NOT EXISTS (SELECT FROM pg_locks
                      WHERE relation = ANY (tables) AND granted AND pg_backend_pid() = ANY (pg_blocking_pids(pid))) THEN
      stuck_since := NULL;
      PERFORM pg_sleep(0.4);
    ELSIF stuck_since IS NULL THEN
      stuck_since := clock_timestamp();
    ELSIF clock_timestamp() > stuck_since + current_setting('deadlock_timeout')::interval * 1.5 THEN
      RAISE deadlock_detected USING
        MESSAGE = format('cannot %s, because a transaction that uses the table waits for this one', purpose),
        HINT = 'Try again.';
    END IF;
  END LOOP;
END
$$;
