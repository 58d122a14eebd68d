-- What Prisma does not model: tenancy, immutability, checks, partial indexes, and the functions of the hot path.

-- Tenancy. A transaction sees the rows of the tenant that it entered, and none before that.

CREATE FUNCTION current_tenant() RETURNS uuid LANGUAGE sql STABLE PARALLEL SAFE AS $$
  -- Once a transaction that set it has ended, the setting reads as an empty string.
  SELECT nullif(current_setting('candor.tenant_id', true), '')::uuid
$$;

CREATE FUNCTION is_operator() RETURNS boolean LANGUAGE sql STABLE PARALLEL SAFE AS $$
  SELECT current_setting('candor.operator', true) = 'on'
$$;

-- The start of every transaction. A null tenant is the operator, who sees the list of tenants and nothing in them.
-- All settings end with the transaction, so a pooler may hand the connection to anyone afterwards.
CREATE FUNCTION enter_tenant(tenant uuid) RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  -- An assignment is much cheaper than PERFORM, which starts the executor.
  unused text := set_config('candor.tenant_id', coalesce(tenant::text, ''), true);
BEGIN
  unused := set_config('candor.operator', CASE WHEN tenant IS NULL THEN 'on' ELSE 'off' END, true);
  IF current_setting('synchronous_commit') = 'off' THEN
    unused := set_config('synchronous_commit', 'on', true);
  END IF;
  IF NOT row_security_active('heads'::regclass) THEN
    unused := set_config('role', 'candor_restricted', true);
  END IF;
  RETURN true;
END
$$;

ALTER TABLE tenants ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON tenants USING (id = (SELECT current_tenant()) OR (SELECT is_operator()));

ALTER TABLE operator_keys ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
CREATE POLICY operator_only ON operator_keys USING (is_operator());

DO $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY ARRAY[
    'heads', 'api_keys', 'audit_entries', 'advertisers', 'allowance_changes', 'slot_sets', 'slot_set_versions', 'bids',
    'ads', 'snapshots', 'auctions', 'ledger_entries', 'rollup_marks', 'balances', 'tenant_hours', 'advertiser_hours',
    'bid_days', 'slot_days', 'welfare_hours'
  ] LOOP
    EXECUTE format('ALTER TABLE %I ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY', name);
    -- As a subquery, the setting is read once for a statement, not once for a row.
    EXECUTE format('CREATE POLICY own_tenant ON %I USING (tenant_id = (SELECT current_tenant()))', name);
  END LOOP;
END
$$;

-- Immutability. History only grows, and what it points to is never deleted.

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% is not allowed on %', TG_OP, TG_TABLE_NAME USING ERRCODE = 'restrict_violation';
END
$$;

DO $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY ARRAY[
    'auctions', 'ledger_entries', 'snapshots', 'slot_set_versions', 'ads', 'allowance_changes', 'audit_entries'
  ] LOOP
    EXECUTE format(
      'CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON %I EXECUTE FUNCTION refuse_change()', name);
  END LOOP;
  FOREACH name IN ARRAY ARRAY['tenants', 'heads', 'api_keys', 'advertisers', 'slot_sets', 'bids'] LOOP
    EXECUTE format(
      'CREATE TRIGGER never_deleted BEFORE DELETE OR TRUNCATE ON %I EXECUTE FUNCTION refuse_change()', name);
  END LOOP;
END
$$;

-- Checks.

ALTER TABLE operator_keys ADD CONSTRAINT one_row CHECK (id = 1);
ALTER TABLE api_keys ADD CONSTRAINT advertiser_fits_role CHECK ((role = 'ADVERTISER') = (advertiser_id IS NOT NULL));
ALTER TABLE advertisers
  ADD CONSTRAINT amounts_not_negative CHECK (allowance_micros >= 0 AND budget_micros >= 0),
  ADD CONSTRAINT budget_has_period CHECK ((budget_micros IS NULL) = (budget_period IS NULL));
ALTER TABLE bids ADD CONSTRAINT in_range CHECK (amount_micros >= 0 AND quality_ppm BETWEEN 1 AND 1000000);
ALTER TABLE ledger_entries ADD CONSTRAINT signs_fit_kind CHECK (
  CASE WHEN kind = 'CREDIT'
    THEN amount_micros < 0 AND within_allowance_micros BETWEEN amount_micros AND 0 AND credited_number IS NOT NULL
    ELSE within_allowance_micros BETWEEN 0 AND amount_micros AND written_off_micros >= 0
  END
);

-- Partial indexes, which cost nothing for the rows that they leave out.

CREATE UNIQUE INDEX auctions_request_id ON auctions (tenant_id, request_id) WHERE request_id IS NOT NULL;
CREATE UNIQUE INDEX ledger_entries_request_id ON ledger_entries (tenant_id, request_id) WHERE request_id IS NOT NULL;
CREATE UNIQUE INDEX ledger_entries_one_click ON ledger_entries (tenant_id, auction_number, slot) WHERE kind = 'CLICK';
CREATE INDEX ledger_entries_credits ON ledger_entries (tenant_id, credited_number) WHERE credited_number IS NOT NULL;

-- Rows that are rewritten often get room to be rewritten in place.
ALTER TABLE heads SET (fillfactor = 20);
ALTER TABLE balances SET (fillfactor = 70);

-- Whether anything has changed in a tenant, in one round trip.
CREATE FUNCTION market_version_of(tenant uuid) RETURNS bigint LANGUAGE plpgsql AS $$
DECLARE
  entered boolean := enter_tenant(tenant);
BEGIN
  RETURN (SELECT market_version FROM heads WHERE tenant_id = tenant);
