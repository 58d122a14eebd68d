import { auditServer } from 'graphql-http';
import { expect, test } from 'vitest';
import { readSettings } from '../../src/server/settings.js';
import { clientFor } from '../support/api.js';
import { startNode, useNode } from '../support/node.js';
import { createMigratedDatabase, query } from '../support/postgres.js';
import { candor, startServerProcess } from '../support/server-process.js';
import { createTenant, times } from '../support/tenant.js';

const node = await useNode();

test('the GraphQL over HTTP audit has no MUST failing, and at least 55 of 61 pass', async () => {
  const results = await auditServer({ url: `${node.url}/graphql` });
  const failing = results.filter(({ status }) => status !== 'ok').map(({ name }) => name);
  expect(failing.filter((name) => name.startsWith('MUST'))).toEqual([]);
  expect(results.length - failing.length).toBeGreaterThanOrEqual(55);
});

const LISTED = 'https://shop.example';
const listing = await useNode({ CANDOR_CORS_ORIGINS: `https://staff.example, ${LISTED}` });

test('only the origins that are listed may call from a page, and never with cookies', async () => {
  async function allowed({ url }, path, origin) {
    const asked = { origin, 'access-control-request-method': 'POST' };
    const { headers } = await fetch(url + path, { method: 'OPTIONS', headers: asked });
    return ['origin', 'credentials'].map((name) => headers.get(`access-control-allow-${name}`));
  }
  for (const path of ['/graphql', '/export/spend.csv']) {
    expect(await allowed(listing, path, LISTED)).toEqual([LISTED, null]);
    expect(await allowed(listing, path, 'https://other.example')).toEqual([null, null]);
    expect(await allowed(node, path, LISTED)).toEqual([null, null]);
  }
});

test('a request that accepts no JSON is refused before its auction runs', async () => {
  const tenant = await createTenant(node);
  await tenant.advertiser('Ada', { bid: 1 });
  const input = { slotSetId: await tenant.slotSet({ mechanism: 'FIRST_PRICE' }), query: 'shoes' };
  const RUN = 'mutation ($input: RunAuctionInput!) { runAuction(input: $input) { id } }';
  const statusWith = async (accept) => (await clientFor(node.url, tenant.key, { accept }).send(RUN, { input })).status;
  const refused = ['text/plain', 'application/json;q=0', 'multipart/mixed', 'application/json; charset=latin1'];
  const taken = ['*/*', 'application/*', 'text/plain, application/json;q=0.1', 'application/graphql-response+json'];
  // The second time round, the operation is compiled.
  for (let round = 0; round < 2; round++) {
    for (const accept of refused) expect(await statusWith(accept), accept).toBe(406);
    for (const accept of taken) expect(await statusWith(accept), accept).toBe(200);
  }
  expect(await tenant.spend('spend impressions')).toEqual({ spend: '8', impressions: 8 });
});

test("a session's cookie counts beside any Authorization but a Bearer's, and only on its own sub-path", async () => {
  const tenant = await createTenant(node);
  const { path } = await tenant.mutate('createSignInLink', { name: 'Ada', role: 'ANALYST' }, 'path');
  const signedIn = await fetch(`${node.url}/session`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'x-candor-session': '1' },
    body: JSON.stringify({ link: path.split('=')[1] }),
  });
  const cookie = signedIn.headers.get('set-cookie').split(';')[0];
  async function viewerWith(headers) {
    const { status, data } = await clientFor(node.url, undefined, { cookie, ...headers }).send('{ viewer { role } }');
    return data?.viewer.role ?? status;
  }
  const fromDashboard = (authorization) => viewerWith({ 'x-candor-session': '1', authorization });
  for (const other of ['Basic YTpi', 'Negotiate abc', 'Digest username="a"'])
    expect(await fromDashboard(other)).toBe('ANALYST');
  for (const bad of ['Bearer', 'bearer wrong', 'Bearer two words']) expect(await fromDashboard(bad)).toBe(401);
  expect(await fromDashboard(`Bearer ${tenant.key}`)).toBe('ADMIN');
  expect(await viewerWith({ authorization: 'Basic YTpi' })).toBe(401);
  expect(await viewerWith({ 'x-candor-session': '1', 'x-forwarded-prefix': '/staging' })).toBe(401);
});

