// Stored auctions replay through this file. Any change to what it returns breaks them: see docs/mechanisms.md.
import type { Draw } from '../model.js';
import { type Block, encrypt } from './chaskey.js';
import { sha256 } from './sha256.js';

const SEED_BYTES = 16;
const SINGLE_SLOT_ODDS = 17;
const TICKET_RANGE = 2 ** 52;
const ZERO_BLOCK: Block = [0, 0, 0, 0];

/** An id, hashed for `drawFromSeed`. It is plain data, so it can be cached or sent to a worker. */
export interface DrawKey {
  readonly id: string;
  readonly digest: Block;
}

const utf8 = new TextEncoder();
const output = new Int32Array(4);

export function drawKey(id: string): DrawKey {
  const words = sha256(utf8.encode(id));
  return { id, digest: [words[0]!, words[1]!, words[2]!, words[3]!] };
}

/**
 * Turns 16 unpredictable bytes into an auction's priority order and draw. `order` lists indices into `keys`, first in
 * priority first, and the draw is indexed by position in `order`. No bidder's place or coin depends on who else is in.
 */
export function drawFromSeed(seed: Uint8Array, keys: readonly DrawKey[]): { order: number[]; draw: Draw } {
  if (seed.length !== SEED_BYTES) throw new RangeError(`seed must have ${SEED_BYTES} bytes, not ${seed.length}.`);
  const cipherKey: Block = [wordAt(seed, 0), wordAt(seed, 4), wordAt(seed, 8), wordAt(seed, 12)];

  const tickets = new Array<number>(keys.length);
  const coins = new Array<boolean>(keys.length);
  for (let i = 0; i < keys.length; i++) {
    encrypt(cipherKey, keys[i]!.digest, output);
    tickets[i] = ticketOf(output);
    coins[i] = (output[2]! & 1) === 1;
  }
  const order = orderByTicket(tickets, keys);

  encrypt(cipherKey, ZERO_BLOCK, output);
  const singleSlot = ticketOf(output) % SINGLE_SLOT_ODDS === 0;
  return { order, draw: { inPricingSet: order.map((i) => coins[i]!), singleSlot } };
}

const wordAt = (bytes: Uint8Array, at: number) =>
  (bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!;

/** The first 52 bits of a block. */
const ticketOf = (block: Int32Array) => (block[0]! >>> 0) * 2 ** 20 + (block[1]! >>> 12);

/** Tickets are uniform, so dealing them into as many buckets leaves an insertion sort only linear work. */
function orderByTicket(tickets: readonly number[], keys: readonly DrawKey[]): number[] {
  const count = tickets.length;
  const bucketsPerTicket = count / TICKET_RANGE;
  const starts = new Array<number>(count + 2).fill(0);
  for (let i = 0; i < count; i++) starts[((tickets[i]! * bucketsPerTicket) | 0) + 1]!++;
  for (let bucket = 1; bucket <= count; bucket++) starts[bucket]! += starts[bucket - 1]!;
  const order = new Array<number>(count);
  for (let i = 0; i < count; i++) order[starts[(tickets[i]! * bucketsPerTicket) | 0]!++] = i;

  for (let next = 1; next < count; next++) {
    const moving = order[next]!;
    let place = next;
    for (; place > 0; place--) {
      const ahead = order[place - 1]!;
      const gap = tickets[moving]! - tickets[ahead]!;
      if (gap > 0 || (gap === 0 && keys[moving]!.id >= keys[ahead]!.id)) break;
      order[place] = ahead;
    }
    order[place] = moving;
  }
  return order;
}
