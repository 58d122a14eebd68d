

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

CREATE TYPE public.allowance_mode AS ENUM (
    'PUBLIC',
    'PRIVATE'
);

CREATE TYPE public.allowance_period AS ENUM (
    'AUCTION',
    'DAY',
    'MONTH',
    'LIFETIME'
);

CREATE TYPE public.audit_subject AS ENUM (
    'TENANT',
    'API_KEY',
    'ADVERTISER',
    'ALLOWANCE',
    'BUDGET',
    'SLOT_SET',
    'BID',
    'CREDIT',
    'CAMPAIGN',
    'FUNDS',
    'CATALOG',
    'SESSION'
);

CREATE TYPE public.billing AS ENUM (
    'PER_IMPRESSION',
    'PER_CLICK',
    'PER_VIEW'
);

CREATE TYPE public.guess AS (
	auction_number bigint,
	ran_at_ms bigint,
	viewed_slot smallint
);

CREATE TYPE public.key_role AS ENUM (
    'ADMIN',
    'ANALYST',
    'ADVERTISER',
    'PUBLISHER',
    'BROWSER'
);

CREATE TYPE public.ledger_entry_kind AS ENUM (
    'IMPRESSION',
    'CLICK',
    'CREDIT',
    'VIEW'
);

CREATE TYPE public.match_type AS ENUM (
    'EXACT',
    'PHRASE',
    'BROAD'
);

CREATE TYPE public.pacing AS ENUM (
    'ASAP',
    'EVEN'
);

CREATE TYPE public.period AS ENUM (
    'DAY',
    'MONTH',
    'LIFETIME'
);

CREATE TYPE public.status AS ENUM (
    'ACTIVE',
    'PAUSED',
    'ARCHIVED'
);

CREATE FUNCTION public.begin_change(tenant uuid, key uuid, OUT version bigint, OUT revoked boolean, OUT suspended boolean) RETURNS record
    LANGUAGE plpgsql
    AS $$
BEGIN
  suspended := (SELECT tenants.suspended FROM tenants WHERE id = tenant FOR NO KEY UPDATE) AND key IS NOT NULL;
  revoked := EXISTS (SELECT FROM api_keys WHERE tenant_id = tenant AND id = key AND revoked_at IS NOT NULL);
  version := (SELECT market_version + 1 FROM heads WHERE tenant_id = tenant);
END
$$;

CREATE FUNCTION public.current_tenant() RETURNS uuid
    LANGUAGE sql STABLE PARALLEL SAFE
    AS $$
  -- Once a transaction that set it has ended, the setting reads as an empty string.
  SELECT nullif(current_setting('candor.tenant_id', true), '')::uuid
$$;

CREATE FUNCTION public.enter_tenant(tenant uuid) RETURNS boolean
    LANGUAGE plpgsql
    AS $$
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

CREATE FUNCTION public.expect_change(tenant uuid, key uuid, expected_version bigint) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
  PERFORM FROM begin_change(tenant, key) WHERE version = expected_version AND NOT revoked AND NOT suspended;
  IF NOT FOUND THEN
    RAISE 'Another change came first. This one will be made again.' USING ERRCODE = 'assert_failure';
  END IF;
END
$$;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE public.clicks (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    shopper uuid,
    at timestamp(3) with time zone NOT NULL,
    auction_number bigint NOT NULL,
    advertiser_id uuid NOT NULL,
    bid_id uuid NOT NULL,
    product_id text NOT NULL,
    is_billed boolean NOT NULL
);

ALTER TABLE ONLY public.clicks FORCE ROW LEVEL SECURITY;

CREATE FUNCTION public.guesses_hold(tenant uuid, guesses public.guess[], new_clicks public.clicks[]) RETURNS boolean
    LANGUAGE plpgsql
    SET enable_sort TO 'off'
    AS $$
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

CREATE TABLE public.auctions (
    tenant_id uuid NOT NULL,
    number bigint NOT NULL,
    at timestamp(3) with time zone NOT NULL,
    hour timestamp(3) with time zone NOT NULL,
    market_version bigint NOT NULL,
    entry_count bigint NOT NULL,
    day date NOT NULL,
    slot_set_id uuid NOT NULL,
    slot_set_version integer NOT NULL,
    snapshot_id uuid NOT NULL,
    seed uuid NOT NULL,
    mechanism_named boolean NOT NULL,
    mechanism text NOT NULL,
    query text NOT NULL,
    normalized_query text NOT NULL,
    request_id text,
    out_of_budget bytea,
    welfare_picos numeric(40,0) NOT NULL,
    optimal_welfare_picos numeric(40,0) NOT NULL,
    utility_picos numeric(40,0) NOT NULL,
    slots smallint[],
    advertiser_ids uuid[],
    bid_ids uuid[],
    payments_picos bigint[],
    prices_per_click_micros bigint[],
    allowances_micros bigint[],
    caps bytea,
    paced boolean DEFAULT false NOT NULL,
    withheld_value_picos numeric(40,0) DEFAULT 0 NOT NULL,
    candidate_count integer,
    category_ids text[],
    search_hash uuid,
    slot_count smallint,
    offer_ages integer[],
    offer_count bigint,
    offer_qualities bytea
);

ALTER TABLE ONLY public.auctions FORCE ROW LEVEL SECURITY;

CREATE TABLE public.ledger_entries (
    tenant_id uuid NOT NULL,
    number bigint NOT NULL,
    at timestamp(3) with time zone NOT NULL,
    hour timestamp(3) with time zone NOT NULL,
    auction_number bigint NOT NULL,
    amount_micros bigint NOT NULL,
    within_allowance_micros bigint NOT NULL,
    written_off_micros bigint NOT NULL,
    advertiser_id uuid NOT NULL,
    bid_id uuid NOT NULL,
    day date NOT NULL,
    balance_day date NOT NULL,
    kind public.ledger_entry_kind NOT NULL,
    slot smallint NOT NULL,
    credited_number bigint,
    reason text,
    request_id text,
    prepaid boolean DEFAULT false NOT NULL,
    is_repeat boolean DEFAULT false NOT NULL,
    CONSTRAINT signs_fit_kind CHECK (
CASE
    WHEN (kind = 'CREDIT'::public.ledger_entry_kind) THEN ((amount_micros < 0) AND ((within_allowance_micros >= amount_micros) AND (within_allowance_micros <= 0)) AND (credited_number IS NOT NULL))
    ELSE (((within_allowance_micros >= 0) AND (within_allowance_micros <= amount_micros)) AND (written_off_micros >= 0))
END)
);

ALTER TABLE ONLY public.ledger_entries FORCE ROW LEVEL SECURITY;

CREATE TABLE public.offers (
    tenant_id uuid NOT NULL,
    number bigint NOT NULL,
    amount_micros bigint NOT NULL,
    advertiser_id uuid NOT NULL,
    bid_id uuid NOT NULL,
    ad_version integer NOT NULL
);

ALTER TABLE ONLY public.offers FORCE ROW LEVEL SECURITY;

CREATE TABLE public.paces (
    tenant_id uuid NOT NULL,
    account_id uuid NOT NULL,
    auction_number bigint NOT NULL,
    at timestamp(3) with time zone NOT NULL,
    factor_ppm integer,
    experience double precision NOT NULL,
    market_version bigint NOT NULL,
    payments_picos numeric(40,0) NOT NULL
);

ALTER TABLE ONLY public.paces FORCE ROW LEVEL SECURITY;

CREATE TABLE public.snapshots (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    advertiser_ids uuid[],
    bid_ids uuid[],
    amounts_micros bigint[],
    qualities_ppm integer[],
    ad_versions integer[],
    base_id uuid,
    dropped_bid_ids uuid[]
);

ALTER TABLE ONLY public.snapshots FORCE ROW LEVEL SECURITY;

CREATE FUNCTION public.insert_group(tenant uuid, new_snapshots public.snapshots[], new_offers public.offers[], new_paces public.paces[], new_auctions public.auctions[], new_entries public.ledger_entries[], new_clicks public.clicks[]) RETURNS boolean
    LANGUAGE plpgsql
    AS $$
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

CREATE FUNCTION public.is_operator() RETURNS boolean
    LANGUAGE sql STABLE PARALLEL SAFE
    AS $$
  SELECT current_setting('candor.operator', true) = 'on'
$$;

CREATE FUNCTION public.market_state_of(tenant uuid) RETURNS text
    LANGUAGE plpgsql
    AS $$
DECLARE
  entered boolean := enter_tenant(tenant);
BEGIN
  RETURN (SELECT timeline() || ' ' || market_version FROM heads WHERE tenant_id = tenant);
END
$$;

CREATE FUNCTION public.record_group(waits boolean, tenant uuid, seen_timeline text, seen_version bigint, seen_auctions bigint, seen_entries bigint, group_at timestamp with time zone, guesses public.guess[], new_snapshots public.snapshots[], new_offers public.offers[], new_paces public.paces[], new_auctions public.auctions[], new_entries public.ledger_entries[], new_clicks public.clicks[]) RETURNS boolean
    LANGUAGE plpgsql
    SET plan_cache_mode TO 'force_generic_plan'
    SET enable_seqscan TO 'off'
    SET jit TO 'off'
    AS $$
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

CREATE FUNCTION public.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  IF TG_OP = 'DELETE' AND TG_NARGS > 0 AND current_setting('candor.archiving', true) = 'on' THEN
    RETURN NULL;
  END IF;
  RAISE EXCEPTION '% is not allowed on %', TG_OP, TG_TABLE_NAME USING ERRCODE = 'restrict_violation';
END
$$;

CREATE FUNCTION public.same_tenant(a uuid, b uuid) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    AS $$
  SELECT (a = b) IS TRUE
$$;

CREATE FUNCTION public.timeline() RETURNS text
    LANGUAGE sql STABLE
    AS $$
  SELECT extract(epoch FROM pg_postmaster_start_time())::text || ' ' || pg_relation_filepath('heads')
$$;

CREATE FUNCTION public.timeline_of(tenant uuid) RETURNS text
    LANGUAGE sql STABLE
    AS $$
  SELECT timeline()
$$;

CREATE TABLE public._prisma_migrations (
    id character varying(36) NOT NULL,
    checksum character varying(64) NOT NULL,
    finished_at timestamp with time zone,
    migration_name character varying(255) NOT NULL,
    logs text,
    rolled_back_at timestamp with time zone,
    started_at timestamp with time zone DEFAULT now() NOT NULL,
    applied_steps_count integer DEFAULT 0 NOT NULL
);

CREATE TABLE public.ads (
    tenant_id uuid NOT NULL,
    bid_id uuid NOT NULL,
    version integer NOT NULL,
    title text,
    url text,
    item_id text
);

ALTER TABLE ONLY public.ads FORCE ROW LEVEL SECURITY;

CREATE TABLE public.advertiser_hours (
    tenant_id uuid NOT NULL,
    advertiser_id uuid NOT NULL,
    day date NOT NULL,
    hour timestamp(3) with time zone NOT NULL,
    spend_micros numeric(40,0) NOT NULL,
    within_allowance_micros numeric(40,0) NOT NULL,
    written_off_micros numeric(40,0) NOT NULL,
    credited_micros numeric(40,0) NOT NULL,
    impressions bigint NOT NULL,
    clicks bigint NOT NULL,
    price_sum_micros numeric(40,0) NOT NULL,
    position_sum bigint NOT NULL,
    prepaid_micros numeric(40,0) DEFAULT 0 NOT NULL,
    halo_sales_micros numeric(40,0) DEFAULT 0 NOT NULL,
    orders bigint DEFAULT 0 NOT NULL,
    sales_micros numeric(40,0) DEFAULT 0 NOT NULL,
    views bigint DEFAULT 0 NOT NULL
);

ALTER TABLE ONLY public.advertiser_hours FORCE ROW LEVEL SECURITY;

CREATE TABLE public.advertisers (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    name text NOT NULL,
    status public.status DEFAULT 'ACTIVE'::public.status NOT NULL,
    allowance_micros bigint,
    allowance_period public.allowance_period NOT NULL,
    budget_micros bigint,
    budget_period public.period,
    market_version bigint NOT NULL,
    created_at timestamp(3) with time zone NOT NULL,
    allowance_pacing public.pacing DEFAULT 'ASAP'::public.pacing NOT NULL,
    budget_pacing public.pacing DEFAULT 'ASAP'::public.pacing NOT NULL,
    default_campaign_id uuid NOT NULL,
    default_quality_ppm integer DEFAULT 1000000 NOT NULL,
    funded_micros bigint DEFAULT 0 NOT NULL,
    negatives_version bigint DEFAULT 0 NOT NULL,
    CONSTRAINT amounts_not_negative CHECK (((allowance_micros >= 0) AND (budget_micros >= 0))),
    CONSTRAINT budget_has_period CHECK (((budget_micros IS NULL) = (budget_period IS NULL)))
);

ALTER TABLE ONLY public.advertisers FORCE ROW LEVEL SECURITY;

CREATE TABLE public.allowance_changes (
    tenant_id uuid NOT NULL,
    advertiser_id uuid NOT NULL,
    market_version bigint NOT NULL,
    at timestamp(3) with time zone NOT NULL,
    allowance_micros bigint,
    allowance_period public.allowance_period NOT NULL
);

ALTER TABLE ONLY public.allowance_changes FORCE ROW LEVEL SECURITY;

CREATE TABLE public.api_keys (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    hash text NOT NULL,
    last_characters text NOT NULL,
    name text NOT NULL,
    role public.key_role NOT NULL,
    advertiser_id uuid,
    created_at timestamp(3) with time zone NOT NULL,
    revoked_at timestamp(3) with time zone,
    slot_set_id uuid,
    signs_in_advertisers boolean DEFAULT false NOT NULL,
    created_by_id uuid,
    session_hours integer,
    signed_in_at timestamp(3) with time zone,
    expires_at timestamp(3) with time zone,
    CONSTRAINT advertiser_fits_role CHECK (((role = 'ADVERTISER'::public.key_role) = (advertiser_id IS NOT NULL))),
    CONSTRAINT key_or_session CHECK ((num_nulls(created_by_id, session_hours, expires_at) = ANY (ARRAY[0, 3])))
);

ALTER TABLE ONLY public.api_keys FORCE ROW LEVEL SECURITY;

CREATE TABLE public.archived_days (
    tenant_id uuid NOT NULL,
    day date NOT NULL,
    auction_count bigint NOT NULL,
    entry_count bigint NOT NULL,
    offer_count bigint NOT NULL,
    purchases_from timestamp(3) with time zone NOT NULL,
    archived_at timestamp(3) with time zone,
    checksums jsonb
);

ALTER TABLE ONLY public.archived_days FORCE ROW LEVEL SECURITY;

CREATE TABLE public.archived_queries (
    tenant_id uuid NOT NULL,
    hash bytea NOT NULL,
    searches smallint NOT NULL,
    clicked_by uuid[]
);

ALTER TABLE ONLY public.archived_queries FORCE ROW LEVEL SECURITY;

CREATE TABLE public.attributions (
    tenant_id uuid NOT NULL,
    number bigint NOT NULL,
    day date NOT NULL,
    hour timestamp(3) with time zone NOT NULL,
    auction_number bigint NOT NULL,
    advertiser_id uuid NOT NULL,
    bid_id uuid NOT NULL,
    orders integer NOT NULL,
    sales_micros bigint NOT NULL,
    halo_sales_micros bigint NOT NULL
);

ALTER TABLE ONLY public.attributions FORCE ROW LEVEL SECURITY;

CREATE TABLE public.audit_entries (
    tenant_id uuid NOT NULL,
    market_version bigint NOT NULL,
    "position" integer NOT NULL,
    at timestamp(3) with time zone NOT NULL,
    actor_key_id uuid,
    actor_name text NOT NULL,
    subject public.audit_subject NOT NULL,
    subject_id uuid NOT NULL,
    subject_name text NOT NULL,
    changes jsonb NOT NULL
);

ALTER TABLE ONLY public.audit_entries FORCE ROW LEVEL SECURITY;

CREATE TABLE public.balances (
    tenant_id uuid NOT NULL,
    advertiser_id uuid NOT NULL,
    period public.period NOT NULL,
    starts_on date NOT NULL,
    spend_micros numeric(40,0) NOT NULL,
    within_allowance_micros numeric(40,0) NOT NULL,
    payments_picos numeric(40,0) DEFAULT 0 NOT NULL,
    prepaid_micros numeric(40,0) DEFAULT 0 NOT NULL
)
WITH (fillfactor='70');

ALTER TABLE ONLY public.balances FORCE ROW LEVEL SECURITY;

CREATE TABLE public.bid_days (
    tenant_id uuid NOT NULL,
    day date NOT NULL,
    advertiser_id uuid NOT NULL,
    bid_id uuid NOT NULL,
    spend_micros numeric(40,0) NOT NULL,
    within_allowance_micros numeric(40,0) NOT NULL,
    written_off_micros numeric(40,0) NOT NULL,
    credited_micros numeric(40,0) NOT NULL,
    impressions bigint NOT NULL,
    clicks bigint NOT NULL,
    price_sum_micros numeric(40,0) NOT NULL,
    position_sum bigint NOT NULL,
    prepaid_micros numeric(40,0) DEFAULT 0 NOT NULL,
    halo_sales_micros numeric(40,0) DEFAULT 0 NOT NULL,
    orders bigint DEFAULT 0 NOT NULL,
    sales_micros numeric(40,0) DEFAULT 0 NOT NULL,
    views bigint DEFAULT 0 NOT NULL
);

ALTER TABLE ONLY public.bid_days FORCE ROW LEVEL SECURITY;

CREATE TABLE public.bids (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    advertiser_id uuid NOT NULL,
    keyword text NOT NULL,
    match_type public.match_type NOT NULL,
    term text NOT NULL,
    amount_micros bigint NOT NULL,
    quality_ppm integer NOT NULL,
    status public.status NOT NULL,
    ad_version integer NOT NULL,
    market_version bigint NOT NULL,
    updated_at timestamp(3) with time zone NOT NULL,
    block_reason text,
    campaign_id uuid NOT NULL,
    is_rated boolean DEFAULT false NOT NULL,
    spelling text,
    is_blocked boolean DEFAULT false NOT NULL,
    product_id text DEFAULT ''::text NOT NULL,
    CONSTRAINT has_a_target CHECK (((keyword <> ''::text) OR (product_id <> ''::text))),
    CONSTRAINT in_range CHECK (((amount_micros >= 0) AND ((quality_ppm >= 1) AND (quality_ppm <= 1000000))))
);

ALTER TABLE ONLY public.bids FORCE ROW LEVEL SECURITY;

CREATE TABLE public.campaign_balances (
    tenant_id uuid NOT NULL,
    campaign_id uuid NOT NULL,
    period public.period NOT NULL,
    starts_on date NOT NULL,
    spend_micros numeric(40,0) NOT NULL,
    within_allowance_micros numeric(40,0) NOT NULL,
    prepaid_micros numeric(40,0) DEFAULT 0 NOT NULL,
    payments_picos numeric(40,0) DEFAULT 0 NOT NULL
)
WITH (fillfactor='70');

ALTER TABLE ONLY public.campaign_balances FORCE ROW LEVEL SECURITY;

CREATE TABLE public.campaign_hours (
    tenant_id uuid NOT NULL,
    advertiser_id uuid NOT NULL,
    campaign_id uuid NOT NULL,
    day date NOT NULL,
    hour timestamp(3) with time zone NOT NULL,
    spend_micros numeric(40,0) NOT NULL,
    within_allowance_micros numeric(40,0) NOT NULL,
    written_off_micros numeric(40,0) NOT NULL,
    credited_micros numeric(40,0) NOT NULL,
    impressions bigint NOT NULL,
    clicks bigint NOT NULL,
    price_sum_micros numeric(40,0) NOT NULL,
    position_sum bigint NOT NULL,
    prepaid_micros numeric(40,0) DEFAULT 0 NOT NULL,
    halo_sales_micros numeric(40,0) DEFAULT 0 NOT NULL,
    orders bigint DEFAULT 0 NOT NULL,
    sales_micros numeric(40,0) DEFAULT 0 NOT NULL,
    views bigint DEFAULT 0 NOT NULL
);

ALTER TABLE ONLY public.campaign_hours FORCE ROW LEVEL SECURITY;

CREATE TABLE public.campaigns (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    advertiser_id uuid NOT NULL,
    name text NOT NULL,
    status public.status DEFAULT 'ACTIVE'::public.status NOT NULL,
    starts_on date,
    ends_on date,
    budget_micros bigint,
    budget_period public.period,
    budget_pacing public.pacing DEFAULT 'ASAP'::public.pacing NOT NULL,
    negatives_version bigint DEFAULT 0 NOT NULL,
    market_version bigint NOT NULL,
    created_at timestamp(3) with time zone NOT NULL,
    CONSTRAINT budget_is_whole CHECK (((budget_micros >= 0) AND ((budget_micros IS NULL) = (budget_period IS NULL)))),
    CONSTRAINT ends_after_start CHECK ((starts_on <= ends_on))
);

ALTER TABLE ONLY public.campaigns FORCE ROW LEVEL SECURITY;

CREATE TABLE public.fund_entries (
    tenant_id uuid NOT NULL,
    market_version bigint NOT NULL,
    advertiser_id uuid NOT NULL,
    at timestamp(3) with time zone NOT NULL,
    day date NOT NULL,
    amount_micros bigint NOT NULL,
    note text,
    request_id text NOT NULL
);

ALTER TABLE ONLY public.fund_entries FORCE ROW LEVEL SECURITY;

CREATE TABLE public.heads (
    tenant_id uuid NOT NULL,
    market_version bigint DEFAULT 0 NOT NULL,
    auction_count bigint DEFAULT 0 NOT NULL,
    entry_count bigint DEFAULT 0 NOT NULL,
    written_at timestamp(3) with time zone NOT NULL,
    reload_version bigint DEFAULT 0 NOT NULL,
    attribution_count bigint DEFAULT 0 NOT NULL,
    offer_count bigint DEFAULT 0 NOT NULL
)
WITH (fillfactor='20');

ALTER TABLE ONLY public.heads FORCE ROW LEVEL SECURITY;

CREATE TABLE public.negative_keywords (
    tenant_id uuid NOT NULL,
    account_id uuid NOT NULL,
    "position" double precision NOT NULL,
    keyword text NOT NULL,
    match_type public.match_type NOT NULL,
    spelling text
);

ALTER TABLE ONLY public.negative_keywords FORCE ROW LEVEL SECURITY;

CREATE TABLE public.opening_balances (
    tenant_id uuid NOT NULL,
    advertiser_id uuid NOT NULL,
    campaign_id uuid NOT NULL,
    period public.period NOT NULL,
    starts_on date NOT NULL,
    spend_micros numeric(40,0) NOT NULL,
    within_allowance_micros numeric(40,0) NOT NULL,
    prepaid_micros numeric(40,0) NOT NULL,
    payments_picos numeric(40,0) NOT NULL
);

ALTER TABLE ONLY public.opening_balances FORCE ROW LEVEL SECURITY;

CREATE TABLE public.operator_keys (
    id integer DEFAULT 1 NOT NULL,
    hash text NOT NULL,
    created_at timestamp(3) with time zone NOT NULL,
    CONSTRAINT one_row CHECK ((id = 1))
);

ALTER TABLE ONLY public.operator_keys FORCE ROW LEVEL SECURITY;

CREATE TABLE public.past_budgets (
    tenant_id uuid NOT NULL,
    account_id uuid NOT NULL,
    until_version bigint NOT NULL,
    budget_micros bigint,
    budget_period public.period
);

ALTER TABLE ONLY public.past_budgets FORCE ROW LEVEL SECURITY;

CREATE TABLE public.products (
    tenant_id uuid NOT NULL,
    product_id text NOT NULL,
    advertiser_id uuid NOT NULL,
    title text,
    link text,
    image_url text,
    price_micros bigint,
    category_ids text[],
    in_stock boolean NOT NULL,
    is_promoted boolean DEFAULT false NOT NULL,
    market_version bigint NOT NULL,
    updated_at timestamp(3) with time zone NOT NULL
);

ALTER TABLE ONLY public.products FORCE ROW LEVEL SECURITY;

CREATE TABLE public.purchase_lines (
    tenant_id uuid NOT NULL,
    purchase_id uuid NOT NULL,
    line smallint NOT NULL,
    shopper uuid,
    at timestamp(3) with time zone NOT NULL,
    hour timestamp(3) with time zone NOT NULL,
    day date NOT NULL,
    window_days smallint NOT NULL,
    advertiser_id uuid,
    product_id text NOT NULL,
    quantity integer NOT NULL,
    amount_micros bigint NOT NULL,
    click_id uuid,
    is_halo boolean DEFAULT false NOT NULL
);

ALTER TABLE ONLY public.purchase_lines FORCE ROW LEVEL SECURITY;

CREATE TABLE public.quotas (
    tenant_id uuid NOT NULL,
    advertiser_id uuid NOT NULL,
    day date NOT NULL,
    used_bytes bigint NOT NULL
);

ALTER TABLE ONLY public.quotas FORCE ROW LEVEL SECURITY;

CREATE TABLE public.rollup_marks (
    tenant_id uuid NOT NULL,
    auction_count bigint DEFAULT 0 NOT NULL,
    entry_count bigint DEFAULT 0 NOT NULL,
    attribution_count bigint DEFAULT 0 NOT NULL
);

ALTER TABLE ONLY public.rollup_marks FORCE ROW LEVEL SECURITY;

CREATE TABLE public.sightings (
    tenant_id uuid NOT NULL,
    advertiser_id uuid NOT NULL,
    stretch bigint NOT NULL,
    bids bigint NOT NULL
);

ALTER TABLE ONLY public.sightings FORCE ROW LEVEL SECURITY;

CREATE TABLE public.slot_days (
    tenant_id uuid NOT NULL,
    slot_set_id uuid NOT NULL,
    day date NOT NULL,
    slot_set_version integer NOT NULL,
    slot smallint NOT NULL,
    impressions bigint NOT NULL,
    clicks bigint NOT NULL
);

ALTER TABLE ONLY public.slot_days FORCE ROW LEVEL SECURITY;

CREATE TABLE public.slot_set_versions (
    tenant_id uuid NOT NULL,
    slot_set_id uuid NOT NULL,
    version integer NOT NULL,
    ctrs_ppm integer[],
    mechanism text NOT NULL,
    reserve_micros bigint NOT NULL,
    epsilon_ppm integer NOT NULL,
    beta_ppm integer NOT NULL,
    billing public.billing NOT NULL,
    created_at timestamp(3) with time zone NOT NULL
);

ALTER TABLE ONLY public.slot_set_versions FORCE ROW LEVEL SECURITY;

CREATE TABLE public.slot_sets (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    name text NOT NULL,
    status public.status DEFAULT 'ACTIVE'::public.status NOT NULL,
    market_version bigint NOT NULL
);

ALTER TABLE ONLY public.slot_sets FORCE ROW LEVEL SECURITY;

CREATE TABLE public.tenant_hours (
    tenant_id uuid NOT NULL,
    day date NOT NULL,
    hour timestamp(3) with time zone NOT NULL,
    spend_micros numeric(40,0) NOT NULL,
    within_allowance_micros numeric(40,0) NOT NULL,
    written_off_micros numeric(40,0) NOT NULL,
    credited_micros numeric(40,0) NOT NULL,
    impressions bigint NOT NULL,
    clicks bigint NOT NULL,
    price_sum_micros numeric(40,0) NOT NULL,
    position_sum bigint NOT NULL,
    prepaid_micros numeric(40,0) DEFAULT 0 NOT NULL,
    halo_sales_micros numeric(40,0) DEFAULT 0 NOT NULL,
    orders bigint DEFAULT 0 NOT NULL,
    sales_micros numeric(40,0) DEFAULT 0 NOT NULL,
    views bigint DEFAULT 0 NOT NULL
);

ALTER TABLE ONLY public.tenant_hours FORCE ROW LEVEL SECURITY;

CREATE TABLE public.tenants (
    id uuid NOT NULL,
    name text NOT NULL,
    currency text NOT NULL,
    time_zone text NOT NULL,
    allowance_mode public.allowance_mode NOT NULL,
    suspended boolean DEFAULT false NOT NULL,
    requests_per_second integer,
    click_secret bytea NOT NULL,
    created_at timestamp(3) with time zone NOT NULL,
    prepaid_since bigint,
    language text,
    attribution_days integer DEFAULT 7 NOT NULL,
    keeps_search_terms boolean DEFAULT true NOT NULL,
    retention_days integer,
    CONSTRAINT keeps_a_day CHECK ((retention_days >= 1))
);

ALTER TABLE ONLY public.tenants FORCE ROW LEVEL SECURITY;

CREATE TABLE public.term_days (
    tenant_id uuid NOT NULL,
    advertiser_id uuid NOT NULL,
    day date NOT NULL,
    query text NOT NULL,
    bid_id uuid NOT NULL,
    impressions bigint NOT NULL,
    clicks bigint NOT NULL,
    spend_micros numeric(40,0) NOT NULL,
    orders bigint NOT NULL,
    sales_micros numeric(40,0) NOT NULL
);

ALTER TABLE ONLY public.term_days FORCE ROW LEVEL SECURITY;

CREATE TABLE public.token_lifetimes (
    seconds integer NOT NULL,
    used_at timestamp(3) with time zone NOT NULL
);

ALTER TABLE ONLY public.token_lifetimes FORCE ROW LEVEL SECURITY;

CREATE TABLE public.unsold_days (
    tenant_id uuid NOT NULL,
    day date NOT NULL,
    query text NOT NULL,
    searches bigint NOT NULL
);

ALTER TABLE ONLY public.unsold_days FORCE ROW LEVEL SECURITY;

CREATE TABLE public.welfare_hours (
    tenant_id uuid NOT NULL,
    day date NOT NULL,
    hour timestamp(3) with time zone NOT NULL,
    slot_set_id uuid NOT NULL,
    mechanism text NOT NULL,
    auctions bigint NOT NULL,
    slots_offered bigint NOT NULL,
    slots_filled bigint NOT NULL,
    welfare_picos numeric(40,0) NOT NULL,
    optimal_welfare_picos numeric(40,0) NOT NULL,
    revenue_picos numeric(40,0) NOT NULL,
    utility_picos numeric(40,0) NOT NULL,
    withheld_value_picos numeric(40,0) DEFAULT 0 NOT NULL
);

ALTER TABLE ONLY public.welfare_hours FORCE ROW LEVEL SECURITY;

INSERT INTO public._prisma_migrations VALUES
	('d566137f-6027-4fce-bc7f-6a00ee3dd353', '5a36c5fdd71fb24954232f6e3c98d9994b605e3af13173eca790011b189b28e3', '2026-12-21 04:59:48.522083+00', '20261220000000_tables', NULL, NULL, '2026-12-21 04:59:48.440436+00', 1),
	('972b486a-3aa6-4cf8-8c47-0025d76fa1e2', '95b5ffde19817bb81a575b0e51a1a699c333e83ad2c02888fecbc83273e5b52f', '2026-12-21 04:59:48.545149+00', '20261220000100_rules', NULL, NULL, '2026-12-21 04:59:48.440436+00', 1),
	('468451e1-73e4-4c4f-a562-595d17762f2d', '102dac40f4557d71500785623cbdf009acd62b0ff7cbb9b4157ea9e4fc43e20c', '2026-12-21 04:59:48.583067+00', '20261221000000_markets', NULL, NULL, '2026-12-21 04:59:48.440436+00', 1),
	('905b862c-9c33-4781-a447-8d45a6c6eaf5', 'ebe1004d0529f3f2a746b88e8d2eda90132c4552f5dff2043e7dc936b1dcd0db', '2026-12-21 04:59:48.585879+00', '20261221000100_words', NULL, NULL, '2026-12-21 04:59:48.440436+00', 1),
	('6a0d8a52-1256-4780-b843-1bb24d70f924', 'b477693b62fff4865e94b9d054155031f8ef4752867bd382375f331afd161418', '2026-12-21 04:59:48.617397+00', '20261221000200_products', NULL, NULL, '2026-12-21 04:59:48.440436+00', 1),
	('bfae290e-612b-41ee-a062-1ed3d7992c12', 'b9247e0c563c4bd2ce4699ee7da4e5bb6bd930f30bc563659dc1b6d9644399d7', '2026-12-21 04:59:48.619975+00', '20261221000300_sessions', NULL, NULL, '2026-12-21 04:59:48.440436+00', 1),
	('ad5b5673-3e80-46e1-8ef6-3d1fee1dc9a3', '90bdefd5471072c82f25be993270959db03d88e9bb8872a8afbfa6dc47677fbf', '2026-12-21 04:59:48.62694+00', '20261221000400_serving', NULL, NULL, '2026-12-21 04:59:48.440436+00', 1),
	('f9d51ca3-f3ff-4d22-8e29-5596763b4c52', '915b70e22174f47423327be42753341f3804fc4d395219e632ac99b27171add0', '2026-12-21 04:59:48.637227+00', '20261221000500_retention', NULL, NULL, '2026-12-21 04:59:48.440436+00', 1),
	('c9bf8bff-f594-4f61-a181-f955a6d56500', '16502393e127a84fde8f833b813aaaa0a84f23e4488629a523ec9ab6d2f76cd3', '2026-12-21 04:59:48.639526+00', '20261221000900_functions', NULL, NULL, '2026-12-21 04:59:48.440436+00', 1);

INSERT INTO public.ads VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fda-72b4-91de-fcafa9d89cea', 1, 'Cy''s hats', NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fee-736d-86a0-e1a804d1566c', 1, 'Ed''s hats', NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fcd-7297-b2cf-4d79a62ec053', 1, 'Shoes', NULL, NULL);

INSERT INTO public.advertiser_hours VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', '2026-01-31', '2026-01-31 22:00:00+00', 1593647, 500000, 0, 0, 15, 0, 16071699, 34, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', '2026-02-01', '2026-01-31 23:00:00+00', 1008520, 500000, 0, 0, 5, 0, 4224268, 8, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', '2026-02-02', '2026-02-02 09:00:00+00', 2609046, 500000, 0, 0, 5, 1, 5134278, 7, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', '2026-02-02', '2026-02-02 09:00:00+00', 154523, 0, 0, 0, 4, 0, 658092, 7, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', '2026-01-31', '2026-01-31 22:00:00+00', 2695390, 0, 0, 0, 5, 1, 4627598, 7, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', '2026-01-30', '2026-01-30 22:00:00+00', 1245760, 1000000, 0, 0, 4, 0, 4971737, 6, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '2026-01-31', '2026-01-31 22:00:00+00', 6119541, -923499, 0, 923499, 11, 2, 20832367, 12, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-99fc08c004da', '2026-02-01', '2026-01-31 23:00:00+00', 3417814, 430000, 0, 0, 12, 0, 26087926, 22, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', '2026-02-01', '2026-02-01 09:00:00+00', 542520, 0, 0, 0, 4, 0, 1851732, 6, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '2026-02-01', '2026-01-31 23:00:00+00', 1523264, 1523264, 0, 0, 9, 0, 21424272, 26, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-99fc08c004da', '2026-02-02', '2026-02-02 09:00:00+00', 4311628, 400000, 0, 0, 10, 0, 25958172, 20, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '2026-01-30', '2026-01-30 22:00:00+00', 2205476, 2205476, 0, 0, 5, 0, 12973408, 10, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '2026-01-31', '2026-01-31 22:00:00+00', 2205476, 2205476, 0, 0, 5, 0, 12973408, 10, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '2026-02-02', '2026-02-02 09:00:00+00', 7532172, 0, 0, 923499, 10, 2, 28022687, 10, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', '2026-02-01', '2026-01-31 23:00:00+00', 2203870, 0, 0, 0, 5, 1, 3075866, 9, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', '2026-01-30', '2026-01-30 22:00:00+00', 3800223, 500000, 0, 0, 15, 1, 18975417, 32, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '2026-02-01', '2026-02-01 09:00:00+00', 375216, 375216, 0, 0, 3, 0, 5302307, 8, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '2026-02-02', '2026-02-02 09:00:00+00', 387500, 387500, 0, 0, 1, 0, 1550000, 1, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '2026-02-01', '2026-02-01 09:00:00+00', 8832898, 4076501, 0, 923499, 11, 2, 30104666, 11, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-99fc08c004da', '2026-01-31', '2026-01-31 22:00:00+00', 209794, 150000, 0, 0, 4, 0, 4050694, 11, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', '2026-02-01', '2026-02-01 09:00:00+00', 3048604, 0, 0, 0, 10, 1, 14956843, 24, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '2026-01-30', '2026-01-30 22:00:00+00', 8035149, 4000000, 0, 0, 10, 2, 23850507, 10, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '2026-02-01', '2026-01-31 23:00:00+00', 9171853, 4000000, 0, 663571, 10, 2, 28918089, 10, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-99fc08c004da', '2026-02-01', '2026-02-01 09:00:00+00', 3471130, 450000, 0, 0, 11, 0, 23633126, 21, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-99fc08c004da', '2026-01-30', '2026-01-30 22:00:00+00', 242486, 181995, 0, 0, 5, 0, 4510497, 14, 0, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-29', '2026-01-29 09:00:00+00', 1127806, 1127806, 0, 0, 5, 0, 8159901, 12, 1127806, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-31', '2026-01-31 09:00:00+00', 1127876, 1127876, 0, 0, 5, 0, 8160550, 12, 1127876, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-23', '2026-01-23 10:00:00+00', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-25', '2026-01-25 09:00:00+00', 1081695, 500000, 0, 0, 9, 2, 9344246, 19, 1081695, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-26', '2026-01-26 09:00:00+00', 873715, 500000, 0, 0, 9, 2, 8651541, 19, 873715, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-02-01', '2026-02-01 09:00:00+00', 1127911, 1127911, 0, 0, 5, 0, 8160876, 12, 1127911, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-23', '2026-01-23 09:00:00+00', 5668482, 10000, 0, 10000, 7, 2, 13436211, 7, 5668482, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '2026-01-25', '2026-01-25 09:00:00+00', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-19', '2026-01-19 09:00:00+00', 3449958, 0, 0, 0, 7, 1, 13439835, 7, 3449958, 0, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '2026-01-22', '2026-01-22 09:00:00+00', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-26', '2026-01-26 09:00:00+00', 5667376, 0, 0, 10000, 7, 2, 13433490, 7, 5667376, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-02-02', '2026-02-02 09:00:00+00', 5664793, 0, 0, 10000, 7, 2, 13427150, 7, 5664793, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-25', '2026-01-25 09:00:00+00', 5667744, 0, 0, 10000, 7, 2, 13434402, 7, 5667744, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-28', '2026-01-28 09:00:00+00', 1127771, 1127771, 0, 0, 5, 0, 8159575, 12, 1127771, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-26', '2026-01-26 09:00:00+00', 1127701, 1127701, 0, 0, 5, 0, 8158923, 12, 1127701, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-21', '2026-01-21 09:00:00+00', 873619, 500000, 0, 0, 9, 2, 8648356, 19, 873619, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-02-01', '2026-02-01 09:00:00+00', 5665162, 4000000, 0, 10000, 7, 2, 13428057, 7, 5665162, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-28', '2026-01-28 09:00:00+00', 1081753, 500000, 0, 0, 9, 2, 9346158, 19, 1081753, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-30', '2026-01-30 09:00:00+00', 5665901, 0, 0, 10000, 7, 2, 13429866, 7, 5665901, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-30', '2026-01-30 09:00:00+00', 1127841, 1127841, 0, 0, 5, 0, 8160227, 12, 1127841, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-27', '2026-01-27 09:00:00+00', 873734, 500000, 0, 0, 9, 2, 8652182, 19, 873734, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-24', '2026-01-24 09:00:00+00', 1127626, 1127626, 0, 0, 5, 0, 8158274, 12, 1127626, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-18', '2026-01-18 09:00:00+00', 3450326, 0, 0, 0, 7, 1, 13440740, 7, 3450326, 0, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-23', '2026-01-23 09:00:00+00', 1127591, 1127591, 0, 0, 5, 0, 8157948, 12, 1127591, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-27', '2026-01-27 09:00:00+00', 1127736, 1127736, 0, 0, 5, 0, 8159249, 12, 1127736, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-31', '2026-01-31 09:00:00+00', 1081810, 500000, 0, 0, 9, 2, 9348086, 19, 1081810, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-19', '2026-01-19 09:00:00+00', 1127451, 1127451, 0, 0, 5, 0, 8156647, 12, 1127451, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-18', '2026-01-18 09:00:00+00', 873561, 500000, 0, 0, 9, 1, 8646444, 19, 873561, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-29', '2026-01-29 09:00:00+00', 5666270, 0, 0, 10000, 7, 2, 13430773, 7, 5666270, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-16', '2026-01-16 09:00:00+00', 1127346, 1127346, 0, 0, 5, 0, 8155669, 12, 1127346, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-31', '2026-01-31 09:00:00+00', 5665531, 0, 0, 10000, 7, 2, 13428961, 7, 5665531, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-20', '2026-01-20 09:00:00+00', 1127486, 1127486, 0, 0, 5, 0, 8156970, 12, 1127486, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '2026-01-28', '2026-01-28 09:00:00+00', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-17', '2026-01-17 09:00:00+00', 1127381, 1127381, 0, 0, 5, 0, 8155995, 12, 1127381, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-02-02', '2026-02-02 09:00:00+00', 873848, 500000, 0, 0, 9, 2, 8656043, 19, 873848, 0, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-23', '2026-01-23 09:00:00+00', 873657, 500000, 0, 0, 9, 2, 8649634, 19, 873657, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-24', '2026-01-24 09:00:00+00', 5668114, 0, 0, 10000, 7, 2, 13435306, 7, 5668114, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-16', '2026-01-16 09:00:00+00', 1081524, 500000, 0, 0, 9, 1, 9338505, 19, 1081524, 0, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-24', '2026-01-24 10:00:00+00', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '2026-01-16', '2026-01-16 09:00:00+00', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-21', '2026-01-21 09:00:00+00', 1127521, 1127521, 0, 0, 5, 0, 8157296, 12, 1127521, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-28', '2026-01-28 09:00:00+00', 5666638, 0, 0, 10000, 7, 2, 13431678, 7, 5666638, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-22', '2026-01-22 09:00:00+00', 1127556, 1127556, 0, 0, 5, 0, 8157622, 12, 1127556, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-18', '2026-01-18 09:00:00+00', 1127416, 1127416, 0, 0, 5, 0, 8156321, 12, 1127416, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-21', '2026-01-21 09:00:00+00', 3449220, 0, 0, 0, 7, 1, 13438023, 7, 3449220, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-22', '2026-01-22 10:00:00+00', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-27', '2026-01-27 09:00:00+00', 5667007, 0, 0, 10000, 7, 2, 13432583, 7, 5667007, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-19', '2026-01-19 09:00:00+00', 1081581, 500000, 0, 0, 9, 2, 9340413, 19, 1081581, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-17', '2026-01-17 09:00:00+00', 3450695, 548935, 0, 0, 7, 1, 13441643, 7, 3450695, 0, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-25', '2026-01-25 09:00:00+00', 1127661, 1127661, 0, 0, 5, 0, 8158597, 12, 1127661, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-02-01', '2026-02-01 09:00:00+00', 873829, 500000, 0, 0, 9, 2, 8655398, 19, 873829, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-22', '2026-01-22 09:00:00+00', 1081638, 500000, 0, 0, 9, 2, 9342328, 19, 1081638, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-20', '2026-01-20 09:00:00+00', 3449589, 0, 0, 0, 7, 1, 13438927, 7, 3449589, 0, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-25', '2026-01-25 10:00:00+00', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-02-02', '2026-02-02 09:00:00+00', 1127946, 1127946, 0, 0, 5, 0, 8161202, 12, 1127946, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-24', '2026-01-24 09:00:00+00', 873677, 500000, 0, 0, 9, 2, 8650274, 19, 873677, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '2026-01-31', '2026-01-31 09:00:00+00', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '2026-01-19', '2026-01-19 09:00:00+00', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-16', '2026-01-16 09:00:00+00', 3451065, 3451065, 0, 0, 7, 1, 13442551, 7, 3451065, 0, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-20', '2026-01-20 09:00:00+00', 873600, 500000, 0, 0, 9, 2, 8647718, 19, 873600, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-29', '2026-01-29 09:00:00+00', 873773, 500000, 0, 0, 9, 2, 8653468, 19, 873773, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-26', '2026-01-26 10:00:00+00', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-30', '2026-01-30 09:00:00+00', 873792, 500000, 0, 0, 9, 2, 8654110, 19, 873792, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-17', '2026-01-17 09:00:00+00', 873542, 500000, 0, 0, 9, 1, 8645807, 19, 873542, 0, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-22', '2026-01-22 09:00:00+00', 3438851, -10000, 0, 10000, 7, 1, 13437118, 7, 3438851, 24691356, 0, 0, 1);

INSERT INTO public.advertisers VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', 'Bo', 'ACTIVE', NULL, 'AUCTION', 2500000, 'DAY', 8, '2026-01-30 00:00:00+00', 'ASAP', 'ASAP', '01a296f8-5f28-776f-bf3c-d4eff7489c86', 1000000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', 'Cy', 'ACTIVE', 500000, 'DAY', NULL, NULL, 11, '2026-01-30 00:00:00+00', 'ASAP', 'ASAP', '01a296f8-5f60-75da-9814-ac41bbdee32a', 1000000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-99fc08c004da', 'Di', 'ACTIVE', 50000, 'AUCTION', NULL, NULL, 14, '2026-01-30 00:00:00+00', 'ASAP', 'ASAP', '01a296f8-5f81-75ba-974a-9f2fd461124e', 1000000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', 'Ed', 'ACTIVE', 1000000, 'LIFETIME', NULL, NULL, 17, '2026-01-30 00:00:00+00', 'ASAP', 'ASAP', '01a296f8-5fa2-7448-a47c-79b5e8246966', 1000000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fc0-7020-a1cb-51ba6f341686', 'Flo', 'ACTIVE', 0, 'AUCTION', NULL, NULL, 18, '2026-01-30 00:00:00+00', 'ASAP', 'ASAP', '01a296f8-5fc0-7020-a1cb-56b96dfd9d27', 1000000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', 'Ada', 'ACTIVE', 9000000, 'MONTH', NULL, NULL, 27, '2026-01-30 00:00:00+00', 'ASAP', 'ASAP', '01a296f8-5ee3-74ca-8d9f-c4779a8c059c', 1000000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'Ada', 'ACTIVE', 4000000, 'MONTH', NULL, NULL, 5, '2026-01-16 09:00:00+00', 'ASAP', 'ASAP', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 1000000, 1000000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'Bo', 'ACTIVE', NULL, 'AUCTION', 1500000, 'DAY', 10, '2026-01-16 09:00:00+00', 'ASAP', 'EVEN', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 1000000, 1000000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', 'Cy', 'ACTIVE', 500000, 'DAY', NULL, NULL, 14, '2026-01-16 09:00:00+00', 'ASAP', 'ASAP', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 1000000, 1000000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', 'Di', 'ACTIVE', 9000000, 'LIFETIME', 300000000, 'LIFETIME', 19, '2026-01-16 09:00:00+00', 'ASAP', 'ASAP', '01a296f8-6dd0-7201-b7e2-eff1948c0819', 1000000, 1000000000, 0);

INSERT INTO public.allowance_changes VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', 4, '2026-01-30 00:00:00+00', 4000000, 'MONTH'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', 7, '2026-01-30 00:00:00+00', NULL, 'AUCTION'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', 11, '2026-01-30 00:00:00+00', 500000, 'DAY'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-99fc08c004da', 14, '2026-01-30 00:00:00+00', 50000, 'AUCTION'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', 17, '2026-01-30 00:00:00+00', 1000000, 'LIFETIME'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', 27, '2026-01-31 23:05:00+00', 9000000, 'MONTH'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', 4, '2026-01-16 09:00:00+00', 4000000, 'MONTH'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 8, '2026-01-16 09:00:00+00', NULL, 'AUCTION'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', 13, '2026-01-16 09:00:00+00', 500000, 'DAY'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', 17, '2026-01-16 09:00:00+00', 9000000, 'LIFETIME');

INSERT INTO public.api_keys VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5e7c-7118-9c03-f734c4370216', 'c8896db39e288959dd1729ccf5db05ea38cbd43ec29ca13d7532b0492a168677', '6Eug', 'First admin key', 'ADMIN', NULL, '2026-01-30 00:00:00+00', NULL, NULL, false, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6cf8-766d-bc15-502c5209ec75', '57ff12d9d844076ae55b09d2c45a4c97d6187d3d4db71755b326495b8d89ab74', 'xS2M', 'First admin key', 'ADMIN', NULL, '2026-01-16 09:00:00+00', NULL, NULL, false, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-779e-7208-b59e-74f3f3e974ab', 'f01400037913fa12aea23dad0375a94a7ad1fff6b440157af223246be5475710', '', 'Analyst', 'ANALYST', NULL, '2026-02-02 09:00:00+00', NULL, NULL, false, '01a296f8-6cf8-766d-bc15-502c5209ec75', 168, NULL, '2026-02-03 09:00:00+00');

INSERT INTO public.archived_days VALUES
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-16', 10, 21, 2, '2026-01-23 10:00:00.001+00', '2026-02-02 09:00:00+00', '{"bid_days": {"views": "468770854", "clicks": "403360125", "orders": "0", "impressions": "16212974063", "position_sum": "29817157913", "sales_micros": "0", "spend_micros": "6818438873057958", "prepaid_micros": "6818438873057958", "credited_micros": "0", "price_sum_micros": "35810165245193151", "halo_sales_micros": "0", "written_off_micros": "0", "within_allowance_micros": "6147814033794402"}, "slot_days": {"clicks": "1076887958", "impressions": "17306588379"}, "term_days": {"clicks": "-386244056", "orders": "0", "impressions": "-6556469991", "sales_micros": "0", "spend_micros": "-47206188955811"}, "unsold_days": {"searches": "2108329783"}, "tenant_hours": {"views": "-336059532", "clicks": "-336059532", "orders": "0", "impressions": "-3696654852", "position_sum": "-6721190640", "sales_micros": "0", "spend_micros": "-953894059647210", "prepaid_micros": "-953894059647210", "credited_micros": "0", "price_sum_micros": "-5215093639156350", "halo_sales_micros": "0", "written_off_micros": "0", "within_allowance_micros": "-856180718003826"}, "welfare_hours": {"auctions": "16564896780", "slots_filled": "36855738909", "revenue_picos": "10718740142029560504000", "slots_offered": "45711326748", "utility_picos": "16585264877601339096000", "welfare_picos": "17558580648149865348000", "withheld_value_picos": "256125421883498652000", "optimal_welfare_picos": "17558580648149865348000"}, "campaign_hours": {"views": "-1311509299", "clicks": "-1824534430", "orders": "0", "impressions": "-16949293942", "position_sum": "-21180386382", "sales_micros": "0", "spend_micros": "-7203054580866542", "prepaid_micros": "-7203054580866542", "credited_micros": "0", "price_sum_micros": "-31215263985778786", "halo_sales_micros": "0", "written_off_micros": "0", "within_allowance_micros": "-6891752055509550"}, "advertiser_hours": {"views": "-241715732", "clicks": "-241715732", "orders": "0", "impressions": "-1211821956", "position_sum": "11525718448", "sales_micros": "0", "spend_micros": "-6190847499494502", "prepaid_micros": "-6190847499494502", "credited_micros": "0", "price_sum_micros": "-18734548464263690", "halo_sales_micros": "0", "written_off_micros": "0", "within_allowance_micros": "-7230669488075102"}}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-17', 20, 41, 4, '2026-01-24 10:00:00.001+00', '2026-02-02 09:00:00+00', '{"bid_days": {"views": "935802012", "clicks": "-696942182", "orders": "0", "impressions": "-14610606055", "position_sum": "-36161711929", "sales_micros": "0", "spend_micros": "-693661368266197", "prepaid_micros": "-693661368266197", "credited_micros": "0", "price_sum_micros": "-15145331521019516", "halo_sales_micros": "0", "written_off_micros": "0", "within_allowance_micros": "-1530274733766113"}, "slot_days": {"clicks": "2905030941", "impressions": "3270236027"}, "term_days": {"clicks": "1773881034", "orders": "0", "impressions": "-20455292344", "sales_micros": "0", "spend_micros": "-6134835376825515"}, "unsold_days": {"searches": "1214950907"}, "tenant_hours": {"views": "-2349639616", "clicks": "-2349639616", "orders": "0", "impressions": "-24671215968", "position_sum": "-44643152704", "sales_micros": "0", "spend_micros": "-6404668812049344", "prepaid_micros": "-6404668812049344", "credited_micros": "0", "price_sum_micros": "-35530598248158560", "halo_sales_micros": "0", "written_off_micros": "0", "within_allowance_micros": "-2556779145267328"}, "welfare_hours": {"auctions": "-2709274894", "slots_filled": "-6401676084", "revenue_picos": "-2066568467809118284800", "slots_offered": "-8362820740", "utility_picos": "-2092697733350271172800", "welfare_picos": "-3260523730887733777600", "withheld_value_picos": "-59942165581862222400", "optimal_welfare_picos": "-3260523730887733777600"}, "campaign_hours": {"views": "1759419212", "clicks": "332752965", "orders": "0", "impressions": "-1783011100", "position_sum": "-1363774583", "sales_micros": "0", "spend_micros": "-690966635408946", "prepaid_micros": "-690966635408946", "credited_micros": "0", "price_sum_micros": "-3669108432063268", "halo_sales_micros": "0", "written_off_micros": "0", "within_allowance_micros": "168552578639740"}, "advertiser_hours": {"views": "1279858204", "clicks": "1279858204", "orders": "0", "impressions": "17676845954", "position_sum": "43501469872", "sales_micros": "0", "spend_micros": "654046567281075", "prepaid_micros": "654046567281075", "credited_micros": "0", "price_sum_micros": "16180825644863444", "halo_sales_micros": "0", "written_off_micros": "0", "within_allowance_micros": "1722628035961589"}}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-18', 30, 61, 6, '2026-01-25 10:00:00.001+00', '2026-02-02 09:00:00+00', '{"bid_days": {"views": "1360239965", "clicks": "703996811", "orders": "-337742632", "impressions": "4726087224", "position_sum": "11432341505", "sales_micros": "-8339323563088992", "spend_micros": "1207022048965724", "prepaid_micros": "1207022048965724", "credited_micros": "0", "price_sum_micros": "8272332679330595", "halo_sales_micros": "0", "written_off_micros": "0", "within_allowance_micros": "-378066521876696"}, "slot_days": {"clicks": "-2885317634", "impressions": "7146220464"}, "term_days": {"clicks": "1824822470", "orders": "0", "impressions": "10936651693", "sales_micros": "0", "spend_micros": "-952044470358076"}, "unsold_days": {"searches": "869896895"}, "tenant_hours": {"views": "-675815974", "clicks": "-675815974", "orders": "-337907987", "impressions": "-7096067727", "position_sum": "-12840503506", "sales_micros": "-8343406402260372", "spend_micros": "-1842038823257061", "prepaid_micros": "-1842038823257061", "credited_micros": "0", "price_sum_micros": "-10219521894374435", "halo_sales_micros": "0", "written_off_micros": "0", "within_allowance_micros": "-549916864571592"}, "welfare_hours": {"auctions": "-3662032139", "slots_filled": "-10527483560", "revenue_picos": "-3523302774021749546400", "slots_offered": "-12583256090", "utility_picos": "-2870422172898021200400", "welfare_picos": "-5321685486951430586800", "withheld_value_picos": "-107080152573329413200", "optimal_welfare_picos": "-5321685486951430586800"}, "campaign_hours": {"views": "1534503869", "clicks": "1502550688", "orders": "174042224", "impressions": "-3524727249", "position_sum": "-7969568088", "sales_micros": "4297338511815744", "spend_micros": "-1375798386494701", "prepaid_micros": "-1375798386494701", "credited_micros": "0", "price_sum_micros": "-8606122431154141", "halo_sales_micros": "0", "written_off_micros": "0", "within_allowance_micros": "-878833165911600"}, "advertiser_hours": {"views": "1343048419", "clicks": "1343048419", "orders": "1352923223", "impressions": "18331191679", "position_sum": "40574032729", "sales_micros": "33405508939760388", "spend_micros": "2551198527965159", "prepaid_micros": "2551198527965159", "credited_micros": "0", "price_sum_micros": "21718248868618512", "halo_sales_micros": "0", "written_off_micros": "0", "within_allowance_micros": "2079870468844160"}}');

INSERT INTO public.archived_queries VALUES
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '\xadd9413509df841978c33ddedd97db9f', 1, '{01a296f8-6d9d-7729-b718-3dd92097862f}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '\xf13dd911024991d3b6fe0c06094b2247', 1, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '\xdee143658dde1a637dd309aead0297ae', 1, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '\x8dcda0d6fb6e6a5629e747012da34b15', 1, '{01a296f8-6d9d-7729-b718-3dd92097862f}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '\x056ad9643319c42c280c75e2f3ed72b1', 1, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '\x01ea5ddd3be5477ac3eae2366fa12064', 12, '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d15-75d2-9384-d185a88b2daa}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '\xd35713eed8d934ccf938ec5c1b3d629a', 1, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '\x749e352882bdc6b6704bd27125366d9b', 1, '{01a296f8-6d9d-7729-b718-3dd92097862f}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '\x8b1bf5a20ce26c8ff2125fe838bd9e77', 2, '{}');

INSERT INTO public.attributions VALUES
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 2, '2026-01-19', '2026-01-19 09:00:00+00', 14, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 3, '2026-01-20', '2026-01-20 09:00:00+00', 24, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 4, '2026-01-21', '2026-01-21 09:00:00+00', 4, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0, 0, 24691356),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 5, '2026-01-22', '2026-01-22 09:00:00+00', 14, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0, 0, 24691356),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 6, '2026-01-21', '2026-01-21 09:00:00+00', 34, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 7, '2026-01-23', '2026-01-23 09:00:00+00', 24, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0, 0, 24691356),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 8, '2026-01-22', '2026-01-22 09:00:00+00', 44, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 9, '2026-01-24', '2026-01-24 09:00:00+00', 34, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0, 0, 24691356),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 10, '2026-01-23', '2026-01-23 09:00:00+00', 54, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 11, '2026-01-24', '2026-01-24 09:00:00+00', 64, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 12, '2026-01-25', '2026-01-25 09:00:00+00', 44, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0, 0, 24691356),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 13, '2026-01-25', '2026-01-25 09:00:00+00', 74, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 14, '2026-01-26', '2026-01-26 09:00:00+00', 54, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0, 0, 24691356),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 15, '2026-01-26', '2026-01-26 09:00:00+00', 84, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 16, '2026-01-27', '2026-01-27 09:00:00+00', 64, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0, 0, 24691356),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 17, '2026-01-27', '2026-01-27 09:00:00+00', 94, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 18, '2026-01-28', '2026-01-28 09:00:00+00', 74, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0, 0, 24691356),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 19, '2026-01-22', '2026-01-22 10:00:00+00', 4, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 20, '2026-01-29', '2026-01-29 09:00:00+00', 84, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0, 0, 24691356),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 21, '2026-01-28', '2026-01-28 09:00:00+00', 104, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 22, '2026-01-23', '2026-01-23 10:00:00+00', 14, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 23, '2026-01-30', '2026-01-30 09:00:00+00', 94, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0, 0, 24691356),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 24, '2026-01-29', '2026-01-29 09:00:00+00', 114, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 25, '2026-01-30', '2026-01-30 09:00:00+00', 124, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 26, '2026-01-24', '2026-01-24 10:00:00+00', 24, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 27, '2026-01-31', '2026-01-31 09:00:00+00', 104, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0, 0, 24691356),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 28, '2026-01-31', '2026-01-31 09:00:00+00', 134, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 29, '2026-02-01', '2026-02-01 09:00:00+00', 114, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0, 0, 24691356),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 30, '2026-01-25', '2026-01-25 10:00:00+00', 34, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 31, '2026-02-01', '2026-02-01 09:00:00+00', 144, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 32, '2026-02-02', '2026-02-02 09:00:00+00', 124, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0, 0, 24691356),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 33, '2026-01-26', '2026-01-26 10:00:00+00', 44, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 1, 24691356, 0);

INSERT INTO public.auctions VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 1, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 23, 0, '2026-01-30', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', 'f314b926-dc7e-7fd7-223a-3b2c3daf219b', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 1545420000000, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f28-776f-bf3c-d3da5c1e84cf,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f39-7418-be6d-85770d706931,01a296f8-5f6e-7437-a9d6-0388aeb854be}', '{923499300000,455265780000,156048004800}', '{3078331,2678034,2194768}', '{4000000,-1,500000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 2, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 23, 3, '2026-01-30', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', 'f980835e-f68d-80de-49b5-a1897759f3a4', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 754799976300, 1545420000000, 633751976300, '{1,3}', '{01a296f8-5f60-75da-9814-a84c71b338eb,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f6e-7437-a9d6-0388aeb854be,01a296f8-5f90-7398-8089-050da8001221}', '{465000000000,31995000000}', '{1550000,450000}', '{343952,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 3, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 23, 5, '2026-01-30', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fd438284-e69b-2a93-6ce6-23ac18d3b164', 'b69632a0-8f08-902c-8f3d-82d7f5b6fbcb', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 630239940000, '{1,2}', '{01a296f8-5f60-75da-9814-a84c71b338eb,01a296f8-5fa2-7448-a47c-75eba58d886a}', '{01a296f8-5fda-72b4-91de-fcafa9d89cea,01a296f8-5fee-736d-86a0-e1a804d1566c}', '{262760060000,321378540000}', '{875866,1890462}', '{0,1000000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 4, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 23, 7, '2026-01-30', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', '817ddd15-1892-2046-4542-43d1ab8e6e0b', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 840000000000, 840000000000, 635526500000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f6e-7437-a9d6-0388aeb854be}', '{440000000000,204473500000}', '{2200000,2044735}', '{3076501,0}', '\x01bfe67c', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 5, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 23, 7, '2026-01-30', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '3917965c-b370-af80-3598-0c6131293978', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 6, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 23, 7, '2026-01-30', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', '7f6154bc-3250-eb7e-8fe7-0e65cbb14ace', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 1450536765600, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f28-776f-bf3c-d3da5c1e84cf,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f39-7418-be6d-85770d706931,01a296f8-5f6e-7437-a9d6-0388aeb854be}', '{923499300000,455265780000,94883234400}', '{3078331,2678034,1334504}', '{3076501,-1,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 7, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 23, 10, '2026-01-30', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', '5ecfa3ef-5fae-41b3-12cb-908dab1d30ab', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 1450536765600, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f28-776f-bf3c-d3da5c1e84cf,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f39-7418-be6d-85770d706931,01a296f8-5f6e-7437-a9d6-0388aeb854be}', '{923499300000,455265780000,94883234400}', '{3078331,2678034,1334504}', '{2153002,-1,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 8, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 23, 13, '2026-01-30', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, 'fd438284-e69b-2a93-6ce6-23ac18d3b164', '020785d5-be20-6540-e89d-c78c6c1a85f4', false, 'GSP', 'Red  Hats', 'red hats', NULL, NULL, 570000000000, 570000000000, 190000000000, '{1,2}', '{01a296f8-5f60-75da-9814-a84c71b338eb,01a296f8-5fa2-7448-a47c-75eba58d886a}', '{01a296f8-5fda-72b4-91de-fcafa9d89cea,01a296f8-5fee-736d-86a0-e1a804d1566c}', '{380000000000,0}', '{1900000,0}', '{0,678622}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 9, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 23, 13, '2026-01-30', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', 'f49ac9ed-c520-915e-7391-3cb7e6bd4182', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 1450536765600, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f28-776f-bf3c-d3da5c1e84cf,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f39-7418-be6d-85770d706931,01a296f8-5f6e-7437-a9d6-0388aeb854be}', '{923499300000,455265780000,94883234400}', '{3078331,2678034,1334504}', '{1229503,-1,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 10, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 23, 16, '2026-01-30', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'b260ec7b-fdae-2fd8-a9d5-5891070f191d', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 11, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 23, 16, '2026-01-30', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', '6cda9f9e-500d-0913-ec06-726502a34ac5', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1471152610000, 1471152610000, 1012405739900, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f28-776f-bf3c-d3da5c1e84cf,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f39-7418-be6d-85770d706931,01a296f8-5f6e-7437-a9d6-0388aeb854be}', '{670807080000,384416240000,93943790100}', '{2236023,2261272,1321291}', '{306004,-1,0}', '\x01dd908a01', false, 74267390000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 12, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 23, 19, '2026-01-30', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', '947b0335-2f3e-4b5c-275b-98fe5b158888', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 133333300000, 840000000000, 73333300000, '{2}', '{01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f90-7398-8089-050da8001221}', '{110000000000}', '{1100000}', '{50000}', '\x01fcfc11', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 13, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 23, 19, '2026-01-30', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fd438284-e69b-2a93-6ce6-23ac18d3b164', '213af08d-f56b-a854-e629-39a3a90ceb0a', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 876000000000, '{1,2}', '{01a296f8-5fa2-7448-a47c-75eba58d886a,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5fee-736d-86a0-e1a804d1566c,01a296f8-5fda-72b4-91de-fcafa9d89cea}', '{567138600000,17000000000}', '{1890462,100000}', '{678622,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 14, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 23, 21, '2026-01-30', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', 'f0d62e67-c02c-2f04-dd29-a7d4e7500e7c', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1398799976300, 1398799976300, 688174427400, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f60-75da-9814-a84c71b338eb,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f6e-7437-a9d6-0388aeb854be,01a296f8-5f90-7398-8089-050da8001221}', '{490551635600,200374796600,69699116700}', '{1635172,1178675,980297}', '{0,0,50000}', '\x01f2f53b', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 15, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 23, 24, '2026-01-30', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '8ed00cbb-7b41-6a1b-1794-d2a79efece49', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 16, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 23, 24, '2026-01-30', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', '52fd3ac5-77f6-7e30-2e13-ed1fc2c51ecb', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 840000000000, 840000000000, 266666700000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f6e-7437-a9d6-0388aeb854be}', '{440000000000,133333300000}', '{2200000,1333333}', '{0,0}', '\x01fcfc11', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 17, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 23, 24, '2026-01-30', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', '360da373-0086-1340-f96f-4623a1603690', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1398799976300, 1398799976300, 688087206500, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f60-75da-9814-a84c71b338eb,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f6e-7437-a9d6-0388aeb854be,01a296f8-5f90-7398-8089-050da8001221}', '{489244869900,201071789900,70396110000}', '{1630816,1182775,990100}', '{0,0,50000}', '\x01f2f53b', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 18, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 23, 27, '2026-01-30', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fd438284-e69b-2a93-6ce6-23ac18d3b164', '67f65b81-a909-194d-441b-fd81c5502a07', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 630239940000, '{1,2}', '{01a296f8-5fa2-7448-a47c-75eba58d886a,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5fee-736d-86a0-e1a804d1566c,01a296f8-5fda-72b4-91de-fcafa9d89cea}', '{357244060000,17000000000}', '{1190813,100000}', '{111484,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 19, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 23, 29, '2026-01-30', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', '23b9186e-84a8-3b29-d5b6-34d0a3451c92', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1398799976300, 1398799976300, 685473675100, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f60-75da-9814-a84c71b338eb,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f6e-7437-a9d6-0388aeb854be,01a296f8-5f90-7398-8089-050da8001221}', '{490551635600,202378555600,70396110000}', '{1635172,1190462,990100}', '{0,0,50000}', '\x01f2f53b', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 20, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 23, 32, '2026-01-30', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '254686af-edf9-2114-be29-34e8bdd10b66', false, 'GSP', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 21, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 23, 35, '2026-01-31', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', '36d2f27a-f25f-7df3-d202-354161163273', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 881848390400, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f28-776f-bf3c-d3da5c1e84cf,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f39-7418-be6d-85770d706931,01a296f8-5f6e-7437-a9d6-0388aeb854be}', '{663571609600,455265780000,156048004800}', '{2211905,2678034,2194768}', '{0,-1,500000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 22, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 23, 38, '2026-01-31', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', 'cd5a9436-832f-8cb8-1acf-175193c2f691', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 1250990000000, 1545420000000, 1069498610000, '{1,2,3}', '{01a296f8-5f60-75da-9814-a84c71b338eb,01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5fa2-7448-a47c-75eba58d886a}', '{01a296f8-5f6e-7437-a9d6-0388aeb854be,01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5fae-748d-8c0a-571ef60f141e}', '{405000000000,113333390000,7110000000}', '{1350000,666667,100000}', '{343952,0,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 23, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 23, 41, '2026-01-31', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fd438284-e69b-2a93-6ce6-23ac18d3b164', '7ab19397-128b-cccf-6516-3ff492bf6b52', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 613239940000, '{1,2}', '{01a296f8-5fa2-7448-a47c-75eba58d886a,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5fee-736d-86a0-e1a804d1566c,01a296f8-5fda-72b4-91de-fcafa9d89cea}', '{262760060000,17000000000}', '{875866,100000}', '{0,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 24, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 23, 43, '2026-01-31', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', 'be3325b2-5fc9-8eb2-e3fc-527c0c45f78e', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 840000000000, 840000000000, 195526500000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f6e-7437-a9d6-0388aeb854be}', '{440000000000,204473500000}', '{2200000,2044735}', '{0,0}', '\x01bfe67c', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 25, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 23, 43, '2026-01-31', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'd46f92ae-23a8-90d9-639f-c5236d45293e', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 26, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 23, 43, '2026-01-31', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', '0718e477-3a59-59ce-6746-6cff22302e5d', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 788844044600, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f28-776f-bf3c-d3da5c1e84cf,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f39-7418-be6d-85770d706931,01a296f8-5f6e-7437-a9d6-0388aeb854be}', '{662632165300,455265780000,93943790100}', '{2208773,2678034,1321291}', '{0,-1,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 27, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 23, 46, '2026-01-31', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', '6ba55d9f-d35a-4e86-64f1-7cffcfe77e05', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 786673387400, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f28-776f-bf3c-d3da5c1e84cf,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f39-7418-be6d-85770d706931,01a296f8-5f6e-7437-a9d6-0388aeb854be}', '{664802822500,455265780000,93943790100}', '{2216009,2678034,1321291}', '{0,-1,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 28, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 23, 49, '2026-01-31', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, 'fd438284-e69b-2a93-6ce6-23ac18d3b164', '47ff0764-f903-454f-f6e9-5aa5c0b6c02d', false, 'GSP', 'Red  Hats', 'red hats', NULL, NULL, 570000000000, 570000000000, 190000000000, '{1,2}', '{01a296f8-5fa2-7448-a47c-75eba58d886a,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5fee-736d-86a0-e1a804d1566c,01a296f8-5fda-72b4-91de-fcafa9d89cea}', '{380000000000,0}', '{1900000,0}', '{0,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 29, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 23, 49, '2026-01-31', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', '3401137d-b067-6347-0b05-f6e6c8547116', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 785733943100, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f28-776f-bf3c-d3da5c1e84cf,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f39-7418-be6d-85770d706931,01a296f8-5f6e-7437-a9d6-0388aeb854be}', '{665742266800,455265780000,93943790100}', '{2219140,2678034,1321291}', '{0,-1,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 30, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 23, 52, '2026-01-31', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '9bcf5708-d4aa-c3e7-32ba-e291631981df', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 31, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 23, 52, '2026-01-31', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', 'bd569dbc-ae5a-99d3-504d-4a94ab5689b1', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1471152610000, 1471152610000, 766187453100, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f28-776f-bf3c-d3da5c1e84cf,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f39-7418-be6d-85770d706931,01a296f8-5f6e-7437-a9d6-0388aeb854be}', '{611021366800,384416240000,93943790100}', '{2036737,2261272,1321291}', '{0,-1,0}', '\x01dd908a01', false, 74267390000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 32, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 23, 55, '2026-01-31', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', '51092cde-7025-7221-fe3c-4e77297fcfdb', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 133333300000, 840000000000, 73333300000, '{2}', '{01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f90-7398-8089-050da8001221}', '{110000000000}', '{1100000}', '{50000}', '\x01fcfc11', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 33, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 23, 55, '2026-01-31', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fd438284-e69b-2a93-6ce6-23ac18d3b164', 'c5e425ed-6ee4-57a7-39f6-c0e37a3f139a', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 613239940000, '{1,2}', '{01a296f8-5fa2-7448-a47c-75eba58d886a,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5fee-736d-86a0-e1a804d1566c,01a296f8-5fda-72b4-91de-fcafa9d89cea}', '{262760060000,17000000000}', '{875866,100000}', '{0,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 34, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 23, 57, '2026-01-31', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', '193fcfe9-8fc1-13eb-a280-23aee08669ba', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1398799976300, 1398799976300, 689720901700, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f60-75da-9814-a84c71b338eb,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f6e-7437-a9d6-0388aeb854be,01a296f8-5f90-7398-8089-050da8001221}', '{487001402300,202378555600,69699116700}', '{1623338,1190462,980297}', '{0,0,50000}', '\x01f2f53b', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 35, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 23, 60, '2026-01-31', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'd35567c7-d026-2973-8ef9-db8a34041bbc', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 36, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 23, 60, '2026-01-31', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', 'a53646c0-30fe-5623-0c24-aa8cd8b0fc9e', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 840000000000, 840000000000, 266666700000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f6e-7437-a9d6-0388aeb854be}', '{440000000000,133333300000}', '{2200000,1333333}', '{0,0}', '\x01fcfc11', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 55, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 25, 97, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '6de76ef5-885a-6c6e-f6c5-5e9d1b0a6d2c', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 37, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 23, 60, '2026-01-31', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', '713efef0-bf23-c424-9041-c0fa13c9a483', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1398799976300, 1398799976300, 691027667400, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f60-75da-9814-a84c71b338eb,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f6e-7437-a9d6-0388aeb854be,01a296f8-5f90-7398-8089-050da8001221}', '{485694636600,202378555600,69699116700}', '{1618982,1190462,980297}', '{0,0,50000}', '\x01f2f53b', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 38, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 23, 63, '2026-01-31', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fd438284-e69b-2a93-6ce6-23ac18d3b164', '5dd1ad07-a1b8-63d4-e066-ea4309099aa1', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 613239940000, '{1,2}', '{01a296f8-5fa2-7448-a47c-75eba58d886a,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5fee-736d-86a0-e1a804d1566c,01a296f8-5fda-72b4-91de-fcafa9d89cea}', '{262760060000,17000000000}', '{875866,100000}', '{0,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 39, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 23, 65, '2026-01-31', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', '03ad77b6-17c1-28a8-e4e3-c675f0332b90', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1398799976300, 1398799976300, 688087206500, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f60-75da-9814-a84c71b338eb,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f6e-7437-a9d6-0388aeb854be,01a296f8-5f90-7398-8089-050da8001221}', '{489244869900,201071789900,70396110000}', '{1630816,1182775,990100}', '{0,0,50000}', '\x01f2f53b', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 40, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 23, 68, '2026-01-31', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '49770e44-4d58-a10a-c5f9-8bd4afcffe9b', false, 'GSP', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 41, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 25, 72, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '3f30c75f-c0f9-14b4-2e30-d5b061c0c8ba', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 1241415890600, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da,01a296f8-5f28-776f-bf3c-d3da5c1e84cf}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221,01a296f8-5f39-7418-be6d-85770d706931}', '{923499300000,423554109400,190408217400}', '{3078331,2491494,2678034}', '{4000000,50000,-1}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 42, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 25, 75, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '312b9737-b60a-661f-2100-5791c6d5fe76', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 1307990000000, 1614970000000, 1300880000000, '{1,2,3}', '{01a296f8-5f81-75ba-974a-99fc08c004da,01a296f8-5f60-75da-9814-a84c71b338eb,01a296f8-5fa2-7448-a47c-75eba58d886a}', '{01a296f8-5f90-7398-8089-050da8001221,01a296f8-5f6e-7437-a9d6-0388aeb854be,01a296f8-5fae-748d-8c0a-571ef60f141e}', '{30000000000,17000000000,7110000000}', '{100000,100000,100000}', '{50000,500000,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 43, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 25, 78, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fd438284-e69b-2a93-6ce6-23ac18d3b164', '45b5ee7d-d51e-00da-2a08-1461334fcd26', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 630239940000, '{1,2}', '{01a296f8-5fa2-7448-a47c-75eba58d886a,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5fee-736d-86a0-e1a804d1566c,01a296f8-5fda-72b4-91de-fcafa9d89cea}', '{262760060000,321378540000}', '{875866,1890462}', '{0,483000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 44, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 25, 80, '2026-02-01', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '357db60e-5d37-e088-d4c6-9f9e66f4929d', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 910000000000, 910000000000, 729040800000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{580000000000,230959200000}', '{2900000,2309592}', '{3076501,50000}', '\x01d8fb8c01', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 45, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 25, 80, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '899a7859-6d14-d533-c288-adeba1495108', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 46, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 25, 80, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '955ff62a-7417-5464-278d-b5837fded384', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 1239855387800, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da,01a296f8-5f28-776f-bf3c-d3da5c1e84cf}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221,01a296f8-5f39-7418-be6d-85770d706931}', '{923499300000,425114612200,190408217400}', '{3078331,2500674,2678034}', '{3076501,50000,-1}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 47, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 25, 83, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '07342ac1-56bd-d9bc-08fc-be962a20b270', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 1244064432600, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da,01a296f8-5f28-776f-bf3c-d3da5c1e84cf}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221,01a296f8-5f39-7418-be6d-85770d706931}', '{923499300000,420905567400,190408217400}', '{3078331,2475915,2678034}', '{2153002,50000,-1}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 48, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 25, 86, '2026-02-01', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, 'fd438284-e69b-2a93-6ce6-23ac18d3b164', 'f684b114-0cb0-2e7a-56fe-c4b5b8a09379', false, 'GSP', 'Red  Hats', 'red hats', NULL, NULL, 570000000000, 570000000000, 190000000000, '{1,2}', '{01a296f8-5fa2-7448-a47c-75eba58d886a,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5fee-736d-86a0-e1a804d1566c,01a296f8-5fda-72b4-91de-fcafa9d89cea}', '{380000000000,0}', '{1900000,0}', '{0,161622}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 49, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 25, 86, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '306ec0aa-ff72-9606-2abb-d9109e34a818', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 1239855387800, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da,01a296f8-5f28-776f-bf3c-d3da5c1e84cf}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221,01a296f8-5f39-7418-be6d-85770d706931}', '{923499300000,425114612200,190408217400}', '{3078331,2500674,2678034}', '{1229503,50000,-1}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 50, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 25, 89, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'e63cead1-8f52-8a3a-5f49-9ddfeda963dc', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 51, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 25, 89, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '9584d9f3-882b-bb36-cddc-6df94b3f9daf', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 714042272600, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da,01a296f8-5f28-776f-bf3c-d3da5c1e84cf}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221,01a296f8-5f39-7418-be6d-85770d706931}', '{836026160000,420905567400,190408217400}', '{2786753,2475915,2678034}', '{306004,50000,-1}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 52, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 25, 92, '2026-02-01', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '63051e2f-1b17-e185-5676-8c595b2c3d03', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 734796000000, 910000000000, 474796000000, '{1,2}', '{01a296f8-5f81-75ba-974a-99fc08c004da,01a296f8-5f28-776f-bf3c-d3da5c1e84cf}', '{01a296f8-5f90-7398-8089-050da8001221,01a296f8-5f39-7418-be6d-85770d706931}', '{310000000000,0}', '{1550000,0}', '{50000,-1}', '\x01b8bd5e', false, 115204000000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 53, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 25, 92, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fd438284-e69b-2a93-6ce6-23ac18d3b164', '8791bdc5-ced0-05f0-f6fc-065bce082ead', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 630239940000, '{1,2}', '{01a296f8-5f60-75da-9814-a84c71b338eb,01a296f8-5fa2-7448-a47c-75eba58d886a}', '{01a296f8-5fda-72b4-91de-fcafa9d89cea,01a296f8-5fee-736d-86a0-e1a804d1566c}', '{407382060000,17000000000}', '{1357940,100000}', '{161622,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 54, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 25, 94, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '23f43ebe-1d07-3e24-ae90-bc71c350044f', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 437101401200, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da,01a296f8-5f28-776f-bf3c-d3da5c1e84cf}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221,01a296f8-5f39-7418-be6d-85770d706931}', '{804314489400,423554109400,190408217400}', '{2681048,2491494,2678034}', '{0,50000,-1}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 56, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 25, 97, '2026-02-01', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', 'c880897b-4112-084f-e347-221a7fbdec06', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 910000000000, 910000000000, 160000000000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{580000000000,220000000000}', '{2900000,2200000}', '{0,50000}', '\x01f0ed52', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 57, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 25, 97, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', 'bb089b7a-d18a-1a0d-c4ca-5c556e2a2233', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 439310768400, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da,01a296f8-5f28-776f-bf3c-d3da5c1e84cf}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221,01a296f8-5f39-7418-be6d-85770d706931}', '{800544619400,425114612200,190408217400}', '{2668482,2500674,2678034}', '{0,50000,-1}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 58, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 25, 100, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fd438284-e69b-2a93-6ce6-23ac18d3b164', '91d788d3-8c33-e130-e8f1-37eb602a0e13', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 613239940000, '{1,2}', '{01a296f8-5f60-75da-9814-a84c71b338eb,01a296f8-5fa2-7448-a47c-75eba58d886a}', '{01a296f8-5fda-72b4-91de-fcafa9d89cea,01a296f8-5fee-736d-86a0-e1a804d1566c}', '{262760060000,17000000000}', '{875866,100000}', '{0,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 59, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 25, 102, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '7a93a3c2-45e0-aabf-bde4-f2d2a6c6ea1e', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 440871271200, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da,01a296f8-5f28-776f-bf3c-d3da5c1e84cf}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221,01a296f8-5f39-7418-be6d-85770d706931}', '{800544619400,423554109400,190408217400}', '{2668482,2491494,2678034}', '{0,50000,-1}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 60, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 25, 105, '2026-02-01', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'b09d38b8-e78d-4818-5d43-9de17f0a2aef', false, 'GSP', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 61, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 27, 109, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '1b505ab2-6595-e00c-3f71-fbac08fbf797', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 1239855387800, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da,01a296f8-5f28-776f-bf3c-d3da5c1e84cf}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221,01a296f8-5f39-7418-be6d-85770d706931}', '{923499300000,425114612200,190408217400}', '{3078331,2500674,2678034}', '{5000000,50000,-1}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 62, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 27, 112, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '262061ac-716e-54a7-7211-49191b53ab83', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 870000000000, 1609359712300, 455000000000, '{1}', '{01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f90-7398-8089-050da8001221}', '{465000000000}', '{1550000}', '{50000}', '\x01a5fd9f01', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 63, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 27, 113, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fd438284-e69b-2a93-6ce6-23ac18d3b164', '017d7f1e-76b5-afc7-b6ed-78f02efcbe99', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 613239940000, '{1,2}', '{01a296f8-5fa2-7448-a47c-75eba58d886a,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5fee-736d-86a0-e1a804d1566c,01a296f8-5fda-72b4-91de-fcafa9d89cea}', '{262760060000,17000000000}', '{875866,100000}', '{0,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 64, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 27, 115, '2026-02-01', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '4c27d223-265c-8c1a-84b1-26d8aa349f19', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 910000000000, 910000000000, 740000000000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{580000000000,220000000000}', '{2900000,2200000}', '{4076501,50000}', '\x0198ff2f', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 65, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 27, 115, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '29ab8ab0-5e72-a9bf-bad8-caa03e9b094a', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 66, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 27, 115, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '5983f05b-affb-ed9e-8bf4-d7c3ccfa27cc', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1609359712300, 1609359712300, 1246243607800, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da,01a296f8-5f28-776f-bf3c-d3da5c1e84cf}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221,01a296f8-5f39-7418-be6d-85770d706931}', '{923499300000,413116104500,184808310300}', '{3078331,2430094,2599273}', '{4076501,50000,-1}', '\x01a5fd9f01', false, 5610287700, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 67, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 27, 118, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '239daed8-ca2a-b5f6-d1e8-2aacd5aba3c9', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1579420000000, 1579420000000, 1126237632700, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221,01a296f8-5f6e-7437-a9d6-0388aeb854be}', '{923499300000,361914132800,141268234500}', '{3078331,2128906,1986895}', '{3153002,50000,0}', '\x01cab07a', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 68, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 27, 121, '2026-02-01', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, 'fd438284-e69b-2a93-6ce6-23ac18d3b164', 'fd28a568-57f4-7758-24fc-2b7af476d9db', false, 'GSP', 'Red  Hats', 'red hats', NULL, NULL, 570000000000, 570000000000, 190000000000, '{1,2}', '{01a296f8-5f60-75da-9814-a84c71b338eb,01a296f8-5fa2-7448-a47c-75eba58d886a}', '{01a296f8-5fda-72b4-91de-fcafa9d89cea,01a296f8-5fee-736d-86a0-e1a804d1566c}', '{380000000000,0}', '{1900000,0}', '{0,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 69, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 27, 121, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '71c62604-8238-05e7-d76f-f51c2fdab1b7', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1579420000000, 1579420000000, 1127650318600, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221,01a296f8-5f6e-7437-a9d6-0388aeb854be}', '{923499300000,360501446900,141268234500}', '{3078331,2120596,1986895}', '{2229503,50000,0}', '\x01cab07a', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 70, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 27, 124, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '83e1157d-3136-00c1-ab2b-11b85015acb2', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 71, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 27, 124, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '06056e47-329f-86e0-0b22-31c6c5574ede', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1579420000000, 1579420000000, 1124824946800, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221,01a296f8-5f6e-7437-a9d6-0388aeb854be}', '{923499300000,361914132800,142680920400}', '{3078331,2128906,2006764}', '{1306004,50000,0}', '\x01cab07a', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 72, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 27, 127, '2026-02-01', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', 'e0846762-c888-6f9c-05ed-9425ca02f96c', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 680152000000, 910000000000, 680152000000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f28-776f-bf3c-d3da5c1e84cf}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f39-7418-be6d-85770d706931}', '{290000000000,2500000000}', '{1450000,25000}', '{382505,-1}', '\x01b0db24', false, 209848000000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 73, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 27, 127, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fd438284-e69b-2a93-6ce6-23ac18d3b164', '99d33737-35a0-1ad5-f2bb-d97010bd17f2', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 613239940000, '{1,2}', '{01a296f8-5fa2-7448-a47c-75eba58d886a,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5fee-736d-86a0-e1a804d1566c,01a296f8-5fda-72b4-91de-fcafa9d89cea}', '{262760060000,17000000000}', '{875866,100000}', '{0,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 74, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 27, 129, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '2c6d4f92-20c7-32f1-7fa4-d7482d1208e8', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1579420000000, 1579420000000, 749247122700, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221,01a296f8-5f6e-7437-a9d6-0388aeb854be}', '{759495510000,361914132800,141268234500}', '{2531651,2128906,1986895}', '{382505,50000,0}', '\x01bdef79', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 75, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 27, 132, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'ca9091fe-160f-1af1-07d7-9d0b66a1dbb7', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 76, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 27, 132, '2026-02-01', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '1c670e74-b67c-032d-ece2-72b6c0d52dcd', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 910000000000, 910000000000, 160000000000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{580000000000,220000000000}', '{2900000,2200000}', '{0,50000}', '\x01ecc724', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 77, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 27, 132, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '8e2c9c1b-c80c-2b1b-66fa-5300a7467b98', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1579420000000, 1579420000000, 384321091200, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221,01a296f8-5f6e-7437-a9d6-0388aeb854be}', '{742674512800,359743475600,142680920400}', '{2475581,2116138,2006764}', '{0,50000,0}', '\x01bdef79', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 78, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 27, 135, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fd438284-e69b-2a93-6ce6-23ac18d3b164', 'c06ddadf-754c-9771-9d49-bd32b1b53fec', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 613239940000, '{1,2}', '{01a296f8-5f60-75da-9814-a84c71b338eb,01a296f8-5fa2-7448-a47c-75eba58d886a}', '{01a296f8-5fda-72b4-91de-fcafa9d89cea,01a296f8-5fee-736d-86a0-e1a804d1566c}', '{262760060000,17000000000}', '{875866,100000}', '{0,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 79, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 27, 137, '2026-02-01', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '0a5cfa56-42dc-1d7a-5523-763cbf2dd32d', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1579420000000, 1579420000000, 388090961200, '{1,2,3}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221,01a296f8-5f6e-7437-a9d6-0388aeb854be}', '{736733985600,361914132800,142680920400}', '{2455779,2128906,2006764}', '{0,50000,0}', '\x01bdef79', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 80, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 27, 140, '2026-02-01', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'e4c2b2a7-a7c5-8db1-815e-38346e9ee23b', false, 'GSP', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 81, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 29, 144, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '695c2fbc-d095-c338-cfbf-f10bbfd335a7', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 864037200000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{769582750000,540962800000}', '{3078331,2704814}', '{923499,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 82, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 29, 146, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '184392f2-06b1-3df3-8651-fc70565048a6', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 1115000000000, 1355000000000, 1115000000000, '{1,2}', '{01a296f8-5f28-776f-bf3c-d3da5c1e84cf,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5f39-7418-be6d-85770d706931,01a296f8-5f6e-7437-a9d6-0388aeb854be}', '{387500000000,20000000000}', '{1550000,100000}', '{-1,500000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 83, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 29, 148, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'fd438284-e69b-2a93-6ce6-23ac18d3b164', '548c6319-13bc-b12a-ea0f-1d7ff9a87872', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 855000000000, 855000000000, 740476900000, '{1,2}', '{01a296f8-5fa2-7448-a47c-75eba58d886a,01a296f8-5f60-75da-9814-a84c71b338eb}', '{01a296f8-5fee-736d-86a0-e1a804d1566c,01a296f8-5fda-72b4-91de-fcafa9d89cea}', '{114523100000,378092400000}', '{458092,1890462}', '{0,480000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 84, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 29, 150, '2026-02-02', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '4a31894b-0e04-f733-a338-f4bfae4ff578', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 910000000000, 910000000000, 313917000000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{580000000000,220000000000}', '{2900000,2200000}', '{153917,50000}', '\x01f4f78001', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 85, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 29, 150, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'c9aaa430-4c32-3539-0906-6841a1638adb', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 86, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 29, 150, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '4ea8536f-ac17-1731-ead0-03306cef147f', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 330545100000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{687409100000,540962800000}', '{2749636,2704814}', '{153917,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 87, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 29, 152, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'fbfcf634-d893-8143-42f2-19e0f97c83da', 'f71e94ac-baab-3272-2a76-90d340bbbc18', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 183434050000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{680603150000,540962800000}', '{2722412,2704814}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 88, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 29, 154, '2026-02-02', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, 'fd438284-e69b-2a93-6ce6-23ac18d3b164', '8e4d964a-ddec-16b1-a99d-9be440ffde1a', false, 'GSP', 'Red  Hats', 'red hats', NULL, NULL, 570000000000, 570000000000, 291908000000, '{1,2}', '{01a296f8-5f60-75da-9814-a84c71b338eb,01a296f8-5fa2-7448-a47c-75eba58d886a}', '{01a296f8-5fda-72b4-91de-fcafa9d89cea,01a296f8-5fee-736d-86a0-e1a804d1566c}', '{380000000000,0}', '{1900000,0}', '{101908,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 89, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 29, 154, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'fbfcf634-d893-8143-42f2-19e0f97c83da', 'b0f53838-1dbf-f660-7b8e-5b07df9dcc34', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 187340100000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{682053100000,535606800000}', '{2728212,2678034}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 90, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 29, 156, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '6d40ff07-473e-acbf-4c9f-03a317567b89', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 91, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 29, 156, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '35659d90-18c4-3574-144c-4d3d1e5c9909', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 187340100000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{682053100000,535606800000}', '{2728212,2678034}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 92, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 29, 158, '2026-02-02', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', 'd02c2fc3-8386-815c-805a-50b7514cd398', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 0, 910000000000, 0, '{}', '{}', '{}', '{}', '{}', '{}', '\x01f4f78001', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 93, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 29, 158, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'fd438284-e69b-2a93-6ce6-23ac18d3b164', '7d52ff22-bf8d-3ab4-bd9c-0830aa250453', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 855000000000, 855000000000, 740476900000, '{1,2}', '{01a296f8-5f60-75da-9814-a84c71b338eb,01a296f8-5fa2-7448-a47c-75eba58d886a}', '{01a296f8-5fda-72b4-91de-fcafa9d89cea,01a296f8-5fee-736d-86a0-e1a804d1566c}', '{196431100000,20000000000}', '{785724,100000}', '{101908,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 94, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 29, 160, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '4f957d7e-3509-c405-869f-b7b26ca20739', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 178078050000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{685959150000,540962800000}', '{2743836,2704814}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 95, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 29, 162, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '1c34b611-ba6b-2cf2-2878-45b6e0c3521e', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 96, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 29, 162, '2026-02-02', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '716b7eba-688f-1d85-5692-1072becf14fe', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 910000000000, 910000000000, 160000000000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{580000000000,220000000000}', '{2900000,2200000}', '{0,50000}', '\x01f4f78001', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 97, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 29, 162, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '89fe51ae-fecf-2f45-08f1-dff16c095673', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 188790050000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{680603150000,535606800000}', '{2722412,2678034}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 98, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 29, 164, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'fd438284-e69b-2a93-6ce6-23ac18d3b164', 'e04a761f-7d25-b57f-188d-a8cea2e4fae2', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 855000000000, 855000000000, 720476900000, '{1,2}', '{01a296f8-5f60-75da-9814-a84c71b338eb,01a296f8-5fa2-7448-a47c-75eba58d886a}', '{01a296f8-5fda-72b4-91de-fcafa9d89cea,01a296f8-5fee-736d-86a0-e1a804d1566c}', '{114523100000,20000000000}', '{458092,100000}', '{0,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 99, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 29, 166, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'fbfcf634-d893-8143-42f2-19e0f97c83da', '53116059-edb4-bbff-9b4d-d448040158b7', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 176628100000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{687409100000,540962800000}', '{2749636,2704814}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 100, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 29, 168, '2026-02-02', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '38e480fa-93d1-b0a7-f703-1ddd533db80a', false, 'GSP', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 101, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 33, 172, '2026-02-02', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, 'd41563cf-dd5f-be9e-a20e-3ef55eae53f9', '9c46c335-e00b-54e7-dda0-82e74a8be545', false, 'GSP', 'shoes', 'shoes', 'from-this-release', NULL, 910000000000, 910000000000, 720000000000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{580000000000,240000000000}', '{2900000,2400000}', '{923499,50000}', '\x01f4f78001', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 102, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 33, 172, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'd41563cf-dd5f-be9e-a20e-3ef55eae53f9', 'e5b64976-3cee-8f79-cf37-31e4a616a5af', true, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 869393200000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{769582750000,535606800000}', '{3078331,2678034}', '{923499,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 103, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 33, 174, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'd41563cf-dd5f-be9e-a20e-3ef55eae53f9', '19a8e911-112b-eb88-98f2-183b1c380b24', true, 'SINGLE_SLOT', 'shoes', 'shoes', NULL, NULL, 775000000000, 1355000000000, 203935250000, '{1}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f}', '{724981750000}', '{2899927}', '{153917}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 104, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 33, 175, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'd41563cf-dd5f-be9e-a20e-3ef55eae53f9', '1398493d-06f9-5703-bb63-9bcc5027fd4e', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 1165000000000, 1355000000000, 657500000000, '{1,2}', '{01a296f8-5f81-75ba-974a-99fc08c004da,01a296f8-5fa2-7448-a47c-75eba58d886a}', '{01a296f8-5f90-7398-8089-050da8001221,01a296f8-5fae-748d-8c0a-571ef60f141e}', '{337500000000,220000000000}', '{1350000,1100000}', '{50000,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 105, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 33, 177, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'd41563cf-dd5f-be9e-a20e-3ef55eae53f9', 'fcaf2f67-e071-62cb-bac4-09bad8fbf23c', true, 'PRIVATE_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1255000000000, 1355000000000, 622500000000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5fc0-7020-a1cb-51ba6f341686}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5fcd-7297-b2cf-4d79a62ec053}', '{362500000000,270000000000}', '{1450000,2250000}', '{0,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 106, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 33, 179, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'd41563cf-dd5f-be9e-a20e-3ef55eae53f9', '0a43464b-bf56-2161-45b5-153ae10aa880', true, 'UNIFORM_PRICE', 'shoes', 'shoes', NULL, NULL, 0, 1355000000000, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 107, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 33, 179, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'd41563cf-dd5f-be9e-a20e-3ef55eae53f9', 'dfe50ea3-1cf4-cc49-6da4-0259d410125e', true, 'STABLE_MATCHING', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 186427700000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{682965500000,535606800000}', '{2731862,2678034}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 108, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 33, 181, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'd41563cf-dd5f-be9e-a20e-3ef55eae53f9', 'b6dfc9ce-20bf-ac5a-6a71-fa4187a0491a', true, 'PUBLIC_ALLOWANCE_AS_PUBLISHED', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 187340100000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{682053100000,535606800000}', '{2728212,2678034}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 109, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 33, 183, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'd41563cf-dd5f-be9e-a20e-3ef55eae53f9', '35522c88-12e9-7a79-2ed9-bcaa7f071843', true, 'SINGLE_SLOT_AS_PUBLISHED', 'shoes', 'shoes', NULL, NULL, 775000000000, 1355000000000, 42768500000, '{1}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f}', '{732231500000}', '{2928926}', '{0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 110, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 33, 184, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'd41563cf-dd5f-be9e-a20e-3ef55eae53f9', '1fa7b83c-85d1-5a3e-955a-b617c9181dcf', true, 'VCG', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 180000000000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{685000000000,540000000000}', '{2740000,2700000}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 111, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 33, 186, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'd41563cf-dd5f-be9e-a20e-3ef55eae53f9', 'f963de66-8eb2-7c49-8ff9-22f3dd4e1908', true, 'GSP', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 140000000000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{725000000000,540000000000}', '{2900000,2700000}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 112, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 33, 188, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'd41563cf-dd5f-be9e-a20e-3ef55eae53f9', '5750c12b-873d-09f6-3176-c3f19344e226', true, 'FIRST_PRICE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 50000000000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{775000000000,580000000000}', '{3100000,2900000}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 113, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 33, 190, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'd41563cf-dd5f-be9e-a20e-3ef55eae53f9', '8c7b7a7b-02a7-f294-9ee9-cad1ca0aba75', true, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 176628100000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{687409100000,540962800000}', '{2749636,2704814}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 114, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 33, 192, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'd41563cf-dd5f-be9e-a20e-3ef55eae53f9', 'a1b7084b-343c-730c-e558-512085725173', true, 'SINGLE_SLOT', 'shoes', 'shoes', NULL, NULL, 775000000000, 1355000000000, 50018250000, '{1}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f}', '{724981750000}', '{2899927}', '{0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 115, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 33, 193, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'd41563cf-dd5f-be9e-a20e-3ef55eae53f9', 'c6adaaf5-ec03-ddbc-7f14-fec232eb4af0', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 1315000000000, 1355000000000, 952500000000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f28-776f-bf3c-d3da5c1e84cf}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f39-7418-be6d-85770d706931}', '{362500000000,220000000000}', '{1450000,1100000}', '{0,-1}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 116, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 33, 195, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'd41563cf-dd5f-be9e-a20e-3ef55eae53f9', 'ae08d4ba-5119-8f6e-a558-9b4bfbf8628a', true, 'PRIVATE_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1295000000000, 1355000000000, 1075000000000, '{1,2}', '{01a296f8-5f28-776f-bf3c-d3da5c1e84cf,01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c}', '{01a296f8-5f39-7418-be6d-85770d706931,01a296f8-5f00-751d-b0d7-88ac9f146c7f}', '{362500000000,220000000000}', '{1450000,1100000}', '{-1,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 117, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 33, 197, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'd41563cf-dd5f-be9e-a20e-3ef55eae53f9', 'd0e9c9d2-49e3-c8c0-d44c-3fcfc27c0d82', true, 'UNIFORM_PRICE', 'shoes', 'shoes', NULL, NULL, 0, 1355000000000, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 118, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 33, 197, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'd41563cf-dd5f-be9e-a20e-3ef55eae53f9', 'bc434798-292c-bf86-2ba0-2a8c8298c73e', true, 'STABLE_MATCHING', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 181071700000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{682965500000,540962800000}', '{2731862,2704814}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 119, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 33, 199, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'd41563cf-dd5f-be9e-a20e-3ef55eae53f9', '6aff66b2-dac2-19a6-1c13-c31aebb503a4', true, 'PUBLIC_ALLOWANCE_AS_PUBLISHED', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 176628100000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{687409100000,540962800000}', '{2749636,2704814}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 120, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 33, 201, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'd41563cf-dd5f-be9e-a20e-3ef55eae53f9', '677da84b-578f-98f6-e2a3-ccf0806a8ca2', true, 'SINGLE_SLOT_AS_PUBLISHED', 'shoes', 'shoes', NULL, NULL, 775000000000, 1355000000000, 42768500000, '{1}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f}', '{732231500000}', '{2928926}', '{0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 121, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 33, 202, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'd41563cf-dd5f-be9e-a20e-3ef55eae53f9', '2697f959-768a-dcad-2c4c-244367ab3fed', true, 'VCG', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 180000000000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{685000000000,540000000000}', '{2740000,2700000}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 122, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 33, 204, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'd41563cf-dd5f-be9e-a20e-3ef55eae53f9', '0cb2a792-5b27-0280-320a-4094cfda8853', true, 'GSP', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 140000000000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{725000000000,540000000000}', '{2900000,2700000}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 123, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 33, 206, '2026-02-02', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, 'd41563cf-dd5f-be9e-a20e-3ef55eae53f9', '5896cb66-6096-ac2f-39d2-5fca79963e08', true, 'FIRST_PRICE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 50000000000, '{1,2}', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f81-75ba-974a-99fc08c004da}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f90-7398-8089-050da8001221}', '{775000000000,580000000000}', '{3100000,2900000}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 1, '2026-01-16 09:00:00+00', '2026-01-16 09:00:00+00', 31, 0, '2026-01-16', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'afbbb6a1-edc5-2d6c-9503-7fbb2e6425de', '5a5379c2-8b1d-8413-f7c3-68961a8ffc27', false, 'VCG', 'shoes', 'shoes', 'first of day 0', NULL, 1549253000000, 1549253000000, 1549253000000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{665988000000,313688000000,93141000000}', '{2219960,1845223,1310000}', '{4000000,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 3, '2026-01-16 09:00:00+00', '2026-01-16 09:00:00+00', 31, 3, '2026-01-16', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, 'afbbb6a1-edc5-2d6c-9503-7fbb2e6425de', '2af96830-296c-d672-260e-5ea556249b7c', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 843000000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885}', '{446000000000,131000000000}', '{2230000,1310000}', '{3334012,406859}', '\x0188b448', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 4, '2026-01-16 09:00:00+00', '2026-01-16 09:00:00+00', 31, 3, '2026-01-16', '01a296f8-6ea7-76be-b177-23b826a33967', 1, '1b2d487e-e961-e56e-d71a-a1c66fc97442', '22735664-630b-7854-d311-bbf04f13f823', false, 'GSP', '', '', NULL, NULL, 738600000000, 738600000000, 738600000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e77-75bd-90e4-420b36ced9de,01a296f8-6e88-7312-a38b-5df03794d772}', '{349200000000,40000000000}', '{873000,222222}', '{3334012,406859}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 2, '\x0f42400dbba0'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 11, '2026-01-17 09:00:00+00', '2026-01-17 09:00:00+00', 32, 21, '2026-01-17', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'ba3a740d-3202-2855-2785-304c1c556043', '905af850-77cd-792d-4665-679a7a093740', false, 'VCG', 'shoes', 'shoes', 'first of day 1', NULL, 1549253000000, 1549253000000, 1432192890000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{665995110000,313695110000,93148110000}', '{2219983,1845265,1310100}', '{548935,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 13, '2026-01-17 09:00:00+00', '2026-01-17 09:00:00+00', 32, 24, '2026-01-17', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, 'ba3a740d-3202-2855-2785-304c1c556043', 'fc4a1890-fa3b-a6a8-32df-704107b6f76f', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885}', '{446000000000,131010000000}', '{2230000,1310100}', '{0,406852}', '\x0181b448', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 14, '2026-01-17 09:00:00+00', '2026-01-17 09:00:00+00', 32, 24, '2026-01-17', '01a296f8-6ea7-76be-b177-23b826a33967', 1, '845753c8-f7bb-c989-84d5-3ab4b82b7361', '6bac969d-bbee-a5ae-67fe-b6f248a08d9f', false, 'GSP', '', '', NULL, NULL, 738406000000, 738406000000, 389594000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e77-75bd-90e4-420b36ced9de,01a296f8-6e88-7312-a38b-5df03794d772}', '{348812000000,40000000000}', '{872030,222469}', '{0,406852}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 4, '\x0f42400db7b8'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 21, '2026-01-18 09:00:00+00', '2026-01-18 09:00:00+00', 33, 41, '2026-01-18', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'e359873b-61fe-971c-f35f-8c5c73067d6a', '17cabac2-17a3-fc4a-66cb-a2938fe82978', false, 'VCG', 'shoes', 'shoes', 'first of day 2', NULL, 1549253000000, 1549253000000, 883250780000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666002220000,313702220000,93155220000}', '{2220007,1845307,1310200}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 23, '2026-01-18 09:00:00+00', '2026-01-18 09:00:00+00', 33, 44, '2026-01-18', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, 'e359873b-61fe-971c-f35f-8c5c73067d6a', '0604c371-62b2-d237-6284-bfb8faf6e70b', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885}', '{446000000000,131020000000}', '{2230000,1310200}', '{0,406845}', '\x01fab348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 24, '2026-01-18 09:00:00+00', '2026-01-18 09:00:00+00', 33, 44, '2026-01-18', '01a296f8-6ea7-76be-b177-23b826a33967', 1, '659ca6e3-56f0-df44-3267-d60e5795ce02', '3638e2c1-7c41-b2c6-90e6-bbf211573f03', false, 'GSP', '', '', NULL, NULL, 738212000000, 738212000000, 389788000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e77-75bd-90e4-420b36ced9de,01a296f8-6e88-7312-a38b-5df03794d772}', '{348424000000,40000000000}', '{871060,222717}', '{0,406845}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 6, '\x0f42400db3d0'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 31, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 34, 61, '2026-01-19', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'ee5ddf57-76f6-b7f8-ceab-924d3ba3b492', 'c0cf068f-aebc-a421-ffe4-8371b1219e75', false, 'VCG', 'shoes', 'shoes', 'first of day 3', NULL, 1549253000000, 1549253000000, 883243670000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666009330000,313709330000,93162330000}', '{2220031,1845349,1310300}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 32, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 34, 64, '2026-01-19', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', 'b48b9ff4-5aff-625e-0eca-94035be45a97', false, 'GSP', 'hats for shopper 3', 'hats for shopper 3', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{0}', '{0}', '{406838}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 33, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 34, 64, '2026-01-19', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, 'ee5ddf57-76f6-b7f8-ceab-924d3ba3b492', '4e865659-c8d3-8d49-34ee-9038ac9ba84e', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885}', '{446000000000,131030000000}', '{2230000,1310300}', '{0,406838}', '\x01f3b348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 34, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 34, 64, '2026-01-19', '01a296f8-6ea7-76be-b177-23b826a33967', 1, '036db6d6-0767-852f-e6d2-b9dd73f6f6d6', '37978161-3df4-90cf-f7e5-4c4527e3583d', false, 'GSP', '', '', NULL, NULL, 738018000000, 738018000000, 389982000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e77-75bd-90e4-420b36ced9de,01a296f8-6e88-7312-a38b-5df03794d772}', '{348036000000,40000000000}', '{870090,222965}', '{0,406838}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 8, '\x0f42400dafe8'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 35, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 34, 64, '2026-01-19', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'dad2d0d4-81d1-2c85-81c9-8676db13ce32', 'c62ff2e9-276b-b168-3ccd-3bfd7f2c45a2', false, 'VCG', 'red hats', 'red hats', NULL, NULL, 859000000000, 859000000000, 859000000000, '{1,2}', '{01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6dd0-7201-b7e2-e93b71da4f68}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33,01a296f8-6e27-717b-9c96-b703434eb401}', '{238000000000,17000000000}', '{793333,100000}', '{406838,8983000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 36, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 34, 66, '2026-01-19', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '5b95cfec-0443-897b-2f09-706b42ff0365', false, 'VCG', 'nothing 1', 'nothing 1', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 37, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 34, 66, '2026-01-19', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'ee5ddf57-76f6-b7f8-ceab-924d3ba3b492', '95553630-cda2-0967-d1d7-7a4b501d3776', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883243670000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666009330000,313709330000,93162330000}', '{2220031,1845349,1310300}', '{0,-1,168838}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 38, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 34, 69, '2026-01-19', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'ee5ddf57-76f6-b7f8-ceab-924d3ba3b492', 'd298366e-d05b-399c-c748-bfc225e241f5', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 865757340000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666009330000,313709330000,93162330000}', '{2220031,1845349,1310300}', '{0,-1,75676}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 39, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 34, 72, '2026-01-19', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'ee5ddf57-76f6-b7f8-ceab-924d3ba3b492', 'ffb1b31f-fee2-7b6a-ef44-5c664eb9acec', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441552901000, 1441552901000, 596844643000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{567304129000,277404129000,93162330000}', '{1891013,1631788,1310300}', '{0,0,-1}', '\x01fed971', true, 60228099000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 40, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 34, 75, '2026-01-19', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'ee5ddf57-76f6-b7f8-ceab-924d3ba3b492', '65fc6e25-c87d-bb92-3b05-acfe8f9b04bf', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419473507000, 1419473507000, 636190061000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{536591723000,246691723000,93162330000}', '{1788639,1451127,1310300}', '{0,0,-1}', '\x01f2df5e', true, 82307493000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 41, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 35, 83, '2026-01-20', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '4445af7d-f816-b932-b25f-f9a4004c1152', 'af95632e-dd08-d265-c3a9-8382a550721b', false, 'VCG', 'shoes', 'shoes', 'first of day 4', NULL, 1549253000000, 1549253000000, 883236560000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666016440000,313716440000,93169440000}', '{2220054,1845390,1310400}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 42, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 35, 86, '2026-01-20', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', '4ed28885-afea-6643-e262-6c77d49335bf', false, 'GSP', 'hats for shopper 4', 'hats for shopper 4', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{0}', '{0}', '{406831}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 43, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 35, 86, '2026-01-20', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, '4445af7d-f816-b932-b25f-f9a4004c1152', 'ba932005-bbb1-d5a6-3f35-be38cc214531', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885}', '{446000000000,131040000000}', '{2230000,1310400}', '{0,406831}', '\x01ecb348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 44, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 35, 86, '2026-01-20', '01a296f8-6ea7-76be-b177-23b826a33967', 1, '7e7622f3-cc97-669a-87ad-4c8015fd7289', '1cde5447-5f16-3cab-8605-3945c42d34a6', false, 'GSP', '', '', NULL, NULL, 737824000000, 737824000000, 390176000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e77-75bd-90e4-420b36ced9de,01a296f8-6e88-7312-a38b-5df03794d772}', '{347648000000,40000000000}', '{869120,223214}', '{0,406831}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 10, '\x0f42400dac00'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 45, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 35, 86, '2026-01-20', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', '38c76587-f1f3-0983-0e61-be81f527b850', false, 'VCG', '﻿=rare "hats" 4', '=rare "hats" 4', NULL, NULL, 570000000000, 570000000000, 570000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{30000000000}', '{100000}', '{406831}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 46, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 35, 87, '2026-01-20', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'ca811acc-a921-ff2a-6268-9a09839fc938', false, 'VCG', 'nothing 0', 'nothing 0', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 47, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 35, 87, '2026-01-20', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '4445af7d-f816-b932-b25f-f9a4004c1152', '67da061d-b356-4a7b-e58f-acbc66b224d3', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883236560000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666016440000,313716440000,93169440000}', '{2220054,1845390,1310400}', '{0,-1,376831}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 48, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 35, 90, '2026-01-20', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '4445af7d-f816-b932-b25f-f9a4004c1152', '9629eaf7-d5c3-3722-e96a-3f68adc57fa6', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883236560000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666016440000,313716440000,93169440000}', '{2220054,1845390,1310400}', '{0,-1,283662}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 49, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 35, 93, '2026-01-20', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '4445af7d-f816-b932-b25f-f9a4004c1152', '9447c156-fa6a-dd88-b6cb-753c8de45c06', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441547924000, 1441547924000, 787332292000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{567304316000,277404316000,93169440000}', '{1891014,1631790,1310400}', '{0,190493,-1}', '\x01b8d971', true, 60233076000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 50, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 35, 96, '2026-01-20', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '4445af7d-f816-b932-b25f-f9a4004c1152', '8cda4ad7-d91e-c767-ccdb-641d8ed6a9d2', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419466823600, 1419466823600, 636187750800, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{536589536400,246689536400,93169440000}', '{1788631,1451114,1310400}', '{0,0,-1}', '\x0194df5e', true, 82314176400, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 51, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 36, 104, '2026-01-21', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '3dc30268-1dc3-296f-b241-d5dbe25cb390', '8f654571-4316-4ce2-9720-c09da8400424', false, 'VCG', 'shoes', 'shoes', 'first of day 5', NULL, 1549253000000, 1549253000000, 883229450000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666023550000,313723550000,93176550000}', '{2220078,1845432,1310500}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 52, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 36, 107, '2026-01-21', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', '8dd43923-cec9-ea40-5c0d-c1b82f04063a', false, 'GSP', 'hats for shopper 5', 'hats for shopper 5', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{0}', '{0}', '{406824}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 53, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 36, 107, '2026-01-21', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, '3dc30268-1dc3-296f-b241-d5dbe25cb390', '303dc3df-4016-23a3-d702-5b95a4a4421f', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885}', '{446000000000,131050000000}', '{2230000,1310500}', '{0,406824}', '\x01e5b348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 54, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 36, 107, '2026-01-21', '01a296f8-6ea7-76be-b177-23b826a33967', 1, '662b1bba-adc0-5457-b33b-edcd2c3a8884', '68411252-6c2c-e41e-098b-2eeb517de590', false, 'GSP', '', '', NULL, NULL, 737630000000, 737630000000, 390370000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e77-75bd-90e4-420b36ced9de,01a296f8-6e88-7312-a38b-5df03794d772}', '{347260000000,40000000000}', '{868150,223463}', '{0,406824}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 12, '\x0f42400da818'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 55, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 36, 107, '2026-01-21', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', '8a60d44e-3ac9-053b-26cc-421782248662', false, 'VCG', '﻿=rare "hats" 5', '=rare "hats" 5', NULL, NULL, 570000000000, 570000000000, 570000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{30000000000}', '{100000}', '{406824}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 56, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 36, 108, '2026-01-21', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'e5a8bbdf-0f69-9aca-42e5-4d4cee2459cd', false, 'VCG', 'nothing 1', 'nothing 1', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 57, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 36, 108, '2026-01-21', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '3dc30268-1dc3-296f-b241-d5dbe25cb390', '01c730ce-d5be-cb83-f37f-e7f4e8bbeeb5', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883229450000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666023550000,313723550000,93176550000}', '{2220078,1845432,1310500}', '{0,-1,376824}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 58, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 36, 111, '2026-01-21', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '3dc30268-1dc3-296f-b241-d5dbe25cb390', 'a32f623e-518f-04e0-4408-c1fa00729f9d', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883229450000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666023550000,313723550000,93176550000}', '{2220078,1845432,1310500}', '{0,-1,283648}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 59, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 36, 114, '2026-01-21', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '3dc30268-1dc3-296f-b241-d5dbe25cb390', 'c9256d56-741d-11ed-db57-3606e12db09b', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441542947000, 1441542947000, 787305941000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{567304503000,277404503000,93176550000}', '{1891015,1631791,1310500}', '{0,190472,-1}', '\x01f2d871', true, 60238053000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 60, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 36, 117, '2026-01-21', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '3dc30268-1dc3-296f-b241-d5dbe25cb390', '7cc2e99c-2e90-e819-7b4a-fe1b249e5a33', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419460211300, 1419460211300, 636185313900, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{536587448700,246687448700,93176550000}', '{1788624,1451102,1310500}', '{0,0,-1}', '\x01b7de5e', true, 82320788700, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 61, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 37, 125, '2026-01-22', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '91891035-737c-6754-3e3d-f10504e29a3d', '717d478f-dd76-3f1c-9650-d93d7e519c98', false, 'VCG', 'shoes', 'shoes', 'first of day 6', NULL, 1549253000000, 1549253000000, 883222340000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666030660000,313730660000,93183660000}', '{2220102,1845474,1310600}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 62, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 37, 128, '2026-01-22', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', 'fde2499f-d2ed-640a-a2d0-2fbc65e59c87', false, 'GSP', 'hats for shopper 6', 'hats for shopper 6', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{0}', '{0}', '{406817}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 63, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 37, 128, '2026-01-22', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, '91891035-737c-6754-3e3d-f10504e29a3d', '3b2e7be2-5275-fbda-2818-ff51942e8b92', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885}', '{446000000000,131060000000}', '{2230000,1310600}', '{0,406817}', '\x01deb348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 64, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 37, 128, '2026-01-22', '01a296f8-6ea7-76be-b177-23b826a33967', 1, 'c35d0f14-92c1-2732-6eaf-59b909fa2fdb', '75182718-c967-a414-cf60-82e8fade9b77', false, 'GSP', '', '', NULL, NULL, 737436000000, 737436000000, 390564000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e77-75bd-90e4-420b36ced9de,01a296f8-6e88-7312-a38b-5df03794d772}', '{346872000000,40000000000}', '{867180,223713}', '{0,406817}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 14, '\x0f42400da430'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 65, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 37, 128, '2026-01-22', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'dad2d0d4-81d1-2c85-81c9-8676db13ce32', '0d987269-c83c-619e-2521-8eec75b5005f', false, 'VCG', 'red hats', 'red hats', NULL, NULL, 859000000000, 859000000000, 859000000000, '{1,2}', '{01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6dd0-7201-b7e2-e93b71da4f68}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33,01a296f8-6e27-717b-9c96-b703434eb401}', '{238000000000,17000000000}', '{793333,100000}', '{406817,8966000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 66, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 37, 130, '2026-01-22', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '4bfd7b7d-95fd-ea45-e60c-21bfb551bda0', false, 'VCG', 'nothing 0', 'nothing 0', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 67, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 37, 130, '2026-01-22', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '91891035-737c-6754-3e3d-f10504e29a3d', '9520093b-c7f1-dbc1-3ff5-16e5c28d0a6b', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883222340000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666030660000,313730660000,93183660000}', '{2220102,1845474,1310600}', '{0,-1,168817}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 68, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 37, 133, '2026-01-22', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '91891035-737c-6754-3e3d-f10504e29a3d', '7bc16dff-467f-1175-7c13-58bbe91daa84', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 865672680000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666030660000,313730660000,93183660000}', '{2220102,1845474,1310600}', '{0,-1,75634}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 69, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 37, 136, '2026-01-22', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '91891035-737c-6754-3e3d-f10504e29a3d', 'a17bff3a-5af0-a8b1-f1d0-f1b04b37b157', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441537970000, 1441537970000, 596828590000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{567304690000,277404690000,93183660000}', '{1891015,1631792,1310600}', '{0,0,-1}', '\x01acd871', true, 60243030000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 70, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 37, 139, '2026-01-22', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '91891035-737c-6754-3e3d-f10504e29a3d', '4f760559-c79a-3e1c-cbb4-f152d5d03efe', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419453599000, 1419453599000, 636182877000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{536585361000,246685361000,93183660000}', '{1788617,1451090,1310600}', '{0,0,-1}', '\x01dadd5e', true, 82327401000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 71, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 39, 148, '2026-01-23', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'eb6f515c-4d96-d71e-8716-dd65370ab862', 'a68e146a-319b-9770-f4e9-165454fdc337', false, 'VCG', 'shoes', 'shoes', 'first of day 7', NULL, 1549253000000, 1549253000000, 893215230000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666037770000,313737770000,93190770000}', '{2220125,1845516,1310700}', '{10000,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 72, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 39, 151, '2026-01-23', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', '2a4c4580-db31-c72c-22a6-bc0a5701bfce', false, 'GSP', 'hats for shopper 7', 'hats for shopper 7', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{0}', '{0}', '{406810}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 73, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 39, 151, '2026-01-23', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, 'eb6f515c-4d96-d71e-8716-dd65370ab862', 'da85fdb0-3223-d07d-d663-5dfee19ca886', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885}', '{446000000000,131070000000}', '{2230000,1310700}', '{0,406810}', '\x01d7b348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 74, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 39, 151, '2026-01-23', '01a296f8-6ea7-76be-b177-23b826a33967', 1, '589e38c6-b893-13fb-7de0-31d9594fa594', '48580806-b4d8-6fc9-147e-52da562e8885', false, 'GSP', '', '', NULL, NULL, 737242000000, 737242000000, 390758000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e77-75bd-90e4-420b36ced9de,01a296f8-6e88-7312-a38b-5df03794d772}', '{346484000000,40000000000}', '{866210,223964}', '{0,406810}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 16, '\x0f42400da048'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 75, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 39, 151, '2026-01-23', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', '01b6515f-6419-1fc7-2c97-099b3e681d38', false, 'VCG', '﻿=rare "hats" 7', '=rare "hats" 7', NULL, NULL, 570000000000, 570000000000, 570000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{30000000000}', '{100000}', '{406810}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 76, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 39, 152, '2026-01-23', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'e642c5f6-ba5d-bf20-f552-bc659f3bc6a7', false, 'VCG', 'nothing 1', 'nothing 1', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 77, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 39, 152, '2026-01-23', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'eb6f515c-4d96-d71e-8716-dd65370ab862', 'ab141e93-045b-c252-2f35-5197981b3972', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883215230000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666037770000,313737770000,93190770000}', '{2220125,1845516,1310700}', '{0,-1,376810}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 78, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 39, 155, '2026-01-23', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'eb6f515c-4d96-d71e-8716-dd65370ab862', '85c0d69d-8697-eb2c-7d34-98c15c09c878', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883215230000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666037770000,313737770000,93190770000}', '{2220125,1845516,1310700}', '{0,-1,283620}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 79, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 39, 158, '2026-01-23', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'eb6f515c-4d96-d71e-8716-dd65370ab862', '6a6469b0-e5ed-e42d-aca1-6ae2ea40b03c', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441532993000, 1441532993000, 787253239000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{567304877000,277404877000,93190770000}', '{1891016,1631793,1310700}', '{0,190430,-1}', '\x01e6d771', true, 60248007000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 80, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 39, 161, '2026-01-23', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'eb6f515c-4d96-d71e-8716-dd65370ab862', 'c1dfd161-4348-e072-8e9d-268332f2a610', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419446915600, 1419446915600, 636180566800, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{536583174400,246683174400,93190770000}', '{1788610,1451077,1310700}', '{0,0,-1}', '\x01fcdc5e', true, 82334084400, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 81, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 41, 171, '2026-01-24', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'c9468bcb-462d-c468-d2c8-7ac6ae1fe3f0', '9c1f3a1d-c69d-0878-f2c7-7887428a3aee', false, 'VCG', 'shoes', 'shoes', 'first of day 8', NULL, 1549253000000, 1549253000000, 883208120000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666044880000,313744880000,93197880000}', '{2220149,1845558,1310800}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 82, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 41, 174, '2026-01-24', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', '237a06b7-4ddd-a88d-29c8-9204cfc79039', false, 'GSP', 'hats for shopper 8', 'hats for shopper 8', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{0}', '{0}', '{406803}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 83, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 41, 174, '2026-01-24', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, 'c9468bcb-462d-c468-d2c8-7ac6ae1fe3f0', 'b3ef774f-22b0-bda0-f124-2ecd322014f0', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885}', '{446000000000,131080000000}', '{2230000,1310800}', '{0,406803}', '\x01d0b348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 84, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 41, 174, '2026-01-24', '01a296f8-6ea7-76be-b177-23b826a33967', 1, 'a20e38ef-8800-77a1-ae6f-308ef2841ed7', '26a2c1e4-6dfe-007e-f0a9-6c53ea6e4733', false, 'GSP', '', '', NULL, NULL, 737048000000, 737048000000, 390952000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e77-75bd-90e4-420b36ced9de,01a296f8-6e88-7312-a38b-5df03794d772}', '{346096000000,40000000000}', '{865240,224215}', '{0,406803}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 18, '\x0f42400d9c60'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 85, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 41, 174, '2026-01-24', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', 'b721092d-216a-bf2a-896f-f76d09872919', false, 'VCG', '﻿=rare "hats" 8', '=rare "hats" 8', NULL, NULL, 570000000000, 570000000000, 570000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{30000000000}', '{100000}', '{406803}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 86, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 41, 175, '2026-01-24', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'c93302a7-84f2-8efe-3fd2-fa76b8195951', false, 'VCG', 'nothing 0', 'nothing 0', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 87, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 41, 175, '2026-01-24', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'c9468bcb-462d-c468-d2c8-7ac6ae1fe3f0', 'e741cdda-6621-8696-61ef-3ea7ed2ccb44', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883208120000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666044880000,313744880000,93197880000}', '{2220149,1845558,1310800}', '{0,-1,376803}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 88, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 41, 178, '2026-01-24', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'c9468bcb-462d-c468-d2c8-7ac6ae1fe3f0', '77160195-28fd-1713-73b7-7a203ad65e40', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883208120000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666044880000,313744880000,93197880000}', '{2220149,1845558,1310800}', '{0,-1,283606}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 89, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 41, 181, '2026-01-24', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'c9468bcb-462d-c468-d2c8-7ac6ae1fe3f0', '63594eef-3e36-900f-6691-328306d79adb', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441528016000, 1441528016000, 787226888000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{567305064000,277405064000,93197880000}', '{1891016,1631794,1310800}', '{0,190409,-1}', '\x01a0d771', true, 60252984000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 90, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 41, 184, '2026-01-24', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'c9468bcb-462d-c468-d2c8-7ac6ae1fe3f0', 'fad5b53d-3330-8fc4-7fee-9851001eae70', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419440303300, 1419440303300, 636178129900, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{536581086700,246681086700,93197880000}', '{1788603,1451065,1310800}', '{0,0,-1}', '\x019fdc5e', true, 82340696700, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 91, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 43, 194, '2026-01-25', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'f9438d18-ac2c-7da0-779c-26b76cdcb475', '02ef0412-7697-a609-c511-c3970d4ffb93', false, 'VCG', 'shoes', 'shoes', 'first of day 9', NULL, 1549253000000, 1549253000000, 883201010000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666051990000,313751990000,93204990000}', '{2220173,1845599,1310900}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 92, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 43, 197, '2026-01-25', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', '7a59213b-a21d-f629-b52c-6b3db7fcb15b', false, 'GSP', 'hats for shopper 9', 'hats for shopper 9', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{0}', '{0}', '{406796}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 93, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 43, 197, '2026-01-25', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, 'f9438d18-ac2c-7da0-779c-26b76cdcb475', '5164a887-1c55-016b-e59f-469b842c2d1c', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885}', '{446000000000,131090000000}', '{2230000,1310900}', '{0,406796}', '\x01c9b348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 94, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 43, 197, '2026-01-25', '01a296f8-6ea7-76be-b177-23b826a33967', 1, 'cdf3b5ae-a063-da1d-3e27-fa8a8636f0e9', 'dd058825-7711-40f0-7ed0-ac81b86bb952', false, 'GSP', '', '', NULL, NULL, 736854000000, 736854000000, 391146000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e77-75bd-90e4-420b36ced9de,01a296f8-6e88-7312-a38b-5df03794d772}', '{345708000000,40000000000}', '{864270,224466}', '{0,406796}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 20, '\x0f42400d9878'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 95, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 43, 197, '2026-01-25', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'dad2d0d4-81d1-2c85-81c9-8676db13ce32', '7e13d863-4641-22ce-4281-d6aaf8855bd2', false, 'VCG', 'red hats', 'red hats', NULL, NULL, 859000000000, 859000000000, 859000000000, '{1,2}', '{01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6dd0-7201-b7e2-e93b71da4f68}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33,01a296f8-6e27-717b-9c96-b703434eb401}', '{238000000000,17000000000}', '{793333,100000}', '{406796,8949000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 96, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 43, 199, '2026-01-25', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '154a802a-8a9d-d908-5a97-349c934760f9', false, 'VCG', 'nothing 1', 'nothing 1', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 97, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 43, 199, '2026-01-25', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'f9438d18-ac2c-7da0-779c-26b76cdcb475', '092c69fb-8c56-7be0-ad51-d71d5823445a', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883201010000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666051990000,313751990000,93204990000}', '{2220173,1845599,1310900}', '{0,-1,168796}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 98, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 43, 202, '2026-01-25', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'f9438d18-ac2c-7da0-779c-26b76cdcb475', '90d7dfdc-a37b-46e8-9e1a-35463f98920d', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 865588020000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666051990000,313751990000,93204990000}', '{2220173,1845599,1310900}', '{0,-1,75592}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 99, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 43, 205, '2026-01-25', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'f9438d18-ac2c-7da0-779c-26b76cdcb475', '4d1d67d9-2400-a1a8-0611-795c2433445c', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441523039000, 1441523039000, 596812537000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{567305251000,277405251000,93204990000}', '{1891017,1631795,1310900}', '{0,0,-1}', '\x01dad671', true, 60257961000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 100, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 43, 208, '2026-01-25', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'f9438d18-ac2c-7da0-779c-26b76cdcb475', '94d455cb-829f-2777-1221-71a9754ac998', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419433691000, 1419433691000, 636175693000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{536578999000,246678999000,93204990000}', '{1788596,1451052,1310900}', '{0,0,-1}', '\x01c2db5e', true, 82347309000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 101, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 45, 218, '2026-01-26', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'da2efbaa-d467-6102-3339-a56f3cae7119', '6bf99504-850c-85e0-2bfd-6f4847756404', false, 'VCG', 'shoes', 'shoes', 'first of day 10', NULL, 1549253000000, 1549253000000, 883193900000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666059100000,313759100000,93212100000}', '{2220197,1845641,1311000}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 102, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 45, 221, '2026-01-26', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', 'c0b5b82e-ee6e-4e35-a439-45699e7c8bb3', false, 'GSP', 'hats for shopper 10', 'hats for shopper 10', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{0}', '{0}', '{406788}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 103, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 45, 221, '2026-01-26', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, 'da2efbaa-d467-6102-3339-a56f3cae7119', 'b8d2aa38-b406-39fd-3a8b-aaa89e4321cd', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885}', '{446000000000,131100000000}', '{2230000,1311000}', '{0,406788}', '\x01c1b348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 104, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 45, 221, '2026-01-26', '01a296f8-6ea7-76be-b177-23b826a33967', 1, 'b9dcca5e-8d72-8178-ea40-0ec81ac98fce', '1f9309ea-5e77-cfee-bc83-007533ff6a65', false, 'GSP', '', '', NULL, NULL, 736660000000, 736660000000, 391340000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e77-75bd-90e4-420b36ced9de,01a296f8-6e88-7312-a38b-5df03794d772}', '{345320000000,40000000000}', '{863300,224719}', '{0,406788}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 22, '\x0f42400d9490'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 105, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 45, 221, '2026-01-26', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', '39fda45b-b09d-852c-00b5-bc44c77ae3da', false, 'VCG', '﻿=rare "hats" 10', '=rare "hats" 10', NULL, NULL, 570000000000, 570000000000, 570000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{30000000000}', '{100000}', '{406788}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 106, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 45, 222, '2026-01-26', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'b1fce620-b755-f9c9-da30-8ff683d8c9b1', false, 'VCG', 'nothing 0', 'nothing 0', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 107, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 45, 222, '2026-01-26', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'da2efbaa-d467-6102-3339-a56f3cae7119', '2a13bd21-a87b-6c0d-f3a8-92d4045c8c60', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883193900000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666059100000,313759100000,93212100000}', '{2220197,1845641,1311000}', '{0,-1,376788}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 108, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 45, 225, '2026-01-26', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'da2efbaa-d467-6102-3339-a56f3cae7119', '51e969fe-9bf5-c4b8-31ae-9bb1dde67c98', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883193900000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666059100000,313759100000,93212100000}', '{2220197,1845641,1311000}', '{0,-1,283576}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 109, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 45, 228, '2026-01-26', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'da2efbaa-d467-6102-3339-a56f3cae7119', '43181a66-5443-7dfb-6ab3-003069f09d57', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441517351000, 1441517351000, 787172453000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{567304449000,277404449000,93212100000}', '{1891014,1631790,1311000}', '{0,190364,-1}', '\x018ad671', true, 60263649000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 110, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 45, 231, '2026-01-26', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'da2efbaa-d467-6102-3339-a56f3cae7119', 'db734729-690e-b650-ed20-e0b214776080', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419426083300, 1419426083300, 636175029900, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{536575526700,246675526700,93212100000}', '{1788585,1451032,1311000}', '{0,0,-1}', '\x01d7da5e', true, 82354916700, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 111, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 47, 241, '2026-01-27', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '469c346b-136c-559b-0d78-26e680d20e8e', '127d96d6-101b-c890-9520-3bcf1e63c8f1', false, 'VCG', 'shoes', 'shoes', 'first of day 11', NULL, 1549253000000, 1549253000000, 883186790000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666066210000,313766210000,93219210000}', '{2220220,1845683,1311100}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 112, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 47, 244, '2026-01-27', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', '6a3452e6-3e9f-6cf4-686f-acbc8c9d4668', false, 'GSP', 'hats for shopper 11', 'hats for shopper 11', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{0}', '{0}', '{406781}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 113, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 47, 244, '2026-01-27', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, '469c346b-136c-559b-0d78-26e680d20e8e', 'aee3851a-7be0-6776-c94d-9d447a7f7c9e', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885}', '{446000000000,131110000000}', '{2230000,1311100}', '{0,406781}', '\x01bab348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 114, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 47, 244, '2026-01-27', '01a296f8-6ea7-76be-b177-23b826a33967', 1, '0643436b-14ad-664f-fecd-a0f2cd81da33', 'c37a38b8-9ffe-9ef0-4b50-5e23d8bb6d72', false, 'GSP', '', '', NULL, NULL, 736466000000, 736466000000, 391534000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e77-75bd-90e4-420b36ced9de,01a296f8-6e88-7312-a38b-5df03794d772}', '{344932000000,40000000000}', '{862330,224971}', '{0,406781}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 24, '\x0f42400d90a8'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 115, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 47, 244, '2026-01-27', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', '9be65517-7657-32d3-9c5c-47397ee6d69e', false, 'VCG', '﻿=rare "hats" 11', '=rare "hats" 11', NULL, NULL, 570000000000, 570000000000, 570000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{30000000000}', '{100000}', '{406781}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 116, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 47, 245, '2026-01-27', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '87c7ca01-7da6-f32f-f968-8cbb01068bb1', false, 'VCG', 'nothing 1', 'nothing 1', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 117, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 47, 245, '2026-01-27', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '469c346b-136c-559b-0d78-26e680d20e8e', 'cf94ca94-272f-9861-86eb-f197fcfa4104', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883186790000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666066210000,313766210000,93219210000}', '{2220220,1845683,1311100}', '{0,-1,376781}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 118, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 47, 248, '2026-01-27', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '469c346b-136c-559b-0d78-26e680d20e8e', '6ec1b4e4-adb3-e9d5-fe57-616bf9997e0e', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883186790000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666066210000,313766210000,93219210000}', '{2220220,1845683,1311100}', '{0,-1,283562}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 119, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 47, 251, '2026-01-27', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '469c346b-136c-559b-0d78-26e680d20e8e', '17bf56aa-8141-5d67-2b2e-07dc462e16a1', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441512374000, 1441512374000, 787146102000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{567304636000,277404636000,93219210000}', '{1891015,1631791,1311100}', '{0,190343,-1}', '\x01c4d571', true, 60268626000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 120, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 47, 254, '2026-01-27', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '469c346b-136c-559b-0d78-26e680d20e8e', '8cff79fa-8325-944b-b41e-df5c00bda5ae', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419419471000, 1419419471000, 636172593000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{536573439000,246673439000,93219210000}', '{1788578,1451020,1311100}', '{0,0,-1}', '\x01fad95e', true, 82361529000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 121, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 49, 264, '2026-01-28', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '6a09501f-2f57-106b-31f0-8287ec308692', 'e5fb78c0-f66b-29f9-e922-f5788dfa80b8', false, 'VCG', 'shoes', 'shoes', 'first of day 12', NULL, 1549253000000, 1549253000000, 883179680000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666073320000,313773320000,93226320000}', '{2220244,1845725,1311200}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 122, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 49, 267, '2026-01-28', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', '14a3cace-f6e4-b56a-bc2b-2938c378dfbc', false, 'GSP', 'hats for shopper 12', 'hats for shopper 12', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{0}', '{0}', '{406774}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 123, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 49, 267, '2026-01-28', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, '6a09501f-2f57-106b-31f0-8287ec308692', '34cfa5a8-3daa-eceb-ca1a-32129ed2ae5e', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885}', '{446000000000,131120000000}', '{2230000,1311200}', '{0,406774}', '\x01b3b348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 124, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 49, 267, '2026-01-28', '01a296f8-6ea7-76be-b177-23b826a33967', 1, 'f2c17400-b671-74fe-6f5b-30dd14cdb2c8', 'cefc4895-5394-98ee-4088-16a5c25fcdbd', false, 'GSP', '', '', NULL, NULL, 736272000000, 736272000000, 391728000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e77-75bd-90e4-420b36ced9de,01a296f8-6e88-7312-a38b-5df03794d772}', '{344544000000,40000000000}', '{861360,225225}', '{0,406774}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 26, '\x0f42400d8cc0'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 125, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 49, 267, '2026-01-28', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'dad2d0d4-81d1-2c85-81c9-8676db13ce32', '72f946fa-a605-3100-f630-eb30e416736b', false, 'VCG', 'red hats', 'red hats', NULL, NULL, 859000000000, 859000000000, 859000000000, '{1,2}', '{01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6dd0-7201-b7e2-e93b71da4f68}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33,01a296f8-6e27-717b-9c96-b703434eb401}', '{238000000000,17000000000}', '{793333,100000}', '{406774,8932000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 126, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 49, 269, '2026-01-28', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'b3ccb32f-e8ce-1e28-5f17-f7f5015191a9', false, 'VCG', 'nothing 0', 'nothing 0', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 127, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 49, 269, '2026-01-28', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '6a09501f-2f57-106b-31f0-8287ec308692', '2bd27cf5-1a93-2988-63bc-be305f82b2af', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883179680000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666073320000,313773320000,93226320000}', '{2220244,1845725,1311200}', '{0,-1,168774}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 128, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 49, 272, '2026-01-28', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '6a09501f-2f57-106b-31f0-8287ec308692', '75d8e016-d04b-7658-ed13-4bbc966498f4', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 865501360000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666073320000,313773320000,93226320000}', '{2220244,1845725,1311200}', '{0,-1,75548}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 129, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 49, 275, '2026-01-28', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '6a09501f-2f57-106b-31f0-8287ec308692', '6064d2fb-6d25-c25c-401b-509c98090bd5', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441507397000, 1441507397000, 596797751000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{567304823000,277404823000,93226320000}', '{1891016,1631793,1311200}', '{0,0,-1}', '\x01fed471', true, 60273603000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 130, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 49, 278, '2026-01-28', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '6a09501f-2f57-106b-31f0-8287ec308692', '4e4f4400-80cb-c76c-7b47-f0c5b579be1f', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419412787600, 1419412787600, 636170282800, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{536571252400,246671252400,93226320000}', '{1788570,1451007,1311200}', '{0,0,-1}', '\x019cd95e', true, 82368212400, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 131, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 51, 288, '2026-01-29', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '6776bd9c-92bd-772a-564e-2220e2fe1162', '30558304-85b8-bc65-d1ca-d72d7964e8eb', false, 'VCG', 'shoes', 'shoes', 'first of day 13', NULL, 1549253000000, 1549253000000, 883172570000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666080430000,313780430000,93233430000}', '{2220268,1845767,1311300}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 132, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 51, 291, '2026-01-29', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', 'be4f2c5e-0911-5393-2ee4-8923294022f1', false, 'GSP', 'hats for shopper 13', 'hats for shopper 13', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{0}', '{0}', '{406767}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 133, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 51, 291, '2026-01-29', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, '6776bd9c-92bd-772a-564e-2220e2fe1162', 'd6fcc59f-d422-3fe0-d7c6-f011e488a69d', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885}', '{446000000000,131130000000}', '{2230000,1311300}', '{0,406767}', '\x01acb348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 134, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 51, 291, '2026-01-29', '01a296f8-6ea7-76be-b177-23b826a33967', 1, '1e9e9d96-b8c3-2e9c-6c0c-0a92d0513811', '5198ab4f-9dc3-4004-d43c-cff64e89b43b', false, 'GSP', '', '', NULL, NULL, 736078000000, 736078000000, 391922000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e77-75bd-90e4-420b36ced9de,01a296f8-6e88-7312-a38b-5df03794d772}', '{344156000000,40000000000}', '{860390,225479}', '{0,406767}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 28, '\x0f42400d88d8'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 135, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 51, 291, '2026-01-29', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', '32f959e6-2831-9cdf-876f-2188f48d5fd3', false, 'VCG', '﻿=rare "hats" 13', '=rare "hats" 13', NULL, NULL, 570000000000, 570000000000, 570000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{30000000000}', '{100000}', '{406767}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 136, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 51, 292, '2026-01-29', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'ca873f5e-5c7a-13af-dd49-d50dc5ffd4a8', false, 'VCG', 'nothing 1', 'nothing 1', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 137, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 51, 292, '2026-01-29', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '6776bd9c-92bd-772a-564e-2220e2fe1162', 'a3f3c1da-41e4-fce3-f371-34d6c031db40', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883172570000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666080430000,313780430000,93233430000}', '{2220268,1845767,1311300}', '{0,-1,376767}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 138, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 51, 295, '2026-01-29', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '6776bd9c-92bd-772a-564e-2220e2fe1162', '17033300-6913-bbfb-89fa-6f9597d6a755', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883172570000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666080430000,313780430000,93233430000}', '{2220268,1845767,1311300}', '{0,-1,283534}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 139, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 51, 298, '2026-01-29', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '6776bd9c-92bd-772a-564e-2220e2fe1162', '5de8ef17-f7f0-78b8-43f7-c41b043259b3', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441502420000, 1441502420000, 787093400000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{567305010000,277405010000,93233430000}', '{1891016,1631794,1311300}', '{0,190301,-1}', '\x01b8d471', true, 60278580000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 140, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 51, 301, '2026-01-29', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '6776bd9c-92bd-772a-564e-2220e2fe1162', '4f9521a7-a10c-cf29-1ef2-3b3630e5a1f8', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419406175300, 1419406175300, 636167845900, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{536569164700,246669164700,93233430000}', '{1788563,1450995,1311300}', '{0,0,-1}', '\x01bfd85e', true, 82374824700, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 141, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 53, 311, '2026-01-30', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'ced0da65-137b-b0d7-1921-3a203d78c916', '2bde3182-89fe-97cf-c71a-31129e8a8b15', false, 'VCG', 'shoes', 'shoes', 'first of day 14', NULL, 1549253000000, 1549253000000, 883165460000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666087540000,313787540000,93240540000}', '{2220291,1845809,1311400}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 142, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 53, 314, '2026-01-30', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', '11e99037-a6ae-e16d-02f9-39d701783954', false, 'GSP', 'hats for shopper 14', 'hats for shopper 14', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{0}', '{0}', '{406760}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 143, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 53, 314, '2026-01-30', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, 'ced0da65-137b-b0d7-1921-3a203d78c916', '7856ba1e-2575-01ed-5cce-bcbc49a40d48', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885}', '{446000000000,131140000000}', '{2230000,1311400}', '{0,406760}', '\x01a5b348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 144, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 53, 314, '2026-01-30', '01a296f8-6ea7-76be-b177-23b826a33967', 1, '12fbbde0-5a6c-b971-6a4d-95e70717f73a', '479dde4b-3008-84ef-4a54-91d50149b4aa', false, 'GSP', '', '', NULL, NULL, 735884000000, 735884000000, 392116000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e77-75bd-90e4-420b36ced9de,01a296f8-6e88-7312-a38b-5df03794d772}', '{343768000000,40000000000}', '{859420,225733}', '{0,406760}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 30, '\x0f42400d84f0'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 145, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 53, 314, '2026-01-30', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', '08ecfbf5-33af-9f97-6023-861af9eefeda', false, 'VCG', '﻿=rare "hats" 14', '=rare "hats" 14', NULL, NULL, 570000000000, 570000000000, 570000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{30000000000}', '{100000}', '{406760}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 146, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 53, 315, '2026-01-30', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '8af7b766-5638-96d9-2ace-b73b7a455118', false, 'VCG', 'nothing 0', 'nothing 0', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 147, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 53, 315, '2026-01-30', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'ced0da65-137b-b0d7-1921-3a203d78c916', '35fec219-2a66-c543-7d2b-c8043f41332b', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883165460000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666087540000,313787540000,93240540000}', '{2220291,1845809,1311400}', '{0,-1,376760}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 148, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 53, 318, '2026-01-30', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'ced0da65-137b-b0d7-1921-3a203d78c916', '0a3873d1-c897-0331-5da6-e0e135c13115', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883165460000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666087540000,313787540000,93240540000}', '{2220291,1845809,1311400}', '{0,-1,283520}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 149, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 53, 321, '2026-01-30', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'ced0da65-137b-b0d7-1921-3a203d78c916', 'd558e5a8-ca1d-4fff-11b9-887562be0eb2', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441497443000, 1441497443000, 787067049000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{567305197000,277405197000,93240540000}', '{1891017,1631795,1311400}', '{0,190280,-1}', '\x01f2d371', true, 60283557000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 150, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 53, 324, '2026-01-30', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'ced0da65-137b-b0d7-1921-3a203d78c916', '776812c4-7b5c-1f5c-8e7f-e1a5a0d80a81', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419399563000, 1419399563000, 636165409000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{536567077000,246667077000,93240540000}', '{1788556,1450982,1311400}', '{0,0,-1}', '\x01e2d75e', true, 82381437000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 151, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 55, 334, '2026-01-31', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '01b72792-6b1c-cde8-bf4b-985943da2920', '21aa20ce-09bd-55c7-5e25-cfcfc22ee97e', false, 'VCG', 'shoes', 'shoes', 'first of day 15', NULL, 1549253000000, 1549253000000, 883158350000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666094650000,313794650000,93247650000}', '{2220315,1845850,1311500}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 152, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 55, 337, '2026-01-31', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', 'da92ce48-1df7-8a2e-f58c-8d05e1a01c5c', false, 'GSP', 'hats for shopper 15', 'hats for shopper 15', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{0}', '{0}', '{406753}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 153, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 55, 337, '2026-01-31', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, '01b72792-6b1c-cde8-bf4b-985943da2920', 'c1b5078b-ff22-e833-bd77-26167c30ff0f', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885}', '{446000000000,131150000000}', '{2230000,1311500}', '{0,406753}', '\x019eb348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 154, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 55, 337, '2026-01-31', '01a296f8-6ea7-76be-b177-23b826a33967', 1, '90a8ca00-4273-eb41-6686-2b5dcb06968f', 'd40ca85d-61ca-03b4-93fa-7fbb14166426', false, 'GSP', '', '', NULL, NULL, 735690000000, 735690000000, 392310000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e77-75bd-90e4-420b36ced9de,01a296f8-6e88-7312-a38b-5df03794d772}', '{343380000000,40000000000}', '{858450,225988}', '{0,406753}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 32, '\x0f42400d8108'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 155, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 55, 337, '2026-01-31', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'dad2d0d4-81d1-2c85-81c9-8676db13ce32', 'b399d095-d556-6edd-58de-618fb759d123', false, 'VCG', 'red hats', 'red hats', NULL, NULL, 859000000000, 859000000000, 859000000000, '{1,2}', '{01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6dd0-7201-b7e2-e93b71da4f68}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33,01a296f8-6e27-717b-9c96-b703434eb401}', '{238000000000,17000000000}', '{793333,100000}', '{406753,8915000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 156, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 55, 339, '2026-01-31', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'b89ac6e5-3b83-2cd2-d088-7cd8dcad20b3', false, 'VCG', 'nothing 1', 'nothing 1', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 157, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 55, 339, '2026-01-31', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '01b72792-6b1c-cde8-bf4b-985943da2920', '55c7eb7b-1f09-8337-3dd2-2197b287c969', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883158350000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666094650000,313794650000,93247650000}', '{2220315,1845850,1311500}', '{0,-1,168753}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 158, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 55, 342, '2026-01-31', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '01b72792-6b1c-cde8-bf4b-985943da2920', '1bb926c8-2f91-24b3-9e85-01fa8f2e4da2', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 865416700000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666094650000,313794650000,93247650000}', '{2220315,1845850,1311500}', '{0,-1,75506}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 159, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 55, 345, '2026-01-31', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '01b72792-6b1c-cde8-bf4b-985943da2920', '02522168-cb37-ab0a-8ef7-378c42420bde', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441492466000, 1441492466000, 596781698000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{567305384000,277405384000,93247650000}', '{1891017,1631796,1311500}', '{0,0,-1}', '\x01acd371', true, 60288534000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 160, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 55, 348, '2026-01-31', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '01b72792-6b1c-cde8-bf4b-985943da2920', '22f7d6c6-ef87-326e-3078-7d66c12aefeb', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419392879600, 1419392879600, 636163098800, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{536564890400,246664890400,93247650000}', '{1788549,1450969,1311500}', '{0,0,-1}', '\x0184d75e', true, 82388120400, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 161, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 57, 358, '2026-02-01', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '15e78ad4-c4ec-68f7-f592-2fa82f2ad53e', '36735a52-3f9b-e483-e5d9-8a60f337f318', false, 'VCG', 'shoes', 'shoes', 'first of day 16', NULL, 1549253000000, 1549253000000, 1549253000000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666101760000,313801760000,93254760000}', '{2220339,1845892,1311600}', '{4000000,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 162, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 57, 361, '2026-02-01', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', '351641ea-5a1c-0d45-1466-3c6da6760efe', false, 'GSP', 'hats for shopper 16', 'hats for shopper 16', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{0}', '{0}', '{406746}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 163, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 57, 361, '2026-02-01', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, '15e78ad4-c4ec-68f7-f592-2fa82f2ad53e', '622764f6-1047-05f1-6fc8-d6be2b87825c', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 843000000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885}', '{446000000000,131160000000}', '{2230000,1311600}', '{3333899,406746}', '\x0197b348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 164, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 57, 361, '2026-02-01', '01a296f8-6ea7-76be-b177-23b826a33967', 1, 'd842644d-e834-71e4-4c68-0c78a207571d', 'd77f3ab8-e90e-caee-753c-9fe688ea7f4c', false, 'GSP', '', '', NULL, NULL, 735496000000, 735496000000, 735496000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e77-75bd-90e4-420b36ced9de,01a296f8-6e88-7312-a38b-5df03794d772}', '{342992000000,40000000000}', '{857480,226244}', '{3333899,406746}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 34, '\x0f42400d7d20'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 165, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 57, 361, '2026-02-01', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', '67662ff2-1043-e8f8-aef4-6db2dbd3aa4e', false, 'VCG', '﻿=rare "hats" 16', '=rare "hats" 16', NULL, NULL, 570000000000, 570000000000, 570000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{30000000000}', '{100000}', '{406746}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 166, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 57, 362, '2026-02-01', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'ad0edf6b-30b3-7655-5e9b-bd5bf81f808a', false, 'VCG', 'nothing 0', 'nothing 0', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 167, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 57, 362, '2026-02-01', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '15e78ad4-c4ec-68f7-f592-2fa82f2ad53e', '1e887aae-e358-93f0-4315-7c4f4433a741', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 1549253000000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666101760000,313801760000,93254760000}', '{2220339,1845892,1311600}', '{3333899,-1,376746}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 168, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 57, 365, '2026-02-01', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '15e78ad4-c4ec-68f7-f592-2fa82f2ad53e', '655c1c45-233f-aae7-4485-8d2e62d20663', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 1549253000000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666101760000,313801760000,93254760000}', '{2220339,1845892,1311600}', '{2667798,-1,283492}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 169, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 57, 368, '2026-02-01', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '15e78ad4-c4ec-68f7-f592-2fa82f2ad53e', '9a930785-b7ce-f58e-147a-1650af413e34', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441487489000, 1441487489000, 1354319918000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{567305571000,277405571000,93254760000}', '{1891018,1631797,1311600}', '{2001697,190238,-1}', '\x01e6d271', true, 60293511000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 170, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 57, 371, '2026-02-01', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '15e78ad4-c4ec-68f7-f592-2fa82f2ad53e', '6c6fea8c-bf17-6982-8dfe-0b553904b683', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419386267300, 1419386267300, 1172723464600, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{536562802700,246662802700,93254760000}', '{1788542,1450957,1311600}', '{1434392,0,-1}', '\x01a7d65e', true, 82394732700, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 171, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 59, 381, '2026-02-02', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'b01f41a2-9d9e-285b-5bbb-678eb6640b46', 'e12f5492-6c9a-66b7-a46c-343b9db5b227', false, 'VCG', 'shoes', 'shoes', 'first of day 17', NULL, 1549253000000, 1549253000000, 883144130000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666108870000,313808870000,93261870000}', '{2220362,1845934,1311700}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 172, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 59, 384, '2026-02-02', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', '902a365f-9cef-c94e-4e0d-388aa8288aa9', false, 'GSP', 'hats for shopper 17', 'hats for shopper 17', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{0}', '{0}', '{406739}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 173, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 59, 384, '2026-02-02', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, 'b01f41a2-9d9e-285b-5bbb-678eb6640b46', 'b83a3b18-23e4-5516-60cf-e50fbb18179f', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885}', '{446000000000,131170000000}', '{2230000,1311700}', '{0,406739}', '\x0190b348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 174, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 59, 384, '2026-02-02', '01a296f8-6ea7-76be-b177-23b826a33967', 1, '84f5d368-e9fa-27a5-9ac7-888bdc93f988', 'b3fcd0cb-b396-085c-d2ec-181687d4b0d3', false, 'GSP', '', '', NULL, NULL, 735302000000, 735302000000, 392698000000, '{1,2}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e77-75bd-90e4-420b36ced9de,01a296f8-6e88-7312-a38b-5df03794d772}', '{342604000000,40000000000}', '{856510,226500}', '{0,406739}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 36, '\x0f42400d7938'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 175, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 59, 384, '2026-02-02', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', 'b4da99e5-3704-b092-da7e-8bd08e8e1904', false, 'VCG', '﻿=rare "hats" 17', '=rare "hats" 17', NULL, NULL, 570000000000, 570000000000, 570000000000, '{1}', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{30000000000}', '{100000}', '{406739}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 176, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 59, 385, '2026-02-02', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '8c76700c-d83e-f447-7b13-1fc7a84d89ca', false, 'VCG', 'nothing 1', 'nothing 1', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 177, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 59, 385, '2026-02-02', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'b01f41a2-9d9e-285b-5bbb-678eb6640b46', '1f11c1dd-93b3-506c-fcaf-957b922e7447', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883144130000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666108870000,313808870000,93261870000}', '{2220362,1845934,1311700}', '{0,-1,376739}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 178, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 59, 388, '2026-02-02', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'b01f41a2-9d9e-285b-5bbb-678eb6640b46', '5239e714-1032-e6d1-0313-e0c0baffa9c0', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883144130000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885}', '{666108870000,313808870000,93261870000}', '{2220362,1845934,1311700}', '{0,-1,283478}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 179, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 59, 391, '2026-02-02', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'b01f41a2-9d9e-285b-5bbb-678eb6640b46', 'e56eee72-5227-d76b-5f1d-ce4343793127', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441482512000, 1441482512000, 786987996000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{567305758000,277405758000,93261870000}', '{1891019,1631798,1311700}', '{0,190217,-1}', '\x01a0d271', true, 60298488000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 180, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 59, 394, '2026-02-02', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, 'b01f41a2-9d9e-285b-5bbb-678eb6640b46', '1af0a126-4418-1c96-3844-cee05a09afc6', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419379655000, 1419379655000, 636158225000, '{1,2,3}', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6d5b-71aa-b567-e2d6f8f627a8}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6d66-742c-b019-8e9ce9c2a0f3}', '{536560715000,246660715000,93261870000}', '{1788535,1450945,1311700}', '{0,0,-1}', '\x01cad55e', true, 82401345000, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

INSERT INTO public.audit_entries VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 1, 0, '2026-01-30 00:00:00+00', NULL, 'Operator', 'TENANT', '01a296f8-5e3c-757f-9c33-caa5e625fe09', 'Test', '[{"after": "Test", "field": "name", "before": null}, {"after": "USD", "field": "currency", "before": null}, {"after": "Europe/Paris", "field": "timeZone", "before": null}, {"after": "PUBLIC", "field": "allowanceMode", "before": null}, {"after": "7", "field": "attributionDays", "before": null}, {"after": "false", "field": "suspended", "before": null}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 1, 1, '2026-01-30 00:00:00+00', NULL, 'Operator', 'API_KEY', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', '[{"after": "ADMIN", "field": "role", "before": null}, {"after": "6Eug", "field": "lastCharacters", "before": null}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 2, 0, '2026-01-30 00:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'ADVERTISER', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', 'Ada', '[{"after": "Ada", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 3, 0, '2026-01-30 00:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'BID', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', 'Ada: shoes (EXACT)', '[{"after": "3.1", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 4, 0, '2026-01-30 00:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'ALLOWANCE', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', 'Ada', '[{"after": "4", "field": "amount", "before": "0"}, {"after": "MONTH", "field": "period", "before": "AUCTION"}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 5, 0, '2026-01-30 00:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'ADVERTISER', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', 'Bo', '[{"after": "Bo", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 6, 0, '2026-01-30 00:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'BID', '01a296f8-5f39-7418-be6d-85770d706931', 'Bo: shoes (EXACT)', '[{"after": "2.7", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 7, 0, '2026-01-30 00:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'ALLOWANCE', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', 'Bo', '[{"after": "unlimited", "field": "amount", "before": "0"}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 8, 0, '2026-01-30 00:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'BUDGET', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', 'Bo', '[{"after": "2.5", "field": "amount", "before": null}, {"after": "DAY", "field": "period", "before": null}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 9, 0, '2026-01-30 00:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'ADVERTISER', '01a296f8-5f60-75da-9814-a84c71b338eb', 'Cy', '[{"after": "Cy", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 10, 0, '2026-01-30 00:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'BID', '01a296f8-5f6e-7437-a9d6-0388aeb854be', 'Cy: shoes (EXACT)', '[{"after": "2.2", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 11, 0, '2026-01-30 00:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'ALLOWANCE', '01a296f8-5f60-75da-9814-a84c71b338eb', 'Cy', '[{"after": "0.5", "field": "amount", "before": "0"}, {"after": "DAY", "field": "period", "before": "AUCTION"}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 12, 0, '2026-01-30 00:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'ADVERTISER', '01a296f8-5f81-75ba-974a-99fc08c004da', 'Di', '[{"after": "Di", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 13, 0, '2026-01-30 00:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'BID', '01a296f8-5f90-7398-8089-050da8001221', 'Di: shoes (EXACT)', '[{"after": "1.333333", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 14, 0, '2026-01-30 00:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'ALLOWANCE', '01a296f8-5f81-75ba-974a-99fc08c004da', 'Di', '[{"after": "0.05", "field": "amount", "before": "0"}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 15, 0, '2026-01-30 00:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'ADVERTISER', '01a296f8-5fa2-7448-a47c-75eba58d886a', 'Ed', '[{"after": "Ed", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 16, 0, '2026-01-30 00:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'BID', '01a296f8-5fae-748d-8c0a-571ef60f141e', 'Ed: shoes (EXACT)', '[{"after": "0.9", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 17, 0, '2026-01-30 00:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'ALLOWANCE', '01a296f8-5fa2-7448-a47c-75eba58d886a', 'Ed', '[{"after": "1", "field": "amount", "before": "0"}, {"after": "LIFETIME", "field": "period", "before": "AUCTION"}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 18, 0, '2026-01-30 00:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'ADVERTISER', '01a296f8-5fc0-7020-a1cb-51ba6f341686', 'Flo', '[{"after": "Flo", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 19, 0, '2026-01-30 00:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'BID', '01a296f8-5fcd-7297-b2cf-4d79a62ec053', 'Flo: shoes (EXACT)', '[{"after": "0.05", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 20, 0, '2026-01-30 00:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'BID', '01a296f8-5fda-72b4-91de-fcafa9d89cea', 'Cy: hats (BROAD)', '[{"after": "1.9", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}, {"after": "Cy''s hats", "field": "adTitle", "before": null}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 21, 0, '2026-01-30 00:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'BID', '01a296f8-5fee-736d-86a0-e1a804d1566c', 'Ed: hats (BROAD)', '[{"after": "1.9", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}, {"after": "Ed''s hats", "field": "adTitle", "before": null}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 22, 0, '2026-01-30 00:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'SLOT_SET', '01a296f8-6009-7019-85a7-d119fe9d76cf', 'Top', '[{"after": "Top", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}, {"after": "1", "field": "version", "before": null}, {"after": "0.3, 0.17, 0.0711", "field": "ctrs", "before": null}, {"after": "PUBLIC_ALLOWANCE", "field": "mechanism", "before": null}, {"after": "0.1", "field": "reservePrice", "before": null}, {"after": "0.01", "field": "epsilon", "before": null}, {"after": "0.5", "field": "beta", "before": null}, {"after": "PER_IMPRESSION", "field": "billing", "before": null}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 23, 0, '2026-01-30 00:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'SLOT_SET', '01a296f8-601b-71ae-b399-aac5981bb10d', 'Side', '[{"after": "Side", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}, {"after": "1", "field": "version", "before": null}, {"after": "0.2, 0.1", "field": "ctrs", "before": null}, {"after": "GSP", "field": "mechanism", "before": null}, {"after": "0", "field": "reservePrice", "before": null}, {"after": "0.01", "field": "epsilon", "before": null}, {"after": "0.5", "field": "beta", "before": null}, {"after": "PER_CLICK", "field": "billing", "before": null}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 24, 0, '2026-01-31 22:40:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'CREDIT', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', 'Ada', '[{"after": "entry_caa5e625fe09_1", "field": "chargeId", "before": null}, {"after": "0.923499", "field": "amount", "before": null}, {"after": "=1+1", "field": "reason", "before": null}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 25, 0, '2026-01-31 22:40:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'BID', '01a296f8-5f90-7398-8089-050da8001221', 'Di: shoes (EXACT)', '[{"after": "2.9", "field": "amount", "before": "1.333333"}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 26, 0, '2026-01-31 23:05:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'CREDIT', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', 'Ada', '[{"after": "entry_caa5e625fe09_36", "field": "chargeId", "before": null}, {"after": "0.663571", "field": "amount", "before": null}, {"after": "=1+1", "field": "reason", "before": null}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 27, 0, '2026-01-31 23:05:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'ALLOWANCE', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', 'Ada', '[{"after": "9", "field": "amount", "before": "4"}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 28, 0, '2026-02-01 09:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'CREDIT', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', 'Ada', '[{"after": "entry_caa5e625fe09_73", "field": "chargeId", "before": null}, {"after": "0.923499", "field": "amount", "before": null}, {"after": "=1+1", "field": "reason", "before": null}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 29, 0, '2026-02-01 09:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'SLOT_SET', '01a296f8-6009-7019-85a7-d119fe9d76cf', 'Top', '[{"after": "2", "field": "version", "before": "1"}, {"after": "0.25, 0.2", "field": "ctrs", "before": "0.3, 0.17, 0.0711"}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 30, 0, '2026-02-02 09:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'CREDIT', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', 'Ada', '[{"after": "entry_caa5e625fe09_110", "field": "chargeId", "before": null}, {"after": "0.923499", "field": "amount", "before": null}, {"after": "=1+1", "field": "reason", "before": null}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 31, 0, '2026-02-02 09:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'BID', '01a296f8-5fae-748d-8c0a-571ef60f141e', 'Ed: shoes (EXACT)', '[{"after": "2.2", "field": "amount", "before": "0.9"}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 32, 0, '2026-02-02 09:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'BID', '01a296f8-5fcd-7297-b2cf-4d79a62ec053', 'Flo: shoes (EXACT)', '[{"after": "4", "field": "amount", "before": "0.05"}, {"after": "Shoes", "field": "adTitle", "before": null}]'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 33, 0, '2026-02-02 09:00:00+00', '01a296f8-5e7c-7118-9c03-f734c4370216', 'First admin key', 'BID', '01a296f8-5fcd-7297-b2cf-4d79a62ec053', 'Flo: shoes (EXACT)', '[{"after": "0.6", "field": "quality", "before": "1"}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 1, 0, '2026-01-16 09:00:00+00', NULL, 'Operator', 'TENANT', '01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'Test', '[{"after": "Test", "field": "name", "before": null}, {"after": "USD", "field": "currency", "before": null}, {"after": "Europe/Paris", "field": "timeZone", "before": null}, {"after": "PRIVATE", "field": "allowanceMode", "before": null}, {"after": "true", "field": "prepaid", "before": null}, {"after": "7", "field": "attributionDays", "before": null}, {"after": "false", "field": "suspended", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 1, 1, '2026-01-16 09:00:00+00', NULL, 'Operator', 'API_KEY', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', '[{"after": "ADMIN", "field": "role", "before": null}, {"after": "xS2M", "field": "lastCharacters", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 2, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'ADVERTISER', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'Ada', '[{"after": "Ada", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 3, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6d2c-735b-b48b-09a80d02760c', 'Ada: shoes (EXACT)', '[{"after": "3.1", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 4, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'ALLOWANCE', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'Ada', '[{"after": "4", "field": "amount", "before": "0"}, {"after": "MONTH", "field": "period", "before": "AUCTION"}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 5, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'FUNDS', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'Ada', '[{"after": "1000", "field": "topUp", "before": null}, {"after": "36ac0cf4-5d6a-4e80-b191-130748856746", "field": "requestId", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 6, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'ADVERTISER', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'Bo', '[{"after": "Bo", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 7, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 'Bo: shoes (EXACT)', '[{"after": "2.71", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 8, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'ALLOWANCE', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'Bo', '[{"after": "unlimited", "field": "amount", "before": "0"}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 9, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BUDGET', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'Bo', '[{"after": "1.5", "field": "amount", "before": null}, {"after": "DAY", "field": "period", "before": null}, {"after": "EVEN", "field": "pacing", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 10, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'FUNDS', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'Bo', '[{"after": "1000", "field": "topUp", "before": null}, {"after": "af216817-f2b3-41ec-8870-b2830ab16f08", "field": "requestId", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 11, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'ADVERTISER', '01a296f8-6d9d-7729-b718-3dd92097862f', 'Cy', '[{"after": "Cy", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 12, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6daa-728e-a076-d11dd9f11885', 'Cy: shoes (EXACT)', '[{"after": "2.23", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 13, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'ALLOWANCE', '01a296f8-6d9d-7729-b718-3dd92097862f', 'Cy', '[{"after": "0.5", "field": "amount", "before": "0"}, {"after": "DAY", "field": "period", "before": "AUCTION"}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 14, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'FUNDS', '01a296f8-6d9d-7729-b718-3dd92097862f', 'Cy', '[{"after": "1000", "field": "topUp", "before": null}, {"after": "8d9c304a-f632-4210-96d7-94daee5adfc2", "field": "requestId", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 15, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'ADVERTISER', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', 'Di', '[{"after": "Di", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 16, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6ddd-700f-9130-826e829e048d', 'Di: shoes (EXACT)', '[{"after": "1.333333", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 17, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'ALLOWANCE', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', 'Di', '[{"after": "9", "field": "amount", "before": "0"}, {"after": "LIFETIME", "field": "period", "before": "AUCTION"}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 18, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BUDGET', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', 'Di', '[{"after": "300", "field": "amount", "before": null}, {"after": "LIFETIME", "field": "period", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 19, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'FUNDS', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', 'Di', '[{"after": "1000", "field": "topUp", "before": null}, {"after": "d03e6dc2-1230-4fdd-b1df-cca67ea59609", "field": "requestId", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 20, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 'Cy: hats (BROAD)', '[{"after": "1.9", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 21, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6e27-717b-9c96-b703434eb401', 'Di: red hats (PHRASE)', '[{"after": "1.7", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 22, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'CATALOG', '01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'Catalog', '[{"after": "lamp, bulb, rug", "field": "created", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 23, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'CAMPAIGN', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'Ada: Lamps', '[{"after": "Lamps", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}, {"after": "2", "field": "budget", "before": null}, {"after": "DAY", "field": "budgetPeriod", "before": null}, {"after": "EVEN", "field": "pacing", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 24, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'CAMPAIGN', '01a296f8-6e60-75db-962d-5570d681c6aa', 'Cy: Rugs', '[{"after": "Rugs", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 25, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6e77-75bd-90e4-420b36ced9de', 'Ada: product lamp', '[{"after": "1.41", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 26, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6e88-7312-a38b-5df03794d772', 'Cy: product rug', '[{"after": "0.97", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 27, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'SLOT_SET', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 'Top', '[{"after": "Top", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}, {"after": "1", "field": "version", "before": null}, {"after": "0.3, 0.17, 0.0711", "field": "ctrs", "before": null}, {"after": "VCG", "field": "mechanism", "before": null}, {"after": "0.1", "field": "reservePrice", "before": null}, {"after": "0.01", "field": "epsilon", "before": null}, {"after": "0.5", "field": "beta", "before": null}, {"after": "PER_IMPRESSION", "field": "billing", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 28, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'SLOT_SET', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 'Side', '[{"after": "Side", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}, {"after": "1", "field": "version", "before": null}, {"after": "0.2, 0.1", "field": "ctrs", "before": null}, {"after": "GSP", "field": "mechanism", "before": null}, {"after": "0", "field": "reservePrice", "before": null}, {"after": "0.01", "field": "epsilon", "before": null}, {"after": "0.5", "field": "beta", "before": null}, {"after": "PER_CLICK", "field": "billing", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 29, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'SLOT_SET', '01a296f8-6ea7-76be-b177-23b826a33967', 'Shelf', '[{"after": "Shelf", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}, {"after": "1", "field": "version", "before": null}, {"after": "0.4, 0.2", "field": "ctrs", "before": null}, {"after": "GSP", "field": "mechanism", "before": null}, {"after": "0.2", "field": "reservePrice", "before": null}, {"after": "0.01", "field": "epsilon", "before": null}, {"after": "0.5", "field": "beta", "before": null}, {"after": "PER_VIEW", "field": "billing", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 30, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'TENANT', '01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'Test', '[{"after": "en", "field": "language", "before": null}, {"after": "7", "field": "retentionDays", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 31, 0, '2026-01-16 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6ddd-700f-9130-826e829e048d', 'Di: shoes (EXACT)', '[{"after": "1.31", "field": "amount", "before": "1.333333"}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 32, 0, '2026-01-17 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6ddd-700f-9130-826e829e048d', 'Di: shoes (EXACT)', '[{"after": "1.3101", "field": "amount", "before": "1.31"}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 33, 0, '2026-01-18 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6ddd-700f-9130-826e829e048d', 'Di: shoes (EXACT)', '[{"after": "1.3102", "field": "amount", "before": "1.3101"}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 34, 0, '2026-01-19 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6ddd-700f-9130-826e829e048d', 'Di: shoes (EXACT)', '[{"after": "1.3103", "field": "amount", "before": "1.3102"}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 35, 0, '2026-01-20 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6ddd-700f-9130-826e829e048d', 'Di: shoes (EXACT)', '[{"after": "1.3104", "field": "amount", "before": "1.3103"}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 36, 0, '2026-01-21 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6ddd-700f-9130-826e829e048d', 'Di: shoes (EXACT)', '[{"after": "1.3105", "field": "amount", "before": "1.3104"}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 37, 0, '2026-01-22 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6ddd-700f-9130-826e829e048d', 'Di: shoes (EXACT)', '[{"after": "1.3106", "field": "amount", "before": "1.3105"}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 38, 0, '2026-01-22 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'CREDIT', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'Ada', '[{"after": "entry_fb5bf1ae98ad_1", "field": "chargeId", "before": null}, {"after": "0.01", "field": "amount", "before": null}, {"after": "Goodwill", "field": "reason", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 39, 0, '2026-01-23 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6ddd-700f-9130-826e829e048d', 'Di: shoes (EXACT)', '[{"after": "1.3107", "field": "amount", "before": "1.3106"}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 40, 0, '2026-01-23 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'CREDIT', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'Ada', '[{"after": "entry_fb5bf1ae98ad_22", "field": "chargeId", "before": null}, {"after": "0.01", "field": "amount", "before": null}, {"after": "Goodwill", "field": "reason", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 41, 0, '2026-01-24 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6ddd-700f-9130-826e829e048d', 'Di: shoes (EXACT)', '[{"after": "1.3108", "field": "amount", "before": "1.3107"}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 42, 0, '2026-01-24 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'CREDIT', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'Ada', '[{"after": "entry_fb5bf1ae98ad_42", "field": "chargeId", "before": null}, {"after": "0.01", "field": "amount", "before": null}, {"after": "Goodwill", "field": "reason", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 43, 0, '2026-01-25 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6ddd-700f-9130-826e829e048d', 'Di: shoes (EXACT)', '[{"after": "1.3109", "field": "amount", "before": "1.3108"}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 44, 0, '2026-01-25 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'CREDIT', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'Ada', '[{"after": "entry_fb5bf1ae98ad_62", "field": "chargeId", "before": null}, {"after": "0.01", "field": "amount", "before": null}, {"after": "Goodwill", "field": "reason", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 45, 0, '2026-01-26 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6ddd-700f-9130-826e829e048d', 'Di: shoes (EXACT)', '[{"after": "1.311", "field": "amount", "before": "1.3109"}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 46, 0, '2026-01-26 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'CREDIT', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'Ada', '[{"after": "entry_fb5bf1ae98ad_84", "field": "chargeId", "before": null}, {"after": "0.01", "field": "amount", "before": null}, {"after": "Goodwill", "field": "reason", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 47, 0, '2026-01-27 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6ddd-700f-9130-826e829e048d', 'Di: shoes (EXACT)', '[{"after": "1.3111", "field": "amount", "before": "1.311"}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 48, 0, '2026-01-27 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'CREDIT', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'Ada', '[{"after": "entry_fb5bf1ae98ad_105", "field": "chargeId", "before": null}, {"after": "0.01", "field": "amount", "before": null}, {"after": "Goodwill", "field": "reason", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 49, 0, '2026-01-28 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6ddd-700f-9130-826e829e048d', 'Di: shoes (EXACT)', '[{"after": "1.3112", "field": "amount", "before": "1.3111"}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 50, 0, '2026-01-28 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'CREDIT', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'Ada', '[{"after": "entry_fb5bf1ae98ad_126", "field": "chargeId", "before": null}, {"after": "0.01", "field": "amount", "before": null}, {"after": "Goodwill", "field": "reason", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 51, 0, '2026-01-29 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6ddd-700f-9130-826e829e048d', 'Di: shoes (EXACT)', '[{"after": "1.3113", "field": "amount", "before": "1.3112"}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 52, 0, '2026-01-29 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'CREDIT', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'Ada', '[{"after": "entry_fb5bf1ae98ad_149", "field": "chargeId", "before": null}, {"after": "0.01", "field": "amount", "before": null}, {"after": "Goodwill", "field": "reason", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 53, 0, '2026-01-30 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6ddd-700f-9130-826e829e048d', 'Di: shoes (EXACT)', '[{"after": "1.3114", "field": "amount", "before": "1.3113"}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 54, 0, '2026-01-30 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'CREDIT', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'Ada', '[{"after": "entry_fb5bf1ae98ad_172", "field": "chargeId", "before": null}, {"after": "0.01", "field": "amount", "before": null}, {"after": "Goodwill", "field": "reason", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 55, 0, '2026-01-31 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6ddd-700f-9130-826e829e048d', 'Di: shoes (EXACT)', '[{"after": "1.3115", "field": "amount", "before": "1.3114"}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 56, 0, '2026-01-31 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'CREDIT', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'Ada', '[{"after": "entry_fb5bf1ae98ad_195", "field": "chargeId", "before": null}, {"after": "0.01", "field": "amount", "before": null}, {"after": "Goodwill", "field": "reason", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 57, 0, '2026-02-01 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6ddd-700f-9130-826e829e048d', 'Di: shoes (EXACT)', '[{"after": "1.3116", "field": "amount", "before": "1.3115"}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 58, 0, '2026-02-01 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'CREDIT', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'Ada', '[{"after": "entry_fb5bf1ae98ad_219", "field": "chargeId", "before": null}, {"after": "0.01", "field": "amount", "before": null}, {"after": "Goodwill", "field": "reason", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 59, 0, '2026-02-02 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'BID', '01a296f8-6ddd-700f-9130-826e829e048d', 'Di: shoes (EXACT)', '[{"after": "1.3117", "field": "amount", "before": "1.3116"}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 60, 0, '2026-02-02 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'CREDIT', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'Ada', '[{"after": "entry_fb5bf1ae98ad_242", "field": "chargeId", "before": null}, {"after": "0.01", "field": "amount", "before": null}, {"after": "Goodwill", "field": "reason", "before": null}]'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 61, 0, '2026-02-02 09:00:00+00', '01a296f8-6cf8-766d-bc15-502c5209ec75', 'First admin key', 'SESSION', '01a296f8-779e-7208-b59e-74f3f3e974ab', 'Analyst', '[{"after": "ANALYST", "field": "role", "before": null}]');

INSERT INTO public.balances VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-99fc08c004da', 'DAY', '2026-01-31', 209794, 150000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-99fc08c004da', 'DAY', '2026-02-02', 4311628, 400000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', 'LIFETIME', '1970-01-01', 6842063, 1000000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', 'DAY', '2026-02-01', 4057124, 500000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', 'MONTH', '2026-01-01', 3941150, 1000000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', 'DAY', '2026-02-02', 2609046, 500000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', 'DAY', '2026-01-30', 1245760, 1000000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', 'DAY', '2026-01-31', 2695390, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', 'DAY', '2026-02-02', 8455671, 923499, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', 'DAY', '2026-02-01', 1898480, 1898480, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', 'MONTH', '2026-01-01', 4410952, 4410952, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', 'DAY', '2026-01-31', 2205476, 2205476, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', 'MONTH', '2026-02-01', 2900913, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', 'MONTH', '2026-02-01', 26200494, 8076501, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', 'MONTH', '2026-02-01', 2285980, 2285980, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', 'DAY', '2026-02-01', 2746390, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', 'MONTH', '2026-02-01', 6666170, 1000000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', 'DAY', '2026-01-31', 1593647, 500000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', 'MONTH', '2026-01-01', 5393870, 1000000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-99fc08c004da', 'MONTH', '2026-02-01', 11200572, 1280000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', 'LIFETIME', '1970-01-01', 6696932, 6696932, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', 'DAY', '2026-02-01', 17744823, 7153002, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', 'MONTH', '2026-01-01', 13491119, 3076501, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', 'DAY', '2026-02-02', 387500, 387500, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', 'DAY', '2026-01-30', 2205476, 2205476, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-99fc08c004da', 'DAY', '2026-01-30', 242486, 181995, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', 'DAY', '2026-01-31', 6379469, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', 'DAY', '2026-01-30', 3800223, 500000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-99fc08c004da', 'MONTH', '2026-01-01', 452280, 331995, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-99fc08c004da', 'DAY', '2026-02-01', 6888944, 880000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', 'LIFETIME', '1970-01-01', 39691613, 11153002, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', 'DAY', '2026-02-02', 154523, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', 'DAY', '2026-01-30', 7111650, 3076501, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', 'LIFETIME', '1970-01-01', 12060040, 2000000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-99fc08c004da', 'LIFETIME', '1970-01-01', 11652852, 1611995, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', 'DAY', '2026-01-19', 17000, 17000, 0, 17000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'DAY', '2026-02-02', 1127946, 1127946, 1127950350000, 1127946),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'DAY', '2026-01-24', 5668114, 0, 3894116790700, 5668114),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'MONTH', '2026-02-01', 2255857, 2255857, 2255865150000, 2255857),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'MONTH', '2026-01-01', 18041766, 18041766, 18041802000000, 18041766),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'DAY', '2026-01-21', 3439220, 0, 3895222601700, 3439220),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'DAY', '2026-01-19', 3439958, 0, 3895959842000, 3439958),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'DAY', '2026-01-26', 5667376, 0, 3893377275700, 5667376),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'DAY', '2026-01-23', 5668482, 10000, 3894485361400, 5668482),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'LIFETIME', '1970-01-01', 86472722, 8000000, 70090766404200, 86472722),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'DAY', '2026-01-16', 1127346, 1127346, 1127346000000, 1127346),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', 'MONTH', '2026-01-01', 102000, 102000, 0, 102000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', 'DAY', '2026-01-21', 873619, 500000, 974671601700, 873619),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', 'DAY', '2026-01-31', 17000, 17000, 0, 17000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'DAY', '2026-01-31', 5675531, 0, 3891534224400, 5675531),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'DAY', '2026-01-26', 1127701, 1127701, 1127701500000, 1127701),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', 'DAY', '2026-01-19', 1081581, 500000, 974612842000, 1081581),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'DAY', '2026-01-21', 1127521, 1127521, 1127523750000, 1127521),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'MONTH', '2026-01-01', 75122767, 4000000, 62308803667500, 75122767),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', 'DAY', '2026-01-22', 17000, 17000, 0, 17000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'DAY', '2026-02-02', 5674793, 0, 3890797083000, 5674793),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'DAY', '2026-02-01', 5675162, 4000000, 3891165653700, 5675162),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', 'LIFETIME', '1970-01-01', 102000, 102000, 0, 102000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'DAY', '2026-01-17', 3440695, 548935, 3896696983400, 3440695),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'DAY', '2026-02-01', 1127911, 1127911, 1127914800000, 1127911),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'DAY', '2026-01-22', 3438851, 0, 3894854031000, 3438851),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'DAY', '2026-01-17', 1127381, 1127381, 1127381550000, 1127381),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'DAY', '2026-01-20', 3439589, 0, 3895591172400, 3439589),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', 'DAY', '2026-01-23', 873657, 500000, 974730361400, 873657),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', 'DAY', '2026-01-20', 873600, 500000, 974642172400, 873600),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', 'DAY', '2026-01-25', 17000, 17000, 0, 17000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'DAY', '2026-01-18', 1127416, 1127416, 1127417100000, 1127416),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'DAY', '2026-01-18', 3440326, 0, 3896328412700, 3440326),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', 'DAY', '2026-01-29', 873773, 500000, 974904464700, 873773),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'DAY', '2026-01-24', 1127626, 1127626, 1127630400000, 1127626),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', 'DAY', '2026-01-28', 1081753, 500000, 974875035400, 1081753),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'DAY', '2026-01-16', 3441065, 3441065, 3897065653000, 3441065),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', 'MONTH', '2026-01-01', 15226671, 8000000, 15595907667500, 15226671),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'DAY', '2026-01-25', 1127661, 1127661, 1127665950000, 1127661),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'DAY', '2026-01-27', 5667007, 0, 3893008705000, 5667007),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', 'DAY', '2026-01-22', 1081638, 500000, 974701031000, 1081638),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', 'DAY', '2026-01-26', 873715, 500000, 974816275700, 873715),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', 'DAY', '2026-01-24', 873677, 500000, 974759790700, 873677),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', 'DAY', '2026-01-16', 17000, 17000, 0, 17000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', 'DAY', '2026-01-16', 1081524, 500000, 974524653000, 1081524),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', 'DAY', '2026-01-28', 17000, 17000, 0, 17000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'DAY', '2026-01-20', 1127486, 1127486, 1127488200000, 1127486),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'LIFETIME', '1970-01-01', 20297623, 20297623, 20297667150000, 20297623),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', 'MONTH', '2026-02-01', 1747677, 1000000, 1950014736700, 1747677),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', 'DAY', '2026-01-25', 1081695, 500000, 974789220000, 1081695),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'DAY', '2026-01-23', 1127591, 1127591, 1127594850000, 1127591),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'DAY', '2026-01-25', 5667744, 0, 3893748220000, 5667744),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'DAY', '2026-01-31', 1127876, 1127876, 1127879250000, 1127876),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'DAY', '2026-01-28', 1127771, 1127771, 1127772600000, 1127771),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'DAY', '2026-01-30', 1127841, 1127841, 1127843700000, 1127841),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', 'DAY', '2026-02-02', 873848, 500000, 975022083000, 873848),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', 'DAY', '2026-01-27', 873734, 500000, 974845705000, 873734),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'DAY', '2026-01-29', 5676270, 0, 3892271464700, 5676270),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', 'DAY', '2026-01-31', 1081810, 500000, 974963224400, 1081810),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'DAY', '2026-01-22', 1127556, 1127556, 1127559300000, 1127556),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'DAY', '2026-01-30', 5675901, 0, 3891902894000, 5675901),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', 'DAY', '2026-02-01', 873829, 500000, 974992653700, 873829),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', 'DAY', '2026-01-17', 873542, 500000, 974553983400, 873542),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'DAY', '2026-01-29', 1127806, 1127806, 1127808150000, 1127806),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'DAY', '2026-01-19', 1127451, 1127451, 1127452650000, 1127451),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', 'DAY', '2026-01-30', 873792, 500000, 974933894000, 873792),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'DAY', '2026-01-27', 1127736, 1127736, 1127737050000, 1127736),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', 'LIFETIME', '1970-01-01', 16974348, 9000000, 17545922404200, 16974348),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', 'DAY', '2026-01-18', 873561, 500000, 974583412700, 873561),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'MONTH', '2026-02-01', 11349955, 4000000, 7781962736700, 11349955),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'DAY', '2026-01-28', 5676638, 0, 3892640035400, 5676638);

INSERT INTO public.bid_days VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-01', '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', 868844, 17000, 0, 0, 7, 0, 12080977, 20, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-30', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', 2205476, 2205476, 0, 0, 5, 0, 12973408, 10, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-02', '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fee-736d-86a0-e1a804d1566c', 154523, 0, 0, 0, 4, 0, 658092, 7, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-31', '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', 209794, 150000, 0, 0, 4, 0, 4050694, 11, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-31', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', 2205476, 2205476, 0, 0, 5, 0, 12973408, 10, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-01', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', 18004751, 8076501, 0, 1587070, 21, 4, 59022755, 21, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-01', '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5fda-72b4-91de-fcafa9d89cea', 3188280, 483000, 0, 0, 8, 1, 7100134, 12, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-01', '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', 6888944, 880000, 0, 0, 23, 0, 49721052, 43, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-31', '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', 1542647, 500000, 0, 0, 11, 0, 15771699, 26, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-02', '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', 4311628, 400000, 0, 0, 10, 0, 25958172, 20, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-31', '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5fda-72b4-91de-fcafa9d89cea', 51000, 0, 0, 0, 4, 0, 300000, 8, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-02', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', 387500, 387500, 0, 0, 1, 0, 1550000, 1, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-02', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', 7532172, 0, 0, 923499, 10, 2, 28022687, 10, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-02', '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5fda-72b4-91de-fcafa9d89cea', 2589046, 480000, 0, 0, 4, 1, 5034278, 5, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-01', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', 1898480, 1898480, 0, 0, 12, 0, 26726579, 34, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-31', '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fee-736d-86a0-e1a804d1566c', 2688280, 0, 0, 0, 4, 1, 4527598, 4, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-30', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', 8035149, 4000000, 0, 0, 10, 2, 23850507, 10, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-31', '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fae-748d-8c0a-571ef60f141e', 7110, 0, 0, 0, 1, 0, 100000, 3, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-01', '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fee-736d-86a0-e1a804d1566c', 2739280, 0, 0, 0, 8, 1, 4827598, 12, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-30', '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', 242486, 181995, 0, 0, 5, 0, 4510497, 14, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-30', '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fee-736d-86a0-e1a804d1566c', 1245760, 1000000, 0, 0, 4, 0, 4971737, 6, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-30', '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', 1603463, 500000, 0, 0, 11, 0, 15999551, 26, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-31', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', 6119541, -923499, 0, 923499, 11, 2, 20832367, 12, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-02', '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', 20000, 20000, 0, 0, 1, 0, 100000, 2, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-30', '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5fda-72b4-91de-fcafa9d89cea', 2196760, 0, 0, 0, 4, 1, 2975866, 6, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-01', '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fae-748d-8c0a-571ef60f141e', 7110, 0, 0, 0, 1, 0, 100000, 3, 0, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-28', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', 803753, 262000, 0, 0, 6, 0, 8327600, 15, 803753, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-23', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 40000, 0, 0, 0, 1, 1, 223964, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-30', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 40000, 0, 0, 0, 1, 1, 225733, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-19', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 1127451, 1127451, 0, 0, 5, 0, 8156647, 12, 1127451, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-26', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', 5322056, 0, 0, 10000, 6, 1, 12570190, 6, 5322056, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-19', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '01a296f8-6e27-717b-9c96-b703434eb401', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-29', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 1127806, 1127806, 0, 0, 5, 0, 8159901, 12, 1127806, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-25', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '01a296f8-6e27-717b-9c96-b703434eb401', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-29', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', 5322114, 0, 0, 10000, 6, 1, 12570383, 6, 5322114, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-21', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 347260, 0, 0, 0, 1, 1, 868150, 1, 347260, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-22', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', 803638, 262000, 0, 0, 6, 0, 8325282, 15, 803638, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-22', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '01a296f8-6e27-717b-9c96-b703434eb401', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-26', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', 803715, 470000, 0, 0, 6, 0, 8326822, 15, 803715, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-19', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 238000, 238000, 0, 0, 2, 1, 793333, 2, 238000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-16', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '01a296f8-6e27-717b-9c96-b703434eb401', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-29', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', 803773, 470000, 0, 0, 6, 0, 8327989, 15, 803773, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-25', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 238000, 238000, 0, 0, 2, 1, 793333, 2, 238000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-02-01', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', 803829, 470000, 0, 0, 6, 0, 8329154, 15, 803829, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-23', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 346484, 0, 0, 0, 1, 1, 866210, 1, 346484, 24691356, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-28', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 238000, 238000, 0, 0, 2, 1, 793333, 2, 238000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-02-01', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 1127911, 1127911, 0, 0, 5, 0, 8160876, 12, 1127911, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-17', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', 803542, 470000, 0, 0, 6, 0, 8323338, 15, 803542, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-23', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 1127591, 1127591, 0, 0, 5, 0, 8157948, 12, 1127591, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-27', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 40000, 0, 0, 0, 1, 1, 224971, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-24', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', 803677, 470000, 0, 0, 6, 0, 8326059, 15, 803677, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-30', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 30000, 30000, 0, 0, 2, 1, 100000, 2, 30000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-17', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 1127381, 1127381, 0, 0, 5, 0, 8155995, 12, 1127381, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-20', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 30000, 30000, 0, 0, 2, 1, 100000, 2, 30000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-26', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 30000, 30000, 0, 0, 2, 1, 100000, 2, 30000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-21', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 1127521, 1127521, 0, 0, 5, 0, 8157296, 12, 1127521, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-19', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 348036, 0, 0, 0, 1, 1, 870090, 1, 348036, 0, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-29', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 40000, 0, 0, 0, 1, 1, 225479, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-02-02', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', 5322189, 0, 0, 10000, 6, 1, 12570640, 6, 5322189, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-31', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 1127876, 1127876, 0, 0, 5, 0, 8160550, 12, 1127876, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-20', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', 3101941, 0, 0, 0, 6, 0, 12569807, 6, 3101941, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-17', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 30000, 30000, 0, 0, 2, 1, 100000, 2, 30000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-18', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', 803561, 470000, 0, 0, 6, 0, 8323727, 15, 803561, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-26', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 40000, 0, 0, 0, 1, 1, 224719, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-28', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', 5322094, 0, 0, 10000, 6, 1, 12570318, 6, 5322094, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-02-01', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 342992, 342992, 0, 0, 1, 1, 857480, 1, 342992, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-23', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 30000, 30000, 0, 0, 2, 1, 100000, 2, 30000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-26', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 345320, 0, 0, 0, 1, 1, 863300, 1, 345320, 24691356, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-18', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 40000, 0, 0, 0, 1, 0, 222717, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-16', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 40000, 0, 0, 0, 1, 0, 222222, 2, 40000, 0, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-27', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 344932, 0, 0, 0, 1, 1, 862330, 1, 344932, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-30', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', 803792, 470000, 0, 0, 6, 0, 8328377, 15, 803792, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-02-02', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 1127946, 1127946, 0, 0, 5, 0, 8161202, 12, 1127946, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-29', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 30000, 30000, 0, 0, 2, 1, 100000, 2, 30000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-21', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 40000, 0, 0, 0, 1, 1, 223463, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-28', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '01a296f8-6e27-717b-9c96-b703434eb401', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-22', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 346872, 0, 0, 0, 1, 1, 867180, 1, 346872, 24691356, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-27', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', 5322075, 0, 0, 10000, 6, 1, 12570253, 6, 5322075, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-25', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 40000, 0, 0, 0, 1, 1, 224466, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-24', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 30000, 30000, 0, 0, 2, 1, 100000, 2, 30000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-18', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 1127416, 1127416, 0, 0, 5, 0, 8156321, 12, 1127416, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-31', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 343380, 0, 0, 0, 1, 1, 858450, 1, 343380, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-18', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 348424, 0, 0, 0, 1, 1, 871060, 1, 348424, 0, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-16', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', 803524, 262000, 0, 0, 6, 0, 8322950, 15, 803524, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-19', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', 3101922, 0, 0, 0, 6, 0, 12569745, 6, 3101922, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-24', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 346096, 0, 0, 0, 1, 1, 865240, 1, 346096, 24691356, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-21', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 30000, 30000, 0, 0, 2, 1, 100000, 2, 30000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-28', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 344544, 0, 0, 0, 1, 1, 861360, 1, 344544, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-22', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 238000, 238000, 0, 0, 2, 1, 793333, 2, 238000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-27', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 30000, 30000, 0, 0, 2, 1, 100000, 2, 30000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-25', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', 803695, 262000, 0, 0, 6, 0, 8326447, 15, 803695, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-16', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 238000, 238000, 0, 0, 2, 1, 793333, 2, 238000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-31', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', 803810, 262000, 0, 0, 6, 0, 8328765, 15, 803810, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-16', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', 3101865, 3101865, 0, 0, 6, 0, 12569551, 6, 3101865, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-30', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', 5322133, 0, 0, 10000, 6, 1, 12570446, 6, 5322133, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-02-02', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 40000, 0, 0, 0, 1, 1, 226500, 2, 40000, 0, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-30', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 1127841, 1127841, 0, 0, 5, 0, 8160227, 12, 1127841, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-20', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 40000, 0, 0, 0, 1, 1, 223214, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-23', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', 803657, 470000, 0, 0, 6, 0, 8325670, 15, 803657, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-31', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '01a296f8-6e27-717b-9c96-b703434eb401', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-18', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 30000, 30000, 0, 0, 2, 1, 100000, 2, 30000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-22', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 1127556, 1127556, 0, 0, 5, 0, 8157622, 12, 1127556, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-16', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 1127346, 1127346, 0, 0, 5, 0, 8155669, 12, 1127346, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-16', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 349200, 349200, 0, 0, 1, 1, 873000, 1, 349200, 0, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-24', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 40000, 0, 0, 0, 1, 1, 224215, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-30', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 343768, 0, 0, 0, 1, 1, 859420, 1, 343768, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-23', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', 5321998, 10000, 0, 10000, 6, 1, 12570001, 6, 5321998, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-19', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 40000, 0, 0, 0, 1, 1, 222965, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-19', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', 803581, 262000, 0, 0, 6, 0, 8324115, 15, 803581, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-25', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 345708, 0, 0, 0, 1, 1, 864270, 1, 345708, 24691356, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-31', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 238000, 238000, 0, 0, 2, 1, 793333, 2, 238000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-21', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', 3101960, 0, 0, 0, 6, 0, 12569873, 6, 3101960, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-02-02', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 30000, 30000, 0, 0, 2, 1, 100000, 2, 30000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-28', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 1127771, 1127771, 0, 0, 5, 0, 8159575, 12, 1127771, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-18', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', 3101902, 0, 0, 0, 6, 0, 12569680, 6, 3101902, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-22', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', 3091979, -10000, 0, 10000, 6, 0, 12569938, 6, 3091979, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-02-02', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 342604, 0, 0, 0, 1, 1, 856510, 1, 342604, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-27', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 1127736, 1127736, 0, 0, 5, 0, 8159249, 12, 1127736, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-28', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 40000, 0, 0, 0, 1, 1, 225225, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-17', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', 3101883, 548935, 0, 0, 6, 0, 12569613, 6, 3101883, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-02-02', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', 803848, 470000, 0, 0, 6, 0, 8329543, 15, 803848, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-26', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 1127701, 1127701, 0, 0, 5, 0, 8158923, 12, 1127701, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-17', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 40000, 0, 0, 0, 1, 0, 222469, 2, 40000, 0, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-21', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', 803619, 470000, 0, 0, 6, 0, 8324893, 15, 803619, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-20', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 1127486, 1127486, 0, 0, 5, 0, 8156970, 12, 1127486, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-24', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', 5322018, 0, 0, 10000, 6, 1, 12570066, 6, 5322018, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-20', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', 803600, 470000, 0, 0, 6, 0, 8324504, 15, 803600, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-17', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 348812, 0, 0, 0, 1, 1, 872030, 1, 348812, 0, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-31', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', 5322151, 0, 0, 10000, 6, 1, 12570511, 6, 5322151, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-22', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 40000, 0, 0, 0, 1, 1, 223713, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-25', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', 5322036, 0, 0, 10000, 6, 1, 12570132, 6, 5322036, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-02-01', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', 5322170, 3657008, 0, 10000, 6, 1, 12570577, 6, 5322170, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-20', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 347648, 0, 0, 0, 1, 1, 869120, 1, 347648, 0, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-02-01', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 40000, 0, 0, 0, 1, 1, 226244, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-02-01', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 30000, 30000, 0, 0, 2, 1, 100000, 2, 30000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-27', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', 803734, 470000, 0, 0, 6, 0, 8327211, 15, 803734, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-24', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 1127626, 1127626, 0, 0, 5, 0, 8158274, 12, 1127626, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-31', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 40000, 0, 0, 0, 1, 1, 225988, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-25', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 1127661, 1127661, 0, 0, 5, 0, 8158597, 12, 1127661, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-29', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 344156, 0, 0, 0, 1, 1, 860390, 1, 344156, 24691356, 0, 0, 1);

INSERT INTO public.bids VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', 'shoes', 'EXACT', '=shoes', 3100000, 1000000, 'ACTIVE', 0, 3, '2026-01-30 00:00:00+00', NULL, '01a296f8-5ee3-74ca-8d9f-c4779a8c059c', false, NULL, false, ''),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f39-7418-be6d-85770d706931', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', 'shoes', 'EXACT', '=shoes', 2700000, 1000000, 'ACTIVE', 0, 6, '2026-01-30 00:00:00+00', NULL, '01a296f8-5f28-776f-bf3c-d4eff7489c86', false, NULL, false, ''),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '01a296f8-5f60-75da-9814-a84c71b338eb', 'shoes', 'EXACT', '=shoes', 2200000, 1000000, 'ACTIVE', 0, 10, '2026-01-30 00:00:00+00', NULL, '01a296f8-5f60-75da-9814-ac41bbdee32a', false, NULL, false, ''),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fda-72b4-91de-fcafa9d89cea', '01a296f8-5f60-75da-9814-a84c71b338eb', 'hats', 'BROAD', '+hats', 1900000, 1000000, 'ACTIVE', 1, 20, '2026-01-30 00:00:00+00', NULL, '01a296f8-5f60-75da-9814-ac41bbdee32a', false, NULL, false, ''),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fee-736d-86a0-e1a804d1566c', '01a296f8-5fa2-7448-a47c-75eba58d886a', 'hats', 'BROAD', '+hats', 1900000, 1000000, 'ACTIVE', 1, 21, '2026-01-30 00:00:00+00', NULL, '01a296f8-5fa2-7448-a47c-79b5e8246966', false, NULL, false, ''),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f90-7398-8089-050da8001221', '01a296f8-5f81-75ba-974a-99fc08c004da', 'shoes', 'EXACT', '=shoes', 2900000, 1000000, 'ACTIVE', 0, 25, '2026-01-31 22:40:00+00', NULL, '01a296f8-5f81-75ba-974a-9f2fd461124e', false, NULL, false, ''),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fae-748d-8c0a-571ef60f141e', '01a296f8-5fa2-7448-a47c-75eba58d886a', 'shoes', 'EXACT', '=shoes', 2200000, 1000000, 'ACTIVE', 0, 31, '2026-02-02 09:00:00+00', NULL, '01a296f8-5fa2-7448-a47c-79b5e8246966', false, NULL, false, ''),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fcd-7297-b2cf-4d79a62ec053', '01a296f8-5fc0-7020-a1cb-51ba6f341686', 'shoes', 'EXACT', '=shoes', 4000000, 600000, 'ACTIVE', 1, 33, '2026-02-02 09:00:00+00', NULL, '01a296f8-5fc0-7020-a1cb-56b96dfd9d27', true, NULL, false, ''),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d2c-735b-b48b-09a80d02760c', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'shoes', 'EXACT', '=shoes', 3100000, 1000000, 'ACTIVE', 0, 3, '2026-01-16 09:00:00+00', NULL, '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', false, NULL, false, ''),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'shoes', 'EXACT', '=shoes', 2710000, 1000000, 'ACTIVE', 0, 7, '2026-01-16 09:00:00+00', NULL, '01a296f8-6d5b-71aa-b567-e6fab35c5317', false, NULL, false, ''),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6daa-728e-a076-d11dd9f11885', '01a296f8-6d9d-7729-b718-3dd92097862f', 'shoes', 'EXACT', '=shoes', 2230000, 1000000, 'ACTIVE', 0, 12, '2026-01-16 09:00:00+00', NULL, '01a296f8-6d9d-7729-b718-4296f22f9dc2', false, NULL, false, ''),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '01a296f8-6d9d-7729-b718-3dd92097862f', 'hats', 'BROAD', '+hats', 1900000, 1000000, 'ACTIVE', 0, 20, '2026-01-16 09:00:00+00', NULL, '01a296f8-6d9d-7729-b718-4296f22f9dc2', false, NULL, false, ''),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e27-717b-9c96-b703434eb401', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', 'red hats', 'PHRASE', '+hats', 1700000, 1000000, 'ACTIVE', 0, 21, '2026-01-16 09:00:00+00', NULL, '01a296f8-6dd0-7201-b7e2-eff1948c0819', false, NULL, false, ''),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e77-75bd-90e4-420b36ced9de', '01a296f8-6d15-75d2-9384-d185a88b2daa', '', 'EXACT', '#', 1410000, 1000000, 'ACTIVE', 0, 25, '2026-01-16 09:00:00+00', NULL, '01a296f8-6e4e-7548-9f55-d85a862888d9', false, NULL, false, 'lamp'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e88-7312-a38b-5df03794d772', '01a296f8-6d9d-7729-b718-3dd92097862f', '', 'EXACT', '#', 970000, 1000000, 'ACTIVE', 0, 26, '2026-01-16 09:00:00+00', NULL, '01a296f8-6e60-75db-962d-5570d681c6aa', false, NULL, false, 'rug'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ddd-700f-9130-826e829e048d', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', 'shoes', 'EXACT', '=shoes', 1311700, 1000000, 'ACTIVE', 0, 59, '2026-02-02 09:00:00+00', NULL, '01a296f8-6dd0-7201-b7e2-eff1948c0819', false, NULL, false, '');

INSERT INTO public.campaign_balances VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d4eff7489c86', 'LIFETIME', '1970-01-01', 6696932, 6696932, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d4eff7489c86', 'DAY', '2026-02-01', 1898480, 1898480, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c4779a8c059c', 'MONTH', '2026-02-01', 26200494, 8076501, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d4eff7489c86', 'DAY', '2026-01-30', 2205476, 2205476, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-79b5e8246966', 'DAY', '2026-01-31', 2695390, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-79b5e8246966', 'MONTH', '2026-02-01', 2900913, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-9f2fd461124e', 'DAY', '2026-02-02', 4311628, 400000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d4eff7489c86', 'MONTH', '2026-02-01', 2285980, 2285980, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-ac41bbdee32a', 'MONTH', '2026-01-01', 5393870, 1000000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-ac41bbdee32a', 'DAY', '2026-01-31', 1593647, 500000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-9f2fd461124e', 'MONTH', '2026-02-01', 11200572, 1280000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c4779a8c059c', 'MONTH', '2026-01-01', 13491119, 3076501, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-9f2fd461124e', 'DAY', '2026-01-30', 242486, 181995, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-ac41bbdee32a', 'LIFETIME', '1970-01-01', 12060040, 2000000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-ac41bbdee32a', 'DAY', '2026-02-01', 4057124, 500000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-9f2fd461124e', 'LIFETIME', '1970-01-01', 11652852, 1611995, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c4779a8c059c', 'DAY', '2026-02-01', 17744823, 7153002, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-ac41bbdee32a', 'DAY', '2026-01-30', 3800223, 500000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-9f2fd461124e', 'MONTH', '2026-01-01', 452280, 331995, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-ac41bbdee32a', 'DAY', '2026-02-02', 2609046, 500000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c4779a8c059c', 'DAY', '2026-01-31', 6379469, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d4eff7489c86', 'DAY', '2026-02-02', 387500, 387500, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-79b5e8246966', 'DAY', '2026-02-02', 154523, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-9f2fd461124e', 'DAY', '2026-02-01', 6888944, 880000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-79b5e8246966', 'DAY', '2026-02-01', 2746390, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-79b5e8246966', 'LIFETIME', '1970-01-01', 6842063, 1000000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-ac41bbdee32a', 'MONTH', '2026-02-01', 6666170, 1000000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c4779a8c059c', 'DAY', '2026-02-02', 8455671, 923499, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d4eff7489c86', 'MONTH', '2026-01-01', 4410952, 4410952, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-79b5e8246966', 'MONTH', '2026-01-01', 3941150, 1000000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c4779a8c059c', 'DAY', '2026-01-30', 7111650, 3076501, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c4779a8c059c', 'LIFETIME', '1970-01-01', 39691613, 11153002, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-79b5e8246966', 'DAY', '2026-01-30', 1245760, 1000000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d4eff7489c86', 'DAY', '2026-01-31', 2205476, 2205476, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-9f2fd461124e', 'DAY', '2026-01-31', 209794, 150000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'DAY', '2026-01-31', 1127876, 1127876, 1127876, 1127879250000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'DAY', '2026-01-18', 3091902, 0, 3091902, 3547904412700),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'DAY', '2026-01-21', 347260, 0, 347260, 347260000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'DAY', '2026-01-26', 833715, 500000, 833715, 934816275700),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'DAY', '2026-01-18', 1127416, 1127416, 1127416, 1127417100000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-eff1948c0819', 'DAY', '2026-01-22', 17000, 17000, 17000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'DAY', '2026-01-25', 5322036, 0, 5322036, 3548040220000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'DAY', '2026-01-17', 3091883, 548935, 3091883, 3547884983400),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'DAY', '2026-01-19', 3091922, 0, 3091922, 3547923842000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'DAY', '2026-01-20', 833600, 500000, 833600, 934642172400),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e60-75db-962d-5570d681c6aa', 'DAY', '2026-01-24', 40000, 0, 40000, 40000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'DAY', '2026-01-20', 3091941, 0, 3091941, 3547943172400),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e60-75db-962d-5570d681c6aa', 'DAY', '2026-01-28', 40000, 0, 40000, 40000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'DAY', '2026-01-27', 1127736, 1127736, 1127736, 1127737050000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'DAY', '2026-01-28', 5332094, 0, 5332094, 3548096035400),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e60-75db-962d-5570d681c6aa', 'MONTH', '2026-01-01', 640000, 0, 640000, 640000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-eff1948c0819', 'DAY', '2026-01-31', 17000, 17000, 17000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'DAY', '2026-01-27', 833734, 500000, 833734, 934845705000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'DAY', '2026-01-29', 1127806, 1127806, 1127806, 1127808150000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'LIFETIME', '1970-01-01', 16254348, 9000000, 16254348, 16825922404200),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'LIFETIME', '1970-01-01', 6226236, 692192, 6226236, 6226236000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'DAY', '2026-01-19', 1127451, 1127451, 1127451, 1127452650000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'DAY', '2026-02-02', 342604, 0, 342604, 342604000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'MONTH', '2026-01-01', 5540640, 349200, 5540640, 5540640000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'DAY', '2026-01-17', 1127381, 1127381, 1127381, 1127381550000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'DAY', '2026-01-22', 346872, 0, 346872, 346872000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'DAY', '2026-01-20', 1127486, 1127486, 1127486, 1127488200000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-eff1948c0819', 'DAY', '2026-01-28', 17000, 17000, 17000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'DAY', '2026-01-21', 833619, 500000, 833619, 934671601700),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'DAY', '2026-02-01', 833829, 500000, 833829, 934992653700),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'DAY', '2026-01-30', 343768, 0, 343768, 343768000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'DAY', '2026-01-28', 344544, 0, 344544, 344544000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'DAY', '2026-01-31', 343380, 0, 343380, 343380000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'DAY', '2026-01-20', 347648, 0, 347648, 347648000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'DAY', '2026-02-02', 5332189, 0, 5332189, 3548193083000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'DAY', '2026-01-18', 833561, 500000, 833561, 934583412700),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'DAY', '2026-01-31', 1041810, 500000, 1041810, 934963224400),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'DAY', '2026-01-23', 346484, 0, 346484, 346484000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'DAY', '2026-01-16', 1127346, 1127346, 1127346, 1127346000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'DAY', '2026-01-25', 345708, 0, 345708, 345708000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'DAY', '2026-01-22', 1041638, 500000, 1041638, 934701031000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'DAY', '2026-01-24', 346096, 0, 346096, 346096000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'DAY', '2026-02-02', 1127946, 1127946, 1127946, 1127950350000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'DAY', '2026-01-27', 344932, 0, 344932, 344932000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'DAY', '2026-01-28', 1127771, 1127771, 1127771, 1127772600000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-eff1948c0819', 'DAY', '2026-01-25', 17000, 17000, 17000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'LIFETIME', '1970-01-01', 80246486, 7307808, 80246486, 63864530404200),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'DAY', '2026-01-29', 344156, 0, 344156, 344156000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e60-75db-962d-5570d681c6aa', 'DAY', '2026-01-17', 40000, 0, 40000, 40000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'DAY', '2026-01-17', 833542, 500000, 833542, 934553983400),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e60-75db-962d-5570d681c6aa', 'DAY', '2026-01-19', 40000, 0, 40000, 40000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'DAY', '2026-01-26', 1127701, 1127701, 1127701, 1127701500000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e60-75db-962d-5570d681c6aa', 'DAY', '2026-01-26', 40000, 0, 40000, 40000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e60-75db-962d-5570d681c6aa', 'DAY', '2026-01-16', 40000, 0, 40000, 40000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'DAY', '2026-01-21', 1127521, 1127521, 1127521, 1127523750000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'DAY', '2026-01-23', 5321998, 10000, 5321998, 3548001361400),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e60-75db-962d-5570d681c6aa', 'DAY', '2026-01-22', 40000, 0, 40000, 40000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e60-75db-962d-5570d681c6aa', 'DAY', '2026-01-29', 40000, 0, 40000, 40000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'DAY', '2026-01-27', 5322075, 0, 5322075, 3548076705000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'DAY', '2026-01-23', 1127591, 1127591, 1127591, 1127594850000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'DAY', '2026-01-16', 1041524, 500000, 1041524, 934524653000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'MONTH', '2026-01-01', 14586671, 8000000, 14586671, 14955907667500),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e60-75db-962d-5570d681c6aa', 'MONTH', '2026-02-01', 80000, 0, 80000, 80000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-eff1948c0819', 'DAY', '2026-01-16', 17000, 17000, 17000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'DAY', '2026-01-30', 1127841, 1127841, 1127841, 1127843700000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e60-75db-962d-5570d681c6aa', 'DAY', '2026-02-01', 40000, 0, 40000, 40000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'DAY', '2026-01-22', 3091979, 0, 3091979, 3547982031000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-eff1948c0819', 'DAY', '2026-01-19', 17000, 17000, 17000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-eff1948c0819', 'MONTH', '2026-01-01', 102000, 102000, 102000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e60-75db-962d-5570d681c6aa', 'DAY', '2026-02-02', 40000, 0, 40000, 40000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'DAY', '2026-01-16', 3091865, 3091865, 3091865, 3547865653000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'DAY', '2026-01-25', 1041695, 500000, 1041695, 934789220000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'DAY', '2026-01-19', 1041581, 500000, 1041581, 934612842000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'DAY', '2026-01-19', 348036, 0, 348036, 348036000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e60-75db-962d-5570d681c6aa', 'DAY', '2026-01-27', 40000, 0, 40000, 40000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'DAY', '2026-01-28', 1041753, 500000, 1041753, 934875035400),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'DAY', '2026-01-23', 833657, 500000, 833657, 934730361400),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'MONTH', '2026-02-01', 10664359, 3657008, 10664359, 7096366736700),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e60-75db-962d-5570d681c6aa', 'DAY', '2026-01-21', 40000, 0, 40000, 40000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'DAY', '2026-01-24', 833677, 500000, 833677, 934759790700),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'DAY', '2026-01-29', 5332114, 0, 5332114, 3548115464700),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'DAY', '2026-01-29', 833773, 500000, 833773, 934904464700),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'DAY', '2026-02-01', 5332170, 3657008, 5332170, 3548173653700),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e60-75db-962d-5570d681c6aa', 'DAY', '2026-01-25', 40000, 0, 40000, 40000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'DAY', '2026-01-18', 348424, 0, 348424, 348424000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'LIFETIME', '1970-01-01', 20297623, 20297623, 20297623, 20297667150000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'MONTH', '2026-01-01', 18041766, 18041766, 18041766, 18041802000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'DAY', '2026-01-30', 833792, 500000, 833792, 934933894000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-eff1948c0819', 'LIFETIME', '1970-01-01', 102000, 102000, 102000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'DAY', '2026-01-17', 348812, 0, 348812, 348812000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'DAY', '2026-01-24', 5322018, 0, 5322018, 3548020790700),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'MONTH', '2026-02-01', 2255857, 2255857, 2255857, 2255865150000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e60-75db-962d-5570d681c6aa', 'LIFETIME', '1970-01-01', 720000, 0, 720000, 720000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e60-75db-962d-5570d681c6aa', 'DAY', '2026-01-31', 40000, 0, 40000, 40000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'DAY', '2026-01-16', 349200, 349200, 349200, 349200000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'MONTH', '2026-02-01', 685596, 342992, 685596, 685596000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'DAY', '2026-02-01', 342992, 342992, 342992, 342992000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'DAY', '2026-01-30', 5332133, 0, 5332133, 3548134894000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'MONTH', '2026-01-01', 69582127, 3650800, 69582127, 56768163667500),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e60-75db-962d-5570d681c6aa', 'DAY', '2026-01-23', 40000, 0, 40000, 40000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'DAY', '2026-01-25', 1127661, 1127661, 1127661, 1127665950000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'DAY', '2026-02-01', 1127911, 1127911, 1127911, 1127914800000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'DAY', '2026-02-02', 833848, 500000, 833848, 935022083000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'DAY', '2026-01-21', 3091960, 0, 3091960, 3547962601700),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'DAY', '2026-01-26', 5322056, 0, 5322056, 3548057275700),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'DAY', '2026-01-22', 1127556, 1127556, 1127556, 1127559300000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e60-75db-962d-5570d681c6aa', 'DAY', '2026-01-30', 40000, 0, 40000, 40000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e60-75db-962d-5570d681c6aa', 'DAY', '2026-01-18', 40000, 0, 40000, 40000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e60-75db-962d-5570d681c6aa', 'DAY', '2026-01-20', 40000, 0, 40000, 40000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'DAY', '2026-01-26', 345320, 0, 345320, 345320000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'MONTH', '2026-02-01', 1667677, 1000000, 1667677, 1870014736700),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'DAY', '2026-01-24', 1127626, 1127626, 1127626, 1127630400000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'DAY', '2026-01-31', 5332151, 0, 5332151, 3548154224400);

INSERT INTO public.campaign_hours VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fa2-7448-a47c-79b5e8246966', '2026-02-02', '2026-02-02 09:00:00+00', 154523, 0, 0, 0, 4, 0, 658092, 7, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f81-75ba-974a-9f2fd461124e', '2026-02-01', '2026-01-31 23:00:00+00', 3417814, 430000, 0, 0, 12, 0, 26087926, 22, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f60-75da-9814-ac41bbdee32a', '2026-01-30', '2026-01-30 22:00:00+00', 3800223, 500000, 0, 0, 15, 1, 18975417, 32, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fa2-7448-a47c-79b5e8246966', '2026-01-30', '2026-01-30 22:00:00+00', 1245760, 1000000, 0, 0, 4, 0, 4971737, 6, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f81-75ba-974a-9f2fd461124e', '2026-02-01', '2026-02-01 09:00:00+00', 3471130, 450000, 0, 0, 11, 0, 23633126, 21, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f81-75ba-974a-9f2fd461124e', '2026-01-31', '2026-01-31 22:00:00+00', 209794, 150000, 0, 0, 4, 0, 4050694, 11, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f28-776f-bf3c-d4eff7489c86', '2026-01-30', '2026-01-30 22:00:00+00', 2205476, 2205476, 0, 0, 5, 0, 12973408, 10, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f28-776f-bf3c-d4eff7489c86', '2026-02-01', '2026-02-01 09:00:00+00', 375216, 375216, 0, 0, 3, 0, 5302307, 8, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fa2-7448-a47c-79b5e8246966', '2026-01-31', '2026-01-31 22:00:00+00', 2695390, 0, 0, 0, 5, 1, 4627598, 7, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f28-776f-bf3c-d4eff7489c86', '2026-01-31', '2026-01-31 22:00:00+00', 2205476, 2205476, 0, 0, 5, 0, 12973408, 10, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fa2-7448-a47c-79b5e8246966', '2026-02-01', '2026-01-31 23:00:00+00', 2203870, 0, 0, 0, 5, 1, 3075866, 9, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f60-75da-9814-ac41bbdee32a', '2026-02-01', '2026-01-31 23:00:00+00', 1008520, 500000, 0, 0, 5, 0, 4224268, 8, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f60-75da-9814-ac41bbdee32a', '2026-02-02', '2026-02-02 09:00:00+00', 2609046, 500000, 0, 0, 5, 1, 5134278, 7, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f60-75da-9814-ac41bbdee32a', '2026-02-01', '2026-02-01 09:00:00+00', 3048604, 0, 0, 0, 10, 1, 14956843, 24, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5ee3-74ca-8d9f-c4779a8c059c', '2026-01-31', '2026-01-31 22:00:00+00', 6119541, -923499, 0, 923499, 11, 2, 20832367, 12, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5ee3-74ca-8d9f-c4779a8c059c', '2026-01-30', '2026-01-30 22:00:00+00', 8035149, 4000000, 0, 0, 10, 2, 23850507, 10, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fa2-7448-a47c-79b5e8246966', '2026-02-01', '2026-02-01 09:00:00+00', 542520, 0, 0, 0, 4, 0, 1851732, 6, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5ee3-74ca-8d9f-c4779a8c059c', '2026-02-02', '2026-02-02 09:00:00+00', 7532172, 0, 0, 923499, 10, 2, 28022687, 10, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f81-75ba-974a-9f2fd461124e', '2026-01-30', '2026-01-30 22:00:00+00', 242486, 181995, 0, 0, 5, 0, 4510497, 14, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f60-75da-9814-ac41bbdee32a', '2026-01-31', '2026-01-31 22:00:00+00', 1593647, 500000, 0, 0, 15, 0, 16071699, 34, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f81-75ba-974a-9f2fd461124e', '2026-02-02', '2026-02-02 09:00:00+00', 4311628, 400000, 0, 0, 10, 0, 25958172, 20, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f28-776f-bf3c-d4eff7489c86', '2026-02-01', '2026-01-31 23:00:00+00', 1523264, 1523264, 0, 0, 9, 0, 21424272, 26, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f28-776f-bf3c-d4eff7489c86', '2026-02-02', '2026-02-02 09:00:00+00', 387500, 387500, 0, 0, 1, 0, 1550000, 1, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5ee3-74ca-8d9f-c4779a8c059c', '2026-02-01', '2026-02-01 09:00:00+00', 8832898, 4076501, 0, 923499, 11, 2, 30104666, 11, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5ee3-74ca-8d9f-c4779a8c059c', '2026-02-01', '2026-01-31 23:00:00+00', 9171853, 4000000, 0, 663571, 10, 2, 28918089, 10, 0, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e60-75db-962d-5570d681c6aa', '2026-01-18', '2026-01-18 09:00:00+00', 40000, 0, 0, 0, 1, 0, 222717, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d5b-71aa-b567-e6fab35c5317', '2026-01-21', '2026-01-21 09:00:00+00', 1127521, 1127521, 0, 0, 5, 0, 8157296, 12, 1127521, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', '2026-01-24', '2026-01-24 09:00:00+00', 5322018, 0, 0, 10000, 6, 1, 12570066, 6, 5322018, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', '2026-02-01', '2026-02-01 09:00:00+00', 5322170, 3657008, 0, 10000, 6, 1, 12570577, 6, 5322170, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e60-75db-962d-5570d681c6aa', '2026-01-19', '2026-01-19 09:00:00+00', 40000, 0, 0, 0, 1, 1, 222965, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e60-75db-962d-5570d681c6aa', '2026-01-22', '2026-01-22 09:00:00+00', 40000, 0, 0, 0, 1, 1, 223713, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6d9d-7729-b718-4296f22f9dc2', '2026-01-31', '2026-01-31 09:00:00+00', 1041810, 500000, 0, 0, 8, 1, 9122098, 17, 1041810, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', '2026-01-22', '2026-01-22 09:00:00+00', 346872, 0, 0, 0, 1, 1, 867180, 1, 346872, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6d9d-7729-b718-4296f22f9dc2', '2026-01-27', '2026-01-27 09:00:00+00', 833734, 500000, 0, 0, 8, 1, 8427211, 17, 833734, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', '2026-01-28', '2026-01-28 09:00:00+00', 344544, 0, 0, 0, 1, 1, 861360, 1, 344544, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6d9d-7729-b718-4296f22f9dc2', '2026-01-22', '2026-01-22 09:00:00+00', 1041638, 500000, 0, 0, 8, 1, 9118615, 17, 1041638, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', '2026-01-28', '2026-01-28 09:00:00+00', 5322094, 0, 0, 10000, 6, 1, 12570318, 6, 5322094, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e60-75db-962d-5570d681c6aa', '2026-01-27', '2026-01-27 09:00:00+00', 40000, 0, 0, 0, 1, 1, 224971, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', '2026-02-01', '2026-02-01 09:00:00+00', 342992, 342992, 0, 0, 1, 1, 857480, 1, 342992, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', '2026-01-31', '2026-01-31 09:00:00+00', 343380, 0, 0, 0, 1, 1, 858450, 1, 343380, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e60-75db-962d-5570d681c6aa', '2026-01-25', '2026-01-25 09:00:00+00', 40000, 0, 0, 0, 1, 1, 224466, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e60-75db-962d-5570d681c6aa', '2026-01-28', '2026-01-28 09:00:00+00', 40000, 0, 0, 0, 1, 1, 225225, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', '2026-01-18', '2026-01-18 09:00:00+00', 3101902, 0, 0, 0, 6, 0, 12569680, 6, 3101902, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d5b-71aa-b567-e6fab35c5317', '2026-01-25', '2026-01-25 09:00:00+00', 1127661, 1127661, 0, 0, 5, 0, 8158597, 12, 1127661, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e60-75db-962d-5570d681c6aa', '2026-01-21', '2026-01-21 09:00:00+00', 40000, 0, 0, 0, 1, 1, 223463, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', '2026-01-16', '2026-01-16 09:00:00+00', 349200, 349200, 0, 0, 1, 1, 873000, 1, 349200, 0, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', '2026-01-16', '2026-01-16 09:00:00+00', 3101865, 3101865, 0, 0, 6, 0, 12569551, 6, 3101865, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', '2026-01-30', '2026-01-30 09:00:00+00', 5322133, 0, 0, 10000, 6, 1, 12570446, 6, 5322133, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', '2026-01-23', '2026-01-23 09:00:00+00', 346484, 0, 0, 0, 1, 1, 866210, 1, 346484, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e60-75db-962d-5570d681c6aa', '2026-01-26', '2026-01-26 09:00:00+00', 40000, 0, 0, 0, 1, 1, 224719, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d5b-71aa-b567-e6fab35c5317', '2026-01-16', '2026-01-16 09:00:00+00', 1127346, 1127346, 0, 0, 5, 0, 8155669, 12, 1127346, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6d9d-7729-b718-4296f22f9dc2', '2026-01-16', '2026-01-16 09:00:00+00', 1041524, 500000, 0, 0, 8, 1, 9116283, 17, 1041524, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d5b-71aa-b567-e6fab35c5317', '2026-01-23', '2026-01-23 09:00:00+00', 1127591, 1127591, 0, 0, 5, 0, 8157948, 12, 1127591, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6d9d-7729-b718-4296f22f9dc2', '2026-01-19', '2026-01-19 09:00:00+00', 1041581, 500000, 0, 0, 8, 1, 9117448, 17, 1041581, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6d9d-7729-b718-4296f22f9dc2', '2026-02-02', '2026-02-02 09:00:00+00', 833848, 500000, 0, 0, 8, 1, 8429543, 17, 833848, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6d9d-7729-b718-4296f22f9dc2', '2026-01-30', '2026-01-30 09:00:00+00', 833792, 500000, 0, 0, 8, 1, 8428377, 17, 833792, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', '2026-01-24', '2026-01-24 09:00:00+00', 346096, 0, 0, 0, 1, 1, 865240, 1, 346096, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d5b-71aa-b567-e6fab35c5317', '2026-01-24', '2026-01-24 09:00:00+00', 1127626, 1127626, 0, 0, 5, 0, 8158274, 12, 1127626, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', '2026-01-17', '2026-01-17 09:00:00+00', 348812, 0, 0, 0, 1, 1, 872030, 1, 348812, 0, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6d9d-7729-b718-4296f22f9dc2', '2026-01-17', '2026-01-17 09:00:00+00', 833542, 500000, 0, 0, 8, 1, 8423338, 17, 833542, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e60-75db-962d-5570d681c6aa', '2026-01-24', '2026-01-24 09:00:00+00', 40000, 0, 0, 0, 1, 1, 224215, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', '2026-01-27', '2026-01-27 09:00:00+00', 5322075, 0, 0, 10000, 6, 1, 12570253, 6, 5322075, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6d9d-7729-b718-4296f22f9dc2', '2026-01-29', '2026-01-29 09:00:00+00', 833773, 500000, 0, 0, 8, 1, 8427989, 17, 833773, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d5b-71aa-b567-e6fab35c5317', '2026-01-29', '2026-01-29 09:00:00+00', 1127806, 1127806, 0, 0, 5, 0, 8159901, 12, 1127806, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e60-75db-962d-5570d681c6aa', '2026-01-29', '2026-01-29 09:00:00+00', 40000, 0, 0, 0, 1, 1, 225479, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', '2026-01-19', '2026-01-19 09:00:00+00', 348036, 0, 0, 0, 1, 1, 870090, 1, 348036, 0, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', '2026-01-24', '2026-01-24 10:00:00+00', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', '2026-01-21', '2026-01-21 09:00:00+00', 3101960, 0, 0, 0, 6, 0, 12569873, 6, 3101960, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d5b-71aa-b567-e6fab35c5317', '2026-02-02', '2026-02-02 09:00:00+00', 1127946, 1127946, 0, 0, 5, 0, 8161202, 12, 1127946, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', '2026-01-20', '2026-01-20 09:00:00+00', 3101941, 0, 0, 0, 6, 0, 12569807, 6, 3101941, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6d9d-7729-b718-4296f22f9dc2', '2026-01-21', '2026-01-21 09:00:00+00', 833619, 500000, 0, 0, 8, 1, 8424893, 17, 833619, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', '2026-01-29', '2026-01-29 09:00:00+00', 344156, 0, 0, 0, 1, 1, 860390, 1, 344156, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', '2026-01-27', '2026-01-27 09:00:00+00', 344932, 0, 0, 0, 1, 1, 862330, 1, 344932, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e60-75db-962d-5570d681c6aa', '2026-01-30', '2026-01-30 09:00:00+00', 40000, 0, 0, 0, 1, 1, 225733, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d5b-71aa-b567-e6fab35c5317', '2026-01-31', '2026-01-31 09:00:00+00', 1127876, 1127876, 0, 0, 5, 0, 8160550, 12, 1127876, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '01a296f8-6dd0-7201-b7e2-eff1948c0819', '2026-01-31', '2026-01-31 09:00:00+00', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6d9d-7729-b718-4296f22f9dc2', '2026-02-01', '2026-02-01 09:00:00+00', 833829, 500000, 0, 0, 8, 1, 8429154, 17, 833829, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', '2026-01-25', '2026-01-25 09:00:00+00', 5322036, 0, 0, 10000, 6, 1, 12570132, 6, 5322036, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6d9d-7729-b718-4296f22f9dc2', '2026-01-18', '2026-01-18 09:00:00+00', 833561, 500000, 0, 0, 8, 1, 8423727, 17, 833561, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e60-75db-962d-5570d681c6aa', '2026-01-20', '2026-01-20 09:00:00+00', 40000, 0, 0, 0, 1, 1, 223214, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', '2026-01-21', '2026-01-21 09:00:00+00', 347260, 0, 0, 0, 1, 1, 868150, 1, 347260, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6d9d-7729-b718-4296f22f9dc2', '2026-01-24', '2026-01-24 09:00:00+00', 833677, 500000, 0, 0, 8, 1, 8426059, 17, 833677, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6d9d-7729-b718-4296f22f9dc2', '2026-01-23', '2026-01-23 09:00:00+00', 833657, 500000, 0, 0, 8, 1, 8425670, 17, 833657, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6d9d-7729-b718-4296f22f9dc2', '2026-01-25', '2026-01-25 09:00:00+00', 1041695, 500000, 0, 0, 8, 1, 9119780, 17, 1041695, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d5b-71aa-b567-e6fab35c5317', '2026-01-20', '2026-01-20 09:00:00+00', 1127486, 1127486, 0, 0, 5, 0, 8156970, 12, 1127486, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', '2026-01-25', '2026-01-25 10:00:00+00', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6d9d-7729-b718-4296f22f9dc2', '2026-01-20', '2026-01-20 09:00:00+00', 833600, 500000, 0, 0, 8, 1, 8424504, 17, 833600, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', '2026-01-17', '2026-01-17 09:00:00+00', 3101883, 548935, 0, 0, 6, 0, 12569613, 6, 3101883, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6d9d-7729-b718-4296f22f9dc2', '2026-01-26', '2026-01-26 09:00:00+00', 833715, 500000, 0, 0, 8, 1, 8426822, 17, 833715, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', '2026-01-29', '2026-01-29 09:00:00+00', 5322114, 0, 0, 10000, 6, 1, 12570383, 6, 5322114, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', '2026-02-02', '2026-02-02 09:00:00+00', 5322189, 0, 0, 10000, 6, 1, 12570640, 6, 5322189, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d5b-71aa-b567-e6fab35c5317', '2026-01-17', '2026-01-17 09:00:00+00', 1127381, 1127381, 0, 0, 5, 0, 8155995, 12, 1127381, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e60-75db-962d-5570d681c6aa', '2026-01-16', '2026-01-16 09:00:00+00', 40000, 0, 0, 0, 1, 0, 222222, 2, 40000, 0, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d5b-71aa-b567-e6fab35c5317', '2026-01-28', '2026-01-28 09:00:00+00', 1127771, 1127771, 0, 0, 5, 0, 8159575, 12, 1127771, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d5b-71aa-b567-e6fab35c5317', '2026-01-19', '2026-01-19 09:00:00+00', 1127451, 1127451, 0, 0, 5, 0, 8156647, 12, 1127451, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d5b-71aa-b567-e6fab35c5317', '2026-01-27', '2026-01-27 09:00:00+00', 1127736, 1127736, 0, 0, 5, 0, 8159249, 12, 1127736, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', '2026-01-25', '2026-01-25 09:00:00+00', 345708, 0, 0, 0, 1, 1, 864270, 1, 345708, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d5b-71aa-b567-e6fab35c5317', '2026-01-26', '2026-01-26 09:00:00+00', 1127701, 1127701, 0, 0, 5, 0, 8158923, 12, 1127701, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', '2026-01-22', '2026-01-22 09:00:00+00', 3091979, -10000, 0, 10000, 6, 0, 12569938, 6, 3091979, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '01a296f8-6dd0-7201-b7e2-eff1948c0819', '2026-01-22', '2026-01-22 09:00:00+00', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e60-75db-962d-5570d681c6aa', '2026-01-23', '2026-01-23 09:00:00+00', 40000, 0, 0, 0, 1, 1, 223964, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d5b-71aa-b567-e6fab35c5317', '2026-01-22', '2026-01-22 09:00:00+00', 1127556, 1127556, 0, 0, 5, 0, 8157622, 12, 1127556, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6d9d-7729-b718-4296f22f9dc2', '2026-01-28', '2026-01-28 09:00:00+00', 1041753, 500000, 0, 0, 8, 1, 9120933, 17, 1041753, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', '2026-01-31', '2026-01-31 09:00:00+00', 5322151, 0, 0, 10000, 6, 1, 12570511, 6, 5322151, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', '2026-01-26', '2026-01-26 09:00:00+00', 345320, 0, 0, 0, 1, 1, 863300, 1, 345320, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e60-75db-962d-5570d681c6aa', '2026-01-17', '2026-01-17 09:00:00+00', 40000, 0, 0, 0, 1, 0, 222469, 2, 40000, 0, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', '2026-01-26', '2026-01-26 10:00:00+00', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e60-75db-962d-5570d681c6aa', '2026-01-31', '2026-01-31 09:00:00+00', 40000, 0, 0, 0, 1, 1, 225988, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '01a296f8-6dd0-7201-b7e2-eff1948c0819', '2026-01-25', '2026-01-25 09:00:00+00', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e60-75db-962d-5570d681c6aa', '2026-02-02', '2026-02-02 09:00:00+00', 40000, 0, 0, 0, 1, 1, 226500, 2, 40000, 0, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', '2026-01-19', '2026-01-19 09:00:00+00', 3101922, 0, 0, 0, 6, 0, 12569745, 6, 3101922, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', '2026-01-18', '2026-01-18 09:00:00+00', 348424, 0, 0, 0, 1, 1, 871060, 1, 348424, 0, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', '2026-01-22', '2026-01-22 10:00:00+00', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', '2026-01-30', '2026-01-30 09:00:00+00', 343768, 0, 0, 0, 1, 1, 859420, 1, 343768, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', '2026-01-20', '2026-01-20 09:00:00+00', 347648, 0, 0, 0, 1, 1, 869120, 1, 347648, 0, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d5b-71aa-b567-e6fab35c5317', '2026-01-30', '2026-01-30 09:00:00+00', 1127841, 1127841, 0, 0, 5, 0, 8160227, 12, 1127841, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', '2026-02-02', '2026-02-02 09:00:00+00', 342604, 0, 0, 0, 1, 1, 856510, 1, 342604, 24691356, 0, 0, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '01a296f8-6dd0-7201-b7e2-eff1948c0819', '2026-01-28', '2026-01-28 09:00:00+00', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d5b-71aa-b567-e6fab35c5317', '2026-01-18', '2026-01-18 09:00:00+00', 1127416, 1127416, 0, 0, 5, 0, 8156321, 12, 1127416, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '01a296f8-6dd0-7201-b7e2-eff1948c0819', '2026-01-19', '2026-01-19 09:00:00+00', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', '2026-01-23', '2026-01-23 09:00:00+00', 5321998, 10000, 0, 10000, 6, 1, 12570001, 6, 5321998, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d5b-71aa-b567-e6fab35c5317', '2026-02-01', '2026-02-01 09:00:00+00', 1127911, 1127911, 0, 0, 5, 0, 8160876, 12, 1127911, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e60-75db-962d-5570d681c6aa', '2026-02-01', '2026-02-01 09:00:00+00', 40000, 0, 0, 0, 1, 1, 226244, 2, 40000, 0, 1, 24691356, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', '2026-01-26', '2026-01-26 09:00:00+00', 5322056, 0, 0, 10000, 6, 1, 12570190, 6, 5322056, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', '2026-01-23', '2026-01-23 10:00:00+00', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '01a296f8-6dd0-7201-b7e2-eff1948c0819', '2026-01-16', '2026-01-16 09:00:00+00', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0);

INSERT INTO public.campaigns VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c4779a8c059c', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', 'Default', 'ACTIVE', NULL, NULL, NULL, NULL, 'ASAP', 0, 2, '2026-01-30 00:00:00+00'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d4eff7489c86', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', 'Default', 'ACTIVE', NULL, NULL, NULL, NULL, 'ASAP', 0, 5, '2026-01-30 00:00:00+00'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-ac41bbdee32a', '01a296f8-5f60-75da-9814-a84c71b338eb', 'Default', 'ACTIVE', NULL, NULL, NULL, NULL, 'ASAP', 0, 9, '2026-01-30 00:00:00+00'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-9f2fd461124e', '01a296f8-5f81-75ba-974a-99fc08c004da', 'Default', 'ACTIVE', NULL, NULL, NULL, NULL, 'ASAP', 0, 12, '2026-01-30 00:00:00+00'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-79b5e8246966', '01a296f8-5fa2-7448-a47c-75eba58d886a', 'Default', 'ACTIVE', NULL, NULL, NULL, NULL, 'ASAP', 0, 15, '2026-01-30 00:00:00+00'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fc0-7020-a1cb-56b96dfd9d27', '01a296f8-5fc0-7020-a1cb-51ba6f341686', 'Default', 'ACTIVE', NULL, NULL, NULL, NULL, 'ASAP', 0, 18, '2026-01-30 00:00:00+00'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'Default', 'ACTIVE', NULL, NULL, NULL, NULL, 'ASAP', 0, 2, '2026-01-16 09:00:00+00'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e6fab35c5317', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 'Default', 'ACTIVE', NULL, NULL, NULL, NULL, 'ASAP', 0, 6, '2026-01-16 09:00:00+00'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-4296f22f9dc2', '01a296f8-6d9d-7729-b718-3dd92097862f', 'Default', 'ACTIVE', NULL, NULL, NULL, NULL, 'ASAP', 0, 11, '2026-01-16 09:00:00+00'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-eff1948c0819', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', 'Default', 'ACTIVE', NULL, NULL, NULL, NULL, 'ASAP', 0, 15, '2026-01-16 09:00:00+00'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', '01a296f8-6d15-75d2-9384-d185a88b2daa', 'Lamps', 'ACTIVE', NULL, NULL, 2000000, 'DAY', 'EVEN', 0, 23, '2026-01-16 09:00:00+00'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e60-75db-962d-5570d681c6aa', '01a296f8-6d9d-7729-b718-3dd92097862f', 'Rugs', 'ACTIVE', NULL, NULL, NULL, NULL, 'ASAP', 0, 24, '2026-01-16 09:00:00+00');

INSERT INTO public.clicks VALUES
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'fa5d01af-c85f-8bac-363f-b0c96680158d', '3b239c05-ac63-3739-396e-a2926c8cc5f9', '2026-01-16 09:00:00+00', 4, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 'lamp', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '18bccbbb-5402-6770-f9d2-02262f77ab96', 'b1c71413-12e5-ad7a-555d-c40cfce1e288', '2026-01-17 09:00:00+00', 14, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 'lamp', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '92524f86-d736-780b-ddf4-5e993f4ad2a8', 'be758f91-8ab9-1c87-387f-17e7238210ff', '2026-01-18 09:00:00+00', 24, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 'lamp', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '1a2431f2-0455-ba5b-dfec-323a1ef14ea1', '3b239c05-ac63-3739-396e-a2926c8cc5f9', '2026-01-16 10:00:00+00', 4, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 'rug', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'fa50022b-e798-70e5-b989-6bad70f60c92', '3937f311-78b9-a9a3-4ab1-9ba026dc13de', '2026-01-19 09:00:00+00', 32, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2de909a0-000c-33ee-983d-aec294cc1cd3', 'e23f9ba2-c93f-6637-73b6-650f00126db4', '2026-01-19 09:00:00+00', 34, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 'lamp', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '8026df54-6ec6-b610-3583-929c498ee10a', 'b1c71413-12e5-ad7a-555d-c40cfce1e288', '2026-01-17 10:00:00+00', 14, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 'rug', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '4999d5fe-fe05-e152-64c0-ec707518baba', '484ca3eb-6e6f-b4ce-c002-1a03e7b47c3c', '2026-01-20 09:00:00+00', 42, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '3bd679c7-bb69-8bea-cbd0-45a42d9e91b1', 'e0400dc1-c457-7cdb-bdf3-15cd0c3b0956', '2026-01-20 09:00:00+00', 44, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 'lamp', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '18f63aab-83ad-9457-370c-42ee150e7f12', 'be758f91-8ab9-1c87-387f-17e7238210ff', '2026-01-18 10:00:00+00', 24, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 'rug', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '960889a4-ba34-8848-1980-fa268dba5082', '8e7d8a6d-8771-c551-702a-416a75a7de7d', '2026-01-21 09:00:00+00', 52, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'f6a6f98f-acbd-9e6f-50e2-a5cac3763def', '0ae7dced-9369-c03b-be5e-a56263084341', '2026-01-21 09:00:00+00', 54, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 'lamp', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'e4bdabc2-9bf0-7adb-cf24-29e53dabd2d7', 'e23f9ba2-c93f-6637-73b6-650f00126db4', '2026-01-19 10:00:00+00', 34, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 'rug', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '947b2f00-34ee-a5b2-c83f-5716c2d14b8d', '6ccb18b2-7902-7ff4-488a-264a9c0b26d6', '2026-01-22 09:00:00+00', 62, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '8476585f-9a08-5439-fcc3-92eab66e4728', '45688883-6617-df80-4514-35336630ae7d', '2026-01-22 09:00:00+00', 64, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 'lamp', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '81ace877-fa00-b0aa-10b3-cddfa64a5412', NULL, '2026-01-16 10:00:00+00', 3, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '48d0afc3-9d99-359c-efb3-29f129b44548', 'e0400dc1-c457-7cdb-bdf3-15cd0c3b0956', '2026-01-20 10:00:00+00', 44, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 'rug', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'ca55f551-5973-7a50-124b-e7c6558ee6ef', 'e243765b-bca2-01f8-4451-fc223b027a34', '2026-01-23 09:00:00+00', 72, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '4a9ccc0d-0f4a-de8f-73ab-a0bf9a447d89', '7f82f365-82bd-dacf-9931-7219a27cf909', '2026-01-23 09:00:00+00', 74, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 'lamp', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '49818401-9dcc-fd96-1cff-a688c29592a6', NULL, '2026-01-17 10:00:00+00', 13, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '35f1f971-32f8-3c50-dae9-a9117d07919d', '0ae7dced-9369-c03b-be5e-a56263084341', '2026-01-21 10:00:00+00', 54, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 'rug', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '596249e8-c478-bf17-283a-ef7842c8485f', 'e0bad178-81f3-e511-07b9-3e6cd38f29c8', '2026-01-24 09:00:00+00', 82, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'c68ed29a-4f71-2005-518d-f99cfa2c0572', '63391887-b806-4ee0-c1d1-b9c1119f84df', '2026-01-24 09:00:00+00', 84, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 'lamp', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'cfe8517b-b38c-8870-137b-f40ffe47afbe', NULL, '2026-01-18 10:00:00+00', 23, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '729e2c12-bae1-776c-0a3f-67f09571d2f9', '45688883-6617-df80-4514-35336630ae7d', '2026-01-22 10:00:00+00', 64, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 'rug', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'ddab3e19-6fb7-14a6-e1e1-a0bcf80c00d6', '19b2d821-3196-bd83-e5d3-bd3d66fd06c0', '2026-01-25 09:00:00+00', 92, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '5c53518c-8122-6966-77b2-24a321a6df02', 'dca972f6-c725-4b31-e912-ecf45ee6b05e', '2026-01-25 09:00:00+00', 94, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 'lamp', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '96f6d271-07b1-b0bb-00cb-2ca776436c94', NULL, '2026-01-19 10:00:00+00', 33, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '0dfc25ef-15c9-cacd-c781-b00f7111d7fd', '7f82f365-82bd-dacf-9931-7219a27cf909', '2026-01-23 10:00:00+00', 74, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 'rug', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'd9b5779d-1f51-619f-92dc-ee9805c9b369', '4af059c9-89d6-73e3-0503-4b7f22b7ee5a', '2026-01-26 09:00:00+00', 102, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'ff413eb0-d7b3-be02-d98d-c5515830c153', '9c93a975-a402-95ef-b514-ca7a9370fa40', '2026-01-26 09:00:00+00', 104, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 'lamp', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '7c728fdd-12c6-640e-b601-e92d4a72ec36', NULL, '2026-01-20 10:00:00+00', 43, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'f6c9547e-9058-66fe-0104-71cabf3198e5', '63391887-b806-4ee0-c1d1-b9c1119f84df', '2026-01-24 10:00:00+00', 84, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 'rug', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '36c47813-5f8d-52e9-3395-fa7d3d6ebbd7', 'ef92e71c-3007-28cc-2fcf-76511b85f5b7', '2026-01-27 09:00:00+00', 112, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'fe23a10f-ae86-1470-c75e-5da243d36c5b', 'd10523db-4198-11d3-0d50-3337af374ab9', '2026-01-27 09:00:00+00', 114, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 'lamp', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'f6342340-04b6-74a6-3b9b-062f33e28fa4', NULL, '2026-01-21 10:00:00+00', 53, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '0b1db836-7e7a-6afa-a888-479271e07890', 'dca972f6-c725-4b31-e912-ecf45ee6b05e', '2026-01-25 10:00:00+00', 94, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 'rug', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '053508e5-c991-c46f-04e3-d2045da1df78', '09272204-4fa1-16fe-e394-27fd7a962277', '2026-01-28 09:00:00+00', 122, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'a8f2f215-e345-ced0-1752-3fd2048846ec', 'b507c1bc-000b-6723-1e8e-08215068e486', '2026-01-28 09:00:00+00', 124, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 'lamp', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '3bf116de-3116-5b85-8b6d-5aa84ae7cbf9', NULL, '2026-01-22 10:00:00+00', 63, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '5657b87a-82c0-b23d-8c39-fa33dddb1e8d', '9c93a975-a402-95ef-b514-ca7a9370fa40', '2026-01-26 10:00:00+00', 104, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 'rug', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '3242bbf8-f172-dae7-4de4-c9a3db895fa3', 'ae461673-df36-8577-b3eb-a4c388cb454e', '2026-01-29 09:00:00+00', 132, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '8a2cbd99-3e1f-e7b6-4267-fe4cb302f0eb', 'f2fe9286-e39a-2e84-504c-2701b4562416', '2026-01-29 09:00:00+00', 134, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 'lamp', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'd7afd892-e9c4-c855-2fe7-71f71ffc5943', NULL, '2026-01-23 10:00:00+00', 73, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '1b0b4b49-2aaf-ceaf-7d2c-215eeca8df13', 'd10523db-4198-11d3-0d50-3337af374ab9', '2026-01-27 10:00:00+00', 114, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 'rug', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '4ae97149-0eba-2271-9c7e-85d166733e38', 'b1660b29-9e6d-f9f7-d3fd-7cde14950c0b', '2026-01-30 09:00:00+00', 142, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'b22c797c-b328-34d0-d57c-dc6fefdc2b69', 'd6d9a6a3-b8e6-ac1d-8401-7b1932561c2a', '2026-01-30 09:00:00+00', 144, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 'lamp', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '255357e9-f3d4-9c69-b3c9-7b61078806ac', NULL, '2026-01-24 10:00:00+00', 83, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2ab6ca7c-5f59-4d09-d215-b2b88ef5bd8e', 'b507c1bc-000b-6723-1e8e-08215068e486', '2026-01-28 10:00:00+00', 124, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 'rug', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '0677ac08-6e57-00a1-18d3-507343122f24', 'd32de8f0-a4b8-fdc5-b9a6-ebd646b1caab', '2026-01-31 09:00:00+00', 152, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'a8631453-234a-9c18-828a-7385593c0d38', 'adb76dcd-4ed5-5382-6cfa-48e6fe0c0fee', '2026-01-31 09:00:00+00', 154, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 'lamp', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '803eaa22-acef-3537-d36b-dc4b0de7dab9', NULL, '2026-01-25 10:00:00+00', 93, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'ea5fd17e-370a-212c-0de7-4a5da3e03aaf', 'f2fe9286-e39a-2e84-504c-2701b4562416', '2026-01-29 10:00:00+00', 134, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 'rug', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'ea5e028f-8c10-9151-42a7-2d609e0d147e', '43aa0ac3-658c-2659-cb2b-e8d735f84442', '2026-02-01 09:00:00+00', 162, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '7ece1e7d-f584-8e18-630e-b0090e1509d8', '46376c61-ae61-46e4-4b23-ff44a697893b', '2026-02-01 09:00:00+00', 164, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 'lamp', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '9a29e3d5-8f05-d37b-d2d5-bbfcb7269979', NULL, '2026-01-26 10:00:00+00', 103, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '436c5125-e1a4-1867-ad12-1750c08ffde9', 'd6d9a6a3-b8e6-ac1d-8401-7b1932561c2a', '2026-01-30 10:00:00+00', 144, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 'rug', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2cb9ae77-4299-25e1-4140-5f4fa2228c0b', '305f6d43-21ff-2847-55d5-053ecc16166f', '2026-02-02 09:00:00+00', 172, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'c06b7ceb-a77e-1612-a0ed-a8baf83943e7', '224a8c8a-ec69-1121-a273-0487a5c0aa56', '2026-02-02 09:00:00+00', 174, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 'lamp', false);

INSERT INTO public.fund_entries VALUES
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 5, '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-16 09:00:00+00', '2026-01-16', 1000000000, NULL, '36ac0cf4-5d6a-4e80-b191-130748856746'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 10, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-16 09:00:00+00', '2026-01-16', 1000000000, NULL, 'af216817-f2b3-41ec-8870-b2830ab16f08'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 14, '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-16 09:00:00+00', '2026-01-16', 1000000000, NULL, '8d9c304a-f632-4210-96d7-94daee5adfc2'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 19, '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '2026-01-16 09:00:00+00', '2026-01-16', 1000000000, NULL, 'd03e6dc2-1230-4fdd-b1df-cca67ea59609');

INSERT INTO public.heads VALUES
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 61, 180, 404, '2026-02-02 09:00:00+00', 30, 33, 36),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 33, 123, 208, '2026-02-02 09:00:00+00', 0, 0, 0);

INSERT INTO public.ledger_entries VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 1, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 1, 923499, 923499, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 2, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 1, 455265, 455265, 0, '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 3, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 1, 156048, 156048, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 4, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 2, 465000, 343952, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 5, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 2, 31995, 31995, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 6, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 3, 262760, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5fda-72b4-91de-fcafa9d89cea', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 7, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 3, 321378, 321378, 0, '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fee-736d-86a0-e1a804d1566c', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 8, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 6, 923499, 923499, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 9, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 6, 455265, 455265, 0, '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 10, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 6, 94883, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 11, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 7, 923499, 923499, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 12, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 7, 455265, 455265, 0, '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 13, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 7, 94883, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 14, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 9, 923499, 923499, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 15, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 9, 455265, 455265, 0, '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 16, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 9, 94883, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 17, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 11, 670807, 306004, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 18, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 11, 384416, 384416, 0, '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 19, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 11, 93943, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 20, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 13, 567138, 567138, 0, '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fee-736d-86a0-e1a804d1566c', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 21, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 13, 17000, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5fda-72b4-91de-fcafa9d89cea', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 22, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 14, 490551, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 23, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 14, 200374, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 24, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 14, 69699, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 25, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 17, 489244, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 26, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 17, 201071, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 27, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 17, 70396, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 28, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 18, 357244, 111484, 0, '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fee-736d-86a0-e1a804d1566c', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 29, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 18, 17000, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5fda-72b4-91de-fcafa9d89cea', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 30, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 19, 490551, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 31, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 19, 202378, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 32, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 19, 70396, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 33, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 1, 0, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-01-30', '2026-01-30', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 34, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 4, 2200000, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-01-30', '2026-01-30', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 35, '2026-01-30 22:10:00+00', '2026-01-30 22:00:00+00', 8, 1900000, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5fda-72b4-91de-fcafa9d89cea', '2026-01-30', '2026-01-30', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 36, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 21, 663571, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 37, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 21, 455265, 455265, 0, '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 38, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 21, 156048, 156048, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 39, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 22, 405000, 343952, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 40, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 22, 113333, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 41, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 22, 7110, 0, 0, '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fae-748d-8c0a-571ef60f141e', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 42, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 23, 262760, 0, 0, '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fee-736d-86a0-e1a804d1566c', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 43, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 23, 17000, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5fda-72b4-91de-fcafa9d89cea', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 44, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 26, 662632, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 45, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 26, 455265, 455265, 0, '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 46, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 26, 93943, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 47, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 27, 664802, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 48, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 27, 455265, 455265, 0, '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 49, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 27, 93943, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 50, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 29, 665742, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 51, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 29, 455265, 455265, 0, '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 52, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 29, 93943, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 53, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 31, 611021, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 54, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 31, 384416, 384416, 0, '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 55, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 31, 93943, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 56, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 33, 262760, 0, 0, '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fee-736d-86a0-e1a804d1566c', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 57, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 33, 17000, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5fda-72b4-91de-fcafa9d89cea', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 58, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 34, 487001, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 59, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 34, 202378, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 60, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 34, 69699, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 61, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 37, 485694, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 62, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 37, 202378, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 63, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 37, 69699, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 64, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 38, 262760, 0, 0, '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fee-736d-86a0-e1a804d1566c', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 65, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 38, 17000, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5fda-72b4-91de-fcafa9d89cea', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 66, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 39, 489244, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 67, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 39, 201071, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 68, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 39, 70396, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 69, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 21, 0, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-01-31', '2026-01-31', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 70, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 24, 2200000, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-01-31', '2026-01-31', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 71, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 28, 1900000, 0, 0, '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fee-736d-86a0-e1a804d1566c', '2026-01-31', '2026-01-31', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 72, '2026-01-31 22:40:00+00', '2026-01-31 22:00:00+00', 1, -923499, -923499, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-01-31', '2026-01-30', 'CREDIT', 1, 1, '=1+1', NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 73, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 41, 923499, 923499, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 74, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 41, 423554, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 75, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 41, 190408, 190408, 0, '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 76, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 42, 30000, 30000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 77, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 42, 17000, 17000, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 78, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 42, 7110, 0, 0, '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fae-748d-8c0a-571ef60f141e', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 79, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 43, 262760, 0, 0, '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fee-736d-86a0-e1a804d1566c', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 80, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 43, 321378, 321378, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5fda-72b4-91de-fcafa9d89cea', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 81, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 46, 923499, 923499, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 82, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 46, 425114, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 83, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 46, 190408, 190408, 0, '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 84, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 47, 923499, 923499, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 85, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 47, 420905, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 86, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 47, 190408, 190408, 0, '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 87, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 49, 923499, 923499, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 88, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 49, 425114, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 89, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 49, 190408, 190408, 0, '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 90, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 51, 836026, 306004, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 91, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 51, 420905, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 92, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 51, 190408, 190408, 0, '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 93, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 53, 407382, 161622, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5fda-72b4-91de-fcafa9d89cea', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 94, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 53, 17000, 0, 0, '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fee-736d-86a0-e1a804d1566c', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 95, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 54, 804314, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 96, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 54, 423554, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 97, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 54, 190408, 190408, 0, '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 98, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 57, 800544, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 99, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 57, 425114, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 100, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 57, 190408, 190408, 0, '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 101, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 58, 262760, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5fda-72b4-91de-fcafa9d89cea', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 102, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 58, 17000, 0, 0, '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fee-736d-86a0-e1a804d1566c', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 103, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 59, 800544, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 104, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 59, 423554, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 105, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 59, 190408, 190408, 0, '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 106, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 41, 0, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-01', '2026-02-01', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 107, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 44, 2900000, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-01', '2026-02-01', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 108, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 48, 1900000, 0, 0, '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fee-736d-86a0-e1a804d1566c', '2026-02-01', '2026-02-01', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 110, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 61, 923499, 923499, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 111, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 61, 425114, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 112, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 61, 190408, 190408, 0, '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 113, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 62, 465000, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 114, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 63, 262760, 0, 0, '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fee-736d-86a0-e1a804d1566c', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 115, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 63, 17000, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5fda-72b4-91de-fcafa9d89cea', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 116, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 66, 923499, 923499, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 117, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 66, 413116, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 118, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 66, 184808, 184808, 0, '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 119, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 67, 923499, 923499, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 120, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 67, 361914, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 121, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 67, 141268, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 122, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 69, 923499, 923499, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 123, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 69, 360501, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 124, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 69, 141268, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 125, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 71, 923499, 923499, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 126, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 71, 361914, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 127, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 71, 142680, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 128, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 73, 262760, 0, 0, '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fee-736d-86a0-e1a804d1566c', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 129, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 73, 17000, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5fda-72b4-91de-fcafa9d89cea', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 130, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 74, 759495, 382505, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 131, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 74, 361914, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 132, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 74, 141268, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 133, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 77, 742674, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 134, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 77, 359743, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 135, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 77, 142680, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 136, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 78, 262760, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5fda-72b4-91de-fcafa9d89cea', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 137, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 78, 17000, 0, 0, '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fee-736d-86a0-e1a804d1566c', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 138, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 79, 736733, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 139, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 79, 361914, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 140, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 79, 142680, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 195, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 91, 666051, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-25', '2026-01-25', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 196, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 91, 313751, 313751, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-25', '2026-01-25', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 197, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 91, 93204, 93204, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-25', '2026-01-25', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 198, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 95, 238000, 238000, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-25', '2026-01-25', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 199, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 95, 17000, 17000, 0, '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '01a296f8-6e27-717b-9c96-b703434eb401', '2026-01-25', '2026-01-25', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 200, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 97, 666051, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-25', '2026-01-25', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 201, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 97, 313751, 313751, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-25', '2026-01-25', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 202, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 97, 93204, 93204, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-25', '2026-01-25', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 203, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 98, 666051, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-25', '2026-01-25', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 204, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 98, 313751, 313751, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-25', '2026-01-25', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 205, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 98, 93204, 75592, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-25', '2026-01-25', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 206, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 99, 567305, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-25', '2026-01-25', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 207, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 99, 277405, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-25', '2026-01-25', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 208, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 99, 93204, 93204, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-25', '2026-01-25', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 209, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 100, 536578, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-25', '2026-01-25', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 210, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 100, 246678, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-25', '2026-01-25', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 211, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 100, 93204, 93204, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-25', '2026-01-25', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 109, '2026-01-31 23:05:00+00', '2026-01-31 23:00:00+00', 21, -663571, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-01', '2026-01-31', 'CREDIT', 1, 36, '=1+1', NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 141, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 61, 0, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-01', '2026-02-01', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 142, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 64, 2900000, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-01', '2026-02-01', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 143, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 68, 1900000, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5fda-72b4-91de-fcafa9d89cea', '2026-02-01', '2026-02-01', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 144, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 41, -923499, -923499, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-01', '2026-02-01', 'CREDIT', 1, 73, '=1+1', NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 145, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 81, 769582, 769582, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 146, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 81, 540962, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 147, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 82, 387500, 387500, 0, '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 148, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 82, 20000, 20000, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5f6e-7437-a9d6-0388aeb854be', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 149, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 83, 114523, 0, 0, '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fee-736d-86a0-e1a804d1566c', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 150, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 83, 378092, 378092, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5fda-72b4-91de-fcafa9d89cea', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 151, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 86, 687409, 153917, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 152, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 86, 540962, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 153, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 87, 680603, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 154, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 87, 540962, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 155, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 89, 682053, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 156, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 89, 535606, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 157, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 91, 682053, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 158, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 91, 535606, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 159, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 93, 196431, 101908, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5fda-72b4-91de-fcafa9d89cea', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 160, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 93, 20000, 0, 0, '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fee-736d-86a0-e1a804d1566c', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 161, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 94, 685959, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 162, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 94, 540962, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 163, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 97, 680603, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 164, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 97, 535606, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 165, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 98, 114523, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5fda-72b4-91de-fcafa9d89cea', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 166, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 98, 20000, 0, 0, '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fee-736d-86a0-e1a804d1566c', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 167, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 99, 687409, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 168, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 99, 540962, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 169, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 81, 0, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 170, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 84, 2900000, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 171, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 88, 1900000, 0, 0, '01a296f8-5f60-75da-9814-a84c71b338eb', '01a296f8-5fda-72b4-91de-fcafa9d89cea', '2026-02-02', '2026-02-02', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 172, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 61, -923499, -923499, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-01', 'CREDIT', 1, 110, '=1+1', NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 173, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 102, 769582, 769582, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 174, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 102, 535606, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 175, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 103, 724981, 153917, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 176, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 104, 337500, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 177, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 104, 220000, 0, 0, '01a296f8-5fa2-7448-a47c-75eba58d886a', '01a296f8-5fae-748d-8c0a-571ef60f141e', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 178, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 105, 362500, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 179, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 105, 270000, 0, 0, '01a296f8-5fc0-7020-a1cb-51ba6f341686', '01a296f8-5fcd-7297-b2cf-4d79a62ec053', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 180, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 107, 682965, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 181, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 107, 535606, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 182, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 108, 682053, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 183, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 108, 535606, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 184, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 109, 732231, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 185, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 110, 685000, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 186, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 110, 540000, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 187, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 111, 725000, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 188, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 111, 540000, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 189, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 112, 775000, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 190, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 112, 580000, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 191, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 113, 687409, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 192, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 113, 540962, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 193, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 114, 724981, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 194, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 115, 362500, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 195, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 115, 220000, 220000, 0, '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 196, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 116, 362500, 362500, 0, '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '01a296f8-5f39-7418-be6d-85770d706931', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 197, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 116, 220000, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 198, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 118, 682965, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 199, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 118, 540962, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 200, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 119, 687409, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 201, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 119, 540962, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 202, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 120, 732231, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 203, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 121, 685000, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 204, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 121, 540000, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 205, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 122, 725000, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 206, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 122, 540000, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 207, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 123, 775000, 0, 0, '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 208, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 123, 580000, 50000, 0, '01a296f8-5f81-75ba-974a-99fc08c004da', '01a296f8-5f90-7398-8089-050da8001221', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 1, '2026-01-16 09:00:00+00', '2026-01-16 09:00:00+00', 1, 665988, 665988, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-16', '2026-01-16', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 2, '2026-01-16 09:00:00+00', '2026-01-16 09:00:00+00', 1, 313688, 313688, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-16', '2026-01-16', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 3, '2026-01-16 09:00:00+00', '2026-01-16 09:00:00+00', 1, 93141, 93141, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-16', '2026-01-16', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 18, '2026-01-16 09:00:00+00', '2026-01-16 09:00:00+00', 4, 349200, 349200, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-16', '2026-01-16', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 19, '2026-01-16 09:00:00+00', '2026-01-16 09:00:00+00', 4, 40000, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-16', '2026-01-16', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 21, '2026-01-16 09:00:00+00', '2026-01-16 09:00:00+00', 4, 0, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-16', '2026-01-16', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 22, '2026-01-17 09:00:00+00', '2026-01-17 09:00:00+00', 11, 665995, 548935, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-17', '2026-01-17', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 23, '2026-01-17 09:00:00+00', '2026-01-17 09:00:00+00', 11, 313695, 313695, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-17', '2026-01-17', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 24, '2026-01-17 09:00:00+00', '2026-01-17 09:00:00+00', 11, 93148, 93148, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-17', '2026-01-17', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 38, '2026-01-17 09:00:00+00', '2026-01-17 09:00:00+00', 14, 348812, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-17', '2026-01-17', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 39, '2026-01-17 09:00:00+00', '2026-01-17 09:00:00+00', 14, 40000, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-17', '2026-01-17', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 41, '2026-01-17 09:00:00+00', '2026-01-17 09:00:00+00', 14, 0, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-17', '2026-01-17', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 42, '2026-01-18 09:00:00+00', '2026-01-18 09:00:00+00', 21, 666002, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-18', '2026-01-18', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 43, '2026-01-18 09:00:00+00', '2026-01-18 09:00:00+00', 21, 313702, 313702, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-18', '2026-01-18', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 44, '2026-01-18 09:00:00+00', '2026-01-18 09:00:00+00', 21, 93155, 93155, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-18', '2026-01-18', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 58, '2026-01-18 09:00:00+00', '2026-01-18 09:00:00+00', 24, 348424, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-18', '2026-01-18', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 59, '2026-01-18 09:00:00+00', '2026-01-18 09:00:00+00', 24, 40000, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-18', '2026-01-18', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 61, '2026-01-18 09:00:00+00', '2026-01-18 09:00:00+00', 24, 0, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-18', '2026-01-18', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 62, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 31, 666009, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-19', '2026-01-19', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 63, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 31, 313709, 313709, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-19', '2026-01-19', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 64, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 31, 93162, 93162, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-19', '2026-01-19', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 65, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 35, 238000, 238000, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-19', '2026-01-19', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 66, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 35, 17000, 17000, 0, '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '01a296f8-6e27-717b-9c96-b703434eb401', '2026-01-19', '2026-01-19', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 67, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 37, 666009, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-19', '2026-01-19', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 68, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 37, 313709, 313709, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-19', '2026-01-19', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 69, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 37, 93162, 93162, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-19', '2026-01-19', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 70, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 38, 666009, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-19', '2026-01-19', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 71, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 38, 313709, 313709, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-19', '2026-01-19', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 72, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 38, 93162, 75676, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-19', '2026-01-19', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 73, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 39, 567304, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-19', '2026-01-19', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 74, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 39, 277404, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-19', '2026-01-19', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 75, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 39, 93162, 93162, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-19', '2026-01-19', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 76, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 40, 536591, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-19', '2026-01-19', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 77, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 40, 246691, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-19', '2026-01-19', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 78, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 40, 93162, 93162, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-19', '2026-01-19', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 79, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 34, 348036, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-19', '2026-01-19', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 80, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 34, 40000, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-19', '2026-01-19', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 81, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 4, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-19', '2026-01-19', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 82, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 32, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-19', '2026-01-19', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 83, '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', 34, 0, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-19', '2026-01-19', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 84, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 41, 666016, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-20', '2026-01-20', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 85, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 41, 313716, 313716, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-20', '2026-01-20', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 86, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 41, 93169, 93169, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-20', '2026-01-20', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 87, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 45, 30000, 30000, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-20', '2026-01-20', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 88, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 47, 666016, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-20', '2026-01-20', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 89, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 47, 313716, 313716, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-20', '2026-01-20', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 90, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 47, 93169, 93169, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-20', '2026-01-20', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 91, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 48, 666016, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-20', '2026-01-20', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 92, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 48, 313716, 313716, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-20', '2026-01-20', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 93, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 48, 93169, 93169, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-20', '2026-01-20', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 94, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 49, 567304, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-20', '2026-01-20', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 95, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 49, 277404, 190493, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-20', '2026-01-20', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 96, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 49, 93169, 93169, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-20', '2026-01-20', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 97, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 50, 536589, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-20', '2026-01-20', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 98, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 50, 246689, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-20', '2026-01-20', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 99, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 50, 93169, 93169, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-20', '2026-01-20', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 100, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 44, 347648, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-20', '2026-01-20', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 101, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 44, 40000, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-20', '2026-01-20', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 102, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 14, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-20', '2026-01-20', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 103, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 42, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-20', '2026-01-20', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 104, '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', 44, 0, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-20', '2026-01-20', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 105, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 51, 666023, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-21', '2026-01-21', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 106, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 51, 313723, 313723, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-21', '2026-01-21', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 107, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 51, 93176, 93176, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-21', '2026-01-21', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 108, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 55, 30000, 30000, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-21', '2026-01-21', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 109, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 57, 666023, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-21', '2026-01-21', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 110, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 57, 313723, 313723, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-21', '2026-01-21', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 111, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 57, 93176, 93176, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-21', '2026-01-21', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 112, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 58, 666023, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-21', '2026-01-21', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 113, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 58, 313723, 313723, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-21', '2026-01-21', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 114, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 58, 93176, 93176, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-21', '2026-01-21', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 115, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 59, 567304, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-21', '2026-01-21', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 116, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 59, 277404, 190472, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-21', '2026-01-21', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 117, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 59, 93176, 93176, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-21', '2026-01-21', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 118, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 60, 536587, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-21', '2026-01-21', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 119, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 60, 246687, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-21', '2026-01-21', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 120, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 60, 93176, 93176, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-21', '2026-01-21', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 121, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 54, 347260, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-21', '2026-01-21', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 122, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 54, 40000, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-21', '2026-01-21', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 123, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 24, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-21', '2026-01-21', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 124, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 52, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-21', '2026-01-21', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 125, '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', 54, 0, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-21', '2026-01-21', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 126, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 61, 666030, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-22', '2026-01-22', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 127, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 61, 313730, 313730, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-22', '2026-01-22', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 128, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 61, 93183, 93183, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-22', '2026-01-22', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 129, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 65, 238000, 238000, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-22', '2026-01-22', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 130, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 65, 17000, 17000, 0, '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '01a296f8-6e27-717b-9c96-b703434eb401', '2026-01-22', '2026-01-22', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 131, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 67, 666030, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-22', '2026-01-22', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 132, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 67, 313730, 313730, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-22', '2026-01-22', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 133, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 67, 93183, 93183, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-22', '2026-01-22', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 134, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 68, 666030, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-22', '2026-01-22', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 135, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 68, 313730, 313730, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-22', '2026-01-22', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 136, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 68, 93183, 75634, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-22', '2026-01-22', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 137, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 69, 567304, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-22', '2026-01-22', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 138, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 69, 277404, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-22', '2026-01-22', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 139, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 69, 93183, 93183, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-22', '2026-01-22', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 140, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 70, 536585, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-22', '2026-01-22', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 141, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 70, 246685, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-22', '2026-01-22', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 142, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 70, 93183, 93183, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-22', '2026-01-22', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 143, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 64, 346872, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-22', '2026-01-22', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 144, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 64, 40000, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-22', '2026-01-22', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 145, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 34, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-22', '2026-01-22', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 146, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 62, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-22', '2026-01-22', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 147, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 64, 0, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-22', '2026-01-22', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 148, '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', 1, -10000, -10000, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-22', '2026-01-16', 'CREDIT', 1, 1, 'Goodwill', 'credit 6', true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 149, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 71, 666037, 10000, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-23', '2026-01-23', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 150, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 71, 313737, 313737, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-23', '2026-01-23', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 151, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 71, 93190, 93190, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-23', '2026-01-23', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 152, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 75, 30000, 30000, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-23', '2026-01-23', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 153, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 77, 666037, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-23', '2026-01-23', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 154, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 77, 313737, 313737, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-23', '2026-01-23', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 155, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 77, 93190, 93190, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-23', '2026-01-23', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 156, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 78, 666037, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-23', '2026-01-23', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 157, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 78, 313737, 313737, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-23', '2026-01-23', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 158, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 78, 93190, 93190, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-23', '2026-01-23', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 159, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 79, 567304, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-23', '2026-01-23', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 160, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 79, 277404, 190430, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-23', '2026-01-23', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 161, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 79, 93190, 93190, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-23', '2026-01-23', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 162, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 80, 536583, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-23', '2026-01-23', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 163, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 80, 246683, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-23', '2026-01-23', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 164, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 80, 93190, 93190, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-23', '2026-01-23', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 165, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 74, 346484, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-23', '2026-01-23', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 166, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 74, 40000, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-23', '2026-01-23', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 167, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 3, 2230000, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-23', '2026-01-23', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 168, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 44, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-23', '2026-01-23', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 169, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 72, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-23', '2026-01-23', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 170, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 74, 0, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-23', '2026-01-23', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 171, '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', 11, -10000, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-23', '2026-01-17', 'CREDIT', 1, 22, 'Goodwill', 'credit 7', true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 172, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 81, 666044, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-24', '2026-01-24', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 173, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 81, 313744, 313744, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-24', '2026-01-24', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 174, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 81, 93197, 93197, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-24', '2026-01-24', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 175, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 85, 30000, 30000, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-24', '2026-01-24', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 176, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 87, 666044, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-24', '2026-01-24', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 177, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 87, 313744, 313744, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-24', '2026-01-24', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 178, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 87, 93197, 93197, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-24', '2026-01-24', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 179, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 88, 666044, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-24', '2026-01-24', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 180, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 88, 313744, 313744, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-24', '2026-01-24', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 181, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 88, 93197, 93197, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-24', '2026-01-24', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 182, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 89, 567305, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-24', '2026-01-24', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 183, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 89, 277405, 190409, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-24', '2026-01-24', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 184, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 89, 93197, 93197, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-24', '2026-01-24', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 185, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 90, 536581, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-24', '2026-01-24', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 186, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 90, 246681, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-24', '2026-01-24', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 187, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 90, 93197, 93197, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-24', '2026-01-24', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 188, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 84, 346096, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-24', '2026-01-24', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 189, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 84, 40000, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-24', '2026-01-24', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 190, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 13, 2230000, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-24', '2026-01-24', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 191, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 54, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-24', '2026-01-24', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 192, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 82, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-24', '2026-01-24', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 193, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 84, 0, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-24', '2026-01-24', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 398, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 174, 342604, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-02-02', '2026-02-02', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 399, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 174, 40000, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-02-02', '2026-02-02', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 400, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 103, 2230000, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-02-02', '2026-02-02', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 401, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 144, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-02-02', '2026-02-02', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 402, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 172, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-02-02', '2026-02-02', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 403, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 174, 0, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-02-02', '2026-02-02', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 194, '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', 21, -10000, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-24', '2026-01-18', 'CREDIT', 1, 42, 'Goodwill', 'credit 8', true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 218, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 31, -10000, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-25', '2026-01-19', 'CREDIT', 1, 62, 'Goodwill', 'credit 9', true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 241, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 41, -10000, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-26', '2026-01-20', 'CREDIT', 1, 84, 'Goodwill', 'credit 10', true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 264, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 51, -10000, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-27', '2026-01-21', 'CREDIT', 1, 105, 'Goodwill', 'credit 11', true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 288, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 61, -10000, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-28', '2026-01-22', 'CREDIT', 1, 126, 'Goodwill', 'credit 12', true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 311, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 71, -10000, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-29', '2026-01-23', 'CREDIT', 1, 149, 'Goodwill', 'credit 13', true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 334, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 81, -10000, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-30', '2026-01-24', 'CREDIT', 1, 172, 'Goodwill', 'credit 14', true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 358, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 91, -10000, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-31', '2026-01-25', 'CREDIT', 1, 195, 'Goodwill', 'credit 15', true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 381, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 101, -10000, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-02-01', '2026-01-26', 'CREDIT', 1, 219, 'Goodwill', 'credit 16', true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 404, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 111, -10000, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-02-02', '2026-01-27', 'CREDIT', 1, 242, 'Goodwill', 'credit 17', true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 212, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 94, 345708, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-25', '2026-01-25', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 213, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 94, 40000, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-25', '2026-01-25', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 214, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 23, 2230000, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-25', '2026-01-25', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 215, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 64, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-25', '2026-01-25', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 216, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 92, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-25', '2026-01-25', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 217, '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', 94, 0, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-25', '2026-01-25', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 219, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 101, 666059, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-26', '2026-01-26', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 220, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 101, 313759, 313759, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-26', '2026-01-26', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 221, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 101, 93212, 93212, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-26', '2026-01-26', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 222, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 105, 30000, 30000, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-26', '2026-01-26', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 223, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 107, 666059, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-26', '2026-01-26', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 224, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 107, 313759, 313759, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-26', '2026-01-26', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 225, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 107, 93212, 93212, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-26', '2026-01-26', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 226, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 108, 666059, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-26', '2026-01-26', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 227, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 108, 313759, 313759, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-26', '2026-01-26', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 228, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 108, 93212, 93212, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-26', '2026-01-26', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 229, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 109, 567304, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-26', '2026-01-26', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 230, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 109, 277404, 190364, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-26', '2026-01-26', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 231, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 109, 93212, 93212, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-26', '2026-01-26', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 232, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 110, 536575, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-26', '2026-01-26', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 233, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 110, 246675, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-26', '2026-01-26', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 234, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 110, 93212, 93212, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-26', '2026-01-26', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 235, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 104, 345320, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-26', '2026-01-26', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 236, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 104, 40000, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-26', '2026-01-26', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 237, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 33, 2230000, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-26', '2026-01-26', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 238, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 74, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-26', '2026-01-26', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 239, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 102, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-26', '2026-01-26', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 240, '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', 104, 0, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-26', '2026-01-26', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 242, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 111, 666066, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-27', '2026-01-27', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 243, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 111, 313766, 313766, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-27', '2026-01-27', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 244, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 111, 93219, 93219, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-27', '2026-01-27', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 245, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 115, 30000, 30000, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-27', '2026-01-27', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 246, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 117, 666066, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-27', '2026-01-27', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 247, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 117, 313766, 313766, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-27', '2026-01-27', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 248, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 117, 93219, 93219, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-27', '2026-01-27', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 249, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 118, 666066, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-27', '2026-01-27', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 250, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 118, 313766, 313766, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-27', '2026-01-27', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 251, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 118, 93219, 93219, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-27', '2026-01-27', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 252, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 119, 567304, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-27', '2026-01-27', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 253, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 119, 277404, 190343, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-27', '2026-01-27', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 254, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 119, 93219, 93219, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-27', '2026-01-27', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 255, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 120, 536573, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-27', '2026-01-27', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 256, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 120, 246673, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-27', '2026-01-27', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 257, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 120, 93219, 93219, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-27', '2026-01-27', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 258, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 114, 344932, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-27', '2026-01-27', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 259, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 114, 40000, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-27', '2026-01-27', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 260, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 43, 2230000, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-27', '2026-01-27', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 261, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 84, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-27', '2026-01-27', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 262, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 112, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-27', '2026-01-27', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 263, '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', 114, 0, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-27', '2026-01-27', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 265, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 121, 666073, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-28', '2026-01-28', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 266, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 121, 313773, 313773, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-28', '2026-01-28', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 267, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 121, 93226, 93226, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-28', '2026-01-28', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 268, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 125, 238000, 238000, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-28', '2026-01-28', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 269, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 125, 17000, 17000, 0, '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '01a296f8-6e27-717b-9c96-b703434eb401', '2026-01-28', '2026-01-28', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 270, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 127, 666073, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-28', '2026-01-28', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 271, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 127, 313773, 313773, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-28', '2026-01-28', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 272, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 127, 93226, 93226, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-28', '2026-01-28', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 273, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 128, 666073, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-28', '2026-01-28', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 274, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 128, 313773, 313773, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-28', '2026-01-28', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 275, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 128, 93226, 75548, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-28', '2026-01-28', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 276, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 129, 567304, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-28', '2026-01-28', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 277, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 129, 277404, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-28', '2026-01-28', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 278, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 129, 93226, 93226, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-28', '2026-01-28', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 279, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 130, 536571, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-28', '2026-01-28', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 280, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 130, 246671, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-28', '2026-01-28', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 281, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 130, 93226, 93226, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-28', '2026-01-28', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 282, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 124, 344544, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-28', '2026-01-28', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 283, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 124, 40000, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-28', '2026-01-28', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 284, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 53, 2230000, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-28', '2026-01-28', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 285, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 94, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-28', '2026-01-28', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 286, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 122, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-28', '2026-01-28', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 287, '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', 124, 0, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-28', '2026-01-28', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 289, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 131, 666080, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-29', '2026-01-29', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 290, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 131, 313780, 313780, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-29', '2026-01-29', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 291, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 131, 93233, 93233, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-29', '2026-01-29', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 292, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 135, 30000, 30000, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-29', '2026-01-29', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 293, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 137, 666080, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-29', '2026-01-29', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 294, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 137, 313780, 313780, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-29', '2026-01-29', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 295, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 137, 93233, 93233, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-29', '2026-01-29', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 296, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 138, 666080, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-29', '2026-01-29', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 297, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 138, 313780, 313780, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-29', '2026-01-29', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 298, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 138, 93233, 93233, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-29', '2026-01-29', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 299, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 139, 567305, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-29', '2026-01-29', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 300, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 139, 277405, 190301, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-29', '2026-01-29', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 301, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 139, 93233, 93233, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-29', '2026-01-29', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 302, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 140, 536569, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-29', '2026-01-29', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 303, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 140, 246669, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-29', '2026-01-29', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 304, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 140, 93233, 93233, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-29', '2026-01-29', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 305, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 134, 344156, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-29', '2026-01-29', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 306, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 134, 40000, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-29', '2026-01-29', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 307, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 63, 2230000, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-29', '2026-01-29', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 308, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 104, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-29', '2026-01-29', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 309, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 132, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-29', '2026-01-29', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 310, '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', 134, 0, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-29', '2026-01-29', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 312, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 141, 666087, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 313, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 141, 313787, 313787, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 314, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 141, 93240, 93240, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 315, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 145, 30000, 30000, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 316, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 147, 666087, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 317, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 147, 313787, 313787, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 318, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 147, 93240, 93240, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 319, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 148, 666087, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 320, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 148, 313787, 313787, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 321, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 148, 93240, 93240, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 322, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 149, 567305, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 323, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 149, 277405, 190280, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 324, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 149, 93240, 93240, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 325, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 150, 536567, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 326, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 150, 246667, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 327, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 150, 93240, 93240, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 328, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 144, 343768, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-30', '2026-01-30', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 329, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 144, 40000, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-30', '2026-01-30', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 330, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 73, 2230000, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-30', '2026-01-30', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 331, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 114, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-30', '2026-01-30', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 332, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 142, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-30', '2026-01-30', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 333, '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', 144, 0, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-30', '2026-01-30', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 335, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 151, 666094, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 336, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 151, 313794, 313794, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 337, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 151, 93247, 93247, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 338, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 155, 238000, 238000, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 339, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 155, 17000, 17000, 0, '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '01a296f8-6e27-717b-9c96-b703434eb401', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 340, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 157, 666094, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 341, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 157, 313794, 313794, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 342, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 157, 93247, 93247, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 343, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 158, 666094, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 344, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 158, 313794, 313794, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 345, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 158, 93247, 75506, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 346, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 159, 567305, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 347, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 159, 277405, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 348, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 159, 93247, 93247, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 349, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 160, 536564, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 350, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 160, 246664, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 351, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 160, 93247, 93247, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 352, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 154, 343380, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-31', '2026-01-31', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 353, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 154, 40000, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-31', '2026-01-31', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 354, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 83, 2230000, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-01-31', '2026-01-31', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 355, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 124, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-01-31', '2026-01-31', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 356, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 152, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-01-31', '2026-01-31', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 357, '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', 154, 0, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-01-31', '2026-01-31', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 359, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 161, 666101, 666101, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 360, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 161, 313801, 313801, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 361, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 161, 93254, 93254, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 362, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 165, 30000, 30000, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 363, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 167, 666101, 666101, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 364, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 167, 313801, 313801, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 365, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 167, 93254, 93254, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 366, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 168, 666101, 666101, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 367, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 168, 313801, 313801, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 368, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 168, 93254, 93254, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 369, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 169, 567305, 567305, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 370, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 169, 277405, 190238, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 371, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 169, 93254, 93254, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 372, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 170, 536562, 536562, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 373, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 170, 246662, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 374, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 170, 93254, 93254, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 375, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 164, 342992, 342992, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-02-01', '2026-02-01', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 376, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 164, 40000, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-02-01', '2026-02-01', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 377, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 93, 2230000, 554838, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-02-01', '2026-02-01', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 378, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 134, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', '2026-02-01', '2026-02-01', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 379, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 162, 0, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-02-01', '2026-02-01', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 380, '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', 164, 0, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', '2026-02-01', '2026-02-01', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 382, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 171, 666108, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 383, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 171, 313808, 313808, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 384, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 171, 93261, 93261, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-02-02', '2026-02-02', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 385, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 175, 30000, 30000, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e09-7582-a4fb-aad6ec772d33', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 386, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 177, 666108, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 387, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 177, 313808, 313808, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 388, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 177, 93261, 93261, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-02-02', '2026-02-02', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 389, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 178, 666108, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 390, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 178, 313808, 313808, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 391, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 178, 93261, 93261, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-02-02', '2026-02-02', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 392, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 179, 567305, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 393, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 179, 277405, 190217, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 394, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 179, 93261, 93261, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-02-02', '2026-02-02', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 395, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 180, 536560, 0, 0, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d2c-735b-b48b-09a80d02760c', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 396, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 180, 246660, 0, 0, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6daa-728e-a076-d11dd9f11885', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 397, '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', 180, 93261, 93261, 0, '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', '2026-02-02', '2026-02-02', 'IMPRESSION', 3, NULL, NULL, NULL, true, false);

INSERT INTO public.offers VALUES
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 1, 1410000, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 2, 970000, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 3, 1410000, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 4, 970000, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 5, 1410000, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 6, 970000, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 7, 1410000, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 8, 970000, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 9, 1410000, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 10, 970000, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 11, 1410000, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 12, 970000, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 13, 1410000, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 14, 970000, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 15, 1410000, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 16, 970000, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 17, 1410000, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 18, 970000, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 19, 1410000, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 20, 970000, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 21, 1410000, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 22, 970000, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 23, 1410000, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 24, 970000, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 25, 1410000, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 26, 970000, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 27, 1410000, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 28, 970000, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 29, 1410000, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 30, 970000, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 31, 1410000, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 32, 970000, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 33, 1410000, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 34, 970000, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 35, 1410000, '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e77-75bd-90e4-420b36ced9de', 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 36, 970000, '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e88-7312-a38b-5df03794d772', 0);

INSERT INTO public.opening_balances VALUES
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'DAY', '2026-01-16', 1127346, 1127346, 1127346, 1127346000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'DAY', '2026-01-16', 1041524, 500000, 1041524, 934524653000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '01a296f8-6dd0-7201-b7e2-eff1948c0819', 'LIFETIME', '1970-01-01', 17000, 17000, 17000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '01a296f8-6dd0-7201-b7e2-eff1948c0819', 'MONTH', '2026-01-01', 17000, 17000, 17000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'DAY', '2026-01-16', 349200, 349200, 349200, 349200000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '01a296f8-6dd0-7201-b7e2-eff1948c0819', 'DAY', '2026-01-16', 17000, 17000, 17000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'DAY', '2026-01-16', 3101865, 3101865, 3101865, 3547865653000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e60-75db-962d-5570d681c6aa', 'DAY', '2026-01-16', 40000, 0, 40000, 40000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'DAY', '2026-01-17', 3101883, 548935, 3101883, 3547884983400),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'DAY', '2026-01-17', 833542, 500000, 833542, 934553983400),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'DAY', '2026-01-17', 1127381, 1127381, 1127381, 1127381550000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e60-75db-962d-5570d681c6aa', 'DAY', '2026-01-17', 40000, 0, 40000, 40000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'DAY', '2026-01-17', 348812, 0, 348812, 348812000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'MONTH', '2026-01-01', 3382143, 3382143, 3382143, 3382144650000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'DAY', '2026-01-18', 833561, 500000, 833561, 934583412700),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'LIFETIME', '1970-01-01', 9305650, 3650800, 9305650, 10643655049100),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'MONTH', '2026-01-01', 9305650, 3650800, 9305650, 10643655049100),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e60-75db-962d-5570d681c6aa', 'LIFETIME', '1970-01-01', 120000, 0, 120000, 120000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e60-75db-962d-5570d681c6aa', 'MONTH', '2026-01-01', 120000, 0, 120000, 120000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'DAY', '2026-01-18', 348424, 0, 348424, 348424000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'DAY', '2026-01-18', 1127416, 1127416, 1127416, 1127417100000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6e60-75db-962d-5570d681c6aa', 'DAY', '2026-01-18', 40000, 0, 40000, 40000000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'MONTH', '2026-01-01', 1046436, 349200, 1046436, 1046436000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6e4e-7548-9f55-d85a862888d9', 'LIFETIME', '1970-01-01', 1046436, 349200, 1046436, 1046436000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'LIFETIME', '1970-01-01', 2708627, 1500000, 2708627, 2803662049100),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '01a296f8-6d5b-71aa-b567-e6fab35c5317', 'LIFETIME', '1970-01-01', 3382143, 3382143, 3382143, 3382144650000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '01a296f8-6d15-75d2-9384-d5d49ca1a0c6', 'DAY', '2026-01-18', 3101902, 0, 3101902, 3547904412700),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '01a296f8-6d9d-7729-b718-4296f22f9dc2', 'MONTH', '2026-01-01', 2708627, 1500000, 2708627, 2803662049100);

INSERT INTO public.paces VALUES
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 1, '2026-01-16 09:00:00+00', 2000000, 0, 31, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 4, '2026-01-16 09:00:00+00', 2000000, 0, 31, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 11, '2026-01-17 09:00:00+00', 2000000, 0, 32, 1127346000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 14, '2026-01-17 09:00:00+00', 2000000, 0, 32, 349200000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 21, '2026-01-18 09:00:00+00', 2000000, 0, 33, 2254727550000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 24, '2026-01-18 09:00:00+00', 2000000, 0, 33, 698012000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 31, '2026-01-19 09:00:00+00', 2000000, 0, 34, 3382144650000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 34, '2026-01-19 09:00:00+00', 2000000, 0, 34, 1046436000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 41, '2026-01-20 09:00:00+00', 2000000, 0, 35, 4509597300000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 44, '2026-01-20 09:00:00+00', 2000000, 0, 35, 1394472000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 51, '2026-01-21 09:00:00+00', 2000000, 0, 36, 5637085500000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 54, '2026-01-21 09:00:00+00', 2000000, 0, 36, 1742120000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 61, '2026-01-22 09:00:00+00', 2000000, 0, 37, 6764609250000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 64, '2026-01-22 09:00:00+00', 2000000, 0, 37, 2089380000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 71, '2026-01-23 09:00:00+00', 2000000, 0, 39, 7892168550000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 74, '2026-01-23 09:00:00+00', 2000000, 0, 39, 2436252000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 81, '2026-01-24 09:00:00+00', 2000000, 0, 41, 9019763400000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 84, '2026-01-24 09:00:00+00', 2000000, 0, 41, 2782736000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 91, '2026-01-25 09:00:00+00', 2000000, 0, 43, 10147393800000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 94, '2026-01-25 09:00:00+00', 2000000, 0, 43, 3128832000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 101, '2026-01-26 09:00:00+00', 2000000, 0, 45, 11275059750000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 104, '2026-01-26 09:00:00+00', 2000000, 0, 45, 3474540000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 111, '2026-01-27 09:00:00+00', 2000000, 0, 47, 12402761250000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 114, '2026-01-27 09:00:00+00', 2000000, 0, 47, 3819860000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 121, '2026-01-28 09:00:00+00', 2000000, 0, 49, 13530498300000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 124, '2026-01-28 09:00:00+00', 2000000, 0, 49, 4164792000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 131, '2026-01-29 09:00:00+00', 2000000, 0, 51, 14658270900000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 134, '2026-01-29 09:00:00+00', 2000000, 0, 51, 4509336000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 141, '2026-01-30 09:00:00+00', 2000000, 0, 53, 15786079050000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 144, '2026-01-30 09:00:00+00', 2000000, 0, 53, 4853492000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 151, '2026-01-31 09:00:00+00', 2000000, 0, 55, 16913922750000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 154, '2026-01-31 09:00:00+00', 2000000, 0, 55, 5197260000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 161, '2026-02-01 09:00:00+00', 2000000, 0, 57, 18041802000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 164, '2026-02-01 09:00:00+00', 2000000, 0, 57, 5540640000000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 171, '2026-02-02 09:00:00+00', 2000000, 0, 59, 19169716800000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e4e-7548-9f55-d85a862888d9', 174, '2026-02-02 09:00:00+00', 2000000, 0, 59, 5883632000000);

INSERT INTO public.past_budgets VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', 8, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 9, NULL, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', 18, NULL, NULL);

INSERT INTO public.products VALUES
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'bulb', '01a296f8-6d15-75d2-9384-d185a88b2daa', NULL, NULL, NULL, NULL, '{}', true, false, 22, '2026-01-16 09:00:00+00'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'lamp', '01a296f8-6d15-75d2-9384-d185a88b2daa', NULL, NULL, NULL, NULL, '{}', true, true, 22, '2026-01-16 09:00:00+00'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'rug', '01a296f8-6d9d-7729-b718-3dd92097862f', NULL, NULL, NULL, NULL, '{}', true, true, 22, '2026-01-16 09:00:00+00');

INSERT INTO public.purchase_lines VALUES
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '88b4e963-6be6-f1e4-6a4d-f7cbefdea15c', 1, 'b1c71413-12e5-ad7a-555d-c40cfce1e288', '2026-01-19 09:00:00+00', '2026-01-19 09:00:00+00', '2026-01-19', 7, '01a296f8-6d9d-7729-b718-3dd92097862f', 'rug', 2, 24691356, '8026df54-6ec6-b610-3583-929c498ee10a', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '54fe834f-1ca6-ce6e-25d1-752787236a9a', 1, 'be758f91-8ab9-1c87-387f-17e7238210ff', '2026-01-20 09:00:00+00', '2026-01-20 09:00:00+00', '2026-01-20', 7, '01a296f8-6d9d-7729-b718-3dd92097862f', 'rug', 2, 24691356, '18f63aab-83ad-9457-370c-42ee150e7f12', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '5ac5fcf2-a46e-a487-ce12-92af24045a56', 1, '3b239c05-ac63-3739-396e-a2926c8cc5f9', '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', '2026-01-21', 7, '01a296f8-6d15-75d2-9384-d185a88b2daa', 'bulb', 2, 24691356, 'fa5d01af-c85f-8bac-363f-b0c96680158d', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'dc418b9e-1e7c-a3b5-f786-eaaf91dd049e', 1, 'e23f9ba2-c93f-6637-73b6-650f00126db4', '2026-01-21 09:00:00+00', '2026-01-21 09:00:00+00', '2026-01-21', 7, '01a296f8-6d9d-7729-b718-3dd92097862f', 'rug', 2, 24691356, 'e4bdabc2-9bf0-7adb-cf24-29e53dabd2d7', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '5d0400e1-8f00-698a-4075-b2355c0c9b2f', 1, 'b1c71413-12e5-ad7a-555d-c40cfce1e288', '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', '2026-01-22', 7, '01a296f8-6d15-75d2-9384-d185a88b2daa', 'bulb', 2, 24691356, '18bccbbb-5402-6770-f9d2-02262f77ab96', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'c5dcb351-dca2-cd4d-516a-7f80fd446fa4', 1, 'e0400dc1-c457-7cdb-bdf3-15cd0c3b0956', '2026-01-22 09:00:00+00', '2026-01-22 09:00:00+00', '2026-01-22', 7, '01a296f8-6d9d-7729-b718-3dd92097862f', 'rug', 2, 24691356, '48d0afc3-9d99-359c-efb3-29f129b44548', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'afdb02ed-7c75-4611-5276-b9565cdbd835', 1, 'be758f91-8ab9-1c87-387f-17e7238210ff', '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', '2026-01-23', 7, '01a296f8-6d15-75d2-9384-d185a88b2daa', 'bulb', 2, 24691356, '92524f86-d736-780b-ddf4-5e993f4ad2a8', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '71ceaba5-4bdf-23ba-3b95-8df59203d296', 1, '0ae7dced-9369-c03b-be5e-a56263084341', '2026-01-23 09:00:00+00', '2026-01-23 09:00:00+00', '2026-01-23', 7, '01a296f8-6d9d-7729-b718-3dd92097862f', 'rug', 2, 24691356, '35f1f971-32f8-3c50-dae9-a9117d07919d', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '0e530ee9-b3a7-056a-0843-2eea8aa1e6ab', 1, 'e23f9ba2-c93f-6637-73b6-650f00126db4', '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', '2026-01-24', 7, '01a296f8-6d15-75d2-9384-d185a88b2daa', 'bulb', 2, 24691356, '2de909a0-000c-33ee-983d-aec294cc1cd3', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '5b7cef37-806c-8f5c-8cda-b42e5a75eaa3', 1, '45688883-6617-df80-4514-35336630ae7d', '2026-01-24 09:00:00+00', '2026-01-24 09:00:00+00', '2026-01-24', 7, '01a296f8-6d9d-7729-b718-3dd92097862f', 'rug', 2, 24691356, '729e2c12-bae1-776c-0a3f-67f09571d2f9', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'c7300b80-8c4b-72c4-3915-41ff13f23148', 1, 'e0400dc1-c457-7cdb-bdf3-15cd0c3b0956', '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', '2026-01-25', 7, '01a296f8-6d15-75d2-9384-d185a88b2daa', 'bulb', 2, 24691356, '3bd679c7-bb69-8bea-cbd0-45a42d9e91b1', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '45f5d21a-c3e4-8228-18bb-a1c7d32439d7', 1, '7f82f365-82bd-dacf-9931-7219a27cf909', '2026-01-25 09:00:00+00', '2026-01-25 09:00:00+00', '2026-01-25', 7, '01a296f8-6d9d-7729-b718-3dd92097862f', 'rug', 2, 24691356, '0dfc25ef-15c9-cacd-c781-b00f7111d7fd', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'de8b92ca-4374-cdb1-d5cb-95310dc039e1', 1, '0ae7dced-9369-c03b-be5e-a56263084341', '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', '2026-01-26', 7, '01a296f8-6d15-75d2-9384-d185a88b2daa', 'bulb', 2, 24691356, 'f6a6f98f-acbd-9e6f-50e2-a5cac3763def', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'b2cbd445-d3c1-f9bb-9368-5071380f5b84', 1, '63391887-b806-4ee0-c1d1-b9c1119f84df', '2026-01-26 09:00:00+00', '2026-01-26 09:00:00+00', '2026-01-26', 7, '01a296f8-6d9d-7729-b718-3dd92097862f', 'rug', 2, 24691356, 'f6c9547e-9058-66fe-0104-71cabf3198e5', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'b5fe084f-9ec2-0443-a8f6-322a69d85e6e', 1, '45688883-6617-df80-4514-35336630ae7d', '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', '2026-01-27', 7, '01a296f8-6d15-75d2-9384-d185a88b2daa', 'bulb', 2, 24691356, '8476585f-9a08-5439-fcc3-92eab66e4728', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '6c543aab-02c2-34e7-47d1-e3cfa2979676', 1, 'dca972f6-c725-4b31-e912-ecf45ee6b05e', '2026-01-27 09:00:00+00', '2026-01-27 09:00:00+00', '2026-01-27', 7, '01a296f8-6d9d-7729-b718-3dd92097862f', 'rug', 2, 24691356, '0b1db836-7e7a-6afa-a888-479271e07890', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '84f18f8e-bdb3-2a4e-ca99-6d139b5ddc12', 1, '7f82f365-82bd-dacf-9931-7219a27cf909', '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', '2026-01-28', 7, '01a296f8-6d15-75d2-9384-d185a88b2daa', 'bulb', 2, 24691356, '4a9ccc0d-0f4a-de8f-73ab-a0bf9a447d89', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '8111f014-1c61-b6ce-0953-ed408429baa0', 1, '9c93a975-a402-95ef-b514-ca7a9370fa40', '2026-01-28 09:00:00+00', '2026-01-28 09:00:00+00', '2026-01-28', 7, '01a296f8-6d9d-7729-b718-3dd92097862f', 'rug', 2, 24691356, '5657b87a-82c0-b23d-8c39-fa33dddb1e8d', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '68b1cbb1-68cc-2930-055f-b8595bf9e2ef', 1, '63391887-b806-4ee0-c1d1-b9c1119f84df', '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', '2026-01-29', 7, '01a296f8-6d15-75d2-9384-d185a88b2daa', 'bulb', 2, 24691356, 'c68ed29a-4f71-2005-518d-f99cfa2c0572', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '586de557-4dc1-50a9-42ab-7d3e341a7801', 1, '3b239c05-ac63-3739-396e-a2926c8cc5f9', '2026-01-22 10:00:00+00', '2026-01-22 10:00:00+00', '2026-01-22', 7, '01a296f8-6d15-75d2-9384-d185a88b2daa', 'lamp', 2, 24691356, 'fa5d01af-c85f-8bac-363f-b0c96680158d', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'b3d3a73e-c3e7-e5c1-08e3-36ef743ec1c2', 1, 'd10523db-4198-11d3-0d50-3337af374ab9', '2026-01-29 09:00:00+00', '2026-01-29 09:00:00+00', '2026-01-29', 7, '01a296f8-6d9d-7729-b718-3dd92097862f', 'rug', 2, 24691356, '1b0b4b49-2aaf-ceaf-7d2c-215eeca8df13', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '6559cae3-04db-9279-1897-40d6b1ed3689', 1, 'dca972f6-c725-4b31-e912-ecf45ee6b05e', '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', '2026-01-30', 7, '01a296f8-6d15-75d2-9384-d185a88b2daa', 'bulb', 2, 24691356, '5c53518c-8122-6966-77b2-24a321a6df02', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '5e19a6ec-1c14-c005-ca4b-25e6d795f97b', 1, 'b1c71413-12e5-ad7a-555d-c40cfce1e288', '2026-01-23 10:00:00+00', '2026-01-23 10:00:00+00', '2026-01-23', 7, '01a296f8-6d15-75d2-9384-d185a88b2daa', 'lamp', 2, 24691356, '18bccbbb-5402-6770-f9d2-02262f77ab96', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '92524025-a1be-add4-4d68-d6f7aab49a4b', 1, 'b507c1bc-000b-6723-1e8e-08215068e486', '2026-01-30 09:00:00+00', '2026-01-30 09:00:00+00', '2026-01-30', 7, '01a296f8-6d9d-7729-b718-3dd92097862f', 'rug', 2, 24691356, '2ab6ca7c-5f59-4d09-d215-b2b88ef5bd8e', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'c76e8618-9fa5-ee75-5481-014bc259aff8', 1, '9c93a975-a402-95ef-b514-ca7a9370fa40', '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', '2026-01-31', 7, '01a296f8-6d15-75d2-9384-d185a88b2daa', 'bulb', 2, 24691356, 'ff413eb0-d7b3-be02-d98d-c5515830c153', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'c1982a97-7232-4d68-3df0-13308b62710b', 1, 'be758f91-8ab9-1c87-387f-17e7238210ff', '2026-01-24 10:00:00+00', '2026-01-24 10:00:00+00', '2026-01-24', 7, '01a296f8-6d15-75d2-9384-d185a88b2daa', 'lamp', 2, 24691356, '92524f86-d736-780b-ddf4-5e993f4ad2a8', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '27d06862-5e7d-3be1-0863-2a1973be9f77', 1, 'f2fe9286-e39a-2e84-504c-2701b4562416', '2026-01-31 09:00:00+00', '2026-01-31 09:00:00+00', '2026-01-31', 7, '01a296f8-6d9d-7729-b718-3dd92097862f', 'rug', 2, 24691356, 'ea5fd17e-370a-212c-0de7-4a5da3e03aaf', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'aaa87c2e-6bd3-e6f1-b529-6ad2c918dc0d', 1, 'd10523db-4198-11d3-0d50-3337af374ab9', '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', '2026-02-01', 7, '01a296f8-6d15-75d2-9384-d185a88b2daa', 'bulb', 2, 24691356, 'fe23a10f-ae86-1470-c75e-5da243d36c5b', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'd57745f1-7dc5-ebe2-ae4a-c5db313292cf', 1, 'e23f9ba2-c93f-6637-73b6-650f00126db4', '2026-01-25 10:00:00+00', '2026-01-25 10:00:00+00', '2026-01-25', 7, '01a296f8-6d15-75d2-9384-d185a88b2daa', 'lamp', 2, 24691356, '2de909a0-000c-33ee-983d-aec294cc1cd3', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '5eee293d-d067-300a-119b-9a8c6baa2b74', 1, 'adb76dcd-4ed5-5382-6cfa-48e6fe0c0fee', '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', '2026-02-02', 7, '01a296f8-6d9d-7729-b718-3dd92097862f', 'rug', 2, 24691356, NULL, false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '1e358ebb-b148-0cd7-3351-7acd60d6e754', 1, 'd6d9a6a3-b8e6-ac1d-8401-7b1932561c2a', '2026-02-01 09:00:00+00', '2026-02-01 09:00:00+00', '2026-02-01', 7, '01a296f8-6d9d-7729-b718-3dd92097862f', 'rug', 2, 24691356, '436c5125-e1a4-1867-ad12-1750c08ffde9', false),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '59b7b6bf-2536-a427-581b-6c1cfe28108c', 1, 'b507c1bc-000b-6723-1e8e-08215068e486', '2026-02-02 09:00:00+00', '2026-02-02 09:00:00+00', '2026-02-02', 7, '01a296f8-6d15-75d2-9384-d185a88b2daa', 'bulb', 2, 24691356, 'a8f2f215-e345-ced0-1752-3fd2048846ec', true),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '70f6896d-6b39-e86d-6e8a-add6b720dcd1', 1, 'e0400dc1-c457-7cdb-bdf3-15cd0c3b0956', '2026-01-26 10:00:00+00', '2026-01-26 10:00:00+00', '2026-01-26', 7, '01a296f8-6d15-75d2-9384-d185a88b2daa', 'lamp', 2, 24691356, '3bd679c7-bb69-8bea-cbd0-45a42d9e91b1', false);

INSERT INTO public.rollup_marks VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 100, 172, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 180, 404, 33);

INSERT INTO public.sightings VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', 0, 80),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', 0, 60),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', 0, 80),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-99fc08c004da', 0, 60),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fc0-7020-a1cb-51ba6f341686', 0, 60),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', 0, 60),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', 0, 162),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', 0, 108),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', 0, 126),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', 0, 114);

INSERT INTO public.slot_days VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-601b-71ae-b399-aac5981bb10d', '2026-01-30', 1, 1, 3, 2),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-601b-71ae-b399-aac5981bb10d', '2026-02-01', 1, 1, 8, 4),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-601b-71ae-b399-aac5981bb10d', '2026-02-02', 1, 2, 3, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-6009-7019-85a7-d119fe9d76cf', '2026-02-01', 1, 1, 24, 2),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-6009-7019-85a7-d119fe9d76cf', '2026-02-02', 2, 1, 12, 1),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-6009-7019-85a7-d119fe9d76cf', '2026-01-31', 1, 2, 12, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-6009-7019-85a7-d119fe9d76cf', '2026-01-31', 1, 3, 9, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-601b-71ae-b399-aac5981bb10d', '2026-01-30', 1, 2, 4, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-601b-71ae-b399-aac5981bb10d', '2026-02-02', 1, 1, 3, 2),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-6009-7019-85a7-d119fe9d76cf', '2026-02-01', 1, 3, 17, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-601b-71ae-b399-aac5981bb10d', '2026-02-01', 1, 2, 8, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-601b-71ae-b399-aac5981bb10d', '2026-01-31', 1, 2, 4, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-6009-7019-85a7-d119fe9d76cf', '2026-02-01', 1, 2, 23, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-6009-7019-85a7-d119fe9d76cf', '2026-01-30', 1, 2, 11, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-6009-7019-85a7-d119fe9d76cf', '2026-01-30', 1, 1, 12, 1),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-6009-7019-85a7-d119fe9d76cf', '2026-02-02', 2, 2, 12, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-6009-7019-85a7-d119fe9d76cf', '2026-01-30', 1, 3, 9, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-601b-71ae-b399-aac5981bb10d', '2026-01-31', 1, 1, 3, 2),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-6009-7019-85a7-d119fe9d76cf', '2026-01-31', 1, 1, 12, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-30', 1, 2, 1, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-26', 1, 3, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-31', 1, 1, 2, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-26', 1, 1, 6, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-02-01', 1, 3, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-23', 1, 2, 1, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-29', 1, 1, 6, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-20', 1, 2, 1, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-28', 1, 1, 6, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-19', 1, 1, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-02-02', 1, 1, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-23', 1, 3, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-19', 1, 2, 1, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-19', 1, 2, 6, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-23', 1, 1, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-02-02', 1, 3, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-26', 1, 2, 1, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-23', 1, 2, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-30', 1, 1, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-25', 1, 3, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-19', 1, 1, 6, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-31', 1, 3, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-28', 1, 1, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-02-02', 1, 1, 2, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-17', 1, 2, 1, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-16', 1, 3, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-22', 1, 3, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-17', 1, 1, 2, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-25', 1, 2, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-27', 1, 2, 1, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-02-02', 1, 2, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-21', 1, 2, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-18', 1, 2, 1, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-29', 1, 1, 2, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-28', 1, 2, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-20', 1, 3, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-18', 1, 3, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-16', 1, 2, 6, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-19', 1, 1, 2, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-17', 1, 2, 1, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-21', 1, 1, 6, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-16', 1, 1, 2, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-24', 1, 2, 1, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-20', 1, 2, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-24', 1, 1, 6, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-24', 1, 1, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-24', 1, 2, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-02-01', 1, 2, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-18', 1, 1, 2, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-25', 1, 1, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-28', 1, 1, 2, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-30', 1, 1, 6, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-23', 1, 2, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-28', 1, 3, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-20', 1, 2, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-20', 1, 1, 2, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-17', 1, 3, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-31', 1, 2, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-02-01', 1, 2, 1, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-30', 1, 2, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-26', 1, 1, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-24', 1, 3, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-27', 1, 2, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-17', 1, 1, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-27', 1, 3, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-20', 1, 1, 6, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-24', 1, 1, 2, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-21', 1, 1, 2, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-29', 1, 2, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-29', 1, 2, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-02-02', 1, 2, 1, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-28', 1, 2, 1, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-31', 1, 2, 6, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-02-02', 1, 2, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-28', 1, 2, 6, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-30', 1, 2, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-22', 1, 2, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-22', 1, 1, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-29', 1, 3, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-24', 1, 2, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-31', 1, 1, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-21', 1, 3, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-23', 1, 1, 2, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-16', 1, 1, 6, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-18', 1, 1, 6, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-18', 1, 2, 1, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-27', 1, 1, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-21', 1, 2, 1, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-19', 1, 3, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-18', 1, 2, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-22', 1, 1, 6, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-16', 1, 2, 1, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-17', 1, 1, 6, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-21', 1, 2, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-26', 1, 2, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-22', 1, 1, 2, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-20', 1, 1, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-02-02', 1, 1, 6, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-17', 1, 2, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-22', 1, 2, 1, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-26', 1, 2, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-02-01', 1, 1, 6, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-27', 1, 1, 6, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-27', 1, 2, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-21', 1, 1, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-25', 1, 1, 2, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-18', 1, 1, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-02-01', 1, 1, 2, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-26', 1, 1, 2, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-16', 1, 2, 1, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-25', 1, 2, 1, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-23', 1, 1, 6, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-30', 1, 3, 5, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-29', 1, 1, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-31', 1, 1, 6, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-25', 1, 2, 6, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-02-01', 1, 2, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-29', 1, 2, 1, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-30', 1, 1, 2, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-27', 1, 1, 2, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-02-01', 1, 1, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', '2026-01-31', 1, 2, 1, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-25', 1, 1, 6, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', '2026-01-22', 1, 2, 6, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-19', 1, 2, 1, 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', '2026-01-16', 1, 1, 1, 1);

INSERT INTO public.slot_set_versions VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-6009-7019-85a7-d119fe9d76cf', 1, '{300000,170000,71100}', 'PUBLIC_ALLOWANCE', 100000, 10000, 500000, 'PER_IMPRESSION', '2026-01-30 00:00:00+00'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-601b-71ae-b399-aac5981bb10d', 1, '{200000,100000}', 'GSP', 0, 10000, 500000, 'PER_CLICK', '2026-01-30 00:00:00+00'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-6009-7019-85a7-d119fe9d76cf', 2, '{250000,200000}', 'PUBLIC_ALLOWANCE', 100000, 10000, 500000, 'PER_IMPRESSION', '2026-02-01 09:00:00+00'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 1, '{300000,170000,71100}', 'VCG', 100000, 10000, 500000, 'PER_IMPRESSION', '2026-01-16 09:00:00+00'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 1, '{200000,100000}', 'GSP', 0, 10000, 500000, 'PER_CLICK', '2026-01-16 09:00:00+00'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', 1, '{400000,200000}', 'GSP', 200000, 10000, 500000, 'PER_VIEW', '2026-01-16 09:00:00+00');

INSERT INTO public.slot_sets VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-601b-71ae-b399-aac5981bb10d', 'Side', 'ACTIVE', 23),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-6009-7019-85a7-d119fe9d76cf', 'Top', 'ACTIVE', 29),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 'Top', 'ACTIVE', 27),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 'Side', 'ACTIVE', 28),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6ea7-76be-b177-23b826a33967', 'Shelf', 'ACTIVE', 29);

INSERT INTO public.snapshots VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2b52b38b-d9f2-ee15-b17a-cc5f22ed6c2d', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f28-776f-bf3c-d3da5c1e84cf,01a296f8-5f60-75da-9814-a84c71b338eb,01a296f8-5f81-75ba-974a-99fc08c004da,01a296f8-5fa2-7448-a47c-75eba58d886a,01a296f8-5fc0-7020-a1cb-51ba6f341686}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f39-7418-be6d-85770d706931,01a296f8-5f6e-7437-a9d6-0388aeb854be,01a296f8-5f90-7398-8089-050da8001221,01a296f8-5fae-748d-8c0a-571ef60f141e,01a296f8-5fcd-7297-b2cf-4d79a62ec053}', '{3100000,2700000,2200000,1333333,900000,50000}', '{1000000,1000000,1000000,1000000,1000000,1000000}', '{0,0,0,0,0,0}', NULL, '{}'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 'fd438284-e69b-2a93-6ce6-23ac18d3b164', '{01a296f8-5f60-75da-9814-a84c71b338eb,01a296f8-5fa2-7448-a47c-75eba58d886a}', '{01a296f8-5fda-72b4-91de-fcafa9d89cea,01a296f8-5fee-736d-86a0-e1a804d1566c}', '{1900000,1900000}', '{1000000,1000000}', '{1,1}', NULL, '{}'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '{}', '{}', '{}', '{}', '{}', NULL, '{}'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 'fbfcf634-d893-8143-42f2-19e0f97c83da', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f28-776f-bf3c-d3da5c1e84cf,01a296f8-5f60-75da-9814-a84c71b338eb,01a296f8-5f81-75ba-974a-99fc08c004da,01a296f8-5fa2-7448-a47c-75eba58d886a,01a296f8-5fc0-7020-a1cb-51ba6f341686}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f39-7418-be6d-85770d706931,01a296f8-5f6e-7437-a9d6-0388aeb854be,01a296f8-5f90-7398-8089-050da8001221,01a296f8-5fae-748d-8c0a-571ef60f141e,01a296f8-5fcd-7297-b2cf-4d79a62ec053}', '{3100000,2700000,2200000,2900000,900000,50000}', '{1000000,1000000,1000000,1000000,1000000,1000000}', '{0,0,0,0,0,0}', NULL, '{}'),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 'd41563cf-dd5f-be9e-a20e-3ef55eae53f9', '{01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c,01a296f8-5f28-776f-bf3c-d3da5c1e84cf,01a296f8-5f60-75da-9814-a84c71b338eb,01a296f8-5f81-75ba-974a-99fc08c004da,01a296f8-5fa2-7448-a47c-75eba58d886a,01a296f8-5fc0-7020-a1cb-51ba6f341686}', '{01a296f8-5f00-751d-b0d7-88ac9f146c7f,01a296f8-5f39-7418-be6d-85770d706931,01a296f8-5f6e-7437-a9d6-0388aeb854be,01a296f8-5f90-7398-8089-050da8001221,01a296f8-5fae-748d-8c0a-571ef60f141e,01a296f8-5fcd-7297-b2cf-4d79a62ec053}', '{3100000,2700000,2200000,2900000,2200000,4000000}', '{1000000,1000000,1000000,1000000,1000000,600000}', '{0,0,0,0,0,1}', NULL, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'afbbb6a1-edc5-2d6c-9503-7fbb2e6425de', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6dd0-7201-b7e2-e93b71da4f68}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6ddd-700f-9130-826e829e048d}', '{3100000,2710000,2230000,1310000}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '4f12b8a5-15c3-5736-4b8c-ab77dd5dc052', '{01a296f8-6d9d-7729-b718-3dd92097862f}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33}', '{1900000}', '{1000000}', '{0}', NULL, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'dad2d0d4-81d1-2c85-81c9-8676db13ce32', '{01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6dd0-7201-b7e2-e93b71da4f68}', '{01a296f8-6e09-7582-a4fb-aad6ec772d33,01a296f8-6e27-717b-9c96-b703434eb401}', '{1900000,1700000}', '{1000000,1000000}', '{0,0}', NULL, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '{}', '{}', '{}', '{}', '{}', NULL, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'ba3a740d-3202-2855-2785-304c1c556043', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6dd0-7201-b7e2-e93b71da4f68}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6ddd-700f-9130-826e829e048d}', '{3100000,2710000,2230000,1310100}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'e359873b-61fe-971c-f35f-8c5c73067d6a', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6dd0-7201-b7e2-e93b71da4f68}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6ddd-700f-9130-826e829e048d}', '{3100000,2710000,2230000,1310200}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'ee5ddf57-76f6-b7f8-ceab-924d3ba3b492', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6dd0-7201-b7e2-e93b71da4f68}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6ddd-700f-9130-826e829e048d}', '{3100000,2710000,2230000,1310300}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '4445af7d-f816-b932-b25f-f9a4004c1152', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6dd0-7201-b7e2-e93b71da4f68}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6ddd-700f-9130-826e829e048d}', '{3100000,2710000,2230000,1310400}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '3dc30268-1dc3-296f-b241-d5dbe25cb390', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6dd0-7201-b7e2-e93b71da4f68}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6ddd-700f-9130-826e829e048d}', '{3100000,2710000,2230000,1310500}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '91891035-737c-6754-3e3d-f10504e29a3d', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6dd0-7201-b7e2-e93b71da4f68}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6ddd-700f-9130-826e829e048d}', '{3100000,2710000,2230000,1310600}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'eb6f515c-4d96-d71e-8716-dd65370ab862', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6dd0-7201-b7e2-e93b71da4f68}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6ddd-700f-9130-826e829e048d}', '{3100000,2710000,2230000,1310700}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'c9468bcb-462d-c468-d2c8-7ac6ae1fe3f0', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6dd0-7201-b7e2-e93b71da4f68}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6ddd-700f-9130-826e829e048d}', '{3100000,2710000,2230000,1310800}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'f9438d18-ac2c-7da0-779c-26b76cdcb475', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6dd0-7201-b7e2-e93b71da4f68}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6ddd-700f-9130-826e829e048d}', '{3100000,2710000,2230000,1310900}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'da2efbaa-d467-6102-3339-a56f3cae7119', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6dd0-7201-b7e2-e93b71da4f68}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6ddd-700f-9130-826e829e048d}', '{3100000,2710000,2230000,1311000}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '469c346b-136c-559b-0d78-26e680d20e8e', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6dd0-7201-b7e2-e93b71da4f68}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6ddd-700f-9130-826e829e048d}', '{3100000,2710000,2230000,1311100}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '6a09501f-2f57-106b-31f0-8287ec308692', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6dd0-7201-b7e2-e93b71da4f68}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6ddd-700f-9130-826e829e048d}', '{3100000,2710000,2230000,1311200}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '6776bd9c-92bd-772a-564e-2220e2fe1162', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6dd0-7201-b7e2-e93b71da4f68}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6ddd-700f-9130-826e829e048d}', '{3100000,2710000,2230000,1311300}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'ced0da65-137b-b0d7-1921-3a203d78c916', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6dd0-7201-b7e2-e93b71da4f68}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6ddd-700f-9130-826e829e048d}', '{3100000,2710000,2230000,1311400}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01b72792-6b1c-cde8-bf4b-985943da2920', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6dd0-7201-b7e2-e93b71da4f68}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6ddd-700f-9130-826e829e048d}', '{3100000,2710000,2230000,1311500}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '15e78ad4-c4ec-68f7-f592-2fa82f2ad53e', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6dd0-7201-b7e2-e93b71da4f68}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6ddd-700f-9130-826e829e048d}', '{3100000,2710000,2230000,1311600}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'b01f41a2-9d9e-285b-5bbb-678eb6640b46', '{01a296f8-6d15-75d2-9384-d185a88b2daa,01a296f8-6d5b-71aa-b567-e2d6f8f627a8,01a296f8-6d9d-7729-b718-3dd92097862f,01a296f8-6dd0-7201-b7e2-e93b71da4f68}', '{01a296f8-6d2c-735b-b48b-09a80d02760c,01a296f8-6d66-742c-b019-8e9ce9c2a0f3,01a296f8-6daa-728e-a076-d11dd9f11885,01a296f8-6ddd-700f-9130-826e829e048d}', '{3100000,2710000,2230000,1311700}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}');

INSERT INTO public.tenant_hours VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-02', '2026-02-02 09:00:00+00', 14994869, 1287500, 0, 923499, 30, 3, 61323229, 45, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-01', '2026-01-31 23:00:00+00', 17325321, 6453264, 0, 663571, 41, 3, 83730421, 75, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-01', '2026-02-01 09:00:00+00', 16270368, 4901717, 0, 923499, 39, 3, 75848674, 70, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-31', '2026-01-31 22:00:00+00', 12823848, 1931977, 0, 923499, 40, 3, 58555766, 74, 0, 0, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-30', '2026-01-30 22:00:00+00', 15529094, 7887471, 0, 0, 39, 3, 65281566, 72, 0, 0, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-17', '2026-01-17 09:00:00+00', 5451618, 2176316, 0, 0, 21, 2, 30243445, 38, 5451618, 0, 0, 0, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-02-01', '2026-02-01 09:00:00+00', 7666902, 5627911, 0, 10000, 21, 4, 30244331, 38, 7666902, 24691356, 1, 24691356, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-22', '2026-01-22 09:00:00+00', 5665045, 1634556, 0, 10000, 22, 3, 31037068, 40, 5665045, 24691356, 1, 24691356, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-23', '2026-01-23 10:00:00+00', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-16', '2026-01-16 09:00:00+00', 5676935, 5095411, 0, 0, 22, 2, 31036725, 40, 5676935, 0, 0, 0, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-24', '2026-01-24 10:00:00+00', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-28', '2026-01-28 09:00:00+00', 7893162, 1644771, 0, 10000, 22, 4, 31037411, 40, 7893162, 24691356, 1, 24691356, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-25', '2026-01-25 10:00:00+00', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-29', '2026-01-29 09:00:00+00', 7667849, 1627806, 0, 10000, 21, 4, 30244142, 38, 7667849, 24691356, 1, 24691356, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-26', '2026-01-26 10:00:00+00', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-23', '2026-01-23 09:00:00+00', 7669730, 1637591, 0, 10000, 21, 4, 30243793, 38, 7669730, 24691356, 1, 24691356, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-20', '2026-01-20 09:00:00+00', 5450675, 1627486, 0, 0, 21, 3, 30243615, 38, 5450675, 0, 1, 24691356, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-02-02', '2026-02-02 09:00:00+00', 7666587, 1627946, 0, 10000, 21, 4, 30244395, 38, 7666587, 24691356, 0, 0, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-31', '2026-01-31 09:00:00+00', 7892217, 1644876, 0, 10000, 22, 4, 31037597, 40, 7892217, 24691356, 1, 24691356, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-25', '2026-01-25 09:00:00+00', 7894100, 1644661, 0, 10000, 22, 4, 31037245, 40, 7894100, 24691356, 1, 24691356, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-19', '2026-01-19 09:00:00+00', 5675990, 1644451, 0, 0, 22, 3, 31036895, 40, 5675990, 0, 1, 24691356, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-27', '2026-01-27 09:00:00+00', 7668477, 1627736, 0, 10000, 21, 4, 30244014, 38, 7668477, 24691356, 1, 24691356, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-22', '2026-01-22 10:00:00+00', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-21', '2026-01-21 09:00:00+00', 5450360, 1627521, 0, 0, 21, 3, 30243675, 38, 5450360, 24691356, 1, 24691356, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-18', '2026-01-18 09:00:00+00', 5451303, 1627416, 0, 0, 21, 2, 30243505, 38, 5451303, 0, 1, 24691356, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-26', '2026-01-26 09:00:00+00', 7668792, 1627701, 0, 10000, 21, 4, 30243954, 38, 7668792, 24691356, 1, 24691356, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-30', '2026-01-30 09:00:00+00', 7667534, 1627841, 0, 10000, 21, 4, 30244203, 38, 7667534, 24691356, 1, 24691356, 2),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-24', '2026-01-24 09:00:00+00', 7669417, 1627626, 0, 10000, 21, 4, 30243854, 38, 7669417, 24691356, 1, 24691356, 2);

INSERT INTO public.tenants VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', 'Test', 'USD', 'Europe/Paris', 'PUBLIC', false, NULL, '\xc72af0485f149b472504527ef3fcad64f1229fcc52ac70e38a5298148e1d40ac', '2026-01-30 00:00:00+00', NULL, NULL, 7, true, NULL),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', 'Test', 'USD', 'Europe/Paris', 'PRIVATE', false, NULL, '\xbc2fc4a3dff3b2d1bf08363a58a6b9170f5e4eb0ed972e996bb1e7e6ff24044f', '2026-01-16 09:00:00+00', 0, 'en', 7, true, 7);

INSERT INTO public.term_days VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '2026-01-30', 'shoes', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', 10, 2, 8035149, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '2026-02-02', 'shoes', '01a296f8-5f39-7418-be6d-85770d706931', 1, 0, 387500, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', '2026-02-01', 'red hats', '01a296f8-5fda-72b4-91de-fcafa9d89cea', 8, 1, 3188280, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', '2026-01-30', 'red hats', '01a296f8-5fda-72b4-91de-fcafa9d89cea', 4, 1, 2196760, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', '2026-02-02', 'red hats', '01a296f8-5fda-72b4-91de-fcafa9d89cea', 4, 1, 2589046, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '2026-01-31', 'shoes', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', 11, 2, 6119541, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', '2026-02-01', 'shoes', '01a296f8-5fae-748d-8c0a-571ef60f141e', 1, 0, 7110, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-99fc08c004da', '2026-02-02', 'shoes', '01a296f8-5f90-7398-8089-050da8001221', 10, 0, 4311628, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '2026-01-30', 'shoes', '01a296f8-5f39-7418-be6d-85770d706931', 5, 0, 2205476, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', '2026-02-01', 'red hats', '01a296f8-5fee-736d-86a0-e1a804d1566c', 8, 1, 2739280, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', '2026-02-01', 'shoes', '01a296f8-5f6e-7437-a9d6-0388aeb854be', 7, 0, 868844, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', '2026-01-30', 'red hats', '01a296f8-5fee-736d-86a0-e1a804d1566c', 4, 0, 1245760, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', '2026-01-30', 'shoes', '01a296f8-5f6e-7437-a9d6-0388aeb854be', 11, 0, 1603463, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', '2026-01-31', 'shoes', '01a296f8-5fae-748d-8c0a-571ef60f141e', 1, 0, 7110, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', '2026-02-02', 'shoes', '01a296f8-5f6e-7437-a9d6-0388aeb854be', 1, 0, 20000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', '2026-01-31', 'red hats', '01a296f8-5fda-72b4-91de-fcafa9d89cea', 4, 0, 51000, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-99fc08c004da', '2026-01-31', 'shoes', '01a296f8-5f90-7398-8089-050da8001221', 4, 0, 209794, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f60-75da-9814-a84c71b338eb', '2026-01-31', 'shoes', '01a296f8-5f6e-7437-a9d6-0388aeb854be', 11, 0, 1542647, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '2026-02-02', 'shoes', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', 10, 2, 7532172, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '2026-01-31', 'shoes', '01a296f8-5f39-7418-be6d-85770d706931', 5, 0, 2205476, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', '2026-02-02', 'red hats', '01a296f8-5fee-736d-86a0-e1a804d1566c', 4, 0, 154523, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-99fc08c004da', '2026-02-01', 'shoes', '01a296f8-5f90-7398-8089-050da8001221', 23, 0, 6888944, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5fa2-7448-a47c-75eba58d886a', '2026-01-31', 'red hats', '01a296f8-5fee-736d-86a0-e1a804d1566c', 4, 1, 2688280, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f28-776f-bf3c-d3da5c1e84cf', '2026-02-01', 'shoes', '01a296f8-5f39-7418-be6d-85770d706931', 12, 0, 1898480, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5ee3-74ca-8d9f-c3f580ca7c9c', '2026-02-01', 'shoes', '01a296f8-5f00-751d-b0d7-88ac9f146c7f', 21, 4, 18004751, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '01a296f8-5f81-75ba-974a-99fc08c004da', '2026-01-30', 'shoes', '01a296f8-5f90-7398-8089-050da8001221', 5, 0, 242486, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-18', 'shoes', '01a296f8-6daa-728e-a076-d11dd9f11885', 6, 0, 803561, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-25', 'hats for shopper 9', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 1, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '2026-01-31', 'red hats', '01a296f8-6e27-717b-9c96-b703434eb401', 1, 0, 17000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-31', 'shoes', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 5, 0, 1127876, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-21', '=rare "hats" 5', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 0, 30000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-16', 'shoes', '01a296f8-6d2c-735b-b48b-09a80d02760c', 6, 0, 3101865, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-02-01', 'shoes', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 5, 0, 1127911, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '2026-01-16', 'red hats', '01a296f8-6e27-717b-9c96-b703434eb401', 1, 0, 17000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-22', 'shoes', '01a296f8-6d2c-735b-b48b-09a80d02760c', 6, 0, 3091979, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-19', 'hats for shopper 3', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 1, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-02-02', 'shoes', '01a296f8-6daa-728e-a076-d11dd9f11885', 6, 0, 803848, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-26', 'shoes', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 5, 0, 1127701, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-26', 'hats for shopper 10', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 1, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-20', 'shoes', '01a296f8-6d2c-735b-b48b-09a80d02760c', 6, 0, 3101941, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-29', 'shoes', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 5, 0, 1127806, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-17', 'hats for shopper 1', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 1, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-17', 'shoes', '01a296f8-6daa-728e-a076-d11dd9f11885', 6, 0, 803542, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-17', '=rare "hats" 1', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 0, 30000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-29', 'shoes', '01a296f8-6d2c-735b-b48b-09a80d02760c', 6, 1, 5322114, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-21', 'shoes', '01a296f8-6d2c-735b-b48b-09a80d02760c', 6, 0, 3101960, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-18', '=rare "hats" 2', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 0, 30000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-29', '=rare "hats" 13', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 0, 30000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-20', '=rare "hats" 4', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 0, 30000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-19', 'shoes', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 5, 0, 1127451, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-02-02', 'shoes', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 5, 0, 1127946, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-28', 'shoes', '01a296f8-6d2c-735b-b48b-09a80d02760c', 6, 1, 5322094, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-21', 'shoes', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 5, 0, 1127521, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-16', 'shoes', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 5, 0, 1127346, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-02-01', 'hats for shopper 16', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 1, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-25', 'red hats', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 0, 238000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-31', 'shoes', '01a296f8-6d2c-735b-b48b-09a80d02760c', 6, 1, 5322151, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-26', 'shoes', '01a296f8-6d2c-735b-b48b-09a80d02760c', 6, 1, 5322056, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-18', 'hats for shopper 2', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 1, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-02-01', '=rare "hats" 16', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 0, 30000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-31', 'hats for shopper 15', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 1, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-21', 'hats for shopper 5', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 1, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-29', 'shoes', '01a296f8-6daa-728e-a076-d11dd9f11885', 6, 0, 803773, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-24', 'shoes', '01a296f8-6d2c-735b-b48b-09a80d02760c', 6, 1, 5322018, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-20', 'shoes', '01a296f8-6daa-728e-a076-d11dd9f11885', 6, 0, 803600, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-02-01', 'shoes', '01a296f8-6daa-728e-a076-d11dd9f11885', 6, 0, 803829, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-25', 'shoes', '01a296f8-6daa-728e-a076-d11dd9f11885', 6, 0, 803695, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-30', 'hats for shopper 14', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 1, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-20', 'shoes', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 5, 0, 1127486, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-30', '=rare "hats" 14', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 0, 30000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-19', 'shoes', '01a296f8-6d2c-735b-b48b-09a80d02760c', 6, 0, 3101922, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-24', 'shoes', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 5, 0, 1127626, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-27', 'shoes', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 5, 0, 1127736, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-18', 'shoes', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 5, 0, 1127416, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-31', 'red hats', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 0, 238000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-24', 'hats for shopper 8', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 1, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-24', '=rare "hats" 8', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 0, 30000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '2026-01-19', 'red hats', '01a296f8-6e27-717b-9c96-b703434eb401', 1, 0, 17000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '2026-01-25', 'red hats', '01a296f8-6e27-717b-9c96-b703434eb401', 1, 0, 17000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-25', 'shoes', '01a296f8-6d2c-735b-b48b-09a80d02760c', 6, 1, 5322036, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-02-02', '=rare "hats" 17', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 0, 30000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-22', 'hats for shopper 6', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 1, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-24', 'shoes', '01a296f8-6daa-728e-a076-d11dd9f11885', 6, 0, 803677, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-19', 'red hats', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 0, 238000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-28', 'shoes', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 5, 0, 1127771, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-31', 'shoes', '01a296f8-6daa-728e-a076-d11dd9f11885', 6, 0, 803810, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '2026-01-22', 'red hats', '01a296f8-6e27-717b-9c96-b703434eb401', 1, 0, 17000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-23', '=rare "hats" 7', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 0, 30000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-22', 'shoes', '01a296f8-6daa-728e-a076-d11dd9f11885', 6, 0, 803638, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6dd0-7201-b7e2-e93b71da4f68', '2026-01-28', 'red hats', '01a296f8-6e27-717b-9c96-b703434eb401', 1, 0, 17000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-29', 'hats for shopper 13', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 1, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-23', 'shoes', '01a296f8-6d2c-735b-b48b-09a80d02760c', 6, 1, 5321998, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-17', 'shoes', '01a296f8-6d2c-735b-b48b-09a80d02760c', 6, 0, 3101883, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-23', 'shoes', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 5, 0, 1127591, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-16', 'red hats', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 0, 238000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-16', 'shoes', '01a296f8-6daa-728e-a076-d11dd9f11885', 6, 0, 803524, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-19', 'shoes', '01a296f8-6daa-728e-a076-d11dd9f11885', 6, 0, 803581, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-21', 'shoes', '01a296f8-6daa-728e-a076-d11dd9f11885', 6, 0, 803619, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-02-01', 'shoes', '01a296f8-6d2c-735b-b48b-09a80d02760c', 6, 1, 5322170, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-17', 'shoes', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 5, 0, 1127381, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-28', 'shoes', '01a296f8-6daa-728e-a076-d11dd9f11885', 6, 0, 803753, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-26', 'shoes', '01a296f8-6daa-728e-a076-d11dd9f11885', 6, 0, 803715, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-28', 'red hats', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 0, 238000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-25', 'shoes', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 5, 0, 1127661, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-27', '=rare "hats" 11', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 0, 30000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-27', 'hats for shopper 11', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 1, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-18', 'shoes', '01a296f8-6d2c-735b-b48b-09a80d02760c', 6, 0, 3101902, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-26', '=rare "hats" 10', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 0, 30000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-23', 'shoes', '01a296f8-6daa-728e-a076-d11dd9f11885', 6, 0, 803657, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-22', 'red hats', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 0, 238000, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-23', 'hats for shopper 7', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 1, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-20', 'hats for shopper 4', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 1, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-16', 'hats for shopper 0', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 1, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-27', 'shoes', '01a296f8-6daa-728e-a076-d11dd9f11885', 6, 0, 803734, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-28', 'hats for shopper 12', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 1, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-02-02', 'hats for shopper 17', '01a296f8-6e09-7582-a4fb-aad6ec772d33', 1, 1, 0, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d9d-7729-b718-3dd92097862f', '2026-01-30', 'shoes', '01a296f8-6daa-728e-a076-d11dd9f11885', 6, 0, 803792, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-27', 'shoes', '01a296f8-6d2c-735b-b48b-09a80d02760c', 6, 1, 5322075, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-01-30', 'shoes', '01a296f8-6d2c-735b-b48b-09a80d02760c', 6, 1, 5322133, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-30', 'shoes', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 5, 0, 1127841, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d5b-71aa-b567-e2d6f8f627a8', '2026-01-22', 'shoes', '01a296f8-6d66-742c-b019-8e9ce9c2a0f3', 5, 0, 1127556, 0, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '01a296f8-6d15-75d2-9384-d185a88b2daa', '2026-02-02', 'shoes', '01a296f8-6d2c-735b-b48b-09a80d02760c', 6, 1, 5322189, 0, 0);

INSERT INTO public.token_lifetimes VALUES
	(86400, '2026-12-21 04:59:48.941+00');

INSERT INTO public.unsold_days VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-31', 'nothing', 4),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-01', 'nothing', 8),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-02', 'nothing', 4),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-30', 'nothing', 4),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-16', 'nothing 0', 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-21', 'nothing 1', 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-19', 'nothing 1', 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-27', 'nothing 1', 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-22', 'nothing 0', 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-18', 'nothing 0', 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-02-02', 'nothing 1', 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-31', 'nothing 1', 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-26', 'nothing 0', 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-24', 'nothing 0', 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-20', 'nothing 0', 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-28', 'nothing 0', 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-30', 'nothing 0', 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-29', 'nothing 1', 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-23', 'nothing 1', 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-02-01', 'nothing 0', 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-17', 'nothing 1', 1),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-25', 'nothing 1', 1);

INSERT INTO public.welfare_hours VALUES
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-30', '2026-01-30 22:00:00+00', '01a296f8-6009-7019-85a7-d119fe9d76cf', 'LARGE_MARKET', 1, 3, 2, 754799976300, 1545420000000, 496995000000, 633751976300, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-30', '2026-01-30 22:00:00+00', '01a296f8-6009-7019-85a7-d119fe9d76cf', 'PUBLIC_ALLOWANCE', 14, 42, 30, 14528232538900, 14528232538900, 10932111018000, 11107651225700, 74267390000),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-02', '2026-02-02 09:00:00+00', '01a296f8-601b-71ae-b399-aac5981bb10d', 'LARGE_MARKET', 1, 2, 0, 0, 910000000000, 0, 0, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-01', '2026-02-01 09:00:00+00', '01a296f8-6009-7019-85a7-d119fe9d76cf', 'LARGE_MARKET', 1, 3, 1, 870000000000, 1609359712300, 465000000000, 455000000000, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-31', '2026-01-31 22:00:00+00', '01a296f8-601b-71ae-b399-aac5981bb10d', 'LARGE_MARKET', 1, 2, 1, 133333300000, 840000000000, 110000000000, 73333300000, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-02', '2026-02-02 09:00:00+00', '01a296f8-6009-7019-85a7-d119fe9d76cf', 'LARGE_MARKET', 1, 2, 2, 1115000000000, 1355000000000, 407500000000, 1115000000000, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-02', '2026-02-02 09:00:00+00', '01a296f8-6009-7019-85a7-d119fe9d76cf', 'PUBLIC_ALLOWANCE', 14, 28, 22, 13405000000000, 13405000000000, 10710876700000, 4497623450000, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-30', '2026-01-30 22:00:00+00', '01a296f8-601b-71ae-b399-aac5981bb10d', 'LARGE_MARKET', 1, 2, 1, 133333300000, 840000000000, 110000000000, 73333300000, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-01', '2026-01-31 23:00:00+00', '01a296f8-601b-71ae-b399-aac5981bb10d', 'LARGE_MARKET', 1, 2, 2, 734796000000, 910000000000, 310000000000, 474796000000, 115204000000),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-01', '2026-02-01 09:00:00+00', '01a296f8-6009-7019-85a7-d119fe9d76cf', 'PUBLIC_ALLOWANCE', 14, 42, 30, 15379849712300, 15379849712300, 11928876851200, 9226190888800, 5610287700),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-01', '2026-02-01 09:00:00+00', '01a296f8-601b-71ae-b399-aac5981bb10d', 'GSP', 4, 8, 6, 2390000000000, 2390000000000, 1980000000000, 1090000000000, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-01', '2026-02-01 09:00:00+00', '01a296f8-601b-71ae-b399-aac5981bb10d', 'LARGE_MARKET', 1, 2, 2, 680152000000, 910000000000, 292500000000, 680152000000, 209848000000),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-02', '2026-02-02 09:00:00+00', '01a296f8-601b-71ae-b399-aac5981bb10d', 'GSP', 4, 8, 6, 2390000000000, 2390000000000, 1980000000000, 765825000000, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-30', '2026-01-30 22:00:00+00', '01a296f8-601b-71ae-b399-aac5981bb10d', 'GSP', 4, 8, 6, 2250000000000, 2250000000000, 1597806800000, 1092193200000, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-01', '2026-01-31 23:00:00+00', '01a296f8-6009-7019-85a7-d119fe9d76cf', 'PUBLIC_ALLOWANCE', 14, 42, 30, 15598760000000, 15598760000000, 13134790847000, 8870236632200, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-01', '2026-01-31 23:00:00+00', '01a296f8-6009-7019-85a7-d119fe9d76cf', 'LARGE_MARKET', 1, 3, 3, 1307990000000, 1614970000000, 54110000000, 1300880000000, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-02-01', '2026-01-31 23:00:00+00', '01a296f8-601b-71ae-b399-aac5981bb10d', 'GSP', 4, 8, 6, 2390000000000, 2390000000000, 1990959200000, 1079040800000, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-31', '2026-01-31 22:00:00+00', '01a296f8-6009-7019-85a7-d119fe9d76cf', 'PUBLIC_ALLOWANCE', 14, 42, 30, 14528232538900, 14528232538900, 9121917089500, 7917842814200, 74267390000),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-31', '2026-01-31 22:00:00+00', '01a296f8-6009-7019-85a7-d119fe9d76cf', 'LARGE_MARKET', 1, 3, 3, 1250990000000, 1545420000000, 525443390000, 1069498610000, 0),
	('01a296f8-5e3c-757f-9c33-caa5e625fe09', '2026-01-31', '2026-01-31 22:00:00+00', '01a296f8-601b-71ae-b399-aac5981bb10d', 'GSP', 4, 8, 6, 2250000000000, 2250000000000, 1597806800000, 652193200000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-19', '2026-01-19 09:00:00+00', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577030000000, 777000000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-21', '2026-01-21 09:00:00+00', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577050000000, 777000000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-02-02', '2026-02-02 09:00:00+00', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 'VCG', 7, 21, 16, 8078621167000, 8078621167000, 5063995516000, 4642578611000, 142699833000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-02-01', '2026-02-01 09:00:00+00', '01a296f8-6ea7-76be-b177-23b826a33967', 'GSP', 1, 2, 2, 735496000000, 735496000000, 382992000000, 735496000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-19', '2026-01-19 09:00:00+00', '01a296f8-6ea7-76be-b177-23b826a33967', 'GSP', 1, 2, 2, 738018000000, 738018000000, 388036000000, 389982000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-27', '2026-01-27 09:00:00+00', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 'VCG', 7, 21, 16, 8078690845000, 8078690845000, 5063549460000, 4642879065000, 142630155000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-16', '2026-01-16 09:00:00+00', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 'VCG', 7, 21, 17, 8367820247000, 8367820247000, 5287736306000, 7826295594000, 142500753000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-28', '2026-01-28 09:00:00+00', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577120000000, 777000000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-21', '2026-01-21 09:00:00+00', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 'VCG', 7, 21, 16, 8078762158300, 8078762158300, 5063107953400, 4643179604900, 142558841700),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-26', '2026-01-26 09:00:00+00', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 'VCG', 7, 21, 16, 8078702434300, 8078702434300, 5063475051400, 4642929182900, 142618565700),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-18', '2026-01-18 09:00:00+00', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 'VCG', 7, 21, 16, 8078796997300, 8078796997300, 5062884925400, 4643329831900, 142524002700),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-22', '2026-01-22 09:00:00+00', '01a296f8-6ea7-76be-b177-23b826a33967', 'GSP', 1, 2, 2, 737436000000, 737436000000, 386872000000, 390564000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-20', '2026-01-20 09:00:00+00', '01a296f8-6ea7-76be-b177-23b826a33967', 'GSP', 1, 2, 2, 737824000000, 737824000000, 387648000000, 390176000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-18', '2026-01-18 09:00:00+00', '01a296f8-6ea7-76be-b177-23b826a33967', 'GSP', 1, 2, 2, 738212000000, 738212000000, 388424000000, 389788000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-16', '2026-01-16 09:00:00+00', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577000000000, 1223000000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-31', '2026-01-31 09:00:00+00', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 'VCG', 7, 21, 17, 8367644345600, 8367644345600, 5288846698800, 4723678196800, 142676654400),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-02-01', '2026-02-01 09:00:00+00', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577160000000, 1223000000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-20', '2026-01-20 09:00:00+00', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577040000000, 777000000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-25', '2026-01-25 09:00:00+00', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 'VCG', 7, 21, 17, 8367715730000, 8367715730000, 5288405390000, 4723978270000, 142605270000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-29', '2026-01-29 09:00:00+00', '01a296f8-6ea7-76be-b177-23b826a33967', 'GSP', 1, 2, 2, 736078000000, 736078000000, 384156000000, 391922000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-23', '2026-01-23 09:00:00+00', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577070000000, 777000000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-26', '2026-01-26 09:00:00+00', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577100000000, 777000000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-16', '2026-01-16 09:00:00+00', '01a296f8-6ea7-76be-b177-23b826a33967', 'GSP', 1, 2, 2, 738600000000, 738600000000, 389200000000, 738600000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-28', '2026-01-28 09:00:00+00', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 'VCG', 7, 21, 17, 8367679184600, 8367679184600, 5288623670800, 4723828753800, 142641815400),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-17', '2026-01-17 09:00:00+00', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577010000000, 777000000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-25', '2026-01-25 09:00:00+00', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577090000000, 777000000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-22', '2026-01-22 09:00:00+00', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 'VCG', 7, 21, 17, 8367750569000, 8367750569000, 5288182362000, 4724128827000, 142570431000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-02-02', '2026-02-02 09:00:00+00', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577170000000, 777000000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-27', '2026-01-27 09:00:00+00', '01a296f8-6ea7-76be-b177-23b826a33967', 'GSP', 1, 2, 2, 736466000000, 736466000000, 384932000000, 391534000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-31', '2026-01-31 09:00:00+00', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577150000000, 777000000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-29', '2026-01-29 09:00:00+00', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577130000000, 777000000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-22', '2026-01-22 09:00:00+00', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577060000000, 777000000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-30', '2026-01-30 09:00:00+00', '01a296f8-6ea7-76be-b177-23b826a33967', 'GSP', 1, 2, 2, 735884000000, 735884000000, 383768000000, 392116000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-21', '2026-01-21 09:00:00+00', '01a296f8-6ea7-76be-b177-23b826a33967', 'GSP', 1, 2, 2, 737630000000, 737630000000, 387260000000, 390370000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-17', '2026-01-17 09:00:00+00', '01a296f8-6ea7-76be-b177-23b826a33967', 'GSP', 1, 2, 2, 738406000000, 738406000000, 388812000000, 389594000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-02-02', '2026-02-02 09:00:00+00', '01a296f8-6ea7-76be-b177-23b826a33967', 'GSP', 1, 2, 2, 735302000000, 735302000000, 382604000000, 392698000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-30', '2026-01-30 09:00:00+00', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 'VCG', 7, 21, 16, 8078656006000, 8078656006000, 5063772488000, 4642728838000, 142664994000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-29', '2026-01-29 09:00:00+00', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 'VCG', 7, 21, 16, 8078667595300, 8078667595300, 5063698079400, 4642778955900, 142653404700),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-17', '2026-01-17 09:00:00+00', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 'VCG', 7, 21, 16, 8078808586600, 8078808586600, 5062810516800, 5192314949800, 142512413400),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-20', '2026-01-20 09:00:00+00', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 'VCG', 7, 21, 16, 8078773747600, 8078773747600, 5063033544800, 4643229722800, 142547252400),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-26', '2026-01-26 09:00:00+00', '01a296f8-6ea7-76be-b177-23b826a33967', 'GSP', 1, 2, 2, 736660000000, 736660000000, 385320000000, 391340000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-23', '2026-01-23 09:00:00+00', '01a296f8-6ea7-76be-b177-23b826a33967', 'GSP', 1, 2, 2, 737242000000, 737242000000, 386484000000, 390758000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-18', '2026-01-18 09:00:00+00', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577020000000, 777000000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-23', '2026-01-23 09:00:00+00', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 'VCG', 7, 21, 16, 8078738908600, 8078738908600, 5063256572800, 4653079495800, 142582091400),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-24', '2026-01-24 09:00:00+00', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 'VCG', 7, 21, 16, 8078727319300, 8078727319300, 5063330981400, 4643029377900, 142593680700),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-30', '2026-01-30 09:00:00+00', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577140000000, 777000000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-19', '2026-01-19 09:00:00+00', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 'VCG', 7, 21, 17, 8367785408000, 8367785408000, 5287959334000, 4724279384000, 142535592000),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-25', '2026-01-25 09:00:00+00', '01a296f8-6ea7-76be-b177-23b826a33967', 'GSP', 1, 2, 2, 736854000000, 736854000000, 385708000000, 391146000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-02-01', '2026-02-01 09:00:00+00', '01a296f8-6e8f-70cc-b5c0-c5d95319c11a', 'VCG', 7, 21, 16, 8078632756300, 8078632756300, 5063921107400, 7744802382600, 142688243700),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-27', '2026-01-27 09:00:00+00', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577110000000, 777000000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-24', '2026-01-24 09:00:00+00', '01a296f8-6e9a-77dc-bd61-b028885d1cbd', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577080000000, 777000000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-28', '2026-01-28 09:00:00+00', '01a296f8-6ea7-76be-b177-23b826a33967', 'GSP', 1, 2, 2, 736272000000, 736272000000, 384544000000, 391728000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-24', '2026-01-24 09:00:00+00', '01a296f8-6ea7-76be-b177-23b826a33967', 'GSP', 1, 2, 2, 737048000000, 737048000000, 386096000000, 390952000000, 0),
	('01a296f8-6ce3-7343-ba6f-fb5bf1ae98ad', '2026-01-31', '2026-01-31 09:00:00+00', '01a296f8-6ea7-76be-b177-23b826a33967', 'GSP', 1, 2, 2, 735690000000, 735690000000, 383380000000, 392310000000, 0);

ALTER TABLE ONLY public._prisma_migrations
    ADD CONSTRAINT _prisma_migrations_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.ads
    ADD CONSTRAINT ads_pkey PRIMARY KEY (tenant_id, bid_id, version);

ALTER TABLE ONLY public.advertiser_hours
    ADD CONSTRAINT advertiser_hours_pkey PRIMARY KEY (tenant_id, advertiser_id, day, hour);

ALTER TABLE ONLY public.advertisers
    ADD CONSTRAINT advertisers_pkey PRIMARY KEY (tenant_id, id);

ALTER TABLE ONLY public.allowance_changes
    ADD CONSTRAINT allowance_changes_pkey PRIMARY KEY (tenant_id, advertiser_id, market_version);

ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (tenant_id, id);

ALTER TABLE ONLY public.archived_days
    ADD CONSTRAINT archived_days_pkey PRIMARY KEY (tenant_id, day);

ALTER TABLE ONLY public.archived_queries
    ADD CONSTRAINT archived_queries_pkey PRIMARY KEY (tenant_id, hash);

ALTER TABLE ONLY public.attributions
    ADD CONSTRAINT attributions_pkey PRIMARY KEY (tenant_id, number);

ALTER TABLE ONLY public.auctions
    ADD CONSTRAINT auctions_pkey PRIMARY KEY (tenant_id, number);

ALTER TABLE ONLY public.audit_entries
    ADD CONSTRAINT audit_entries_pkey PRIMARY KEY (tenant_id, market_version, "position");

ALTER TABLE ONLY public.balances
    ADD CONSTRAINT balances_pkey PRIMARY KEY (tenant_id, advertiser_id, starts_on, period);

ALTER TABLE ONLY public.bid_days
    ADD CONSTRAINT bid_days_pkey PRIMARY KEY (tenant_id, day, advertiser_id, bid_id);

ALTER TABLE ONLY public.bids
    ADD CONSTRAINT bids_pkey PRIMARY KEY (tenant_id, id);

ALTER TABLE ONLY public.campaign_balances
    ADD CONSTRAINT campaign_balances_pkey PRIMARY KEY (tenant_id, campaign_id, starts_on, period);

ALTER TABLE ONLY public.campaign_hours
    ADD CONSTRAINT campaign_hours_pkey PRIMARY KEY (tenant_id, advertiser_id, campaign_id, day, hour);

ALTER TABLE ONLY public.campaigns
    ADD CONSTRAINT campaigns_pkey PRIMARY KEY (tenant_id, id);

ALTER TABLE ONLY public.clicks
    ADD CONSTRAINT clicks_pkey PRIMARY KEY (tenant_id, id);

ALTER TABLE ONLY public.fund_entries
    ADD CONSTRAINT fund_entries_pkey PRIMARY KEY (tenant_id, market_version);

ALTER TABLE ONLY public.heads
    ADD CONSTRAINT heads_pkey PRIMARY KEY (tenant_id);

ALTER TABLE ONLY public.ledger_entries
    ADD CONSTRAINT ledger_entries_pkey PRIMARY KEY (tenant_id, number);

ALTER TABLE ONLY public.negative_keywords
    ADD CONSTRAINT negative_keywords_pkey PRIMARY KEY (tenant_id, account_id, "position");

ALTER TABLE ONLY public.offers
    ADD CONSTRAINT offers_pkey PRIMARY KEY (tenant_id, number);

ALTER TABLE ONLY public.opening_balances
    ADD CONSTRAINT opening_balances_pkey PRIMARY KEY (tenant_id, advertiser_id, campaign_id, starts_on, period);

ALTER TABLE ONLY public.operator_keys
    ADD CONSTRAINT operator_keys_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.paces
    ADD CONSTRAINT paces_pkey PRIMARY KEY (tenant_id, account_id, auction_number);

ALTER TABLE ONLY public.past_budgets
    ADD CONSTRAINT past_budgets_pkey PRIMARY KEY (tenant_id, account_id, until_version);

ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_pkey PRIMARY KEY (tenant_id, product_id);

ALTER TABLE ONLY public.purchase_lines
    ADD CONSTRAINT purchase_lines_pkey PRIMARY KEY (tenant_id, purchase_id, line);

ALTER TABLE ONLY public.quotas
    ADD CONSTRAINT quotas_pkey PRIMARY KEY (tenant_id, advertiser_id);

ALTER TABLE ONLY public.rollup_marks
    ADD CONSTRAINT rollup_marks_pkey PRIMARY KEY (tenant_id);

ALTER TABLE ONLY public.sightings
    ADD CONSTRAINT sightings_pkey PRIMARY KEY (tenant_id, advertiser_id, stretch);

ALTER TABLE ONLY public.slot_days
    ADD CONSTRAINT slot_days_pkey PRIMARY KEY (tenant_id, slot_set_id, day, slot_set_version, slot);

ALTER TABLE ONLY public.slot_set_versions
    ADD CONSTRAINT slot_set_versions_pkey PRIMARY KEY (tenant_id, slot_set_id, version);

ALTER TABLE ONLY public.slot_sets
    ADD CONSTRAINT slot_sets_pkey PRIMARY KEY (tenant_id, id);

ALTER TABLE ONLY public.snapshots
    ADD CONSTRAINT snapshots_pkey PRIMARY KEY (tenant_id, id);

ALTER TABLE ONLY public.tenant_hours
    ADD CONSTRAINT tenant_hours_pkey PRIMARY KEY (tenant_id, day, hour);

ALTER TABLE ONLY public.tenants
    ADD CONSTRAINT tenants_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.term_days
    ADD CONSTRAINT term_days_pkey PRIMARY KEY (tenant_id, advertiser_id, day, query, bid_id);

ALTER TABLE ONLY public.token_lifetimes
    ADD CONSTRAINT token_lifetimes_pkey PRIMARY KEY (seconds);

ALTER TABLE ONLY public.unsold_days
    ADD CONSTRAINT unsold_days_pkey PRIMARY KEY (tenant_id, day, query);

ALTER TABLE ONLY public.welfare_hours
    ADD CONSTRAINT welfare_hours_pkey PRIMARY KEY (tenant_id, day, hour, slot_set_id, mechanism);

CREATE INDEX advertisers_tenant_id_market_version_idx ON public.advertisers USING btree (tenant_id, market_version);

CREATE UNIQUE INDEX advertisers_tenant_id_name_key ON public.advertisers USING btree (tenant_id, name);

CREATE INDEX api_keys_tenant_id_created_by_id_idx ON public.api_keys USING btree (tenant_id, created_by_id);

CREATE UNIQUE INDEX api_keys_tenant_id_hash_key ON public.api_keys USING btree (tenant_id, hash);

CREATE INDEX attributions_day_tenant_id_idx ON public.attributions USING btree (day, tenant_id);

CREATE INDEX auctions_normalized_query_tenant_id_idx ON public.auctions USING btree (normalized_query, tenant_id);

CREATE UNIQUE INDEX auctions_request_id ON public.auctions USING btree (tenant_id, request_id) WHERE (request_id IS NOT NULL);

CREATE INDEX audit_entries_tenant_id_subject_id_idx ON public.audit_entries USING btree (tenant_id, subject_id);

CREATE UNIQUE INDEX bids_place_key ON public.bids USING btree (tenant_id, advertiser_id, keyword, product_id, match_type, campaign_id);

CREATE INDEX bids_ruled ON public.bids USING btree (tenant_id, advertiser_id, keyword) WHERE (is_rated OR is_blocked);

CREATE INDEX bids_tenant_id_campaign_id_idx ON public.bids USING btree (tenant_id, campaign_id);

CREATE INDEX bids_tenant_id_keyword_id_idx ON public.bids USING btree (tenant_id, keyword, id);

CREATE INDEX bids_tenant_id_market_version_idx ON public.bids USING btree (tenant_id, market_version);

CREATE INDEX bids_tenant_id_term_idx ON public.bids USING btree (tenant_id, term);

CREATE UNIQUE INDEX campaigns_tenant_id_advertiser_id_name_key ON public.campaigns USING btree (tenant_id, advertiser_id, name);

CREATE INDEX campaigns_tenant_id_market_version_idx ON public.campaigns USING btree (tenant_id, market_version);

CREATE INDEX clicks_auction_number_tenant_id_idx ON public.clicks USING btree (auction_number, tenant_id);

CREATE INDEX clicks_shopper_at_idx ON public.clicks USING btree (shopper, at);

CREATE INDEX fund_entries_tenant_id_advertiser_id_market_version_idx ON public.fund_entries USING btree (tenant_id, advertiser_id, market_version);

CREATE UNIQUE INDEX fund_entries_tenant_id_request_id_key ON public.fund_entries USING btree (tenant_id, request_id);

CREATE INDEX ledger_entries_advertiser_id_idx ON public.ledger_entries USING btree (advertiser_id);

CREATE INDEX ledger_entries_credits ON public.ledger_entries USING btree (tenant_id, credited_number) WHERE (credited_number IS NOT NULL);

CREATE UNIQUE INDEX ledger_entries_one_of_a_kind ON public.ledger_entries USING btree (tenant_id, auction_number, slot, kind) WHERE ((kind <> 'IMPRESSION'::public.ledger_entry_kind) AND (kind <> 'CREDIT'::public.ledger_entry_kind));

CREATE UNIQUE INDEX ledger_entries_request_id ON public.ledger_entries USING btree (tenant_id, request_id) WHERE (request_id IS NOT NULL);

CREATE INDEX paces_tenant_id_auction_number_idx ON public.paces USING btree (tenant_id, auction_number);

CREATE INDEX products_advertiser_id_product_id_idx ON public.products USING btree (advertiser_id, product_id);

CREATE INDEX products_is_promoted_market_version_tenant_id_idx ON public.products USING btree (is_promoted, market_version, tenant_id);

CREATE INDEX purchase_lines_day_tenant_id_idx ON public.purchase_lines USING btree (day, tenant_id);

CREATE INDEX purchase_lines_shopper_at_idx ON public.purchase_lines USING btree (shopper, at);

CREATE INDEX term_days_paid_for ON public.term_days USING btree (tenant_id, advertiser_id, day) WHERE (spend_micros <> (0)::numeric);

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.ads FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.allowance_changes FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.attributions FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change('unless archiving');

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.auctions FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change('unless archiving');

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.audit_entries FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.fund_entries FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.ledger_entries FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change('unless archiving');

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.offers FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change('unless archiving');

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.paces FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change('unless archiving');

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.past_budgets FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.slot_set_versions FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.snapshots FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change('unless archiving');

CREATE TRIGGER never_deleted BEFORE DELETE OR TRUNCATE ON public.advertisers FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER never_deleted BEFORE DELETE OR TRUNCATE ON public.api_keys FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER never_deleted BEFORE DELETE OR TRUNCATE ON public.bids FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER never_deleted BEFORE DELETE OR TRUNCATE ON public.campaigns FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER never_deleted BEFORE DELETE OR TRUNCATE ON public.clicks FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change('unless archiving');

CREATE TRIGGER never_deleted BEFORE DELETE OR TRUNCATE ON public.heads FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER never_deleted BEFORE DELETE OR TRUNCATE ON public.products FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER never_deleted BEFORE DELETE OR TRUNCATE ON public.purchase_lines FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change('unless archiving');

CREATE TRIGGER never_deleted BEFORE DELETE OR TRUNCATE ON public.slot_sets FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER never_deleted BEFORE DELETE OR TRUNCATE ON public.tenants FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

ALTER TABLE ONLY public.ads
    ADD CONSTRAINT ads_tenant_id_bid_id_fkey FOREIGN KEY (tenant_id, bid_id) REFERENCES public.bids(tenant_id, id) ON UPDATE RESTRICT ON DELETE RESTRICT;

ALTER TABLE ONLY public.advertisers
    ADD CONSTRAINT advertisers_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON UPDATE RESTRICT ON DELETE RESTRICT;

ALTER TABLE ONLY public.allowance_changes
    ADD CONSTRAINT allowance_changes_tenant_id_advertiser_id_fkey FOREIGN KEY (tenant_id, advertiser_id) REFERENCES public.advertisers(tenant_id, id) ON UPDATE RESTRICT ON DELETE RESTRICT;

ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_tenant_id_advertiser_id_fkey FOREIGN KEY (tenant_id, advertiser_id) REFERENCES public.advertisers(tenant_id, id) ON UPDATE RESTRICT ON DELETE RESTRICT;

ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON UPDATE RESTRICT ON DELETE RESTRICT;

ALTER TABLE ONLY public.audit_entries
    ADD CONSTRAINT audit_entries_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON UPDATE RESTRICT ON DELETE RESTRICT;

ALTER TABLE ONLY public.bids
    ADD CONSTRAINT bids_tenant_id_advertiser_id_fkey FOREIGN KEY (tenant_id, advertiser_id) REFERENCES public.advertisers(tenant_id, id) ON UPDATE RESTRICT ON DELETE RESTRICT;

ALTER TABLE ONLY public.bids
    ADD CONSTRAINT bids_tenant_id_campaign_id_fkey FOREIGN KEY (tenant_id, campaign_id) REFERENCES public.campaigns(tenant_id, id) ON UPDATE RESTRICT ON DELETE RESTRICT;

ALTER TABLE ONLY public.bids
    ADD CONSTRAINT bids_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON UPDATE RESTRICT ON DELETE RESTRICT;

ALTER TABLE ONLY public.campaigns
    ADD CONSTRAINT campaigns_tenant_id_advertiser_id_fkey FOREIGN KEY (tenant_id, advertiser_id) REFERENCES public.advertisers(tenant_id, id) ON UPDATE RESTRICT ON DELETE RESTRICT;

ALTER TABLE ONLY public.campaigns
    ADD CONSTRAINT campaigns_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON UPDATE RESTRICT ON DELETE RESTRICT;

ALTER TABLE ONLY public.fund_entries
    ADD CONSTRAINT fund_entries_tenant_id_advertiser_id_fkey FOREIGN KEY (tenant_id, advertiser_id) REFERENCES public.advertisers(tenant_id, id) ON UPDATE RESTRICT ON DELETE RESTRICT;

ALTER TABLE ONLY public.heads
    ADD CONSTRAINT heads_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON UPDATE RESTRICT ON DELETE RESTRICT;

ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_tenant_id_advertiser_id_fkey FOREIGN KEY (tenant_id, advertiser_id) REFERENCES public.advertisers(tenant_id, id) ON UPDATE RESTRICT ON DELETE RESTRICT;

ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON UPDATE RESTRICT ON DELETE RESTRICT;

ALTER TABLE ONLY public.rollup_marks
    ADD CONSTRAINT rollup_marks_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON UPDATE RESTRICT ON DELETE RESTRICT;

ALTER TABLE ONLY public.slot_set_versions
    ADD CONSTRAINT slot_set_versions_tenant_id_slot_set_id_fkey FOREIGN KEY (tenant_id, slot_set_id) REFERENCES public.slot_sets(tenant_id, id) ON UPDATE RESTRICT ON DELETE RESTRICT;

ALTER TABLE ONLY public.slot_sets
    ADD CONSTRAINT slot_sets_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON UPDATE RESTRICT ON DELETE RESTRICT;

ALTER TABLE ONLY public.snapshots
    ADD CONSTRAINT snapshots_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON UPDATE RESTRICT ON DELETE RESTRICT;

ALTER TABLE public.ads ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.advertiser_hours ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.advertisers ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.allowance_changes ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.api_keys ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.archived_days ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.archived_queries ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.attributions ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.auctions ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.audit_entries ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.balances ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.bid_days ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.bids ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.campaign_balances ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.campaign_hours ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.campaigns ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.clicks ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.fund_entries ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.heads ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.ledger_entries ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.negative_keywords ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.offers ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.opening_balances ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.operator_keys ENABLE ROW LEVEL SECURITY;

CREATE POLICY operator_only ON public.operator_keys USING (public.is_operator());

CREATE POLICY operator_only ON public.token_lifetimes USING (public.is_operator());

CREATE POLICY own_tenant ON public.ads USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.advertiser_hours USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.advertisers USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.allowance_changes USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.api_keys USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.archived_days USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.archived_queries USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.attributions USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.auctions USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.audit_entries USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.balances USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.bid_days USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.bids USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.campaign_balances USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.campaign_hours USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.campaigns USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.clicks USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.fund_entries USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.heads USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.ledger_entries USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.negative_keywords USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.offers USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.opening_balances USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.paces USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.past_budgets USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.products USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.purchase_lines USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.quotas USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.rollup_marks USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.sightings USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.slot_days USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.slot_set_versions USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.slot_sets USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.snapshots USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.tenant_hours USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.tenants USING (((id = ( SELECT public.current_tenant() AS current_tenant)) OR ( SELECT public.is_operator() AS is_operator)));

CREATE POLICY own_tenant ON public.term_days USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.unsold_days USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.welfare_hours USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

ALTER TABLE public.paces ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.past_budgets ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.products ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.purchase_lines ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.quotas ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.rollup_marks ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.sightings ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.slot_days ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.slot_set_versions ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.slot_sets ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.snapshots ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.tenant_hours ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.tenants ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.term_days ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.token_lifetimes ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.unsold_days ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.welfare_hours ENABLE ROW LEVEL SECURITY;

