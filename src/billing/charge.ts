import type { Budget } from '../advertisers/budgeted.js';
import { smaller } from '../core/decimal.js';
import { type AdvertiserAccount, type Charge, type Payer, PICOS_PER_MICRO, tighter } from './account.js';

/** The terms on which a slot was won. */
export interface Terms {
  auction: { marketVersion: number };
  paymentPicos: bigint;
  allowanceMicros: number;
}

/** The budgets that have been replaced since a slot was won, by the id of their account. */
export type PastBudgets = ReadonlyMap<string, readonly Budget[]>;

/** A periodic allowance covers what is left of it. One for each auction covers the share it covered of the payment. */
function coveredPicos(account: AdvertiserAccount, billedPicos: bigint, { paymentPicos, allowanceMicros }: Terms) {
  if (account.owner.allowancePeriod !== 'AUCTION') {
    const left = account.allowanceLeftMicros;
    return left === null ? billedPicos : smaller(billedPicos, left * PICOS_PER_MICRO);
  }
  if (allowanceMicros === Infinity) return billedPicos;
  const allowancePicos = BigInt(allowanceMicros) * PICOS_PER_MICRO;
  return allowancePicos >= paymentPicos ? billedPicos : (billedPicos * allowancePicos) / paymentPicos;
}

function enter({ campaign, advertiser }: Payer, charge: Charge): Charge {
  campaign.addCharge(charge);
  advertiser.addCharge(charge);
  return charge;
}

/**
 * Bills what is due for a slot, rounded down to a micro and cut to what every limit above it leaves. A won slot is
 * owed: a budget or a need for funds that came after it does not cut it.
 */
export function charge(payer: Payer, duePicos: bigint, terms: Terms, past?: PastBudgets): Charge {
  const { campaign, advertiser } = payer;
  const prepaid = advertiser.prepaidSince !== null && advertiser.prepaidSince <= terms.auction.marketVersion;
  const underBudgets = tighter(
    campaign.budgetLeftMicros(past?.get(campaign.owner.id)),
    advertiser.budgetLeftMicros(past?.get(advertiser.owner.id)),
  );
  const room = tighter(underBudgets, prepaid ? advertiser.fundsMicros : null);
  const billedPicos = room === null ? duePicos : smaller(duePicos, room * PICOS_PER_MICRO);
  const amountMicros = billedPicos / PICOS_PER_MICRO;
  return enter(payer, {
    amountMicros,
    withinAllowanceMicros: coveredPicos(advertiser, billedPicos, terms) / PICOS_PER_MICRO,
    writtenOffMicros: duePicos / PICOS_PER_MICRO - amountMicros,
    prepaid,
  });
}

/** Takes back a charge that was never stored. */
export const undoCharge = (payer: Payer, taken: Charge) =>
  enter(payer, {
    amountMicros: -taken.amountMicros,
    withinAllowanceMicros: -taken.withinAllowanceMicros,
    writtenOffMicros: -taken.writtenOffMicros,
    prepaid: taken.prepaid,
  });
