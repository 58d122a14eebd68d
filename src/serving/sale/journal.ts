import type { Auction, WonSlot } from '../../auctions/auction.js';
import { type ListedOffers, listOffers, type Offer } from '../../auctions/offers.js';
import type { Snapshot } from '../../auctions/snapshot.js';
import type { Account, Charge, Pace } from '../../billing/account.js';
import { charge, type PastBudgets, undoCharge } from '../../billing/charge.js';
import type { Head } from '../../billing/head.js';
import type { LocalTime } from '../../core/calendar.js';
import { getOrCreate } from '../../core/collections.js';
import type { LedgerEntryKind } from '../../db/prisma.js';
import type { Purchase } from '../../events/events.js';
import type { StoredClick } from '../../events/seen-events.js';
import { holdMicros } from '../market/holds.js';
import type { LiveBid } from '../market/live-bid.js';
import type { Market } from '../market/market.js';
import type { Search } from '../commit/submissions.js';
import type { Spender } from '../market/spender.js';

/** What a ledger entry is for. */
interface Occasion {
  kind: LedgerEntryKind;
  winner: WonSlot;
  isRepeat: boolean;
}

export type NewEntry = Occasion & Charge;

/** All that one group will write. The market moves along with it: if the group is not stored, `undo` it. */
export class Journal {
  readonly snapshots: Snapshot[] = [];
  readonly offers: Offer[] = [];
  readonly paces: Pace[] = [];
  readonly auctions: Auction[] = [];
  readonly entries: NewEntry[] = [];
  readonly clicks: StoredClick[] = [];
  readonly purchases: Purchase[] = [];
  /** The head that it starts from. */
  readonly head: Head;
  readonly #undoSteps: (() => void)[] = [];
  readonly #productSnapshots = new Map<Search, Snapshot<LiveBid>>();

  constructor(
    readonly market: Market,
    readonly time: LocalTime,
  ) {
    this.head = market.head;
    market.holds.expire(time.at.getTime());
  }

  get auctionCount(): number {
    return this.head.auctionCount + this.auctions.length;
  }

  get entryCount(): number {
    return this.head.entryCount + this.entries.length;
  }

  get offerCount(): number {
    return this.head.offerCount + this.offers.length;
  }

  /** A search is checked before it runs, and the index keeps nothing for one that wants products. */
  snapshotOf(search: Search): Snapshot<LiveBid> {
    const { normalizedQuery, wanted } = search;
    const { bids } = this.market;
    if (!wanted) return bids.snapshotFor(normalizedQuery);
    return getOrCreate(this.#productSnapshots, search, () => bids.snapshotWithProducts(normalizedQuery, wanted));
  }

  /** Stores an auction's bids, as far as they are not stored yet. Returns its list of offers, if it needs one. */
  addBids(snapshot: Snapshot<LiveBid>): ListedOffers | null {
    const { bids, isOneOff } = snapshot;
    if (!isOneOff) {
      this.#addSnapshot(snapshot);
      return null;
    }
    const numbers = bids.map((bid) => bid.offer.number ?? this.#addOffer(bid));
    return listOffers(bids, numbers, this.offerCount);
  }

  startPace(account: Account, pace: Pace): void {
    const before = account.pace;
    account.setPace(pace);
    this.paces.push(pace);
    this.#undoSteps.push(() => account.setPace(before));
  }

  /** Counts a payment towards the ticks that are running. */
  addPayment({ campaign, advertiser }: Spender, paymentPicos: bigint): void {
    const add = (picos: bigint) => {
      campaign.addPayment(picos);
      advertiser.addPayment(picos);
    };
    add(paymentPicos);
    this.#undoSteps.push(() => add(-paymentPicos));
  }

  hold(spender: Spender, winner: WonSlot): void {
    this.#changeHold(spender, winner, holdMicros(winner.paymentPicos));
  }

  release(spender: Spender, winner: WonSlot): void {
    this.#changeHold(spender, winner, -holdMicros(winner.paymentPicos));
  }

  charge({ kind, winner, isRepeat }: Occasion, spender: Spender, duePicos: bigint, past?: PastBudgets): Charge {
    const taken = charge(spender, duePicos, winner, past);
    const { amountMicros, withinAllowanceMicros, writtenOffMicros, prepaid } = taken;
    this.entries.push({ kind, winner, isRepeat, amountMicros, withinAllowanceMicros, writtenOffMicros, prepaid });
    this.#undoSteps.push(() => undoCharge(spender, taken));
    return taken;
  }

  /** Moves the market's head to where the database's will be. */
  close(): void {
    const { auctionCount, entryCount, offerCount } = this;
    this.market.head = { ...this.head, auctionCount, entryCount, offerCount, writtenAt: this.time.at };
  }

  undo(): void {
    for (const step of this.#undoSteps.splice(0).reverse()) step();
    this.market.head = this.head;
  }

  #addSnapshot(snapshot: Snapshot): void {
    const { stored } = this.market.bids.snapshots;
    if (stored.has(snapshot)) return;
    if (snapshot.base) this.#addSnapshot(snapshot.base);
    stored.add(snapshot);
    this.snapshots.push(snapshot);
    this.#undoSteps.push(() => stored.delete(snapshot));
  }

  #addOffer({ offer, advertiserId, bidId, amountMicros, adVersion }: LiveBid): number {
    const number = (offer.number = this.offerCount + 1);
    this.offers.push({ number, advertiserId, bidId, amountMicros, adVersion });
    this.#undoSteps.push(() => (offer.number = undefined));
    return number;
  }

  #changeHold({ heldOfCampaign, heldOfAdvertiser }: Spender, { auction }: WonSlot, micros: number): void {
    const add = (amount: number) => {
      this.market.holds.add(heldOfCampaign, auction.at.getTime(), amount);
      this.market.holds.add(heldOfAdvertiser, auction.at.getTime(), amount);
    };
    add(micros);
    this.#undoSteps.push(() => add(-micros));
  }
}
