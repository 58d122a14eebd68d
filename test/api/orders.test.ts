// Variants, fractions, cancellations and returns.
import { beforeEach, expect, test } from 'vitest';
import { beforeAndAfterRollup, expectBooksInOrder } from '../support/books.js';
import { useNode } from '../support/node.js';
import { post } from '../support/post.js';
import { openShop } from '../support/shop.js';

const node = await useNode();
const START = Date.parse('2026-05-04T12:00Z');
beforeEach(() => node.setTime(START));

const SALES = 'orders sales haloSales';
const order = (id, items, userId = 'Ann') => ({ id, userId, items });
const lamps = (quantity) => ({ productId: 'lamp', unitPrice: 10, quantity });
const bulb = { productId: 'bulb', unitPrice: 2 };

/** Ann has clicked the lamp's ad, for 0.5, and bought three lamps and a bulb. */
async function shopWithAnOrder() {
  const shop = await openShop(node);
  await shop.tenant.click(await shop.tokenFor('lamp', 'Ann'));
  await shop.tenant.events({ purchases: [order('1', [lamps(3), bulb])] });
  const giveBack = (id, items?, purchaseId = '1') => shop.tenant.events({ returns: [{ id, purchaseId, items }] });
  return { ...shop, giveBack };
}

test.each(['before', 'after'])(
  'a click on a variant, reported %s the order, sells its group and the other variants',
  async (when) => {
    const { tenant, lampsId, rugsId, campaigns, tokenFor } = await openShop(node);
    const tee = { advertiserId: lampsId, groupId: 'tee' };
    await tenant.products({ 'tee-s': tee, 'tee-m': tee, 'rug-s': { advertiserId: rugsId, groupId: 'rugs' } });
    await tenant.mutate('setProductBid', { campaignId: campaigns.lamps, productId: 'tee-s', amount: 1 });
    const token = await tokenFor('tee-s', 'Ann');
    await tenant.click(when === 'before' ? token : await tokenFor('lamp', 'Ann'));
    node.setTime(START + 60_000);
    const bought = { tee: 1, 'tee-m': 20, bulb: 300, 'rug-s': 4000, rugs: 50_000 };
    await tenant.events({
      purchases: Object.entries(bought).map(([productId, unitPrice]) => order(productId, [{ productId, unitPrice }])),
    });
    node.setTime(START + 120_000);
    await tenant.click(token);
    expect(await tenant.spend(SALES)).toEqual({ orders: 2, sales: '21', haloSales: '300' });
    await expectBooksInOrder(node, tenant);
  },
);

test('1.5 metres of cloth count, through either API, and half a metre can come back', async () => {
  const { tenant, tokenFor } = await openShop(node);
  await tenant.click(await tokenFor('lamp', 'Ann'));
  await tenant.events({ purchases: [order('1', [{ productId: 'lamp', unitPrice: '9.99', decimalQuantity: '1.5' }])] });
  const items = [{ productId: 'lamp', unitPrice: 100, quantity: 0.25 }];
  const body = JSON.stringify({ purchases: [{ id: '2', opaqueUserId: 'Ann', occurredAt: new Date(START), items }] });
  const headers = { authorization: `Bearer ${tenant.key}`, 'content-type': 'application/json' };
  expect((await post(`${node.url}/v2/events`, headers, body)).status).toBe(204);
  expect((await tenant.spend(SALES)).sales).toBe('39.985');
  await tenant.events({ returns: [{ id: 'r', purchaseId: '1', items: [{ productId: 'lamp', quantity: 0.5 }] }] });
  expect((await tenant.spend(SALES)).sales).toBe('34.99');
  await expectBooksInOrder(node, tenant);
});

