import { expect } from 'vitest';
import { CandorError } from '../../src/core/errors.js';
import { readFeed } from '../../src/imports/products/read/read-feed.js';

export { lines } from '../bid-files/reading.js';

/** Most feeds here are too short to have a price and a stock column. */
const MISSING_COLUMNS = ['noPriceColumn', 'noStockColumn'];

const fieldsOf = (row) =>
  Object.fromEntries(Object.entries(row).filter(([name]) => name !== 'row' && name !== 'productId'));

/** Reads text, bytes or `{ path }` for a tenant that counts in dollars. `products` are by id, without their rows. */
export async function read(file, options = {}) {
  const batches = [];
  for await (const batch of readFeed(file.path ?? Buffer.from(file), { currency: 'USD', ...options }))
    batches.push(batch);
  const [rows, badRows, allWarnings] = ['rows', 'badRows', 'warnings'].map((part) =>
    batches.flatMap((batch) => batch[part]),
  );
  const products = Object.fromEntries(rows.map((row) => [row.productId, fieldsOf(row)]));
  const warnings = allWarnings.map(({ code }) => code).filter((code) => !MISSING_COLUMNS.includes(code));
  return { batches, rows, products, badRows, warnings, allWarnings };
}

/** One field of each product. */
export const each = ({ rows }, field) => rows.map((row) => row[field]);

/** The code of a file's refusal, or the name of the limit that it is past. */
export async function refusal(file, options = {}) {
  const error = await read(file, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(CandorError);
  return error.details.refusal?.code ?? error.details.limit.name;
}

export const NO_SALE = { salePrice: null, saleStartsAt: null, saleEndsAt: null };

export const rss = (...items) =>
  `<?xml version="1.0"?>\n<rss version="2.0" xmlns:g="http://base.google.com/ns/1.0"><channel><title>Shop</title>\n${items
    .map((item) => `<item>${item}</item>\n`)
    .join('')}</channel></rss>\n`;
