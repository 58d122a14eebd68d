import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { TABLES } from '../../src/archive/tables.js';
import { expectBooksInOrder } from '../support/books.js';
import { useNode } from '../support/node.js';
import { createShardedIfPossible, query } from '../support/postgres.js';
import { archive, countRows, DAY, DETAIL, duck, newFolder, openSite } from './site.js';

// The lifetimes of other tests' tokens would count in a shared database.
const node = await useNode({ DATABASE_URL: await createShardedIfPossible() });
const folder = newFolder();
afterAll(() => rmSync(folder, { recursive: true }));

/** The days pass the end of a month, and a change of the clocks. */
const FIRST_NOON = Date.parse('2026-03-20T11:00:00Z');
node.setTime(FIRST_NOON);
const [site, twin] = [await openSite(node), await openSite(node)];
const { tenant } = site;
await tenant.mutate('updateTenant', { retentionDays: 7 });

const sizes = [];
let lastRun;
for (let day = 0; day < 30; day++) {
  const nowMs = FIRST_NOON + day * DAY;
  node.setTime(nowMs);
  await Promise.all([site.live(day, nowMs), twin.live(day, nowMs)]);
  if (day < 15 || day % 2 === 0) continue;
  lastRun = await archive(node, tenant, folder);
  sizes[day] = await countRows(node, tenant);
}
const { archivedThrough } = (await tenant.one('{ viewer { tenant { archivedThrough } } }')).tenant;

test('days wait for the purchases that may still go to their clicks', () => {
  expect(archivedThrough).toBe('2026-04-03');
  expect(lastRun).toMatchObject({ keptFrom: '2026-04-04', reason: 'ATTRIBUTION' });
});

test('the detail stops growing', async () => {
  const ofTheTwin = await countRows(node, twin.tenant);
  for (const table of DETAIL) {
    expect(sizes[29][table], table).toBeLessThanOrEqual(sizes[27][table]);
    expect(sizes[29][table], table).toBeLessThan(ofTheTwin[table]);
  }
});

const FIGURES =
  'spend withinAllowance overAllowance writtenOff credited impressions clicks views orders sales haloSales';
const LIMIT = 'budget { spent remaining runsOutAt } pace { status }';
const REPORTS = `query ($from: Date) {
  spendReport(from: $from) { ${FIGURES} byTime(interval: HOUR) { startsAt ${FIGURES} } searchTerms { nodes { query impressions clicks spend sales } } }
  searchTermTable(from: $from) { totalCount totals { spend impressions } }
  campaigns { nodes { name ${LIMIT} } }
}`;

/** The same things have other ids in the twin. */
async function exported(client, name) {
  const response = await client.get(`/export/${name}`);
  expect(response.status, name).toBe(200);
  return (await response.text()).replace(/[0-9a-f]{8}-[0-9a-f-]{27}/g, 'ID');
}

async function booksOf({ tenant, ids, top }) {
  const books = {
    reports: await tenant.request(REPORTS),
    others: await tenant.request(`{
      advertisers { nodes { name funds allowance { used remaining } ${LIMIT} } }
      slotReport(slotSetId: "${top}") { slot impressions clicks }
      unsoldQueries { nodes { query searches } }
    }`),
  };
  for (const by of ['advertiser', 'campaign', 'keyword', 'product', 'day'])
    books[`spend by ${by}`] = await exported(tenant, `spend.csv?by=${by}`);
  for (const by of ['mechanism', 'slot-set', 'hour'])
    books[`welfare by ${by}`] = await exported(tenant, `welfare.csv?by=${by}`);
  for (const month of ['2026-03', '2026-04']) books[month] = await exported(tenant, `statement.csv?month=${month}`);
  for (const name of ['Cy', 'Di']) {
    const herself = await tenant.as('ADVERTISER', ids[name]);
    books[name] = [await herself.request(REPORTS), await herself.request(REPORTS, { from: '2026-04-12' })];
  }
  return books;
}

test('every report, balance and statement is that of the twin that archived nothing', async () => {
  const books = await booksOf(site);
  expect(books).toEqual(await booksOf(twin));
  const { credited, sales, haloSales } = books.reports.spendReport;
  expect([credited, sales, haloSales]).not.toContain('0');
  // She knows of the one by its archived searches, and does not know of the others.
  const herQueries = books.Di[1].spendReport.searchTerms.nodes.map(({ query }) => query);
  expect(herQueries).toContain('red hats');
  expect(JSON.stringify(books.Cy)).not.toContain('rare');
});

test('the books are in order, and all that is kept replays', async () => {
  expect(await expectBooksInOrder(node, tenant)).toBe(15 * 10);
});

test('what is kept of the ledger still leads to its auctions and charges, also behind the horizon', async () => {
  const fields = 'day amount auction { ranAt replay { matches } winners { clicked } } creditedCharge { day amount }';
  const entries = await tenant.all('ledger', fields, { first: 100 });
  expect(entries).toEqual(await twin.tenant.all('ledger', fields, { first: 100, args: 'from: "2026-04-04"' }));
  expect(entries.filter(({ auction }) => auction.ranAt < archivedThrough).length).toBeGreaterThan(10);
});

