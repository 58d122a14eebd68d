import { hash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { scoreMicros } from '../bids/quality.js';
import { ascending, distinct } from '../core/collections.js';
import { asUuid } from '../core/text.js';
import { lookUp, type Snapshot as SnapshotRow, sql, type Sql, type Tx } from '../db/prisma.js';
import { type DrawKey, drawKey } from '../mechanisms/index.js';

export interface StoredBid {
  advertiserId: string;
  bidId: string;
  amountMicros: number;
  qualityPpm: number;
  adVersion: number;
}

export interface SnapshotBid extends StoredBid {
  scoreMicros: number;
  drawKey: DrawKey;
}

/** The bids that matched a query, in `snapshotOrder`. */
export interface Snapshot<Bid extends SnapshotBid = SnapshotBid> {
  id: string;
  bids: Bid[];
  /** Set where it is stored as a difference from another. */
  base?: Snapshot<Bid>;
  /** Set where it is stored as offers: see offers.ts. */
  isOneOff?: boolean;
}

export const snapshotOrder = (a: StoredBid, b: StoredBid) =>
  ascending(a.advertiserId, b.advertiserId) || ascending(a.bidId, b.bidId);

const drawKeys = new LRUCache<string, DrawKey>({ max: 20_000, memoMethod: (id) => drawKey(id) });

export const toSnapshotBid = ({
  advertiserId,
  bidId,
  amountMicros,
  qualityPpm,
  adVersion,
}: StoredBid): SnapshotBid => ({
  advertiserId,
  bidId,
  amountMicros,
  qualityPpm,
  adVersion,
  scoreMicros: scoreMicros(amountMicros, qualityPpm),
  drawKey: drawKeys.memo(advertiserId),
});

const asId = (text: string) => asUuid(hash('sha256', text));

/** A hash of the content, in the form of a UUID. It is part of the stored format. */
export const contentId = (bids: readonly StoredBid[]) =>
  asId(
    bids
      .map((bid) => `${bid.advertiserId} ${bid.bidId} ${bid.amountMicros} ${bid.qualityPpm} ${bid.adVersion}`)
      .join('\n'),
  );

/** A difference has an id of its own, so that whoever stored a content's id stored it whole, and it can be a base. */
export const snapshotId = (content: string, base: { id: string } | undefined) =>
  base ? asId(`${base.id} ${content}`) : content;

const bidsOf = (row: SnapshotRow) =>
  row.advertiserIds.map((advertiserId, index) =>
    toSnapshotBid({
      advertiserId,
      bidId: row.bidIds[index]!,
      amountMicros: Number(row.amountsMicros[index]),
      qualityPpm: row.qualitiesPpm[index]!,
      adVersion: row.adVersions[index]!,
    }),
  );

export async function querySnapshots(tx: Tx, tenantId: string, ids: string[]): Promise<Map<string, Snapshot>> {
  const query = async (some: string[]) =>
    some.length === 0 ? [] : tx.snapshot.findMany({ where: { tenantId, id: { in: some } } });
  const asked = await query(ids);
  const rows = [...asked, ...(await query(distinct(asked.flatMap(({ baseId }) => baseId ?? []))))];
  const snapshots = new Map<string, Snapshot>();
  for (const row of rows) if (row.baseId === null) snapshots.set(row.id, { id: row.id, bids: bidsOf(row) });
  for (const row of rows) {
    const base = row.baseId && snapshots.get(row.baseId);
    if (!base) continue;
    const dropped = new Set(row.droppedBidIds);
    const bids = [...base.bids.filter(({ bidId }) => !dropped.has(bidId)), ...bidsOf(row)].sort(snapshotOrder);
    snapshots.set(row.id, { id: row.id, bids, base });
  }
  return snapshots;
}

/** A query for the `snapshot_id` of each snapshot that some auctions need: their own, and the bases of those. */
export const snapshotsUsedBy = (tenantId: string, isAmongThem: Sql) => sql`
  SELECT DISTINCT part_id AS snapshot_id
  FROM (SELECT DISTINCT snapshot_id FROM auctions WHERE ${isAmongThem} AND offer_count IS NULL) AS seen,
    ${lookUp('snapshots', tenantId, 'id = seen.snapshot_id')} AS own, unnest(ARRAY[own.id, own.base_id]) AS part_id
  WHERE part_id IS NOT NULL`;
