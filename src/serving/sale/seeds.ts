import { randomBytes } from 'node:crypto';

const SEED_BYTES = 16;
/** Asking the system costs as much for one seed as for hundreds. */
const SEEDS_AT_ONCE = 256;

let supply = Buffer.alloc(0);

/** An unpredictable seed for one auction. */
export function newSeed(): Buffer {
  if (supply.length === 0) supply = randomBytes(SEED_BYTES * SEEDS_AT_ONCE);
  const seed = supply.subarray(0, SEED_BYTES);
  supply = supply.subarray(SEED_BYTES);
  return seed;
}
