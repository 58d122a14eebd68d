import { hash, randomUUID } from 'node:crypto';

/** Two words of the id's hash, and one that stands for what was said about it. */
const WORDS = 3;

/**
 * The ids that a feed has given so far, by 63 bits of their hashes. A million take 24 MB, where a Map of the ids takes
 * several times that. The chance that two of them are taken for one is about 1 in 20 million.
 */
export class SeenIds {
  size = 0;
  private slots = new Int32Array(1024 * WORDS);
  /** So that nobody can choose ids that collide. */
  private readonly salt = randomUUID();

  /** The mark that the id was first added with, or undefined if it is new. */
  markOf(id: string): number | undefined {
    const at = this.slotOf(...this.hashOf(id));
    return this.slots[at + 1] === 0 ? undefined : this.slots[at + 2];
  }

  /** Returns what `markOf` would have before. */
  add(id: string, mark: number): number | undefined {
    const [high, low] = this.hashOf(id);
    const at = this.slotOf(high, low);
    if (this.slots[at + 1] !== 0) return this.slots[at + 2];
    this.slots.set([high, low, mark], at);
    if (++this.size * WORDS > this.slots.length / 2) this.grow();
    return undefined;
  }

  private hashOf(id: string): [number, number] {
    const digest = hash('sha1', this.salt + id);
    // The lowest bit tells a used slot from an empty one.
    return [parseInt(digest.slice(0, 8), 16) | 0, parseInt(digest.slice(8, 16), 16) | 1];
  }

  private slotOf(high: number, low: number): number {
    const { slots } = this;
    let at = (high & (slots.length / WORDS - 1)) * WORDS;
    while (slots[at + 1] !== 0 && (slots[at] !== high || slots[at + 1] !== low)) at = (at + WORDS) % slots.length;
    return at;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 2);
    for (let at = 0; at < old.length; at += WORDS) {
      if (old[at + 1] !== 0) this.slots.set(old.subarray(at, at + WORDS), this.slotOf(old[at]!, old[at + 1]!));
    }
  }
}
