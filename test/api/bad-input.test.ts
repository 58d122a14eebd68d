import { expect, test } from 'vitest';
import { useNode } from '../support/node.js';
import { createTenant } from '../support/tenant.js';

const node = await useNode();
const tenant = await createTenant(node);
const advertiserId = await tenant.advertiser('A');
const bidId = await tenant.setBid(advertiserId, 'shoes', 1);
const slotSetId = await tenant.slotSet();
const UNKNOWN = '0b0e7d0c-1111-4222-8333-444455556666';

const GOOD = {
  createTenant: { name: 'T' },
  createApiKey: { role: 'ANALYST' },
  createAdvertiser: { name: 'B' },
  createSlotSet: { name: 'S', ctrs: [0.5] },
  updateSlotSet: { id: slotSetId },
  setAllowance: { advertiserId, amount: 1 },
  setBudget: { advertiserId, amount: 1, period: 'DAY' },
  setBid: { advertiserId, keyword: 'hats', amount: 1 },
  setBidQuality: { id: bidId, quality: 0.5 },
  setNegativeKeywords: { advertiserId, keywords: [] },
  runAuction: { slotSetId, query: 'shoes' },
  importBids: { fileBase64: 'YQ==' },
  creditCharge: { chargeId: 'x', reason: 'r' },
};

const stored = () => tenant.request('{ auditTrail { nodes { id } } auctions { nodes { id } } }');
const before = await stored();

test.each([
  ['createTenant', { currency: 'DOLLARS' }, 'currency', /ISO 4217/],
  ['createTenant', { timeZone: 'Mars/Olympus' }, 'timeZone', /IANA/],
  ['createTenant', { timeZone: '+02:00' }, 'timeZone', /IANA/],
  ['createApiKey', { role: 'ADVERTISER' }, 'advertiserId', /needs its advertiser/],
  ['createApiKey', { advertiserId }, 'advertiserId', /Only an ADVERTISER/],
  ['createApiKey', { role: 'ADVERTISER', advertiserId: UNKNOWN }, 'advertiserId', /no advertiser/, 'NOT_FOUND'],
  ['createAdvertiser', { name: 'a\0b' }, 'name', /NUL/],
  ['createAdvertiser', { name: 'a\ud800' }, 'name', /surrogate/],
  ['createAdvertiser', { name: ' \t' }, 'name', /at least one character/],
  ['createAdvertiser', { name: ' A ' }, 'name', /has this name/, 'CONFLICT'],
  ['createSlotSet', { ctrs: [0.3, 0.2, 0.25] }, 'ctrs.2', /Slot 3 has a higher CTR than slot 2/],
  ['createSlotSet', { ctrs: [0.3, 0] }, 'ctrs.1', /above 0/],
  ['createSlotSet', { ctrs: ['1.000001'] }, 'ctrs.0', /at most 1/],
  ['createSlotSet', { ctrs: [] }, 'ctrs', /at least one slot/],
  ['createSlotSet', { epsilon: '0.0015' }, 'epsilon', /multiple of 0.001/],
  ['createSlotSet', { beta: 1 }, 'beta', /below 1/],
  ['createSlotSet', { mechanism: 'PUBLIC_ALLOWANCE' }, 'mechanism', /needs public allowances/],
  ['updateSlotSet', { reservePrice: '-1' }, 'reservePrice', /negative/],
  ['updateSlotSet', { id: advertiserId }, 'id', /no slot set/, 'NOT_FOUND'],
  ['setAllowance', { amount: null }, 'amount', /either/],
  ['setAllowance', { unlimited: true }, 'amount', /either/],
  ['setBudget', { amount: -0.01 }, 'amount', /negative/],
  ['setBudget', { amount: 123456789012.34567 }, 'amount', /as a string/],
  ['setBid', { amount: '1.0000001' }, 'amount', /more than 6 decimal places/],
  ['setBid', { amount: 0.1 + 0.2 }, 'amount', /more than 6 decimal places/],
  ['setBid', { amount: 1e-7 }, 'amount', /more than 6 decimal places/],
  ...['', '1,25', '$1', 'NaN', '0x10', ' 1', '.'].map((amount) => ['setBid', { amount }, 'amount', /such as "1.25"/]),
  ['setBid', { advertiserId: 'not an id\0' }, 'advertiserId', /no advertiser/, 'NOT_FOUND'],
  ['setBid', { keyword: '\u3000' }, 'keyword', /at least one character/],
  ['setBid', { ad: { url: 'javascript:alert(1)' } }, 'ad.url', /http or https/],
  ['setBid', { ad: { url: 'https://a.example/\r\nx' } }, 'ad.url', /http or https/],
  ['setBid', { ad: {} }, 'ad', /Give a title/],
  ['setBidQuality', { quality: 0 }, 'quality', /above 0/],
  ['setNegativeKeywords', { keywords: [{ keyword: 'ok' }, { keyword: '\0' }] }, 'keywords.1.keyword', /NUL/],
  ['runAuction', { query: 'a\0' }, 'query', /NUL/],
  ['runAuction', { requestId: '' }, 'requestId', /at least one character/],
  ['runAuction', { slotSetId: UNKNOWN }, 'slotSetId', /no slot set/, 'NOT_FOUND'],
  ['importBids', { fileBase64: 'keyword,bid\nshoes,1' }, 'fileBase64', /not base64/],
  ['creditCharge', {}, 'chargeId', /no charge/, 'NOT_FOUND'],
])('%s with %j is refused at %s', async (mutation, change, path, message, code = 'BAD_USER_INPUT') => {
  const client = mutation === 'createTenant' ? node.operator : tenant;
  const error = await client
    .mutate(mutation, { ...GOOD[mutation], ...change }, '__typename')
    .catch((refusal) => refusal);
  expect([error.code, error.inputPath?.join('.')]).toEqual([code, `input.${path}`]);
  expect(error.message).toMatch(message);
  expect(error.message).toContain(path);
  expect(await stored()).toEqual(before);
});

