import { addDays, type Day, dayOf, startOfDay } from '../core/calendar.js';
import { type InputPath, unavailable } from '../core/errors.js';
import type { DayRange } from '../core/input.js';
import { raw, sql, type Sql, type Tx } from '../db/prisma.js';
import type { Tenant } from '../tenants/caller.js';
import { archivedCount, type Count, gone, queryLastArchivedDay } from './horizon.js';

export interface TimeRange extends DayRange {
  since?: Date;
  before?: Date;
}

/** The numbers above `after`, up to and including `upTo`. */
export interface NumberRange {
  after: number;
  upTo: number;
}

/** A condition on a tenant's rows. */
export const within = (tenantId: string, column: string, { after, upTo }: NumberRange) =>
  sql`tenant_id = ${tenantId}::uuid AND ${raw(column)} > ${after}::bigint AND ${raw(column)} <= ${upTo}::bigint`;

/** Auctions and ledger entries are each numbered from 1 within their tenant: without gaps, and in order of time. */
function numbering(prefix: string, table: string, headColumn: Count) {
  // With a part of the tenant's id in it, an id finds nothing in another tenant.
  const idStart = (tenantId: string) => `${prefix}_${tenantId.slice(-12)}_`;

  /** Counts the leading rows that meet a condition by bisecting the primary key, which saves an index on time. */
  const countLeading = (tenantId: string, isEarly: Sql) => sql`(
    WITH RECURSIVE search (low, high) AS (
      SELECT ${archivedCount(tenantId, headColumn)}, ${raw(headColumn)} FROM heads WHERE tenant_id = ${tenantId}::uuid
      UNION ALL
      SELECT CASE WHEN early THEN number ELSE low END, CASE WHEN early THEN high ELSE number - 1 END
      FROM search, LATERAL (
        SELECT number, ${isEarly} AS early FROM ${raw(table)}
        WHERE tenant_id = ${tenantId}::uuid AND number = (low + high + 1) / 2 LIMIT 1
      ) AS middle
      WHERE low < high
    )
    SELECT coalesce(max(low), 0)::float8 FROM search)`;

  return {
    idOf: (tenantId: string, number: number | bigint) => `${idStart(tenantId)}${number}`,

    /** 0, which nothing has, for an id that is malformed or another tenant's. */
    numberOf(tenantId: string, id: string): number {
      const digits = id.startsWith(idStart(tenantId)) ? id.slice(idStart(tenantId).length) : '';
      return /^[1-9]\d{0,14}$/.test(digits) ? Number(digits) : 0;
    },

    /** For a reader that comes back for more, and may find itself on a replica that is further behind. */
    async checkReaches(tx: Tx, tenantId: string, { upTo }: NumberRange): Promise<void> {
      if ((await this.rangeOf(tx, tenantId, {})).upTo < upTo) throw unavailable('The database is behind.');
    },

    /** Refuses a number that lies behind the horizon. A reader asks after reading, since rows go only once it has moved. */
    async checkKept(tx: Tx, tenantId: string, number: number, path: InputPath, advice = ''): Promise<void> {
      const [itsDay] = await tx.$queryRaw<{ day: string }[]>`
        SELECT day::text FROM archived_days
        WHERE tenant_id = ${tenantId}::uuid AND ${number}::bigint BETWEEN 1 AND ${archivedCount(tenantId, headColumn)}
          AND ${raw(headColumn)} >= ${number}::bigint ORDER BY archived_days.day LIMIT 1`;
      if (!itsDay) return;
      throw gone(path, `${idStart(tenantId)}${number} is in the archive of ${itsDay.day}. ${advice}`.trim());
    },

    /** It never reaches behind the horizon. */
    async rangeOf(tx: Tx, tenantId: string, { from, to, since, before }: TimeRange): Promise<NumberRange> {
      const tooEarly = sql`coalesce(day < ${from ?? null}::date OR at < ${since ?? null}::timestamptz, false)`;
      const notTooLate = sql`coalesce(day <= ${to ?? null}::date AND at < ${before ?? null}::timestamptz, true)`;
      const all = sql`(SELECT coalesce(max(${raw(headColumn)}), 0)::float8 FROM heads WHERE tenant_id = ${tenantId}::uuid)`;
      const [range] = await tx.$queryRaw<[NumberRange]>`
        SELECT ${(from ?? since) ? countLeading(tenantId, tooEarly) : sql`${archivedCount(tenantId, headColumn)}::float8`} AS after,
          ${(to ?? before) ? countLeading(tenantId, notTooLate) : all} AS "upTo"`;
      return range;
    },
  };
}

export const AUCTION_NUMBERS = numbering('auction', 'auctions', 'auction_count');
export const ENTRY_NUMBERS = numbering('entry', 'ledger_entries', 'entry_count');

/** An answer that leaves archived days out would look as if nothing had happened on them. */
async function checkBound(
  tx: Tx,
  tenant: Tenant,
  path: InputPath,
  isArchived: (firstDay: Day, start: Date) => boolean,
) {
  const last = await queryLastArchivedDay(tx, tenant.id);
  const firstDay = last && addDays(dayOf(last.day), 1);
  if (firstDay && isArchived(firstDay, startOfDay(tenant.timeZone, firstDay))) {
    throw gone(path, `The days before ${firstDay} are archived. Reports still cover them; lists do not.`);
  }
}

/** Refuses a range that has only archived days. */
export async function checkEndIsKept(tx: Tx, tenant: Tenant, { to, before }: TimeRange, path: InputPath = []) {
  if (to) await checkBound(tx, tenant, [...path, 'to'], (firstDay) => to < firstDay);
  if (before) await checkBound(tx, tenant, [...path, 'before'], (_, start) => before <= start);
}

/** Refuses a range that has any. */
export async function checkStartIsKept(tx: Tx, tenant: Tenant, { from, since }: TimeRange) {
  if (from) await checkBound(tx, tenant, ['from'], (firstDay) => from < firstDay);
  if (since) await checkBound(tx, tenant, ['since'], (_, start) => since < start);
}
