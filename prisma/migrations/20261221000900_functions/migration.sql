-- Changes whenever the database may have lost commits: a promoted replica is another server process, and a restored
-- dump has other files. A head's numbers may then come round again, and so identify a state only together with this.
-- Select it together with the head: on Citus it is then that of the tenant's worker.
CREATE OR REPLACE FUNCTION timeline() RETURNS text LANGUAGE sql STABLE AS $$
  SELECT extract(epoch FROM pg_postmaster_start_time())::text || ' ' || pg_relation_filepath('heads')
$$;

-- The timeline of the server that holds a tenant. prisma/citus/ has another form of this.
CREATE OR REPLACE FUNCTION timeline_of(tenant uuid) RETURNS text LANGUAGE sql STABLE AS $$
  SELECT timeline()
$$;

-- A text that changes whenever anything is changed in a tenant, in one round trip.
CREATE OR REPLACE FUNCTION market_state_of(tenant uuid) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  entered boolean := enter_tenant(tenant);
BEGIN
  RETURN (SELECT timeline() || ' ' || market_version FROM heads WHERE tenant_id = tenant);
END
$$;

-- Waits for the tenant's other changes, and returns the market version for this one. Auctions go on meanwhile.
-- The change may have been queued for long, so this also says whether its key, if it has one, is still good.
CREATE OR REPLACE FUNCTION begin_change(tenant uuid, key uuid, OUT version bigint, OUT revoked boolean, OUT suspended boolean)
LANGUAGE plpgsql AS $$
BEGIN
  suspended := (SELECT tenants.suspended FROM tenants WHERE id = tenant FOR NO KEY UPDATE) AND key IS NOT NULL;
  revoked := EXISTS (SELECT FROM api_keys WHERE tenant_id = tenant AND id = key AND revoked_at IS NOT NULL);
  version := (SELECT market_version + 1 FROM heads WHERE tenant_id = tenant);
END
$$;

-- Begins a change that was worked out without a lock, and fails unless it is the next and its key is still good.
CREATE OR REPLACE FUNCTION expect_change(tenant uuid, key uuid, expected_version bigint) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  PERFORM FROM begin_change(tenant, key) WHERE version = expected_version AND NOT revoked AND NOT suspended;
  IF NOT FOUND THEN
    RAISE 'Another change came first. This one will be made again.' USING ERRCODE = 'assert_failure';
  END IF;
END
$$;

-- A tenant filter that no index serves, which keeps the planner on an index that does not start with the tenant.
-- It is inlined. prisma/citus/ has another form of this.
CREATE OR REPLACE FUNCTION same_tenant(a uuid, b uuid) RETURNS boolean LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
  SELECT (a = b) IS TRUE
$$;

-- Whether the past is as src/serving/guess-past.ts took it to be. Events that are stored already are left to the
-- unique indexes. An hour takes in both the time in which a click is a repeat, and the tolerance for clocks.
CREATE OR REPLACE FUNCTION guesses_hold(tenant uuid, guesses guess[], new_clicks clicks[])
RETURNS boolean LANGUAGE plpgsql SET enable_sort = off AS $$
BEGIN
  -- A plan that was made for empty tables is kept as they fill. OFFSET keeps each a look-up, and ORDER BY picks its index.
  PERFORM FROM (SELECT DISTINCT * FROM unnest(guesses)) AS guess
  WHERE ran_at_ms IS DISTINCT FROM (SELECT 1000 * extract(epoch FROM at) FROM auctions WHERE tenant_id = tenant AND number = guess.auction_number)
    OR viewed_slot IS NOT NULL AND NOT EXISTS (
      SELECT FROM ledger_entries WHERE tenant_id = tenant AND kind <> 'IMPRESSION' AND kind <> 'CREDIT'
        AND auction_number = guess.auction_number AND slot = viewed_slot AND kind <> 'CLICK' OFFSET 0);
  IF FOUND OR cardinality(new_clicks) = 0 THEN
    RETURN NOT FOUND;
  END IF;

  PERFORM FROM unnest(new_clicks) AS click
  WHERE click.is_billed AND EXISTS (
      SELECT FROM clicks WHERE same_tenant(tenant_id, tenant) AND shopper = click.shopper AND is_billed
        AND at BETWEEN click.at - interval '1 hour' AND click.at + interval '1 hour'
        AND product_id = click.product_id AND (product_id <> '' OR bid_id = click.bid_id) ORDER BY at OFFSET 0)
    OR EXISTS (
      SELECT FROM purchase_lines WHERE same_tenant(tenant_id, tenant) AND shopper = click.shopper
        AND at >= click.at - interval '1 hour' ORDER BY at OFFSET 0);
  RETURN NOT FOUND;
END
$$;

-- The rows of a group, for record_group. prisma/citus/ has another form of this: keep the two in step.
CREATE OR REPLACE FUNCTION insert_group(
  tenant uuid, new_snapshots snapshots[], new_offers offers[], new_paces paces[], new_auctions auctions[],
  new_entries ledger_entries[], new_clicks clicks[]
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
  RETURN true;
END
$$;

-- Writes a group, whole, in one round trip. Returns false and writes nothing if the head is not the one that the group
-- was computed from, if one of its request ids or events is already stored, or if it guessed wrong at the past. So no
-- stale cache can bill anyone. Returns null if the head is locked and it is not to wait.
CREATE OR REPLACE FUNCTION record_group(
  waits boolean, tenant uuid, seen_timeline text, seen_version bigint, seen_auctions bigint, seen_entries bigint,
  group_at timestamptz, guesses guess[], new_snapshots snapshots[], new_offers offers[], new_paces paces[],
  new_auctions auctions[], new_entries ledger_entries[], new_clicks clicks[]
) RETURNS boolean LANGUAGE plpgsql SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET jit = off AS $$
DECLARE
  entered boolean := enter_tenant(tenant);
  on_timeline boolean := timeline_of(tenant) = seen_timeline;
  -- Counted here, since Citus would write the arrays out in full into a statement that named them.
  added_auctions int := cardinality(new_auctions);
  added_entries int := cardinality(new_entries);
  added_offers int := cardinality(new_offers);
BEGIN
  IF waits THEN
    PERFORM FROM heads WHERE tenant_id = tenant FOR NO KEY UPDATE;
  END IF;
  UPDATE heads SET
    auction_count = auction_count + added_auctions,
    entry_count = entry_count + added_entries,
    offer_count = offer_count + added_offers,
    written_at = group_at
  WHERE tenant_id = tenant AND EXISTS (SELECT FROM heads WHERE tenant_id = tenant FOR NO KEY UPDATE SKIP LOCKED)
    AND on_timeline AND written_at <= group_at
    AND (market_version, auction_count, entry_count) = (seen_version, seen_auctions, seen_entries);
  IF NOT FOUND THEN
    PERFORM FROM heads WHERE tenant_id = tenant FOR NO KEY UPDATE SKIP LOCKED;
    RETURN CASE WHEN FOUND THEN false END;
  END IF;

  IF cardinality(guesses) > 0 THEN
    IF NOT guesses_hold(tenant, guesses, new_clicks) THEN
      RAISE assert_failure;
    END IF;
  END IF;

  RETURN insert_group(tenant, new_snapshots, new_offers, new_paces, new_auctions, new_entries, new_clicks);
EXCEPTION WHEN unique_violation OR assert_failure THEN
  RETURN false;
END
$$;
