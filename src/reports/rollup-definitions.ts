import { SIGHTINGS } from '../auctions/sightings.js';
import { BALANCES, CAMPAIGN_BALANCES, itsCampaign } from '../billing/balances.js';
import { byKey, type Facts, OF_THE_TENANT, type Rollup } from '../billing/rollup-queries.js';
import { TERM_DAYS, UNSOLD_DAYS } from './query-rollups.js';

export const SPEND_MEASURES = [
  'spend_micros',
  'within_allowance_micros',
  'written_off_micros',
  'credited_micros',
  'impressions',
  'clicks',
  'price_sum_micros',
  'position_sum',
  'prepaid_micros',
  'views',
  'orders',
  'sales_micros',
  'halo_sales_micros',
] as const;

const SPEND_FACTS: Facts = {
  name: 'spend_facts',
  query: `
    SELECT tenant_id, day, hour, advertiser_id, bid_id,
      sum(amount_micros) AS spend_micros, sum(within_allowance_micros) AS within_allowance_micros,
      sum(written_off_micros) AS written_off_micros,
      coalesce(-sum(amount_micros) FILTER (WHERE kind = 'CREDIT'), 0) AS credited_micros,
      0 AS impressions, count(*) FILTER (WHERE kind = 'CLICK') AS clicks, 0 AS price_sum_micros, 0 AS position_sum,
      coalesce(sum(amount_micros) FILTER (WHERE prepaid), 0) AS prepaid_micros,
      count(*) FILTER (WHERE kind = 'VIEW') AS views, 0 AS orders, 0 AS sales_micros, 0 AS halo_sales_micros
    FROM new_entries GROUP BY tenant_id, day, hour, advertiser_id, bid_id
    UNION ALL
    SELECT tenant_id, day, hour, advertiser_id, bid_id, 0, 0, 0, 0, count(*), 0, sum(price), sum(slot), 0, 0, 0, 0, 0
    FROM (
      SELECT tenant_id, day, hour, unnest(advertiser_ids) AS advertiser_id, unnest(bid_ids) AS bid_id,
        unnest(prices_per_click_micros) AS price, unnest(slots) AS slot
      FROM new_auctions
    ) AS winners GROUP BY tenant_id, day, hour, advertiser_id, bid_id
    UNION ALL
    SELECT tenant_id, day, hour, advertiser_id, bid_id, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, orders, sales_micros, halo_sales_micros
    FROM new_attributions`,
};

const CAMPAIGN_FACTS: Facts = {
  name: 'campaign_facts',
  basis: SPEND_FACTS,
  query: `SELECT * FROM spend_facts, ${itsCampaign('spend_facts')}`,
};

const spendRollup = (table: string, keys: string[], facts = SPEND_FACTS): Rollup => ({
  table,
  keys,
  measures: SPEND_MEASURES,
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
      SELECT slot_set_id, day, slot_set_version, slot, 0, 1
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
