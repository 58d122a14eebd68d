import { expect, test } from 'vitest';
import { Sealer } from '../../src/core/sealer.js';
import { times } from '../support/tenant.js';

const sealer = new Sealer(Buffer.alloc(32, 7));

test('the longest message opens again, and no block of its keystream repeats', () => {
  const zeros = Buffer.alloc(4096);
  const text = sealer.seal(zeros);
  expect(sealer.open(text)).toEqual(zeros);
  const keystream = Buffer.from(text, 'base64url').subarray(-zeros.length);
  expect(new Set(times(256, (block) => keystream.toString('hex', 16 * block, 16 * (block + 1)))).size).toBe(256);
});

test('a longer one is refused', () => {
  expect(() => sealer.seal(Buffer.alloc(4097))).toThrow('At most 4096 bytes');
});
