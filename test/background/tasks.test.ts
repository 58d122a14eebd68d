import { expect, onTestFinished, test } from 'vitest';
import { DAY, duck, folderForTest } from '../archive/site.js';
import { expectBooksInOrder } from '../support/books.js';
import { holdHead } from '../support/locks.js';
import { useNode } from '../support/node.js';
import { createMigratedDatabase, query } from '../support/postgres.js';
import { startServerProcess } from '../support/server-process.js';
import { createTenant, times } from '../support/tenant.js';

// Servers here run whatever is due, so they have a database to themselves.
const DATABASE_URL = await createMigratedDatabase();
const node = await useNode({ DATABASE_URL });

const runTask = (tenant, task) => tenant.one(`mutation { runTask(task: ${task}) { succeeded summary } }`);
const stateOf = async (tenant, task) =>
  (await tenant.one('{ tasks { name isRunning nextRunAt lastRun { succeeded summary } } }')).find(
    ({ name }) => name === task,
  );
const inTenant = ({ id }, statement) => query(DATABASE_URL, `SELECT enter_tenant('${id}'); ${statement}`);

async function withAuctions(daysAgo = 0) {
  node.setTime(Date.now() - daysAgo * DAY);
  const tenant = await createTenant(node);
  await tenant.advertiser('Ada', { bid: 2 });
  const slotSetId = await tenant.slotSet({ reservePrice: 1 });
  await tenant.runAll(
    times(10, () => ({ slotSetId, query: 'shoes' })),
    'id',
  );
  node.setTime();
  return tenant;
}

test('auctions queue a roll-up, an admin can run it now, and she and the operator see the result', async () => {
  const tenant = await withAuctions();
  await expect.poll(async () => (await stateOf(tenant, 'ROLL_UP')).nextRunAt).not.toBeNull();
  expect(Date.parse((await stateOf(tenant, 'ROLL_UP')).nextRunAt)).toBeLessThanOrEqual(Date.now() + 120_000);

  const lastRun = { succeeded: true, summary: 'Added 20 new rows to the sums.' };
  expect(await runTask(tenant, 'ROLL_UP')).toEqual(lastRun);
  expect(await stateOf(tenant, 'ROLL_UP')).toMatchObject({ isRunning: false, lastRun });
  expect((await runTask(tenant, 'ROLL_UP')).summary).toBe('There was nothing new to add to the sums.');
  expect((await tenant.spend()).spend).toBe('10');
  expect(await (await fetch(`${node.url}/metrics`)).text()).toContain(
    'candor_task_duration_seconds_count{task="ROLL_UP",outcome="succeeded"} 2',
  );
  await expect(runTask(tenant, 'ARCHIVE')).rejects.toThrow('The operator has not set CANDOR_ARCHIVE_DIR.');
});

test('of two nodes, one archives, and when it is killed the other finishes the work', async () => {
  const tenant = await withAuctions(31);
  await tenant.mutate('updateTenant', { retentionDays: 7 });
  const folder = folderForTest();
  const env = { DATABASE_URL, CANDOR_RUN_TASKS: 'true', CANDOR_ARCHIVE_DIR: folder };
  const servers = await Promise.all(times(2, () => startServerProcess({ env })));
  onTestFinished(() => Promise.all(servers.map((server) => server.stop())));
  const metricsOf = async ({ url }) => (await fetch(`${url}/metrics`)).text();
  const row = async () => (await inTenant(tenant, `SELECT * FROM tasks WHERE name = 'ARCHIVE'`))[0];
  const makeDue = () => inTenant(tenant, `UPDATE tasks SET due_at = now() WHERE name = 'ARCHIVE'`);

  await expect.poll(row).toBeDefined();
  const head = await holdHead(DATABASE_URL, tenant.id);
  if (!(await row()).run_id) await makeDue();
  await head.waitForWaiters();
  const held = await row();
  await expect.poll(async () => (await row()).due_at > held.due_at).toBe(true);
  expect(await row(), 'the heartbeat keeps the other node away').toMatchObject({ run_id: held.run_id, attempts: 1 });
  expect(await stateOf(tenant, 'ARCHIVE')).toMatchObject({ isRunning: true });
  const metrics = await Promise.all(servers.map(metricsOf));
  const running = servers.filter((_, index) => metrics[index].includes('candor_tasks_running{task="ARCHIVE"} 1'));
  expect(running).toHaveLength(1);

  await running[0].stop('SIGKILL');
  await head.release();
  // Rather than wait for the lease to end.
  expect((await row()).due_at - Date.now()).toBeLessThanOrEqual(30_000);
  await makeDue();
  await expect
    .poll(async () => (await stateOf(tenant, 'ARCHIVE')).lastRun)
    .toEqual({
      succeeded: true,
      summary: expect.stringMatching(/^1 day archived, \d+ rows deleted\. No detail is left\.$/),
    });
  expect(await duck(folder, tenant, `SELECT count(*)::int AS count FROM '*/ledger.parquet'`)).toEqual([{ count: 10 }]);
  expect((await tenant.spend()).spend).toBe('10');
  await expectBooksInOrder(node, tenant);
  expect((await row()).due_at - Date.now()).toBeGreaterThan(DAY - 600_000);
});
