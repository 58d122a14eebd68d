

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
    'CREDIT'
);

CREATE TYPE public.billing AS ENUM (
    'PER_IMPRESSION',
    'PER_CLICK'
);

CREATE TYPE public.commit_group AS (
	market_version bigint,
	auction_count bigint,
	entry_count bigint,
	at timestamp with time zone,
	hour timestamp with time zone,
	day date,
	snapshots json,
	slot_set_id uuid[],
	slot_set_version integer[],
	snapshot_id uuid[],
	seed uuid[],
	mechanism text[],
	mechanism_named boolean[],
	query text[],
	normalized_query text[],
	request_id text[],
	out_of_budget text[],
	welfare_picos numeric[],
	optimal_welfare_picos numeric[],
	utility_picos numeric[],
	entries_before bigint[],
	first_winner integer[],
	last_winner integer[],
	winner_slot smallint[],
	winner_advertiser_id uuid[],
	winner_bid_id uuid[],
	winner_payment_picos bigint[],
	winner_price_per_click_micros bigint[],
	winner_allowance_micros bigint[],
	entry_is_click boolean[],
	entry_auction_number bigint[],
	entry_winner integer[],
	entry_amount_micros bigint[],
	entry_within_allowance_micros bigint[],
	entry_written_off_micros bigint[]
);

CREATE TYPE public.key_role AS ENUM (
    'ADMIN',
    'ANALYST',
    'ADVERTISER',
    'PUBLISHER'
);

CREATE TYPE public.ledger_entry_kind AS ENUM (
    'IMPRESSION',
    'CLICK',
    'CREDIT'
);

CREATE TYPE public.match_type AS ENUM (
    'EXACT',
    'PHRASE',
    'BROAD'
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

CREATE FUNCTION public.begin_change(tenant uuid) RETURNS bigint
    LANGUAGE plpgsql
    AS $$
BEGIN
  PERFORM FROM tenants WHERE id = tenant FOR NO KEY UPDATE;
  RETURN (SELECT market_version + 1 FROM heads WHERE tenant_id = tenant);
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

CREATE FUNCTION public.is_operator() RETURNS boolean
    LANGUAGE sql STABLE PARALLEL SAFE
    AS $$
  SELECT current_setting('candor.operator', true) = 'on'
$$;

CREATE FUNCTION public.market_version_of(tenant uuid) RETURNS bigint
    LANGUAGE plpgsql
    AS $$
DECLARE
  entered boolean := enter_tenant(tenant);
BEGIN
  RETURN (SELECT market_version FROM heads WHERE tenant_id = tenant);
END
$$;

CREATE FUNCTION public.record_group(tenant uuid, columns json) RETURNS boolean
    LANGUAGE plpgsql
    SET plan_cache_mode TO 'force_generic_plan'
    AS $$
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

CREATE FUNCTION public.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  RAISE EXCEPTION '% is not allowed on %', TG_OP, TG_TABLE_NAME USING ERRCODE = 'restrict_violation';
END
$$;

SET default_tablespace = '';

SET default_table_access_method = heap;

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
    position_sum bigint NOT NULL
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
    negative_keywords jsonb DEFAULT '[]'::jsonb NOT NULL,
    market_version bigint NOT NULL,
    created_at timestamp(3) with time zone NOT NULL,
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
    CONSTRAINT advertiser_fits_role CHECK (((role = 'ADVERTISER'::public.key_role) = (advertiser_id IS NOT NULL)))
);

ALTER TABLE ONLY public.api_keys FORCE ROW LEVEL SECURITY;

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
    allowances_micros bigint[]
);

ALTER TABLE ONLY public.auctions FORCE ROW LEVEL SECURITY;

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
    within_allowance_micros numeric(40,0) NOT NULL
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
    position_sum bigint NOT NULL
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
    CONSTRAINT in_range CHECK (((amount_micros >= 0) AND ((quality_ppm >= 1) AND (quality_ppm <= 1000000))))
);

ALTER TABLE ONLY public.bids FORCE ROW LEVEL SECURITY;

CREATE TABLE public.heads (
    tenant_id uuid NOT NULL,
    market_version bigint DEFAULT 0 NOT NULL,
    auction_count bigint DEFAULT 0 NOT NULL,
    entry_count bigint DEFAULT 0 NOT NULL,
    written_at timestamp(3) with time zone NOT NULL
)
WITH (fillfactor='20');

ALTER TABLE ONLY public.heads FORCE ROW LEVEL SECURITY;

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
    CONSTRAINT signs_fit_kind CHECK (
CASE
    WHEN (kind = 'CREDIT'::public.ledger_entry_kind) THEN ((amount_micros < 0) AND ((within_allowance_micros >= amount_micros) AND (within_allowance_micros <= 0)) AND (credited_number IS NOT NULL))
    ELSE (((within_allowance_micros >= 0) AND (within_allowance_micros <= amount_micros)) AND (written_off_micros >= 0))
END)
);

ALTER TABLE ONLY public.ledger_entries FORCE ROW LEVEL SECURITY;

CREATE TABLE public.operator_keys (
    id integer DEFAULT 1 NOT NULL,
    hash text NOT NULL,
    created_at timestamp(3) with time zone NOT NULL,
    CONSTRAINT one_row CHECK ((id = 1))
);

ALTER TABLE ONLY public.operator_keys FORCE ROW LEVEL SECURITY;

CREATE TABLE public.rollup_marks (
    tenant_id uuid NOT NULL,
    auction_count bigint DEFAULT 0 NOT NULL,
    entry_count bigint DEFAULT 0 NOT NULL
);

ALTER TABLE ONLY public.rollup_marks FORCE ROW LEVEL SECURITY;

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

CREATE TABLE public.snapshots (
    tenant_id uuid NOT NULL,
    id uuid NOT NULL,
    advertiser_ids uuid[],
    bid_ids uuid[],
    amounts_micros bigint[],
    qualities_ppm integer[],
    ad_versions integer[]
);

ALTER TABLE ONLY public.snapshots FORCE ROW LEVEL SECURITY;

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
    position_sum bigint NOT NULL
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
    created_at timestamp(3) with time zone NOT NULL
);

ALTER TABLE ONLY public.tenants FORCE ROW LEVEL SECURITY;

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
    utility_picos numeric(40,0) NOT NULL
);

ALTER TABLE ONLY public.welfare_hours FORCE ROW LEVEL SECURITY;

INSERT INTO public._prisma_migrations VALUES
	('83fdf300-508d-46a8-99dc-86f3725fe615', '5a36c5fdd71fb24954232f6e3c98d9994b605e3af13173eca790011b189b28e3', '2026-12-19 19:14:29.502597-08', '20261220000000_tables', NULL, NULL, '2026-12-19 19:14:29.38082-08', 1),
	('ed4e4bdd-4ace-47f5-b349-2959cee8395f', '95b5ffde19817bb81a575b0e51a1a699c333e83ad2c02888fecbc83273e5b52f', '2026-12-19 19:14:29.520017-08', '20261220000100_rules', NULL, NULL, '2026-12-19 19:14:29.38082-08', 1);

INSERT INTO public.ads VALUES
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-97e4-711e-94e9-8bb82e04127b', 1, 'Cy''s hats', NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-97fe-7609-9508-d9321fcf863d', 1, 'Ed''s hats', NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-97c5-73ba-ad3b-3f99447681fd', 1, 'Shoes', NULL, NULL);

INSERT INTO public.advertiser_hours VALUES
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-969c-739f-af25-9a70b2997fa3', '2026-02-01', '2026-01-31 15:00:00-08', 9184468, 4000000, 0, 663571, 12, 2, 30453470, 13),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9749-7402-ab07-2c5db34f7ebd', '2026-02-01', '2026-01-31 15:00:00-08', 3382989, 400000, 0, 0, 10, 0, 25299955, 20),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-970f-767b-b940-b63e8836f570', '2026-02-01', '2026-01-31 15:00:00-08', 2746898, 500000, 0, 0, 4, 1, 4766328, 5),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9780-76eb-b8dd-2f77b6f14315', '2026-02-02', '2026-02-02 01:00:00-08', 154523, 0, 0, 0, 4, 0, 658092, 7),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-969c-739f-af25-9a70b2997fa3', '2026-02-01', '2026-02-01 01:00:00-08', 8751410, 4076501, 0, 923499, 10, 2, 28383042, 10),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9780-76eb-b8dd-2f77b6f14315', '2026-01-31', '2026-01-31 14:00:00-08', 296760, 0, 0, 0, 4, 0, 1075866, 7),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-970f-767b-b940-b63e8836f570', '2026-01-31', '2026-01-31 14:00:00-08', 3763046, 500000, 0, 0, 13, 1, 17980820, 29),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-969c-739f-af25-9a70b2997fa3', '2026-02-02', '2026-02-02 01:00:00-08', 7557528, 0, 0, 923499, 11, 2, 28144111, 12),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-969c-739f-af25-9a70b2997fa3', '2026-01-30', '2026-01-30 14:00:00-08', 8982802, 4000000, 0, 0, 11, 2, 25842681, 11),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9780-76eb-b8dd-2f77b6f14315', '2026-01-30', '2026-01-30 14:00:00-08', 3145760, 1000000, 0, 0, 5, 1, 6948037, 8),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9749-7402-ab07-2c5db34f7ebd', '2026-02-01', '2026-02-01 01:00:00-08', 3563716, 450000, 0, 0, 12, 0, 26227760, 22),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-96d6-756c-8811-8fb72878d447', '2026-01-31', '2026-01-31 14:00:00-08', 2500000, 2500000, 231590, 0, 8, 0, 19818204, 15),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-970f-767b-b940-b63e8836f570', '2026-02-02', '2026-02-02 01:00:00-08', 2532138, 500000, 0, 0, 6, 1, 4473554, 8),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-96d6-756c-8811-8fb72878d447', '2026-02-02', '2026-02-02 01:00:00-08', 0, 0, 0, 0, 1, 0, 1450000, 1),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-96d6-756c-8811-8fb72878d447', '2026-02-01', '2026-02-01 01:00:00-08', 969626, 969626, 172822, 0, 6, 0, 16068204, 18),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-96d6-756c-8811-8fb72878d447', '2026-02-01', '2026-01-31 15:00:00-08', 1530374, 1530374, 0, 0, 10, 0, 21974272, 29),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-96d6-756c-8811-8fb72878d447', '2026-01-30', '2026-01-30 14:00:00-08', 2500000, 2500000, 231590, 0, 8, 0, 19818204, 15),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9749-7402-ab07-2c5db34f7ebd', '2026-02-02', '2026-02-02 01:00:00-08', 4311628, 400000, 0, 0, 10, 0, 26958172, 20),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9780-76eb-b8dd-2f77b6f14315', '2026-02-01', '2026-01-31 15:00:00-08', 326760, 0, 0, 0, 5, 0, 1175866, 8),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9780-76eb-b8dd-2f77b6f14315', '2026-02-01', '2026-02-01 01:00:00-08', 788280, 0, 0, 0, 4, 0, 2627598, 5),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-970f-767b-b940-b63e8836f570', '2026-01-30', '2026-01-30 14:00:00-08', 1620473, 500000, 0, 0, 14, 0, 15229868, 33),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-970f-767b-b940-b63e8836f570', '2026-02-01', '2026-02-01 01:00:00-08', 2079730, 0, 0, 0, 7, 1, 5360574, 15),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-969c-739f-af25-9a70b2997fa3', '2026-01-31', '2026-01-31 14:00:00-08', 7114693, -923499, 0, 923499, 11, 2, 22693987, 11),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9749-7402-ab07-2c5db34f7ebd', '2026-01-31', '2026-01-31 14:00:00-08', 135840, 107110, 0, 0, 4, 0, 3010574, 11),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9749-7402-ab07-2c5db34f7ebd', '2026-01-30', '2026-01-30 14:00:00-08', 315730, 150000, 0, 0, 3, 0, 2910574, 8);

INSERT INTO public.advertisers VALUES
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-96d6-756c-8811-8fb72878d447', 'Bo', 'ACTIVE', NULL, 'AUCTION', 2500000, 'DAY', '[]', 8, '2026-01-29 16:00:00-08'),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-970f-767b-b940-b63e8836f570', 'Cy', 'ACTIVE', 500000, 'DAY', NULL, NULL, '[]', 11, '2026-01-29 16:00:00-08'),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9749-7402-ab07-2c5db34f7ebd', 'Di', 'ACTIVE', 50000, 'AUCTION', NULL, NULL, '[]', 14, '2026-01-29 16:00:00-08'),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9780-76eb-b8dd-2f77b6f14315', 'Ed', 'ACTIVE', 1000000, 'LIFETIME', NULL, NULL, '[]', 17, '2026-01-29 16:00:00-08'),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-97b4-726e-999c-7bb55808e28a', 'Flo', 'ACTIVE', 0, 'AUCTION', NULL, NULL, '[]', 18, '2026-01-29 16:00:00-08'),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-969c-739f-af25-9a70b2997fa3', 'Ada', 'ACTIVE', 9000000, 'MONTH', NULL, NULL, '[]', 27, '2026-01-29 16:00:00-08');

