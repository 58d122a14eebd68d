import { beforeEach, expect, test } from 'vitest';
import { beforeAndAfterRollup, expectBooksInOrder } from '../support/books.js';
import { useNode } from '../support/node.js';
import { query } from '../support/postgres.js';
import { openShop } from '../support/shop.js';

const node = await useNode();
const START = Date.parse('2026-05-04T12:00Z');
const [MINUTE, DAY] = [60_000, 86_400_000];
const at = (ms) => new Date(START + ms).toISOString();
beforeEach(() => node.setTime(START));

const purchase = (id, userId, items, occurredAt?) => ({
  id,
  userId,
  occurredAt,
  items: Object.entries(items).map(([productId, unitPrice]) => ({ productId, unitPrice })),
});
const SALES = 'orders sales haloSales';

test('PER_VIEW bills the payment once, when the ad is seen or clicked, and never for an ad that is not shown', async () => {
  const { tenant, offer } = await openShop(node, 'PER_VIEW');
  const [first, second] = [await offer(['lamp', 'rug']), await offer(['lamp', 'rug'])];
  expect((await tenant.spend()).spend).toBe('0');
  const token = first.winners[0].clickToken;
  expect(
    await tenant.events({
      views: [
        { id: 'a', token },
        { id: 'b', token },
      ],
    }),
  ).toEqual({ recorded: 1, duplicates: 1, charged: '1' });
  expect(await tenant.click(token)).toEqual({ charged: '0', duplicate: false });
  expect(await tenant.click(second.winners[1].clickToken)).toEqual({ charged: '0.125', duplicate: false });
  expect((await tenant.events({ views: [{ id: 'late', token: second.winners[1].clickToken }] })).charged).toBe('0');
  expect(await tenant.spend('spend impressions views clicks ctr viewCtr')).toEqual({
    spend: '1.125',
    impressions: 4,
    views: 2,
    clicks: 2,
    ctr: 0.5,
    viewCtr: 1,
  });
  expect((await tenant.find('auction', first.id, 'winners { viewed charge { kind amount } }')).winners).toEqual([
    { viewed: true, charge: { kind: 'VIEW', amount: '1' } },
    { viewed: false, charge: null },
  ]);
  await expectBooksInOrder(node, tenant);
});

test('slots that wait for their view are held against a budget', async () => {
  const { tenant, lampsId, slotSetId } = await openShop(node, 'PER_VIEW');
  await tenant.setBudget(lampsId, 1);
  const views = [];
  for (let count = 0; count < 8; count++) {
    await tenant.setBid(lampsId, `light ${count}`, 3);
    const { winners } = await tenant.run(slotSetId, { query: `light ${count}` });
    views.push(...winners.map(({ clickToken: token }) => ({ id: token, token })));
  }
  expect(await tenant.events({ views })).toEqual({ recorded: 4, duplicates: 0, charged: '1' });
  expect((await tenant.spend()).writtenOff).toBe('0');
});

test("a shopper's second click on an ad within 30 minutes is recorded, and not billed", async () => {
  const { tenant, tokenFor } = await openShop(node);
  const clickAt = async (minutes, userId) => {
    const token = await tokenFor('lamp', userId);
    return async () =>
      (await tenant.events({ clicks: [{ id: token, token, occurredAt: at(minutes * MINUTE) }] })).charged;
  };
  const clicks = [
    await clickAt(20, 'Ann'),
    await clickAt(0, 'Ann'),
    await clickAt(49, 'Ann'),
    await clickAt(50, 'Ann'),
    await clickAt(21, 'Bo'),
  ];
  node.setTime(START + 60 * MINUTE);
  const charges = [];
  for (const click of clicks) charges.push(await click());
  expect(charges).toEqual(['0.5', '0', '0', '0.5', '0.5']);
  expect((await tenant.spend('clicks')).clicks).toBe(5);
  expect((await tenant.all('ledger', 'isRepeat')).filter(({ isRepeat }) => isRepeat)).toHaveLength(2);
  await expectBooksInOrder(node, tenant);
});

