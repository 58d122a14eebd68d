import { createHash } from 'node:crypto';
import { MAX_BID_MICROS } from '../../src/mechanisms/index.js';

export const UNIT = 1_000_000;

/** A seeded source of test data. */
export function randomFrom(seed) {
  let block = Buffer.alloc(0);
  let used = 0;
  let blocks = 0;
  function fraction() {
    if (used === block.length) {
      block = createHash('shake128', { outputLength: 6_000 }).update(`${seed}/${blocks++}`).digest();
      used = 0;
    }
    used += 6;
    return block.readUIntBE(used - 6, 6) / 2 ** 48;
  }
  const between = (least, most) => least + Math.floor(fraction() * (most - least + 1));
  return {
    fraction,
    between,
    pick: (options) => options[between(0, options.length - 1)],
    seed: () => Uint8Array.from({ length: 16 }, () => between(0, 255)),
  };
}

export const listOf = (length, make) => Array.from({ length }, (_, index) => make(index));

/** A market in currency units. A bidder is a bid, or a bid and an allowance. */
export function marketOf(ctrs, bidders, { reserve = 0, epsilon = 0.01, beta = 0.5 } = {}) {
  const millionths = (amount) => Math.round(amount * UNIT);
  return {
    ctrsPpm: ctrs.map(millionths),
    bidders: bidders.map((bidder) => {
      const [bid, allowance = 0] = [bidder].flat();
      return { bidMicros: millionths(bid), allowanceMicros: millionths(allowance) };
    }),
    reserveMicros: millionths(reserve),
    epsilonPpm: millionths(epsilon),
    betaPpm: millionths(beta),
  };
}

/** A market and a draw, rich in tied bids, equal CTRs and bids at the reserve. */
export function randomAuction(random, options = {}) {
  const {
    topBidMicros = random.pick([12, 300, 5 * UNIT, MAX_BID_MICROS]),
    mostBidders = 8,
    mostSlots = 5,
    epsilonsPpm = [50_000, 100_000, 250_000, UNIT],
  } = options;
  const anyBid = () => random.between(0, topBidMicros);
  const commonBids = [anyBid(), anyBid(), topBidMicros];
  const ctrsPpm = listOf(random.between(1, mostSlots), () =>
    random.pick([UNIT, 500_000, 499_999, random.between(1, UNIT), random.between(1, UNIT), random.between(1, UNIT)]),
  ).sort((a, b) => b - a);
  const bidders = listOf(random.between(0, mostBidders), () => ({
    bidMicros: random.fraction() < 0.3 ? random.pick(commonBids) : anyBid(),
    allowanceMicros: random.pick([0, Infinity, Math.floor(anyBid() / 2), Math.floor(anyBid() / 8)]),
  }));
  const market = {
    ctrsPpm,
    bidders,
    reserveMicros: random.pick([0, 0, Math.floor(anyBid() / 3), commonBids[0]]),
    epsilonPpm: random.pick(epsilonsPpm),
    betaPpm: random.pick([500_000, random.between(1, UNIT - 1)]),
  };
  return { market, draw: randomDraw(random, market) };
}

export function randomAuctions(seed, count, options = {}) {
  const random = randomFrom(seed);
  return listOf(count, () => randomAuction(random, options));
}

export function randomDraw(random, market) {
  return { inPricingSet: market.bidders.map(() => random.fraction() < 0.5), singleSlot: random.fraction() < 0.25 };
}
