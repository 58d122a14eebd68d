import type { Advertiser } from '../advertisers/advertisers.js';
import type { Budget, Budgeted } from '../advertisers/budgeted.js';
import type { Campaign } from '../campaigns/campaigns.js';
import type { Period } from '../core/calendar.js';
import { larger, MILLION, smaller } from '../core/decimal.js';
import { MAX_BID_MICROS } from '../mechanisms/index.js';
import type { BillingRecord } from '../pacing/billing-record.js';
import type { Balance } from './balances.js';

export const PICOS_PER_MICRO = BigInt(MILLION);

/** What is left under a limit. Null where there is none. */
export type Room = bigint | null;

export const tighter = (a: Room, b: Room): Room => (a === null || b === null ? (a ?? b) : smaller(a, b));
const looser = (a: Room, b: Room): Room => (a === null || b === null ? null : larger(a, b));

/** What is left of an allowance, as a mechanism takes it. No payment exceeds the largest bid, so more changes nothing. */
export const allowanceForAuction = (leftMicros: Room) =>
  leftMicros === null ? Infinity : Math.min(Number(leftMicros), MAX_BID_MICROS);

/** The start of a tick: see the model of the same name in prisma/schema.prisma. */
export interface Pace {
  accountId: string;
  auctionNumber: number;
  at: Date;
  factorPpm: number | null;
  experience: number;
  marketVersion: number;
  paymentsPicos: bigint;
  spentMicros: bigint | null;
  record: BillingRecord;
}

/** What one bid holds: see src/serving/sale/holds.ts. */
export interface BidHold {
  bidId: string;
  payer: Payer;
  expectedMicros: number;
}

/** What is held against an account, for slots that it has won and may still be billed for. */
class Held {
  expectedMicros = 0;
  /** If every one of them were billed. */
  fullMicros = 0;
  readonly bids = new Set<BidHold>();
  /** Holds that have lapsed with too few charges to bear them out, and all that the account had spent by then. */
  unconfirmedMicros = 0;
  spentAtLapseMicros: bigint | undefined;
}

export interface Charge {
  amountMicros: bigint;
  withinAllowanceMicros: bigint;
  writtenOffMicros: bigint;
  prepaid: boolean;
}

const perPeriod = (): Record<Period, bigint> => ({ DAY: 0n, MONTH: 0n, LIFETIME: 0n });

function addToday(sums: Record<Period, bigint>, micros: bigint): void {
  sums.DAY += micros;
  sums.MONTH += micros;
  sums.LIFETIME += micros;
}

/** An advertiser's or a campaign's budget, against what it has spent today, this month and in all. */
export class Account<Owner extends Budgeted = Budgeted> {
  readonly spent = perPeriod();
  readonly held = new Held();
  /** In all paced auctions. */
  paymentsPicos = 0n;
  pace: Pace | undefined;
  /** `roomMicros`, kept ready because every auction reads it for every bidder. Infinity without a limit. */
  leftMicros = Infinity;
  /** Until this moment its pace needs no look, unless something else about it changes. */
  steadyUntilMs = 0;

  constructor(public owner: Owner) {}

  /** The most that it can be charged now. */
  get roomMicros(): Room {
    return this.budgetLeftMicros();
  }

  /** Under its budget, or under one of the past ones if that leaves more. */
  budgetLeftMicros(pastBudgets?: readonly Budget[]): Room {
    const left = this.#leftOf(this.owner);
    return pastBudgets ? pastBudgets.map((budget) => this.#leftOf(budget)).reduce(looser, left) : left;
  }

  update(owner: Owner): void {
    this.owner = owner;
    this.refresh();
  }

  /** Starts these periods from nothing. */
  renew(periods: readonly Period[]): void {
    for (const period of periods) this.spent[period] = 0n;
    if (periods.includes('LIFETIME')) this.paymentsPicos = 0n;
    this.refresh();
  }

  addBalance({ period, spendMicros, paymentsPicos }: Balance): void {
    this.spent[period] += spendMicros;
    if (period === 'LIFETIME') this.paymentsPicos += paymentsPicos;
    this.refresh();
  }

  addCharge({ amountMicros }: Charge): void {
    addToday(this.spent, amountMicros);
    this.refresh();
  }

  addPayment(picos: bigint): void {
    this.paymentsPicos += picos;
    this.steadyUntilMs = 0;
  }

  setPace(pace: Pace | undefined): void {
    this.pace = pace;
    this.steadyUntilMs = 0;
  }

  refresh(): void {
    const room = this.roomMicros;
    this.leftMicros = room === null ? Infinity : Math.min(Number(room), Number.MAX_SAFE_INTEGER);
    this.steadyUntilMs = 0;
  }

  #leftOf({ budgetMicros, budgetPeriod }: Budget): Room {
    return budgetMicros === null ? null : larger(0n, budgetMicros - this.spent[budgetPeriod!]);
  }
}

/** An advertiser's account also has her allowance and her funds. */
export class AdvertiserAccount extends Account<Advertiser> {
  readonly covered = perPeriod();
  /** `allowanceLeftMicros`, as a mechanism takes it. */
  allowanceMicros = 0;
  writtenOffThisMonthMicros = 0;
  #drawnMicros = 0n;

  constructor(
    advertiser: Advertiser,
    /** The tenant's: see prisma/schema.prisma. */
    public prepaidSince: bigint | null,
  ) {
    super(advertiser);
  }

  get fundsMicros(): bigint {
    return this.owner.fundedMicros - this.#drawnMicros;
  }

  override get roomMicros(): Room {
    return tighter(this.budgetLeftMicros(), this.prepaidSince === null ? null : this.fundsMicros);
  }

  get allowanceLeftMicros(): Room {
    const { allowanceMicros, allowancePeriod } = this.owner;
    if (allowanceMicros === null || allowancePeriod === 'AUCTION') return allowanceMicros;
    return larger(0n, allowanceMicros - this.covered[allowancePeriod]);
  }

  override renew(periods: readonly Period[]): void {
    for (const period of periods) this.covered[period] = 0n;
    if (periods.includes('MONTH')) this.writtenOffThisMonthMicros = 0;
    if (periods.includes('LIFETIME')) this.#drawnMicros = 0n;
    super.renew(periods);
  }

  override addBalance(balance: Balance): void {
    if (balance.period === 'MONTH') this.writtenOffThisMonthMicros += Number(balance.writtenOffMicros);
    this.covered[balance.period] += balance.withinAllowanceMicros;
    if (balance.period === 'LIFETIME') this.#drawnMicros += balance.prepaidMicros;
    super.addBalance(balance);
  }

  override addCharge(charge: Charge): void {
    addToday(this.covered, charge.withinAllowanceMicros);
    if (charge.prepaid) this.#drawnMicros += charge.amountMicros;
    this.writtenOffThisMonthMicros += Number(charge.writtenOffMicros);
    super.addCharge(charge);
  }

  override refresh(): void {
    super.refresh();
    this.allowanceMicros = allowanceForAuction(this.allowanceLeftMicros);
  }
}

/** Whom a bid's charges count against. */
export interface Payer {
  campaign: Account<Campaign>;
  advertiser: AdvertiserAccount;
}
