import { contentId } from '../auctions/snapshot.js';
import { OF_THE_TENANT, type Rollup } from '../billing/rollup-queries.js';

/** A longer one would not fit into an index, and stands under its start. */
const QUERY = 'left(normalized_query, 256)';

export const TERM_MEASURES = ['impressions', 'clicks', 'spend_micros', 'orders', 'sales_micros'] as const;

const itsAuction = (rows: string) =>
  `LATERAL (SELECT normalized_query FROM auctions WHERE tenant_id = ${rows}.tenant_id AND number = ${rows}.auction_number AND ${OF_THE_TENANT} LIMIT 1) AS auction`;

export const TERM_DAYS: Rollup = {
  table: 'term_days',
  keys: ['advertiser_id', 'day', 'query', 'bid_id'],
  measures: TERM_MEASURES,
  facts: {
    name: 'term_facts',
    // An impression's charge is committed with its auction, so only later entries need to look theirs up.
    // A full join cannot be a nested loop, which the planner would pick for a tail that it takes to be short.
    query: `
      SELECT advertiser_id, day, ${QUERY} AS query, bid_id, ${TERM_MEASURES.join(', ')}
      FROM (
        SELECT unnest(advertiser_ids) AS advertiser_id, day, normalized_query, unnest(bid_ids) AS bid_id,
          count AS impressions, 0 AS clicks, 0 AS spend_micros, 0 AS orders, 0 AS sales_micros
        FROM (
          SELECT advertiser_ids, bid_ids, day, normalized_query, count(*) FROM new_auctions GROUP BY 1, 2, 3, 4
        ) AS alike
        UNION ALL
        SELECT advertiser_id, day, normalized_query, bid_id, 0, 0, sum(amount_micros), 0, 0
        FROM (SELECT * FROM new_entries WHERE kind = 'IMPRESSION') AS entry
        FULL JOIN (SELECT number AS auction_number, normalized_query FROM new_auctions) AS auction USING (auction_number)
        GROUP BY 1, 2, 3, 4 HAVING count(bid_id) > 0
        UNION ALL
        SELECT advertiser_id, day, normalized_query, bid_id, 0, (kind = 'CLICK')::int, amount_micros, 0, 0
        FROM new_entries AS entry, ${itsAuction('entry')} WHERE kind <> 'IMPRESSION' AND (kind = 'CLICK' OR amount_micros <> 0)
        UNION ALL
        SELECT advertiser_id, day, normalized_query, bid_id, 0, 0, 0, orders, sales_micros
        FROM new_attributions AS sale, ${itsAuction('sale')} WHERE orders <> 0 OR sales_micros <> 0
        OFFSET 0
      ) AS facts WHERE normalized_query <> ''`,
  },
};

export const UNSOLD_DAYS: Rollup = {
  table: 'unsold_days',
  keys: ['day', 'query'],
  measures: ['searches'],
  facts: {
    name: 'unsold_facts',
    query: `
      SELECT day, ${QUERY} AS query, 1 AS searches FROM new_auctions
      WHERE (snapshot_id = '${contentId([])}') IS TRUE AND normalized_query <> ''`,
  },
};
