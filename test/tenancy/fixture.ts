import { rollUp } from '../../src/reports/extend-rollups.js';
import { query } from '../support/postgres.js';
import { createTenant, times } from '../support/tenant.js';

/** What only the rival, or only the first tenant, has. Finding one in an answer is a leak. */
export const RIVAL = {
  name: 'Rival-secret',
  productId: 'Rival-product',
  bid: '7.654321',
  allowance: '6543.21',
  budget: '76543.21',
};

export async function createFixture(node) {
  const tenant = await createTenant(node, { name: 'First-tenant-secret', prepaid: true });
  const advertiserId = await tenant.advertiser('Herself-secret', { allowance: [5, 'MONTH'], budget: 1000 });
  const rivalId = await tenant.advertiser(RIVAL.name, { ...RIVAL, allowance: [RIVAL.allowance, 'MONTH'] });
  for (const id of [advertiserId, rivalId]) await tenant.topUp(id, 500);
  const campaignId = await tenant.campaign(advertiserId, {
    budget: [900, 'DAY'],
    negativeKeywords: [{ keyword: 'used' }],
  });
  const bidId = await tenant.setBid(advertiserId, 'shoes', 2, { campaignId, ad: { title: 'Her ad' } });
  await (
    await tenant.as('ADVERTISER', advertiserId)
  ).mutate('setBudget', { advertiserId, amount: 999, period: 'MONTH', pacing: 'EVEN' });
  await tenant.mutate('setNegativeKeywords', { advertiserId, keywords: [{ keyword: 'free' }] });
  const slotSetId = await tenant.slotSet({ ctrs: [0.5, 0.25], mechanism: 'GSP', reservePrice: 1 });
  const [auction] = await tenant.runAll(
    times(25, () => ({ slotSetId, query: 'shoes' })),
    'id winners { clickToken charge { id } }',
  );
  const { clickToken, charge } = auction.winners[1];
  await tenant.mutate('creditCharge', { chargeId: charge.id, amount: '0.01', reason: 'Test' });

  await tenant.products({ hers: advertiserId, [RIVAL.productId]: rivalId });
  await tenant.mutate('setProductBid', { campaignId, productId: 'hers', amount: 2 });
  const shown = await tenant.run(slotSetId, {
    query: 'unsold',
    candidates: [{ productId: 'hers' }],
    userId: 'Shopper',
  });
  const purchase = { id: 'order', userId: 'Shopper', items: [{ productId: 'hers', unitPrice: 3 }] };
  await tenant.events({ clicks: [{ id: 'click', token: shown.winners[0].clickToken }], purchases: [purchase] });
  await tenant.run(slotSetId, { query: 'unsold' });

  const spare = await createTenant(node);
  const spareKeyId = (await node.operator.mutate('createAdminKey', { tenantId: spare.id }, 'apiKey { id }')).apiKey.id;
  const keyId = (await tenant.mutate('createApiKey', { role: 'ADVERTISER', advertiserId }, 'apiKey { id }')).apiKey.id;
  const link = { name: 'Person-secret', role: 'ADVERTISER', advertiserId };
  const sessionId = (await tenant.mutate('createSignInLink', link, 'session { id }')).session.id;
  const feed = { name: 'Feed-secret', url: `${node.url}/healthz`, paused: true };
  const feedId = (await tenant.mutate('createFeed', { ...feed, advertiserId })).id;
  const spareFeedId = (await tenant.mutate('createFeed', feed)).id;
  const uploadId = await tenant.one('mutation { uploadPart(input: { number: 1, bytesBase64: "" }) }');
  const [rivalBid] = await tenant.all('bids', 'id campaign { id }', { args: `advertiserId: "${rivalId}"` });
  return {
    tenant,
    rival: { advertiserId: rivalId, bidId: rivalBid.id, campaignId: rivalBid.campaign.id },
    ids: {
      advertiserId,
      campaignId,
      bidId,
      spareBidId: await tenant.setBid(advertiserId, 'socks', 1),
      slotSetId,
      auctionId: auction.id,
      chargeId: charge.id,
      clickToken,
      keyId,
      sessionId,
      tenantId: spare.id,
      spareKeyId,
      feedId,
      spareFeedId,
      uploadId,
    },
  };
}

let serial = 0;

