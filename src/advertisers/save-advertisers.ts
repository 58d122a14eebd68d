import { formatMillionths } from '../core/decimal.js';
import { type Advertiser, jsonOf, type MatchType } from '../db/prisma.js';
import type { Change, Facts } from '../tenants/change.js';

export type NegativeKeyword = { keyword: string; matchType: MatchType };

export const negativeKeywordsOf = (advertiser: Advertiser) => advertiser.negativeKeywords as NegativeKeyword[];

export type Edit = Partial<Omit<Advertiser, 'tenantId' | 'id' | 'marketVersion' | 'createdAt'>>;

export const blankAdvertiser = (change: Change, id: string, name: string): Advertiser => ({
  tenantId: change.tenantId,
  id,
  name,
  status: 'ACTIVE',
  allowanceMicros: 0n,
  allowancePeriod: 'AUCTION',
  budgetMicros: null,
  budgetPeriod: null,
  negativeKeywords: [],
  marketVersion: change.marketVersion,
  createdAt: change.at,
});

const profileFacts = (advertiser: Advertiser): Facts => ({
  name: advertiser.name,
  status: advertiser.status,
  negativeKeywords:
    negativeKeywordsOf(advertiser)
      .map(({ keyword, matchType }) => `${keyword} (${matchType})`)
      .join(', ') || null,
});

const allowanceFacts = ({ allowanceMicros, allowancePeriod }: Advertiser): Facts => ({
  amount: allowanceMicros === null ? 'unlimited' : formatMillionths(allowanceMicros),
  period: allowancePeriod,
});

const budgetFacts = ({ budgetMicros, budgetPeriod }: Advertiser): Facts => ({
  amount: budgetMicros === null ? null : formatMillionths(budgetMicros),
  period: budgetPeriod,
});

/** Writes the advertisers that differ, with their audit entries and the history of their allowances. */
export async function saveAdvertisers(
  change: Change,
  revisions: readonly { before: Advertiser | undefined; after: Advertiser }[],
): Promise<{ allowanceCount: number; budgetCount: number }> {
  const { tx, tenantId, marketVersion, at } = change;
  const changed: Advertiser[] = [];
  const newAllowances: Advertiser[] = [];
  let budgetCount = 0;

  for (const { before, after } of revisions) {
    const { id, name } = after;
    const start = before ?? blankAdvertiser(change, id, name);
    const profile = change.note({ kind: 'ADVERTISER', id, name }, before && profileFacts(before), profileFacts(after));
    const allowance = change.note({ kind: 'ALLOWANCE', id, name }, allowanceFacts(start), allowanceFacts(after));
    const budget = change.note({ kind: 'BUDGET', id, name }, budgetFacts(start), budgetFacts(after));
    if (profile || allowance || budget) changed.push(after);
    if (allowance) newAllowances.push(after);
    if (budget) budgetCount++;
  }

  if (changed.length > 0) {
    await tx.$executeRaw`
      INSERT INTO advertisers (tenant_id, market_version, created_at, id, name, status,
        allowance_micros, allowance_period, budget_micros, budget_period, negative_keywords)
      SELECT ${tenantId}::uuid, ${marketVersion}, ${at}, a.*
      FROM json_to_recordset(${jsonOf(changed)}::json) AS a (id uuid, name text, status status,
        "allowanceMicros" bigint, "allowancePeriod" allowance_period, "budgetMicros" bigint, "budgetPeriod" period,
        "negativeKeywords" jsonb)
      ON CONFLICT (tenant_id, id) DO UPDATE SET
        market_version = excluded.market_version, name = excluded.name, status = excluded.status,
        allowance_micros = excluded.allowance_micros, allowance_period = excluded.allowance_period,
        budget_micros = excluded.budget_micros, budget_period = excluded.budget_period,
        negative_keywords = excluded.negative_keywords`;
  }
  if (newAllowances.length > 0) {
    await tx.allowanceChange.createMany({
      data: newAllowances.map(({ id, allowanceMicros, allowancePeriod }) => ({
        tenantId,
        advertiserId: id,
        marketVersion,
        at,
        allowanceMicros,
        allowancePeriod,
      })),
    });
  }
  return { allowanceCount: newAllowances.length, budgetCount };
}
