import { mkdir, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { flushToDisk, readIfPresent } from '../core/disk.js';
import { inPieces } from '../db/cursor.js';
import { raw, sql } from '../db/prisma.js';
import { type Caller, read } from '../tenants/caller.js';
import type { ClosedDay } from './closing.js';
import type { ColumnType } from './column-types.js';
import { type Contents, ParquetFile, readContents, type Row } from './parquet-file.js';
import { type ArchiveTable, DETAIL, TABLES } from './tables.js';

const MANIFEST = 'manifest.json';
/** Until it has been checked, a file has a name that no query for `*.parquet` finds. */
const UNFINISHED = '.unfinished';

export type DayContents = Record<string, Contents>;

/** Hears how many more rows have been written. */
export type OnRows = (table: string, count: number) => void;

const columnsOf = ({ columns }: ArchiveTable) =>
  Object.entries(columns).map(([name, column]) => {
    const [type, expression] = Array.isArray(column) ? column : [column, name];
    return { name, type, expression };
  });

const parseRow = (json: string, types: readonly ColumnType[]): Row =>
  (JSON.parse(json) as never[]).map((value, index) => (value === null ? null : types[index]!.parse(value)));

async function writeTable(
  caller: Caller,
  day: ClosedDay,
  table: ArchiveTable,
  path: string,
  onRows: (count: number) => void,
) {
  const columns = columnsOf(table);
  const types = columns.map(({ type }) => type);
  const asJson = raw(
    `json_build_array(${columns.map(({ type, expression }) => type.select(expression)).join(', ')})::text`,
  );
  const file = new ParquetFile(
    path,
    columns.map(({ name, type }) => [name, type]),
  );
  for (const part of table.parts(day)) {
    await read(caller, async (tx) => {
      for await (const rows of inPieces<{ json: string }>(tx, sql`SELECT ${asJson} AS json FROM ${part}`)) {
        await file.add(rows.map(({ json }) => parseRow(json, types)));
        onRows(rows.length);
      }
    });
  }
  const written = await file.finish();
  flushToDisk(path);
  if (!isDeepStrictEqual(await readContents(path, types), written)) {
    throw new Error(`${path} does not read back as it was written. Check the disk.`);
  }
  return written;
}

/** Files of the same day with other rows are of another history: a copy of the database, or one from before a restore. */
function refuseToReplaceOthers(folder: string, contents: DayContents): void {
  const text = readIfPresent(join(folder, MANIFEST));
  if (text === undefined) return;
  const { files } = JSON.parse(text) as { files: DayContents };
  if (Object.keys(DETAIL).some((name) => !isDeepStrictEqual(files[name], contents[name]))) {
    throw new Error(`${folder} already holds other rows for that day. Move it away, or choose another folder.`);
  }
}

/** Writes a day's files and reads them back. The manifest comes last, so a folder that has one is whole. */
export async function writeDayFiles(
  caller: Caller,
  day: ClosedDay,
  folder: string,
  onRows: OnRows,
): Promise<DayContents> {
  await mkdir(folder, { recursive: true });
  const files: DayContents = {};
  for (const [name, table] of Object.entries(TABLES)) {
    const path = join(folder, `${name}.parquet${UNFINISHED}`);
    files[name] = await writeTable(caller, day, table, path, (count) => onRows(name, count));
  }
  refuseToReplaceOthers(folder, files);

  const { id: tenantId, currency, timeZone } = caller.tenant;
  const manifest = JSON.stringify({ tenantId, day: day.day, currency, timeZone, files }, null, 2);
  await writeFile(join(folder, MANIFEST + UNFINISHED), `${manifest}\n`);
  flushToDisk(join(folder, MANIFEST + UNFINISHED));
  for (const name of [...Object.keys(TABLES).map((table) => `${table}.parquet`), MANIFEST]) {
    await rename(join(folder, name + UNFINISHED), join(folder, name));
  }
  // A name is on the disk only once its folder is.
  for (const path of [folder, dirname(folder), dirname(dirname(folder))]) flushToDisk(path);
  return files;
}
