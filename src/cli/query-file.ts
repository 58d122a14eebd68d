import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { limitExceeded, LIMITS } from '../core/limits.js';
import { isLongerThan, normalizeWords } from '../core/text.js';

export interface QueryLine {
  line: number;
  query: string;
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return undefined;
}

function decode(bytes: Uint8Array, named: string | undefined): string {
  const encoding = markedEncoding(bytes) ?? named;
  if (encoding !== undefined) {
    if (!iconv.encodingExists(encoding)) throw new Error(`"${String(encoding)}" is no known encoding.`);
    return iconv.decode(Buffer.from(bytes), encoding);
  }
  if (!isUtf8(bytes)) throw new Error('The file is not UTF-8. Name its encoding, as in --encoding windows-1252.');
  return new TextDecoder().decode(bytes);
}

/** One query a line, without the empty ones. The whole file is checked first, so that a bad line bills nothing. */
export function readQueries(bytes: Uint8Array, encoding: string | undefined): QueryLine[] {
  const lines = decode(bytes, encoding)
    .split(/\r\n|\r|\n/)
    .map((text, index) => ({ line: index + 1, query: text.trim() }))
    .filter(({ query }) => query !== '');
  for (const { line, query } of lines) {
    if (/[^\P{Cc}\t]/u.test(query)) {
      throw new Error(
        `Line ${line} holds a control character. Give a text file; if it is UTF-16, add --encoding utf-16le.`,
      );
    }
    if ([query, normalizeWords(query)].some((text) => isLongerThan(text, LIMITS.text.value))) {
      throw new Error(`Line ${line}: ${limitExceeded('text').message}`);
    }
  }
  if (lines.length === 0) throw new Error('The file has no queries. Give one on each line.');
  return lines;
}
