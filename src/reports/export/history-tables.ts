import type { z } from 'zod';
import { type Advertiser, findAdvertisers } from '../../advertisers/advertisers.js';
import { type Auction, revenuePicos, type Winner } from '../../auctions/auction.js';
import { auctionFilter, querySelected, selectAuctions } from '../../auctions/selection.js';
import { type Bid, findBids } from '../../bids/bids.js';
import { type LedgerEntry, ledgerFilter, queryLedger, selectLedger } from '../../billing/ledger.js';
import { AUCTION_NUMBERS, checkStartIsKept, ENTRY_NUMBERS } from '../../billing/numbering.js';
import { type Campaign, findCampaigns } from '../../campaigns/campaigns.js';
import { dayOf } from '../../core/calendar.js';
import { inBatches } from '../../core/collections.js';
import { formatMillionths, formatPicos } from '../../core/decimal.js';
import { parse } from '../../core/input.js';
import { type Caller, readHistory, type Tenant } from '../../tenants/caller.js';
import { shownKeyword } from '../../words/spelling.js';
import { type Columns, lookup, rowOf, type Table } from './table.js';

/** Small, because the event loop turns to other requests only between batches. */
const BATCH = 250;

/** A bid, with its campaign and its advertiser. */
interface Origin {
  bid: Bid;
  campaign: Campaign;
  advertiser: Advertiser;
}

/** Looks up the origins of one batch's bids. */
function originsFor(caller: Caller) {
  const bidsOf = lookup((ids) => findBids(caller, ids));
  const campaignsOf = lookup((ids) => findCampaigns(caller, ids));
  const advertisersOf = lookup((ids) => findAdvertisers(caller, ids));
  return async (items: readonly { bidId: string; advertiserId: string }[]) => {
    const bids = await bidsOf(items.map(({ bidId }) => bidId));
    const campaigns = await campaignsOf([...bids.values()].map(({ campaignId }) => campaignId));
    const advertisers = await advertisersOf(items.map(({ advertiserId }) => advertiserId));
    return ({ bidId }: { bidId: string }): Origin => {
      const bid = bids.get(bidId)!;
      return { bid, campaign: campaigns.get(bid.campaignId)!, advertiser: advertisers.get(bid.advertiserId)! };
    };
  };
}

const CAMPAIGN_COLUMNS: Columns<Origin> = {
  campaignId: ({ campaign }) => campaign.id,
  campaign: ({ campaign }) => campaign.name,
};

const productIdOf = ({ bid }: Origin) => bid.productId || null;

const AUCTION_COLUMNS: Columns<Auction> = {
  auctionId: ({ tenantId, number }) => AUCTION_NUMBERS.idOf(tenantId, number),
  ranAt: ({ at }) => at.toISOString(),
  day: ({ day }) => day,
  query: ({ query }) => query,
  slotSetId: ({ slotSetId }) => slotSetId,
  slotSetVersion: ({ slotSetVersion }) => slotSetVersion,
  mechanism: ({ mechanism }) => mechanism,
  requestId: ({ requestId }) => requestId,
  welfare: ({ welfarePicos }) => formatPicos(welfarePicos),
  optimalWelfare: ({ optimalWelfarePicos }) => formatPicos(optimalWelfarePicos),
  revenue: ({ winners }) => formatPicos(revenuePicos(winners)),
};

const WINNER_COLUMNS: Columns<Origin & { winner: Winner }> = {
  slot: ({ winner }) => winner.slot,
  advertiserId: ({ winner }) => winner.advertiserId,
  advertiser: ({ advertiser }) => advertiser.name,
  bidId: ({ winner }) => winner.bidId,
  payment: ({ winner }) => formatPicos(winner.paymentPicos),
  pricePerClick: ({ winner }) => formatMillionths(winner.pricePerClickMicros),
  ...CAMPAIGN_COLUMNS,
  productId: productIdOf,
};