const simulate = (more) => `simulateAuction(input: { mechanism: VCG, ctrs: [1], ${more} })`;

test.each([
  ['spendReport(from: "2026-02-02", to: "2026-02-01")', 'to'],
  ['spendReport(from: "2026-02-30")', 'from'],
  ['spendReport(to: "0000-01-01")', 'to'],
  [`spendReport(advertiserId: "${UNKNOWN}")`, 'advertiserId', 'NOT_FOUND'],
  ['welfareReport(from: "01/02/2026")', 'from'],
  ['welfareReport(slotSetId: "1")', 'slotSetId', 'NOT_FOUND'],
  ['auctions(filter: { since: "2026-02-01T00:00:00" })', 'filter.since'],
  ['auctions(filter: { since: "2026-02-02T00:00:00Z", before: "2026-02-01T00:00:00Z" })', 'filter.before'],
  ['auctions(first: -1)', 'first'],
  ['auctions(after: "nonsense")', 'after'],
  [`auctions(after: "${Buffer.from('["ledger",1]').toString('base64url')}")`, 'after'],
  [`advertisers(after: "${Buffer.from('["advertisers","\\u0000"]').toString('base64url')}")`, 'after'],
  [simulate('bidders: [{ name: "a", bid: 1.00000000000000000001 }]'), 'input.bidders.0.bid'],
  [simulate('bidders: [{ name: "a", bid: 1 }, { name: "a", bid: 2 }]'), 'input.bidders.1.name'],
  [simulate('bidders: [], draw: { pricingSet: ["ghost"] }'), 'input.draw.pricingSet.0'],
  ['whatIf(input: { scenarios: [{ ctrs: [0.1, 0.2] }] })', 'input.scenarios.0.ctrs.1'],
  [`bidLandscape(advertiserId: "${advertiserId}", keyword: "hats")`, 'keyword', 'NOT_FOUND'],
])('%s is refused at %s', async (field, path, code = 'BAD_USER_INPUT') => {
  await expect(tenant.request(`{ ${field} { __typename } }`)).rejects.toMatchObject({
    code,
    inputPath: path.split('.').map((part) => (/^\d+$/.test(part) ? Number(part) : part)),
  });
});

test('a subscription is refused, and told what to use', async () => {
  await expect(tenant.request('subscription { viewer { role } }')).rejects.toThrow(/auctionFeed/);
});

test('an id that nothing has finds null', async () => {
  const lookups = ['advertiser', 'bid', 'slotSet', 'auction'];
  for (const id of [UNKNOWN, '1', "'; --"]) {
    const found = await tenant.request(
      `query ($id: ID!) { ${lookups.map((field) => `${field}(id: $id) { id }`).join(' ')} }`,
      { id },
    );
    expect(Object.values(found)).toEqual([null, null, null, null]);
  }
});

test('null for an argument with a default means the default, and amounts may be written in many ways', async () => {
  const slotSet = await tenant.mutate(
    'createSlotSet',
    { name: 'N', ctrs: ['.5', 2.5e-5], epsilon: null, reservePrice: '1.2500000' },
    'ctrs epsilon reservePrice',
  );
  expect(slotSet).toEqual({ ctrs: ['0.5', '0.000025'], epsilon: '0.01', reservePrice: '1.25' });
});
