// She bids 900 against honest rivals, and tries to get her clicks without paying. SHOW_TABLES=1 prints how she fares.
import { afterAll, describe, expect, test } from 'vitest';
import { expectBooksInOrder } from '../support/books.js';
import { useNode } from '../support/node.js';
import { seededRandom } from '../support/random.js';
import { marketWithHer } from './market.js';

const node = await useNode();
const MINUTE_MS = 60_000;
const CTR = 0.1;

/** Each plays one round: `search` runs its auctions, and their clicks come after all that she does here. */
const STRATEGIES = {
  async 'cuts her budget to 0'({ leave, setBudget, search }) {
    await leave(15.05);
    await search();
    await setBudget(0);
  },
  async 'tops up by a micro'({ leave, search }) {
    await leave(0.000001);
    await search();
  },
  async 'tops up by two clicks'({ leave, search }) {
    await leave(10.05);
    await search();
  },
  async 'raises it in steps, then cuts it'({ leave, setBudget, search }) {
    for (const room of [7.05, 12.05, 22.05]) {
      await leave(room);
      await search();
    }
    await setBudget(0);
  },
  async 'switches its period'({ leave, setBudget, search }) {
    await leave(15.05, 'DAY');
    await search();
    await setBudget(1, 'LIFETIME');
  },
  async 'pauses her bid'({ she, bidId, leave, search }) {
    await she.setStatus('Bid', bidId, 'ACTIVE');
    await leave(15.05);
    await search();
    await she.setStatus('Bid', bidId, 'PAUSED');
  },
  async 'archives each campaign'({ she, advertiserId, bidId, search }) {
    await she.setStatus('Bid', bidId, 'PAUSED');
    const id = await she.campaign(advertiserId, { bid: 900, budget: [15.05, 'DAY', 'ASAP'] });
    await search();
    await she.mutate('updateCampaign', { id, budget: { amount: 0, period: 'LIFETIME' } });
    await she.setStatus('Campaign', id, 'ARCHIVED');
  },
};

const TRAFFIC = {
  // Every win is clicked, which is the worst that could happen to her budget.
  'each click before her next auction': { billing: 'PER_CLICK', rounds: 8, burst: 1, clickChance: 1, lateMs: 0 },
  'bursts with late clicks': { billing: 'PER_CLICK', rounds: 50, burst: 25, clickChance: CTR, lateMs: 5 * MINUTE_MS },
  'bursts billed per impression': { billing: 'PER_IMPRESSION', rounds: 5, burst: 40, clickChance: CTR, lateMs: 0 },
};

async function play(strategy, { billing, rounds, burst, clickChance, lateMs }) {
  const random = seededRandom(10);
  let now = Date.parse('2026-03-02T00:00Z');
  node.setTime(now);
  const market = await marketWithHer(node, { billing });
  const { tenant, she, advertiserId } = market;
  const bidId = await she.setBid(advertiserId, 'shoes', 900);
  const setBudget = (amount, period = 'MONTH') => she.setBudget(advertiserId, amount.toFixed(6), period);
  const spent = async () => Number((await she.spend('spend')).spend);

  const clicks = [];
  let wins = 0;
  async function deliverClicks(untilMs) {
    clicks.sort((a, b) => a.atMs - b.atMs);
    while (clicks[0]?.atMs <= untilMs) {
      const { atMs, clickToken } = clicks.shift();
      node.setTime(atMs);
      await tenant.click(clickToken);
    }
    node.setTime((now = untilMs));
  }
  async function search() {
    await deliverClicks(now);
    for (const { clickToken } of market.herWins(await market.search(burst))) {
      wins++;
      if (random() < clickChance) clicks.push({ clickToken, atMs: now + Math.floor(random() * lateMs) });
    }
  }
  const leave = async (room, period?) => setBudget((await spent()) + room, period);

  for (let round = 0; round < rounds; round++) {
    await strategy({ she, advertiserId, bidId, setBudget, leave, search });
    // Sometimes she comes back while clicks are still under way, and sometimes she waits for her holds to lapse.
    await deliverClicks(now + (round % 4 === 0 ? 2 : 11) * MINUTE_MS);
  }
  await deliverClicks(now + lateMs);
  // Replaying is most of the work, and the bursts of one strategy have every kind of row.
  if (lateMs === 0 || strategy === STRATEGIES['cuts her budget to 0']) await expectBooksInOrder(node, tenant);
  const { spend, writtenOff, ...counts } = await she.spend('spend writtenOff clicks');
  return { wins, ...counts, paid: Number(spend), due: Number(spend) + Number(writtenOff) };
}

const table = [];
afterAll(() => process.env.SHOW_TABLES && console.table(table));

describe.each(Object.entries(TRAFFIC))('with %s', (trafficName, traffic) => {
  test.each(Object.entries(STRATEGIES))('she pays when she %s', async (name, strategy) => {
    const { wins, clicks, paid, due } = await play(strategy, traffic);
    table.push({
      traffic: trafficName,
      strategy: name,
      wins,
      clicks,
      due,
      paid,
      share: due && (paid / due).toFixed(3),
    });

    if (name === 'tops up by a micro') return expect(wins).toBe(0);
    // The rival's bid of 5 is her price.
    expect(due).toBe(traffic.billing === 'PER_CLICK' ? 5 * clicks : 5 * CTR * wins);
    expect(due).toBeGreaterThan(20);
    // Until something is written off her holds are not believed, so the clicks of one burst may pass her budget.
    expect(due - paid).toBeLessThanOrEqual(traffic.lateMs > 0 ? 0.02 * paid + 5 * CTR * traffic.burst : 0);
  });
});