/** The history up to this moment, oldest first. */
export async function auctionsTable(caller: Caller, args: z.input<typeof auctionFilter>): Promise<Table> {
  const filter = parse(auctionFilter, args);
  const selection = await readHistory(caller, async (tx) => {
    await checkStartIsKept(tx, caller.tenant, filter);
    return selectAuctions(tx, caller, filter);
  });
  const originsOf = originsFor(caller);
  const read = (last: Auction | undefined) =>
    readHistory(caller, async (tx) => {
      await AUCTION_NUMBERS.checkReaches(tx, caller.tenant.id, selection);
      const after = last?.number ?? selection.after;
      const auctions = await querySelected(tx, { ...selection, after }, 'asc', BATCH);
      await AUCTION_NUMBERS.checkKept(tx, caller.tenant.id, after + 1, []);
      return auctions;
    });

  async function* batches() {
    for await (const auctions of inBatches(BATCH, read)) {
      const originOf = await originsOf(auctions.flatMap(({ winners }) => winners));
      const winnerRow = (winner: Winner) => rowOf(WINNER_COLUMNS, { winner, ...originOf(winner) });
      yield auctions.map((auction) =>
        Object.assign(rowOf(AUCTION_COLUMNS, auction), { winners: auction.winners.map(winnerRow) }),
      );
    }
  }
  return { columns: Object.keys({ ...AUCTION_COLUMNS, ...WINNER_COLUMNS }), batches: batches() };
}

const LEDGER_COLUMNS: Columns<Origin & { entry: LedgerEntry; tenant: Tenant }> = {
  entryId: ({ entry }) => ENTRY_NUMBERS.idOf(entry.tenantId, entry.number),
  at: ({ entry }) => entry.at.toISOString(),
  day: ({ entry }) => dayOf(entry.day),
  kind: ({ entry }) => entry.kind,
  advertiserId: ({ entry }) => entry.advertiserId,
  advertiser: ({ advertiser }) => advertiser.name,
  keyword: ({ tenant, bid }) => shownKeyword(tenant, bid),
  matchType: ({ bid }) => bid.matchType,
  auctionId: ({ entry }) => AUCTION_NUMBERS.idOf(entry.tenantId, entry.auctionNumber),
  slot: ({ entry }) => entry.slot,
  amount: ({ entry }) => formatMillionths(entry.amountMicros),
  withinAllowance: ({ entry }) => formatMillionths(entry.withinAllowanceMicros),
  overAllowance: ({ entry }) => formatMillionths(entry.amountMicros - entry.withinAllowanceMicros),
  writtenOff: ({ entry }) => formatMillionths(entry.writtenOffMicros),
  creditedEntryId: ({ entry }) =>
    entry.creditedNumber ? ENTRY_NUMBERS.idOf(entry.tenantId, entry.creditedNumber) : null,
  reason: ({ entry }) => entry.reason,
  ...CAMPAIGN_COLUMNS,
  prepaid: ({ entry }) => entry.prepaid,
  productId: productIdOf,
};

/** The ledger up to this moment, oldest first. */
export async function ledgerTable(caller: Caller, args: z.input<typeof ledgerFilter>): Promise<Table> {
  const filter = parse(ledgerFilter, args);
  const selection = await readHistory(caller, async (tx) => {
    await checkStartIsKept(tx, caller.tenant, filter);
    return selectLedger(tx, caller, filter);
  });
  const originsOf = originsFor(caller);
  const read = (last: LedgerEntry | undefined) =>
    readHistory(caller, async (tx) => {
      await ENTRY_NUMBERS.checkReaches(tx, caller.tenant.id, selection);
      const after = Number(last?.number ?? selection.after);
      const entries = await queryLedger(tx, caller.tenant.id, { ...selection, after }, 'asc', BATCH);
      await ENTRY_NUMBERS.checkKept(tx, caller.tenant.id, after + 1, []);
      return entries;
    });

  async function* batches() {
    for await (const entries of inBatches(BATCH, read)) {
      const originOf = await originsOf(entries);
      yield entries.map((entry) => rowOf(LEDGER_COLUMNS, { entry, tenant: caller.tenant, ...originOf(entry) }));
    }
  }
  return { columns: Object.keys(LEDGER_COLUMNS), batches: batches() };
}
