import { believedSpend, type BillingRecord, nextRecord, type Plan, type TickCharges } from './billing-record.js';
import { factorOf, FULL_BID, levelOf, UNPACED } from './factor.js';
import type { Forecast } from './forecast.js';

// If the platform shades a bid as well as its advertiser could, her true value is her best bid again (Balseiro and
// Gur, 2019). So each tick compares what an account has spent with its plan, and moves its factor against the error.

export const TICK_MS = 15 * 60_000;

/**
 * How far the level moves for an error of 1. It starts large, to find the right factor quickly, and shrinks with
 * experience, because a factor that chases noise buys dear clicks in one hour and misses cheap ones in the next.
 */
const FIRST_GAIN = 0.16;
const LEAST_GAIN = 0.03;
const TICKS_TO_HALVE_THE_GAIN = 8;
/** Spend answers less to the allowance than to the bid. */
const ALLOWANCE_GAIN_RATIO = 3;
/** An error of this size ends a tick early, so that a burst is answered at once. It takes a charge to show one. */
const BURST_ERROR = 2;
const LEAST_ERROR = -1.5;
const MOST_ERROR = 3;

/** A limit that is to last. Amounts are in any one unit. */
export interface Limit {
  left: number;
  startsAtMs: number;
  endsAtMs: number;
}

/** What an account is paced for. It has at least one of the two limits. */
export interface Goal {
  budget: Limit | undefined;
  allowance: Limit | undefined;
  /** Whether she has any allowance left, paced or not. Without one, factors above the full bid are all alike. */
  hasAllowance: boolean;
}

/** What one tick hands on to the next. */
export interface Setting {
  factorPpm: number;
  /** How many mean ticks it has been steered for, since its limits were last set. */
  experience: number;
  record: BillingRecord;
}

/** The tick that is running. */
export interface Tick extends Setting, TickCharges {
  startedAtMs: number;
  /** The most that one slot would be expected to cost her now. */
  largestPayment: number;
}

export const firstFactor = ({ hasAllowance, allowance }: Goal) => (hasAllowance && !allowance ? UNPACED : FULL_BID);

const clamp = (value: number, least: number, most: number) => Math.min(most, Math.max(least, value));

/**
 * A tick's target is its part of what was left, by expected traffic. Errors are counted in the target of a mean tick. For
 * someone who wins a few times a day that is less than one payment, and a win would then look like a flood, so the unit
 * is at least a payment.
 */
function planOf(limit: Limit, tick: Tick, forecast: Forecast, nowMs: number): Plan {
  const leftAtStart = limit.left + tick.billed;
  const trafficToCome = forecast.between(tick.startedAtMs, limit.endsAtMs);
  const targetFor = (traffic: number) => leftAtStart * Math.min(1, traffic / trafficToCome);
  return {
    target: targetFor(forecast.between(tick.startedAtMs, nowMs)),
    unit: Math.max(targetFor(TICK_MS), tick.largestPayment, Number.MIN_VALUE),
  };
}

/** By how much the tick passed its target, and how much it adds to her experience. */
function measure(plan: Plan | undefined, tick: Tick) {
  if (!plan) return { error: LEAST_ERROR, weight: 0 };
  const { target, unit } = plan;
  return {
    error: clamp((believedSpend(tick, plan) - target) / unit, LEAST_ERROR, MOST_ERROR),
    weight: Math.min(-LEAST_ERROR, target / unit),
  };
}

/** The allowance goes first: a bid is shaded only once the allowance is held back entirely. */
function nextLevel(level: number, budgetStep: number, allowanceStep: number, hasAllowance: boolean): number {
  const mustShade = level > 0 || (budgetStep > 0 && (level === 0 || !hasAllowance));
  if (mustShade) return Math.max(0, Math.max(0, level) + budgetStep);
  if (!hasAllowance) return level;
  return clamp(level + ALLOWANCE_GAIN_RATIO * Math.max(budgetStep, allowanceStep), -1, 0);
}

/** The setting of the next tick, or undefined while this one goes on. A new period starts where the last one ended. */
export function nextSetting(tick: Tick, goal: Goal, forecast: Forecast, nowMs: number): Setting | undefined {
  const { factorPpm, experience, record, startedAtMs } = tick;
  if ([goal.budget, goal.allowance].some((limit) => limit && limit.startsAtMs > startedAtMs))
    return { factorPpm, experience, record: { ...record, lead: 0 } };

  const [budgetPlan, allowancePlan] = [goal.budget, goal.allowance].map(
    (limit) => limit && planOf(limit, tick, forecast, nowMs),
  );
  const budget = measure(budgetPlan, tick);
  const allowance = measure(allowancePlan, tick);
  const level = levelOf(factorPpm);
  const isBurst = budget.error >= BURST_ERROR || (level < 0 && goal.hasAllowance && allowance.error >= BURST_ERROR);
  // A batch of auctions has one time, and is measured against the traffic that was expected until the next.
  if (nowMs === startedAtMs || (!(isBurst && tick.billed > 0) && nowMs < startedAtMs + TICK_MS)) return undefined;

  const gain = Math.max(LEAST_GAIN, FIRST_GAIN / (1 + experience / TICKS_TO_HALVE_THE_GAIN));
  return {
    factorPpm: factorOf(nextLevel(level, gain * budget.error, gain * allowance.error, goal.hasAllowance)),
    experience: experience + Math.max(budget.weight, allowance.weight),
    record: nextRecord(tick, (budgetPlan ?? allowancePlan)!),
  };
}
