import type { Auction } from '../../auctions/auction.js';
import type { CandorError } from '../../core/errors.js';
import { TimeSlice } from '../../core/time-slice.js';
import { refusalOf } from '../sale/check-searches.js';
import type { Journal } from '../sale/journal.js';
import type { Submission, Result } from './submissions.js';
import { earlierAuction, type Past } from '../events/past.js';
import { newSeed } from '../sale/seeds.js';
import { sell } from '../sale/sell.js';
import { takeEvents } from '../events/take-events.js';

/**
 * Works a group of submissions out one after another, each seeing the charges of those before it, just as if each had its
 * own transaction. Returns for each its result, or the reason why it alone is refused.
 */
export async function workOut(
  journal: Journal,
  past: Past,
  submissions: readonly Submission[],
): Promise<(Result | CandorError)[]> {
  const slice = new TimeSlice();
  const results: (Result | CandorError)[] = [];
  for (const submission of submissions) {
    if (submission.kind === 'events') {
      results.push(takeEvents(journal, past, submission));
      continue;
    }
    const refusal = refusalOf(journal, past, submission.tenant, submission.searches);
    const auctions: Auction[] = [];
    for (const search of refusal ? [] : submission.searches) {
      if (slice.isOver) await slice.next();
      const earlier = earlierAuction(past, search);
      // Shoppers are not stored, and a retry's tokens must be those of the first answer.
      if (earlier) earlier.shopper ??= search.shopper;
      const auction = earlier ?? (await sell(journal, search, newSeed())).auction;
      if (search.requestId !== undefined) past.auctionsByRequestId.set(search.requestId, auction);
      auctions.push(auction);
    }
    results.push(refusal ?? auctions);
  }
  journal.close();
  return results;
}
