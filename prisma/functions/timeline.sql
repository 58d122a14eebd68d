-- Changes whenever the database may have lost commits: a promoted replica is another server process, and a restored
-- dump has other files. A head's numbers may then come round again, and so identify a state only together with this.
-- Select it together with the head: on Citus it is then that of the tenant's worker.
CREATE OR REPLACE FUNCTION timeline() RETURNS text LANGUAGE sql STABLE AS $$
  SELECT extract(epoch FROM pg_postmaster_start_time())::text || ' ' || pg_relation_filepath('heads')
$$;
