import { afterEach, expect, onTestFinished, test } from 'vitest';
import { LIMITS } from '../../src/core/limits.js';
import { useNode } from '../support/node.js';
import { createTenant, times } from '../support/tenant.js';

const node = await useNode();
afterEach(() => node.setTime());

test('the checklist follows a tenant from empty to its first auction, by way of a search that its bid wins', async () => {
  const tenant = await createTenant(node, { prepaid: true });
  const STEPS = 'hasSlotSet hasAdvertiser hasProducts hasBid needsFunds hasPublisherKey hasAuction';
  const read = () => tenant.one(`{ checklist { ${STEPS} adminKeyCount trialSearch { slotSet { id } query } } }`);
  const flagsOf = (checklist) => STEPS.split(' ').filter((step) => checklist[step]);
  await tenant.mutate('createSignInLink', { name: 'Ada', role: 'ADMIN' }, 'path');
  expect(flagsOf(await read())).toEqual(['needsFunds']);
  expect(await read()).toMatchObject({ adminKeyCount: 1, trialSearch: null });

  await tenant.slotSet();
  const advertiserId = await tenant.advertiser('Acme');
  await tenant.setStatus('Campaign', await tenant.campaign(advertiserId, { bid: 1 }), 'PAUSED');
  expect(flagsOf(await read())).toEqual(['hasSlotSet', 'hasAdvertiser', 'needsFunds']);

  await tenant.setBid(advertiserId, 'Sea Kayak', 1);
  await tenant.topUp(advertiserId, 10);
  const { slotSet, query } = (await read()).trialSearch;
  const trial = `{ tryAuction(input: { slotSetId: "${slotSet.id}", query: "${query}" }) { winners { slot } } }`;
  expect([query, await tenant.one(trial)]).toEqual(['Sea Kayak', { winners: [{ slot: 1 }] }]);
  expect(flagsOf(await read())).toEqual(['hasSlotSet', 'hasAdvertiser', 'hasBid']);

  await tenant.products({ p: advertiserId });
  await tenant.as('PUBLISHER');
  await tenant.run(slotSet.id);
  expect(flagsOf(await read()).join(' ')).toBe(STEPS.replace(' needsFunds', ''));
});

test("the audit trail is filtered by the tenant's own days", async () => {
  node.setTime('2031-03-01T14:59:59Z');
  const tenant = await createTenant(node, { timeZone: 'Asia/Tokyo' });
  await tenant.advertiser('Before midnight');
  node.setTime('2031-03-01T15:00:00Z');
  await tenant.advertiser('After midnight');
  const namesOn = async (days) =>
    (await tenant.all('auditTrail', 'subjectName', { args: `subject: ADVERTISER, ${days}` })).map(
      (entry) => entry.subjectName,
    );
  expect(await namesOn('to: "2031-03-01"')).toEqual(['Before midnight']);
  expect(await namesOn('from: "2031-03-02", to: "2031-03-02"')).toEqual(['After midnight']);
  expect(await namesOn('from: "0001-01-01", to: "9999-12-31"')).toHaveLength(2);
});

test('a search by part of a query reads a bounded stretch for each page, and misses nothing', async () => {
  const limit = LIMITS.searchedAuctions;
  const usual = { ...limit };
  Object.assign(limit, { value: 10 });
  onTestFinished(() => void Object.assign(limit, usual));
  const tenant = await createTenant(node);
  const slotSetId = await tenant.slotSet();
  const hits = [0, 4, 5, 14, 15];
  await tenant.runAll(
    times(35, (index) => ({ slotSetId, query: `${hits.includes(index) ? 'kayak' : 'tent'} ${index}` })),
  );

  const args = 'filter: { queryContains: "aya" }';
  expect(await tenant.one(`{ auctions(${args}) { nodes { id } searchedBackTo pageInfo { hasNextPage } } }`)).toEqual({
    nodes: [],
    searchedBackTo: expect.any(String),
    pageInfo: { hasNextPage: true },
  });
  for (const first of [1, 2, 50]) {
    expect(await tenant.all('auctions', 'query', { args, first })).toEqual(
      hits.toReversed().map((index) => ({ query: `kayak ${index}` })),
    );
  }
});

