import { snapshotsUsedBy } from '../auctions/snapshot.js';
import { within } from '../billing/numbering.js';
import { dayOf } from '../core/calendar.js';
import { type ArchivedDay, lookUp, sql, type Sql, type Tx } from '../db/prisma.js';

/** How far each kind of row that can point back had come. */
interface Counts {
  auctionCount: bigint;
  entryCount: bigint;
  attributionCount: bigint;
}

export const queryCounts = (tx: Tx, tenantId: string): Promise<Counts> =>
  tx.head.findUniqueOrThrow({ where: { tenantId } });

const range = (after: bigint, upTo: bigint) => ({ after: Number(after), upTo: Number(upTo) });

/** What later rows point to. Rows keep coming, so it is brought up to date before each deletion, under the head's lock. */
export class StillNeeded {
  readonly #keys = new Set<string>();

  constructor(
    private readonly tenantId: string,
    private seen: Counts,
    /** A query for the `key` of all that the rows from one head to another point to. */
    private readonly pointedTo: (from: Counts, to: Counts) => Sql,
  ) {}

  has(key: string): boolean {
    return this.#keys.has(key);
  }

  async add(tx: Tx, query: Sql): Promise<void> {
    const rows = await tx.$queryRaw<{ key: string }[]>`SELECT DISTINCT key::text FROM (${query}) AS needed (key)`;
    for (const { key } of rows) this.#keys.add(key);
  }

  async catchUp(tx: Tx): Promise<void> {
    const counts = await queryCounts(tx, this.tenantId);
    await this.add(tx, this.pointedTo(this.seen, counts));
    this.seen = counts;
  }
}

/** An archived auction stays, with its charges and clicks, while a click, a credit or a sale of a later day points to it. */
export async function neededAuctions(tx: Tx, horizon: ArchivedDay): Promise<StillNeeded> {
  const { tenantId } = horizon;
  const isArchived = sql`(auction_number <= ${horizon.auctionCount}::bigint) IS TRUE`;
  const isKept = sql`day > ${dayOf(horizon.day)}::date`;
  const needed = new StillNeeded(
    tenantId,
    { ...horizon, attributionCount: 0n },
    (from, to) => sql`
      SELECT auction_number FROM ledger_entries
      WHERE ${within(tenantId, 'number', range(from.entryCount, to.entryCount))} AND ${isArchived}
      UNION ALL
      SELECT auction_number FROM attributions
      WHERE ${within(tenantId, 'number', range(from.attributionCount, to.attributionCount))} AND (${isKept}) IS TRUE AND ${isArchived}`,
  );
  await needed.catchUp(tx);
  // A free item of another ad's advertiser adds nothing to any sum, and so has no attribution.
  await needed.add(
    tx,
    sql`SELECT auction_number
      FROM (SELECT click_id FROM purchase_lines WHERE tenant_id = ${tenantId}::uuid AND ${isKept} AND amount_micros = 0) AS line,
        ${lookUp('clicks', tenantId, 'id = line.click_id')} AS click
      WHERE ${isArchived}`,
  );
  return needed;
}

/** A snapshot's id is its content, so a new auction may take up one that was about to go. */
export const snapshotsNeededSince = (tenantId: string, seen: Counts) =>
  new StillNeeded(tenantId, seen, (from, to) =>
    snapshotsUsedBy(tenantId, within(tenantId, 'number', range(from.auctionCount, to.auctionCount))),
  );