INSERT INTO public.allowance_changes VALUES
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-969c-739f-af25-9a70b2997fa3', 4, '2026-01-29 16:00:00-08', 4000000, 'MONTH'),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-96d6-756c-8811-8fb72878d447', 7, '2026-01-29 16:00:00-08', NULL, 'AUCTION'),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-970f-767b-b940-b63e8836f570', 11, '2026-01-29 16:00:00-08', 500000, 'DAY'),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9749-7402-ab07-2c5db34f7ebd', 14, '2026-01-29 16:00:00-08', 50000, 'AUCTION'),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9780-76eb-b8dd-2f77b6f14315', 17, '2026-01-29 16:00:00-08', 1000000, 'LIFETIME'),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-969c-739f-af25-9a70b2997fa3', 27, '2026-01-31 15:05:00-08', 9000000, 'MONTH');

INSERT INTO public.api_keys VALUES
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-961b-725f-bd5f-8adbae697254', 'ea0ecc444dfb7d9081fb3988823584f6cd9f6b85367f538a6fd8104c347bc9bf', '-26Q', 'First admin key', 'ADMIN', NULL, '2026-01-29 16:00:00-08', NULL);

INSERT INTO public.auctions VALUES
	('01a29171-9540-771b-8947-0030e9db1c56', 1, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 23, 0, '2026-01-30', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, '27a182ae-3f02-ffe1-26ed-deaabe721871', '3df2de28-4b28-78cd-0b95-845e74f86a48', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 1545420000000, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-96d6-756c-8811-8fb72878d447,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-96e5-773e-a0d7-38d12144f980,01a29171-971e-75dc-925e-86ab39a1219e}', '{923499300000,455265780000,156048004800}', '{3078331,2678034,2194768}', '{4000000,-1,500000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 2, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 23, 3, '2026-01-30', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, '27a182ae-3f02-ffe1-26ed-deaabe721871', '49d0acfc-e50c-5b9a-0335-8fd60e8b6485', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 1220656610000, 1545420000000, 1083656610000, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd,01a29171-9780-76eb-b8dd-2f77b6f14315}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d,01a29171-9791-711f-a41c-95537b41a1d7}', '{405000000000,187000000000,7110000000}', '{1350000,1100000,100000}', '{3076501,50000,1000000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 3, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 23, 6, '2026-01-30', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'ca1dc554-a900-8d00-de32-a3b960b7bc52', 'aa9a13b1-1e65-4d5e-e73b-8ff413fbd906', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 669813400000, '{1,2}', '{01a29171-970f-767b-b940-b63e8836f570,01a29171-9780-76eb-b8dd-2f77b6f14315}', '{01a29171-97e4-711e-94e9-8bb82e04127b,01a29171-97fe-7609-9508-d9321fcf863d}', '{567138600000,321378540000}', '{1890462,1890462}', '{343952,992890}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 4, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 23, 8, '2026-01-30', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, '27a182ae-3f02-ffe1-26ed-deaabe721871', '0145649e-a287-0b9b-da53-a1e099e088ea', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 890000000000, 890000000000, 890000000000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-96d6-756c-8811-8fb72878d447}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-96e5-773e-a0d7-38d12144f980}', '{540000000000,220000000000}', '{2700000,2200000}', '{2671501,-1}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 5, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 23, 8, '2026-01-30', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'bb9a9a28-604b-e70f-e789-ec14e62add60', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 6, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 23, 8, '2026-01-30', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, '27a182ae-3f02-ffe1-26ed-deaabe721871', '4c7fe1e8-13e7-9f28-efef-29bb3a9f28b0', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 1450536765600, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-96d6-756c-8811-8fb72878d447,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-96e5-773e-a0d7-38d12144f980,01a29171-971e-75dc-925e-86ab39a1219e}', '{923499300000,455265780000,94883234400}', '{3078331,2678034,1334504}', '{2671501,-1,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 7, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 23, 11, '2026-01-30', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, '27a182ae-3f02-ffe1-26ed-deaabe721871', '7d96f23d-809a-0d59-2ccf-7940fe79bf77', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 1451476209900, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-96d6-756c-8811-8fb72878d447,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-96e5-773e-a0d7-38d12144f980,01a29171-971e-75dc-925e-86ab39a1219e}', '{923499300000,455265780000,93943790100}', '{3078331,2678034,1321291}', '{1748002,-1,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 8, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 23, 14, '2026-01-30', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, 'ca1dc554-a900-8d00-de32-a3b960b7bc52', '1f1bbb31-7104-8861-9141-f872c10117e0', false, 'GSP', 'Red  Hats', 'red hats', NULL, NULL, 570000000000, 570000000000, 570000000000, '{1,2}', '{01a29171-9780-76eb-b8dd-2f77b6f14315,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-97fe-7609-9508-d9321fcf863d,01a29171-97e4-711e-94e9-8bb82e04127b}', '{380000000000,0}', '{1900000,0}', '{671512,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 9, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 23, 14, '2026-01-30', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, '27a182ae-3f02-ffe1-26ed-deaabe721871', '7aca547a-1224-08cd-a195-96bc9a1a7239', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 1450536765600, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-96d6-756c-8811-8fb72878d447,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-96e5-773e-a0d7-38d12144f980,01a29171-971e-75dc-925e-86ab39a1219e}', '{824503000000,455265780000,94883234400}', '{2748343,2678034,1334504}', '{824503,-1,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 10, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 23, 17, '2026-01-30', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '87e182f6-b711-54f2-b8d2-c2ecb5b841c9', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 11, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 23, 17, '2026-01-30', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, '27a182ae-3f02-ffe1-26ed-deaabe721871', '1294f6af-29ff-02d6-21b2-cb20f5577bea', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 791386000300, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-96d6-756c-8811-8fb72878d447,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-96e5-773e-a0d7-38d12144f980,01a29171-971e-75dc-925e-86ab39a1219e}', '{659150765300,455265780000,94883234400}', '{2197169,2678034,1334504}', '{0,-1,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 12, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 23, 20, '2026-01-30', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, '27a182ae-3f02-ffe1-26ed-deaabe721871', '2cc75021-405e-8b93-9246-51b4a3cad2b9', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 760000000000, 890000000000, 693333300000, '{1,2}', '{01a29171-96d6-756c-8811-8fb72878d447,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-96e5-773e-a0d7-38d12144f980,01a29171-971e-75dc-925e-86ab39a1219e}', '{310000000000,66666700000}', '{1550000,666667}', '{-1,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 13, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 23, 20, '2026-01-30', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'ca1dc554-a900-8d00-de32-a3b960b7bc52', '87b96f73-8501-6c97-629c-3abf5db17e2d', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 876000000000, '{1,2}', '{01a29171-9780-76eb-b8dd-2f77b6f14315,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-97fe-7609-9508-d9321fcf863d,01a29171-97e4-711e-94e9-8bb82e04127b}', '{567138600000,17000000000}', '{1890462,100000}', '{671512,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 14, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 23, 22, '2026-01-30', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, '27a182ae-3f02-ffe1-26ed-deaabe721871', '23b7ab54-1c90-3d85-4ec8-952fd815ffee', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 789215343100, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-96d6-756c-8811-8fb72878d447,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-96e5-773e-a0d7-38d12144f980,01a29171-971e-75dc-925e-86ab39a1219e}', '{662260866800,455265780000,93943790100}', '{2207536,2678034,1321291}', '{0,-1,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 15, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 23, 25, '2026-01-30', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'ea2f3cd5-68aa-4073-4568-8014d200c647', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 16, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 23, 25, '2026-01-30', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, '27a182ae-3f02-ffe1-26ed-deaabe721871', 'ae493231-a85c-0585-e79b-95533240caf8', false, 'GSP', 'shoes', 'shoes', NULL, '\x02', 840000000000, 840000000000, 266666700000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-971e-75dc-925e-86ab39a1219e}', '{440000000000,133333300000}', '{2200000,1333333}', '{0,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 17, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 23, 25, '2026-01-30', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, '27a182ae-3f02-ffe1-26ed-deaabe721871', '7d40f88c-5fef-e255-838a-da03fc4c4a52', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, '\x02', 1398799976300, 1398799976300, 710305598000, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-970f-767b-b940-b63e8836f570,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-971e-75dc-925e-86ab39a1219e,01a29171-975b-773e-9580-2dc6fd772f8d}', '{479724156300,194404316300,64365905700}', '{1599080,1143554,905287}', '{0,0,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 18, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 23, 28, '2026-01-30', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'ca1dc554-a900-8d00-de32-a3b960b7bc52', 'fce97b87-5fe5-671e-340f-d371fe9f0050', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 630239940000, '{1,2}', '{01a29171-9780-76eb-b8dd-2f77b6f14315,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-97fe-7609-9508-d9321fcf863d,01a29171-97e4-711e-94e9-8bb82e04127b}', '{350134060000,17000000000}', '{1167113,100000}', '{104374,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 19, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 23, 30, '2026-01-30', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, '27a182ae-3f02-ffe1-26ed-deaabe721871', '5a119b0e-4f0b-b70d-726a-1113c67e4322', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, '\x02', 1398799976300, 1398799976300, 706417528000, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-970f-767b-b940-b63e8836f570,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-971e-75dc-925e-86ab39a1219e,01a29171-975b-773e-9580-2dc6fd772f8d}', '{481668191300,196348351300,64365905700}', '{1605560,1154990,905287}', '{0,0,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 20, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 23, 33, '2026-01-30', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '133bac05-f4f9-169f-e2c4-f0635dbd6a5a', false, 'GSP', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 21, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 23, 36, '2026-01-31', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, '27a182ae-3f02-ffe1-26ed-deaabe721871', 'e9cf522c-24a0-373a-c429-98ab02b90ad8', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 881848390400, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-96d6-756c-8811-8fb72878d447,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-96e5-773e-a0d7-38d12144f980,01a29171-971e-75dc-925e-86ab39a1219e}', '{663571609600,455265780000,156048004800}', '{2211905,2678034,2194768}', '{0,-1,500000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 22, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 23, 39, '2026-01-31', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, '27a182ae-3f02-ffe1-26ed-deaabe721871', '37f4fc93-3a65-38ef-93a7-c532ac00b220', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 1024799976300, 1545420000000, 619799976300, '{1,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{405000000000,7110000000}', '{1350000,100000}', '{0,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 23, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 23, 41, '2026-01-31', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'ca1dc554-a900-8d00-de32-a3b960b7bc52', '745f6c8f-0143-6725-1d96-f5b5c90accca', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 630239940000, '{1,2}', '{01a29171-9780-76eb-b8dd-2f77b6f14315,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-97fe-7609-9508-d9321fcf863d,01a29171-97e4-711e-94e9-8bb82e04127b}', '{262760060000,321378540000}', '{875866,1890462}', '{0,343952}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 24, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 23, 43, '2026-01-31', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, '27a182ae-3f02-ffe1-26ed-deaabe721871', '9d333691-8857-4b1a-2cee-0925a137277a', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 890000000000, 890000000000, 350000000000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-96d6-756c-8811-8fb72878d447}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-96e5-773e-a0d7-38d12144f980}', '{540000000000,220000000000}', '{2700000,2200000}', '{0,-1}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 25, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 23, 43, '2026-01-31', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '10dcc703-0de3-ea79-9a63-b410bac2d931', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 26, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 23, 43, '2026-01-31', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, '27a182ae-3f02-ffe1-26ed-deaabe721871', 'e8598046-6ede-3339-ac46-30a553204e74', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 814899444600, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-96d6-756c-8811-8fb72878d447,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-96e5-773e-a0d7-38d12144f980,01a29171-971e-75dc-925e-86ab39a1219e}', '{659150765300,455265780000,93943790100}', '{2197169,2678034,1321291}', '{0,-1,22574}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 27, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 23, 46, '2026-01-31', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, '27a182ae-3f02-ffe1-26ed-deaabe721871', '76e580fb-1a8c-e165-6c98-4084524edd82', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 788275898800, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-96d6-756c-8811-8fb72878d447,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-96e5-773e-a0d7-38d12144f980,01a29171-971e-75dc-925e-86ab39a1219e}', '{662260866800,455265780000,94883234400}', '{2207536,2678034,1334504}', '{0,-1,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 28, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 23, 49, '2026-01-31', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, 'ca1dc554-a900-8d00-de32-a3b960b7bc52', '924666cc-40f4-2c1b-1776-07f4649b1e25', false, 'GSP', 'Red  Hats', 'red hats', NULL, NULL, 570000000000, 570000000000, 190000000000, '{1,2}', '{01a29171-970f-767b-b940-b63e8836f570,01a29171-9780-76eb-b8dd-2f77b6f14315}', '{01a29171-97e4-711e-94e9-8bb82e04127b,01a29171-97fe-7609-9508-d9321fcf863d}', '{380000000000,0}', '{1900000,0}', '{0,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 29, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 23, 49, '2026-01-31', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, '27a182ae-3f02-ffe1-26ed-deaabe721871', '1ec093a2-2464-6e36-bcc6-17991b2d3bfd', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 786673387400, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-96d6-756c-8811-8fb72878d447,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-96e5-773e-a0d7-38d12144f980,01a29171-971e-75dc-925e-86ab39a1219e}', '{664802822500,455265780000,93943790100}', '{2216009,2678034,1321291}', '{0,-1,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 30, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 23, 52, '2026-01-31', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'c670fe02-3968-fb7e-7c72-7c904219f551', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 31, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 23, 52, '2026-01-31', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, '27a182ae-3f02-ffe1-26ed-deaabe721871', '8b3a7de7-cbd9-35e0-862d-e0685a253842', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 792325444600, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-96d6-756c-8811-8fb72878d447,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-96e5-773e-a0d7-38d12144f980,01a29171-971e-75dc-925e-86ab39a1219e}', '{659150765300,455265780000,93943790100}', '{2197169,2678034,1321291}', '{0,-1,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 32, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 23, 55, '2026-01-31', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, '27a182ae-3f02-ffe1-26ed-deaabe721871', '2761f3e1-bd5c-c5c1-1cee-20af20e3675e', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 673333300000, 890000000000, 613333300000, '{1,2}', '{01a29171-96d6-756c-8811-8fb72878d447,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96e5-773e-a0d7-38d12144f980,01a29171-975b-773e-9580-2dc6fd772f8d}', '{310000000000,110000000000}', '{1550000,1100000}', '{-1,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 33, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 23, 55, '2026-01-31', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'ca1dc554-a900-8d00-de32-a3b960b7bc52', '84447735-cb8d-c15c-a128-8b0b2064375e', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 613239940000, '{1,2}', '{01a29171-970f-767b-b940-b63e8836f570,01a29171-9780-76eb-b8dd-2f77b6f14315}', '{01a29171-97e4-711e-94e9-8bb82e04127b,01a29171-97fe-7609-9508-d9321fcf863d}', '{262760060000,17000000000}', '{875866,100000}', '{0,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 34, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 23, 57, '2026-01-31', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, '27a182ae-3f02-ffe1-26ed-deaabe721871', '3c221215-bf23-fbdf-569a-9e1ae2b18f14', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1545420000000, 1545420000000, 790154787400, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-96d6-756c-8811-8fb72878d447,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-96e5-773e-a0d7-38d12144f980,01a29171-971e-75dc-925e-86ab39a1219e}', '{661321422500,455265780000,93943790100}', '{2204404,2678034,1321291}', '{0,-1,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 35, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 23, 60, '2026-01-31', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '7d319418-32ea-484b-9fb7-822a7f5915e9', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 36, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 23, 60, '2026-01-31', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, '27a182ae-3f02-ffe1-26ed-deaabe721871', '50407497-b9bb-6bb4-51ea-3d1dfa203f2f', false, 'GSP', 'shoes', 'shoes', NULL, '\x02', 840000000000, 840000000000, 266666700000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-971e-75dc-925e-86ab39a1219e}', '{440000000000,133333300000}', '{2200000,1333333}', '{0,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 55, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 25, 97, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'af7c739a-cf18-b8f9-79dc-442010ca20d9', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 37, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 23, 60, '2026-01-31', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, '27a182ae-3f02-ffe1-26ed-deaabe721871', '65d512bb-c998-f9d9-b57d-2c3cfdef6a00', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, '\x02', 1398799976300, 1398799976300, 709668328700, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-970f-767b-b940-b63e8836f570,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-971e-75dc-925e-86ab39a1219e,01a29171-975b-773e-9580-2dc6fd772f8d}', '{479724156300,195041585600,64365905700}', '{1599080,1147303,905287}', '{0,0,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 38, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 23, 63, '2026-01-31', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'ca1dc554-a900-8d00-de32-a3b960b7bc52', '9c06701b-0a9c-4cd6-e3e2-fbe3df8d9552', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 613239940000, '{1,2}', '{01a29171-970f-767b-b940-b63e8836f570,01a29171-9780-76eb-b8dd-2f77b6f14315}', '{01a29171-97e4-711e-94e9-8bb82e04127b,01a29171-97fe-7609-9508-d9321fcf863d}', '{262760060000,17000000000}', '{875866,100000}', '{0,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 39, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 23, 65, '2026-01-31', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, '27a182ae-3f02-ffe1-26ed-deaabe721871', 'd2060a57-13be-7d16-2cda-259f2c9f2f6b', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, '\x02', 1398799976300, 1398799976300, 706815088700, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-970f-767b-b940-b63e8836f570,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-971e-75dc-925e-86ab39a1219e,01a29171-975b-773e-9580-2dc6fd772f8d}', '{483214665600,194404316300,64365905700}', '{1610715,1143554,905287}', '{0,0,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 40, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 23, 68, '2026-01-31', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '03efc6b7-3d36-ff06-4c90-62850c1192b7', false, 'GSP', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 41, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 25, 72, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', '5f42c86c-4f49-9eb4-a097-82991247d1ae', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 1244064432600, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd,01a29171-96d6-756c-8811-8fb72878d447}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d,01a29171-96e5-773e-a0d7-38d12144f980}', '{923499300000,420905567400,190408217400}', '{3078331,2475915,2678034}', '{4000000,50000,-1}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 42, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 25, 75, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', 'b6b8c6c3-6c87-db7e-e275-7e092030dd01', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 988970000000, 1614970000000, 958970000000, '{1,2,3}', '{01a29171-9780-76eb-b8dd-2f77b6f14315,01a29171-969c-739f-af25-9a70b2997fa3,01a29171-96d6-756c-8811-8fb72878d447}', '{01a29171-9791-711f-a41c-95537b41a1d7,01a29171-96b6-7309-a82b-933220a60430,01a29171-96e5-773e-a0d7-38d12144f980}', '{30000000000,17000000000,7110000000}', '{100000,100000,100000}', '{0,3076501,-1}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 43, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 25, 78, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'ca1dc554-a900-8d00-de32-a3b960b7bc52', '573defa8-2191-014a-d6ef-aadc01e42a4c', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 808861400000, '{1,2}', '{01a29171-970f-767b-b940-b63e8836f570,01a29171-9780-76eb-b8dd-2f77b6f14315}', '{01a29171-97e4-711e-94e9-8bb82e04127b,01a29171-97fe-7609-9508-d9321fcf863d}', '{567138600000,17000000000}', '{1890462,100000}', '{500000,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 44, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 25, 80, '2026-02-01', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', '6b599d03-0860-dde2-46b3-301e3dbb8062', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 910000000000, 910000000000, 690000000000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{580000000000,270000000000}', '{2900000,2700000}', '{3059501,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 45, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 25, 80, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'b9270761-a9a9-f061-d129-f56687741286', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 46, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 25, 80, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', 'bf3b8376-5cc7-6fd6-ea03-0f9c3a2fbffb', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 1244064432600, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd,01a29171-96d6-756c-8811-8fb72878d447}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d,01a29171-96e5-773e-a0d7-38d12144f980}', '{923499300000,420905567400,190408217400}', '{3078331,2475915,2678034}', '{3059501,50000,-1}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 47, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 25, 83, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', '7543fc9a-bd45-c914-7a5d-628dbb77d495', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 1239855387800, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd,01a29171-96d6-756c-8811-8fb72878d447}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d,01a29171-96e5-773e-a0d7-38d12144f980}', '{923499300000,425114612200,190408217400}', '{3078331,2500674,2678034}', '{2136002,50000,-1}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 48, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 25, 86, '2026-02-01', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, 'ca1dc554-a900-8d00-de32-a3b960b7bc52', '74812d8f-b0ed-1562-928e-fb5c9ef531e4', false, 'GSP', 'Red  Hats', 'red hats', NULL, NULL, 570000000000, 570000000000, 190000000000, '{1,2}', '{01a29171-970f-767b-b940-b63e8836f570,01a29171-9780-76eb-b8dd-2f77b6f14315}', '{01a29171-97e4-711e-94e9-8bb82e04127b,01a29171-97fe-7609-9508-d9321fcf863d}', '{380000000000,0}', '{1900000,0}', '{0,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 49, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 25, 86, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', '683d8013-0328-4c83-25ee-c66671b7cf52', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 1239855387800, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd,01a29171-96d6-756c-8811-8fb72878d447}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d,01a29171-96e5-773e-a0d7-38d12144f980}', '{923499300000,425114612200,190408217400}', '{3078331,2500674,2678034}', '{1212503,50000,-1}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 50, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 25, 89, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '5f0cdfa3-84fe-3362-348d-d1ca51ba5ea0', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 51, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 25, 89, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', '2d346dd3-f2d0-3b4e-d43a-00d0dbab00b0', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 700812142600, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd,01a29171-96d6-756c-8811-8fb72878d447}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d,01a29171-96e5-773e-a0d7-38d12144f980}', '{832256290000,420905567400,190408217400}', '{2774187,2475915,2678034}', '{289004,50000,-1}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 52, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 25, 92, '2026-02-01', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', '1209cc13-239e-1f79-51cb-974c8bd0c104', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 890000000000, 910000000000, 600000000000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-96d6-756c-8811-8fb72878d447}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-96e5-773e-a0d7-38d12144f980}', '{290000000000,45000000000}', '{1450000,450000}', '{0,-1}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 53, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 25, 92, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'ca1dc554-a900-8d00-de32-a3b960b7bc52', 'e88007c0-840f-d7bf-f5d5-a43555729eb7', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 613239940000, '{1,2}', '{01a29171-9780-76eb-b8dd-2f77b6f14315,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-97fe-7609-9508-d9321fcf863d,01a29171-97e4-711e-94e9-8bb82e04127b}', '{262760060000,17000000000}', '{875866,100000}', '{0,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 54, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 25, 94, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', '42d3f152-d5fe-e148-5854-67c74da4ef0b', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 437750265600, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd,01a29171-96d6-756c-8811-8fb72878d447}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d,01a29171-96e5-773e-a0d7-38d12144f980}', '{802105122200,425114612200,190408217400}', '{2673683,2500674,2678034}', '{0,50000,-1}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 56, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 25, 97, '2026-02-01', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', 'fceb77f9-8dff-0320-3c7d-069a36b7a45c', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 910000000000, 910000000000, 110000000000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{580000000000,270000000000}', '{2900000,2700000}', '{0,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 57, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 25, 97, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', 'ff192f38-024d-705b-b97c-5409b1398f51', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 443047349600, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd,01a29171-96d6-756c-8811-8fb72878d447}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d,01a29171-96e5-773e-a0d7-38d12144f980}', '{799456580200,422466070200,190408217400}', '{2664855,2485094,2678034}', '{0,50000,-1}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 58, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 25, 100, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'ca1dc554-a900-8d00-de32-a3b960b7bc52', '9b58b559-0266-df47-daad-7c72228c159e', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 613239940000, '{1,2}', '{01a29171-970f-767b-b940-b63e8836f570,01a29171-9780-76eb-b8dd-2f77b6f14315}', '{01a29171-97e4-711e-94e9-8bb82e04127b,01a29171-97fe-7609-9508-d9321fcf863d}', '{262760060000,17000000000}', '{875866,100000}', '{0,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 59, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 25, 102, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', 'c7033454-28bf-9e4f-357c-e78da11d55ac', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 439277479600, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd,01a29171-96d6-756c-8811-8fb72878d447}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d,01a29171-96e5-773e-a0d7-38d12144f980}', '{803226450200,422466070200,190408217400}', '{2677421,2485094,2678034}', '{0,50000,-1}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 60, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 25, 105, '2026-02-01', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '55766fbd-8674-0edc-c11b-3baf747729f7', false, 'GSP', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 61, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 27, 109, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', '3665019d-6004-48cb-e4e0-defd946812d9', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 1244064432600, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd,01a29171-96d6-756c-8811-8fb72878d447}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d,01a29171-96e5-773e-a0d7-38d12144f980}', '{923499300000,420905567400,190408217400}', '{3078331,2475915,2678034}', '{5000000,50000,-1}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 62, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 27, 112, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', '773604db-0911-3e5d-b730-3eab87b9ea4f', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 870000000000, 1614970000000, 455000000000, '{1}', '{01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-975b-773e-9580-2dc6fd772f8d}', '{465000000000}', '{1550000}', '{50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 63, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 27, 113, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'ca1dc554-a900-8d00-de32-a3b960b7bc52', 'a05428a6-9903-9757-0103-2598c3d1601f', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 613239940000, '{1,2}', '{01a29171-9780-76eb-b8dd-2f77b6f14315,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-97fe-7609-9508-d9321fcf863d,01a29171-97e4-711e-94e9-8bb82e04127b}', '{262760060000,17000000000}', '{875866,100000}', '{0,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 64, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 27, 115, '2026-02-01', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', 'f82be4bf-5841-92d2-1cf0-fc53402dd316', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 910000000000, 910000000000, 690000000000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{580000000000,270000000000}', '{2900000,2700000}', '{4076501,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 65, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 27, 115, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '76edcf78-4016-8108-debc-e9da85f92e79', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 66, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 27, 115, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', 'c76e09d4-4e3b-5ec3-1caf-7cd2dfbbcb51', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 1239855387800, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd,01a29171-96d6-756c-8811-8fb72878d447}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d,01a29171-96e5-773e-a0d7-38d12144f980}', '{923499300000,425114612200,190408217400}', '{3078331,2500674,2678034}', '{4076501,50000,-1}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 67, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 27, 118, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', '31812f79-ab00-fdc1-8e10-afded7ca3656', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 1244064432600, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd,01a29171-96d6-756c-8811-8fb72878d447}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d,01a29171-96e5-773e-a0d7-38d12144f980}', '{923499300000,420905567400,190408217400}', '{3078331,2475915,2678034}', '{3153002,50000,-1}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 68, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 27, 121, '2026-02-01', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, 'ca1dc554-a900-8d00-de32-a3b960b7bc52', '5eaea6a0-bbec-a817-b0a9-33b76b2d87b8', false, 'GSP', 'Red  Hats', 'red hats', NULL, NULL, 570000000000, 570000000000, 190000000000, '{1,2}', '{01a29171-970f-767b-b940-b63e8836f570,01a29171-9780-76eb-b8dd-2f77b6f14315}', '{01a29171-97e4-711e-94e9-8bb82e04127b,01a29171-97fe-7609-9508-d9321fcf863d}', '{380000000000,0}', '{1900000,0}', '{0,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 69, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 27, 121, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', '29e8e0d3-637c-810b-9f33-15f03d6f5fc3', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 1239855387800, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd,01a29171-96d6-756c-8811-8fb72878d447}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d,01a29171-96e5-773e-a0d7-38d12144f980}', '{923499300000,425114612200,190408217400}', '{3078331,2500674,2678034}', '{2229503,50000,-1}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 70, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 27, 124, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '21dc0adb-23ad-2511-6507-85329bee9b3e', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 71, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 27, 124, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', '5011ed44-636a-11dd-5e8c-960bccb0a3bd', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 1244064432600, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd,01a29171-96d6-756c-8811-8fb72878d447}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d,01a29171-96e5-773e-a0d7-38d12144f980}', '{923499300000,420905567400,190408217400}', '{3078331,2475915,2678034}', '{1306004,50000,-1}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 72, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 27, 127, '2026-02-01', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', 'bd9dbf54-ff62-c75c-6959-a8d19dca86ab', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 800000000000, 910000000000, 405000000000, '{1,2}', '{01a29171-9749-7402-ab07-2c5db34f7ebd,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-975b-773e-9580-2dc6fd772f8d,01a29171-971e-75dc-925e-86ab39a1219e}', '{310000000000,135000000000}', '{1550000,1350000}', '{50000,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 73, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 27, 127, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'ca1dc554-a900-8d00-de32-a3b960b7bc52', 'aed4804d-24be-6cd2-1d8d-f5d568968e85', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 613239940000, '{1,2}', '{01a29171-9780-76eb-b8dd-2f77b6f14315,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-97fe-7609-9508-d9321fcf863d,01a29171-97e4-711e-94e9-8bb82e04127b}', '{262760060000,17000000000}', '{875866,100000}', '{0,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 74, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 27, 129, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', 'c01536b3-9b08-a87e-473c-4178f79f35e1', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1614970000000, 1614970000000, 787112000600, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd,01a29171-96d6-756c-8811-8fb72878d447}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d,01a29171-96e5-773e-a0d7-38d12144f980}', '{836808890000,423554109400,190408217400}', '{2789362,2491494,2678034}', '{382505,50000,-1}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 75, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 27, 132, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '789d936c-d750-bbe6-1c17-d06408db6f6f', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 76, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 27, 132, '2026-02-01', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', '9dacc784-4519-8ff9-b7fb-3af8249cd0ee', false, 'GSP', 'shoes', 'shoes', NULL, '\x02', 910000000000, 910000000000, 160000000000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{580000000000,220000000000}', '{2900000,2200000}', '{0,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 77, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 27, 132, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', '404a3a6a-607c-f45b-8096-146f511376da', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, '\x02', 1579420000000, 1579420000000, 622074061800, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d,01a29171-971e-75dc-925e-86ab39a1219e}', '{662188840900,280791191600,64365905700}', '{2207296,1651712,905287}', '{0,50000,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 78, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 27, 135, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'ca1dc554-a900-8d00-de32-a3b960b7bc52', '5831b903-2f40-5a16-6e5e-914db8b47965', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 893000000000, 893000000000, 613239940000, '{1,2}', '{01a29171-9780-76eb-b8dd-2f77b6f14315,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-97fe-7609-9508-d9321fcf863d,01a29171-97e4-711e-94e9-8bb82e04127b}', '{262760060000,17000000000}', '{875866,100000}', '{0,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 79, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 27, 137, '2026-02-01', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', '23d001c0-31b7-5d12-14eb-46337a02c6c0', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, '\x02', 1579420000000, 1579420000000, 625206662500, '{1,2,3}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d,01a29171-971e-75dc-925e-86ab39a1219e}', '{658418970900,281428460900,64365905700}', '{2194729,1655461,905287}', '{0,50000,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 80, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 27, 140, '2026-02-01', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '40f8b284-1df1-c258-41ba-415f6c8d9fbf', false, 'GSP', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 81, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 29, 144, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', '62fc4e16-7166-d592-8a15-f9c9680ffbd5', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 864037200000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{769582750000,540962800000}', '{3078331,2704814}', '{923499,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 82, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 29, 146, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', 'c2a7c110-8bd0-1ea8-0709-3b3ec75de3c3', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 1170000000000, 1355000000000, 1170000000000, '{1,2}', '{01a29171-970f-767b-b940-b63e8836f570,01a29171-969c-739f-af25-9a70b2997fa3}', '{01a29171-971e-75dc-925e-86ab39a1219e,01a29171-96b6-7309-a82b-933220a60430}', '{25000000000,20000000000}', '{100000,100000}', '{500000,153917}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 83, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 29, 148, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, 'ca1dc554-a900-8d00-de32-a3b960b7bc52', '751abcf3-52ea-c8fc-c83c-15717466c65c', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 855000000000, 855000000000, 835000000000, '{1,2}', '{01a29171-970f-767b-b940-b63e8836f570,01a29171-9780-76eb-b8dd-2f77b6f14315}', '{01a29171-97e4-711e-94e9-8bb82e04127b,01a29171-97fe-7609-9508-d9321fcf863d}', '{472615500000,20000000000}', '{1890462,100000}', '{475000,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 84, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 29, 150, '2026-02-02', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', '404aa877-80a8-bdf3-62c4-49c294282bd8', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 910000000000, 910000000000, 243917000000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{580000000000,270000000000}', '{2900000,2700000}', '{133917,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 85, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 29, 150, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'a1c974f2-a074-2173-e57a-21e2e729e21a', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 86, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 29, 150, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', '84598e55-a74d-63ff-7e5d-38b002d30bd1', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 321257100000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{682053100000,535606800000}', '{2728212,2678034}', '{133917,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 87, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 29, 152, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', 'ce2e0b7a-5f82-db07-f28b-e9a02b85e35e', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 181984100000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{687409100000,535606800000}', '{2749636,2678034}', '{0,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 88, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 29, 154, '2026-02-02', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, 'ca1dc554-a900-8d00-de32-a3b960b7bc52', 'e314d5fd-97c5-9e97-e812-756a64e08698', false, 'GSP', 'Red  Hats', 'red hats', NULL, NULL, 570000000000, 570000000000, 192385000000, '{1,2}', '{01a29171-970f-767b-b940-b63e8836f570,01a29171-9780-76eb-b8dd-2f77b6f14315}', '{01a29171-97e4-711e-94e9-8bb82e04127b,01a29171-97fe-7609-9508-d9321fcf863d}', '{380000000000,0}', '{1900000,0}', '{2385,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 89, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 29, 154, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', '0f0250be-6640-44dd-f074-f4d83f4d7e69', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 183434050000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{680603150000,540962800000}', '{2722412,2704814}', '{0,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 90, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 29, 156, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '46c47e2d-26ed-d338-b5f2-a63828c8e72a', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 91, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 29, 156, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', 'afa32ca4-1153-d214-56f4-17f85ec4b5b6', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 176628100000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{687409100000,540962800000}', '{2749636,2704814}', '{0,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 92, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 29, 158, '2026-02-02', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', 'ded19e00-f380-c1ab-8522-dd118fc8b729', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 760000000000, 910000000000, 759885000000, '{1,2}', '{01a29171-96d6-756c-8811-8fb72878d447,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-96e5-773e-a0d7-38d12144f980,01a29171-971e-75dc-925e-86ab39a1219e}', '{290000000000,2500000000}', '{1450000,25000}', '{-1,2385}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 93, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 29, 158, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, 'ca1dc554-a900-8d00-de32-a3b960b7bc52', 'd813d3c5-c98e-1d3f-32ed-a999a78a7f5c', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 855000000000, 855000000000, 722861900000, '{1,2}', '{01a29171-970f-767b-b940-b63e8836f570,01a29171-9780-76eb-b8dd-2f77b6f14315}', '{01a29171-97e4-711e-94e9-8bb82e04127b,01a29171-97fe-7609-9508-d9321fcf863d}', '{114523100000,20000000000}', '{458092,100000}', '{2385,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 94, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 29, 160, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', '25cb55ea-b162-cf3f-5254-30b0855ab9a0', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 178078050000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{685959150000,540962800000}', '{2743836,2704814}', '{0,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 95, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 29, 162, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '1a006fe3-3612-bc88-7bd9-69e121fe16e2', false, 'PUBLIC_ALLOWANCE', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 96, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 29, 162, '2026-02-02', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', '0759b946-f962-594f-b705-e2ff1b8fd043', false, 'GSP', 'shoes', 'shoes', NULL, NULL, 910000000000, 910000000000, 110000000000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{580000000000,270000000000}', '{2900000,2700000}', '{0,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 97, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 29, 162, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', '0d0d4cb1-8af7-bfad-a20a-d3252d15863e', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 188790050000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{680603150000,535606800000}', '{2722412,2678034}', '{0,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 98, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 29, 164, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, 'ca1dc554-a900-8d00-de32-a3b960b7bc52', 'dda100e6-0ade-d328-ddb8-8c681661df52', false, 'PUBLIC_ALLOWANCE', 'Red  Hats', 'red hats', NULL, NULL, 855000000000, 855000000000, 720476900000, '{1,2}', '{01a29171-9780-76eb-b8dd-2f77b6f14315,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-97fe-7609-9508-d9321fcf863d,01a29171-97e4-711e-94e9-8bb82e04127b}', '{114523100000,20000000000}', '{458092,100000}', '{0,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 99, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 29, 166, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', '77957747-a0a3-207c-25d7-b384d2393187', false, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 176628100000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{687409100000,540962800000}', '{2749636,2704814}', '{0,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 100, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 29, 168, '2026-02-02', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', 'a448e190-ff26-e367-2730-1eafb3ce5eee', false, 'GSP', 'nothing', 'nothing', NULL, NULL, 0, 0, 0, '{}', '{}', '{}', '{}', '{}', '{}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 101, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 33, 172, '2026-02-02', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, '0d2e5616-cba7-1132-c972-ce6807a9548d', '1222932f-81d0-c286-8f6e-b18d48aaaa99', false, 'GSP', 'shoes', 'shoes', 'from-this-release', NULL, 910000000000, 910000000000, 690000000000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{580000000000,270000000000}', '{2900000,2700000}', '{923499,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 102, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 33, 172, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, '0d2e5616-cba7-1132-c972-ce6807a9548d', 'e586873c-17f6-f6a0-e0e1-6fe045baa2a9', true, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 864037200000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{769582750000,540962800000}', '{3078331,2704814}', '{923499,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 103, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 33, 174, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, '0d2e5616-cba7-1132-c972-ce6807a9548d', '83a40ce6-8a7c-6563-23b2-db94e7399e2c', true, 'SINGLE_SLOT', 'shoes', 'shoes', NULL, NULL, 775000000000, 1355000000000, 203935250000, '{1}', '{01a29171-969c-739f-af25-9a70b2997fa3}', '{01a29171-96b6-7309-a82b-933220a60430}', '{724981750000}', '{2899927}', '{153917}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 104, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 33, 175, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, '0d2e5616-cba7-1132-c972-ce6807a9548d', 'dd8e291a-c47d-b5bd-990e-5ea429cf79f6', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 1115000000000, 1355000000000, 875000000000, '{1,2}', '{01a29171-96d6-756c-8811-8fb72878d447,01a29171-9780-76eb-b8dd-2f77b6f14315}', '{01a29171-96e5-773e-a0d7-38d12144f980,01a29171-9791-711f-a41c-95537b41a1d7}', '{387500000000,240000000000}', '{1550000,1200000}', '{-1,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 105, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 33, 177, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, '0d2e5616-cba7-1132-c972-ce6807a9548d', 'ca46f0b1-c38a-7bd9-0715-088177a3b8ce', true, 'PRIVATE_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1345000000000, 1355000000000, 817500000000, '{1,2}', '{01a29171-9749-7402-ab07-2c5db34f7ebd,01a29171-969c-739f-af25-9a70b2997fa3}', '{01a29171-975b-773e-9580-2dc6fd772f8d,01a29171-96b6-7309-a82b-933220a60430}', '{337500000000,240000000000}', '{1350000,1200000}', '{50000,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 106, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 33, 179, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, '0d2e5616-cba7-1132-c972-ce6807a9548d', '1d68502c-78ca-1180-3f9f-934ed674b479', true, 'UNIFORM_PRICE', 'shoes', 'shoes', NULL, NULL, 0, 1355000000000, 0, '{}', '{}', '{}', '{}', '{}', '{}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 107, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 33, 179, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, '0d2e5616-cba7-1132-c972-ce6807a9548d', 'e381ff18-2853-59a9-a548-d654ad99e75f', true, 'STABLE_MATCHING', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 181071700000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{682965500000,540962800000}', '{2731862,2704814}', '{0,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 108, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 33, 181, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, '0d2e5616-cba7-1132-c972-ce6807a9548d', '7cb19baf-2571-6c98-c225-37c224b03a73', true, 'PUBLIC_ALLOWANCE_AS_PUBLISHED', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 188790050000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{680603150000,535606800000}', '{2722412,2678034}', '{0,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 109, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 33, 183, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, '0d2e5616-cba7-1132-c972-ce6807a9548d', 'da0e9d8b-7bc9-9ceb-02c9-e885056ae79f', true, 'SINGLE_SLOT_AS_PUBLISHED', 'shoes', 'shoes', NULL, NULL, 775000000000, 1355000000000, 42768500000, '{1}', '{01a29171-969c-739f-af25-9a70b2997fa3}', '{01a29171-96b6-7309-a82b-933220a60430}', '{732231500000}', '{2928926}', '{0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 110, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 33, 184, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, '0d2e5616-cba7-1132-c972-ce6807a9548d', 'f6c5d7b2-9e63-505e-2ea4-bab276394ec1', true, 'VCG', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 180000000000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{685000000000,540000000000}', '{2740000,2700000}', '{0,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 111, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 33, 186, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, '0d2e5616-cba7-1132-c972-ce6807a9548d', '6681b2a1-4253-fae6-ac7e-8f98d0a6c4c0', true, 'GSP', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 140000000000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{725000000000,540000000000}', '{2900000,2700000}', '{0,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 112, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 33, 188, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, '0d2e5616-cba7-1132-c972-ce6807a9548d', 'e96e5a15-3d19-39d3-3205-4483651f8fa4', true, 'FIRST_PRICE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 50000000000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{775000000000,580000000000}', '{3100000,2900000}', '{0,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 113, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 33, 190, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, '0d2e5616-cba7-1132-c972-ce6807a9548d', '36f7e084-e2e5-d995-ca1f-9909dec14d74', true, 'PUBLIC_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 181984100000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{687409100000,535606800000}', '{2749636,2678034}', '{0,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 114, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 33, 192, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, '0d2e5616-cba7-1132-c972-ce6807a9548d', 'faa7c0d6-005a-1e7c-fdbc-400284c8b87e', true, 'SINGLE_SLOT', 'shoes', 'shoes', NULL, NULL, 775000000000, 1355000000000, 50018250000, '{1}', '{01a29171-969c-739f-af25-9a70b2997fa3}', '{01a29171-96b6-7309-a82b-933220a60430}', '{724981750000}', '{2899927}', '{0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 115, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 33, 193, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, '0d2e5616-cba7-1132-c972-ce6807a9548d', 'ccf967b2-2b60-8bcf-0fce-ccfa8c1ddd68', true, 'LARGE_MARKET', 'shoes', 'shoes', NULL, NULL, 1115000000000, 1355000000000, 1095000000000, '{1,2}', '{01a29171-96d6-756c-8811-8fb72878d447,01a29171-970f-767b-b940-b63e8836f570}', '{01a29171-96e5-773e-a0d7-38d12144f980,01a29171-971e-75dc-925e-86ab39a1219e}', '{300000000000,20000000000}', '{1200000,100000}', '{-1,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 116, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 33, 195, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, '0d2e5616-cba7-1132-c972-ce6807a9548d', '2e1655e1-368b-15d6-b306-e2e2ca030d05', true, 'PRIVATE_ALLOWANCE', 'shoes', 'shoes', NULL, NULL, 1220000000000, 1355000000000, 587500000000, '{1,2}', '{01a29171-97b4-726e-999c-7bb55808e28a,01a29171-969c-739f-af25-9a70b2997fa3}', '{01a29171-97c5-73ba-ad3b-3f99447681fd,01a29171-96b6-7309-a82b-933220a60430}', '{362500000000,270000000000}', '{2416666,1350000}', '{0,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 117, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 33, 197, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, '0d2e5616-cba7-1132-c972-ce6807a9548d', 'c5bfb774-0947-6cbe-d045-1cff7a1fa99f', true, 'UNIFORM_PRICE', 'shoes', 'shoes', NULL, NULL, 0, 1355000000000, 0, '{}', '{}', '{}', '{}', '{}', '{}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 118, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 33, 197, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, '0d2e5616-cba7-1132-c972-ce6807a9548d', 'be293859-bc1e-f245-dec8-baba22d641b2', true, 'STABLE_MATCHING', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 181071700000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{682965500000,540962800000}', '{2731862,2704814}', '{0,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 119, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 33, 199, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, '0d2e5616-cba7-1132-c972-ce6807a9548d', 'b11a2e2c-3db8-a7ea-23f5-892db11d38e6', true, 'PUBLIC_ALLOWANCE_AS_PUBLISHED', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 178078050000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{685959150000,540962800000}', '{2743836,2704814}', '{0,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 120, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 33, 201, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, '0d2e5616-cba7-1132-c972-ce6807a9548d', '491e6c3b-a6bc-c7db-9389-00614ecc0724', true, 'SINGLE_SLOT_AS_PUBLISHED', 'shoes', 'shoes', NULL, NULL, 775000000000, 1355000000000, 42768500000, '{1}', '{01a29171-969c-739f-af25-9a70b2997fa3}', '{01a29171-96b6-7309-a82b-933220a60430}', '{732231500000}', '{2928926}', '{0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 121, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 33, 202, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, '0d2e5616-cba7-1132-c972-ce6807a9548d', 'cfd7d178-24a1-2789-fe85-1c8051d4990b', true, 'VCG', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 180000000000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{685000000000,540000000000}', '{2740000,2700000}', '{0,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 122, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 33, 204, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, '0d2e5616-cba7-1132-c972-ce6807a9548d', '0cd53f64-6bc0-a46a-92cc-236c6d9eb8d6', true, 'GSP', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 140000000000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{725000000000,540000000000}', '{2900000,2700000}', '{0,50000}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 123, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 33, 206, '2026-02-02', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, '0d2e5616-cba7-1132-c972-ce6807a9548d', '39663dc5-d2a1-0fb0-b8e6-2a1ea838f09e', true, 'FIRST_PRICE', 'shoes', 'shoes', NULL, NULL, 1355000000000, 1355000000000, 50000000000, '{1,2}', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-9749-7402-ab07-2c5db34f7ebd}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-975b-773e-9580-2dc6fd772f8d}', '{775000000000,580000000000}', '{3100000,2900000}', '{0,50000}');

INSERT INTO public.audit_entries VALUES
	('01a29171-9540-771b-8947-0030e9db1c56', 1, 0, '2026-01-29 16:00:00-08', NULL, 'Operator', 'TENANT', '01a29171-9540-771b-8947-0030e9db1c56', 'Test', '[{"after": "Test", "field": "name", "before": null}, {"after": "USD", "field": "currency", "before": null}, {"after": "Europe/Paris", "field": "timeZone", "before": null}, {"after": "PUBLIC", "field": "allowanceMode", "before": null}, {"after": "false", "field": "suspended", "before": null}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 1, 1, '2026-01-29 16:00:00-08', NULL, 'Operator', 'API_KEY', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', '[{"after": "ADMIN", "field": "role", "before": null}, {"after": "-26Q", "field": "lastCharacters", "before": null}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 2, 0, '2026-01-29 16:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'ADVERTISER', '01a29171-969c-739f-af25-9a70b2997fa3', 'Ada', '[{"after": "Ada", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 3, 0, '2026-01-29 16:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'BID', '01a29171-96b6-7309-a82b-933220a60430', 'Ada: shoes (EXACT)', '[{"after": "3.1", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 4, 0, '2026-01-29 16:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'ALLOWANCE', '01a29171-969c-739f-af25-9a70b2997fa3', 'Ada', '[{"after": "4", "field": "amount", "before": "0"}, {"after": "MONTH", "field": "period", "before": "AUCTION"}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 5, 0, '2026-01-29 16:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'ADVERTISER', '01a29171-96d6-756c-8811-8fb72878d447', 'Bo', '[{"after": "Bo", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 6, 0, '2026-01-29 16:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'BID', '01a29171-96e5-773e-a0d7-38d12144f980', 'Bo: shoes (EXACT)', '[{"after": "2.7", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 7, 0, '2026-01-29 16:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'ALLOWANCE', '01a29171-96d6-756c-8811-8fb72878d447', 'Bo', '[{"after": "unlimited", "field": "amount", "before": "0"}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 8, 0, '2026-01-29 16:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'BUDGET', '01a29171-96d6-756c-8811-8fb72878d447', 'Bo', '[{"after": "2.5", "field": "amount", "before": null}, {"after": "DAY", "field": "period", "before": null}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 9, 0, '2026-01-29 16:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'ADVERTISER', '01a29171-970f-767b-b940-b63e8836f570', 'Cy', '[{"after": "Cy", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 10, 0, '2026-01-29 16:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'BID', '01a29171-971e-75dc-925e-86ab39a1219e', 'Cy: shoes (EXACT)', '[{"after": "2.2", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 11, 0, '2026-01-29 16:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'ALLOWANCE', '01a29171-970f-767b-b940-b63e8836f570', 'Cy', '[{"after": "0.5", "field": "amount", "before": "0"}, {"after": "DAY", "field": "period", "before": "AUCTION"}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 12, 0, '2026-01-29 16:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'ADVERTISER', '01a29171-9749-7402-ab07-2c5db34f7ebd', 'Di', '[{"after": "Di", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 13, 0, '2026-01-29 16:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'BID', '01a29171-975b-773e-9580-2dc6fd772f8d', 'Di: shoes (EXACT)', '[{"after": "1.333333", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 14, 0, '2026-01-29 16:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'ALLOWANCE', '01a29171-9749-7402-ab07-2c5db34f7ebd', 'Di', '[{"after": "0.05", "field": "amount", "before": "0"}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 15, 0, '2026-01-29 16:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'ADVERTISER', '01a29171-9780-76eb-b8dd-2f77b6f14315', 'Ed', '[{"after": "Ed", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 16, 0, '2026-01-29 16:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'BID', '01a29171-9791-711f-a41c-95537b41a1d7', 'Ed: shoes (EXACT)', '[{"after": "0.9", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 17, 0, '2026-01-29 16:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'ALLOWANCE', '01a29171-9780-76eb-b8dd-2f77b6f14315', 'Ed', '[{"after": "1", "field": "amount", "before": "0"}, {"after": "LIFETIME", "field": "period", "before": "AUCTION"}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 18, 0, '2026-01-29 16:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'ADVERTISER', '01a29171-97b4-726e-999c-7bb55808e28a', 'Flo', '[{"after": "Flo", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 19, 0, '2026-01-29 16:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'BID', '01a29171-97c5-73ba-ad3b-3f99447681fd', 'Flo: shoes (EXACT)', '[{"after": "0.05", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 20, 0, '2026-01-29 16:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'BID', '01a29171-97e4-711e-94e9-8bb82e04127b', 'Cy: hats (BROAD)', '[{"after": "1.9", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}, {"after": "Cy''s hats", "field": "adTitle", "before": null}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 21, 0, '2026-01-29 16:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'BID', '01a29171-97fe-7609-9508-d9321fcf863d', 'Ed: hats (BROAD)', '[{"after": "1.9", "field": "amount", "before": null}, {"after": "1", "field": "quality", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}, {"after": "Ed''s hats", "field": "adTitle", "before": null}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 22, 0, '2026-01-29 16:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'SLOT_SET', '01a29171-980f-7249-8493-bb6d4c2695d8', 'Top', '[{"after": "Top", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}, {"after": "1", "field": "version", "before": null}, {"after": "0.3, 0.17, 0.0711", "field": "ctrs", "before": null}, {"after": "PUBLIC_ALLOWANCE", "field": "mechanism", "before": null}, {"after": "0.1", "field": "reservePrice", "before": null}, {"after": "0.01", "field": "epsilon", "before": null}, {"after": "0.5", "field": "beta", "before": null}, {"after": "PER_IMPRESSION", "field": "billing", "before": null}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 23, 0, '2026-01-29 16:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'SLOT_SET', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 'Side', '[{"after": "Side", "field": "name", "before": null}, {"after": "ACTIVE", "field": "status", "before": null}, {"after": "1", "field": "version", "before": null}, {"after": "0.2, 0.1", "field": "ctrs", "before": null}, {"after": "GSP", "field": "mechanism", "before": null}, {"after": "0", "field": "reservePrice", "before": null}, {"after": "0.01", "field": "epsilon", "before": null}, {"after": "0.5", "field": "beta", "before": null}, {"after": "PER_CLICK", "field": "billing", "before": null}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 24, 0, '2026-01-31 14:40:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'CREDIT', '01a29171-969c-739f-af25-9a70b2997fa3', 'Ada', '[{"after": "entry_0030e9db1c56_1", "field": "chargeId", "before": null}, {"after": "0.923499", "field": "amount", "before": null}, {"after": "=1+1", "field": "reason", "before": null}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 25, 0, '2026-01-31 14:40:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'BID', '01a29171-975b-773e-9580-2dc6fd772f8d', 'Di: shoes (EXACT)', '[{"after": "2.9", "field": "amount", "before": "1.333333"}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 26, 0, '2026-01-31 15:05:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'CREDIT', '01a29171-969c-739f-af25-9a70b2997fa3', 'Ada', '[{"after": "entry_0030e9db1c56_37", "field": "chargeId", "before": null}, {"after": "0.663571", "field": "amount", "before": null}, {"after": "=1+1", "field": "reason", "before": null}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 27, 0, '2026-01-31 15:05:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'ALLOWANCE', '01a29171-969c-739f-af25-9a70b2997fa3', 'Ada', '[{"after": "9", "field": "amount", "before": "4"}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 28, 0, '2026-02-01 01:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'CREDIT', '01a29171-969c-739f-af25-9a70b2997fa3', 'Ada', '[{"after": "entry_0030e9db1c56_73", "field": "chargeId", "before": null}, {"after": "0.923499", "field": "amount", "before": null}, {"after": "=1+1", "field": "reason", "before": null}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 29, 0, '2026-02-01 01:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'SLOT_SET', '01a29171-980f-7249-8493-bb6d4c2695d8', 'Top', '[{"after": "2", "field": "version", "before": "1"}, {"after": "0.25, 0.2", "field": "ctrs", "before": "0.3, 0.17, 0.0711"}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 30, 0, '2026-02-02 01:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'CREDIT', '01a29171-969c-739f-af25-9a70b2997fa3', 'Ada', '[{"after": "entry_0030e9db1c56_110", "field": "chargeId", "before": null}, {"after": "0.923499", "field": "amount", "before": null}, {"after": "=1+1", "field": "reason", "before": null}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 31, 0, '2026-02-02 01:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'BID', '01a29171-9791-711f-a41c-95537b41a1d7', 'Ed: shoes (EXACT)', '[{"after": "2.2", "field": "amount", "before": "0.9"}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 32, 0, '2026-02-02 01:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'BID', '01a29171-97c5-73ba-ad3b-3f99447681fd', 'Flo: shoes (EXACT)', '[{"after": "4", "field": "amount", "before": "0.05"}, {"after": "Shoes", "field": "adTitle", "before": null}]'),
	('01a29171-9540-771b-8947-0030e9db1c56', 33, 0, '2026-02-02 01:00:00-08', '01a29171-961b-725f-bd5f-8adbae697254', 'First admin key', 'BID', '01a29171-97c5-73ba-ad3b-3f99447681fd', 'Flo: shoes (EXACT)', '[{"after": "0.6", "field": "quality", "before": "1"}]');

INSERT INTO public.balances VALUES
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-969c-739f-af25-9a70b2997fa3', 'MONTH', '2026-01-01', 15433924, 3076501),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-970f-767b-b940-b63e8836f570', 'DAY', '2026-02-02', 2532138, 500000),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9749-7402-ab07-2c5db34f7ebd', 'MONTH', '2026-01-01', 451570, 257110),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-96d6-756c-8811-8fb72878d447', 'DAY', '2026-01-31', 2500000, 2500000),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-969c-739f-af25-9a70b2997fa3', 'LIFETIME', '1970-01-01', 41590901, 11153002),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9780-76eb-b8dd-2f77b6f14315', 'MONTH', '2026-02-01', 1269563, 0),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9749-7402-ab07-2c5db34f7ebd', 'DAY', '2026-01-30', 315730, 150000),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9780-76eb-b8dd-2f77b6f14315', 'MONTH', '2026-01-01', 3442520, 1000000),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-970f-767b-b940-b63e8836f570', 'DAY', '2026-02-01', 4826628, 500000),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9780-76eb-b8dd-2f77b6f14315', 'DAY', '2026-01-31', 296760, 0),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-969c-739f-af25-9a70b2997fa3', 'DAY', '2026-01-31', 7374621, 0),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9780-76eb-b8dd-2f77b6f14315', 'DAY', '2026-02-02', 154523, 0),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9749-7402-ab07-2c5db34f7ebd', 'DAY', '2026-01-31', 135840, 107110),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-970f-767b-b940-b63e8836f570', 'DAY', '2026-01-30', 1620473, 500000),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-969c-739f-af25-9a70b2997fa3', 'DAY', '2026-01-30', 8059303, 3076501),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-96d6-756c-8811-8fb72878d447', 'MONTH', '2026-02-01', 2500000, 2500000),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9749-7402-ab07-2c5db34f7ebd', 'DAY', '2026-02-01', 6946705, 850000),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9749-7402-ab07-2c5db34f7ebd', 'DAY', '2026-02-02', 4311628, 400000),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-96d6-756c-8811-8fb72878d447', 'LIFETIME', '1970-01-01', 7500000, 7500000),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-96d6-756c-8811-8fb72878d447', 'DAY', '2026-02-01', 2500000, 2500000),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-970f-767b-b940-b63e8836f570', 'LIFETIME', '1970-01-01', 12742285, 2000000),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9780-76eb-b8dd-2f77b6f14315', 'DAY', '2026-02-01', 1115040, 0),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-969c-739f-af25-9a70b2997fa3', 'MONTH', '2026-02-01', 26156977, 8076501),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-970f-767b-b940-b63e8836f570', 'MONTH', '2026-02-01', 7358766, 1000000),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9780-76eb-b8dd-2f77b6f14315', 'LIFETIME', '1970-01-01', 4712083, 1000000),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-96d6-756c-8811-8fb72878d447', 'DAY', '2026-01-30', 2500000, 2500000),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-970f-767b-b940-b63e8836f570', 'MONTH', '2026-01-01', 5383519, 1000000),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9749-7402-ab07-2c5db34f7ebd', 'MONTH', '2026-02-01', 11258333, 1250000),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9780-76eb-b8dd-2f77b6f14315', 'DAY', '2026-01-30', 3145760, 1000000),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-970f-767b-b940-b63e8836f570', 'DAY', '2026-01-31', 3763046, 500000),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-969c-739f-af25-9a70b2997fa3', 'DAY', '2026-02-02', 8481027, 923499),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-969c-739f-af25-9a70b2997fa3', 'DAY', '2026-02-01', 17675950, 7153002),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9749-7402-ab07-2c5db34f7ebd', 'LIFETIME', '1970-01-01', 11709903, 1507110),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-96d6-756c-8811-8fb72878d447', 'MONTH', '2026-01-01', 5000000, 5000000);

