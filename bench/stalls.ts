// How long a site waits for its ads around the moments at which a node has much to read.
import { setTimeout as sleep } from 'node:timers/promises';
import { times } from '../test/support/tenant.js';
import { SEARCHES_A_SECOND, startSteadyLoad } from './load.js';
import type { Rig } from './rig.js';
import { describeMarket } from './sites/keyword-market.js';
import { promoteProducts } from './sites/product-site.js';
import { openSearchSite } from './sites/search-site.js';
import { quantile, ratioRow, type Row } from './statistics.js';

const PRODUCT_COUNT = 20_000;
const CHANGED_COUNT = 20_000;
const DAY_MS = 86_400_000;
const [BEFORE_MS, AFTER_MS] = [1000, 5000];

const MARKET = describeMarket({ topicCount: 2000 });

/** Further bids on keywords that nobody searches for. They go in by SQL, since an import takes at most 250,000. */
async function addBids({ database }, tenantId: string, copies: number) {
  // Checking the foreign keys of the copies would take most of the time.
  await database.client.query('SET session_replication_role = replica');
  await database.client.query(
    `INSERT INTO bids (tenant_id, id, advertiser_id, campaign_id, keyword, match_type, term, amount_micros, quality_ppm,
      status, ad_version, market_version, updated_at)
    SELECT tenant_id, gen_random_uuid(), advertiser_id, campaign_id, keyword || 'c' || copy, match_type, term || 'c' || copy,
      amount_micros, quality_ppm, status, 0, market_version, updated_at
    FROM bids, generate_series(1, $2::int) AS copy WHERE tenant_id = $1 AND keyword <> '' AND product_id = ''`,
    [tenantId, copies],
  );
}

/** The bids of the most searched topics, each moved by too little to change its rank. */
function changedBids(step: number): string {
  const [header, ...rows] = MARKET.csv.split('\n');
  const moved = (row: string) => row.replace(/(,\d+\.\d{3})0,/, `$1${step},`);
  return [header, ...rows.slice(0, CHANGED_COUNT).map(moved)].join('\n');
}

async function measureMarket(rig: Rig, copies: number) {
  let server = await rig.serveCandor();
  const { database } = server;
  const site = await openSearchSite(server, MARKET, { language: 'en' });
  const sellerOf = (product: number) => product % 500;
  await promoteProducts(server, site.admin, { count: PRODUCT_COUNT, spacing: 1, sellerOf });
  await addBids(server, site.admin.id, copies);
  await database.client.query('VACUUM ANALYZE');
  await database.client.query('CHECKPOINT');

  const randomProduct = () => ({ productId: `item-${Math.floor(Math.random() * PRODUCT_COUNT)}` });
  const next = () =>
    Math.random() < 0.5 ? site.runOne({ newQueries: 0.2, clicks: 0 }) : site.runAmong(times(50, randomProduct));
  await site.send(next());

  /** The latencies from a second before the work ends until five seconds after. */
  async function around(node, work: () => Promise<unknown>, beforeMs = BEFORE_MS) {
    const load = await startSteadyLoad(node.url, next, SEARCHES_A_SECOND);
    await sleep(beforeMs);
    await work();
    const endedAt = performance.now();
    await sleep(AFTER_MS);
    return (await load.stop()).filter(({ dueAt }) => dueAt >= endedAt - beforeMs).map(({ latencyMs }) => latencyMs);
  }
  const calmOn = (node) => around(node, () => sleep(4000));
  async function startNode() {
    const node = await rig.serveCandor(database);
    await node.ask({ now: midnight + 60_000 });
    if (!(await fetch(`${node.url}/readyz`)).ok) throw new Error('The node is not ready.');
    return node;
  }
  async function importBids(step: number) {
    const { changedBidCount } = await site.admin.on(server).importText(changedBids(step), {}, 'changedBidCount');
    if (changedBidCount !== CHANGED_COUNT) throw new Error(`${changedBidCount} bids changed.`);
  }
  async function importPrices() {
    const rows = times(PRODUCT_COUNT, (n) => `item-${n},shop ${sellerOf(n)},${n % 90}.99`);
    const fileBase64 = Buffer.from(['id,seller,price', ...rows].join('\n')).toString('base64');
    const { changedProductCount } = await site.admin.mutate('importProducts', { fileBase64 }, 'changedProductCount');
    if (changedProductCount !== CHANGED_COUNT) throw new Error(`${changedProductCount} products changed.`);
  }

  const midnight = Math.ceil(Date.now() / DAY_MS + 0.01) * DAY_MS;
  const calmMs = quantile(await calmOn(server), 0.5);
  const latencies = {
    midnight: await around(server, () => server.ask({ now: midnight })),
    'an import of 20,000 changed bids': await around(server, () => importBids(1)),
    'a feed of 20,000 changed prices': await around(server, importPrices),
  };
  await server.stop();
  server = await startNode();
  latencies['a restart'] = await around(server, async () => {}, 0);
  const second = await startNode();
  await around(second, async () => {}, 0);
  latencies['an import on another node'] = await around(second, () => importBids(2));

  await site.checkBooks(server);
  await Promise.all([server.stop(), second.stop()]);
  return { calmMs, p99s: Object.entries(latencies).map(([name, all]) => ({ name, ms: quantile(all, 0.99) })) };
}

export async function measureStalls(rig: Rig): Promise<Row[]> {
  const [small, large] = [await measureMarket(rig, 0), await measureMarket(rig, 9)];
  return small.p99s.flatMap(({ name, ms }, place) => [
    ratioRow(`p99 around ${name}, against the calm median`, [ms], [small.calmMs], 'ms', { atMost: 30 }),
    ratioRow(`The same p99 with 1,000,000 bids, against 100,000`, [large.p99s[place].ms], [ms], 'ms', { atMost: 2 }),
  ]);
}
