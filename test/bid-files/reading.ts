import { expect } from 'vitest';
import { readBidFile } from '../../src/bids/file/read-bid-file.js';
import { CandorError } from '../../src/core/errors.js';

/** Reads text or bytes for a tenant that counts in dollars. */
export const read = (file, options = {}) => readBidFile(Buffer.from(file), { currency: 'USD', ...options });

/** The options for a file that has no advertiser column. */
export const ACME = { singleAdvertiser: 'Acme' };

export const lines = (...rows) => rows.join('\n');

export const brief = ({ bids }) => bids.map((bid) => [bid.advertiser, bid.keyword, bid.matchType, bid.amountMicros]);

export const amountsOf = ({ bids }) => bids.map((bid) => bid.amountMicros);

export async function refusal(file, options = {}) {
  const error = await read(file, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(CandorError);
  return { code: error.code, message: error.message, ...error.details };
}

/** Matches the refusal of a row. */
export const atRow = (row, cause) => ({
  code: 'BAD_USER_INPUT',
  inputPath: ['input', 'fileBase64'],
  row,
  message: expect.stringMatching(cause),
});

/** Matches a list of exactly these warnings. */
export const warned = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