INSERT INTO public.bid_days VALUES
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-01-31', '01a29171-970f-767b-b940-b63e8836f570', '01a29171-971e-75dc-925e-86ab39a1219e', 1016148, 178622, 0, 0, 9, 0, 12438626, 24),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-01-31', '01a29171-970f-767b-b940-b63e8836f570', '01a29171-97e4-711e-94e9-8bb82e04127b', 2746898, 321378, 0, 0, 4, 1, 5542194, 5),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-01-30', '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-97fe-7609-9508-d9321fcf863d', 3138650, 992890, 0, 0, 4, 1, 6848037, 5),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-01-30', '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', 8982802, 4000000, 0, 0, 11, 2, 25842681, 11),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-01', '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-97fe-7609-9508-d9321fcf863d', 1085040, 0, 0, 0, 8, 0, 3703464, 12),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-02', '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-97fe-7609-9508-d9321fcf863d', 154523, 0, 0, 0, 4, 0, 658092, 7),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-01-30', '01a29171-970f-767b-b940-b63e8836f570', '01a29171-971e-75dc-925e-86ab39a1219e', 1019335, 156048, 0, 0, 10, 0, 13139406, 26),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-01-31', '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', 7114693, -923499, 0, 923499, 11, 2, 22693987, 11),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-02', '01a29171-970f-767b-b940-b63e8836f570', '01a29171-971e-75dc-925e-86ab39a1219e', 25000, 25000, 0, 0, 2, 0, 125000, 3),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-01-30', '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', 2500000, 2500000, 231590, 0, 8, 0, 19818204, 15),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-01', '01a29171-970f-767b-b940-b63e8836f570', '01a29171-971e-75dc-925e-86ab39a1219e', 128730, 0, 0, 0, 3, 0, 3160574, 8),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-02', '01a29171-970f-767b-b940-b63e8836f570', '01a29171-97e4-711e-94e9-8bb82e04127b', 2507138, 475000, 0, 0, 4, 1, 4348554, 5),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-01-31', '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-97fe-7609-9508-d9321fcf863d', 296760, 0, 0, 0, 4, 0, 1075866, 7),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-01-30', '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', 315730, 150000, 0, 0, 3, 0, 2910574, 8),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-01-31', '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', 135840, 107110, 0, 0, 4, 0, 3010574, 11),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-02', '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', 4311628, 400000, 0, 0, 10, 0, 26958172, 20),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-02', '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', 7557528, 0, 0, 923499, 11, 2, 28144111, 12),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-01-31', '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', 2500000, 2500000, 231590, 0, 8, 0, 19818204, 15),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-01', '01a29171-970f-767b-b940-b63e8836f570', '01a29171-97e4-711e-94e9-8bb82e04127b', 4697898, 500000, 0, 0, 8, 2, 6966328, 12),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-01-30', '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-9791-711f-a41c-95537b41a1d7', 7110, 7110, 0, 0, 1, 0, 100000, 3),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-01', '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-9791-711f-a41c-95537b41a1d7', 30000, 0, 0, 0, 1, 0, 100000, 1),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-01-30', '01a29171-970f-767b-b940-b63e8836f570', '01a29171-97e4-711e-94e9-8bb82e04127b', 601138, 343952, 0, 0, 4, 0, 2090462, 7),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-01', '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', 6946705, 850000, 0, 0, 22, 0, 51527715, 42),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-01', '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', 2500000, 2500000, 172822, 0, 16, 0, 38042476, 47),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-02', '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', 0, 0, 0, 0, 1, 0, 1450000, 1),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-01', '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', 17935878, 8076501, 0, 1587070, 22, 4, 58836512, 23);

