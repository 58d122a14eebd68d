// What a node commits without reading, and that each of its guesses at the past is put right where it is wrong.
import { expect, test } from 'vitest';
import { expectBooksInOrder } from '../support/books.js';
import { useNode } from '../support/node.js';
import { openShop, productsOf } from '../support/shop.js';
import { createTenant, namesOf, times } from '../support/tenant.js';

const node = await useNode({ CANDOR_LOG_LEVEL: 'error' });
node.setTime('2031-05-06T07:08:09Z');

async function lockedCount() {
  const metrics = await (await fetch(`${node.url}/metrics`)).text();
  return Number(/candor_group_size_count{path="locked"} (\d+)/.exec(metrics)?.[1] ?? 0);
}

/** Runs the work, and says how many of its groups had to lock the head and read. */
async function locksIn(work) {
  const before = await lockedCount();
  await work();
  return (await lockedCount()) - before;
}

async function keywordSite() {
  const tenant = await createTenant(node);
  await tenant.importText('advertiser,keyword,bid\nA,+shoes,3\nB,"""red shoes""",4\nC,[shoes],2\nA,-cheap,');
  const slotSetId = await tenant.slotSet({
    mechanism: 'GSP',
    ctrs: [0.5, 0.25],
    reservePrice: 1,
    billing: 'PER_CLICK',
  });
  await tenant.run(slotSetId);
  return { tenant, slotSetId, search: (query, more?) => tenant.run(slotSetId, { query, ...more }) };
}

test('new queries, their clicks and a changed bid need no read', async () => {
  const { tenant, search } = await keywordSite();
  const [{ id: advertiserId }] = await tenant.all('advertisers', 'id');
  const locks = await locksIn(async () => {
    expect(namesOf(await search('big red shoes'))).toEqual(['B', 'A']);
    expect(namesOf(await search('shoes red'))).toEqual(['A']);
    expect(namesOf(await search('cheap red shoes'))).toEqual(['B']);
    expect(namesOf(await search('boots'))).toEqual([]);
    const { winners } = await search('red shoes again', { userId: 'Ann' });
    await tenant.setBid(advertiserId, '+shoes', 5);
    expect(await tenant.click(winners[0].clickToken)).toEqual({ charged: '3', duplicate: false });
    expect(namesOf(await search('big red shoes'))).toEqual(['A', 'B']);
  });
  expect(locks).toBe(0);
  await expectBooksInOrder(node, tenant);
});

test('views, clicks and a change of stock need no read', async () => {
  const { tenant, offer } = await openShop(node, 'PER_VIEW');
  const [lamp, rug] = (await offer(['lamp', 'rug'])).winners.map(({ clickToken }) => clickToken);
  const locks = await locksIn(async () => {
    expect(await tenant.events({ views: [{ id: '1', token: lamp }] })).toMatchObject({ charged: '1' });
    expect(await tenant.click(lamp)).toEqual({ charged: '0', duplicate: false });
    const both = { views: [{ id: '2', token: rug }], clicks: [{ id: '3', token: rug, userId: 'Ann' }] };
    expect(await tenant.events(both)).toEqual({ recorded: 2, duplicates: 0, charged: '0.125' });
    await tenant.setStock('lamp', false);
    expect(productsOf(await offer(['lamp', 'rug']))).toEqual(['rug']);
  });
  expect(locks).toBe(0);
  await expectBooksInOrder(node, tenant);
});

test('a change of stock decides the next auction of a keyword that promotes the product', async () => {
  const { tenant, lampsId, slotSetId } = await openShop(node);
  await tenant.setBid(lampsId, '+light', 2, { productId: 'bulb' });
  for (const inStock of [true, false, true]) {
    await tenant.setStock('bulb', inStock);
    expect(namesOf(await tenant.run(slotSetId, { query: 'warm light' }))).toEqual(inStock ? ['Lamps & Co'] : []);
  }
});

test.each([
  ['the slot was clicked before', 'PER_CLICK', ({ tenant }, token) => tenant.click(token), '0', 0],
  [
    'she has just clicked the same ad',
    'PER_CLICK',
    async (shop) => shop.tenant.click(await shop.tokenFor('lamp', 'Ann')),
    '0',
    0,
  ],
  ['no view was reported', 'PER_VIEW', () => {}, '0.25', 0],
  ['the budget has been cut since', 'PER_CLICK', ({ tenant, lampsId }) => tenant.setBudget(lampsId, 0), '0.5', 1],
  [
    'the bid has been paused since',
    'PER_CLICK',
    ({ tenant, bids }) => tenant.setStatus('Bid', bids.lamp, 'PAUSED'),
    '0.5',
    1,
  ],
])('a click is billed rightly where %s', async (_, billing, meanwhile, charged, locks) => {
  const shop = await openShop(node, billing);
  const token = await shop.tokenFor('lamp', 'Ann');
  await meanwhile(shop, token);
  await shop.offer(['rug']);
  expect(await locksIn(async () => expect(await shop.tenant.click(token)).toMatchObject({ charged }))).toBe(locks);
  await expectBooksInOrder(node, shop.tenant);
});

test('a click that arrives after its purchase takes the sale', async () => {
  const { tenant, tokenFor } = await openShop(node);
  const token = await tokenFor('lamp', 'Ann');
  await tenant.events({ purchases: [{ id: 'order', userId: 'Ann', items: [{ productId: 'lamp', unitPrice: 9 }] }] });
  await tenant.click(token);
  expect(await tenant.spend('sales')).toEqual({ sales: '9' });
});

test('a rare word takes no lock', async () => {
  const tenant = await createTenant(node);
  await tenant.importText(['advertiser,keyword,bid', ...times(1500, (n) => `A,+word${n},1`)].join('\n'));
  const slotSetId = await tenant.slotSet();
  const locks = await locksIn(async () => {
    for (let n = 1499; n >= 0; n -= 100)
      expect(namesOf(await tenant.run(slotSetId, { query: `word${n}` }))).toEqual(['A']);
  });
  expect(locks).toBe(0);
});

test('a batch of events that is larger than a group is stored whole, among auctions', async () => {
  const { tenant, slotSetId, search } = await keywordSite();
  const searches = times(100, () => ({ slotSetId, query: 'shoes' }));
  const auctions = await Promise.all(times(3, () => tenant.runAll(searches, 'winners { clickToken }')));
  const clicks = auctions.flat().map(({ winners }, id) => ({ id: `${id}`, token: winners[0].clickToken }));
  const [, receipt] = await Promise.all([search('shoes'), tenant.events({ clicks }), search('shoes')]);
  expect(receipt).toEqual({ recorded: 300, duplicates: 0, charged: '600' });
  await expectBooksInOrder(node, tenant);
});
