// Plays traffic through the server's own code for an auction and a click. Only the database is left out: each day's
// market is opened from the last one's accounts, as a node would read it.
import { hasPlace, unpackValues } from '../../dist/auctions/marks.js';
import { forecastFrom } from '../../dist/auctions/traffic.js';
import { termOf } from '../../dist/bids/matching.js';
import { Journal } from '../../dist/serving/sale/journal.js';
import { Market } from '../../dist/serving/market/market.js';
import { sell } from '../../dist/serving/sale/sell.js';
import { billClick } from '../../dist/serving/events/take-events.js';
import { DEFAULT_PARAMETERS } from '../../dist/slots/rules.js';
import { seededRandom } from '../../test/support/random.js';
import { type Population, type Search, START_MS } from './markets.js';

const TENANT = { id: 'tenant', timeZone: 'UTC', prepaidSince: null, language: null };
const LATEST_CLICK_MS = 5 * 60_000;

/** What an advertiser tells the platform. Amounts are micros, and Infinity is none or unlimited. */
export interface Report {
  /** Her bids, as a share of her values. */
  shading: number;
  /** Of her campaign. */
  budget: number;
  allowance: number;
  allowancePeriod: 'AUCTION' | 'DAY' | 'MONTH';
  pacing: 'ASAP' | 'EVEN';
}

export interface Play {
  population: Population;
  /** The tenant's days before the play, which only tell it when its traffic comes. */
  past: Search[][];
  traffic: Search[][];
  period: 'DAY' | 'MONTH';
  billing: 'PER_IMPRESSION' | 'PER_CLICK';
  reports: Report[];
}

/** One advertiser's day, in micros. */
export const noResult = () => ({
  value: 0,
  spend: 0,
  writtenOff: 0,
  clicks: 0,
  /** The payments for slots that cost more than they were worth to her. */
  overpaid: 0,
  /** The auctions that her bid matched; those in which her budget could pay for it; those in which it was held back. */
  matched: 0,
  afforded: 0,
  heldBack: 0,
});

export type Result = ReturnType<typeof noResult>;

const idOf = (index: number) => `${index}`.padStart(4, '0');
const amountOf = (micros: number) => (micros === Infinity ? null : BigInt(Math.round(micros)));
const COMMON = {
  marketVersion: 1n,
  status: 'ACTIVE',
  createdAt: new Date(START_MS),
  budgetMicros: null,
  budgetPeriod: null,
  budgetPacing: 'ASAP',
};

function openMarket({ population, period, billing, reports }: Play, { atMs, time }: Search, hours, last): Market {
  const head = last?.head ?? { timeline: '', marketVersion: 1, auctionCount: 0, entryCount: 0, offerCount: 0 };
  const market = new Market(TENANT, time.day, head, forecastFrom(hours, 'UTC', atMs), last?.holds);
  const { ctrsPpm, reserveMicros } = population;
  market.slotSets.set('slots', {
    latest: { ...DEFAULT_PARAMETERS, mechanism: 'STABLE_MATCHING', ctrsPpm, reserveMicros, billing },
  });
  for (const keyword of new Set(population.queries)) {
    market.vocabulary.add({ keyword, matchType: 'EXACT' });
    market.bids.addTerm(termOf({ keyword, matchType: 'EXACT' }));
  }

  reports.forEach(({ shading, budget, allowance, allowancePeriod, pacing }, index) => {
    const [advertiserId, campaignId] = [idOf(index), `campaign ${index}`];
    market.accounts.open(
      [{ ...COMMON, id: advertiserId, allowanceMicros: amountOf(allowance), allowancePeriod, allowancePacing: pacing }],
      [
        {
          ...COMMON,
          id: campaignId,
          advertiserId,
          budgetMicros: amountOf(budget),
          budgetPeriod: period,
          budgetPacing: pacing,
        },
      ],
    );
    for (const id of last ? [advertiserId, campaignId] : []) carryOver(last.accounts.get(id), market.accounts.get(id));
    for (const [keyword, value] of population.values[index]) {
      const bid = {
        id: `${advertiserId} ${keyword}`,
        advertiserId,
        keyword,
        matchType: 'EXACT',
        qualityPpm: 1e6,
        adVersion: 0,
      };
      const term = termOf(bid);
      if (market.bids.hasTerm(term))
        market.bids.put(
          { ...bid, term, amountMicros: Math.round(value * shading) },
          market.spenderOf(campaignId),
          null,
        );
    }
  });
  return market;
}

/** No play is longer than a month. */
function carryOver({ spent, covered, paymentsPicos, pace }, account): void {
  for (const period of ['MONTH', 'LIFETIME']) {
    account.addBalance({
      period,
      spendMicros: spent[period],
      withinAllowanceMicros: covered?.[period],
      prepaidMicros: 0n,
      paymentsPicos,
    });
  }
  account.setPace(pace);
}

function countBidders(market: Market, auction, results: Result[]): void {
  const caps = auction.caps && unpackValues(auction.caps);
  market.bids.snapshotFor(auction.query).bids.forEach(({ advertiserId, spender }, place) => {
    const result = results[Number(advertiserId)];
    const factorPpm = spender.campaign.pace?.factorPpm ?? Infinity;
    result.matched++;
    if (!hasPlace(auction.outOfBudget, place) && !caps?.has(place)) result.afforded++;
    if (factorPpm < (spender.advertiser.allowanceMicros > 0 ? 2e6 : 1e6)) result.heldBack++;
  });
}

function countEntries({ entries }: Journal, results: Result[]): void {
  for (const { kind, winner, amountMicros, writtenOffMicros } of entries) {
    const result = results[Number(winner.advertiserId)];
    result.spend += Number(amountMicros);
    result.writtenOff += Number(writtenOffMicros);
    if (kind === 'CLICK') result.clicks++;
  }
}

function countTraffic(hours, { day, hour }): void {
  if (hours.at(-1)?.hour.getTime() !== hour.getTime()) hours.push({ day, hour, auctions: 0 });
  hours.at(-1).auctions++;
}

/** The results of each day, by advertiser. */
export async function play(setting: Play): Promise<Result[][]> {
  const { population, past, traffic, billing } = setting;
  const random = seededRandom(3);
  const [days, hours] = [[], []];
  for (const { time } of past.flat()) countTraffic(hours, time);
  let [market, clicks] = [undefined, []];

  for (const searches of traffic) {
    market = openMarket(setting, searches[0], hours, market);
    const results = population.values.map(noResult);
    for (const { atMs, time, query, seed } of searches) {
      const journal = new Journal(market, time);
      if (clicks.length > 0) clicks = clicks.filter((click) => click.atMs > atMs || void billClick(journal, click));
      const { auction } = await sell(
        journal,
        { slotSetId: 'slots', query, normalizedQuery: query, slotCount: null },
        seed,
      );
      journal.close();

      for (const winner of auction.winners) {
        const index = Number(winner.advertiserId);
        const ctr = population.ctrsPpm[winner.slot - 1] / 1e6;
        const [value, payment] = [population.values[index].get(query) * ctr, Number(winner.paymentPicos) / 1e6];
        results[index].value += value;
        if (payment > value + 1) results[index].overpaid += payment;
        if (billing === 'PER_CLICK' && random() < ctr) {
          clicks.push({ winner, billing, campaignId: `campaign ${index}`, atMs: atMs + random() * LATEST_CLICK_MS });
        }
      }
      countBidders(market, auction, results);
      countEntries(journal, results);
      countTraffic(hours, time);
    }
    days.push(results);
  }
  return days;
}
