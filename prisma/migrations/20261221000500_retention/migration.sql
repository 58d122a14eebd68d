-- AlterTable
ALTER TABLE "tenants" ADD COLUMN     "keeps_search_terms" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "retention_days" INTEGER;

-- CreateTable
CREATE TABLE "token_lifetimes" (
    "seconds" INTEGER NOT NULL,
    "used_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "token_lifetimes_pkey" PRIMARY KEY ("seconds")
);

-- CreateTable
CREATE TABLE "archived_days" (
    "tenant_id" UUID NOT NULL,
    "day" DATE NOT NULL,
    "auction_count" BIGINT NOT NULL,
    "entry_count" BIGINT NOT NULL,
    "offer_count" BIGINT NOT NULL,
    "purchases_from" TIMESTAMPTZ(3) NOT NULL,
    "archived_at" TIMESTAMPTZ(3),
    "checksums" JSONB,

    CONSTRAINT "archived_days_pkey" PRIMARY KEY ("tenant_id","day")
);

-- CreateTable
CREATE TABLE "opening_balances" (
    "tenant_id" UUID NOT NULL,
    "advertiser_id" UUID NOT NULL,
    "campaign_id" UUID NOT NULL,
    "period" "period" NOT NULL,
    "starts_on" DATE NOT NULL,
    "spend_micros" DECIMAL(40,0) NOT NULL,
    "within_allowance_micros" DECIMAL(40,0) NOT NULL,
    "prepaid_micros" DECIMAL(40,0) NOT NULL,
    "payments_picos" DECIMAL(40,0) NOT NULL,

    CONSTRAINT "opening_balances_pkey" PRIMARY KEY ("tenant_id","advertiser_id","campaign_id","starts_on","period")
);

-- CreateTable
CREATE TABLE "archived_queries" (
    "tenant_id" UUID NOT NULL,
    "hash" BYTEA NOT NULL,
    "searches" SMALLINT NOT NULL,
    "clicked_by" UUID[],

    CONSTRAINT "archived_queries_pkey" PRIMARY KEY ("tenant_id","hash")
);

-- CreateIndex
CREATE INDEX "clicks_auction_number_tenant_id_idx" ON "clicks"("auction_number", "tenant_id");

-- CreateIndex
CREATE INDEX "purchase_lines_day_tenant_id_idx" ON "purchase_lines"("day", "tenant_id");

-- CreateIndex
CREATE INDEX "attributions_day_tenant_id_idx" ON "attributions"("day", "tenant_id");

-- A trigger that has an argument is on a table of detail, from which `candor archive` may delete.
CREATE OR REPLACE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'DELETE' AND TG_NARGS > 0 AND current_setting('candor.archiving', true) = 'on' THEN
    RETURN NULL;
  END IF;
  RAISE EXCEPTION '% is not allowed on %', TG_OP, TG_TABLE_NAME USING ERRCODE = 'restrict_violation';
END
$$;

-- What Prisma does not model.

ALTER TABLE token_lifetimes ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
CREATE POLICY operator_only ON token_lifetimes USING (is_operator());

DO $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY ARRAY['archived_days', 'opening_balances', 'archived_queries'] LOOP
    EXECUTE format('ALTER TABLE %I ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY', name);
    EXECUTE format('CREATE POLICY own_tenant ON %I USING (tenant_id = (SELECT current_tenant()))', name);
  END LOOP;
  FOREACH name IN ARRAY ARRAY['auctions', 'ledger_entries', 'snapshots', 'offers', 'paces', 'attributions'] LOOP
    EXECUTE format('CREATE OR REPLACE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON %I
      EXECUTE FUNCTION refuse_change(''unless archiving'')', name);
  END LOOP;
  FOREACH name IN ARRAY ARRAY['clicks', 'purchase_lines'] LOOP
    EXECUTE format('CREATE OR REPLACE TRIGGER never_deleted BEFORE DELETE OR TRUNCATE ON %I
      EXECUTE FUNCTION refuse_change(''unless archiving'')', name);
  END LOOP;
END
$$;

ALTER TABLE tenants ADD CONSTRAINT keeps_a_day CHECK (retention_days >= 1);
