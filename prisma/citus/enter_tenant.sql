-- As prisma/functions/enter_tenant.sql, but it also enters the workers, and keeps shards from moving.
--
-- A row lock does not move with its shard, and Citus waits only for transactions that have written. So one that may lock
-- the head holds its tenant's shards from the start. A move locks them in the order of their ids, and those of
-- `tenants` come first. An edit holds every tenant's, since its INSERT ... SELECT would take them all later, in an order
-- that could deadlock with the move.
CREATE OR REPLACE FUNCTION enter_tenant(tenant uuid) RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  share_lock CONSTANT int := 5;
  purpose text := coalesce(current_setting('candor.purpose', true), '');
  unused text := set_config('candor.tenant_id', coalesce(tenant::text, ''), true);
BEGIN
  unused := set_config('candor.operator', CASE WHEN tenant IS NULL THEN 'on' ELSE 'off' END, true);
  IF current_setting('synchronous_commit') = 'off' THEN
    unused := set_config('synchronous_commit', 'on', true);
  END IF;
  IF NOT row_security_active('heads'::regclass) THEN
    RAISE '% bypasses row-level security, which a distributed database does not allow.', current_user
      USING ERRCODE = 'insufficient_privilege';
  END IF;
  IF NOT citus_is_coordinator() THEN
    RETURN true;
  END IF;

  IF purpose = 'serve' THEN
    PERFORM lock_shard_metadata(share_lock, ARRAY[get_shard_id_for_distribution_column('tenants', tenant)]);
  ELSIF purpose <> 'read' AND tenant IS NOT NULL THEN
    PERFORM lock_shard_metadata(share_lock, array_agg(shardid ORDER BY shardid))
    FROM pg_dist_shard WHERE logicalrelid = 'tenants'::regclass;
  END IF;
  CALL enter_workers();
  RETURN true;
END
$$;
