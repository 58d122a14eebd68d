import { describe, expect, test } from 'vitest';
import { groupBy } from '../../src/core/collections.js';
import { rollUp } from '../../src/reports/extend-rollups.js';
import { beforeAndAfterRollup } from '../support/books.js';
import { createBusyTenant } from '../support/busy-tenant.js';
import { useNode } from '../support/node.js';
import { createTenant, picos, total } from '../support/tenant.js';

const node = await useNode();
const { tenant, ids, top } = await createBusyTenant(node);

const MONEY = ['spend', 'withinAllowance', 'overAllowance', 'writtenOff'];
const SPEND = `${MONEY.join(' ')} credited impressions clicks meanPricePerClick meanPosition`;
const WELFARE = 'auctionCount welfare optimalWelfare revenue utility efficiency fillRate truthful';
const dayInParis = (moment) => new Date(moment).toLocaleDateString('sv', { timeZone: 'Europe/Paris' });

/** Each ledger entry and each slot won, from the lists, with all that a report can group by. */
async function readHistory() {
  const labels = (at, { advertiser, keyword, matchType }) => ({
    day: dayInParis(at),
    hour: `${at.slice(0, 13)}:00:00.000Z`,
    id: advertiser.id,
    keyword: `${keyword} ${matchType}`,
  });
  const BID = 'bid { advertiser { id } keyword matchType }';
  const entries = await tenant.all('ledger', `at kind spend: amount withinAllowance overAllowance writtenOff ${BID}`);
  const auctions = await tenant.all(
    'auctions',
    `ranAt mechanism slotSet { id } slotSetVersion { version ctrs } welfare optimalWelfare winners { payment utility }
     bidders { nodes { ${BID} winner { slot pricePerClick clicked } } }`,
    { first: 100 },
  );
  const wins = auctions.flatMap((auction) =>
    auction.bidders.nodes
      .filter(({ winner }) => winner)
      .map(({ bid, winner }) => ({ ...labels(auction.ranAt, bid), ...winner, auction })),
  );
  return {
    auctions,
    wins,
    lines: [...entries.map((entry) => ({ ...labels(entry.at, entry.bid), ...entry })), ...wins],
  };
}

function expectSpend(figures, lines) {
  const [entries, wins] = [lines.filter((line) => line.kind), lines.filter((line) => line.slot)];
  for (const name of MONEY) expect(picos(figures[name]), name).toBe(total(entries.map((entry) => entry[name])));
  expect(picos(figures.credited)).toBe(
    -total(entries.filter(({ kind }) => kind === 'CREDIT').map(({ spend }) => spend)),
  );
  expect(figures.clicks).toBe(entries.filter(({ kind }) => kind === 'CLICK').length);
  expect(figures.impressions).toBe(wins.length);
  expect(picos(figures.meanPricePerClick) / 1_000_000n).toBe(
    total(wins.map((win) => win.pricePerClick)) / 1_000_000n / BigInt(wins.length),
  );
  expect(figures.meanPosition).toBeCloseTo(wins.reduce((sum, { slot }) => sum + slot, 0) / wins.length, 12);
}

function expectWelfare(figures, auctions) {
  const winners = auctions.flatMap((auction) => auction.winners);
  expect(figures.auctionCount).toBe(auctions.length);
  for (const name of ['welfare', 'optimalWelfare'])
    expect(picos(figures[name])).toBe(total(auctions.map((auction) => auction[name])));
  expect(picos(figures.revenue)).toBe(total(winners.map(({ payment }) => payment)));
  expect(picos(figures.utility)).toBe(total(winners.map(({ utility }) => utility)));
  expect(figures.efficiency).toBeCloseTo(figures.welfare / figures.optimalWelfare, 12);
  expect(figures.fillRate).toBeCloseTo(
    winners.length / auctions.flatMap(({ slotSetVersion }) => slotSetVersion.ctrs).length,
    12,
  );
  expect(figures.truthful).toBe(auctions.every(({ mechanism }) => mechanism !== 'GSP'));
}

