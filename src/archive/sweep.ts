import { snapshotsUsedBy } from '../auctions/snapshot.js';
import { lockHead } from '../billing/head.js';
import { onDay } from '../billing/rollup-queries.js';
import { dayOf } from '../core/calendar.js';
import { chunks, inBatches } from '../core/collections.js';
import type { Work } from '../db/pool.js';
import { type ArchivedDay, arrayOf, queryInIndexOrder, raw, sql, type Sql, type Tx } from '../db/prisma.js';
import { TERM_DAYS, UNSOLD_DAYS } from '../reports/query-rollups.js';
import type { Caller } from '../tenants/caller.js';
import type { OnRows } from './day-files.js';
import { neededAuctions, queryCounts, snapshotsNeededSince, type StillNeeded } from './still-needed.js';

/** The tenant's auctions wait while this many are deleted. */
const LOCKED_BATCH = 1000;
const BATCH = 10_000;
/** Finding unused snapshots reads all auctions that are left, so it finds many at a time. */
const SNAPSHOTS_IN_A_ROUND = 500_000;

/** Deletes what lies behind the horizon. Each step is whole in itself, and finds its rows anew after a crash. */
export class Sweep {
  readonly #tenantId: string;
  readonly #isTenants: Sql;

  constructor(
    private readonly caller: Caller,
    private readonly horizon: ArchivedDay,
    private readonly onRows: OnRows,
  ) {
    this.#tenantId = caller.tenant.id;
    this.#isTenants = sql`tenant_id = ${this.#tenantId}::uuid`;
  }

  /** Auctions go first, so that none is ever seen without its parts. */
  async run(): Promise<void> {
    await this.#deleteAuctions();
    await this.#deleteEntries();
    await this.#deleteByDay('purchase_lines');
    await this.#deleteByDay('attributions');
    await this.#deleteSnapshots();
    await this.#deleteOffersAndPaces();
    await this.#deleteSearchTerms();
  }

