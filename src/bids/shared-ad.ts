import { indexBy } from '../core/collections.js';
import { jsonOf, NOT_AS_COPY, sql } from '../db/prisma.js';
import type { Change } from '../tenants/change.js';
import type { Ad } from './ads.js';
import { adFacts, type BidRevision, saveBids } from './save-bids.js';

/** Saves bids, each with the same ad as its next version. */
export async function saveBidsWithAd(change: Change, revisions: readonly BidRevision[], ad: Ad): Promise<void> {
  const { tx, tenantId } = change;
  const bidId = { in: revisions.flatMap(({ before }) => before?.id ?? []) };
  const pastAds = await tx.ad.findMany({ where: { tenantId, bidId }, orderBy: { version: 'asc' } });
  const latestAds = indexBy(pastAds, (past) => past.bidId);
  const withAd = revisions.map((revision) => {
    const { after } = revision;
    const latest = latestAds.get(after.id);
    const facts = { before: adFacts(after.adVersion > 0 ? latest! : null), after: adFacts(ad) };
    return { ...revision, after: { ...after, adVersion: (latest?.version ?? 0) + 1 }, adFacts: facts };
  });
  const saved = await saveBids(change, withAd);
  const versions = saved.map(({ after }) => ({ id: after.id, version: after.adVersion }));
  await change.write(sql`
    INSERT INTO ads (tenant_id, bid_id, version, title, url, item_id)
    SELECT ${tenantId}::uuid, id, version, ${ad.title}, ${ad.url}, ${ad.itemId}
    FROM json_to_recordset(${jsonOf(versions)}::json) AS bid (id uuid, version int)
    ${NOT_AS_COPY}`);
}
