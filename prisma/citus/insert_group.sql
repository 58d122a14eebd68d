-- Runs on the tenant's worker, and names its shards. Through Citus these inserts would become a COPY, which skips
-- row-level security there, and waits for the move of any shard. enter_tenant keeps this tenant's from moving.
CREATE OR REPLACE FUNCTION insert_group(
  tenant uuid, new_snapshots snapshots[], new_offers offers[], new_paces paces[], new_auctions auctions[],
  new_entries ledger_entries[], new_clicks clicks[]
) RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  CALL insert_into_shard('snapshots', tenant, new_snapshots, 'ON CONFLICT DO NOTHING');
  CALL insert_into_shard('offers', tenant, new_offers, '');
  CALL insert_into_shard('paces', tenant, new_paces, '');
  CALL insert_into_shard('auctions', tenant, new_auctions, '');
  CALL insert_into_shard('ledger_entries', tenant, new_entries, '');
  CALL insert_into_shard('clicks', tenant, new_clicks, '');
  RETURN true;
END
$$;
