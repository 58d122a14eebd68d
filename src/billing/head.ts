import { localTime, type LocalTime } from '../core/calendar.js';
import type { Tx } from '../db/prisma.js';

/** How far a tenant's market, history and ledger have come. */
export interface Head {
  marketVersion: number;
  auctionCount: number;
  entryCount: number;
  writtenAt: Date;
}

/** Until the transaction ends, nobody else can commit an auction, a ledger entry or a change in the tenant. */
export async function lockHead(tx: Tx, tenantId: string): Promise<Head> {
  const [head] = await tx.$queryRaw<[Head]>`
    SELECT market_version::float8 AS "marketVersion", auction_count::float8 AS "auctionCount",
      entry_count::float8 AS "entryCount", written_at AS "writtenAt"
    FROM heads WHERE tenant_id = ${tenantId}::uuid FOR NO KEY UPDATE`;
  return head;
}

/** Time in the ledger never runs backwards, even where nodes' clocks differ, so a day that has ended stays as it is. */
export const nextEntryTime = (head: Head, zone: string, now: number): LocalTime =>
  localTime(zone, Math.max(now, head.writtenAt.getTime()));
