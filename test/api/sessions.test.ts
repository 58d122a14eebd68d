import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, describe, expect, test } from 'vitest';
import { clientFor } from '../support/api.js';
import { useNode } from '../support/node.js';
import { query } from '../support/postgres.js';
import { createTenant, times } from '../support/tenant.js';

const SHOP = 'https://shop.example';
const node = await useNode({ CANDOR_CORS_ORIGINS: SHOP });
const otherNode = await useNode({ DATABASE_URL: node.databaseUrl });
afterEach(() => node.setTime());

const DASHBOARD = { 'x-candor-session': '1' };
const HOUR_MS = 3_600_000;

async function invite(maker, input = {}) {
  const wanted = { name: 'Ada', role: 'ADMIN', ...input };
  const { path, session } = await maker.mutate('createSignInLink', wanted, 'path session { id }');
  return { link: /^\/#link=([\w-]+)$/.exec(path)[1], id: session.id };
}

const post = (path, link, headers = DASHBOARD) =>
  fetch(node.url + path, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify({ link }),
  });

const refusalOf = async (response) => [response.status, (await response.json()).errors[0].extensions.reason];

async function signIn(maker, input = {}, headers = {}) {
  const { link, id } = await invite(maker, input);
  const setCookie = (await post('/session', link, { ...DASHBOARD, ...headers })).headers.get('set-cookie');
  const cookie = setCookie.split(';')[0];
  const signOut = () => fetch(`${node.url}/session`, { method: 'DELETE', headers: { ...DASHBOARD, cookie } });
  return { ...clientFor(node.url, undefined, { ...DASHBOARD, cookie }), id, link, cookie, setCookie, signOut };
}

const statusFor = async (client) => (await client.send('{ viewer { name } }')).status;
const revoke = (client, id) => client.one('mutation ($id: ID!) { revokeSession(id: $id) { status } }', { id });
const statusesIn = async (tenant) => (await tenant.all('sessions', 'status')).map(({ status }) => status);

