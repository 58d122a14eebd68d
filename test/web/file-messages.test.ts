import { expect, test } from 'vitest';
import { REFUSALS } from '../../src/files/messages/refusals.js';
import { FILE_WARNINGS, ROW_WARNINGS } from '../../src/files/messages/warnings.js';
import { readBidFile } from '../../src/imports/bids/read/read-bid-file.js';
import { wordingOf, WORDINGS } from '../../web/src/parts/files/messages.js';

const TEMPLATES = { ...REFUSALS, ...FILE_WARNINGS, ...ROW_WARNINGS };
const API_WORDS =
  /\{(option|period|stated)\}|\b(advertiserId|[a-z]+Column|decimalMark|defaultMatchType|budgetPeriod)\b|\b([Ss]et|with|Leave) (encoding|sheet|campaigns)\b/;

const read = (text) => readBidFile(Buffer.from(text), { currency: 'USD' });

test('a code means one thing', () => {
  const codes = [REFUSALS, FILE_WARNINGS, ROW_WARNINGS].flatMap(Object.keys);
  expect(codes).toEqual(Object.keys(TEMPLATES));
});

test('every message that names an option of the API has words for the form', () => {
  const needWords = Object.keys(TEMPLATES).filter((code) => API_WORDS.test(TEMPLATES[code]));
  expect(Object.keys(WORDINGS)).toEqual(expect.arrayContaining(needWords));
});

test.each(Object.keys(WORDINGS))('the words for %s need only values that the server sends', (code) => {
  const names = [...TEMPLATES[code].matchAll(/\{(\w+)\}/g)].map(([, name]) => name);
  const values =
    code in ROW_WARNINGS ? { count: 7, rows: [2, 3] } : Object.fromEntries(names.map((name) => [name, 'DAY']));
  expect(wordingOf({ code, values, text: '' })).not.toMatch(/undefined|NaN|^$/);
});

test("a warning is worded from its values, and the file's own text stays as it is", async () => {
  const { warnings } = await read('advertiser,keyword,bid,budget\nAnn,kite,1.250,9');
  expect(warnings.map(wordingOf)).toEqual([
    expect.stringMatching(/^“1.250” in row 2 .* set the option “Decimal mark” to a comma\.$/),
    'Budgets without a period were taken as “in all”: 1 (row 2). Set the option “Budget period” to change that.',
  ]);
  const { details } = await read('advertiser,keyword,match,bid\nAnn,[EXACT decimalMark],broad,1\nAnn,a,,x').catch(
    (error) => error,
  );
  expect(details.rows.map((row) => wordingOf({ ...row, text: row.reason }))).toEqual([
    'The keyword “[EXACT decimalMark]” is marked as exact, but its match type says broad. Change one of the two.',
    'The bid "x" is not a number. Write it like 1.25.',
  ]);
});
