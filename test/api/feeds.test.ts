import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, expect, onTestFinished, test } from 'vitest';
import { deleteUploads } from '../../src/background/tasks/delete-uploads.js';
import { enterAsOperator } from '../../src/tenants/tenants.js';
import { useNode } from '../support/node.js';
import { query } from '../support/postgres.js';
import { candor } from '../support/server-process.js';
import { createTenant, namesOf, times } from '../support/tenant.js';

const node = await useNode();
afterEach(() => node.setTime());
const COUNTS = 'productCount createdProductCount changedProductCount createdAdvertiserCount warnings';
const FIELDS = 'productId advertiser { name } title link price categoryIds inStock';

const importFeed = (tenant, text, more = {}, fields = COUNTS) =>
  tenant.mutate('importProducts', { fileBase64: Buffer.from(text).toString('base64'), ...more }, fields);

const partsOf = ({ id }) =>
  query(node.databaseUrl, `SELECT enter_tenant('${id}'); SELECT number FROM upload_parts WHERE tenant_id = '${id}'`);

const FEED = [
  'id\ttitle\tdescription\tlink\tprice\tavailability\tproduct_type\tgoogle_product_category\texternal_seller_id',
  '007\t12" lamp, brass\tBright\thttps://shop.example/007\t1,299.00 USD\tin_stock\tHome > Lamps, Sale\tFood, Drink > Tea\tLamps',
  'r-1\t=Rug\t\tshop.example/r\t15 USD\tout of stock\t\t\tRugs',
].join('\r\n');

test("a feed in Google Merchant's form is read whole, a dry run stores nothing, and a second import changes nothing", async () => {
  const tenant = await createTenant(node);
  const first = {
    productCount: 2,
    createdProductCount: 2,
    changedProductCount: 0,
    createdAdvertiserCount: 2,
    warnings: expect.arrayContaining([expect.stringContaining('not whole http')]),
  };
  expect(await importFeed(tenant, FEED, { dryRun: true })).toEqual(first);
  expect([await tenant.all('products', FIELDS), await tenant.all('advertisers', 'id')]).toEqual([[], []]);
  expect(await importFeed(tenant, FEED)).toEqual(first);
  expect(await tenant.all('products', FIELDS)).toEqual([
    {
      productId: '007',
      advertiser: { name: 'Lamps' },
      title: '12" lamp, brass',
      link: 'https://shop.example/007',
      price: '1299',
      inStock: true,
      categoryIds: ['Home', 'Home > Lamps', 'Sale', 'Food, Drink', 'Food, Drink > Tea'],
    },
    {
      productId: 'r-1',
      advertiser: { name: 'Rugs' },
      title: '=Rug',
      link: null,
      price: '15',
      categoryIds: [],
      inStock: false,
    },
  ]);
  const audited = await tenant.all('auditTrail', 'id');
  expect(await importFeed(tenant, FEED)).toMatchObject({ createdProductCount: 0, changedProductCount: 0 });
  expect(await tenant.all('auditTrail', 'id')).toEqual(audited);
  expect(await importFeed(tenant, FEED.replace('out of stock', 'preorder'))).toMatchObject({ changedProductCount: 1 });
});

test.each([
  ['id,price,seller\na,1 USD,A\nb,2 EUR,A', /Row 3: .*EUR/],
  ['id,availability,seller\na,maybe,A', /Row 2: .*"maybe" is not known/],
  ['id,title,seller\na,One,A\na,Two,A', /Row 3: An earlier row has the id "a"/],
  ['id,title,seller\na,One,A\n,Two,A', /Row 3: The product has no id/],
  [`id,seller\n${'x'.repeat(129)},A`, /Row 2: .*"productId"/],
  ['id,title\na,One', /Row 2: The product has no seller/],
  ['title,price\nOne,1', /There is no id column/],
  ['id,title\n', /no products/],
])('%j is refused, and nothing is stored', async (text, reason) => {
  const tenant = await createTenant(node);
  await expect(importFeed(tenant, text)).rejects.toThrow(reason);
  expect(await tenant.all('products', 'productId')).toEqual([]);
});

