-- CreateEnum
CREATE TYPE "key_role" AS ENUM ('ADMIN', 'ANALYST', 'ADVERTISER', 'PUBLISHER');

-- CreateEnum
CREATE TYPE "status" AS ENUM ('ACTIVE', 'PAUSED', 'ARCHIVED');

-- CreateEnum
CREATE TYPE "allowance_mode" AS ENUM ('PUBLIC', 'PRIVATE');

-- CreateEnum
CREATE TYPE "allowance_period" AS ENUM ('AUCTION', 'DAY', 'MONTH', 'LIFETIME');

-- CreateEnum
CREATE TYPE "period" AS ENUM ('DAY', 'MONTH', 'LIFETIME');

-- CreateEnum
CREATE TYPE "billing" AS ENUM ('PER_IMPRESSION', 'PER_CLICK');

-- CreateEnum
CREATE TYPE "match_type" AS ENUM ('EXACT', 'PHRASE', 'BROAD');

-- CreateEnum
CREATE TYPE "ledger_entry_kind" AS ENUM ('IMPRESSION', 'CLICK', 'CREDIT');

-- CreateEnum
CREATE TYPE "audit_subject" AS ENUM ('TENANT', 'API_KEY', 'ADVERTISER', 'ALLOWANCE', 'BUDGET', 'SLOT_SET', 'BID', 'CREDIT');

-- CreateTable
CREATE TABLE "operator_keys" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "hash" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "operator_keys_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "tenants" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "time_zone" TEXT NOT NULL,
    "allowance_mode" "allowance_mode" NOT NULL,
    "suspended" BOOLEAN NOT NULL DEFAULT false,
    "requests_per_second" INTEGER,
    "click_secret" BYTEA NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "tenants_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "heads" (
    "tenant_id" UUID NOT NULL,
    "market_version" BIGINT NOT NULL DEFAULT 0,
    "auction_count" BIGINT NOT NULL DEFAULT 0,
    "entry_count" BIGINT NOT NULL DEFAULT 0,
    "written_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "heads_pkey" PRIMARY KEY ("tenant_id")
);

-- CreateTable
CREATE TABLE "api_keys" (
    "tenant_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "hash" TEXT NOT NULL,
    "last_characters" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "role" "key_role" NOT NULL,
    "advertiser_id" UUID,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "revoked_at" TIMESTAMPTZ(3),

    CONSTRAINT "api_keys_pkey" PRIMARY KEY ("tenant_id","id")
);

-- CreateTable
CREATE TABLE "audit_entries" (
    "tenant_id" UUID NOT NULL,
    "market_version" BIGINT NOT NULL,
    "position" INTEGER NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "actor_key_id" UUID,
    "actor_name" TEXT NOT NULL,
    "subject" "audit_subject" NOT NULL,
    "subject_id" UUID NOT NULL,
    "subject_name" TEXT NOT NULL,
    "changes" JSONB NOT NULL,

    CONSTRAINT "audit_entries_pkey" PRIMARY KEY ("tenant_id","market_version","position")
);

-- CreateTable
CREATE TABLE "advertisers" (
    "tenant_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "status" "status" NOT NULL DEFAULT 'ACTIVE',
    "allowance_micros" BIGINT,
    "allowance_period" "allowance_period" NOT NULL,
    "budget_micros" BIGINT,
    "budget_period" "period",
    "negative_keywords" JSONB NOT NULL DEFAULT '[]',
    "market_version" BIGINT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "advertisers_pkey" PRIMARY KEY ("tenant_id","id")
);

-- CreateTable
CREATE TABLE "allowance_changes" (
    "tenant_id" UUID NOT NULL,
    "advertiser_id" UUID NOT NULL,
    "market_version" BIGINT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "allowance_micros" BIGINT,
    "allowance_period" "allowance_period" NOT NULL,

    CONSTRAINT "allowance_changes_pkey" PRIMARY KEY ("tenant_id","advertiser_id","market_version")
);

-- CreateTable
CREATE TABLE "slot_sets" (
    "tenant_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "status" "status" NOT NULL DEFAULT 'ACTIVE',
    "market_version" BIGINT NOT NULL,

    CONSTRAINT "slot_sets_pkey" PRIMARY KEY ("tenant_id","id")
);

