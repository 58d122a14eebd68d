import { queryAuctions } from '../auctions/auction.js';
import { type AuctionRecord, queryRecords } from '../auctions/record.js';
import { type AuctionSelection, selectedNumbers } from '../auctions/selection.js';
import { AUCTION_NUMBERS } from '../billing/numbering.js';
import { chunks } from '../core/collections.js';
import * as input from '../core/input.js';
import type { Tx } from '../db/prisma.js';
import { PastAllowances } from './past-allowances.js';

const CHUNK = 100;

export const sampleSize = (fallback: number) => input.orDefault(input.count(1, 'analysisAuctions'), fallback);

export interface Sample {
  auctionCount: number;
  analyzedCount: number;
  sampled: boolean;
}

/** A stored auction, with what was left of every bidder's allowance. That holds only until the next is read. */
export interface Case {
  record: AuctionRecord;
  allowanceOf: (bid: { advertiserId: string }) => number;
}

export async function* casesOf(tx: Tx, tenantId: string, numbers: readonly number[]): AsyncGenerator<Case> {
  const allowances = new PastAllowances(tx, tenantId);
  for (const some of chunks(numbers, CHUNK)) {
    const auctions = await queryAuctions(tx, { tenantId, number: { in: some } });
    const records = await queryRecords(tx, tenantId, auctions);
    await AUCTION_NUMBERS.checkKept(tx, tenantId, some[0]!, []);
    for await (const { number } of allowances.visit(auctions))
      yield { record: records.get(number)!, allowanceOf: allowances.of };
  }
}

/** Up to `size` of the selected auctions, at even steps through them, oldest first. */
export async function study(tx: Tx, selection: AuctionSelection, size: number) {
  const picked = await tx.$queryRaw<{ number: bigint; total: bigint }[]>`
    SELECT number, total FROM (
      SELECT number, row_number() OVER (ORDER BY number) AS place, count(*) OVER () AS total
      FROM (${selectedNumbers(selection)}) AS selected
    ) AS placed
    WHERE place * ${size}::int / total > (place - 1) * ${size}::int / total ORDER BY number`;
  const auctionCount = Number(picked[0]?.total ?? 0);
  const sample: Sample = { auctionCount, analyzedCount: picked.length, sampled: picked.length < auctionCount };
  return {
    sample,
    cases: casesOf(
      tx,
      selection.tenantId,
      picked.map(({ number }) => Number(number)),
    ),
  };
}
