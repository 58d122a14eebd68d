/** 128 bits, as four signed 32-bit words. */
export type Block = readonly [number, number, number, number];

const ROUNDS = 12;

const rotate = (word: number, bits: number) => (word << bits) | (word >>> (32 - bits));

/**
 * The block cipher inside Chaskey-12 (Mouha and others): the key, a permutation, and the key again. It needs only 32-bit
 * arithmetic and no key schedule, which suits a key that changes with every auction.
 */
export function encrypt(key: Block, block: Block, into: Int32Array): void {
  let v0 = block[0] ^ key[0];
  let v1 = block[1] ^ key[1];
  let v2 = block[2] ^ key[2];
  let v3 = block[3] ^ key[3];
  for (let round = 0; round < ROUNDS; round++) {
    v0 = (v0 + v1) | 0;
    v1 = rotate(v1, 5) ^ v0;
    v2 = (v2 + v3) | 0;
    v3 = rotate(v3, 8) ^ v2;
    v0 = (rotate(v0, 16) + v3) | 0;
    v3 = rotate(v3, 13) ^ v0;
    v2 = (v2 + v1) | 0;
    v1 = rotate(v1, 7) ^ v2;
    v2 = rotate(v2, 16);
  }
  into[0] = v0 ^ key[0];
  into[1] = v1 ^ key[1];
  into[2] = v2 ^ key[2];
  into[3] = v3 ^ key[3];
}