test('a purchase goes to the last click on its product, or else as halo to one on its seller, in every breakdown', async () => {
  const { tenant, lampsId, campaigns, slotSetId, tokenFor } = await openShop(node);
  await tenant.setBid(lampsId, 'reading', 1, { productId: 'lamp' });
  await tenant.click(await tokenFor('lamp', 'Ann'));
  node.setTime(START + DAY);
  await tenant.click((await tenant.run(slotSetId, { query: 'reading', userId: 'Ann' })).winners[0].clickToken);
  node.setTime(START + DAY + MINUTE);
  await tenant.click(await tokenFor('shade', 'Ann'));
  node.setTime(START + 2 * DAY);
  const basket = {
    id: 'one',
    userId: 'Ann',
    items: [
      { productId: 'lamp', unitPrice: '19.99', quantity: 3 },
      { productId: 'bulb', unitPrice: 2 },
      { productId: 'rug', unitPrice: 80 },
      { productId: 'unknown', unitPrice: 1 },
    ],
  };
  await tenant.events({ purchases: [basket, purchase('two', 'Bo', { lamp: 20 })] });

  const sold = { orders: 1, sales: '59.97' };
  await beforeAndAfterRollup(node, tenant, async () => {
    const lines = (by, label) => `${by} { nodes { ${label} ${SALES} } }`;
    const report = await tenant.spend(
      `${SALES} spend returnOnAdSpend byTime { day sales } searchTerms { nodes { query orders sales } } ${lines('byProduct', 'productId')}
      ${lines('byKeyword', 'keyword')} ${lines('byCampaign', 'campaign { id }')} ${lines('byAdvertiser', '')}`,
    );
    expect(report).toMatchObject({
      ...sold,
      haloSales: '2',
      spend: '1.5',
      returnOnAdSpend: 39.98,
      byTime: [{ sales: '0' }, { sales: '0' }, { day: '2026-05-06', sales: '59.97' }],
      searchTerms: { nodes: [{ query: 'reading', ...sold }] },
      byProduct: {
        nodes: [
          { productId: 'lamp', ...sold, haloSales: '0' },
          { productId: 'shade', orders: 0, haloSales: '2' },
        ],
      },
      byKeyword: { nodes: [{ keyword: 'reading', ...sold }] },
      byCampaign: { nodes: [{ campaign: { id: campaigns.lamps }, sales: '0', haloSales: '2' }, sold] },
      byAdvertiser: { nodes: [{ ...sold, haloSales: '2' }] },
    });
  });
  const [lamp] = (await (await tenant.get('/export/spend.jsonl?by=product')).text())
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lamp).toMatchObject({ productId: 'lamp', product: 'Lamp', ...sold, returnOnAdSpend: 59.97 });
  await expectBooksInOrder(node, tenant);
});

test('the window ends after the days that the tenant has set', async () => {
  const { tenant, tokenFor } = await openShop(node, 'PER_CLICK', { attributionDays: 2 });
  await tenant.click(await tokenFor('lamp', 'Ann'));
  node.setTime(START + 3 * DAY);
  await tenant.events({
    purchases: [purchase('in', 'Ann', { lamp: 1 }, at(2 * DAY)), purchase('out', 'Ann', { lamp: 10 }, at(2 * DAY + 1))],
  });
  expect((await tenant.spend(SALES)).sales).toBe('1');
});

test('a click that is reported after its purchase takes the sale over, also from a roll-up', async () => {
  const { tenant, tokenFor } = await openShop(node);
  const [shade, lamp] = [await tokenFor('shade', 'Ann'), await tokenFor('lamp', 'Ann')];
  node.setTime(START + 3 * DAY);
  await tenant.events({ purchases: [purchase('order', 'Ann', { lamp: 30 }, at(10 * MINUTE))] });
  await tenant.events({ clicks: [{ id: 'a', token: shade, occurredAt: at(MINUTE) }] });
  await beforeAndAfterRollup(node, tenant, async () =>
    expect(await tenant.spend(SALES)).toEqual({ orders: 0, sales: '0', haloSales: '30' }),
  );
  // Her browser's clock is three minutes ahead of the shop's.
  await tenant.events({ clicks: [{ id: 'b', token: lamp, occurredAt: at(13 * MINUTE) }] });
  await beforeAndAfterRollup(node, tenant, async () =>
    expect(await tenant.spend(SALES)).toEqual({ orders: 1, sales: '30', haloSales: '0' }),
  );
  await expectBooksInOrder(node, tenant);
});

