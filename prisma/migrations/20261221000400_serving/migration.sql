-- DropIndex
DROP INDEX "auctions_snapshot_id_idx";

-- AlterTable
ALTER TABLE "heads" ADD COLUMN     "offer_count" BIGINT NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "auctions" ADD COLUMN     "offer_ages" INTEGER[],
ADD COLUMN     "offer_count" BIGINT,
ADD COLUMN     "offer_qualities" BYTEA;

-- CreateTable
CREATE TABLE "offers" (
    "tenant_id" UUID NOT NULL,
    "number" BIGINT NOT NULL,
    "amount_micros" BIGINT NOT NULL,
    "advertiser_id" UUID NOT NULL,
    "bid_id" UUID NOT NULL,
    "ad_version" INTEGER NOT NULL,

    CONSTRAINT "offers_pkey" PRIMARY KEY ("tenant_id","number")
);

-- CreateTable
CREATE TABLE "sightings" (
    "tenant_id" UUID NOT NULL,
    "advertiser_id" UUID NOT NULL,
    "stretch" BIGINT NOT NULL,
    "bids" BIGINT NOT NULL,

    CONSTRAINT "sightings_pkey" PRIMARY KEY ("tenant_id","advertiser_id","stretch")
);

-- The new roll-up catches up with the others. No auction so far has offers, and no snapshot a base.

ALTER TABLE auctions NO FORCE ROW LEVEL SECURITY;
ALTER TABLE snapshots NO FORCE ROW LEVEL SECURITY;
ALTER TABLE rollup_marks NO FORCE ROW LEVEL SECURITY;

INSERT INTO sightings (tenant_id, advertiser_id, stretch, bids)
SELECT seen.tenant_id, advertiser_id, stretch, sum(auctions)
FROM (
  SELECT tenant_id, snapshot_id, (number - 1) / 50000 AS stretch, count(*) AS auctions
  FROM auctions JOIN rollup_marks AS mark USING (tenant_id) WHERE number <= mark.auction_count GROUP BY 1, 2, 3
) AS seen
JOIN snapshots ON (snapshots.tenant_id, id) = (seen.tenant_id, snapshot_id), unnest(advertiser_ids) AS advertiser_id
GROUP BY 1, 2, 3;

ALTER TABLE auctions FORCE ROW LEVEL SECURITY;
ALTER TABLE snapshots FORCE ROW LEVEL SECURITY;
ALTER TABLE rollup_marks FORCE ROW LEVEL SECURITY;

-- What Prisma does not model.

ALTER TABLE offers ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
ALTER TABLE sightings ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON offers USING (tenant_id = (SELECT current_tenant()));
CREATE POLICY own_tenant ON sightings USING (tenant_id = (SELECT current_tenant()));
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON offers EXECUTE FUNCTION refuse_change();

-- See src/reports/search-terms.ts.
CREATE INDEX term_days_paid_for ON term_days (tenant_id, advertiser_id, day) WHERE spend_micros <> 0;

-- See src/serving/past.ts.
CREATE TYPE guess AS (auction_number bigint, ran_at_ms bigint, viewed_slot smallint);