test("the manual's queries find the reports' figures in the files", async () => {
  const examples = [...readFileSync('docs/retention.md', 'utf8').matchAll(/```sql\n([^]*?)```/g)];
  const [spend, welfare, [sales]] = await Promise.all(examples.map(([, code]) => duck(folder, tenant, code)));
  const { spendReport, welfareReport } = await tenant.request(`{
    spendReport(to: "${archivedThrough}") { orders sales haloSales byAdvertiser { nodes { advertiser { name } spend withinAllowance clicks } } }
    welfareReport(to: "${archivedThrough}") { byMechanism { mechanism auctionCount welfare revenue } }
  }`);
  expect(spend.map(Object.values)).toEqual(
    spendReport.byAdvertiser.nodes.map((line) => [
      line.advertiser.name,
      line.spend,
      line.withinAllowance,
      `${line.clicks}`,
    ]),
  );
  expect(welfare.map(Object.values)).toEqual(
    welfareReport.byMechanism.map((line) => Object.values(line).map(String)).sort(),
  );
  expect(Object.values(sales)).toEqual([`${spendReport.orders}`, spendReport.sales, spendReport.haloSales]);
  expect(spendReport.orders).toBeGreaterThan(5);
});

test('the files and the database together have each row of the twin once', async () => {
  const ofTheTwin = await countRows(node, twin.tenant);
  const lastArchived = `(SELECT max(auction_count) FROM archived_days WHERE tenant_id = '${tenant.id}')`;
  const kept = {
    auctions: ['auctions', `day > '${archivedThrough}'`],
    ledger: ['ledger_entries', `day > '${archivedThrough}'`],
    clicks: ['clicks', `auction_number > ${lastArchived}`],
    purchases: ['purchase_lines', 'true'],
    attributions: ['attributions', 'true'],
    paces: ['paces', `auction_number > ${lastArchived}`],
    offers: ['offers', `number > (SELECT max(offer_count) FROM archived_days WHERE tenant_id = '${tenant.id}')`],
  };
  for (const [file, [table, condition]] of Object.entries(kept)) {
    const [{ archived }] = await duck(folder, tenant, `SELECT count(*)::int AS archived FROM '*/${file}.parquet'`);
    const [{ left }] = await query(
      node.databaseUrl,
      `SELECT enter_tenant('${tenant.id}'); SELECT count(*)::int AS left FROM ${table} WHERE tenant_id = '${tenant.id}' AND ${condition}`,
    );
    expect([file, archived > 0, archived + left]).toEqual([file, true, ofTheTwin[table]]);
  }
});

test("an archived day has all that its auctions saw, and shoppers' texts as they were typed", async () => {
  const lost = await duck(
    folder,
    tenant,
    `SELECT number FROM '2026-03-21/auctions.parquet' WHERE
       CASE WHEN offer_numbers = [] THEN snapshot_id NOT IN (SELECT id FROM '2026-03-21/snapshots.parquet')
       ELSE NOT list_has_all((SELECT list(number) FROM '2026-03-21/offers.parquet'), offer_numbers) END`,
  );
  expect(lost).toEqual([]);
  expect(
    await duck(
      folder,
      tenant,
      `SELECT url_encode(query) AS query, epoch_ms("at") AS ms FROM '*/auctions.parquet' WHERE number = 15`,
    ),
  ).toEqual([{ query: encodeURIComponent('\uFEFF=rare "hats" 1'), ms: `${FIRST_NOON + DAY}` }]);
  expect(readdirSync(join(folder, tenant.id, '2026-03-21')).filter((name) => !name.endsWith('.parquet'))).toEqual([
    'manifest.json',
  ]);
});

test("the files have every column of the tables, but for the shoppers' hashes", async () => {
  const filesOf = { auctions: ['auctions', 'winners'], ledger_entries: ['ledger'], purchase_lines: ['purchases'] };
  const columns = await query(
    node.databaseUrl,
    `SELECT table_name AS table, column_name AS column FROM information_schema.columns
     WHERE table_name = ANY($1) AND column_name <> 'tenant_id' ORDER BY 1`,
    [DETAIL],
  );
  const isWritten = ({ table, column }) =>
    (filesOf[table] ?? [table])
      .flatMap((file) => Object.entries(TABLES[file].columns))
      .some(([name, type]) => new RegExp(`\\b${column}\\b`).test(type[1] ?? name));
  expect(columns.filter((column) => !isWritten(column))).toEqual([
    { table: 'clicks', column: 'shopper' },
    { table: 'purchase_lines', column: 'shopper' },
  ]);
});

test('without search terms, nothing that was typed on an archived day is left in the sums', async () => {
  await tenant.mutate('updateTenant', { keepsSearchTerms: false });
  await archive(node, tenant, folder);
  const terms = `{ spendReport(%) { searchTerms { nodes { query spend } } } unsoldQueries(%) { nodes { query searches } } }`;
  expect(await tenant.request(terms.replaceAll('(%)', ''))).toEqual(
    await twin.tenant.request(terms.replaceAll('%', 'from: "2026-04-04"')),
  );
  expect(await countRows(node, tenant, ['archived_queries'])).toEqual({ archived_queries: 0 });
  await expectBooksInOrder(node, tenant);
});
