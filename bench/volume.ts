import { bytesIn } from './footprint.js';
import { hoursOfTheMonth, MONTH } from './month.js';
import type { Rig } from './rig.js';
import { openSearchSite, REAL } from './sites/search-site.js';
import { inTurn, millisecondsOf, ratioRow, type Row, short, singleRow, spreadOf } from './statistics.js';

const RANGE = `from: "${MONTH.from}", to: "${MONTH.to}"`;
const SPEND = 'spend withinAllowance overAllowance impressions clicks';
const WELFARE = 'auctionCount welfare efficiency revenue';
const AUCTIONS = 'nodes { id query winners { advertiser { name } payment } }';

/** The real workload on a database of its own, spread evenly over the hours of a month. It is sent in batches, for speed. */
async function liveAMonth(rig: Rig, auctionCount: number) {
  const server = await rig.serveCandor();
  await server.ask({ now: MONTH.startMs });
  const site = await openSearchSite(server);
  const bytesBefore = await bytesIn(server.database);
  const megabytes = [];
  const traffic = { ...site, next: site.batches(REAL) };
  for await (const hour of hoursOfTheMonth(server, traffic, auctionCount)) megabytes.push(hour.megabytes);
  await site.checkBooks();
  const { peakMegabytes } = await server.ask({});
  // Stopping rolls up the tail, so that both sizes are read in the same state.
  await server.stop();
  await server.database.client.query('ANALYZE');
  const restarted = await rig.serveCandor(server.database);
  const bytesEach = ((await bytesIn(server.database)) - bytesBefore) / site.answered.auctions;
  return { ...site, server: restarted, admin: site.admin.on(restarted), megabytes, peakMegabytes, bytesEach };
}

async function readsOf({ admin, advertiserIds }) {
  const { pageInfo } = await admin.one(
    '{ auctions(first: 1, filter: { to: "2026-06-03" }) { pageInfo { endCursor } } }',
  );
  const historyOf = (id: string) => `{ auctions(filter: { advertiserId: "${id}" }) { ${AUCTIONS} } }`;
  const leaderId = advertiserIds.get('shop 101');
  return {
    "A month's spend report": `{ spendReport(${RANGE}) { ${SPEND} byTime { day ${SPEND} } byAdvertiser { nodes { advertiser { name } ${SPEND} } } } }`,
    "An advertiser's spend by keyword": `{ spendReport(${RANGE}, advertiserId: "${leaderId}") { byKeyword { nodes { keyword ${SPEND} } } } }`,
    "An advertiser's search terms": `{ spendReport(${RANGE}, advertiserId: "${leaderId}") { searchTerms { nodes { query spend } } } }`,
    "A month's welfare report": `{ welfareReport(${RANGE}) { ${WELFARE} byTime { day ${WELFARE} } byMechanism { mechanism ${WELFARE} } } }`,
    'A history page 90% deep': `{ auctions(after: "${pageInfo.endCursor}") { ${AUCTIONS} } }`,
    "A busy advertiser's history": historyOf(leaderId),
    "A new advertiser's history": historyOf(await admin.advertiser('Newcomer')),
  };
}

export async function measureVolume(rig: Rig): Promise<Row[]> {
  const [small, large] = [await liveAMonth(rig, 100_000), await liveAMonth(rig, 1_000_000)];
  const rows: Row[] = [];
  const [smallReads, largeReads] = [await readsOf(small), await readsOf(large)];
  for (const name of Object.keys(smallReads)) {
    const times = await inTurn(11, {
      small: () => millisecondsOf(() => small.admin.request(smallReads[name])),
      large: () => millisecondsOf(() => large.admin.request(largeReads[name])),
    });
    rows.push(ratioRow(`${name}, 1,000,000 auctions against 100,000`, times.large, times.small, 'ms', { atMost: 1.5 }));
  }
  await Promise.all([small.server.stop(), large.server.stop()]);

  const quarters = [0, 1, 2, 3].map((quarter) =>
    short(spreadOf(large.megabytes.slice(180 * quarter, 180 * (quarter + 1))).median),
  );
  const detail = `by quarter ${quarters.join(', ')} MB`;
  return [
    ...rows,
    singleRow('Disk for an auction with its events, over that month', large.bytesEach, 'bytes', { atMost: 1200 }),
    singleRow('Peak memory over 1,000,000 auctions', large.peakMegabytes, 'MB', { atMost: 400, detail }),
  ];
}

async function secondsToExport({ admin, answered }): Promise<number> {
  let lines = 0;
  const milliseconds = await millisecondsOf(async () => {
    for await (const bytes of (await admin.get('/export/auctions.jsonl')).body) {
      for (let at = bytes.indexOf(10); at !== -1; at = bytes.indexOf(10, at + 1)) lines++;
    }
  });
  if (lines !== answered.auctions) throw new Error(`The export has ${lines} of ${answered.auctions} auctions.`);
  return milliseconds / 1000;
}

export async function measureExport(rig: Rig): Promise<Row[]> {
  const [small, large] = [await liveAMonth(rig, 100_000), await liveAMonth(rig, 1_000_000)];
  const [largeSeconds, smallSeconds] = [await secondsToExport(large), await secondsToExport(small)];
  const { peakMegabytes } = await large.server.ask({});
  await Promise.all([small.server.stop(), large.server.stop()]);
  return [
    ratioRow('Export of 1,000,000 auctions, against 100,000', [largeSeconds], [smallSeconds], 's', { atMost: 12 }),
    singleRow('Peak memory of that export', peakMegabytes, 'MB', { atMost: 400 }),
  ];
}
