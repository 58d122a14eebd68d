import type { Auction } from '../../auctions/auction.js';
import { CandorError, conflict, notFound } from '../../core/errors.js';
import { checkLimit } from '../../core/limits.js';
import { checkMayBill } from '../../slots/rules.js';
import type { Tenant } from '../../tenants/caller.js';
import type { Journal } from './journal.js';
import type { Search } from './searches.js';

/** By request id. */
export type EarlierAuctions = Map<string, Auction>;

export const earlierAuction = (auctions: EarlierAuctions, { requestId }: Search) =>
  requestId === undefined ? undefined : auctions.get(requestId);

const isRepeatOf = (first: Pick<Search, 'slotSetId' | 'query' | 'mechanism' | 'hash'>, search: Search) =>
  first.slotSetId === search.slotSetId &&
  first.query === search.query &&
  first.mechanism === search.mechanism &&
  first.hash === search.hash;

const askedOf = ({ slotSetId, query, mechanism, mechanismNamed, searchHash }: Auction) => ({
  hash: searchHash,
  slotSetId,
  query,
  mechanism: mechanismNamed ? mechanism : undefined,
});

function checkRequestId(search: Search, earlier: Auction | undefined, batch: readonly Search[]): void {
  const { path, requestId } = search;
  const first = earlier ? askedOf(earlier) : requestId && batch.find((other) => other.requestId === requestId);
  if (first && !isRepeatOf(first, search)) {
    throw conflict([...path, 'requestId'], 'This id was used for a different search. Give each search its own.');
  }
}

function checkCanRun(journal: Journal, tenant: Tenant, search: Search): void {
  const { path, slotSetId, mechanism, wanted } = search;
  const slotSet = journal.market.slotSets.get(slotSetId);
  if (!slotSet) throw notFound([...path, 'slotSetId'], 'slot set');
  if (slotSet.status !== 'ACTIVE') {
    throw conflict([...path, 'slotSetId'], `The slot set is ${slotSet.status.toLowerCase()}. Make it active first.`);
  }
  checkMayBill(tenant, mechanism ?? slotSet.latest.mechanism, [...path, mechanism ? 'mechanism' : 'slotSetId']);
  if (wanted?.isOnlyProducts && slotSet.latest.billing === 'PER_IMPRESSION') {
    throw conflict(
      [...path, 'slotSetId'],
      'The slot set is billed PER_IMPRESSION, when the auction runs. These auctions carry no request id, so a retry ' +
        'would be billed again. Bill it PER_VIEW or PER_CLICK.',
    );
  }
  checkLimit('auctionBidders', journal.snapshotOf(search).bids.length, [...path, 'query']);
}

/** Checks all of an order's searches before any runs, so that there is never half an order to take back. */
export function refusalOf(journal: Journal, auctions: EarlierAuctions, tenant: Tenant, searches: readonly Search[]) {
  try {
    for (const search of searches) {
      const earlier = earlierAuction(auctions, search);
      checkRequestId(search, earlier, searches);
      if (!earlier) checkCanRun(journal, tenant, search);
    }
    return undefined;
  } catch (error) {
    if (error instanceof CandorError) return error;
    throw error;
  }
}
