import type { ClickClaim, SlotTerms } from '../../billing/click-token.js';
import type { BidIndex } from '../market/bid-index.js';
import type { LiveBid } from '../market/live-bid.js';
import { batchesOf, type Submission } from '../commit/submissions.js';
import { type Impression, impressionKey, noPast, type Past } from './past.js';

function impressionOf(
  { auctionNumber, ranAtMs, slot }: ClickClaim,
  terms: SlotTerms,
  bid: LiveBid,
  viewed: boolean,
): Impression {
  const { bidId, marketVersion, billing, paymentPicos, pricePerClickMicros, allowanceMicros } = terms;
  const auction = { number: auctionNumber, at: new Date(ranAtMs), marketVersion };
  return {
    winner: {
      auction,
      slot,
      advertiserId: bid.advertiserId,
      bidId,
      paymentPicos,
      pricePerClickMicros,
      allowanceMicros,
    },
    campaignId: bid.spender.campaign.owner.id,
    productId: bid.promoted?.product.productId ?? '',
    billing,
    pastBudgets: undefined,
    viewed,
    clicked: false,
  };
}

/**
 * The likeliest past, from the tokens alone: no request id or event has come before, no shopper has just clicked the
 * same ad or bought anything, and what is clicked has been viewed. `record_group` refuses the group if any of that is
 * wrong. Undefined where there is nothing to go by.
 */
export function guessPast(bids: BidIndex, submissions: readonly Submission[]): Past | undefined {
  const past = noPast();
  const batches = batchesOf(submissions);
  if (batches.some(({ purchases }) => purchases.length > 0)) return undefined;

  // Views come first, so a slot that is met only among the clicks has no view in this group.
  const views = batches.flatMap((batch) => batch.views);
  const events = [...views, ...batches.flatMap((batch) => batch.clicks)];
  for (const [place, { claim }] of events.entries()) {
    const { auctionNumber, ranAtMs, slot, terms } = claim;
    const bid = terms && bids.find(terms.bidId);
    if (!bid) return undefined;
    if (past.impressions.has(impressionKey(claim))) continue;
    const viewed = place >= views.length && terms.billing === 'PER_VIEW';
    past.impressions.set(impressionKey(claim), impressionOf(claim, terms, bid, viewed));
    past.guesses.push({ auctionNumber, ranAtMs, viewedSlot: viewed ? slot : null });
  }
  return past;
}
