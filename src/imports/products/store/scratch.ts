import { mkdtemp, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { HOUR_MS } from '../../../core/calendar.js';

export const LONGEST_IMPORT_MS = 2 * HOUR_MS;

const PREFIX = 'candor-scratch-';
const IN_MEMORY_BYTES = 16 * 1024 * 1024;

/** An import that was killed could not clear its folder away. */
async function removeAbandoned(): Promise<void> {
  for (const name of (await readdir(tmpdir())).filter((name) => name.startsWith(PREFIX))) {
    const folder = join(tmpdir(), name);
    try {
      if (Date.now() - (await stat(folder)).mtimeMs > LONGEST_IMPORT_MS) await rm(folder, { recursive: true });
    } catch {
      // It is another user's, or has just gone.
    }
  }
}

/** An import's temporary files. The folder is made only if one is needed. */
export class Scratch {
  #folder: string | undefined;
  #fileCount = 0;

  static async during<Result>(work: (scratch: Scratch) => Promise<Result>): Promise<Result> {
    const scratch = new Scratch();
    try {
      return await work(scratch);
    } finally {
      if (scratch.#folder) await rm(scratch.#folder, { recursive: true, force: true });
    }
  }

  async newPath(): Promise<string> {
    if (!this.#folder) await removeAbandoned();
    this.#folder ??= await mkdtemp(join(tmpdir(), PREFIX));
    return join(this.#folder, String(this.#fileCount++));
  }
}

/** A list that may be too long for memory. It is read back in pieces of one size. */
export class Spool<Item> {
  length = 0;
  readonly #pieces: (Buffer | string)[] = [];
  #open: Item[] = [];
  #bytes = 0;

  constructor(
    private readonly scratch: Scratch,
    private readonly pieceSize: number,
  ) {}

  async add(items: readonly Item[]): Promise<void> {
    this.length += items.length;
    this.#open.push(...items);
    while (this.#open.length >= this.pieceSize) {
      const piece = serialize(this.#open.splice(0, this.pieceSize));
      const path = (this.#bytes += piece.length) > IN_MEMORY_BYTES ? await this.scratch.newPath() : undefined;
      if (path) await writeFile(path, piece);
      this.#pieces.push(path ?? piece);
    }
  }

  async *pieces(): AsyncGenerator<Item[]> {
    for (const piece of this.#pieces)
      yield deserialize(typeof piece === 'string' ? await readFile(piece) : piece) as Item[];
    if (this.#open.length > 0) yield this.#open;
  }
}
