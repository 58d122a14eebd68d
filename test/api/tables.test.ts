import { describe, expect, test } from 'vitest';
import { rollUp } from '../../src/reports/extend-rollups.js';
import { useNode } from '../support/node.js';
import { seededRandom } from '../support/random.js';
import { createTenant, times } from '../support/tenant.js';

const node = await useNode();

// Each search costs the winner her own bid, so the figures can be told from the searches.
node.setTime('2031-03-01T12:00:00Z');
const tenant = await createTenant(node);
const slotSetId = await tenant.slotSet({ mechanism: 'FIRST_PRICE' });
const acme = await tenant.advertiser('Acme');
const rival = await tenant.advertiser('Rival', { keyword: 'tent', bid: 9 });
await tenant.advertiser('Idle');
await tenant.products({
  k1: { advertiserId: acme, title: 'Red Kayak', price: 300, categoryIds: ['boats'] },
  k2: { advertiserId: acme, price: 20, inStock: false },
  t1: rival,
});
const boats = await tenant.campaign(acme, {
  name: 'Boats',
  budget: [500, 'MONTH', 'ASAP'],
  bids: {
    keywords: [{ keyword: '"kayak"', amount: 2 }, { keyword: 'canoe', amount: 3 }, { keyword: '100% oar' }],
    products: [{ productId: 'k1', amount: 4 }],
    amount: 1,
  },
});
await tenant.setStatus('Bid', await tenant.setBid(acme, 'anchor', 1), 'PAUSED');
const she = await tenant.asAdvertiser(acme);

const search = (query, count = 1) => tenant.runAll(times(count, () => ({ slotSetId, query })));
await search('canoe');
await search('tent');
await rollUp(node.platform.database, tenant.id);
node.setTime('2031-03-02T12:00:00Z');
await search('sea kayak', 10);
await search('kayak for jane doe');
await tenant.click((await search('used kayak'))[0].winners[0].clickToken);
const shown = await tenant.run(slotSetId, { query: null, candidates: [{ productId: 'k1' }], userId: 'u' });
await tenant.events({
  clicks: [{ id: 'c', token: shown.winners[0].clickToken }],
  purchases: [{ id: 'p', userId: 'u', items: [{ productId: 'k1', unitPrice: 300 }] }],
});

/** A table's rows, each as the values of its fields in one line, with its count and its total spend. */
async function read(client, table, fields, args = '') {
  const flat = (value) => (value && typeof value === 'object' ? Object.values(value).flatMap(flat) : [value]);
  const { nodes, totalCount, totals } = await client.one(
    `{ ${table}(first: 50, ${args}) { nodes { ${fields} } totalCount totals { spend } } }`,
  );
  return { rows: nodes.map((row) => flat(row).filter(Boolean).join(' ')), totalCount, spend: totals.spend };
}

