import { type Day, LIFETIME_START, type Period, periodStart } from '../core/calendar.js';
import { arrayOf, raw, sql, type Sql, type Tx } from '../db/prisma.js';
import type { Progress } from './head.js';
import { type Facts, OF_THE_TENANT, type Rollup, spanBetween, tailSpan, withFacts } from './rollup-queries.js';

/** For a query whose rows have a tenant and a bid. A bid never leaves its campaign. */
export const itsCampaign = (rows: string) =>
  `LATERAL (SELECT campaign_id FROM bids WHERE tenant_id = ${rows}.tenant_id AND id = ${rows}.bid_id AND ${OF_THE_TENANT} LIMIT 1) AS bid`;

const MEASURES = ['spend_micros', 'within_allowance_micros', 'prepaid_micros', 'payments_picos'];

const BALANCE_FACTS: Facts = {
  name: 'balance_facts',
  query: `
    SELECT advertiser_id, campaign_id, starts_on, period, ${MEASURES.join(', ')}
    FROM (
      SELECT tenant_id, advertiser_id, bid_id, balance_day, sum(amount_micros) AS spend_micros,
        sum(within_allowance_micros) AS within_allowance_micros,
        coalesce(sum(amount_micros) FILTER (WHERE prepaid), 0) AS prepaid_micros, 0 AS payments_picos
      FROM new_entries GROUP BY tenant_id, advertiser_id, bid_id, balance_day
      UNION ALL
      SELECT tenant_id, advertiser_id, bid_id, day, 0, 0, 0, sum(payment)
      FROM (
        SELECT tenant_id, day, unnest(advertiser_ids) AS advertiser_id, unnest(bid_ids) AS bid_id,
          unnest(payments_picos) AS payment
        FROM new_auctions WHERE paced
      ) AS winners GROUP BY tenant_id, advertiser_id, bid_id, day
    ) AS days, ${itsCampaign('days')}, LATERAL (VALUES
      ('DAY'::period, balance_day),
      ('MONTH', date_trunc('month', balance_day::timestamp)::date),
      ('LIFETIME', date '${LIFETIME_START}')
    ) AS periods (period, starts_on)`,
};

const balancesOf = (table: string, owner: string): Rollup => ({
  table,
  keys: [owner, 'starts_on', 'period'],
  measures: MEASURES,
  facts: BALANCE_FACTS,
});

export const BALANCES = balancesOf('balances', 'advertiser_id');
export const CAMPAIGN_BALANCES = balancesOf('campaign_balances', 'campaign_id');

/** What an advertiser or a campaign spent in one period. */
export interface Balance {
  accountId: string;
  period: Period;
  spendMicros: bigint;
  withinAllowanceMicros: bigint;
  prepaidMicros: bigint;
  paymentsPicos: bigint;
}

function inPeriodsOf(day: Day): Sql {
  const [month, lifetime] = [periodStart('MONTH', day), LIFETIME_START];
  return sql`starts_on IN (${day}::date, ${month}::date, ${lifetime}::date)
    AND starts_on = CASE period WHEN 'DAY' THEN ${day}::date WHEN 'MONTH' THEN ${month}::date ELSE ${lifetime}::date END`;
}

const COLUMNS = raw(`period, ${MEASURES.join(', ')}`);

/** Each fact counts once for its advertiser, and once for its campaign. */
const factsWhere = (condition: Sql) => sql`
  SELECT id, ${COLUMNS} FROM balance_facts, unnest(ARRAY[advertiser_id, campaign_id]) AS id WHERE ${condition}`;

async function sumBalances(tx: Tx, tenantId: string, span: Sql, rows: Sql): Promise<Balance[]> {
  const sums = await tx.$queryRaw<{ id: string; period: Period; sums: string[] }[]>`
    ${withFacts(tenantId, span, [BALANCES])}
    SELECT id, period::text, ARRAY[${raw(MEASURES.map((measure) => `sum(${measure})::text`).join(', '))}] AS sums
    FROM (${rows}) AS balance GROUP BY id, period`;
  return sums.map(({ id, period, sums }) => {
    const [spendMicros = 0n, withinAllowanceMicros = 0n, prepaidMicros = 0n, paymentsPicos = 0n] = sums.map(BigInt);
    return { accountId: id, period, spendMicros, withinAllowanceMicros, prepaidMicros, paymentsPicos };
  });
}

/** The balances of advertisers and campaigns for the day, its month and their lifetime. */
export function queryBalances(tx: Tx, tenantId: string, accountIds: readonly string[], day: Day) {
  const isWanted = (id: string) => sql`${raw(id)} = ANY(${arrayOf(accountIds)}::uuid[]) AND ${inPeriodsOf(day)}`;
  const rolledUp = ({ table, keys: [id] }: Rollup) =>
    sql`SELECT ${raw(id!)} AS id, ${COLUMNS} FROM ${raw(table)} WHERE tenant_id = ${tenantId}::uuid AND ${isWanted(id!)}`;
  const rows = sql`${rolledUp(BALANCES)} UNION ALL ${rolledUp(CAMPAIGN_BALANCES)} UNION ALL ${factsWhere(isWanted('id'))}`;
  return sumBalances(tx, tenantId, tailSpan(tenantId), rows);
}

/** What was added to anyone's balances for the day, its month and their lifetime, from one head to another. */
export const queryBalanceGrowth = (tx: Tx, tenantId: string, from: Progress, to: Progress, day: Day) =>
  sumBalances(tx, tenantId, spanBetween(from, to), factsWhere(inPeriodsOf(day)));