INSERT INTO public.bids VALUES
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-96b6-7309-a82b-933220a60430', '01a29171-969c-739f-af25-9a70b2997fa3', 'shoes', 'EXACT', '=shoes', 3100000, 1000000, 'ACTIVE', 0, 3, '2026-01-29 16:00:00-08'),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-96e5-773e-a0d7-38d12144f980', '01a29171-96d6-756c-8811-8fb72878d447', 'shoes', 'EXACT', '=shoes', 2700000, 1000000, 'ACTIVE', 0, 6, '2026-01-29 16:00:00-08'),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-971e-75dc-925e-86ab39a1219e', '01a29171-970f-767b-b940-b63e8836f570', 'shoes', 'EXACT', '=shoes', 2200000, 1000000, 'ACTIVE', 0, 10, '2026-01-29 16:00:00-08'),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-97e4-711e-94e9-8bb82e04127b', '01a29171-970f-767b-b940-b63e8836f570', 'hats', 'BROAD', '+hats', 1900000, 1000000, 'ACTIVE', 1, 20, '2026-01-29 16:00:00-08'),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-97fe-7609-9508-d9321fcf863d', '01a29171-9780-76eb-b8dd-2f77b6f14315', 'hats', 'BROAD', '+hats', 1900000, 1000000, 'ACTIVE', 1, 21, '2026-01-29 16:00:00-08'),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-975b-773e-9580-2dc6fd772f8d', '01a29171-9749-7402-ab07-2c5db34f7ebd', 'shoes', 'EXACT', '=shoes', 2900000, 1000000, 'ACTIVE', 0, 25, '2026-01-31 14:40:00-08'),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-9791-711f-a41c-95537b41a1d7', '01a29171-9780-76eb-b8dd-2f77b6f14315', 'shoes', 'EXACT', '=shoes', 2200000, 1000000, 'ACTIVE', 0, 31, '2026-02-02 01:00:00-08'),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-97c5-73ba-ad3b-3f99447681fd', '01a29171-97b4-726e-999c-7bb55808e28a', 'shoes', 'EXACT', '=shoes', 4000000, 600000, 'ACTIVE', 1, 33, '2026-02-02 01:00:00-08');