describe('the table of bids', () => {
  const BID = 'bid { keyword productId }';
  const rowsOf = async (args) => (await read(she, 'bidTable', BID, args)).rows;

  test('puts the top spender first, lists those without spend by name, and sums what is rolled up and what is not', async () => {
    expect(await read(she, 'bidTable', 'bid { keyword productId servingStatus } figures { spend }')).toEqual({
      rows: ['kayak SERVING 24', 'k1 SERVING 4', 'canoe SERVING 3', '100% oar SERVING 0', 'anchor BID_PAUSED 0'],
      totalCount: 5,
      spend: '31',
    });
    expect(await read(tenant, 'bidTable', BID, 'to: "2031-03-01"')).toMatchObject({ totalCount: 6, spend: '12' });
  });

  test.each([
    ['sortBy: NAME', '100% oar,anchor,canoe,k1,kayak'],
    ['sortBy: NAME, direction: DESC', 'kayak,k1,canoe,anchor,100% oar'],
    ['sortBy: SPEND, direction: ASC', '100% oar,anchor,canoe,k1,kayak'],
    ['sortBy: AMOUNT', 'k1,canoe,kayak,100% oar,anchor'],
    ['sortBy: STATUS', '100% oar,canoe,k1,kayak,anchor'],
    ['sortBy: CTR', 'k1,kayak,canoe,100% oar,anchor'],
    ['sortBy: CTR, direction: ASC', 'canoe,kayak,k1,100% oar,anchor'],
    ['sortBy: RETURN_ON_AD_SPEND', 'k1,canoe,kayak,100% oar,anchor'],
  ])('with %s has the same order on one page as on five', async (args, order) => {
    expect((await rowsOf(args)).join()).toBe(order);
    const paged = await she.all('bidTable', BID, { args, first: 1 });
    expect(paged.map(({ bid }) => bid.keyword || bid.productId).join()).toBe(order);
  });

  test('searches keywords and products, and counts and sums only what it finds', async () => {
    expect(await read(she, 'bidTable', BID, 'filter: { search: "KAYAK" }')).toEqual({
      rows: ['kayak', 'k1'],
      totalCount: 2,
      spend: '28',
    });
    expect(await rowsOf('filter: { search: "%" }')).toEqual(['100% oar']);
    expect(await rowsOf('filter: { kind: PRODUCT }')).toEqual(['k1']);
    expect(await rowsOf(`filter: { campaignId: "${boats}", matchType: EXACT }`)).toEqual(['canoe', '100% oar']);
    expect(await rowsOf('filter: { status: PAUSED, blocked: false }')).toEqual(['anchor']);
    expect(await read(she, 'bidTable', BID, 'filter: { search: "tent" }')).toEqual({
      rows: [],
      totalCount: 0,
      spend: '0',
    });
  });

  test('exports what a search finds: the keywords in a file that imports again, and the products apart', async () => {
    const file = await (await she.get('/export/bids.csv?search=kayak&blocked=false')).text();
    expect(await she.importText(file, { dryRun: true }, 'bidCount changeCount')).toEqual({
      bidCount: 1,
      changeCount: 0,
    });
    const products = await (await she.get('/export/product-bids.csv?search=kayak')).text();
    expect(products.trim().split(/\r?\n/).slice(1)).toEqual(['Acme,Boats,k1,,,4,ACTIVE,1']);
    expect(await she.importText(products, { dryRun: true }, 'changeCount preview { productId }')).toEqual({
      changeCount: 0,
      preview: [{ productId: 'k1' }],
    });
  });

  test('refuses a sort that it lacks, and the cursor of another', async () => {
    const { pageInfo } = await she.one('{ bidTable(first: 1) { pageInfo { endCursor } } }');
    await expect(rowsOf(`sortBy: CLICKS, after: "${pageInfo.endCursor}"`)).rejects.toMatchObject({
      inputPath: ['after'],
    });
    await expect(read(she, 'searchTermTable', 'query', 'sortBy: AMOUNT')).rejects.toMatchObject({
      code: 'BAD_USER_INPUT',
      inputPath: ['sortBy'],
    });
  });
});

test("campaigns, advertisers and products have their figures too, and an advertiser's tables hold only her own", async () => {
  const CAMPAIGN = 'campaign { advertiser { name } } figures { spend }';
  expect((await read(tenant, 'campaignTable', CAMPAIGN)).rows.slice(0, 2)).toEqual(['Acme 31', 'Rival 9']);
  expect(await read(she, 'campaignTable', CAMPAIGN, 'sortBy: AMOUNT, direction: ASC')).toEqual({
    rows: ['Acme 31', 'Acme 0'],
    totalCount: 2,
    spend: '31',
  });
  expect(await read(she, 'campaignTable', CAMPAIGN, 'search: "BOA", from: "2031-03-02"')).toMatchObject({
    rows: ['Acme 28'],
  });
  expect(await read(tenant, 'advertiserTable', 'advertiser { name } figures { spend }')).toEqual({
    rows: ['Acme 31', 'Rival 9', 'Idle 0'],
    totalCount: 3,
    spend: (await tenant.spend()).spend,
  });

  const PRODUCT = 'product { productId } figures { sales }';
  expect((await read(she, 'productTable', PRODUCT, 'sortBy: SALES')).rows).toEqual(['k1 300', 'k2 0']);
  expect((await read(tenant, 'productTable', PRODUCT, 'inStock: true, sortBy: AMOUNT')).rows).toEqual([
    'k1 300',
    't1 0',
  ]);
  expect((await read(tenant, 'productTable', PRODUCT, 'search: "red", categoryId: "boats"')).rows).toEqual(['k1 300']);
});

