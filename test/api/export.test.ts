import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { clientFor } from '../support/api.js';
import { createBusyTenant } from '../support/busy-tenant.js';
import { useNode } from '../support/node.js';
import { createTenant, picos, times, total } from '../support/tenant.js';

const node = await useNode();
const { tenant, ids } = await createBusyTenant(node);

const textOf = async (client, path) => (await client.get(`/export/${path}`)).text();
const csv = async (client, path) => Papa.parse(await textOf(client, path), { header: true, skipEmptyLines: true }).data;
const jsonl = async (client, path) =>
  (await textOf(client, path))
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

test('the history comes whole and in order: a line for an auction, or a row for a winner', async () => {
  const feed = await tenant.all(
    'auctionFeed',
    'auctionId: id ranAt query mechanism welfare revenue winners { slot payment pricePerClick }',
  );
  expect(await jsonl(tenant, 'auctions.jsonl')).toMatchObject(feed);
  const rows = feed.flatMap(({ winners, ...auction }) =>
    (winners.length > 0 ? winners : [{ slot: '', payment: '' }]).map((winner) => ({
      ...auction,
      ...winner,
      slot: String(winner.slot),
    })),
  );
  expect(await csv(tenant, 'auctions.csv')).toMatchObject(rows);
  expect(await jsonl(tenant, 'auctions.jsonl?mechanism=LARGE_MARKET&to=2026-01-31')).toHaveLength(4);
});

test('the ledger and every breakdown of the reports add up to the same totals', async () => {
  const { spendReport, welfareReport } = await tenant.request(
    '{ spendReport(from: "2026-02-01") { spend } welfareReport(from: "2026-02-01") { welfare } }',
  );
  const sumOf = async (path, column) => total((await csv(tenant, `${path}from=2026-02-01`)).map((row) => row[column]));
  expect(await sumOf('ledger.csv?', 'amount')).toBe(picos(spendReport.spend));
  for (const by of ['advertiser', 'keyword', 'hour', 'day', 'month'])
    expect(await sumOf(`spend.csv?by=${by}&`, 'spend')).toBe(picos(spendReport.spend));
  for (const by of ['mechanism', 'slot-set', 'hour', 'day', 'month'])
    expect(await sumOf(`welfare.csv?by=${by}&`, 'welfare')).toBe(picos(welfareReport.welfare));
  expect((await jsonl(tenant, 'welfare.jsonl?by=slot-set')).map(({ slotSet }) => slotSet)).toEqual(['Top', 'Side']);
});

test('an export of many batches holds each row once', async () => {
  const large = await createTenant(node);
  await large.advertiser('A', { bid: 1 });
  const slotSetId = await large.slotSet();
  await Promise.all(
    times(10, () =>
      large.runAll(
        times(100, () => ({ slotSetId, query: 'shoes' })),
        'id',
      ),
    ),
  );
  for (const path of ['auctions.csv', 'ledger.csv']) {
    expect((await csv(large, path)).map(({ auctionId }) => Number(auctionId.split('_')[2]))).toEqual(
      times(1000, (i) => i + 1),
    );
  }
});

test('text that a spreadsheet would run stays text in CSV, and is untouched in JSON Lines', async () => {
  const hostile = await createTenant(node);
  const slotSetId = await hostile.slotSet();
  const formulas = ['=1+1', '+1', '-1+2', '@SUM(A1)', '\t=1', ' =cmd|x', '\r\n=1', '＝1'];
  const harmless = ['a,"b"\nc', '1-2', 'é', 'a;b'];
  await hostile.runAll([...formulas, ...harmless].map((query) => ({ slotSetId, query })));
  expect((await csv(hostile, 'auctions.csv')).map(({ query }) => query)).toEqual([
    ...formulas.map((text) => `'${text}`),
    ...harmless,
  ]);
  expect((await jsonl(hostile, 'auctions.jsonl')).map(({ query }) => query)).toEqual([...formulas, ...harmless]);
  expect((await csv(tenant, 'ledger.csv')).find(({ kind }) => kind === 'CREDIT')).toMatchObject({
    reason: "'=1+1",
    amount: expect.stringMatching(/^-\d/),
  });
});

