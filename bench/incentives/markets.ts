import { readFileSync } from 'node:fs';
import { localTime, type LocalTime } from '../../dist/core/calendar.js';
import { seededRandom } from '../../test/support/random.js';

export const DAY_MS = 86_400_000;
/** A first of the month, so that a run of days and a month start together. */
export const START_MS = Date.parse('2026-06-01T00:00:00Z');

export interface Population {
  name: string;
  ctrsPpm: number[];
  reserveMicros: number;
  /** For each advertiser, what a click on each of her keywords is worth to her, in micros. */
  values: Map<string, number>[];
  /** To draw from. A common one stands here more often. */
  queries: string[];
  searchesADay: number;
}

/** Published desktop CTRs of the first five ad positions (AccuraCast). */
const CTRS_PPM = [71_100, 30_100, 21_900, 21_500, 16_100];

const normal = (random: () => number) => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());

/** Lognormal values, each advertiser on about a quarter of the keywords, and queries by Zipf's law. */
export function generatedMarket({ advertiserCount = 40, keywordCount = 120, searchesADay = 4000 } = {}): Population {
  const random = seededRandom(1);
  const keywords = Array.from({ length: keywordCount }, (_, k) => `keyword ${k}`);
  const values = Array.from({ length: advertiserCount }, () => {
    const own = keywords.filter(() => random() < 10 / advertiserCount);
    const level = 0.2 * normal(random);
    return new Map(own.map((keyword) => [keyword, Math.round(1e6 * Math.exp(level + 0.5 * normal(random)))]));
  });
  const queries = keywords.flatMap((keyword, k) => new Array(Math.round((10 * keywordCount) / (k + 5))).fill(keyword));
  return { name: 'Generated', ctrsPpm: CTRS_PPM, reserveMicros: 50_000, values, queries, searchesADay };
}

/** From a folder with adwords-bids.csv and adwords-queries.txt. Its bids are taken for values, and its queries for three days'. */
export function adWordsMarket(folder: string): Population {
  const linesOf = (name: string) => readFileSync(`${folder}/${name}`, 'utf8').trim().split(/\r?\n/);
  const values = new Map<string, Map<string, number>>();
  for (const [advertiser, keyword, bid] of linesOf('adwords-bids.csv')
    .slice(1)
    .map((line) => line.split(','))) {
    values.set(advertiser, (values.get(advertiser) ?? new Map()).set(keyword, Math.round(Number(bid) * 1e6)));
  }
  const queries = linesOf('adwords-queries.txt');
  return {
    name: 'AdWords',
    ctrsPpm: CTRS_PPM,
    reserveMicros: 50_000,
    values: [...values.values()],
    queries,
    searchesADay: Math.round(queries.length / 3),
  };
}

export interface Search {
  atMs: number;
  time: LocalTime;
  query: string;
  seed: Buffer;
  /** A rival's, which brings no view and no click. */
  isReload?: boolean;
}

/** The dead of night has a twelfth of the afternoon's traffic. Each day is off by about 10%, and each hour by 15% more. */
export function trafficOf(
  { queries }: Population,
  firstDay: number,
  dayCount: number,
  searchesADay: number,
): Search[][] {
  const random = seededRandom(100 + firstDay);
  const newSeed = () => Buffer.from(Uint32Array.from({ length: 4 }, () => random() * 2 ** 32).buffer);
  return Array.from({ length: dayCount }, (_, day) => {
    const size = (searchesADay / 24) * Math.exp(0.1 * normal(random));
    return Array.from({ length: 24 }, (_, hour) => {
      const count = Math.round(
        size * (1 + 0.85 * Math.sin(((hour - 9) / 12) * Math.PI)) * Math.exp(0.15 * normal(random)),
      );
      const times = Array.from(
        { length: count },
        () => START_MS + (firstDay + day) * DAY_MS + Math.floor((hour + random()) * 3_600_000),
      );
      return times
        .sort((a, b) => a - b)
        .map((atMs) => ({
          atMs,
          time: localTime('UTC', atMs),
          query: queries[Math.floor(random() * queries.length)],
          seed: newSeed(),
        }));
    }).flat();
  });
}

/**
 * Adds a rival who reloads searches, as a new shopper each time. Twice a day he sends 1,000 within two minutes, and for
 * two hours he sends 110 every ten minutes. Each spell is on a query of its own, drawn as shoppers' queries are.
 */
export function withReloads({ queries }: Population, days: Search[][]): Search[][] {
  return days.map((searches) => {
    const dayStartMs = Math.floor(searches[0].atMs / DAY_MS) * DAY_MS;
    const random = seededRandom(dayStartMs / DAY_MS);
    function spell(count: number, lengthMs: number): Search[] {
      const startMs = dayStartMs + random() * (DAY_MS - lengthMs);
      const query = queries[Math.floor(random() * queries.length)];
      return Array.from({ length: count }, (_, place) => {
        const atMs = Math.floor(startMs + (place * lengthMs) / count);
        return {
          atMs,
          time: localTime('UTC', atMs),
          query,
          seed: searches[place % searches.length].seed,
          isReload: true,
        };
      });
    }
    const reloads = [...spell(1000, 120_000), ...spell(1000, 120_000), ...spell(12 * 110, 2 * 3_600_000)];
    return [...searches, ...reloads].sort((a, b) => a.atMs - b.atMs);
  });
}
