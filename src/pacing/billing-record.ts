// Under billing per click or view, a slot's payment is only what it is expected to cost. Payments are smooth and come at
// once, which makes them good to steer by. But the click rates behind them are typed in, and anyone can cause a search
// for nothing. So they are believed only as far as the ledger bears them out.

/** What an account's ticks hand on about its charges. */
export interface BillingRecord {
  /** Its charges and its payments, with older ticks fading. */
  billed: number;
  expected: number;
  /** How far its charges in this period are ahead of the targets of its ticks. */
  lead: number;
}

export const NO_RECORD: BillingRecord = { billed: 0, expected: 0, lead: 0 };

/** What has happened in the tick that is running. */
export interface TickCharges {
  payments: number;
  billed: number;
  /** The most that one slot would be billed now. */
  largestCharge: number;
  record: BillingRecord;
}

/** A tick's part of a limit, and the size of a mean tick's. */
export interface Plan {
  target: number;
  unit: number;
}

/** Before any evidence, payments are trusted as if this many charges had matched them. */
const PRIOR_CHARGES = 3;
/** The record fades over this many charges, or over this many mean ticks if those are more. */
const CHARGES_REMEMBERED = 400;
const TICKS_REMEMBERED = 24;
/** Of a flood of searches, the record takes in only this many mean ticks' worth. */
const MOST_UNITS_RECORDED = 3;
/** With less trust, or with less patience for a lag, the factor would chase the luck of single clicks. */
const UNITS_ON_TRUST = 0.5;
const CHARGES_OF_BAD_LUCK = 10;
/** A lag beyond that is made up over about this many ticks. */
const TICKS_TO_CATCH_UP = 8;

function billedShare({ record, largestCharge }: TickCharges): number {
  const prior = Math.max(PRIOR_CHARGES * largestCharge, Number.MIN_VALUE);
  return (record.billed + prior) / (record.expected + prior);
}

const leadOf = ({ record, billed }: TickCharges, { target }: Plan) => record.lead + billed - target;

/**
 * What the tick is taken to have cost. Beyond its charges, that passes its target only as far as the ledger is ahead, or
 * by a little while the ledger is about on plan. Once the ledger is well behind, it stays under the target.
 */
export function believedSpend(tick: TickCharges, plan: Plan): number {
  const lead = leadOf(tick, plan);
  const lag = Math.max(0, -lead - CHARGES_OF_BAD_LUCK * tick.largestCharge);
  const plausible = plan.target + Math.max(lead, UNITS_ON_TRUST * plan.unit - lag / TICKS_TO_CATCH_UP);
  return Math.min(billedShare(tick) * tick.payments, Math.max(tick.billed, plausible));
}

export function nextRecord(tick: TickCharges, plan: Plan): BillingRecord {
  const { record, billed, payments, largestCharge } = tick;
  const share = billedShare(tick);
  const expected = Math.min(payments, Math.max(MOST_UNITS_RECORDED * plan.unit, billed + largestCharge) / share);
  const memory = Math.max(CHARGES_REMEMBERED * largestCharge, TICKS_REMEMBERED * plan.unit, Number.MIN_VALUE);
  const kept = Math.exp((-share * expected) / memory);
  return {
    billed: kept * record.billed + billed,
    expected: kept * record.expected + expected,
    lead: leadOf(tick, plan),
  };
}