INSERT INTO public.heads VALUES
	('01a29171-9540-771b-8947-0030e9db1c56', 33, 123, 208, '2026-02-02 01:00:00-08');

INSERT INTO public.ledger_entries VALUES
	('01a29171-9540-771b-8947-0030e9db1c56', 1, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 1, 923499, 923499, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 2, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 1, 455265, 455265, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 3, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 1, 156048, 156048, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-971e-75dc-925e-86ab39a1219e', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 4, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 2, 405000, 405000, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 5, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 2, 187000, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 6, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 2, 7110, 7110, 0, '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-9791-711f-a41c-95537b41a1d7', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 7, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 3, 567138, 343952, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-97e4-711e-94e9-8bb82e04127b', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 8, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 3, 321378, 321378, 0, '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-97fe-7609-9508-d9321fcf863d', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 9, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 6, 923499, 923499, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 10, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 6, 455265, 455265, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 11, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 6, 94883, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-971e-75dc-925e-86ab39a1219e', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 12, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 7, 923499, 923499, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 13, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 7, 455265, 455265, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 14, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 7, 93943, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-971e-75dc-925e-86ab39a1219e', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 15, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 9, 824503, 824503, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 16, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 9, 455265, 455265, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 17, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 9, 94883, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-971e-75dc-925e-86ab39a1219e', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 18, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 11, 659150, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 19, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 11, 455265, 455265, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 20, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 11, 94883, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-971e-75dc-925e-86ab39a1219e', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 21, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 13, 567138, 567138, 0, '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-97fe-7609-9508-d9321fcf863d', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 22, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 13, 17000, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-97e4-711e-94e9-8bb82e04127b', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 23, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 14, 662260, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 24, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 14, 223675, 223675, 231590, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 25, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 14, 93943, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-971e-75dc-925e-86ab39a1219e', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 26, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 17, 479724, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 27, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 17, 194404, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-971e-75dc-925e-86ab39a1219e', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 28, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 17, 64365, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 29, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 18, 350134, 104374, 0, '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-97fe-7609-9508-d9321fcf863d', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 30, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 18, 17000, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-97e4-711e-94e9-8bb82e04127b', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 31, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 19, 481668, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-01-30', '2026-01-30', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 32, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 19, 196348, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-971e-75dc-925e-86ab39a1219e', '2026-01-30', '2026-01-30', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 33, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 19, 64365, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-01-30', '2026-01-30', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 34, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 1, 0, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-01-30', '2026-01-30', 'CLICK', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 35, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 4, 2700000, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-01-30', '2026-01-30', 'CLICK', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 36, '2026-01-30 14:10:00-08', '2026-01-30 14:00:00-08', 8, 1900000, 0, 0, '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-97fe-7609-9508-d9321fcf863d', '2026-01-30', '2026-01-30', 'CLICK', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 37, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 21, 663571, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 38, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 21, 455265, 455265, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 39, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 21, 156048, 156048, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-971e-75dc-925e-86ab39a1219e', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 40, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 22, 405000, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 41, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 22, 7110, 7110, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 42, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 23, 262760, 0, 0, '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-97fe-7609-9508-d9321fcf863d', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 43, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 23, 321378, 321378, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-97e4-711e-94e9-8bb82e04127b', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 44, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 26, 659150, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 45, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 26, 455265, 455265, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 46, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 26, 93943, 22574, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-971e-75dc-925e-86ab39a1219e', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 47, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 27, 662260, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 48, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 27, 455265, 455265, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 49, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 27, 94883, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-971e-75dc-925e-86ab39a1219e', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 50, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 29, 664802, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 51, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 29, 455265, 455265, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 52, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 29, 93943, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-971e-75dc-925e-86ab39a1219e', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 53, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 31, 659150, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 54, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 31, 455265, 455265, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 55, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 31, 93943, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-971e-75dc-925e-86ab39a1219e', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 56, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 33, 262760, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-97e4-711e-94e9-8bb82e04127b', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 57, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 33, 17000, 0, 0, '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-97fe-7609-9508-d9321fcf863d', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 58, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 34, 661321, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 59, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 34, 223675, 223675, 231590, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 60, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 34, 93943, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-971e-75dc-925e-86ab39a1219e', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 61, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 37, 479724, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 62, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 37, 195041, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-971e-75dc-925e-86ab39a1219e', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 63, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 37, 64365, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 64, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 38, 262760, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-97e4-711e-94e9-8bb82e04127b', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 65, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 38, 17000, 0, 0, '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-97fe-7609-9508-d9321fcf863d', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 66, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 39, 483214, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-01-31', '2026-01-31', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 67, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 39, 194404, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-971e-75dc-925e-86ab39a1219e', '2026-01-31', '2026-01-31', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 68, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 39, 64365, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-01-31', '2026-01-31', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 69, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 21, 0, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-01-31', '2026-01-31', 'CLICK', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 70, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 24, 2700000, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-01-31', '2026-01-31', 'CLICK', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 71, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 28, 1900000, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-97e4-711e-94e9-8bb82e04127b', '2026-01-31', '2026-01-31', 'CLICK', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 72, '2026-01-31 14:40:00-08', '2026-01-31 14:00:00-08', 1, -923499, -923499, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-01-31', '2026-01-30', 'CREDIT', 1, 1, '=1+1', NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 73, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 41, 923499, 923499, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 74, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 41, 420905, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 75, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 41, 190408, 190408, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 76, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 42, 30000, 0, 0, '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-9791-711f-a41c-95537b41a1d7', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 77, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 42, 17000, 17000, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 78, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 42, 7110, 7110, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 79, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 43, 567138, 500000, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-97e4-711e-94e9-8bb82e04127b', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 80, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 43, 17000, 0, 0, '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-97fe-7609-9508-d9321fcf863d', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 81, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 46, 923499, 923499, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 82, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 46, 420905, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 83, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 46, 190408, 190408, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 84, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 47, 923499, 923499, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 85, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 47, 425114, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 86, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 47, 190408, 190408, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 87, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 49, 923499, 923499, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 88, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 49, 425114, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 89, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 49, 190408, 190408, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 90, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 51, 832256, 289004, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 91, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 51, 420905, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 92, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 51, 190408, 190408, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 93, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 53, 262760, 0, 0, '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-97fe-7609-9508-d9321fcf863d', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 94, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 53, 17000, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-97e4-711e-94e9-8bb82e04127b', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 95, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 54, 802105, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 96, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 54, 425114, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 97, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 54, 190408, 190408, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 98, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 57, 799456, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 99, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 57, 422466, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 100, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 57, 190408, 190408, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 101, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 58, 262760, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-97e4-711e-94e9-8bb82e04127b', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 102, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 58, 17000, 0, 0, '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-97fe-7609-9508-d9321fcf863d', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 103, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 59, 803226, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 104, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 59, 422466, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 105, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 59, 190408, 190408, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 106, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 41, 0, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-01', '2026-02-01', 'CLICK', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 107, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 44, 2900000, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-01', '2026-02-01', 'CLICK', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 108, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 48, 1900000, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-97e4-711e-94e9-8bb82e04127b', '2026-02-01', '2026-02-01', 'CLICK', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 110, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 61, 923499, 923499, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 111, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 61, 420905, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 112, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 61, 190408, 190408, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 113, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 62, 465000, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 114, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 63, 262760, 0, 0, '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-97fe-7609-9508-d9321fcf863d', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 115, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 63, 17000, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-97e4-711e-94e9-8bb82e04127b', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 116, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 66, 923499, 923499, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 117, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 66, 425114, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 118, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 66, 190408, 190408, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 119, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 67, 923499, 923499, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 120, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 67, 420905, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 121, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 67, 190408, 190408, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 122, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 69, 923499, 923499, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 123, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 69, 425114, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 124, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 69, 190408, 190408, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 125, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 71, 923499, 923499, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 126, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 71, 420905, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 127, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 71, 190408, 190408, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 128, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 73, 262760, 0, 0, '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-97fe-7609-9508-d9321fcf863d', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 129, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 73, 17000, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-97e4-711e-94e9-8bb82e04127b', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 130, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 74, 836808, 382505, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 131, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 74, 423554, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 132, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 74, 17586, 17586, 172822, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 133, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 77, 662188, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 134, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 77, 280791, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 135, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 77, 64365, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-971e-75dc-925e-86ab39a1219e', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 136, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 78, 262760, 0, 0, '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-97fe-7609-9508-d9321fcf863d', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 137, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 78, 17000, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-97e4-711e-94e9-8bb82e04127b', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 138, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 79, 658418, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-01', '2026-02-01', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 139, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 79, 281428, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-01', '2026-02-01', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 140, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 79, 64365, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-971e-75dc-925e-86ab39a1219e', '2026-02-01', '2026-02-01', 'IMPRESSION', 3, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 141, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 61, 0, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-01', '2026-02-01', 'CLICK', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 142, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 64, 2900000, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-01', '2026-02-01', 'CLICK', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 143, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 68, 1900000, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-97e4-711e-94e9-8bb82e04127b', '2026-02-01', '2026-02-01', 'CLICK', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 145, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 81, 769582, 769582, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 146, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 81, 540962, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 147, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 82, 25000, 25000, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-971e-75dc-925e-86ab39a1219e', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 148, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 82, 20000, 20000, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 149, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 83, 472615, 472615, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-97e4-711e-94e9-8bb82e04127b', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 150, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 83, 20000, 0, 0, '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-97fe-7609-9508-d9321fcf863d', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 151, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 86, 682053, 133917, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 152, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 86, 535606, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 153, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 87, 687409, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 154, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 87, 535606, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 155, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 89, 680603, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 156, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 89, 540962, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 157, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 91, 687409, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 158, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 91, 540962, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 109, '2026-01-31 15:05:00-08', '2026-01-31 15:00:00-08', 21, -663571, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-01', '2026-01-31', 'CREDIT', 1, 37, '=1+1', NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 144, '2026-02-01 01:00:00-08', '2026-02-01 01:00:00-08', 41, -923499, -923499, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-01', '2026-02-01', 'CREDIT', 1, 73, '=1+1', NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 172, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 61, -923499, -923499, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-01', 'CREDIT', 1, 110, '=1+1', NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 159, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 93, 114523, 2385, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-97e4-711e-94e9-8bb82e04127b', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 160, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 93, 20000, 0, 0, '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-97fe-7609-9508-d9321fcf863d', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 161, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 94, 685959, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 162, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 94, 540962, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 163, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 97, 680603, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 164, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 97, 535606, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 165, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 98, 114523, 0, 0, '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-97fe-7609-9508-d9321fcf863d', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 166, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 98, 20000, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-97e4-711e-94e9-8bb82e04127b', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 167, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 99, 687409, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 168, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 99, 540962, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 169, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 81, 0, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'CLICK', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 170, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 84, 2900000, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'CLICK', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 171, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 88, 1900000, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-97e4-711e-94e9-8bb82e04127b', '2026-02-02', '2026-02-02', 'CLICK', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 173, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 102, 769582, 769582, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 174, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 102, 540962, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 175, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 103, 724981, 153917, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 176, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 104, 387500, 387500, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 177, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 104, 240000, 0, 0, '01a29171-9780-76eb-b8dd-2f77b6f14315', '01a29171-9791-711f-a41c-95537b41a1d7', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 178, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 105, 337500, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 179, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 105, 240000, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 180, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 107, 682965, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 181, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 107, 540962, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 182, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 108, 680603, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 183, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 108, 535606, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 184, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 109, 732231, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 185, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 110, 685000, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 186, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 110, 540000, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 187, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 111, 725000, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 188, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 111, 540000, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 189, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 112, 775000, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 190, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 112, 580000, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 191, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 113, 687409, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 192, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 113, 535606, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 193, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 114, 724981, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 194, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 115, 300000, 300000, 0, '01a29171-96d6-756c-8811-8fb72878d447', '01a29171-96e5-773e-a0d7-38d12144f980', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 195, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 115, 20000, 0, 0, '01a29171-970f-767b-b940-b63e8836f570', '01a29171-971e-75dc-925e-86ab39a1219e', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 196, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 116, 362500, 0, 0, '01a29171-97b4-726e-999c-7bb55808e28a', '01a29171-97c5-73ba-ad3b-3f99447681fd', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 197, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 116, 270000, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 198, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 118, 682965, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 199, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 118, 540962, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 200, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 119, 685959, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 201, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 119, 540962, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 202, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 120, 732231, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 203, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 121, 685000, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 204, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 121, 540000, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 205, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 122, 725000, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 206, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 122, 540000, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 207, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 123, 775000, 0, 0, '01a29171-969c-739f-af25-9a70b2997fa3', '01a29171-96b6-7309-a82b-933220a60430', '2026-02-02', '2026-02-02', 'IMPRESSION', 1, NULL, NULL, NULL),
	('01a29171-9540-771b-8947-0030e9db1c56', 208, '2026-02-02 01:00:00-08', '2026-02-02 01:00:00-08', 123, 580000, 50000, 0, '01a29171-9749-7402-ab07-2c5db34f7ebd', '01a29171-975b-773e-9580-2dc6fd772f8d', '2026-02-02', '2026-02-02', 'IMPRESSION', 2, NULL, NULL, NULL);

