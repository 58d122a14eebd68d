import { type Day, LIFETIME_START, type Period, periodStart } from '../core/calendar.js';
import { arrayOf, raw, sql, type Sql, type Tx } from '../db/prisma.js';
import type { Progress } from './head.js';
import { byKey, type Facts, type Rollup, spanBetween, tailSpan, withFacts } from './rollup-queries.js';

/** For a query whose rows have a tenant and a bid. A bid never leaves its campaign. */
export const itsCampaign = (rows: string) => `${byKey('bids', rows, `id = ${rows}.bid_id`, 'campaign_id')} AS bid`;

const MEASURES = ['spend_micros', 'within_allowance_micros', 'prepaid_micros', 'payments_picos', 'written_off_micros'];

const BALANCE_FACTS: Facts = {
  name: 'balance_facts',
  query: `
    SELECT advertiser_id, campaign_id, starts_on, period, ${MEASURES.join(', ')}
    FROM (
      SELECT tenant_id, advertiser_id, bid_id, balance_day, sum(amount_micros) AS spend_micros,
        sum(within_allowance_micros) AS within_allowance_micros,
        coalesce(sum(amount_micros) FILTER (WHERE prepaid), 0) AS prepaid_micros, 0 AS payments_picos,
        -- Entries from before this measure have no is_late, and were never added to it.
        coalesce(sum(written_off_micros) FILTER (WHERE is_late IS NOT NULL), 0) AS written_off_micros
      FROM new_entries GROUP BY tenant_id, advertiser_id, bid_id, balance_day
      UNION ALL
      SELECT tenant_id, advertiser_id, bid_id, day, 0, 0, 0, sum(payment), 0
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

/** What the archived days have added to both, so that they can still be verified. */
export const OPENING_BALANCES: Rollup = {
  ...BALANCES,
  table: 'opening_balances',
  keys: ['advertiser_id', 'campaign_id', 'starts_on', 'period'],
};

/** What an advertiser or a campaign spent in one period. */
export interface Balance {
  accountId: string;
  period: Period;
  spendMicros: bigint;
  withinAllowanceMicros: bigint;
  prepaidMicros: bigint;
  paymentsPicos: bigint;
  writtenOffMicros: bigint;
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

async function sumBalances(tx: Tx, tenantId: string, span: Sql, rows: Sql) {
  const [found] = await tx.$queryRaw<[Progress & { sums: [string, Period, ...string[]][] | null }]>`
    ${withFacts(tenantId, span, [BALANCES])}
    SELECT auctions_up_to::float8 AS "auctionCount", entries_up_to::float8 AS "entryCount", (
      SELECT json_agg(sums) FROM (
        SELECT ARRAY[id::text, period::text, ${raw(MEASURES.map((measure) => `sum(${measure})::text`).join(', '))}] AS sums
        FROM (${rows}) AS balance GROUP BY id, period
      ) AS balances) AS sums
    FROM span`;
  const { sums, ...upTo } = found;
  const balances = (sums ?? []).map(([accountId, period, ...texts]): Balance => {
    const [
      spendMicros = 0n,
      withinAllowanceMicros = 0n,
      prepaidMicros = 0n,
      paymentsPicos = 0n,
      writtenOffMicros = 0n,
    ] = texts.map(BigInt);
    return { accountId, period, spendMicros, withinAllowanceMicros, prepaidMicros, paymentsPicos, writtenOffMicros };
  });
  return { upTo, balances };
}

function queryBalancesOf(tx: Tx, tenantId: string, accountIds: Sql, day: Day, isInTail = inPeriodsOf(day)) {
  const isWanted = (id: string) => sql`${raw(id)} = ANY(${accountIds}) AND ${inPeriodsOf(day)}`;
  const rolledUp = ({ table, keys: [id] }: Rollup) =>
    sql`SELECT ${raw(id!)} AS id, ${COLUMNS} FROM ${raw(table)} WHERE tenant_id = ${tenantId}::uuid AND ${isWanted(id!)}`;
  const rows = sql`${rolledUp(BALANCES)} UNION ALL ${rolledUp(CAMPAIGN_BALANCES)} UNION ALL ${factsWhere(isInTail)}`;
  return sumBalances(tx, tenantId, tailSpan(tenantId), rows);
}

/** The balances of advertisers and campaigns for the day, its month and their lifetime. */
export async function queryBalances(tx: Tx, tenantId: string, accountIds: readonly string[], day: Day) {
  const ids = sql`${arrayOf(accountIds)}::uuid[]`;
  return (await queryBalancesOf(tx, tenantId, ids, day, sql`id = ANY(${ids}) AND ${inPeriodsOf(day)}`)).balances;
}

export const allAccountIds = (tenantId: string) => sql`ARRAY(
  SELECT id FROM advertisers WHERE tenant_id = ${tenantId}::uuid
  UNION ALL SELECT id FROM campaigns WHERE tenant_id = ${tenantId}::uuid)`;

/** Everyone's, and the head that they are exact at. So it takes no lock. */
export const queryAllBalances = (tx: Tx, tenantId: string, day: Day) =>
  queryBalancesOf(tx, tenantId, allAccountIds(tenantId), day);

/** What was added to anyone's balances for the day, its month and their lifetime, from one head to another. */
export const queryBalanceGrowth = async (tx: Tx, tenantId: string, from: Progress, to: Progress, day: Day) =>
  (await sumBalances(tx, tenantId, spanBetween(from, to), factsWhere(inPeriodsOf(day)))).balances;
