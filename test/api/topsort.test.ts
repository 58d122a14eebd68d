import { TopsortClient } from '@topsort/sdk';
import { describe, expect, test } from 'vitest';
import { expectBooksInOrder } from '../support/books.js';
import { useNode } from '../support/node.js';
import { openShop } from '../support/shop.js';

const node = await useNode({ CANDOR_CORS_ORIGINS: 'https://dashboard.example' });

async function openTopsortShop(billing?) {
  const shop = await openShop(node, billing);
  const keyFor = async (role, slotSetId?) => (await shop.tenant.mutate('createApiKey', { role, slotSetId }, 'key')).key;
  const keys = { server: await keyFor('PUBLISHER', shop.slotSetId), browser: await keyFor('BROWSER') };
  return { ...shop, keyFor, keys, sdk: new TopsortClient({ apiKey: keys.server, host: node.url }) };
}

const listings = (more) => ({ type: 'listings', slots: 2, ...more });
const idsOf = ({ results }) => results.map(({ winners }) => winners.map(({ id }) => id));
const eventOf = (id, more) => ({ id, occurredAt: new Date().toISOString(), opaqueUserId: 'Ann', ...more });

test('the SDK goes from auction to view, click and purchase, and the report has the exact spend, sales and return', async () => {
  const { tenant, lampsId, campaigns, keys, sdk } = await openTopsortShop();
  const { results } = await sdk.createAuction({
    auctions: [listings({ products: { ids: ['rug', 'lamp', 'unknown'] }, opaqueUserId: 'Ann' })],
  });
  const winner = (rank, id, campaignId) => ({
    rank,
    type: 'product',
    id,
    resolvedBidId: expect.any(String),
    campaignId,
  });
  expect(results).toEqual([
    {
      resultType: 'listings',
      error: false,
      winners: [winner(1, 'lamp', campaigns.lamps), winner(2, 'rug', campaigns.rugs)],
    },
  ]);

  const browser = new TopsortClient({ apiKey: keys.browser, host: `${node.url}/` });
  const [lamp, rug] = results[0].winners.map(({ resolvedBidId }) => ({ resolvedBidId }));
  const organic = { resolvedBidId: '', entity: { id: 'bulb', type: 'product' } };
  const items = [
    { productId: 'lamp', unitPrice: '19.99', quantity: '2' },
    { productId: 'bulb', unitPrice: 0.1 + 0.2 },
  ];
  const batches = [
    { impressions: [eventOf('v1', lamp), eventOf('v2', rug), eventOf('v3', organic)] },
    { clicks: [eventOf('c1', { ...lamp, placement: { path: '/search' } })], pageviews: [eventOf('p', { page: {} })] },
    { purchases: [eventOf('o1', { items })] },
  ];
  for (const batch of [...batches, ...batches])
    expect(await browser.reportEvent(batch)).toEqual({ ok: true, retry: false });

  expect(
    await tenant.spend('spend views clicks orders sales haloSales returnOnAdSpend', { advertiserId: lampsId }),
  ).toEqual({
    spend: '2',
    views: 1,
    clicks: 1,
    orders: 1,
    sales: '39.98',
    haloSales: '0.3',
    returnOnAdSpend: 19.99,
  });
  expect(await expectBooksInOrder(node, tenant)).toBe(1);
});

