import { ALLOWANCE_PERIODS } from '../format/labels';
import type { Allowance, Budget } from '../generated/graphql';

type Setting = Pick<Allowance | Budget, 'amount' | 'period'>;

export const isZero = (amount?: string | null) => amount != null && Number(amount) === 0;

/** An allowance or budget in a few words. */
export function describeLimit(limit: Setting | null | undefined, price: (amount: string) => string): string {
  if (!limit || (isZero(limit.amount) && !('spent' in limit))) return 'None';
  return limit.amount == null ? 'Unlimited' : `${price(limit.amount)} ${ALLOWANCE_PERIODS[limit.period]}`;
}