  /** See prisma/functions/refuse_change.sql. */
  #step<Result>(work: Work<Result>): Promise<Result> {
    return this.caller.platform.database.general.inTenant(this.#tenantId, async (tx) => {
      await tx.$executeRaw`SET LOCAL candor.archiving = 'on'`;
      return work(tx);
    });
  }

  async #delete(tx: Tx, table: string, condition: Sql): Promise<void> {
    this.onRows(table, await tx.$executeRaw`DELETE FROM ${raw(table)} WHERE ${this.#isTenants} AND ${condition}`);
  }

  /** The numbers that are left up to a limit, a batch at a time. */
  #numbersIn(table: string, upTo: bigint, size: number) {
    const next = (tx: Tx, last = '0') => tx.$queryRaw<{ text: string }[]>`
      SELECT number::text AS text FROM ${raw(table)}
      WHERE ${this.#isTenants} AND number > ${last}::bigint AND number <= ${upTo}::bigint ORDER BY number LIMIT ${size}`;
    return inBatches<string>(size, async (last) => {
      const rows = await this.#step((tx) => queryInIndexOrder(tx, () => next(tx, last)));
      return rows.map(({ text }) => text);
    });
  }

  async #deleteUnneeded(keys: string[], needed: StillNeeded, remove: (tx: Tx, unneeded: string) => Promise<void>) {
    // Most of the catching up is done before the lock.
    await this.#step(async (tx) => {
      await needed.catchUp(tx);
      await lockHead(tx, this.#tenantId);
      await needed.catchUp(tx);
      await remove(tx, arrayOf(keys.filter((key) => !needed.has(key))));
    });
  }

  async #deleteAuctions(): Promise<void> {
    const needed = await this.#step((tx) => neededAuctions(tx, this.horizon));
    for await (const numbers of this.#numbersIn('auctions', this.horizon.auctionCount, LOCKED_BATCH)) {
      await this.#deleteUnneeded(numbers, needed, async (tx, unneeded) => {
        await this.#delete(tx, 'auctions', sql`number = ANY(${unneeded}::bigint[])`);
        await this.#delete(tx, 'clicks', sql`auction_number = ANY(${unneeded}::bigint[])`);
      });
    }
  }

  async #deleteEntries(): Promise<void> {
    const itsAuction = sql`SELECT FROM auctions WHERE ${this.#isTenants} AND number = ledger_entries.auction_number OFFSET 0`;
    for await (const numbers of this.#numbersIn('ledger_entries', this.horizon.entryCount, BATCH)) {
      const isAmongThem = sql`number BETWEEN ${numbers[0]}::bigint AND ${numbers.at(-1)}::bigint`;
      await this.#step((tx) => this.#delete(tx, 'ledger_entries', sql`${isAmongThem} AND NOT EXISTS (${itsAuction})`));
    }
  }

  async #deleteByDay(table: string): Promise<void> {
    const oldestDay = (tx: Tx) => tx.$queryRaw<[{ day: string | null }]>`
      SELECT min(day)::text AS day FROM ${raw(table)} WHERE ${this.#isTenants} AND day <= ${dayOf(this.horizon.day)}::date`;
    for (let [{ day }] = await this.#step(oldestDay); day !== null; [{ day }] = await this.#step(oldestDay)) {
      await this.#step((tx) => this.#delete(tx, table, sql`day = ${day}::date`));
    }
  }

  async #deleteSnapshots(): Promise<void> {
    let ids: string[];
    do {
      const needed = snapshotsNeededSince(this.#tenantId, await this.#step((tx) => queryCounts(tx, this.#tenantId)));
      const [{ unused }] = await this.#step(
        (tx) => tx.$queryRaw<[{ unused: string | null }]>`
          SELECT string_agg(id::text, ' ') AS unused FROM (
            SELECT id FROM snapshots WHERE ${this.#isTenants} EXCEPT ${snapshotsUsedBy(this.#tenantId, this.#isTenants)}
            LIMIT ${SNAPSHOTS_IN_A_ROUND}
          ) AS found`,
      );
      ids = unused?.split(' ') ?? [];
      for (const some of chunks(ids, LOCKED_BATCH)) {
        await this.#deleteUnneeded(some, needed, (tx, unneeded) =>
          this.#delete(tx, 'snapshots', sql`id = ANY(${unneeded}::uuid[])`),
        );
      }
    } while (ids.length === SNAPSHOTS_IN_A_ROUND);
  }

  /** A node makes its offers anew each day, so a day's go with its last auction. A pace goes once the next has begun. */
  async #deleteOffersAndPaces(): Promise<void> {
    const tenantId = this.#tenantId;
    const { _min: oldest } = await this.#step((tx) =>
      tx.auction.aggregate({ where: { tenantId }, _min: { number: true } }),
    );
    const oldestNumber = oldest.number ?? this.horizon.auctionCount + 1n;
    const where = { tenantId, archivedAt: { not: null }, auctionCount: { lt: oldestNumber } };
    const emptied = await this.#step((tx) => tx.archivedDay.findFirst({ where, orderBy: { day: 'desc' } }));
    if (!emptied) return;
    for await (const numbers of this.#numbersIn('offers', emptied.offerCount, BATCH)) {
      await this.#step((tx) =>
        this.#delete(tx, 'offers', sql`number BETWEEN ${numbers[0]}::bigint AND ${numbers.at(-1)}::bigint`),
      );
    }
    const isReplaced = sql`EXISTS (
      SELECT FROM paces AS next WHERE ${this.#isTenants} AND account_id = paces.account_id
        AND auction_number > paces.auction_number AND auction_number <= ${emptied.auctionCount + 1n}::bigint OFFSET 0)`;
    await this.#step((tx) =>
      this.#delete(tx, 'paces', sql`auction_number <= ${emptied.auctionCount}::bigint AND ${isReplaced}`),
    );
  }

  /** A day's checksums of these sums go with them, and so mark the days that are still to do. */
  async #deleteSearchTerms(): Promise<void> {
    const tenantId = this.#tenantId;
    const days = await this.#step(
      (tx) => tx.$queryRaw<{ day: string }[]>`
        SELECT day::text FROM archived_days WHERE ${this.#isTenants} AND checksums -> ${TERM_DAYS.table} IS NOT NULL
          AND NOT (SELECT keeps_search_terms FROM tenants WHERE id = ${tenantId}::uuid) ORDER BY 1`,
    );
    for (const { day } of days) {
      await this.#step(async (tx) => {
        for (const rollup of [TERM_DAYS, UNSOLD_DAYS]) {
          await this.#delete(tx, rollup.table, onDay(tenantId, rollup, sql`${day}::date`));
          await tx.$executeRaw`
            UPDATE archived_days SET checksums = checksums - ${rollup.table}::text WHERE ${this.#isTenants} AND day = ${day}::date`;
        }
        await this.#delete(tx, 'archived_queries', sql`true`);
      });
    }
  }
}
