import { randomUUID } from 'node:crypto';
import { createTenant, times } from '../support/tenant.js';

export const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
export const START = Date.parse('2026-05-04T00:00Z');

/** A visitor either keeps her cookie, or throws it away before each search. */
export const SHOPPERS = { 'one shopper': () => 'visitor', 'a new shopper each time': () => randomUUID() };

/** She bids 5 on "shoes" against a rival's 2, for one slot with a CTR of 0.1. So a click costs her 2. */
export async function openSite(node, { budget, ad, ...slotSet }: Record<string, unknown> = {}) {
  node.setTime(START);
  const tenant = await createTenant(node);
  const advertiserId = await tenant.advertiser('Her');
  const rivalId = await tenant.advertiser('Rival', { bid: 2 });
  const campaignId = await tenant.campaign(advertiserId, { budget });
  const bid = (keyword, amount = 5, more = {}) =>
    tenant.setBid(advertiserId, keyword, amount, { campaignId, ad, ...more });
  await bid('shoes');
  const slotSetId = await tenant.slotSet({ ctrs: ['0.1'], mechanism: 'GSP', billing: 'PER_CLICK', ...slotSet });
  const browser = await tenant.as('BROWSER');

  /** Runs searches, and returns the tokens of those that she won. */
  async function search(count, shopper = () => randomUUID(), query: unknown = 'shoes') {
    const tokens = [];
    for (let start = 0; start < count; start += 100) {
      const inputs = times(Math.min(100, count - start), (n) => ({
        slotSetId,
        query: typeof query === 'function' ? query(start + n) : query,
        userId: shopper(),
      }));
      const winners = (await tenant.runAll(inputs, 'winners { advertiser { name } clickToken }')).flatMap(
        (one) => one.winners,
      );
      tokens.push(...winners.filter(({ advertiser }) => advertiser.name === 'Her').map(({ clickToken }) => clickToken));
    }
    return tokens;
  }

  return {
    tenant,
    advertiserId,
    rivalId,
    campaignId,
    slotSetId,
    bid,
    search,
    fromBrowser: (events) => browser.mutate('recordEvents', events, 'recorded duplicates'),
    figures: (fields) => tenant.spend(fields, { advertiserId }),
    paid: async () => Number((await tenant.spend('spend', { advertiserId })).spend),
  };
}

/** An event for each token. `more` gives its other fields. */
export const eventsOn = (tokens, more: (place: number) => object = () => ({})) =>
  tokens.map((token, place) => ({ id: randomUUID(), token, ...more(place) }));