END
$$;

-- Waits for the tenant's other changes, and returns the market version for this one. Auctions go on meanwhile.
CREATE FUNCTION begin_change(tenant uuid) RETURNS bigint LANGUAGE plpgsql AS $$
BEGIN
  PERFORM FROM tenants WHERE id = tenant FOR NO KEY UPDATE;
  RETURN (SELECT market_version + 1 FROM heads WHERE tenant_id = tenant);
END
$$;

-- The auctions and ledger entries of one group commit, column by column.
CREATE TYPE commit_group AS (
  -- The head that the group was computed from.
  market_version bigint, auction_count bigint, entry_count bigint,
  at timestamptz, hour timestamptz, day date,
  -- Those that the node has not stored before, if any.
  snapshots json,
  -- One element for each auction. Its winners are those from first_winner to last_winner.
  slot_set_id uuid[], slot_set_version int[], snapshot_id uuid[], seed uuid[], mechanism text[],
  mechanism_named boolean[], query text[], normalized_query text[], request_id text[], out_of_budget text[],
  welfare_picos numeric[], optimal_welfare_picos numeric[], utility_picos numeric[], entries_before bigint[],
  first_winner int[], last_winner int[],
  -- One for each winner, and then for each earlier winner who is clicked.
  winner_slot smallint[], winner_advertiser_id uuid[], winner_bid_id uuid[], winner_payment_picos bigint[],
  winner_price_per_click_micros bigint[], winner_allowance_micros bigint[],
  -- One for each ledger entry.
  entry_is_click boolean[], entry_auction_number bigint[], entry_winner int[], entry_amount_micros bigint[],
  entry_within_allowance_micros bigint[], entry_written_off_micros bigint[]
);

-- Writes a group, whole, in one round trip. Returns false and writes nothing if the head has moved since the group
-- was computed, or if one of its request ids or clicks is already stored. So no stale cache can bill anyone.
CREATE FUNCTION record_group(tenant uuid, columns json) RETURNS boolean LANGUAGE plpgsql
SET plan_cache_mode = force_generic_plan AS $$
DECLARE
  entered boolean := enter_tenant(tenant);
  g commit_group := json_populate_record(NULL::commit_group, columns);
BEGIN
  UPDATE heads SET
    auction_count = auction_count + cardinality(g.seed),
    entry_count = entry_count + cardinality(g.entry_winner),
    written_at = g.at
  WHERE tenant_id = tenant
    AND (market_version, auction_count, entry_count) = (g.market_version, g.auction_count, g.entry_count);
  IF NOT FOUND THEN
    RETURN false;
  END IF;

  IF g.snapshots IS NOT NULL THEN
    INSERT INTO snapshots (tenant_id, id, advertiser_ids, bid_ids, amounts_micros, qualities_ppm, ad_versions)
    SELECT tenant, id, advertiser_ids, bid_ids, amounts_micros, qualities_ppm, ad_versions
    FROM json_populate_recordset(NULL::snapshots, g.snapshots)
    ON CONFLICT DO NOTHING;
  END IF;

  INSERT INTO auctions (
    tenant_id, number, at, hour, day, market_version, entry_count, slot_set_id, slot_set_version, snapshot_id, seed,
    mechanism, mechanism_named, query, normalized_query, request_id, out_of_budget,
    welfare_picos, optimal_welfare_picos, utility_picos,
    slots, advertiser_ids, bid_ids, payments_picos, prices_per_click_micros, allowances_micros
  )
  SELECT
    tenant, g.auction_count + n, g.at, g.hour, g.day, g.market_version, g.entries_before[n], g.slot_set_id[n],
    g.slot_set_version[n], g.snapshot_id[n], g.seed[n], mechanism, g.mechanism_named[n], query, normalized_query,
    request_id, decode(out_of_budget, 'hex'), welfare, optimal_welfare, utility,
    g.winner_slot[first:last], g.winner_advertiser_id[first:last], g.winner_bid_id[first:last],
    g.winner_payment_picos[first:last], g.winner_price_per_click_micros[first:last],
    g.winner_allowance_micros[first:last]
  FROM (
    -- A subscript is quick only where the elements have a fixed size.
    SELECT generate_series(1, cardinality(g.seed)) AS n, unnest(g.first_winner) AS first, unnest(g.last_winner) AS last,
      unnest(g.mechanism) AS mechanism, unnest(g.query) AS query, unnest(g.normalized_query) AS normalized_query,
      unnest(g.request_id) AS request_id, unnest(g.out_of_budget) AS out_of_budget, unnest(g.welfare_picos) AS welfare,
      unnest(g.optimal_welfare_picos) AS optimal_welfare, unnest(g.utility_picos) AS utility
  ) AS auction;

  INSERT INTO ledger_entries (
    tenant_id, number, at, hour, day, balance_day, kind, auction_number, slot, advertiser_id, bid_id,
    amount_micros, within_allowance_micros, written_off_micros
  )
  SELECT
    tenant, g.entry_count + n, g.at, g.hour, g.day, g.day,
    CASE WHEN g.entry_is_click[n] THEN 'CLICK'::ledger_entry_kind ELSE 'IMPRESSION' END, g.entry_auction_number[n],
    g.winner_slot[winner], g.winner_advertiser_id[winner], g.winner_bid_id[winner],
    g.entry_amount_micros[n], g.entry_within_allowance_micros[n], g.entry_written_off_micros[n]
  FROM (SELECT generate_series(1, cardinality(g.entry_winner)) AS n, unnest(g.entry_winner) AS winner) AS entry;

  RETURN true;
EXCEPTION WHEN unique_violation THEN
  RETURN false;
END
$$;
