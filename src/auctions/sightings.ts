import type { NumberRange } from '../billing/numbering.js';
import { OF_THE_TENANT, type Rollup } from '../billing/rollup-queries.js';
import { lookUp, sql, type Sql, type Tx } from '../db/prisma.js';

// An auction does not list its losers, so finding an advertiser's auctions means looking into their snapshots.
// Her sightings say in which stretches of the history that is worth doing.

/** In auctions. Part of the stored format. */
const STRETCH = 50_000;

const byKey = (table: string, rows: string, key: string) =>
  `LATERAL (SELECT * FROM ${table} WHERE tenant_id = ${rows}.tenant_id AND ${key} AND ${OF_THE_TENANT} LIMIT 1)`;

/** It also counts a bid that a difference drops from its base, which at worst makes for a needless look. */
export const SIGHTINGS: Rollup = {
  table: 'sightings',
  keys: ['advertiser_id', 'stretch'],
  measures: ['bids'],
  facts: {
    name: 'sighting_facts',
    query: `
      SELECT unnest(advertiser_ids) AS advertiser_id, stretch, auctions AS bids
      FROM (
        SELECT seen.tenant_id, part_id, stretch, sum(auctions)::bigint AS auctions
        FROM (
          SELECT tenant_id, snapshot_id, (number - 1) / ${STRETCH} AS stretch, count(*) AS auctions
          FROM new_auctions WHERE offer_count IS NULL GROUP BY 1, 2, 3
        ) AS seen, ${byKey('snapshots', 'seen', 'id = snapshot_id')} AS own, unnest(ARRAY[id, base_id]) AS part_id
        GROUP BY 1, 2, 3
      ) AS parts, ${byKey('snapshots', 'parts', 'id = part_id')} AS part
      UNION ALL
      SELECT advertiser_id, stretch, auctions
      FROM (
        SELECT tenant_id, offer_count - unnest(offer_ages) AS offer_number, (number - 1) / ${STRETCH} AS stretch, count(*) AS auctions
        FROM new_auctions WHERE offer_count IS NOT NULL GROUP BY 1, 2, 3
      ) AS seen, ${byKey('offers', 'seen', 'number = offer_number')} AS offer`,
  },
};

/** An advertiser, or only those of her bids that a query selects. */
export interface Bidder {
  advertiserId: string;
  bidIds?: Sql;
}

/** Where she may have bid, oldest first: the stretches that she was sighted in, and all that is not rolled up yet. */
export async function querySighted(tx: Tx, tenantId: string, advertiserId: string): Promise<NumberRange[]> {
  return tx.$queryRaw<NumberRange[]>`
    SELECT lower(span)::float8 AS after, coalesce(upper(span)::float8, 'Infinity') AS "upTo" FROM unnest((
      SELECT range_agg(span) FROM (
        SELECT int8range(stretch * ${STRETCH}::int, (stretch + 1) * ${STRETCH}::int) FROM sightings
        WHERE tenant_id = ${tenantId}::uuid AND advertiser_id = ${advertiserId}::uuid
        UNION ALL
        SELECT int8range(auction_count, NULL) FROM rollup_marks WHERE tenant_id = ${tenantId}::uuid
      ) AS spans (span)
    )) AS span ORDER BY 1`;
}

/** The numbers of those of some auctions in which her bids matched. It looks into each snapshot and offer once. */
export function numbersWith(tenantId: string, { advertiserId, bidIds }: Bidder, auctions: Sql): Sql {
  const isWanted = (bidId: Sql) => (bidIds ? sql`(${bidId} IN (${bidIds})) IS TRUE` : sql`true`);
  const hersIn = (row: Sql) => sql`
    SELECT ${row}.bid_ids[place] FROM unnest(array_positions(${row}.advertiser_ids, ${advertiserId}::uuid)) AS place`;
  // With IS TRUE, a list is hashed once, where a join might walk it for each auction.
  return sql`
    WITH looked_at AS MATERIALIZED (SELECT number, snapshot_id, offer_count, offer_ages FROM (${auctions}) AS auction),
    listed AS (SELECT number AS auction_number, offer_count - unnest(offer_ages) AS offer_number FROM looked_at)
    SELECT number FROM looked_at WHERE offer_count IS NULL AND (snapshot_id IN (
      SELECT snapshot_id FROM (SELECT DISTINCT snapshot_id FROM looked_at WHERE offer_count IS NULL) AS seen
      CROSS JOIN ${lookUp('snapshots', tenantId, 'id = snapshot_id')} AS own
      LEFT JOIN ${lookUp('snapshots', tenantId, 'id = own.base_id')} AS base ON true,
      LATERAL (
        ${hersIn(sql`own`)} UNION ALL ${hersIn(sql`base`)} WHERE base.bid_ids[place] <> ALL(own.dropped_bid_ids)
      ) AS hers (bid_id)
      WHERE ${isWanted(sql`hers.bid_id`)})) IS TRUE
    UNION ALL
    SELECT DISTINCT auction_number FROM listed WHERE (offer_number IN (
      SELECT offer_number FROM (SELECT DISTINCT offer_number FROM listed) AS seen,
        ${lookUp('offers', tenantId, 'number = offer_number')} AS offer
      WHERE advertiser_id = ${advertiserId}::uuid AND ${isWanted(sql`offer.bid_id`)})) IS TRUE`;
}
