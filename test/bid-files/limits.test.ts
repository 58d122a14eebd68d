import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../src/core/limits.js';
import { ACME, atRow, read, refusal, warned } from './reading.js';
import { workbook } from './workbook.js';

const past = (name) => ({ code: 'LIMIT_EXCEEDED', inputPath: ['input', 'fileBase64'], limit: { name } });

describe('limits', () => {
  it.each([
    ['bid', 'A,a,1000000.01,'],
    ['amount', 'A,a,1,1000000000001'],
    ['text', `A,${'k'.repeat(513)},1,`],
    ['text', `A,${'ß'.repeat(257)},1,`],
    ['text', `${'A'.repeat(513)},a,1,`],
  ])('names %s and the row (%#)', async (name, row) => {
    expect(await refusal(`advertiser,keyword,bid,budget\n${row}`)).toMatchObject({ ...past(name), row: 2 });
  });

  it('does not count match marks as text', async () => {
    expect((await read(`keyword,bid\n[${'k'.repeat(512)}],1`, ACME)).bids[0].keyword).toHaveLength(512);
  });

  it('refuses a large file', async () => {
    expect(await refusal(Buffer.alloc(LIMITS.importBytes.value + 1))).toMatchObject(past('importBytes'));
  });

  it('refuses a workbook by its unpacked size, and one that understates it', async () => {
    const bytes = workbook({ Bids: [['keyword', 'bid']] });
    const sizeOfFirstPart = bytes.indexOf('PK\x01\x02') + 24;
    bytes.writeUInt32LE(LIMITS.importUnpackedBytes.value, sizeOfFirstPart);
    expect(await refusal(bytes)).toMatchObject(past('importUnpackedBytes'));
    bytes.writeUInt32LE(10, sizeOfFirstPart);
    expect((await refusal(bytes)).message).toMatch(/damaged/);
  });

  it('refuses the first bid past the limit, and does not count repeats', async () => {
    const { value } = LIMITS.importBids;
    const rows = Array.from({ length: value + 1 }, (_, index) => `k${index},1`).join('\n');
    expect(await refusal(`keyword,bid\nk0,1\n${rows}`, ACME)).toMatchObject({ ...past('importBids'), row: value + 3 });
  });

  it('refuses an endless row', async () => {
    expect(await refusal(`keyword,bid\n${','.repeat(1_000_000)}`, ACME)).toEqual(atRow(2, /longer than/));
  });

  it('refuses endless empty rows', async () => {
    const text = `keyword,bid\n${'a,1\n'.repeat(50)}${'\n'.repeat(30_000_000)}`;
    expect(await refusal(text, ACME)).toEqual(atRow(2_097_153, /more than 2097152 rows/));
  });

  it('gives one warning for any number of rows', async () => {
    const file = await read(`keyword,bid\na,1\n${'b,\n'.repeat(5000)}`, ACME);
    expect(file.warnings).toEqual(warned(/: 5000 \(rows 3, 4, 5, 6, 7, …\)\.$/));
  });
});