test('rows without figures fall into place among those with figures of zero, on every page', async () => {
  const shop = await createTenant(node);
  const shelf = await shop.slotSet({ mechanism: 'FIRST_PRICE' });
  const seller = await shop.advertiser('Seller');
  await shop.products(Object.fromEntries([...'abcdef'].map((productId) => [productId, seller])));
  const campaignId = await shop.campaign(seller);
  for (const [productId, amount] of Object.entries({ b: 1, d: 1, e: 2 })) {
    await shop.mutate('setProductBid', { campaignId, productId, amount });
    await shop.run(shelf, { query: null, candidates: [{ productId }] });
  }
  const orders = {
    'sortBy: SPEND': 'ebdacf',
    'sortBy: SPEND, direction: ASC': 'acfbde',
    'sortBy: CLICKS': 'abcdef',
    'sortBy: CTR': 'bdeacf',
    'sortBy: NAME, direction: DESC': 'fedcba',
  };
  for (const [args, order] of Object.entries(orders)) {
    for (const first of [1, 2, 4]) {
      const rows = await shop.all('productTable', 'product { productId }', { args, first });
      expect(rows.map(({ product }) => product.productId).join(''), args).toBe(order);
    }
  }
});

describe('what was searched for', () => {
  const historyOf = async (client, text) => {
    const auctions = await client.all('auctions', 'query', { args: `filter: { queryContains: "${text}" }`, first: 5 });
    return [...new Set(auctions.map(({ query }) => query))];
  };

  test('is found by a part, and by an advertiser only where she may know of it', async () => {
    expect(await historyOf(tenant, 'AYA')).toEqual(['used kayak', 'kayak for jane doe', 'sea kayak']);
    expect(await historyOf(she, 'AYA')).toEqual(['used kayak', 'sea kayak']);
    expect(await historyOf(tenant, '%')).toEqual([]);
    expect(await read(tenant, 'searchTermTable', 'query', 'search: "jane"')).toMatchObject({
      totalCount: 1,
      spend: '2',
    });
    expect(await read(she, 'searchTermTable', 'query', 'search: "jane"')).toEqual({
      rows: [],
      totalCount: 0,
      spend: '0',
    });
    const exported = await (await she.get('/export/search-terms.jsonl?search=used')).text();
    expect(JSON.parse(exported)).toMatchObject({ query: 'used kayak', clicks: 1 });
  });

  test('leads to its bid, and shows when it has become a keyword or a negative', async () => {
    const terms = () => read(she, 'searchTermTable', 'query figures { spend } bid { keyword } isKeyword isExcluded');
    expect(await terms()).toEqual({ rows: ['sea kayak 20 kayak', 'used kayak 2 kayak'], totalCount: 2, spend: '22' });
    const place = { advertiserId: acme, campaignId: boats };
    await she.mutate('addBids', { ...place, bids: { keywords: [{ keyword: 'sea kayak', amount: 1 }] } }, 'addedCount');
    await she.one('mutation ($input: AddNegativeKeywordsInput!) { addNegativeKeywords(input: $input) }', {
      input: { ...place, keywords: [{ keyword: 'used' }] },
    });
    expect(await she.all('searchTermTable', 'query isKeyword isExcluded', { args: 'sortBy: NAME', first: 1 })).toEqual([
      { query: 'sea kayak', isKeyword: true, isExcluded: false },
      { query: 'used kayak', isKeyword: false, isExcluded: true },
    ]);
  });
});

test('a report has the period before it, with the same scope', async () => {
  const fields = 'spend previous { from to spend }';
  expect(await she.spend(fields, { from: '2031-03-02', to: '2031-03-04' })).toEqual({
    spend: '28',
    previous: { from: '2031-02-27', to: '2031-03-01', spend: '3' },
  });
  for (const open of [{ from: '2031-03-02' }, { from: '0001-01-01', to: '2031-03-02' }])
    expect((await she.spend(fields, open)).previous).toBeNull();
  expect(
    await tenant.one(
      '{ welfareReport(from: "2031-03-02", to: "2031-03-02") { auctionCount previous { auctionCount } } }',
    ),
  ).toEqual({ auctionCount: 13, previous: { auctionCount: 2 } });
});

test('the longest title and id fit into the index of names', async () => {
  const random = seededRandom(1);
  const unpackable = (length) => String.fromCodePoint(...times(length, () => 0x20000 + Math.floor(random() * 40_000)));
  const shop = await createTenant(node);
  const [productId, title] = [unpackable(128), unpackable(512)];
  await shop.products({ [productId]: { advertiserId: await shop.advertiser('Seller'), title } });
  expect((await read(shop, 'productTable', 'product { title }')).rows).toEqual([title]);
});