test.each([
  ['{"query":', /not valid JSON/],
  [Buffer.from('{"query":"\xff"}', 'latin1'), /not UTF-8/],
])('a body that is not JSON in UTF-8 is refused', async (body, message) => {
  const response = await fetch(`${node.url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
  });
  expect(response.status).toBe(400);
  expect((await response.json()).errors[0].message).toMatch(message);
});

test('metrics count requests, auctions, groups and errors', async () => {
  const own = await startNode();
  const tenant = await createTenant(own);
  const slotSetId = await tenant.slotSet();
  await tenant.runAll(times(7, () => ({ slotSetId, query: 'shoes' })));
  await tenant.run('none').catch(() => {});
  const lines = (await (await fetch(`${own.url}/metrics`)).text()).split('\n');
  await own.stop();
  expect(lines).toEqual(
    expect.arrayContaining([
      'candor_auctions_total 7',
      'candor_group_size_sum{path="cached"} 7',
      'candor_errors_total{code="NOT_FOUND"} 1',
      'candor_request_duration_seconds_count{route="/graphql",status="200"} 4',
      'candor_queue_size 0',
    ]),
  );
});

test('a fault reaches the JSON log under its request id, and neither the log nor the caller gets a stack, SQL or key', async () => {
  const databaseUrl = await createMigratedDatabase();
  const server = await startServerProcess({ env: { DATABASE_URL: databaseUrl } });
  const tenant = await createTenant(server);
  await query(databaseUrl, 'ALTER TABLE tenant_hours RENAME TO elsewhere');
  const ask = (requestId) =>
    fetch(`${server.url}/graphql?key=${tenant.key}`, {
      method: 'POST',
      headers: { authorization: `Bearer ${tenant.key}`, 'content-type': 'application/json', 'x-request-id': requestId },
      body: JSON.stringify({ query: '{ spendReport { spend } }' }),
    });
  const response = await ask('trace-1');
  const answer = await response.text();
  expect(response.headers.get('x-request-id')).toBe('trace-1');
  expect((await ask('"}, {"level":"fake')).headers.get('x-request-id')).toMatch(/^[\da-f-]{36}$/);
  await server.stop();

  expect(JSON.parse(answer).errors[0].extensions).toEqual({ code: 'INTERNAL_SERVER_ERROR' });
  expect(answer).not.toContain('tenant_hours');
  const lines = server
    .log()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines.filter(({ requestId }) => requestId === 'trace-1')).toMatchObject([
    { level: 'error', err: { message: expect.stringContaining('tenant_hours') } },
    { level: 'info', route: '/graphql', status: 200, tenantId: tenant.id },
  ]);
  for (const text of [answer, server.log()]) expect(text).not.toMatch(new RegExp(`${tenant.key}|SELECT|\\.js:\\d`));
});

test.each([
  ['PORT', 'http'],
  ['PORT', '70000'],
  ['HOST', 'a b'],
  ['DATABASE_URL', 'mysql://user:secret@localhost/db'],
  ['CANDOR_REPLICA_URL', 'secret'],
  ['CANDOR_OPERATOR_KEY', 'a secret'],
  ['CANDOR_POOL_SIZE', '0'],
  ['CANDOR_CORS_ORIGINS', '*'],
  ['CANDOR_LOG_LEVEL', 'loud'],
])('the setting %s=%s is refused by name', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(new RegExp(`^${name} must(?!.*secret)`));
});

test('a start that cannot work stops with one clear line', async () => {
  const port = new URL(node.url).port;
  const starts = [
    { PORT: 'x' },
    { PORT: port },
    { PORT: '0', DATABASE_URL: node.databaseUrl.replace(/\/\w+$/, '/absent') },
  ];
  expect(await Promise.all(starts.map((env) => candor(['serve'], env)))).toMatchObject([
    { code: 1, stderr: 'candor: PORT must be a whole number from 0 to 65535.\n' },
    { code: 1, stderr: `candor: Port ${port} is taken. Stop what is using it, or set PORT to another.\n` },
    {
      code: 1,
      stderr: expect.stringMatching(/^candor: The database that DATABASE_URL names cannot be used: .*"absent".*\n$/),
    },
  ]);
});
