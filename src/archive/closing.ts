import { lockHead } from '../billing/head.js';
import { queryLastArchivedDay } from '../billing/horizon.js';
import { AUCTION_NUMBERS, ENTRY_NUMBERS, type NumberRange, within } from '../billing/numbering.js';
import { longestLifetimeMs } from '../billing/token-lifetimes.js';
import { addDays, type Day, DAY_MS, dayOf, HOUR_MS, localTime, startOfDay } from '../core/calendar.js';
import { type ArchivedDay, raw, sql, type Tx } from '../db/prisma.js';
import { MOST_LATE_MS } from '../events/events.js';
import { type Caller, read } from '../tenants/caller.js';

/** For clocks that differ: the nodes' from this one, and a shopper's browser from the shop's server. */
const MARGIN_MS = HOUR_MS;

/** A day to which nothing can be added. */
export interface ClosedDay {
  tenantId: string;
  day: Day;
  auctions: NumberRange;
  entries: NumberRange;
  offers: NumberRange;
}

/** The oldest day that stays, and why. */
export interface Stop {
  keptFrom: Day | null;
  reason: 'EMPTY' | 'RETENTION' | 'TOKENS' | 'ATTRIBUTION';
  /** When its tokens or its attribution window will have ended. */
  until?: Date;
}

async function queryOldestDay(tx: Tx, tenantId: string, last: ArchivedDay | null): Promise<Day | null> {
  const dayOfNext = (table: 'auctions' | 'ledger_entries', count = 0n) =>
    sql`(SELECT day FROM ${raw(table)} WHERE tenant_id = ${tenantId}::uuid AND number = ${count + 1n}::bigint)`;
  const [{ day }] = await tx.$queryRaw<[{ day: Day | null }]>`
    SELECT least(${dayOfNext('auctions', last?.auctionCount)}, ${dayOfNext('ledger_entries', last?.entryCount)}, (
      SELECT min(day) FROM purchase_lines
      WHERE tenant_id = ${tenantId}::uuid AND day > ${last ? dayOf(last.day) : '-infinity'}::text::date
    ))::text AS day`;
  return day;
}

async function measure(tx: Tx, tenantId: string, day: Day, last: ArchivedDay | null) {
  const auctions = await AUCTION_NUMBERS.rangeOf(tx, tenantId, { to: day });
  const entries = await ENTRY_NUMBERS.rangeOf(tx, tenantId, { to: day });
  const [{ offerCount, lastClickAt }] = await tx.$queryRaw<[{ offerCount: number | null; lastClickAt: Date | null }]>`
    SELECT (SELECT max(offer_count)::float8 FROM auctions WHERE ${within(tenantId, 'number', auctions)}) AS "offerCount",
      (SELECT max(at) FROM clicks WHERE ${within(tenantId, 'auction_number', auctions)} AND shopper IS NOT NULL) AS "lastClickAt"`;
  const offersBefore = Number(last?.offerCount ?? 0);
  const offers = { after: offersBefore, upTo: offerCount ?? offersBefore };
  return { closed: { tenantId, day, auctions, entries, offers }, lastClickAt };
}

/** From here on the day gets no purchase, and no auction from a node whose clock is slow. */
async function markClosed(
  tx: Tx,
  { tenantId, day, auctions, entries, offers }: ClosedDay,
  end: Date,
  purchasesFrom: Date,
) {
  await reopen(tx, tenantId);
  await lockHead(tx, tenantId);
  await tx.head.updateMany({ where: { tenantId, writtenAt: { lt: end } }, data: { writtenAt: end } });
  // A purchase may just have come in for a day that had no rows so far. That day goes first.
  if ((await queryOldestDay(tx, tenantId, await queryLastArchivedDay(tx, tenantId))) !== day) return false;
  const counts = { auctionCount: auctions.upTo, entryCount: entries.upTo, offerCount: offers.upTo };
  await tx.archivedDay.create({ data: { tenantId, day: new Date(day), ...counts, purchasesFrom } });
  return true;
}

/** Closes the oldest day that is not archived, or says why it must stay. */
export async function closeNextDay(caller: Caller): Promise<ClosedDay | Stop> {
  const {
    platform,
    tenant: { id: tenantId, timeZone },
  } = caller;
  const nowMs = platform.clock();
  const { retentionDays, attributionDays, last, day } = await read(caller, async (tx) => {
    const last = await queryLastArchivedDay(tx, tenantId);
    const tenant = await tx.tenant.findUniqueOrThrow({ where: { id: tenantId } });
    return { ...tenant, last, day: await queryOldestDay(tx, tenantId, last) };
  });
  if (day === null) return { keptFrom: null, reason: 'EMPTY' };
  if (retentionDays === null || day >= addDays(localTime(timeZone, nowMs).day, -retentionDays)) {
    return { keptFrom: day, reason: 'RETENTION' };
  }

  const end = startOfDay(timeZone, addDays(day, 1));
  const lifetimeMs = await longestLifetimeMs(platform.database, startOfDay(timeZone, day));
  const tokensEndMs = end.getTime() + lifetimeMs + MOST_LATE_MS + MARGIN_MS;
  if (nowMs < tokensEndMs) return { keptFrom: day, reason: 'TOKENS', until: new Date(tokensEndMs) };

  const { closed, lastClickAt } = await read(caller, (tx) => measure(tx, tenantId, day, last));
  const windowEndsMs = lastClickAt ? lastClickAt.getTime() + attributionDays * DAY_MS + 1 : 0;
  // A purchase may be reported as late as a click.
  const purchasesEndMs = windowEndsMs + MOST_LATE_MS + MARGIN_MS;
  if (nowMs < purchasesEndMs) return { keptFrom: day, reason: 'ATTRIBUTION', until: new Date(purchasesEndMs) };

  const purchasesFrom = new Date(Math.max(end.getTime(), windowEndsMs, last?.purchasesFrom.getTime() ?? 0));
  const isClosed = await platform.database.write(tenantId, (tx) => markClosed(tx, closed, end, purchasesFrom));
  return isClosed ? closed : closeNextDay(caller);
}

/** Opens a day again that an earlier run closed and did not finish. */
export const reopen = (tx: Tx, tenantId: string) =>
  tx.archivedDay.deleteMany({ where: { tenantId, archivedAt: null } });