describe('a link', () => {
  test('signs a named person in with her role, and the audit trail names her', async () => {
    const tenant = await createTenant(node);
    const [advertiserId, rivalId] = [await tenant.advertiser('Acme'), await tenant.advertiser('Rival')];
    const she = await signIn(tenant, { role: 'ADVERTISER', advertiserId });
    expect(await she.one('{ viewer { name role advertiser { name } } }')).toEqual({
      name: 'Ada',
      role: 'ADVERTISER',
      advertiser: { name: 'Acme' },
    });
    await she.mutate('setBid', { advertiserId, keyword: 'kayak', amount: 1 });
    await expect(she.mutate('setBid', { advertiserId: rivalId, keyword: 'a', amount: 1 })).rejects.toMatchObject({
      code: 'FORBIDDEN',
    });
    expect(await (await she.get('/export/bids.csv')).text()).toContain('kayak');

    const fields = 'subject actorName actorKey { id } actorSession { id }';
    const byHer = { actorName: 'Ada', actorKey: null, actorSession: { id: she.id } };
    expect(await tenant.all('auditTrail', fields, { args: 'actor: "ada"' })).toEqual([
      { subject: 'BID', ...byHer },
      { subject: 'SESSION', ...byHer },
    ]);
    const analyst = await tenant.as('ANALYST');
    expect((await analyst.one('{ auditTrail(subject: SESSION) { nodes { id } } }')).nodes).toEqual([]);
    expect((await tenant.all('apiKeys', 'id')).map(({ id }) => id)).not.toContain(she.id);
  });

  test('survives being fetched and previewed, and lets in one of those who then race for it', async () => {
    const tenant = await createTenant(node, { name: 'Bazaar' });
    const { link } = await invite(tenant);
    await fetch(`${node.url}/session?link=${link}`, { headers: DASHBOARD });
    const preview = await post('/session/preview', link);
    expect(await preview.json()).toEqual({ name: 'Ada', role: 'ADMIN', tenantName: 'Bazaar', advertiserName: null });
    expect(preview.headers.get('set-cookie')).toBeNull();
    expect(await statusesIn(tenant)).toEqual(['INVITED']);

    const answers = await Promise.all(times(4, () => post('/session', link)));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 401, 401, 401]);
    expect(await refusalOf(await post('/session', link))).toEqual([401, expect.stringContaining('used already')]);
    expect(await statusesIn(tenant)).toEqual(['ACTIVE']);
  });

  test('runs out, and so does its session, counted from the sign-in', async () => {
    const tenant = await createTenant(node);
    const start = Date.now();
    node.setTime(start);
    const late = await invite(tenant, { linkMinutes: 5 });
    const she = await signIn(tenant, { linkMinutes: 5, sessionHours: 2 });
    expect(await she.one('{ viewer { sessionEndsAt } }')).toEqual({
      sessionEndsAt: new Date(start + 2 * HOUR_MS).toISOString(),
    });
    node.setTime(start + 2 * HOUR_MS - 1);
    expect(await refusalOf(await post('/session', late.link))).toEqual([401, expect.stringContaining('expired')]);
    expect(await statusFor(she)).toBe(200);
    expect(await tenant.all('sessions', 'id', { args: 'liveOnly: true' })).toEqual([{ id: she.id }]);
    node.setTime(start + 2 * HOUR_MS);
    expect(await statusFor(she)).toBe(401);
    expect(await statusesIn(tenant)).toEqual(['EXPIRED', 'EXPIRED']);
  });

  test('is no key and no cookie, nor they a link, and the database holds none of them', async () => {
    const tenant = await createTenant(node);
    const [{ link }, she] = [await invite(tenant), await signIn(tenant)];
    const secret = she.cookie.split('=')[1];
    expect(await statusFor(she)).toBe(200);
    const asCookie = (value) => clientFor(node.url, undefined, { ...DASHBOARD, cookie: `candor_session=${value}` });
    for (const client of [clientFor(node.url, link), clientFor(node.url, secret), asCookie(link), asCookie(tenant.key)])
      expect(await statusFor(client)).toBe(401);
    for (const other of [secret, tenant.key, 'short']) expect((await post('/session', other)).status).toBe(401);
    expect((await post('/session', 5)).status).toBe(400);

    const rows = await query(
      node.databaseUrl,
      `SELECT enter_tenant('${tenant.id}'); SELECT * FROM api_keys WHERE tenant_id = '${tenant.id}'`,
    );
    expect(rows).toHaveLength(3);
    for (const text of [link, she.link, secret]) expect(JSON.stringify(rows)).not.toContain(text);
  });

  test("is made by an admin for any person, and by a site's key only with leave, for advertisers", async () => {
    const tenant = await createTenant(node);
    const advertiserId = await tenant.advertiser('Acme');
    const seller = { role: 'ADVERTISER', advertiserId };
    const site = await tenant.signer();
    const she = await signIn(site, seller);
    const staffs = await invite(tenant, { role: 'ANALYST' });
    expect(await tenant.all('sessions', 'createdBy', { args: `advertiserId: "${advertiserId}"` })).toEqual([
      { createdBy: 'Marketplace' },
    ]);
    for (const [maker, input, code] of [
      [site, { role: 'ADMIN' }, 'FORBIDDEN'],
      [site, { role: 'ANALYST' }, 'FORBIDDEN'],
      [await tenant.as('PUBLISHER'), seller, 'FORBIDDEN'],
      [she, seller, 'FORBIDDEN'],
      [tenant, { role: 'PUBLISHER' }, 'BAD_USER_INPUT'],
      [tenant, { role: 'ADVERTISER' }, 'BAD_USER_INPUT'],
      [tenant, { advertiserId }, 'BAD_USER_INPUT'],
      [tenant, { name: ' ' }, 'BAD_USER_INPUT'],
      [tenant, { sessionHours: 721 }, 'LIMIT_EXCEEDED'],
      [await createTenant(node), seller, 'NOT_FOUND'],
    ]) {
      await expect(invite(maker, input), JSON.stringify(input)).rejects.toMatchObject({ code });
    }
    await expect(revoke(site, staffs.id)).rejects.toMatchObject({ code: 'NOT_FOUND' });
    await expect(revoke(tenant, site.keyId)).rejects.toMatchObject({ code: 'NOT_FOUND' });
    expect(await revoke(site, she.id)).toEqual({ status: 'ENDED' });
    expect(await statusesIn(tenant)).toEqual(['INVITED', 'ENDED']);
  });
});

describe('the cookie', () => {
  test('is kept from scripts and other sites, and behind https from plain http and sibling hosts', async () => {
    const tenant = await createTenant(node);
    expect((await signIn(tenant)).setCookie).toMatch(
      /^candor_session=[\w-]+; Max-Age=604800; Path=\/; HttpOnly; SameSite=Strict$/,
    );
    for (const headers of [{ origin: 'https://ads.example' }, { 'x-forwarded-proto': 'https' }]) {
      const she = await signIn(tenant, {}, headers);
      expect(she.setCookie).toMatch(/^__Host-candor_session=.*; HttpOnly; Secure; SameSite=Strict$/);
      expect(await statusFor(she)).toBe(200);
      const cookie = she.cookie.replace('__Host-', '');
      expect(await statusFor(clientFor(node.url, undefined, { ...DASHBOARD, ...headers, cookie }))).toBe(401);
    }
  });

  test("counts only from the dashboard's own pages, even where CORS lets an origin in", async () => {
    const tenant = await createTenant(node);
    const [she, { link }] = [await signIn(tenant), await invite(tenant)];
    const { cookie } = she;
    for (const headers of [{ cookie }, { cookie, ...DASHBOARD, origin: SHOP, 'sec-fetch-site': 'same-site' }]) {
      const elsewhere = clientFor(node.url, undefined, headers);
      await expect(elsewhere.mutate('createAdvertiser', { name: 'A' })).rejects.toMatchObject({
        code: 'UNAUTHENTICATED',
      });
      expect(await (await elsewhere.get('/graphql?query={viewer{name}}')).text()).toContain('UNAUTHENTICATED');
      expect((await elsewhere.get('/export/ledger.csv')).status).toBe(401);
      expect((await post('/session', link, headers)).status).toBe(403);
      expect((await fetch(`${node.url}/session`, { method: 'DELETE', headers })).status).toBe(403);
    }
    const preflight = await fetch(`${node.url}/graphql`, {
      method: 'OPTIONS',
      headers: { origin: SHOP, 'access-control-request-method': 'POST' },
    });
    expect(preflight.headers.get('access-control-allow-origin')).toBe(SHOP);
    expect(preflight.headers.get('access-control-allow-credentials')).toBeNull();
    expect(await statusesIn(tenant)).toEqual(['INVITED', 'ACTIVE']);
  });

  test('gives way to a key', async () => {
    const tenant = await createTenant(node);
    const { cookie } = await signIn(tenant);
    const both = clientFor(node.url, (await tenant.as('ANALYST')).key, { ...DASHBOARD, cookie });
    expect(await both.one('{ viewer { role sessionEndsAt } }')).toEqual({ role: 'ANALYST', sessionEndsAt: null });
  });
});

