import { groupBy } from '../core/collections.js';
import { arrayOf, sql, type Sql, type Tx } from '../db/prisma.js';
import type { BillingRecord } from '../pacing/billing-record.js';
import type { Pace } from './account.js';
import { allAccountIds } from './balances.js';
import type { NumberRange } from './numbering.js';

async function queryPaces(tx: Tx, rows: Sql): Promise<Pace[]> {
  const paces = await tx.$queryRaw<(Omit<Pace, 'paymentsPicos' | 'record'> & BillingRecord & { payments: string })[]>`
    SELECT account_id AS "accountId", auction_number::float8 AS "auctionNumber", at, factor_ppm AS "factorPpm",
      experience, market_version::float8 AS "marketVersion", payments_picos::text AS payments, spent_micros AS "spentMicros",
      coalesce(recent_billed, 0) AS billed, coalesce(recent_expected, 0) AS expected, coalesce(lead, 0) AS lead
    FROM (${rows}) AS paces ORDER BY auction_number`;
  return paces.map(({ payments, billed, expected, lead, ...pace }) => ({
    ...pace,
    paymentsPicos: BigInt(payments),
    record: { billed, expected, lead },
  }));
}

const inForce = (tenantId: string, accountId: Sql, auctionNumber: Sql) => sql`LATERAL (
  SELECT * FROM paces WHERE tenant_id = ${tenantId}::uuid AND account_id = ${accountId}
    AND auction_number <= ${auctionNumber} ORDER BY auction_number DESC LIMIT 1) AS pace`;

const eachInForce = (tenantId: string, accountIds: Sql, auctionNumber = Number.MAX_SAFE_INTEGER) => sql`
  SELECT pace.* FROM unnest(${accountIds}) AS id, ${inForce(tenantId, sql`id`, sql`${auctionNumber}::bigint`)}`;

export const queryLatestPaces = (tx: Tx, tenantId: string, accountIds: readonly string[]) =>
  queryPaces(tx, eachInForce(tenantId, sql`${arrayOf(accountIds)}::uuid[]`));

export const queryAllLatestPaces = (tx: Tx, tenantId: string) =>
  queryPaces(tx, eachInForce(tenantId, allAccountIds(tenantId)));

/** Everyone's, oldest first. */
export const queryPacesAfter = (tx: Tx, tenantId: string, auctionCount: number) =>
  queryPaces(
    tx,
    sql`SELECT * FROM paces WHERE tenant_id = ${tenantId}::uuid AND auction_number > ${auctionCount}::bigint`,
  );

/** One account's within a range of auctions, newest first. */
export async function queryPacesOf(
  tx: Tx,
  tenantId: string,
  accountId: string,
  { after, upTo }: NumberRange,
  take: number,
) {
  const rows = sql`
    SELECT * FROM paces WHERE tenant_id = ${tenantId}::uuid AND account_id = ${accountId}::uuid
      AND auction_number > ${after}::bigint AND auction_number <= ${upTo}::bigint
    ORDER BY auction_number DESC LIMIT ${take}`;
  return (await queryPaces(tx, rows)).reverse();
}

/** Gives the factor that one of the accounts had in one of the auctions, or null if it had none. */
export async function queryPastFactors(
  tx: Tx,
  tenantId: string,
  accountIds: readonly string[],
  auctionNumbers: readonly number[],
) {
  const numbers = auctionNumbers.toSorted((a, b) => a - b);
  const sorted = sql`${arrayOf(numbers)}::bigint[]`;
  // From each pace it jumps to the last auction before it, so it reads no more rows than there are auctions or paces.
  const earlier = inForce(
    tenantId,
    sql`found.account_id`,
    sql`(${sorted})[width_bucket(found.auction_number - 1, ${sorted})]`,
  );
  const paces = await queryPaces(
    tx,
    sql`WITH RECURSIVE found AS (
      ${eachInForce(tenantId, sql`${arrayOf(accountIds)}::uuid[]`, numbers.at(-1))} UNION ALL SELECT pace.* FROM found, ${earlier}
    ) SELECT * FROM found`,
  );
  const byAccount = groupBy(paces, ({ accountId }) => accountId);
  return (accountId: string, auctionNumber: number) =>
    byAccount.get(accountId)?.findLast((pace) => pace.auctionNumber <= auctionNumber)?.factorPpm ?? null;
}
