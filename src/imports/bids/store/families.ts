import { targetOf } from '../../../bids/bid-target.js';
import { type Family, readFamilies } from '../../../bids/families.js';
import type { RulingBook } from '../../../bids/ruling-book.js';
import { getOrCreate, groupBy } from '../../../core/collections.js';
import type { Change } from '../../../tenants/change.js';
import type { FileBid, FileKeyword } from '../read/types.js';
import type { ImportJob } from './job.js';
import { readProductFamilies } from './products.js';

/** So few that what is made for them dies young. A thousand outlive the thread's young heap, and pile up in the old. */
const ROWS_AT_ONCE = 200;

/** A row that has no amount, and only stops a standing bid. */
export type Stop = FileKeyword & { status: 'PAUSED' | 'ARCHIVED' };
export type Row = FileBid | Stop;

const isOnProduct = ({ keyword, matchType, productId }: Row) =>
  productId !== undefined && targetOf({ keyword, matchType, productId }).kind === 'PRODUCT';

const familyNameOf = (row: Row) => `${row.advertiser}\0${isOnProduct(row) ? `\0${row.productId}` : row.keyword}`;

/** In the file's order, but with each family's rows together. A list for each family would take ten times the memory. */
function rowsInFamilies(job: ImportJob): Row[] {
  const { removed, pausedWithoutBid, bids } = job.file;
  const stops = [
    ...removed.map((row): Stop => ({ ...row, status: 'ARCHIVED' })),
    ...pausedWithoutBid.map((row): Stop => ({ ...row, status: 'PAUSED' })),
  ].filter(({ advertiser }) => job.advertisers.has(advertiser));
  const rows = [...stops, ...bids];
  const firstPlaces = new Map<string, number>();
  const ranks = rows.map((row, place) => getOrCreate(firstPlaces, familyNameOf(row), () => place));
  return [...rows.keys()].sort((a, b) => ranks[a]! - ranks[b]!).map((place) => rows[place]!);
}

/** Some families at a time: the rows of an advertiser on one keyword or product. */
function* chunksOfFamilies(rows: Row[]): Generator<Row[][]> {
  for (let start = 0, end; start < rows.length; start = end) {
    end = Math.min(start + ROWS_AT_ONCE, rows.length);
    while (end < rows.length && familyNameOf(rows[end]!) === familyNameOf(rows[end - 1]!)) end++;
    yield [...groupBy(rows.slice(start, end), familyNameOf).values()];
  }
}

/** For each of some rows, the bids that stand in its family. */
async function readFamiliesOf(
  change: Change,
  job: ImportJob,
  book: RulingBook,
  rows: Row[],
): Promise<Map<Row, Family>> {
  const [onProducts, onKeywords] = [rows.filter(isOnProduct), rows.filter((row) => !isOnProduct(row))];
  const keys = onKeywords.map(({ advertiser, keyword }) => ({ advertiser: job.advertisers.get(advertiser)!, keyword }));
  const found = [
    ...(await readProductFamilies(change, job, onProducts, book)),
    ...(await readFamilies(change, keys, book)),
  ];
  return new Map([...onProducts, ...onKeywords].map((row, index) => [row, found[index]!]));
}

/** The file's rows by family, each with the bids that stand in it, some at a time. */
export async function* familiesOf(change: Change, job: ImportJob, book: RulingBook) {
  for (const some of chunksOfFamilies(rowsInFamilies(job))) {
    const families = await readFamiliesOf(
      change,
      job,
      book,
      some.map(([row]) => row!),
    );
    yield some.map((rows) => ({ rows, family: families.get(rows[0]!)! }));
  }
}
