import { describe, expect, test } from 'vitest';
import { casesOf } from '../../src/analysis/study.js';
import { beforeAndAfterRollup } from '../support/books.js';
import { createBusyTenant } from '../support/busy-tenant.js';
import { useNode } from '../support/node.js';
import { createTenant, picos, times, total } from '../support/tenant.js';

const node = await useNode();
const busy = await createBusyTenant(node);

const whatIf = (tenant, input, fields) =>
  tenant.one(`query ($input: WhatIfInput!) { whatIf(input: $input) { ${fields} } }`, { input });
const FIGURES =
  'seeds welfare { mean low high } revenue { mean low high } utility { mean low high } optimalWelfare efficiency fillRate';
const exactly = (mean) => ({ mean, low: mean, high: mean });

async function market(bidders, slotSet) {
  const tenant = await createTenant(node);
  const ids = {};
  for (const [name, terms] of Object.entries(bidders)) ids[name] = await tenant.advertiser(name, terms);
  const slotSetId = await tenant.slotSet(slotSet);
  return {
    tenant,
    ids,
    slotSetId,
    run: (count, fields?) =>
      tenant.runAll(
        times(count, () => ({ slotSetId, query: 'shoes' })),
        fields,
      ),
  };
}

test('every auction replays, though bids, allowances and the slot set have changed since', async () => {
  expect(await busy.tenant.all('auctions', 'replay { matches differences }')).toEqual(
    times(100, () => ({ replay: { matches: true, differences: [] } })),
  );
});

describe('explaining', () => {
  const LINES = 'bidders { nodes { advertiser { name } reason winner { priceExplanation } } }';

  test('gives each bidder her reason, and a winner her price without a rival in it', async () => {
    const bidders = {
      Top: { bid: 5 },
      Twin1: { bid: 3 },
      Twin2: { bid: 3 },
      Low: { bid: 2 },
      Tiny: { bid: 0.5 },
      Broke: { bid: 9, budget: 0 },
    };
    const { run } = await market(bidders, { ctrs: [0.5, 0.2], reservePrice: 1 });
    const [
      {
        bidders: { nodes },
      },
    ] = await run(1, LINES);
    expect(nodes.map(({ advertiser, reason }) => `${advertiser.name.replace(/\d/, '')} ${reason}`)).toEqual([
      'Top WON',
      'Twin WON',
      'Broke OUT_OF_BUDGET',
      'Twin LOST_TIE',
      'Low OUTBID',
      'Tiny BELOW_RESERVE',
    ]);
    expect(nodes[0].winner.priceExplanation).toMatch(/^You pay [\d.]+ per click/);
    expect(nodes[0].winner.priceExplanation).not.toMatch(/Twin|Low/);
  });

  test('names the pricing set, and the branch that the coin chose', async () => {
    const { run } = await market({ A: { bid: 1 } }, { mechanism: 'PRIVATE_ALLOWANCE' });
    const auctions = (
      await Promise.all(times(4, () => run(100, 'branch bidders(first: 1) { nodes { reason } }')))
    ).flat();
    const seen = new Set(auctions.map(({ branch, bidders }) => `${branch} ${bidders.nodes[0].reason}`));
    expect([...seen].sort()).toEqual(['LARGE_MARKET IN_PRICING_SET', 'LARGE_MARKET WON', 'SINGLE_SLOT WON']);
  });
});

