import { hash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { scoreMicros } from '../bids/quality.js';
import type { Tx } from '../db/prisma.js';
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

/** The bids that matched a query, ordered by advertiser id. */
export interface Snapshot<Bid extends SnapshotBid = SnapshotBid> {
  id: string;
  bids: Bid[];
}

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

/** A hash of the content, in the form of a UUID. It is part of the stored format. */
export function snapshotId(bids: readonly StoredBid[]): string {
  const lines = bids.map(
    (bid) => `${bid.advertiserId} ${bid.bidId} ${bid.amountMicros} ${bid.qualityPpm} ${bid.adVersion}`,
  );
  return hash('sha256', lines.join('\n')).replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5');
}

export async function querySnapshots(tx: Tx, tenantId: string, ids: string[]): Promise<Map<string, Snapshot>> {
  const rows = await tx.snapshot.findMany({ where: { tenantId, id: { in: ids } } });
  return new Map(
    rows.map((row) => {
      const bids = row.advertiserIds.map((advertiserId, index) =>
        toSnapshotBid({
          advertiserId,
          bidId: row.bidIds[index]!,
          amountMicros: Number(row.amountsMicros[index]),
          qualityPpm: row.qualitiesPpm[index]!,
          adVersion: row.adVersions[index]!,
        }),
      );
      return [row.id, { id: row.id, bids }];
    }),
  );
}

/** One bit for each bid that is out of budget, or null if none is. */
export function markOutOfBudget<Bid>(bids: readonly Bid[], isOut: (bid: Bid) => boolean): Uint8Array | null {
  if (!bids.some(isOut)) return null;
  const bits = new Uint8Array(Math.ceil(bids.length / 8));
  bids.forEach((bid, index) => {
    if (isOut(bid)) bits[index >> 3]! |= 1 << (index & 7);
  });
  return bits;
}

export const withBudgetLeft = <Bid>(bids: readonly Bid[], outOfBudget: Uint8Array | null): readonly Bid[] =>
  outOfBudget ? bids.filter((_, index) => !(outOfBudget[index >> 3]! & (1 << (index & 7)))) : bids;
