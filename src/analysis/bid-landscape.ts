import type { z } from 'zod';
import { enter } from '../auctions/entrants.js';
import { selectAuctions } from '../auctions/selection.js';
import { hasPlace, unpackValues } from '../auctions/marks.js';
import { toSnapshotBid } from '../auctions/snapshot.js';
import { productBidsOn } from '../bids/bid-target.js';
import { PICOS_PER_MICRO } from '../billing/account.js';
import { scopeToCampaign } from '../campaigns/campaigns.js';
import { MILLION, ratio } from '../core/decimal.js';
import { badInput, CandorError } from '../core/errors.js';
import * as input from '../core/input.js';
import { arrayOf, sql } from '../db/prisma.js';
import { type Caller, readHistory } from '../tenants/caller.js';
import { type Case, type Sample, study } from './study.js';
import {
  expectedClicksOf,
  FEWEST_AUCTIONS_FOR_AN_ADVERTISER,
  GRID_MICROS,
  rounded,
  trialsIn,
  type Won,
} from './trials.js';

const SAMPLE_SIZE = 1000;

/** The grid is fixed. She does pick her present bid, but that meets only her rivals' rounded bids, like the others. */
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
  current: LandscapePoint | null;
  points: LandscapePoint[];
  bidIds: string[];
}

/** What one bid brings, summed over auctions. */
class Yield {
  #impressions = 0;
  #positionSum = 0;
  #clicks = 0;
  #costPicos = 0n;

  constructor(readonly bidMicros: number) {}

  add(won: Won, expectedClicks: number): void {
    this.#impressions++;
    this.#positionSum += won.slot;
    this.#clicks += expectedClicks;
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

function tryBids(
  studied: Case,
  bidIds: ReadonlySet<string>,
  actual: Yield,
  others: readonly Yield[],
  hidesRivals: boolean,
) {
  const { record } = studied;
  const { auction, snapshot } = record;
  const won = auction.winners.find(({ bidId }) => bidIds.has(bidId));
  const place = snapshot.bids.findIndex(({ bidId }, index) =>
    won ? bidId === won.bidId : bidIds.has(bidId) && !hasPlace(auction.outOfBudget, index),
  );
  if (place === -1) return; // She was out of budget, and no bid would have changed that.
  const bid = snapshot.bids[place]!;
  if (won) actual.add(won, expectedClicksOf(studied, won, bid));

  const tryEntrant = trialsIn(studied, bid, hidesRivals);
  const capMicros = unpackValues(auction.caps).get(place) ?? Infinity;
  for (const other of others) {
    const wouldWin = tryEntrant(
      enter(toSnapshotBid({ ...bid, amountMicros: other.bidMicros }), record.factorOf(bid), capMicros),
    );
    if (wouldWin) other.add(wouldWin, expectedClicksOf(studied, wouldWin, bid));
  }
}

const landscapeArgs = input.withDayRange({
  advertiserId: input.id,
  campaignId: input.optional(input.id),
  keyword: input.optional(input.keyword),
  productId: input.optional(input.productId),
});

export function bidLandscape(caller: Caller, args: z.input<typeof landscapeArgs>): Promise<BidLandscape> {
  const { advertiserId, campaignId, keyword, productId, ...range } = input.parse(landscapeArgs, args);
  if (!keyword && !productId) throw badInput(['keyword'], 'Give a keyword or a productId.');
  const tenantId = caller.tenant.id;
  return readHistory(caller, async (tx) => {
    const scope = await scopeToCampaign(tx, caller, { advertiserId, campaignId });
    const bids = await tx.bid.findMany({
      where: { tenantId, ...scope, ...(keyword ? { keyword, productId } : productBidsOn([productId!])) },
      orderBy: [{ status: 'asc' }, { matchType: 'asc' }, { id: 'asc' }],
    });
    if (!bids[0]) {
      const [thing, field] = keyword ? ['keyword', 'keyword'] : ['product', 'productId'];
      throw new CandorError('NOT_FOUND', `The advertiser has no bid on this ${thing}.`, { inputPath: [field] });
    }

    const bidIds = new Set(bids.map((bid) => bid.id));
    const { bidder, ...selection } = await selectAuctions(tx, caller, { ...range, advertiserId });
    const onTheseBids = { ...bidder!, bidIds: sql`SELECT unnest(${arrayOf([...bidIds])}::uuid[])` };
    const { sample, cases } = await study(tx, { ...selection, bidder: onTheseBids }, SAMPLE_SIZE);
    const count = sample.analyzedCount;
    const standingIds = bids.filter(({ status }) => status !== 'ARCHIVED').map(({ id }) => id);
    if (count === 0) return { sample, actual: null, current: null, points: [], bidIds: standingIds };

    const isAdvertiser = caller.role === 'ADVERTISER';
    const actual = new Yield(Number(bids[0].amountMicros));
    const showsTooMuch = isAdvertiser && count < FEWEST_AUCTIONS_FOR_AN_ADVERTISER;
    const tried = showsTooMuch ? [] : [actual.bidMicros, ...gridAround(actual.bidMicros)];
    const others = tried.map((bidMicros) => new Yield(bidMicros));
    for await (const studied of cases) tryBids(studied, bidIds, actual, others, isAdvertiser);
    const shown = (point: LandscapePoint) => (isAdvertiser ? { ...point, cost: rounded(point.cost) } : point);
    const [current = null, ...points] = others.map((other) => shown(other.toPoint(count)));
    return { sample, actual: actual.toPoint(count), current, points, bidIds: standingIds };
  });
}
