import { TopsortClient } from '@topsort/sdk';
import { describe, expect, onTestFinished, test } from 'vitest';
import { LIMITS } from '../../src/core/limits.js';
import { clientFor } from '../support/api.js';
import { hasNginx, PASSWORD, startNginx } from '../support/nginx.js';
import { startNode, useNode } from '../support/node.js';
import { openShop } from '../support/shop.js';
import { createTenant, times } from '../support/tenant.js';

const node = await useNode();

async function proxyTo(server, options?) {
  const proxy = await startNginx(server, options);
  onTestFinished(proxy.stop);
  return proxy;
}

describe.skipIf(!hasNginx)('behind nginx as docs/proxy.md sets it up', () => {
  test('a large import is stored, and comes back as an export', async () => {
    const tenant = await createTenant(await proxyTo(node));
    const rows = times(2500, (index) => `Ada,${index} ${'x'.repeat(450)},1`);
    const file = `advertiser,keyword,bid\n${rows.join('\n')}`;
    expect(file.length).toBeGreaterThan(1_100_000);
    expect(await tenant.importText(file)).toMatchObject({ bidCount: 2500 });
    expect((await (await tenant.get('/export/bids.csv')).text()).trim().split('\n')).toHaveLength(2501);
  });

  test('a file at the limit is left to Candor to judge, and one far beyond it is refused in JSON', async () => {
    const tenant = await createTenant(await proxyTo(node));
    const refusalOf = (size) => tenant.importText(Buffer.alloc(size, 'a')).catch((error) => error);
    expect(await refusalOf(LIMITS.importBytes.value + 1)).toMatchObject({ limit: { name: 'importBytes' } });
    expect(await refusalOf(LIMITS.importBytes.value * 1.25)).toMatchObject({
      code: 'LIMIT_EXCEEDED',
      message: 'The request is too large.',
    });
  });

  test('the metrics are hidden, and the probes are not', async () => {
    const { url } = await proxyTo(node);
    const statusOf = async (path) => (await fetch(url + path)).status;
    expect([await statusOf('/metrics'), await statusOf('/readyz')]).toEqual([404, 200]);
  });

  test('with basic authentication, a person needs the password beside her session, and a key needs none', async () => {
    const { url } = await proxyTo(node, { asksForPassword: true });
    const tenant = await createTenant({ url });
    const { path } = await tenant.mutate('createSignInLink', { name: 'Ada', role: 'ADMIN' }, 'path');
    const basic = { authorization: `Basic ${btoa(`${PASSWORD.username}:${PASSWORD.password}`)}` };
    const signIn = (headers) =>
      fetch(`${url}/session`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', 'x-candor-session': '1', ...headers },
        body: JSON.stringify({ link: path.split('=')[1] }),
      });
    expect((await signIn({})).status).toBe(401);

    const cookie = (await signIn(basic)).headers.get('set-cookie').split(';')[0];
    const she = clientFor(url, undefined, { 'x-candor-session': '1', cookie, ...basic });
    expect(await she.one('{ viewer { name } }')).toEqual({ name: 'Ada' });
    expect((await she.get('/export/spend.csv')).status).toBe(200);
    expect((await fetch(`${url}/v2/events`, { method: 'OPTIONS' })).status).toBe(204);
  });

  test("while Candor is down, Topsort's SDK is told to retry, and the click is billed once it is back", async () => {
    let server = await startNode();
    onTestFinished(() => server.stop());
    const proxy = await proxyTo(server);
    const { tenant, tokenFor } = await openShop(proxy);
    const sdk = new TopsortClient({ apiKey: (await tenant.as('BROWSER')).key, host: proxy.url });
    const resolvedBidId = await tokenFor('lamp');
    const clicks = [{ id: 'click', occurredAt: new Date().toISOString(), opaqueUserId: 'Ann', resolvedBidId }];

    await server.stop();
    expect(await sdk.reportEvent({ clicks })).toEqual({ ok: false, retry: true });
    await expect(tenant.spend()).rejects.toMatchObject({ code: 'UNAVAILABLE' });
    const [preflight, download] = [
      await fetch(`${proxy.url}/v2/events`, { method: 'OPTIONS' }),
      await tenant.get('/export/spend.csv'),
    ];
    expect([preflight.status, preflight.headers.get('access-control-allow-origin')]).toEqual([204, '*']);
    expect([download.status, Object.fromEntries(download.headers)]).toMatchObject([
      503,
      { 'content-type': 'application/json', 'access-control-allow-origin': '*', 'retry-after': '1' },
    ]);

    server = await startNode({ PORT: new URL(server.url).port });
    expect(await sdk.reportEvent({ clicks })).toEqual({ ok: true, retry: false });
    expect(await tenant.spend('spend clicks')).toEqual({ spend: '0.5', clicks: 1 });
  });
});

test.each(['ads', '//other.example', '/ads"><script>', '/ads/..', '/a, /b'])(
  'the X-Forwarded-Prefix %s is refused by name',
  async (prefix) => {
    const response = await fetch(`${node.url}/`, { headers: { 'x-forwarded-prefix': prefix } });
    expect(response.status).toBe(400);
    expect((await response.json()).errors[0].message).toContain('X-Forwarded-Prefix must be a path');
  },
);
