// Which sales an advertiser is credited with, whatever a visitor sends.
import { beforeEach, describe, expect, test } from 'vitest';
import { beforeAndAfterRollup, expectBooksInOrder } from '../support/books.js';
import { startNode, useNode } from '../support/node.js';
import { createMigratedDatabase, query } from '../support/postgres.js';
import { openShop } from '../support/shop.js';
import { times } from '../support/tenant.js';
import { MINUTE, SHOPPERS, START } from './site.js';

const node = await useNode();
beforeEach(() => node.setTime(START));
const at = (ms) => new Date(START + ms).toISOString();
const order = (id, userId, unitPrice = 30, more = {}) => ({
  id,
  userId,
  items: [{ productId: 'lamp', unitPrice }],
  ...more,
});

async function openShopWithBrowser(on = node) {
  const shop = await openShop(on);
  const browser = await shop.tenant.as('BROWSER');
  return { ...shop, fromBrowser: (events) => browser.mutate('recordEvents', events, 'recorded duplicates') };
}

test.each(Object.entries(SHOPPERS))("as %s, she cannot have the site's order ids dropped", async (_, shopper) => {
  const { tenant, tokenFor, fromBrowser } = await openShopWithBrowser();
  await fromBrowser({ purchases: times(20, (n) => order(`order-${n}`, shopper())) });
  await tenant.click(await tokenFor('lamp', 'Ann'));
  const real = times(20, (n) => order(`order-${n}`, 'Ann'));
  for (const recorded of [10, 0]) {
    expect(await tenant.events({ purchases: real.slice(0, 10) })).toMatchObject({ recorded });
    expect(await fromBrowser({ purchases: real.slice(10) })).toMatchObject({ recorded });
  }
  expect(await tenant.spend('orders sales')).toEqual({ orders: 20, sales: '600' });
  await expectBooksInOrder(node, tenant);
});

describe("the server's purchase replaces a browser's", () => {
  test.each([
    ['of the same shopper', [order('1', 'Ann', 999)]],
    ['under her other id', [order('1', 'Ann as a guest', 999)]],
    ["that came after a stranger's", [order('1', 'Stranger'), order('1', 'Ann', 999)]],
  ])('%s, and no browser brings it back', async (_, purchases) => {
    const { tenant, tokenFor, fromBrowser } = await openShopWithBrowser();
    for (const userId of ['Ann', 'Ann as a guest']) await tenant.click(await tokenFor('lamp', userId));
    await fromBrowser({ purchases });
    await beforeAndAfterRollup(node, tenant, async () => expect(await tenant.spend('sales')).toEqual({ sales: '999' }));
    await tenant.events({ purchases: [order('1', 'Ann')] });
    expect(await fromBrowser({ purchases })).toMatchObject({ recorded: 0 });
    expect(await tenant.spend('orders sales')).toEqual({ orders: 1, sales: '30' });
    await expectBooksInOrder(node, tenant);
  });
});

test("both the token's shopper and the event's link a click to a purchase, which is billed once", async () => {
  const { tenant, tokenFor, fromBrowser } = await openShopWithBrowser();
  await fromBrowser({ clicks: [{ id: '1', token: await tokenFor('lamp', 'session 1'), userId: 'Ann' }] });
  await tenant.events({ clicks: [{ id: '2', token: await tokenFor('lamp', 'session 2'), userId: 'Bo' }] });
  await tenant.events({
    purchases: ['session 1', 'Ann', 'session 2', 'Bo', 'Cy'].map((userId) => order(userId, userId)),
  });
  expect(await tenant.spend('spend clicks orders')).toEqual({ spend: '1', clicks: 2, orders: 4 });
  await expectBooksInOrder(node, tenant);
});

test("once a product goes to another seller, the old one gets none of its sales, and the new one's click is billed", async () => {
  const { tenant, tokenFor, campaigns, lampsId, rugsId } = await openShop(node);
  await tenant.click(await tokenFor('lamp', 'Ann'));
  await tenant.products({ lamp: rugsId });
  await tenant.events({ purchases: [order('1', 'Ann')] });
  await tenant.mutate('setProductBid', { campaignId: campaigns.rugs, productId: 'lamp', amount: 2 });
  node.setTime(START + MINUTE);
  await tenant.click(await tokenFor('lamp', 'Ann'));
  await tenant.events({ purchases: [order('2', 'Ann', 40)] });
  const figuresOf = (advertiserId) => tenant.spend('spend sales haloSales', { advertiserId });
  expect(await figuresOf(lampsId)).toEqual({ spend: '0.5', sales: '0', haloSales: '0' });
  expect(await figuresOf(rugsId)).toEqual({ spend: '0.5', sales: '40', haloSales: '0' });
  await expectBooksInOrder(node, tenant);
});

test.each(['before', 'after'])(
  'a purchase from before the auction is not credited, if reported %s the click',
  async (when) => {
    const { tenant, tokenFor } = await openShop(node);
    node.setTime(START + 2 * MINUTE);
    const token = await tokenFor('lamp', 'Ann');
    node.setTime(START + 4 * MINUTE);
    const purchases = [
      order('early', 'Ann', 100, { occurredAt: at(MINUTE) }),
      order('in time', 'Ann', 30, { occurredAt: at(3 * MINUTE) }),
    ];
    if (when === 'before') await tenant.events({ purchases });
    await tenant.click(token);
    await tenant.events({ purchases });
    expect(await tenant.spend('orders sales')).toEqual({ orders: 1, sales: '30' });
    await expectBooksInOrder(node, tenant);
  },
);

test("an event reads a bounded number of its shopper's rows, after a flood of clicks and orders as `guest`", async () => {
  const DATABASE_URL = await createMigratedDatabase();
  /** A connection reports its counts when it ends. */
  async function rowsReadBy(work) {
    const ownNode = await startNode({ DATABASE_URL });
    ownNode.setTime(START);
    await work(ownNode);
    await ownNode.stop();
    const others = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'candor'`;
    await expect.poll(() => query(DATABASE_URL, others)).toEqual([]);
    const [{ rows }] = await query(
      DATABASE_URL,
      `SELECT sum(seq_tup_read + idx_tup_fetch)::int AS rows FROM pg_stat_user_tables WHERE relname IN ('clicks', 'purchase_lines')`,
    );
    await query(DATABASE_URL, 'SELECT pg_stat_reset()');
    return rows;
  }

  let shop, token;
  await rowsReadBy(async (ownNode) => {
    shop = await openShopWithBrowser(ownNode);
    token = await shop.tokenFor('lamp', 'guest');
    for (let batch = 0; batch < 10; batch++) {
      const clicks = times(500, (n) => ({ id: `${batch} ${n}`, token, userId: 'guest' }));
      await Promise.all([shop.fromBrowser({ clicks }), shop.tenant.events({ clicks })]);
    }
    const items = times(1000, () => ({ productId: 'lamp', unitPrice: 1 }));
    for (let n = 0; n < 10; n++) await shop.fromBrowser({ purchases: [{ id: `${n}`, userId: 'guest', items }] });
  });
  const rows = await rowsReadBy(async (ownNode) => {
    const tenant = shop.tenant.on(ownNode);
    await tenant.events({ clicks: [{ id: 'further', token }], purchases: [order('further', 'guest')] });
    expect(await tenant.spend('spend orders')).toEqual({ spend: '0.5', orders: 11 });
  });
  expect(rows).toBeGreaterThan(0);
  expect(rows).toBeLessThan(1000);
});