test('the command stores nothing of a feed with a bad row unless told to, shows its progress, and can sync', async () => {
  const tenant = await createTenant(node);
  await tenant.advertiser('Only seller');
  const folder = mkdtempSync(join(tmpdir(), 'candor-feed-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const rows = ['id,title,price', ...times(1500, (index) => `p${index},${'Long title '.repeat(40)},1.5`)];
  const run = (lines, ...flags) => {
    writeFileSync(join(folder, 'feed.csv'), lines.join('\n'));
    return candor(['import-products', join(folder, 'feed.csv'), '--advertiser', 'Only seller', ...flags], {
      CANDOR_URL: node.url,
      CANDOR_KEY: tenant.key,
    });
  };
  expect(await run([...rows, 'last,Bad,free'])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/Row 1502: .*Nothing was imported/),
  });
  expect((await run(rows, '--dry-run')).stdout).toBe('Would import 1,500 products: 1500 new, 0 changed.\n');
  expect(await run(rows)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('1500 new'),
    stderr: expect.stringContaining('1500 products read, 1500 stored'),
  });
  expect(await tenant.all('products', 'productId')).toHaveLength(1500);

  const cut = [...rows.slice(0, 1001), 'p1000,Bad,free'];
  expect(await run(cut, '--full-sync', '--skip-bad-rows')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('run it again with --allow-withdrawals 499'),
  });
  expect((await run(cut, '--full-sync', '--skip-bad-rows', '--allow-withdrawals', '499')).stdout).toMatch(
    /^Imported 1,000 products: 0 new, 0 changed, 499 withdrawn\.\nSkipped:\n {2}Row 1002: /,
  );
  expect(
    (await run(['code,cost', 'p1,2'], '--dry-run', '--id-column', 'code', '--price-column', '2')).stdout,
  ).toContain('p1: price 1.5 -> 2');
  await expect.poll(() => partsOf(tenant)).toEqual([]);
});

const productOf = (tenant, productId, fields) => tenant.one(`{ product(productId: "${productId}") { ${fields} } }`);
const withdrawnIn = async (tenant) =>
  (await tenant.all('products', 'productId', { args: 'withdrawn: true' })).map(({ productId }) => productId);

/** Promotes a product, and returns a way to ask who wins with it. */
async function promote(tenant, productId) {
  const { advertiser } = await productOf(tenant, productId, 'advertiser { id }');
  const campaignId = await tenant.campaign(advertiser.id);
  const { id } = await tenant.mutate('setProductBid', { campaignId, productId, amount: 1 });
  const slotSetId = await tenant.slotSet();
  return {
    winners: async () => namesOf(await tenant.run(slotSetId, { candidates: [{ productId }] })),
    statuses: async () => {
      const { servingStatus, campaign } = await tenant.find('bid', id, 'servingStatus campaign { servingStatus }');
      return [servingStatus, campaign.servingStatus];
    },
  };
}

test('a feed with only some columns leaves the others as they are, and an empty cell clears its own', async () => {
  const tenant = await createTenant(node);
  await importFeed(tenant, FEED);
  await importFeed(tenant, 'id,price,link\nr-1,12,\n007,5,');
  expect(await tenant.all('products', 'advertiser { name } title link price inStock')).toEqual([
    { advertiser: { name: 'Lamps' }, title: '12" lamp, brass', link: null, price: '5', inStock: true },
    { advertiser: { name: 'Rugs' }, title: '=Rug', link: null, price: '12', inStock: false },
  ]);
});

test('the current price is the sale price while the sale is on', async () => {
  const tenant = await createTenant(node);
  await importFeed(
    tenant,
    'id,seller,price,sale_price,sale_price_effective_date\na,A,39,29,\nb,A,39,29,2040-03-01T00:00Z/2040-03-05T00:00Z',
  );
  const pricesAt = async (day) => {
    node.setTime(day);
    return (await tenant.all('products', 'currentPrice')).map(({ currentPrice }) => currentPrice);
  };
  expect([await pricesAt('2040-02-28'), await pricesAt('2040-03-02'), await pricesAt('2040-03-06')]).toEqual([
    ['29', '39'],
    ['29', '29'],
    ['29', '39'],
  ]);
});

test('a product is withdrawn when it expires, at import or later, and is back when it is extended', async () => {
  const tenant = await createTenant(node);
  await importFeed(tenant, 'id,seller,expiration_date,pause\nold,A,2001-01-01,\nsoon,A,2040-01-01,\npaused,A,,ads');
  expect(await withdrawnIn(tenant)).toEqual(['old', 'paused']);
  const soon = await promote(tenant, 'soon');
  expect(await soon.winners()).toEqual(['A']);
  const tasks = await tenant.one('{ tasks { name nextRunAt } }');
  expect(tasks).toContainEqual({ name: 'WITHDRAW_EXPIRED', nextRunAt: expect.any(String) });

  node.setTime('2040-01-03');
  expect(await tenant.one('mutation { runTask(task: WITHDRAW_EXPIRED) { summary } }')).toEqual({
    summary: 'Withdrew 1 expired product.',
  });
  expect([await soon.winners(), await soon.statuses()]).toEqual([[], ['WITHDRAWN', 'NO_BIDS']]);
  await importFeed(tenant, 'id,expiration_date\nsoon,2041-01-01\npaused,2041-01-01');
  expect([await soon.winners(), await withdrawnIn(tenant)]).toEqual([['A'], ['old', 'paused']]);
});

