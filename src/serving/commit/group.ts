import type { Auction } from '../../auctions/auction.js';
import type { CandorError } from '../../core/errors.js';
import { TimeSlice } from '../../core/time-slice.js';
import type { EventHistory } from '../events/history.js';
import { takeEvents } from '../events/take-events.js';
import { type EarlierAuctions, earlierAuction, refusalOf } from '../sale/check-searches.js';
import type { Journal } from '../sale/journal.js';
import { newSeed } from '../sale/seeds.js';
import { sell } from '../sale/sell.js';
import type { Result, Submission } from './submissions.js';

/** For each submission its result, or the reason why it alone is refused. */
export type Results = (Result | CandorError)[];

/** Works submissions out one after another, each seeing the charges of those before it, as if each had its own transaction. */
export async function workOut(
  journal: Journal,
  submissions: readonly Submission[],
  history: EventHistory,
  earlierAuctions: EarlierAuctions = new Map(),
): Promise<Results> {
  const slice = new TimeSlice();
  const results: Results = [];
  for (const submission of submissions) {
    if (submission.kind === 'events') {
      results.push(takeEvents(journal, history, submission));
      continue;
    }
    const refusal = refusalOf(journal, earlierAuctions, submission.tenant, submission.searches);
    const auctions: Auction[] = [];
    for (const search of refusal ? [] : submission.searches) {
      if (slice.isOver) await slice.next();
      const earlier = earlierAuction(earlierAuctions, search);
      // Shoppers are not stored, and a retry's tokens must be those of the first answer.
      if (earlier) earlier.shopper ??= search.shopper;
      const auction = earlier ?? (await sell(journal, search, newSeed())).auction;
      if (search.requestId !== undefined) earlierAuctions.set(search.requestId, auction);
      auctions.push(auction);
    }
    results.push(refusal ?? auctions);
  }
  journal.close();
  return results;
}