describe('what if', () => {
  test('nothing is changed, the original figures come back', async () => {
    const report = await busy.tenant.one(
      '{ welfareReport { welfare revenue utility optimalWelfare efficiency fillRate } }',
    );
    const figures = {
      ...report,
      seeds: 1,
      welfare: exactly(report.welfare),
      revenue: exactly(report.revenue),
      utility: exactly(report.utility),
    };
    const fields = `sample { auctionCount analyzedCount sampled } original { ${FIGURES} } scenarios { ${FIGURES} advertisers { utilityChange } }`;
    expect(await whatIf(busy.tenant, { scenarios: [{}] }, fields)).toEqual({
      sample: { auctionCount: 100, analyzedCount: 100, sampled: false },
      original: { ...figures, efficiency: expect.closeTo(report.efficiency, 12) },
      scenarios: [{ ...figures, efficiency: expect.closeTo(report.efficiency, 12), advertisers: [] }],
    });
  });

  test('the allowances rebuilt from the ledger are those that the auctions were given, from wherever it starts', async () => {
    await beforeAndAfterRollup(node, busy.tenant, async () => {
      // None that stands alone is of a random mechanism, which may sell nothing.
      for (const numbers of [times(100, (i) => i + 1), times(9, (i) => 42 + 7 * i), [81], [63]]) {
        await node.platform.database.read(busy.tenant.id, async (tx) => {
          const [stored, rebuilt] = [[], []];
          for await (const { record, allowanceOf } of casesOf(tx, busy.tenant.id, numbers)) {
            stored.push(...record.auction.winners.map((winner) => winner.allowanceMicros));
            rebuilt.push(...record.auction.winners.map(allowanceOf));
          }
          expect(stored.length).toBeGreaterThan(0);
          expect(rebuilt).toEqual(stored);
        });
      }
    });
  });

  test('a second slot is sold, the loser takes it with the allowance that she had left then', async () => {
    const { tenant, ids, slotSetId, run } = await market(
      { B: { bid: 2, allowance: [3, 'LIFETIME'] } },
      { mechanism: 'FIRST_PRICE' },
    );
    await run(1);
    await tenant.advertiser('A', { bid: 5 });
    await tenant.run(slotSetId, { query: 'SHOES', mechanism: 'VCG' });
    await tenant.setAllowance(ids.B, 'unlimited');
    const input = { filter: { mechanism: 'VCG' }, scenarios: [{ mechanism: 'FIRST_PRICE', ctrs: [1, 1] }] };
    const fields =
      'scenarios { name gainerCount loserCount revenue { mean } advertisers { advertiser { name } utilityChange paymentChange impressionChange } }';
    expect((await whatIf(tenant, input, fields)).scenarios).toEqual([
      {
        name: 'FIRST_PRICE',
        gainerCount: 1,
        loserCount: 1,
        revenue: { mean: '7' },
        advertisers: [
          { advertiser: { name: 'A' }, utilityChange: '-3', paymentChange: '3', impressionChange: 0 },
          // She pays 2 for a value of 2, and the 1 that was left of her allowance is her utility.
          { advertiser: { name: 'B' }, utilityChange: '1', paymentChange: '2', impressionChange: 1 },
        ],
      },
    ]);
  });

  test('the mechanism is random, it is averaged over seeds, with an interval around the true mean', async () => {
    const { tenant, run } = await market({ A: { bid: 1 } }, {});
    await run(100);
    const ask = () =>
      whatIf(tenant, { scenarios: [{ mechanism: 'LARGE_MARKET' }], seeds: 100 }, `scenarios { ${FIGURES} }`);
    const [{ seeds, welfare }] = (await ask()).scenarios;
    // She wins half of the time: the mean is 50, and its standard error 0.5.
    expect(seeds).toBe(100);
    expect(Math.abs(welfare.mean - 50)).toBeLessThan(3.5);
    expect(welfare.high - welfare.mean).toBeGreaterThan(0.5);
    expect(welfare.mean - welfare.low).toBeLessThan(1.5);
    expect((await ask()).scenarios[0].welfare).toEqual(welfare);
  });

  test('there are more auctions than the sample holds, it says so and takes even steps', async () => {
    const { sample, original } = await whatIf(
      busy.tenant,
      { scenarios: [], sampleSize: 25 },
      'sample { auctionCount analyzedCount sampled } original { welfare { mean } }',
    );
    expect(sample).toEqual({ auctionCount: 100, analyzedCount: 25, sampled: true });
    const everyFourth = (await busy.tenant.all('auctionFeed', 'welfare')).filter((_, index) => index % 4 === 3);
    expect(picos(original.welfare.mean)).toBe(total(everyFourth.map(({ welfare }) => welfare)));
  });
});

