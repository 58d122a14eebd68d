// A change that is too large to read while auctions wait still decides the very next auction, on every node.
import { describe, expect, test } from 'vitest';
import { expectBooksInOrder } from '../support/books.js';
import { holdLock } from '../support/locks.js';
import { startNode, useNode } from '../support/node.js';
import { createMigratedDatabase, query } from '../support/postgres.js';
import { openShop, productsOf } from '../support/shop.js';
import { createTenant, namesOf, times } from '../support/tenant.js';

const nodes = [await useNode(), await useNode()];
const [node] = nodes;
const COUNT = 1500;
const fileOf = (header, rowOf) => [header, ...times(COUNT, rowOf)].join('\n');

/** The first auction on each node meets the backlog. The later ones meet whatever has been read of it by then. */
async function onEveryNode(tenant, check) {
  for (let round = 0; round < 4; round++) {
    for (const [place, one] of nodes.entries()) await check(tenant.on(one), COUNT - 1 - 2 * round - place);
  }
}

describe.each([null, 'en'])('with the language %s', (language) => {
  const queryFor = (n) => (language ? `big lamp ${n}` : `big lamps ${n}`);

  async function openMarket() {
    const tenant = await createTenant(node, { language });
    const slotSetId = await tenant.slotSet({ mechanism: 'GSP', ctrs: [1, 0.5] });
    await tenant.importText(fileOf('advertiser,keyword,match type,bid', (n) => `Old,lamps ${n},phrase,2`));
    const [{ id: oldId }] = await tenant.all('advertisers', 'id');
    const expectWinners = (names) =>
      onEveryNode(tenant, async (there, n) =>
        expect(namesOf(await there.run(slotSetId, { query: queryFor(n) }))).toEqual(names),
      );
    await expectWinners(['Old']);
    return { tenant, oldId, expectWinners };
  }

  test('new keywords, new amounts and paused bids', async () => {
    const { tenant, expectWinners } = await openMarket();
    await tenant.importText(fileOf('advertiser,keyword,match type,bid', (n) => `New,${n} big lamps,broad,3`));
    await expectWinners(['New', 'Old']);
    await tenant.importText(fileOf('advertiser,keyword,match type,bid', (n) => `Old,lamps ${n},phrase,4`));
    await expectWinners(['Old', 'New']);
    await tenant.importText(
      fileOf('advertiser,keyword,match type,bid,status', (n) => `Old,lamps ${n},phrase,4,paused`),
    );
    await expectWinners(['New']);
    await expectBooksInOrder(node, tenant);
  });

  test("an advertiser's own import, whose rows have a version that the nodes have passed", async () => {
    const { tenant, oldId, expectWinners } = await openMarket();
    const newId = await tenant.advertiser('New');
    const she = await tenant.asAdvertiser(newId);
    const lock = await holdLock(
      node.databaseUrl,
      tenant.id,
      `SELECT FROM campaigns WHERE advertiser_id = '${newId}' FOR UPDATE`,
    );
    const importing = she.importText(fileOf('keyword,match type,bid', (n) => `big lamps ${n},exact,3`));
    await lock.waitForWaiters();
    await tenant.setBid(oldId, 'rugs', 1);
    await expectWinners(['Old']);
    await lock.release();
    await importing;
    await expectWinners(['New', 'Old']);
  });

  test('a quality for bids that were stored under their literal terms', async () => {
    const { tenant, oldId, expectWinners } = await openMarket();
    await tenant.importText(fileOf('advertiser,keyword,match type,bid', (n) => `New,lamps ${n},phrase,1`));
    await expectWinners(['Old', 'New']);
    await query(
      node.databaseUrl,
      `SELECT enter_tenant('${tenant.id}'); UPDATE bids SET term = '+lamps' WHERE tenant_id = '${tenant.id}'`,
    );
    await tenant.mutate('setDefaultQuality', { advertiserId: oldId, quality: 0.1 });
    await expectWinners(['New', 'Old']);
  });
});

test('new product bids, and products that change their stock and category', async () => {
  const { tenant, lampsId, campaigns, slotSetId } = await openShop(node);
  const store = async (fieldsOf) => {
    for (let start = 0; start < COUNT; start += 500) {
      await tenant.products(
        Object.fromEntries(times(500, (n) => [`p${start + n}`, { advertiserId: lampsId, ...fieldsOf(start + n) }])),
      );
    }
  };
  const expectShown = (searchFor, isShown) =>
    onEveryNode(tenant, async (there, n) => {
      const auction = await there.mutate(
        'runAuction',
        { slotSetId, ...searchFor(n) },
        'winners { product { productId } }',
      );
      expect(productsOf(auction)).toEqual(isShown ? [`p${n}`] : []);
    });
  const asCandidate = (n) => ({ candidates: [{ productId: `p${n}` }] });
  const inCategory = (name) => (n) => ({ categoryIds: [`${name} ${n}`] });

  await store((n) => ({ categoryIds: [`old ${n}`] }));
  for (let n = COUNT - 8; n < COUNT; n++) await tenant.setBid(lampsId, `word ${n}`, 1, { productId: `p${n}` });
  await expectShown(asCandidate, false);
  const bids = { amount: 1, products: times(500, (n) => ({ productId: `p${COUNT - 1 - n}` })) };
  await tenant.mutate('addBids', { advertiserId: lampsId, campaignId: campaigns.lamps, bids }, '__typename');
  await expectShown(inCategory('old'), true);
  for (const [fieldsOf, searchFor, isShown] of [
    [(n) => ({ categoryIds: [`new ${n}`] }), inCategory('old'), false],
    [(n) => ({ categoryIds: [`newer ${n}`] }), inCategory('newer'), true],
    [() => ({ inStock: false }), asCandidate, false],
    [() => ({}), (n) => ({ query: `word ${n}` }), true],
  ]) {
    await store(fieldsOf);
    await expectShown(searchFor, isShown);
  }
  await expectBooksInOrder(node, tenant);
});

test('a node that has said that it is ready, or that passes midnight, reads no bid', async () => {
  const DATABASE_URL = await createMigratedDatabase();
  const first = await startNode({ DATABASE_URL });
  first.setTime(Date.now());
  const tenant = await createTenant(first);
  await tenant.advertiser('Ada', { bid: 2, budget: [1, 'DAY'] });
  const slotSetId = await tenant.slotSet({ reservePrice: 1 });
  await tenant.run(slotSetId);
  await first.stop();

  const second = await startNode({ DATABASE_URL, CANDOR_WARM_UP_SECONDS: '600' });
  expect((await fetch(`${second.url}/readyz`)).status).toBe(200);
  const lock = await holdLock(DATABASE_URL, tenant.id, 'LOCK ads');
  second.setTime(Date.now() + 86_400_000);
  const search = async () => namesOf(await tenant.on(second).run(slotSetId));
  expect([await search(), await search()]).toEqual([['Ada'], []]);
  await lock.release();
  await expectBooksInOrder(second, tenant.on(second));
  await second.stop();
});
