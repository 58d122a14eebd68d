import type { Advertiser } from '../advertisers/advertisers.js';
import type { Campaign } from '../campaigns/campaigns.js';
import { type Day, DAY_MS, localTime, type Period, periodEnd, periodStart, startOfDay } from '../core/calendar.js';
import { distinct } from '../core/collections.js';
import type { Tx } from '../db/prisma.js';
import { type Caller, read } from '../tenants/caller.js';
import type { Account, AdvertiserAccount } from './account.js';
import { openAccounts } from './accounts.js';
import { Goals } from './goals.js';

const CENTURY_MS = 100 * 365 * DAY_MS;

/** Where an advertiser or a campaign stands now. It is for showing: no charge is ever computed from it. */
export interface Standing {
  account: Account;
  /** The same account, or that of the campaign's advertiser. */
  advertiser: AdvertiserAccount;
  goals: Goals;
  zone: string;
  day: Day;
  nowMs: number;
}

/** When the period ends, and when the rest is gone if spending goes on as it has in it on average. */
function outlook({ account, zone, day, nowMs }: Standing, period: Period, leftMicros: bigint | null, isPaced: boolean) {
  const renewsAt = periodEnd(zone, period, day);
  const since = Math.max(startOfDay(zone, periodStart(period, day)).getTime(), account.owner.createdAt.getTime());
  const spent = account.spent[period];
  if (isPaced || !leftMicros || spent <= 0n) return { renewsAt, runsOutAt: null };
  const runsOutMs = nowMs + (Math.max(0, nowMs - since) * Number(leftMicros)) / Number(spent);
  return { renewsAt, runsOutAt: runsOutMs < (renewsAt?.getTime() ?? nowMs + CENTURY_MS) ? new Date(runsOutMs) : null };
}

export function allowanceOf(standing: Standing) {
  const { advertiser, goals } = standing;
  const { allowanceMicros: amount, allowancePeriod: period, allowancePacing: pacing } = advertiser.owner;
  const remaining = advertiser.allowanceLeftMicros;
  const terms = { amount, unlimited: amount === null, period, pacing, remaining };
  if (period === 'AUCTION') return { ...terms, used: null, renewsAt: null, runsOutAt: null };
  const isPaced = goals.allowanceOf(advertiser) !== undefined;
  return { ...terms, used: advertiser.covered[period], ...outlook(standing, period, remaining, isPaced) };
}

export function budgetOf(standing: Standing) {
  const { account, goals } = standing;
  const { budgetMicros: amount, budgetPeriod: period, budgetPacing: pacing } = account.owner;
  if (amount === null || period === null) return null;
  const remaining = account.budgetLeftMicros()!;
  const isPaced = goals.budgetOf(account) !== undefined;
  return {
    amount,
    period,
    pacing,
    spent: account.spent[period],
    remaining,
    ...outlook(standing, period, remaining, isPaced),
  };
}

/** By the id of each advertiser and campaign. The campaigns' advertisers must be among the others. */
export async function queryStandings(
  tx: Tx,
  caller: Caller,
  advertisers: readonly Advertiser[],
  campaigns: readonly Campaign[] = [],
) {
  const { id: tenantId, timeZone: zone } = caller.tenant;
  const nowMs = caller.platform.clock();
  const { day } = localTime(zone, nowMs);
  const accounts = await openAccounts(tx, tenantId, day);
  await accounts.read(tx, advertisers, campaigns);
  const shared = { goals: new Goals(zone, day), zone, day, nowMs };
  const standings = new Map<string, Standing>();
  for (const [id, account] of accounts.advertisers) standings.set(id, { ...shared, account, advertiser: account });
  for (const [id, account] of accounts.campaigns)
    standings.set(id, { ...shared, account, advertiser: accounts.payerOf(id).advertiser });
  return standings;
}

export const findStandings = (caller: Caller, advertisers: readonly Advertiser[]) =>
  read(caller, (tx) => queryStandings(tx, caller, advertisers));

export async function queryCampaignStandings(tx: Tx, caller: Caller, campaigns: readonly Campaign[]) {
  const where = { tenantId: caller.tenant.id, id: { in: distinct(campaigns.map(({ advertiserId }) => advertiserId)) } };
  return queryStandings(tx, caller, await tx.advertiser.findMany({ where }), campaigns);
}
