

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
    AS $$
BEGIN
  -- OFFSET keeps each a look-up by its index, whatever the planner expects of a new tenant.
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
        AND product_id = click.product_id AND (product_id <> '' OR bid_id = click.bid_id) OFFSET 0)
    OR EXISTS (
      SELECT FROM purchase_lines WHERE same_tenant(tenant_id, tenant) AND shopper = click.shopper
        AND at >= click.at - interval '1 hour' OFFSET 0);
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
	('808dc878-692a-48ea-82b8-5d4cf1f78cc6', '5a36c5fdd71fb24954232f6e3c98d9994b605e3af13173eca790011b189b28e3', '2026-12-20 19:49:37.759097+05:45', '20261220000000_tables', NULL, NULL, '2026-12-20 19:49:37.529436+05:45', 1),
	('61797a80-5b9e-4807-9b1a-6b97310ff704', '95b5ffde19817bb81a575b0e51a1a699c333e83ad2c02888fecbc83273e5b52f', '2026-12-20 19:49:37.802112+05:45', '20261220000100_rules', NULL, NULL, '2026-12-20 19:49:37.529436+05:45', 1),
	('9b41b63d-c5e1-46e8-b5b5-03697f28df2c', '102dac40f4557d71500785623cbdf009acd62b0ff7cbb9b4157ea9e4fc43e20c', '2026-12-20 19:49:37.928458+05:45', '20261221000000_markets', NULL, NULL, '2026-12-20 19:49:37.529436+05:45', 1),
	('ac35e87b-9899-4003-9636-380a0acda850', 'ebe1004d0529f3f2a746b88e8d2eda90132c4552f5dff2043e7dc936b1dcd0db', '2026-12-20 19:49:37.939772+05:45', '20261221000100_words', NULL, NULL, '2026-12-20 19:49:37.529436+05:45', 1),
	('6d8d7362-c042-4d01-9b2c-6ca0e80c1e80', 'b477693b62fff4865e94b9d054155031f8ef4752867bd382375f331afd161418', '2026-12-20 19:49:38.092608+05:45', '20261221000200_products', NULL, NULL, '2026-12-20 19:49:37.529436+05:45', 1),
	('9e392773-efb3-4a47-8819-3356deafd318', 'b9247e0c563c4bd2ce4699ee7da4e5bb6bd930f30bc563659dc1b6d9644399d7', '2026-12-20 19:49:38.103016+05:45', '20261221000300_sessions', NULL, NULL, '2026-12-20 19:49:37.529436+05:45', 1),
	('55897063-e491-4665-9e8a-69e2254ff35e', '90bdefd5471072c82f25be993270959db03d88e9bb8872a8afbfa6dc47677fbf', '2026-12-20 19:49:38.125386+05:45', '20261221000400_serving', NULL, NULL, '2026-12-20 19:49:37.529436+05:45', 1),
	('a069a069-2368-4fe7-b5dc-dc43061c549d', '915b70e22174f47423327be42753341f3804fc4d395219e632ac99b27171add0', '2026-12-20 19:49:38.18226+05:45', '20261221000500_retention', NULL, NULL, '2026-12-20 19:49:37.529436+05:45', 1),
	('a0187ed5-e446-45b7-8e09-a30dd3623046', '074e119c179daecf701fe452201612eb0b0d0131113321d98861ee5e58a75003', '2026-12-20 19:49:38.190251+05:45', '20261221000900_functions', NULL, NULL, '2026-12-20 19:49:37.529436+05:45', 1);

INSERT INTO public.ads VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d7fc-7503-a724-8463d48df791', 1, 'Cy''s hats', NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d839-7197-830c-712b2d0ae989', 1, 'Ed''s hats', NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d7c8-709a-ba7c-b45576c13868', 1, 'Shoes', NULL, NULL);

INSERT INTO public.advertiser_hours VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', '2026-01-30', '2026-01-31 03:45:00+05:45', 8025972, 4000000, 0, 0, 11, 2, 24269914, 11, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '2026-02-01', '2026-02-01 14:45:00+05:45', 3312486, 450000, 0, 0, 12, 0, 24594048, 22, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-42a8b980d329', '2026-01-30', '2026-01-31 03:45:00+05:45', 2208780, 2208780, 0, 0, 6, 0, 13051019, 13, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '2026-01-30', '2026-01-31 03:45:00+05:45', 1999587, 500000, 0, 0, 15, 0, 17392449, 33, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '2026-01-31', '2026-02-01 03:45:00+05:45', 2214502, 500000, 0, 0, 15, 0, 18455576, 32, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', '2026-02-02', '2026-02-02 14:45:00+05:45', 7522466, 0, 0, 923499, 11, 2, 29233863, 12, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '2026-01-31', '2026-02-01 03:45:00+05:45', 259406, 150000, 0, 0, 4, 0, 4748491, 10, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-42a8b980d329', '2026-01-31', '2026-02-01 03:45:00+05:45', 2134554, 2134554, 0, 0, 7, 0, 13000067, 14, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '2026-02-01', '2026-02-01 04:45:00+05:45', 2688280, 0, 0, 0, 4, 1, 4527598, 4, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '2026-02-01', '2026-02-01 04:45:00+05:45', 517000, 500000, 0, 0, 5, 0, 3066179, 10, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '2026-02-01', '2026-02-01 14:45:00+05:45', 542520, 0, 0, 0, 4, 0, 1851732, 6, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', '2026-01-31', '2026-02-01 03:45:00+05:45', 5983212, -923499, 0, 923499, 11, 2, 20165345, 13, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '2026-01-30', '2026-01-31 03:45:00+05:45', 3005516, 1000000, 0, 0, 5, 1, 6447591, 7, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '2026-01-30', '2026-01-31 03:45:00+05:45', 208407, 150000, 0, 0, 3, 0, 2931185, 9, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-42a8b980d329', '2026-02-01', '2026-02-01 04:45:00+05:45', 1853264, 1853264, 0, 0, 9, 0, 22524272, 25, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '2026-02-02', '2026-02-02 14:45:00+05:45', 2149046, 0, 0, 0, 4, 1, 2916184, 5, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '2026-02-01', '2026-02-01 04:45:00+05:45', 3394308, 407110, 0, 0, 12, 0, 25974714, 24, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', '2026-02-01', '2026-02-01 14:45:00+05:45', 9032591, 4076501, 0, 923499, 11, 2, 29787397, 12, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '2026-01-31', '2026-02-01 03:45:00+05:45', 2196760, 0, 0, 0, 4, 1, 2975866, 6, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d79b-707e-b69d-69afcd2f8737', '2026-01-30', '2026-01-31 03:45:00+05:45', 0, 0, 0, 0, 1, 0, 0, 2, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '2026-02-01', '2026-02-01 14:45:00+05:45', 3426664, 0, 0, 0, 13, 1, 20724106, 32, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', '2026-02-01', '2026-02-01 04:45:00+05:45', 9251026, 4000000, 0, 664802, 11, 2, 29381100, 12, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '2026-02-02', '2026-02-02 14:45:00+05:45', 634523, 500000, 0, 0, 6, 0, 4028092, 9, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '2026-02-02', '2026-02-02 14:45:00+05:45', 4316984, 400000, 0, 0, 10, 0, 26584952, 20, 0, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-18', '2026-01-18 14:45:00+05:45', 1127416, 1127416, 0, 0, 5, 0, 8156321, 12, 1127416, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-20', '2026-01-20 14:45:00+05:45', 3449589, 0, 0, 0, 7, 1, 13438927, 7, 3449589, 0, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-26', '2026-01-26 15:45:00+05:45', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-21', '2026-01-21 14:45:00+05:45', 3449220, 0, 0, 0, 7, 1, 13438023, 7, 3449220, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-24', '2026-01-24 14:45:00+05:45', 5668114, 0, 0, 10000, 7, 2, 13435306, 7, 5668114, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-30', '2026-01-30 14:45:00+05:45', 5665901, 0, 0, 10000, 7, 2, 13429866, 7, 5665901, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-24', '2026-01-24 14:45:00+05:45', 1127626, 1127626, 0, 0, 5, 0, 8158274, 12, 1127626, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-19', '2026-01-19 14:45:00+05:45', 1127451, 1127451, 0, 0, 5, 0, 8156647, 12, 1127451, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '2026-01-22', '2026-01-22 14:45:00+05:45', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-20', '2026-01-20 14:45:00+05:45', 873600, 500000, 0, 0, 9, 2, 8647718, 19, 873600, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-25', '2026-01-25 14:45:00+05:45', 1081695, 500000, 0, 0, 9, 2, 9344246, 19, 1081695, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-22', '2026-01-22 15:45:00+05:45', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-17', '2026-01-17 14:45:00+05:45', 1127381, 1127381, 0, 0, 5, 0, 8155995, 12, 1127381, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-02-02', '2026-02-02 14:45:00+05:45', 873848, 500000, 0, 0, 9, 2, 8656043, 19, 873848, 0, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-22', '2026-01-22 14:45:00+05:45', 1081638, 500000, 0, 0, 9, 2, 9342328, 19, 1081638, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '2026-01-19', '2026-01-19 14:45:00+05:45', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-25', '2026-01-25 14:45:00+05:45', 1127661, 1127661, 0, 0, 5, 0, 8158597, 12, 1127661, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '2026-01-28', '2026-01-28 14:45:00+05:45', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-28', '2026-01-28 14:45:00+05:45', 5666638, 0, 0, 10000, 7, 2, 13431678, 7, 5666638, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-28', '2026-01-28 14:45:00+05:45', 1127771, 1127771, 0, 0, 5, 0, 8159575, 12, 1127771, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-02-02', '2026-02-02 14:45:00+05:45', 1127946, 1127946, 0, 0, 5, 0, 8161202, 12, 1127946, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-31', '2026-01-31 14:45:00+05:45', 5665531, 0, 0, 10000, 7, 2, 13428961, 7, 5665531, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-23', '2026-01-23 14:45:00+05:45', 873657, 500000, 0, 0, 9, 2, 8649634, 19, 873657, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-26', '2026-01-26 14:45:00+05:45', 5667376, 0, 0, 10000, 7, 2, 13433490, 7, 5667376, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-19', '2026-01-19 14:45:00+05:45', 3449958, 0, 0, 0, 7, 1, 13439835, 7, 3449958, 0, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '2026-01-16', '2026-01-16 14:45:00+05:45', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-23', '2026-01-23 15:45:00+05:45', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-02-01', '2026-02-01 14:45:00+05:45', 1127911, 1127911, 0, 0, 5, 0, 8160876, 12, 1127911, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-29', '2026-01-29 14:45:00+05:45', 5666270, 0, 0, 10000, 7, 2, 13430773, 7, 5666270, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-17', '2026-01-17 14:45:00+05:45', 3450695, 548935, 0, 0, 7, 1, 13441643, 7, 3450695, 0, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-02-02', '2026-02-02 14:45:00+05:45', 5664793, 0, 0, 10000, 7, 2, 13427150, 7, 5664793, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '2026-01-25', '2026-01-25 14:45:00+05:45', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-29', '2026-01-29 14:45:00+05:45', 873773, 500000, 0, 0, 9, 2, 8653468, 19, 873773, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-31', '2026-01-31 14:45:00+05:45', 1081810, 500000, 0, 0, 9, 2, 9348086, 19, 1081810, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-25', '2026-01-25 14:45:00+05:45', 5667744, 0, 0, 10000, 7, 2, 13434402, 7, 5667744, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-24', '2026-01-24 14:45:00+05:45', 873677, 500000, 0, 0, 9, 2, 8650274, 19, 873677, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-16', '2026-01-16 14:45:00+05:45', 1127346, 1127346, 0, 0, 5, 0, 8155669, 12, 1127346, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-26', '2026-01-26 14:45:00+05:45', 1127701, 1127701, 0, 0, 5, 0, 8158923, 12, 1127701, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-30', '2026-01-30 14:45:00+05:45', 873792, 500000, 0, 0, 9, 2, 8654110, 19, 873792, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-16', '2026-01-16 14:45:00+05:45', 3451065, 3451065, 0, 0, 7, 1, 13442551, 7, 3451065, 0, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-16', '2026-01-16 14:45:00+05:45', 1081524, 500000, 0, 0, 9, 1, 9338505, 19, 1081524, 0, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-27', '2026-01-27 14:45:00+05:45', 1127736, 1127736, 0, 0, 5, 0, 8159249, 12, 1127736, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '2026-01-31', '2026-01-31 14:45:00+05:45', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-17', '2026-01-17 14:45:00+05:45', 873542, 500000, 0, 0, 9, 1, 8645807, 19, 873542, 0, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-18', '2026-01-18 14:45:00+05:45', 3450326, 0, 0, 0, 7, 1, 13440740, 7, 3450326, 0, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-23', '2026-01-23 14:45:00+05:45', 1127591, 1127591, 0, 0, 5, 0, 8157948, 12, 1127591, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-18', '2026-01-18 14:45:00+05:45', 873561, 500000, 0, 0, 9, 1, 8646444, 19, 873561, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-02-01', '2026-02-01 14:45:00+05:45', 873829, 500000, 0, 0, 9, 2, 8655398, 19, 873829, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-24', '2026-01-24 15:45:00+05:45', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-29', '2026-01-29 14:45:00+05:45', 1127806, 1127806, 0, 0, 5, 0, 8159901, 12, 1127806, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-26', '2026-01-26 14:45:00+05:45', 873715, 500000, 0, 0, 9, 2, 8651541, 19, 873715, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-27', '2026-01-27 14:45:00+05:45', 5667007, 0, 0, 10000, 7, 2, 13432583, 7, 5667007, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-25', '2026-01-25 15:45:00+05:45', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-27', '2026-01-27 14:45:00+05:45', 873734, 500000, 0, 0, 9, 2, 8652182, 19, 873734, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-20', '2026-01-20 14:45:00+05:45', 1127486, 1127486, 0, 0, 5, 0, 8156970, 12, 1127486, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-22', '2026-01-22 14:45:00+05:45', 1127556, 1127556, 0, 0, 5, 0, 8157622, 12, 1127556, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-23', '2026-01-23 14:45:00+05:45', 5668482, 10000, 0, 10000, 7, 2, 13436211, 7, 5668482, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-21', '2026-01-21 14:45:00+05:45', 1127521, 1127521, 0, 0, 5, 0, 8157296, 12, 1127521, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-21', '2026-01-21 14:45:00+05:45', 873619, 500000, 0, 0, 9, 2, 8648356, 19, 873619, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-19', '2026-01-19 14:45:00+05:45', 1081581, 500000, 0, 0, 9, 2, 9340413, 19, 1081581, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-28', '2026-01-28 14:45:00+05:45', 1081753, 500000, 0, 0, 9, 2, 9346158, 19, 1081753, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-31', '2026-01-31 14:45:00+05:45', 1127876, 1127876, 0, 0, 5, 0, 8160550, 12, 1127876, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-02-01', '2026-02-01 14:45:00+05:45', 5665162, 4000000, 0, 10000, 7, 2, 13428057, 7, 5665162, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-30', '2026-01-30 14:45:00+05:45', 1127841, 1127841, 0, 0, 5, 0, 8160227, 12, 1127841, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-22', '2026-01-22 14:45:00+05:45', 3438851, -10000, 0, 10000, 7, 1, 13437118, 7, 3438851, 24691356, 0, 0, 1);

INSERT INTO public.advertisers VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-42a8b980d329', 'Bo', 'ACTIVE', NULL, 'AUCTION', 2500000, 'DAY', 8, '2026-01-30 05:45:00+05:45', 'ASAP', 'ASAP', '01a293c4-d56a-7551-925c-44d66cfb9365', 1000000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', 'Cy', 'ACTIVE', 500000, 'DAY', NULL, NULL, 11, '2026-01-30 05:45:00+05:45', 'ASAP', 'ASAP', '01a293c4-d620-71c9-a1d4-c0ab7f011aee', 1000000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', 'Di', 'ACTIVE', 50000, 'AUCTION', NULL, NULL, 14, '2026-01-30 05:45:00+05:45', 'ASAP', 'ASAP', '01a293c4-d6b2-754c-8063-d7aec2febd24', 1000000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', 'Ed', 'ACTIVE', 1000000, 'LIFETIME', NULL, NULL, 17, '2026-01-30 05:45:00+05:45', 'ASAP', 'ASAP', '01a293c4-d734-7129-8e5c-c884b2fd0078', 1000000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d79b-707e-b69d-69afcd2f8737', 'Flo', 'ACTIVE', 0, 'AUCTION', NULL, NULL, 18, '2026-01-30 05:45:00+05:45', 'ASAP', 'ASAP', '01a293c4-d79b-707e-b69d-6f3256565d7c', 1000000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', 'Ada', 'ACTIVE', 9000000, 'MONTH', NULL, NULL, 27, '2026-01-30 05:45:00+05:45', 'ASAP', 'ASAP', '01a293c4-d4b6-750b-bf46-8e92a290627d', 1000000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'Ada', 'ACTIVE', 4000000, 'MONTH', NULL, NULL, 5, '2026-01-16 14:45:00+05:45', 'ASAP', 'ASAP', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 1000000, 1000000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 'Bo', 'ACTIVE', NULL, 'AUCTION', 1500000, 'DAY', 10, '2026-01-16 14:45:00+05:45', 'ASAP', 'EVEN', '01a293c4-fa4e-707e-9185-1182a4a12a88', 1000000, 1000000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', 'Cy', 'ACTIVE', 500000, 'DAY', NULL, NULL, 14, '2026-01-16 14:45:00+05:45', 'ASAP', 'ASAP', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 1000000, 1000000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', 'Di', 'ACTIVE', 9000000, 'LIFETIME', 300000000, 'LIFETIME', 19, '2026-01-16 14:45:00+05:45', 'ASAP', 'ASAP', '01a293c4-fbf3-748f-8ccb-c85f156d984c', 1000000, 1000000000, 0);

INSERT INTO public.allowance_changes VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', 4, '2026-01-30 05:45:00+05:45', 4000000, 'MONTH'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-42a8b980d329', 7, '2026-01-30 05:45:00+05:45', NULL, 'AUCTION'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', 11, '2026-01-30 05:45:00+05:45', 500000, 'DAY'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', 14, '2026-01-30 05:45:00+05:45', 50000, 'AUCTION'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', 17, '2026-01-30 05:45:00+05:45', 1000000, 'LIFETIME'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', 27, '2026-02-01 04:50:00+05:45', 9000000, 'MONTH'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 4, '2026-01-16 14:45:00+05:45', 4000000, 'MONTH'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 8, '2026-01-16 14:45:00+05:45', NULL, 'AUCTION'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', 13, '2026-01-16 14:45:00+05:45', 500000, 'DAY'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', 17, '2026-01-16 14:45:00+05:45', 9000000, 'LIFETIME');

INSERT INTO public.api_keys VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', '0d8036422c1740653f64b45b4b3d542b9ab9db6f5ae120b6581961548de613b1', 'nYrT', 'First admin key', 'ADMIN', NULL, '2026-01-30 05:45:00+05:45', NULL, NULL, false, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f97c-74df-9e59-58272d6f8823', 'd434e790017151ef9067e7bd3e3c16cc1c96a244070bad13787a927cec24692e', 'XE1w', 'First admin key', 'ADMIN', NULL, '2026-01-16 14:45:00+05:45', NULL, NULL, false, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c5-1b9c-7013-a437-69196fb6d779', '606233d52872cad0e693507ccaac9ecaff02a00374101469dec011d97bc9f1e0', '', 'Analyst', 'ANALYST', NULL, '2026-02-02 14:45:00+05:45', NULL, NULL, false, '01a293c4-f97c-74df-9e59-58272d6f8823', 168, NULL, '2026-02-03 14:45:00+05:45');

INSERT INTO public.archived_days VALUES
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-16', 10, 21, 2, '2026-01-23 15:45:00.001+05:45', '2026-02-02 14:45:00+05:45', '{"bid_days": {"views": "-869922397", "clicks": "-2072326814", "orders": "0", "impressions": "-1772479799", "position_sum": "-730552975", "sales_micros": "0", "spend_micros": "-1710091567070015", "prepaid_micros": "-1710091567070015", "credited_micros": "0", "price_sum_micros": "-6021665861998249", "halo_sales_micros": "0", "written_off_micros": "0", "within_allowance_micros": "-2087792864718039"}, "slot_days": {"clicks": "1964391794", "impressions": "8377680833"}, "term_days": {"clicks": "-376534650", "orders": "0", "impressions": "-2058398424", "sales_micros": "0", "spend_micros": "-3514836197946852"}, "unsold_days": {"searches": "2108329783"}, "tenant_hours": {"views": "-336059532", "clicks": "-336059532", "orders": "0", "impressions": "-3696654852", "position_sum": "-6721190640", "sales_micros": "0", "spend_micros": "-953894059647210", "prepaid_micros": "-953894059647210", "credited_micros": "0", "price_sum_micros": "-5215093639156350", "halo_sales_micros": "0", "written_off_micros": "0", "within_allowance_micros": "-856180718003826"}, "welfare_hours": {"auctions": "-458588028", "slots_filled": "-205781357", "revenue_picos": "200307628433587128000", "slots_offered": "-75679540", "utility_picos": "69747692921050072000", "welfare_picos": "134846422753565636000", "withheld_value_picos": "17130555310982364000", "optimal_welfare_picos": "134846422753565636000"}, "campaign_hours": {"views": "3109862905", "clicks": "3147503546", "orders": "0", "impressions": "21350055653", "position_sum": "51684947348", "sales_micros": "0", "spend_micros": "1642554651808450", "prepaid_micros": "1642554651808450", "credited_micros": "0", "price_sum_micros": "20975934487440616", "halo_sales_micros": "0", "written_off_micros": "0", "within_allowance_micros": "576351432220082"}, "advertiser_hours": {"views": "-112300747", "clicks": "-112300747", "orders": "0", "impressions": "11558201189", "position_sum": "38266282661", "sales_micros": "0", "spend_micros": "-1697209995113988", "prepaid_micros": "-1697209995113988", "credited_micros": "0", "price_sum_micros": "6854122586135440", "halo_sales_micros": "0", "written_off_micros": "0", "within_allowance_micros": "-2493951888807680"}}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-17', 20, 41, 4, '2026-01-24 15:45:00.001+05:45', '2026-02-02 14:45:00+05:45', '{"bid_days": {"views": "-1150393882", "clicks": "-3088733901", "orders": "0", "impressions": "6477379115", "position_sum": "12704238307", "sales_micros": "0", "spend_micros": "3565286489352917", "prepaid_micros": "3565286489352917", "credited_micros": "0", "price_sum_micros": "18147319685262572", "halo_sales_micros": "0", "written_off_micros": "0", "within_allowance_micros": "1832749364143485"}, "slot_days": {"clicks": "-2448590474", "impressions": "7635082825"}, "term_days": {"clicks": "-651444913", "orders": "0", "impressions": "1025069932", "sales_micros": "0", "spend_micros": "-3005321763057328"}, "unsold_days": {"searches": "1214950907"}, "tenant_hours": {"views": "-2349639616", "clicks": "-2349639616", "orders": "0", "impressions": "-24671215968", "position_sum": "-44643152704", "sales_micros": "0", "spend_micros": "-6404668812049344", "prepaid_micros": "-6404668812049344", "credited_micros": "0", "price_sum_micros": "-35530598248158560", "halo_sales_micros": "0", "written_off_micros": "0", "within_allowance_micros": "-2556779145267328"}, "welfare_hours": {"auctions": "-3491824372", "slots_filled": "-6220431318", "revenue_picos": "-1217898006801787360000", "slots_offered": "-7031810144", "utility_picos": "-1375654569747693960000", "welfare_picos": "-2401198923367445320000", "withheld_value_picos": "-980513906674680000", "optimal_welfare_picos": "-2401198923367445320000"}, "campaign_hours": {"views": "-1678617507", "clicks": "-120503141", "orders": "0", "impressions": "3500554256", "position_sum": "14956629917", "sales_micros": "0", "spend_micros": "-1179961710670868", "prepaid_micros": "-1179961710670868", "credited_micros": "0", "price_sum_micros": "2216007551331562", "halo_sales_micros": "0", "written_off_micros": "0", "within_allowance_micros": "908008222945456"}, "advertiser_hours": {"views": "-3170834494", "clicks": "-3170834494", "orders": "0", "impressions": "-18572527336", "position_sum": "-27207027886", "sales_micros": "0", "spend_micros": "-4359796964642293", "prepaid_micros": "-4359796964642293", "credited_micros": "0", "price_sum_micros": "-21369858883518938", "halo_sales_micros": "0", "written_off_micros": "0", "within_allowance_micros": "28059446726545"}}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-18', 30, 61, 6, '2026-01-25 15:45:00.001+05:45', '2026-02-02 14:45:00+05:45', '{"bid_days": {"views": "2221884851", "clicks": "1092086341", "orders": "486184822", "impressions": "-15156995356", "position_sum": "-30417639342", "sales_micros": "12004562521798632", "spend_micros": "-3683705298144997", "prepaid_micros": "-3683705298144997", "credited_micros": "0", "price_sum_micros": "-24698896838766710", "halo_sales_micros": "0", "written_off_micros": "0", "within_allowance_micros": "-820337846685672"}, "slot_days": {"clicks": "-370269247", "impressions": "-16755944822"}, "term_days": {"clicks": "-224806035", "orders": "0", "impressions": "17487417424", "sales_micros": "0", "spend_micros": "1348819049868295"}, "unsold_days": {"searches": "869896895"}, "tenant_hours": {"views": "-675815974", "clicks": "-675815974", "orders": "-337907987", "impressions": "-7096067727", "position_sum": "-12840503506", "sales_micros": "-8343406402260372", "spend_micros": "-1842038823257061", "prepaid_micros": "-1842038823257061", "credited_micros": "0", "price_sum_micros": "-10219521894374435", "halo_sales_micros": "0", "written_off_micros": "0", "within_allowance_micros": "-549916864571592"}, "welfare_hours": {"auctions": "9270456434", "slots_filled": "22241380187", "revenue_picos": "7425399521339179781400", "slots_offered": "29648230355", "utility_picos": "6653219399126782347900", "welfare_picos": "11596657430819077969300", "withheld_value_picos": "226151335358135030700", "optimal_welfare_picos": "11596657430819077969300"}, "campaign_hours": {"views": "-1106457491", "clicks": "-1218835501", "orders": "-1129572235", "impressions": "-24762602691", "position_sum": "-50630939607", "sales_micros": "-27890670182100660", "spend_micros": "-5342024509368577", "prepaid_micros": "-5342024509368577", "credited_micros": "0", "price_sum_micros": "-34945599281894798", "halo_sales_micros": "0", "written_off_micros": "0", "within_allowance_micros": "-2805136254620288"}, "advertiser_hours": {"views": "-1524748259", "clicks": "-1524748259", "orders": "-240772571", "impressions": "-8636490845", "position_sum": "-7518607601", "sales_micros": "-5945001265596276", "spend_micros": "-4072631664072067", "prepaid_micros": "-4072631664072067", "credited_micros": "0", "price_sum_micros": "-15231410176431182", "halo_sales_micros": "0", "written_off_micros": "0", "within_allowance_micros": "447446277997552"}}');

INSERT INTO public.archived_queries VALUES
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '\xadd9413509df841978c33ddedd97db9f', 1, '{01a293c4-fb23-73ca-9610-18752dd4284b}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '\xf13dd911024991d3b6fe0c06094b2247', 1, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '\xdee143658dde1a637dd309aead0297ae', 1, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '\x8dcda0d6fb6e6a5629e747012da34b15', 1, '{01a293c4-fb23-73ca-9610-18752dd4284b}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '\x056ad9643319c42c280c75e2f3ed72b1', 1, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '\x01ea5ddd3be5477ac3eae2366fa12064', 12, '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-f9b6-70bb-a1f7-6c771ede57e5}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '\xd35713eed8d934ccf938ec5c1b3d629a', 1, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '\x749e352882bdc6b6704bd27125366d9b', 1, '{01a293c4-fb23-73ca-9610-18752dd4284b}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '\x8b1bf5a20ce26c8ff2125fe838bd9e77', 2, '{}');

INSERT INTO public.attributions VALUES
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 2, '2026-01-19', '2026-01-19 14:45:00+05:45', 14, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 3, '2026-01-21', '2026-01-21 14:45:00+05:45', 4, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0, 0, 24691356),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 4, '2026-01-20', '2026-01-20 14:45:00+05:45', 24, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 5, '2026-01-22', '2026-01-22 14:45:00+05:45', 14, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0, 0, 24691356),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 6, '2026-01-21', '2026-01-21 14:45:00+05:45', 34, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 7, '2026-01-22', '2026-01-22 14:45:00+05:45', 44, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 8, '2026-01-23', '2026-01-23 14:45:00+05:45', 24, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0, 0, 24691356),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 9, '2026-01-23', '2026-01-23 14:45:00+05:45', 54, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 10, '2026-01-24', '2026-01-24 14:45:00+05:45', 34, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0, 0, 24691356),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 11, '2026-01-24', '2026-01-24 14:45:00+05:45', 64, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 12, '2026-01-25', '2026-01-25 14:45:00+05:45', 44, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0, 0, 24691356),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 13, '2026-01-25', '2026-01-25 14:45:00+05:45', 74, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 14, '2026-01-26', '2026-01-26 14:45:00+05:45', 54, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0, 0, 24691356),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 15, '2026-01-26', '2026-01-26 14:45:00+05:45', 84, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 16, '2026-01-27', '2026-01-27 14:45:00+05:45', 64, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0, 0, 24691356),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 17, '2026-01-28', '2026-01-28 14:45:00+05:45', 74, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0, 0, 24691356),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 18, '2026-01-27', '2026-01-27 14:45:00+05:45', 94, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 19, '2026-01-29', '2026-01-29 14:45:00+05:45', 84, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0, 0, 24691356),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 20, '2026-01-22', '2026-01-22 15:45:00+05:45', 4, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 21, '2026-01-28', '2026-01-28 14:45:00+05:45', 104, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 22, '2026-01-23', '2026-01-23 15:45:00+05:45', 14, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 23, '2026-01-30', '2026-01-30 14:45:00+05:45', 94, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0, 0, 24691356),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 24, '2026-01-29', '2026-01-29 14:45:00+05:45', 114, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 25, '2026-01-24', '2026-01-24 15:45:00+05:45', 24, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 26, '2026-01-31', '2026-01-31 14:45:00+05:45', 104, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0, 0, 24691356),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 27, '2026-01-30', '2026-01-30 14:45:00+05:45', 124, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 28, '2026-01-25', '2026-01-25 15:45:00+05:45', 34, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 29, '2026-02-01', '2026-02-01 14:45:00+05:45', 114, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0, 0, 24691356),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 30, '2026-01-31', '2026-01-31 14:45:00+05:45', 134, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 31, '2026-01-26', '2026-01-26 15:45:00+05:45', 44, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 32, '2026-02-02', '2026-02-02 14:45:00+05:45', 124, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0, 0, 24691356),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 33, '2026-02-01', '2026-02-01 14:45:00+05:45', 144, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 1, 24691356, 0);

INSERT INTO public.auctions VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 1, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 23, 0, '2026-01-30', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '9195fc83-8987-52ef-b7d2-c47bf81a7238', '0bbf36e8-2a4c-752b-3266-9e98c83ee682', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 1545420000000, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d56a-7551-925c-42a8b980d329,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e,01a293c4-d654-714b-854c-b28e59244d1b}', '{923499300000,455265780000,156048004800}', '{3078331,2678034,2194768}', '{4000000,-1,500000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 2, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 23, 3, '2026-01-30', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '9195fc83-8987-52ef-b7d2-c47bf81a7238', '4e79da41-4c69-f9eb-9532-c68a25c0bc06', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 835970000000, 1545420000000, 835970000000, '{1,2,3}', '{01a293c4-d734-7129-8e5c-c72bf1a0fe09,01a293c4-d620-71c9-a1d4-beaf6a5c0119,01a293c4-d56a-7551-925c-42a8b980d329}', '{01a293c4-d760-7441-ae35-b624ac22629c,01a293c4-d654-714b-854c-b28e59244d1b,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e}', '{200000100000,17000000000,7110000000}', '{666667,100000,100000}', '{1000000,343952,-1}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 3, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 23, 6, '2026-01-30', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '2c14f2c0-0db2-df29-b14b-6afede3c5dc5', '969cf5b4-4ce1-4520-78b8-2020f373125e', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 652813400000, '{1,2}', '{01a293c4-d620-71c9-a1d4-beaf6a5c0119,01a293c4-d734-7129-8e5c-c72bf1a0fe09}', '{01a293c4-d7fc-7503-a724-8463d48df791,01a293c4-d839-7197-830c-712b2d0ae989}', '{567138600000,321378540000}', '{1890462,1890462}', '{326952,800000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 4, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 23, 8, '2026-01-30', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, '9195fc83-8987-52ef-b7d2-c47bf81a7238', '57fff8c8-1dfe-d666-684d-d07334b71b59', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 840000000000, 840000000000, 636237500000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d654-714b-854c-b28e59244d1b}', '{440000000000,203762500000}', '{2200000,2037625}', '{3076501,0}', '\x01f9ae7c', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 5, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 23, 8, '2026-01-30', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '0466d1e9-908f-b18a-32fe-5019206e0160', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 6, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 23, 8, '2026-01-30', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '9195fc83-8987-52ef-b7d2-c47bf81a7238', '49960caa-bfbb-17d0-1164-c5481c0805c2', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 1450536765600, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d56a-7551-925c-42a8b980d329,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e,01a293c4-d654-714b-854c-b28e59244d1b}', '{923499300000,455265780000,94883234400}', '{3078331,2678034,1334504}', '{3076501,-1,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 7, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 23, 11, '2026-01-30', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '9195fc83-8987-52ef-b7d2-c47bf81a7238', '7349dd5e-f5fd-1745-ddf0-ef93abad9f13', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 1450536765600, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d56a-7551-925c-42a8b980d329,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e,01a293c4-d654-714b-854c-b28e59244d1b}', '{923499300000,455265780000,94883234400}', '{3078331,2678034,1334504}', '{2153002,-1,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 8, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 23, 14, '2026-01-30', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, '2c14f2c0-0db2-df29-b14b-6afede3c5dc5', '9a845a78-c0d0-c78a-0ced-49a436af803c', false, 'GSP', 'Red  Hats', 'red hats', NULL, NULL, 570000000000, 570000000000, 570000000000, '{1,2}', '{01a293c4-d734-7129-8e5c-c72bf1a0fe09,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d839-7197-830c-712b2d0ae989,01a293c4-d7fc-7503-a724-8463d48df791}', '{380000000000,0}', '{1900000,0}', '{478622,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 9, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 23, 14, '2026-01-30', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '9195fc83-8987-52ef-b7d2-c47bf81a7238', '53fef5f9-2a1a-4a8b-b853-eb196a69249b', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 1450536765600, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d56a-7551-925c-42a8b980d329,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e,01a293c4-d654-714b-854c-b28e59244d1b}', '{923499300000,455265780000,94883234400}', '{3078331,2678034,1334504}', '{1229503,-1,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 10, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 23, 17, '2026-01-30', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '19cd2178-87e0-e690-9d25-595a6b8b0f97', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 11, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 23, 17, '2026-01-30', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '9195fc83-8987-52ef-b7d2-c47bf81a7238', '894826df-bdf0-a4dd-76d3-11c274cf1a9b', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1467123610000, 1467123610000, 1008376739900, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d56a-7551-925c-42a8b980d329,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e,01a293c4-d654-714b-854c-b28e59244d1b}', '{670807080000,380610110000,93943790100}', '{2236023,2238883,1321291}', '{306004,-1,0}', '\x01c9d78801', false, 78296390000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 12, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 23, 20, '2026-01-30', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, '9195fc83-8987-52ef-b7d2-c47bf81a7238', '0285e74f-f6a7-b715-1e31-6beb32d92026', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 625000000000, 840000000000, 535000000000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d79b-707e-b69d-69afcd2f8737}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d7c8-709a-ba7c-b45576c13868}', '{90000000000,0}', '{450000,0}', '{0,0}', '\x0194e311', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 13, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 23, 20, '2026-01-30', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '2c14f2c0-0db2-df29-b14b-6afede3c5dc5', '1400925b-411b-f8e1-6c20-60717c9c8013', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 787483400000, '{1,2}', '{01a293c4-d734-7129-8e5c-c72bf1a0fe09,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d839-7197-830c-712b2d0ae989,01a293c4-d7fc-7503-a724-8463d48df791}', '{567138600000,17000000000}', '{1890462,100000}', '{478622,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 14, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 23, 22, '2026-01-30', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '9195fc83-8987-52ef-b7d2-c47bf81a7238', 'ea18b79e-f505-832d-8e1d-f9af38c4001f', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1398799976300, 1398799976300, 690941710500, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d620-71c9-a1d4-beaf6a5c0119,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d654-714b-854c-b28e59244d1b,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{489164545700,199684700000,69009020100}', '{1630548,1174615,970591}', '{0,0,50000}', '\x01ed9f3b', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 15, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 23, 25, '2026-01-30', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'ca4ba31e-3c83-6ab5-1435-01886460328f', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 16, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 23, 25, '2026-01-30', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, '9195fc83-8987-52ef-b7d2-c47bf81a7238', 'b5df6195-c8c5-401f-2b3f-8a09be227c42', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 840000000000, 840000000000, 266666700000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d654-714b-854c-b28e59244d1b}', '{440000000000,133333300000}', '{2200000,1333333}', '{0,0}', '\x0194e311', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 17, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 23, 25, '2026-01-30', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '9195fc83-8987-52ef-b7d2-c47bf81a7238', 'd063124b-ad1c-5bd9-9976-65bb54f7a808', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1398799976300, 1398799976300, 690417895000, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d620-71c9-a1d4-beaf6a5c0119,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d654-714b-854c-b28e59244d1b,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{487001402300,201681562300,69699116700}', '{1623338,1186362,980297}', '{0,0,50000}', '\x01ed9f3b', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 18, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 23, 28, '2026-01-30', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '2c14f2c0-0db2-df29-b14b-6afede3c5dc5', '45054f7b-bef2-3507-e95a-871407c9dcb4', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 613239940000, '{1,2}', '{01a293c4-d620-71c9-a1d4-beaf6a5c0119,01a293c4-d734-7129-8e5c-c72bf1a0fe09}', '{01a293c4-d7fc-7503-a724-8463d48df791,01a293c4-d839-7197-830c-712b2d0ae989}', '{262760060000,17000000000}', '{875866,100000}', '{0,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 19, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 23, 30, '2026-01-30', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '9195fc83-8987-52ef-b7d2-c47bf81a7238', '71d81f01-98f4-35df-ca69-d77779f72377', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1398799976300, 1398799976300, 694411619600, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d620-71c9-a1d4-beaf6a5c0119,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d654-714b-854c-b28e59244d1b,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{485004540000,199684700000,69699116700}', '{1616681,1174615,980297}', '{0,0,50000}', '\x01ed9f3b', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 20, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 23, 33, '2026-01-30', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '051c66e3-89e1-69f7-74e8-c2c5e85d7c16', false, 'GSP', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 21, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 23, 36, '2026-01-31', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '9195fc83-8987-52ef-b7d2-c47bf81a7238', 'f9945b86-d5dd-b71b-4930-2a44187cc7a6', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 880617177500, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d56a-7551-925c-42a8b980d329,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e,01a293c4-d654-714b-854c-b28e59244d1b}', '{664802822500,455265780000,156048004800}', '{2216009,2678034,2194768}', '{0,-1,500000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 22, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 23, 39, '2026-01-31', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '9195fc83-8987-52ef-b7d2-c47bf81a7238', '6a50170d-6d5b-a22c-74e4-0f53ce0c7aec', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 1404410000000, 1545420000000, 1397300000000, '{1,2,3}', '{01a293c4-d56a-7551-925c-42a8b980d329,01a293c4-d620-71c9-a1d4-beaf6a5c0119,01a293c4-d4b6-750b-bf46-895b597865fb}', '{01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e,01a293c4-d654-714b-854c-b28e59244d1b,01a293c4-d508-7676-8610-ebe92afc98cd}', '{200000100000,76500000000,7110000000}', '{666667,450000,100000}', '{-1,343952,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 23, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 23, 42, '2026-01-31', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '2c14f2c0-0db2-df29-b14b-6afede3c5dc5', '9439a119-f3fb-35bd-7f54-304008ebb85e', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 630239940000, '{1,2}', '{01a293c4-d734-7129-8e5c-c72bf1a0fe09,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d839-7197-830c-712b2d0ae989,01a293c4-d7fc-7503-a724-8463d48df791}', '{262760060000,267452000000}', '{875866,1573247}', '{0,267452}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 24, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 23, 44, '2026-01-31', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, '9195fc83-8987-52ef-b7d2-c47bf81a7238', 'edf40dfc-86da-9cd9-11cf-c5ce9410950f', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 840000000000, 840000000000, 215526500000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d654-714b-854c-b28e59244d1b}', '{440000000000,184473500000}', '{2200000,1844735}', '{0,0}', '\x01ffcb70', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 25, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 23, 44, '2026-01-31', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '3cdd4a8d-e027-bf83-9a26-0cb31d094fe0', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 26, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 23, 44, '2026-01-31', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '9195fc83-8987-52ef-b7d2-c47bf81a7238', 'b8cb873b-7dae-0416-652a-bcbfbe73b52f', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 788844044600, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d56a-7551-925c-42a8b980d329,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e,01a293c4-d654-714b-854c-b28e59244d1b}', '{662632165300,455265780000,93943790100}', '{2208773,2678034,1321291}', '{0,-1,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 27, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 23, 47, '2026-01-31', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '9195fc83-8987-52ef-b7d2-c47bf81a7238', 'bf0e3abf-f062-647f-7b83-c1bfad04d62a', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 790446556000, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d56a-7551-925c-42a8b980d329,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e,01a293c4-d654-714b-854c-b28e59244d1b}', '{660090209600,455265780000,94883234400}', '{2200300,2678034,1334504}', '{0,-1,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 28, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 23, 50, '2026-01-31', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, '2c14f2c0-0db2-df29-b14b-6afede3c5dc5', '4b234321-4d00-e975-04f2-e448ad5e9eb0', false, 'GSP', 'Red  Hats', 'red hats', NULL, NULL, 570000000000, 570000000000, 190000000000, '{1,2}', '{01a293c4-d734-7129-8e5c-c72bf1a0fe09,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d839-7197-830c-712b2d0ae989,01a293c4-d7fc-7503-a724-8463d48df791}', '{380000000000,0}', '{1900000,0}', '{0,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 29, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 23, 50, '2026-01-31', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '9195fc83-8987-52ef-b7d2-c47bf81a7238', '02b73bac-b2a1-dadf-133b-67924d2f3598', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 792325444600, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d56a-7551-925c-42a8b980d329,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e,01a293c4-d654-714b-854c-b28e59244d1b}', '{659150765300,455265780000,93943790100}', '{2197169,2678034,1321291}', '{0,-1,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 30, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 23, 53, '2026-01-31', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'dec6a84d-81bd-7270-d2e1-ad4c5aa11908', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 31, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 23, 53, '2026-01-31', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '9195fc83-8987-52ef-b7d2-c47bf81a7238', '9176d87c-87c5-9ba0-498f-2dc8a237f6ef', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1417508732600, 1417508732600, 625102663900, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d620-71c9-a1d4-beaf6a5c0119,01a293c4-d56a-7551-925c-42a8b980d329}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d654-714b-854c-b28e59244d1b,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e}', '{538073584000,254332484700,113494370400}', '{1793578,1496073,1596264}', '{0,0,-1}', '\x01b2b861', false, 78461267400, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 32, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 23, 56, '2026-01-31', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, '9195fc83-8987-52ef-b7d2-c47bf81a7238', 'bce5188b-eee9-7720-bf31-ee60dbb1c83b', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 303211200000, 840000000000, 133211200000, '{1,2}', '{01a293c4-d6b1-719b-9bdc-32c00bde0f9b,01a293c4-d56a-7551-925c-42a8b980d329}', '{01a293c4-d6ec-736a-9c09-69b04dd6d825,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e}', '{220000000000,2500000000}', '{1100000,25000}', '{50000,-1}', '\x0186a716', false, 233455400000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 33, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 23, 56, '2026-01-31', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '2c14f2c0-0db2-df29-b14b-6afede3c5dc5', 'fc20ff6e-559c-f79c-277c-7a15065f5158', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 613239940000, '{1,2}', '{01a293c4-d620-71c9-a1d4-beaf6a5c0119,01a293c4-d734-7129-8e5c-c72bf1a0fe09}', '{01a293c4-d7fc-7503-a724-8463d48df791,01a293c4-d839-7197-830c-712b2d0ae989}', '{262760060000,17000000000}', '{875866,100000}', '{0,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 34, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 23, 58, '2026-01-31', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '9195fc83-8987-52ef-b7d2-c47bf81a7238', '5ce092a4-42d6-6323-cbe0-f7ea82980b8b', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1398799976300, 1398799976300, 640726856600, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d620-71c9-a1d4-beaf6a5c0119,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d654-714b-854c-b28e59244d1b,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{504745309800,216572229800,86755580100}', '{1682484,1273954,1220191}', '{0,0,50000}', '\x01dceb49', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 35, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 23, 61, '2026-01-31', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'bc48f592-6fc5-57be-60c0-e23bb6671196', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 36, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 23, 61, '2026-01-31', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, '9195fc83-8987-52ef-b7d2-c47bf81a7238', '01c7a5df-1134-f011-8138-7a505cfc0009', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 840000000000, 840000000000, 266666700000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d654-714b-854c-b28e59244d1b}', '{440000000000,133333300000}', '{2200000,1333333}', '{0,0}', '\x01c29316', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 37, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 23, 61, '2026-01-31', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '9195fc83-8987-52ef-b7d2-c47bf81a7238', '804122c2-642a-b977-38ee-c9fe9a74b005', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1398799976300, 1398799976300, 637702030500, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d620-71c9-a1d4-beaf6a5c0119,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d654-714b-854c-b28e59244d1b,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{506911105700,217431260000,86755580100}', '{1689703,1279007,1220191}', '{0,0,50000}', '\x01dceb49', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 38, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 23, 64, '2026-01-31', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '2c14f2c0-0db2-df29-b14b-6afede3c5dc5', '736af149-edb3-1ea4-b081-52f4a4e0cd89', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 613239940000, '{1,2}', '{01a293c4-d620-71c9-a1d4-beaf6a5c0119,01a293c4-d734-7129-8e5c-c72bf1a0fe09}', '{01a293c4-d7fc-7503-a724-8463d48df791,01a293c4-d839-7197-830c-712b2d0ae989}', '{262760060000,17000000000}', '{875866,100000}', '{0,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 39, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 23, 66, '2026-01-31', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '9195fc83-8987-52ef-b7d2-c47bf81a7238', '3ff49dd4-6c88-3275-3be6-548abde9465e', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1398799976300, 1398799976300, 641825595400, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d620-71c9-a1d4-beaf6a5c0119,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d654-714b-854c-b28e59244d1b,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{503198835500,217878995500,85896549900}', '{1677329,1281641,1208109}', '{0,0,50000}', '\x01dceb49', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 40, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 23, 69, '2026-01-31', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '9f804f8c-ea7b-e620-038e-1a5fd512e8ef', false, 'GSP', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 41, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 25, 73, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', '6daeea83-a481-18bc-3b2b-447895b28977', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 1239855387800, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b,01a293c4-d56a-7551-925c-42a8b980d329}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e}', '{923499300000,425114612200,190408217400}', '{3078331,2500674,2678034}', '{4000000,50000,-1}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 42, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 25, 76, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', 'bcbfdc07-9930-b8d7-a05d-10419b1aa270', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 1543190000000, 1614970000000, 1543190000000, '{1,2,3}', '{01a293c4-d56a-7551-925c-42a8b980d329,01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e,01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{330000000000,76500000000,7110000000}', '{1100000,450000,100000}', '{-1,3076501,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 43, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 25, 79, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '2c14f2c0-0db2-df29-b14b-6afede3c5dc5', '7e57bee1-91de-3ec4-8137-4ef737e9b5e1', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 630239940000, '{1,2}', '{01a293c4-d734-7129-8e5c-c72bf1a0fe09,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d839-7197-830c-712b2d0ae989,01a293c4-d7fc-7503-a724-8463d48df791}', '{262760060000,321378540000}', '{875866,1890462}', '{0,500000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 44, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 25, 81, '2026-02-01', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', '11344743-2554-2aab-472e-0641c59f9ad1', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 910000000000, 910000000000, 740000000000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{580000000000,220000000000}', '{2900000,2200000}', '{3000001,50000}', '\x01c8e978', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 45, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 25, 81, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '7a8fb7e2-85ba-203a-2402-f40f68096329', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 46, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 25, 81, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', '90151d89-80a9-cd37-049c-933bd0cfb1ac', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 1244064432600, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b,01a293c4-d56a-7551-925c-42a8b980d329}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e}', '{923499300000,420905567400,190408217400}', '{3078331,2475915,2678034}', '{3000001,50000,-1}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 47, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 25, 84, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', '82326dda-5a98-8734-e778-37d67543018c', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 1242503929800, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b,01a293c4-d56a-7551-925c-42a8b980d329}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e}', '{923499300000,422466070200,190408217400}', '{3078331,2485094,2678034}', '{2076502,50000,-1}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 48, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 25, 87, '2026-02-01', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, '2c14f2c0-0db2-df29-b14b-6afede3c5dc5', '5852ae42-bace-c42f-6299-ab4d6fde4faf', false, 'GSP', 'Red  Hats', 'red hats', NULL, NULL, 570000000000, 570000000000, 190000000000, '{1,2}', '{01a293c4-d734-7129-8e5c-c72bf1a0fe09,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d839-7197-830c-712b2d0ae989,01a293c4-d7fc-7503-a724-8463d48df791}', '{380000000000,0}', '{1900000,0}', '{0,178622}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 49, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 25, 87, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', 'b989f20c-e8bc-e56e-8ccd-0c330949b4c3', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 1242503929800, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b,01a293c4-d56a-7551-925c-42a8b980d329}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e}', '{923499300000,422466070200,190408217400}', '{3078331,2485094,2678034}', '{1153003,50000,-1}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 50, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 25, 90, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'a3a31647-6402-a255-e115-1234ad2f1277', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 51, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 25, 90, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', 'fe86ce2c-6a39-abeb-8c9a-c77a6d34aed5', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 632550497800, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b,01a293c4-d56a-7551-925c-42a8b980d329}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e}', '{836808890000,425114612200,190408217400}', '{2789362,2500674,2678034}', '{229504,50000,-1}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 52, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 25, 93, '2026-02-01', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', 'f36aab9d-a6b5-2e12-696f-e285e9884c94', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 800000000000, 910000000000, 540000000000, '{1,2}', '{01a293c4-d6b1-719b-9bdc-32c00bde0f9b,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d6ec-736a-9c09-69b04dd6d825,01a293c4-d654-714b-854c-b28e59244d1b}', '{310000000000,2500000000}', '{1550000,25000}', '{50000,178622}', '\x01a8ab4a', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 53, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 25, 93, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '2c14f2c0-0db2-df29-b14b-6afede3c5dc5', 'e48eca65-e61a-8b00-7911-73bfcd50e621', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 630239940000, '{1,2}', '{01a293c4-d734-7129-8e5c-c72bf1a0fe09,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d839-7197-830c-712b2d0ae989,01a293c4-d7fc-7503-a724-8463d48df791}', '{262760060000,178622000000}', '{875866,1050717}', '{0,178622}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 54, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 25, 95, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', 'c03b6011-7617-3364-0564-a9e0acd3b36a', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 437750265600, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b,01a293c4-d56a-7551-925c-42a8b980d329}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e}', '{802105122200,425114612200,190408217400}', '{2673683,2500674,2678034}', '{0,50000,-1}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 55, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 25, 98, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '883d368c-21c3-d1a5-04ad-1568dfd9fa22', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 56, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 25, 98, '2026-02-01', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', 'a6a9018c-e75e-1715-42ef-f36e127e944e', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 910000000000, 910000000000, 160000000000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{580000000000,220000000000}', '{2900000,2200000}', '{0,50000}', '\x01e0db3e', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 57, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 25, 98, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', 'd10d41ed-a56f-9152-239d-b503aebcc638', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 437750265600, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b,01a293c4-d56a-7551-925c-42a8b980d329}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e}', '{802105122200,425114612200,190408217400}', '{2673683,2500674,2678034}', '{0,50000,-1}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 58, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 25, 101, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '2c14f2c0-0db2-df29-b14b-6afede3c5dc5', '4378d9d4-a43e-f5e1-e98e-cdff513ee4fd', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 613239940000, '{1,2}', '{01a293c4-d734-7129-8e5c-c72bf1a0fe09,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d839-7197-830c-712b2d0ae989,01a293c4-d7fc-7503-a724-8463d48df791}', '{262760060000,17000000000}', '{875866,100000}', '{0,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 59, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 25, 103, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', 'd031bda7-0b13-a4a2-3a8c-f8a6c0efc77b', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 439749943200, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b,01a293c4-d56a-7551-925c-42a8b980d329}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e}', '{804314489400,420905567400,190408217400}', '{2681048,2475915,2678034}', '{0,50000,-1}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 60, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 25, 106, '2026-02-01', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '8790c7a7-b2db-6462-b9d4-d12be6d2e2ac', false, 'GSP', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 61, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 27, 110, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', '42c06138-96e6-28ea-b6ef-db79d42043e0', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1579420000000, 1579420000000, 1101180784000, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825,01a293c4-d654-714b-854c-b28e59244d1b}', '{923499300000,373736214200,154503001800}', '{3078331,2198448,2173038}', '{5000000,50000,0}', '\x018aca8301', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 62, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 27, 113, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', '793ae22a-6f71-2228-3393-c03bcbd24f3b', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 1397000000000, 1579420000000, 1117000000000, '{1,2}', '{01a293c4-d6b1-719b-9bdc-32c00bde0f9b,01a293c4-d4b6-750b-bf46-895b597865fb}', '{01a293c4-d6ec-736a-9c09-69b04dd6d825,01a293c4-d508-7676-8610-ebe92afc98cd}', '{330000000000,183241810000}', '{1100000,1077893}', '{50000,4076501}', '\x018aca8301', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 63, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 27, 115, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '2c14f2c0-0db2-df29-b14b-6afede3c5dc5', '22c65805-6fc8-b1f3-c923-b56e66a3c756', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 613239940000, '{1,2}', '{01a293c4-d734-7129-8e5c-c72bf1a0fe09,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d839-7197-830c-712b2d0ae989,01a293c4-d7fc-7503-a724-8463d48df791}', '{262760060000,17000000000}', '{875866,100000}', '{0,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 64, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 27, 117, '2026-02-01', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', '21d14d8f-36ea-5451-4771-709142054ca8', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 910000000000, 910000000000, 740000000000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{580000000000,220000000000}', '{2900000,2200000}', '{3893260,50000}', '\x01d0bc27', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 65, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 27, 117, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '5d7d7ba7-ffea-6923-11a9-537a23670812', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 66, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 27, 117, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', 'a9ceaf75-ac63-dbea-9172-d89b40ee7bfe', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1579420000000, 1579420000000, 1102710571600, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825,01a293c4-d654-714b-854c-b28e59244d1b}', '{923499300000,373736214200,152973214200}', '{3078331,2198448,2151522}', '{3893260,50000,0}', '\x018aca8301', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 67, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 27, 120, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', '96286af9-aef0-5b7d-405c-bf985d399f56', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1579420000000, 1579420000000, 1104240359200, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825,01a293c4-d654-714b-854c-b28e59244d1b}', '{923499300000,372206426600,152973214200}', '{3078331,2189449,2151522}', '{2969761,50000,0}', '\x018aca8301', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 68, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 27, 123, '2026-02-01', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, '2c14f2c0-0db2-df29-b14b-6afede3c5dc5', 'e81708b9-281e-953b-c166-84c5883f5a30', false, 'GSP', 'Red  Hats', 'red hats', NULL, NULL, 570000000000, 570000000000, 190000000000, '{1,2}', '{01a293c4-d620-71c9-a1d4-beaf6a5c0119,01a293c4-d734-7129-8e5c-c72bf1a0fe09}', '{01a293c4-d7fc-7503-a724-8463d48df791,01a293c4-d839-7197-830c-712b2d0ae989}', '{380000000000,0}', '{1900000,0}', '{0,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 69, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 27, 123, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', '89699004-ec81-428a-b989-fad7c8d131e7', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1579420000000, 1579420000000, 1103351441200, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825,01a293c4-d654-714b-854c-b28e59244d1b}', '{923499300000,371565557000,154503001800}', '{3078331,2185679,2173038}', '{2046262,50000,0}', '\x018aca8301', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 70, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 27, 126, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '2de35d97-1382-6991-1328-7fd47306ced2', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 71, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 27, 126, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', '1e969d12-aeae-27a6-8625-56d0dd983d4c', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1579420000000, 1579420000000, 1101180784000, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825,01a293c4-d654-714b-854c-b28e59244d1b}', '{923499300000,373736214200,154503001800}', '{3078331,2198448,2173038}', '{1122763,50000,0}', '\x018aca8301', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 72, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 27, 129, '2026-02-01', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', '6c0bb42d-40b7-3b0c-a023-558100d108d6', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 800000000000, 910000000000, 495000000000, '{1,2}', '{01a293c4-d6b1-719b-9bdc-32c00bde0f9b,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d6ec-736a-9c09-69b04dd6d825,01a293c4-d654-714b-854c-b28e59244d1b}', '{310000000000,45000000000}', '{1550000,450000}', '{50000,0}', '\x01d0bc27', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 73, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 27, 129, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '2c14f2c0-0db2-df29-b14b-6afede3c5dc5', '0e8100a9-3222-89ba-d1a1-ffe6de40da4a', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 613239940000, '{1,2}', '{01a293c4-d620-71c9-a1d4-beaf6a5c0119,01a293c4-d734-7129-8e5c-c72bf1a0fe09}', '{01a293c4-d7fc-7503-a724-8463d48df791,01a293c4-d839-7197-830c-712b2d0ae989}', '{262760060000,17000000000}', '{875866,100000}', '{0,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 74, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 27, 131, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', '98deeb88-a20b-6c69-8a6c-aa49d932c79e', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1579420000000, 1579420000000, 548072916400, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825,01a293c4-d654-714b-854c-b28e59244d1b}', '{757602100000,370035769400,152973214200}', '{2525340,2176680,2151522}', '{199264,50000,0}', '\x018aca8301', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 75, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 27, 134, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '87691549-bd9a-0636-60dc-02cd9a560930', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 76, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 27, 134, '2026-02-01', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', '584e53e1-5208-979f-10da-9bcc18b28978', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 910000000000, 910000000000, 160000000000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{580000000000,220000000000}', '{2900000,2200000}', '{0,50000}', '\x01d0bc27', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 77, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 27, 134, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', '03a69a7b-2568-7a72-9f06-3351ee127c25', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1579420000000, 1579420000000, 353513635000, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825,01a293c4-d654-714b-854c-b28e59244d1b}', '{749196936600,373736214200,152973214200}', '{2497323,2198448,2151522}', '{0,50000,0}', '\x018aca8301', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 78, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 27, 137, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '2c14f2c0-0db2-df29-b14b-6afede3c5dc5', 'a933c198-1a22-490c-a3e3-81928d231231', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 613239940000, '{1,2}', '{01a293c4-d734-7129-8e5c-c72bf1a0fe09,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d839-7197-830c-712b2d0ae989,01a293c4-d7fc-7503-a724-8463d48df791}', '{262760060000,17000000000}', '{875866,100000}', '{0,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 79, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 27, 139, '2026-02-01', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', '4054e878-deef-2d8f-71ed-8a36c8c8267e', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1579420000000, 1579420000000, 352624717000, '{1,2,3}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825,01a293c4-d654-714b-854c-b28e59244d1b}', '{748556067000,373736214200,154503001800}', '{2495186,2198448,2173038}', '{0,50000,0}', '\x018aca8301', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 80, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 27, 142, '2026-02-01', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'be2bab96-01d1-2b7f-3489-c6d3d0b86b70', false, 'GSP', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 81, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 29, 146, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', 'b36cd4b8-c9b8-89cc-f027-e53a8fe5fa4f', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 864037200000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{769582750000,540962800000}', '{3078331,2704814}', '{923499,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 82, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 29, 148, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', 'c4a329d0-a780-0cd2-367c-2b675cd2be4c', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 550000000000, 1355000000000, 550000000000, '{1}', '{01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d654-714b-854c-b28e59244d1b}', '{387500000000}', '{1550000}', '{500000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 83, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 29, 149, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, '2c14f2c0-0db2-df29-b14b-6afede3c5dc5', '01e7e980-95de-af2a-2417-cdd7eb845882', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 855000000000, 855000000000, 740476900000, '{1,2}', '{01a293c4-d620-71c9-a1d4-beaf6a5c0119,01a293c4-d734-7129-8e5c-c72bf1a0fe09}', '{01a293c4-d7fc-7503-a724-8463d48df791,01a293c4-d839-7197-830c-712b2d0ae989}', '{207023100000,20000000000}', '{828092,100000}', '{112500,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 84, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 29, 151, '2026-02-02', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', '1f4eecec-94b9-2a93-0862-c4d7614f1250', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 910000000000, 910000000000, 283917000000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{580000000000,250000000000}', '{2900000,2500000}', '{153917,50000}', '\x01a0cb9801', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 85, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 29, 151, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'dccd42ce-90f8-126a-e98e-249c845f70e4', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 86, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 29, 151, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', '47390cd3-49f1-a91e-cf76-9bd52db4d6c5', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 337351050000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{680603150000,540962800000}', '{2722412,2704814}', '{153917,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 87, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 29, 153, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', 'd7d1fec2-3fb2-0b5c-dec3-e484a18359dd', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 176628100000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{687409100000,540962800000}', '{2749636,2704814}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 88, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 29, 155, '2026-02-02', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, '2c14f2c0-0db2-df29-b14b-6afede3c5dc5', 'a60945b1-3475-e3b4-24cc-5f1c948cedca', false, 'GSP', 'Red  Hats', 'red hats', NULL, NULL, 570000000000, 570000000000, 190000000000, '{1,2}', '{01a293c4-d734-7129-8e5c-c72bf1a0fe09,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d839-7197-830c-712b2d0ae989,01a293c4-d7fc-7503-a724-8463d48df791}', '{380000000000,0}', '{1900000,0}', '{0,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 89, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 29, 155, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', 'fce3bb3d-225f-1df2-0761-0735eeb496f6', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 188790050000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{680603150000,535606800000}', '{2722412,2678034}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 90, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 29, 157, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '0f57b362-4c43-f814-573a-4b542a163d13', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 91, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 29, 157, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', '0f1b6b86-c47e-fad4-70fa-87518ee3783a', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 188790050000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{680603150000,535606800000}', '{2722412,2678034}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 92, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 29, 159, '2026-02-02', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', '92a3d81b-a37c-e44a-a6fb-b3b61bd6db43', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 750000000000, 910000000000, 335000000000, '{1,2}', '{01a293c4-d620-71c9-a1d4-beaf6a5c0119,01a293c4-d4b6-750b-bf46-895b597865fb}', '{01a293c4-d654-714b-854c-b28e59244d1b,01a293c4-d508-7676-8610-ebe92afc98cd}', '{290000000000,125000000000}', '{1450000,1250000}', '{0,0}', '\x01a0cb9801', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 93, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 29, 159, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, '2c14f2c0-0db2-df29-b14b-6afede3c5dc5', '8c01a2dd-d659-31e9-bb85-e9be0d0f0786', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 855000000000, 855000000000, 720476900000, '{1,2}', '{01a293c4-d734-7129-8e5c-c72bf1a0fe09,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d839-7197-830c-712b2d0ae989,01a293c4-d7fc-7503-a724-8463d48df791}', '{114523100000,20000000000}', '{458092,100000}', '{0,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 94, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 29, 161, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', '06451168-2055-c6f1-6c57-32e1e1475c30', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 183434050000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{680603150000,540962800000}', '{2722412,2704814}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 95, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 29, 163, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'd08b2fa5-5cec-878b-ae9c-d0ecb4973573', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 96, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 29, 163, '2026-02-02', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', '11b19c9c-2621-b3b9-f05c-60f12351aa1d', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 910000000000, 910000000000, 130000000000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{580000000000,250000000000}', '{2900000,2500000}', '{0,50000}', '\x01a0cb9801', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 97, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 29, 163, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', 'b377af7a-d396-b985-9a95-2440a618ad94', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 183434050000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{680603150000,540962800000}', '{2722412,2704814}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 98, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 29, 165, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, '2c14f2c0-0db2-df29-b14b-6afede3c5dc5', '70e9c147-a753-3a6a-ea41-7779aef9bfd5', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 855000000000, 855000000000, 720476900000, '{1,2}', '{01a293c4-d734-7129-8e5c-c72bf1a0fe09,01a293c4-d620-71c9-a1d4-beaf6a5c0119}', '{01a293c4-d839-7197-830c-712b2d0ae989,01a293c4-d7fc-7503-a724-8463d48df791}', '{114523100000,20000000000}', '{458092,100000}', '{0,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 99, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 29, 167, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', '24c4124a-e8d6-f746-dcc6-a81976b470f3', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 178078050000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{685959150000,540962800000}', '{2743836,2704814}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 100, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 29, 169, '2026-02-02', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '0ab886d0-1503-ba88-ebeb-01fa4108ddbf', false, 'GSP', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 101, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 33, 173, '2026-02-02', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, 'eb16e22d-1b99-686f-2698-41e44d071226', '5c8f7fe5-b0ed-74c7-453f-dfdc25ab8234', false, 'GSP', 'shoes', 'shoes', 'from-this-release', NULL, 910000000000, 910000000000, 710000000000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{580000000000,250000000000}', '{2900000,2500000}', '{923499,50000}', '\x01a0cb9801', false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 102, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 33, 173, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'eb16e22d-1b99-686f-2698-41e44d071226', 'e5329d9f-b92f-1a40-2913-4fd55769a823', true, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 869393200000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{769582750000,535606800000}', '{3078331,2678034}', '{923499,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 103, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 33, 175, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'eb16e22d-1b99-686f-2698-41e44d071226', 'c2c1acf4-74e1-b912-ce10-e19984454b89', true, 'SINGLE_SLOT', 'shoes', 'shoes', NULL, NULL, 775000000000, 1355000000000, 203935250000, '{1}', '{01a293c4-d4b6-750b-bf46-895b597865fb}', '{01a293c4-d508-7676-8610-ebe92afc98cd}', '{724981750000}', '{2899927}', '{153917}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 104, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 33, 176, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'eb16e22d-1b99-686f-2698-41e44d071226', '51879897-cde9-96aa-2dbb-533c784deabe', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 1295000000000, 1355000000000, 1075000000000, '{1,2}', '{01a293c4-d56a-7551-925c-42a8b980d329,01a293c4-d4b6-750b-bf46-895b597865fb}', '{01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e,01a293c4-d508-7676-8610-ebe92afc98cd}', '{300000000000,220000000000}', '{1200000,1100000}', '{-1,0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 105, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 33, 178, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'eb16e22d-1b99-686f-2698-41e44d071226', 'c7adaa0c-e18d-461e-73bf-9beeb5c90751', true, 'PRIVATE_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1130000000000, 1355000000000, 660000000000, '{1,2}', '{01a293c4-d620-71c9-a1d4-beaf6a5c0119,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d654-714b-854c-b28e59244d1b,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{300000000000,220000000000}', '{1200000,1100000}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 106, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 33, 180, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'eb16e22d-1b99-686f-2698-41e44d071226', 'a93afba3-3af3-a845-67f0-94212acfef5f', true, 'UNIFORM_PRICE', 'shoes', 'shoes', NULL, NULL, 0, 1355000000000, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 107, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 33, 180, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'eb16e22d-1b99-686f-2698-41e44d071226', 'c404beb7-2029-5206-b809-b78485e12079', true, 'STABLE_MATCHING', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 181071700000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{682965500000,540962800000}', '{2731862,2704814}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 108, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 33, 182, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'eb16e22d-1b99-686f-2698-41e44d071226', 'b0b7e217-9624-7207-f6ef-cf19505b3ca1', true, 'PUBLIC_ALLOWANCE_AS_PUBLISHED', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 176628100000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{687409100000,540962800000}', '{2749636,2704814}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 109, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 33, 184, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'eb16e22d-1b99-686f-2698-41e44d071226', '239d35cd-f617-1509-1187-2911a177b3d2', true, 'SINGLE_SLOT_AS_PUBLISHED', 'shoes', 'shoes', NULL, NULL, 775000000000, 1355000000000, 42768500000, '{1}', '{01a293c4-d4b6-750b-bf46-895b597865fb}', '{01a293c4-d508-7676-8610-ebe92afc98cd}', '{732231500000}', '{2928926}', '{0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 110, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 33, 185, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'eb16e22d-1b99-686f-2698-41e44d071226', 'c1a566c4-a469-da70-9e6a-f3b44535dcb3', true, 'VCG', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 180000000000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{685000000000,540000000000}', '{2740000,2700000}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 111, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 33, 187, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'eb16e22d-1b99-686f-2698-41e44d071226', '8b76b51e-e998-2b86-f45e-0702c13d18c3', true, 'GSP', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 140000000000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{725000000000,540000000000}', '{2900000,2700000}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 112, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 33, 189, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'eb16e22d-1b99-686f-2698-41e44d071226', '7e3298f8-396c-18df-ecf8-7a92256220d6', true, 'FIRST_PRICE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 50000000000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{775000000000,580000000000}', '{3100000,2900000}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 113, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 33, 191, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'eb16e22d-1b99-686f-2698-41e44d071226', '8b1996a4-59a4-d330-275d-354cf1b08b3a', true, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 181984100000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{687409100000,535606800000}', '{2749636,2678034}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 114, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 33, 193, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'eb16e22d-1b99-686f-2698-41e44d071226', 'be9ef449-4cea-9d33-5399-b723b9a2729c', true, 'SINGLE_SLOT', 'shoes', 'shoes', NULL, NULL, 775000000000, 1355000000000, 50018250000, '{1}', '{01a293c4-d4b6-750b-bf46-895b597865fb}', '{01a293c4-d508-7676-8610-ebe92afc98cd}', '{724981750000}', '{2899927}', '{0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 115, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 33, 194, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'eb16e22d-1b99-686f-2698-41e44d071226', 'a6a63771-b945-80f6-4011-55cf8ece62c6', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 1140000000000, 1355000000000, 752500000000, '{1,2}', '{01a293c4-d79b-707e-b69d-69afcd2f8737,01a293c4-d56a-7551-925c-42a8b980d329}', '{01a293c4-d7c8-709a-ba7c-b45576c13868,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e}', '{387500000000,290000000000}', '{2583333,1450000}', '{0,-1}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 116, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 33, 196, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'eb16e22d-1b99-686f-2698-41e44d071226', '49797c05-f94e-46d0-8ab6-a03743dd139c', true, 'PRIVATE_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1315000000000, 1355000000000, 952500000000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d56a-7551-925c-42a8b980d329}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e}', '{362500000000,220000000000}', '{1450000,1100000}', '{0,-1}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 117, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 33, 198, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'eb16e22d-1b99-686f-2698-41e44d071226', 'ddc3a63c-17e2-4cb8-d28c-60937865b2db', true, 'UNIFORM_PRICE', 'shoes', 'shoes', NULL, NULL, 0, 1355000000000, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 118, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 33, 198, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'eb16e22d-1b99-686f-2698-41e44d071226', '4e3f1c20-8bb9-a87c-f09e-8044806b65ad', true, 'STABLE_MATCHING', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 186427700000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{682965500000,535606800000}', '{2731862,2678034}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 119, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 33, 200, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'eb16e22d-1b99-686f-2698-41e44d071226', '23f9bc0d-d919-8f4b-7f33-89697bd717c8', true, 'PUBLIC_ALLOWANCE_AS_PUBLISHED', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 176628100000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{687409100000,540962800000}', '{2749636,2704814}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 120, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 33, 202, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'eb16e22d-1b99-686f-2698-41e44d071226', 'e0c1624f-5923-409f-29db-7a8d1a6ab1a3', true, 'SINGLE_SLOT_AS_PUBLISHED', 'shoes', 'shoes', NULL, NULL, 775000000000, 1355000000000, 42768500000, '{1}', '{01a293c4-d4b6-750b-bf46-895b597865fb}', '{01a293c4-d508-7676-8610-ebe92afc98cd}', '{732231500000}', '{2928926}', '{0}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 121, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 33, 203, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'eb16e22d-1b99-686f-2698-41e44d071226', '964d9cc8-4a4f-ac4a-4a32-d331a320b626', true, 'VCG', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 180000000000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{685000000000,540000000000}', '{2740000,2700000}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 122, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 33, 205, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'eb16e22d-1b99-686f-2698-41e44d071226', '0c904a87-cb16-39fd-41a0-5935c65a124a', true, 'GSP', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 140000000000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{725000000000,540000000000}', '{2900000,2700000}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 123, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 33, 207, '2026-02-02', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, 'eb16e22d-1b99-686f-2698-41e44d071226', 'fa4855c5-d5e0-190b-5492-f5c819e3f599', true, 'FIRST_PRICE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 50000000000, '{1,2}', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d6b1-719b-9bdc-32c00bde0f9b}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d6ec-736a-9c09-69b04dd6d825}', '{775000000000,580000000000}', '{3100000,2900000}', '{0,50000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 1, '2026-01-16 14:45:00+05:45', '2026-01-16 14:45:00+05:45', 31, 0, '2026-01-16', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'c4dba77f-3b73-859b-afaf-56029ef48783', '901a4a22-46b8-5b9b-79d8-31ce1006edb8', false, 'VCG', 'shoes', 'shoes', 'first of day 0', NULL, 1549253000000, 1549253000000, 1549253000000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{665988000000,313688000000,93141000000}', '{2219960,1845223,1310000}', '{4000000,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 3, '2026-01-16 14:45:00+05:45', '2026-01-16 14:45:00+05:45', 31, 3, '2026-01-16', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, 'c4dba77f-3b73-859b-afaf-56029ef48783', '2daba39f-48a7-092c-5831-40f14f8312f3', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 843000000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{446000000000,131000000000}', '{2230000,1310000}', '{3334012,406859}', '\x0188b448', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 4, '2026-01-16 14:45:00+05:45', '2026-01-16 14:45:00+05:45', 31, 3, '2026-01-16', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 1, '136efdde-e915-f57b-b750-5c5db07acfdd', 'cf473fb1-435a-67dc-c6e9-ee03e5ba790d', false, 'GSP', '', '', NULL, NULL, 738600000000, 738600000000, 738600000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fe2f-71fc-a7c8-4c6254924fbb,01a293c4-fe60-7015-b6c9-ff4fae7e1d5b}', '{349200000000,40000000000}', '{873000,222222}', '{3334012,406859}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 2, '\x0f42400dbba0'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 11, '2026-01-17 14:45:00+05:45', '2026-01-17 14:45:00+05:45', 32, 21, '2026-01-17', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'b1d4779c-eacf-09f4-a1bf-93d4ef565525', 'baf34b94-4b4c-588f-add1-66d2a7dc4e0e', false, 'VCG', 'shoes', 'shoes', 'first of day 1', NULL, 1549253000000, 1549253000000, 1432192890000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{665995110000,313695110000,93148110000}', '{2219983,1845265,1310100}', '{548935,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 13, '2026-01-17 14:45:00+05:45', '2026-01-17 14:45:00+05:45', 32, 24, '2026-01-17', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, 'b1d4779c-eacf-09f4-a1bf-93d4ef565525', '4d85e595-93a8-fde8-db30-a08a37b118d2', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{446000000000,131010000000}', '{2230000,1310100}', '{0,406852}', '\x0181b448', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 14, '2026-01-17 14:45:00+05:45', '2026-01-17 14:45:00+05:45', 32, 24, '2026-01-17', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 1, '810cb8aa-15c4-38e0-cecc-5a238a99d204', 'bdc3874f-2eaa-84c3-1845-c92a2b8732a2', false, 'GSP', '', '', NULL, NULL, 738406000000, 738406000000, 389594000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fe2f-71fc-a7c8-4c6254924fbb,01a293c4-fe60-7015-b6c9-ff4fae7e1d5b}', '{348812000000,40000000000}', '{872030,222469}', '{0,406852}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 4, '\x0f42400db7b8'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 21, '2026-01-18 14:45:00+05:45', '2026-01-18 14:45:00+05:45', 33, 41, '2026-01-18', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '79238da1-0fee-47c0-6e22-e943031d8138', 'ea3837d6-3fe8-8996-991b-e4c139f9407a', false, 'VCG', 'shoes', 'shoes', 'first of day 2', NULL, 1549253000000, 1549253000000, 883250780000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666002220000,313702220000,93155220000}', '{2220007,1845307,1310200}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 23, '2026-01-18 14:45:00+05:45', '2026-01-18 14:45:00+05:45', 33, 44, '2026-01-18', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, '79238da1-0fee-47c0-6e22-e943031d8138', 'c37a8f57-0160-3a26-c45f-7952654d6060', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{446000000000,131020000000}', '{2230000,1310200}', '{0,406845}', '\x01fab348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 24, '2026-01-18 14:45:00+05:45', '2026-01-18 14:45:00+05:45', 33, 44, '2026-01-18', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 1, '840bb3da-0f0d-00f2-99a3-71975341951d', 'f3a52304-c3ec-4fbb-78ee-7586611beb4c', false, 'GSP', '', '', NULL, NULL, 738212000000, 738212000000, 389788000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fe2f-71fc-a7c8-4c6254924fbb,01a293c4-fe60-7015-b6c9-ff4fae7e1d5b}', '{348424000000,40000000000}', '{871060,222717}', '{0,406845}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 6, '\x0f42400db3d0'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 31, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 34, 61, '2026-01-19', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'e9636284-79bc-4ef8-48cc-f473cbd3397e', '3219c0e3-3e05-b8ef-0bf9-85fc1ce0bbc3', false, 'VCG', 'shoes', 'shoes', 'first of day 3', NULL, 1549253000000, 1549253000000, 883243670000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666009330000,313709330000,93162330000}', '{2220031,1845349,1310300}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 32, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 34, 64, '2026-01-19', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', '37ca7000-5510-40a6-cff4-3a14fb01b29a', false, 'GSP', 'hats for shopper 3', 'hats for shopper 3', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{0}', '{0}', '{406838}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 33, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 34, 64, '2026-01-19', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, 'e9636284-79bc-4ef8-48cc-f473cbd3397e', '1b74b425-ed7d-3ad6-3e6a-1acb25099c91', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{446000000000,131030000000}', '{2230000,1310300}', '{0,406838}', '\x01f3b348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 34, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 34, 64, '2026-01-19', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 1, 'eda6f453-0c82-7f81-4559-7f318f65c140', 'dc1ab7fb-afb9-7abe-2059-ac7d175ea714', false, 'GSP', '', '', NULL, NULL, 738018000000, 738018000000, 389982000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fe2f-71fc-a7c8-4c6254924fbb,01a293c4-fe60-7015-b6c9-ff4fae7e1d5b}', '{348036000000,40000000000}', '{870090,222965}', '{0,406838}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 8, '\x0f42400dafe8'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 35, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 34, 64, '2026-01-19', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'a3e0a81e-a33d-5cbc-29e5-fa3836a65f11', 'c64d5766-5568-47c2-fbc0-9bf6f54f446c', false, 'VCG', 'red hats', 'red hats', NULL, NULL, 859000000000, 859000000000, 859000000000, '{1,2}', '{01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fbf3-748f-8ccb-c69e1b109acb}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7,01a293c4-fd51-7547-8453-31baaadbd169}', '{238000000000,17000000000}', '{793333,100000}', '{406838,8983000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 36, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 34, 66, '2026-01-19', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'e2afba0b-d251-7224-a988-f20cccccc8a9', false, 'VCG', 'nothing 1', 'nothing 1', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 37, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 34, 66, '2026-01-19', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'e9636284-79bc-4ef8-48cc-f473cbd3397e', 'f82ff22a-4e87-5b89-8bb7-8954c4751b3d', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883243670000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666009330000,313709330000,93162330000}', '{2220031,1845349,1310300}', '{0,-1,168838}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 38, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 34, 69, '2026-01-19', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'e9636284-79bc-4ef8-48cc-f473cbd3397e', 'b1aa4077-c1f4-87b6-4728-7cdbf86f25eb', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 865757340000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666009330000,313709330000,93162330000}', '{2220031,1845349,1310300}', '{0,-1,75676}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 39, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 34, 72, '2026-01-19', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'e9636284-79bc-4ef8-48cc-f473cbd3397e', 'b6d27206-e38d-45a8-b8bf-ff33f66ef314', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441552901000, 1441552901000, 596844643000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{567304129000,277404129000,93162330000}', '{1891013,1631788,1310300}', '{0,0,-1}', '\x01fed971', true, 60228099000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 40, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 34, 75, '2026-01-19', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'e9636284-79bc-4ef8-48cc-f473cbd3397e', '4379a294-706b-60f3-fee4-91a735648ffe', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419473507000, 1419473507000, 636190061000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{536591723000,246691723000,93162330000}', '{1788639,1451127,1310300}', '{0,0,-1}', '\x01f2df5e', true, 82307493000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 41, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 35, 83, '2026-01-20', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '86c8ab68-8c90-3af5-6a2d-ae9c0b66cf13', '59e911d9-366b-c48a-13f6-3cbceaa1b747', false, 'VCG', 'shoes', 'shoes', 'first of day 4', NULL, 1549253000000, 1549253000000, 883236560000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666016440000,313716440000,93169440000}', '{2220054,1845390,1310400}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 42, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 35, 86, '2026-01-20', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', 'c191a885-7606-0d15-07c4-0b9e7a6eacf1', false, 'GSP', 'hats for shopper 4', 'hats for shopper 4', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{0}', '{0}', '{406831}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 43, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 35, 86, '2026-01-20', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, '86c8ab68-8c90-3af5-6a2d-ae9c0b66cf13', '641d22ec-915d-12e1-6056-2af54e85ed21', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{446000000000,131040000000}', '{2230000,1310400}', '{0,406831}', '\x01ecb348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 44, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 35, 86, '2026-01-20', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 1, 'f236cf0b-9556-0078-6513-9e2c28ec0743', '2ab1841d-6f78-9ef9-fe46-b25b8e4ab46a', false, 'GSP', '', '', NULL, NULL, 737824000000, 737824000000, 390176000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fe2f-71fc-a7c8-4c6254924fbb,01a293c4-fe60-7015-b6c9-ff4fae7e1d5b}', '{347648000000,40000000000}', '{869120,223214}', '{0,406831}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 10, '\x0f42400dac00'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 45, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 35, 86, '2026-01-20', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', 'bd93d5bc-635b-c320-8dc9-4b79b4555f41', false, 'VCG', '﻿=rare "hats" 4', '=rare "hats" 4', NULL, NULL, 570000000000, 570000000000, 570000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{30000000000}', '{100000}', '{406831}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 46, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 35, 87, '2026-01-20', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '1bdcfb79-384b-797a-f279-513b2744582f', false, 'VCG', 'nothing 0', 'nothing 0', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 47, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 35, 87, '2026-01-20', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '86c8ab68-8c90-3af5-6a2d-ae9c0b66cf13', '81fb9e9c-0cb5-4ea7-26df-78a134e8cd3b', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883236560000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666016440000,313716440000,93169440000}', '{2220054,1845390,1310400}', '{0,-1,376831}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 48, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 35, 90, '2026-01-20', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '86c8ab68-8c90-3af5-6a2d-ae9c0b66cf13', 'c8bfcc6f-24f8-fdec-4076-bdc4f061599d', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883236560000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666016440000,313716440000,93169440000}', '{2220054,1845390,1310400}', '{0,-1,283662}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 49, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 35, 93, '2026-01-20', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '86c8ab68-8c90-3af5-6a2d-ae9c0b66cf13', 'fe3e3f2a-edd0-91db-9488-f6e01d6ec0e9', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441547924000, 1441547924000, 787332292000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{567304316000,277404316000,93169440000}', '{1891014,1631790,1310400}', '{0,190493,-1}', '\x01b8d971', true, 60233076000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 50, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 35, 96, '2026-01-20', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '86c8ab68-8c90-3af5-6a2d-ae9c0b66cf13', '639f47c4-2d52-d7e0-b188-35623149362e', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419466823600, 1419466823600, 636187750800, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{536589536400,246689536400,93169440000}', '{1788631,1451114,1310400}', '{0,0,-1}', '\x0194df5e', true, 82314176400, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 51, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 36, 104, '2026-01-21', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'be80d44d-1512-5d92-3b40-50a05bf9ac1f', '2cff8046-e88e-6ac0-f3f1-858516732c2b', false, 'VCG', 'shoes', 'shoes', 'first of day 5', NULL, 1549253000000, 1549253000000, 883229450000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666023550000,313723550000,93176550000}', '{2220078,1845432,1310500}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 52, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 36, 107, '2026-01-21', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', 'b5f04e46-a6c1-99b8-a963-c00db28eb852', false, 'GSP', 'hats for shopper 5', 'hats for shopper 5', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{0}', '{0}', '{406824}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 53, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 36, 107, '2026-01-21', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, 'be80d44d-1512-5d92-3b40-50a05bf9ac1f', 'b59c7964-114d-ddeb-32d0-3ff3e77a7402', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{446000000000,131050000000}', '{2230000,1310500}', '{0,406824}', '\x01e5b348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 54, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 36, 107, '2026-01-21', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 1, 'd726178c-fee2-9ed3-6046-da292aef8838', 'b41cdce7-c738-8047-9e13-382b954a08da', false, 'GSP', '', '', NULL, NULL, 737630000000, 737630000000, 390370000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fe2f-71fc-a7c8-4c6254924fbb,01a293c4-fe60-7015-b6c9-ff4fae7e1d5b}', '{347260000000,40000000000}', '{868150,223463}', '{0,406824}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 12, '\x0f42400da818'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 55, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 36, 107, '2026-01-21', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', '063b2e61-0bb4-33b5-d90f-6b200725fe30', false, 'VCG', '﻿=rare "hats" 5', '=rare "hats" 5', NULL, NULL, 570000000000, 570000000000, 570000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{30000000000}', '{100000}', '{406824}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 56, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 36, 108, '2026-01-21', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '200348a0-6376-9cd5-7062-0cda73707c81', false, 'VCG', 'nothing 1', 'nothing 1', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 57, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 36, 108, '2026-01-21', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'be80d44d-1512-5d92-3b40-50a05bf9ac1f', 'e4ae8498-c4fa-0ea3-7188-a08e2cccdbdd', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883229450000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666023550000,313723550000,93176550000}', '{2220078,1845432,1310500}', '{0,-1,376824}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 58, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 36, 111, '2026-01-21', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'be80d44d-1512-5d92-3b40-50a05bf9ac1f', '07092890-8d17-2c2d-fd64-0608ad073306', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883229450000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666023550000,313723550000,93176550000}', '{2220078,1845432,1310500}', '{0,-1,283648}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 59, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 36, 114, '2026-01-21', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'be80d44d-1512-5d92-3b40-50a05bf9ac1f', '906d9e81-74e4-5c4b-7b11-14dcca8d0d69', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441542947000, 1441542947000, 787305941000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{567304503000,277404503000,93176550000}', '{1891015,1631791,1310500}', '{0,190472,-1}', '\x01f2d871', true, 60238053000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 60, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 36, 117, '2026-01-21', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'be80d44d-1512-5d92-3b40-50a05bf9ac1f', '2deda83d-45e3-6ed6-c5b6-9252c69d6813', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419460211300, 1419460211300, 636185313900, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{536587448700,246687448700,93176550000}', '{1788624,1451102,1310500}', '{0,0,-1}', '\x01b7de5e', true, 82320788700, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 61, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 37, 125, '2026-01-22', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '52c61fcf-bb33-c377-4ae7-31ebe6aa0e9a', 'ee8a769b-6074-7fc9-cb04-1f4cdd06adb4', false, 'VCG', 'shoes', 'shoes', 'first of day 6', NULL, 1549253000000, 1549253000000, 883222340000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666030660000,313730660000,93183660000}', '{2220102,1845474,1310600}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 62, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 37, 128, '2026-01-22', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', '464c9760-2c01-164c-6512-6205a8cfcfb5', false, 'GSP', 'hats for shopper 6', 'hats for shopper 6', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{0}', '{0}', '{406817}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 63, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 37, 128, '2026-01-22', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, '52c61fcf-bb33-c377-4ae7-31ebe6aa0e9a', '068da87b-39d9-0090-eebd-0d9ae4f7f9ab', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{446000000000,131060000000}', '{2230000,1310600}', '{0,406817}', '\x01deb348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 64, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 37, 128, '2026-01-22', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 1, '29670d26-21e3-b755-c863-41fba0d9d7db', '1308cf90-74de-9125-d5ef-1f57b458a6e9', false, 'GSP', '', '', NULL, NULL, 737436000000, 737436000000, 390564000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fe2f-71fc-a7c8-4c6254924fbb,01a293c4-fe60-7015-b6c9-ff4fae7e1d5b}', '{346872000000,40000000000}', '{867180,223713}', '{0,406817}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 14, '\x0f42400da430'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 65, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 37, 128, '2026-01-22', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'a3e0a81e-a33d-5cbc-29e5-fa3836a65f11', '83ea39a9-960a-7c0d-7423-b880e69a39a0', false, 'VCG', 'red hats', 'red hats', NULL, NULL, 859000000000, 859000000000, 859000000000, '{1,2}', '{01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fbf3-748f-8ccb-c69e1b109acb}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7,01a293c4-fd51-7547-8453-31baaadbd169}', '{238000000000,17000000000}', '{793333,100000}', '{406817,8966000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 66, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 37, 130, '2026-01-22', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'e8a1d30b-d37c-7f83-931f-3ed9e00ef870', false, 'VCG', 'nothing 0', 'nothing 0', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 67, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 37, 130, '2026-01-22', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '52c61fcf-bb33-c377-4ae7-31ebe6aa0e9a', '34514fc1-230f-332f-56a2-034510a42c06', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883222340000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666030660000,313730660000,93183660000}', '{2220102,1845474,1310600}', '{0,-1,168817}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 68, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 37, 133, '2026-01-22', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '52c61fcf-bb33-c377-4ae7-31ebe6aa0e9a', '77a9ec9b-9cdb-280d-a61d-24a3e3cdeef6', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 865672680000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666030660000,313730660000,93183660000}', '{2220102,1845474,1310600}', '{0,-1,75634}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 69, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 37, 136, '2026-01-22', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '52c61fcf-bb33-c377-4ae7-31ebe6aa0e9a', '2bdca590-b0fd-c09e-ec72-428f4b3f49fb', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441537970000, 1441537970000, 596828590000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{567304690000,277404690000,93183660000}', '{1891015,1631792,1310600}', '{0,0,-1}', '\x01acd871', true, 60243030000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 70, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 37, 139, '2026-01-22', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '52c61fcf-bb33-c377-4ae7-31ebe6aa0e9a', '7e4abd2e-78ea-b5ce-7469-498dab3bdbe0', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419453599000, 1419453599000, 636182877000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{536585361000,246685361000,93183660000}', '{1788617,1451090,1310600}', '{0,0,-1}', '\x01dadd5e', true, 82327401000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 71, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 39, 148, '2026-01-23', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '65bc496d-8173-6411-360e-8d8413e5e738', '0cdb3eaa-a2cc-8cc6-d80c-cb761a556a51', false, 'VCG', 'shoes', 'shoes', 'first of day 7', NULL, 1549253000000, 1549253000000, 893215230000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666037770000,313737770000,93190770000}', '{2220125,1845516,1310700}', '{10000,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 72, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 39, 151, '2026-01-23', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', '3c710ce6-79f7-14b1-e7e3-e3eed5431edd', false, 'GSP', 'hats for shopper 7', 'hats for shopper 7', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{0}', '{0}', '{406810}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 73, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 39, 151, '2026-01-23', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, '65bc496d-8173-6411-360e-8d8413e5e738', '9595652e-2791-74ee-6464-661fcf282306', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{446000000000,131070000000}', '{2230000,1310700}', '{0,406810}', '\x01d7b348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 74, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 39, 151, '2026-01-23', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 1, '2f7e7add-c8e3-7af1-7c5b-6780215d88d2', '6b868347-8b32-7fe5-aab9-23195579ab23', false, 'GSP', '', '', NULL, NULL, 737242000000, 737242000000, 390758000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fe2f-71fc-a7c8-4c6254924fbb,01a293c4-fe60-7015-b6c9-ff4fae7e1d5b}', '{346484000000,40000000000}', '{866210,223964}', '{0,406810}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 16, '\x0f42400da048'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 75, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 39, 151, '2026-01-23', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', '771dc8fc-a6a1-0a81-5819-3766e496def2', false, 'VCG', '﻿=rare "hats" 7', '=rare "hats" 7', NULL, NULL, 570000000000, 570000000000, 570000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{30000000000}', '{100000}', '{406810}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 76, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 39, 152, '2026-01-23', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '5a40b4f8-a0ba-7830-a376-ff6595cf41d2', false, 'VCG', 'nothing 1', 'nothing 1', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 77, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 39, 152, '2026-01-23', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '65bc496d-8173-6411-360e-8d8413e5e738', 'f04d8e64-d726-a860-00be-adbfc3792cc6', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883215230000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666037770000,313737770000,93190770000}', '{2220125,1845516,1310700}', '{0,-1,376810}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 78, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 39, 155, '2026-01-23', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '65bc496d-8173-6411-360e-8d8413e5e738', '4cfde8a7-65b5-afb5-08be-81f129e0ac21', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883215230000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666037770000,313737770000,93190770000}', '{2220125,1845516,1310700}', '{0,-1,283620}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 79, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 39, 158, '2026-01-23', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '65bc496d-8173-6411-360e-8d8413e5e738', '37ce3185-c4f1-58b9-09a1-d0cb2c2423af', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441532993000, 1441532993000, 787253239000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{567304877000,277404877000,93190770000}', '{1891016,1631793,1310700}', '{0,190430,-1}', '\x01e6d771', true, 60248007000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 80, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 39, 161, '2026-01-23', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '65bc496d-8173-6411-360e-8d8413e5e738', 'fad64d15-8ec3-a148-2186-ff48c7481568', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419446915600, 1419446915600, 636180566800, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{536583174400,246683174400,93190770000}', '{1788610,1451077,1310700}', '{0,0,-1}', '\x01fcdc5e', true, 82334084400, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 81, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 41, 171, '2026-01-24', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '0d29c6e6-7f4e-9167-1eed-89604306a908', '86ba4984-466e-88b5-587e-6c0d53dce8f0', false, 'VCG', 'shoes', 'shoes', 'first of day 8', NULL, 1549253000000, 1549253000000, 883208120000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666044880000,313744880000,93197880000}', '{2220149,1845558,1310800}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 82, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 41, 174, '2026-01-24', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', 'dc5cb7e0-375d-9c44-f329-e2387668fc24', false, 'GSP', 'hats for shopper 8', 'hats for shopper 8', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{0}', '{0}', '{406803}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 83, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 41, 174, '2026-01-24', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, '0d29c6e6-7f4e-9167-1eed-89604306a908', '91f6555d-928d-65ba-5162-90ba112e62d0', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{446000000000,131080000000}', '{2230000,1310800}', '{0,406803}', '\x01d0b348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 84, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 41, 174, '2026-01-24', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 1, '38da2dae-408a-d734-d88c-6dc4c26395cf', '9bbeeec0-0e8b-f760-549b-66647868eb58', false, 'GSP', '', '', NULL, NULL, 737048000000, 737048000000, 390952000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fe2f-71fc-a7c8-4c6254924fbb,01a293c4-fe60-7015-b6c9-ff4fae7e1d5b}', '{346096000000,40000000000}', '{865240,224215}', '{0,406803}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 18, '\x0f42400d9c60'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 85, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 41, 174, '2026-01-24', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', '48c7df8c-1422-ca11-27a5-d08bc8443f7d', false, 'VCG', '﻿=rare "hats" 8', '=rare "hats" 8', NULL, NULL, 570000000000, 570000000000, 570000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{30000000000}', '{100000}', '{406803}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 86, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 41, 175, '2026-01-24', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '4f67a0ff-1aca-d492-0d16-c3b52ac5131f', false, 'VCG', 'nothing 0', 'nothing 0', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 87, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 41, 175, '2026-01-24', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '0d29c6e6-7f4e-9167-1eed-89604306a908', 'b19a3800-d51d-4b07-6b27-6dbbd5134cc9', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883208120000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666044880000,313744880000,93197880000}', '{2220149,1845558,1310800}', '{0,-1,376803}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 88, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 41, 178, '2026-01-24', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '0d29c6e6-7f4e-9167-1eed-89604306a908', '8f5a177d-34a9-1bbd-4f46-c4ef2cd21219', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883208120000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666044880000,313744880000,93197880000}', '{2220149,1845558,1310800}', '{0,-1,283606}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 89, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 41, 181, '2026-01-24', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '0d29c6e6-7f4e-9167-1eed-89604306a908', '3ee0d3f2-b251-816e-3641-00411141ea58', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441528016000, 1441528016000, 787226888000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{567305064000,277405064000,93197880000}', '{1891016,1631794,1310800}', '{0,190409,-1}', '\x01a0d771', true, 60252984000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 90, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 41, 184, '2026-01-24', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '0d29c6e6-7f4e-9167-1eed-89604306a908', 'eed2bb79-0ecf-58cd-77d4-792ebdc188d8', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419440303300, 1419440303300, 636178129900, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{536581086700,246681086700,93197880000}', '{1788603,1451065,1310800}', '{0,0,-1}', '\x019fdc5e', true, 82340696700, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 91, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 43, 194, '2026-01-25', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '08a166af-18e9-3196-4375-42ef22ff1835', 'f147ef88-cec5-f109-4401-9a9c010a2177', false, 'VCG', 'shoes', 'shoes', 'first of day 9', NULL, 1549253000000, 1549253000000, 883201010000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666051990000,313751990000,93204990000}', '{2220173,1845599,1310900}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 92, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 43, 197, '2026-01-25', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', '861455b8-addb-9942-a645-2de0a800073b', false, 'GSP', 'hats for shopper 9', 'hats for shopper 9', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{0}', '{0}', '{406796}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 93, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 43, 197, '2026-01-25', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, '08a166af-18e9-3196-4375-42ef22ff1835', '03bb9bcd-e83a-adbc-618c-15d85b5b0825', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{446000000000,131090000000}', '{2230000,1310900}', '{0,406796}', '\x01c9b348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 94, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 43, 197, '2026-01-25', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 1, '335f35e2-62c3-c3cc-d780-bbd342b0ae7a', '5f9d7aa9-6d7b-3d2c-8fd3-3180ef4e4638', false, 'GSP', '', '', NULL, NULL, 736854000000, 736854000000, 391146000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fe2f-71fc-a7c8-4c6254924fbb,01a293c4-fe60-7015-b6c9-ff4fae7e1d5b}', '{345708000000,40000000000}', '{864270,224466}', '{0,406796}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 20, '\x0f42400d9878'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 95, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 43, 197, '2026-01-25', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'a3e0a81e-a33d-5cbc-29e5-fa3836a65f11', '5e62f9ec-f17d-7ce9-6e97-c35bae7cafa6', false, 'VCG', 'red hats', 'red hats', NULL, NULL, 859000000000, 859000000000, 859000000000, '{1,2}', '{01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fbf3-748f-8ccb-c69e1b109acb}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7,01a293c4-fd51-7547-8453-31baaadbd169}', '{238000000000,17000000000}', '{793333,100000}', '{406796,8949000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 96, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 43, 199, '2026-01-25', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '17cf1718-e99f-607e-1a2f-1d9201db9669', false, 'VCG', 'nothing 1', 'nothing 1', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 97, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 43, 199, '2026-01-25', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '08a166af-18e9-3196-4375-42ef22ff1835', '02b1e9d4-5358-08b4-f867-066432079d67', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883201010000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666051990000,313751990000,93204990000}', '{2220173,1845599,1310900}', '{0,-1,168796}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 98, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 43, 202, '2026-01-25', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '08a166af-18e9-3196-4375-42ef22ff1835', '2b5cb286-b0b8-8de3-4943-cafad22cb2f0', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 865588020000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666051990000,313751990000,93204990000}', '{2220173,1845599,1310900}', '{0,-1,75592}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 99, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 43, 205, '2026-01-25', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '08a166af-18e9-3196-4375-42ef22ff1835', '1ede36e2-6705-7031-e33e-e32623eb23e1', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441523039000, 1441523039000, 596812537000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{567305251000,277405251000,93204990000}', '{1891017,1631795,1310900}', '{0,0,-1}', '\x01dad671', true, 60257961000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 100, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 43, 208, '2026-01-25', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '08a166af-18e9-3196-4375-42ef22ff1835', '44f7af08-d301-62a8-79d7-15283bb20a8e', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419433691000, 1419433691000, 636175693000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{536578999000,246678999000,93204990000}', '{1788596,1451052,1310900}', '{0,0,-1}', '\x01c2db5e', true, 82347309000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 101, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 45, 218, '2026-01-26', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '1f5c7e51-a9e2-9b05-bde1-ff09fccea8c8', '6e70629a-2729-c89e-764a-ca91fc577846', false, 'VCG', 'shoes', 'shoes', 'first of day 10', NULL, 1549253000000, 1549253000000, 883193900000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666059100000,313759100000,93212100000}', '{2220197,1845641,1311000}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 102, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 45, 221, '2026-01-26', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', '60066e19-739d-7e11-e229-ce8e9ff9be55', false, 'GSP', 'hats for shopper 10', 'hats for shopper 10', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{0}', '{0}', '{406788}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 103, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 45, 221, '2026-01-26', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, '1f5c7e51-a9e2-9b05-bde1-ff09fccea8c8', '96722e46-8b0c-b150-0549-082ee7657ce4', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{446000000000,131100000000}', '{2230000,1311000}', '{0,406788}', '\x01c1b348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 104, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 45, 221, '2026-01-26', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 1, 'd3a7cdcd-02d0-04b5-c0b0-850eb4c9d0f8', '5fd7bae5-3077-0bba-6029-95282256c371', false, 'GSP', '', '', NULL, NULL, 736660000000, 736660000000, 391340000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fe2f-71fc-a7c8-4c6254924fbb,01a293c4-fe60-7015-b6c9-ff4fae7e1d5b}', '{345320000000,40000000000}', '{863300,224719}', '{0,406788}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 22, '\x0f42400d9490'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 105, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 45, 221, '2026-01-26', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', '964ec5a3-f5c2-45cd-7f72-5859f7d9e9a9', false, 'VCG', '﻿=rare "hats" 10', '=rare "hats" 10', NULL, NULL, 570000000000, 570000000000, 570000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{30000000000}', '{100000}', '{406788}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 106, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 45, 222, '2026-01-26', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '370d90b0-4010-81ee-918e-e00ef7b7c188', false, 'VCG', 'nothing 0', 'nothing 0', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 107, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 45, 222, '2026-01-26', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '1f5c7e51-a9e2-9b05-bde1-ff09fccea8c8', 'f05ff854-d7ab-7f7d-94c4-1577a41e6a19', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883193900000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666059100000,313759100000,93212100000}', '{2220197,1845641,1311000}', '{0,-1,376788}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 108, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 45, 225, '2026-01-26', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '1f5c7e51-a9e2-9b05-bde1-ff09fccea8c8', '5ee61583-39b4-82c7-e03b-bebc55149725', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883193900000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666059100000,313759100000,93212100000}', '{2220197,1845641,1311000}', '{0,-1,283576}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 109, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 45, 228, '2026-01-26', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '1f5c7e51-a9e2-9b05-bde1-ff09fccea8c8', '81dc0d17-af94-f6fd-9be6-aca2e7caebf4', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441517351000, 1441517351000, 787172453000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{567304449000,277404449000,93212100000}', '{1891014,1631790,1311000}', '{0,190364,-1}', '\x018ad671', true, 60263649000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 110, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 45, 231, '2026-01-26', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '1f5c7e51-a9e2-9b05-bde1-ff09fccea8c8', '3669038c-0252-eeaf-3925-916599d403c6', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419426083300, 1419426083300, 636175029900, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{536575526700,246675526700,93212100000}', '{1788585,1451032,1311000}', '{0,0,-1}', '\x01d7da5e', true, 82354916700, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 111, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 47, 241, '2026-01-27', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'cd53b5cf-5f65-5bf9-9c55-2e56ec48dd6a', '94525ba6-b3b3-9bff-ad14-97877b7de91c', false, 'VCG', 'shoes', 'shoes', 'first of day 11', NULL, 1549253000000, 1549253000000, 883186790000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666066210000,313766210000,93219210000}', '{2220220,1845683,1311100}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 112, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 47, 244, '2026-01-27', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', '6b4f1674-d6bd-788e-5ae0-afca21c3247e', false, 'GSP', 'hats for shopper 11', 'hats for shopper 11', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{0}', '{0}', '{406781}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 113, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 47, 244, '2026-01-27', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, 'cd53b5cf-5f65-5bf9-9c55-2e56ec48dd6a', '5824db7d-0f24-2e00-674f-bcf3463a7fcd', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{446000000000,131110000000}', '{2230000,1311100}', '{0,406781}', '\x01bab348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 114, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 47, 244, '2026-01-27', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 1, '321e3855-9960-e9f5-44bc-92e47f53a56f', '47586fe3-b563-8418-b864-6933b38feaf6', false, 'GSP', '', '', NULL, NULL, 736466000000, 736466000000, 391534000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fe2f-71fc-a7c8-4c6254924fbb,01a293c4-fe60-7015-b6c9-ff4fae7e1d5b}', '{344932000000,40000000000}', '{862330,224971}', '{0,406781}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 24, '\x0f42400d90a8'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 115, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 47, 244, '2026-01-27', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', '2262f947-a763-072e-710f-c3d82ea0c329', false, 'VCG', '﻿=rare "hats" 11', '=rare "hats" 11', NULL, NULL, 570000000000, 570000000000, 570000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{30000000000}', '{100000}', '{406781}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 116, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 47, 245, '2026-01-27', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '3398e21a-59c8-904d-1756-55817ed265d9', false, 'VCG', 'nothing 1', 'nothing 1', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 117, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 47, 245, '2026-01-27', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'cd53b5cf-5f65-5bf9-9c55-2e56ec48dd6a', '039f04e5-d14b-5506-fee1-499277162bdc', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883186790000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666066210000,313766210000,93219210000}', '{2220220,1845683,1311100}', '{0,-1,376781}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 118, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 47, 248, '2026-01-27', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'cd53b5cf-5f65-5bf9-9c55-2e56ec48dd6a', '178bb4a1-a3e3-c0ca-7fc5-3b6d63387f60', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883186790000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666066210000,313766210000,93219210000}', '{2220220,1845683,1311100}', '{0,-1,283562}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 119, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 47, 251, '2026-01-27', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'cd53b5cf-5f65-5bf9-9c55-2e56ec48dd6a', 'c75ceb3f-18a1-6a58-e8e4-c0851bc2d478', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441512374000, 1441512374000, 787146102000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{567304636000,277404636000,93219210000}', '{1891015,1631791,1311100}', '{0,190343,-1}', '\x01c4d571', true, 60268626000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 120, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 47, 254, '2026-01-27', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'cd53b5cf-5f65-5bf9-9c55-2e56ec48dd6a', 'e1956df6-5ead-ce77-18e5-f1902eb13d35', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419419471000, 1419419471000, 636172593000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{536573439000,246673439000,93219210000}', '{1788578,1451020,1311100}', '{0,0,-1}', '\x01fad95e', true, 82361529000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 121, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 49, 264, '2026-01-28', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '4c5d756b-150e-99bf-9840-4785164f21ca', 'a94f5b06-328a-3b64-a6e9-e2e0329bc396', false, 'VCG', 'shoes', 'shoes', 'first of day 12', NULL, 1549253000000, 1549253000000, 883179680000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666073320000,313773320000,93226320000}', '{2220244,1845725,1311200}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 122, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 49, 267, '2026-01-28', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', '85c58f4e-20f4-ee2b-7139-f94924ea36d0', false, 'GSP', 'hats for shopper 12', 'hats for shopper 12', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{0}', '{0}', '{406774}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 123, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 49, 267, '2026-01-28', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, '4c5d756b-150e-99bf-9840-4785164f21ca', '7dbfcbce-52c1-d022-3fb1-2b31a734fc30', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{446000000000,131120000000}', '{2230000,1311200}', '{0,406774}', '\x01b3b348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 124, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 49, 267, '2026-01-28', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 1, '0d2fd052-0219-5f1a-dbe6-6115b4543ec7', 'ab22e957-5586-6092-e126-579d95775b89', false, 'GSP', '', '', NULL, NULL, 736272000000, 736272000000, 391728000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fe2f-71fc-a7c8-4c6254924fbb,01a293c4-fe60-7015-b6c9-ff4fae7e1d5b}', '{344544000000,40000000000}', '{861360,225225}', '{0,406774}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 26, '\x0f42400d8cc0'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 125, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 49, 267, '2026-01-28', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'a3e0a81e-a33d-5cbc-29e5-fa3836a65f11', '43fd56ed-86e6-7a06-c9e2-648e4c5eadf5', false, 'VCG', 'red hats', 'red hats', NULL, NULL, 859000000000, 859000000000, 859000000000, '{1,2}', '{01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fbf3-748f-8ccb-c69e1b109acb}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7,01a293c4-fd51-7547-8453-31baaadbd169}', '{238000000000,17000000000}', '{793333,100000}', '{406774,8932000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 126, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 49, 269, '2026-01-28', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '72af7214-2243-9fac-1a40-3a0e0fb4a2db', false, 'VCG', 'nothing 0', 'nothing 0', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 127, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 49, 269, '2026-01-28', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '4c5d756b-150e-99bf-9840-4785164f21ca', '1272af4c-1963-0568-5044-c41e501b099d', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883179680000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666073320000,313773320000,93226320000}', '{2220244,1845725,1311200}', '{0,-1,168774}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 128, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 49, 272, '2026-01-28', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '4c5d756b-150e-99bf-9840-4785164f21ca', '0928112b-6aff-7bf1-0bf9-a9ffa9370df9', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 865501360000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666073320000,313773320000,93226320000}', '{2220244,1845725,1311200}', '{0,-1,75548}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 129, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 49, 275, '2026-01-28', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '4c5d756b-150e-99bf-9840-4785164f21ca', '1d764363-3f18-433e-7be2-568d5b4dac5a', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441507397000, 1441507397000, 596797751000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{567304823000,277404823000,93226320000}', '{1891016,1631793,1311200}', '{0,0,-1}', '\x01fed471', true, 60273603000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 130, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 49, 278, '2026-01-28', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '4c5d756b-150e-99bf-9840-4785164f21ca', '1266af70-3435-a502-a651-a123f0b1dd47', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419412787600, 1419412787600, 636170282800, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{536571252400,246671252400,93226320000}', '{1788570,1451007,1311200}', '{0,0,-1}', '\x019cd95e', true, 82368212400, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 131, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 51, 288, '2026-01-29', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'df5ee1bf-a954-71b1-95ba-636e5cc823f3', 'e92f53d2-d777-38ea-c787-f27bafea7764', false, 'VCG', 'shoes', 'shoes', 'first of day 13', NULL, 1549253000000, 1549253000000, 883172570000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666080430000,313780430000,93233430000}', '{2220268,1845767,1311300}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 132, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 51, 291, '2026-01-29', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', 'a855b8a1-6bfc-d6e8-0905-8e815eb412f9', false, 'GSP', 'hats for shopper 13', 'hats for shopper 13', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{0}', '{0}', '{406767}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 133, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 51, 291, '2026-01-29', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, 'df5ee1bf-a954-71b1-95ba-636e5cc823f3', 'd9e95244-2ad8-c9cc-ca04-691936e57c79', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{446000000000,131130000000}', '{2230000,1311300}', '{0,406767}', '\x01acb348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 134, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 51, 291, '2026-01-29', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 1, 'a9236527-eae8-1bfc-a1cc-6e75c02a83ec', 'b44e6480-3297-b021-f58b-b5095d89d53e', false, 'GSP', '', '', NULL, NULL, 736078000000, 736078000000, 391922000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fe2f-71fc-a7c8-4c6254924fbb,01a293c4-fe60-7015-b6c9-ff4fae7e1d5b}', '{344156000000,40000000000}', '{860390,225479}', '{0,406767}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 28, '\x0f42400d88d8'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 135, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 51, 291, '2026-01-29', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', 'c7cb12fa-04f5-2b74-969c-9c02c7f6e647', false, 'VCG', '﻿=rare "hats" 13', '=rare "hats" 13', NULL, NULL, 570000000000, 570000000000, 570000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{30000000000}', '{100000}', '{406767}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 136, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 51, 292, '2026-01-29', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '16a13b40-ed7c-2bf4-8844-db0393745ed6', false, 'VCG', 'nothing 1', 'nothing 1', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 137, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 51, 292, '2026-01-29', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'df5ee1bf-a954-71b1-95ba-636e5cc823f3', 'a7da5c09-fdd8-feec-6fc8-2835536c716e', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883172570000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666080430000,313780430000,93233430000}', '{2220268,1845767,1311300}', '{0,-1,376767}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 138, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 51, 295, '2026-01-29', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'df5ee1bf-a954-71b1-95ba-636e5cc823f3', '4555279a-21f6-ccd7-21d2-ffde14d357bd', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883172570000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666080430000,313780430000,93233430000}', '{2220268,1845767,1311300}', '{0,-1,283534}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 139, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 51, 298, '2026-01-29', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'df5ee1bf-a954-71b1-95ba-636e5cc823f3', 'ab4a99f6-844f-c437-660f-73a3668bb310', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441502420000, 1441502420000, 787093400000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{567305010000,277405010000,93233430000}', '{1891016,1631794,1311300}', '{0,190301,-1}', '\x01b8d471', true, 60278580000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 140, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 51, 301, '2026-01-29', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'df5ee1bf-a954-71b1-95ba-636e5cc823f3', 'e8e6c4c6-04f2-20e1-4e58-3e95a337531f', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419406175300, 1419406175300, 636167845900, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{536569164700,246669164700,93233430000}', '{1788563,1450995,1311300}', '{0,0,-1}', '\x01bfd85e', true, 82374824700, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 171, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 59, 381, '2026-02-02', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'd0923d53-aff6-a831-db26-b94b22003cfb', '3c068c39-b9f4-90ee-d06e-e295185d29e3', false, 'VCG', 'shoes', 'shoes', 'first of day 17', NULL, 1549253000000, 1549253000000, 883144130000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666108870000,313808870000,93261870000}', '{2220362,1845934,1311700}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 172, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 59, 384, '2026-02-02', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', '5e167209-29dd-7249-0ecb-bad1e9ae299b', false, 'GSP', 'hats for shopper 17', 'hats for shopper 17', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{0}', '{0}', '{406739}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 173, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 59, 384, '2026-02-02', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, 'd0923d53-aff6-a831-db26-b94b22003cfb', '2375835f-cf39-cbb6-29fc-07fe8e1b2bbc', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{446000000000,131170000000}', '{2230000,1311700}', '{0,406739}', '\x0190b348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 174, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 59, 384, '2026-02-02', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 1, 'ae5e5237-8b05-8e03-d527-3f1369e7e83e', 'fc6d3738-8f83-5934-63c5-3eaa2f742220', false, 'GSP', '', '', NULL, NULL, 735302000000, 735302000000, 392698000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fe2f-71fc-a7c8-4c6254924fbb,01a293c4-fe60-7015-b6c9-ff4fae7e1d5b}', '{342604000000,40000000000}', '{856510,226500}', '{0,406739}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 36, '\x0f42400d7938'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 175, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 59, 384, '2026-02-02', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', '6eb0f598-47fa-b0dd-f989-55ede6aa8bc4', false, 'VCG', '﻿=rare "hats" 17', '=rare "hats" 17', NULL, NULL, 570000000000, 570000000000, 570000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{30000000000}', '{100000}', '{406739}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 176, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 59, 385, '2026-02-02', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '6939285a-51e9-fbbe-dc51-cf3e4772f2de', false, 'VCG', 'nothing 1', 'nothing 1', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 141, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 53, 311, '2026-01-30', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'febe5232-19e7-d241-e86f-bd815717e2b8', '866fe149-61f0-7715-46af-e501ac513df5', false, 'VCG', 'shoes', 'shoes', 'first of day 14', NULL, 1549253000000, 1549253000000, 883165460000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666087540000,313787540000,93240540000}', '{2220291,1845809,1311400}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 142, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 53, 314, '2026-01-30', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', '2a07e26c-6b0b-f633-3991-fbfbaff19d06', false, 'GSP', 'hats for shopper 14', 'hats for shopper 14', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{0}', '{0}', '{406760}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 143, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 53, 314, '2026-01-30', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, 'febe5232-19e7-d241-e86f-bd815717e2b8', '51184bca-b8a0-6429-86a7-86c0b698df63', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{446000000000,131140000000}', '{2230000,1311400}', '{0,406760}', '\x01a5b348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 144, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 53, 314, '2026-01-30', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 1, '401a612d-9350-0644-0a77-4321e7cde37f', '11ea13db-fe0a-1f09-dea8-3ced801157e4', false, 'GSP', '', '', NULL, NULL, 735884000000, 735884000000, 392116000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fe2f-71fc-a7c8-4c6254924fbb,01a293c4-fe60-7015-b6c9-ff4fae7e1d5b}', '{343768000000,40000000000}', '{859420,225733}', '{0,406760}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 30, '\x0f42400d84f0'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 145, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 53, 314, '2026-01-30', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', '27cc513f-7732-e717-6820-60be0f20adbd', false, 'VCG', '﻿=rare "hats" 14', '=rare "hats" 14', NULL, NULL, 570000000000, 570000000000, 570000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{30000000000}', '{100000}', '{406760}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 146, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 53, 315, '2026-01-30', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'ab8eea8f-ee87-f08e-da5d-fc21f297ff04', false, 'VCG', 'nothing 0', 'nothing 0', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 147, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 53, 315, '2026-01-30', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'febe5232-19e7-d241-e86f-bd815717e2b8', '9a5f7831-f781-dd57-038b-58bac5cc11d8', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883165460000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666087540000,313787540000,93240540000}', '{2220291,1845809,1311400}', '{0,-1,376760}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 148, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 53, 318, '2026-01-30', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'febe5232-19e7-d241-e86f-bd815717e2b8', '1415d176-4dce-28d5-8baf-21b5399efe12', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883165460000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666087540000,313787540000,93240540000}', '{2220291,1845809,1311400}', '{0,-1,283520}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 149, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 53, 321, '2026-01-30', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'febe5232-19e7-d241-e86f-bd815717e2b8', 'c79784ac-1a10-325e-fff5-69037709a71a', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441497443000, 1441497443000, 787067049000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{567305197000,277405197000,93240540000}', '{1891017,1631795,1311400}', '{0,190280,-1}', '\x01f2d371', true, 60283557000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 150, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 53, 324, '2026-01-30', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'febe5232-19e7-d241-e86f-bd815717e2b8', '65748cf1-81ab-83e8-c006-010b64e5e453', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419399563000, 1419399563000, 636165409000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{536567077000,246667077000,93240540000}', '{1788556,1450982,1311400}', '{0,0,-1}', '\x01e2d75e', true, 82381437000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 151, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 55, 334, '2026-01-31', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'cdf4e8f8-433b-c2bf-6e2d-32b052fd206c', '14b139a3-e29e-3107-13c0-85ef72ae6167', false, 'VCG', 'shoes', 'shoes', 'first of day 15', NULL, 1549253000000, 1549253000000, 883158350000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666094650000,313794650000,93247650000}', '{2220315,1845850,1311500}', '{0,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 152, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 55, 337, '2026-01-31', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', '7c81a2c2-0f44-a91b-308e-7471b0bcfb3f', false, 'GSP', 'hats for shopper 15', 'hats for shopper 15', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{0}', '{0}', '{406753}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 153, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 55, 337, '2026-01-31', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, 'cdf4e8f8-433b-c2bf-6e2d-32b052fd206c', '9057921d-2747-6cbf-9712-4a160d29220d', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 397000000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{446000000000,131150000000}', '{2230000,1311500}', '{0,406753}', '\x019eb348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 154, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 55, 337, '2026-01-31', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 1, '89a5f07b-5f72-f06e-cd97-16eecd2bec01', 'd8efbf29-3a94-cf36-012a-425de243a0cb', false, 'GSP', '', '', NULL, NULL, 735690000000, 735690000000, 392310000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fe2f-71fc-a7c8-4c6254924fbb,01a293c4-fe60-7015-b6c9-ff4fae7e1d5b}', '{343380000000,40000000000}', '{858450,225988}', '{0,406753}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 32, '\x0f42400d8108'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 155, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 55, 337, '2026-01-31', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'a3e0a81e-a33d-5cbc-29e5-fa3836a65f11', '476f48a6-6ad3-fbdf-a901-18364095ef7d', false, 'VCG', 'red hats', 'red hats', NULL, NULL, 859000000000, 859000000000, 859000000000, '{1,2}', '{01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fbf3-748f-8ccb-c69e1b109acb}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7,01a293c4-fd51-7547-8453-31baaadbd169}', '{238000000000,17000000000}', '{793333,100000}', '{406753,8915000}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 156, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 55, 339, '2026-01-31', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '07598052-5122-2352-aec7-8f51c717f15e', false, 'VCG', 'nothing 1', 'nothing 1', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 157, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 55, 339, '2026-01-31', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'cdf4e8f8-433b-c2bf-6e2d-32b052fd206c', '239ae16c-9169-c762-2580-34522e873fde', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883158350000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666094650000,313794650000,93247650000}', '{2220315,1845850,1311500}', '{0,-1,168753}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 158, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 55, 342, '2026-01-31', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'cdf4e8f8-433b-c2bf-6e2d-32b052fd206c', 'f764abf4-b440-ae7e-466d-4611f18fc8e9', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 865416700000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666094650000,313794650000,93247650000}', '{2220315,1845850,1311500}', '{0,-1,75506}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 159, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 55, 345, '2026-01-31', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'cdf4e8f8-433b-c2bf-6e2d-32b052fd206c', '7c067597-5163-1045-233a-8a139fb0b863', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441492466000, 1441492466000, 596781698000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{567305384000,277405384000,93247650000}', '{1891017,1631796,1311500}', '{0,0,-1}', '\x01acd371', true, 60288534000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 160, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 55, 348, '2026-01-31', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'cdf4e8f8-433b-c2bf-6e2d-32b052fd206c', 'cdd86ebb-1f1d-6ffa-9ce1-87dbd7f8091f', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419392879600, 1419392879600, 636163098800, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{536564890400,246664890400,93247650000}', '{1788549,1450969,1311500}', '{0,0,-1}', '\x0184d75e', true, 82388120400, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 161, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 57, 358, '2026-02-01', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'a13716b6-7f47-6a2a-32d4-ba9f534cf316', 'c1c301dd-7364-6dc8-a058-f5a4fbf04a46', false, 'VCG', 'shoes', 'shoes', 'first of day 16', NULL, 1549253000000, 1549253000000, 1549253000000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666101760000,313801760000,93254760000}', '{2220339,1845892,1311600}', '{4000000,-1,500000}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 162, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 57, 361, '2026-02-01', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', 'f4aa1947-ca4f-5d8e-cafb-9bd499ac537c', false, 'GSP', 'hats for shopper 16', 'hats for shopper 16', NULL, NULL, 380000000000, 380000000000, 380000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{0}', '{0}', '{406746}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 163, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 57, 361, '2026-02-01', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, 'a13716b6-7f47-6a2a-32d4-ba9f534cf316', 'cb5376cd-f0ac-7143-8b33-6be9567a0908', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 843000000000, 843000000000, 843000000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{446000000000,131160000000}', '{2230000,1311600}', '{3333899,406746}', '\x0197b348', true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 164, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 57, 361, '2026-02-01', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 1, 'e57fdba4-12aa-008d-9b4c-160e0d457b67', 'eddd2a27-9d0b-b904-de90-d9773c9fac1f', false, 'GSP', '', '', NULL, NULL, 735496000000, 735496000000, 735496000000, '{1,2}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fe2f-71fc-a7c8-4c6254924fbb,01a293c4-fe60-7015-b6c9-ff4fae7e1d5b}', '{342992000000,40000000000}', '{857480,226244}', '{3333899,406746}', NULL, true, 0, 2, NULL, NULL, NULL, '{1,0}', 34, '\x0f42400d7d20'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 165, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 57, 361, '2026-02-01', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', 'e9cdf088-9154-f92f-8cba-a44ecdd169ea', false, 'VCG', '﻿=rare "hats" 16', '=rare "hats" 16', NULL, NULL, 570000000000, 570000000000, 570000000000, '{1}', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{30000000000}', '{100000}', '{406746}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 166, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 57, 362, '2026-02-01', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '0a357268-98da-72e8-11ff-e4cae462ac2a', false, 'VCG', 'nothing 0', 'nothing 0', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}', NULL, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 167, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 57, 362, '2026-02-01', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'a13716b6-7f47-6a2a-32d4-ba9f534cf316', '5658a444-032d-ad80-b419-aecb62c70f2f', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 1549253000000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666101760000,313801760000,93254760000}', '{2220339,1845892,1311600}', '{3333899,-1,376746}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 168, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 57, 365, '2026-02-01', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'a13716b6-7f47-6a2a-32d4-ba9f534cf316', '61890f62-c1a6-7109-5402-ab57f8c6ea3d', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 1549253000000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666101760000,313801760000,93254760000}', '{2220339,1845892,1311600}', '{2667798,-1,283492}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 169, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 57, 368, '2026-02-01', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'a13716b6-7f47-6a2a-32d4-ba9f534cf316', '2a79530f-4be7-a1e9-d969-a9cc99bad14b', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441487489000, 1441487489000, 1354319918000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{567305571000,277405571000,93254760000}', '{1891018,1631797,1311600}', '{2001697,190238,-1}', '\x01e6d271', true, 60293511000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 170, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 57, 371, '2026-02-01', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'a13716b6-7f47-6a2a-32d4-ba9f534cf316', '7df68144-e8f0-5858-a7e9-2f5248120e0f', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419386267300, 1419386267300, 1172723464600, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{536562802700,246662802700,93254760000}', '{1788542,1450957,1311600}', '{1434392,0,-1}', '\x01a7d65e', true, 82394732700, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 177, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 59, 385, '2026-02-02', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'd0923d53-aff6-a831-db26-b94b22003cfb', 'dbe9b1b6-ab6a-6569-4b98-75f185f242a9', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883144130000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666108870000,313808870000,93261870000}', '{2220362,1845934,1311700}', '{0,-1,376739}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 178, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 59, 388, '2026-02-02', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'd0923d53-aff6-a831-db26-b94b22003cfb', '989e9edc-9af9-ee45-db22-852ecd49aade', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1549253000000, 1549253000000, 883144130000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8}', '{666108870000,313808870000,93261870000}', '{2220362,1845934,1311700}', '{0,-1,283478}', NULL, true, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 179, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 59, 391, '2026-02-02', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'd0923d53-aff6-a831-db26-b94b22003cfb', 'e9566cb9-429e-f5b5-c7c0-aa67c3efefb5', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1441482512000, 1441482512000, 786987996000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{567305758000,277405758000,93261870000}', '{1891019,1631798,1311700}', '{0,190217,-1}', '\x01a0d271', true, 60298488000, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 180, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 59, 394, '2026-02-02', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, 'd0923d53-aff6-a831-db26-b94b22003cfb', 'b8400e65-3301-bc45-f996-d2dbab6fa884', false, 'VCG', 'shoes', 'shoes', NULL, NULL, 1419379655000, 1419379655000, 636158225000, '{1,2,3}', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fa4e-707e-9185-0c470caaa173}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fa7b-74fc-8ef3-07380287a7ac}', '{536560715000,246660715000,93261870000}', '{1788535,1450945,1311700}', '{0,0,-1}', '\x01cad55e', true, 82401345000, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

INSERT INTO public.audit_entries VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 1, 0, '2026-01-30 05:45:00+05:45', NULL, 'Operator', 'TENANT', '01a293c4-d2e9-7269-bc05-68dccc7fa79b', 'Test', '[{"after": "Test", "field": "name", "before": null}, {"after": "USD", "field": "currency", "before": null}, {"after": "Europe/Paris", "field": "timeZone", "before": null}, {"after": "PUBLIC", "field": "allowanceMode", "before": null}, {"after": "7", "field": "attributionDays", "before": null}, {"after": "false", "field": "suspended", "before": null}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 1, 1, '2026-01-30 05:45:00+05:45', NULL, 'Operator', 'API_KEY', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', '[{"after": "ADMIN", "field": "role", "before": null}, {"after": "nYrT", "field": "lastCharacters", "before": null}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 2, 0, '2026-01-30 05:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'ADVERTISER', '01a293c4-d4b6-750b-bf46-895b597865fb', 'Ada', '[{"after": "Ada", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 3, 0, '2026-01-30 05:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'BID', '01a293c4-d508-7676-8610-ebe92afc98cd', 'Ada: shoes (EXACT)', '[{"after": "3.1", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 4, 0, '2026-01-30 05:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'ALLOWANCE', '01a293c4-d4b6-750b-bf46-895b597865fb', 'Ada', '[{"after": "4", "field": "amount", "before": "0"}, {"after": "MONTH", "field": "period", "before": "AUCTION"}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 5, 0, '2026-01-30 05:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'ADVERTISER', '01a293c4-d56a-7551-925c-42a8b980d329', 'Bo', '[{"after": "Bo", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 6, 0, '2026-01-30 05:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'BID', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', 'Bo: shoes (EXACT)', '[{"after": "2.7", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 7, 0, '2026-01-30 05:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'ALLOWANCE', '01a293c4-d56a-7551-925c-42a8b980d329', 'Bo', '[{"after": "unlimited", "field": "amount", "before": "0"}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 8, 0, '2026-01-30 05:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'BUDGET', '01a293c4-d56a-7551-925c-42a8b980d329', 'Bo', '[{"after": "2.5", "field": "amount", "before": null}, {"after": "DAY", "field": "period", "before": null}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 9, 0, '2026-01-30 05:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'ADVERTISER', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', 'Cy', '[{"after": "Cy", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 10, 0, '2026-01-30 05:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'BID', '01a293c4-d654-714b-854c-b28e59244d1b', 'Cy: shoes (EXACT)', '[{"after": "2.2", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 11, 0, '2026-01-30 05:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'ALLOWANCE', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', 'Cy', '[{"after": "0.5", "field": "amount", "before": "0"}, {"after": "DAY", "field": "period", "before": "AUCTION"}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 12, 0, '2026-01-30 05:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'ADVERTISER', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', 'Di', '[{"after": "Di", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 13, 0, '2026-01-30 05:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'BID', '01a293c4-d6ec-736a-9c09-69b04dd6d825', 'Di: shoes (EXACT)', '[{"after": "1.333333", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 14, 0, '2026-01-30 05:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'ALLOWANCE', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', 'Di', '[{"after": "0.05", "field": "amount", "before": "0"}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 15, 0, '2026-01-30 05:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'ADVERTISER', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', 'Ed', '[{"after": "Ed", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 16, 0, '2026-01-30 05:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'BID', '01a293c4-d760-7441-ae35-b624ac22629c', 'Ed: shoes (EXACT)', '[{"after": "0.9", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 17, 0, '2026-01-30 05:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'ALLOWANCE', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', 'Ed', '[{"after": "1", "field": "amount", "before": "0"}, {"after": "LIFETIME", "field": "period", "before": "AUCTION"}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 18, 0, '2026-01-30 05:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'ADVERTISER', '01a293c4-d79b-707e-b69d-69afcd2f8737', 'Flo', '[{"after": "Flo", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 19, 0, '2026-01-30 05:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'BID', '01a293c4-d7c8-709a-ba7c-b45576c13868', 'Flo: shoes (EXACT)', '[{"after": "0.05", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 20, 0, '2026-01-30 05:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'BID', '01a293c4-d7fc-7503-a724-8463d48df791', 'Cy: hats (BROAD)', '[{"after": "1.9", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}, {"after": "Cy''s hats", "field": "adTitle", "before": null}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 21, 0, '2026-01-30 05:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'BID', '01a293c4-d839-7197-830c-712b2d0ae989', 'Ed: hats (BROAD)', '[{"after": "1.9", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}, {"after": "Ed''s hats", "field": "adTitle", "before": null}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 22, 0, '2026-01-30 05:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'SLOT_SET', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 'Top', '[{"after": "Top", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}, {"after": "1", "field": "version", "before": null}, {"after": "0.3, 0.17, 0.0711", "field": "ctrs", "before": null}, {"after": "PUBLIC_ALLOWANCE", "field": "mechanism", "before": null}, {"after": "0.1", "field": "reservePrice", "before": null}, {"after": "0.01", "field": "epsilon", "before": null}, {"after": "0.5", "field": "beta", "before": null}, {"after": "PER_IMPRESSION", "field": "billing", "before": null}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 23, 0, '2026-01-30 05:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'SLOT_SET', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 'Side', '[{"after": "Side", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}, {"after": "1", "field": "version", "before": null}, {"after": "0.2, 0.1", "field": "ctrs", "before": null}, {"after": "GSP", "field": "mechanism", "before": null}, {"after": "0", "field": "reservePrice", "before": null}, {"after": "0.01", "field": "epsilon", "before": null}, {"after": "0.5", "field": "beta", "before": null}, {"after": "PER_CLICK", "field": "billing", "before": null}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 24, 0, '2026-02-01 04:25:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'CREDIT', '01a293c4-d4b6-750b-bf46-895b597865fb', 'Ada', '[{"after": "entry_68dccc7fa79b_1", "field": "chargeId", "before": null}, {"after": "0.923499", "field": "amount", "before": null}, {"after": "=1+1", "field": "reason", "before": null}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 25, 0, '2026-02-01 04:25:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'BID', '01a293c4-d6ec-736a-9c09-69b04dd6d825', 'Di: shoes (EXACT)', '[{"after": "2.9", "field": "amount", "before": "1.333333"}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 26, 0, '2026-02-01 04:50:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'CREDIT', '01a293c4-d4b6-750b-bf46-895b597865fb', 'Ada', '[{"after": "entry_68dccc7fa79b_37", "field": "chargeId", "before": null}, {"after": "0.664802", "field": "amount", "before": null}, {"after": "=1+1", "field": "reason", "before": null}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 27, 0, '2026-02-01 04:50:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'ALLOWANCE', '01a293c4-d4b6-750b-bf46-895b597865fb', 'Ada', '[{"after": "9", "field": "amount", "before": "4"}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 28, 0, '2026-02-01 14:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'CREDIT', '01a293c4-d4b6-750b-bf46-895b597865fb', 'Ada', '[{"after": "entry_68dccc7fa79b_74", "field": "chargeId", "before": null}, {"after": "0.923499", "field": "amount", "before": null}, {"after": "=1+1", "field": "reason", "before": null}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 29, 0, '2026-02-01 14:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'SLOT_SET', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 'Top', '[{"after": "2", "field": "version", "before": "1"}, {"after": "0.25, 0.2", "field": "ctrs", "before": "0.3, 0.17, 0.0711"}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 30, 0, '2026-02-02 14:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'CREDIT', '01a293c4-d4b6-750b-bf46-895b597865fb', 'Ada', '[{"after": "entry_68dccc7fa79b_111", "field": "chargeId", "before": null}, {"after": "0.923499", "field": "amount", "before": null}, {"after": "=1+1", "field": "reason", "before": null}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 31, 0, '2026-02-02 14:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'BID', '01a293c4-d760-7441-ae35-b624ac22629c', 'Ed: shoes (EXACT)', '[{"after": "2.2", "field": "amount", "before": "0.9"}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 32, 0, '2026-02-02 14:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'BID', '01a293c4-d7c8-709a-ba7c-b45576c13868', 'Flo: shoes (EXACT)', '[{"after": "4", "field": "amount", "before": "0.05"}, {"after": "Shoes", "field": "adTitle", "before": null}]'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 33, 0, '2026-02-02 14:45:00+05:45', '01a293c4-d3f4-7639-bcbc-7250d62f6f59', 'First admin key', 'BID', '01a293c4-d7c8-709a-ba7c-b45576c13868', 'Flo: shoes (EXACT)', '[{"after": "0.6", "field": "quality", "before": "1"}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 1, 0, '2026-01-16 14:45:00+05:45', NULL, 'Operator', 'TENANT', '01a293c4-f955-7099-884e-b8fbdc3ca045', 'Test', '[{"after": "Test", "field": "name", "before": null}, {"after": "USD", "field": "currency", "before": null}, {"after": "Europe/Paris", "field": "timeZone", "before": null}, {"after": "PRIVATE", "field": "allowanceMode", "before": null}, {"after": "true", "field": "prepaid", "before": null}, {"after": "7", "field": "attributionDays", "before": null}, {"after": "false", "field": "suspended", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 1, 1, '2026-01-16 14:45:00+05:45', NULL, 'Operator', 'API_KEY', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', '[{"after": "ADMIN", "field": "role", "before": null}, {"after": "XE1w", "field": "lastCharacters", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 2, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'ADVERTISER', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'Ada', '[{"after": "Ada", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 3, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 'Ada: shoes (EXACT)', '[{"after": "3.1", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 4, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'ALLOWANCE', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'Ada', '[{"after": "4", "field": "amount", "before": "0"}, {"after": "MONTH", "field": "period", "before": "AUCTION"}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 5, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'FUNDS', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'Ada', '[{"after": "1000", "field": "topUp", "before": null}, {"after": "e86cf8c7-6c27-42d7-bf0f-83a3f15f5bd0", "field": "requestId", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 6, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'ADVERTISER', '01a293c4-fa4e-707e-9185-0c470caaa173', 'Bo', '[{"after": "Bo", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 7, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 'Bo: shoes (EXACT)', '[{"after": "2.71", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 8, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'ALLOWANCE', '01a293c4-fa4e-707e-9185-0c470caaa173', 'Bo', '[{"after": "unlimited", "field": "amount", "before": "0"}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 9, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BUDGET', '01a293c4-fa4e-707e-9185-0c470caaa173', 'Bo', '[{"after": "1.5", "field": "amount", "before": null}, {"after": "DAY", "field": "period", "before": null}, {"after": "EVEN", "field": "pacing", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 10, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'FUNDS', '01a293c4-fa4e-707e-9185-0c470caaa173', 'Bo', '[{"after": "1000", "field": "topUp", "before": null}, {"after": "b31d58e1-b20d-4135-aa9f-4e309a43abc8", "field": "requestId", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 11, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'ADVERTISER', '01a293c4-fb23-73ca-9610-18752dd4284b', 'Cy', '[{"after": "Cy", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 12, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 'Cy: shoes (EXACT)', '[{"after": "2.23", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 13, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'ALLOWANCE', '01a293c4-fb23-73ca-9610-18752dd4284b', 'Cy', '[{"after": "0.5", "field": "amount", "before": "0"}, {"after": "DAY", "field": "period", "before": "AUCTION"}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 14, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'FUNDS', '01a293c4-fb23-73ca-9610-18752dd4284b', 'Cy', '[{"after": "1000", "field": "topUp", "before": null}, {"after": "127c80f1-19d7-4c03-8b58-c876b88298d7", "field": "requestId", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 15, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'ADVERTISER', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', 'Di', '[{"after": "Di", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 16, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fc26-72be-99eb-af4058aadc58', 'Di: shoes (EXACT)', '[{"after": "1.333333", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 17, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'ALLOWANCE', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', 'Di', '[{"after": "9", "field": "amount", "before": "0"}, {"after": "LIFETIME", "field": "period", "before": "AUCTION"}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 18, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BUDGET', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', 'Di', '[{"after": "300", "field": "amount", "before": null}, {"after": "LIFETIME", "field": "period", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 19, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'FUNDS', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', 'Di', '[{"after": "1000", "field": "topUp", "before": null}, {"after": "4b8ca95c-4514-410f-9b1a-9ed88c184de1", "field": "requestId", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 20, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 'Cy: hats (BROAD)', '[{"after": "1.9", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 21, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fd51-7547-8453-31baaadbd169', 'Di: red hats (PHRASE)', '[{"after": "1.7", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 22, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'CATALOG', '01a293c4-f955-7099-884e-b8fbdc3ca045', 'Catalog', '[{"after": "lamp, bulb, rug", "field": "created", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 23, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'CAMPAIGN', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'Ada: Lamps', '[{"after": "Lamps", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}, {"after": "2", "field": "budget", "before": null}, {"after": "DAY", "field": "budgetPeriod", "before": null}, {"after": "EVEN", "field": "pacing", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 24, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'CAMPAIGN', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'Cy: Rugs', '[{"after": "Rugs", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 25, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 'Ada: product lamp', '[{"after": "1.41", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 26, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 'Cy: product rug', '[{"after": "0.97", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 27, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'SLOT_SET', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 'Top', '[{"after": "Top", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}, {"after": "1", "field": "version", "before": null}, {"after": "0.3, 0.17, 0.0711", "field": "ctrs", "before": null}, {"after": "VCG", "field": "mechanism", "before": null}, {"after": "0.1", "field": "reservePrice", "before": null}, {"after": "0.01", "field": "epsilon", "before": null}, {"after": "0.5", "field": "beta", "before": null}, {"after": "PER_IMPRESSION", "field": "billing", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 28, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'SLOT_SET', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 'Side', '[{"after": "Side", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}, {"after": "1", "field": "version", "before": null}, {"after": "0.2, 0.1", "field": "ctrs", "before": null}, {"after": "GSP", "field": "mechanism", "before": null}, {"after": "0", "field": "reservePrice", "before": null}, {"after": "0.01", "field": "epsilon", "before": null}, {"after": "0.5", "field": "beta", "before": null}, {"after": "PER_CLICK", "field": "billing", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 29, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'SLOT_SET', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 'Shelf', '[{"after": "Shelf", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}, {"after": "1", "field": "version", "before": null}, {"after": "0.4, 0.2", "field": "ctrs", "before": null}, {"after": "GSP", "field": "mechanism", "before": null}, {"after": "0.2", "field": "reservePrice", "before": null}, {"after": "0.01", "field": "epsilon", "before": null}, {"after": "0.5", "field": "beta", "before": null}, {"after": "PER_VIEW", "field": "billing", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 30, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'TENANT', '01a293c4-f955-7099-884e-b8fbdc3ca045', 'Test', '[{"after": "en", "field": "language", "before": null}, {"after": "7", "field": "retentionDays", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 31, 0, '2026-01-16 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fc26-72be-99eb-af4058aadc58', 'Di: shoes (EXACT)', '[{"after": "1.31", "field": "amount", "before": "1.333333"}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 32, 0, '2026-01-17 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fc26-72be-99eb-af4058aadc58', 'Di: shoes (EXACT)', '[{"after": "1.3101", "field": "amount", "before": "1.31"}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 33, 0, '2026-01-18 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fc26-72be-99eb-af4058aadc58', 'Di: shoes (EXACT)', '[{"after": "1.3102", "field": "amount", "before": "1.3101"}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 34, 0, '2026-01-19 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fc26-72be-99eb-af4058aadc58', 'Di: shoes (EXACT)', '[{"after": "1.3103", "field": "amount", "before": "1.3102"}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 35, 0, '2026-01-20 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fc26-72be-99eb-af4058aadc58', 'Di: shoes (EXACT)', '[{"after": "1.3104", "field": "amount", "before": "1.3103"}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 36, 0, '2026-01-21 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fc26-72be-99eb-af4058aadc58', 'Di: shoes (EXACT)', '[{"after": "1.3105", "field": "amount", "before": "1.3104"}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 37, 0, '2026-01-22 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fc26-72be-99eb-af4058aadc58', 'Di: shoes (EXACT)', '[{"after": "1.3106", "field": "amount", "before": "1.3105"}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 38, 0, '2026-01-22 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'CREDIT', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'Ada', '[{"after": "entry_b8fbdc3ca045_1", "field": "chargeId", "before": null}, {"after": "0.01", "field": "amount", "before": null}, {"after": "Goodwill", "field": "reason", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 39, 0, '2026-01-23 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fc26-72be-99eb-af4058aadc58', 'Di: shoes (EXACT)', '[{"after": "1.3107", "field": "amount", "before": "1.3106"}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 40, 0, '2026-01-23 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'CREDIT', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'Ada', '[{"after": "entry_b8fbdc3ca045_22", "field": "chargeId", "before": null}, {"after": "0.01", "field": "amount", "before": null}, {"after": "Goodwill", "field": "reason", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 41, 0, '2026-01-24 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fc26-72be-99eb-af4058aadc58', 'Di: shoes (EXACT)', '[{"after": "1.3108", "field": "amount", "before": "1.3107"}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 42, 0, '2026-01-24 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'CREDIT', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'Ada', '[{"after": "entry_b8fbdc3ca045_42", "field": "chargeId", "before": null}, {"after": "0.01", "field": "amount", "before": null}, {"after": "Goodwill", "field": "reason", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 43, 0, '2026-01-25 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fc26-72be-99eb-af4058aadc58', 'Di: shoes (EXACT)', '[{"after": "1.3109", "field": "amount", "before": "1.3108"}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 44, 0, '2026-01-25 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'CREDIT', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'Ada', '[{"after": "entry_b8fbdc3ca045_62", "field": "chargeId", "before": null}, {"after": "0.01", "field": "amount", "before": null}, {"after": "Goodwill", "field": "reason", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 45, 0, '2026-01-26 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fc26-72be-99eb-af4058aadc58', 'Di: shoes (EXACT)', '[{"after": "1.311", "field": "amount", "before": "1.3109"}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 46, 0, '2026-01-26 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'CREDIT', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'Ada', '[{"after": "entry_b8fbdc3ca045_84", "field": "chargeId", "before": null}, {"after": "0.01", "field": "amount", "before": null}, {"after": "Goodwill", "field": "reason", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 47, 0, '2026-01-27 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fc26-72be-99eb-af4058aadc58', 'Di: shoes (EXACT)', '[{"after": "1.3111", "field": "amount", "before": "1.311"}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 48, 0, '2026-01-27 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'CREDIT', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'Ada', '[{"after": "entry_b8fbdc3ca045_105", "field": "chargeId", "before": null}, {"after": "0.01", "field": "amount", "before": null}, {"after": "Goodwill", "field": "reason", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 49, 0, '2026-01-28 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fc26-72be-99eb-af4058aadc58', 'Di: shoes (EXACT)', '[{"after": "1.3112", "field": "amount", "before": "1.3111"}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 50, 0, '2026-01-28 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'CREDIT', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'Ada', '[{"after": "entry_b8fbdc3ca045_126", "field": "chargeId", "before": null}, {"after": "0.01", "field": "amount", "before": null}, {"after": "Goodwill", "field": "reason", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 51, 0, '2026-01-29 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fc26-72be-99eb-af4058aadc58', 'Di: shoes (EXACT)', '[{"after": "1.3113", "field": "amount", "before": "1.3112"}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 52, 0, '2026-01-29 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'CREDIT', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'Ada', '[{"after": "entry_b8fbdc3ca045_149", "field": "chargeId", "before": null}, {"after": "0.01", "field": "amount", "before": null}, {"after": "Goodwill", "field": "reason", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 53, 0, '2026-01-30 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fc26-72be-99eb-af4058aadc58', 'Di: shoes (EXACT)', '[{"after": "1.3114", "field": "amount", "before": "1.3113"}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 54, 0, '2026-01-30 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'CREDIT', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'Ada', '[{"after": "entry_b8fbdc3ca045_172", "field": "chargeId", "before": null}, {"after": "0.01", "field": "amount", "before": null}, {"after": "Goodwill", "field": "reason", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 55, 0, '2026-01-31 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fc26-72be-99eb-af4058aadc58', 'Di: shoes (EXACT)', '[{"after": "1.3115", "field": "amount", "before": "1.3114"}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 56, 0, '2026-01-31 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'CREDIT', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'Ada', '[{"after": "entry_b8fbdc3ca045_195", "field": "chargeId", "before": null}, {"after": "0.01", "field": "amount", "before": null}, {"after": "Goodwill", "field": "reason", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 57, 0, '2026-02-01 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fc26-72be-99eb-af4058aadc58', 'Di: shoes (EXACT)', '[{"after": "1.3116", "field": "amount", "before": "1.3115"}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 58, 0, '2026-02-01 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'CREDIT', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'Ada', '[{"after": "entry_b8fbdc3ca045_219", "field": "chargeId", "before": null}, {"after": "0.01", "field": "amount", "before": null}, {"after": "Goodwill", "field": "reason", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 59, 0, '2026-02-02 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'BID', '01a293c4-fc26-72be-99eb-af4058aadc58', 'Di: shoes (EXACT)', '[{"after": "1.3117", "field": "amount", "before": "1.3116"}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 60, 0, '2026-02-02 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'CREDIT', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'Ada', '[{"after": "entry_b8fbdc3ca045_242", "field": "chargeId", "before": null}, {"after": "0.01", "field": "amount", "before": null}, {"after": "Goodwill", "field": "reason", "before": null}]'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 61, 0, '2026-02-02 14:45:00+05:45', '01a293c4-f97c-74df-9e59-58272d6f8823', 'First admin key', 'SESSION', '01a293c5-1b9c-7013-a437-69196fb6d779', 'Analyst', '[{"after": "ANALYST", "field": "role", "before": null}]');

INSERT INTO public.balances VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', 'MONTH', '2026-02-01', 11023778, 1257110, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-42a8b980d329', 'MONTH', '2026-01-01', 4343334, 4343334, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', 'MONTH', '2026-01-01', 4214089, 1000000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-42a8b980d329', 'LIFETIME', '1970-01-01', 6196598, 6196598, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-42a8b980d329', 'MONTH', '2026-02-01', 1853264, 1853264, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', 'DAY', '2026-01-31', 2196760, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', 'DAY', '2026-02-01', 3943664, 500000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', 'DAY', '2026-02-01', 18024920, 7153002, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', 'DAY', '2026-02-01', 6706794, 857110, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-42a8b980d329', 'DAY', '2026-02-01', 1853264, 1853264, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', 'MONTH', '2026-01-01', 467813, 300000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', 'MONTH', '2026-01-01', 13344382, 3076501, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', 'LIFETIME', '1970-01-01', 11491591, 1557110, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', 'LIFETIME', '1970-01-01', 39815267, 11153002, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', 'DAY', '2026-02-02', 8445965, 923499, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', 'MONTH', '2026-02-01', 5379846, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', 'DAY', '2026-01-30', 1999587, 500000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', 'DAY', '2026-01-31', 2214502, 500000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', 'DAY', '2026-02-02', 2149046, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', 'DAY', '2026-02-02', 634523, 500000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', 'LIFETIME', '1970-01-01', 8792276, 2000000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', 'MONTH', '2026-01-01', 5202276, 1000000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', 'DAY', '2026-02-02', 4316984, 400000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-42a8b980d329', 'DAY', '2026-01-30', 2208780, 2208780, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', 'MONTH', '2026-02-01', 4578187, 1000000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', 'DAY', '2026-01-31', 259406, 150000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', 'DAY', '2026-01-30', 208407, 150000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', 'DAY', '2026-01-30', 3005516, 1000000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', 'DAY', '2026-02-01', 3230800, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', 'LIFETIME', '1970-01-01', 10582122, 1000000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', 'MONTH', '2026-02-01', 26470885, 8076501, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', 'DAY', '2026-01-31', 6241909, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-42a8b980d329', 'DAY', '2026-01-31', 2134554, 2134554, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', 'DAY', '2026-01-30', 7102473, 3076501, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', 'DAY', '2026-01-22', 1081638, 500000, 974701031000, 1081638),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'DAY', '2026-02-02', 5674793, 0, 3890797083000, 5674793),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'DAY', '2026-01-30', 5675901, 0, 3891902894000, 5675901),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', 'LIFETIME', '1970-01-01', 102000, 102000, 0, 102000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 'DAY', '2026-01-24', 1127626, 1127626, 1127630400000, 1127626),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', 'DAY', '2026-01-20', 873600, 500000, 974642172400, 873600),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'DAY', '2026-01-20', 3439589, 0, 3895591172400, 3439589),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', 'DAY', '2026-02-02', 873848, 500000, 975022083000, 873848),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'DAY', '2026-01-22', 3438851, 0, 3894854031000, 3438851),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 'DAY', '2026-01-23', 1127591, 1127591, 1127594850000, 1127591),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', 'DAY', '2026-01-19', 1081581, 500000, 974612842000, 1081581),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'DAY', '2026-01-25', 5667744, 0, 3893748220000, 5667744),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', 'LIFETIME', '1970-01-01', 16974348, 9000000, 17545922404200, 16974348),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 'DAY', '2026-01-20', 1127486, 1127486, 1127488200000, 1127486),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 'DAY', '2026-01-30', 1127841, 1127841, 1127843700000, 1127841),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 'DAY', '2026-01-27', 1127736, 1127736, 1127737050000, 1127736),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'MONTH', '2026-02-01', 11349955, 4000000, 7781962736700, 11349955),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', 'DAY', '2026-01-16', 17000, 17000, 0, 17000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'DAY', '2026-01-16', 3441065, 3441065, 3897065653000, 3441065),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', 'MONTH', '2026-01-01', 15226671, 8000000, 15595907667500, 15226671),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'DAY', '2026-01-28', 5676638, 0, 3892640035400, 5676638),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 'MONTH', '2026-01-01', 18041766, 18041766, 18041802000000, 18041766),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'LIFETIME', '1970-01-01', 86472722, 8000000, 70090766404200, 86472722),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'MONTH', '2026-01-01', 75122767, 4000000, 62308803667500, 75122767),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'DAY', '2026-01-24', 5668114, 0, 3894116790700, 5668114),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 'DAY', '2026-02-01', 1127911, 1127911, 1127914800000, 1127911),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 'DAY', '2026-01-17', 1127381, 1127381, 1127381550000, 1127381),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'DAY', '2026-01-26', 5667376, 0, 3893377275700, 5667376),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'DAY', '2026-01-21', 3439220, 0, 3895222601700, 3439220),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 'DAY', '2026-01-22', 1127556, 1127556, 1127559300000, 1127556),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', 'DAY', '2026-01-30', 873792, 500000, 974933894000, 873792),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', 'MONTH', '2026-01-01', 102000, 102000, 0, 102000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'DAY', '2026-01-29', 5676270, 0, 3892271464700, 5676270),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', 'DAY', '2026-01-26', 873715, 500000, 974816275700, 873715),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', 'DAY', '2026-01-25', 1081695, 500000, 974789220000, 1081695),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', 'DAY', '2026-01-25', 17000, 17000, 0, 17000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 'DAY', '2026-01-18', 1127416, 1127416, 1127417100000, 1127416),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 'DAY', '2026-01-25', 1127661, 1127661, 1127665950000, 1127661),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', 'DAY', '2026-01-23', 873657, 500000, 974730361400, 873657),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'DAY', '2026-01-23', 5668482, 10000, 3894485361400, 5668482),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', 'DAY', '2026-01-21', 873619, 500000, 974671601700, 873619),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', 'DAY', '2026-01-27', 873734, 500000, 974845705000, 873734),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 'DAY', '2026-01-26', 1127701, 1127701, 1127701500000, 1127701),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'DAY', '2026-01-18', 3440326, 0, 3896328412700, 3440326),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', 'DAY', '2026-01-22', 17000, 17000, 0, 17000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', 'DAY', '2026-02-01', 873829, 500000, 974992653700, 873829),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', 'DAY', '2026-01-17', 873542, 500000, 974553983400, 873542),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'DAY', '2026-01-27', 5667007, 0, 3893008705000, 5667007),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 'MONTH', '2026-02-01', 2255857, 2255857, 2255865150000, 2255857),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', 'DAY', '2026-01-19', 17000, 17000, 0, 17000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'DAY', '2026-01-19', 3439958, 0, 3895959842000, 3439958),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 'DAY', '2026-01-16', 1127346, 1127346, 1127346000000, 1127346),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 'DAY', '2026-01-29', 1127806, 1127806, 1127808150000, 1127806),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'DAY', '2026-01-31', 5675531, 0, 3891534224400, 5675531),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 'DAY', '2026-02-02', 1127946, 1127946, 1127950350000, 1127946),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', 'DAY', '2026-01-31', 1081810, 500000, 974963224400, 1081810),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', 'MONTH', '2026-02-01', 1747677, 1000000, 1950014736700, 1747677),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', 'DAY', '2026-01-18', 873561, 500000, 974583412700, 873561),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', 'DAY', '2026-01-29', 873773, 500000, 974904464700, 873773),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 'LIFETIME', '1970-01-01', 20297623, 20297623, 20297667150000, 20297623),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', 'DAY', '2026-01-24', 873677, 500000, 974759790700, 873677),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', 'DAY', '2026-01-28', 1081753, 500000, 974875035400, 1081753),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', 'DAY', '2026-01-28', 17000, 17000, 0, 17000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 'DAY', '2026-01-31', 1127876, 1127876, 1127879250000, 1127876),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 'DAY', '2026-01-19', 1127451, 1127451, 1127452650000, 1127451),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 'DAY', '2026-01-21', 1127521, 1127521, 1127523750000, 1127521),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'DAY', '2026-01-17', 3440695, 548935, 3896696983400, 3440695),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', 'DAY', '2026-01-16', 1081524, 500000, 974524653000, 1081524),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'DAY', '2026-02-01', 5675162, 4000000, 3891165653700, 5675162),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 'DAY', '2026-01-28', 1127771, 1127771, 1127772600000, 1127771),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', 'DAY', '2026-01-31', 17000, 17000, 0, 17000);

INSERT INTO public.bid_days VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-31', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d7fc-7503-a724-8463d48df791', 792972, 267452, 0, 0, 4, 0, 3324979, 6, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-31', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', 1421530, 232548, 0, 0, 11, 0, 15130597, 26, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-01', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', 6706794, 857110, 0, 0, 24, 0, 50568762, 46, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-30', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d839-7197-830c-712b2d0ae989', 2805516, 800000, 0, 0, 4, 1, 5780924, 6, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-30', '01a293c4-d79b-707e-b69d-69afcd2f8737', '01a293c4-d7c8-709a-ba7c-b45576c13868', 0, 0, 0, 0, 1, 0, 0, 2, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-31', '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', 5983212, -923499, 0, 923499, 11, 2, 20165345, 13, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-31', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d839-7197-830c-712b2d0ae989', 2196760, 0, 0, 0, 4, 1, 2975866, 6, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-30', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d760-7441-ae35-b624ac22629c', 200000, 200000, 0, 0, 1, 0, 666667, 1, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-01', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', 1229904, 0, 0, 0, 10, 0, 17773240, 28, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-30', '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', 8025972, 4000000, 0, 0, 11, 2, 24269914, 11, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-02', '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', 7522466, 0, 0, 923499, 11, 2, 29233863, 12, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-01', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d839-7197-830c-712b2d0ae989', 3230800, 0, 0, 0, 8, 1, 6379330, 10, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-01', '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', 18283617, 8076501, 0, 1588301, 22, 4, 59168497, 24, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-01', '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', 1853264, 1853264, 0, 0, 9, 0, 22524272, 25, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-31', '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', 2134554, 2134554, 0, 0, 7, 0, 13000067, 14, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-02', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d839-7197-830c-712b2d0ae989', 2149046, 0, 0, 0, 4, 1, 2916184, 5, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-30', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d7fc-7503-a724-8463d48df791', 846898, 326952, 0, 0, 4, 0, 2866328, 6, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-02', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d7fc-7503-a724-8463d48df791', 247023, 112500, 0, 0, 4, 0, 1028092, 7, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-02', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', 387500, 387500, 0, 0, 2, 0, 3000000, 2, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-30', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', 208407, 150000, 0, 0, 3, 0, 2931185, 9, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-30', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', 1152689, 173048, 0, 0, 11, 0, 14526121, 27, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-01', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d7fc-7503-a724-8463d48df791', 2713760, 500000, 0, 0, 8, 1, 6017045, 14, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-30', '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', 2208780, 2208780, 0, 0, 6, 0, 13051019, 13, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-31', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', 259406, 150000, 0, 0, 4, 0, 4748491, 10, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-02', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', 4316984, 400000, 0, 0, 10, 0, 26584952, 20, 0, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-31', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 343380, 0, 0, 0, 1, 1, 858450, 1, 343380, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-27', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 1127736, 1127736, 0, 0, 5, 0, 8159249, 12, 1127736, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-17', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 40000, 0, 0, 0, 1, 0, 222469, 2, 40000, 0, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-23', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 803657, 470000, 0, 0, 6, 0, 8325670, 15, 803657, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-23', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 5321998, 10000, 0, 10000, 6, 1, 12570001, 6, 5321998, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-31', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '01a293c4-fd51-7547-8453-31baaadbd169', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-26', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 345320, 0, 0, 0, 1, 1, 863300, 1, 345320, 24691356, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-02-01', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 40000, 0, 0, 0, 1, 1, 226244, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-31', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 238000, 238000, 0, 0, 2, 1, 793333, 2, 238000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-27', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 803734, 470000, 0, 0, 6, 0, 8327211, 15, 803734, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-19', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 238000, 238000, 0, 0, 2, 1, 793333, 2, 238000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-02-02', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 342604, 0, 0, 0, 1, 1, 856510, 1, 342604, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-25', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 803695, 262000, 0, 0, 6, 0, 8326447, 15, 803695, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-23', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 346484, 0, 0, 0, 1, 1, 866210, 1, 346484, 24691356, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-02-02', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 803848, 470000, 0, 0, 6, 0, 8329543, 15, 803848, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-18', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 3101902, 0, 0, 0, 6, 0, 12569680, 6, 3101902, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-26', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 803715, 470000, 0, 0, 6, 0, 8326822, 15, 803715, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-24', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 803677, 470000, 0, 0, 6, 0, 8326059, 15, 803677, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-18', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 803561, 470000, 0, 0, 6, 0, 8323727, 15, 803561, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-26', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 1127701, 1127701, 0, 0, 5, 0, 8158923, 12, 1127701, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-31', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 1127876, 1127876, 0, 0, 5, 0, 8160550, 12, 1127876, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-19', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 40000, 0, 0, 0, 1, 1, 222965, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-30', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 343768, 0, 0, 0, 1, 1, 859420, 1, 343768, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-16', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 803524, 262000, 0, 0, 6, 0, 8322950, 15, 803524, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-18', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 1127416, 1127416, 0, 0, 5, 0, 8156321, 12, 1127416, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-29', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 40000, 0, 0, 0, 1, 1, 225479, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-26', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 5322056, 0, 0, 10000, 6, 1, 12570190, 6, 5322056, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-21', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 3101960, 0, 0, 0, 6, 0, 12569873, 6, 3101960, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-28', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 238000, 238000, 0, 0, 2, 1, 793333, 2, 238000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-21', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 803619, 470000, 0, 0, 6, 0, 8324893, 15, 803619, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-29', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 30000, 30000, 0, 0, 2, 1, 100000, 2, 30000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-17', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 3101883, 548935, 0, 0, 6, 0, 12569613, 6, 3101883, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-16', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '01a293c4-fd51-7547-8453-31baaadbd169', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-22', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 238000, 238000, 0, 0, 2, 1, 793333, 2, 238000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-19', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 348036, 0, 0, 0, 1, 1, 870090, 1, 348036, 0, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-28', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 803753, 262000, 0, 0, 6, 0, 8327600, 15, 803753, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-27', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 5322075, 0, 0, 10000, 6, 1, 12570253, 6, 5322075, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-28', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 344544, 0, 0, 0, 1, 1, 861360, 1, 344544, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-22', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 40000, 0, 0, 0, 1, 1, 223713, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-30', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 30000, 30000, 0, 0, 2, 1, 100000, 2, 30000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-19', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 803581, 262000, 0, 0, 6, 0, 8324115, 15, 803581, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-29', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 1127806, 1127806, 0, 0, 5, 0, 8159901, 12, 1127806, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-23', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 40000, 0, 0, 0, 1, 1, 223964, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-22', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 803638, 262000, 0, 0, 6, 0, 8325282, 15, 803638, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-21', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 1127521, 1127521, 0, 0, 5, 0, 8157296, 12, 1127521, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-28', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 1127771, 1127771, 0, 0, 5, 0, 8159575, 12, 1127771, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-20', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 803600, 470000, 0, 0, 6, 0, 8324504, 15, 803600, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-02-01', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 342992, 342992, 0, 0, 1, 1, 857480, 1, 342992, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-28', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 5322094, 0, 0, 10000, 6, 1, 12570318, 6, 5322094, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-24', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 30000, 30000, 0, 0, 2, 1, 100000, 2, 30000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-19', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 3101922, 0, 0, 0, 6, 0, 12569745, 6, 3101922, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-18', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 348424, 0, 0, 0, 1, 1, 871060, 1, 348424, 0, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-02-02', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 5322189, 0, 0, 10000, 6, 1, 12570640, 6, 5322189, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-31', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 5322151, 0, 0, 10000, 6, 1, 12570511, 6, 5322151, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-25', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 40000, 0, 0, 0, 1, 1, 224466, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-21', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 347260, 0, 0, 0, 1, 1, 868150, 1, 347260, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-02-01', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 803829, 470000, 0, 0, 6, 0, 8329154, 15, 803829, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-26', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 30000, 30000, 0, 0, 2, 1, 100000, 2, 30000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-18', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 40000, 0, 0, 0, 1, 0, 222717, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-30', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 40000, 0, 0, 0, 1, 1, 225733, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-02-01', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 5322170, 3657008, 0, 10000, 6, 1, 12570577, 6, 5322170, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-19', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 1127451, 1127451, 0, 0, 5, 0, 8156647, 12, 1127451, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-02-01', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 30000, 30000, 0, 0, 2, 1, 100000, 2, 30000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-17', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 348812, 0, 0, 0, 1, 1, 872030, 1, 348812, 0, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-27', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 344932, 0, 0, 0, 1, 1, 862330, 1, 344932, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-31', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 803810, 262000, 0, 0, 6, 0, 8328765, 15, 803810, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-20', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 30000, 30000, 0, 0, 2, 1, 100000, 2, 30000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-30', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 5322133, 0, 0, 10000, 6, 1, 12570446, 6, 5322133, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-19', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '01a293c4-fd51-7547-8453-31baaadbd169', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-25', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 1127661, 1127661, 0, 0, 5, 0, 8158597, 12, 1127661, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-27', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 40000, 0, 0, 0, 1, 1, 224971, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-25', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 5322036, 0, 0, 10000, 6, 1, 12570132, 6, 5322036, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-16', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 238000, 238000, 0, 0, 2, 1, 793333, 2, 238000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-31', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 40000, 0, 0, 0, 1, 1, 225988, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-17', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 803542, 470000, 0, 0, 6, 0, 8323338, 15, 803542, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-16', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 1127346, 1127346, 0, 0, 5, 0, 8155669, 12, 1127346, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-17', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 30000, 30000, 0, 0, 2, 1, 100000, 2, 30000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-20', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 40000, 0, 0, 0, 1, 1, 223214, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-16', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 40000, 0, 0, 0, 1, 0, 222222, 2, 40000, 0, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-16', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 349200, 349200, 0, 0, 1, 1, 873000, 1, 349200, 0, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-29', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 803773, 470000, 0, 0, 6, 0, 8327989, 15, 803773, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-22', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '01a293c4-fd51-7547-8453-31baaadbd169', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-02-02', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 30000, 30000, 0, 0, 2, 1, 100000, 2, 30000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-25', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 345708, 0, 0, 0, 1, 1, 864270, 1, 345708, 24691356, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-20', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 3101941, 0, 0, 0, 6, 0, 12569807, 6, 3101941, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-24', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 1127626, 1127626, 0, 0, 5, 0, 8158274, 12, 1127626, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-28', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '01a293c4-fd51-7547-8453-31baaadbd169', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-30', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 1127841, 1127841, 0, 0, 5, 0, 8160227, 12, 1127841, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-22', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 1127556, 1127556, 0, 0, 5, 0, 8157622, 12, 1127556, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-28', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 40000, 0, 0, 0, 1, 1, 225225, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-17', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 1127381, 1127381, 0, 0, 5, 0, 8155995, 12, 1127381, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-02-02', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 40000, 0, 0, 0, 1, 1, 226500, 2, 40000, 0, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-24', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 40000, 0, 0, 0, 1, 1, 224215, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-25', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '01a293c4-fd51-7547-8453-31baaadbd169', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-29', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 5322114, 0, 0, 10000, 6, 1, 12570383, 6, 5322114, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-02-02', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 1127946, 1127946, 0, 0, 5, 0, 8161202, 12, 1127946, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-22', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 346872, 0, 0, 0, 1, 1, 867180, 1, 346872, 24691356, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-18', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 30000, 30000, 0, 0, 2, 1, 100000, 2, 30000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-23', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 30000, 30000, 0, 0, 2, 1, 100000, 2, 30000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-24', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 5322018, 0, 0, 10000, 6, 1, 12570066, 6, 5322018, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-24', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 346096, 0, 0, 0, 1, 1, 865240, 1, 346096, 24691356, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-30', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 803792, 470000, 0, 0, 6, 0, 8328377, 15, 803792, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-27', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 30000, 30000, 0, 0, 2, 1, 100000, 2, 30000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-26', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 40000, 0, 0, 0, 1, 1, 224719, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-21', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 40000, 0, 0, 0, 1, 1, 223463, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-22', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 3091979, -10000, 0, 10000, 6, 0, 12569938, 6, 3091979, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-21', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 30000, 30000, 0, 0, 2, 1, 100000, 2, 30000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-20', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 347648, 0, 0, 0, 1, 1, 869120, 1, 347648, 0, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-02-01', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 1127911, 1127911, 0, 0, 5, 0, 8160876, 12, 1127911, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-23', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 1127591, 1127591, 0, 0, 5, 0, 8157948, 12, 1127591, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-20', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 1127486, 1127486, 0, 0, 5, 0, 8156970, 12, 1127486, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-29', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 344156, 0, 0, 0, 1, 1, 860390, 1, 344156, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-16', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 3101865, 3101865, 0, 0, 6, 0, 12569551, 6, 3101865, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-25', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 238000, 238000, 0, 0, 2, 1, 793333, 2, 238000, 0, 0, 0, 0);

INSERT INTO public.bids VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d508-7676-8610-ebe92afc98cd', '01a293c4-d4b6-750b-bf46-895b597865fb', 'shoes', 'EXACT', '=shoes', 3100000, 1000000, 'ACTIVE', 0, 3, '2026-01-30 05:45:00+05:45', NULL, '01a293c4-d4b6-750b-bf46-8e92a290627d', false, NULL, false, ''),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '01a293c4-d56a-7551-925c-42a8b980d329', 'shoes', 'EXACT', '=shoes', 2700000, 1000000, 'ACTIVE', 0, 6, '2026-01-30 05:45:00+05:45', NULL, '01a293c4-d56a-7551-925c-44d66cfb9365', false, NULL, false, ''),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d654-714b-854c-b28e59244d1b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', 'shoes', 'EXACT', '=shoes', 2200000, 1000000, 'ACTIVE', 0, 10, '2026-01-30 05:45:00+05:45', NULL, '01a293c4-d620-71c9-a1d4-c0ab7f011aee', false, NULL, false, ''),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d7fc-7503-a724-8463d48df791', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', 'hats', 'BROAD', '+hats', 1900000, 1000000, 'ACTIVE', 1, 20, '2026-01-30 05:45:00+05:45', NULL, '01a293c4-d620-71c9-a1d4-c0ab7f011aee', false, NULL, false, ''),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d839-7197-830c-712b2d0ae989', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', 'hats', 'BROAD', '+hats', 1900000, 1000000, 'ACTIVE', 1, 21, '2026-01-30 05:45:00+05:45', NULL, '01a293c4-d734-7129-8e5c-c884b2fd0078', false, NULL, false, ''),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', 'shoes', 'EXACT', '=shoes', 2900000, 1000000, 'ACTIVE', 0, 25, '2026-02-01 04:25:00+05:45', NULL, '01a293c4-d6b2-754c-8063-d7aec2febd24', false, NULL, false, ''),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d760-7441-ae35-b624ac22629c', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', 'shoes', 'EXACT', '=shoes', 2200000, 1000000, 'ACTIVE', 0, 31, '2026-02-02 14:45:00+05:45', NULL, '01a293c4-d734-7129-8e5c-c884b2fd0078', false, NULL, false, ''),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d7c8-709a-ba7c-b45576c13868', '01a293c4-d79b-707e-b69d-69afcd2f8737', 'shoes', 'EXACT', '=shoes', 4000000, 600000, 'ACTIVE', 1, 33, '2026-02-02 14:45:00+05:45', NULL, '01a293c4-d79b-707e-b69d-6f3256565d7c', true, NULL, false, ''),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'shoes', 'EXACT', '=shoes', 3100000, 1000000, 'ACTIVE', 0, 3, '2026-01-16 14:45:00+05:45', NULL, '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', false, NULL, false, ''),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '01a293c4-fa4e-707e-9185-0c470caaa173', 'shoes', 'EXACT', '=shoes', 2710000, 1000000, 'ACTIVE', 0, 7, '2026-01-16 14:45:00+05:45', NULL, '01a293c4-fa4e-707e-9185-1182a4a12a88', false, NULL, false, ''),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '01a293c4-fb23-73ca-9610-18752dd4284b', 'shoes', 'EXACT', '=shoes', 2230000, 1000000, 'ACTIVE', 0, 12, '2026-01-16 14:45:00+05:45', NULL, '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', false, NULL, false, ''),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '01a293c4-fb23-73ca-9610-18752dd4284b', 'hats', 'BROAD', '+hats', 1900000, 1000000, 'ACTIVE', 0, 20, '2026-01-16 14:45:00+05:45', NULL, '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', false, NULL, false, ''),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fd51-7547-8453-31baaadbd169', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', 'red hats', 'PHRASE', '+hats', 1700000, 1000000, 'ACTIVE', 0, 21, '2026-01-16 14:45:00+05:45', NULL, '01a293c4-fbf3-748f-8ccb-c85f156d984c', false, NULL, false, ''),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '', 'EXACT', '#', 1410000, 1000000, 'ACTIVE', 0, 25, '2026-01-16 14:45:00+05:45', NULL, '01a293c4-fdc1-73ad-b9c0-118c88040635', false, NULL, false, 'lamp'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '01a293c4-fb23-73ca-9610-18752dd4284b', '', 'EXACT', '#', 970000, 1000000, 'ACTIVE', 0, 26, '2026-01-16 14:45:00+05:45', NULL, '01a293c4-fdee-767d-9bd0-bb6b06546b63', false, NULL, false, 'rug'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fc26-72be-99eb-af4058aadc58', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', 'shoes', 'EXACT', '=shoes', 1311700, 1000000, 'ACTIVE', 0, 59, '2026-02-02 14:45:00+05:45', NULL, '01a293c4-fbf3-748f-8ccb-c85f156d984c', false, NULL, false, '');

INSERT INTO public.campaign_balances VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c884b2fd0078', 'DAY', '2026-02-02', 2149046, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-c0ab7f011aee', 'MONTH', '2026-01-01', 4214089, 1000000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-44d66cfb9365', 'DAY', '2026-01-30', 2208780, 2208780, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-c0ab7f011aee', 'DAY', '2026-01-31', 2214502, 500000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-8e92a290627d', 'DAY', '2026-01-31', 6241909, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-c0ab7f011aee', 'MONTH', '2026-02-01', 4578187, 1000000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b2-754c-8063-d7aec2febd24', 'DAY', '2026-01-31', 259406, 150000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-8e92a290627d', 'DAY', '2026-02-01', 18024920, 7153002, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b2-754c-8063-d7aec2febd24', 'DAY', '2026-02-01', 6706794, 857110, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b2-754c-8063-d7aec2febd24', 'LIFETIME', '1970-01-01', 11491591, 1557110, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c884b2fd0078', 'MONTH', '2026-01-01', 5202276, 1000000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b2-754c-8063-d7aec2febd24', 'DAY', '2026-02-02', 4316984, 400000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-c0ab7f011aee', 'LIFETIME', '1970-01-01', 8792276, 2000000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-8e92a290627d', 'DAY', '2026-01-30', 7102473, 3076501, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-44d66cfb9365', 'MONTH', '2026-02-01', 1853264, 1853264, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-44d66cfb9365', 'DAY', '2026-01-31', 2134554, 2134554, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-c0ab7f011aee', 'DAY', '2026-02-02', 634523, 500000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b2-754c-8063-d7aec2febd24', 'MONTH', '2026-02-01', 11023778, 1257110, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-c0ab7f011aee', 'DAY', '2026-02-01', 3943664, 500000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-8e92a290627d', 'MONTH', '2026-02-01', 26470885, 8076501, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b2-754c-8063-d7aec2febd24', 'DAY', '2026-01-30', 208407, 150000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c884b2fd0078', 'DAY', '2026-02-01', 3230800, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-44d66cfb9365', 'LIFETIME', '1970-01-01', 6196598, 6196598, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-44d66cfb9365', 'DAY', '2026-02-01', 1853264, 1853264, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-8e92a290627d', 'LIFETIME', '1970-01-01', 39815267, 11153002, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-c0ab7f011aee', 'DAY', '2026-01-30', 1999587, 500000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-44d66cfb9365', 'MONTH', '2026-01-01', 4343334, 4343334, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b2-754c-8063-d7aec2febd24', 'MONTH', '2026-01-01', 467813, 300000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c884b2fd0078', 'DAY', '2026-01-30', 3005516, 1000000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c884b2fd0078', 'MONTH', '2026-02-01', 5379846, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c884b2fd0078', 'DAY', '2026-01-31', 2196760, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-8e92a290627d', 'DAY', '2026-02-02', 8445965, 923499, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c884b2fd0078', 'LIFETIME', '1970-01-01', 10582122, 1000000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-8e92a290627d', 'MONTH', '2026-01-01', 13344382, 3076501, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'DAY', '2026-01-22', 1127556, 1127556, 1127556, 1127559300000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'DAY', '2026-02-02', 833848, 500000, 833848, 935022083000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'DAY', '2026-01-28', 40000, 0, 40000, 40000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'DAY', '2026-01-31', 1127876, 1127876, 1127876, 1127879250000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'DAY', '2026-01-17', 3091883, 548935, 3091883, 3547884983400),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'DAY', '2026-01-16', 40000, 0, 40000, 40000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'DAY', '2026-01-31', 343380, 0, 343380, 343380000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'DAY', '2026-01-31', 5332151, 0, 5332151, 3548154224400),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'LIFETIME', '1970-01-01', 20297623, 20297623, 20297623, 20297667150000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'DAY', '2026-01-27', 833734, 500000, 833734, 934845705000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'DAY', '2026-01-20', 40000, 0, 40000, 40000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'DAY', '2026-01-18', 3091902, 0, 3091902, 3547904412700),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c85f156d984c', 'MONTH', '2026-01-01', 102000, 102000, 102000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'DAY', '2026-01-26', 345320, 0, 345320, 345320000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'DAY', '2026-01-24', 346096, 0, 346096, 346096000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'DAY', '2026-02-01', 1127911, 1127911, 1127911, 1127914800000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'DAY', '2026-01-16', 349200, 349200, 349200, 349200000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'DAY', '2026-01-18', 348424, 0, 348424, 348424000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'DAY', '2026-01-23', 40000, 0, 40000, 40000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'DAY', '2026-01-19', 3091922, 0, 3091922, 3547923842000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'DAY', '2026-01-22', 346872, 0, 346872, 346872000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'DAY', '2026-01-29', 833773, 500000, 833773, 934904464700),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'LIFETIME', '1970-01-01', 80246486, 7307808, 80246486, 63864530404200),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'DAY', '2026-01-18', 40000, 0, 40000, 40000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'DAY', '2026-01-22', 3091979, 0, 3091979, 3547982031000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'DAY', '2026-01-27', 40000, 0, 40000, 40000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'DAY', '2026-01-17', 833542, 500000, 833542, 934553983400),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'DAY', '2026-01-18', 1127416, 1127416, 1127416, 1127417100000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'DAY', '2026-01-28', 5332094, 0, 5332094, 3548096035400),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'DAY', '2026-01-30', 40000, 0, 40000, 40000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'DAY', '2026-01-21', 1127521, 1127521, 1127521, 1127523750000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'DAY', '2026-01-19', 40000, 0, 40000, 40000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'DAY', '2026-02-02', 5332189, 0, 5332189, 3548193083000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'DAY', '2026-02-01', 833829, 500000, 833829, 934992653700),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'DAY', '2026-01-18', 833561, 500000, 833561, 934583412700),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'DAY', '2026-01-22', 1041638, 500000, 1041638, 934701031000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'DAY', '2026-01-23', 5321998, 10000, 5321998, 3548001361400),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'DAY', '2026-01-24', 1127626, 1127626, 1127626, 1127630400000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'DAY', '2026-01-31', 40000, 0, 40000, 40000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'DAY', '2026-01-23', 346484, 0, 346484, 346484000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'DAY', '2026-01-31', 1041810, 500000, 1041810, 934963224400),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'DAY', '2026-01-26', 40000, 0, 40000, 40000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'DAY', '2026-01-25', 1127661, 1127661, 1127661, 1127665950000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'DAY', '2026-01-19', 1127451, 1127451, 1127451, 1127452650000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'MONTH', '2026-01-01', 18041766, 18041766, 18041766, 18041802000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'DAY', '2026-01-24', 833677, 500000, 833677, 934759790700),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'DAY', '2026-01-20', 3091941, 0, 3091941, 3547943172400),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'DAY', '2026-02-02', 342604, 0, 342604, 342604000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'DAY', '2026-02-01', 40000, 0, 40000, 40000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'DAY', '2026-01-28', 344544, 0, 344544, 344544000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'DAY', '2026-01-17', 348812, 0, 348812, 348812000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'DAY', '2026-01-26', 833715, 500000, 833715, 934816275700),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'MONTH', '2026-02-01', 80000, 0, 80000, 80000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'MONTH', '2026-02-01', 1667677, 1000000, 1667677, 1870014736700),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'DAY', '2026-01-25', 5322036, 0, 5322036, 3548040220000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'DAY', '2026-01-29', 40000, 0, 40000, 40000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'DAY', '2026-01-21', 347260, 0, 347260, 347260000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c85f156d984c', 'LIFETIME', '1970-01-01', 102000, 102000, 102000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'DAY', '2026-02-02', 40000, 0, 40000, 40000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c85f156d984c', 'DAY', '2026-01-25', 17000, 17000, 17000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c85f156d984c', 'DAY', '2026-01-28', 17000, 17000, 17000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'DAY', '2026-01-19', 1041581, 500000, 1041581, 934612842000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'DAY', '2026-01-27', 5322075, 0, 5322075, 3548076705000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'DAY', '2026-01-26', 1127701, 1127701, 1127701, 1127701500000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'MONTH', '2026-02-01', 2255857, 2255857, 2255857, 2255865150000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'MONTH', '2026-02-01', 685596, 342992, 685596, 685596000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'DAY', '2026-01-30', 343768, 0, 343768, 343768000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'DAY', '2026-01-16', 1127346, 1127346, 1127346, 1127346000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'LIFETIME', '1970-01-01', 16254348, 9000000, 16254348, 16825922404200),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'DAY', '2026-01-19', 348036, 0, 348036, 348036000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'DAY', '2026-01-20', 347648, 0, 347648, 347648000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'MONTH', '2026-02-01', 10664359, 3657008, 10664359, 7096366736700),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'DAY', '2026-01-21', 833619, 500000, 833619, 934671601700),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'DAY', '2026-01-27', 1127736, 1127736, 1127736, 1127737050000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'DAY', '2026-01-24', 5322018, 0, 5322018, 3548020790700),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'DAY', '2026-01-20', 833600, 500000, 833600, 934642172400),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'MONTH', '2026-01-01', 5540640, 349200, 5540640, 5540640000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'DAY', '2026-01-25', 40000, 0, 40000, 40000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'MONTH', '2026-01-01', 14586671, 8000000, 14586671, 14955907667500),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'MONTH', '2026-01-01', 640000, 0, 640000, 640000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'DAY', '2026-01-30', 1127841, 1127841, 1127841, 1127843700000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'DAY', '2026-02-01', 5332170, 3657008, 5332170, 3548173653700),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c85f156d984c', 'DAY', '2026-01-31', 17000, 17000, 17000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'DAY', '2026-01-25', 1041695, 500000, 1041695, 934789220000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'LIFETIME', '1970-01-01', 720000, 0, 720000, 720000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'DAY', '2026-01-27', 344932, 0, 344932, 344932000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c85f156d984c', 'DAY', '2026-01-16', 17000, 17000, 17000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'DAY', '2026-02-02', 1127946, 1127946, 1127946, 1127950350000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'DAY', '2026-01-30', 5332133, 0, 5332133, 3548134894000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'DAY', '2026-01-29', 5332114, 0, 5332114, 3548115464700),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'DAY', '2026-01-29', 1127806, 1127806, 1127806, 1127808150000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'DAY', '2026-01-17', 40000, 0, 40000, 40000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'DAY', '2026-01-23', 833657, 500000, 833657, 934730361400),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'DAY', '2026-01-16', 1041524, 500000, 1041524, 934524653000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'DAY', '2026-01-25', 345708, 0, 345708, 345708000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'DAY', '2026-01-16', 3091865, 3091865, 3091865, 3547865653000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'DAY', '2026-01-21', 40000, 0, 40000, 40000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'DAY', '2026-01-28', 1127771, 1127771, 1127771, 1127772600000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c85f156d984c', 'DAY', '2026-01-19', 17000, 17000, 17000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'DAY', '2026-01-23', 1127591, 1127591, 1127591, 1127594850000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'DAY', '2026-01-21', 3091960, 0, 3091960, 3547962601700),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'DAY', '2026-01-29', 344156, 0, 344156, 344156000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'DAY', '2026-01-26', 5322056, 0, 5322056, 3548057275700),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'DAY', '2026-01-28', 1041753, 500000, 1041753, 934875035400),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'DAY', '2026-01-24', 40000, 0, 40000, 40000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'DAY', '2026-01-30', 833792, 500000, 833792, 934933894000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'MONTH', '2026-01-01', 69582127, 3650800, 69582127, 56768163667500),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c85f156d984c', 'DAY', '2026-01-22', 17000, 17000, 17000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'DAY', '2026-02-01', 342992, 342992, 342992, 342992000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'DAY', '2026-01-20', 1127486, 1127486, 1127486, 1127488200000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'DAY', '2026-01-17', 1127381, 1127381, 1127381, 1127381550000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'LIFETIME', '1970-01-01', 6226236, 692192, 6226236, 6226236000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'DAY', '2026-01-22', 40000, 0, 40000, 40000000000);

INSERT INTO public.campaign_hours VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6b2-754c-8063-d7aec2febd24', '2026-01-30', '2026-01-31 03:45:00+05:45', 208407, 150000, 0, 0, 3, 0, 2931185, 9, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d4b6-750b-bf46-8e92a290627d', '2026-02-02', '2026-02-02 14:45:00+05:45', 7522466, 0, 0, 923499, 11, 2, 29233863, 12, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d620-71c9-a1d4-c0ab7f011aee', '2026-02-01', '2026-02-01 04:45:00+05:45', 517000, 500000, 0, 0, 5, 0, 3066179, 10, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d4b6-750b-bf46-8e92a290627d', '2026-02-01', '2026-02-01 14:45:00+05:45', 9032591, 4076501, 0, 923499, 11, 2, 29787397, 12, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d734-7129-8e5c-c884b2fd0078', '2026-02-01', '2026-02-01 14:45:00+05:45', 542520, 0, 0, 0, 4, 0, 1851732, 6, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6b2-754c-8063-d7aec2febd24', '2026-02-01', '2026-02-01 14:45:00+05:45', 3312486, 450000, 0, 0, 12, 0, 24594048, 22, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d734-7129-8e5c-c884b2fd0078', '2026-01-31', '2026-02-01 03:45:00+05:45', 2196760, 0, 0, 0, 4, 1, 2975866, 6, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d620-71c9-a1d4-c0ab7f011aee', '2026-02-02', '2026-02-02 14:45:00+05:45', 634523, 500000, 0, 0, 6, 0, 4028092, 9, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d56a-7551-925c-44d66cfb9365', '2026-01-30', '2026-01-31 03:45:00+05:45', 2208780, 2208780, 0, 0, 6, 0, 13051019, 13, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d4b6-750b-bf46-8e92a290627d', '2026-01-31', '2026-02-01 03:45:00+05:45', 5983212, -923499, 0, 923499, 11, 2, 20165345, 13, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d79b-707e-b69d-69afcd2f8737', '01a293c4-d79b-707e-b69d-6f3256565d7c', '2026-01-30', '2026-01-31 03:45:00+05:45', 0, 0, 0, 0, 1, 0, 0, 2, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d56a-7551-925c-44d66cfb9365', '2026-02-01', '2026-02-01 04:45:00+05:45', 1853264, 1853264, 0, 0, 9, 0, 22524272, 25, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d620-71c9-a1d4-c0ab7f011aee', '2026-02-01', '2026-02-01 14:45:00+05:45', 3426664, 0, 0, 0, 13, 1, 20724106, 32, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6b2-754c-8063-d7aec2febd24', '2026-02-01', '2026-02-01 04:45:00+05:45', 3394308, 407110, 0, 0, 12, 0, 25974714, 24, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6b2-754c-8063-d7aec2febd24', '2026-01-31', '2026-02-01 03:45:00+05:45', 259406, 150000, 0, 0, 4, 0, 4748491, 10, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d56a-7551-925c-44d66cfb9365', '2026-01-31', '2026-02-01 03:45:00+05:45', 2134554, 2134554, 0, 0, 7, 0, 13000067, 14, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d734-7129-8e5c-c884b2fd0078', '2026-02-01', '2026-02-01 04:45:00+05:45', 2688280, 0, 0, 0, 4, 1, 4527598, 4, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6b2-754c-8063-d7aec2febd24', '2026-02-02', '2026-02-02 14:45:00+05:45', 4316984, 400000, 0, 0, 10, 0, 26584952, 20, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d4b6-750b-bf46-8e92a290627d', '2026-01-30', '2026-01-31 03:45:00+05:45', 8025972, 4000000, 0, 0, 11, 2, 24269914, 11, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d620-71c9-a1d4-c0ab7f011aee', '2026-01-31', '2026-02-01 03:45:00+05:45', 2214502, 500000, 0, 0, 15, 0, 18455576, 32, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d734-7129-8e5c-c884b2fd0078', '2026-02-02', '2026-02-02 14:45:00+05:45', 2149046, 0, 0, 0, 4, 1, 2916184, 5, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d620-71c9-a1d4-c0ab7f011aee', '2026-01-30', '2026-01-31 03:45:00+05:45', 1999587, 500000, 0, 0, 15, 0, 17392449, 33, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d4b6-750b-bf46-8e92a290627d', '2026-02-01', '2026-02-01 04:45:00+05:45', 9251026, 4000000, 0, 664802, 11, 2, 29381100, 12, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d734-7129-8e5c-c884b2fd0078', '2026-01-30', '2026-01-31 03:45:00+05:45', 3005516, 1000000, 0, 0, 5, 1, 6447591, 7, 0, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', '2026-02-02', '2026-02-02 14:45:00+05:45', 342604, 0, 0, 0, 1, 1, 856510, 1, 342604, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fdee-767d-9bd0-bb6b06546b63', '2026-01-27', '2026-01-27 14:45:00+05:45', 40000, 0, 0, 0, 1, 1, 224971, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', '2026-01-30', '2026-01-30 14:45:00+05:45', 833792, 500000, 0, 0, 8, 1, 8428377, 17, 833792, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '01a293c4-fbf3-748f-8ccb-c85f156d984c', '2026-01-28', '2026-01-28 14:45:00+05:45', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', '2026-01-21', '2026-01-21 14:45:00+05:45', 833619, 500000, 0, 0, 8, 1, 8424893, 17, 833619, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', '2026-01-26', '2026-01-26 14:45:00+05:45', 833715, 500000, 0, 0, 8, 1, 8426822, 17, 833715, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', '2026-01-29', '2026-01-29 14:45:00+05:45', 344156, 0, 0, 0, 1, 1, 860390, 1, 344156, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fdee-767d-9bd0-bb6b06546b63', '2026-01-17', '2026-01-17 14:45:00+05:45', 40000, 0, 0, 0, 1, 0, 222469, 2, 40000, 0, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fdee-767d-9bd0-bb6b06546b63', '2026-01-20', '2026-01-20 14:45:00+05:45', 40000, 0, 0, 0, 1, 1, 223214, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fdee-767d-9bd0-bb6b06546b63', '2026-01-29', '2026-01-29 14:45:00+05:45', 40000, 0, 0, 0, 1, 1, 225479, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', '2026-01-16', '2026-01-16 14:45:00+05:45', 3101865, 3101865, 0, 0, 6, 0, 12569551, 6, 3101865, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', '2026-02-01', '2026-02-01 14:45:00+05:45', 833829, 500000, 0, 0, 8, 1, 8429154, 17, 833829, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fdee-767d-9bd0-bb6b06546b63', '2026-01-31', '2026-01-31 14:45:00+05:45', 40000, 0, 0, 0, 1, 1, 225988, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', '2026-01-24', '2026-01-24 14:45:00+05:45', 5322018, 0, 0, 10000, 6, 1, 12570066, 6, 5322018, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', '2026-01-28', '2026-01-28 14:45:00+05:45', 5322094, 0, 0, 10000, 6, 1, 12570318, 6, 5322094, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fdee-767d-9bd0-bb6b06546b63', '2026-02-02', '2026-02-02 14:45:00+05:45', 40000, 0, 0, 0, 1, 1, 226500, 2, 40000, 0, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fdee-767d-9bd0-bb6b06546b63', '2026-01-19', '2026-01-19 14:45:00+05:45', 40000, 0, 0, 0, 1, 1, 222965, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fdee-767d-9bd0-bb6b06546b63', '2026-01-25', '2026-01-25 14:45:00+05:45', 40000, 0, 0, 0, 1, 1, 224466, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa4e-707e-9185-1182a4a12a88', '2026-01-25', '2026-01-25 14:45:00+05:45', 1127661, 1127661, 0, 0, 5, 0, 8158597, 12, 1127661, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', '2026-01-24', '2026-01-24 14:45:00+05:45', 346096, 0, 0, 0, 1, 1, 865240, 1, 346096, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', '2026-01-30', '2026-01-30 14:45:00+05:45', 5322133, 0, 0, 10000, 6, 1, 12570446, 6, 5322133, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa4e-707e-9185-1182a4a12a88', '2026-02-02', '2026-02-02 14:45:00+05:45', 1127946, 1127946, 0, 0, 5, 0, 8161202, 12, 1127946, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', '2026-01-27', '2026-01-27 14:45:00+05:45', 5322075, 0, 0, 10000, 6, 1, 12570253, 6, 5322075, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', '2026-01-26', '2026-01-26 15:45:00+05:45', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa4e-707e-9185-1182a4a12a88', '2026-01-21', '2026-01-21 14:45:00+05:45', 1127521, 1127521, 0, 0, 5, 0, 8157296, 12, 1127521, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', '2026-01-20', '2026-01-20 14:45:00+05:45', 347648, 0, 0, 0, 1, 1, 869120, 1, 347648, 0, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', '2026-01-25', '2026-01-25 14:45:00+05:45', 5322036, 0, 0, 10000, 6, 1, 12570132, 6, 5322036, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa4e-707e-9185-1182a4a12a88', '2026-01-30', '2026-01-30 14:45:00+05:45', 1127841, 1127841, 0, 0, 5, 0, 8160227, 12, 1127841, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa4e-707e-9185-1182a4a12a88', '2026-01-23', '2026-01-23 14:45:00+05:45', 1127591, 1127591, 0, 0, 5, 0, 8157948, 12, 1127591, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', '2026-01-23', '2026-01-23 14:45:00+05:45', 833657, 500000, 0, 0, 8, 1, 8425670, 17, 833657, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', '2026-01-19', '2026-01-19 14:45:00+05:45', 3101922, 0, 0, 0, 6, 0, 12569745, 6, 3101922, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', '2026-01-22', '2026-01-22 14:45:00+05:45', 1041638, 500000, 0, 0, 8, 1, 9118615, 17, 1041638, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa4e-707e-9185-1182a4a12a88', '2026-01-16', '2026-01-16 14:45:00+05:45', 1127346, 1127346, 0, 0, 5, 0, 8155669, 12, 1127346, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', '2026-01-29', '2026-01-29 14:45:00+05:45', 5322114, 0, 0, 10000, 6, 1, 12570383, 6, 5322114, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', '2026-01-23', '2026-01-23 14:45:00+05:45', 5321998, 10000, 0, 10000, 6, 1, 12570001, 6, 5321998, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa4e-707e-9185-1182a4a12a88', '2026-01-28', '2026-01-28 14:45:00+05:45', 1127771, 1127771, 0, 0, 5, 0, 8159575, 12, 1127771, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', '2026-01-20', '2026-01-20 14:45:00+05:45', 833600, 500000, 0, 0, 8, 1, 8424504, 17, 833600, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', '2026-01-19', '2026-01-19 14:45:00+05:45', 1041581, 500000, 0, 0, 8, 1, 9117448, 17, 1041581, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', '2026-01-27', '2026-01-27 14:45:00+05:45', 344932, 0, 0, 0, 1, 1, 862330, 1, 344932, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '01a293c4-fbf3-748f-8ccb-c85f156d984c', '2026-01-16', '2026-01-16 14:45:00+05:45', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fdee-767d-9bd0-bb6b06546b63', '2026-01-16', '2026-01-16 14:45:00+05:45', 40000, 0, 0, 0, 1, 0, 222222, 2, 40000, 0, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', '2026-01-31', '2026-01-31 14:45:00+05:45', 1041810, 500000, 0, 0, 8, 1, 9122098, 17, 1041810, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', '2026-01-24', '2026-01-24 14:45:00+05:45', 833677, 500000, 0, 0, 8, 1, 8426059, 17, 833677, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', '2026-01-27', '2026-01-27 14:45:00+05:45', 833734, 500000, 0, 0, 8, 1, 8427211, 17, 833734, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa4e-707e-9185-1182a4a12a88', '2026-01-31', '2026-01-31 14:45:00+05:45', 1127876, 1127876, 0, 0, 5, 0, 8160550, 12, 1127876, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', '2026-01-24', '2026-01-24 15:45:00+05:45', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', '2026-01-28', '2026-01-28 14:45:00+05:45', 344544, 0, 0, 0, 1, 1, 861360, 1, 344544, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', '2026-01-29', '2026-01-29 14:45:00+05:45', 833773, 500000, 0, 0, 8, 1, 8427989, 17, 833773, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', '2026-01-23', '2026-01-23 14:45:00+05:45', 346484, 0, 0, 0, 1, 1, 866210, 1, 346484, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '01a293c4-fbf3-748f-8ccb-c85f156d984c', '2026-01-19', '2026-01-19 14:45:00+05:45', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa4e-707e-9185-1182a4a12a88', '2026-01-20', '2026-01-20 14:45:00+05:45', 1127486, 1127486, 0, 0, 5, 0, 8156970, 12, 1127486, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', '2026-01-28', '2026-01-28 14:45:00+05:45', 1041753, 500000, 0, 0, 8, 1, 9120933, 17, 1041753, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', '2026-01-22', '2026-01-22 14:45:00+05:45', 346872, 0, 0, 0, 1, 1, 867180, 1, 346872, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fdee-767d-9bd0-bb6b06546b63', '2026-02-01', '2026-02-01 14:45:00+05:45', 40000, 0, 0, 0, 1, 1, 226244, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', '2026-01-22', '2026-01-22 15:45:00+05:45', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa4e-707e-9185-1182a4a12a88', '2026-01-29', '2026-01-29 14:45:00+05:45', 1127806, 1127806, 0, 0, 5, 0, 8159901, 12, 1127806, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', '2026-02-01', '2026-02-01 14:45:00+05:45', 5322170, 3657008, 0, 10000, 6, 1, 12570577, 6, 5322170, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa4e-707e-9185-1182a4a12a88', '2026-01-22', '2026-01-22 14:45:00+05:45', 1127556, 1127556, 0, 0, 5, 0, 8157622, 12, 1127556, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', '2026-02-01', '2026-02-01 14:45:00+05:45', 342992, 342992, 0, 0, 1, 1, 857480, 1, 342992, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', '2026-01-23', '2026-01-23 15:45:00+05:45', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fdee-767d-9bd0-bb6b06546b63', '2026-01-24', '2026-01-24 14:45:00+05:45', 40000, 0, 0, 0, 1, 1, 224215, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', '2026-01-25', '2026-01-25 15:45:00+05:45', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '01a293c4-fbf3-748f-8ccb-c85f156d984c', '2026-01-31', '2026-01-31 14:45:00+05:45', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '01a293c4-fbf3-748f-8ccb-c85f156d984c', '2026-01-22', '2026-01-22 14:45:00+05:45', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa4e-707e-9185-1182a4a12a88', '2026-02-01', '2026-02-01 14:45:00+05:45', 1127911, 1127911, 0, 0, 5, 0, 8160876, 12, 1127911, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa4e-707e-9185-1182a4a12a88', '2026-01-18', '2026-01-18 14:45:00+05:45', 1127416, 1127416, 0, 0, 5, 0, 8156321, 12, 1127416, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', '2026-01-17', '2026-01-17 14:45:00+05:45', 833542, 500000, 0, 0, 8, 1, 8423338, 17, 833542, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', '2026-01-17', '2026-01-17 14:45:00+05:45', 348812, 0, 0, 0, 1, 1, 872030, 1, 348812, 0, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa4e-707e-9185-1182a4a12a88', '2026-01-27', '2026-01-27 14:45:00+05:45', 1127736, 1127736, 0, 0, 5, 0, 8159249, 12, 1127736, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa4e-707e-9185-1182a4a12a88', '2026-01-26', '2026-01-26 14:45:00+05:45', 1127701, 1127701, 0, 0, 5, 0, 8158923, 12, 1127701, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', '2026-02-02', '2026-02-02 14:45:00+05:45', 833848, 500000, 0, 0, 8, 1, 8429543, 17, 833848, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', '2026-01-26', '2026-01-26 14:45:00+05:45', 345320, 0, 0, 0, 1, 1, 863300, 1, 345320, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', '2026-01-21', '2026-01-21 14:45:00+05:45', 347260, 0, 0, 0, 1, 1, 868150, 1, 347260, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', '2026-01-31', '2026-01-31 14:45:00+05:45', 343380, 0, 0, 0, 1, 1, 858450, 1, 343380, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', '2026-01-25', '2026-01-25 14:45:00+05:45', 345708, 0, 0, 0, 1, 1, 864270, 1, 345708, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fdee-767d-9bd0-bb6b06546b63', '2026-01-21', '2026-01-21 14:45:00+05:45', 40000, 0, 0, 0, 1, 1, 223463, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', '2026-01-18', '2026-01-18 14:45:00+05:45', 833561, 500000, 0, 0, 8, 1, 8423727, 17, 833561, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', '2026-01-25', '2026-01-25 14:45:00+05:45', 1041695, 500000, 0, 0, 8, 1, 9119780, 17, 1041695, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fdee-767d-9bd0-bb6b06546b63', '2026-01-26', '2026-01-26 14:45:00+05:45', 40000, 0, 0, 0, 1, 1, 224719, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', '2026-01-16', '2026-01-16 14:45:00+05:45', 1041524, 500000, 0, 0, 8, 1, 9116283, 17, 1041524, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fdee-767d-9bd0-bb6b06546b63', '2026-01-28', '2026-01-28 14:45:00+05:45', 40000, 0, 0, 0, 1, 1, 225225, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', '2026-01-19', '2026-01-19 14:45:00+05:45', 348036, 0, 0, 0, 1, 1, 870090, 1, 348036, 0, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fdee-767d-9bd0-bb6b06546b63', '2026-01-23', '2026-01-23 14:45:00+05:45', 40000, 0, 0, 0, 1, 1, 223964, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', '2026-02-02', '2026-02-02 14:45:00+05:45', 5322189, 0, 0, 10000, 6, 1, 12570640, 6, 5322189, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fdee-767d-9bd0-bb6b06546b63', '2026-01-22', '2026-01-22 14:45:00+05:45', 40000, 0, 0, 0, 1, 1, 223713, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', '2026-01-30', '2026-01-30 14:45:00+05:45', 343768, 0, 0, 0, 1, 1, 859420, 1, 343768, 24691356, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fdee-767d-9bd0-bb6b06546b63', '2026-01-30', '2026-01-30 14:45:00+05:45', 40000, 0, 0, 0, 1, 1, 225733, 2, 40000, 0, 1, 24691356, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', '2026-01-26', '2026-01-26 14:45:00+05:45', 5322056, 0, 0, 10000, 6, 1, 12570190, 6, 5322056, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', '2026-01-22', '2026-01-22 14:45:00+05:45', 3091979, -10000, 0, 10000, 6, 0, 12569938, 6, 3091979, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', '2026-01-20', '2026-01-20 14:45:00+05:45', 3101941, 0, 0, 0, 6, 0, 12569807, 6, 3101941, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa4e-707e-9185-1182a4a12a88', '2026-01-19', '2026-01-19 14:45:00+05:45', 1127451, 1127451, 0, 0, 5, 0, 8156647, 12, 1127451, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa4e-707e-9185-1182a4a12a88', '2026-01-17', '2026-01-17 14:45:00+05:45', 1127381, 1127381, 0, 0, 5, 0, 8155995, 12, 1127381, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa4e-707e-9185-1182a4a12a88', '2026-01-24', '2026-01-24 14:45:00+05:45', 1127626, 1127626, 0, 0, 5, 0, 8158274, 12, 1127626, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', '2026-01-16', '2026-01-16 14:45:00+05:45', 349200, 349200, 0, 0, 1, 1, 873000, 1, 349200, 0, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', '2026-01-17', '2026-01-17 14:45:00+05:45', 3101883, 548935, 0, 0, 6, 0, 12569613, 6, 3101883, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', '2026-01-18', '2026-01-18 14:45:00+05:45', 3101902, 0, 0, 0, 6, 0, 12569680, 6, 3101902, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '01a293c4-fbf3-748f-8ccb-c85f156d984c', '2026-01-25', '2026-01-25 14:45:00+05:45', 17000, 17000, 0, 0, 1, 0, 100000, 2, 17000, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', '2026-01-21', '2026-01-21 14:45:00+05:45', 3101960, 0, 0, 0, 6, 0, 12569873, 6, 3101960, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', '2026-01-31', '2026-01-31 14:45:00+05:45', 5322151, 0, 0, 10000, 6, 1, 12570511, 6, 5322151, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', '2026-01-18', '2026-01-18 14:45:00+05:45', 348424, 0, 0, 0, 1, 1, 871060, 1, 348424, 0, 0, 0, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fdee-767d-9bd0-bb6b06546b63', '2026-01-18', '2026-01-18 14:45:00+05:45', 40000, 0, 0, 0, 1, 0, 222717, 2, 40000, 0, 1, 24691356, 1);

INSERT INTO public.campaigns VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-8e92a290627d', '01a293c4-d4b6-750b-bf46-895b597865fb', 'Default', 'ACTIVE', NULL, NULL, NULL, NULL, 'ASAP', 0, 2, '2026-01-30 05:45:00+05:45'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-44d66cfb9365', '01a293c4-d56a-7551-925c-42a8b980d329', 'Default', 'ACTIVE', NULL, NULL, NULL, NULL, 'ASAP', 0, 5, '2026-01-30 05:45:00+05:45'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-c0ab7f011aee', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', 'Default', 'ACTIVE', NULL, NULL, NULL, NULL, 'ASAP', 0, 9, '2026-01-30 05:45:00+05:45'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b2-754c-8063-d7aec2febd24', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', 'Default', 'ACTIVE', NULL, NULL, NULL, NULL, 'ASAP', 0, 12, '2026-01-30 05:45:00+05:45'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c884b2fd0078', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', 'Default', 'ACTIVE', NULL, NULL, NULL, NULL, 'ASAP', 0, 15, '2026-01-30 05:45:00+05:45'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d79b-707e-b69d-6f3256565d7c', '01a293c4-d79b-707e-b69d-69afcd2f8737', 'Default', 'ACTIVE', NULL, NULL, NULL, NULL, 'ASAP', 0, 18, '2026-01-30 05:45:00+05:45'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'Default', 'ACTIVE', NULL, NULL, NULL, NULL, 'ASAP', 0, 2, '2026-01-16 14:45:00+05:45'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-1182a4a12a88', '01a293c4-fa4e-707e-9185-0c470caaa173', 'Default', 'ACTIVE', NULL, NULL, NULL, NULL, 'ASAP', 0, 6, '2026-01-16 14:45:00+05:45'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', '01a293c4-fb23-73ca-9610-18752dd4284b', 'Default', 'ACTIVE', NULL, NULL, NULL, NULL, 'ASAP', 0, 11, '2026-01-16 14:45:00+05:45'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c85f156d984c', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', 'Default', 'ACTIVE', NULL, NULL, NULL, NULL, 'ASAP', 0, 15, '2026-01-16 14:45:00+05:45'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'Lamps', 'ACTIVE', NULL, NULL, 2000000, 'DAY', 'EVEN', 0, 23, '2026-01-16 14:45:00+05:45'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdee-767d-9bd0-bb6b06546b63', '01a293c4-fb23-73ca-9610-18752dd4284b', 'Rugs', 'ACTIVE', NULL, NULL, NULL, NULL, 'ASAP', 0, 24, '2026-01-16 14:45:00+05:45');

INSERT INTO public.clicks VALUES
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'ea54b4f6-5050-b70c-406f-ba3ed3909f9d', 'ea8f0294-0788-012a-0960-36c98636a1c9', '2026-01-16 14:45:00+05:45', 4, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 'lamp', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'ed63e12a-c166-402a-e935-e4b8a4fcdcf8', '117165b7-38f3-8b85-8e1d-37648bb712cc', '2026-01-17 14:45:00+05:45', 14, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 'lamp', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '55221a83-5753-f934-c7a0-39bc1de5a90d', '1906c0be-dc53-3dcd-80ee-9efc4110540c', '2026-01-18 14:45:00+05:45', 24, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 'lamp', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '593b15e3-566a-e7f0-ad74-4193b6a3fae3', 'ea8f0294-0788-012a-0960-36c98636a1c9', '2026-01-16 15:45:00+05:45', 4, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 'rug', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '58817234-61e6-93ad-ab48-8ca97bb95fa6', '7988119c-69f5-d8bb-eee3-a1e504c2fb5a', '2026-01-19 14:45:00+05:45', 32, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '124b6a39-cece-f283-0842-345a72222b62', '156e0650-596e-241f-bec4-61fcca7f395c', '2026-01-19 14:45:00+05:45', 34, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 'lamp', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'eb3bf472-0b48-5f44-3c23-c59971069d29', '117165b7-38f3-8b85-8e1d-37648bb712cc', '2026-01-17 15:45:00+05:45', 14, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 'rug', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '6f85376f-7965-d2e7-7b62-04ac94e6328a', '77c93fa6-d67c-2f13-b782-3f5234c25608', '2026-01-20 14:45:00+05:45', 42, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '820fc4a8-0ba5-b97e-7500-fe93441473fe', '829c010b-8de1-a21f-9a06-7caebd1e93db', '2026-01-20 14:45:00+05:45', 44, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 'lamp', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'f22e0805-630d-f333-14b3-afb333d80efd', '1906c0be-dc53-3dcd-80ee-9efc4110540c', '2026-01-18 15:45:00+05:45', 24, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 'rug', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '33b02d96-ec5e-6c8a-1fde-3a418b958eae', 'e7521371-3866-1d94-7ebc-dee766ceda89', '2026-01-21 14:45:00+05:45', 52, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '606a6472-7bf0-4a80-dbad-7b5eff95b00e', '14c52881-cd1e-3a85-193f-4ff5bd231252', '2026-01-21 14:45:00+05:45', 54, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 'lamp', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'f85d33ad-b4ca-e95d-40a6-1de6e86af15a', '156e0650-596e-241f-bec4-61fcca7f395c', '2026-01-19 15:45:00+05:45', 34, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 'rug', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '322ce7ea-69dd-d101-4057-ed09d3d48f00', 'fd9d8b0b-4ee9-354c-9b75-f70b3d16a496', '2026-01-22 14:45:00+05:45', 62, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '1b91b1d8-4a6b-27b4-611b-9e8077523f37', 'f19f9420-d892-7569-e89e-d4359a67813e', '2026-01-22 14:45:00+05:45', 64, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 'lamp', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'a60f857c-2f58-c3c9-3439-269dfd4d8875', NULL, '2026-01-16 15:45:00+05:45', 3, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '78bf4d21-034e-1674-6e28-9c21809c356f', '829c010b-8de1-a21f-9a06-7caebd1e93db', '2026-01-20 15:45:00+05:45', 44, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 'rug', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '83419f73-ba22-f609-ccde-058f361ccfaa', '66ae9ccf-8230-8653-b9a1-195e04644f76', '2026-01-23 14:45:00+05:45', 72, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '38498742-f1c4-1a63-9fbb-8908b314130c', 'dc3994f4-3ea0-e203-7ba1-e6c0b92a29c9', '2026-01-23 14:45:00+05:45', 74, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 'lamp', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '7f4ab433-f294-6d78-29ba-ca95de5c672c', NULL, '2026-01-17 15:45:00+05:45', 13, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'f42472c4-d707-a57c-1004-23b3ac5ccc1b', '14c52881-cd1e-3a85-193f-4ff5bd231252', '2026-01-21 15:45:00+05:45', 54, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 'rug', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'c197fba5-487c-e6df-f50d-1fbb1fe08086', 'bdb3f727-27c2-59c2-3bb6-4762d0881fa3', '2026-01-24 14:45:00+05:45', 82, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '3cfe5252-186c-1ab9-b8b6-1db7d9b2d468', 'bb5ba54d-86a4-cefa-c7e2-6c0e66244050', '2026-01-24 14:45:00+05:45', 84, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 'lamp', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'f4019c40-3319-5038-4c1e-9a5c5a21db4b', NULL, '2026-01-18 15:45:00+05:45', 23, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '4dd073ad-a8cf-d0fe-3d6c-cfa994c89186', 'f19f9420-d892-7569-e89e-d4359a67813e', '2026-01-22 15:45:00+05:45', 64, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 'rug', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'b851f4a7-667d-11b4-059a-7f034bf0ac72', '34a21336-2d99-9c47-dd11-4836e3765e51', '2026-01-25 14:45:00+05:45', 92, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '5be98417-150c-60bb-6845-f91baecbbc98', '1af45f47-c332-495f-f05d-871da351dc86', '2026-01-25 14:45:00+05:45', 94, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 'lamp', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'de697eb9-7350-f599-2847-d4333b089bd5', NULL, '2026-01-19 15:45:00+05:45', 33, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'cae79e46-6c41-d226-306e-2c6bb084a928', 'dc3994f4-3ea0-e203-7ba1-e6c0b92a29c9', '2026-01-23 15:45:00+05:45', 74, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 'rug', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '36ef3a17-9cb9-a539-a857-fe2dccb58557', '39e44ad0-4b70-4b9a-e3a4-0ca5a56f6705', '2026-01-26 14:45:00+05:45', 102, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'f2be17bb-6097-fc18-5350-a7463be6b283', 'a43b475c-bd0d-446e-bb90-0bc21238d3a7', '2026-01-26 14:45:00+05:45', 104, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 'lamp', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '8a9dc0f5-f864-67da-9e1d-b84de60c76cf', NULL, '2026-01-20 15:45:00+05:45', 43, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'c4f77a6f-1492-90e3-3605-31f4791208fa', 'bb5ba54d-86a4-cefa-c7e2-6c0e66244050', '2026-01-24 15:45:00+05:45', 84, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 'rug', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2a825e06-a8cd-dc3d-8642-b76c596652ba', '58f14414-7951-3f70-9e68-2ed87227eb72', '2026-01-27 14:45:00+05:45', 112, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'fb7f0ca0-679e-bb4c-d8cd-54826d300bb7', '36907f73-e3a3-6a7e-85d0-a30a598290ce', '2026-01-27 14:45:00+05:45', 114, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 'lamp', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '34bbf1a8-274d-d348-92ce-7c28d8f513b4', NULL, '2026-01-21 15:45:00+05:45', 53, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'a6bc0e3f-e85b-e5a3-ece7-429cc6bd8016', '1af45f47-c332-495f-f05d-871da351dc86', '2026-01-25 15:45:00+05:45', 94, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 'rug', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '675d455a-505e-605c-7f67-ff86cf5a4be3', '65cc9189-fc32-e65e-ee7b-2c2f26a3d99b', '2026-01-28 14:45:00+05:45', 122, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '1a399cd1-2b54-9709-6453-45705caddaba', 'c9ddb8de-0cea-4e5a-d343-6bcd961baa19', '2026-01-28 14:45:00+05:45', 124, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 'lamp', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2d7d6021-f39b-93a8-7252-833ce95b44e3', NULL, '2026-01-22 15:45:00+05:45', 63, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '12487035-0c7b-d6d8-1fca-5e8d2f990c9f', 'a43b475c-bd0d-446e-bb90-0bc21238d3a7', '2026-01-26 15:45:00+05:45', 104, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 'rug', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'b3e5a26f-50ad-15d0-5088-8f5ca17d693c', 'eb3cbcbe-227c-09d2-7c67-e8f5859abdd6', '2026-01-29 14:45:00+05:45', 132, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'd6778562-4b41-4938-bb93-082b3409c08d', 'a331c70d-8144-ba68-847a-eca305675724', '2026-01-29 14:45:00+05:45', 134, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 'lamp', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '6462fb47-4f3a-4873-9177-b9f798798a3f', NULL, '2026-01-23 15:45:00+05:45', 73, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'e6d9cf08-2874-1120-ec6e-bfe7c2ec7253', '36907f73-e3a3-6a7e-85d0-a30a598290ce', '2026-01-27 15:45:00+05:45', 114, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 'rug', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'f930e8fc-c98a-fac7-4cb8-fe16593ba814', 'fa633456-fea0-4d5f-5e9d-855e50ccfd8d', '2026-01-30 14:45:00+05:45', 142, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '84b285de-37ae-adcc-fb81-b7ce499c8654', '708a196c-92fc-2076-c018-933223f30448', '2026-01-30 14:45:00+05:45', 144, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 'lamp', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '0153ecf0-6767-37b6-d553-4c6cb05da93a', NULL, '2026-01-24 15:45:00+05:45', 83, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '9dba0009-0412-f112-60d1-5037fbf4f60a', 'c9ddb8de-0cea-4e5a-d343-6bcd961baa19', '2026-01-28 15:45:00+05:45', 124, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 'rug', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'd1a0fb63-7a71-f972-ac69-173b93dc58d3', 'ea30648e-96ee-4fe7-f9ce-bec02ce6985f', '2026-01-31 14:45:00+05:45', 152, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '32787dcd-8c4d-c1ed-27e2-079307bed406', '9de15fe4-c99e-cf7e-4605-eeac398ec8ac', '2026-01-31 14:45:00+05:45', 154, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 'lamp', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '729d063c-bd7f-977a-07aa-1c44077c4d92', NULL, '2026-01-25 15:45:00+05:45', 93, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '0922344d-ccb1-b31e-a8a2-90e28f93a227', 'a331c70d-8144-ba68-847a-eca305675724', '2026-01-29 15:45:00+05:45', 134, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 'rug', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'ca0c5b80-8769-6189-02d5-e76204989913', 'da372b58-b40e-7523-65f4-762c651d96c7', '2026-02-01 14:45:00+05:45', 162, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '0fe1b4eb-3eeb-289f-69f2-98ed1b7bdd3e', 'd0679bc8-721e-3e4c-c525-b735dcaafdcc', '2026-02-01 14:45:00+05:45', 164, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 'lamp', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'd780173b-5de6-70f4-4479-7ef1daaaf114', NULL, '2026-01-26 15:45:00+05:45', 103, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '19fc353b-9028-f6b7-392d-f8a24bcfefaa', '708a196c-92fc-2076-c018-933223f30448', '2026-01-30 15:45:00+05:45', 144, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 'rug', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '57aeb97a-c3b2-f636-d489-2b2b69a84e6c', '76a8768c-c45c-8153-8e09-969c5ba6569b', '2026-02-02 14:45:00+05:45', 172, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '5a924288-a130-f338-c2db-baa66dfb8c3e', 'ea4f9dc5-4008-b114-63b6-ce9b01318d9a', '2026-02-02 14:45:00+05:45', 174, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 'lamp', false);

INSERT INTO public.fund_entries VALUES
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 5, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-16 14:45:00+05:45', '2026-01-16', 1000000000, NULL, 'e86cf8c7-6c27-42d7-bf0f-83a3f15f5bd0'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 10, '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-16 14:45:00+05:45', '2026-01-16', 1000000000, NULL, 'b31d58e1-b20d-4135-aa9f-4e309a43abc8'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 14, '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-16 14:45:00+05:45', '2026-01-16', 1000000000, NULL, '127c80f1-19d7-4c03-8b58-c876b88298d7'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 19, '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '2026-01-16 14:45:00+05:45', '2026-01-16', 1000000000, NULL, '4b8ca95c-4514-410f-9b1a-9ed88c184de1');

INSERT INTO public.heads VALUES
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 61, 180, 404, '2026-02-02 14:45:00+05:45', 30, 33, 36),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 33, 123, 209, '2026-02-02 14:45:00+05:45', 0, 0, 0);

INSERT INTO public.ledger_entries VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 1, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 1, 923499, 923499, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 2, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 1, 455265, 455265, 0, '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 3, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 1, 156048, 156048, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 4, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 2, 200000, 200000, 0, '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d760-7441-ae35-b624ac22629c', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 5, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 2, 17000, 17000, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 6, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 2, 7110, 7110, 0, '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 7, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 3, 567138, 326952, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d7fc-7503-a724-8463d48df791', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 8, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 3, 321378, 321378, 0, '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d839-7197-830c-712b2d0ae989', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 9, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 6, 923499, 923499, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 10, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 6, 455265, 455265, 0, '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 11, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 6, 94883, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 12, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 7, 923499, 923499, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 13, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 7, 455265, 455265, 0, '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 14, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 7, 94883, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 15, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 9, 923499, 923499, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 16, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 9, 455265, 455265, 0, '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 17, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 9, 94883, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 18, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 11, 670807, 306004, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 19, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 11, 380610, 380610, 0, '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 20, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 11, 93943, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 21, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 13, 567138, 478622, 0, '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d839-7197-830c-712b2d0ae989', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 22, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 13, 17000, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d7fc-7503-a724-8463d48df791', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 23, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 14, 489164, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 24, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 14, 199684, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 25, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 14, 69009, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 26, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 17, 487001, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 27, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 17, 201681, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 28, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 17, 69699, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 29, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 18, 262760, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d7fc-7503-a724-8463d48df791', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 30, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 18, 17000, 0, 0, '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d839-7197-830c-712b2d0ae989', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 31, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 19, 485004, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 32, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 19, 199684, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 33, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 19, 69699, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 34, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 1, 0, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-01-30', '2026-01-30', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 35, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 4, 2200000, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-01-30', '2026-01-30', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 36, '2026-01-31 03:55:00+05:45', '2026-01-31 03:45:00+05:45', 8, 1900000, 0, 0, '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d839-7197-830c-712b2d0ae989', '2026-01-30', '2026-01-30', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 37, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 21, 664802, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 38, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 21, 455265, 455265, 0, '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 39, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 21, 156048, 156048, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 40, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 22, 200000, 200000, 0, '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 41, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 22, 76500, 76500, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 42, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 22, 7110, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 43, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 23, 262760, 0, 0, '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d839-7197-830c-712b2d0ae989', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 44, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 23, 267452, 267452, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d7fc-7503-a724-8463d48df791', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 45, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 26, 662632, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 46, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 26, 455265, 455265, 0, '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 47, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 26, 93943, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 48, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 27, 660090, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 49, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 27, 455265, 455265, 0, '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 50, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 27, 94883, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 51, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 29, 659150, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 52, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 29, 455265, 455265, 0, '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 53, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 29, 93943, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 54, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 31, 538073, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 55, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 31, 254332, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 56, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 31, 113494, 113494, 0, '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 57, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 33, 262760, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d7fc-7503-a724-8463d48df791', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 58, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 33, 17000, 0, 0, '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d839-7197-830c-712b2d0ae989', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 59, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 34, 504745, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 60, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 34, 216572, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 61, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 34, 86755, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 62, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 37, 506911, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 63, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 37, 217431, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 64, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 37, 86755, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 65, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 38, 262760, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d7fc-7503-a724-8463d48df791', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 66, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 38, 17000, 0, 0, '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d839-7197-830c-712b2d0ae989', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 67, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 39, 503198, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 68, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 39, 217878, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 69, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 39, 85896, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 70, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 21, 0, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-01-31', '2026-01-31', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 71, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 24, 2200000, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-01-31', '2026-01-31', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 72, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 28, 1900000, 0, 0, '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d839-7197-830c-712b2d0ae989', '2026-01-31', '2026-01-31', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 73, '2026-02-01 04:25:00+05:45', '2026-02-01 03:45:00+05:45', 1, -923499, -923499, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-01-31', '2026-01-30', 'CREDIT', 1, 1, '=1+1', NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 74, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 41, 923499, 923499, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 75, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 41, 425114, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 76, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 41, 190408, 190408, 0, '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 77, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 42, 330000, 330000, 0, '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 78, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 42, 76500, 76500, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 79, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 42, 7110, 7110, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 80, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 43, 262760, 0, 0, '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d839-7197-830c-712b2d0ae989', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 81, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 43, 321378, 321378, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d7fc-7503-a724-8463d48df791', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 82, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 46, 923499, 923499, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 83, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 46, 420905, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 84, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 46, 190408, 190408, 0, '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 85, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 47, 923499, 923499, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 86, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 47, 422466, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 87, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 47, 190408, 190408, 0, '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 88, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 49, 923499, 923499, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 89, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 49, 422466, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 90, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 49, 190408, 190408, 0, '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 91, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 51, 836808, 229504, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 92, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 51, 425114, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 93, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 51, 190408, 190408, 0, '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 94, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 53, 262760, 0, 0, '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d839-7197-830c-712b2d0ae989', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 95, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 53, 178622, 178622, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d7fc-7503-a724-8463d48df791', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 96, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 54, 802105, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 97, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 54, 425114, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 98, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 54, 190408, 190408, 0, '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 99, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 57, 802105, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 100, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 57, 425114, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 101, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 57, 190408, 190408, 0, '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 102, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 58, 262760, 0, 0, '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d839-7197-830c-712b2d0ae989', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 103, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 58, 17000, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d7fc-7503-a724-8463d48df791', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 104, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 59, 804314, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 105, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 59, 420905, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 106, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 59, 190408, 190408, 0, '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 107, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 41, 0, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-01', '2026-02-01', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 108, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 44, 2900000, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-01', '2026-02-01', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 109, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 48, 1900000, 0, 0, '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d839-7197-830c-712b2d0ae989', '2026-02-01', '2026-02-01', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 111, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 61, 923499, 923499, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 112, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 61, 373736, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 113, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 61, 154503, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 114, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 62, 330000, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 115, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 62, 183241, 183241, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 116, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 63, 262760, 0, 0, '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d839-7197-830c-712b2d0ae989', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 117, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 63, 17000, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d7fc-7503-a724-8463d48df791', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 118, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 66, 923499, 923499, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 119, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 66, 373736, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 120, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 66, 152973, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 121, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 67, 923499, 923499, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 122, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 67, 372206, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 123, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 67, 152973, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 124, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 69, 923499, 923499, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 125, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 69, 371565, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 126, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 69, 154503, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 127, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 71, 923499, 923499, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 128, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 71, 373736, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 129, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 71, 154503, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 130, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 73, 262760, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d7fc-7503-a724-8463d48df791', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 131, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 73, 17000, 0, 0, '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d839-7197-830c-712b2d0ae989', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 132, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 74, 757602, 199264, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 133, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 74, 370035, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 134, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 74, 152973, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 135, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 77, 749196, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 136, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 77, 373736, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 137, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 77, 152973, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 138, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 78, 262760, 0, 0, '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d839-7197-830c-712b2d0ae989', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 139, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 78, 17000, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d7fc-7503-a724-8463d48df791', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 140, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 79, 748556, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 141, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 79, 373736, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 142, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 79, 154503, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 143, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 61, 0, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-01', '2026-02-01', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 144, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 64, 2900000, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-01', '2026-02-01', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 145, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 68, 1900000, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d7fc-7503-a724-8463d48df791', '2026-02-01', '2026-02-01', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 147, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 81, 769582, 769582, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 148, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 81, 540962, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 149, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 82, 387500, 387500, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 150, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 83, 207023, 112500, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d7fc-7503-a724-8463d48df791', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 151, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 83, 20000, 0, 0, '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d839-7197-830c-712b2d0ae989', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 152, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 86, 680603, 153917, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 153, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 86, 540962, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 154, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 87, 687409, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 155, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 87, 540962, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 156, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 89, 680603, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 157, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 89, 535606, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 158, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 91, 680603, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 110, '2026-02-01 04:50:00+05:45', '2026-02-01 04:45:00+05:45', 21, -664802, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-01', '2026-01-31', 'CREDIT', 1, 37, '=1+1', NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 146, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 41, -923499, -923499, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-01', '2026-02-01', 'CREDIT', 1, 74, '=1+1', NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 173, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 61, -923499, -923499, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-01', 'CREDIT', 1, 111, '=1+1', NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 159, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 91, 535606, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 160, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 93, 114523, 0, 0, '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d839-7197-830c-712b2d0ae989', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 161, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 93, 20000, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d7fc-7503-a724-8463d48df791', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 162, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 94, 680603, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 163, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 94, 540962, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 164, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 97, 680603, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 165, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 97, 540962, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 166, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 98, 114523, 0, 0, '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d839-7197-830c-712b2d0ae989', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 167, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 98, 20000, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d7fc-7503-a724-8463d48df791', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 168, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 99, 685959, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 169, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 99, 540962, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 170, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 81, 0, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 171, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 84, 2900000, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 172, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 88, 1900000, 0, 0, '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '01a293c4-d839-7197-830c-712b2d0ae989', '2026-02-02', '2026-02-02', 'CLICK', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 174, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 102, 769582, 769582, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 175, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 102, 535606, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 176, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 103, 724981, 153917, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 177, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 104, 300000, 300000, 0, '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 178, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 104, 220000, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 179, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 105, 300000, 0, 0, '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '01a293c4-d654-714b-854c-b28e59244d1b', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 180, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 105, 220000, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 181, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 107, 682965, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 182, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 107, 540962, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 183, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 108, 687409, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 184, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 108, 540962, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 185, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 109, 732231, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 186, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 110, 685000, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 187, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 110, 540000, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 188, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 111, 725000, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 189, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 111, 540000, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 190, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 112, 775000, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 191, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 112, 580000, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 192, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 113, 687409, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 193, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 113, 535606, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 194, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 114, 724981, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 195, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 115, 387500, 0, 0, '01a293c4-d79b-707e-b69d-69afcd2f8737', '01a293c4-d7c8-709a-ba7c-b45576c13868', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 196, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 115, 290000, 290000, 0, '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 197, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 116, 362500, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 198, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 116, 220000, 220000, 0, '01a293c4-d56a-7551-925c-42a8b980d329', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 199, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 118, 682965, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 200, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 118, 535606, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 201, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 119, 687409, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 202, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 119, 540962, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 203, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 120, 732231, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 204, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 121, 685000, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 205, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 121, 540000, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 206, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 122, 725000, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 207, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 122, 540000, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 208, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 123, 775000, 0, 0, '01a293c4-d4b6-750b-bf46-895b597865fb', '01a293c4-d508-7676-8610-ebe92afc98cd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, false, false),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 209, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 123, 580000, 50000, 0, '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '01a293c4-d6ec-736a-9c09-69b04dd6d825', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, false, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 1, '2026-01-16 14:45:00+05:45', '2026-01-16 14:45:00+05:45', 1, 665988, 665988, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-16', '2026-01-16', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 2, '2026-01-16 14:45:00+05:45', '2026-01-16 14:45:00+05:45', 1, 313688, 313688, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-16', '2026-01-16', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 3, '2026-01-16 14:45:00+05:45', '2026-01-16 14:45:00+05:45', 1, 93141, 93141, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-16', '2026-01-16', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 18, '2026-01-16 14:45:00+05:45', '2026-01-16 14:45:00+05:45', 4, 349200, 349200, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-16', '2026-01-16', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 19, '2026-01-16 14:45:00+05:45', '2026-01-16 14:45:00+05:45', 4, 40000, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-16', '2026-01-16', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 21, '2026-01-16 14:45:00+05:45', '2026-01-16 14:45:00+05:45', 4, 0, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-16', '2026-01-16', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 22, '2026-01-17 14:45:00+05:45', '2026-01-17 14:45:00+05:45', 11, 665995, 548935, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-17', '2026-01-17', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 23, '2026-01-17 14:45:00+05:45', '2026-01-17 14:45:00+05:45', 11, 313695, 313695, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-17', '2026-01-17', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 24, '2026-01-17 14:45:00+05:45', '2026-01-17 14:45:00+05:45', 11, 93148, 93148, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-17', '2026-01-17', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 38, '2026-01-17 14:45:00+05:45', '2026-01-17 14:45:00+05:45', 14, 348812, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-17', '2026-01-17', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 39, '2026-01-17 14:45:00+05:45', '2026-01-17 14:45:00+05:45', 14, 40000, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-17', '2026-01-17', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 41, '2026-01-17 14:45:00+05:45', '2026-01-17 14:45:00+05:45', 14, 0, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-17', '2026-01-17', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 42, '2026-01-18 14:45:00+05:45', '2026-01-18 14:45:00+05:45', 21, 666002, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-18', '2026-01-18', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 43, '2026-01-18 14:45:00+05:45', '2026-01-18 14:45:00+05:45', 21, 313702, 313702, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-18', '2026-01-18', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 44, '2026-01-18 14:45:00+05:45', '2026-01-18 14:45:00+05:45', 21, 93155, 93155, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-18', '2026-01-18', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 58, '2026-01-18 14:45:00+05:45', '2026-01-18 14:45:00+05:45', 24, 348424, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-18', '2026-01-18', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 59, '2026-01-18 14:45:00+05:45', '2026-01-18 14:45:00+05:45', 24, 40000, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-18', '2026-01-18', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 61, '2026-01-18 14:45:00+05:45', '2026-01-18 14:45:00+05:45', 24, 0, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-18', '2026-01-18', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 62, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 31, 666009, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-19', '2026-01-19', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 63, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 31, 313709, 313709, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-19', '2026-01-19', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 64, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 31, 93162, 93162, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-19', '2026-01-19', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 65, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 35, 238000, 238000, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-19', '2026-01-19', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 66, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 35, 17000, 17000, 0, '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '01a293c4-fd51-7547-8453-31baaadbd169', '2026-01-19', '2026-01-19', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 67, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 37, 666009, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-19', '2026-01-19', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 68, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 37, 313709, 313709, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-19', '2026-01-19', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 69, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 37, 93162, 93162, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-19', '2026-01-19', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 70, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 38, 666009, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-19', '2026-01-19', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 71, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 38, 313709, 313709, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-19', '2026-01-19', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 72, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 38, 93162, 75676, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-19', '2026-01-19', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 73, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 39, 567304, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-19', '2026-01-19', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 74, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 39, 277404, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-19', '2026-01-19', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 75, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 39, 93162, 93162, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-19', '2026-01-19', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 76, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 40, 536591, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-19', '2026-01-19', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 77, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 40, 246691, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-19', '2026-01-19', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 78, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 40, 93162, 93162, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-19', '2026-01-19', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 79, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 34, 348036, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-19', '2026-01-19', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 80, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 34, 40000, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-19', '2026-01-19', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 81, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 4, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-19', '2026-01-19', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 82, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 32, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-19', '2026-01-19', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 83, '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', 34, 0, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-19', '2026-01-19', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 84, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 41, 666016, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-20', '2026-01-20', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 85, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 41, 313716, 313716, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-20', '2026-01-20', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 86, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 41, 93169, 93169, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-20', '2026-01-20', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 87, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 45, 30000, 30000, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-20', '2026-01-20', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 88, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 47, 666016, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-20', '2026-01-20', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 89, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 47, 313716, 313716, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-20', '2026-01-20', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 90, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 47, 93169, 93169, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-20', '2026-01-20', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 91, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 48, 666016, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-20', '2026-01-20', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 92, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 48, 313716, 313716, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-20', '2026-01-20', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 93, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 48, 93169, 93169, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-20', '2026-01-20', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 94, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 49, 567304, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-20', '2026-01-20', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 95, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 49, 277404, 190493, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-20', '2026-01-20', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 96, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 49, 93169, 93169, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-20', '2026-01-20', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 97, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 50, 536589, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-20', '2026-01-20', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 98, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 50, 246689, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-20', '2026-01-20', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 99, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 50, 93169, 93169, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-20', '2026-01-20', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 100, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 44, 347648, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-20', '2026-01-20', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 101, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 44, 40000, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-20', '2026-01-20', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 102, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 14, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-20', '2026-01-20', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 103, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 42, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-20', '2026-01-20', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 104, '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', 44, 0, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-20', '2026-01-20', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 105, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 51, 666023, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-21', '2026-01-21', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 106, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 51, 313723, 313723, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-21', '2026-01-21', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 107, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 51, 93176, 93176, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-21', '2026-01-21', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 108, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 55, 30000, 30000, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-21', '2026-01-21', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 109, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 57, 666023, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-21', '2026-01-21', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 110, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 57, 313723, 313723, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-21', '2026-01-21', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 111, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 57, 93176, 93176, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-21', '2026-01-21', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 112, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 58, 666023, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-21', '2026-01-21', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 113, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 58, 313723, 313723, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-21', '2026-01-21', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 114, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 58, 93176, 93176, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-21', '2026-01-21', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 115, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 59, 567304, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-21', '2026-01-21', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 116, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 59, 277404, 190472, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-21', '2026-01-21', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 117, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 59, 93176, 93176, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-21', '2026-01-21', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 118, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 60, 536587, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-21', '2026-01-21', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 119, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 60, 246687, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-21', '2026-01-21', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 120, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 60, 93176, 93176, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-21', '2026-01-21', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 121, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 54, 347260, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-21', '2026-01-21', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 122, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 54, 40000, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-21', '2026-01-21', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 123, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 24, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-21', '2026-01-21', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 124, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 52, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-21', '2026-01-21', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 125, '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', 54, 0, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-21', '2026-01-21', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 126, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 61, 666030, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-22', '2026-01-22', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 127, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 61, 313730, 313730, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-22', '2026-01-22', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 128, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 61, 93183, 93183, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-22', '2026-01-22', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 129, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 65, 238000, 238000, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-22', '2026-01-22', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 130, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 65, 17000, 17000, 0, '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '01a293c4-fd51-7547-8453-31baaadbd169', '2026-01-22', '2026-01-22', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 131, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 67, 666030, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-22', '2026-01-22', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 132, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 67, 313730, 313730, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-22', '2026-01-22', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 133, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 67, 93183, 93183, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-22', '2026-01-22', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 134, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 68, 666030, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-22', '2026-01-22', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 135, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 68, 313730, 313730, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-22', '2026-01-22', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 136, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 68, 93183, 75634, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-22', '2026-01-22', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 137, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 69, 567304, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-22', '2026-01-22', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 138, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 69, 277404, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-22', '2026-01-22', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 139, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 69, 93183, 93183, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-22', '2026-01-22', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 140, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 70, 536585, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-22', '2026-01-22', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 141, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 70, 246685, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-22', '2026-01-22', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 142, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 70, 93183, 93183, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-22', '2026-01-22', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 143, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 64, 346872, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-22', '2026-01-22', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 144, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 64, 40000, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-22', '2026-01-22', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 145, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 34, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-22', '2026-01-22', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 146, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 62, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-22', '2026-01-22', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 147, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 64, 0, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-22', '2026-01-22', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 148, '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', 1, -10000, -10000, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-22', '2026-01-16', 'CREDIT', 1, 1, 'Goodwill', 'credit 6', true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 149, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 71, 666037, 10000, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-23', '2026-01-23', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 150, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 71, 313737, 313737, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-23', '2026-01-23', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 151, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 71, 93190, 93190, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-23', '2026-01-23', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 152, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 75, 30000, 30000, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-23', '2026-01-23', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 153, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 77, 666037, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-23', '2026-01-23', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 154, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 77, 313737, 313737, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-23', '2026-01-23', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 155, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 77, 93190, 93190, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-23', '2026-01-23', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 156, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 78, 666037, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-23', '2026-01-23', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 157, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 78, 313737, 313737, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-23', '2026-01-23', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 158, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 78, 93190, 93190, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-23', '2026-01-23', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 159, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 79, 567304, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-23', '2026-01-23', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 160, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 79, 277404, 190430, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-23', '2026-01-23', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 161, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 79, 93190, 93190, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-23', '2026-01-23', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 162, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 80, 536583, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-23', '2026-01-23', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 163, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 80, 246683, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-23', '2026-01-23', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 164, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 80, 93190, 93190, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-23', '2026-01-23', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 165, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 74, 346484, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-23', '2026-01-23', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 166, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 74, 40000, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-23', '2026-01-23', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 167, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 3, 2230000, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-23', '2026-01-23', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 168, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 44, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-23', '2026-01-23', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 169, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 72, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-23', '2026-01-23', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 170, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 74, 0, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-23', '2026-01-23', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 172, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 81, 666044, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-24', '2026-01-24', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 173, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 81, 313744, 313744, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-24', '2026-01-24', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 174, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 81, 93197, 93197, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-24', '2026-01-24', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 175, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 85, 30000, 30000, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-24', '2026-01-24', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 176, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 87, 666044, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-24', '2026-01-24', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 177, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 87, 313744, 313744, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-24', '2026-01-24', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 178, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 87, 93197, 93197, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-24', '2026-01-24', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 179, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 88, 666044, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-24', '2026-01-24', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 180, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 88, 313744, 313744, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-24', '2026-01-24', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 181, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 88, 93197, 93197, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-24', '2026-01-24', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 182, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 89, 567305, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-24', '2026-01-24', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 183, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 89, 277405, 190409, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-24', '2026-01-24', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 184, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 89, 93197, 93197, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-24', '2026-01-24', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 185, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 90, 536581, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-24', '2026-01-24', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 186, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 90, 246681, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-24', '2026-01-24', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 187, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 90, 93197, 93197, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-24', '2026-01-24', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 188, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 84, 346096, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-24', '2026-01-24', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 189, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 84, 40000, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-24', '2026-01-24', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 190, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 13, 2230000, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-24', '2026-01-24', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 191, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 54, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-24', '2026-01-24', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 192, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 82, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-24', '2026-01-24', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 193, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 84, 0, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-24', '2026-01-24', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 195, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 91, 666051, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-25', '2026-01-25', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 196, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 91, 313751, 313751, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-25', '2026-01-25', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 197, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 91, 93204, 93204, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-25', '2026-01-25', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 198, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 95, 238000, 238000, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-25', '2026-01-25', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 199, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 95, 17000, 17000, 0, '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '01a293c4-fd51-7547-8453-31baaadbd169', '2026-01-25', '2026-01-25', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 200, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 97, 666051, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-25', '2026-01-25', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 201, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 97, 313751, 313751, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-25', '2026-01-25', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 202, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 97, 93204, 93204, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-25', '2026-01-25', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 203, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 98, 666051, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-25', '2026-01-25', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 204, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 98, 313751, 313751, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-25', '2026-01-25', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 205, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 98, 93204, 75592, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-25', '2026-01-25', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 206, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 99, 567305, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-25', '2026-01-25', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 207, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 99, 277405, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-25', '2026-01-25', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 208, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 99, 93204, 93204, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-25', '2026-01-25', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 209, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 100, 536578, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-25', '2026-01-25', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 210, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 100, 246678, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-25', '2026-01-25', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 211, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 100, 93204, 93204, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-25', '2026-01-25', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 212, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 94, 345708, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-25', '2026-01-25', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 171, '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', 11, -10000, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-23', '2026-01-17', 'CREDIT', 1, 22, 'Goodwill', 'credit 7', true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 194, '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', 21, -10000, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-24', '2026-01-18', 'CREDIT', 1, 42, 'Goodwill', 'credit 8', true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 218, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 31, -10000, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-25', '2026-01-19', 'CREDIT', 1, 62, 'Goodwill', 'credit 9', true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 241, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 41, -10000, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-26', '2026-01-20', 'CREDIT', 1, 84, 'Goodwill', 'credit 10', true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 264, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 51, -10000, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-27', '2026-01-21', 'CREDIT', 1, 105, 'Goodwill', 'credit 11', true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 288, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 61, -10000, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-28', '2026-01-22', 'CREDIT', 1, 126, 'Goodwill', 'credit 12', true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 311, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 71, -10000, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-29', '2026-01-23', 'CREDIT', 1, 149, 'Goodwill', 'credit 13', true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 334, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 81, -10000, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-30', '2026-01-24', 'CREDIT', 1, 172, 'Goodwill', 'credit 14', true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 358, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 91, -10000, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-31', '2026-01-25', 'CREDIT', 1, 195, 'Goodwill', 'credit 15', true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 381, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 101, -10000, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-02-01', '2026-01-26', 'CREDIT', 1, 219, 'Goodwill', 'credit 16', true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 404, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 111, -10000, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-02-02', '2026-01-27', 'CREDIT', 1, 242, 'Goodwill', 'credit 17', true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 213, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 94, 40000, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-25', '2026-01-25', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 214, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 23, 2230000, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-25', '2026-01-25', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 215, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 64, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-25', '2026-01-25', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 216, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 92, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-25', '2026-01-25', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 217, '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', 94, 0, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-25', '2026-01-25', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 219, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 101, 666059, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-26', '2026-01-26', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 220, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 101, 313759, 313759, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-26', '2026-01-26', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 221, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 101, 93212, 93212, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-26', '2026-01-26', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 222, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 105, 30000, 30000, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-26', '2026-01-26', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 223, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 107, 666059, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-26', '2026-01-26', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 224, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 107, 313759, 313759, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-26', '2026-01-26', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 225, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 107, 93212, 93212, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-26', '2026-01-26', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 226, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 108, 666059, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-26', '2026-01-26', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 227, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 108, 313759, 313759, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-26', '2026-01-26', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 228, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 108, 93212, 93212, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-26', '2026-01-26', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 229, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 109, 567304, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-26', '2026-01-26', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 230, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 109, 277404, 190364, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-26', '2026-01-26', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 231, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 109, 93212, 93212, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-26', '2026-01-26', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 232, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 110, 536575, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-26', '2026-01-26', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 233, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 110, 246675, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-26', '2026-01-26', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 234, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 110, 93212, 93212, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-26', '2026-01-26', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 235, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 104, 345320, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-26', '2026-01-26', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 236, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 104, 40000, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-26', '2026-01-26', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 237, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 33, 2230000, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-26', '2026-01-26', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 238, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 74, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-26', '2026-01-26', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 239, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 102, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-26', '2026-01-26', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 240, '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', 104, 0, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-26', '2026-01-26', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 242, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 111, 666066, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-27', '2026-01-27', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 243, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 111, 313766, 313766, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-27', '2026-01-27', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 244, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 111, 93219, 93219, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-27', '2026-01-27', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 245, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 115, 30000, 30000, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-27', '2026-01-27', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 246, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 117, 666066, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-27', '2026-01-27', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 247, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 117, 313766, 313766, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-27', '2026-01-27', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 248, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 117, 93219, 93219, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-27', '2026-01-27', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 249, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 118, 666066, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-27', '2026-01-27', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 250, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 118, 313766, 313766, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-27', '2026-01-27', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 251, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 118, 93219, 93219, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-27', '2026-01-27', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 252, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 119, 567304, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-27', '2026-01-27', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 253, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 119, 277404, 190343, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-27', '2026-01-27', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 254, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 119, 93219, 93219, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-27', '2026-01-27', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 255, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 120, 536573, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-27', '2026-01-27', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 256, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 120, 246673, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-27', '2026-01-27', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 257, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 120, 93219, 93219, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-27', '2026-01-27', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 258, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 114, 344932, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-27', '2026-01-27', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 259, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 114, 40000, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-27', '2026-01-27', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 260, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 43, 2230000, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-27', '2026-01-27', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 261, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 84, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-27', '2026-01-27', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 262, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 112, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-27', '2026-01-27', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 263, '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', 114, 0, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-27', '2026-01-27', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 265, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 121, 666073, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-28', '2026-01-28', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 266, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 121, 313773, 313773, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-28', '2026-01-28', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 267, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 121, 93226, 93226, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-28', '2026-01-28', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 268, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 125, 238000, 238000, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-28', '2026-01-28', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 269, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 125, 17000, 17000, 0, '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '01a293c4-fd51-7547-8453-31baaadbd169', '2026-01-28', '2026-01-28', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 270, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 127, 666073, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-28', '2026-01-28', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 271, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 127, 313773, 313773, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-28', '2026-01-28', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 272, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 127, 93226, 93226, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-28', '2026-01-28', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 273, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 128, 666073, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-28', '2026-01-28', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 274, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 128, 313773, 313773, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-28', '2026-01-28', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 275, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 128, 93226, 75548, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-28', '2026-01-28', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 276, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 129, 567304, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-28', '2026-01-28', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 277, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 129, 277404, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-28', '2026-01-28', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 278, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 129, 93226, 93226, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-28', '2026-01-28', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 279, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 130, 536571, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-28', '2026-01-28', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 280, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 130, 246671, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-28', '2026-01-28', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 281, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 130, 93226, 93226, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-28', '2026-01-28', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 282, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 124, 344544, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-28', '2026-01-28', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 283, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 124, 40000, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-28', '2026-01-28', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 284, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 53, 2230000, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-28', '2026-01-28', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 285, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 94, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-28', '2026-01-28', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 286, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 122, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-28', '2026-01-28', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 287, '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', 124, 0, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-28', '2026-01-28', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 289, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 131, 666080, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-29', '2026-01-29', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 290, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 131, 313780, 313780, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-29', '2026-01-29', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 291, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 131, 93233, 93233, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-29', '2026-01-29', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 292, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 135, 30000, 30000, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-29', '2026-01-29', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 293, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 137, 666080, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-29', '2026-01-29', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 294, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 137, 313780, 313780, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-29', '2026-01-29', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 295, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 137, 93233, 93233, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-29', '2026-01-29', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 296, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 138, 666080, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-29', '2026-01-29', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 297, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 138, 313780, 313780, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-29', '2026-01-29', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 298, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 138, 93233, 93233, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-29', '2026-01-29', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 299, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 139, 567305, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-29', '2026-01-29', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 300, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 139, 277405, 190301, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-29', '2026-01-29', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 301, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 139, 93233, 93233, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-29', '2026-01-29', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 302, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 140, 536569, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-29', '2026-01-29', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 303, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 140, 246669, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-29', '2026-01-29', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 304, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 140, 93233, 93233, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-29', '2026-01-29', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 375, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 164, 342992, 342992, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-02-01', '2026-02-01', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 376, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 164, 40000, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-02-01', '2026-02-01', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 377, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 93, 2230000, 554838, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-02-01', '2026-02-01', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 378, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 134, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-02-01', '2026-02-01', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 379, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 162, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-02-01', '2026-02-01', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 380, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 164, 0, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-02-01', '2026-02-01', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 382, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 171, 666108, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 383, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 171, 313808, 313808, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 384, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 171, 93261, 93261, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-02-02', '2026-02-02', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 385, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 175, 30000, 30000, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 386, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 177, 666108, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 387, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 177, 313808, 313808, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 388, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 177, 93261, 93261, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-02-02', '2026-02-02', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 389, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 178, 666108, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 390, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 178, 313808, 313808, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 391, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 178, 93261, 93261, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-02-02', '2026-02-02', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 305, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 134, 344156, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-29', '2026-01-29', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 306, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 134, 40000, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-29', '2026-01-29', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 307, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 63, 2230000, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-29', '2026-01-29', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 308, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 104, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-29', '2026-01-29', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 309, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 132, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-29', '2026-01-29', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 310, '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', 134, 0, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-29', '2026-01-29', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 312, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 141, 666087, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 313, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 141, 313787, 313787, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 314, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 141, 93240, 93240, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 315, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 145, 30000, 30000, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 316, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 147, 666087, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 317, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 147, 313787, 313787, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 318, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 147, 93240, 93240, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 319, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 148, 666087, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 320, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 148, 313787, 313787, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 321, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 148, 93240, 93240, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 322, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 149, 567305, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 323, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 149, 277405, 190280, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 324, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 149, 93240, 93240, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 325, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 150, 536567, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 326, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 150, 246667, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 327, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 150, 93240, 93240, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 328, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 144, 343768, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-30', '2026-01-30', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 329, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 144, 40000, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-30', '2026-01-30', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 330, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 73, 2230000, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-30', '2026-01-30', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 331, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 114, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-30', '2026-01-30', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 332, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 142, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-30', '2026-01-30', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 333, '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', 144, 0, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-30', '2026-01-30', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 335, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 151, 666094, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 336, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 151, 313794, 313794, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 337, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 151, 93247, 93247, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 338, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 155, 238000, 238000, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 339, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 155, 17000, 17000, 0, '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '01a293c4-fd51-7547-8453-31baaadbd169', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 340, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 157, 666094, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 341, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 157, 313794, 313794, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 342, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 157, 93247, 93247, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 343, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 158, 666094, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 344, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 158, 313794, 313794, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 345, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 158, 93247, 75506, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 346, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 159, 567305, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 347, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 159, 277405, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 348, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 159, 93247, 93247, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 349, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 160, 536564, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 350, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 160, 246664, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 351, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 160, 93247, 93247, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 352, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 154, 343380, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-31', '2026-01-31', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 353, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 154, 40000, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-31', '2026-01-31', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 354, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 83, 2230000, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-01-31', '2026-01-31', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 355, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 124, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-01-31', '2026-01-31', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 356, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 152, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-01-31', '2026-01-31', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 357, '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', 154, 0, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-01-31', '2026-01-31', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 359, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 161, 666101, 666101, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 360, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 161, 313801, 313801, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 361, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 161, 93254, 93254, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 362, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 165, 30000, 30000, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 363, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 167, 666101, 666101, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 364, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 167, 313801, 313801, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 365, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 167, 93254, 93254, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 366, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 168, 666101, 666101, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 367, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 168, 313801, 313801, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 368, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 168, 93254, 93254, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 369, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 169, 567305, 567305, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 370, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 169, 277405, 190238, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 371, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 169, 93254, 93254, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 372, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 170, 536562, 536562, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 373, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 170, 246662, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 374, '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', 170, 93254, 93254, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 392, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 179, 567305, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 393, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 179, 277405, 190217, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 394, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 179, 93261, 93261, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-02-02', '2026-02-02', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 395, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 180, 536560, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 396, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 180, 246660, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb54-75f0-b4d4-17342b60fef8', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 397, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 180, 93261, 93261, 0, '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', '2026-02-02', '2026-02-02', 'IMPRESSION', 3, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 398, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 174, 342604, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-02-02', '2026-02-02', 'VIEW', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 399, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 174, 40000, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-02-02', '2026-02-02', 'VIEW', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 400, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 103, 2230000, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', '2026-02-02', '2026-02-02', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 401, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 144, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', '2026-02-02', '2026-02-02', 'CLICK', 2, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 402, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 172, 0, 0, 0, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', '2026-02-02', '2026-02-02', 'CLICK', 1, NULL, NULL, NULL, true, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 403, '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', 174, 0, 0, 0, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', '2026-02-02', '2026-02-02', 'CLICK', 1, NULL, NULL, NULL, true, false);

INSERT INTO public.offers VALUES
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 1, 1410000, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 2, 970000, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 3, 1410000, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 4, 970000, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 5, 1410000, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 6, 970000, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 7, 1410000, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 8, 970000, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 9, 1410000, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 10, 970000, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 11, 1410000, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 12, 970000, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 13, 1410000, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 14, 970000, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 15, 1410000, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 16, 970000, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 17, 1410000, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 18, 970000, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 19, 1410000, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 20, 970000, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 21, 1410000, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 22, 970000, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 23, 1410000, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 24, 970000, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 25, 1410000, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 26, 970000, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 27, 1410000, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 28, 970000, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 29, 1410000, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 30, 970000, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 31, 1410000, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 32, 970000, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 33, 1410000, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 34, 970000, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 35, 1410000, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fe2f-71fc-a7c8-4c6254924fbb', 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 36, 970000, '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fe60-7015-b6c9-ff4fae7e1d5b', 0);

INSERT INTO public.opening_balances VALUES
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'DAY', '2026-01-16', 1127346, 1127346, 1127346, 1127346000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '01a293c4-fbf3-748f-8ccb-c85f156d984c', 'DAY', '2026-01-16', 17000, 17000, 17000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'DAY', '2026-01-16', 1041524, 500000, 1041524, 934524653000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'DAY', '2026-01-16', 3101865, 3101865, 3101865, 3547865653000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'DAY', '2026-01-16', 40000, 0, 40000, 40000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '01a293c4-fbf3-748f-8ccb-c85f156d984c', 'MONTH', '2026-01-01', 17000, 17000, 17000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '01a293c4-fbf3-748f-8ccb-c85f156d984c', 'LIFETIME', '1970-01-01', 17000, 17000, 17000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'DAY', '2026-01-16', 349200, 349200, 349200, 349200000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'DAY', '2026-01-17', 348812, 0, 348812, 348812000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'DAY', '2026-01-17', 40000, 0, 40000, 40000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'DAY', '2026-01-17', 833542, 500000, 833542, 934553983400),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'DAY', '2026-01-17', 3101883, 548935, 3101883, 3547884983400),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'DAY', '2026-01-17', 1127381, 1127381, 1127381, 1127381550000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'LIFETIME', '1970-01-01', 120000, 0, 120000, 120000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'LIFETIME', '1970-01-01', 1046436, 349200, 1046436, 1046436000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'LIFETIME', '1970-01-01', 9305650, 3650800, 9305650, 10643655049100),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'MONTH', '2026-01-01', 3382143, 3382143, 3382143, 3382144650000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'DAY', '2026-01-18', 1127416, 1127416, 1127416, 1127417100000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'MONTH', '2026-01-01', 1046436, 349200, 1046436, 1046436000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'MONTH', '2026-01-01', 120000, 0, 120000, 120000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'DAY', '2026-01-18', 833561, 500000, 833561, 934583412700),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'MONTH', '2026-01-01', 2708627, 1500000, 2708627, 2803662049100),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'DAY', '2026-01-18', 3101902, 0, 3101902, 3547904412700),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-f9b6-70bb-a1f7-71754cf7d28d', 'MONTH', '2026-01-01', 9305650, 3650800, 9305650, 10643655049100),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '01a293c4-fdc1-73ad-b9c0-118c88040635', 'DAY', '2026-01-18', 348424, 0, 348424, 348424000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fdee-767d-9bd0-bb6b06546b63', 'DAY', '2026-01-18', 40000, 0, 40000, 40000000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '01a293c4-fb23-73ca-9610-1f15b7f7fdc0', 'LIFETIME', '1970-01-01', 2708627, 1500000, 2708627, 2803662049100),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '01a293c4-fa4e-707e-9185-1182a4a12a88', 'LIFETIME', '1970-01-01', 3382143, 3382143, 3382143, 3382144650000);

INSERT INTO public.paces VALUES
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 1, '2026-01-16 14:45:00+05:45', 2000000, 0, 31, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 4, '2026-01-16 14:45:00+05:45', 2000000, 0, 31, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 11, '2026-01-17 14:45:00+05:45', 2000000, 0, 32, 1127346000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 14, '2026-01-17 14:45:00+05:45', 2000000, 0, 32, 349200000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 21, '2026-01-18 14:45:00+05:45', 2000000, 0, 33, 2254727550000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 24, '2026-01-18 14:45:00+05:45', 2000000, 0, 33, 698012000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 31, '2026-01-19 14:45:00+05:45', 2000000, 0, 34, 3382144650000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 34, '2026-01-19 14:45:00+05:45', 2000000, 0, 34, 1046436000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 41, '2026-01-20 14:45:00+05:45', 2000000, 0, 35, 4509597300000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 44, '2026-01-20 14:45:00+05:45', 2000000, 0, 35, 1394472000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 51, '2026-01-21 14:45:00+05:45', 2000000, 0, 36, 5637085500000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 54, '2026-01-21 14:45:00+05:45', 2000000, 0, 36, 1742120000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 61, '2026-01-22 14:45:00+05:45', 2000000, 0, 37, 6764609250000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 64, '2026-01-22 14:45:00+05:45', 2000000, 0, 37, 2089380000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 71, '2026-01-23 14:45:00+05:45', 2000000, 0, 39, 7892168550000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 74, '2026-01-23 14:45:00+05:45', 2000000, 0, 39, 2436252000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 81, '2026-01-24 14:45:00+05:45', 2000000, 0, 41, 9019763400000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 84, '2026-01-24 14:45:00+05:45', 2000000, 0, 41, 2782736000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 91, '2026-01-25 14:45:00+05:45', 2000000, 0, 43, 10147393800000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 94, '2026-01-25 14:45:00+05:45', 2000000, 0, 43, 3128832000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 101, '2026-01-26 14:45:00+05:45', 2000000, 0, 45, 11275059750000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 104, '2026-01-26 14:45:00+05:45', 2000000, 0, 45, 3474540000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 111, '2026-01-27 14:45:00+05:45', 2000000, 0, 47, 12402761250000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 114, '2026-01-27 14:45:00+05:45', 2000000, 0, 47, 3819860000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 121, '2026-01-28 14:45:00+05:45', 2000000, 0, 49, 13530498300000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 124, '2026-01-28 14:45:00+05:45', 2000000, 0, 49, 4164792000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 131, '2026-01-29 14:45:00+05:45', 2000000, 0, 51, 14658270900000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 134, '2026-01-29 14:45:00+05:45', 2000000, 0, 51, 4509336000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 141, '2026-01-30 14:45:00+05:45', 2000000, 0, 53, 15786079050000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 144, '2026-01-30 14:45:00+05:45', 2000000, 0, 53, 4853492000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 151, '2026-01-31 14:45:00+05:45', 2000000, 0, 55, 16913922750000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 154, '2026-01-31 14:45:00+05:45', 2000000, 0, 55, 5197260000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 161, '2026-02-01 14:45:00+05:45', 2000000, 0, 57, 18041802000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 164, '2026-02-01 14:45:00+05:45', 2000000, 0, 57, 5540640000000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 171, '2026-02-02 14:45:00+05:45', 2000000, 0, 59, 19169716800000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fdc1-73ad-b9c0-118c88040635', 174, '2026-02-02 14:45:00+05:45', 2000000, 0, 59, 5883632000000);

INSERT INTO public.past_budgets VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-42a8b980d329', 8, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 9, NULL, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', 18, NULL, NULL);

INSERT INTO public.products VALUES
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'bulb', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', NULL, NULL, NULL, NULL, '{}', true, false, 22, '2026-01-16 14:45:00+05:45'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'lamp', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', NULL, NULL, NULL, NULL, '{}', true, true, 22, '2026-01-16 14:45:00+05:45'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'rug', '01a293c4-fb23-73ca-9610-18752dd4284b', NULL, NULL, NULL, NULL, '{}', true, true, 22, '2026-01-16 14:45:00+05:45');

INSERT INTO public.purchase_lines VALUES
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '91cc0f3a-ec89-7589-5c4b-93863a803f69', 1, '117165b7-38f3-8b85-8e1d-37648bb712cc', '2026-01-19 14:45:00+05:45', '2026-01-19 14:45:00+05:45', '2026-01-19', 7, '01a293c4-fb23-73ca-9610-18752dd4284b', 'rug', 2, 24691356, 'eb3bf472-0b48-5f44-3c23-c59971069d29', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '798788ae-7145-fefe-08a5-68a810d9195e', 1, '1906c0be-dc53-3dcd-80ee-9efc4110540c', '2026-01-20 14:45:00+05:45', '2026-01-20 14:45:00+05:45', '2026-01-20', 7, '01a293c4-fb23-73ca-9610-18752dd4284b', 'rug', 2, 24691356, 'f22e0805-630d-f333-14b3-afb333d80efd', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '0a5f1dc5-52bb-ce94-f748-5834c7bd6aee', 1, 'ea8f0294-0788-012a-0960-36c98636a1c9', '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', '2026-01-21', 7, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'bulb', 2, 24691356, 'ea54b4f6-5050-b70c-406f-ba3ed3909f9d', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '8bbe7082-62ec-ace2-0f12-534a491cfd08', 1, '156e0650-596e-241f-bec4-61fcca7f395c', '2026-01-21 14:45:00+05:45', '2026-01-21 14:45:00+05:45', '2026-01-21', 7, '01a293c4-fb23-73ca-9610-18752dd4284b', 'rug', 2, 24691356, 'f85d33ad-b4ca-e95d-40a6-1de6e86af15a', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '6b3b57c1-8a04-d7f8-5b4c-5f648a5cfb27', 1, '117165b7-38f3-8b85-8e1d-37648bb712cc', '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', '2026-01-22', 7, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'bulb', 2, 24691356, 'ed63e12a-c166-402a-e935-e4b8a4fcdcf8', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '307a51d0-4e36-e62d-7a7d-7ab392dbd240', 1, '829c010b-8de1-a21f-9a06-7caebd1e93db', '2026-01-22 14:45:00+05:45', '2026-01-22 14:45:00+05:45', '2026-01-22', 7, '01a293c4-fb23-73ca-9610-18752dd4284b', 'rug', 2, 24691356, '78bf4d21-034e-1674-6e28-9c21809c356f', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '9a32b8e0-063c-2a98-69d1-ee5571f63a92', 1, '1906c0be-dc53-3dcd-80ee-9efc4110540c', '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', '2026-01-23', 7, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'bulb', 2, 24691356, '55221a83-5753-f934-c7a0-39bc1de5a90d', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2c27c93c-464a-92a0-97b0-d0d957b61833', 1, '14c52881-cd1e-3a85-193f-4ff5bd231252', '2026-01-23 14:45:00+05:45', '2026-01-23 14:45:00+05:45', '2026-01-23', 7, '01a293c4-fb23-73ca-9610-18752dd4284b', 'rug', 2, 24691356, 'f42472c4-d707-a57c-1004-23b3ac5ccc1b', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'cd68bd42-bac4-2855-1ba2-2738d93378c2', 1, '156e0650-596e-241f-bec4-61fcca7f395c', '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', '2026-01-24', 7, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'bulb', 2, 24691356, '124b6a39-cece-f283-0842-345a72222b62', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '17089cfb-d2a7-6aeb-3b0a-882d40a31def', 1, 'f19f9420-d892-7569-e89e-d4359a67813e', '2026-01-24 14:45:00+05:45', '2026-01-24 14:45:00+05:45', '2026-01-24', 7, '01a293c4-fb23-73ca-9610-18752dd4284b', 'rug', 2, 24691356, '4dd073ad-a8cf-d0fe-3d6c-cfa994c89186', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'f781a8d1-8d63-890b-e3ea-09dd88bf68c3', 1, '829c010b-8de1-a21f-9a06-7caebd1e93db', '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', '2026-01-25', 7, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'bulb', 2, 24691356, '820fc4a8-0ba5-b97e-7500-fe93441473fe', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '202a6c1b-c641-21f5-7514-9b45968a1aab', 1, 'dc3994f4-3ea0-e203-7ba1-e6c0b92a29c9', '2026-01-25 14:45:00+05:45', '2026-01-25 14:45:00+05:45', '2026-01-25', 7, '01a293c4-fb23-73ca-9610-18752dd4284b', 'rug', 2, 24691356, 'cae79e46-6c41-d226-306e-2c6bb084a928', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'a6656058-aad9-a0c8-ff1c-2ec34dbda95c', 1, '14c52881-cd1e-3a85-193f-4ff5bd231252', '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', '2026-01-26', 7, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'bulb', 2, 24691356, '606a6472-7bf0-4a80-dbad-7b5eff95b00e', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '05a236ff-9a06-8696-3116-04101a26a837', 1, 'bb5ba54d-86a4-cefa-c7e2-6c0e66244050', '2026-01-26 14:45:00+05:45', '2026-01-26 14:45:00+05:45', '2026-01-26', 7, '01a293c4-fb23-73ca-9610-18752dd4284b', 'rug', 2, 24691356, 'c4f77a6f-1492-90e3-3605-31f4791208fa', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '8a800757-37d5-a785-679d-ef97389f5a06', 1, 'f19f9420-d892-7569-e89e-d4359a67813e', '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', '2026-01-27', 7, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'bulb', 2, 24691356, '1b91b1d8-4a6b-27b4-611b-9e8077523f37', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'c90b2dab-b949-fe67-5d31-6293084ae561', 1, '1af45f47-c332-495f-f05d-871da351dc86', '2026-01-27 14:45:00+05:45', '2026-01-27 14:45:00+05:45', '2026-01-27', 7, '01a293c4-fb23-73ca-9610-18752dd4284b', 'rug', 2, 24691356, 'a6bc0e3f-e85b-e5a3-ece7-429cc6bd8016', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'c1c555d5-0283-877f-51ab-1dbf1507f286', 1, 'dc3994f4-3ea0-e203-7ba1-e6c0b92a29c9', '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', '2026-01-28', 7, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'bulb', 2, 24691356, '38498742-f1c4-1a63-9fbb-8908b314130c', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'd29a987e-eba7-e648-5bf3-c9c1c27e9dbc', 1, 'a43b475c-bd0d-446e-bb90-0bc21238d3a7', '2026-01-28 14:45:00+05:45', '2026-01-28 14:45:00+05:45', '2026-01-28', 7, '01a293c4-fb23-73ca-9610-18752dd4284b', 'rug', 2, 24691356, '12487035-0c7b-d6d8-1fca-5e8d2f990c9f', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '3b0d64ac-c6c3-2dda-105e-5413ad88bc29', 1, 'bb5ba54d-86a4-cefa-c7e2-6c0e66244050', '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', '2026-01-29', 7, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'bulb', 2, 24691356, '3cfe5252-186c-1ab9-b8b6-1db7d9b2d468', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '5d649768-270d-4348-2cf7-f7c3195690c7', 1, 'ea8f0294-0788-012a-0960-36c98636a1c9', '2026-01-22 15:45:00+05:45', '2026-01-22 15:45:00+05:45', '2026-01-22', 7, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'lamp', 2, 24691356, 'ea54b4f6-5050-b70c-406f-ba3ed3909f9d', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'd9183349-9d43-5ee3-2fe0-3e1971ff8ada', 1, '36907f73-e3a3-6a7e-85d0-a30a598290ce', '2026-01-29 14:45:00+05:45', '2026-01-29 14:45:00+05:45', '2026-01-29', 7, '01a293c4-fb23-73ca-9610-18752dd4284b', 'rug', 2, 24691356, 'e6d9cf08-2874-1120-ec6e-bfe7c2ec7253', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '96a487b7-a122-e03d-ae36-e3f0d2345aff', 1, '1af45f47-c332-495f-f05d-871da351dc86', '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', '2026-01-30', 7, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'bulb', 2, 24691356, '5be98417-150c-60bb-6845-f91baecbbc98', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '6f867c7e-1185-9c7d-9e14-f39866270bc6', 1, '117165b7-38f3-8b85-8e1d-37648bb712cc', '2026-01-23 15:45:00+05:45', '2026-01-23 15:45:00+05:45', '2026-01-23', 7, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'lamp', 2, 24691356, 'ed63e12a-c166-402a-e935-e4b8a4fcdcf8', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'f9535db7-4085-217c-ffa0-a7e53624e089', 1, 'c9ddb8de-0cea-4e5a-d343-6bcd961baa19', '2026-01-30 14:45:00+05:45', '2026-01-30 14:45:00+05:45', '2026-01-30', 7, '01a293c4-fb23-73ca-9610-18752dd4284b', 'rug', 2, 24691356, '9dba0009-0412-f112-60d1-5037fbf4f60a', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'b5277d20-c2c2-5cc7-5504-70b9f6916bd1', 1, 'a43b475c-bd0d-446e-bb90-0bc21238d3a7', '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', '2026-01-31', 7, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'bulb', 2, 24691356, 'f2be17bb-6097-fc18-5350-a7463be6b283', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '8b30c108-dd57-beb6-408b-696ea4a06423', 1, '1906c0be-dc53-3dcd-80ee-9efc4110540c', '2026-01-24 15:45:00+05:45', '2026-01-24 15:45:00+05:45', '2026-01-24', 7, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'lamp', 2, 24691356, '55221a83-5753-f934-c7a0-39bc1de5a90d', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '6355782e-3638-17ed-328c-6cb7139f59b2', 1, 'a331c70d-8144-ba68-847a-eca305675724', '2026-01-31 14:45:00+05:45', '2026-01-31 14:45:00+05:45', '2026-01-31', 7, '01a293c4-fb23-73ca-9610-18752dd4284b', 'rug', 2, 24691356, '0922344d-ccb1-b31e-a8a2-90e28f93a227', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '4f7c34bc-6892-149b-0c46-6d5c36176670', 1, '36907f73-e3a3-6a7e-85d0-a30a598290ce', '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', '2026-02-01', 7, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'bulb', 2, 24691356, 'fb7f0ca0-679e-bb4c-d8cd-54826d300bb7', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '0248c68d-9c36-0d24-31e8-dd57213408b7', 1, '156e0650-596e-241f-bec4-61fcca7f395c', '2026-01-25 15:45:00+05:45', '2026-01-25 15:45:00+05:45', '2026-01-25', 7, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'lamp', 2, 24691356, '124b6a39-cece-f283-0842-345a72222b62', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '7e14bcff-a98b-daa7-c58a-d117f6b2f8b4', 1, '9de15fe4-c99e-cf7e-4605-eeac398ec8ac', '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', '2026-02-02', 7, '01a293c4-fb23-73ca-9610-18752dd4284b', 'rug', 2, 24691356, NULL, false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'd158a3b3-d335-4433-a865-80bad1196222', 1, '708a196c-92fc-2076-c018-933223f30448', '2026-02-01 14:45:00+05:45', '2026-02-01 14:45:00+05:45', '2026-02-01', 7, '01a293c4-fb23-73ca-9610-18752dd4284b', 'rug', 2, 24691356, '19fc353b-9028-f6b7-392d-f8a24bcfefaa', false),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'ca443dc1-fcce-8325-c470-c2a61ffc2b9e', 1, 'c9ddb8de-0cea-4e5a-d343-6bcd961baa19', '2026-02-02 14:45:00+05:45', '2026-02-02 14:45:00+05:45', '2026-02-02', 7, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'bulb', 2, 24691356, '1a399cd1-2b54-9709-6453-45705caddaba', true),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'bbb8e8a3-4dea-20e2-7e58-3d2bb3135c4e', 1, '829c010b-8de1-a21f-9a06-7caebd1e93db', '2026-01-26 15:45:00+05:45', '2026-01-26 15:45:00+05:45', '2026-01-26', 7, '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 'lamp', 2, 24691356, '820fc4a8-0ba5-b97e-7500-fe93441473fe', false);

INSERT INTO public.rollup_marks VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 100, 173, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 180, 404, 33);

INSERT INTO public.sightings VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d79b-707e-b69d-69afcd2f8737', 0, 60),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-42a8b980d329', 0, 60),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', 0, 60),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', 0, 80),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', 0, 80),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', 0, 60),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', 0, 108),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', 0, 162),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', 0, 114),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', 0, 126);

INSERT INTO public.slot_days VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d860-753f-bb4d-d8cfa91a6263', '2026-01-30', 1, 1, 12, 1),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d860-753f-bb4d-d8cfa91a6263', '2026-01-30', 1, 2, 12, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d860-753f-bb4d-d8cfa91a6263', '2026-02-01', 1, 2, 24, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d860-753f-bb4d-d8cfa91a6263', '2026-01-31', 1, 1, 12, 1),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d8a6-729b-9ce4-912502ef1a34', '2026-02-01', 1, 1, 8, 4),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d8a6-729b-9ce4-912502ef1a34', '2026-02-02', 1, 2, 4, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d8a6-729b-9ce4-912502ef1a34', '2026-02-01', 1, 2, 8, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d860-753f-bb4d-d8cfa91a6263', '2026-02-02', 2, 1, 12, 1),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d8a6-729b-9ce4-912502ef1a34', '2026-01-31', 1, 2, 4, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d8a6-729b-9ce4-912502ef1a34', '2026-01-30', 1, 2, 4, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d860-753f-bb4d-d8cfa91a6263', '2026-02-01', 1, 3, 17, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d8a6-729b-9ce4-912502ef1a34', '2026-01-30', 1, 1, 4, 2),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d8a6-729b-9ce4-912502ef1a34', '2026-01-31', 1, 1, 4, 2),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d8a6-729b-9ce4-912502ef1a34', '2026-02-02', 1, 1, 4, 2),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d860-753f-bb4d-d8cfa91a6263', '2026-01-30', 1, 3, 9, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d860-753f-bb4d-d8cfa91a6263', '2026-01-31', 1, 3, 9, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d860-753f-bb4d-d8cfa91a6263', '2026-01-31', 1, 2, 12, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d860-753f-bb4d-d8cfa91a6263', '2026-02-01', 1, 1, 24, 2),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d860-753f-bb4d-d8cfa91a6263', '2026-02-02', 2, 2, 11, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-02-02', 1, 1, 2, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-20', 1, 2, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-21', 1, 1, 6, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-31', 1, 1, 2, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-23', 1, 2, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-17', 1, 2, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-28', 1, 2, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-19', 1, 2, 1, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-26', 1, 2, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-20', 1, 1, 2, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-21', 1, 2, 1, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-29', 1, 1, 2, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-02-01', 1, 1, 2, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-23', 1, 2, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-02-02', 1, 3, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-17', 1, 1, 6, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-26', 1, 1, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-19', 1, 1, 2, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-30', 1, 1, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-20', 1, 1, 6, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-31', 1, 2, 6, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-28', 1, 2, 6, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-02-01', 1, 3, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-30', 1, 1, 2, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-18', 1, 1, 2, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-18', 1, 2, 1, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-24', 1, 2, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-21', 1, 3, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-22', 1, 1, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-28', 1, 1, 6, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-18', 1, 2, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-24', 1, 1, 2, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-02-02', 1, 2, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-24', 1, 2, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-16', 1, 2, 1, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-23', 1, 1, 2, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-16', 1, 2, 1, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-28', 1, 1, 2, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-02-01', 1, 1, 6, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-02-02', 1, 2, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-16', 1, 1, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-31', 1, 3, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-28', 1, 1, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-31', 1, 2, 1, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-27', 1, 2, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-16', 1, 3, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-17', 1, 2, 1, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-22', 1, 1, 6, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-22', 1, 3, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-26', 1, 1, 6, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-02-02', 1, 2, 1, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-23', 1, 1, 6, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-26', 1, 2, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-21', 1, 2, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-19', 1, 1, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-30', 1, 1, 6, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-02-01', 1, 2, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-16', 1, 1, 2, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-23', 1, 1, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-27', 1, 1, 6, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-23', 1, 2, 1, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-23', 1, 3, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-19', 1, 2, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-29', 1, 1, 6, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-27', 1, 1, 2, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-24', 1, 1, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-16', 1, 2, 6, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-18', 1, 3, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-21', 1, 2, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-20', 1, 2, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-26', 1, 1, 2, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-25', 1, 1, 2, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-19', 1, 2, 6, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-25', 1, 2, 6, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-19', 1, 1, 6, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-29', 1, 2, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-02-01', 1, 1, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-29', 1, 2, 1, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-18', 1, 2, 1, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-21', 1, 1, 2, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-20', 1, 1, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-30', 1, 2, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-18', 1, 1, 6, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-02-02', 1, 1, 6, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-31', 1, 2, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-27', 1, 1, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-22', 1, 2, 1, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-31', 1, 1, 6, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-24', 1, 2, 1, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-17', 1, 2, 1, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-20', 1, 2, 1, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-28', 1, 2, 1, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-22', 1, 2, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-31', 1, 1, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-02-02', 1, 1, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-16', 1, 1, 6, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-19', 1, 3, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-25', 1, 1, 6, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-20', 1, 3, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-17', 1, 3, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-27', 1, 2, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-02-01', 1, 2, 1, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-27', 1, 2, 1, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-26', 1, 2, 1, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-29', 1, 1, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-27', 1, 3, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-25', 1, 2, 1, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-30', 1, 2, 1, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-29', 1, 2, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-30', 1, 3, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-28', 1, 3, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-02-01', 1, 2, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-30', 1, 2, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-18', 1, 1, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-25', 1, 1, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-24', 1, 3, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-22', 1, 1, 2, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-25', 1, 3, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-17', 1, 1, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-29', 1, 3, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-25', 1, 2, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', '2026-01-21', 1, 1, 1, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', '2026-01-17', 1, 1, 2, 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-26', 1, 3, 5, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-24', 1, 1, 6, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', '2026-01-22', 1, 2, 6, 0);

INSERT INTO public.slot_set_versions VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 1, '{300000,170000,71100}', 'PUBLIC_ALLOWANCE', 100000, 10000, 500000, 'PER_IMPRESSION', '2026-01-30 05:45:00+05:45'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 1, '{200000,100000}', 'GSP', 0, 10000, 500000, 'PER_CLICK', '2026-01-30 05:45:00+05:45'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 2, '{250000,200000}', 'PUBLIC_ALLOWANCE', 100000, 10000, 500000, 'PER_IMPRESSION', '2026-02-01 14:45:00+05:45'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 1, '{300000,170000,71100}', 'VCG', 100000, 10000, 500000, 'PER_IMPRESSION', '2026-01-16 14:45:00+05:45'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 1, '{200000,100000}', 'GSP', 0, 10000, 500000, 'PER_CLICK', '2026-01-16 14:45:00+05:45'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 1, '{400000,200000}', 'GSP', 200000, 10000, 500000, 'PER_VIEW', '2026-01-16 14:45:00+05:45');

INSERT INTO public.slot_sets VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 'Side', 'ACTIVE', 23),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 'Top', 'ACTIVE', 29),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 'Top', 'ACTIVE', 27),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 'Side', 'ACTIVE', 28),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 'Shelf', 'ACTIVE', 29);

INSERT INTO public.snapshots VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '9195fc83-8987-52ef-b7d2-c47bf81a7238', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d56a-7551-925c-42a8b980d329,01a293c4-d620-71c9-a1d4-beaf6a5c0119,01a293c4-d6b1-719b-9bdc-32c00bde0f9b,01a293c4-d734-7129-8e5c-c72bf1a0fe09,01a293c4-d79b-707e-b69d-69afcd2f8737}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e,01a293c4-d654-714b-854c-b28e59244d1b,01a293c4-d6ec-736a-9c09-69b04dd6d825,01a293c4-d760-7441-ae35-b624ac22629c,01a293c4-d7c8-709a-ba7c-b45576c13868}', '{3100000,2700000,2200000,1333333,900000,50000}', '{1000000,1000000,1000000,1000000,1000000,1000000}', '{0,0,0,0,0,0}', NULL, '{}'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2c14f2c0-0db2-df29-b14b-6afede3c5dc5', '{01a293c4-d620-71c9-a1d4-beaf6a5c0119,01a293c4-d734-7129-8e5c-c72bf1a0fe09}', '{01a293c4-d7fc-7503-a724-8463d48df791,01a293c4-d839-7197-830c-712b2d0ae989}', '{1900000,1900000}', '{1000000,1000000}', '{1,1}', NULL, '{}'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '{}', '{}', '{}', '{}', '{}', NULL, '{}'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '3c41bdbc-9557-2a36-4e39-22c9ecc5cb49', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d56a-7551-925c-42a8b980d329,01a293c4-d620-71c9-a1d4-beaf6a5c0119,01a293c4-d6b1-719b-9bdc-32c00bde0f9b,01a293c4-d734-7129-8e5c-c72bf1a0fe09,01a293c4-d79b-707e-b69d-69afcd2f8737}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e,01a293c4-d654-714b-854c-b28e59244d1b,01a293c4-d6ec-736a-9c09-69b04dd6d825,01a293c4-d760-7441-ae35-b624ac22629c,01a293c4-d7c8-709a-ba7c-b45576c13868}', '{3100000,2700000,2200000,2900000,900000,50000}', '{1000000,1000000,1000000,1000000,1000000,1000000}', '{0,0,0,0,0,0}', NULL, '{}'),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 'eb16e22d-1b99-686f-2698-41e44d071226', '{01a293c4-d4b6-750b-bf46-895b597865fb,01a293c4-d56a-7551-925c-42a8b980d329,01a293c4-d620-71c9-a1d4-beaf6a5c0119,01a293c4-d6b1-719b-9bdc-32c00bde0f9b,01a293c4-d734-7129-8e5c-c72bf1a0fe09,01a293c4-d79b-707e-b69d-69afcd2f8737}', '{01a293c4-d508-7676-8610-ebe92afc98cd,01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e,01a293c4-d654-714b-854c-b28e59244d1b,01a293c4-d6ec-736a-9c09-69b04dd6d825,01a293c4-d760-7441-ae35-b624ac22629c,01a293c4-d7c8-709a-ba7c-b45576c13868}', '{3100000,2700000,2200000,2900000,2200000,4000000}', '{1000000,1000000,1000000,1000000,1000000,600000}', '{0,0,0,0,0,1}', NULL, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'c4dba77f-3b73-859b-afaf-56029ef48783', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fbf3-748f-8ccb-c69e1b109acb}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fc26-72be-99eb-af4058aadc58}', '{3100000,2710000,2230000,1310000}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '1d3a29c5-fa6d-dc3f-f71f-71dd05fb4ca8', '{01a293c4-fb23-73ca-9610-18752dd4284b}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7}', '{1900000}', '{1000000}', '{0}', NULL, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'a3e0a81e-a33d-5cbc-29e5-fa3836a65f11', '{01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fbf3-748f-8ccb-c69e1b109acb}', '{01a293c4-fd1c-725b-9f6d-2a3c22f667e7,01a293c4-fd51-7547-8453-31baaadbd169}', '{1900000,1700000}', '{1000000,1000000}', '{0,0}', NULL, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '{}', '{}', '{}', '{}', '{}', NULL, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'b1d4779c-eacf-09f4-a1bf-93d4ef565525', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fbf3-748f-8ccb-c69e1b109acb}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fc26-72be-99eb-af4058aadc58}', '{3100000,2710000,2230000,1310100}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '79238da1-0fee-47c0-6e22-e943031d8138', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fbf3-748f-8ccb-c69e1b109acb}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fc26-72be-99eb-af4058aadc58}', '{3100000,2710000,2230000,1310200}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'e9636284-79bc-4ef8-48cc-f473cbd3397e', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fbf3-748f-8ccb-c69e1b109acb}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fc26-72be-99eb-af4058aadc58}', '{3100000,2710000,2230000,1310300}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '86c8ab68-8c90-3af5-6a2d-ae9c0b66cf13', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fbf3-748f-8ccb-c69e1b109acb}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fc26-72be-99eb-af4058aadc58}', '{3100000,2710000,2230000,1310400}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'be80d44d-1512-5d92-3b40-50a05bf9ac1f', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fbf3-748f-8ccb-c69e1b109acb}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fc26-72be-99eb-af4058aadc58}', '{3100000,2710000,2230000,1310500}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '52c61fcf-bb33-c377-4ae7-31ebe6aa0e9a', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fbf3-748f-8ccb-c69e1b109acb}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fc26-72be-99eb-af4058aadc58}', '{3100000,2710000,2230000,1310600}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '65bc496d-8173-6411-360e-8d8413e5e738', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fbf3-748f-8ccb-c69e1b109acb}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fc26-72be-99eb-af4058aadc58}', '{3100000,2710000,2230000,1310700}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '0d29c6e6-7f4e-9167-1eed-89604306a908', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fbf3-748f-8ccb-c69e1b109acb}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fc26-72be-99eb-af4058aadc58}', '{3100000,2710000,2230000,1310800}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '08a166af-18e9-3196-4375-42ef22ff1835', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fbf3-748f-8ccb-c69e1b109acb}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fc26-72be-99eb-af4058aadc58}', '{3100000,2710000,2230000,1310900}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '1f5c7e51-a9e2-9b05-bde1-ff09fccea8c8', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fbf3-748f-8ccb-c69e1b109acb}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fc26-72be-99eb-af4058aadc58}', '{3100000,2710000,2230000,1311000}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'cd53b5cf-5f65-5bf9-9c55-2e56ec48dd6a', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fbf3-748f-8ccb-c69e1b109acb}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fc26-72be-99eb-af4058aadc58}', '{3100000,2710000,2230000,1311100}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '4c5d756b-150e-99bf-9840-4785164f21ca', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fbf3-748f-8ccb-c69e1b109acb}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fc26-72be-99eb-af4058aadc58}', '{3100000,2710000,2230000,1311200}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'df5ee1bf-a954-71b1-95ba-636e5cc823f3', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fbf3-748f-8ccb-c69e1b109acb}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fc26-72be-99eb-af4058aadc58}', '{3100000,2710000,2230000,1311300}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'febe5232-19e7-d241-e86f-bd815717e2b8', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fbf3-748f-8ccb-c69e1b109acb}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fc26-72be-99eb-af4058aadc58}', '{3100000,2710000,2230000,1311400}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'cdf4e8f8-433b-c2bf-6e2d-32b052fd206c', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fbf3-748f-8ccb-c69e1b109acb}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fc26-72be-99eb-af4058aadc58}', '{3100000,2710000,2230000,1311500}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'a13716b6-7f47-6a2a-32d4-ba9f534cf316', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fbf3-748f-8ccb-c69e1b109acb}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fc26-72be-99eb-af4058aadc58}', '{3100000,2710000,2230000,1311600}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}'),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'd0923d53-aff6-a831-db26-b94b22003cfb', '{01a293c4-f9b6-70bb-a1f7-6c771ede57e5,01a293c4-fa4e-707e-9185-0c470caaa173,01a293c4-fb23-73ca-9610-18752dd4284b,01a293c4-fbf3-748f-8ccb-c69e1b109acb}', '{01a293c4-f9db-72fe-aa8e-e80e6afdc96a,01a293c4-fa7b-74fc-8ef3-07380287a7ac,01a293c4-fb54-75f0-b4d4-17342b60fef8,01a293c4-fc26-72be-99eb-af4058aadc58}', '{3100000,2710000,2230000,1311700}', '{1000000,1000000,1000000,1000000}', '{0,0,0,0}', NULL, '{}');

INSERT INTO public.tenant_hours VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-01', '2026-02-01 04:45:00+05:45', 17703878, 6760374, 0, 664802, 41, 3, 85473863, 75, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-02', '2026-02-02 14:45:00+05:45', 14623019, 900000, 0, 923499, 31, 3, 62763091, 46, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-01', '2026-02-01 14:45:00+05:45', 16314261, 4526501, 0, 923499, 40, 3, 76957283, 72, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-31', '2026-02-01 03:45:00+05:45', 12788434, 1861055, 0, 923499, 41, 3, 59345345, 75, 0, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-30', '2026-01-31 03:45:00+05:45', 15448262, 7858780, 0, 0, 41, 3, 64092158, 75, 0, 0, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-17', '2026-01-17 14:45:00+05:45', 5451618, 2176316, 0, 0, 21, 2, 30243445, 38, 5451618, 0, 0, 0, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-02-01', '2026-02-01 14:45:00+05:45', 7666902, 5627911, 0, 10000, 21, 4, 30244331, 38, 7666902, 24691356, 1, 24691356, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-22', '2026-01-22 14:45:00+05:45', 5665045, 1634556, 0, 10000, 22, 3, 31037068, 40, 5665045, 24691356, 1, 24691356, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-23', '2026-01-23 15:45:00+05:45', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-16', '2026-01-16 14:45:00+05:45', 5676935, 5095411, 0, 0, 22, 2, 31036725, 40, 5676935, 0, 0, 0, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-24', '2026-01-24 15:45:00+05:45', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-28', '2026-01-28 14:45:00+05:45', 7893162, 1644771, 0, 10000, 22, 4, 31037411, 40, 7893162, 24691356, 1, 24691356, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-25', '2026-01-25 15:45:00+05:45', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-29', '2026-01-29 14:45:00+05:45', 7667849, 1627806, 0, 10000, 21, 4, 30244142, 38, 7667849, 24691356, 1, 24691356, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-26', '2026-01-26 15:45:00+05:45', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-23', '2026-01-23 14:45:00+05:45', 7669730, 1637591, 0, 10000, 21, 4, 30243793, 38, 7669730, 24691356, 1, 24691356, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-20', '2026-01-20 14:45:00+05:45', 5450675, 1627486, 0, 0, 21, 3, 30243615, 38, 5450675, 0, 1, 24691356, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-02-02', '2026-02-02 14:45:00+05:45', 7666587, 1627946, 0, 10000, 21, 4, 30244395, 38, 7666587, 24691356, 0, 0, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-31', '2026-01-31 14:45:00+05:45', 7892217, 1644876, 0, 10000, 22, 4, 31037597, 40, 7892217, 24691356, 1, 24691356, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-25', '2026-01-25 14:45:00+05:45', 7894100, 1644661, 0, 10000, 22, 4, 31037245, 40, 7894100, 24691356, 1, 24691356, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-19', '2026-01-19 14:45:00+05:45', 5675990, 1644451, 0, 0, 22, 3, 31036895, 40, 5675990, 0, 1, 24691356, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-27', '2026-01-27 14:45:00+05:45', 7668477, 1627736, 0, 10000, 21, 4, 30244014, 38, 7668477, 24691356, 1, 24691356, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-22', '2026-01-22 15:45:00+05:45', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 24691356, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-21', '2026-01-21 14:45:00+05:45', 5450360, 1627521, 0, 0, 21, 3, 30243675, 38, 5450360, 24691356, 1, 24691356, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-18', '2026-01-18 14:45:00+05:45', 5451303, 1627416, 0, 0, 21, 2, 30243505, 38, 5451303, 0, 1, 24691356, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-26', '2026-01-26 14:45:00+05:45', 7668792, 1627701, 0, 10000, 21, 4, 30243954, 38, 7668792, 24691356, 1, 24691356, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-30', '2026-01-30 14:45:00+05:45', 7667534, 1627841, 0, 10000, 21, 4, 30244203, 38, 7667534, 24691356, 1, 24691356, 2),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-24', '2026-01-24 14:45:00+05:45', 7669417, 1627626, 0, 10000, 21, 4, 30243854, 38, 7669417, 24691356, 1, 24691356, 2);

INSERT INTO public.tenants VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', 'Test', 'USD', 'Europe/Paris', 'PUBLIC', false, NULL, '\xa85e98ff606f49619a0fcb0b53bac299764ef8b2be11c04f56b54c6a86597790', '2026-01-30 05:45:00+05:45', NULL, NULL, 7, true, NULL),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', 'Test', 'USD', 'Europe/Paris', 'PRIVATE', false, NULL, '\xf74bfe52153ef0b352aba8e167715db822e6c0071a65a3f48577c84d5a597444', '2026-01-16 14:45:00+05:45', 0, 'en', 7, true, 7);

INSERT INTO public.term_days VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '2026-02-02', 'red hats', '01a293c4-d7fc-7503-a724-8463d48df791', 4, 0, 247023, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '2026-01-30', 'red hats', '01a293c4-d839-7197-830c-712b2d0ae989', 4, 1, 2805516, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '2026-01-30', 'shoes', '01a293c4-d6ec-736a-9c09-69b04dd6d825', 3, 0, 208407, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '2026-01-31', 'shoes', '01a293c4-d654-714b-854c-b28e59244d1b', 11, 0, 1421530, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '2026-01-31', 'shoes', '01a293c4-d6ec-736a-9c09-69b04dd6d825', 4, 0, 259406, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '2026-02-01', 'shoes', '01a293c4-d654-714b-854c-b28e59244d1b', 10, 0, 1229904, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '2026-01-30', 'shoes', '01a293c4-d654-714b-854c-b28e59244d1b', 11, 0, 1152689, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d79b-707e-b69d-69afcd2f8737', '2026-01-30', 'shoes', '01a293c4-d7c8-709a-ba7c-b45576c13868', 1, 0, 0, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '2026-01-30', 'red hats', '01a293c4-d7fc-7503-a724-8463d48df791', 4, 0, 846898, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '2026-01-31', 'red hats', '01a293c4-d839-7197-830c-712b2d0ae989', 4, 1, 2196760, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '2026-01-31', 'red hats', '01a293c4-d7fc-7503-a724-8463d48df791', 4, 0, 792972, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', '2026-01-31', 'shoes', '01a293c4-d508-7676-8610-ebe92afc98cd', 11, 2, 5983212, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', '2026-01-30', 'shoes', '01a293c4-d508-7676-8610-ebe92afc98cd', 11, 2, 8025972, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-42a8b980d329', '2026-02-01', 'shoes', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', 9, 0, 1853264, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', '2026-02-02', 'shoes', '01a293c4-d508-7676-8610-ebe92afc98cd', 11, 2, 7522466, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-42a8b980d329', '2026-01-30', 'shoes', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', 6, 0, 2208780, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d56a-7551-925c-42a8b980d329', '2026-01-31', 'shoes', '01a293c4-d5a5-77d3-9ae7-7242dd1d2e3e', 7, 0, 2134554, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '2026-02-01', 'red hats', '01a293c4-d7fc-7503-a724-8463d48df791', 8, 1, 2713760, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d4b6-750b-bf46-895b597865fb', '2026-02-01', 'shoes', '01a293c4-d508-7676-8610-ebe92afc98cd', 22, 4, 18283617, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '2026-02-02', 'red hats', '01a293c4-d839-7197-830c-712b2d0ae989', 4, 1, 2149046, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d620-71c9-a1d4-beaf6a5c0119', '2026-02-02', 'shoes', '01a293c4-d654-714b-854c-b28e59244d1b', 2, 0, 387500, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '2026-01-30', 'shoes', '01a293c4-d760-7441-ae35-b624ac22629c', 1, 0, 200000, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '2026-02-01', 'shoes', '01a293c4-d6ec-736a-9c09-69b04dd6d825', 24, 0, 6706794, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d6b1-719b-9bdc-32c00bde0f9b', '2026-02-02', 'shoes', '01a293c4-d6ec-736a-9c09-69b04dd6d825', 10, 0, 4316984, 0, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '01a293c4-d734-7129-8e5c-c72bf1a0fe09', '2026-02-01', 'red hats', '01a293c4-d839-7197-830c-712b2d0ae989', 8, 1, 3230800, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-31', 'red hats', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 0, 238000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-02-01', 'hats for shopper 16', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 1, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-02-01', '=rare "hats" 16', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 0, 30000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-20', 'hats for shopper 4', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 1, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-23', '=rare "hats" 7', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 0, 30000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-19', 'red hats', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 0, 238000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-02-01', 'shoes', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 6, 1, 5322170, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-18', 'shoes', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 6, 0, 3101902, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-26', '=rare "hats" 10', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 0, 30000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-24', 'hats for shopper 8', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 1, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-25', 'red hats', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 0, 238000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-30', 'shoes', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 6, 1, 5322133, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-19', 'hats for shopper 3', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 1, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-17', 'hats for shopper 1', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 1, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-29', 'shoes', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 5, 0, 1127806, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-16', 'shoes', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 6, 0, 3101865, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-22', 'red hats', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 0, 238000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-28', 'red hats', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 0, 238000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-30', 'shoes', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 6, 0, 803792, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-18', 'hats for shopper 2', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 1, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-31', 'shoes', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 5, 0, 1127876, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-23', 'shoes', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 6, 1, 5321998, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-02-02', 'shoes', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 6, 0, 803848, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-25', 'shoes', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 6, 1, 5322036, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-29', '=rare "hats" 13', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 0, 30000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-17', 'shoes', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 6, 0, 803542, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-18', 'shoes', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 6, 0, 803561, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-24', 'shoes', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 6, 1, 5322018, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-23', 'hats for shopper 7', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 1, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-19', 'shoes', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 5, 0, 1127451, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-30', 'hats for shopper 14', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 1, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-02-01', 'shoes', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 6, 0, 803829, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-02-02', 'hats for shopper 17', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 1, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '2026-01-25', 'red hats', '01a293c4-fd51-7547-8453-31baaadbd169', 1, 0, 17000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-22', 'shoes', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 5, 0, 1127556, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-30', '=rare "hats" 14', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 0, 30000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-26', 'shoes', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 6, 1, 5322056, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-28', 'hats for shopper 12', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 1, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-16', 'shoes', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 5, 0, 1127346, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-26', 'shoes', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 5, 0, 1127701, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-18', '=rare "hats" 2', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 0, 30000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-28', 'shoes', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 6, 0, 803753, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-22', 'hats for shopper 6', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 1, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-29', 'shoes', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 6, 1, 5322114, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-21', '=rare "hats" 5', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 0, 30000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-29', 'shoes', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 6, 0, 803773, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-30', 'shoes', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 5, 0, 1127841, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-19', 'shoes', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 6, 0, 803581, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-16', 'hats for shopper 0', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 1, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '2026-01-22', 'red hats', '01a293c4-fd51-7547-8453-31baaadbd169', 1, 0, 17000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-21', 'shoes', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 5, 0, 1127521, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '2026-01-16', 'red hats', '01a293c4-fd51-7547-8453-31baaadbd169', 1, 0, 17000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-02-02', '=rare "hats" 17', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 0, 30000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-17', '=rare "hats" 1', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 0, 30000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-22', 'shoes', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 6, 0, 3091979, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-17', 'shoes', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 6, 0, 3101883, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-23', 'shoes', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 6, 0, 803657, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-24', '=rare "hats" 8', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 0, 30000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-31', 'hats for shopper 15', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 1, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '2026-01-28', 'red hats', '01a293c4-fd51-7547-8453-31baaadbd169', 1, 0, 17000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-28', 'shoes', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 6, 1, 5322094, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-20', 'shoes', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 6, 0, 803600, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-31', 'shoes', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 6, 1, 5322151, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-25', 'hats for shopper 9', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 1, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-23', 'shoes', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 5, 0, 1127591, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-19', 'shoes', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 6, 0, 3101922, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-27', 'shoes', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 6, 1, 5322075, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-21', 'hats for shopper 5', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 1, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-18', 'shoes', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 5, 0, 1127416, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-20', 'shoes', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 5, 0, 1127486, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '2026-01-19', 'red hats', '01a293c4-fd51-7547-8453-31baaadbd169', 1, 0, 17000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-02-01', 'shoes', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 5, 0, 1127911, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-02-02', 'shoes', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 5, 0, 1127946, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-26', 'shoes', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 6, 0, 803715, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-25', 'shoes', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 6, 0, 803695, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-02-02', 'shoes', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 6, 1, 5322189, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-22', 'shoes', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 6, 0, 803638, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-27', '=rare "hats" 11', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 0, 30000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-27', 'shoes', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 5, 0, 1127736, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-31', 'shoes', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 6, 0, 803810, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-21', 'shoes', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 6, 0, 3101960, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-24', 'shoes', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 6, 0, 803677, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-26', 'hats for shopper 10', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 1, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-17', 'shoes', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 5, 0, 1127381, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-27', 'hats for shopper 11', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 1, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fbf3-748f-8ccb-c69e1b109acb', '2026-01-31', 'red hats', '01a293c4-fd51-7547-8453-31baaadbd169', 1, 0, 17000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-16', 'shoes', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 6, 0, 803524, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-24', 'shoes', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 5, 0, 1127626, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-f9b6-70bb-a1f7-6c771ede57e5', '2026-01-20', 'shoes', '01a293c4-f9db-72fe-aa8e-e80e6afdc96a', 6, 0, 3101941, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-21', 'shoes', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 6, 0, 803619, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-29', 'hats for shopper 13', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 1, 0, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-20', '=rare "hats" 4', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 0, 30000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-16', 'red hats', '01a293c4-fd1c-725b-9f6d-2a3c22f667e7', 1, 0, 238000, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fb23-73ca-9610-18752dd4284b', '2026-01-27', 'shoes', '01a293c4-fb54-75f0-b4d4-17342b60fef8', 6, 0, 803734, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-25', 'shoes', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 5, 0, 1127661, 0, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '01a293c4-fa4e-707e-9185-0c470caaa173', '2026-01-28', 'shoes', '01a293c4-fa7b-74fc-8ef3-07380287a7ac', 5, 0, 1127771, 0, 0);

INSERT INTO public.token_lifetimes VALUES
	(86400, '2026-12-20 19:49:38.77+05:45');

INSERT INTO public.unsold_days VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-31', 'nothing', 4),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-01', 'nothing', 8),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-02', 'nothing', 4),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-30', 'nothing', 4),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-16', 'nothing 0', 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-21', 'nothing 1', 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-19', 'nothing 1', 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-27', 'nothing 1', 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-22', 'nothing 0', 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-18', 'nothing 0', 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-02-02', 'nothing 1', 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-31', 'nothing 1', 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-26', 'nothing 0', 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-24', 'nothing 0', 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-20', 'nothing 0', 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-28', 'nothing 0', 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-30', 'nothing 0', 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-29', 'nothing 1', 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-23', 'nothing 1', 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-02-01', 'nothing 0', 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-17', 'nothing 1', 1),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-25', 'nothing 1', 1);

INSERT INTO public.welfare_hours VALUES
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-01', '2026-02-01 14:45:00+05:45', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 'GSP', 4, 8, 6, 2390000000000, 2390000000000, 1980000000000, 1090000000000, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-01', '2026-02-01 04:45:00+05:45', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 'PUBLIC_ALLOWANCE', 14, 42, 30, 15598760000000, 15598760000000, 13155079007000, 8790448472200, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-01', '2026-02-01 04:45:00+05:45', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 'LARGE_MARKET', 1, 3, 3, 1543190000000, 1614970000000, 413610000000, 1543190000000, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-01', '2026-02-01 04:45:00+05:45', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 'LARGE_MARKET', 1, 2, 2, 800000000000, 910000000000, 312500000000, 540000000000, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-31', '2026-02-01 03:45:00+05:45', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 'LARGE_MARKET', 1, 2, 2, 303211200000, 840000000000, 222500000000, 133211200000, 233455400000),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-02', '2026-02-02 14:45:00+05:45', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 'PUBLIC_ALLOWANCE', 14, 28, 22, 13405000000000, 13405000000000, 10359026450000, 4481973300000, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-30', '2026-01-31 03:45:00+05:45', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 'GSP', 4, 8, 6, 2250000000000, 2250000000000, 1597095800000, 1472904200000, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-02', '2026-02-02 14:45:00+05:45', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 'GSP', 4, 8, 6, 2390000000000, 2390000000000, 2040000000000, 603917000000, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-02', '2026-02-02 14:45:00+05:45', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 'LARGE_MARKET', 1, 2, 1, 550000000000, 1355000000000, 387500000000, 550000000000, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-02', '2026-02-02 14:45:00+05:45', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 'LARGE_MARKET', 1, 2, 2, 750000000000, 910000000000, 415000000000, 335000000000, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-31', '2026-02-01 03:45:00+05:45', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 'LARGE_MARKET', 1, 3, 3, 1404410000000, 1545420000000, 283610100000, 1397300000000, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-30', '2026-01-31 03:45:00+05:45', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 'LARGE_MARKET', 1, 3, 3, 835970000000, 1545420000000, 224110100000, 835970000000, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-30', '2026-01-31 03:45:00+05:45', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 'LARGE_MARKET', 1, 2, 2, 625000000000, 840000000000, 90000000000, 535000000000, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-31', '2026-02-01 03:45:00+05:45', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 'GSP', 4, 8, 6, 2250000000000, 2250000000000, 1577806800000, 672193200000, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-01', '2026-02-01 04:45:00+05:45', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 'GSP', 4, 8, 6, 2390000000000, 2390000000000, 1980000000000, 1090000000000, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-01', '2026-02-01 14:45:00+05:45', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 'LARGE_MARKET', 1, 3, 2, 1397000000000, 1579420000000, 513241810000, 1117000000000, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-30', '2026-01-31 03:45:00+05:45', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 'PUBLIC_ALLOWANCE', 14, 42, 30, 14524203538900, 14524203538900, 11124163511900, 11034715001800, 78296390000),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-01-31', '2026-02-01 03:45:00+05:45', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 'PUBLIC_ALLOWANCE', 14, 42, 30, 14474588661500, 14474588661500, 9328335967600, 7654310189100, 78461267400),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-01', '2026-02-01 14:45:00+05:45', '01a293c4-d8a6-729b-9ce4-912502ef1a34', 'LARGE_MARKET', 1, 2, 2, 800000000000, 910000000000, 355000000000, 495000000000, 0),
	('01a293c4-d2e9-7269-bc05-68dccc7fa79b', '2026-02-01', '2026-02-01 14:45:00+05:45', '01a293c4-d860-753f-bb4d-d8cfa91a6263', 'PUBLIC_ALLOWANCE', 14, 42, 30, 15314360000000, 15314360000000, 11924525471600, 8606595028400, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-02-01', '2026-02-01 14:45:00+05:45', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 'VCG', 7, 21, 16, 8078632756300, 8078632756300, 5063921107400, 7744802382600, 142688243700),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-29', '2026-01-29 14:45:00+05:45', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 'VCG', 7, 21, 16, 8078667595300, 8078667595300, 5063698079400, 4642778955900, 142653404700),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-22', '2026-01-22 14:45:00+05:45', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 'VCG', 7, 21, 17, 8367750569000, 8367750569000, 5288182362000, 4724128827000, 142570431000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-20', '2026-01-20 14:45:00+05:45', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 'GSP', 1, 2, 2, 737824000000, 737824000000, 387648000000, 390176000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-24', '2026-01-24 14:45:00+05:45', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 'GSP', 1, 2, 2, 737048000000, 737048000000, 386096000000, 390952000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-02-02', '2026-02-02 14:45:00+05:45', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 'VCG', 7, 21, 16, 8078621167000, 8078621167000, 5063995516000, 4642578611000, 142699833000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-21', '2026-01-21 14:45:00+05:45', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577050000000, 777000000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-17', '2026-01-17 14:45:00+05:45', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577010000000, 777000000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-18', '2026-01-18 14:45:00+05:45', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 'GSP', 1, 2, 2, 738212000000, 738212000000, 388424000000, 389788000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-28', '2026-01-28 14:45:00+05:45', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 'GSP', 1, 2, 2, 736272000000, 736272000000, 384544000000, 391728000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-21', '2026-01-21 14:45:00+05:45', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 'GSP', 1, 2, 2, 737630000000, 737630000000, 387260000000, 390370000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-28', '2026-01-28 14:45:00+05:45', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 'VCG', 7, 21, 17, 8367679184600, 8367679184600, 5288623670800, 4723828753800, 142641815400),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-20', '2026-01-20 14:45:00+05:45', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577040000000, 777000000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-31', '2026-01-31 14:45:00+05:45', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 'VCG', 7, 21, 17, 8367644345600, 8367644345600, 5288846698800, 4723678196800, 142676654400),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-22', '2026-01-22 14:45:00+05:45', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 'GSP', 1, 2, 2, 737436000000, 737436000000, 386872000000, 390564000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-25', '2026-01-25 14:45:00+05:45', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 'GSP', 1, 2, 2, 736854000000, 736854000000, 385708000000, 391146000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-18', '2026-01-18 14:45:00+05:45', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 'VCG', 7, 21, 16, 8078796997300, 8078796997300, 5062884925400, 4643329831900, 142524002700),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-02-01', '2026-02-01 14:45:00+05:45', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 'GSP', 1, 2, 2, 735496000000, 735496000000, 382992000000, 735496000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-26', '2026-01-26 14:45:00+05:45', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577100000000, 777000000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-30', '2026-01-30 14:45:00+05:45', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 'GSP', 1, 2, 2, 735884000000, 735884000000, 383768000000, 392116000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-16', '2026-01-16 14:45:00+05:45', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 'GSP', 1, 2, 2, 738600000000, 738600000000, 389200000000, 738600000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-17', '2026-01-17 14:45:00+05:45', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 'GSP', 1, 2, 2, 738406000000, 738406000000, 388812000000, 389594000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-02-02', '2026-02-02 14:45:00+05:45', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577170000000, 777000000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-31', '2026-01-31 14:45:00+05:45', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 'GSP', 1, 2, 2, 735690000000, 735690000000, 383380000000, 392310000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-20', '2026-01-20 14:45:00+05:45', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 'VCG', 7, 21, 16, 8078773747600, 8078773747600, 5063033544800, 4643229722800, 142547252400),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-29', '2026-01-29 14:45:00+05:45', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 'GSP', 1, 2, 2, 736078000000, 736078000000, 384156000000, 391922000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-23', '2026-01-23 14:45:00+05:45', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 'VCG', 7, 21, 16, 8078738908600, 8078738908600, 5063256572800, 4653079495800, 142582091400),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-29', '2026-01-29 14:45:00+05:45', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577130000000, 777000000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-31', '2026-01-31 14:45:00+05:45', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577150000000, 777000000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-19', '2026-01-19 14:45:00+05:45', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577030000000, 777000000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-27', '2026-01-27 14:45:00+05:45', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 'VCG', 7, 21, 16, 8078690845000, 8078690845000, 5063549460000, 4642879065000, 142630155000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-02-01', '2026-02-01 14:45:00+05:45', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577160000000, 1223000000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-27', '2026-01-27 14:45:00+05:45', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577110000000, 777000000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-18', '2026-01-18 14:45:00+05:45', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577020000000, 777000000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-23', '2026-01-23 14:45:00+05:45', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577070000000, 777000000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-26', '2026-01-26 14:45:00+05:45', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 'VCG', 7, 21, 16, 8078702434300, 8078702434300, 5063475051400, 4642929182900, 142618565700),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-25', '2026-01-25 14:45:00+05:45', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577090000000, 777000000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-02-02', '2026-02-02 14:45:00+05:45', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 'GSP', 1, 2, 2, 735302000000, 735302000000, 382604000000, 392698000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-28', '2026-01-28 14:45:00+05:45', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577120000000, 777000000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-19', '2026-01-19 14:45:00+05:45', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 'VCG', 7, 21, 17, 8367785408000, 8367785408000, 5287959334000, 4724279384000, 142535592000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-22', '2026-01-22 14:45:00+05:45', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577060000000, 777000000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-17', '2026-01-17 14:45:00+05:45', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 'VCG', 7, 21, 16, 8078808586600, 8078808586600, 5062810516800, 5192314949800, 142512413400),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-30', '2026-01-30 14:45:00+05:45', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577140000000, 777000000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-19', '2026-01-19 14:45:00+05:45', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 'GSP', 1, 2, 2, 738018000000, 738018000000, 388036000000, 389982000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-21', '2026-01-21 14:45:00+05:45', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 'VCG', 7, 21, 16, 8078762158300, 8078762158300, 5063107953400, 4643179604900, 142558841700),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-30', '2026-01-30 14:45:00+05:45', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 'VCG', 7, 21, 16, 8078656006000, 8078656006000, 5063772488000, 4642728838000, 142664994000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-24', '2026-01-24 14:45:00+05:45', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577080000000, 777000000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-16', '2026-01-16 14:45:00+05:45', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 'VCG', 7, 21, 17, 8367820247000, 8367820247000, 5287736306000, 7826295594000, 142500753000),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-26', '2026-01-26 14:45:00+05:45', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 'GSP', 1, 2, 2, 736660000000, 736660000000, 385320000000, 391340000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-27', '2026-01-27 14:45:00+05:45', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 'GSP', 1, 2, 2, 736466000000, 736466000000, 384932000000, 391534000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-16', '2026-01-16 14:45:00+05:45', '01a293c4-fe9a-752d-8d22-c89a12e859a3', 'GSP', 2, 4, 3, 1223000000000, 1223000000000, 577000000000, 1223000000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-23', '2026-01-23 14:45:00+05:45', '01a293c4-fec6-77de-bb9e-29a2b72d3be5', 'GSP', 1, 2, 2, 737242000000, 737242000000, 386484000000, 390758000000, 0),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-24', '2026-01-24 14:45:00+05:45', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 'VCG', 7, 21, 16, 8078727319300, 8078727319300, 5063330981400, 4643029377900, 142593680700),
	('01a293c4-f955-7099-884e-b8fbdc3ca045', '2026-01-25', '2026-01-25 14:45:00+05:45', '01a293c4-fe7c-7378-a8e9-9d91d3b8ba34', 'VCG', 7, 21, 17, 8367715730000, 8367715730000, 5288405390000, 4723978270000, 142605270000);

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

