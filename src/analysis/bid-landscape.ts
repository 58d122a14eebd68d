import type { z } from 'zod';
import { requireAdvertiser } from '../advertisers/advertisers.js';
import { decide } from '../auctions/decide.js';
import { inSnapshot, selectAuctions } from '../auctions/history.js';
import { restage } from '../auctions/record.js';
import { scoreMicros } from '../bids/quality.js';
import { PICOS_PER_MICRO } from '../billing/account.js';
import { MILLION, ratio } from '../core/decimal.js';
import { CandorError } from '../core/errors.js';
import * as input from '../core/input.js';
import { arrayOf, sql } from '../db/prisma.js';
import { MAX_BID_MICROS } from '../mechanisms/index.js';
import { type Caller, readHistory } from '../tenants/caller.js';
import { type Case, type Sample, study } from './study.js';

const SAMPLE_SIZE = 1000;

// A caller who could pick the bids, or look at one auction, could close in on a rival's bid. So the grid is fixed,
// an advertiser needs this many auctions, and her costs are rounded.
const FEWEST_AUCTIONS_FOR_AN_ADVERTISER = 20;
const GRID_MICROS = Array.from({ length: 11 }, (_, power) =>
  [10, 12, 15, 20, 25, 30, 40, 50, 60, 80].map((step) => step * 10 ** (power + 1)),
)
  .flat()
  .filter((micros) => micros <= MAX_BID_MICROS);
const GRID_POINTS_EACH_WAY = 7;

function gridAround(bidMicros: number): number[] {
  const middle = GRID_MICROS.findIndex((micros) => micros >= (bidMicros || MILLION));
  return GRID_MICROS.slice(Math.max(0, middle - GRID_POINTS_EACH_WAY), middle + GRID_POINTS_EACH_WAY);
}

export interface LandscapePoint {
  bid: number;
  impressions: number;
  impressionShare: number;
  meanPosition: number | null;
  expectedClicks: number;
  cost: bigint;
}

export interface BidLandscape {
  sample: Sample;
  actual: LandscapePoint | null;
  points: LandscapePoint[];
}

/** What one bid brings, summed over auctions. */
class Yield {
  #impressions = 0;
  #positionSum = 0;
  #clicks = 0;
  #costPicos = 0n;

  constructor(readonly bidMicros: number) {}

  add(won: { slot: number; paymentPicos: bigint } | undefined, ctrsPpm: readonly number[], qualityPpm: number): void {
    if (!won) return;
    this.#impressions++;
    this.#positionSum += won.slot;
    this.#clicks += (ctrsPpm[won.slot - 1]! / MILLION) * (qualityPpm / MILLION);
    this.#costPicos += won.paymentPicos;
  }

  toPoint(auctionCount: number): LandscapePoint {
    return {
      bid: this.bidMicros,
      impressions: this.#impressions,
      impressionShare: this.#impressions / auctionCount,
      meanPosition: ratio(this.#positionSum, this.#impressions),
      expectedClicks: Math.round(this.#clicks * MILLION) / MILLION,
      cost: this.#costPicos / PICOS_PER_MICRO,
    };
  }
}

function tryBids({ record, allowanceOf }: Case, advertiserId: string, actual: Yield, others: readonly Yield[]): void {
  const stage = restage(record, allowanceOf);
  const her = stage.entrants.findIndex((bid) => bid.advertiserId === advertiserId);
  if (her === -1) return; // She was out of budget, and no bid would have changed that.
  const { market } = stage;
  const { qualityPpm } = stage.entrants[her]!;
  actual.add(
    record.auction.winners.find((winner) => winner.advertiserId === advertiserId),
    market.ctrsPpm,
    qualityPpm,
  );
  for (const other of others) {
    const bidders = market.bidders.with(her, {
      ...market.bidders[her]!,
      bidMicros: scoreMicros(other.bidMicros, qualityPpm),
    });
    const { outcome } = decide({ ...stage, market: { ...market, bidders } });
    other.add(
      outcome.winners.find((winner) => winner.bidder === her),
      market.ctrsPpm,
      qualityPpm,
    );
  }
}

const blur = (point: LandscapePoint): LandscapePoint => ({
  ...point,
  cost: BigInt(Number(Number(point.cost).toPrecision(2))),
});

const landscapeArgs = input.withDayRange({ advertiserId: input.id, keyword: input.keyword });

export function bidLandscape(caller: Caller, args: z.input<typeof landscapeArgs>): Promise<BidLandscape> {
  const { advertiserId, keyword, ...range } = input.parse(landscapeArgs, args);
  const tenantId = caller.tenant.id;
  return readHistory(caller, async (tx) => {
    await requireAdvertiser(tx, caller, advertiserId, ['advertiserId']);
    const bids = await tx.bid.findMany({
      where: { tenantId, advertiserId, keyword },
      orderBy: [{ status: 'asc' }, { matchType: 'asc' }],
    });
    if (!bids[0])
      throw new CandorError('NOT_FOUND', 'The advertiser has no bid on this keyword.', { inputPath: ['keyword'] });

    const condition = inSnapshot(tenantId, sql`bid_ids && ${arrayOf(bids.map((bid) => bid.id))}::uuid[]`);
    const { sample, cases } = await study(tx, { ...(await selectAuctions(tx, caller, range)), condition }, SAMPLE_SIZE);
    const count = sample.analyzedCount;
    if (count === 0) return { sample, actual: null, points: [] };

    const isAdvertiser = caller.role === 'ADVERTISER';
    const actual = new Yield(Number(bids[0].amountMicros));
    const grid = isAdvertiser && count < FEWEST_AUCTIONS_FOR_AN_ADVERTISER ? [] : gridAround(actual.bidMicros);
    const others = grid.map((bidMicros) => new Yield(bidMicros));
    for await (const studied of cases) tryBids(studied, advertiserId, actual, others);
    const points = others.map((other) => other.toPoint(count));
    return { sample, actual: actual.toPoint(count), points: isAdvertiser ? points.map(blur) : points };
  });
}
