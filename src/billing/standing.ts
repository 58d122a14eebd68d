import type { Advertiser } from '../advertisers/advertisers.js';
import { localTime, type Period, periodEnd, periodStart, startOfDay } from '../core/calendar.js';
import { type Caller, read } from '../tenants/caller.js';
import { type Account, queryAccounts } from './account.js';

const CENTURY_MS = 100 * 365 * 24 * 3_600_000;

const NO_OUTLOOK = { renewsAt: null, runsOutAt: null };

/** When the period ends, and when the rest is gone if she goes on spending as she has in it on average. */
function outlook(account: Account, period: Period, leftMicros: bigint | null, zone: string, now: number) {
  const { day } = localTime(zone, now);
  const renewsAt = periodEnd(zone, period, day);
  const since = Math.max(startOfDay(zone, periodStart(period, day)).getTime(), account.advertiser.createdAt.getTime());
  const spent = account.spent[period];
  if (!leftMicros || spent <= 0n) return { renewsAt, runsOutAt: null };
  const runsOutMs = now + (Math.max(0, now - since) * Number(leftMicros)) / Number(spent);
  return { renewsAt, runsOutAt: runsOutMs < (renewsAt?.getTime() ?? now + CENTURY_MS) ? new Date(runsOutMs) : null };
}

function allowanceOf(account: Account, zone: string, now: number) {
  const { allowanceMicros: amount, allowancePeriod: period } = account.advertiser;
  const remaining = account.allowanceLeftMicros;
  const terms = { amount, unlimited: amount === null, period, remaining };
  if (period === 'AUCTION') return { ...terms, used: null, ...NO_OUTLOOK };
  return { ...terms, used: account.covered[period], ...outlook(account, period, remaining, zone, now) };
}

function budgetOf(account: Account, zone: string, now: number) {
  const { budgetMicros: amount, budgetPeriod: period } = account.advertiser;
  if (amount === null || period === null) return null;
  const remaining = account.budgetLeftMicros!;
  return { amount, period, spent: account.spent[period], remaining, ...outlook(account, period, remaining, zone, now) };
}

/** Where each advertiser stands now, by id. It is for showing: no charge is ever computed from it. */
export async function findStandings(caller: Caller, advertisers: readonly Advertiser[]) {
  const { id, timeZone } = caller.tenant;
  const now = caller.platform.clock();
  const accounts = await read(caller, (tx) => queryAccounts(tx, id, advertisers, localTime(timeZone, now).day));
  return new Map(
    [...accounts].map(([advertiserId, account]) => [
      advertiserId,
      { allowance: allowanceOf(account, timeZone, now), budget: budgetOf(account, timeZone, now) },
    ]),
  );
}