test('a batch that is sent again, or from a clock some minutes off, gives the same totals', async () => {
  const { tenant, tokenFor } = await openShop(node);
  const token = await tokenFor('lamp');
  node.setTime(START + 4 * MINUTE);
  const batch = {
    views: [{ id: '1', token, occurredAt: at(-4 * MINUTE) }],
    clicks: [{ id: '1', token, userId: 'Ann', occurredAt: at(8 * MINUTE) }],
    purchases: [purchase('1', 'Ann', { lamp: '9.5' }, at(MINUTE))],
  };
  const receipts = await Promise.all([tenant.events(batch), tenant.events(batch), tenant.events(batch)]);
  expect(receipts.map(({ recorded }) => recorded).sort()).toEqual([0, 0, 3]);
  expect(await tenant.spend(`spend views clicks ${SALES}`)).toEqual({
    spend: '0.5',
    views: 1,
    clicks: 1,
    orders: 1,
    sales: '9.5',
    haloSales: '0',
  });
});

test('a wrong or forged event refuses its batch, is named, and nothing is stored', async () => {
  const [{ tenant, tokenFor }, other] = [await openShop(node), await openShop(node)];
  const [token, anns] = [await tokenFor('lamp'), await tokenFor('lamp', 'Ann')];
  const good = { views: [{ id: 'good', token }], purchases: [purchase('good', 'Ann', { lamp: 1 })] };
  const withClick = (click) => ({ clicks: [{ id: 'bad', ...click }] });
  const withItems = (items, occurredAt?) => ({
    purchases: [...good.purchases, { id: 'bad', userId: 'Ann', items, occurredAt }],
  });
  for (const [fault, reason] of [
    [withClick({ token: token.slice(1) }), 'not one of'],
    [withClick({ token: anns.slice(0, token.length) }), 'not one of'],
    [withClick({ token: await other.tokenFor('lamp') }), 'not one of'],
    [withClick({ token, occurredAt: at(2 * DAY) }), 'Check the clock'],
    [withItems([]), 'at least one item'],
    [withItems([{ productId: 'lamp', unitPrice: -1 }]), 'negative'],
    [withItems([{ productId: 'lamp', unitPrice: 1, quantity: 0 }]), 'at least 1'],
    [withItems([{ productId: 'lamp', unitPrice: '999999999999', quantity: 1000 }]), 'amount'],
    [withItems([{ productId: 'lamp', unitPrice: 1 }], at(-91 * DAY)), '90 days'],
  ]) {
    await expect(tenant.events({ ...good, ...fault }), reason).rejects.toMatchObject({
      eventId: 'bad',
      message: expect.stringContaining(reason),
    });
  }
  const wide = ['a', 'b'].map((id) => ({
    id,
    userId: id,
    items: Array(501).fill({ productId: 'lamp', unitPrice: 1 }),
  }));
  await expect(tenant.events({ purchases: wide })).rejects.toMatchObject({ limit: { name: 'purchaseItems' } });
  node.setTime(START + 8 * DAY);
  await expect(tenant.events(withClick({ token, occurredAt: at(0) }))).rejects.toThrow('seven days');
  node.setTime(START);
  expect(await tenant.events(good)).toMatchObject({ recorded: 2, duplicates: 0 });
});

test('a shopper is stored only as a keyed hash, and is forgotten without a change to any total', async () => {
  const { tenant, tokenFor } = await openShop(node);
  const userId = 'ann@example.org';
  const tokens = [await tokenFor('lamp', userId), await tokenFor('lamp', userId)];
  // The shopper comes last in a token.
  expect(tokens[0].slice(-16)).not.toBe(tokens[1].slice(-16));
  await tenant.events({
    clicks: [{ id: userId, token: tokens[0] }],
    purchases: [purchase(userId, userId, { lamp: 5, bulb: 1 })],
  });
  const stored = (select) => query(node.databaseUrl, `SELECT enter_tenant('${tenant.id}'); ${select}`);
  for (const table of ['auctions', 'clicks', 'purchase_lines'])
    expect(JSON.stringify(await stored(`TABLE ${table}`))).not.toContain('example.org');

  const before = await tenant.spend(`spend clicks ${SALES}`);
  expect(await tenant.one(`mutation { forgetShopper(input: { userId: "${userId}" }) }`)).toBe(3);
  expect(await stored('SELECT shopper FROM clicks UNION SELECT shopper FROM purchase_lines')).toEqual([
    { shopper: null },
  ]);
  await tenant.events({ purchases: [purchase('later', userId, { lamp: 7 })] });
  expect(await tenant.spend(`spend clicks ${SALES}`)).toEqual(before);
  await expectBooksInOrder(node, tenant);
});
