import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';

const CHUNK_BYTES = 64 * 1024;

/** Bytes that can be read from their start any number of times, a piece at a time. */
export interface Bytes {
  chunks(): AsyncIterable<Buffer>;
}

/** The bytes of a file on disk or in memory, of which any range can be read. */
export interface Source extends Bytes {
  size: number;
  chunks(start?: number, end?: number): AsyncIterable<Buffer>;
}

export function inMemory(file: Uint8Array): Source {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  return {
    size: bytes.length,
    async *chunks(start = 0, end = bytes.length) {
      for (let at = start; at < Math.min(end, bytes.length); at += CHUNK_BYTES) {
        yield bytes.subarray(at, Math.min(end, at + CHUNK_BYTES));
        // Other work gets its turn between two pieces, as it does with a file on disk.
        await setImmediate();
      }
    },
  };
}

export async function onDisk(path: string): Promise<Source> {
  const { size } = await stat(path);
  return {
    size,
    chunks: (start = 0, end = Infinity) => createReadStream(path, { start, end: end - 1, highWaterMark: CHUNK_BYTES }),
  };
}

/** The first piece, or more if that is too short to show what the file is. */
export async function startOf(bytes: Bytes): Promise<Buffer> {
  let start = Buffer.alloc(0);
  for await (const chunk of bytes.chunks()) {
    start = Buffer.concat([start, chunk]);
    if (start.length >= 4096) break;
  }
  return start;
}
