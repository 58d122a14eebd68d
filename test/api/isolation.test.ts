// Nothing here is timed: the slow work is held by a lock, or is long enough to be still running, while the other is done.
import { expect, test } from 'vitest';
import { holdHead, holdLock } from '../support/locks.js';
import { useNode } from '../support/node.js';
import { createMigratedDatabase } from '../support/postgres.js';
import { createTenant, namesOf, times } from '../support/tenant.js';

const node = await useNode({ DATABASE_URL: await createMigratedDatabase(), CANDOR_QUEUE_CAPACITY: '10' });

async function market() {
  const tenant = await createTenant(node);
  const advertiserId = await tenant.advertiser('A', { bid: 1 });
  const slotSetId = await tenant.slotSet({ mechanism: 'FIRST_PRICE' });
  await tenant.run(slotSetId);
  return {
    tenant,
    advertiserId,
    slotSetId,
    expectAuction: async () => expect(namesOf(await tenant.run(slotSetId))).toEqual(['A']),
  };
}

test("a full queue answers UNAVAILABLE, and holds up no other tenant's auctions", async () => {
  const [stuck, other] = [await market(), await market()];
  const lock = await holdHead(node.databaseUrl, stuck.tenant.id);
  const refusals = [];
  const requests = times(25, () => stuck.tenant.run(stuck.slotSetId).catch((error) => refusals.push(error.code)));
  await expect.poll(() => refusals).toEqual(times(15, () => 'UNAVAILABLE'));
  await other.expectAuction();
  await lock.release();
  await Promise.all(requests);
  expect((await stuck.tenant.spend()).spend).toBe('11');
});

test('reports that never end take neither the auctions nor the reads of others', async () => {
  const [heavy, other] = [await market(), await market()];
  const lock = await holdLock(node.databaseUrl, heavy.tenant.id, 'LOCK TABLE welfare_hours');
  const reports = Promise.all(times(40, () => heavy.tenant.request('{ welfareReport { welfare } }')));
  await lock.waitForWaiters(3);
  await other.expectAuction();
  await heavy.expectAuction();
  expect((await other.tenant.spend()).spend).toBe('2');
  await lock.release();
  expect(await reports).toHaveLength(40);
});

test("an import that is under way holds up not even its own tenant's auctions", async () => {
  const { tenant, expectAuction } = await market();
  const lock = await holdLock(node.databaseUrl, tenant.id, 'LOCK TABLE bids IN SHARE MODE');
  const importing = tenant.importText('advertiser,keyword,bid\nB,shoes,5');
  await lock.waitForWaiters();
  await expectAuction();
  await lock.release();
  expect((await importing).bidCount).toBe(1);
});

test('auctions go on during a long simulation', async () => {
  const [heavy, other] = [await market(), await market()];
  const input = {
    mechanism: 'STABLE_MATCHING',
    ctrs: times(50, (i) => (60 - i) / 100),
    bidders: times(60, (i) => ({ name: `b${i}`, bid: 1 + i })),
  };
  const AUDIT =
    'query ($input: SimulateAuctionInput!) { simulateAuction(input: $input) { incentiveAudit(first: $first) { largestGain } } }';
  await heavy.tenant.request(AUDIT.replace('$first', '0'), { input });

  let isRunning = true;
  const audit = heavy.tenant.one(AUDIT.replace('$first', '6'), { input }).finally(() => (isRunning = false));
  let auctionsMeanwhile = 0;
  // The worker has a lower priority, so auctions without end could starve it.
  for (; isRunning && auctionsMeanwhile < 50; auctionsMeanwhile++) await other.expectAuction();
  expect(await audit).toEqual({ incentiveAudit: { largestGain: '0' } });
  // On the event loop, it would let through only the one or two that came before it started.
  expect(auctionsMeanwhile).toBeGreaterThan(10);
});
