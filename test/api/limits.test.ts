import { getIntrospectionQuery } from 'graphql';
import { expect, onTestFinished, test } from 'vitest';
import { LIMITS } from '../../src/core/limits.js';
import { useNode } from '../support/node.js';
import { query } from '../support/postgres.js';
import { createTenant, times } from '../support/tenant.js';

const node = await useNode();
const tenant = await createTenant(node);
const publisher = await tenant.as('PUBLISHER');
const advertiserId = await tenant.advertiser('A', { bid: 1 });
const slotSetId = await tenant.slotSet();
const search = { slotSetId, query: 'shoes' };
const repeat = (count, make) => times(count, make).join(' ');
const simulate = (bidders) =>
  tenant.request(
    'query ($bidders: [SimulatedBidderInput!]!) { simulateAuction(input: { mechanism: VCG, ctrs: [1], bidders: $bidders }) { welfare } }',
    { bidders },
  );
const whatIf = (input) =>
  tenant.request('query ($input: WhatIfInput!) { whatIf(input: $input) { heldFixed } }', {
    input: { scenarios: [], ...input },
  });

/** For each limit, a request of a given size. */
const REQUESTS = {
  slots: (size) => tenant.slotSet({ ctrs: times(size, () => 0.5) }),
  simulationBidders: (size) => simulate(times(size, (i) => ({ name: `b${i}`, bid: 1 }))),
  bid: (size) => tenant.setBid(advertiserId, 'hats', size),
  amount: (size) => tenant.setAllowance(advertiserId, size),
  batch: (size) => tenant.runAll(times(size, () => search)),
  page: (size) => tenant.request('query ($size: Int) { auctions(first: $size) { nodes { id } } }', { size }),
  text: (size) => tenant.setBid(advertiserId, times(size, (i) => String.fromCodePoint(0x20000 + 37 * i)).join(''), 1),
  url: (size) => tenant.setBid(advertiserId, 'hats', 1, { ad: { url: 'https://a.example/'.padEnd(size, 'x') } }),
  negativeKeywords: (size) =>
    tenant.mutate('setNegativeKeywords', { advertiserId, keywords: times(size, (i) => ({ keyword: `k${i}` })) }),
  aliases: (size) => tenant.request(`{ ${repeat(size, (i) => `a${i}: __typename`)} }`),
  nameLength: (size) => tenant.request(`{ ${'a'.repeat(size)}: __typename }`),
  selections: (size) => tenant.request(`{ ${repeat(size, () => '__typename')} }`),
  repeats: (size) => tenant.request(`{ ${repeat(size, () => 'bid(id: 1) { id }')} }`),
  nesting: (size) => tenant.request(`{ ${'... { '.repeat(size - 1)} __typename ${'}'.repeat(size)}`),
  analysisAuctions: (sampleSize) => whatIf({ sampleSize }),
  scenarios: (size) => whatIf({ scenarios: times(size, () => ({})) }),
  seeds: (seeds) => whatIf({ seeds }),
  depth(size) {
    const path = ['ledger(first: 1)', 'nodes', ...times(size - 3, () => 'creditedCharge')];
    return tenant.request(`{ ${path.join(' { ')} { id ${'}'.repeat(size)}`);
  },
};

async function expectRefusal(request, name) {
  const error = await request.catch((refusal) => refusal);
  expect(error).toMatchObject({ code: 'LIMIT_EXCEEDED', limit: { name, value: LIMITS[name].value } });
  expect(error.message).toContain(`"${name}" allows at most ${LIMITS[name].value.toLocaleString('en-US')}`);
}

test.each(Object.keys(REQUESTS))('the limit %s is reached but not passed', async (name) => {
  await REQUESTS[name](LIMITS[name].value);
  await expectRefusal(REQUESTS[name](LIMITS[name].value + 1), name);
});

test('an auction takes as many bidders as its limit says, and refuses one more', async () => {
  // At the real limit this takes over a minute, so that is left to FULL_SIZE=1.
  const { value } = LIMITS.auctionBidders;
  const most = process.env.FULL_SIZE ? value : 10_000;
  Object.assign(LIMITS.auctionBidders, { value: most });
  onTestFinished(() => void Object.assign(LIMITS.auctionBidders, { value }));
  const crowded = await createTenant(node);
  const crowdedSlots = await crowded.slotSet({ mechanism: 'GSP' });
  const fill = async (table, rest) => {
    await query(node.databaseUrl, `SELECT enter_tenant('${crowded.id}'); INSERT INTO ${table} ${rest} RETURNING NULL`);
    await query(node.databaseUrl, `ANALYZE ${table}`);
  };
  await fill(
    'advertisers',
    `(tenant_id, id, default_campaign_id, name, allowance_micros, allowance_period, market_version, created_at)
     SELECT current_tenant(), gen_random_uuid(), gen_random_uuid(), n, 0, 'AUCTION', 1, now() FROM generate_series(1, ${most}) AS n`,
  );
  await fill(
    'campaigns',
    `(tenant_id, id, advertiser_id, name, market_version, created_at)
     SELECT tenant_id, default_campaign_id, id, 'Default', 1, now() FROM advertisers`,
  );
  await fill(
    'bids',
    `(tenant_id, id, advertiser_id, campaign_id, keyword, match_type, term, amount_micros, quality_ppm, status, ad_version, market_version, updated_at)
     SELECT tenant_id, gen_random_uuid(), id, default_campaign_id, 'shoes', 'EXACT', '=shoes', name::int, 1000000, 'ACTIVE', 0, 1, now() FROM advertisers`,
  );
  expect(await crowded.run(crowdedSlots, {}, 'welfare revenue')).toEqual({
    welfare: `${most / 1e6}`,
    revenue: `${(most - 1) / 1e6}`,
  });
  await crowded.advertiser('One more', { bid: 1 });
  await expectRefusal(crowded.run(crowdedSlots), 'auctionBidders');
}, 180_000);

