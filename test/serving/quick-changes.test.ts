import { expect, test } from 'vitest';
import { holdLock } from '../support/locks.js';
import { useNode } from '../support/node.js';
import { createMigratedDatabase } from '../support/postgres.js';
import { openShop, productsOf } from '../support/shop.js';
import { times } from '../support/tenant.js';

const env = { DATABASE_URL: await createMigratedDatabase() };
const [node, otherNode] = [await useNode(env), await useNode(env)];

const amountChangesOf = async (tenant, bidId) =>
  (await tenant.all('auditTrail', 'changes { field before after }', { args: `subjectId: "${bidId}"` }))
    .map(({ changes }) => changes.find(({ field }) => field === 'amount'))
    .reverse();

test('two nodes that reprice one bid at once lose nothing, and each entry starts where the last ended', async () => {
  const { tenant, campaigns, bids } = await openShop(node);
  const reprice = (n) =>
    tenant
      .on(n % 2 ? node : otherNode)
      .mutate('setProductBid', { campaignId: campaigns.lamps, productId: 'lamp', amount: 10 + n });
  await Promise.all(times(12, reprice));
  const changes = await amountChangesOf(tenant, bids.lamp);
  expect(changes).toHaveLength(13);
  expect(changes.slice(1).map(({ before }) => before)).toEqual(changes.slice(0, -1).map(({ after }) => after));
  expect(await tenant.find('bid', bids.lamp, 'amount')).toEqual({ amount: changes.at(-1).after });
});

test('a new amount that was read before a block does not lift it', async () => {
  const { tenant, lampsId } = await openShop(node);
  const id = await tenant.setBid(lampsId, 'light', 1);
  const lock = await holdLock(node.databaseUrl, tenant.id, 'SELECT FROM heads FOR UPDATE');
  const blocking = tenant.on(otherNode).mutate('blockBid', { id, reason: 'Unsafe' });
  await lock.waitForWaiters(1);
  const repricing = tenant.setBid(lampsId, 'light', 2);
  await lock.waitForWaiters(2);
  await lock.release();
  await Promise.all([blocking, repricing]);
  expect(await tenant.find('bid', id, 'amount blockReason')).toEqual({ amount: '2', blockReason: 'Unsafe' });
});

test('what would refuse a new bid also refuses a new amount', async () => {
  const { tenant, campaigns, lampsId, rugsId, bids } = await openShop(node);
  const reprice = (client, productId) =>
    client.mutate('setProductBid', { campaignId: campaigns.lamps, productId, amount: 9 });
  await tenant.setBid(lampsId, 'light', 1);
  const rival = await tenant.asAdvertiser(rugsId);
  await expect(reprice(rival, 'lamp')).rejects.toMatchObject({ code: 'NOT_FOUND' });
  await expect(rival.setBid(lampsId, 'light', 9)).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await tenant.products({ shade: rugsId });
  await expect(reprice(tenant, 'shade')).rejects.toMatchObject({ code: 'CONFLICT' });
  await tenant.setStatus('Campaign', campaigns.lamps, 'ARCHIVED');
  await expect(reprice(tenant, 'lamp')).rejects.toMatchObject({ code: 'CONFLICT' });
  await tenant.setStatus('Advertiser', lampsId, 'ARCHIVED');
  await expect(tenant.setBid(lampsId, 'light', 9)).rejects.toMatchObject({ code: 'CONFLICT' });
  expect(await amountChangesOf(tenant, bids.lamp)).toHaveLength(1);
});

test('one that waits for its turn holds up no auction', async () => {
  const { tenant, offer } = await openShop(node);
  await offer(['lamp']);
  const lock = await holdLock(node.databaseUrl, tenant.id, 'SELECT FROM tenants FOR NO KEY UPDATE');
  const restocking = tenant.setStock('lamp', false);
  await lock.waitForWaiters();
  expect(productsOf(await offer(['lamp']))).toEqual(['lamp']);
  await lock.release();
  await restocking;
  expect(productsOf(await offer(['lamp']))).toEqual([]);
});
