import { expect, onTestFinished, test, vi } from 'vitest';
import { useNode } from '../support/node.js';
import { createShardedIfPossible } from '../support/postgres.js';
import { createTenant } from '../support/tenant.js';
import { archive, countRows, DAY, folderForTest } from './site.js';

const node = await useNode({ DATABASE_URL: await createShardedIfPossible() });
const NOON = Date.parse('2026-05-01T12:00:00Z');

/** A tenant with an auction, its charge and a credit, on a day that is due to be archived. */
async function withAnOldDay() {
  node.setTime(NOON);
  const tenant = await createTenant(node);
  await tenant.advertiser('Ada', { bid: 2 });
  const { winners } = await tenant.run(await tenant.slotSet({ reservePrice: 1 }), {}, 'winners { charge { id } }');
  await tenant.mutate('creditCharge', { chargeId: winners[0].charge.id, reason: 'Goodwill' });
  await tenant.mutate('updateTenant', { retentionDays: 1 });
  node.setTime(NOON + 10 * DAY);
  return tenant;
}

/** Holds the next request up once it has read its list, until the day is archived and its rows are deleted. */
function archiveAfterNextList(tenant) {
  const { database } = node.platform;
  const folder = folderForTest();
  const pause = vi.spyOn(database, 'readHistory').mockImplementationOnce(async (...args) => {
    const list = await database.readHistory(...args);
    await archive(node, tenant, folder);
    return list;
  });
  onTestFinished(() => pause.mockRestore());
}

test.each([
  ['auctions', 'bidderCount'],
  ['auctions', 'replay { matches }'],
  ['auctions', 'winners { charge { id } }'],
  ['auctionFeed', 'winners { clicked }'],
  ['auctionFeed', 'winners { priceExplanation }'],
  ['ledger', 'auction { id }'],
  ['ledger', 'creditedCharge { id }'],
])('%s with %s, read while its day is archived, says so and can be asked for again', async (list, fields) => {
  const tenant = await withAnOldDay();
  archiveAfterNextList(tenant);
  await expect(tenant.all(list, fields)).rejects.toMatchObject({
    code: 'GONE',
    message: expect.stringMatching(/_1 is in the archive of 2026-05-01. It was archived while this request ran/),
  });
  expect(await countRows(node, tenant, ['auctions'])).toEqual({ auctions: 0 });
  expect(await tenant.all(list, fields)).toEqual([]);
});
