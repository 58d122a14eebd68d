// A marketplace on the /v2 routes: each search lists 200 products, 50 of them promoted, and its winners are then seen.
import { randomUUID } from 'node:crypto';
import { createTenant, times } from '../../test/support/tenant.js';
import type { Request } from '../load.js';
import { checkBooks, microsOf, paceCampaigns } from './books.js';
import { CTRS, hasTightBudget, pick } from './keyword-market.js';

const SELLER_COUNT = 500;
const PRODUCT_COUNT = 20_000;
const CANDIDATE_COUNT = 200;
/** Every fourth product has a bid. */
const BID_SPACING = 4;
/** Making up each request's lists afresh would take the CPU that the server is measured on. A search pairs two of these. */
const LIST_COUNT = 2000;

const sellerOf = (product: number) => Math.floor(product / BID_SPACING) % SELLER_COUNT;
const bidOn = (product: number) => 0.5 + (product % 997) / 400;

/** The promoted products stand at every fourth place. */
function newCandidates() {
  const products = new Set<number>();
  while (products.size < CANDIDATE_COUNT) {
    products.add(
      BID_SPACING * Math.floor((Math.random() * PRODUCT_COUNT) / BID_SPACING) + (products.size % BID_SPACING),
    );
  }
  const promoted = [...products].filter((product) => product % BID_SPACING === 0);
  return { promoted, json: JSON.stringify([...products].map((product) => `item-${product}`)) };
}

function newQualities() {
  const qualities = times(CANDIDATE_COUNT, () => 0.2 + 0.8 * Math.random());
  return { qualities, json: JSON.stringify(qualities) };
}

/** Five sellers win, each with a listed product that scores as much as any sure loser's. */
function checkWinners(winners, { promoted }, { qualities }): void {
  const scoreAt = (place: number) => bidOn(promoted[place]) * qualities[place * BID_SPACING];
  const places = winners.map(({ id }) => promoted.indexOf(Number(id.slice('item-'.length))));
  const sellers = new Set(places.map((place) => sellerOf(promoted[place])));
  if (places.includes(-1) || sellers.size !== CTRS.length) throw new Error('Winners are missing among the products.');
  const mostOfALoser = 1.011 * Math.min(...places.map(scoreAt));
  const isWronged = (product: number, place: number) =>
    scoreAt(place) > mostOfALoser && !sellers.has(sellerOf(product)) && !hasTightBudget(sellerOf(product));
  if (promoted.some(isWronged)) throw new Error('A product lost to a worse one.');
}

/** Stores products of the advertisers `shop N`, and bids on some. The bids go in by SQL, since the API takes few at a time. */
export async function promoteProducts(server, admin, { count, spacing, sellerOf }): Promise<void> {
  const sellerIds = new Map((await admin.all('advertisers', 'id name')).map(({ id, name }) => [name, id]));
  for (let start = 0; start < count; start += 500) {
    const products = times(500, (n) => [`item-${start + n}`, sellerIds.get(`shop ${sellerOf(start + n)}`)]);
    await admin.products(Object.fromEntries(products));
  }
  const promoted = times(count / spacing, (n) => n * spacing);
  await server.database.client.query(
    `WITH promoted AS (
      UPDATE products SET is_promoted = true FROM unnest($2::text[], $3::bigint[]) AS given (id, micros)
      WHERE tenant_id = $1 AND product_id = given.id RETURNING products.*, micros)
    INSERT INTO bids (tenant_id, id, advertiser_id, campaign_id, keyword, product_id, match_type, term, amount_micros,
      quality_ppm, status, ad_version, market_version, updated_at)
    SELECT $1, gen_random_uuid(), advertiser_id, default_campaign_id, '', product_id, 'EXACT', '#', micros,
      1000000, 'ACTIVE', 0, 1, now()
    FROM promoted JOIN advertisers ON (advertisers.tenant_id, id) = ($1, advertiser_id)`,
    [admin.id, promoted.map((product) => `item-${product}`), promoted.map((product) => microsOf(bidOn(product)))],
  );
}

async function setUp(server) {
  const admin = await createTenant(server);
  await admin.importText(['advertiser,keyword,bid', ...times(SELLER_COUNT, (n) => `shop ${n},unused,1`)].join('\n'));
  await promoteProducts(server, admin, { count: PRODUCT_COUNT, spacing: BID_SPACING, sellerOf });
  await paceCampaigns(server, admin.id);
  const slotSetId = await admin.slotSet({ ctrs: CTRS, mechanism: 'STABLE_MATCHING', billing: 'PER_VIEW' });
  const { key } = await admin.mutate('createApiKey', { role: 'PUBLISHER', slotSetId }, 'key');
  return { admin, key };
}

export async function openProductSite(server) {
  const { admin, key } = await setUp(server);
  const [candidateLists, qualityLists] = [times(LIST_COUNT, newCandidates), times(LIST_COUNT, newQualities)];
  const answered = { auctions: 0, views: 0, clicks: 0 };
  const pagesToReport = [];

  function search(): Request {
    const [candidates, qualities, opaqueUserId] = [pick(candidateLists), pick(qualityLists), randomUUID()];
    const products = `{"ids":${candidates.json},"qualityScores":${qualities.json}}`;
    return {
      path: '/v2/auctions',
      key,
      body: `{"auctions":[{"type":"listings","slots":${CTRS.length},"opaqueUserId":"${opaqueUserId}","products":${products}}]}`,
      check({ results: [{ winners }] }) {
        checkWinners(winners, candidates, qualities);
        pagesToReport.push({ winners, opaqueUserId });
        answered.auctions++;
        return 1;
      },
    };
  }

  function report({ winners, opaqueUserId }): Request {
    const occurredAt = new Date().toISOString();
    const impressions = winners.map(({ resolvedBidId }) => ({
      id: randomUUID(),
      occurredAt,
      opaqueUserId,
      resolvedBidId,
    }));
    return {
      path: '/v2/events',
      key,
      body: JSON.stringify({ impressions }),
      check() {
        answered.views += impressions.length;
        return 0;
      },
    };
  }

  return {
    admin,
    answered,
    traffic: () => (pagesToReport.length > 0 ? report(pagesToReport.shift()) : search()),
    checkBooks: () => checkBooks(admin, answered),
  };
}
