import { LRUCache } from 'lru-cache';
import { contentId, type Snapshot } from '../../auctions/snapshot.js';
import { targetOf } from '../../bids/bid-target.js';
import { inMatchForm, type Keyword, matcherFor, termOf, termsOfQuery } from '../../bids/matching.js';
import type { Payer } from '../../billing/account.js';
import { reasonToRest } from '../../campaigns/schedule.js';
import type { Product } from '../../catalog/products.js';
import type { Day } from '../../core/calendar.js';
import { getOrCreate } from '../../core/collections.js';
import type { MatchForm } from '../../words/match-form.js';
import { bestBids } from './best-bids.js';
import { type BidRow, type KeywordBids, type LiveBid, toLiveBid } from './live-bid.js';
import { nameOf, type Negative, NegativeIndex } from './negative-index.js';
import { Shelf, type Wanted } from './shelf.js';
import { SnapshotStore } from './snapshot-store.js';

/** The keywords that a query matches. */
interface Match {
  keywords: KeywordBids[];
  negatives: Negative[];
  /** The `#wording` that it holds for. */
  wording: number;
  /** The key of its snapshot, and the last revision that had been given out when that was made. */
  key: string;
  keyedAt: number;
}

const MOST_QUERIES_KEPT = 10_000;

const takeOut = <Item>(items: Item[], item: Item) => items.splice(items.indexOf(item), 1);

const busiestKeywordOf = ({ keywords }: Match) =>
  keywords.toSorted((a, b) => b.bids.length - a.bids.length)[0]?.keyword ?? '';

/**
 * Finds the entrants. It holds a tenant's live bids by keyword and by product. Queries are countless, but they match few
 * combinations of keywords, so a query that is new mostly finds its snapshot ready.
 */
export class BidIndex {
  snapshots = new SnapshotStore();
  readonly shelf = new Shelf();
  readonly #bids = new Map<string, LiveBid>();
  readonly #keywords = new Map<string, KeywordBids>();
  /** By the term of their match form. */
  readonly #terms = new Map<string, KeywordBids[]>();
  readonly #negatives = new NegativeIndex();
  readonly #matches = new LRUCache<string, Match>({ maxSize: MOST_QUERIES_KEPT, sizeCalculation: () => 1 });
  /** Rises whenever a query may come to match other keywords. */
  #wording = 0;
  #lastRevision = 0;
  /** That of the last change that may touch any query. */
  #lastSweepingRevision = 0;

  constructor(
    private day: Day,
    readonly formOf: MatchForm,
  ) {}

  get size(): number {
    return this.#bids.size;
  }

  /** Roughly its memory, counted in bids. */
  get weight(): number {
    const ofKeywords = this.#keywords.size + this.#negatives.size + this.#matches.size;
    return this.#bids.size + ofKeywords + this.snapshots.weight + 2 * this.shelf.size;
  }

  find(bidId: string): LiveBid | undefined {
    return this.#bids.get(bidId);
  }

  /** Its product, if it has one, must be on the shelf. A bid's keyword and product never change. */
  put(row: BidRow, payer: Payer): void {
    const before = this.#bids.get(row.id);
    const promoted = this.shelf.get(row.productId);
    const onKeyword = before ? before.onKeyword : this.#keywordOf(row);
    const live = toLiveBid(row, { payer, promoted, onKeyword });
    const { bids } = onKeyword ?? promoted!;
    bids[before ? bids.indexOf(before) : bids.length] = live;
    this.#bids.set(row.id, live);
    if (!onKeyword) return;
    promoted?.keywords.add(onKeyword);
    this.#revise(onKeyword);
  }

  remove(bidId: string): void {
    const live = this.#bids.get(bidId);
    if (!live) return;
    const { onKeyword, promoted } = live;
    takeOut((onKeyword ?? promoted!).bids, live);
    this.#bids.delete(bidId);
    if (!onKeyword) return;
    this.#revise(onKeyword);
    if (onKeyword.bids.length === 0) this.#dropKeyword(onKeyword);
  }

  putProduct(product: Product): void {
    for (const keyword of this.shelf.put(product).keywords) this.#revise(keyword);
  }

  startDay(day: Day): void {
    this.day = day;
    this.snapshots = new SnapshotStore();
    this.forgetMatches();
  }

