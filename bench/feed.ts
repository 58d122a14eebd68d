import { once } from 'node:events';
import { createReadStream, createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { runBesideAuctions } from './command.js';
import { SEARCHES_A_SECOND, startSteadyLoad } from './load.js';
import type { Rig } from './rig.js';
import { describeMarket } from './sites/keyword-market.js';
import { openSearchSite } from './sites/search-site.js';
import { quantile, ratioRow, type Row, singleRow } from './statistics.js';

const LARGE = Number(process.env.FEED_PRODUCTS ?? 1_000_000);
const SMALL = LARGE / 10;
const ROUNDS = Number(process.env.FEED_ROUNDS ?? 3);
const CHANGED_ONE_IN = 100;

const itemOf = (index: number, cents: number) => `<item>
  <g:id>item-${index}</g:id>
  <title>Product ${index} in one of the usual sizes and colours</title>
  <description>${'A description, which is not stored. '.repeat(6)}</description>
  <link>https://shop.example/products/${index}</link>
  <g:image_link>https://images.shop.example/products/${index}/large.jpg</g:image_link>
  <g:price>${1 + (index % 500)}.${cents} USD</g:price>
  <g:availability>${index % 20 === 0 ? 'out_of_stock' : 'in_stock'}</g:availability>
  <g:product_type>Department ${index % 12} &gt; Aisle ${index % 100} &gt; Shelf ${index % 1000}</g:product_type>
  <g:external_seller_id>seller-${index % 500}</g:external_seller_id>
</item>\n`;

/** A full feed must also list the products that the site's auctions are about. */
function* feedOf(productCount: number, isChanged: boolean, siteIds: string[]) {
  yield '<?xml version="1.0"?>\n<rss version="2.0" xmlns:g="http://base.google.com/ns/1.0"><channel>\n';
  for (let index = 0; index < productCount; index++)
    yield itemOf(index, isChanged && index % CHANGED_ONE_IN === 0 ? 49 : 99);
  for (const id of siteIds) yield `<item><g:id>${id}</g:id></item>\n`;
  yield '</channel></rss>\n';
}

async function openSite(rig: Rig) {
  const { database, stop } = await rig.serveCandor();
  await stop();
  const server = await rig.serve('candor', { DATABASE_URL: database.url, CANDOR_ALLOWED_NETWORKS: '127.0.0.1' });
  const site = await openSearchSite({ ...server, database }, describeMarket({ topicCount: 20 }));
  await site.warmUp();
  return { server, site, sql: async (text: string) => (await database.client.query(text)).rows[0] };
}

/** A scheduled feed's first run, and one more with 1% of its prices changed. Searches arrive at a fixed rate meanwhile. */
async function fetchTwice(rig: Rig, file: string, url: string, productCount: number) {
  const { server, site, sql } = await openSite(rig);
  async function during<Result>(work: () => Promise<Result>) {
    const load = await startSteadyLoad(server.url, () => site.runOne(), SEARCHES_A_SECOND);
    const result = await work();
    return { result, latencies: (await load.stop()).map(({ latencyMs }) => latencyMs) };
  }
  const calm = (await during(() => sleep(5000))).latencies;
  const { siteIds } = await sql(`SELECT ARRAY(SELECT product_id FROM products) AS "siteIds"`);
  const { id } = await site.admin.mutate('createFeed', { name: 'Shop', url, paused: true });

  async function fetchFeed(isChanged: boolean) {
    await pipeline(feedOf(productCount, isChanged, siteIds), createWriteStream(file));
    const { version } = await sql('SELECT max(market_version) AS version FROM heads');
    const { result, latencies } = await during(() =>
      site.admin.mutate('runFeed', { id }, 'status error startedAt endedAt'),
    );
    const { status, error, startedAt, endedAt } = result;
    if (status !== 'SUCCEEDED') throw new Error(`The feed ended as ${status}: ${error}`);
    const { written } = await sql(`SELECT count(*)::int AS written FROM products WHERE market_version > ${version}`);
    return { seconds: (Date.parse(endedAt) - Date.parse(startedAt)) / 1000, written, p99: quantile(latencies, 0.99) };
  }

  const [first, again] = [await fetchFeed(false), await fetchFeed(true)];
  if (first.written !== productCount || again.written < productCount / CHANGED_ONE_IN)
    throw new Error('Products are missing.');
  await site.checkBooks();
  const { peakMegabytes } = await server.ask({});
  await server.stop();
  return { first, again, peakMegabytes, calmMedian: quantile(calm, 0.5) };
}

async function sendByCommand(rig: Rig, file: string) {
  const { server, site } = await openSite(rig);
  const env = { CANDOR_URL: server.url, CANDOR_KEY: site.admin.key };
  const { stdout, seconds, peakMegabytes } = await runBesideAuctions(site, ['import-products', file, '--json'], env);
  if (JSON.parse(stdout).createdProductCount !== SMALL) throw new Error('Products are missing.');
  const serverMegabytes = (await server.ask({})).peakMegabytes;
  await server.stop();
  return { seconds, peakMegabytes, serverMegabytes };
}

/** FEED_PRODUCTS and FEED_ROUNDS make it shorter. */
export async function measureFeed(rig: Rig): Promise<Row[]> {
  const folder = mkdtempSync(join(tmpdir(), 'candor-feed-'));
  const file = join(folder, 'feed.xml');
  const shop = createServer((_, response) => createReadStream(file).pipe(response)).listen(0, '127.0.0.1');
  await once(shop, 'listening');
  const url = `http://127.0.0.1:${shop.address().port}/feed.xml`;
  const [small, large] = [[], []];
  let command;
  try {
    for (let round = 0; round < ROUNDS; round++) {
      small.push(await fetchTwice(rig, file, url, SMALL));
      large.push(await fetchTwice(rig, file, url, LARGE));
    }
    await pipeline(feedOf(SMALL, false, []), createWriteStream(file));
    command = await sendByCommand(rig, file);
  } finally {
    shop.close();
    rmSync(folder, { recursive: true });
  }
  const [ofLarge, ofSmall] = [LARGE, SMALL].map((count) => count.toLocaleString('en-US'));
  const each = (runs, run: string, figure: string) => runs.map((round) => round[run][figure]);
  const calm = large.map(({ calmMedian }) => calmMedian);
  const firstSeconds = each(large, 'first', 'seconds');
  return [
    ratioRow(
      `XML feed of ${ofLarge} products, against ${ofSmall}`,
      firstSeconds,
      each(small, 'first', 'seconds'),
      's',
      { atMost: 12 },
    ),
    singleRow('Peak memory of the server meanwhile', Math.max(...large.map((round) => round.peakMegabytes)), 'MB', {
      atMost: 500,
    }),
    ratioRow('p99 of the auctions meanwhile, against the calm median', each(large, 'first', 'p99'), calm, 'ms', {
      atMost: 30,
    }),
    ratioRow(
      'The same feed with 1% changed, against its first run',
      each(large, 'again', 'seconds'),
      firstSeconds,
      's',
      {},
    ),
    singleRow('Products that this writes', (100 * Math.max(...each(large, 'again', 'written'))) / LARGE, '%', {
      atMost: 1,
    }),
    ratioRow('p99 of the auctions during that, against the calm median', each(large, 'again', 'p99'), calm, 'ms', {
      atMost: 30,
    }),
    singleRow('The small feed by candor import-products', command.seconds, 's', {}),
    singleRow('Peak memory of the command', command.peakMegabytes, 'MB', { atMost: 500 }),
    singleRow('Peak memory of the server during the command', command.serverMegabytes, 'MB', { atMost: 500 }),
  ];
}