INSERT INTO public.rollup_marks VALUES
	('01a29171-9540-771b-8947-0030e9db1c56', 100, 172);

INSERT INTO public.slot_days VALUES
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-980f-7249-8493-bb6d4c2695d8', '2026-02-02', 2, 2, 12, 0),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-980f-7249-8493-bb6d4c2695d8', '2026-01-30', 1, 1, 12, 1),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-980f-7249-8493-bb6d4c2695d8', '2026-02-02', 2, 1, 12, 1),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-980f-7249-8493-bb6d4c2695d8', '2026-01-31', 1, 1, 12, 1),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-982b-75b5-ba11-ab57bf0b11b6', '2026-02-01', 1, 2, 8, 0),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-982b-75b5-ba11-ab57bf0b11b6', '2026-02-02', 1, 1, 4, 2),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-982b-75b5-ba11-ab57bf0b11b6', '2026-01-30', 1, 1, 4, 2),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-980f-7249-8493-bb6d4c2695d8', '2026-02-01', 1, 1, 24, 2),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-980f-7249-8493-bb6d4c2695d8', '2026-01-31', 1, 3, 9, 0),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-982b-75b5-ba11-ab57bf0b11b6', '2026-01-31', 1, 2, 4, 0),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-980f-7249-8493-bb6d4c2695d8', '2026-01-31', 1, 2, 11, 0),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-980f-7249-8493-bb6d4c2695d8', '2026-02-01', 1, 2, 23, 0),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-982b-75b5-ba11-ab57bf0b11b6', '2026-01-30', 1, 2, 4, 0),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-982b-75b5-ba11-ab57bf0b11b6', '2026-01-31', 1, 1, 4, 2),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-982b-75b5-ba11-ab57bf0b11b6', '2026-02-02', 1, 2, 4, 0),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-980f-7249-8493-bb6d4c2695d8', '2026-02-01', 1, 3, 17, 0),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-980f-7249-8493-bb6d4c2695d8', '2026-01-30', 1, 3, 9, 0),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-980f-7249-8493-bb6d4c2695d8', '2026-01-30', 1, 2, 12, 0),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-982b-75b5-ba11-ab57bf0b11b6', '2026-02-01', 1, 1, 8, 4);

