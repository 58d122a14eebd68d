import { v7 as newId } from 'uuid';
import { budgetFacts, keepPastBudgets, NO_BUDGET } from '../advertisers/budgeted.js';
import { dayOf } from '../core/calendar.js';
import { groupBy } from '../core/collections.js';
import { checkLimit } from '../core/limits.js';
import { type Campaign, jsonOf, NOT_AS_COPY, sql } from '../db/prisma.js';
import type { Change, Facts } from '../tenants/change.js';

export interface CampaignRevision {
  advertiserName: string;
  before: Campaign | undefined;
  after: Campaign;
}

export const blankCampaign = (change: Change, advertiserId: string, name: string): Campaign => ({
  tenantId: change.tenantId,
  id: newId(),
  advertiserId,
  name,
  status: 'ACTIVE',
  startsOn: null,
  endsOn: null,
  ...NO_BUDGET,
  negativesVersion: 0n,
  marketVersion: change.marketVersion,
  createdAt: change.at,
});

export const campaignSubject = (advertiserName: string, { id, name, advertiserId }: Campaign) =>
  ({ kind: 'CAMPAIGN', id, name: `${advertiserName}: ${name}`, advertiserId }) as const;

function factsOf(campaign: Campaign): Facts {
  const { name, status, startsOn, endsOn } = campaign;
  const { amount = null, period = null, pacing = null } = budgetFacts(campaign);
  return {
    name,
    status,
    startsOn: startsOn && dayOf(startsOn),
    endsOn: endsOn && dayOf(endsOn),
    budget: amount,
    budgetPeriod: period,
    pacing,
  };
}

const isListed = (campaign: Campaign | undefined) => campaign !== undefined && campaign.status !== 'ARCHIVED';

async function checkCounts({ tx, tenantId }: Change, revisions: readonly CampaignRevision[]): Promise<void> {
  const joining = revisions.filter(({ before, after }) => isListed(after) && !isListed(before));
  for (const [advertiserId, hers] of groupBy(joining, ({ after }) => after.advertiserId)) {
    checkLimit('campaigns', hers.length);
    // Those that join may be there already, as blanks.
    const id = { notIn: hers.map(({ after }) => after.id) };
    const standing = await tx.campaign.count({ where: { tenantId, advertiserId, id, status: { not: 'ARCHIVED' } } });
    checkLimit('campaigns', standing + hers.length);
  }
}

/** Lets a long change put bids into campaigns that are new. It must save the same revisions before it commits. */
export async function addBlankCampaigns(change: Change, revisions: readonly CampaignRevision[]): Promise<void> {
  const created = revisions.filter(({ before }) => !before);
  if (created.length === 0) return;
  await checkCounts(change, revisions);
  await change.write(sql`
    INSERT INTO campaigns (tenant_id, market_version, created_at, id, advertiser_id, name)
    SELECT ${change.tenantId}::uuid, ${change.marketVersion}, ${change.at}, c.*
    FROM json_to_recordset(${jsonOf(created.map(({ after }) => after))}::json)
      AS c (id uuid, "advertiserId" uuid, name text)
    ${NOT_AS_COPY}`);
}

const hasNewBudget = (before: Campaign, after: Campaign) =>
  before.budgetMicros !== after.budgetMicros || before.budgetPeriod !== after.budgetPeriod;

/** Writes the campaigns that differ, with their audit entries, and returns those revisions. */
export async function saveCampaigns(change: Change, revisions: readonly CampaignRevision[]) {
  const changed = revisions.filter(({ advertiserName, before, after }) =>
    change.note(campaignSubject(advertiserName, after), before && factsOf(before), factsOf(after)),
  );
  if (changed.length === 0) return changed;
  await checkCounts(change, changed);
  await change.write(sql`
    INSERT INTO campaigns (tenant_id, market_version, created_at,
      id, advertiser_id, name, status, starts_on, ends_on, budget_micros, budget_period, budget_pacing)
    SELECT ${change.tenantId}::uuid, ${change.marketVersion}, ${change.at}, c.*
    FROM json_to_recordset(${jsonOf(changed.map(({ after }) => after))}::json) AS c (
      id uuid, "advertiserId" uuid, name text, status status, "startsOn" date, "endsOn" date,
      "budgetMicros" bigint, "budgetPeriod" period, "budgetPacing" pacing)
    ON CONFLICT (tenant_id, id) DO UPDATE SET
      market_version = excluded.market_version, name = excluded.name, status = excluded.status,
      starts_on = excluded.starts_on, ends_on = excluded.ends_on, budget_micros = excluded.budget_micros,
      budget_period = excluded.budget_period, budget_pacing = excluded.budget_pacing`);
  await keepPastBudgets(
    change,
    changed.flatMap(({ before, after }) => (before && hasNewBudget(before, after) ? before : [])),
  );
  return changed;
}
