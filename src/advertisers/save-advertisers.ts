import { v7 as newId } from 'uuid';
import { formatMillionths, MILLION } from '../core/decimal.js';
import { type Advertiser, jsonOf, NOT_AS_COPY, sql } from '../db/prisma.js';
import type { Change, Facts } from '../tenants/change.js';
import { budgetFacts, keepPastBudgets, NO_BUDGET } from './budgeted.js';

export const DEFAULT_CAMPAIGN_NAME = 'Default';

export type Edit = Partial<Omit<Advertiser, 'tenantId' | 'id' | 'defaultCampaignId' | 'marketVersion' | 'createdAt'>>;

export const blankAdvertiser = (change: Change, name: string): Advertiser => ({
  tenantId: change.tenantId,
  id: newId(),
  name,
  externalId: null,
  status: 'ACTIVE',
  allowanceMicros: 0n,
  allowancePeriod: 'AUCTION',
  allowancePacing: 'ASAP',
  ...NO_BUDGET,
  fundedMicros: 0n,
  defaultQualityPpm: MILLION,
  defaultCampaignId: newId(),
  negativesVersion: 0n,
  marketVersion: change.marketVersion,
  createdAt: change.at,
});

const profileFacts = ({ name, externalId, status, defaultQualityPpm }: Advertiser): Facts => ({
  name,
  externalId,
  status,
  defaultQuality: defaultQualityPpm === MILLION ? null : formatMillionths(defaultQualityPpm),
});

const allowanceFacts = ({ allowanceMicros, allowancePeriod, allowancePacing }: Advertiser): Facts => ({
  amount: allowanceMicros === null ? 'unlimited' : formatMillionths(allowanceMicros),
  period: allowancePeriod,
  pacing: allowancePacing === 'ASAP' ? null : allowancePacing,
});

const upsert = ({ tenantId, marketVersion, at }: Change, advertisers: readonly Advertiser[]) => sql`
  INSERT INTO advertisers (tenant_id, market_version, created_at, id, name, status, allowance_micros, allowance_period,
    allowance_pacing, budget_micros, budget_period, budget_pacing, default_quality_ppm, default_campaign_id, external_id)
  SELECT ${tenantId}::uuid, ${marketVersion}, ${at}, a.*
  FROM json_to_recordset(${jsonOf(advertisers)}::json) AS a (id uuid, name text, status status,
    "allowanceMicros" bigint, "allowancePeriod" allowance_period, "allowancePacing" pacing, "budgetMicros" bigint,
    "budgetPeriod" period, "budgetPacing" pacing, "defaultQualityPpm" int, "defaultCampaignId" uuid, "externalId" text)
  ON CONFLICT (tenant_id, id) DO UPDATE SET
    market_version = excluded.market_version, name = excluded.name, status = excluded.status,
    allowance_micros = excluded.allowance_micros, allowance_period = excluded.allowance_period,
    allowance_pacing = excluded.allowance_pacing, budget_micros = excluded.budget_micros,
    budget_period = excluded.budget_period, budget_pacing = excluded.budget_pacing,
    default_quality_ppm = excluded.default_quality_ppm, external_id = excluded.external_id`;

const addDefaultCampaigns = ({ tenantId, marketVersion, at }: Change, advertisers: readonly Advertiser[]) => sql`
  INSERT INTO campaigns (tenant_id, market_version, created_at, name, advertiser_id, id)
  SELECT ${tenantId}::uuid, ${marketVersion}, ${at}, ${DEFAULT_CAMPAIGN_NAME}, a.*
  FROM json_to_recordset(${jsonOf(advertisers)}::json) AS a (id uuid, "defaultCampaignId" uuid)
  ${NOT_AS_COPY}`;

const addAllowanceChanges = ({ tenantId, marketVersion, at }: Change, advertisers: readonly Advertiser[]) => sql`
  INSERT INTO allowance_changes (tenant_id, market_version, at, advertiser_id, allowance_micros, allowance_period)
  SELECT ${tenantId}::uuid, ${marketVersion}, ${at}, a.*
  FROM json_to_recordset(${jsonOf(advertisers)}::json)
    AS a (id uuid, "allowanceMicros" bigint, "allowancePeriod" allowance_period)
  ${NOT_AS_COPY}`;

/** Writes the advertisers that differ, with their audit entries and the history of their allowances and budgets. */
export async function saveAdvertisers(
  change: Change,
  revisions: readonly { before: Advertiser | undefined; after: Advertiser }[],
): Promise<{ allowanceCount: number; budgetCount: number }> {
  const noted = revisions.map(({ before, after }) => {
    const { id, name } = after;
    const start = before ?? blankAdvertiser(change, name);
    const profile = change.note({ kind: 'ADVERTISER', id, name }, before && profileFacts(before), profileFacts(after));
    const allowance = change.note({ kind: 'ALLOWANCE', id, name }, allowanceFacts(start), allowanceFacts(after));
    const budget = change.note({ kind: 'BUDGET', id, name }, budgetFacts(start), budgetFacts(after));
    return { before, after, allowance, budget, isChanged: profile || allowance || budget };
  });
  const changed = noted.filter(({ isChanged }) => isChanged).map(({ after }) => after);
  const created = noted.filter(({ before }) => !before).map(({ after }) => after);
  const newAllowances = noted.filter(({ allowance }) => allowance).map(({ after }) => after);
  const newBudgets = noted.filter(({ budget }) => budget);

  if (changed.length > 0) await change.write(upsert(change, changed));
  if (created.length > 0) await change.write(addDefaultCampaigns(change, created));
  if (newAllowances.length > 0) await change.write(addAllowanceChanges(change, newAllowances));
  await keepPastBudgets(
    change,
    newBudgets.flatMap(({ before }) => before ?? []),
  );
  return { allowanceCount: newAllowances.length, budgetCount: newBudgets.length };
}