test('a dry run lists old and new values, and the promoted products that would stop or change owner', async () => {
  const tenant = await createTenant(node);
  const header = 'id,seller,price,availability\n';
  await importFeed(tenant, `${header}a,A,1,in_stock\nb,A,1,in_stock\nc,A,1,in_stock\nd,A,1,in_stock\ne,A,1,in_stock`);
  for (const productId of ['a', 'b', 'c']) await promote(tenant, productId);
  const fields = `changes { productId changes { field before after } } ownerChanges { productId from to promoted }
    stopped { productId reason } withdrawnProductCount warnings`;
  const feed = `${header}a,A,2.5,out_of_stock\nb,B,1,in_stock\nd,B,1,in_stock\ne,A,1,in_stock`;
  const before = await tenant.all('products', `${FIELDS} withdrawn`);
  const foreseen = await importFeed(tenant, feed, { dryRun: true, fullSync: true }, fields);
  const moved = [{ field: 'advertiser', before: 'A', after: 'B' }];
  expect(foreseen).toEqual({
    changes: [
      {
        productId: 'a',
        changes: [
          { field: 'price', before: '1', after: '2.5' },
          { field: 'inStock', before: 'true', after: 'false' },
        ],
      },
      { productId: 'b', changes: moved },
      { productId: 'd', changes: moved },
      { productId: 'c', changes: [{ field: 'withdrawal', before: null, after: 'UNLISTED' }] },
    ],
    ownerChanges: [
      { productId: 'b', from: 'A', to: 'B', promoted: true },
      { productId: 'd', from: 'A', to: 'B', promoted: false },
    ],
    stopped: [
      { productId: 'a', reason: 'OUT_OF_STOCK' },
      { productId: 'b', reason: 'NOT_HER_PRODUCT' },
      { productId: 'c', reason: 'WITHDRAWN' },
    ],
    withdrawnProductCount: 1,
    warnings: ['The owner changes for 2 of the products, such as "b", from "A" to "B".'],
  });
  expect(await tenant.all('products', `${FIELDS} withdrawn`)).toEqual(before);
  expect(await importFeed(tenant, feed, { fullSync: true }, fields)).toEqual(foreseen);
  const [latest] = await tenant.all('auditTrail', 'changes { field after }', { args: 'subject: CATALOG' });
  expect(latest.changes).toContainEqual({ field: 'changedOwner', after: 'b, d' });
});

test("a full feed withdraws what it lacks, but not a bad row's product or another seller's", async () => {
  const tenant = await createTenant(node);
  const advertiserId = await tenant.advertiser('A');
  await importFeed(tenant, 'id,seller,price\na,A,1\nb,A,1\nc,A,1\nz,Z,1');
  const c = await promote(tenant, 'c');
  expect(await c.winners()).toEqual(['A']);
  const sync = { fullSync: true, advertiserId, skipBadRows: true };
  expect(await importFeed(tenant, 'id,price\na,2\nb,free', sync, 'badRows { row productId }')).toEqual({
    badRows: [{ row: 3, productId: 'b' }],
  });
  expect([await withdrawnIn(tenant), await c.winners(), await productOf(tenant, 'b', 'price')]).toEqual([
    ['c'],
    [],
    { price: '1' },
  ]);

  await importFeed(tenant, 'id,price\nc,3');
  await tenant.setStock('c', true);
  expect(await c.winners(), 'a new price or stock does not bring it back').toEqual([]);
  await importFeed(tenant, 'id\na\nb\nc', sync);
  expect(await c.winners()).toEqual(['A']);
  await expect(importFeed(tenant, 'id,price\na,free', sync)).rejects.toThrow('Row 2');
});

test('a full feed that lacks an unusual share stores nothing until an admin allows that many', async () => {
  const tenant = await createTenant(node);
  const feed = (count, price) => ['id,seller,price', ...times(count, (index) => `p${index},A,${price}`)].join('\n');
  const sync = (text, allowWithdrawals) => importFeed(tenant, text, { fullSync: true, allowWithdrawals }, 'waiting');
  await sync(feed(200, 1));
  expect(await sync(feed(180, 1))).toEqual({ waiting: false });
  expect([await sync(feed(150, 2)), await sync(feed(150, 2), 29)]).toEqual([{ waiting: true }, { waiting: true }]);
  expect([(await withdrawnIn(tenant)).length, await productOf(tenant, 'p0', 'price')]).toEqual([20, { price: '1' }]);
  expect(await sync(feed(150, 2), 30)).toEqual({ waiting: false });
  expect(await withdrawnIn(tenant)).toHaveLength(50);
});

test('an upload is imported only when it is whole, and is deleted after a day if it never is', async () => {
  const tenant = await createTenant(node);
  const send = (input) => tenant.one('mutation ($input: UploadPartInput!) { uploadPart(input: $input) }', { input });
  const uploadId = await send({ number: 1, bytesBase64: btoa('id,seller\n') });
  await send({ uploadId, number: 3, bytesBase64: btoa('b,A') });
  await expect(tenant.mutate('startImport', { uploadId, partCount: 3 })).rejects.toThrow('the parts from 1 to 3');
  await expect(send({ uploadId, number: 2, bytesBase64: 'a,A\n' })).rejects.toThrow('not base64');
  expect(await partsOf(tenant)).toHaveLength(2);
  node.setTime(Date.now() + 86_400_000);
  await deleteUploads.run({ caller: await enterAsOperator(node.platform, tenant.id, []) });
  expect(await partsOf(tenant)).toEqual([]);
});
