import { isDeepStrictEqual } from 'node:util';
import { QUESTION } from '../test/releases/surface.js';
import { candor } from '../test/support/server-process.js';
import { createTenant, times } from '../test/support/tenant.js';
import { hoursOfTheMonth, MONTH } from './month.js';
import type { Rig } from './rig.js';
import { CTRS, MARKET } from './sites/keyword-market.js';
import { millisecondsOf, type Row, singleRow } from './statistics.js';

const AUCTION_COUNT = 1_000_000;
const RUN = 'mutation ($inputs: [RunAuctionInput!]!) { runAuctions(inputs: $inputs) { id } }';
const EXPORTS = ['spend.csv?by=advertiser', 'spend.csv?by=keyword', 'spend.csv?by=hour', 'welfare.csv?by=hour'];

/** The real workload's queries, through what every release has. Billing per impression makes the longest ledger. */
async function fill(server) {
  await server.ask({ now: MONTH.startMs });
  const admin = await createTenant(server);
  await admin.importText(MARKET.csv.replace(/\n.*Negative.*/g, ''));
  const slotSetId = await admin.slotSet({ ctrs: CTRS });
  let sentCount = 0;
  const queryOf = () => (Math.random() < 0.2 ? MARKET.newSearch() : MARKET.knownSearch()).query;
  const next = () => ({
    path: '/graphql',
    key: admin.key,
    body: JSON.stringify({
      query: RUN,
      variables: { inputs: times(100, () => (sentCount++, { slotSetId, query: queryOf() })) },
    }),
    check: ({ data }) => data.runAuctions.length,
  });
  let lastMs = 0;
  for await (const { nowMs } of hoursOfTheMonth(server, { next, sentCount: () => sentCount }, AUCTION_COUNT))
    lastMs = nowMs;
  return { admin, lastMs };
}

/** A later release may add columns at the end, so exports are compared as far as the earlier one's go. */
async function reportsOf(admin, earlier?) {
  const tables = [];
  for (const [index, name] of EXPORTS.entries()) {
    const rows = (await (await admin.get(`/export/${name}`)).text()).trim().split('\r\n');
    tables.push(rows.map((row) => row.split(',').slice(0, earlier?.tables[index][0].length)));
  }
  return { tables, answer: await admin.request(QUESTION) };
}

/** `release` is a built checkout of an earlier one. */
export async function measureUpgrade(rig: Rig, release: string): Promise<Row[]> {
  const old = await rig.serveCandor(undefined, release);
  const { admin, lastMs } = await fill(old);
  const before = await reportsOf(admin);
  await old.stop();
  await old.database.client.query('ANALYZE');

  let current;
  const milliseconds = await millisecondsOf(async () => (current = await rig.serveCandor(old.database)));
  await current.ask({ now: lastMs });
  if (!isDeepStrictEqual(await reportsOf(admin.on(current), before), before)) throw new Error('The reports differ.');
  await current.stop();
  const { code, stdout } = await candor(['verify', '--from', MONTH.to], { DATABASE_URL: old.database.url });
  if (code !== 0) throw new Error(`The books are not in order: ${stdout}`);
  const detail = `with equal reports, of ${before.tables.flat().length} lines`;
  return [
    singleRow('First start on an earlier release, with 1,000,000 auctions', milliseconds / 1000, 's', { detail }),
  ];
}
