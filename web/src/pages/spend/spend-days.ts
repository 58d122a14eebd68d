import { formatMillionths, larger, parseMillionths } from '../../../../src/core/decimal';
import { daysOfMonth } from '../../format/days';
import type { AllowancePeriod, SpendQuery } from '../../generated/graphql';

export type View = 'running' | 'daily';

export interface SpendDay {
  day: string;
  within: string | null;
  over: string | null;
  allowance: string | null;
  budget: string | null;
}

type Limit = { amount?: string | null; period: AllowancePeriod } | null | undefined;

function micros(amount = '0'): bigint {
  const parsed = parseMillionths(amount);
  if (typeof parsed !== 'bigint') throw new RangeError(`${amount} is not an amount of money.`);
  return parsed;
}

/** Where a limit stands against a day's bar, or null if its period does not fit the view. */
function level(limit: Limit, view: View, dayCount: number, usedEarlier: string): string | null {
  if (limit?.amount == null || limit.period === 'AUCTION') return null;
  if (view === 'daily') return limit.period === 'DAY' ? limit.amount : null;
  const amount = micros(limit.amount);
  const available = {
    DAY: amount * BigInt(dayCount),
    MONTH: amount,
    LIFETIME: larger(0n, amount - micros(usedEarlier)),
  };
  return formatMillionths(available[limit.period]);
}

interface Options {
  month: string;
  today: string;
  view: View;
  dayOf: (moment: string) => string;
}

/** Every day of the month, with the allowance as it was set on that day. Sums are exact. */
export function spendDays(
  { advertiser, report, earlier }: SpendQuery,
  { month, today, view, dayOf }: Options,
): SpendDay[] {
  const buckets = new Map(report.byTime.map((bucket) => [bucket.day, bucket]));
  const changes = advertiser?.allowanceChanges?.nodes.map((change) => ({ ...change, day: dayOf(change.at) })) ?? [];
  let within = 0n;
  let over = 0n;
  return daysOfMonth(month).map((day, index) => {
    if (view === 'daily') within = over = 0n;
    within += micros(buckets.get(day)?.withinAllowance);
    over += micros(buckets.get(day)?.overAllowance);
    const allowance = changes.find((change) => change.day <= day);
    return {
      day,
      within: day > today ? null : formatMillionths(within),
      over: day > today ? null : formatMillionths(over),
      allowance: allowance?.amount === '0' ? null : level(allowance, view, index + 1, earlier.withinAllowance),
      budget: level(advertiser?.budget, view, index + 1, earlier.spend),
    };
  });
}
