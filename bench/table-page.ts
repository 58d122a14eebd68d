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
async function growTo(productCount: number, site) {
  const { server, admin, sellerIds } = site;
  await server.database.client.query(
    `WITH listed AS (
      INSERT INTO products (tenant_id, product_id, advertiser_id, title, price_micros, category_ids, in_stock,
        is_promoted, market_version, updated_at)
      SELECT $1, 'sku-' || n, ($2::uuid[])[CASE n % 2 WHEN 0 THEN 1 ELSE 2 + n % (cardinality($2::uuid[]) - 1) END],
        'Product ' || md5(n::text), 990000 + n % 500 * 1000000, '{}', n % 20 <> 19, true, 1, now()
      FROM generate_series($3::int, $4::int - 1) AS n RETURNING *)
    INSERT INTO bids (tenant_id, id, advertiser_id, campaign_id, keyword, product_id, match_type, term, amount_micros,
      quality_ppm, status, ad_version, market_version, updated_at)
    SELECT $1, gen_random_uuid(), advertiser_id, default_campaign_id, '', product_id, 'EXACT', '#',
      500000 + price_micros / 200, 1000000, 'ACTIVE', 0, 1, now()
    FROM listed JOIN advertisers ON (advertisers.tenant_id, id) = ($1, advertiser_id)`,
    [admin.id, sellerIds, site.productCount, productCount],
  );
  site.productCount = productCount;
}

/** Stopping rolls up the tail and empties the caches. Autovacuum would soon do the rest. */
async function restart(rig: Rig, site) {
  await site.server.stop();
  await site.server.database.client.query('VACUUM ANALYZE');
  site.server = await rig.serveCandor(site.server.database);
  site.admin = site.admin.on(site.server);
}

/** Thirty days of searches that list the products so far, a few of them often and most of them seldom. */
async function liveAMonth({ server, admin, slotSetId, productCount }, month: typeof USUAL_MONTH) {
  function search() {
    const seen = new Set(times(CANDIDATE_COUNT, () => Math.floor(productCount * Math.random() ** 3)));
    return { slotSetId, candidates: [...seen].map((product) => ({ productId: `sku-${product}` })) };
  }
  for (let day = 0; day < 30; day++) {
    await server.ask({ now: Date.parse(month.from) + (day + 0.5) * DAY_MS });
    for (let sent = 0; sent < productCount * SEARCHES_A_PRODUCT; sent += 100)
      await admin.runAll(times(100, search), 'id');
  }
}

/** Each month has traffic on so many products. The rest of the catalog comes last, since no search lists it. */
async function openSite(rig: Rig, productCount: number, months: [typeof USUAL_MONTH, number][]) {
  const server = await rig.serveCandor();
  await server.ask({ now: Date.parse(EMPTY_MONTH.from) });
  const admin = await createTenant(server);
  const slotSetId = await admin.slotSet({ ctrs: CTRS, reservePrice: '0.1' });
  const site = { server, admin, slotSetId, sellerIds: [], productCount: 0 };
  for (let seller = 0; seller < SELLER_COUNT; seller++) site.sellerIds.push(await admin.advertiser(`shop ${seller}`));
  for (const [month, seenCount] of months) {
    await growTo(seenCount, site);
    await restart(rig, site);
    await liveAMonth(site, month);
  }
  await growTo(productCount, site);
  await restart(rig, site);
  return site;
}

/** As each page opens. */
const TABLES = {
  'the catalog': { document: CatalogDocument, share: 1, scopeOf: () => ({}) },
  "a seller's product bids": {
    document: BidsDocument,
    share: 0.5,
    scopeOf: ({ sellerIds }) => ({ filter: { advertiserId: sellerIds[0], kind: 'PRODUCT' } }),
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
  const small = await openSite(rig, SMALL, [[USUAL_MONTH, SMALL / 10]]);
  const large = await openSite(rig, LARGE, [
    [USUAL_MONTH, SMALL / 10],
    [BUSY_MONTH, LARGE / 10],
  ]);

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
