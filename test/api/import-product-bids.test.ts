// The export of bids with products, read back.
import { expect, test } from 'vitest';
import { useNode } from '../support/node.js';
import { createTenant, namesOf, times } from '../support/tenant.js';

const node = await useNode();
const HEADER = 'advertiser,campaign,productId,onKeyword,matchType,bid,status,quality';
const COUNTS = 'bidCount createdBidCount changedBidCount changeCount warnings';
const ODD_IDS = ['007', '=1+1', ' spaced ', '-', 'a,"b"', 'Total'];

const exported = async (client) => (await client.get('/export/product-bids.csv')).text();
const sortedLines = (text) => text.split('\r\n').sort();

async function openShop(productIds = ['mug', 'cup']) {
  const tenant = await createTenant(node);
  const [ann, bo] = [await tenant.advertiser('Ann'), await tenant.advertiser('Bo')];
  await tenant.products({ ...Object.fromEntries(productIds.map((id) => [id, ann])), rug: bo });
  return { ...tenant, ann, bo };
}

test('the export imports with no change, and makes the same bids in another tenant', async () => {
  const shop = await openShop(ODD_IDS);
  const campaignId = await shop.campaign(shop.ann, { name: 'Spring' });
  for (const [index, productId] of ODD_IDS.entries()) {
    const { id } = await shop.mutate('setProductBid', { campaignId, productId, amount: `${index}.125` });
    if (index === 1) await shop.setStatus('Bid', id, 'PAUSED');
    await shop.setBid(shop.ann, 'gift', index + 1, { productId, matchType: 'PHRASE' });
  }
  await shop.setBid(shop.ann, 'gift', 9, { matchType: 'PHRASE' });
  const file = await exported(shop);
  const unchanged = { bidCount: 12, createdBidCount: 0, changedBidCount: 0, changeCount: 0, warnings: [] };
  expect(await shop.importText(file, {}, COUNTS)).toEqual(unchanged);
  expect(await (await shop.asAdvertiser(shop.ann)).importText(file, {}, COUNTS)).toEqual(unchanged);

  const other = await openShop(ODD_IDS);
  expect(await other.importText(file, { dryRun: true }, COUNTS)).toMatchObject({ createdBidCount: 12 });
  expect(await other.importText(file, {}, COUNTS)).toMatchObject({ createdBidCount: 12 });
  expect(sortedLines(await exported(other))).toEqual(sortedLines(file));

  await shop.products({ '007': shop.bo });
  expect(await shop.importText(file, {}, COUNTS)).toEqual(unchanged);
});

test('an imported bid wins, follows its stock, and is changed and stopped by a later file', async () => {
  const shop = await openShop();
  const slotSetId = await shop.slotSet();
  const winners = async () =>
    namesOf(await shop.run(slotSetId, { query: undefined, candidates: [{ productId: 'mug' }] }));
  await shop.importText(`${HEADER}\nAnn,,mug,,,2,ACTIVE,0.5\nAnn,,cup,,,3,ACTIVE,1`);
  expect(await winners()).toEqual(['Ann']);
  await shop.setStock('mug', false);
  expect(await winners()).toEqual([]);
  await shop.setStock('mug', true);
  expect(await winners()).toEqual(['Ann']);

  const stopped = await shop.importText(`${HEADER}\nAnn,,mug,,,,ARCHIVED,`, {}, 'archivedBidCount warnings');
  expect(stopped).toEqual({ archivedBidCount: 1, warnings: [expect.stringContaining('Removed')] });
  expect(await winners()).toEqual([]);
  expect(await exported(shop)).toMatch(/\r\nAnn,[^,]*,cup,,,3,ACTIVE,1\r\n$/);
});

test("nobody bids on a product that is another's or unknown, and then nothing is stored", async () => {
  const shop = await openShop();
  const her = await shop.asAdvertiser(shop.ann);
  const file = `${HEADER}\nAnn,,mug,,,2,,\nAnn,,rug,,,2,,\nAnn,,nothing,gift,EXACT,2,,`;
  const rows = [
    { row: 3, code: 'notHerProduct', values: { advertiser: 'Ann', productId: 'rug' } },
    { row: 4, code: 'notHerProduct', values: { advertiser: 'Ann', productId: 'nothing' } },
  ];
  for (const client of [shop, her]) {
    await expect(client.importText(file)).rejects.toMatchObject({ refusal: { code: 'notHerProduct' }, rows });
  }
  expect(await exported(shop)).toBe(`${HEADER}\r\n`);
});

test("an advertiser's large file of product bids is stored whole", async () => {
  const shop = await openShop();
  const ids = times(1200, (index) => `p${index}`);
  for (let at = 0; at < ids.length; at += 400) {
    await shop.products(Object.fromEntries(ids.slice(at, at + 400).map((id) => [id, shop.ann])));
  }
  const her = await shop.asAdvertiser(shop.ann);
  const file = [HEADER, ...ids.map((id) => `Ann,,${id},,,1.5,,`)].join('\n');
  await expect(her.importText(`${file}\nAnn,,rug,,,1,,`)).rejects.toMatchObject({ row: 1202 });
  expect(await her.importText(file, {}, COUNTS)).toMatchObject({ createdBidCount: 1200 });
  expect(await her.importText(await exported(her), {}, COUNTS)).toMatchObject({ bidCount: 1200, changeCount: 0 });
});
