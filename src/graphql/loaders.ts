import DataLoader from 'dataloader';
import { type Advertiser, findAdvertisers } from '../advertisers/advertisers.js';
import { findAllowanceChangesOf } from '../advertisers/allowances.js';
import { findNegativeKeywords } from '../advertisers/negative-keywords.js';
import type { Auction } from '../auctions/auction.js';
import { explain } from '../auctions/explain.js';
import { ARCHIVED_MEANWHILE, findAuctions, readPartsOf } from '../auctions/history.js';
import { findKnowable } from '../auctions/query-privacy.js';
import { type AuctionRecord, queryCharges, queryRecords } from '../auctions/record.js';
import { replay } from '../auctions/replay.js';
import { findBidStatuses, findCampaignStatuses } from '../auctions/serving-status.js';
import { adKey, type AdRef, queryAds } from '../bids/ads.js';
import { type Bid, findBids, findBidsIn, findBidsOf } from '../bids/bids.js';
import { findFundEntriesOf } from '../billing/funds.js';
import { queryLastClosedDay } from '../billing/horizon.js';
import { findEntries, type LedgerEntry } from '../billing/ledger.js';
import { AUCTION_NUMBERS, ENTRY_NUMBERS } from '../billing/numbering.js';
import { findStandings, queryCampaignStandings } from '../billing/standing.js';
import { type Campaign, findCampaigns, findCampaignsOf } from '../campaigns/campaigns.js';
import { findProducts } from '../catalog/products.js';
import { getOrCreate, indexBy } from '../core/collections.js';
import type { Window } from '../core/paging.js';
import { TimeSlice } from '../core/time-slice.js';
import { findForecast } from '../reports/pace-report.js';
import { findSlotSets } from '../slots/slot-sets.js';
import { findVersionsOf, queryVersions, versionKey, type VersionRef } from '../slots/versions.js';
import { type Caller, read } from '../tenants/caller.js';
import { findKeys } from '../tenants/keys.js';

class Loader<Ref, Key, Value> extends DataLoader<Ref, Value | null, Key> {
  /** @param checkKept For rows that are archived in time: it throws if that is why one is missing. */
  constructor(
    keyOf: (ref: Ref) => Key,
    find: (refs: Ref[]) => Promise<Map<Key, Value>>,
    private readonly checkKept?: (ref: Ref) => Promise<void>,
  ) {
    const batch = async (refs: readonly Ref[]) => {
      const found = await find([...refs]);
      return refs.map((ref) => found.get(keyOf(ref)) ?? null);
    };
    super(batch, { cacheKeyFn: keyOf, maxBatchSize: 5000 });
  }

  /** For what a stored row points to, which is not deleted before it. */
  async follow(ref: Ref): Promise<Value> {
    const value = await this.load(ref);
    if (value !== null) return value;
    await this.checkKept?.(ref);
    throw new Error('A stored reference leads nowhere. Run `candor verify`.');
  }
}

function once<Value>(find: () => Promise<Value>): () => Promise<Value> {
  let found: Promise<Value> | undefined;
  return () => (found ??= find());
}

const same = <Value>(value: Value) => value;
const numberOf = ({ number }: Auction) => number;

/** One set for a request. Every relation in the schema goes through these, so a page costs a fixed number of queries. */
export function createLoaders(caller: Caller) {
  const tenantId = caller.tenant.id;

  const byId = <Value extends { id: string }>(find: (caller: Caller, ids: string[]) => Promise<Value[]>) =>
    new Loader(same<string>, async (ids) => indexBy(await find(caller, ids), ({ id }) => id));

  const byNumber = <Value extends { number: number | bigint }>(
    find: (caller: Caller, numbers: number[]) => Promise<Value[]>,
    numbering: typeof AUCTION_NUMBERS,
  ) =>
    new Loader(
      same<number>,
      async (numbers) => indexBy(await find(caller, numbers), ({ number }) => Number(number)),
      (number) => read(caller, (tx) => numbering.checkKept(tx, tenantId, number, [], ARCHIVED_MEANWHILE)),
    );

  /** Parents that ask for the same window of their children share a query. */
  function children<Key, Child>(
    find: (caller: Caller, ids: string[], window: Window<Key>) => Promise<Map<string, Child[]>>,
  ) {
    const loaders = new Map<string, Loader<string, string, Child[]>>();
    return (parentId: string) => (window: Window<Key>) =>
      getOrCreate(
        loaders,
        JSON.stringify(window),
        () => new Loader(same<string>, (ids) => find(caller, ids, window)),
      ).follow(parentId);
  }

  const record = new Loader(numberOf, (auctions) => readPartsOf(caller, auctions, queryRecords));
  const charges = new Loader(numberOf, (auctions) => readPartsOf(caller, auctions, queryCharges));

  /** For what means running each auction of a page again, which gives way to other requests as it goes. */
  const recomputed = <Value>(
    compute: (record: AuctionRecord, charges: LedgerEntry[]) => Promise<Value>,
    needsCharges = false,
  ) =>
    new Loader(numberOf, async (auctions) => {
      const records = await Promise.all(auctions.map((auction) => record.follow(auction)));
      const entries = needsCharges ? await Promise.all(auctions.map((auction) => charges.load(auction))) : [];
      const values = new Map<number, Value>();
      const slice = new TimeSlice();
      for (const [index, stored] of records.entries()) {
        if (slice.isOver) await slice.next();
        values.set(stored.auction.number, await compute(stored, entries[index] ?? []));
      }
      return values;
    });

  const idOf = ({ id }: { id: string }) => id;

  return {
    advertiser: byId(findAdvertisers),
    apiKey: byId(findKeys),
    bid: byId(findBids),
    campaign: byId(findCampaigns),
    product: new Loader(same<string>, async (ids) =>
      indexBy(await findProducts(caller, ids), ({ productId }) => productId),
    ),
    slotSet: byId(findSlotSets),
    auction: byNumber(findAuctions, AUCTION_NUMBERS),
    entry: byNumber(findEntries, ENTRY_NUMBERS),
    ad: new Loader(adKey, (refs: AdRef[]) => read(caller, (tx) => queryAds(tx, tenantId, refs))),
    version: new Loader(versionKey, (refs: VersionRef[]) => read(caller, (tx) => queryVersions(tx, tenantId, refs))),
    standing: new Loader(idOf, (advertisers: Advertiser[]) => findStandings(caller, advertisers)),
    campaignStanding: new Loader(idOf, (campaigns: Campaign[]) =>
      read(caller, (tx) => queryCampaignStandings(tx, caller, campaigns)),
    ),
    campaignStatus: new Loader(idOf, (campaigns: Campaign[]) => findCampaignStatuses(caller, campaigns)),
    bidStatus: new Loader(idOf, (bids: Bid[]) => findBidStatuses(caller, bids)),
    negativeKeywords: new Loader(same<string>, (accountIds) => findNegativeKeywords(caller, accountIds)),
    isKnowable: new Loader(same<string>, (queries) => findKnowable(caller, queries)),
    forecast: once(() => findForecast(caller)),
    lastClosedDay: once(() => read(caller, (tx) => queryLastClosedDay(tx, tenantId))),
    record,
    charges,
    explanation: recomputed(explain),
    replay: recomputed(replay, true),
    allowanceChangesOf: children(findAllowanceChangesOf),
    bidsOf: children(findBidsOf),
    bidsIn: children(findBidsIn),
    campaignsOf: children(findCampaignsOf),
    fundEntriesOf: children(findFundEntriesOf),
    versionsOf: children(findVersionsOf),
  };
}

export type Loaders = ReturnType<typeof createLoaders>;