function expectGroups(reported, keyOfLine, items, keyOfItem, expectFigures) {
  const groups = groupBy(items, keyOfItem);
  expect(reported.map(keyOfLine).sort()).toEqual([...groups.keys()].sort());
  for (const line of reported) expectFigures(line, groups.get(keyOfLine(line)));
}

const STATES = {
  'all in the tail': async () => {},
  'rolled up': () => rollUp(node.platform.database, tenant.id),
  'partly rolled up': () => tenant.run(top),
};

describe.each(Object.keys(STATES))('with the history %s', (state) => {
  test('spend is the sum over the ledger, to the micro, in every breakdown', async () => {
    await STATES[state]();
    const history = await readHistory();
    for (const scope of [{}, { from: '2026-01-31', to: '2026-02-01' }, { advertiserId: ids.Cy, from: '2026-02-01' }]) {
      const lines = history.lines.filter(
        ({ day, id }) => day >= (scope.from ?? day) && day <= (scope.to ?? day) && id === (scope.advertiserId ?? id),
      );
      const report = await tenant.spend(
        `${SPEND} byAdvertiser { nodes { advertiser { id } ${SPEND} } } byKeyword { nodes { keyword matchType ${SPEND} } }
         hours: byTime(interval: HOUR) { startsAt ${SPEND} } days: byTime { day ${SPEND} } months: byTime(interval: MONTH) { day ${SPEND} }`,
        scope,
      );
      expectSpend(report, lines);
      expectGroups(
        report.byAdvertiser.nodes,
        (line) => line.advertiser.id,
        lines,
        (line) => line.id,
        expectSpend,
      );
      expectGroups(
        report.byKeyword.nodes,
        (line) => `${line.keyword} ${line.matchType}`,
        lines,
        (line) => line.keyword,
        expectSpend,
      );
      expectGroups(
        report.hours,
        (line) => line.startsAt,
        lines,
        (line) => line.hour,
        expectSpend,
      );
      expectGroups(
        report.days,
        (line) => line.day,
        lines,
        (line) => line.day,
        expectSpend,
      );
      expectGroups(
        report.months,
        (line) => line.day,
        lines,
        (line) => `${line.day.slice(0, 8)}01`,
        expectSpend,
      );
    }
  });

  test('welfare is the sum over the history, in every breakdown', async () => {
    const { auctions } = await readHistory();
    const { all, some } = await tenant.request(`{
      all: welfareReport { ${WELFARE} byMechanism { mechanism ${WELFARE} } bySlotSet { slotSet { id } ${WELFARE} } byTime { day ${WELFARE} } }
      some: welfareReport(to: "2026-01-31", slotSetId: "${top}", mechanism: STABLE_MATCHING) { ${WELFARE} } }`);
    expectWelfare(all, auctions);
    expectGroups(
      all.byMechanism,
      (line) => line.mechanism,
      auctions,
      (auction) => auction.mechanism,
      expectWelfare,
    );
    expectGroups(
      all.bySlotSet,
      (line) => line.slotSet.id,
      auctions,
      (auction) => auction.slotSet.id,
      expectWelfare,
    );
    expectGroups(
      all.byTime,
      (line) => line.day,
      auctions,
      (auction) => dayInParis(auction.ranAt),
      expectWelfare,
    );
    expectWelfare(
      some,
      auctions.filter(({ ranAt, mechanism }) => dayInParis(ranAt) <= '2026-01-31' && mechanism === 'STABLE_MATCHING'),
    );
  });

  test("each slot's observed CTR stands beside the configured one", async () => {
    const { wins } = await readHistory();
    const report = await tenant.one(
      `{ slotReport(slotSetId: "${top}") { version slot impressions clicks configuredCtr observedCtr } }`,
    );
    expect(report.map(({ configuredCtr }) => configuredCtr)).toEqual(['0.25', '0.2', '0.3', '0.17', '0.0711']);
    for (const line of report) {
      const own = wins.filter(
        ({ slot, auction }) =>
          auction.slotSet.id === top && auction.slotSetVersion.version === line.version && slot === line.slot,
      );
      const clicks = own.filter(({ clicked }) => clicked).length;
      expect(line).toMatchObject({ impressions: own.length, clicks, observedCtr: clicks / own.length });
    }
  });
});

