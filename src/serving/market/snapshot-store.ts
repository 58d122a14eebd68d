import { LRUCache } from 'lru-cache';
import { contentId, type Snapshot, type SnapshotBid, snapshotId } from '../../auctions/snapshot.js';
import type { LiveBid } from './live-bid.js';

/** A snapshot only points to its bids, so it takes about this share of their memory. */
const SNAPSHOT_WEIGHT = 1 / 32;
/** Of each of a store's caches. What falls out is only made and written again. */
const MOST_WEIGHT = 40_000;
/** Below this, a difference would save next to nothing. */
const FEWEST_BIDS_OF_A_BASE = 16;

/** A dropped bid takes only its id. */
const DROPS_TO_A_BID = 3;
const MOST_BASES_OF_A_TOPIC = 4;

type Shared = Snapshot<LiveBid>;

interface Base {
  snapshot: Shared;
  /** How many more edited bids its differences may list. Past that, a new base would have been the cheaper. */
  credit: number;
}

const weightOf = ({ bids }: Snapshot) => 1 + Math.floor(bids.length * SNAPSHOT_WEIGHT);

const cacheOf = <Value extends object>(sizeCalculation: (value: Value) => number) =>
  new LRUCache<string, Value>({ maxSize: MOST_WEIGHT, sizeCalculation });

/** What a snapshot's own row lists. */
export function differenceOf<Bid extends SnapshotBid>({ bids, base }: Pick<Snapshot<Bid>, 'bids' | 'base'>) {
  if (!base) return { added: bids, dropped: [] };
  const [old, current] = [new Set(base.bids), new Set(bids)];
  return { added: bids.filter((bid) => !old.has(bid)), dropped: base.bids.filter((bid) => !current.has(bid)) };
}

const keywordsOf = (bids: readonly LiveBid[]) => new Set(bids.map(({ onKeyword }) => onKeyword));

/** A keyword that only one side has is no edit: the next query would differ from a new base just as much. */
function editCount(bids: readonly LiveBid[], base: Shared, differing: readonly LiveBid[]): number {
  const [old, current] = [keywordsOf(base.bids), keywordsOf(bids)];
  return differing.filter(({ onKeyword }) => old.has(onKeyword) && current.has(onKeyword)).length;
}

/** The snapshots that a node has made. Like bids share one, and one that is much like another is a difference from it. */
export class SnapshotStore {
  /** Those that a group has written to the database. */
  readonly stored = new WeakSet<Snapshot>();
  readonly #byKey = cacheOf<Shared>(weightOf);
  readonly #byContent = cacheOf<Shared>(weightOf);
  readonly #basesByTopic = cacheOf<Base[]>((bases) => bases.length * weightOf(bases[0]!.snapshot));

  get weight(): number {
    return this.#byKey.size + this.#byContent.calculatedSize;
  }

  /** For a snapshot that the caller has a key to, which is quicker than finding and hashing its bids. */
  remember(key: string, make: () => Shared): Shared {
    let snapshot = this.#byKey.get(key);
    if (!snapshot) this.#byKey.set(key, (snapshot = make()));
    return snapshot;
  }

  /** `topic` is the keyword or category that found most of the bids. Only snapshots of one topic are compared. */
  share(bids: LiveBid[], topic: string): Shared {
    const content = contentId(bids);
    let snapshot = this.#byContent.get(content);
    if (snapshot) return snapshot;
    const mayDiffer = bids.length >= FEWEST_BIDS_OF_A_BASE;
    const bases = mayDiffer ? (this.#basesByTopic.get(topic) ?? []) : [];
    const base = this.#takeBase(bids, bases);
    snapshot = { id: snapshotId(content, base), bids, base };
    this.#byContent.set(content, snapshot);
    if (mayDiffer && !base) {
      const usable = bases.filter(({ credit }) => credit > 0);
      this.#basesByTopic.set(topic, [{ snapshot, credit: 2 * bids.length }, ...usable].slice(0, MOST_BASES_OF_A_TOPIC));
    }
    return snapshot;
  }

  /** The nearest, if that is near enough. */
  #takeBase(bids: LiveBid[], bases: readonly Base[]): Shared | undefined {
    const choices = bases.map((base) => {
      const { added, dropped } = differenceOf({ bids, base: base.snapshot });
      return { base, differing: [...added, ...dropped], size: added.length + dropped.length / DROPS_TO_A_BID };
    });
    const [nearest] = choices.sort((a, b) => a.size - b.size);
    if (!nearest || nearest.size > bids.length / 3) return undefined;
    const { base, differing } = nearest;
    base.credit -= editCount(bids, base.snapshot, differing);
    return base.credit > 0 ? base.snapshot : undefined;
  }
}
