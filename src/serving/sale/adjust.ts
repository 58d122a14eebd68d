import { admit, affordableMicros, enter, type Entrant, pacedMicros } from '../../auctions/entrants.js';
import { packPlaces, packValues } from '../../auctions/marks.js';
import type { Account, Payer } from '../../billing/account.js';
import { MILLION } from '../../core/decimal.js';
import { UNPACED } from '../../pacing/factor.js';
import type { SlotSetVersion } from '../../slots/versions.js';
import type { Journal } from './journal.js';
import type { LiveBid } from '../market/live-bid.js';
import { availableMicros } from './holds.js';

/** Of the limits above a bid, the one that holds it back the most decides. */
const factorOf = ({ campaign, advertiser }: Payer) =>
  Math.min(campaign.pace?.factorPpm ?? UNPACED, advertiser.pace?.factorPpm ?? UNPACED);

const isPaced = ({ campaign, advertiser }: Payer) => Boolean(campaign.pace?.factorPpm ?? advertiser.pace?.factorPpm);

type Rules = Pick<SlotSetVersion, 'billing' | 'ctrsPpm'>;

function reviewPace(journal: Journal, account: Account, bid: LiveBid, { billing, ctrsPpm }: Rules): void {
  const { payer } = bid;
  const auctionNumber = journal.auctionCount + 1;
  // One that can pay nothing, and has paid nothing since its last tick, has nothing to learn.
  const isIdle = availableMicros(payer) <= 0 && account.paymentsPicos === (account.pace ?? account).paymentsPicos;
  if (isIdle || account.pace?.auctionNumber === auctionNumber) return;
  const largestPaymentMicros = (pacedMicros(bid.scoreMicros, factorOf(payer)) * ctrsPpm[0]!) / MILLION;
  const occasion = {
    auctionNumber,
    marketVersion: journal.head.marketVersion,
    at: journal.time.at,
    largestPaymentMicros,
    largestChargeMicros: billing === 'PER_CLICK' ? pacedMicros(bid.scoreMicros, factorOf(payer)) : largestPaymentMicros,
  };
  const pace = journal.state.pacer.review(account, payer.advertiser, occasion);
  if (pace) journal.startPace(account, pace);
}

/** Starts the ticks that are due among the accounts of an auction's bids. */
export function reviewPaces(journal: Journal, bids: readonly LiveBid[], rules: Rules): void {
  const nowMs = journal.time.at.getTime();
  for (const bid of bids) {
    const { campaign, advertiser } = bid.payer;
    if (nowMs >= campaign.steadyUntilMs) reviewPace(journal, campaign, bid, rules);
    if (nowMs >= advertiser.steadyUntilMs) reviewPace(journal, advertiser, bid, rules);
  }
}

/** Paces each bid and cuts it to what can be paid. Returns the entrants, and what an auction stores to find them again. */
export function adjust(bids: readonly LiveBid[], { billing, ctrsPpm }: Rules) {
  const entrants: Entrant<LiveBid>[] = [];
  const outOfBudget: number[] = [];
  const caps: [place: number, micros: number][] = [];
  let paced = false;
  bids.forEach((bid, place) => {
    const available = availableMicros(bid.payer);
    if (available <= 0) return void outOfBudget.push(place);
    const entrant = enter(bid, factorOf(bid.payer), affordableMicros(available, bid, billing, ctrsPpm[0]!));
    if (entrant.capMicros !== Infinity) caps.push([place, entrant.capMicros]);
    paced ||= isPaced(bid.payer);
    admit(entrants, entrant);
  });
  return { entrants, outOfBudget: packPlaces(outOfBudget, bids.length), caps: packValues(caps), paced };
}
