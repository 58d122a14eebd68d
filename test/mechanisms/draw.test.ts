import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { encrypt } from '../../src/mechanisms/draw/chaskey.js';
import { drawFromSeed, drawKey } from '../../src/mechanisms/index.js';
import { listOf, randomFrom } from './markets.js';

const stored = JSON.parse(readFileSync(new URL('../fixtures/draws.json', import.meta.url), 'utf8'));
const wordsOf = (bytes) => listOf(4, (i) => bytes.readInt32BE(4 * i));
const digestOf = (id) => wordsOf(createHash('sha256').update(id).digest());
const advertisers = (count) => listOf(count, (i) => `advertiser-${i}`);

function encrypted(key, block) {
  const output = new Int32Array(4);
  encrypt(key, block, output);
  return [...output].map((word) => word >>> 0);
}

function byId(seed, ids) {
  const { order, draw } = drawFromSeed(seed, ids.map(drawKey));
  const priority = order.map((i) => ids[i]);
  return { priority, pricingSet: priority.filter((_, place) => draw.inPricingSet[place]), singleSlot: draw.singleSlot };
}

test.each(stored)('the seed $seed gives the draw that was stored', ({ seed, ids, expected }) => {
  expect(byId(Buffer.from(seed, 'hex'), ids)).toEqual(expected);
});

test('a key holds the first half of the SHA-256 of the id', () => {
  for (const id of [...listOf(140, (length) => 'x'.repeat(length)), 'café 広告 🛒']) {
    expect(drawKey(id).digest).toEqual(digestOf(id));
  }
});

test('the cipher gives the published Chaskey-12 tag of the empty message', () => {
  const key = [0x833d3433, 0x009f389f, 0x2398e64f, 0x417acf39];
  const doubled = (k) => k.map((word, i) => (word << 1) ^ (i === 0 ? (k[3] >>> 31) * 0x87 : k[i - 1] >>> 31));
  const padded = key.with(0, key[0] ^ 1);
  expect(encrypted(doubled(doubled(key)), padded)).toEqual([0x43cb1f41, 0x51eba0c2, 0xff0a8ac3, 0x7ee3f642]);
});

test.each([0, 1, 2, 50, 5_000])('a draw for %i bidders follows the documented format', (count) => {
  const seed = Buffer.from(randomFrom(count).seed());
  const lot = (block) => {
    const [first, second, third] = encrypted(wordsOf(seed), block);
    return { ticket: ((BigInt(first) << 32n) | BigInt(second)) >> 12n, coin: third % 2 === 1 };
  };
  const lots = advertisers(count)
    .map((id) => ({ id, ...lot(digestOf(id)) }))
    .sort((a, b) => Number(a.ticket - b.ticket));
  expect(byId(seed, advertisers(count))).toEqual({
    priority: lots.map(({ id }) => id),
    pricingSet: lots.filter(({ coin }) => coin).map(({ id }) => id),
    singleSlot: lot([0, 0, 0, 0]).ticket % 17n === 0n,
  });
});

test('equal tickets go to the smaller id', () => {
  const keys = ['b', 'c', 'a'].map((id) => ({ ...drawKey('shared'), id }));
  expect(drawFromSeed(new Uint8Array(16), keys).order).toEqual([2, 0, 1]);
});

test("a bidder's place and coin do not depend on who else takes part, or on the order of the keys", () => {
  const seed = randomFrom('subset').seed();
  const all = byId(seed, advertisers(40));
  const some = advertisers(15).reverse();
  const kept = (ids) => ids.filter((id) => some.includes(id));
  expect(byId(seed, some)).toEqual({ ...all, priority: kept(all.priority), pricingSet: kept(all.pricingSet) });
});

test('orders, coins and the 1/17 coin are fair and independent, even for consecutive seeds', () => {
  const runs = 17 * 48 * 200;
  const keys = advertisers(3).map(drawKey);
  const seed = Buffer.alloc(16);
  const counts = new Map();
  let singleSlots = 0;
  for (let run = 0; run < runs; run++) {
    seed.writeUInt32BE(run, 12);
    const { order, draw } = drawFromSeed(seed, keys);
    const cell = `${+draw.singleSlot} ${order} ${draw.inPricingSet}`;
    counts.set(cell, (counts.get(cell) ?? 0) + 1);
    singleSlots += +draw.singleSlot;
  }
  const chiSquare = [...counts].reduce((sum, [cell, count]) => {
    const expected = cell.startsWith('1') ? 200 : 16 * 200;
    return sum + (count - expected) ** 2 / expected;
  }, 0);

  expect(Math.abs(singleSlots - runs / 17)).toBeLessThan(3 * Math.sqrt(runs / 17));
  expect(counts.size).toBe(96);
  // The 99.9th percentile for 95 degrees of freedom.
  expect(chiSquare).toBeLessThan(143.3);
});

test('a seed of the wrong length is refused', () => {
  expect(() => drawFromSeed(new Uint8Array(15), [])).toThrow(new RangeError('seed must have 16 bytes, not 15.'));
});
