// The dashboard's two tables of products, asked for with its own documents, in a small and a large catalog.
import { DAY_MS } from '../dist/core/calendar.js';
import { createTenant, times } from '../test/support/tenant.js';
import { BidsDocument, CatalogDocument } from '../web/src/generated/graphql.js';
import type { Rig } from './rig.js';
import { CTRS } from './sites/keyword-market.js';
import { inTurn, millisecondsOf, ratioRow, type Row } from './statistics.js';

const [SMALL, LARGE] = [10_000, 100_000];
const SELLER_COUNT = 50;
const PAGE_SIZE = 25;
/** A day's searches for each product that shoppers get to see. */
const SEARCHES_A_PRODUCT = 0.1;
const CANDIDATE_COUNT = 12;

const EMPTY_MONTH = { from: '2026-04-01', to: '2026-04-30' };
const USUAL_MONTH = { from: '2026-06-01', to: '2026-06-30' };
const BUSY_MONTH = { from: '2026-09-01', to: '2026-09-30' };

/** Each product has a bid, and the first seller has half of them. They go in by SQL, which is quicker than the API. */
async function openCatalog(rig: Rig, productCount: number) {
  const server = await rig.serveCandor();
  await server.ask({ now: Date.parse(EMPTY_MONTH.from) });
  const admin = await createTenant(server);
  const sellerIds = [];
  for (let seller = 0; seller < SELLER_COUNT; seller++) sellerIds.push(await admin.advertiser(`shop ${seller}`));
  await server.database.client.query(
    `WITH listed AS (
      INSERT INTO products (tenant_id, product_id, advertiser_id, title, price_micros, category_ids, in_stock,
        is_promoted, market_version, updated_at)
      SELECT $1, 'sku-' || n, ($2::uuid[])[CASE n % 2 WHEN 0 THEN 1 ELSE 2 + n % (cardinality($2::uuid[]) - 1) END],
        'Product ' || md5(n::text), 990000 + n % 500 * 1000000, '{}', n % 20 <> 19, true, 1, now()
      FROM generate_series(0, $3::int - 1) AS n RETURNING *)
    INSERT INTO bids (tenant_id, id, advertiser_id, campaign_id, keyword, product_id, match_type, term, amount_micros,
      quality_ppm, status, ad_version, market_version, updated_at)
    SELECT $1, gen_random_uuid(), advertiser_id, default_campaign_id, '', product_id, 'EXACT', '#',
      500000 + price_micros / 200, 1000000, 'ACTIVE', 0, 1, now()
    FROM listed JOIN advertisers ON (advertisers.tenant_id, id) = ($1, advertiser_id)`,
    [admin.id, sellerIds, productCount],
  );
  const slotSetId = await admin.slotSet({ ctrs: CTRS, reservePrice: '0.1' });
  return { server, admin, slotSetId, productCount, largestSellerId: sellerIds[0] };
}

/** Thirty days of searches that list some of the products, a few of them often and most of them seldom. */
async function liveAMonth({ server, admin, slotSetId }, month: typeof USUAL_MONTH, seenCount: number) {
  function search() {
    const seen = new Set(times(CANDIDATE_COUNT, () => Math.floor(seenCount * Math.random() ** 3)));
    return { slotSetId, candidates: [...seen].map((product) => ({ productId: `sku-${product}` })) };
  }
  for (let day = 0; day < 30; day++) {
    await server.ask({ now: Date.parse(month.from) + (day + 0.5) * DAY_MS });
    for (let sent = 0; sent < seenCount * SEARCHES_A_PRODUCT; sent += 100) await admin.runAll(times(100, search), 'id');
  }
}

/** Stopping rolls up the tail, and autovacuum would soon do the rest. */
async function settle(rig: Rig, site) {
  await site.server.stop();
  await site.server.database.client.query('VACUUM ANALYZE');
  const server = await rig.serveCandor(site.server.database);
  return { ...site, server, admin: site.admin.on(server) };
}

/** As each page opens. */
const TABLES = {
  'the catalog': { document: CatalogDocument, share: 1, scopeOf: () => ({}) },
  "a seller's product bids": {
    document: BidsDocument,
    share: 0.5,
    scopeOf: ({ largestSellerId }) => ({ filter: { advertiserId: largestSellerId, kind: 'PRODUCT' } }),
  },
};

const TARGET = { atMost: 2 };

/** Those without a target are known to grow. */
const VIEWS = [
  { name: 'as it opens', target: TARGET },
  { name: 'by name', view: { sortBy: 'NAME', direction: 'ASC' }, target: TARGET },
  { name: 'in a month without traffic', view: EMPTY_MONTH, target: TARGET },
  { name: 'by amount', view: { sortBy: 'AMOUNT' } },
  { name: 'with ten times the traffic too', ofLarge: BUSY_MONTH },
];

function timePage(site, { document, share, scopeOf }, view) {
  const variables = { ...USUAL_MONTH, sortBy: 'SPEND', direction: 'DESC', first: PAGE_SIZE, ...scopeOf(site), ...view };
  return millisecondsOf(async () => {
    const { nodes, totalCount } = await site.admin.one(document.toString(), variables);
    if (nodes.length !== PAGE_SIZE || totalCount !== share * site.productCount) throw new Error('Rows are missing.');
  });
}

export async function measureTablePage(rig: Rig): Promise<Row[]> {
  const opened = [await openCatalog(rig, SMALL), await openCatalog(rig, LARGE)];
  for (const site of opened) await liveAMonth(site, USUAL_MONTH, SMALL / 10);
  await liveAMonth(opened[1], BUSY_MONTH, LARGE / 10);
  const [small, large] = [await settle(rig, opened[0]), await settle(rig, opened[1])];

  const rows: Row[] = [];
  for (const [tableName, table] of Object.entries(TABLES)) {
    for (const { name, view, ofLarge, target = {} } of VIEWS) {
      const spent = await inTurn(11, {
        small: () => timePage(small, table, view),
        large: () => timePage(large, table, { ...view, ...ofLarge }),
      });
      const measure = `A page of ${tableName} ${name}, 100,000 products against 10,000`;
      rows.push(ratioRow(measure, spent.large, spent.small, 'ms', target));
    }
  }
  await Promise.all([small.server.stop(), large.server.stop()]);
  return rows;
}
