import { distinct } from '../core/collections.js';
import { Prisma, raw, sql, type Sql } from '../db/prisma.js';
import type { Progress } from './head.js';
import { archivedCount } from './horizon.js';

/** A query over `new_auctions`, `new_entries` and `new_attributions`, which stand for a span of one tenant's rows. */
export interface Facts {
  name: string;
  query: string;
  /** Other facts that the query reads. */
  basis?: Facts;
}

/**
 * A table of running sums. Its one definition serves to extend it, to read it and to verify it.
 *
 * The tables are extended in the background, because rewriting their rows in every group commit would cost more than
 * the commit itself. A reader adds the tail that is not in them yet, and so always sees all that is committed.
 */
export interface Rollup {
  table: string;
  facts: Facts;
  keys: string[];
  measures: readonly string[];
}

const THE_TENANT = '$tenant';

/** For any other table that facts read. Citus must be told its tenant outright, or it asks every shard. */
export const OF_THE_TENANT = `same_tenant(tenant_id, ${THE_TENANT})`;

/** For facts: one row of a table by its key, for each of some rows that have a tenant. */
export const byKey = (table: string, rows: string, key: string, columns = '*') =>
  `LATERAL (SELECT ${columns} FROM ${table} WHERE tenant_id = ${rows}.tenant_id AND ${key} AND ${OF_THE_TENANT} LIMIT 1)`;

function forTenant(query: string, tenantId: string): Sql {
  const parts = query.split(THE_TENANT);
  return sql(parts, ...parts.slice(1).map(() => sql`${tenantId}::uuid`));
}

export const columnsOf = ({ keys, measures }: Rollup) => raw([...keys, ...measures].join(', '));

/** What the span adds to the table. It needs the queries of `withFacts`. */
export function sumsOf({ facts, keys, measures }: Rollup, rows: Sql = raw(facts.name)): Sql {
  const sums = measures.map((measure) => `sum(${measure}) AS ${measure}`);
  return sql`SELECT ${raw([...keys, ...sums].join(', '))} FROM ${rows} GROUP BY ${raw(keys.join(', '))}`;
}

const OWNERS: Record<string, string | undefined> = { advertiser_id: 'advertisers', slot_set_id: 'slot_sets' };

/** A condition for a day's rows. Where the key starts with an owner, it names them all, so that the index serves. */
export function onDay(tenantId: string, { keys: [first] }: Rollup, day: Sql): Sql {
  const owners = OWNERS[first!];
  if (!owners) return sql`day = ${day}`;
  return sql`${raw(first!)} = ANY(ARRAY(SELECT id FROM ${raw(owners)} WHERE tenant_id = ${tenantId}::uuid)) AND day = ${day}`;
}

// A span is a query for one row: the numbers after and up to, of auctions, of entries and of attributions.

export const tailSpan = (tenantId: string) => sql`
  SELECT mark.auction_count, head.auction_count, mark.entry_count, head.entry_count,
    mark.attribution_count, head.attribution_count
  FROM rollup_marks AS mark JOIN heads AS head USING (tenant_id) WHERE tenant_id = ${tenantId}::uuid`;

/** From the horizon. Attributions are not in order of their days, so it has all that are left. */
export const rolledUpSpan = (tenantId: string) => sql`
  SELECT ${archivedCount(tenantId, 'auction_count')}, auction_count, ${archivedCount(tenantId, 'entry_count')}, entry_count,
    0, attribution_count
  FROM rollup_marks WHERE tenant_id = ${tenantId}::uuid`;

export const spanBetween = (from: Progress, to: Progress) =>
  sql`SELECT ${from.auctionCount}::bigint, ${to.auctionCount}::bigint, ${from.entryCount}::bigint, ${to.entryCount}::bigint, 0, 0`;

export function withFacts(tenantId: string, span: Sql, rollups: readonly Rollup[]): Sql {
  // Materialised, the facts are computed once, and no outer condition tempts the planner off the primary key.
  const facts = distinct(rollups.flatMap(({ facts }) => (facts.basis ? [facts.basis, facts] : facts))).map(
    ({ name, query }) => sql`${raw(name)} AS MATERIALIZED (${forTenant(query, tenantId)})`,
  );
  return sql`
    WITH span (auctions_after, auctions_up_to, entries_after, entries_up_to, attributions_after, attributions_up_to) AS (${span}),
    new_auctions AS NOT MATERIALIZED (
      SELECT * FROM auctions WHERE tenant_id = ${tenantId}::uuid
        AND number > (SELECT auctions_after FROM span) AND number <= (SELECT auctions_up_to FROM span)),
    new_entries AS NOT MATERIALIZED (
      SELECT * FROM ledger_entries WHERE tenant_id = ${tenantId}::uuid
        AND number > (SELECT entries_after FROM span) AND number <= (SELECT entries_up_to FROM span)),
    new_attributions AS NOT MATERIALIZED (
      SELECT * FROM attributions WHERE tenant_id = ${tenantId}::uuid
        AND number > (SELECT attributions_after FROM span) AND number <= (SELECT attributions_up_to FROM span)),
    ${Prisma.join(facts)}`;
}

/** The table with its tail, as a subquery. A key may come more than once, so sum over it. */
export const currentRows = (rollup: Rollup, tenantId: string, where: Sql) => sql`(
  ${withFacts(tenantId, tailSpan(tenantId), [rollup])}
  SELECT ${columnsOf(rollup)} FROM ${raw(rollup.table)} WHERE tenant_id = ${tenantId}::uuid AND ${where}
  UNION ALL
  SELECT ${columnsOf(rollup)} FROM ${raw(rollup.facts.name)} WHERE ${where})`;

/** A statement that adds the span's sums to the table. It needs the queries of `withFacts`. */
export function addSums(tenantId: string, rollup: Rollup): Sql {
  const { table, keys, measures } = rollup;
  const additions = measures.map((measure) => `${measure} = ${table}.${measure} + excluded.${measure}`);
  return sql`
    INSERT INTO ${raw(table)} (tenant_id, ${columnsOf(rollup)})
    SELECT ${tenantId}::uuid, * FROM (${sumsOf(rollup)}) AS sums
    ON CONFLICT (tenant_id, ${raw(keys.join(', '))}) DO UPDATE SET ${raw(additions.join(', '))}`;
}
