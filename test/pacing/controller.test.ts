import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { NO_RECORD } from '../../src/pacing/billing-record.js';
import { nextSetting, TICK_MS } from '../../src/pacing/controller.js';
import { factorOf, FULL_BID, levelOf, UNPACED } from '../../src/pacing/factor.js';
import { Forecast } from '../../src/pacing/forecast.js';
import { times } from '../support/tenant.js';

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;
const FLAT = new Forecast([], 0);

/** The first tick of a day with 960 to spend, and so a target of 10. */
function factorAfter({ factorPpm = FULL_BID, payments, experience = 0, nowMs = TICK_MS, largestPayment = 1, ...goal }) {
  const limit = (amount) => amount && { left: amount - billed, startsAtMs: 0, endsAtMs: DAY_MS };
  const { budget = 960, allowance, hasAllowance = allowance > 0, billed = payments, record = NO_RECORD } = goal;
  const tick = {
    factorPpm,
    experience,
    startedAtMs: 0,
    payments,
    largestPayment,
    billed,
    largestCharge: largestPayment,
    record,
  };
  return nextSetting(tick, { budget: limit(budget), allowance: limit(allowance), hasAllowance }, FLAT, nowMs)
    ?.factorPpm;
}

describe('a tick whose slots are billed later', () => {
  const factorPpm = 500_000;
  const record = (billed, expected, lead = 0) => ({ billed, expected, lead });

  test('counts its payments by the share of them that has lately been billed', () => {
    expect(factorAfter({ factorPpm, payments: 30, billed: 10, record: record(1e6, 3e6) })).toBe(factorPpm);
    expect(factorAfter({ factorPpm, payments: 10, billed: 30, record: record(3e6, 1e6) })).toBeLessThan(
      0.8 * factorPpm,
    );
  });

  test('does not lower the bid for a flood of searches while the ledger is behind, and raises it if far behind', () => {
    expect(factorAfter({ factorPpm, payments: 1000, billed: 0, nowMs: 1000 })).toBeUndefined();
    expect(factorAfter({ factorPpm, payments: 1000, billed: 10, record: record(0, 0, -50) })).toBe(factorPpm);
    expect(factorAfter({ factorPpm, payments: 1000, billed: 0, record: record(0, 0, -120) })).toBeGreaterThan(
      1.15 * factorPpm,
    );
  });
});

