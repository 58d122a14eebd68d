import { LRUCache } from 'lru-cache';
import { contentId, type Snapshot } from '../../auctions/snapshot.js';
import type { Ad } from '../../bids/ads.js';
import type { Bid } from '../../bids/bids.js';
import { inMatchForm, type Keyword, matcherFor, PRODUCT_TERM } from '../../bids/matching.js';
import { reasonToRest } from '../../campaigns/schedule.js';
import type { Product } from '../../catalog/products.js';
import type { Day } from '../../core/calendar.js';
import { getOrCreate } from '../../core/collections.js';
import { bestBids } from './best-bids.js';
import { type KeywordBids, type LiveBid, toLiveBid } from './live-bid.js';
import { nameOf, type Negative, NegativeIndex } from './negative-index.js';
import { Shelf, type Wanted } from './shelf.js';
import { SnapshotStore } from './snapshot-store.js';
import type { Spender } from './spender.js';
import type { Vocabulary } from './vocabulary.js';

/** The keywords that a query matches. */
interface Match {
  keywords: KeywordBids[];
  negatives: Negative[];
  /** The `#wording` that it holds for. */
  wording: number;
  /** The key of its snapshot, and the last stamp that had been given out when that was made. */
  key: string;
  keyedAt: number;
}

const MOST_QUERIES_KEPT = 10_000;

/** The keyword that has the most bids. */
const kinOf = ({ keywords }: Match) => keywords.toSorted((a, b) => b.bids.length - a.bids.length)[0]?.keyword ?? '';

/**
 * Finds the entrants. It holds the bids under the terms that have been read so far, by keyword. Queries are countless,
 * but they match few combinations of keywords, so a query that is new mostly finds its snapshot ready.
 */
export class BidIndex {
  readonly snapshots = new SnapshotStore();
  readonly shelf = new Shelf();
  readonly #bids = new Map<string, LiveBid>();
  readonly #keywords = new Map<string, KeywordBids>();
  readonly #terms = new Map<string, KeywordBids[]>();
  readonly #negatives = new NegativeIndex();
  readonly #matches = new LRUCache<string, Match>({ maxSize: MOST_QUERIES_KEPT, sizeCalculation: () => 1 });
  #lastStamp = 0;
  /** The stamp of the last change that may touch any query. */
  #lastSweepingStamp = 0;

  constructor(
    private readonly day: Day,
    private readonly vocabulary: Vocabulary,
  ) {}

  /** Roughly its memory, counted in bids. */
  get weight(): number {
    const ofKeywords = this.#keywords.size + this.#negatives.size + this.#matches.size;
    return this.#bids.size + ofKeywords + this.snapshots.weight + 2 * this.shelf.size;
  }

