import type { Auction } from '../../auctions/auction.js';
import { type Award, setStage } from '../../auctions/decide.js';
import { decideWithoutBlocking } from '../../auctions/wide-auctions.js';
import { distinct } from '../../core/collections.js';
import type { Billing } from '../../db/prisma.js';
import { withFirstSlots } from '../../slots/rules.js';
import { adjust, reviewPaces } from './adjust.js';
import type { Journal } from './journal.js';
import type { LiveBid } from '../market/live-bid.js';
import type { Search } from './searches.js';

const NO_CATEGORIES: readonly string[] = [];

const allowanceOf = (bid: LiveBid) => bid.payer.advertiser.allowanceMicros;

function addWinner(journal: Journal, auction: Auction, award: Award<LiveBid>, billing: Billing): void {
  const { slot, bid, paymentPicos, pricePerClickMicros } = award;
  const { advertiserId, bidId, payer, ad, promoted } = bid;
  const atHand = {
    advertiser: payer.advertiser.owner,
    campaign: payer.campaign.owner,
    ad,
    product: promoted?.product ?? null,
    billing,
  };
  const allowanceMicros = allowanceOf(bid);
  const winner = { auction, slot, advertiserId, bidId, paymentPicos, pricePerClickMicros, allowanceMicros, atHand };
  auction.winners.push(winner);
  if (auction.paced) journal.addPayment(payer, paymentPicos);
  if (billing === 'PER_IMPRESSION') {
    journal.charge(
      { kind: 'IMPRESSION', winner, isRepeat: false, isLate: false, waivedMicros: 0n },
      payer,
      paymentPicos,
    );
  } else if (!auction.reshownSlots.includes(slot)) journal.hold(payer, winner, billing);
}

/** One auction: find the bids, adjust them, run the mechanism, and record what came of it. */
export async function sell(journal: Journal, search: Search, seed: Buffer) {
  const { market, time } = journal;
  const settings = market.slotSets.get(search.slotSetId)!.latest;
  const { mechanism, slotCount, wanted } = search;
  const rules = withFirstSlots(mechanism ? { ...settings, mechanism } : settings, slotCount);

  const snapshot = journal.snapshotOf(search);

  reviewPaces(journal, snapshot.bids, rules);
  const { entrants, outOfBudget, caps, paced } = adjust(snapshot.bids, rules);

  const stage = setStage(rules, entrants, seed, allowanceOf);
  const decision = await decideWithoutBlocking(stage);

  const auction: Auction = {
    tenantId: market.tenant.id,
    number: journal.auctionCount + 1,
    at: time.at,
    day: time.day,
    marketVersion: journal.head.marketVersion,
    entryCount: journal.entryCount,
    slotSetId: search.slotSetId,
    slotSetVersion: settings.version,
    snapshotId: snapshot.id,
    seed: seed.toString('hex'),
    mechanism: rules.mechanism,
    mechanismNamed: mechanism !== undefined,
    query: search.query,
    normalizedQuery: search.normalizedQuery,
    requestId: search.requestId ?? null,
    outOfBudget,
    caps,
    paced,
    welfarePicos: decision.outcome.welfarePicos,
    optimalWelfarePicos: decision.outcome.optimalWelfarePicos,
    utilityPicos: decision.utilityPicos,
    withheldValuePicos: decision.withheldValuePicos,
    candidateCount: wanted?.candidates.size ?? null,
    categoryIds: wanted ? distinct(wanted.categories.flat()) : NO_CATEGORIES,
    searchHash: search.hash,
    slotCount,
    offers: journal.addBids(snapshot),
    reshownSlots: journal.noteShown(search.shopper, decision.awards),
    winners: [],
    shopper: search.shopper,
  };
  journal.auctions.push(auction);
  for (const award of decision.awards) addWinner(journal, auction, award, settings.billing);
  return { auction, stage };
}
