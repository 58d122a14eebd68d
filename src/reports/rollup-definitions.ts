import { SIGHTINGS } from '../auctions/sightings.js';
import { BALANCES, CAMPAIGN_BALANCES, itsCampaign } from '../billing/balances.js';
import { byKey, type Facts, OF_THE_TENANT, type Rollup } from '../billing/rollup-queries.js';
import { SPEND_MEASURES } from './measures.js';
import { TERM_DAYS, UNSOLD_DAYS } from './query-rollups.js';

const BID_HOUR = 'tenant_id, day, hour, advertiser_id, bid_id';
const sum = (addend: string) => `sum(${addend})`;

const SPEND_FACTS: Facts = {
  name: 'spend_facts',
  query: `
    SELECT ${BID_HOUR}, ${SPEND_MEASURES.select('entries', sum)} FROM new_entries GROUP BY ${BID_HOUR}
    UNION ALL
    SELECT ${BID_HOUR}, ${SPEND_MEASURES.select('winners', sum)}
    FROM (
      SELECT tenant_id, day, hour, unnest(advertiser_ids) AS advertiser_id, unnest(bid_ids) AS bid_id,
        unnest(prices_per_click_micros) AS price, unnest(slots) AS slot
      FROM new_auctions
    ) AS winners GROUP BY ${BID_HOUR}
    UNION ALL
    SELECT ${BID_HOUR}, ${SPEND_MEASURES.select('attributions')} FROM new_attributions`,
};

const CAMPAIGN_FACTS: Facts = {
  name: 'campaign_facts',
  basis: SPEND_FACTS,
  query: `SELECT * FROM spend_facts, ${itsCampaign('spend_facts')}`,
};

const spendRollup = (table: string, keys: string[], facts = SPEND_FACTS): Rollup => ({
  table,
  keys,
  measures: SPEND_MEASURES.columns,
  facts,
});

// Four grains, so that a report reads a number of rows that depends on its range and not on the traffic.
export const TENANT_HOURS = spendRollup('tenant_hours', ['day', 'hour']);
export const ADVERTISER_HOURS = spendRollup('advertiser_hours', ['advertiser_id', 'day', 'hour']);
export const CAMPAIGN_HOURS = spendRollup(
  'campaign_hours',
  ['advertiser_id', 'campaign_id', 'day', 'hour'],
  CAMPAIGN_FACTS,
);
export const BID_DAYS = spendRollup('bid_days', ['day', 'advertiser_id', 'bid_id']);

export const SLOT_DAYS: Rollup = {
  table: 'slot_days',
  keys: ['slot_set_id', 'day', 'slot_set_version', 'slot'],
  measures: ['impressions', 'clicks'],
  facts: {
    name: 'slot_facts',
    query: `
      SELECT slot_set_id, day, slot_set_version, unnest(slots) AS slot, auctions AS impressions, 0 AS clicks
      FROM (
        SELECT slot_set_id, day, slot_set_version, slots, count(*) AS auctions
        FROM new_auctions GROUP BY slot_set_id, day, slot_set_version, slots
      ) AS alike
      UNION ALL
      SELECT slot_set_id, day, slot_set_version, slot, 0 AS impressions, 1 AS clicks
      FROM new_entries AS click,
        ${byKey('auctions', 'click', 'number = click.auction_number', 'slot_set_id, slot_set_version')} AS auction
      WHERE kind = 'CLICK'`,
  },
};

export const WELFARE_MEASURES = [
  'auctions',
  'slots_offered',
  'slots_filled',
  'welfare_picos',
  'optimal_welfare_picos',
  'revenue_picos',
  'utility_picos',
  'withheld_value_picos',
] as const;

export const WELFARE_HOURS: Rollup = {
  table: 'welfare_hours',
  keys: ['day', 'hour', 'slot_set_id', 'mechanism'],
  measures: WELFARE_MEASURES,
  facts: {
    name: 'welfare_facts',
    query: `
      SELECT sums.*, auctions * least(slot_count, cardinality(ctrs_ppm)) AS slots_offered
      FROM (
        SELECT tenant_id, slot_set_id, slot_set_version AS version, day, hour, mechanism, slot_count,
          count(*) AS auctions, sum(cardinality(slots)) AS slots_filled,
          sum(welfare_picos) AS welfare_picos, sum(optimal_welfare_picos) AS optimal_welfare_picos,
          coalesce(sum((SELECT sum(payment) FROM unnest(payments_picos) AS payment)), 0) AS revenue_picos,
          sum(utility_picos) AS utility_picos, sum(withheld_value_picos) AS withheld_value_picos
        FROM new_auctions GROUP BY tenant_id, slot_set_id, slot_set_version, day, hour, mechanism, slot_count
      ) AS sums JOIN (SELECT * FROM slot_set_versions WHERE ${OF_THE_TENANT}) AS versions USING (tenant_id, slot_set_id, version)`,
  },
};

export const ROLLUPS = [
  BALANCES,
  CAMPAIGN_BALANCES,
  TENANT_HOURS,
  ADVERTISER_HOURS,
  CAMPAIGN_HOURS,
  BID_DAYS,
  SLOT_DAYS,
  WELFARE_HOURS,
  TERM_DAYS,
  UNSOLD_DAYS,
  SIGHTINGS,
];
