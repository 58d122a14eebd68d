import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import * as https from 'node:https';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { folderForTest } from '../archive/site.js';
import { holdLock } from '../support/locks.js';
import { newCertificate } from '../support/nginx.js';
import { startNode, useNode } from '../support/node.js';
import { createMigratedDatabase, query } from '../support/postgres.js';
import { startServerProcess } from '../support/server-process.js';
import { findProgram } from '../support/system-programs.js';
import { createTenant, times } from '../support/tenant.js';

const DATABASE_URL = await createMigratedDatabase();
const SETTINGS = { DATABASE_URL, CANDOR_ALLOWED_NETWORKS: '127.0.0.1' };
const node = await useNode({ ...SETTINGS, CANDOR_LOG_LEVEL: 'silent' });

const RUN = 'status error storedCount result { withdrawnProductCount badRows { productId reason } }';
const runFeed = (tenant, id, more = {}) => tenant.mutate('runFeed', { id, ...more }, RUN);
const inTenant = ({ id }, statement) =>
  query(DATABASE_URL, `SELECT enter_tenant('${id}'); ${statement} WHERE tenant_id = '${id}'`);
const catalogOf = async (tenant) =>
  (
    await inTenant(
      tenant,
      `SELECT count(*)::int AS listed, sum(price_micros / 1e6)::int AS worth FROM (SELECT * FROM products WHERE withdrawal IS NULL) AS listed`,
    )
  )[0];

const csv = (count, price) => ['id,seller,price', ...times(count, (index) => `p${index},A,${price}`)].join('\n');

