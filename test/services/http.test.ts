import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { holdLock } from '../support/locks.js';
import { startNode, useNode } from '../support/node.js';
import { createMigratedDatabase, query } from '../support/postgres.js';
import { createTenant } from '../support/tenant.js';

const env = { DATABASE_URL: await createMigratedDatabase(), CANDOR_LOG_LEVEL: 'silent' };
const node = await useNode(env);
const tenant = await createTenant(node);
await tenant.advertiser('A', { bid: 1 });
await tenant.run(await tenant.slotSet());

const connectTo = ({ url }) => connect(Number(new URL(url).port), '127.0.0.1');

function isListening(server) {
  const socket = connectTo(server);
  return once(socket, 'connect').then(
    () => (socket.destroy(), true),
    () => false,
  );
}

/** Resolves once the file has begun. `ending` is how the connection ends. */
async function beginExport(server, version = '1.0') {
  const socket = connectTo(server);
  socket.write(
    `GET /export/auctions.csv HTTP/${version}\r\nHost: candor\r\nConnection: close\r\nAuthorization: Bearer ${tenant.key}\r\n\r\n`,
  );
  let text = '';
  socket.on('data', (piece) => (text += piece));
  const ending = once(socket, 'end').then(
    () => 'closed',
    (error) => error.code,
  );
  await expect.poll(() => text).toContain('auctionId,');
  return { socket, ending, text: () => text };
}

/** An export that has sent its header row, and waits for its winners' names. */
async function stalledExport(server, version?) {
  const lock = await holdLock(node.databaseUrl, tenant.id, 'LOCK TABLE advertisers');
  onTestFinished(lock.release);
  const download = await beginExport(server, version);
  await lock.waitForWaiters();
  return { ...download, lock };
}

const failWaitingQuery = () =>
  query(
    node.databaseUrl,
    `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`,
  );

test('over HTTP/1.0, a whole export ends with an orderly close', async () => {
  const { ending, text } = await beginExport(node);
  expect(await ending).toBe('closed');
  expect(text()).toContain('shoes');
});

test('over HTTP/1.0, an export that fails midway ends with a reset', async () => {
  const { ending } = await stalledExport(node);
  await failWaitingQuery();
  expect(await ending).toBe('ECONNRESET');
});

test('so does one whose caller closes her sending side', async () => {
  const { socket, ending } = await stalledExport(node);
  socket.end();
  expect(await ending).toBe('ECONNRESET');
});

test('so does one that outlasts the time that a stopping server gives it', async () => {
  const stopping = await startNode(env);
  const { ending, lock } = await stalledExport(stopping);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const stopped = stopping.stop();
  while (await isListening(stopping));
  vi.advanceTimersByTime(25_000);
  vi.useRealTimers();
  expect(await ending).toBe('ECONNRESET');
  await lock.release();
  await stopped;
});

test('over HTTP/1.1, an export that fails midway lacks its last chunk', async () => {
  const { ending, text } = await stalledExport(node, '1.1');
  await failWaitingQuery();
  await ending;
  expect(text()).toMatch(/transfer-encoding: chunked/i);
  expect(text()).not.toMatch(/\r\n0\r\n\r\n$/);
});

test.each([
  ['', 'LIMIT_EXCEEDED'],
  ['%23%', 'LIMIT_EXCEEDED'],
  ['%23%zz', 'LIMIT_EXCEEDED'],
  ['%23%FF', 'BAD_USER_INPUT'],
  ['%23%ED%A0%80', 'BAD_USER_INPUT'],
])('a GET of a document over the limits that ends in "%s" gets %s', async (ending, code) => {
  const response = await tenant.get(`/graphql?query=%7B${'__typename%20'.repeat(501)}%7D${ending}`);
  expect([response.status, (await response.json()).errors[0].extensions.code]).toEqual([400, code]);
});

test('a GET may hold any UTF-8, and a stray percent sign', async () => {
  const response = await tenant.get('/graphql?query=%7B__typename%7D%23%C3%A9+50%');
  expect(await response.json()).toEqual({ data: { __typename: 'Query' } });
});
