import { formatMillionths } from '../core/decimal.js';
import { LIMITS } from '../core/limits.js';
import { type Bid, jsonOf, sql } from '../db/prisma.js';
import type { Change, Facts } from '../tenants/change.js';
import { storedMatchFormFor } from '../words/match-form.js';
import { shownKeyword, spellingOf } from '../words/spelling.js';
import type { Ad } from './ads.js';
import { targetOf } from './bid-target.js';
import { inMatchForm, termOfTarget } from './matching.js';

export interface BidRevision {
  advertiserName: string;
  before: Bid | undefined;
  after: Bid;
  /** The ad as it reads in the audit trail, where the change is to the ad. */
  adFacts?: { before: Facts; after: Facts };
}

export const adFacts = (ad: Ad | null): Facts => ({
  adTitle: ad?.title ?? null,
  adUrl: ad?.url ?? null,
  adItemId: ad?.itemId ?? null,
});

const factsOf = (bid: Bid): Facts => ({
  amount: formatMillionths(bid.amountMicros),
  quality: formatMillionths(bid.qualityPpm),
  status: bid.status,
  blockReason: bid.blockReason,
});

function nameOf({ caller }: Change, bid: Bid): string {
  const { kind, productId } = targetOf(bid);
  switch (kind) {
    case 'KEYWORD':
      return `${shownKeyword(caller.tenant, bid)} (${bid.matchType})${productId ? `, product ${productId}` : ''}`;
    case 'PRODUCT':
      return `product ${productId}`;
  }
}

function note(change: Change, { advertiserName, before, after, adFacts }: BidRevision): boolean {
  const isRatedAlike = before?.qualityPpm === after.qualityPpm && before.isRated !== after.isRated;
  const isBlockedAlike = before?.blockReason === after.blockReason && before.isBlocked !== after.isBlocked;
  return change.note(
    { kind: 'BID', id: after.id, name: `${advertiserName}: ${nameOf(change, after)}` },
    before && { ...factsOf(before), spelling: spellingOf(before), ...adFacts?.before },
    {
      ...factsOf(after),
      ...(before && { spelling: spellingOf(after) }),
      ...adFacts?.after,
      ...(isRatedAlike && { rated: 'true' }),
      ...(isBlockedAlike && { blockedItself: String(after.isBlocked) }),
    },
  );
}

/** How many more bids the caller may make. Only an advertiser's own keys have a quota. */
export async function roomForBids({ tx, tenantId, caller: { advertiserId } }: Change): Promise<number> {
  if (!advertiserId) return Infinity;
  return LIMITS.advertiserBids.value - (await tx.bid.count({ where: { tenantId, advertiserId } }));
}

/** Writes the bids that differ, with their audit entries, and returns those revisions. */
export async function saveBids(change: Change, revisions: readonly BidRevision[]): Promise<BidRevision[]> {
  const changed = revisions.filter((revision) => note(change, revision));
  if (changed.length === 0) return changed;
  // A node that has yet to read a large change finds by this term the bids that a query needs.
  const formOf = storedMatchFormFor(change.caller.tenant.language);
  const rows = changed.map(({ after }) => ({
    ...after,
    term: termOfTarget(targetOf({ ...after, ...inMatchForm(after, formOf) })),
  }));
  await change.write(sql`
    INSERT INTO bids (tenant_id, market_version, updated_at, id, advertiser_id, campaign_id, keyword, match_type, term,
      amount_micros, quality_ppm, is_rated, block_reason, is_blocked, status, ad_version, spelling, product_id)
    SELECT ${change.tenantId}::uuid, ${change.marketVersion}, ${change.at}, b.*
    FROM json_to_recordset(${jsonOf(rows)}::json) AS b (
      id uuid, "advertiserId" uuid, "campaignId" uuid, keyword text, "matchType" match_type, term text,
      "amountMicros" bigint, "qualityPpm" int, "isRated" boolean, "blockReason" text, "isBlocked" boolean,
      status status, "adVersion" int, spelling text, "productId" text)
    ON CONFLICT (tenant_id, id) DO UPDATE SET
      market_version = excluded.market_version, updated_at = excluded.updated_at, status = excluded.status,
      amount_micros = excluded.amount_micros, quality_ppm = excluded.quality_ppm, is_rated = excluded.is_rated,
      block_reason = excluded.block_reason, is_blocked = excluded.is_blocked, ad_version = excluded.ad_version,
      spelling = excluded.spelling, term = excluded.term`);
  return changed;
}

/** Saves a change that is about one bid alone, and returns the bid as it now stands. */
export async function saveOneBid(change: Change, revision: BidRevision): Promise<Bid> {
  const changed = await saveBids(change, [revision]);
  if (changed.length === 0) return revision.before!;
  const bid = { ...revision.after, marketVersion: change.marketVersion, updatedAt: change.at };
  change.edit = { bid };
  return bid;
}
