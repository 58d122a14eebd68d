import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { TaskRunner } from '../../src/background/runner.js';
import { backOff } from '../../src/background/task.js';
import { queueRollUps } from '../../src/background/tasks/roll-up.js';
import { unavailable } from '../../src/core/errors.js';
import { applyChange } from '../../src/tenants/change.js';
import { queueTask } from '../../src/tenants/task-queue.js';
import { enterAsOperator } from '../../src/tenants/tenants.js';
import { useNode } from '../support/node.js';
import { query } from '../support/postgres.js';
import { createTenant, times } from '../support/tenant.js';

const node = await useNode();

/** A task under a name of its own, so that its runners leave other tests' tasks alone. */
function define(run, more = {}) {
  const name = randomUUID();
  const task = { timeLimitMs: 60_000, retryAfterMs: [], ...more };
  const runs = [];
  task.run = async (context) => (runs.push(context), (await run(context)) ?? { summary: 'Done.' });
  const inTenant = ({ id }, statement) =>
    query(
      node.databaseUrl,
      `SELECT enter_tenant('${id}'); ${statement} WHERE tenant_id = '${id}' AND name = '${name}'`,
    );
  return {
    name,
    runs,
    startRunner() {
      const runner = new TaskRunner({
        platform: node.platform,
        settings: {},
        tasks: { [name]: task },
        nodeTasks: {},
        watcher: { onDue() {}, onStart: () => () => {} },
        onFault() {},
      });
      runner.startPolling();
      onTestFinished(() => runner.stop());
      return runner;
    },
    queue: async (tenant, request = {}, then = () => {}) =>
      applyChange(await enterAsOperator(node.platform, tenant.id, []), async (change) => {
        await change.write(queueTask(tenant.id, { name, ...request }));
        then();
      }),
    rows: (tenant) => inTenant(tenant, 'SELECT *, extract(epoch FROM due_at - now())::float8 AS due_in FROM tasks'),
    set: (tenant, values) => inTenant(tenant, `UPDATE tasks SET ${values}`),
  };
}

function gate() {
  let open;
  return { opened: new Promise((resolve) => (open = resolve)), open: () => open() };
}

test('a task exists only if its change commits, and runs once among several runners, with its payload', async () => {
  const tenant = await createTenant(node);
  const task = define(() => {});
  await expect(task.queue(tenant, { key: 'undone' }, () => expect.fail('Undo'))).rejects.toThrow('Undo');
  for (const index of times(20, (index) => index)) await task.queue(tenant, { key: `${index}`, payload: { index } });
  const runners = times(3, task.startRunner);
  await expect.poll(async () => (await task.rows(tenant)).every((row) => row.due_at === null)).toBe(true);
  await Promise.all(runners.map((runner) => runner.stop()));
  const seen = task.runs.map(({ key, payload }) => [key, payload.index]).sort((a, b) => a[1] - b[1]);
  expect(seen).toEqual(times(20, (index) => [`${index}`, index]));
  expect((await task.rows(tenant)).length, 'finished tasks do not pile up').toBeLessThanOrEqual(1);
});

test('one that is queued while it runs runs once more, and never beside itself', async () => {
  const tenant = await createTenant(node);
  const first = gate();
  const task = define(() => first.opened);
  await task.queue(tenant, { payload: 1 });
  times(2, task.startRunner);
  await expect.poll(() => task.runs.length).toBe(1);
  for (const payload of [2, 3]) await task.queue(tenant, { payload });
  expect((await task.rows(tenant))[0].due_in).toBeGreaterThan(0);
  first.open();
  await expect.poll(() => task.rows(tenant)).toMatchObject([{ due_at: null }]);
  expect(task.runs.map(({ payload }) => payload)).toEqual([1, 3]);
});

test('a failure is tried again after each pause, and then waits for its period', async () => {
  const tenant = await createTenant(node);
  const task = define(() => Promise.reject(unavailable('The shop is down.')), { retryAfterMs: [0, 600_000] });
  await task.queue(tenant, { everyMs: 7_200_000 });
  task.startRunner();
  await expect
    .poll(() => task.rows(tenant))
    .toMatchObject([
      { attempts: 2, run_id: null, succeeded: false, summary: 'The shop is down.', due_in: expect.closeTo(600, -2) },
    ]);
  await task.set(tenant, 'due_at = now()');
  await expect.poll(() => task.rows(tenant)).toMatchObject([{ attempts: 0, due_in: expect.closeTo(7200, -2) }]);
  expect(task.runs.map(({ isLastAttempt }) => isLastAttempt)).toEqual([false, false, true]);
  expect(backOff(1, 4, 12)).toEqual([1, 2, 4, 4]);
});

test("a task is stopped at its time limit, and a fault's message is kept from admins", async () => {
  const tenant = await createTenant(node);
  const endless = define(() => gate().opened, { timeLimitMs: 500 });
  expect(await endless.startRunner().runNow(tenant.id, endless.name, '')).toMatchObject({
    succeeded: false,
    summary: 'The task was stopped after 0.5 seconds.',
  });
  await expect.poll(() => endless.runs[0]?.signal.aborted).toBe(true);
  const faulty = define(() => Promise.reject(new Error('/secret/path')));
  const { summary } = await faulty.startRunner().runNow(tenant.id, faulty.name, '');
  expect(summary).toBe("The task failed. The server's log has the cause.");
});

test("one tenant's stuck tasks, however many, do not delay another's", async () => {
  const [slow, quick] = [await createTenant(node), await createTenant(node)];
  const task = define(({ caller }) => (caller.tenant.id === slow.id ? gate().opened : undefined));
  for (const key of times(60, String)) await task.queue(slow, { key });
  await task.queue(quick);
  task.startRunner();
  await expect.poll(() => task.rows(quick)).toMatchObject([{ succeeded: true }]);
});

test('a node that stops hands its task over at once, and one that keeps killing its node is given up', async () => {
  const tenant = await createTenant(node);
  const task = define(() => gate().opened);
  await task.queue(tenant);
  const runner = task.startRunner();
  await expect.poll(() => task.runs.length).toBe(1);
  await runner.stop();
  const [row] = await task.rows(tenant);
  expect([row.run_id, row.attempts, row.due_in <= 0]).toEqual([null, 0, true]);

  await task.set(tenant, `attempts = 2, run_id = '${randomUUID()}'`);
  task.startRunner();
  await expect.poll(() => task.rows(tenant)).toMatchObject([{ succeeded: false, due_at: null }]);
  expect(task.runs).toHaveLength(1);
});

test('commits queue a roll-up only at the start of a tail and at 50,000 rows', () => {
  const waits = [];
  const noteWritten = queueRollUps((_, { afterMs = 0 }) => waits.push(afterMs));
  times(501, () => noteWritten('tenant', 100));
  expect(waits).toEqual([120_000, 0, 120_000]);
});