test('a text is measured again once normalising has lengthened it', async () => {
  await expectRefusal(tenant.setBid(advertiserId, '\ufdfa'.repeat(100), 1), 'text');
  await expectRefusal(tenant.run(slotSetId, { query: '\ufdfa'.repeat(100) }), 'text');
});

test('cost that hides in variables counts, also once the document is cached', async () => {
  const NESTED = 'query ($n: Int) { advertisers(first: $n) { nodes { bids(first: $n) { nodes { id keyword } } } } }';
  await tenant.request(NESTED, { n: 10 });
  await expectRefusal(tenant.request(NESTED, { n: 500 }), 'cost');
  await expectRefusal(tenant.request(NESTED.replace('Int', 'Int = 500')), 'cost');
});

test('auctions that hide in aliases and fragments count, and none of them runs', async () => {
  const count = async () => (await tenant.one('{ welfareReport { auctionCount } }')).auctionCount;
  const before = await count();
  const TWICE =
    'mutation ($i: [RunAuctionInput!]!) { a: runAuctions(inputs: $i) { id } ...B } fragment B on Mutation { b: runAuctions(inputs: $i) { id } }';
  await expectRefusal(tenant.request(TWICE, { i: times(51, () => search) }), 'batch');
  expect(await count()).toBe(before);
});

const doubling = (type, leaf) =>
  `${repeat(60, (i) => `fragment F${i} on ${type} { ...F${i + 1} ...F${i + 1} }`)} fragment F60 on ${type} { ${leaf} }`;

test.each([
  ['fragments that double', `{ viewer { ...F0 } } ${doubling('Viewer', 'role')}`, 'cost'],
  ['fragments that double in introspection', `{ __schema { ...F0 } } ${doubling('__Schema', 'description')}`, 'cost'],
  [
    'aliases in a fragment',
    `{ a: viewer { ...V } b: viewer { ...V } } fragment V on Viewer { ${repeat(30, (i) => `r${i}: role`)} }`,
    'aliases',
  ],
  ['repeated analyses', `{ ${repeat(6, (i) => `w${i}: incentiveReport { __typename }`)} }`, 'cost'],
  ['an audit of every auction of a page', '{ auctions { nodes { incentiveAudit { largestGain } } } }', 'cost'],
  [
    'winners within winners',
    '{ auction(id: 1) { winners { charge { auction { winners { charge { auction { winners { slot } } } } } } } } }',
    'cost',
  ],
  ['a hundred thousand arguments', `{ bid(${'id: 1\n'.repeat(100_000)}) { id } }`, 'tokens'],
  [
    'brackets that would overflow the parser',
    `{ auctions(first: ${'['.repeat(100_000)}) { nodes { id } } }`,
    'nesting',
  ],
])('%s are refused', (_, operation, limit) => expectRefusal(tenant.request(operation), limit));

test('the usual introspection query is within the limits', async () => {
  expect((await tenant.request(getIntrospectionQuery())).__schema.types.length).toBeGreaterThan(100);
});

test('only an import may be larger than a megabyte', async () => {
  const padding = 'x'.repeat(LIMITS.requestBytes.value);
  await expectRefusal(publisher.request('{ viewer { role } }', { padding }), 'requestBytes');
  await expectRefusal(tenant.request('{ viewer { role } }', { padding }), 'requestBytes');
  await expectRefusal(
    tenant.importText('keyword,bid\nx,1', { advertiserId, junk: times(300_000, () => ({ a: 1 })) }),
    'requestBytes',
  );

  const rows = times(3000, (i) => `k${i},1,${'n'.repeat(500)}`).join('\n');
  expect((await tenant.importText(`keyword,bid,note\n${rows}`, { advertiserId, dryRun: true })).bidCount).toBe(3000);
  for (const size of [LIMITS.importBytes.value + 1, 50_000_000])
    await expectRefusal(tenant.importText(Buffer.alloc(size, 'a')), 'importBytes');
});

test('the operator can limit the rate of one tenant', async () => {
  const limited = await createTenant(node);
  const setLimit = (requestsPerSecond) =>
    node.operator.mutate('setRateLimit', { tenantId: limited.id, requestsPerSecond });
  const statuses = async (client) =>
    (await Promise.all(times(5, () => client.send('{ viewer { role } }')))).map(({ status }) => status).sort();
  const start = Date.now();
  node.setTime(start);
  await setLimit(3);
  expect(await statuses(limited)).toEqual([200, 200, 200, 429, 429]);
  await expect(limited.request('{ viewer { role } }')).rejects.toMatchObject({
    code: 'RATE_LIMITED',
    limit: { value: 3 },
  });
  expect(await statuses(tenant)).toEqual(times(5, () => 200));
  node.setTime(start + 400);
  expect(await statuses(limited)).toEqual([200, 429, 429, 429, 429]);
  await setLimit(null);
  expect(await statuses(limited)).toEqual(times(5, () => 200));
  node.setTime();
});