INSERT INTO public.slot_set_versions VALUES
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-980f-7249-8493-bb6d4c2695d8', 1, '{300000,170000,71100}', 'PUBLIC_ALLOWANCE', 100000, 10000, 500000, 'PER_IMPRESSION', '2026-01-29 16:00:00-08'),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 1, '{200000,100000}', 'GSP', 0, 10000, 500000, 'PER_CLICK', '2026-01-29 16:00:00-08'),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-980f-7249-8493-bb6d4c2695d8', 2, '{250000,200000}', 'PUBLIC_ALLOWANCE', 100000, 10000, 500000, 'PER_IMPRESSION', '2026-02-01 01:00:00-08');

INSERT INTO public.slot_sets VALUES
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 'Side', 'ACTIVE', 23),
	('01a29171-9540-771b-8947-0030e9db1c56', '01a29171-980f-7249-8493-bb6d4c2695d8', 'Top', 'ACTIVE', 29);

INSERT INTO public.snapshots VALUES
	('01a29171-9540-771b-8947-0030e9db1c56', '27a182ae-3f02-ffe1-26ed-deaabe721871', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-96d6-756c-8811-8fb72878d447,01a29171-970f-767b-b940-b63e8836f570,01a29171-9749-7402-ab07-2c5db34f7ebd,01a29171-9780-76eb-b8dd-2f77b6f14315,01a29171-97b4-726e-999c-7bb55808e28a}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-96e5-773e-a0d7-38d12144f980,01a29171-971e-75dc-925e-86ab39a1219e,01a29171-975b-773e-9580-2dc6fd772f8d,01a29171-9791-711f-a41c-95537b41a1d7,01a29171-97c5-73ba-ad3b-3f99447681fd}', '{3100000,2700000,2200000,1333333,900000,50000}', '{1000000,1000000,1000000,1000000,1000000,1000000}', '{0,0,0,0,0,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 'ca1dc554-a900-8d00-de32-a3b960b7bc52', '{01a29171-970f-767b-b940-b63e8836f570,01a29171-9780-76eb-b8dd-2f77b6f14315}', '{01a29171-97e4-711e-94e9-8bb82e04127b,01a29171-97fe-7609-9508-d9321fcf863d}', '{1900000,1900000}', '{1000000,1000000}', '{1,1}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 'e3b0c442-98fc-1c14-9afb-f4c8996fb924', '{}', '{}', '{}', '{}', '{}'),
	('01a29171-9540-771b-8947-0030e9db1c56', 'f7afc46f-bd69-4d00-75cb-d22de8c9e686', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-96d6-756c-8811-8fb72878d447,01a29171-970f-767b-b940-b63e8836f570,01a29171-9749-7402-ab07-2c5db34f7ebd,01a29171-9780-76eb-b8dd-2f77b6f14315,01a29171-97b4-726e-999c-7bb55808e28a}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-96e5-773e-a0d7-38d12144f980,01a29171-971e-75dc-925e-86ab39a1219e,01a29171-975b-773e-9580-2dc6fd772f8d,01a29171-9791-711f-a41c-95537b41a1d7,01a29171-97c5-73ba-ad3b-3f99447681fd}', '{3100000,2700000,2200000,2900000,900000,50000}', '{1000000,1000000,1000000,1000000,1000000,1000000}', '{0,0,0,0,0,0}'),
	('01a29171-9540-771b-8947-0030e9db1c56', '0d2e5616-cba7-1132-c972-ce6807a9548d', '{01a29171-969c-739f-af25-9a70b2997fa3,01a29171-96d6-756c-8811-8fb72878d447,01a29171-970f-767b-b940-b63e8836f570,01a29171-9749-7402-ab07-2c5db34f7ebd,01a29171-9780-76eb-b8dd-2f77b6f14315,01a29171-97b4-726e-999c-7bb55808e28a}', '{01a29171-96b6-7309-a82b-933220a60430,01a29171-96e5-773e-a0d7-38d12144f980,01a29171-971e-75dc-925e-86ab39a1219e,01a29171-975b-773e-9580-2dc6fd772f8d,01a29171-9791-711f-a41c-95537b41a1d7,01a29171-97c5-73ba-ad3b-3f99447681fd}', '{3100000,2700000,2200000,2900000,2200000,4000000}', '{1000000,1000000,1000000,1000000,1000000,600000}', '{0,0,0,0,0,1}');