-- CreateTable
CREATE TABLE "slot_set_versions" (
    "tenant_id" UUID NOT NULL,
    "slot_set_id" UUID NOT NULL,
    "version" INTEGER NOT NULL,
    "ctrs_ppm" INTEGER[],
    "mechanism" TEXT NOT NULL,
    "reserve_micros" BIGINT NOT NULL,
    "epsilon_ppm" INTEGER NOT NULL,
    "beta_ppm" INTEGER NOT NULL,
    "billing" "billing" NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "slot_set_versions_pkey" PRIMARY KEY ("tenant_id","slot_set_id","version")
);

-- CreateTable
CREATE TABLE "bids" (
    "tenant_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "advertiser_id" UUID NOT NULL,
    "keyword" TEXT NOT NULL,
    "match_type" "match_type" NOT NULL,
    "term" TEXT NOT NULL,
    "amount_micros" BIGINT NOT NULL,
    "quality_ppm" INTEGER NOT NULL,
    "status" "status" NOT NULL,
    "ad_version" INTEGER NOT NULL,
    "market_version" BIGINT NOT NULL,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "bids_pkey" PRIMARY KEY ("tenant_id","id")
);

-- CreateTable
CREATE TABLE "ads" (
    "tenant_id" UUID NOT NULL,
    "bid_id" UUID NOT NULL,
    "version" INTEGER NOT NULL,
    "title" TEXT,
    "url" TEXT,
    "item_id" TEXT,

    CONSTRAINT "ads_pkey" PRIMARY KEY ("tenant_id","bid_id","version")
);

-- CreateTable
CREATE TABLE "snapshots" (
    "tenant_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "advertiser_ids" UUID[],
    "bid_ids" UUID[],
    "amounts_micros" BIGINT[],
    "qualities_ppm" INTEGER[],
    "ad_versions" INTEGER[],

    CONSTRAINT "snapshots_pkey" PRIMARY KEY ("tenant_id","id")
);

-- CreateTable
CREATE TABLE "auctions" (
    "tenant_id" UUID NOT NULL,
    "number" BIGINT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "hour" TIMESTAMPTZ(3) NOT NULL,
    "market_version" BIGINT NOT NULL,
    "entry_count" BIGINT NOT NULL,
    "day" DATE NOT NULL,
    "slot_set_id" UUID NOT NULL,
    "slot_set_version" INTEGER NOT NULL,
    "snapshot_id" UUID NOT NULL,
    "seed" UUID NOT NULL,
    "mechanism_named" BOOLEAN NOT NULL,
    "mechanism" TEXT NOT NULL,
    "query" TEXT NOT NULL,
    "normalized_query" TEXT NOT NULL,
    "request_id" TEXT,
    "out_of_budget" BYTEA,
    "welfare_picos" DECIMAL(40,0) NOT NULL,
    "optimal_welfare_picos" DECIMAL(40,0) NOT NULL,
    "utility_picos" DECIMAL(40,0) NOT NULL,
    "slots" SMALLINT[],
    "advertiser_ids" UUID[],
    "bid_ids" UUID[],
    "payments_picos" BIGINT[],
    "prices_per_click_micros" BIGINT[],
    "allowances_micros" BIGINT[],

    CONSTRAINT "auctions_pkey" PRIMARY KEY ("tenant_id","number")
);

-- CreateTable
CREATE TABLE "ledger_entries" (
    "tenant_id" UUID NOT NULL,
    "number" BIGINT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "hour" TIMESTAMPTZ(3) NOT NULL,
    "auction_number" BIGINT NOT NULL,
    "amount_micros" BIGINT NOT NULL,
    "within_allowance_micros" BIGINT NOT NULL,
    "written_off_micros" BIGINT NOT NULL,
    "advertiser_id" UUID NOT NULL,
    "bid_id" UUID NOT NULL,
    "day" DATE NOT NULL,
    "balance_day" DATE NOT NULL,
    "kind" "ledger_entry_kind" NOT NULL,
    "slot" SMALLINT NOT NULL,
    "credited_number" BIGINT,
    "reason" TEXT,
    "request_id" TEXT,

    CONSTRAINT "ledger_entries_pkey" PRIMARY KEY ("tenant_id","number")
);

-- CreateTable
CREATE TABLE "rollup_marks" (
    "tenant_id" UUID NOT NULL,
    "auction_count" BIGINT NOT NULL DEFAULT 0,
    "entry_count" BIGINT NOT NULL DEFAULT 0,

    CONSTRAINT "rollup_marks_pkey" PRIMARY KEY ("tenant_id")
);

