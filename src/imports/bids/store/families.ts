import { targetOf } from '../../../bids/bid-target.js';
import { Family, readFamilies } from '../../../bids/families.js';
import type { RulingBook } from '../../../bids/ruling-book.js';
import { getOrCreate, groupBy } from '../../../core/collections.js';
import type { Change } from '../../../tenants/change.js';
import type { FileBid, FileKeyword } from '../read/types.js';
import { CHUNK, type ImportJob } from './job.js';
import { readProductFamilies } from './products.js';

const FEW_BIDS = 10_000;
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

/**
 * Says whether an advertiser may have a bid on a keyword already. PostgreSQL's statistics may not know a tenant with
 * few bids, and it may then answer each look-up by reading all those that this import has made so far.
 */
async function standingKeywords({ tx, tenantId }: Change, rowCount: number) {
  const select = { advertiserId: true, keyword: true };
  const bids =
    rowCount > CHUNK ? await tx.bid.findMany({ where: { tenantId }, select, take: FEW_BIDS + 1 }) : undefined;
  if (!bids || bids.length > FEW_BIDS) return () => true;
  const standing = new Set(bids.map(({ advertiserId, keyword }) => `${advertiserId} ${keyword}`));
  return (advertiserId: string, keyword: string) => standing.has(`${advertiserId} ${keyword}`);
}

/** Returns what reads, for each of some rows, the bids that stand in its family. */
async function familyReader(change: Change, job: ImportJob, book: RulingBook, rowCount: number) {
  const mayStand = await standingKeywords(change, rowCount);
  const advertiserOf = (row: Row) => job.advertisers.get(row.advertiser)!;
  return async (rows: Row[]): Promise<Family[]> => {
    const onProducts = rows.filter(isOnProduct);
    const onKeywords = rows.filter((row) => !isOnProduct(row) && mayStand(advertiserOf(row).id, row.keyword));
    const keys = onKeywords.map((row) => ({ advertiser: advertiserOf(row), keyword: row.keyword }));
    const found = [
      ...(await readProductFamilies(change, job, onProducts, book)),
      ...(await readFamilies(change, keys, book)),
    ];
    const byRow = new Map([...onProducts, ...onKeywords].map((row, index) => [row, found[index]!]));
    return rows.map((row) => byRow.get(row) ?? new Family(change, advertiserOf(row), [], book));
  };
}

/** The file's rows by family, each with the bids that stand in it, some at a time. */
export async function* familiesOf(change: Change, job: ImportJob, book: RulingBook) {
  const allRows = rowsInFamilies(job);
  const read = await familyReader(change, job, book, allRows.length);
  for (const some of chunksOfFamilies(allRows)) {
    const families = await read(some.map(([row]) => row!));
    yield some.map((rows, index) => ({ rows, family: families[index]! }));
  }
}
