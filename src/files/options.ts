import { z } from 'zod';
import * as input from '../core/input.js';
import { checkLimit } from '../core/limits.js';
import type { DecimalMark } from './numerals.js';
import { badFile, FILE_PATH } from './refusals.js';

/** What a caller can settle about any file, where the file leaves it open. */
export interface FileOptions {
  /** The tenant's ISO 4217 code. */
  currency: string;
  decimalMark?: DecimalMark;
  /** For text without a byte-order mark. */
  encoding?: string;
  sheet?: string;
}

export const fileOptionFields = {
  decimalMark: input.optional(z.enum(['POINT', 'COMMA'])),
  encoding: input.optional(input.text),
  sheet: input.optional(input.text),
};

export function decodeFile(base64: string): Buffer {
  // Node's decoder skips what it does not know, which would turn a plain CSV into noise.
  if (/[^\w+/=\r\n-]|=[^=\r\n]/.test(base64)) {
    throw badFile('notBase64');
  }
  const bytes = Buffer.from(base64, 'base64');
  checkLimit('importBytes', bytes.length, FILE_PATH);
  return bytes;
}
