import { SIGHTINGS, STRETCH } from '../auctions/sightings.js';
import { BALANCES, CAMPAIGN_BALANCES, OPENING_BALANCES } from '../billing/balances.js';
import { archivedCount, horizonDay } from '../billing/horizon.js';
import { columnsOf, onDay, rolledUpSpan, type Rollup, sumsOf, withFacts } from '../billing/rollup-queries.js';
import type { Day } from '../core/calendar.js';
import { Prisma, raw, sql, type Sql } from '../db/prisma.js';
import { ROLLUPS } from '../reports/rollup-definitions.js';
import type { Check } from './check.js';

const BY_DAY = ROLLUPS.filter(({ keys }) => keys.includes('day'));

/** The rows of a roll-up that meet a condition are what the facts of a span add up to. */
function sumCheck(tenantId: string, rollup: Rollup, span: Sql, where: Sql, sums: Sql = sumsOf(rollup)): Check {
  const { table, keys, measures } = rollup;
  const differences = measures.map(
    (measure) => `CASE WHEN kept.${measure} IS DISTINCT FROM summed.${measure} THEN
      format('${measure} is %s, but should be %s', coalesce(kept.${measure}::text, 'missing'), coalesce(summed.${measure}::text, 'absent')) END`,
  );
  const all = (side: string) => raw(measures.map((measure) => `${side}.${measure}`).join(', '));
  const faults = sql`
    ${withFacts(tenantId, span, [rollup])}
    SELECT concat_ws(', ', ${raw(keys.map((key) => `'${key} ' || ${key}`).join(', '))}) AS row,
      concat_ws('; ', ${raw(differences.join(', '))}) AS problem
    FROM (SELECT * FROM ${raw(table)} WHERE tenant_id = ${tenantId}::uuid AND ${where}) AS kept
    FULL JOIN (SELECT * FROM (${sums}) AS sums WHERE ${where}) AS summed USING (${raw(keys.join(', '))})
    WHERE (${all('kept')}) IS DISTINCT FROM (${all('summed')})`;
  return { table, faults };
}

/** A balance is its opening balance, and what the days since the horizon have added. */
function balanceCheck(tenantId: string, rollup: Rollup): Check {
  const parts = sql`(
    SELECT ${columnsOf(rollup)} FROM ${raw(OPENING_BALANCES.table)} WHERE tenant_id = ${tenantId}::uuid
    UNION ALL SELECT ${columnsOf(rollup)} FROM ${raw(rollup.facts.name)}) AS parts`;
  return sumCheck(tenantId, rollup, rolledUpSpan(tenantId), sql`true`, sumsOf(rollup, parts));
}

/** One for each measure, as JSON. Each row weighs by a hash of its key, so an amount that moves between rows shows too. */
function checksumsOf(tenantId: string, rollup: Rollup, day: Sql): Sql {
  const { table, keys, measures } = rollup;
  const weight = `('x' || left(encode(sha256(convert_to(ROW(${keys.join(', ')})::text, 'UTF8')), 'hex'), 8))::bit(32)::int`;
  const sums = measures.map((measure) => `'${measure}', coalesce(sum(weight * ${measure}::numeric), 0)::text`);
  return sql`(
    SELECT jsonb_build_object(${raw(sums.join(', '))}) FROM (
      SELECT *, ${raw(weight)} AS weight FROM ${raw(table)}
      WHERE tenant_id = ${tenantId}::uuid AND ${onDay(tenantId, rollup, day)} OFFSET 0
    ) AS weighed)`;
}

/** What is stored with an archived day, whose sums can no longer be made again. Part of the stored format. */
export const dayChecksums = (tenantId: string, day: Day) =>
  sql`jsonb_build_object(${Prisma.join(BY_DAY.map((rollup) => sql`${rollup.table}::text, ${checksumsOf(tenantId, rollup, sql`${day}::date`)}`))})`;

/** Only the checksums that the day has are compared, so a measure that was added later does not fail it. */
const checksumCheck = (tenantId: string, rollup: Rollup): Check => ({
  table: rollup.table,
  faults: sql`
    SELECT 'day ' || day AS row, 'its sums have changed since the day was archived' AS problem
    FROM archived_days AS archived WHERE tenant_id = ${tenantId}::uuid AND checksums -> ${rollup.table} IS NOT NULL
      AND NOT ${checksumsOf(tenantId, rollup, sql`archived.day`)} @> (checksums -> ${rollup.table})`,
});

/** The sums of one day, all of whose facts lie within the span. */
export const dayChecks = (tenantId: string, day: Day, span: Sql) =>
  BY_DAY.map((rollup) => sumCheck(tenantId, rollup, span, onDay(tenantId, rollup, sql`${day}::date`)));

export function rollupChecks(tenantId: string): Check[] {
  const span = rolledUpSpan(tenantId);
  const isWholeStretch = sql`stretch * ${STRETCH}::int >= ${archivedCount(tenantId, 'auction_count')}`;
  return [
    ...[BALANCES, CAMPAIGN_BALANCES].map((rollup) => balanceCheck(tenantId, rollup)),
    ...BY_DAY.map((rollup) => sumCheck(tenantId, rollup, span, sql`day > ${horizonDay(tenantId)}`)),
    ...BY_DAY.map((rollup) => checksumCheck(tenantId, rollup)),
    sumCheck(tenantId, SIGHTINGS, span, isWholeStretch),
  ];
}
