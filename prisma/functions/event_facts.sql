-- What is stored already that bears on some views and clicks: see src/serving/events/history.ts. For most there is
-- nothing. Each event costs a bounded number of rows, however many its shopper has.
CREATE OR REPLACE FUNCTION event_facts(tenant uuid, probes json) RETURNS TABLE (fact text, key text, micros bigint)
LANGUAGE plpgsql SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET enable_sort = off SET jit = off AS $$
BEGIN
  -- A plan that was made for empty tables is kept as they fill. OFFSET keeps each a look-up, and ORDER BY picks its index.
  RETURN QUERY
  SELECT * FROM (
    SELECT CASE
        WHEN "ranAtMs" IS DISTINCT FROM (
          SELECT 1000 * extract(epoch FROM at) FROM auctions WHERE tenant_id = tenant AND number = "auctionNumber") THEN 'LOST'
        WHEN EXISTS (
          SELECT FROM (
            SELECT kind FROM ledger_entries WHERE tenant_id = tenant AND kind <> 'IMPRESSION' AND kind <> 'CREDIT'
              AND auction_number = "auctionNumber" AND slot = probe.slot ORDER BY kind OFFSET 0
          ) AS entry WHERE entry.kind = probe.kind) THEN probe.kind::text
      END, probe.key, 0::bigint
    FROM json_to_recordset(probes -> 'slots')
      AS probe (key text, "auctionNumber" bigint, "ranAtMs" bigint, slot smallint, kind ledger_entry_kind)
    UNION ALL
    SELECT CASE
        WHEN probe.id = (SELECT id FROM clicks WHERE tenant_id = tenant AND id >= probe.id ORDER BY id LIMIT 1) THEN 'STORED'
        -- It may be a better click for one of these lines than the one that they have: see src/events/attribution.ts.
        WHEN EXISTS (
          SELECT FROM (
            SELECT * FROM purchase_lines WHERE same_tenant(tenant_id, tenant) AND shopper = probe.shopper
              AND at >= probe."purchasesFrom" ORDER BY at LIMIT 100
          ) AS line
          WHERE advertiser_id = probe."advertiserId" AND NOT is_cancelled AND (
            at >= probe.at OR click_id IS NULL
            OR is_halo AND (product_id = probe."productId" OR coalesce(group_id, product_id) = coalesce("groupId", "productId")) OR (
              SELECT true FROM clicks WHERE same_tenant(tenant_id, tenant) AND shopper = probe.shopper
                AND at >= probe.at ORDER BY at LIMIT 1))) THEN 'PURCHASE'
      END, probe.id::text, 0
    FROM json_to_recordset(probes -> 'clicks')
      AS probe (id uuid, shopper uuid, at timestamptz, "purchasesFrom" timestamptz, "advertiserId" uuid, "productId" text,
        "groupId" text)
    UNION ALL
    SELECT 'BILLED', probe.key, CASE
        -- This finds a click that release 0.2.0 billed, or one from before the ad was edited.
        WHEN "isClick" AND EXISTS (
          SELECT FROM (
            SELECT * FROM clicks WHERE same_tenant(tenant_id, tenant) AND shopper = probe.shopper
              AND at > probe.at - interval '30 minutes' AND at < probe.at + interval '30 minutes' ORDER BY at LIMIT 20
          ) AS click WHERE is_billed AND is_from_browser IS NOT TRUE AND bid_id = "bidId") THEN "allMicros"
        ELSE (
          SELECT sum(waives_micros)::bigint FROM shopper_charges
          WHERE tenant_id = tenant AND shopper = probe.shopper AND ad_id = "adId" AND is_click = "isClick"
            AND at > probe.at - interval '30 minutes' AND at < probe.at + interval '30 minutes')
      END
    FROM json_to_recordset(probes -> 'encounters')
      AS probe (key text, shopper uuid, "adId" uuid, "isClick" boolean, at timestamptz, "bidId" uuid, "allMicros" bigint)
    OFFSET 0
  ) AS found (fact, key, micros) WHERE found.fact IS NOT NULL AND found.micros IS NOT NULL;
END
$$;