/** A shop's server, which answers as the test says. */
async function startShop(body) {
  const shop = { answer: (response) => response.end(body), authorizations: [] };
  const server = createServer((request, response) => {
    shop.authorizations.push(request.headers.authorization);
    shop.answer(response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return Object.assign(shop, { url: `http://127.0.0.1:${server.address().port}/feed?key=url-secret` });
}

test('a feed survives a 500, a stalled download and cut-off files, and the catalog is right throughout', async () => {
  const impatient = await startNode({ ...SETTINGS, CANDOR_LOG_LEVEL: 'silent', CANDOR_CALL_TIMEOUT_SECONDS: '1' });
  onTestFinished(impatient.stop);
  const tenant = await createTenant(node);
  const shop = await startShop(csv(100, 1));
  const { id } = await tenant.mutate('createFeed', { name: 'Shop', url: shop.url });
  expect(await runFeed(tenant, id)).toMatchObject({ status: 'SUCCEEDED', storedCount: 100 });

  const next = csv(100, 25);
  const halfOf = (response) =>
    response.writeHead(200, { 'content-length': next.length }).write(next.slice(0, 500), () => {});
  for (const [answer, error, on = node] of [
    [(response) => response.writeHead(500).end(next), 'answered with the status 500'],
    [halfOf, 'sent nothing for 1 s', impatient],
    [(response) => (halfOf(response), response.socket.end()), 'broke the connection off'],
    [(response) => response.end(gzipSync(next).subarray(0, -20)), 'gzip'],
    [(response) => response.end('<rss><channel><item><id>p0</id><price>25</price></item><it'), 'XML'],
    [(response) => response.end('<html>Please sign in</html>'), 'html'],
  ]) {
    shop.answer = answer;
    expect(await runFeed(tenant.on(on), id)).toMatchObject({ status: 'FAILED', error: expect.stringContaining(error) });
  }
  const retryMs = Date.parse((await tenant.find('feed', id, 'nextRunAt')).nextRunAt) - Date.now();
  expect(retryMs).toBeLessThanOrEqual(60_000);

  // Cut off in the middle of a price, and sent as if it were whole.
  shop.answer = (response) => response.end(csv(60, 25).slice(0, -1));
  expect(await runFeed(tenant, id)).toMatchObject({ status: 'WAITING', result: { withdrawnProductCount: 40 } });
  expect(await catalogOf(tenant)).toEqual({ listed: 100, worth: 100 });

  shop.answer = (response) => response.end(`${csv(60, 25)}\np60,A,free`);
  expect(await runFeed(tenant, id, { allowWithdrawals: 40 })).toMatchObject({
    status: 'SUCCEEDED',
    result: { withdrawnProductCount: 39, badRows: [{ productId: 'p60' }] },
  });
  expect(await catalogOf(tenant)).toEqual({ listed: 61, worth: 60 * 25 + 1 });
  const { runs } = await tenant.find('feed', id, 'runs(first: 3) { status }');
  expect(runs.map(({ status }) => status)).toEqual(['SUCCEEDED', 'WAITING', 'FAILED']);
  await tenant.one(`mutation { deleteFeed(id: "${id}") }`);
  expect([await tenant.all('feeds', 'id'), await inTenant(tenant, 'SELECT name FROM tasks')]).toEqual([[], []]);
});

test('a scheduled run that is killed halfway is finished by the next server, and no log shows its secrets', async () => {
  const tenant = await createTenant(node);
  const shop = await startShop(csv(2600, 1));
  const credentials = { username: 'shop', password: 'pass-secret' };
  const { id } = await tenant.mutate('createFeed', { name: 'Shop', url: shop.url, credentials, everyMinutes: 60 });
  await runFeed(tenant, id);

  shop.answer = (response) => response.writeHead(503).end();
  const env = { ...SETTINGS, CANDOR_RUN_TASKS: 'true', CANDOR_LOG_LEVEL: 'debug', TMPDIR: folderForTest() };
  const first = await startServerProcess({ env });
  onTestFinished(() => first.stop());
  const makeDue = () => inTenant(tenant, 'UPDATE tasks SET due_at = now()');
  const statuses = async () => (await tenant.find('feed', id, 'runs { status }')).runs.map(({ status }) => status);
  await makeDue();
  await expect.poll(() => first.log()).toContain('status 503');
  await expect.poll(async () => (await tenant.find('feed', id, 'nextRunAt')).nextRunAt).not.toBeNull();

  shop.answer = (response) => response.end(csv(2500, 2));
  const lock = await holdLock(DATABASE_URL, tenant.id, `SELECT FROM products WHERE product_id = 'p1500' FOR UPDATE`);
  await makeDue();
  await lock.waitForWaiters();
  await first.stop('SIGKILL');
  await lock.release();
  expect(await catalogOf(tenant)).toEqual({ listed: 2600, worth: 3600 });

  const second = await startServerProcess({ env });
  onTestFinished(() => second.stop());
  await makeDue();
  await expect.poll(statuses).toEqual(['SUCCEEDED', 'FAILED', 'FAILED', 'SUCCEEDED']);
  expect(await catalogOf(tenant)).toEqual({ listed: 2500, worth: 5000 });
  expect((await tenant.find('feed', id, 'runs { storedCount }')).runs[0].storedCount).toBe(1600);

  const header = btoa('shop:pass-secret');
  expect(new Set(shop.authorizations)).toEqual(new Set([`Basic ${header}`]));
  const trail = await tenant.all('auditTrail', 'changes { before after }');
  const seen = JSON.stringify([first.log(), second.log(), trail, await inTenant(tenant, 'SELECT * FROM tasks')]);
  expect(seen).not.toMatch(new RegExp(`-secret|${header}`));
  expect(JSON.stringify(await inTenant(tenant, 'SELECT * FROM feeds'))).not.toMatch(
    new RegExp(`pass-secret|${header}`),
  );
});

test.skipIf(!findProgram('openssl'))(
  'a feed comes over https, but only under a trusted certificate for its name',
  async () => {
    const folder = folderForTest();
    execFileSync('openssl', newCertificate('localhost'), { cwd: folder, stdio: 'ignore' });
    const [key, cert] = ['key', 'crt'].map((kind) => readFileSync(`${folder}/localhost.${kind}`));
    const shop = https.createServer({ key, cert }, (_, response) => response.end(csv(3, 1))).listen(0, '127.0.0.1');
    await once(shop, 'listening');
    onTestFinished(() => void shop.close().closeAllConnections());
    const env = {
      DATABASE_URL,
      CANDOR_ALLOWED_NETWORKS: '127.0.0.1,::1',
      NODE_EXTRA_CA_CERTS: `${folder}/localhost.crt`,
    };
    const trusting = await startServerProcess({ env });
    onTestFinished(() => trusting.stop());

    async function runFrom(host, server) {
      const tenant = await createTenant(server);
      const url = `https://${host}:${shop.address().port}/feed`;
      return runFeed(tenant, (await tenant.mutate('createFeed', { name: 'Shop', url, paused: true })).id);
    }
    expect(await runFrom('localhost', trusting)).toMatchObject({ status: 'SUCCEEDED', storedCount: 3 });
    for (const server of [trusting, node])
      expect(await runFrom('127.0.0.1', server)).toMatchObject({
        status: 'FAILED',
        error: expect.stringMatching(/cert/i),
      });
  },
);

test('credentials do not follow a feed to another server, and two full feeds cannot share products', async () => {
  const tenant = await createTenant(node);
  const [shop, other] = [await startShop(''), await startShop('')];
  const feed = { name: 'Shop', url: shop.url, credentials: { token: 'secret' } };
  const update = (more) => tenant.mutate('updateFeed', { id, ...more }, 'hasCredentials');
  const { id } = await tenant.mutate('createFeed', feed);
  expect(await update({ url: `${shop.url}2` })).toEqual({ hasCredentials: true });
  await expect(update({ url: other.url })).rejects.toThrow('Give the credentials again');
  expect(await update({ url: other.url, credentials: null })).toEqual({ hasCredentials: false });
  await expect(update({ url: other.url.replace('//', '//me:secret@') })).rejects.toThrow('not in the URL');
  await expect(tenant.mutate('createFeed', feed)).rejects.toThrow('already the full feed');
});

test("a seller's own feed cannot take another's product, and the catalog's feed leaves hers alone", async () => {
  const tenant = await createTenant(node);
  const advertiserId = await tenant.advertiser('Own');
  const [all, own] = [await startShop(csv(3, 1)), await startShop('id,seller,price\nhers,A,5\np0,Own,9')];
  const allFeed = await tenant.mutate('createFeed', { name: 'All', url: all.url });
  const ownFeed = await tenant.mutate('createFeed', { name: 'Own', url: own.url, advertiserId, paused: true });
  await runFeed(tenant, allFeed.id);
  expect((await runFeed(tenant, ownFeed.id, { dryRun: true })).storedCount).toBe(0);
  expect((await runFeed(tenant, ownFeed.id)).result.badRows).toEqual([
    { productId: 'p0', reason: 'Another seller has a product with this id.' },
  ]);
  expect(await tenant.one('mutation { runTask(task: FETCH_FEED) { summary } }')).toEqual({
    summary: '"All": Imported 3 products: 0 new, 0 changed.',
  });
  expect(
    await tenant.all('products', 'productId', { args: `advertiserId: "${advertiserId}", withdrawn: false` }),
  ).toEqual([{ productId: 'hers' }]);
  expect(await catalogOf(tenant)).toEqual({ listed: 4, worth: 8 });
});