test('advertisers page by spend, highest first', async () => {
  const spends = [];
  for (let page; page?.pageInfo.hasNextPage !== false;) {
    const after = JSON.stringify(page?.pageInfo.endCursor ?? null);
    page = (
      await tenant.spend(
        `byAdvertiser(first: 2, after: ${after}) { nodes { spend } pageInfo { hasNextPage endCursor } }`,
      )
    ).byAdvertiser;
    spends.push(...page.nodes.map(({ spend }) => spend));
  }
  expect(spends).toEqual(spends.toSorted((a, b) => b - a));
  expect(total(spends)).toBe(picos((await tenant.spend()).spend));
});

test('a tenant without history has reports of zero', async () => {
  const empty = await createTenant(node);
  expect(
    await empty.request(
      '{ spendReport { spend meanPosition byTime { day } } welfareReport { auctionCount welfare efficiency } }',
    ),
  ).toEqual({
    spendReport: { spend: '0', meanPosition: null, byTime: [] },
    welfareReport: { auctionCount: 0, welfare: '0', efficiency: null },
  });
});

test('search terms page by spend, through those that cost nothing to those that were credited', async () => {
  node.setTime('2026-07-01T12:00:00Z');
  const tenant = await createTenant(node);
  const advertiserId = await tenant.advertiser('Ada');
  await tenant.setBid(advertiserId, 'hats', 2, { matchType: 'BROAD' });
  const perClick = await tenant.slotSet({ reservePrice: 1, billing: 'PER_CLICK' });
  const perImpression = await tenant.slotSet({ name: 'Banner', reservePrice: '1.5' });
  const { winners } = await tenant.run(perImpression, { query: 'z hats' }, 'winners { charge { id } }');
  node.setTime('2026-07-02T12:00:00Z');
  await tenant.mutate('creditCharge', { chargeId: winners[0].charge.id, reason: 'Test' });
  await tenant.run(perImpression, { query: 'private hats' });
  for (const word of ['a', 'b', 'b', 'c', 'd', 'd', 'd']) {
    await tenant.click((await tenant.run(perClick, { query: `${word} hats` })).winners[0].clickToken);
  }
  await tenant.runAll(['a', 'free', 'gratis'].map((word) => ({ slotSetId: perClick, query: `${word} hats` })));

  async function inPagesOfOne(client) {
    const lines = [];
    for (let page, after = null; page?.pageInfo.hasNextPage !== false; after = page.pageInfo.endCursor) {
      const fields = 'nodes { query impressions spend } pageInfo { hasNextPage endCursor }';
      const text = `query ($after: String) { spendReport(from: "2026-07-02") { searchTerms(first: 1, after: $after) { ${fields} } } }`;
      page = (await client.one(text, { after })).searchTerms;
      lines.push(
        ...page.nodes.map(({ query, impressions, spend }) => `${query.split(' ')[0]} ${impressions} ${spend}`),
      );
    }
    return lines;
  }
  const herself = await tenant.as('ADVERTISER', advertiserId);
  await beforeAndAfterRollup(node, tenant, async () => {
    const all = ['d 3 3', 'b 2 2', 'private 1 1.5', 'a 2 1', 'c 1 1', 'free 1 0', 'gratis 1 0', 'z 0 -1.5'];
    expect(await inPagesOfOne(tenant)).toEqual(all);
    expect(await inPagesOfOne(herself)).toEqual(['d 3 3', 'b 2 2', 'a 2 1', 'c 1 1']);
  });
});