  /** Rises whenever a query may come to match other keywords. */
  get #wording(): number {
    return this.vocabulary.size + this.#keywords.size + this.#lastSweepingStamp;
  }

  hasTerm(term: string): boolean {
    return this.#terms.has(term);
  }

  missingTerms(query: string, wantsProducts: boolean): string[] {
    const terms = this.#matchOf(query) ? [] : this.vocabulary.storedTermsOf(this.vocabulary.formOf(query));
    if (wantsProducts) terms.push(PRODUCT_TERM);
    return terms.filter((term) => !this.#terms.has(term));
  }

  find(bidId: string): LiveBid | undefined {
    return this.#bids.get(bidId);
  }

  addTerm(term: string): void {
    this.#terms.set(term, []);
  }

  /** Its term must have been added, and its product, if it has one, be on the shelf. */
  put(bid: Bid, spender: Spender, ad: Ad | null): void {
    this.remove(bid.id);
    const onKeyword = bid.term === PRODUCT_TERM ? undefined : this.#keywordOf(bid);
    const promoted = this.shelf.get(bid.productId);
    const live = toLiveBid(bid, { spender, ad, promoted, onKeyword });
    this.#bids.set(bid.id, live);
    (onKeyword ?? promoted!).bids.push(live);
    if (onKeyword) promoted?.keywords.add(onKeyword);
    this.#restamp(onKeyword);
  }

  remove(bidId: string): void {
    const live = this.#bids.get(bidId);
    if (!live) return;
    const { bids } = live.onKeyword ?? live.promoted!;
    bids.splice(bids.indexOf(live), 1);
    this.#bids.delete(bidId);
    this.#restamp(live.onKeyword);
  }

  /** One that no cached bid promotes is of no concern. */
  updateProduct(product: Product): void {
    const promoted = this.shelf.get(product.productId);
    if (!promoted) return;
    this.shelf.put(product);
    for (const keyword of promoted.keywords) this.#restamp(keyword);
  }

  setNegativeKeywords(accountId: string, negatives: readonly Keyword[]): void {
    this.#negatives.set(
      accountId,
      negatives.map((negative) => inMatchForm(negative, this.vocabulary.formOf)),
    );
    this.forgetMatches();
  }

  /** For when a status, a campaign's dates or negative keywords change. */
  forgetMatches(): void {
    this.#lastSweepingStamp = ++this.#lastStamp;
  }

  /** The bids that match a query, none of whose terms may be missing. */
  snapshotFor(query: string): Snapshot<LiveBid> {
    const match = this.#matchOf(query)!;
    if (match.keyedAt < this.#lastStamp) {
      const stamps = [this.#lastSweepingStamp, ...match.keywords.map(({ stamp }) => stamp)];
      match.key = [...stamps, ...match.negatives.map(nameOf)].join('\n');
      match.keyedAt = this.#lastStamp;
    }
    return this.snapshots.remember(match.key, () => this.snapshots.share(this.#bestBids(match), kinOf(match)));
  }

  snapshotWithProducts(query: string, wanted: Wanted): Snapshot<LiveBid> {
    const match = this.#matchOf(query)!;
    const bids = this.#bestBids(match, wanted);
    const isOneOff = wanted.candidates.size > 0 && bids.length > 0;
    return isOneOff
      ? { id: contentId(bids), bids, isOneOff }
      : this.snapshots.share(bids, wanted.categories[0]?.[0] ?? kinOf(match));
  }

  #restamp(keyword: KeywordBids | undefined): void {
    if (keyword) keyword.stamp = ++this.#lastStamp;
  }

  #keywordOf(bid: Bid): KeywordBids {
    return getOrCreate(this.#keywords, nameOf(bid), () => {
      const keyword = { ...inMatchForm(bid, this.vocabulary.formOf), bids: [], stamp: 0 };
      this.#terms.get(bid.term)!.push(keyword);
      return keyword;
    });
  }

  /** Undefined while one of the query's terms is missing. */
  #matchOf(query: string): Match | undefined {
    const known = this.#matches.get(query);
    if (known?.wording === this.#wording) return known;

    const form = this.vocabulary.formOf(query);
    const matches = matcherFor(form);
    const keywords: KeywordBids[] = [];
    // In one order, so that the same words in another give the same key.
    for (const term of this.vocabulary.storedTermsOf(form).sort()) {
      const underTerm = this.#terms.get(term);
      if (!underTerm) return undefined;
      for (const keyword of underTerm) if (matches(keyword)) keywords.push(keyword);
    }
    const match = {
      keywords,
      negatives: this.#negatives.near(form).filter(matches),
      wording: this.#wording,
      key: '',
      keyedAt: -1,
    };
    this.#matches.set(query, match);
    return match;
  }

  #bestBids({ keywords, negatives }: Match, wanted?: Wanted): LiveBid[] {
    const onKeywords = keywords.flatMap(({ bids }) => bids);
    const isExcluded = ({ id }: { id: string }) => negatives.some(({ accountIds }) => accountIds.has(id));
    const takesPart = ({ spender: { advertiser, campaign } }: LiveBid) =>
      advertiser.owner.status === 'ACTIVE' &&
      !reasonToRest(campaign.owner, this.day) &&
      !isExcluded(advertiser.owner) &&
      !isExcluded(campaign.owner);
    return bestBids(onKeywords, wanted && this.shelf.bidsOn(wanted), wanted).filter(takesPart);
  }
}
