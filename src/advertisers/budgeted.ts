import { formatMillionths } from '../core/decimal.js';
import { type Advertiser, jsonOf, NOT_AS_COPY, sql } from '../db/prisma.js';
import type { Change, Facts } from '../tenants/change.js';

export type Budget = Pick<Advertiser, 'budgetMicros' | 'budgetPeriod'>;

/** An advertiser or a campaign. Either can have a budget and negative keywords. */
export type Budgeted = Budget &
  Pick<Advertiser, 'id' | 'budgetPacing' | 'negativesVersion' | 'marketVersion' | 'createdAt'>;

export const NO_BUDGET = { budgetMicros: null, budgetPeriod: null, budgetPacing: 'ASAP' } as const;

export const budgetFacts = ({ budgetMicros, budgetPeriod, budgetPacing }: Budgeted): Facts => ({
  amount: budgetMicros === null ? null : formatMillionths(budgetMicros),
  period: budgetPeriod,
  pacing: budgetPacing === 'ASAP' ? null : budgetPacing,
});

/** A slot that was won stays owed under the budget of its time, so a budget that is replaced is kept. */
export async function keepPastBudgets(change: Change, replaced: readonly Budgeted[]): Promise<void> {
  if (replaced.length === 0) return;
  await change.write(sql`
    INSERT INTO past_budgets (tenant_id, until_version, account_id, budget_micros, budget_period)
    SELECT ${change.tenantId}::uuid, ${change.marketVersion}, b.*
    FROM json_to_recordset(${jsonOf(replaced)}::json) AS b (id uuid, "budgetMicros" bigint, "budgetPeriod" period)
    ${NOT_AS_COPY}`);
}
