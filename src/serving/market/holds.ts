import { PICOS_PER_MICRO } from '../../billing/account.js';
import type { Progress } from '../../billing/head.js';
import { IS_VIEW_OR_CLICK } from '../../billing/ledger.js';
import { getOrCreate } from '../../core/collections.js';
import { lookUp, sql, type Tx } from '../../db/prisma.js';

const HOLD_MS = 10 * 60_000;
/** Holds of about the same age expire together, a little early. */
const STEP_MS = 5000;
/** Of what it has missed, a node reads only this many auctions and entries. Holds decide no charge. */
const MOST_ROWS_READ = 20_000;

/** What is held against one account. */
export interface Held {
  micros: number;
}

export const holdMicros = (paymentPicos: bigint) => Number((paymentPicos + PICOS_PER_MICRO - 1n) / PICOS_PER_MICRO);

/** The payments of the slots that were won in the last ten minutes, and may still be billed. */
export class Holds {
  readonly #byAccount = new Map<string, Held>();
  readonly #byStep = new Map<number, Map<Held, number>>();
  #firstStep = 0;

  /** The same object for as long as these holds last, so that an auction need not look it up. */
  of(accountId: string): Held {
    return getOrCreate(this.#byAccount, accountId, () => ({ micros: 0 }));
  }

  /** With a negative amount, releases what is still held of it. */
  add(held: Held, wonAtMs: number, micros: number): void {
    const step = Math.floor(wonAtMs / STEP_MS);
    if (step < this.#firstStep) return;
    const amounts = getOrCreate(this.#byStep, step, () => new Map<Held, number>());
    const before = amounts.get(held) ?? 0;
    const after = Math.max(0, before + micros);
    amounts.set(held, after);
    held.micros += after - before;
  }

  expire(nowMs: number): void {
    const firstStep = Math.floor((nowMs - HOLD_MS) / STEP_MS) + 1;
    if (firstStep <= this.#firstStep) return;
    this.#firstStep = firstStep;
    for (const [step, amounts] of this.#byStep) {
      if (step >= firstStep) continue;
      for (const [held, micros] of amounts) held.micros -= micros;
      this.#byStep.delete(step);
    }
  }

  /** Takes in the slots that were won and billed from one head to another. */
  async catchUp(tx: Tx, tenantId: string, from: Progress, to: Progress, nowMs: number): Promise<void> {
    if (from.auctionCount === to.auctionCount && from.entryCount === to.entryCount) return;
    const between = (count: keyof Progress) =>
      sql`number > ${Math.max(from[count], to[count] - MOST_ROWS_READ)}::bigint AND number <= ${to[count]}::bigint`;
    const rows = await tx.$queryRaw<{ advertiserId: string; campaignId: string; wonAt: Date; micros: number }[]>`
      WITH billed_later AS (
        SELECT slot_set_id, version AS slot_set_version, billing::text FROM slot_set_versions
        WHERE tenant_id = ${tenantId}::uuid AND billing <> 'PER_IMPRESSION'),
      slots AS (
        SELECT slot_set_id, slot_set_version, at, NULL AS kind, 1 AS sign, unnest(bid_ids) AS bid_id,
          unnest(payments_picos) AS payment
        FROM auctions WHERE tenant_id = ${tenantId}::uuid AND ${between('auctionCount')} AND EXISTS (TABLE billed_later)
        UNION ALL
        SELECT slot_set_id, slot_set_version, auction.at, kind::text, -1, bid_id, payments_picos[array_position(slots, slot)]
        FROM (
          SELECT * FROM ledger_entries WHERE tenant_id = ${tenantId}::uuid AND ${between('entryCount')} OFFSET 0
        ) AS entry, ${lookUp('auctions', tenantId, 'number = entry.auction_number')} AS auction
        WHERE ${IS_VIEW_OR_CLICK})
      SELECT advertiser_id AS "advertiserId", campaign_id AS "campaignId", step AS "wonAt", micros::float8
      FROM (
        SELECT bid_id, date_bin(${`${STEP_MS} ms`}::interval, at, 'epoch') AS step, sum(sign * ceil(payment / 1e6)) AS micros
        FROM slots JOIN billed_later USING (slot_set_id, slot_set_version)
        WHERE at > ${new Date(nowMs - HOLD_MS)} AND (kind IS NULL OR billing = 'PER_' || kind)
        GROUP BY 1, 2
      ) AS steps, ${lookUp('bids', tenantId, 'id = bid_id')} AS bid`;
    for (const { advertiserId, campaignId, wonAt, micros } of rows) {
      for (const id of [advertiserId, campaignId]) this.add(this.of(id), wonAt.getTime(), micros);
    }
  }
}
