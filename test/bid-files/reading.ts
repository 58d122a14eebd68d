import { expect } from 'vitest';
import { readBidFile } from '../../src/imports/bids/read/read-bid-file.js';
import { CandorError } from '../../src/core/errors.js';

/** Reads text or bytes for a tenant that counts in dollars. */
export async function read(file, options = {}) {
  const { warnings, ...rest } = await readBidFile(Buffer.from(file), { currency: 'USD', ...options });
  return { ...rest, warnings: warnings.map(({ text }) => text) };
}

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
  refusal: { code: expect.any(String), values: expect.any(Object) },
  rows: [{ row, reason: expect.any(String), code: expect.any(String), values: expect.any(Object) }],
  message: expect.stringMatching(cause),
});

/** Matches a list of exactly these warnings. */
export const warned = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

/** What becomes of each keyword that is not negative. */
export const outcomes = ({ bids, removed, pausedWithoutBid }) =>
  Object.fromEntries([
    ...bids.map(({ keyword, status = 'unsaid', amountMicros }) => [keyword, `${status} ${amountMicros / 1e6}`]),
    ...pausedWithoutBid.map(({ keyword }) => [keyword, 'to pause']),
    ...removed.map(({ keyword }) => [keyword, 'removed']),
  ]);

export const negativesOf = ({ negatives }) =>
  negatives.map(({ action, matchType, keyword, campaign }) =>
    [action, matchType, keyword, ...(campaign ? ['in', campaign] : [])].join(' '),
  );
