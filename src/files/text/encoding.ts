import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { CodedMessage } from '../../core/errors.js';
import { badFile, badOption } from '../refusals.js';
import { type Bytes, startOf } from '../source.js';
import { fileWarning } from '../warnings.js';

// UTF-32 comes first, since its little-endian mark begins with that of UTF-16.
const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

// Both are matched against bytes. Western text has no four accented letters in a row, and no use for some bytes.
const UTF8_SEQUENCE = /[\xc2\xc3][\x80-\xbf]|\xe2[\x80\x82][\x80-\xbf]/;
const NOT_WESTERN = /[\x80-\xff]{4}|[\x81\x83\x88\x89\x8d\x8f\x90\x9d]/;

const SAMPLE_BYTES = 15;

export const isEncoding = (name: string) => iconv.encodingExists(name) && !/^(hex|base64|_)/i.test(name);

export const decodeStart = (start: Buffer, encoding: string) => iconv.getDecoder(encoding).write(start);

/** Decodes piece by piece, so that a large file is never held as one string. */
export async function* decodeChunks(bytes: Bytes, encoding: string): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding);
  let held = '';
  for await (const chunk of bytes.chunks()) {
    const text = held + decoder.write(chunk);
    held = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    yield held ? text.slice(0, -1) : text;
  }
  yield held + (decoder.end() ?? '');
}

/** Delimiters and digits are ASCII, so UTF-16 shows as zeros in every other byte. */
function unmarkedUtf16(start: Buffer): string | undefined {
  const head = start.subarray(0, 512);
  const zerosAt = (parity: number) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(even - odd) <= head.length / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** The encoding that the first bytes show, or that the caller states. */
export function evidentEncoding(start: Buffer, stated: string | undefined): string | undefined {
  if (stated !== undefined && !isEncoding(stated)) throw badOption('encoding', 'unknownEncoding', { encoding: stated });
  const hex = start.toString('hex', 0, 4);
  return BYTE_ORDER_MARKS.find(([mark]) => hex.startsWith(mark))?.[1] ?? stated ?? unmarkedUtf16(start);
}

async function isAllUtf8(bytes: Bytes): Promise<boolean> {
  let held: Buffer = Buffer.alloc(0);
  for await (const chunk of bytes.chunks()) {
    const piece = Buffer.concat([held, chunk]);
    // The last character may go on in the next piece. It begins at the last byte that continues no other.
    const last = piece.findLastIndex((byte) => (byte & 0xc0) !== 0x80);
    if (last < 0 || last < piece.length - 4 || !isUtf8(piece.subarray(0, last))) return false;
    held = piece.subarray(last);
  }
  return isUtf8(held);
}

/** Accepts bytes as Windows-1252 unless they show otherwise, and returns a sample for a person to check. */
async function westernSample(bytes: Bytes): Promise<string> {
  let sample = '';
  let overlap: Buffer = Buffer.alloc(0);
  for await (const chunk of bytes.chunks()) {
    if (chunk.includes(0)) throw badFile('notText');
    const piece = Buffer.concat([overlap, chunk]);
    const text = piece.toString('latin1');
    const around = (index: number) =>
      iconv.decode(piece.subarray(Math.max(0, index - SAMPLE_BYTES), index + SAMPLE_BYTES), 'windows-1252');
    const foreign = UTF8_SEQUENCE.exec(text) ?? NOT_WESTERN.exec(text);
    if (foreign) throw badFile('mixedEncoding', { sample: around(foreign.index) });
    const accented = text.search(/[\x80-\xff]/);
    if (!sample && accented >= 0) sample = around(accented);
    overlap = piece.subarray(-SAMPLE_BYTES);
  }
  return sample;
}

export async function detectEncoding(
  bytes: Bytes,
  stated?: string,
): Promise<{ encoding: string; warning?: CodedMessage }> {
  const encoding = evidentEncoding(await startOf(bytes), stated);
  if (encoding) return { encoding };
  if (await isAllUtf8(bytes)) return { encoding: 'utf-8' };
  return {
    encoding: 'windows-1252',
    warning: fileWarning('readAsWindows1252', { sample: await westernSample(bytes) }),
  };
}