describe('a session ends', () => {
  test('when she signs out or in as another, which leaves those whom she let in', async () => {
    const tenant = await createTenant(node);
    const she = await signIn(tenant);
    const guest = await signIn(she);
    const answer = await she.signOut();
    expect([answer.status, answer.headers.get('set-cookie')]).toEqual([204, expect.stringContaining('=; Max-Age=0')]);
    expect([await statusFor(she), await statusFor(guest), (await she.signOut()).status]).toEqual([401, 200, 204]);

    await post('/session', she.link, { ...DASHBOARD, cookie: guest.cookie });
    expect(await statusFor(guest)).toBe(200);
    await signIn(tenant, {}, { cookie: guest.cookie });
    expect(await statusFor(guest)).toBe(401);
  });

  test('when it is revoked: at once here, and within a second on another node', async () => {
    const tenant = await createTenant(node);
    const she = await signIn(tenant);
    const there = clientFor(otherNode.url, undefined, { ...DASHBOARD, cookie: she.cookie });
    expect([await statusFor(she), await statusFor(there)]).toEqual([200, 200]);
    await revoke(tenant, she.id);
    expect(await statusFor(she)).toBe(401);
    await expect(there.mutate('createAdvertiser', { name: 'A' })).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
    await sleep(1000);
    expect(await statusFor(there)).toBe(401);
  });

  test('with the key that it goes back to, however many links lie between', async () => {
    const tenant = await createTenant(node);
    const { key, apiKey } = await tenant.mutate('createApiKey', { role: 'ADMIN' }, 'key apiKey { id }');
    const first = await signIn(clientFor(node.url, key));
    const second = await signIn(first);
    const [unused, bystander] = [await invite(second), await signIn(tenant)];
    await first.signOut();
    await tenant.one('mutation ($id: ID!) { revokeApiKey(id: $id) { id } }', { id: apiKey.id });
    expect([await statusFor(second), await statusFor(bystander)]).toEqual([401, 200]);
    expect(await refusalOf(await post('/session', unused.link))).toEqual([401, expect.stringContaining('revoked')]);
  });

  test('even in a suspended tenant, which lets nobody in', async () => {
    const tenant = await createTenant(node);
    const [she, { link }] = [await signIn(tenant), await invite(tenant)];
    await node.operator.one(`mutation { suspendTenant(id: "${tenant.id}") { id } }`);
    expect([await statusFor(she), (await post('/session', link)).status]).toEqual([403, 403]);
    await she.signOut();
    await node.operator.one(`mutation { resumeTenant(id: "${tenant.id}") { id } }`);
    expect([await statusFor(she), (await post('/session', link)).status]).toEqual([401, 200]);
  });
});

test('sessions are deleted 30 days after they expire, and the audit trail still reads', async () => {
  const tenant = await createTenant(node);
  const start = Date.now();
  const ada = await signIn(tenant, { sessionHours: 1 });
  await ada.mutate('createAdvertiser', { name: 'Acme' });
  await signIn(ada, { name: 'Bo', sessionHours: 100 });
  await invite(tenant, { name: 'Cy', linkMinutes: 1 });
  async function leftAfter(hours) {
    node.setTime(start + hours * HOUR_MS);
    expect(await tenant.one('mutation { runTask(task: DELETE_SESSIONS) { succeeded } }')).toEqual({ succeeded: true });
    return (await tenant.all('sessions', 'name createdBy')).map(({ name, createdBy }) => `${name} by ${createdBy}`);
  }
  expect(await leftAfter(719)).toHaveLength(3);
  expect(await leftAfter(722)).toEqual(['Bo by Ada', 'Ada by First admin key']);
  expect(await leftAfter(821)).toEqual([]);
  expect(await tenant.all('auditTrail', 'actorName actorSession { id }', { args: 'search: "Acme"' })).toContainEqual({
    actorName: 'Ada',
    actorSession: null,
  });
  expect(await tenant.all('apiKeys', 'name')).toEqual([{ name: 'First admin key' }]);
});
