-- Has the workers follow the coordinator into a tenant. Citus passes on SET LOCAL, but not set_config. Outside BEGIN it
-- does so only from a procedure, and it sends the statement's whole text, so each is executed alone.
CREATE OR REPLACE PROCEDURE enter_workers() LANGUAGE plpgsql AS $$
DECLARE
  name text;
  unused text := set_config('citus.propagate_set_commands', 'local', true);
BEGIN
  FOREACH name IN ARRAY ARRAY['candor.tenant_id', 'candor.operator', 'synchronous_commit'] LOOP
    EXECUTE format('SET LOCAL %s = %L', name, current_setting(name));
  END LOOP;
  EXECUTE format('SET LOCAL search_path = %I', current_schema());
  SET LOCAL TimeZone = 'UTC';
  SET LOCAL DateStyle = 'ISO';
  SET LOCAL jit = off;
  -- Outside BEGIN, Citus sends a read with no transaction, and so with no settings, unless a lock was asked for before.
  IF NOT pg_is_in_recovery() THEN
    PERFORM FROM heads WHERE false FOR KEY SHARE;
  END IF;
END
$$;
