import { expect, test } from 'vitest';
import { MAX_BID_MICROS, MECHANISM_NAMES, runMechanism, utilityPicos } from '../../src/mechanisms/index.js';
import { rungsFor } from '../../src/mechanisms/rungs.js';
import { listOf, randomAuctions, randomFrom } from './markets.js';
import { referenceRungs, referenceWinners } from './reference.js';

function expectAsReference(name, auctions) {
  for (const { market, draw } of auctions) {
    const { winners } = runMechanism(name, market, draw);
    expect(winners, JSON.stringify({ market, draw })).toEqual(referenceWinners(name, market, draw));
  }
}

test.each(MECHANISM_NAMES)('%s agrees with its rule taken word for word', (name) => {
  expectAsReference(name, randomAuctions(name, 250));
  expectAsReference(name, randomAuctions(name, 60, { mostBidders: 60, mostSlots: 3 }));
});

test.each(MECHANISM_NAMES)('%s is exact within a few micros of the largest bid', (name) => {
  const random = randomFrom(name);
  const auctions = randomAuctions('largest', 60, { topBidMicros: MAX_BID_MICROS });
  for (const { market } of auctions) {
    for (const bidder of market.bidders) bidder.bidMicros = MAX_BID_MICROS - random.between(0, 3);
  }
  expectAsReference(name, auctions);
});

test('STABLE_MATCHING ends as a climb from the reserve does, with many slots and many ties', () => {
  expectAsReference('STABLE_MATCHING', randomAuctions('wide', 80, { mostBidders: 20, mostSlots: 16 }));
  expectAsReference('STABLE_MATCHING', randomAuctions('tied', 2_000, { topBidMicros: 30, mostSlots: 7 }));
});

test('STABLE_MATCHING ends as that climb does where equal bidders duel for equal slots', () => {
  const random = randomFrom('duels');
  const auctions = randomAuctions('duels', 150, { mostBidders: 10, mostSlots: 9, epsilonsPpm: [100_000] });
  for (const { market } of auctions) {
    market.reserveMicros = 0;
    market.ctrsPpm = market.ctrsPpm.map((_, j) => (j < 3 ? 900_000 : 100_000));
    market.bidders = market.bidders.map(() => ({
      bidMicros: 50_000,
      allowanceMicros: Math.floor(5_000 ** random.fraction()),
    }));
  }
  expectAsReference('STABLE_MATCHING', auctions);
});

test('STABLE_MATCHING settles 256 slots on the finest ladder, with huge bids and no loser', () => {
  const random = randomFrom('widest');
  const ctrsPpm = listOf(256, (j) => 1_000_000 - 3_900 * j);
  const bidders = listOf(256, () => ({
    bidMicros: random.between(0, MAX_BID_MICROS),
    allowanceMicros: random.pick([0, Infinity, random.between(0, MAX_BID_MICROS / 10)]),
  }));
  const market = { ctrsPpm, bidders, reserveMicros: 0, epsilonPpm: 1_000, betaPpm: 500_000 };
  const { winners } = runMechanism('STABLE_MATCHING', market);
  const rungs = rungsFor(1_000);
  const nextPrices = winners.map((holder) => rungs.find((rung) => rung > holder.pricePerClickMicros));

  const envious = winners.filter(({ bidder, slot, paymentPicos }) => {
    const { bidMicros, allowanceMicros } = bidders[bidder];
    const own = utilityPicos(bidMicros, allowanceMicros, ctrsPpm[slot - 1], paymentPicos);
    return winners.some((holder, j) => {
      const ask = bidder < holder.bidder ? holder.pricePerClickMicros : nextPrices[j];
      return utilityPicos(bidMicros, allowanceMicros, ctrsPpm[j], BigInt(ask) * BigInt(ctrsPpm[j])) > own;
    });
  });
  expect(winners).toHaveLength(256);
  expect(envious).toEqual([]);
});

test('the optimum pairs the highest bids with the best slots, on either side of the draw and below the reserve', () => {
  for (const { market, draw } of randomAuctions('optimum', 200, { mostBidders: 40 })) {
    const bids = market.bidders.map(({ bidMicros }) => bidMicros).sort((a, b) => b - a);
    const optimum = market.ctrsPpm.reduce((sum, ctrPpm, j) => sum + BigInt(ctrPpm) * BigInt(bids[j] ?? 0), 0n);
    expect(runMechanism('LARGE_MARKET', market, draw).optimalWelfarePicos).toBe(optimum);
  }
});

test('STABLE_MATCHING ends the same when the allowances of the losers change', () => {
  for (const { market } of randomAuctions('losers', 80)) {
    const winners = referenceWinners('STABLE_MATCHING', market);
    const bidders = market.bidders.map((bidder, i) =>
      winners.some((winner) => winner.bidder === i) ? bidder : { ...bidder, allowanceMicros: 0 },
    );
    expect(referenceWinners('STABLE_MATCHING', { ...market, bidders })).toEqual(winners);
  }
});

test.each([10_000, 24_000, 250_000, 600_000, 999_000, 1_000_000])('the rungs for %i ppm are exact', (epsilonPpm) => {
  expect([...rungsFor(epsilonPpm)]).toEqual(referenceRungs(epsilonPpm).map(Number));
});

test('the finest ladder holds the exact powers from end to end', () => {
  const rungs = new Set(rungsFor(1_000));
  const ceiling = (a, b) => Number((a + b - 1n) / b);
  const exact = listOf(60, (i) => BigInt(13_822 - 230 * i)).flatMap((z) => [
    ceiling(10n ** 6n * 1001n ** z, 1000n ** z),
    ceiling(10n ** 6n * 1000n ** z, 1001n ** z),
  ]);
  expect(exact.filter((rung) => !rungs.has(rung))).toEqual([]);
});
