import { isUtf8 } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import { CandorError } from '../../core/errors.js';
import { limitExceeded, LIMITS } from '../../core/limits.js';

const USUAL_BYTES = LIMITS.requestBytes.value;
/** The largest file in base64, with line breaks, and the request around it. */
const IMPORT_BYTES = Math.ceil(LIMITS.importBytes.value * 1.42) + USUAL_BYTES;
const QUOTE = '"'.charCodeAt(0);

/** Only a file may take a request past the usual size. So much JSON of any other shape would stall the event loop. */
function isOneFileAndLittleElse(body: Buffer): boolean {
  let longest = { start: 0, length: 0 };
  for (let start = 0; start < body.length;) {
    const quote = body.indexOf(QUOTE, start);
    const end = quote === -1 ? body.length : quote;
    if (end - start > longest.length) longest = { start, length: end - start };
    if (end - longest.length > USUAL_BYTES) return false;
    start = end + 1;
  }
  return /^[\w+/=\\-]+$/.test(body.toString('latin1', longest.start, longest.start + 64));
}

function parse(body: Buffer): unknown {
  if (body.length > USUAL_BYTES && !isOneFileAndLittleElse(body)) throw limitExceeded('requestBytes');
  if (!isUtf8(body)) throw new CandorError('BAD_USER_INPUT', 'The request is not UTF-8.');
  try {
    return JSON.parse(body.toString());
  } catch {
    throw new CandorError('BAD_USER_INPUT', 'The request is not valid JSON.');
  }
}

/** Reads a body whose limit depends on who sends it. */
export function readJsonBody(
  stream: IncomingMessage,
  mayImport: boolean,
): Promise<{ body: unknown; isOversized: boolean }> {
  const mostBytes = mayImport ? IMPORT_BYTES : USUAL_BYTES;
  return new Promise<Buffer>((resolve, reject) => {
    const pieces: Buffer[] = [];
    let size = 0;
    stream.on('data', (piece: Buffer) => {
      size += piece.length;
      if (size <= mostBytes) pieces.push(piece);
      // Some excess is read and dropped, because a caller who is cut off while sending never sees the answer.
      else if (size > 2 * IMPORT_BYTES) stream.destroy();
    });
    stream.on('end', () => {
      if (size > mostBytes) reject(limitExceeded(mayImport ? 'importBytes' : 'requestBytes'));
      else resolve(pieces.length === 1 ? pieces[0]! : Buffer.concat(pieces.splice(0)));
    });
    stream.on('error', () => reject(new CandorError('BAD_USER_INPUT', 'The request broke off.')));
  }).then((bytes) => ({ body: parse(bytes), isOversized: bytes.length > USUAL_BYTES }));
}
