import { badFile } from '../../../files/refusals.js';
import { hasContent, textOf } from '../../../files/sheet.js';
import type { Reading } from './reading.js';
import type { BidFile } from './types.js';

/** Sorting a sheet with its header among the rows leaves bids above it. */
export function checkTitles({ table, columns: { keyword, bid }, warnings }: Reading): void {
  if (!bid) return;
  for (const { number, cells } of table.titleRows) {
    const looksLikeBid = hasContent(cells[keyword.index]) && /^\D{0,4}\d[\d.,]*\D{0,4}$/.test(textOf(cells[bid.index]));
    if (looksLikeBid) warnings.count('aboveHeader', number);
  }
}

/** Data frames are saved with their row numbers under a blank header. Those are not advertisers. */
export function checkGuessedAdvertisers({ advertisers, bids }: BidFile): void {
  if (bids.length > 2 && advertisers.length === bids.length && advertisers.every(({ name }) => /^\d+$/.test(name))) {
    throw badFile('rowNumbersAsAdvertisers');
  }
}
