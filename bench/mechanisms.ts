import { createHash } from 'node:crypto';
import {
  type Bidder,
  type Draw,
  type Market,
  MECHANISM_NAMES,
  type MechanismName,
  runMechanism,
} from '../src/mechanisms/index.js';

export interface Spread {
  median: number;
  min: number;
  max: number;
}

export interface MechanismTiming {
  mechanism: MechanismName;
  /** Its time on 1,000 bidders and 10 slots, over the time to sort those bidders by bid. */
  versusSort: Spread;
  /** Its time on 100,000 bidders over its time on 10,000. */
  scaling: Spread;
  microsecondsAt1000: number;
}

interface Auction {
  market: Market;
  draw: Draw;
}

interface Pool {
  bidders: Bidder[];
  coins: boolean[];
}

const ROUNDS = 7;
const SAMPLE_MILLISECONDS = 40;
/** Every size cuts its markets from one pool of bidders, so that none gains from a warmer cache or a tidier heap. */
const POOL_SIZE = 200_000;
/** A pass over all the small markets would take the sort far longer than a sample. */
const SORTED_MARKETS = 50;
const CTRS_PPM = Array.from({ length: 10 }, (_, slot) => Math.round(300_000 * 0.75 ** slot));

/** Times each mechanism through `runMechanism`, validation included. The two sides of a ratio run in turn. */
export function measureMechanisms(): MechanismTiming[] {
  const pool = makePool();
  const small = auctionsOf(pool, 1_000);
  const medium = auctionsOf(pool, 10_000);
  const large = auctionsOf(pool, 100_000);
  const sortByBid = ({ market }: Auction) => [...market.bidders].sort((a, b) => b.bidMicros - a.bidMicros);

  return MECHANISM_NAMES.map((mechanism) => {
    const run = ({ market, draw }: Auction) => runMechanism(mechanism, market, draw);
    const round = () => {
      const microseconds = microsecondsEach(run, small);
      return {
        microseconds,
        versusSort: microseconds / microsecondsEach(sortByBid, small.slice(0, SORTED_MARKETS)),
        scaling: microsecondsEach(run, large) / microsecondsEach(run, medium),
      };
    };
    // The first round only warms up the compiler.
    const rounds = Array.from({ length: ROUNDS + 1 }, round).slice(1);
    return {
      mechanism,
      versusSort: spreadOf(rounds.map(({ versusSort }) => versusSort)),
      scaling: spreadOf(rounds.map(({ scaling }) => scaling)),
      microsecondsAt1000: spreadOf(rounds.map(({ microseconds }) => microseconds)).median,
    };
  });
}

/** Bids from 0.1 to 5, and a third each of zero, limited and unlimited allowances. The same in every run. */
function makePool(): Pool {
  const noise = createHash('shake128', { outputLength: 8 * POOL_SIZE }).digest();
  const bidders = Array.from({ length: POOL_SIZE }, (_, i) => ({
    bidMicros: 100_000 + (noise.readUInt32BE(8 * i) % 4_900_001),
    allowanceMicros: [0, 16 * noise.readUInt16BE(8 * i + 4), Infinity][noise.readUInt8(8 * i + 6) % 3]!,
  }));
  return { bidders, coins: bidders.map((_, i) => noise.readUInt8(8 * i + 7) < 128) };
}

function auctionsOf(pool: Pool, bidderCount: number): Auction[] {
  return Array.from({ length: POOL_SIZE / bidderCount }, (_, auction) => {
    const range = [auction * bidderCount, (auction + 1) * bidderCount];
    const bidders = pool.bidders.slice(...range);
    return {
      market: { ctrsPpm: CTRS_PPM, bidders, reserveMicros: 0, epsilonPpm: 10_000, betaPpm: 500_000 },
      draw: { inPricingSet: pool.coins.slice(...range), singleSlot: auction % 17 === 16 },
    };
  });
}

function microsecondsEach(work: (auction: Auction) => unknown, auctions: Auction[]): number {
  const before = process.cpuUsage();
  const end = performance.now() + SAMPLE_MILLISECONDS;
  let runs = 0;
  do {
    for (const auction of auctions) work(auction);
    runs += auctions.length;
  } while (performance.now() < end);
  // Processor time, so that other work on the machine does not count.
  const { user, system } = process.cpuUsage(before);
  return (user + system) / runs;
}

function spreadOf(values: number[]): Spread {
  const sorted = values.toSorted((a, b) => a - b);
  return { median: sorted[sorted.length >> 1]!, min: sorted[0]!, max: sorted.at(-1)! };
}
