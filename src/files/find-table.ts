import { CandorError } from '../core/errors.js';
import { badFile, badOption, badRow } from './refusals.js';
import { isBlank, MOST_COLUMNS, scanSheet, textOf, type Row, type Sheet } from './sheet.js';
import { squeezed } from './vocabulary.js';

const ROWS_SEARCHED = 50;

export interface Header<Role extends string = string> {
  index: number;
  text: string;
  role?: Role;
}

export interface Table<Role extends string = string> {
  sheet: Sheet;
  headers: Header<Role>[];
  /** Undefined for a file without a header, whose columns are given by position. */
  headerRow?: Row;
  firstRowNumber: number;
  titleRows: Row[];
  /** The first rows below the header. */
  sample: Row[];
}

/** A column without which a row is not the header. */
export interface RequiredColumn<Role extends string> {
  /** Any of these will do. Messages use the first. */
  roles: Role[];
  /** The name of the option that picks the column, and the header or position that it gives. */
  option: string;
  given?: string;
  /** A number in its place shows a row of data, in a file that has no header. */
  holdsNumbers?: boolean;
}

export interface TableSearch<Role extends string> {
  readHeaders(texts: string[]): Header<Role>[];
  required: RequiredColumn<Role>[];
}

const isPosition = (option: string | undefined) => option !== undefined && /^\d+$/.test(option.trim());

/** The columns that an option picks, by position or by header. */
function pickedBy<Role extends string>(option: string, headers: Header<Role>[]): Header<Role>[] {
  if (isPosition(option)) return headers.filter(({ index }) => index === Number(option) - 1);
  const exact = headers.filter(({ text }) => text === option.trim());
  return exact.length > 0 ? exact : headers.filter(({ text }) => text !== '' && squeezed(text) === squeezed(option));
}

/** The column that each of these options picks, for those that are given. */
export function pickedColumns<Role extends string, Option extends string>(
  headers: Header<Role>[],
  names: readonly Option[],
  options: Partial<Record<NoInfer<Option>, string>>,
): Map<Option, Header<Role>> {
  const picked = new Map<Option, Header<Role>>();
  for (const option of names) {
    const column = options[option];
    if (column === undefined) continue;
    const [header, second] = pickedBy(column, headers);
    if (!header) throw badOption(option, 'noSuchColumn', { column, headers: headers.map(({ text }) => text) });
    if (second) throw badOption(option, 'repeatedHeader', { column });
    if ([...picked.values()].includes(header)) throw badOption(option, 'columnNamedTwice', { column });
    picked.set(option, header);
  }
  return picked;
}

const withRole = <Role extends string>({ roles }: RequiredColumn<Role>, headers: Header<Role>[]) =>
  headers.find(({ role }) => role && roles.includes(role));

export const findColumn = <Role extends string>(column: RequiredColumn<Role>, headers: Header<Role>[]) =>
  column.given === undefined ? withRole(column, headers) : pickedBy(column.given, headers)[0];

async function firstRows(sheet: Sheet): Promise<{ rows: Row[]; failure?: CandorError }> {
  const rows: Row[] = [];
  try {
    await scanSheet(sheet, (row) => (rows.push(row) === ROWS_SEARCHED ? 'stop' : undefined));
    return { rows };
  } catch (error) {
    // Under the wrong delimiter, sound quoting looks broken.
    if (error instanceof CandorError && sheet.delimiter) return { rows, failure: error };
    throw error;
  }
}

/** A row as a possible header. */
interface Appraisal<Role extends string> {
  table: Table<Role>;
  row: Row;
  missing?: RequiredColumn<Role>;
  /** Grows as the row looks more like a header. */
  score: number;
}

function appraise<Role extends string>(
  sheet: Sheet,
  rows: Row[],
  at: number,
  search: TableSearch<Role>,
): Appraisal<Role> {
  const { required } = search;
  const row = rows[at]!;
  const headers = search.readHeaders(Array.from(row.cells.slice(0, MOST_COLUMNS), textOf));
  const isPresent = (column: RequiredColumn<Role>) => {
    const header = findColumn(column, headers);
    return header !== undefined && (column.holdsNumbers || header.text !== '');
  };
  const showsNumber = (column: RequiredColumn<Role>) => {
    const header = column.holdsNumbers && findColumn(column, headers);
    return header && (isBlank(header.text) || /\d/.test(header.text));
  };
  const isData = required.every(({ given }) => isPosition(given)) && required.some(showsNumber);
  const table: Table<Role> = {
    sheet,
    headers: isData ? headers.map(({ index }) => ({ index, text: '' })) : headers,
    headerRow: isData ? undefined : row,
    firstRowNumber: row.number + (isData ? 0 : 1),
    titleRows: rows.slice(0, at),
    sample: rows.slice(at + 1),
  };
  // A row that is too short has a column for each only if it counts one twice.
  const missing = required.find((column) => !isPresent(column)) ?? required[headers.length];
  const knownCount = isData ? 0 : headers.filter(({ role }) => role).length;
  return { table, row, missing, score: knownCount + required.filter(isPresent).length };
}

/** Positions fit any row, so the first that fits gives way to a later one that names its columns of numbers. */
function headerAmong<Role extends string>(appraisals: Appraisal<Role>[], { required }: TableSearch<Role>) {
  const complete = appraisals.filter(({ missing }) => !missing);
  const byPosition = required.filter(({ holdsNumbers, given }) => holdsNumbers && isPosition(given));
  return complete.find(({ table }) => byPosition.every((column) => withRole(column, table.headers))) ?? complete[0];
}

function missingColumn({ table, row, missing }: Appraisal<string>): CandorError {
  const { roles, option, given } = missing!;
  const headers = row.cells.map(textOf).filter(Boolean);
  if (given !== undefined) return badOption(option, 'noSuchHeader', { column: given, row: row.number, headers });
  const values = { role: roles[0]!, headers, option };
  const { name: sheet } = table.sheet;
  return sheet === undefined
    ? badRow(row.number, 'unnamedColumn', values)
    : badRow(row.number, 'unnamedColumnInSheet', { ...values, sheet });
}

// A decimal comma can make a second delimiter fit by position, but the right one splits no cell in two.
const wholeness = ({ row }: Appraisal<string>) => Number(!row.cells.some((cell) => /[\t;]/.test(textOf(cell))));

/** The tables that have the required columns: one for text, and one for each such sheet of a workbook. */
export async function findTables<Role extends string>(
  sheets: Sheet[],
  search: TableSearch<Role>,
): Promise<Table<Role>[]> {
  const complete: Appraisal<Role>[] = [];
  let nearest: Appraisal<Role>[] = [];
  let firstFailure: CandorError | undefined;
  for (const sheet of sheets) {
    const { rows, failure } = await firstRows(sheet);
    firstFailure ??= failure;
    const appraisals = rows.map((_, at) => appraise(sheet, rows, at, search));
    const header = headerAmong(appraisals, search);
    if (header) complete.push(header);
    const byLikeness = [...nearest, ...appraisals].sort(
      (a, b) => b.score - a.score || b.row.cells.length - a.row.cells.length,
    );
    nearest = byLikeness.slice(0, 1);
  }

  const [best] = complete.toSorted((a, b) => b.score - a.score || wholeness(b) - wholeness(a));
  if (best) return best.table.sheet.delimiter ? [best.table] : complete.map(({ table }) => table);
  if (nearest[0]) throw missingColumn(nearest[0]);
  throw firstFailure ?? badFile('emptyFile');
}