-- CreateTable
CREATE TABLE "balances" (
    "tenant_id" UUID NOT NULL,
    "advertiser_id" UUID NOT NULL,
    "period" "period" NOT NULL,
    "starts_on" DATE NOT NULL,
    "spend_micros" DECIMAL(40,0) NOT NULL,
    "within_allowance_micros" DECIMAL(40,0) NOT NULL,

    CONSTRAINT "balances_pkey" PRIMARY KEY ("tenant_id","advertiser_id","starts_on","period")
);

-- CreateTable
CREATE TABLE "tenant_hours" (
    "tenant_id" UUID NOT NULL,
    "day" DATE NOT NULL,
    "hour" TIMESTAMPTZ(3) NOT NULL,
    "spend_micros" DECIMAL(40,0) NOT NULL,
    "within_allowance_micros" DECIMAL(40,0) NOT NULL,
    "written_off_micros" DECIMAL(40,0) NOT NULL,
    "credited_micros" DECIMAL(40,0) NOT NULL,
    "impressions" BIGINT NOT NULL,
    "clicks" BIGINT NOT NULL,
    "price_sum_micros" DECIMAL(40,0) NOT NULL,
    "position_sum" BIGINT NOT NULL,

    CONSTRAINT "tenant_hours_pkey" PRIMARY KEY ("tenant_id","day","hour")
);

-- CreateTable
CREATE TABLE "advertiser_hours" (
    "tenant_id" UUID NOT NULL,
    "advertiser_id" UUID NOT NULL,
    "day" DATE NOT NULL,
    "hour" TIMESTAMPTZ(3) NOT NULL,
    "spend_micros" DECIMAL(40,0) NOT NULL,
    "within_allowance_micros" DECIMAL(40,0) NOT NULL,
    "written_off_micros" DECIMAL(40,0) NOT NULL,
    "credited_micros" DECIMAL(40,0) NOT NULL,
    "impressions" BIGINT NOT NULL,
    "clicks" BIGINT NOT NULL,
    "price_sum_micros" DECIMAL(40,0) NOT NULL,
    "position_sum" BIGINT NOT NULL,

    CONSTRAINT "advertiser_hours_pkey" PRIMARY KEY ("tenant_id","advertiser_id","day","hour")
);

-- CreateTable
CREATE TABLE "bid_days" (
    "tenant_id" UUID NOT NULL,
    "day" DATE NOT NULL,
    "advertiser_id" UUID NOT NULL,
    "bid_id" UUID NOT NULL,
    "spend_micros" DECIMAL(40,0) NOT NULL,
    "within_allowance_micros" DECIMAL(40,0) NOT NULL,
    "written_off_micros" DECIMAL(40,0) NOT NULL,
    "credited_micros" DECIMAL(40,0) NOT NULL,
    "impressions" BIGINT NOT NULL,
    "clicks" BIGINT NOT NULL,
    "price_sum_micros" DECIMAL(40,0) NOT NULL,
    "position_sum" BIGINT NOT NULL,

    CONSTRAINT "bid_days_pkey" PRIMARY KEY ("tenant_id","day","advertiser_id","bid_id")
);

-- CreateTable
CREATE TABLE "slot_days" (
    "tenant_id" UUID NOT NULL,
    "slot_set_id" UUID NOT NULL,
    "day" DATE NOT NULL,
    "slot_set_version" INTEGER NOT NULL,
    "slot" SMALLINT NOT NULL,
    "impressions" BIGINT NOT NULL,
    "clicks" BIGINT NOT NULL,

    CONSTRAINT "slot_days_pkey" PRIMARY KEY ("tenant_id","slot_set_id","day","slot_set_version","slot")
);

-- CreateTable
CREATE TABLE "welfare_hours" (
    "tenant_id" UUID NOT NULL,
    "day" DATE NOT NULL,
    "hour" TIMESTAMPTZ(3) NOT NULL,
    "slot_set_id" UUID NOT NULL,
    "mechanism" TEXT NOT NULL,
    "auctions" BIGINT NOT NULL,
    "slots_offered" BIGINT NOT NULL,
    "slots_filled" BIGINT NOT NULL,
    "welfare_picos" DECIMAL(40,0) NOT NULL,
    "optimal_welfare_picos" DECIMAL(40,0) NOT NULL,
    "revenue_picos" DECIMAL(40,0) NOT NULL,
    "utility_picos" DECIMAL(40,0) NOT NULL,

    CONSTRAINT "welfare_hours_pkey" PRIMARY KEY ("tenant_id","day","hour","slot_set_id","mechanism")
);

