import { describe, expect, test } from 'vitest';
import {
  betaForLargeMarket,
  drawFromSeed,
  drawKey,
  MECHANISM_NAMES,
  MECHANISMS,
  runMechanism,
} from '../../src/mechanisms/index.js';
import { listOf, marketOf, randomAuctions, randomFrom, UNIT } from './markets.js';

const MILLION = BigInt(UNIT);
const worth = (market, bidder, slot) => BigInt(market.bidders[bidder].bidMicros) * BigInt(market.ctrsPpm[slot - 1]);
const unreserved = randomAuctions('welfare', 600).map(({ market }) => ({ ...market, reserveMicros: 0 }));

/** Runs a market as the server does: the seed sets the priority order and the coins. */
function runSeeded(name, market, keys, seed) {
  const { order, draw } = drawFromSeed(seed, keys);
  return { order, outcome: runMechanism(name, { ...market, bidders: order.map((i) => market.bidders[i]) }, draw) };
}

function meanShareOfOptimum(name, market, samples) {
  const random = randomFrom(name);
  const keys = market.bidders.map((_, i) => drawKey(`advertiser-${i}`));
  const shares = listOf(samples, () => {
    const { outcome } = runSeeded(name, market, keys, random.seed());
    return Number(outcome.welfarePicos) / Number(outcome.optimalWelfarePicos);
  });
  return shares.reduce((sum, share) => sum + share) / samples;
}

describe.each(MECHANISM_NAMES)('%s', (name) => {
  test('charges between the reserve and the bid, and gives nobody two slots', () => {
    for (const { market, draw } of randomAuctions('payments', 200)) {
      const { winners, welfarePicos, optimalWelfarePicos } = runMechanism(name, market, draw);
      for (const { slot, bidder, paymentPicos, pricePerClickMicros } of winners) {
        expect(pricePerClickMicros).toBeGreaterThanOrEqual(market.reserveMicros);
        expect(paymentPicos).toBeLessThanOrEqual(worth(market, bidder, slot));
      }
      expect(new Set(winners.map(({ bidder }) => bidder)).size).toBe(winners.length);
      expect(welfarePicos).toBeLessThanOrEqual(optimalWelfarePicos);
    }
  });

  test('favours nobody in a tie', () => {
    const random = randomFrom('ties');
    const market = marketOf([0.5], [1, 1, 1, 1]);
    const keys = ['a', 'b', 'c', 'd'].map(drawKey);
    const wins = [0, 0, 0, 0];
    for (let run = 0; run < 2_000; run++) {
      const { order, outcome } = runSeeded(name, market, keys, random.seed());
      for (const { bidder } of outcome.winners) wins[order[bidder]]++;
    }
    const mean = wins.reduce((sum, count) => sum + count) / wins.length;
    for (const count of wins) expect(Math.abs(count - mean)).toBeLessThan(4 * Math.sqrt(mean));
  });

  test('depends on just the parameters and the chance that the catalogue declares', () => {
    const { parameters, randomized } = MECHANISMS[name];
    const auctions = randomAuctions('declared', 60);
    const winnersOf = (market, draw) =>
      JSON.stringify(runMechanism(name, market, draw), (_, x) => (typeof x === 'bigint' ? `${x}` : x));
    const changes = (patch, drawPatch = () => ({})) =>
      auctions.some(
        ({ market, draw }) =>
          winnersOf(market, draw) !== winnersOf({ ...market, ...patch }, { ...draw, ...drawPatch(draw) }),
      );
    expect(changes({ epsilonPpm: 700_000 })).toBe(parameters.includes('epsilon'));
    expect(changes({ betaPpm: 999_999 })).toBe(parameters.includes('beta'));
    expect(changes({}, (draw) => ({ inPricingSet: draw.inPricingSet.map((coin) => !coin) }))).toBe(randomized);
  });
});

