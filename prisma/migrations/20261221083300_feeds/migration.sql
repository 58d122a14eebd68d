-- CreateEnum
CREATE TYPE "withdrawal" AS ENUM ('INACTIVE', 'UNLISTED', 'EXPIRED');

-- CreateEnum
CREATE TYPE "feed_run_status" AS ENUM ('RUNNING', 'SUCCEEDED', 'WAITING', 'FAILED');

-- AlterTable
ALTER TABLE "advertisers" ADD COLUMN     "external_id" TEXT;

-- AlterTable
ALTER TABLE "products" ADD COLUMN     "expires_at" TIMESTAMPTZ(3),
ADD COLUMN     "group_id" TEXT,
ADD COLUMN     "sale_ends_at" TIMESTAMPTZ(3),
ADD COLUMN     "sale_price_micros" BIGINT,
ADD COLUMN     "sale_starts_at" TIMESTAMPTZ(3),
ADD COLUMN     "withdrawal" "withdrawal";

-- CreateTable
CREATE TABLE "feeds" (
    "tenant_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "url" TEXT NOT NULL,
    "sealed_credentials" TEXT,
    "every_minutes" INTEGER NOT NULL,
    "full_sync" BOOLEAN NOT NULL,
    "paused" BOOLEAN NOT NULL,
    "advertiser_id" UUID,
    "options" JSONB NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "feeds_pkey" PRIMARY KEY ("tenant_id","id")
);

-- CreateTable
CREATE TABLE "feed_runs" (
    "tenant_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "feed_id" UUID,
    "status" "feed_run_status" NOT NULL,
    "started_at" TIMESTAMPTZ(3) NOT NULL,
    "ended_at" TIMESTAMPTZ(3),
    "read_count" INTEGER NOT NULL DEFAULT 0,
    "stored_count" INTEGER NOT NULL DEFAULT 0,
    "error" TEXT,
    "result" JSONB,

    CONSTRAINT "feed_runs_pkey" PRIMARY KEY ("tenant_id","id")
);

-- CreateTable
CREATE TABLE "upload_parts" (
    "tenant_id" UUID NOT NULL,
    "upload_id" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "upload_parts_pkey" PRIMARY KEY ("tenant_id","upload_id","number")
);

-- CreateIndex
CREATE UNIQUE INDEX "advertisers_tenant_id_external_id_key" ON "advertisers"("tenant_id", "external_id");

-- AddForeignKey
ALTER TABLE "feeds" ADD CONSTRAINT "feeds_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE RESTRICT ON UPDATE RESTRICT;

-- AddForeignKey
ALTER TABLE "feed_runs" ADD CONSTRAINT "feed_runs_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE RESTRICT ON UPDATE RESTRICT;

-- AddForeignKey
ALTER TABLE "upload_parts" ADD CONSTRAINT "upload_parts_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE RESTRICT ON UPDATE RESTRICT;

CREATE INDEX products_of_group ON products (group_id, tenant_id) WHERE group_id IS NOT NULL;
CREATE INDEX products_to_expire ON products (tenant_id, expires_at) WHERE expires_at IS NOT NULL AND withdrawal IS NULL;

ALTER TABLE feeds ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON feeds USING (tenant_id = (SELECT current_tenant()));
ALTER TABLE feed_runs ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON feed_runs USING (tenant_id = (SELECT current_tenant()));
ALTER TABLE upload_parts ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON upload_parts USING (tenant_id = (SELECT current_tenant()));
