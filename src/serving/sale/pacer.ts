import { type Account, type AdvertiserAccount, type Pace, PICOS_PER_MICRO } from '../../billing/account.js';
import type { Goals } from '../../billing/goals.js';
import { firstFactor, nextSetting, TICK_MS } from '../../pacing/controller.js';
import { NO_RECORD } from '../../pacing/billing-record.js';
import type { Forecast } from '../../pacing/forecast.js';

/** The auction that an account is about to take part in. */
export interface Occasion {
  auctionNumber: number;
  marketVersion: number;
  at: Date;
  largestPaymentMicros: number;
  largestChargeMicros: number;
}

/** Ends the ticks of one tenant's accounts on one day. A tick ends at the first auction that finds it over. */
export class Pacer {
  constructor(
    private readonly goals: Goals,
    private readonly forecast: Forecast,
  ) {}

  /** The account's next pace, if one starts with this auction. */
  review(account: Account, advertiser: AdvertiserAccount, occasion: Occasion): Pace | undefined {
    const setting = this.#nextSetting(account, advertiser, occasion);
    if (setting) {
      const { auctionNumber, marketVersion, at } = occasion;
      return {
        accountId: account.owner.id,
        auctionNumber,
        marketVersion,
        at,
        ...setting,
        paymentsPicos: account.paymentsPicos,
        spentMicros: account.spent.LIFETIME,
      };
    }
    account.steadyUntilMs = account.pace?.factorPpm ? account.pace.at.getTime() + TICK_MS : Infinity;
    return undefined;
  }

  #nextSetting(
    account: Account,
    advertiser: AdvertiserAccount,
    { at, largestPaymentMicros, largestChargeMicros }: Occasion,
  ) {
    const { pace, owner } = account;
    const goal = this.goals.of(account, advertiser);
    if (!pace?.factorPpm) return goal && { factorPpm: firstFactor(goal), experience: 0, record: NO_RECORD };
    if (!goal) return { factorPpm: null, experience: 0, record: NO_RECORD };
    const isEdited = owner.marketVersion > pace.marketVersion;
    const payments = Number(account.paymentsPicos - pace.paymentsPicos) / Number(PICOS_PER_MICRO);
    const tick = {
      factorPpm: pace.factorPpm,
      experience: isEdited ? 0 : pace.experience,
      record: isEdited ? { ...pace.record, lead: 0 } : pace.record,
      startedAtMs: pace.at.getTime(),
      payments,
      // A credit can take more off than the tick has added.
      billed: pace.spentMicros === null ? payments : Math.max(0, Number(account.spent.LIFETIME - pace.spentMicros)),
      largestCharge: largestChargeMicros,
      largestPayment: largestPaymentMicros,
    };
    return nextSetting(tick, goal, this.forecast, at.getTime());
  }
}
