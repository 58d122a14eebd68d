import { Database } from '../dist/db/database.js';
import { rollUp } from '../dist/reports/extend-rollups.js';
import { runLoad } from './load.js';
import type { Rig } from './rig.js';
import { describeMarket, MARKET } from './sites/keyword-market.js';
import { openProductSite } from './sites/product-site.js';
import { openSearchSite, REAL, REPEATED } from './sites/search-site.js';
import { ratioRow, type Row, singleRow } from './statistics.js';

/** Every table with its indexes: history, ledger, snapshots and audit trail, and the roll-ups too. */
export const bytesIn = async ({ client }) =>
  Number(
    (await client.query(`SELECT sum(pg_total_relation_size(relid)) AS bytes FROM pg_stat_user_tables`)).rows[0].bytes,
  );

/** What each of so many auctions adds, once a third as many have made the rows that all share. */
async function bytesEach(server, site, next, auctionCount: number): Promise<number> {
  const database = new Database({ url: server.database.url, poolSize: 1 });
  async function growBy(count: number) {
    const last = site.answered.auctions + count;
    await runLoad({ url: server.url, connections: 32, next, isDone: () => site.answered.auctions >= last });
    await rollUp(database, site.admin.id);
    return { bytes: await bytesIn(server.database), auctions: site.answered.auctions };
  }
  const [before, after] = [await growBy(auctionCount / 3), await growBy(auctionCount)];
  await site.checkBooks();
  await Promise.all([database.close(), server.stop()]);
  return (after.bytes - before.bytes) / (after.auctions - before.auctions);
}

export async function measureProductDisk(rig: Rig): Promise<Row[]> {
  const server = await rig.serveCandor();
  const site = await openProductSite(server);
  const bytes = await bytesEach(server, site, site.traffic, 18_000);
  return [singleRow('Disk for a product auction with its views', bytes, 'bytes', { atMost: 2500 })];
}

/** At a busy site, where the hourly roll-ups and the paces are shared among many auctions. */
export async function measureBusyDisk(rig: Rig): Promise<Row[]> {
  const server = await rig.serveCandor();
  const site = await openSearchSite(server);
  const bytes = await bytesEach(server, site, site.batches(REAL), 60_000);
  return [singleRow('Disk for an auction with its events, under full load', bytes, 'bytes', { atMost: 1200 })];
}

/** The 2% are for the random request ids, with which an index splits its pages a little differently each time. */
export async function measureCrowding(rig: Rig): Promise<Row[]> {
  async function bytesWith(bidsPerTopic: number) {
    const server = await rig.serveCandor();
    const site = await openSearchSite(server, describeMarket({ advertiserCount: 1000, topicCount: 20, bidsPerTopic }));
    await site.warmUp();
    return [await bytesEach(server, site, site.batches(REPEATED), 50_000)];
  }
  const [crowded, usual] = [await bytesWith(1000), await bytesWith(50)];
  return [ratioRow('Disk for an auction, 1,000 bidders against 50', crowded, usual, 'bytes', { atMost: 1.02 })];
}

const COPIES = 100;

/** Each copy of a keyword has the copy's number in its longest word, and so is a topic of its own. */
const copyBids = ({ database }, tenantId: string) =>
  database.client.query(
    `INSERT INTO bids (tenant_id, id, advertiser_id, campaign_id, keyword, product_id, match_type, term, amount_micros,
      quality_ppm, status, ad_version, market_version, updated_at)
    SELECT tenant_id, gen_random_uuid(), advertiser_id, campaign_id, keyword || 'c' || copy, product_id, match_type,
      term || 'c' || copy, amount_micros, quality_ppm, status, ad_version, market_version, updated_at
    FROM bids, generate_series(2, $2) AS copy WHERE tenant_id = $1 AND keyword LIKE '%thing%' ORDER BY copy`,
    [tenantId, COPIES],
  );

/** A hundred times the usual market, all of which is searched for twice. */
export async function measureLargeMarket(rig: Rig): Promise<Row[]> {
  const server = await rig.serveCandor();
  const site = await openSearchSite(server);
  await copyBids(server, site.admin.id);
  await server.database.client.query('ANALYZE bids');
  const whole = MARKET.knownSearches.filter(({ query }) => query.startsWith('red '));
  async function searchAll() {
    const startedAt = performance.now();
    for (let copy = 1; copy <= COPIES; copy++) {
      const searches = whole.map(({ query, contest }) => ({ query: copy > 1 ? `${query}c${copy}` : query, contest }));
      await Promise.all([searches.slice(0, 100), searches.slice(100)].map((some) => site.send(site.runMany(some))));
    }
    return Math.round((performance.now() - startedAt) / 1000);
  }
  const detail = `searching all took ${await searchAll()} s, and then ${await searchAll()} s`;
  await site.checkBooks();
  const { peakMegabytes } = await server.ask({});
  await server.stop();
  return [singleRow('Peak memory with 1,000,000 bids', peakMegabytes, 'MB', { atMost: 1500, detail })];
}
