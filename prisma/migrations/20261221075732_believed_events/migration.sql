-- Who reported an event, what one shopper has cost an ad, returns, and what pacing knows of the ledger.
-- No row is read or rewritten.

ALTER TABLE "paces" ADD COLUMN     "lead" DOUBLE PRECISION,
ADD COLUMN     "recent_billed" DOUBLE PRECISION,
ADD COLUMN     "recent_expected" DOUBLE PRECISION,
ADD COLUMN     "spent_micros" BIGINT;

ALTER TABLE "auctions" ADD COLUMN     "reshown_slots" SMALLINT[];

ALTER TABLE "ledger_entries" ADD COLUMN     "is_late" BOOLEAN,
ADD COLUMN     "waived_micros" BIGINT;

ALTER TABLE "clicks" ADD COLUMN     "is_from_browser" BOOLEAN,
ADD COLUMN     "key_id" UUID,
ADD COLUMN     "group_id" TEXT;

ALTER TABLE "purchase_lines" ADD COLUMN     "is_cancelled" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "is_from_browser" BOOLEAN,
ADD COLUMN     "group_id" TEXT,
ADD COLUMN     "quantity_millionths" BIGINT,
ADD COLUMN     "returned_millionths" BIGINT NOT NULL DEFAULT 0,
ADD COLUMN     "returned_micros" BIGINT NOT NULL DEFAULT 0,
ADD COLUMN     "return_ids" UUID[];

ALTER TABLE "balances" ADD COLUMN     "written_off_micros" DECIMAL(40,0) NOT NULL DEFAULT 0;

ALTER TABLE "campaign_balances" ADD COLUMN     "written_off_micros" DECIMAL(40,0) NOT NULL DEFAULT 0;

ALTER TABLE "opening_balances" ADD COLUMN     "written_off_micros" DECIMAL(40,0) NOT NULL DEFAULT 0;

CREATE TABLE "long_changes" (
    "tenant_id" UUID NOT NULL,
    "market_version" BIGINT NOT NULL,
    "stamped_version" BIGINT NOT NULL,

    CONSTRAINT "long_changes_pkey" PRIMARY KEY ("tenant_id","market_version")
);

CREATE TABLE "shopper_charges" (
    "tenant_id" UUID NOT NULL,
    "shopper" UUID NOT NULL,
    "ad_id" UUID NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "entry_number" BIGINT NOT NULL,
    "waives_micros" BIGINT NOT NULL,
    "is_click" BOOLEAN NOT NULL,

    CONSTRAINT "shopper_charges_pkey" PRIMARY KEY ("tenant_id","shopper","ad_id","at","entry_number")
);

ALTER TABLE long_changes ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON long_changes USING (tenant_id = (SELECT current_tenant()));
ALTER TABLE shopper_charges ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON shopper_charges USING (tenant_id = (SELECT current_tenant()));

DROP FUNCTION record_group, insert_group, guesses_hold;
DROP TYPE guess;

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

-- The rows of a group, for record_group. prisma/citus/ has another form of this: keep the two in step.
CREATE OR REPLACE FUNCTION insert_group(
  tenant uuid, new_snapshots snapshots[], new_offers offers[], new_paces paces[], new_auctions auctions[],
  new_entries ledger_entries[], new_clicks clicks[], new_charges shopper_charges[]
) RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  IF cardinality(new_snapshots) > 0 THEN
    INSERT INTO snapshots SELECT * FROM unnest(new_snapshots) ON CONFLICT DO NOTHING;
  END IF;
  IF cardinality(new_offers) > 0 THEN
    INSERT INTO offers SELECT * FROM unnest(new_offers);
  END IF;
  IF cardinality(new_paces) > 0 THEN
    INSERT INTO paces SELECT * FROM unnest(new_paces);
  END IF;
  IF cardinality(new_auctions) > 0 THEN
    INSERT INTO auctions SELECT * FROM unnest(new_auctions);
  END IF;
  IF cardinality(new_entries) > 0 THEN
    INSERT INTO ledger_entries SELECT * FROM unnest(new_entries);
  END IF;
  IF cardinality(new_clicks) > 0 THEN
    INSERT INTO clicks SELECT * FROM unnest(new_clicks);
  END IF;
  IF cardinality(new_charges) > 0 THEN
    INSERT INTO shopper_charges SELECT * FROM unnest(new_charges);
  END IF;
  RETURN true;
END
$$;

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
