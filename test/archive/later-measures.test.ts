import { expect, test } from 'vitest';
import { expectBooksInOrder } from '../support/books.js';
import { useNode } from '../support/node.js';
import { createShardedIfPossible, query } from '../support/postgres.js';
import { createTenant } from '../support/tenant.js';
import { archive, DAY, folderForTest } from './site.js';

// In a shared database, other tests' long token lifetimes would keep the day open.
const node = await useNode({ DATABASE_URL: await createShardedIfPossible() });

test('a day that was archived before a measure existed still verifies, and its other sums stay guarded', async () => {
  node.setTime(Date.now() - 31 * DAY);
  const tenant = await createTenant(node);
  await tenant.advertiser('Ada', { bid: 2 });
  await tenant.run(await tenant.slotSet({ reservePrice: 1 }));
  node.setTime();
  await tenant.mutate('updateTenant', { retentionDays: 7 });
  await archive(node, tenant, folderForTest());
  const run = (statement) => query(node.databaseUrl, `SELECT enter_tenant('${tenant.id}'); ${statement}`);
  const ofTenant = `WHERE tenant_id = '${tenant.id}'`;

  // Checksums are stored under the columns' names, which therefore cannot change.
  const [{ checksums }] = await run(`SELECT checksums FROM archived_days ${ofTenant}`);
  const released = `spend_micros within_allowance_micros written_off_micros credited_micros impressions clicks
    price_sum_micros position_sum prepaid_micros views orders sales_micros halo_sales_micros`.split(/\s+/);
  expect(Object.keys(checksums.bid_days)).toEqual(expect.arrayContaining(released));

  for (const ofTable of Object.values(checksums)) delete ofTable.orders;
  await run(`UPDATE archived_days SET checksums = '${JSON.stringify(checksums)}' ${ofTenant}`);
  await expectBooksInOrder(node, tenant);

  await run(`UPDATE bid_days SET clicks = clicks + 1 ${ofTenant}`);
  await expect(expectBooksInOrder(node, tenant)).rejects.toMatchObject({
    actual: [{ table: 'bid_days', problem: 'its sums have changed since the day was archived' }],
  });
  await run(`UPDATE bid_days SET clicks = clicks - 1 ${ofTenant}`);
});
