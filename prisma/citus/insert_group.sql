-- As prisma/functions/insert_group.sql. It usually runs on the tenant's worker, but Citus may keep any call on the
-- coordinator: one of several in a statement, or all those of a connection on which planning once failed.
CREATE OR REPLACE FUNCTION insert_group(
  tenant uuid, new_snapshots snapshots[], new_offers offers[], new_paces paces[], new_auctions auctions[],
  new_entries ledger_entries[], new_clicks clicks[], new_charges shopper_charges[]
) RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  shard bigint := get_shard_id_for_distribution_column('heads', tenant);
  is_here boolean := EXISTS (SELECT FROM pg_dist_placement JOIN pg_dist_local_group USING (groupid) WHERE shardid = shard);
BEGIN
  CALL insert_rows('snapshots', tenant, is_here, new_snapshots, 'ON CONFLICT DO NOTHING');
  CALL insert_rows('offers', tenant, is_here, new_offers, '');
  CALL insert_rows('paces', tenant, is_here, new_paces, '');
  CALL insert_rows('auctions', tenant, is_here, new_auctions, '');
  CALL insert_rows('ledger_entries', tenant, is_here, new_entries, '');
  CALL insert_rows('clicks', tenant, is_here, new_clicks, '');
  CALL insert_rows('shopper_charges', tenant, is_here, new_charges, '');
  RETURN true;
END
$$;
