import type { Auction, WonSlot } from '../../auctions/auction.js';
import { type ListedOffers, listOffers, type Offer } from '../../auctions/offers.js';
import type { Snapshot } from '../../auctions/snapshot.js';
import { type Account, type Charge, type Pace, type Payer, PICOS_PER_MICRO } from '../../billing/account.js';
import { charge, type PastBudgets, undoCharge } from '../../billing/charge.js';
import type { Head } from '../../billing/head.js';
import type { LocalTime } from '../../core/calendar.js';
import { getOrCreate } from '../../core/collections.js';
import type { Billing, Click, LedgerEntryKind } from '../../db/prisma.js';
import type { ShopperCharge } from '../../events/repeats.js';
import { noSalesChanges } from '../../events/store-purchases.js';
import { adIdOfBid, type LiveBid } from '../market/live-bid.js';
import type { Market } from '../market/market.js';
import type { SaleState } from './sale-state.js';
import type { Search } from './searches.js';

/** What a ledger entry is for. */
interface Occasion {
  kind: LedgerEntryKind;
  winner: WonSlot;
  isRepeat: boolean;
  isLate: boolean;
  waivedMicros: bigint;
}

export type NewEntry = Occasion & Charge & { number: number };
export type NewClick = Omit<Click, 'tenantId' | 'auctionNumber'> & { auctionNumber: number };

const NO_SLOTS: readonly number[] = [];

/** All that one group will write. The market moves along with it: if the group is not stored, `undo` it. */
export class Journal {
  readonly snapshots: Snapshot[] = [];
  readonly offers: Offer[] = [];
  readonly paces: Pace[] = [];
  readonly auctions: Auction[] = [];
  readonly entries: NewEntry[] = [];
  readonly clicks: NewClick[] = [];
  readonly shopperCharges: ShopperCharge[] = [];
  readonly sales = noSalesChanges();
  readonly market: Market;
  /** The head that it starts from. */
  readonly head: Head;
  readonly #undoSteps: (() => void)[] = [];
  readonly #productSnapshots = new Map<Search, Snapshot<LiveBid>>();

  constructor(
    readonly state: SaleState,
    readonly time: LocalTime,
  ) {
    this.market = state.market;
    this.head = this.market.head;
    state.holds.lapse(time.at.getTime());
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
    const numbers = bids.map((bid) => this.#offerNumberOf(bid));
    return listOffers(bids, numbers, this.offerCount);
  }

  startPace(account: Account, pace: Pace): void {
    const before = account.pace;
    account.setPace(pace);
    this.paces.push(pace);
    this.#undoSteps.push(() => account.setPace(before));
  }

  /** Counts a payment towards the ticks that are running. */
  addPayment({ campaign, advertiser }: Payer, paymentPicos: bigint): void {
    const add = (picos: bigint) => {
      campaign.addPayment(picos);
      advertiser.addPayment(picos);
    };
    add(paymentPicos);
    this.#undoSteps.push(() => add(-paymentPicos));
  }

  /** Returns the slots whose ads the shopper has just been shown before. */
  noteShown(shopper: string | undefined, awards: readonly { slot: number; bid: LiveBid }[]): readonly number[] {
    if (!shopper || awards.length === 0) return NO_SLOTS;
    const adIds = awards.map(({ bid }) => adIdOfBid(bid));
    const { shownBefore, undo } = this.state.shown.add(shopper, adIds, this.time.at.getTime());
    this.#undoSteps.push(undo);
    return awards.filter((_, place) => shownBefore.includes(adIds[place]!)).map(({ slot }) => slot);
  }

  hold(payer: Payer, winner: WonSlot, billing: Billing): void {
    this.#changeHold(payer, winner, billing, 1);
  }

  release(payer: Payer, winner: WonSlot, billing: Billing): void {
    this.#changeHold(payer, winner, billing, -1);
  }

  charge(occasion: Occasion, payer: Payer, duePicos: bigint, past?: PastBudgets): NewEntry {
    const entry = { number: this.entryCount + 1, ...occasion, ...charge(payer, duePicos, occasion.winner, past) };
    this.entries.push(entry);
    this.#undoSteps.push(() => undoCharge(payer, entry));
    return entry;
  }

  /** Moves the market's head to where the database's will be. */
  close(): void {
    const { auctionCount, entryCount, offerCount } = this;
    this.market.head = { ...this.head, auctionCount, entryCount, offerCount, writtenAt: this.time.at };
    this.#undoSteps.push(() => (this.market.head = this.head));
  }

  undo(): void {
    for (const step of this.#undoSteps.splice(0).reverse()) step();
  }

  #addSnapshot(snapshot: Snapshot): void {
    const { stored } = this.market.bids.snapshots;
    if (stored.has(snapshot)) return;
    if (snapshot.base) this.#addSnapshot(snapshot.base);
    stored.add(snapshot);
    this.snapshots.push(snapshot);
    this.#undoSteps.push(() => stored.delete(snapshot));
  }

  #offerNumberOf({ memo, advertiserId, bidId, amountMicros, adVersion }: LiveBid): number {
    if (memo.offerNumber > this.market.offersBeforeToday) return memo.offerNumber;
    const number = (memo.offerNumber = this.offerCount + 1);
    this.offers.push({ number, advertiserId, bidId, amountMicros, adVersion });
    this.#undoSteps.push(() => (memo.offerNumber = 0));
    return number;
  }

  #changeHold(payer: Payer, winner: WonSlot, billing: Billing, sign: 1 | -1): void {
    const { bidId, auction, paymentPicos, pricePerClickMicros } = winner;
    const paymentMicros = Number((paymentPicos + PICOS_PER_MICRO - 1n) / PICOS_PER_MICRO);
    const add = (expectedMicros: number, fullMicros: number) =>
      this.state.holds.add(bidId, payer, auction.at.getTime(), { expectedMicros, fullMicros });
    const added = add(sign * paymentMicros, sign * (billing === 'PER_CLICK' ? pricePerClickMicros : paymentMicros));
    this.#undoSteps.push(() => add(-added.expectedMicros, -added.fullMicros));
  }
}