  /** As they are stored. */
  keywordsUnder(terms: readonly string[]): string[] {
    return terms.flatMap((term) => this.#terms.get(term) ?? []).map(({ storedKeyword }) => storedKeyword);
  }

  /** The products whose stock, seller or bids could bear on a search. */
  productIdsFor(query: string, wanted: Wanted | undefined): string[] {
    const shown = this.#matchOf(query).keywords.flatMap(({ bids }) => bids.flatMap(({ promoted }) => promoted ?? []));
    const found = [...shown, ...(wanted ? this.shelf.find(wanted) : [])];
    return [...found.map(({ product }) => product.productId), ...(wanted?.candidates.keys() ?? [])];
  }

  setNegativeKeywords(accountId: string, negatives: readonly Keyword[]): void {
    this.#negatives.set(
      accountId,
      negatives.map((negative) => inMatchForm(negative, this.formOf)),
    );
    this.forgetMatches();
  }

  /** For when a status, a campaign's dates or negative keywords change. */
  forgetMatches(): void {
    this.#lastSweepingRevision = ++this.#lastRevision;
    this.#wording++;
  }

  /** The bids that match a query. */
  snapshotFor(query: string): Snapshot<LiveBid> {
    const match = this.#matchOf(query);
    if (match.keyedAt < this.#lastRevision) {
      const revisions = [this.#lastSweepingRevision, ...match.keywords.map(({ revision }) => revision)];
      match.key = [...revisions, ...match.negatives.map(nameOf)].join('\n');
      match.keyedAt = this.#lastRevision;
    }
    return this.snapshots.remember(match.key, () =>
      this.snapshots.share(this.#bestBids(match), busiestKeywordOf(match)),
    );
  }

  snapshotWithProducts(query: string, wanted: Wanted): Snapshot<LiveBid> {
    const match = this.#matchOf(query);
    const bids = this.#bestBids(match, wanted);
    const isOneOff = wanted.candidates.size > 0 && bids.length > 0;
    return isOneOff
      ? { id: contentId(bids), bids, isOneOff }
      : this.snapshots.share(bids, wanted.categories[0]?.[0] ?? busiestKeywordOf(match));
  }

  #revise(keyword: KeywordBids): void {
    keyword.revision = ++this.#lastRevision;
  }

  #keywordOf(row: BidRow): KeywordBids | undefined {
    const target = targetOf(row);
    switch (target.kind) {
      case 'PRODUCT':
        return undefined;
      case 'KEYWORD':
        return getOrCreate(this.#keywords, nameOf(target), () => this.#addKeyword(target));
    }
  }

  #addKeyword({ keyword: storedKeyword, matchType }: Keyword): KeywordBids {
    const keyword = { keyword: this.formOf(storedKeyword), matchType, storedKeyword, bids: [], revision: 0 };
    getOrCreate(this.#terms, termOf(keyword), () => []).push(keyword);
    this.#wording++;
    return keyword;
  }

  #dropKeyword(keyword: KeywordBids): void {
    const underTerm = this.#terms.get(termOf(keyword))!;
    takeOut(underTerm, keyword);
    if (underTerm.length === 0) this.#terms.delete(termOf(keyword));
    this.#keywords.delete(nameOf({ keyword: keyword.storedKeyword, matchType: keyword.matchType }));
    this.#wording++;
  }

  #matchOf(query: string): Match {
    const known = this.#matches.get(query);
    if (known?.wording === this.#wording) return known;

    const form = this.formOf(query);
    const matches = matcherFor(form);
    const keywords: KeywordBids[] = [];
    // In one order, so that the same words in another give the same key.
    for (const term of termsOfQuery(form).sort()) {
      for (const keyword of this.#terms.get(term) ?? []) if (matches(keyword)) keywords.push(keyword);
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
    const takesPart = ({ payer: { advertiser, campaign } }: LiveBid) =>
      advertiser.owner.status === 'ACTIVE' &&
      !reasonToRest(campaign.owner, this.day) &&
      !isExcluded(advertiser.owner) &&
      !isExcluded(campaign.owner);
    return bestBids(onKeywords, wanted && this.shelf.bidsOn(wanted), wanted).filter(takesPart);
  }
}
