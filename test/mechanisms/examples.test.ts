import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import * as library from '../../src/mechanisms/index.js';
import { marketOf, UNIT } from './markets.js';

const { betaForLargeMarket, runMechanism, utilityPicos } = library;
const CTRS = [0.4, 0.3, 0.2, 0.1];

const payments = (name, market) => runMechanism(name, market).winners.map((won) => Number(won.paymentPicos) / 1e12);

describe('the two ways to game the printed rules', () => {
  test('unused allowance buys a better slot under Algorithm 1, and not after the repair', () => {
    const bidding = (bid) => marketOf([0.55, 0.5], [[bid, 1.9], 8, 1], { epsilon: 1 });
    expect(payments('PUBLIC_ALLOWANCE_AS_PUBLISHED', bidding(4))[1]).toBe(1);
    expect(payments('PUBLIC_ALLOWANCE_AS_PUBLISHED', bidding(8))[0]).toBe(1.4);
    expect(payments('PUBLIC_ALLOWANCE', bidding(4))[1]).toBe(1.9);
    expect(payments('PUBLIC_ALLOWANCE', bidding(8))[0]).toBe(2.3);
  });

  test('bidding down to a tie saves a rung under Algorithm 2, and not after the repair', () => {
    const paid = (name) => [4, 1].flatMap((bid) => payments(name, marketOf([1], [bid, 1], { epsilon: 1 })));
    expect(paid('SINGLE_SLOT_AS_PUBLISHED')).toEqual([2, 1]);
    expect(paid('SINGLE_SLOT')).toEqual([1, 1]);
  });
});

test('STABLE_MATCHING matches Example 1 of Lv et al. to within the ladder', () => {
  const market = marketOf(CTRS, [[6, Infinity], [7, Infinity], [8, Infinity], 9, 10], { epsilon: 0.001 });
  const { winners } = runMechanism('STABLE_MATCHING', market);
  expect(winners.map(({ bidder }) => 'ABCDE'[bidder]).join('')).toBe('ECDB');
  [8, 23 / 3, 7, 6].forEach((price, j) => {
    expect(Math.abs(winners[j].pricePerClickMicros / UNIT / price - 1)).toBeLessThan(0.002);
  });
});

test.each([
  [0, [5.4, 3.6, 2.2, 1]],
  [14, [6, 4.2, 2.8]],
  [22, []],
])('VCG with a reserve of %i charges %j', (reserve, expected) => {
  expect(payments('VCG', marketOf(CTRS, [20, 18, 14, 12, 10], { reserve }))).toEqual(expected);
});

test.each([
  [0, 'VCG'],
  [Infinity, 'GSP'],
])('STABLE_MATCHING with every allowance %d comes close to %s', (allowance, classic) => {
  const bidders = [20, 18, 14, 12, 10].map((bid) => [bid, allowance]);
  const market = marketOf(CTRS, bidders, { epsilon: 0.001 });
  const expected = payments(classic, market);
  payments('STABLE_MATCHING', market).forEach((paid, j) => expect(paid / expected[j]).toBeCloseTo(1, 2));
});

test('levels near one unit are the documented rungs', () => {
  const level = (bid) => runMechanism('PUBLIC_ALLOWANCE', marketOf([1], [[bid, Infinity]])).winners[0];
  const levels = [0.990099, 0.9901, 1.009999, 1.01, 1.0201].map((bid) => level(bid).pricePerClickMicros);
  expect(levels).toEqual([980_297, 990_100, 1_000_000, 1_010_000, 1_020_100]);
});

test('a choice that turns on one pico in 10^18 is made exactly', () => {
  // At prices of p and 0, slot 1 is better by v - p * 999,999 picos, where neighbouring doubles are 128 apart.
  const slotWonAt = (bidMicros) => {
    const market = marketOf([0.999999, 0.999998], [2, 0]);
    market.bidders[1].bidMicros = bidMicros;
    return runMechanism('LARGE_MARKET', market, { inPricingSet: [true, false], singleSlot: false }).winners[0].slot;
  };
  expect([999_998_999_999, 999_999_000_000, 999_999_000_001].map(slotWonAt)).toEqual([2, 1, 1]);
});

test('utility counts only the payment beyond the allowance, and forbids paying more than the slot is worth', () => {
  const paying = (allowanceMicros, paymentPicos) => utilityPicos(4, allowanceMicros, 500_000, paymentPicos);
  expect([0, 1, Infinity].map((g) => paying(g, 1_500_000n))).toEqual([500_000n, 1_500_000n, 2_000_000n]);
  expect([2_000_000n, 2_000_001n].map((payment) => paying(Infinity, payment))).toEqual([2_000_000n, null]);
});

test('betaForLargeMarket follows Theorem 5.1, and refuses what it does not cover', () => {
  expect(betaForLargeMarket(36, 16)).toBe(500_000);
  expect(betaForLargeMarket(57, 100)).toBe(100_000);
  expect(() => betaForLargeMarket(35, 100)).toThrow(/rho must be at least 36/);
  expect(() => betaForLargeMarket(36, 12)).toThrow(/below three times the 12 slots/);
  expect(() => betaForLargeMarket(36, 20.5)).toThrow(/slotCount/);
});

test('the example in the manual prints what its comments say', () => {
  const manual = readFileSync(new URL('../../docs/mechanisms.md', import.meta.url), 'utf8');
  const [, example] = /```js\n(.*?)```/s.exec(manual);
  const printed = [];
  runInNewContext(example.replace(/import (\{.*?\}) from 'candor-auctions\/mechanisms'/s, 'const $1 = library'), {
    library,
    crypto,
    console: { log: (...values) => printed.push(values.join(' ')) },
  });
  expect(printed).toEqual([...example.matchAll(/\/\/ => (.*)/g)].map(([, line]) => line));
  expect(printed).not.toHaveLength(0);
});
