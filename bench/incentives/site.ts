// Plays traffic through the server's own code for an auction, a view and a click. Only the database is left out.
import { hasPlace, unpackValues } from '../../dist/auctions/marks.js';
import { forecastFrom } from '../../dist/auctions/traffic.js';
import { Goals } from '../../dist/billing/goals.js';
import { EventHistory } from '../../dist/serving/events/history.js';
import { slotKey } from '../../dist/serving/events/impressions.js';
import { takeEvents } from '../../dist/serving/events/take-events.js';
import { Market } from '../../dist/serving/market/market.js';
import { Holds } from '../../dist/serving/sale/holds.js';
import { Journal } from '../../dist/serving/sale/journal.js';
import { Pacer } from '../../dist/serving/sale/pacer.js';
import { sell } from '../../dist/serving/sale/sell.js';
import { DEFAULT_PARAMETERS } from '../../dist/slots/rules.js';
import { seededRandom } from '../../test/support/random.js';
import { type Population, type Search, START_MS } from './markets.js';

const TENANT = { id: 'tenant', timeZone: 'UTC', language: null };
const LATEST_EVENT_MS = { PER_CLICK: 5 * 60_000, PER_VIEW: 10_000 };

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
  billing: 'PER_IMPRESSION' | 'PER_VIEW' | 'PER_CLICK';
  /** The real click rates against the typed ones. Under billing per view, it is the share of ads that are seen. */
  response: number;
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

function openMarket({ population, period, billing, reports }: Play, day: string): Market {
  const market = new Market(TENANT, day, {
    timeline: '',
    marketVersion: 1,
    auctionCount: 0,
    entryCount: 0,
    offerCount: 0,
  });
  const { ctrsPpm, reserveMicros } = population;
  market.slotSets.set('slots', {
    latest: { ...DEFAULT_PARAMETERS, mechanism: 'STABLE_MATCHING', ctrsPpm, reserveMicros, billing },
  });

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
    for (const [keyword, value] of population.values[index]) {
      const bid = { id: `${advertiserId} ${keyword}`, keyword, matchType: 'EXACT', qualityPpm: 1e6, adVersion: 0 };
      market.bids.put({ ...bid, amountMicros: Math.round(value * shading) }, market.accounts.payerOf(campaignId));
    }
  });
  return market;
}

/** How readily one search's shopper sees or clicks one advertiser's ad. So a lie meets the same shoppers as the truth. */
const luckOf = (seed: Buffer, index: number) => seededRandom(seed.readUInt32LE() + Math.imul(index, 0x9e3779b9));

function report(journal: Journal, { winner, billing, campaignId }): void {
  const claim = { auctionNumber: winner.auction.number, ranAtMs: winner.auction.at.getTime(), slot: winner.slot };
  const key = slotKey(claim);
  const event = { claim, at: journal.time.at, isLate: false, links: [{ id: key, shopper: null }] };
  const events = {
    views: [],
    clicks: [],
    purchases: [],
    returns: [],
    [billing === 'PER_VIEW' ? 'views' : 'clicks']: [event],
  };
  takeEvents(journal, new EventHistory(new Map([[key, { winner, billing, campaignId }]]), []), events);
}

function countBidders(market: Market, auction, results: Result[]): void {
  const caps = auction.caps && unpackValues(auction.caps);
  market.bids.snapshotFor(auction.query).bids.forEach(({ advertiserId, payer }, place) => {
    const result = results[Number(advertiserId)];
    const factorPpm = payer.campaign.pace?.factorPpm ?? Infinity;
    result.matched++;
    if (!hasPlace(auction.outOfBudget, place) && !caps?.has(place)) result.afforded++;
    if (factorPpm < (payer.advertiser.allowanceMicros > 0 ? 2e6 : 1e6)) result.heldBack++;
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
  const { population, past, traffic, billing, response } = setting;
  const [days, hours] = [[], []];
  for (const { time } of past.flat()) countTraffic(hours, time);
  const state = { market: openMarket(setting, traffic[0][0].time.day), holds: new Holds() };
  let events = [];
  for (const searches of traffic) {
    const { day } = searches[0].time;
    state.market.startDay(day);
    state.pacer = new Pacer(new Goals('UTC', day), forecastFrom(hours, 'UTC', searches[0].atMs));
    const results = population.values.map(noResult);
    for (const { atMs, time, query, seed, isReload } of searches) {
      const journal = new Journal(state, time);
      if (events.length > 0) events = events.filter((event) => event.atMs > atMs || void report(journal, event));
      const { auction } = await sell(
        journal,
        { slotSetId: 'slots', query, normalizedQuery: query, slotCount: null },
        seed,
      );
      journal.close();
      countEntries(journal, results);
      countTraffic(hours, time);
      if (isReload) continue;

      for (const winner of auction.winners) {
        const index = Number(winner.advertiserId);
        const ctr = population.ctrsPpm[winner.slot - 1] / 1e6;
        if (billing !== 'PER_IMPRESSION') {
          const luck = luckOf(seed, index);
          if (luck() >= response * (billing === 'PER_CLICK' ? ctr : 1)) continue;
          events.push({
            winner,
            billing,
            campaignId: `campaign ${index}`,
            atMs: atMs + luck() * LATEST_EVENT_MS[billing],
          });
        }
        const clicks = billing === 'PER_CLICK' ? 1 : ctr;
        const value = population.values[index].get(query) * clicks;
        const cost = (Number(winner.paymentPicos) / 1e6 / ctr) * clicks;
        results[index].value += value;
        if (cost > value + 1) results[index].overpaid += cost;
      }
      countBidders(state.market, auction, results);
    }
    days.push(results);
  }
  return days;
}
