import { z } from 'zod';
import { enter } from '../auctions/entrants.js';
import { selectAuctions } from '../auctions/selection.js';
import { queryForecast } from '../auctions/traffic.js';
import { Goals } from '../billing/goals.js';
import { scopeToCampaign } from '../campaigns/campaigns.js';
import { DAY_MS, HOUR_MS, localTime } from '../core/calendar.js';
import { MILLION } from '../core/decimal.js';
import { badInput, conflict } from '../core/errors.js';
import * as input from '../core/input.js';
import type { Tx } from '../db/prisma.js';
import { bidSharePpm, factorOf } from '../pacing/factor.js';
import { type Caller, readHistory } from '../tenants/caller.js';
import { type Case, type Sample, study } from './study.js';
import { expectedClicksOf, FEWEST_AUCTIONS_FOR_AN_ADVERTISER, rounded, trialsIn } from './trials.js';

const SAMPLE_SIZE = 1000;
const LOOK_BACK_MS = 7 * DAY_MS;
const MULTIPLES = [1, 1.25, 1.5, 2, 3];
/** The levels that are tried, from a twentieth of her bids up to no pacing at all. */
const LEVELS = [3, 2.5, 2, 1.6, 1.3, 1, 0.8, 0.6, 0.45, 0.3, 0.2, 0.1, 0, -0.25, -0.5, -1];

/** What her bids bring at one factor, in micros and clicks. */
interface Yield {
  spend: number;
  clicks: number;
  value: number;
  bidFactor: number;
}

export interface BudgetPoint {
  budget: bigint;
  spend: bigint;
  expectedClicks: number;
  value: bigint;
  bidFactor: number;
}

export interface BudgetLandscape {
  sample: Sample;
  mostUseful: bigint | null;
  points: BudgetPoint[];
}

function tryLevels(
  studied: Case,
  isHers: (bidId: string) => boolean,
  yields: readonly Yield[],
  hidesRivals: boolean,
): void {
  const hers = studied.record.snapshot.bids.filter(({ bidId }) => isHers(bidId));
  const bid = hers.reduce((best, other) => (other.scoreMicros > best.scoreMicros ? other : best));
  const tryEntrant = trialsIn(studied, bid, hidesRivals);
  LEVELS.forEach((level, index) => {
    const won = tryEntrant(enter(bid, factorOf(level), Infinity));
    if (!won) return;
    const clicks = expectedClicksOf(studied, won, bid);
    yields[index]!.spend += Number(won.paymentPicos) / MILLION;
    yields[index]!.clicks += clicks;
    yields[index]!.value += clicks * bid.amountMicros;
  });
}

/** What a spend buys, between the two levels that spend just less and just more. */
function yieldAt(spend: number, yields: readonly Yield[]): Yield {
  const index = yields.findIndex((other) => other.spend > spend);
  if (index === -1) return yields.at(-1)!;
  const [low, high] = [yields[index - 1] ?? { spend: 0, clicks: 0, value: 0, bidFactor: 0 }, yields[index]!];
  const part = (spend - low.spend) / (high.spend - low.spend);
  const between = (figure: keyof Yield) => low[figure] + part * (high[figure] - low[figure]);
  return { spend, clicks: between('clicks'), value: between('value'), bidFactor: between('bidFactor') };
}

const landscapeArgs = z.object({ advertiserId: input.optional(input.id), campaignId: input.optional(input.id) });

/** The budget in question, and the stretch of time that it is for. */
async function requireBudget(tx: Tx, caller: Caller, named: z.output<typeof landscapeArgs>) {
  const { id: tenantId, timeZone } = caller.tenant;
  const scope = await scopeToCampaign(tx, caller, named);
  if (!scope.advertiserId) throw badInput(['advertiserId'], 'Name an advertiser or a campaign.');
  const owner = scope.campaignId
    ? await tx.campaign.findFirstOrThrow({ where: { tenantId, id: scope.campaignId } })
    : await tx.advertiser.findFirstOrThrow({ where: { tenantId, id: scope.advertiserId } });
  const goals = new Goals(timeZone, localTime(timeZone, caller.platform.clock()).day);
  const span = owner.budgetPeriod && goals.spanOf(owner.budgetPeriod, owner);
  if (!span) {
    const reason = 'This takes a budget for a day or a month, or a campaign with a budget and a last day.';
    throw conflict([scope.campaignId ? 'campaignId' : 'advertiserId'], reason);
  }
  const startsAtMs =
    owner.budgetPeriod === 'LIFETIME' ? Math.max(span.startsAtMs, owner.createdAt.getTime()) : span.startsAtMs;
  return { scope, amountMicros: Number(owner.budgetMicros), startsAtMs, endsAtMs: span.endsAtMs };
}

export function budgetLandscape(caller: Caller, args: z.input<typeof landscapeArgs>): Promise<BudgetLandscape> {
  const named = input.parse(landscapeArgs, args);
  const { tenant } = caller;
  const nowMs = caller.platform.clock();
  return readHistory(caller, async (tx) => {
    const { scope, amountMicros, startsAtMs, endsAtMs } = await requireBudget(tx, caller, named);
    const selection = await selectAuctions(tx, caller, { ...scope, since: new Date(nowMs - LOOK_BACK_MS) });
    const { sample, cases } = await study(tx, selection, SAMPLE_SIZE);
    const isAdvertiser = caller.role === 'ADVERTISER';
    const isTooFew = sample.analyzedCount < (isAdvertiser ? FEWEST_AUCTIONS_FOR_AN_ADVERTISER : 1);
    if (isTooFew || endsAtMs <= startsAtMs) return { sample, mostUseful: null, points: [] };

    const bids = await tx.bid.findMany({ where: { tenantId: tenant.id, ...scope }, select: { id: true } });
    const bidIds = new Set(bids.map(({ id }) => id));
    const yields = LEVELS.map((level) => ({
      spend: 0,
      clicks: 0,
      value: 0,
      bidFactor: bidSharePpm(factorOf(level)) / MILLION,
    }));
    let firstMs = nowMs;
    for await (const studied of cases) {
      firstMs = Math.min(firstMs, studied.record.auction.at.getTime());
      tryLevels(studied, (bidId) => bidIds.has(bidId), yields, isAdvertiser);
    }

    // From the sample to all her auctions since the first of them, and from that stretch of traffic to the period's.
    const forecast = await queryForecast(tx, tenant, localTime(tenant.timeZone, nowMs).day, nowMs);
    const stretches =
      forecast.between(startsAtMs, endsAtMs) / forecast.between(Math.min(firstMs, nowMs - HOUR_MS), nowMs);
    const scale = (sample.auctionCount / sample.analyzedCount) * stretches;
    const pointAt = (budget: number): BudgetPoint => {
      const { spend, clicks, value, bidFactor } = yieldAt(budget / scale, yields);
      return {
        budget: BigInt(Math.round(budget)),
        spend: spend === budget / scale ? BigInt(Math.round(budget)) : rounded(Math.min(budget, spend * scale)),
        expectedClicks: Number((clicks * scale).toPrecision(3)),
        value: rounded(value * scale),
        bidFactor: Number(bidFactor.toPrecision(2)),
      };
    };
    return {
      sample,
      mostUseful: rounded(yields.at(-1)!.spend * scale),
      points: MULTIPLES.map((times) => pointAt(times * amountMicros)),
    };
  });
}