describe('the routes', async () => {
  const { tenant, rugsId, keyFor, keys, sdk } = await openTopsortShop('PER_VIEW');
  const post = (path, key, body) =>
    fetch(node.url + path, {
      method: 'POST',
      headers: { origin: 'https://shop.example', ...(key && { authorization: `Bearer ${key}` }) },
      body,
    });

  test('answer several auctions in order: qualities, slots, categories, queries and banners', async () => {
    await tenant.setBid(rugsId, 'carpet', 1, { productId: 'rug' });
    await tenant.setBid(await tenant.advertiser('No product'), 'carpet', 9);
    const run = async (...auctions) => idsOf(await sdk.createAuction({ auctions }));
    expect(
      await run(
        listings({ products: { ids: ['lamp', 'rug'], qualityScores: [1 / 3, 1] } }),
        { type: 'banners', slots: 1, slotId: 'top' },
        listings({ slots: 1, category: { id: 'home' } }),
        listings({ searchQuery: 'Carpet' }),
      ),
    ).toEqual([['rug', 'lamp'], [], ['lamp'], ['rug']]);
    expect(
      await run(
        listings({ category: { ids: ['home', 'light'] } }),
        listings({ category: { disjunctions: [['home', 'light']] } }),
      ),
    ).toEqual([['lamp'], ['lamp', 'rug']]);
  });

  test("refuse in JSON that any page may read, in the caller's own terms", async () => {
    const auctions = (...list) => JSON.stringify({ auctions: list });
    const one = auctions(listings({ searchQuery: 'carpet' }));
    const perImpression = await keyFor('PUBLISHER', await tenant.slotSet());
    const forged = JSON.stringify({
      clicks: [eventOf('fine', { entity: {} }), eventOf('forged', { resolvedBidId: 'x' })],
    });
    for (const [path, key, body, status, errCode, message] of [
      ['/v2/auctions', undefined, one, 401, 'invalid_api_key', 'Authorization'],
      ['/v2/auctions', 'wrong', one, 401, 'invalid_api_key', 'unknown'],
      ['/v2/auctions', keys.browser, one, 403, 'invalid_api_key', 'PUBLISHER'],
      ['/v2/auctions', tenant.key, one, 400, 'bad_request', 'no slot set'],
      ['/v2/auctions', perImpression, one, 400, 'bad_request', 'no request id'],
      ['/v2/auctions', keys.server, '{', 400, 'bad_request', 'not valid JSON'],
      ['/v2/auctions', keys.server, '', 400, 'bad_request', ''],
      ['/v2/auctions', keys.server, 'null', 400, 'bad_request', ''],
      ['/v2/auctions', keys.server, auctions(), 400, 'missing_auctions', 'at least one'],
      ['/v2/auctions', keys.server, auctions(...Array(6).fill(listings({}))), 400, 'too_many_auctions', 'at most 5'],
      [
        '/v2/auctions',
        keys.server,
        auctions({ type: 'banners', slots: 1 }, listings({})),
        400,
        'bad_request',
        'auctions.1: Give a query',
      ],
      [
        '/v2/auctions',
        keys.server,
        auctions(listings({ searchQuery: 'a', filter: { operator: 'and', attributes: ['colour:red'] } })),
        400,
        'bad_request',
        'auctions.0.filter',
      ],
      [
        '/v2/auctions',
        keys.server,
        auctions(listings({ searchQuery: 'a', demandSources: [{ source: 'criteo' }] })),
        400,
        'invalid_demand_source',
        'auctions.0.demandSources',
      ],
      ['/v2/auctions', keys.server, `"${'x'.repeat(2 ** 20)}"`, 413, 'bad_request', 'requestBytes'],
      ['/v2/events', keys.browser, '{}', 400, 'bad_request', 'Give impressions'],
      ['/v2/events', keys.browser, forged, 400, 'resolved_bid_id_not_found', /^clicks.1.resolvedBidId: .*"forged"/],
      ['/v2/events/', keys.browser, '{}', 404, 'bad_request', 'POST /v2/events'],
    ]) {
      const answer = await post(path, key, body);
      expect(
        [answer.status, answer.headers.get('access-control-allow-origin'), await answer.json()],
        `${message}`,
      ).toEqual([status, '*', { errCode, message: expect.stringMatching(message) }]);
    }
    await expect(sdk.createAuction({ auctions: [] })).rejects.toMatchObject({ status: 400, retry: false });
  });

  test.each([
    { demandSources: [] },
    { demandSources: null },
    { filter: null },
    { filter: {} },
    { filter: { operator: 'and', attributes: [] } },
    { category: null, searchQuery: null, opaqueUserId: null, geoTargeting: null },
    { category: {} },
    { category: { id: null, ids: [], disjunctions: [] } },
    { products: { ids: ['lamp'], qualityScores: null } },
    { products: { ids: ['lamp'], qualityScores: [] } },
  ])('take %j as absent', async (empty) => {
    const auctions = [listings({ products: { ids: ['lamp'] }, ...empty })];
    expect(idsOf(await sdk.createAuction({ auctions }))).toEqual([['lamp']]);
  });

  test('let any page send events, with the headers that analytics.js asks for', async () => {
    const headers = {
      origin: 'https://shop.example',
      'access-control-request-method': 'POST',
      'access-control-request-headers': 'authorization,content-type,x-ua',
    };
    const answer = await fetch(`${node.url}/v2/events`, { method: 'OPTIONS', headers });
    expect([answer.status, answer.headers.get('access-control-allow-origin')]).toEqual([204, '*']);
    expect(answer.headers.get('access-control-allow-headers')).toContain('x-ua');
  });

  test("share the tenant's rate limit and the node's metrics, and a browser's key can export nothing", async () => {
    expect(
      (await fetch(`${node.url}/export/spend.csv`, { headers: { authorization: `Bearer ${keys.browser}` } })).status,
    ).toBe(403);
    await node.operator.mutate('setRateLimit', { tenantId: tenant.id, requestsPerSecond: 1 });
    node.setTime(Date.now());
    const report = () => sdk.reportEvent({ pageviews: [] });
    expect([await report(), await report()]).toEqual([
      { ok: true, retry: false },
      { ok: false, retry: true },
    ]);
    expect(await (await fetch(`${node.url}/metrics`)).text()).toContain('route="/v2/events",status="429"');
  });
});
