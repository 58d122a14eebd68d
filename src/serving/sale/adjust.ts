import { admit, affordableMicros, enter, type Entrant, pacedMicros } from '../../auctions/entrants.js';
import { packPlaces, packValues } from '../../auctions/marks.js';
import type { Account } from '../../billing/account.js';
import { MILLION } from '../../core/decimal.js';
import { UNPACED } from '../../pacing/factor.js';
import type { SlotSetVersion } from '../../slots/versions.js';
import type { Journal } from './journal.js';
import type { LiveBid } from '../market/live-bid.js';
import { availableMicros, type Spender } from '../market/spender.js';

/** Of the limits above a bid, the one that holds it back the most decides. */
const factorOf = ({ campaign, advertiser }: Spender) =>
  Math.min(campaign.pace?.factorPpm ?? UNPACED, advertiser.pace?.factorPpm ?? UNPACED);

const isPaced = ({ campaign, advertiser }: Spender) => Boolean(campaign.pace?.factorPpm ?? advertiser.pace?.factorPpm);

function reviewPace(journal: Journal, account: Account, bid: LiveBid, firstCtrPpm: number): void {
  const { spender } = bid;
  const auctionNumber = journal.auctionCount + 1;
  // One that can pay nothing, and has paid nothing since its last tick, has nothing to learn.
  const isIdle = availableMicros(spender) <= 0 && account.paymentsPicos === (account.pace ?? account).paymentsPicos;
  if (isIdle || account.pace?.auctionNumber === auctionNumber) return;
  const largestPaymentMicros = (pacedMicros(bid.scoreMicros, factorOf(spender)) * firstCtrPpm) / MILLION;
  const occasion = {
    auctionNumber,
    marketVersion: journal.head.marketVersion,
    at: journal.time.at,
    largestPaymentMicros,
  };
  const pace = journal.market.pacer.review(account, spender.advertiser, occasion);
  if (pace) journal.startPace(account, pace);
}

/** Starts the ticks that are due among the accounts of an auction's bids. */
export function reviewPaces(journal: Journal, bids: readonly LiveBid[], firstCtrPpm: number): void {
  const nowMs = journal.time.at.getTime();
  for (const bid of bids) {
    const { campaign, advertiser } = bid.spender;
    if (nowMs >= campaign.steadyUntilMs) reviewPace(journal, campaign, bid, firstCtrPpm);
    if (nowMs >= advertiser.steadyUntilMs) reviewPace(journal, advertiser, bid, firstCtrPpm);
  }
}

/** Paces each bid and cuts it to what can be paid. Returns the entrants, and what an auction stores to find them again. */
export function adjust(bids: readonly LiveBid[], { billing, ctrsPpm }: Pick<SlotSetVersion, 'billing' | 'ctrsPpm'>) {
  const entrants: Entrant<LiveBid>[] = [];
  const outOfBudget: number[] = [];
  const caps: [place: number, micros: number][] = [];
  let paced = false;
  bids.forEach((bid, place) => {
    const available = availableMicros(bid.spender);
    if (available <= 0) return void outOfBudget.push(place);
    const entrant = enter(bid, factorOf(bid.spender), affordableMicros(available, bid, billing, ctrsPpm[0]!));
    if (entrant.capMicros !== Infinity) caps.push([place, entrant.capMicros]);
    paced ||= isPaced(bid.spender);
    admit(entrants, entrant);
  });
  return { entrants, outOfBudget: packPlaces(outOfBudget, bids.length), caps: packValues(caps), paced };
}