describe('the incentive audit', () => {
  test('finds how much gaming GSP pays, and the misreport that it names really does', async () => {
    const { tenant, ids, run } = await market(
      { A: { bid: 10 }, B: { bid: 8 }, C: { bid: 1 } },
      { ctrs: [0.5, 0.4], mechanism: 'GSP' },
    );
    const [auction] = await run(1, 'id');
    const AUDIT =
      'query ($id: ID!) { auction(id: $id) { incentiveAudit(first: 2) { bidderCount sampled largestGain misreports { name utility gain bestBid bestSlot } } } }';
    const { incentiveAudit } = await tenant.one(AUDIT, auction);
    expect(incentiveAudit).toMatchObject({
      bidderCount: 3,
      sampled: true,
      largestGain: '2.6',
      misreports: [
        { name: 'A', utility: '1', gain: '2.6', bestSlot: 2 },
        { name: 'B', gain: '0', bestBid: null },
      ],
    });
    await tenant.setBid(ids.A, 'shoes', (Number(incentiveAudit.misreports[0].bestBid) + 1e-6).toFixed(6));
    expect((await run(1))[0].winners[1]).toMatchObject({ advertiser: { name: 'A' }, payment: '0.4' });
  });

  test('finds nothing under the truthful mechanisms of a history, and something under GSP', async () => {
    const { byMechanism } = await busy.tenant.one(
      '{ incentiveReport { byMechanism { mechanism gameableAuctionCount totalGain } } }',
    );
    expect(byMechanism).toHaveLength(3);
    expect(byMechanism.filter((line) => line.gameableAuctionCount > 0 || line.totalGain !== '0')).toMatchObject([
      { mechanism: 'GSP' },
    ]);
  });

  test('and the utility curve work on a simulation', async () => {
    const { incentiveAudit, utilityCurve } = await busy.tenant.one(`{
      simulateAuction(input: { mechanism: SINGLE_SLOT_AS_PUBLISHED, ctrs: [1], epsilon: 1, bidders: [{ name: "A", bid: 4 }, { name: "B", bid: 1 }] }) {
        incentiveAudit { largestGain } utilityCurve(bidder: "A") { bid utility } } }`);
    expect(incentiveAudit.largestGain).toBe('1');
    expect(utilityCurve).toEqual(
      expect.arrayContaining([
        { bid: '0', utility: '0' },
        { bid: '1', utility: '3' },
        { bid: '4', utility: '2' },
      ]),
    );
  });

  test('a seed fixes the draw of a simulation', async () => {
    const input = { mechanism: 'LARGE_MARKET', ctrs: [1], bidders: times(64, (i) => ({ name: `b${i}`, bid: 1 })) };
    const draw = (seed) =>
      busy.tenant.one(
        'query ($input: SimulateAuctionInput!) { simulateAuction(input: $input) { draw { pricingSet } } }',
        { input: { ...input, seed } },
      );
    expect(await draw('x')).toEqual(await draw('x'));
    expect(await draw('x')).not.toEqual(await draw('y'));
    expect(await draw(undefined)).not.toEqual(await draw(undefined));
  });
});

test('the bid landscape shows what other bids bring, and shields rivals from an advertiser', async () => {
  const { tenant, ids, run } = await market(
    { Her: { bid: 2 }, High: { bid: '3.456789' }, Low: { bid: '1.11' } },
    { ctrs: [0.5, 0.1], mechanism: 'GSP' },
  );
  const her = await tenant.as('ADVERTISER', ids.Her);
  const POINT = '{ bid impressions impressionShare meanPosition expectedClicks cost }';
  const landscape = async (client) => {
    const { actual, points } = await client.one(
      `{ bidLandscape(advertiserId: "${ids.Her}", keyword: "Shoes") { actual ${POINT} points ${POINT} } }`,
    );
    return { actual, points: points.filter(({ bid }) => ['1', '3', '4'].includes(bid)) };
  };
  expect(await landscape(her)).toEqual({ actual: null, points: [] });
  await run(19);
  expect((await landscape(her)).points).toEqual([]);
  await run(1);

  const second = { impressions: 20, impressionShare: 1, meanPosition: 2, expectedClicks: 2, cost: '2.22' };
  expect(await landscape(tenant)).toEqual({
    actual: { bid: '2', ...second },
    points: [
      { bid: '1', impressions: 0, impressionShare: 0, meanPosition: null, expectedClicks: 0, cost: '0' },
      { bid: '3', ...second },
      { bid: '4', impressions: 20, impressionShare: 1, meanPosition: 1, expectedClicks: 10, cost: '34.56789' },
    ],
  });
  expect((await landscape(her)).points.map(({ cost }) => cost)).toEqual(['0', '2.2', '35']);
});