/** Working arguments for every field that needs some, and for every filter that takes an id. */
export function argumentsFor(field: string, ids) {
  const {
    advertiserId,
    campaignId,
    bidId,
    spareBidId,
    slotSetId,
    auctionId,
    chargeId,
    clickToken,
    keyId,
    sessionId,
    tenantId,
    spareKeyId,
    feedId,
    spareFeedId,
    uploadId,
  } = ids;
  const search = `{ slotSetId: "${slotSetId}", query: "shoes" }`;
  const hers = `advertiserId: "${advertiserId}"`;
  const file = Buffer.from('keyword,bid\nlaces,1').toString('base64');
  const text = {
    'Query.tenant': `id: "${tenantId}"`,
    'Query.advertiser': `id: "${advertiserId}"`,
    'Query.bid': `id: "${bidId}"`,
    'Query.campaign': `id: "${campaignId}"`,
    'Query.campaigns': hers,
    'Query.statement': `${hers}, month: "${new Date().toISOString().slice(0, 7)}"`,
    'Query.budgetLandscape': `campaignId: "${campaignId}"`,
    'Query.bids': `campaignId: "${campaignId}"`,
    'Query.slotSet': `id: "${slotSetId}"`,
    'Query.auction': `id: "${auctionId}"`,
    'Query.auctions': `first: 1, filter: { winnerId: "${advertiserId}", slotSetId: "${slotSetId}" }`,
    'Query.auctionFeed': 'first: 1',
    'Query.auditTrail': `subjectId: "${bidId}"`,
    'Query.ledger': hers,
    'Query.spendReport': hers,
    'Query.welfareReport': `slotSetId: "${slotSetId}"`,
    'Query.slotReport': `slotSetId: "${slotSetId}"`,
    'Query.simulateAuction': 'input: { mechanism: GSP, ctrs: [1], bidders: [{ name: "a", bid: 1 }] }',
    'Query.whatIf': `input: { filter: { ${hers} }, scenarios: [{ mechanism: FIRST_PRICE }], sampleSize: 2 }`,
    'Query.incentiveReport': `filter: { ${hers} }, sampleSize: 2`,
    'Query.bidLandscape': `${hers}, keyword: "shoes"`,
    'Query.product': 'productId: "hers"',
    'Query.products': hers,
    'Query.tryAuction': `input: ${search}`,
    'Query.sessions': hers,
    'Query.bidTable': `filter: { campaignId: "${campaignId}" }`,
    'Query.campaignTable': hers,
    'Query.productTable': hers,
    'Query.searchTermTable': `campaignId: "${campaignId}"`,
    'Mutation.createSignInLink': `input: { name: "Walker", role: ADVERTISER, ${hers} }`,
    'Mutation.revokeSession': `id: "${sessionId}"`,
    'Mutation.addNegativeKeywords': `input: { ${hers}, campaignId: "${campaignId}", keywords: [{ keyword: "used" }] }`,
    'Mutation.updateCampaigns': `input: { ids: ["${campaignId}"], status: ACTIVE }`,
    'Mutation.addBids': `input: { ${hers}, campaignId: "${campaignId}", bids: { keywords: [{ keyword: "shoes", amount: 3 }] } }`,
    'Mutation.updateBids': `input: { ids: ["${bidId}"], status: ACTIVE }`,
    'Simulation.utilityCurve': 'bidder: "a"',
    'Mutation.createTenant': 'input: { name: "New" }',
    'Mutation.suspendTenant': `id: "${tenantId}"`,
    'Mutation.resumeTenant': `id: "${tenantId}"`,
    'Mutation.setRateLimit': `input: { tenantId: "${tenantId}" }`,
    'Mutation.createAdminKey': `input: { tenantId: "${tenantId}" }`,
    'Mutation.revokeAdminKey': `input: { tenantId: "${tenantId}", id: "${spareKeyId}" }`,
    'Mutation.updateTenant': 'input: {}',
    'Mutation.createApiKey': `input: { role: ADVERTISER, ${hers} }`,
    'Mutation.revokeApiKey': `id: "${keyId}"`,
    'Mutation.createAdvertiser': `input: { name: "New ${serial++}" }`,
    'Mutation.renameAdvertiser': `input: { id: "${advertiserId}", name: "Herself-secret" }`,
    'Mutation.setExternalId': `input: { id: "${advertiserId}", externalId: "hers" }`,
    'Mutation.setAdvertiserStatus': `input: { id: "${advertiserId}", status: ACTIVE }`,
    'Mutation.setAllowance': `input: { ${hers}, amount: 5, period: MONTH }`,
    'Mutation.setBudget': `input: { ${hers}, amount: 1000, period: MONTH, pacing: EVEN }`,
    'Mutation.removeBudget': hers,
    'Mutation.setNegativeKeywords': `input: { ${hers}, keywords: [{ keyword: "free" }] }`,
    'Mutation.setDefaultQuality': `input: { ${hers}, quality: 1 }`,
    'Mutation.topUpFunds': `input: { ${hers}, amount: 1, requestId: "in" }`,
    'Mutation.refundFunds': `input: { ${hers}, amount: 1, requestId: "out" }`,
    'Mutation.createCampaign': `input: { ${hers}, name: "New ${serial++}" }`,
    'Mutation.updateCampaign': `input: { id: "${campaignId}" }`,
    'Mutation.setCampaignStatus': `input: { id: "${campaignId}", status: ACTIVE }`,
    'Mutation.blockBid': `input: { id: "${spareBidId}", reason: "Walk" }`,
    'Mutation.unblockBid': `id: "${spareBidId}"`,
    'Mutation.createSlotSet': 'input: { name: "New", ctrs: [1] }',
    'Mutation.updateSlotSet': `input: { id: "${slotSetId}" }`,
    'Mutation.setSlotSetStatus': `input: { id: "${slotSetId}", status: ACTIVE }`,
    'Mutation.setBid': `input: { ${hers}, campaignId: "${campaignId}", keyword: "shoes", amount: 2 }`,
    'Mutation.setBidStatus': `input: { id: "${bidId}", status: ACTIVE }`,
    'Mutation.setBidQuality': `input: { id: "${bidId}", quality: 1 }`,
    'Mutation.importBids': `input: { ${hers}, fileBase64: "${file}", dryRun: true }`,
    'Mutation.runAuction': `input: ${search}`,
    'Mutation.runAuctions': `inputs: [${search}]`,
    'Mutation.recordClick': `input: { clickToken: "${clickToken}" }`,
    'Mutation.setProductBid': `input: { campaignId: "${campaignId}", productId: "hers", amount: 2 }`,
    'Mutation.upsertProducts': `inputs: [{ productId: "hers", ${hers} }]`,
    'Mutation.setStock': 'inputs: [{ productId: "hers", inStock: true }]',
    'Mutation.importProducts': `input: { ${hers}, fileBase64: "${btoa('id,seller\nhers,New\n,Bad')}", dryRun: true, skipBadRows: true }`,
    'Query.feed': `id: "${feedId}"`,
    'Query.feedRun': `id: "${uploadId}"`,
    'Mutation.createFeed': `input: { ${hers}, name: "New", url: "https://shop.example/feed", paused: true }`,
    'Mutation.updateFeed': `input: { id: "${feedId}" }`,
    'Mutation.deleteFeed': `id: "${spareFeedId}"`,
    'Mutation.runFeed': `input: { id: "${feedId}" }`,
    'Mutation.uploadPart': `input: { uploadId: "${uploadId}", number: 1, bytesBase64: "" }`,
    'Mutation.startImport': `input: { uploadId: "${uploadId}", partCount: 1 }`,
    'Mutation.recordEvents': `input: { views: [{ id: "view", token: "${clickToken}" }] }`,
    'Mutation.runTask': 'task: DELETE_SESSIONS',
    'Mutation.forgetShopper': 'input: { userId: "Somebody" }',
    'Mutation.creditCharge': `input: { chargeId: "${chargeId}", amount: 0.000001, reason: "Walk" }`,
  }[field];
  return text ? `(${text})` : '';
}

/** The roll-ups, and a row that changes no sum in each table of the archive. Archiving itself would empty the others. */
export async function fillDerivedTables(node, { id }) {
  await rollUp(node.platform.database, id);
  await query(
    node.databaseUrl,
    `SELECT enter_tenant('${id}');
     INSERT INTO archived_days VALUES ('${id}', '2000-01-01', 0, 0, 0, '2000-01-02');
     INSERT INTO opening_balances
       SELECT tenant_id, advertiser_id, id, held.period, held.starts_on, 0, 0, 0, 0
       FROM (SELECT tenant_id, campaign_id AS id, period, starts_on FROM campaign_balances WHERE tenant_id = '${id}') AS held
       JOIN campaigns USING (tenant_id, id) WHERE tenant_id = '${id}' ON CONFLICT DO NOTHING;
     INSERT INTO long_changes VALUES ('${id}', 1, 1);
     INSERT INTO shopper_charges VALUES ('${id}', '${id}', '${id}', now(), 1, 1, true);
     INSERT INTO feed_runs (tenant_id, id, status, started_at) VALUES ('${id}', '${id}', 'FAILED', '2000-01-01');
     INSERT INTO archived_queries VALUES ('${id}', '', 1)`,
  );
}
