import { getOrCreate, groupBy } from '../../../core/collections.js';
import { FILE_PATH, refusal } from '../../../files/refusals.js';
import type { Change } from '../../../tenants/change.js';
import type { Place, RulingBook } from '../../../bids/ruling-book.js';
import type { BidRevision } from '../../../bids/save-bids.js';
import { outdatedBids, saveVerdicts } from '../../../bids/spread-rulings.js';
import type { ImportJob } from './job.js';

function ratingsIn(job: ImportJob): (Place & { qualityPpm: number })[] {
  return job.file.bids.flatMap((row) => {
    const { keyword, matchType, productId = '', qualityPpm } = row;
    const campaignId = qualityPpm === undefined ? undefined : job.campaignIdOf(row);
    if (qualityPpm === undefined || !campaignId) return [];
    const advertiserId = job.advertisers.get(row.advertiser)!.id;
    return { advertiserId, campaignId, keyword, matchType, productId, qualityPpm };
  });
}

/** Enters the file's qualities in the book, and says whether any is news. One that a bid has already rates nothing. */
export function takeRatings({ caller }: Change, job: ImportJob, book: RulingBook): boolean {
  const bySubject = groupBy(ratingsIn(job), (rating) => `${rating.advertiserId} ${book.subjectOf(rating)}`);
  // A bid that was left unrated would follow its neighbour away from the quality that the file gives it.
  const news = [...bySubject.values()].filter((ratings) =>
    ratings.some((rating) => rating.qualityPpm !== book.verdictOn(rating).qualityPpm),
  );
  if (news.length === 0) return false;
  if (caller.role !== 'ADMIN') throw refusal('FORBIDDEN', FILE_PATH, 'qualityNeedsAdmin');
  for (const rating of news.flat()) book.rate(rating, rating.qualityPpm);
  return true;
}

/** Takes the ratings on to close variants that the file does not name. A dry run has not stored those that it does. */
export async function* rateUnlisted(change: Change, job: ImportJob, book: RulingBook): AsyncGenerator<BidRevision> {
  const { bids, removed, pausedWithoutBid } = job.file;
  const listed = new Map<string, Set<string>>();
  for (const { advertiser, keyword } of [...bids, ...removed, ...pausedWithoutBid]) {
    getOrCreate(listed, advertiser, () => new Set()).add(keyword);
  }
  const isListed = ({ advertiserId, keyword }: Place) =>
    listed.get(book.advertisers.get(advertiserId)!.name)?.has(keyword);
  for await (const outdated of outdatedBids(change, book)) {
    const unlisted = outdated.filter((bid) => !isListed(bid));
    if (unlisted.length > 0) yield* await saveVerdicts(change, book, unlisted);
  }
}
