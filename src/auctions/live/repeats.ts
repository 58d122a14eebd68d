import { distinct, indexBy } from '../../core/collections.js';
import { arrayOf, type Tx } from '../../db/prisma.js';
import { type Auction, queryAuctions } from '../auction.js';
import { clickedIn, type Order, searchesOf } from './orders.js';

/** What has been done before, and so must not be charged again. */
export interface Repeats {
  auctionsByRequestId: Map<string, Auction>;
  /** By `clickKey`. */
  clicks: Set<string>;
}

export const clickKey = (auctionNumber: number | bigint, slot: number) => `${auctionNumber}/${slot}`;

export const noRepeats = (): Repeats => ({ auctionsByRequestId: new Map(), clicks: new Set() });

export async function queryRepeats(tx: Tx, tenantId: string, orders: readonly Order[]): Promise<Repeats> {
  const repeats = noRepeats();
  const requestIds = searchesOf(orders).flatMap((search) => search.requestId ?? []);
  if (requestIds.length > 0) {
    const auctions = await queryAuctions(tx, { tenantId, requestId: { in: requestIds } });
    repeats.auctionsByRequestId = indexBy(auctions, (auction) => auction.requestId!);
  }
  const auctionNumbers = distinct(clickedIn(orders).map((winner) => winner.auction.number));
  if (auctionNumbers.length > 0) {
    for (const click of await queryClicks(tx, tenantId, auctionNumbers))
      repeats.clicks.add(clickKey(click.auctionNumber, click.slot));
  }
  return repeats;
}

/** In SQL, because only a literal kind lets the planner use the partial index on clicks. */
export const queryClicks = (tx: Tx, tenantId: string, auctionNumbers: readonly number[]) =>
  tx.$queryRaw<{ number: bigint; auctionNumber: bigint; slot: number }[]>`
    SELECT number, auction_number AS "auctionNumber", slot FROM ledger_entries
    WHERE tenant_id = ${tenantId}::uuid AND kind = 'CLICK' AND auction_number = ANY(${arrayOf(auctionNumbers)}::bigint[])`;