describe('a tick', () => {
  test('lowers the bid when it pays over its target, and raises it when under, up to the full bid', () => {
    expect(factorAfter({ factorPpm: 500_000, payments: 10 })).toBe(500_000);
    expect(factorAfter({ factorPpm: 500_000, payments: 15 })).toBeLessThan(500_000);
    expect(factorAfter({ factorPpm: 500_000, payments: 5 })).toBeGreaterThan(500_000);
    expect(factorAfter({ factorPpm: 999_000, payments: 0 })).toBe(FULL_BID);
    expect(factorAfter({ payments: 0 })).toBe(FULL_BID);
  });

  test('holds the allowance back before it touches the bid, against the smaller of the two limits', () => {
    expect(factorAfter({ factorPpm: UNPACED, payments: 30, hasAllowance: true })).toBeGreaterThanOrEqual(FULL_BID);
    expect(factorAfter({ factorPpm: 1_500_000, payments: 7, allowance: 480 })).toBeLessThan(1_500_000);
    expect(factorAfter({ factorPpm: 1_500_000, payments: 7, allowance: 9600 })).toBeGreaterThan(1_500_000);
    expect(factorAfter({ payments: 30, budget: 0, allowance: 96 })).toBe(FULL_BID);
  });

  test('goes on for fifteen minutes, unless a burst ends it', () => {
    expect(factorAfter({ payments: 19, nowMs: 1000 })).toBeUndefined();
    expect(factorAfter({ payments: 21, nowMs: 1000 })).toBeLessThan(FULL_BID);
  });

  test('does not take one large payment for a burst', () => {
    expect(factorAfter({ payments: 200, largestPayment: 200, nowMs: 1000 })).toBeUndefined();
  });

  test('moves less with experience', () => {
    expect(factorAfter({ payments: 20, experience: 100 })).toBeGreaterThan(factorAfter({ payments: 20 }));
  });

  test('from the period before is carried over as it is', () => {
    const tick = { factorPpm: 400_000, experience: 7, startedAtMs: DAY_MS - 1, payments: 900, largestPayment: 1 };
    const goal = { budget: { left: 960, startsAtMs: DAY_MS, endsAtMs: 2 * DAY_MS }, hasAllowance: false };
    expect(nextSetting(tick, goal, FLAT, DAY_MS + 5)).toMatchObject({ factorPpm: 400_000, experience: 7 });
  });

  test('always leads to a whole factor within bounds, and to a lower one the more it paid', () => {
    const amount = fc.oneof(fc.constant(0), fc.double({ min: 0, max: 1e18, noNaN: true }));
    const situation = fc.record({
      factorPpm: fc.integer({ min: 20, max: UNPACED }),
      payments: amount,
      left: amount,
      largestPayment: amount,
      nowMs: fc.integer({ min: TICK_MS, max: DAY_MS - 1 }),
      hasAllowance: fc.boolean(),
    });
    const property = fc.property(situation, ({ left, payments, ...rest }) => {
      const budget = left + payments || 1;
      const [frugal, lavish] = [payments / 2, payments].map((paid) => factorAfter({ ...rest, budget, payments: paid }));
      expect([Number.isInteger(lavish), lavish > 0, lavish <= frugal, frugal <= UNPACED]).toEqual([
        true,
        true,
        true,
        true,
      ]);
    });
    fc.assert(property, { seed: 11, numRuns: 500 });
  });
});

test('a factor survives the way to its level and back', () => {
  for (const factor of [20, 4321, 999_999, FULL_BID, 1_000_001, UNPACED])
    expect(factorOf(levelOf(factor))).toBe(factor);
});

describe('a forecast', () => {
  const shareOf = (forecast, fromHour, toHour, day = 0) =>
    forecast.between(day * DAY_MS + fromHour * HOUR_MS, day * DAY_MS + toHour * HOUR_MS) /
    forecast.between(day * DAY_MS, (day + 1) * DAY_MS);
  const evenings = times(24, (hour) => (hour < 18 ? 10 : 90));

  test("is flat without a past, and has yesterday's shape with one day", () => {
    expect(shareOf(FLAT, 0, 6)).toBeCloseTo(0.25);
    expect(shareOf(new Forecast([{ number: 3, auctions: evenings }], 0), 18, 24, 4)).toBeCloseTo(0.75);
  });

  test("follows the tenant's clock", () => {
    expect(shareOf(new Forecast([{ number: 3, auctions: evenings }], 9 * HOUR_MS), 9, 15, 4)).toBeCloseTo(0.75);
  });

  test("does not take the hours before a tenant's first auction for quiet ones", () => {
    const auctions = evenings.map((count, hour) => (hour < 18 ? undefined : count));
    expect(shareOf(new Forecast([{ number: 3, auctions }], 0), 0, 12, 4)).toBeCloseTo(0.5);
  });

  test('is not shaped by a flood of searches on one night', () => {
    const days = times(7, (number) => ({ number, auctions: number === 2 ? evenings.with(3, 5000) : evenings }));
    expect(shareOf(new Forecast(days, 0), 18, 24, 8)).toBeCloseTo(0.75);
  });

  test('learns which weekdays are busy', () => {
    const days = times(28, (number) => ({ number, auctions: times(24, () => (number % 7 === 2 ? 300 : 100)) }));
    const forecast = new Forecast(days, 0);
    expect(forecast.between(30 * DAY_MS, 31 * DAY_MS) / forecast.between(31 * DAY_MS, 32 * DAY_MS)).toBeCloseTo(2.5, 0);
  });
});
