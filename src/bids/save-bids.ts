import { v7 as newId } from 'uuid';
import { formatMillionths, MILLION } from '../core/decimal.js';
import { type Bid, jsonOf } from '../db/prisma.js';
import type { Change, Facts } from '../tenants/change.js';
import { type Keyword, termOf } from './matching.js';

export interface BidRevision {
  advertiserName: string;
  before: Bid | undefined;
  after: Bid;
  /** The ad as it reads in the audit trail, where the change is to the ad. */
  adFacts?: { before: Facts; after: Facts };
}

/** The bid with a new amount, made if need be. Setting an amount brings an archived bid back, but not a paused one. */
export function withAmount(
  change: Change,
  before: Bid | undefined,
  { advertiserId, keyword, matchType, amountMicros }: Keyword & { advertiserId: string; amountMicros: number },
): Bid {
  return {
    tenantId: change.tenantId,
    id: before?.id ?? newId(),
    advertiserId,
    keyword,
    matchType,
    term: termOf({ keyword, matchType }),
    amountMicros: BigInt(amountMicros),
    qualityPpm: before?.qualityPpm ?? MILLION,
    status: before?.status === 'PAUSED' ? 'PAUSED' : 'ACTIVE',
    adVersion: before?.adVersion ?? 0,
    marketVersion: change.marketVersion,
    updatedAt: change.at,
  };
}

const factsOf = (bid: Bid): Facts => ({
  amount: formatMillionths(bid.amountMicros),
  quality: formatMillionths(bid.qualityPpm),
  status: bid.status,
});

/** Writes the bids that differ, with their audit entries, and returns those revisions. */
export async function saveBids(change: Change, revisions: readonly BidRevision[]): Promise<BidRevision[]> {
  const changed = revisions.filter(({ advertiserName, before, after, adFacts }) =>
    change.note(
      { kind: 'BID', id: after.id, name: `${advertiserName}: ${after.keyword} (${after.matchType})` },
      before && { ...factsOf(before), ...adFacts?.before },
      { ...factsOf(after), ...adFacts?.after },
    ),
  );
  if (changed.length === 0) return changed;
  await change.tx.$executeRaw`
    INSERT INTO bids (tenant_id, market_version, updated_at,
      id, advertiser_id, keyword, match_type, term, amount_micros, quality_ppm, status, ad_version)
    SELECT ${change.tenantId}::uuid, ${change.marketVersion}, ${change.at}, b.*
    FROM json_to_recordset(${jsonOf(changed.map(({ after }) => after))}::json) AS b (
      id uuid, "advertiserId" uuid, keyword text, "matchType" match_type, term text, "amountMicros" bigint,
      "qualityPpm" int, status status, "adVersion" int)
    ON CONFLICT (tenant_id, id) DO UPDATE SET
      market_version = excluded.market_version, updated_at = excluded.updated_at, status = excluded.status,
      amount_micros = excluded.amount_micros, quality_ppm = excluded.quality_ppm, ad_version = excluded.ad_version`;
  return changed;
}
