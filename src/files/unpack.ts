import { posix } from 'node:path';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { CandorError } from '../core/errors.js';
import { checkLimit } from '../core/limits.js';
import { badFile, badOption, FILE_PATH } from './refusals.js';
import { type Bytes, type Source, startOf } from './source.js';
import { isZip, Zip } from './zip.js';

/** Less than this is unpacked in a moment, however well it was packed. */
const HARMLESS_BYTES = 64 * 1024 * 1024;

function checkUnpacked(unpackedBytes: number, packedBytes: number): void {
  checkLimit('feedBytes', unpackedBytes, FILE_PATH);
  if (unpackedBytes > HARMLESS_BYTES) checkLimit('feedCompression', unpackedBytes / packedBytes, FILE_PATH);
}

async function* gunzipped(source: Source): AsyncGenerator<Buffer> {
  // A failure of the pipeline comes out of its last stream.
  const gunzip = pipeline(source.chunks(), createGunzip({ chunkSize: 64 * 1024 }), () => undefined);
  let size = 0;
  try {
    for await (const chunk of gunzip as AsyncIterable<Buffer>) {
      checkUnpacked((size += chunk.length), gunzip.bytesWritten);
      yield chunk;
    }
  } catch (error) {
    throw error instanceof CandorError ? error : badFile('damagedArchive', { format: 'gzip' });
  }
}

/** Folders, and the hidden files that macOS adds, are not among them. */
const filesIn = (zip: Zip) => zip.paths.filter((path) => !/\/$|(^|\/)(\.[^/]|__MACOSX)/.test(path));

function chosenFile(files: string[], sheet: string | undefined): string {
  if (sheet === undefined) {
    if (files.length === 1) return files[0]!;
    throw files.length === 0 ? badFile('emptyFile') : badFile('severalFiles', { files });
  }
  const chosen = files.find((path) => [path, posix.basename(path)].includes(sheet.trim()));
  if (!chosen) throw badOption('sheet', 'noSuchFile', { sheet, files });
  return chosen;
}

/** What a gzip file or a zip archive holds. Undefined for any other file, and for a workbook, which is a zip too. */
export async function unpack(source: Source, sheet: string | undefined): Promise<Bytes | undefined> {
  const start = await startOf(source);
  if (start.toString('hex', 0, 2) === '1f8b') return { chunks: () => gunzipped(source) };
  if (!isZip(start)) return undefined;
  const zip = await Zip.open(source, () => badFile('damagedArchive', { format: 'zip' }));
  if (zip.has('_rels/.rels') || zip.has('mimetype')) return undefined;
  checkUnpacked(zip.unpackedBytes, source.size);
  const path = chosenFile(filesIn(zip), sheet);
  return { chunks: () => zip.chunks(path) };
}