INSERT INTO public.tenant_hours VALUES
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-01', '2026-01-31 15:00:00-08', 17171489, 6430374, 0, 663571, 41, 3, 83669891, 75),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-02', '2026-02-02 01:00:00-08', 14555817, 900000, 0, 923499, 32, 3, 61683929, 48),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-01', '2026-02-01 01:00:00-08', 16152762, 5496127, 172822, 923499, 39, 3, 78667178, 70),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-01-31', '2026-01-31 14:00:00-08', 13810339, 2183611, 231590, 923499, 40, 3, 64579451, 73),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-01-30', '2026-01-30 14:00:00-08', 16564765, 8150000, 231590, 0, 41, 3, 70749364, 75);

INSERT INTO public.tenants VALUES
	('01a29171-9540-771b-8947-0030e9db1c56', 'Test', 'USD', 'Europe/Paris', 'PUBLIC', false, NULL, '\xfb30e8ecee120a89e05c2f8925dbb12325c8eae5bc026d3aa3206d69c9c438ea', '2026-01-29 16:00:00-08');

INSERT INTO public.welfare_hours VALUES
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-01', '2026-01-31 15:00:00-08', '01a29171-980f-7249-8493-bb6d4c2695d8', 'PUBLIC_ALLOWANCE', 14, 42, 30, 15598760000000, 15598760000000, 12980958781000, 9024068158200),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-02', '2026-02-02 01:00:00-08', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 'GSP', 4, 8, 6, 2390000000000, 2390000000000, 2080000000000, 546302000000),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-01-30', '2026-01-30 14:00:00-08', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 'GSP', 4, 8, 6, 2300000000000, 2300000000000, 1713333300000, 1726666700000),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-02', '2026-02-02 01:00:00-08', '01a29171-980f-7249-8493-bb6d4c2695d8', 'PUBLIC_ALLOWANCE', 14, 28, 22, 13405000000000, 13405000000000, 10634324700000, 4549175550000),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-01-31', '2026-01-31 14:00:00-08', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 'GSP', 4, 8, 6, 2300000000000, 2300000000000, 1713333300000, 806666700000),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-01', '2026-01-31 15:00:00-08', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 'LARGE_MARKET', 1, 2, 2, 890000000000, 910000000000, 335000000000, 600000000000),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-01-30', '2026-01-30 14:00:00-08', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 'LARGE_MARKET', 1, 2, 2, 760000000000, 890000000000, 376666700000, 693333300000),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-01-30', '2026-01-30 14:00:00-08', '01a29171-980f-7249-8493-bb6d4c2695d8', 'LARGE_MARKET', 1, 3, 3, 1220656610000, 1545420000000, 599110000000, 1083656610000),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-01-31', '2026-01-31 14:00:00-08', '01a29171-980f-7249-8493-bb6d4c2695d8', 'LARGE_MARKET', 1, 3, 2, 1024799976300, 1545420000000, 412110000000, 619799976300),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-01', '2026-01-31 15:00:00-08', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 'GSP', 4, 8, 6, 2390000000000, 2390000000000, 2080000000000, 990000000000),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-02', '2026-02-02 01:00:00-08', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 'LARGE_MARKET', 1, 2, 2, 760000000000, 910000000000, 292500000000, 759885000000),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-01', '2026-02-01 01:00:00-08', '01a29171-980f-7249-8493-bb6d4c2695d8', 'PUBLIC_ALLOWANCE', 14, 42, 30, 15527660000000, 15527660000000, 11984094186100, 10086016618300),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-01', '2026-02-01 01:00:00-08', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 'LARGE_MARKET', 1, 2, 2, 800000000000, 910000000000, 445000000000, 405000000000),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-01', '2026-01-31 15:00:00-08', '01a29171-980f-7249-8493-bb6d4c2695d8', 'LARGE_MARKET', 1, 3, 3, 988970000000, 1614970000000, 54110000000, 958970000000),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-01', '2026-02-01 01:00:00-08', '01a29171-980f-7249-8493-bb6d4c2695d8', 'LARGE_MARKET', 1, 3, 1, 870000000000, 1614970000000, 465000000000, 455000000000),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-02', '2026-02-02 01:00:00-08', '01a29171-980f-7249-8493-bb6d4c2695d8', 'LARGE_MARKET', 1, 2, 2, 1170000000000, 1355000000000, 45000000000, 1170000000000),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-01-31', '2026-01-31 14:00:00-08', '01a29171-980f-7249-8493-bb6d4c2695d8', 'PUBLIC_ALLOWANCE', 14, 42, 30, 14749119952600, 14749119952600, 9953334586800, 8127380590600),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-01-30', '2026-01-30 14:00:00-08', '01a29171-980f-7249-8493-bb6d4c2695d8', 'PUBLIC_ALLOWANCE', 14, 42, 30, 14749119952600, 14749119952600, 11597259126900, 11071347550500),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-02-01', '2026-02-01 01:00:00-08', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 'GSP', 4, 8, 6, 2390000000000, 2390000000000, 2030000000000, 1040000000000),
	('01a29171-9540-771b-8947-0030e9db1c56', '2026-01-31', '2026-01-31 14:00:00-08', '01a29171-982b-75b5-ba11-ab57bf0b11b6', 'LARGE_MARKET', 1, 2, 2, 673333300000, 890000000000, 420000000000, 613333300000);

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

ALTER TABLE ONLY public.heads
    ADD CONSTRAINT heads_pkey PRIMARY KEY (tenant_id);

ALTER TABLE ONLY public.ledger_entries
    ADD CONSTRAINT ledger_entries_pkey PRIMARY KEY (tenant_id, number);

ALTER TABLE ONLY public.operator_keys
    ADD CONSTRAINT operator_keys_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.rollup_marks
    ADD CONSTRAINT rollup_marks_pkey PRIMARY KEY (tenant_id);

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

ALTER TABLE ONLY public.welfare_hours
    ADD CONSTRAINT welfare_hours_pkey PRIMARY KEY (tenant_id, day, hour, slot_set_id, mechanism);

CREATE INDEX advertisers_tenant_id_market_version_idx ON public.advertisers USING btree (tenant_id, market_version);

CREATE UNIQUE INDEX advertisers_tenant_id_name_key ON public.advertisers USING btree (tenant_id, name);

CREATE UNIQUE INDEX api_keys_tenant_id_hash_key ON public.api_keys USING btree (tenant_id, hash);

CREATE INDEX auctions_normalized_query_tenant_id_idx ON public.auctions USING btree (normalized_query, tenant_id);

CREATE UNIQUE INDEX auctions_request_id ON public.auctions USING btree (tenant_id, request_id) WHERE (request_id IS NOT NULL);

CREATE INDEX auctions_snapshot_id_idx ON public.auctions USING btree (snapshot_id);

CREATE INDEX audit_entries_tenant_id_subject_id_idx ON public.audit_entries USING btree (tenant_id, subject_id);

CREATE UNIQUE INDEX bids_tenant_id_advertiser_id_keyword_match_type_key ON public.bids USING btree (tenant_id, advertiser_id, keyword, match_type);

CREATE INDEX bids_tenant_id_keyword_id_idx ON public.bids USING btree (tenant_id, keyword, id);

CREATE INDEX bids_tenant_id_market_version_idx ON public.bids USING btree (tenant_id, market_version);

CREATE INDEX bids_tenant_id_term_idx ON public.bids USING btree (tenant_id, term);

CREATE INDEX ledger_entries_advertiser_id_idx ON public.ledger_entries USING btree (advertiser_id);

CREATE INDEX ledger_entries_credits ON public.ledger_entries USING btree (tenant_id, credited_number) WHERE (credited_number IS NOT NULL);

CREATE UNIQUE INDEX ledger_entries_one_click ON public.ledger_entries USING btree (tenant_id, auction_number, slot) WHERE (kind = 'CLICK'::public.ledger_entry_kind);

CREATE UNIQUE INDEX ledger_entries_request_id ON public.ledger_entries USING btree (tenant_id, request_id) WHERE (request_id IS NOT NULL);

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.ads FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.allowance_changes FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.auctions FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.audit_entries FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.ledger_entries FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.slot_set_versions FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.snapshots FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER never_deleted BEFORE DELETE OR TRUNCATE ON public.advertisers FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER never_deleted BEFORE DELETE OR TRUNCATE ON public.api_keys FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER never_deleted BEFORE DELETE OR TRUNCATE ON public.bids FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

CREATE TRIGGER never_deleted BEFORE DELETE OR TRUNCATE ON public.heads FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();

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
    ADD CONSTRAINT bids_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON UPDATE RESTRICT ON DELETE RESTRICT;

ALTER TABLE ONLY public.heads
    ADD CONSTRAINT heads_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES public.tenants(id) ON UPDATE RESTRICT ON DELETE RESTRICT;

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

ALTER TABLE public.auctions ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.audit_entries ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.balances ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.bid_days ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.bids ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.heads ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.ledger_entries ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.operator_keys ENABLE ROW LEVEL SECURITY;

CREATE POLICY operator_only ON public.operator_keys USING (public.is_operator());

CREATE POLICY own_tenant ON public.ads USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.advertiser_hours USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.advertisers USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.allowance_changes USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.api_keys USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.auctions USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.audit_entries USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.balances USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.bid_days USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.bids USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.heads USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.ledger_entries USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.rollup_marks USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.slot_days USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.slot_set_versions USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.slot_sets USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.snapshots USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.tenant_hours USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

CREATE POLICY own_tenant ON public.tenants USING (((id = ( SELECT public.current_tenant() AS current_tenant)) OR ( SELECT public.is_operator() AS is_operator)));

CREATE POLICY own_tenant ON public.welfare_hours USING ((tenant_id = ( SELECT public.current_tenant() AS current_tenant)));

ALTER TABLE public.rollup_marks ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.slot_days ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.slot_set_versions ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.slot_sets ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.snapshots ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.tenant_hours ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.tenants ENABLE ROW LEVEL SECURITY;

ALTER TABLE public.welfare_hours ENABLE ROW LEVEL SECURITY;

