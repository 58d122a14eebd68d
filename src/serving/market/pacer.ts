import { type Account, type AdvertiserAccount, type Pace, PICOS_PER_MICRO } from '../../billing/account.js';
import type { Goals } from '../../billing/goals.js';
import { firstFactor, nextSetting, TICK_MS } from '../../pacing/controller.js';
import type { Forecast } from '../../pacing/forecast.js';

/** The auction that an account is about to take part in. */
export interface Occasion {
  auctionNumber: number;
  marketVersion: number;
  at: Date;
  largestPaymentMicros: number;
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
      };
    }
    account.steadyUntilMs = account.pace?.factorPpm ? account.pace.at.getTime() + TICK_MS : Infinity;
    return undefined;
  }

  #nextSetting(account: Account, advertiser: AdvertiserAccount, { at, largestPaymentMicros }: Occasion) {
    const { pace, owner } = account;
    const goal = this.goals.of(account, advertiser);
    if (!pace?.factorPpm) return goal && { factorPpm: firstFactor(goal), experience: 0 };
    if (!goal) return { factorPpm: null, experience: 0 };
    const tick = {
      factorPpm: pace.factorPpm,
      experience: owner.marketVersion > pace.marketVersion ? 0 : pace.experience,
      startedAtMs: pace.at.getTime(),
      payments: Number(account.paymentsPicos - pace.paymentsPicos) / Number(PICOS_PER_MICRO),
      largestPayment: largestPaymentMicros,
    };
    return nextSetting(tick, goal, this.forecast, at.getTime());
  }
}
