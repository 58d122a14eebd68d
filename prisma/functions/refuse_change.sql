-- A trigger that has an argument is on a table of detail, from which archiving may delete, or on that of sessions.
CREATE OR REPLACE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'DELETE' AND TG_NARGS > 0 AND current_setting('candor.archiving', true) = 'on' THEN
    RETURN NULL;
  END IF;
  RAISE EXCEPTION '% is not allowed on %', TG_OP, TG_TABLE_NAME USING ERRCODE = 'restrict_violation';
END
$$;
