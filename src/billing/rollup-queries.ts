import { distinct } from '../core/collections.js';
import { Prisma, raw, sql, type Sql } from '../db/prisma.js';
import type { Progress } from './head.js';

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

function forTenant(query: string, tenantId: string): Sql {
  const parts = query.split(THE_TENANT);
  return sql(parts, ...parts.slice(1).map(() => sql`${tenantId}::uuid`));
}

export const columnsOf = ({ keys, measures }: Rollup) => raw([...keys, ...measures].join(', '));

/** What the span adds to the table. It needs the queries of `withFacts`. */
export const sumsOf = ({ facts, keys, measures }: Rollup) =>
  raw(`SELECT ${keys.join(', ')}, ${measures.map((measure) => `sum(${measure}) AS ${measure}`).join(', ')}
    FROM ${facts.name} GROUP BY ${keys.join(', ')}`);

// A span is a query for one row: the numbers after and up to, of auctions, of entries and of attributions.

export const tailSpan = (tenantId: string) => sql`
  SELECT mark.auction_count, head.auction_count, mark.entry_count, head.entry_count,
    mark.attribution_count, head.attribution_count
  FROM rollup_marks AS mark JOIN heads AS head USING (tenant_id) WHERE tenant_id = ${tenantId}::uuid`;

export const rolledUpSpan = (tenantId: string) =>
  sql`SELECT 0, auction_count, 0, entry_count, 0, attribution_count FROM rollup_marks WHERE tenant_id = ${tenantId}::uuid`;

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