test('a return takes its amount off once, on the day of the purchase, and the last one takes the order off', async () => {
  const { tenant, giveBack } = await shopWithAnOrder();
  node.setTime(START + 3 * 86_400_000);
  const receipts = await Promise.all([1, 2, 3].map(() => giveBack('r1', [{ productId: 'lamp' }])));
  expect(receipts.map(({ recorded }) => recorded).sort()).toEqual([0, 0, 1]);
  await beforeAndAfterRollup(node, tenant, async () =>
    expect(await tenant.spend(`${SALES} spend returnOnAdSpend byTime { day sales }`)).toEqual({
      orders: 1,
      sales: '20',
      haloSales: '2',
      spend: '0.5',
      returnOnAdSpend: 40,
      byTime: [{ day: '2026-05-04', sales: '20' }],
    }),
  );
  await giveBack('r2', [{ productId: 'lamp', quantity: 2 }]);
  expect(await tenant.spend(SALES)).toEqual({ orders: 0, sales: '0', haloSales: '2' });
  await expectBooksInOrder(node, tenant);
});

test('a cancelled order stays cancelled, when it is sent again or a better click arrives', async () => {
  const { tenant, tokenFor, giveBack } = await shopWithAnOrder();
  await giveBack('r1', [{ productId: 'lamp' }]);
  await giveBack('r2');
  await tenant.events({ purchases: [order('1', [lamps(3), bulb])] });
  await tenant.click(await tokenFor('shade', 'Ann'));
  expect(await tenant.spend(SALES)).toEqual({ orders: 0, sales: '0', haloSales: '0' });
  await expectBooksInOrder(node, tenant);
});

test('a late click gets only what was kept, and a forgotten shopper keeps the rest of her sale', async () => {
  const { tenant, tokenFor } = await openShop(node);
  const token = await tokenFor('lamp', 'Ann');
  const oneLamp = (id) => ({ id, purchaseId: '1', items: [{ productId: 'lamp' }] });
  await tenant.events({ purchases: [order('1', [lamps(1), lamps(3)])], returns: [oneLamp('a'), oneLamp('b')] });
  await tenant.click(token);
  expect(await tenant.spend(SALES)).toMatchObject({ orders: 1, sales: '20' });
  await tenant.one('mutation { forgetShopper(input: { userId: "Ann" }) }');
  await tenant.events({ returns: [oneLamp('c')] });
  expect(await tenant.spend(SALES)).toMatchObject({ orders: 1, sales: '10' });
  await expectBooksInOrder(node, tenant);
});

test("the server can cancel a browser's order, and a browser can cancel none", async () => {
  const { tenant, giveBack } = await shopWithAnOrder();
  const browser = await tenant.as('BROWSER');
  await browser.mutate('recordEvents', { purchases: [order('2', [lamps(5)])] }, 'recorded');
  const returns = [{ id: 'r', purchaseId: '1' }];
  await expect(browser.mutate('recordEvents', { returns }, 'recorded')).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await giveBack('r', undefined, '2');
  expect(await tenant.spend(SALES)).toMatchObject({ orders: 1, sales: '30' });
});

test('a return that does not fit its purchase refuses its batch, is named, and changes nothing', async () => {
  const { tenant } = await shopWithAnOrder();
  const good = { id: 'good', purchaseId: '1', items: [{ productId: 'lamp' }] };
  for (const [fault, reason] of [
    [{ purchaseId: 'other' }, 'no purchase with this id'],
    [{ items: [{ productId: 'rug' }] }, 'no such product'],
    [{ items: [{ productId: 'lamp', quantity: 2.5 }] }, 'Only 2 of it'],
    [{ items: [{ productId: 'lamp', quantity: 0 }] }, 'above 0'],
    [{ items: [] }, 'at least one item'],
  ]) {
    const batch = { purchases: [order('2', [lamps(1)])], returns: [good, { id: 'bad', purchaseId: '1', ...fault }] };
    await expect(tenant.events(batch), reason).rejects.toMatchObject({
      eventId: 'bad',
      message: expect.stringContaining(reason),
    });
  }
  expect(await tenant.spend(SALES)).toEqual({ orders: 1, sales: '30', haloSales: '2' });
});