test('an advertiser exports her own ledger and spend, and nothing else', async () => {
  const cy = await tenant.as('ADVERTISER', ids.Cy);
  for (const path of ['ledger.csv', 'spend.csv'])
    expect(new Set((await csv(cy, path)).map((row) => row.advertiser))).toEqual(new Set(['Cy']));
  for (const path of ['auctions.csv', 'welfare.csv', `ledger.csv?advertiserId=${ids.Bo}`])
    expect((await cy.get(`/export/${path}`)).status).toBe(403);
});

test("the site's own id selects an advertiser, and is a column only for those who ask", async () => {
  await tenant.mutate('setExternalId', { id: ids.Cy, externalId: 'seller-7' }, 'id');
  await tenant.mutate('setExternalId', { id: ids.Bo, externalId: 'seller-8' }, 'id');
  for (const file of ['ledger.csv?', 'spend.csv?', 'bids.csv?', 'statement.csv?month=2026-02&', 'auctions.csv?'])
    expect(await textOf(tenant, `${file}externalId=seller-7`)).toBe(
      await textOf(tenant, `${file}advertiserId=${ids.Cy}`),
    );

  const externalIds = { [ids.Cy]: 'seller-7', [ids.Bo]: 'seller-8' };
  for (const file of ['ledger.csv?', 'spend.csv?by=campaign&', 'statement.csv?month=2026-02&', 'auctions.csv?']) {
    const plain = await csv(tenant, file);
    expect(plain[0]).not.toHaveProperty('externalId');
    expect(await csv(tenant, `${file}withExternalIds=true`)).toEqual(
      plain.map((row) => ({ ...row, externalId: externalIds[row.advertiserId] ?? '' })),
    );
  }

  const cy = await tenant.as('ADVERTISER', ids.Cy);
  const statusOf = async (client, path) => (await client.get(`/export/${path}`)).status;
  expect(await statusOf(cy, 'ledger.csv?externalId=seller-7')).toBe(200);
  expect(await statusOf(cy, 'ledger.csv?externalId=seller-8')).toBe(404);
  expect(await statusOf(await createTenant(node), 'ledger.csv?externalId=seller-8')).toBe(404);
  expect(await statusOf(tenant, `ledger.csv?externalId=seller-8&advertiserId=${ids.Cy}`)).toBe(400);
  expect(await statusOf(tenant, 'spend.csv?by=day&withExternalIds=true')).toBe(400);
});

test('a request that is wrong is refused before the first row', async () => {
  const refusal = async (client, path) => {
    const response = await client.get(`/export/${path}`);
    return [response.status, (await response.json()).errors[0].extensions.inputPath?.[0]];
  };
  expect(await refusal(clientFor(node.url), 'ledger.csv')).toEqual([401, undefined]);
  expect(await refusal(node.operator, 'ledger.csv')).toEqual([403, undefined]);
  expect(await refusal(await tenant.as('PUBLISHER'), 'ledger.csv')).toEqual([403, undefined]);
  expect(await refusal(await createTenant(node), `ledger.csv?advertiserId=${ids.Bo}`)).toEqual([404, 'advertiserId']);
  expect(await refusal(tenant, 'constructor.csv')).toEqual([404, undefined]);
  expect(await refusal(tenant, 'ledger.csv?form=2026-01-01')).toEqual([400, 'form']);
  expect(await refusal(tenant, 'ledger.csv?from=2026-02-01&to=2026-01-01')).toEqual([400, 'to']);
  expect(await refusal(tenant, 'spend.csv?by=colour')).toEqual([400, 'by']);
});