test("a landscape's current point is what her present bid would bring, not what her past one did", async () => {
  const tenant = await createTenant(node);
  const slotSetId = await tenant.slotSet({ mechanism: 'GSP' });
  const advertiserId = await tenant.advertiser('Acme', { bid: 1 });
  await tenant.advertiser('Rival', { bid: 2.1 });
  const she = await tenant.asAdvertiser(advertiserId);
  const fields = 'actual { impressions } current { bid impressions cost } bids { id }';
  const landscape = () => she.one(`{ bidLandscape(advertiserId: "${advertiserId}", keyword: "shoes") { ${fields} } }`);
  await tenant.runAll(times(19, () => ({ slotSetId, query: 'shoes' })));
  expect((await landscape()).current).toBeNull();
  await tenant.run(slotSetId);

  const ids = (await landscape()).bids.map(({ id }) => id);
  const currentAt = (amount) => she.mutate('updateBids', { ids, amount }, 'count').then(landscape);
  expect(await currentAt(3.3)).toMatchObject({
    actual: { impressions: 0 },
    current: { bid: '3.3', impressions: 20, cost: '45' },
  });
  // Just below and just above her rival's bid look the same, so she cannot close in on it.
  for (const amount of [2.09, 2.11]) expect((await currentAt(amount)).current.impressions).toBe(0);
});

test('at a quality below 1, she is told only one price that she pays, also in an auction drawn to sell one slot', async () => {
  const tenant = await createTenant(node);
  const slotSetId = await tenant.slotSet({ mechanism: 'PRIVATE_ALLOWANCE', reservePrice: 1 });
  const id = await tenant.setBid(await tenant.advertiser('Acme'), 'shoes', 3);
  await tenant.mutate('setBidQuality', { id, quality: 0.8 });
  let explanation;
  // One auction in 17 is drawn so.
  while (!explanation) {
    const auctions = await tenant.runAll(Array(50).fill({ slotSetId, query: 'shoes' }), 'winners { priceExplanation }');
    explanation = auctions
      .map(({ winners }) => winners[0]?.priceExplanation)
      .find((text) => text?.includes('only the first slot'));
  }
  expect(explanation.match(/you pay \S+/gi)).toEqual(['You pay 1.25']);
});

test('at a quality below 1, the explanation opens with the price that she really pays', async () => {
  const tenant = await createTenant(node);
  const slotSetId = await tenant.slotSet({ mechanism: 'GSP' });
  await tenant.advertiser('Rival', { bid: 1 });
  await tenant.mutate('setBidQuality', {
    id: await tenant.setBid(await tenant.advertiser('Acme'), 'shoes', 3),
    quality: 0.8,
  });
  const { winners } = await tenant.run(
    slotSetId,
    {},
    'winners { pricePerClick priceExplanation priceMessages { code values { name kind value } text } }',
  );
  expect(winners[0].pricePerClick).toBe('1.25');
  expect(winners[0].priceExplanation.match(/you pay [\d.]+/gi)).toEqual(['You pay 1.25']);
  expect(winners[0].priceExplanation).toContain("The auction's price is 1 per click");

  const { priceMessages, priceExplanation } = winners[0];
  expect(priceMessages.map(({ code }) => code)).toEqual(['PRICE_AT_QUALITY', 'NEXT_BID', 'BID_SCORED']);
  expect(priceMessages[0].values).toEqual([
    { name: 'price', kind: 'MONEY', value: '1.25' },
    { name: 'quality', kind: 'NUMBER', value: '0.8' },
  ]);
  expect(priceMessages.map(({ text }) => text).join(' ')).toBe(priceExplanation);
});
