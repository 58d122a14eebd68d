// A slot that is billed later is held against its budgets meanwhile, so that she does not win more than she can pay for.
// But anyone can cause a search for nothing, so holds alone are believed only so far. They never change a charge.
import type { Account, BidHold, Payer } from '../../billing/account.js';
import type { Progress } from '../../billing/head.js';
import { IS_VIEW_OR_CLICK } from '../../billing/ledger.js';
import { getOrCreate } from '../../core/collections.js';
import { lookUp, sql, type Tx } from '../../db/prisma.js';

const HOLD_MS = 10 * 60_000;
/** Holds of about the same age lapse together, a little early. */
const STEP_MS = 30_000;
/** Of what it has missed, a node reads only this many auctions and entries. */
const MOST_ROWS_READ = 20_000;
/** Of what is left of a budget, the most that one bid holds. All hold no more together while the account is in doubt. */
const SHARE_OF_ONE_BID = 1 / 4;
/** A charge bears out this many times its amount of holds, since typed click rates can be well off. */
const HOLDS_CONFIRMED_BY_A_CHARGE = 3;
const TOLERATED_SHARE_WRITTEN_OFF = 0.02;
const DAYS_IN_A_MONTH = 31;

export interface Amounts {
  expectedMicros: number;
  fullMicros: number;
}

function heldMicros({ held, leftMicros }: Account): number {
  const mostMicros = Math.floor(leftMicros * SHARE_OF_ONE_BID);
  if (held.expectedMicros <= mostMicros) return held.expectedMicros;
  if (held.unconfirmedMicros > leftMicros / 2) return mostMicros;
  let micros = 0;
  for (const bid of held.bids) micros += Math.min(bid.expectedMicros, mostMicros);
  return micros;
}

/** Her spend counts only as far as this campaign alone could have spent, so that many small ones earn no more trust. */
function isHeldInFull(
  { owner }: Payer['campaign'],
  { writtenOffThisMonthMicros, spent }: Payer['advertiser'],
): boolean {
  if (writtenOffThisMonthMicros === 0) return false;
  const mostInAMonth = Number(owner.budgetMicros ?? Infinity) * (owner.budgetPeriod === 'DAY' ? DAYS_IN_A_MONTH : 1);
  return writtenOffThisMonthMicros > TOLERATED_SHARE_WRITTEN_OFF * Math.min(Number(spent.MONTH), mostInAMonth);
}

/** What is left under every limit above a bid, less what is held. */
export const availableMicros = ({ campaign, advertiser }: Payer) =>
  isHeldInFull(campaign, advertiser)
    ? Math.min(campaign.leftMicros - campaign.held.fullMicros, advertiser.leftMicros - advertiser.held.fullMicros)
    : Math.min(campaign.leftMicros - heldMicros(campaign), advertiser.leftMicros - heldMicros(advertiser));

function noteLapse({ held, spent, leftMicros }: Account, micros: number): void {
  const billedMicros = Number(spent.LIFETIME - (held.spentAtLapseMicros ?? spent.LIFETIME));
  const earlierMicros = Math.min(held.unconfirmedMicros, leftMicros) - HOLDS_CONFIRMED_BY_A_CHARGE * billedMicros;
  held.unconfirmedMicros = Math.max(0, earlierMicros + micros);
  held.spentAtLapseMicros = spent.LIFETIME;
}

/** The slots that were won in the last ten minutes, and may still be billed. */
export class Holds {
  readonly #byBid = new Map<string, BidHold>();
  readonly #byStep = new Map<number, Map<BidHold, Amounts>>();
  #firstStep = 0;

