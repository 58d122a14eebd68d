import { pipeline, Readable } from 'node:stream';
import { crc32, createInflateRaw } from 'node:zlib';
import yauzl from 'yauzl';
import type { CandorError } from '../core/errors.js';
import type { Source } from './source.js';

const MOST_ENTRIES = 10_000;

export const isZip = (start: Buffer) => start.toString('hex', 0, 4) === '504b0304';

class SourceReader extends yauzl.RandomAccessReader {
  constructor(private readonly source: Source) {
    super();
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(this.source.chunks(start, end), { objectMode: false });
  }
}

/** The files of a zip archive by name, in any case, unpacked only as they are read. */
export class Zip {
  private constructor(
    private readonly source: Source,
    private readonly zip: yauzl.ZipFile,
    private readonly entries: Map<string, yauzl.Entry>,
    private readonly damaged: () => CandorError,
  ) {}

  static async open(source: Source, damaged: () => CandorError): Promise<Zip> {
    const entries = new Map<string, yauzl.Entry>();
    try {
      const zip = await yauzl.fromRandomAccessReaderPromise(new SourceReader(source), source.size, {
        autoClose: false,
      });
      if (zip.entryCount > MOST_ENTRIES) throw damaged();
      for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
      return new Zip(source, zip, entries, damaged);
    } catch {
      throw damaged();
    }
  }

  get paths(): string[] {
    return [...this.entries.values()].map(({ fileName }) => fileName);
  }

  /** As the archive declares it. That is enough to check, since a file that outgrows its own size is refused. */
  get unpackedBytes(): number {
    return [...this.entries.values()].reduce((bytes, { uncompressedSize }) => bytes + uncompressedSize, 0);
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  async *chunks(path: string): AsyncGenerator<Buffer> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry?.canDecodeFileData()) throw this.damaged();
    let [checksum, size] = [0, 0];
    try {
      const { fileDataStart } = await this.zip.readLocalFileHeaderPromise(entry, { minimal: true });
      const packed = this.source.chunks(fileDataStart, fileDataStart + entry.compressedSize);
      // A failure of the pipeline comes out of its last stream.
      const unpacked = entry.compressionMethod === 0 ? packed : pipeline(packed, createInflateRaw(), () => undefined);
      for await (const chunk of unpacked as AsyncIterable<Buffer>) {
        if ((size += chunk.length) > entry.uncompressedSize) throw this.damaged();
        checksum = crc32(chunk, checksum);
        yield chunk;
      }
    } catch {
      throw this.damaged();
    }
    if (checksum !== entry.crc32) throw this.damaged();
  }

  async *text(path: string): AsyncGenerator<string> {
    const decoder = new TextDecoder();
    for await (const chunk of this.chunks(path)) yield decoder.decode(chunk, { stream: true });
  }
}
