-- Writes a group, whole, in one round trip. Returns false and writes nothing if the head is not the one that the group
-- was computed from, if one of its request ids or events is already stored, or if event_facts has more to say. So no
-- stale cache can bill anyone. Returns null if the head is locked and it is not to wait.
CREATE OR REPLACE FUNCTION record_group(
  waits boolean, tenant uuid, seen_timeline text, seen_version bigint, seen_auctions bigint, seen_entries bigint,
  group_at timestamptz, probes json, seen_facts int, new_snapshots snapshots[], new_offers offers[], new_paces paces[],
  new_auctions auctions[], new_entries ledger_entries[], new_clicks clicks[], new_charges shopper_charges[]
) RETURNS boolean LANGUAGE plpgsql SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET jit = off AS $$
DECLARE
  entered boolean := enter_tenant(tenant);
  on_timeline boolean := timeline_of(tenant) = seen_timeline;
  -- Counted here, since Citus would write the arrays out in full into a statement that named them.
  added_auctions int := cardinality(new_auctions);
  added_entries int := cardinality(new_entries);
  added_offers int := cardinality(new_offers);
BEGIN
  IF on_timeline IS NOT TRUE THEN
    RETURN false;
  END IF;
  IF waits THEN
    PERFORM FROM heads WHERE tenant_id = tenant FOR NO KEY UPDATE;
  END IF;
  UPDATE heads SET
    auction_count = auction_count + added_auctions,
    entry_count = entry_count + added_entries,
    offer_count = offer_count + added_offers,
    written_at = group_at
  WHERE tenant_id = tenant AND EXISTS (SELECT FROM heads WHERE tenant_id = tenant FOR NO KEY UPDATE SKIP LOCKED)
    AND written_at <= group_at
    AND (market_version, auction_count, entry_count) = (seen_version, seen_auctions, seen_entries);
  IF NOT FOUND THEN
    PERFORM FROM heads WHERE tenant_id = tenant FOR NO KEY UPDATE SKIP LOCKED;
    RETURN CASE WHEN FOUND THEN false END;
  END IF;

  IF probes IS NOT NULL THEN
    IF (SELECT count(*) FROM event_facts(tenant, probes)) <> seen_facts THEN
      RAISE assert_failure;
    END IF;
  END IF;

  RETURN insert_group(tenant, new_snapshots, new_offers, new_paces, new_auctions, new_entries, new_clicks, new_charges);
EXCEPTION WHEN unique_violation OR assert_failure THEN
  RETURN false;
END
$$;
