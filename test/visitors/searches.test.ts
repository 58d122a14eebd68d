// What a rival can do with searches alone, and what an advertiser can get out of holds that do not believe them.
import { describe, expect, test } from 'vitest';
import { expectBooksInOrder } from '../support/books.js';
import { useNode } from '../support/node.js';
import { seededRandom } from '../support/random.js';
import { times } from '../support/tenant.js';
import { DAY, eventsOn, HOUR, MINUTE, openSite, SHOPPERS, START } from './site.js';

const [node, otherNode] = [await useNode(), await useNode()];

describe.each(Object.entries(SHOPPERS))('a rival who reloads as %s', (_, rival) => {
  /** Eight hours with ten shoppers each quarter of an hour. Every tenth that sees her ad clicks it. */
  async function impressionsUnderPacing(budget, reloadsAt?) {
    const site = await openSite(node, { budget: [budget, 'DAY', 'EVEN'] });
    const prices = times(10, (n) => 2 + 0.3 * n);
    for (const [n, price] of prices.entries()) {
      await site.bid(`word ${n}`);
      await site.tenant.setBid(site.rivalId, `word ${n}`, price.toFixed(1));
    }
    const tokens = [];
    for (let tick = 0, clicked = 0; tick < 32; tick++) {
      for (let part = 0; tick === reloadsAt && part < 10; part++) {
        node.setTime(START + tick * 15 * MINUTE - MINUTE + part * 1000);
        await site.search(100, rival);
      }
      node.setTime(START + tick * 15 * MINUTE);
      tokens.push(...(await site.search(10, undefined, (n) => `word ${n}`)));
      for (; clicked + 10 <= tokens.length; clicked += 10) await site.tenant.click(tokens[clicked + (tick % 10)]);
    }
    return tokens.length;
  }

  test.each([
    ['has room', 400],
    ['binds', 150],
  ])('1,000 times costs her under a tenth of her impressions, where her paced budget %s', async (_, budget) => {
    const undisturbed = await impressionsUnderPacing(budget);
    expect(undisturbed).toBeGreaterThan(150);
    expect(await impressionsUnderPacing(budget, 6)).toBeGreaterThan(0.9 * undisturbed);
  });

  test.each(['PER_CLICK', 'PER_VIEW'])(
    '110 times every ten minutes keeps her out of no search, billed %s',
    async (billing) => {
      const site = await openSite(node, { billing, budget: [20, 'DAY', 'ASAP'] });
      let wins = 0;
      for (let round = 0; round < 6; round++) {
        node.setTime(START + round * 10 * MINUTE);
        await site.search(110, rival);
        wins += (await site.search(10)).length;
      }
      expect([wins, await site.paid()]).toEqual([60, 0]);
    },
  );

  test('on all her keywords keeps her out for ten minutes at most', async () => {
    const site = await openSite(node, { reservePrice: 2, budget: [20, 'DAY', 'ASAP'] });
    for (let n = 0; n < 10; n++) await site.bid(`word ${n}`);
    const wins = [];
    for (let round = 0; round < 4; round++) {
      node.setTime(START + round * 10 * MINUTE);
      await site.search(300, rival, (n) => `word ${n % 10}`);
      wins.push((await site.search(10)).length);
    }
    expect(wins).toEqual([rival === SHOPPERS['one shopper'] ? 10 : 0, 10, 10, 10]);
  });
});

describe('once some of her clicks have been written off', () => {
  async function afterAWriteOff() {
    const site = await openSite(node, { budget: [20, 'DAY', 'ASAP'] });
    await site.tenant.events({ clicks: eventsOn(await site.search(12)) });
    for (const one of [node, otherNode]) one.setTime(START + DAY);
    return site;
  }

  test('she wins only as many slots as she could pay clicks for, on every node, until the month ends', async () => {
    const site = await afterAWriteOff();
    expect(await site.search(30)).toHaveLength(10);
    const { winners } = await site.tenant.on(otherNode).run(site.slotSetId);
    expect(winners[0].advertiser.name).toBe('Rival');
    node.setTime(START + 30 * DAY);
    expect(await site.search(30)).toHaveLength(30);
  });

  test('one shopper who reloads still holds only one click, on every node', async () => {
    const site = await afterAWriteOff();
    expect(await site.search(110, SHOPPERS['one shopper'])).toHaveLength(110);
    const { winners } = await site.tenant.on(otherNode).run(site.slotSetId);
    expect(winners[0].advertiser.name).toBe('Her');
    await expectBooksInOrder(node, site.tenant);
  });
});

test.each([1, 3])(
  '100 campaigns of two clicks each, at %d times the typed click rate, are paid for after a day',
  async (factor) => {
    const random = seededRandom(4);
    const site = await openSite(node, { budget: [4, 'DAY', 'ASAP'] });
    for (let n = 1; n < 100; n++) await site.tenant.campaign(site.advertiserId, { bid: 5, budget: [4, 'DAY', 'ASAP'] });
    for (let hour = 0; hour < 72; hour += hour % 24 === 11 ? 13 : 1) {
      node.setTime(START + hour * HOUR);
      const clicked = (await site.search(100)).filter(() => random() < 0.1 * factor);
      node.setTime(START + hour * HOUR + 5 * MINUTE);
      await site.fromBrowser({ clicks: eventsOn(clicked) });
    }
    const { spend, writtenOff } = await site.tenant.spend('spend writtenOff', {
      advertiserId: site.advertiserId,
      from: '2026-05-05',
    });
    expect(Number(spend)).toBeGreaterThan(300);
    expect(writtenOff / spend).toBeLessThan(0.03);
  },
);
