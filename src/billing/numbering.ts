import { unavailable } from '../core/errors.js';
import type { DayRange } from '../core/input.js';
import { raw, sql, type Sql, type Tx } from '../db/prisma.js';

export interface TimeRange extends DayRange {
  since?: Date;
  before?: Date;
}

/** The numbers above `after`, up to and including `upTo`. */
export interface NumberRange {
  after: number;
  upTo: number;
}

/** Auctions and ledger entries are each numbered from 1 within their tenant: without gaps, and in order of time. */
function numbering(prefix: string, table: string, headColumn: string) {
  // With a part of the tenant's id in it, an id finds nothing in another tenant.
  const idStart = (tenantId: string) => `${prefix}_${tenantId.slice(-12)}_`;

  /** Counts the leading rows that meet a condition by bisecting the primary key, which saves an index on time. */
  const countLeading = (tenantId: string, isEarly: Sql) => sql`(
    WITH RECURSIVE search (low, high) AS (
      SELECT 0::bigint, ${raw(headColumn)} FROM heads WHERE tenant_id = ${tenantId}::uuid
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

    async rangeOf(tx: Tx, tenantId: string, { from, to, since, before }: TimeRange): Promise<NumberRange> {
      const tooEarly = sql`coalesce(day < ${from ?? null}::date OR at < ${since ?? null}::timestamptz, false)`;
      const notTooLate = sql`coalesce(day <= ${to ?? null}::date AND at < ${before ?? null}::timestamptz, true)`;
      const all = sql`(SELECT coalesce(max(${raw(headColumn)}), 0)::float8 FROM heads WHERE tenant_id = ${tenantId}::uuid)`;
      const [range] = await tx.$queryRaw<[NumberRange]>`
        SELECT ${(from ?? since) ? countLeading(tenantId, tooEarly) : sql`0::float8`} AS after,
          ${(to ?? before) ? countLeading(tenantId, notTooLate) : all} AS "upTo"`;
      return range;
    },
  };
}

export const AUCTION_NUMBERS = numbering('auction', 'auctions', 'auction_count');
export const ENTRY_NUMBERS = numbering('entry', 'ledger_entries', 'entry_count');
