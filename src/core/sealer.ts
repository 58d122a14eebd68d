import { type Cipher, createCipheriv, hash, hkdfSync, timingSafeEqual } from 'node:crypto';

const KEY_BYTES = 32;
const BLOCK_BYTES = 16;
/** With a byte for the counter, a tag fills a block. */
const TAG_BYTES = BLOCK_BYTES - 1;
/** Beyond this the counter would wrap, and the keystream repeat. */
const MOST_BYTES = 256 * BLOCK_BYTES;

export const keyFor = (secret: Uint8Array, use: string) => Buffer.from(hkdfSync('sha256', secret, '', use, KEY_BYTES));

/**
 * Hides and signs short messages, and gives the same text for the same message. It is SIV (Rogaway and Shrimpton, 2006):
 * the message's tag is also the nonce that it is encrypted under, with AES-CTR. Node's ready-made modes set up a cipher
 * for each message, which takes several times as long as all of this, and an auction seals one for every winner.
 */
export class Sealer {
  readonly #tagKey: Buffer;
  readonly #blockCipher: Cipher;

  constructor(secret: Uint8Array) {
    this.#tagKey = keyFor(secret, 'tag');
    this.#blockCipher = createCipheriv('aes-256-ecb', keyFor(secret, 'cipher'), null);
  }

  seal(message: Buffer): string {
    if (message.length > MOST_BYTES) throw new RangeError(`At most ${MOST_BYTES} bytes can be sealed.`);
    const sealed = Buffer.allocUnsafe(TAG_BYTES + message.length);
    const tag = this.#tagOf(message);
    for (let byte = 0; byte < TAG_BYTES; byte++) sealed[byte] = tag.charCodeAt(byte);
    sealed.set(message, TAG_BYTES);
    this.#applyKeystream(sealed);
    return sealed.toString('base64url');
  }

  /** Undefined for any text but what `seal` gave. */
  open(text: string): Buffer | undefined {
    const sealed = Buffer.from(text, 'base64url');
    const hasFittingLength = sealed.length >= TAG_BYTES && sealed.length <= TAG_BYTES + MOST_BYTES;
    if (!hasFittingLength || sealed.toString('base64url') !== text) return undefined;
    this.#applyKeystream(sealed);
    const [tag, message] = [sealed.subarray(0, TAG_BYTES), sealed.subarray(TAG_BYTES)];
    return timingSafeEqual(tag, Buffer.from(this.#tagOf(message), 'latin1').subarray(0, TAG_BYTES))
      ? message
      : undefined;
  }

  /** Unlike SHA-2, SHA-3 makes a MAC by hashing the key in front of the message. Its bytes are a text's codes. */
  #tagOf(message: Buffer): string {
    const keyed = Buffer.allocUnsafe(KEY_BYTES + message.length);
    keyed.set(this.#tagKey);
    keyed.set(message, KEY_BYTES);
    return hash('sha3-256', keyed, 'binary');
  }

  /** Encrypts or decrypts all that follows the tag. */
  #applyKeystream(sealed: Buffer): void {
    const length = sealed.length - TAG_BYTES;
    const blockCount = Math.ceil(length / BLOCK_BYTES);
    const counters = Buffer.allocUnsafe(blockCount * BLOCK_BYTES);
    for (let block = 0, at = 0; block < blockCount; block++) {
      for (let byte = 0; byte < TAG_BYTES; byte++) counters[at++] = sealed[byte]!;
      counters[at++] = block;
    }
    const keystream = this.#blockCipher.update(counters);
    for (let at = 0; at < length; at++) sealed[TAG_BYTES + at]! ^= keystream[at]!;
  }
}