-- CreateIndex
CREATE UNIQUE INDEX "api_keys_tenant_id_hash_key" ON "api_keys"("tenant_id", "hash");

-- CreateIndex
CREATE INDEX "audit_entries_tenant_id_subject_id_idx" ON "audit_entries"("tenant_id", "subject_id");

-- CreateIndex
CREATE INDEX "advertisers_tenant_id_market_version_idx" ON "advertisers"("tenant_id", "market_version");

-- CreateIndex
CREATE UNIQUE INDEX "advertisers_tenant_id_name_key" ON "advertisers"("tenant_id", "name");

-- CreateIndex
CREATE INDEX "bids_tenant_id_term_idx" ON "bids"("tenant_id", "term");

-- CreateIndex
CREATE INDEX "bids_tenant_id_keyword_id_idx" ON "bids"("tenant_id", "keyword", "id");

-- CreateIndex
CREATE INDEX "bids_tenant_id_market_version_idx" ON "bids"("tenant_id", "market_version");

-- CreateIndex
CREATE UNIQUE INDEX "bids_tenant_id_advertiser_id_keyword_match_type_key" ON "bids"("tenant_id", "advertiser_id", "keyword", "match_type");

-- CreateIndex
CREATE INDEX "auctions_snapshot_id_idx" ON "auctions"("snapshot_id");

-- CreateIndex
CREATE INDEX "auctions_normalized_query_tenant_id_idx" ON "auctions"("normalized_query", "tenant_id");

-- CreateIndex
CREATE INDEX "ledger_entries_advertiser_id_idx" ON "ledger_entries"("advertiser_id");

-- AddForeignKey
ALTER TABLE "heads" ADD CONSTRAINT "heads_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE RESTRICT ON UPDATE RESTRICT;

-- AddForeignKey
ALTER TABLE "api_keys" ADD CONSTRAINT "api_keys_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE RESTRICT ON UPDATE RESTRICT;

-- AddForeignKey
ALTER TABLE "api_keys" ADD CONSTRAINT "api_keys_tenant_id_advertiser_id_fkey" FOREIGN KEY ("tenant_id", "advertiser_id") REFERENCES "advertisers"("tenant_id", "id") ON DELETE RESTRICT ON UPDATE RESTRICT;

-- AddForeignKey
ALTER TABLE "audit_entries" ADD CONSTRAINT "audit_entries_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE RESTRICT ON UPDATE RESTRICT;

-- AddForeignKey
ALTER TABLE "advertisers" ADD CONSTRAINT "advertisers_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE RESTRICT ON UPDATE RESTRICT;

-- AddForeignKey
ALTER TABLE "allowance_changes" ADD CONSTRAINT "allowance_changes_tenant_id_advertiser_id_fkey" FOREIGN KEY ("tenant_id", "advertiser_id") REFERENCES "advertisers"("tenant_id", "id") ON DELETE RESTRICT ON UPDATE RESTRICT;

-- AddForeignKey
ALTER TABLE "slot_sets" ADD CONSTRAINT "slot_sets_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE RESTRICT ON UPDATE RESTRICT;

-- AddForeignKey
ALTER TABLE "slot_set_versions" ADD CONSTRAINT "slot_set_versions_tenant_id_slot_set_id_fkey" FOREIGN KEY ("tenant_id", "slot_set_id") REFERENCES "slot_sets"("tenant_id", "id") ON DELETE RESTRICT ON UPDATE RESTRICT;

-- AddForeignKey
ALTER TABLE "bids" ADD CONSTRAINT "bids_tenant_id_advertiser_id_fkey" FOREIGN KEY ("tenant_id", "advertiser_id") REFERENCES "advertisers"("tenant_id", "id") ON DELETE RESTRICT ON UPDATE RESTRICT;

-- AddForeignKey
ALTER TABLE "bids" ADD CONSTRAINT "bids_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE RESTRICT ON UPDATE RESTRICT;

-- AddForeignKey
ALTER TABLE "ads" ADD CONSTRAINT "ads_tenant_id_bid_id_fkey" FOREIGN KEY ("tenant_id", "bid_id") REFERENCES "bids"("tenant_id", "id") ON DELETE RESTRICT ON UPDATE RESTRICT;

-- AddForeignKey
ALTER TABLE "snapshots" ADD CONSTRAINT "snapshots_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE RESTRICT ON UPDATE RESTRICT;

-- AddForeignKey
ALTER TABLE "rollup_marks" ADD CONSTRAINT "rollup_marks_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE RESTRICT ON UPDATE RESTRICT;