  /** With negative amounts, releases what is still held of them. Returns what it really added. */
  add(bidId: string, payer: Payer, wonAtMs: number, amounts: Amounts): Amounts {
    const step = Math.floor(wonAtMs / STEP_MS);
    if (step < this.#firstStep) return { expectedMicros: 0, fullMicros: 0 };
    const bid = getOrCreate(this.#byBid, bidId, () => ({ bidId, payer, expectedMicros: 0 }));
    const ofStep = getOrCreate(this.#byStep, step, () => new Map<BidHold, Amounts>());
    const held = getOrCreate(ofStep, bid, () => ({ expectedMicros: 0, fullMicros: 0 }));
    const expectedMicros = Math.max(amounts.expectedMicros, -held.expectedMicros);
    const fullMicros = Math.max(amounts.fullMicros, -held.fullMicros);
    held.expectedMicros += expectedMicros;
    held.fullMicros += fullMicros;
    this.#count(bid, expectedMicros, fullMicros);
    return { expectedMicros, fullMicros };
  }

  lapse(nowMs: number): void {
    const firstStep = Math.floor((nowMs - HOLD_MS) / STEP_MS) + 1;
    if (firstStep <= this.#firstStep) return;
    this.#firstStep = firstStep;
    for (const [step, ofStep] of this.#byStep) {
      if (step >= firstStep) continue;
      for (const [bid, { expectedMicros, fullMicros }] of ofStep) {
        this.#count(bid, -expectedMicros, -fullMicros);
        noteLapse(bid.payer.campaign, expectedMicros);
        noteLapse(bid.payer.advertiser, expectedMicros);
        if (bid.expectedMicros === 0) this.#byBid.delete(bid.bidId);
      }
      this.#byStep.delete(step);
    }
  }

  #count(bid: BidHold, expectedMicros: number, fullMicros: number): void {
    const wasHolding = bid.expectedMicros > 0;
    bid.expectedMicros += expectedMicros;
    for (const { held } of [bid.payer.campaign, bid.payer.advertiser]) {
      held.expectedMicros += expectedMicros;
      held.fullMicros += fullMicros;
      if (wasHolding && bid.expectedMicros === 0) held.bids.delete(bid);
      if (!wasHolding && bid.expectedMicros > 0) held.bids.add(bid);
    }
  }
}

/** What was held and released from one head to another, by bid and step. */
export async function queryHolds(tx: Tx, tenantId: string, from: Progress, to: Progress, nowMs: number) {
  if (from.auctionCount === to.auctionCount && from.entryCount === to.entryCount) return [];
  const between = (count: keyof Progress) =>
    sql`number > ${Math.max(from[count], to[count] - MOST_ROWS_READ)}::bigint AND number <= ${to[count]}::bigint`;
  return tx.$queryRaw<({ bidId: string; campaignId: string; wonAtMs: number } & Amounts)[]>`
    WITH billed_later AS (
      SELECT slot_set_id, version AS slot_set_version, billing::text FROM slot_set_versions
      WHERE tenant_id = ${tenantId}::uuid AND billing <> 'PER_IMPRESSION'),
    slots AS (
      SELECT slot_set_id, slot_set_version, at, reshown_slots, NULL AS kind, 1 AS sign, unnest(slots) AS slot,
        unnest(bid_ids) AS bid_id, unnest(payments_picos) AS payment, unnest(prices_per_click_micros) AS price
      FROM auctions WHERE tenant_id = ${tenantId}::uuid AND ${between('auctionCount')} AND EXISTS (TABLE billed_later)
      UNION ALL
      SELECT slot_set_id, slot_set_version, auction.at, NULL, kind::text, -1, slot, bid_id,
        payments_picos[array_position(slots, slot)], prices_per_click_micros[array_position(slots, slot)]
      FROM (
        SELECT * FROM ledger_entries WHERE tenant_id = ${tenantId}::uuid AND ${between('entryCount')} OFFSET 0
      ) AS entry, ${lookUp('auctions', tenantId, 'number = entry.auction_number')} AS auction
      WHERE ${IS_VIEW_OR_CLICK})
    SELECT bid_id AS "bidId", campaign_id AS "campaignId", (1000 * extract(epoch FROM step))::float8 AS "wonAtMs",
      expected::float8 AS "expectedMicros", "full"::float8 AS "fullMicros"
    FROM (
      SELECT bid_id, date_bin(${`${STEP_MS} ms`}::interval, at, 'epoch') AS step, sum(sign * ceil(payment / 1e6)) AS expected,
        sum(sign * CASE billing WHEN 'PER_CLICK' THEN price ELSE ceil(payment / 1e6) END) AS "full"
      FROM slots JOIN billed_later USING (slot_set_id, slot_set_version)
      WHERE at > ${new Date(nowMs - HOLD_MS)} AND (kind IS NULL OR billing = 'PER_' || kind)
        AND (slot = ANY(reshown_slots)) IS NOT TRUE
      GROUP BY 1, 2
    ) AS steps, ${lookUp('bids', tenantId, 'id = bid_id')} AS bid`;
}
