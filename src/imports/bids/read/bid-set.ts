import type { Warnings } from '../../../files/warnings.js';
import { BoundedMap } from './bounded-map.js';
import type { FileBid, FileKeyword } from './types.js';

/** What a row without a bid asks for. Of several rows for one keyword, the first in this list holds. */
const WISHES = ['keep', 'pause', 'remove'] as const;
export type Wish = (typeof WISHES)[number];

export const identityOf = ({ advertiser, campaign = '', matchType, keyword, productId }: FileKeyword) =>
  `${matchType[0]}${advertiser}\0${campaign}\0${keyword}${productId ? `\0${productId}` : ''}`;

const isPaused = ({ status }: FileBid) => status === 'PAUSED';

/** One that is paused only by its campaign is the one that would run if the campaign did. */
function liveliness(bid: FileBid): number {
  if (!isPaused(bid)) return 2;
  return bid.isPausedByCampaign ? 1 : 0;
}

/** Positive if `a` should stand rather than `b`. A paused bid must not raise what an advertiser spends. */
const precedence = (a: FileBid, b: FileBid) =>
  liveliness(a) - liveliness(b) || a.amountMicros - b.amountMicros || (a.qualityPpm ?? 0) - (b.qualityPpm ?? 0);

/** Collapses rows into one outcome for each advertiser, campaign, keyword and match type. */
export class BidSet {
  private readonly bids = new BoundedMap<FileBid>();
  private readonly withoutBid = new BoundedMap<{ keyword: FileKeyword; wish: Wish }>();
  private readonly warned = {
    partlyPaused: new Set<string>(),
    severalBids: new Set<string>(),
    severalQualities: new Set<string>(),
  };

  constructor(private readonly warnings: Warnings) {}

  add(bid: FileBid): void {
    const key = identityOf(bid);
    const earlier = this.bids.get(key);
    this.bids.put(key, earlier ? this.merged(key, earlier, bid) : bid, bid.row, bid.keyword);
  }

  addWithoutBid(keyword: FileKeyword, wish: Wish): void {
    const key = identityOf(keyword);
    const earlier = this.withoutBid.get(key);
    if (earlier && WISHES.indexOf(earlier.wish) <= WISHES.indexOf(wish)) return;
    this.withoutBid.put(key, { keyword, wish }, keyword.row, keyword.keyword);
  }

  list(): FileBid[] {
    return [...this.bids.values()];
  }

  /** The keywords that no row gives a bid. */
  listWithoutBid(wanted: Wish): FileKeyword[] {
    return [...this.withoutBid]
      .filter(([key, { wish }]) => wish === wanted && !this.bids.has(key))
      .map(([, { keyword }]) => keyword);
  }

  private merged(key: string, earlier: FileBid, bid: FileBid): FileBid {
    const [kept, dropped] = precedence(bid, earlier) > 0 ? [bid, earlier] : [earlier, bid];
    if (!isPaused(kept) && isPaused(dropped)) this.warnOnce('partlyPaused', key, bid.row);
    else if (kept.amountMicros !== dropped.amountMicros) this.warnOnce('severalBids', key, bid.row);
    if (dropped.qualityPpm !== undefined) {
      kept.qualityPpm ??= dropped.qualityPpm;
      if (kept.qualityPpm !== dropped.qualityPpm) this.warnOnce('severalQualities', key, bid.row);
    }
    return kept;
  }

  private warnOnce(kind: keyof BidSet['warned'], key: string, row: number): void {
    if (!this.warned[kind].has(key)) this.warnings.count(kind, row);
    this.warned[kind].add(key);
  }
}