describe('welfare, without a reserve', () => {
  const grown = (amount, market, whole) => amount * (whole * MILLION + BigInt(market.epsilonPpm));

  test.each(['VCG', 'GSP', 'FIRST_PRICE'])('%s reaches the optimum', (name) => {
    for (const market of unreserved) {
      const { welfarePicos, optimalWelfarePicos } = runMechanism(name, market);
      expect(welfarePicos).toBe(optimalWelfarePicos);
    }
  });

  test.each(['PUBLIC_ALLOWANCE', 'PUBLIC_ALLOWANCE_AS_PUBLISHED'])('%s reaches OPT/(1+e)', (name) => {
    for (const market of unreserved) {
      const { welfarePicos, optimalWelfarePicos } = runMechanism(name, market);
      expect(grown(welfarePicos, market, 1n)).toBeGreaterThanOrEqual(optimalWelfarePicos * MILLION);
    }
  });

  test.each(['SINGLE_SLOT', 'SINGLE_SLOT_AS_PUBLISHED'])('%s reaches the best bid x a1/(1+e)', (name) => {
    for (const market of unreserved) {
      const best = BigInt(Math.max(0, ...market.bidders.map(({ bidMicros }) => bidMicros))) * BigInt(market.ctrsPpm[0]);
      expect(grown(runMechanism(name, market).welfarePicos, market, 1n)).toBeGreaterThanOrEqual(best * MILLION);
    }
  });

  test('STABLE_MATCHING fills every slot it can and reaches OPT/(2+e), less a micro per click', () => {
    for (const market of unreserved) {
      const { winners, welfarePicos, optimalWelfarePicos } = runMechanism('STABLE_MATCHING', market);
      const clicks = BigInt(market.ctrsPpm.reduce((sum, ctrPpm) => sum + ctrPpm));
      expect(winners).toHaveLength(Math.min(market.bidders.length, market.ctrsPpm.length));
      expect(grown(welfarePicos + clicks, market, 2n)).toBeGreaterThanOrEqual(optimalWelfarePicos * MILLION);
    }
  });

  test('PRIVATE_ALLOWANCE averages OPT/(68(1+e))', () => {
    for (const market of unreserved.slice(0, 80).filter(({ bidders }) => bidders.some(({ bidMicros }) => bidMicros))) {
      const bound = 1 / (68 * (1 + market.epsilonPpm / UNIT));
      expect(meanShareOfOptimum('PRIVATE_ALLOWANCE', market, 200)).toBeGreaterThan(bound);
    }
  });

  /** Near-equal slots and bids, so that no bidder is worth 1/rho of the optimum. */
  function largeMarket(slotCount, bidderCount, rho) {
    const random = randomFrom(`${slotCount}/${bidderCount}`);
    const market = marketOf(
      listOf(slotCount, (j) => 0.5 - (0.1 * j) / slotCount),
      listOf(bidderCount, () => [1 + random.fraction(), random.pick([0, 0.3, Infinity])]),
    );
    const { winners, optimalWelfarePicos } = runMechanism('VCG', market);
    expect(worth(market, winners[0].bidder, 1) * BigInt(rho)).toBeLessThan(optimalWelfarePicos);
    return market;
  }

  test.each([10, 100])('LARGE_MARKET averages OPT/64 on a large market of %i bidders', (bidderCount) => {
    expect(meanShareOfOptimum('LARGE_MARKET', largeMarket(10, bidderCount, 4), 300)).toBeGreaterThan(1 / 64);
  });

  test.each([80, 400])('UNIFORM_PRICE averages 3/8 b^2 OPT on 80 slots and %i bidders', (bidderCount) => {
    const betaPpm = betaForLargeMarket(40, 80);
    const market = { ...largeMarket(80, bidderCount, 40), betaPpm };
    expect(meanShareOfOptimum('UNIFORM_PRICE', market, 200)).toBeGreaterThan((3 / 8) * (betaPpm / UNIT) ** 2);
  });
});
