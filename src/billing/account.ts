import type { Advertiser } from '../advertisers/advertisers.js';
import type { Day, Period } from '../core/calendar.js';
import { indexBy } from '../core/collections.js';
import { larger, MILLION, smaller } from '../core/decimal.js';
import type { Tx } from '../db/prisma.js';
import { MAX_BID_MICROS } from '../mechanisms/index.js';
import { type Balance, queryBalances } from './balances.js';

export const PICOS_PER_MICRO = BigInt(MILLION);

export interface Charge {
  amountMicros: bigint;
  withinAllowanceMicros: bigint;
  writtenOffMicros: bigint;
}

/** The terms on which a slot was won. */
export interface Terms {
  paymentPicos: bigint;
  allowanceMicros: number;
}

/** What is left of an allowance, as a mechanism takes it. No payment exceeds the largest bid, so more changes nothing. */
export const allowanceForAuction = (leftMicros: bigint | null) =>
  leftMicros === null ? Infinity : Math.min(Number(leftMicros), MAX_BID_MICROS);

/** An advertiser's allowance and budget, against what she has spent today, this month and in all. */
export class Account {
  readonly spent: Record<Period, bigint> = { DAY: 0n, MONTH: 0n, LIFETIME: 0n };
  readonly covered: Record<Period, bigint> = { DAY: 0n, MONTH: 0n, LIFETIME: 0n };
  // Every auction reads these two for every bidder, so they are kept ready.
  hasBudgetLeft = true;
  allowanceMicros = 0;

  constructor(public advertiser: Advertiser) {
    this.#refresh();
  }

  /** Null without a budget. */
  get budgetLeftMicros(): bigint | null {
    const { budgetMicros, budgetPeriod } = this.advertiser;
    return budgetMicros === null ? null : larger(0n, budgetMicros - this.spent[budgetPeriod!]);
  }

  /** Null if unlimited. */
  get allowanceLeftMicros(): bigint | null {
    const { allowanceMicros, allowancePeriod } = this.advertiser;
    if (allowanceMicros === null || allowancePeriod === 'AUCTION') return allowanceMicros;
    return larger(0n, allowanceMicros - this.covered[allowancePeriod]);
  }

  update(advertiser: Advertiser): void {
    this.advertiser = advertiser;
    this.#refresh();
  }

  addBalance({ period, spendMicros, withinAllowanceMicros }: Balance): void {
    this.spent[period] += spendMicros;
    this.covered[period] += withinAllowanceMicros;
    this.#refresh();
  }

  /** Bills what is due, rounded down to a micro and cut to what is left of the budget. */
  charge(duePicos: bigint, terms: Terms): Charge {
    const budgetLeft = this.budgetLeftMicros;
    const billedPicos = budgetLeft === null ? duePicos : smaller(duePicos, budgetLeft * PICOS_PER_MICRO);
    const amountMicros = billedPicos / PICOS_PER_MICRO;
    const withinAllowanceMicros = this.#coveredPicos(billedPicos, terms) / PICOS_PER_MICRO;
    this.#addToday(amountMicros, withinAllowanceMicros);
    return { amountMicros, withinAllowanceMicros, writtenOffMicros: duePicos / PICOS_PER_MICRO - amountMicros };
  }

  /** Takes back a charge that was never stored. */
  undo(charge: Charge): void {
    this.#addToday(-charge.amountMicros, -charge.withinAllowanceMicros);
  }

  /** A periodic allowance covers what is left of it. One for each auction covers the share it covered of the payment. */
  #coveredPicos(billedPicos: bigint, { paymentPicos, allowanceMicros }: Terms): bigint {
    if (this.advertiser.allowancePeriod !== 'AUCTION') {
      const left = this.allowanceLeftMicros;
      return left === null ? billedPicos : smaller(billedPicos, left * PICOS_PER_MICRO);
    }
    if (allowanceMicros === Infinity) return billedPicos;
    const allowancePicos = BigInt(allowanceMicros) * PICOS_PER_MICRO;
    return allowancePicos >= paymentPicos ? billedPicos : (billedPicos * allowancePicos) / paymentPicos;
  }

  #addToday(spend: bigint, within: bigint): void {
    const { spent, covered } = this;
    spent.DAY += spend;
    spent.MONTH += spend;
    spent.LIFETIME += spend;
    covered.DAY += within;
    covered.MONTH += within;
    covered.LIFETIME += within;
    this.#refresh();
  }

  #refresh(): void {
    this.hasBudgetLeft = this.budgetLeftMicros !== 0n;
    this.allowanceMicros = allowanceForAuction(this.allowanceLeftMicros);
  }
}

/** The advertisers' accounts on a day, by id. */
export async function queryAccounts(tx: Tx, tenantId: string, advertisers: readonly Advertiser[], day: Day) {
  const accounts = indexBy(
    advertisers.map((advertiser) => new Account(advertiser)),
    (account) => account.advertiser.id,
  );
  for (const balance of await queryBalances(tx, tenantId, [...accounts.keys()], day)) {
    accounts.get(balance.advertiserId)!.addBalance(balance);
  }
  return accounts;
}
