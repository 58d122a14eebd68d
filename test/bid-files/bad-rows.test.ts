import { expect, it } from 'vitest';
import { MOST_BAD_ROWS } from '../../src/files/refusals.js';
import { ACME, lines, refusal } from './reading.js';

it('lists every bad row', async () => {
  const { row, rows, message } = await refusal(lines('keyword,bid', 'a,x', 'b,1', '[c,1', 'd,2000000', '"e,1'), ACME);
  expect(row).toBe(2);
  expect(rows.map((fault) => fault.row)).toEqual([2, 4, 5, 6]);
  for (const fault of rows) expect(message).toContain(`Row ${fault.row}: ${fault.reason}`);
});

it('lists a row once, though the file is read again for its decimal mark', async () => {
  const { rows } = await refusal(lines('keyword;bid', 'a;x', 'b;1,250', 'c;0,5', 'd;y'), ACME);
  expect(rows.map(({ row }) => row)).toEqual([2, 5]);
});

it('stops at a limit, and says so', async () => {
  const { rows, message } = await refusal(`keyword,bid\n${'a,x\n'.repeat(100)}`, ACME);
  expect(rows).toHaveLength(MOST_BAD_ROWS);
  expect(message).toMatch(/Reading stopped at 20 bad rows\.$/);
});
