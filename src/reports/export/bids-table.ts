import type { z } from 'zod';
import { findAdvertisers } from '../../advertisers/advertisers.js';
import { type Ad, adKey, queryAds } from '../../bids/ads.js';
import { bidFilter, querySelectedBids, selectBids } from '../../bids/bid-filter.js';
import { PROMOTES_A_PRODUCT, targetOf } from '../../bids/bid-target.js';
import type { Bid } from '../../bids/bids.js';
import { findCampaigns } from '../../campaigns/campaigns.js';
import { inBatches } from '../../core/collections.js';
import { formatMillionths } from '../../core/decimal.js';
import { parse } from '../../core/input.js';
import { allOf, sql, type Sql } from '../../db/prisma.js';
import { type Caller, read } from '../../tenants/caller.js';
import { shownKeyword } from '../../words/spelling.js';
import { type Columns, lookup, rowOf, type Table } from './table.js';

const BATCH = 500;

type Filter = z.input<typeof bidFilter>;

interface Line {
  advertiser: string;
  campaign: string;
  keyword: string;
  bid: Bid;
  ad: Ad | undefined;
}

/** An import knows the file by these headers: see src/imports/bids/read/dialects.ts. */
const COLUMNS: Columns<Line> = {
  advertiser: ({ advertiser }) => advertiser,
  campaign: ({ campaign }) => campaign,
  keyword: ({ keyword }) => keyword,
  matchType: ({ bid }) => bid.matchType,
  bid: ({ bid }) => formatMillionths(bid.amountMicros),
  status: ({ bid }) => bid.status,
  quality: ({ bid }) => formatMillionths(bid.qualityPpm),
  adTitle: ({ ad }) => ad?.title ?? null,
  adUrl: ({ ad }) => ad?.url ?? null,
  adItemId: ({ ad }) => ad?.itemId ?? null,
};

const PRODUCT_COLUMNS: Columns<Line> = {
  advertiser: ({ advertiser }) => advertiser,
  campaign: ({ campaign }) => campaign,
  productId: ({ bid }) => bid.productId,
  onKeyword: ({ bid, keyword }) => (targetOf(bid).kind === 'KEYWORD' ? keyword : null),
  matchType: ({ bid }) => (targetOf(bid).kind === 'KEYWORD' ? bid.matchType : null),
  bid: ({ bid }) => formatMillionths(bid.amountMicros),
  status: ({ bid }) => bid.status,
  quality: ({ bid }) => formatMillionths(bid.qualityPpm),
};

const adOf = ({ id, adVersion }: Bid) => ({ bidId: id, adVersion });

async function tableOf(caller: Caller, args: Filter, kept: Sql, columns: Columns<Line>): Promise<Table> {
  const { tenant } = caller;
  const filter = parse(bidFilter, args);
  const { condition } = await read(caller, (tx) => selectBids(tx, caller, filter));
  const advertisersOf = lookup((ids) => findAdvertisers(caller, ids));
  const campaignsOf = lookup((ids) => findCampaigns(caller, ids));
  const readBatch = (last: Bid | undefined) =>
    read(caller, (tx) => querySelectedBids(tx, tenant.id, allOf([condition, kept]), BATCH, last));

  async function linesOf(bids: Bid[]): Promise<Line[]> {
    const advertisers = await advertisersOf(bids.map((bid) => bid.advertiserId));
    const campaigns = await campaignsOf(bids.map((bid) => bid.campaignId));
    const ads = await read(caller, (tx) => queryAds(tx, tenant.id, bids.map(adOf)));
    return bids.map((bid) => ({
      advertiser: advertisers.get(bid.advertiserId)!.name,
      campaign: campaigns.get(bid.campaignId)!.name,
      keyword: shownKeyword(tenant, bid),
      bid,
      ad: ads.get(adKey(adOf(bid))),
    }));
  }

  async function* batches() {
    for await (const bids of inBatches(BATCH, readBatch)) {
      yield (await linesOf(bids)).map((line) => rowOf(columns, line));
    }
  }
  return { columns: Object.keys(columns), batches: batches() };
}

/** The bids without a product, by keyword. Both tables import again with no change. */
export const bidsTable = (caller: Caller, args: Filter) =>
  tableOf(caller, args, sql`NOT ${PROMOTES_A_PRODUCT}`, COLUMNS);

export const productBidsTable = (caller: Caller, args: Filter) =>
  tableOf(caller, args, PROMOTES_A_PRODUCT, PRODUCT_COLUMNS);
