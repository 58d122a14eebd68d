import { contentId } from '../auctions/snapshot.js';
import { byKey, type Rollup } from '../billing/rollup-queries.js';
import { TERM_MEASURES } from './measures.js';

/** A longer one would not fit into an index, and stands under its start. */
const QUERY = 'left(normalized_query, 256)';

const { columns, select, addsSomething } = TERM_MEASURES;

const itsAuction = (rows: string) =>
  `${byKey('auctions', rows, `number = ${rows}.auction_number`, 'normalized_query')} AS auction`;

export const TERM_DAYS: Rollup = {
  table: 'term_days',
  keys: ['advertiser_id', 'day', 'query', 'bid_id'],
  measures: columns,
  facts: {
    name: 'term_facts',
    // An impression's charge is committed with its auction, so only later entries need to look theirs up.
    // A full join cannot be a nested loop, which the planner would pick for a tail that it takes to be short.
    query: `
      SELECT advertiser_id, day, ${QUERY} AS query, bid_id, ${columns.join(', ')}
      FROM (
        SELECT unnest(advertiser_ids) AS advertiser_id, day, normalized_query, unnest(bid_ids) AS bid_id,
          ${select('winners', (addend) => `count * (${addend})`)}
        FROM (
          SELECT advertiser_ids, bid_ids, day, normalized_query, count(*) FROM new_auctions GROUP BY 1, 2, 3, 4
        ) AS alike
        UNION ALL
        SELECT advertiser_id, day, normalized_query, bid_id, ${select('entries', (addend) => `sum(${addend})`)}
        FROM (SELECT * FROM new_entries WHERE kind = 'IMPRESSION') AS entry
        FULL JOIN (SELECT number AS auction_number, normalized_query FROM new_auctions) AS auction USING (auction_number)
        GROUP BY 1, 2, 3, 4 HAVING count(bid_id) > 0
        UNION ALL
        SELECT advertiser_id, day, normalized_query, bid_id, ${select('entries')}
        FROM new_entries AS entry, ${itsAuction('entry')} WHERE kind <> 'IMPRESSION' AND ${addsSomething('entries')}
        UNION ALL
        SELECT advertiser_id, day, normalized_query, bid_id, ${select('attributions')}
        FROM new_attributions AS sale, ${itsAuction('sale')} WHERE ${addsSomething('attributions')}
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
