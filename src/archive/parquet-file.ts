import { createHash, type Hash } from 'node:crypto';
import {
  asyncBufferFromFile,
  type FileMetaData,
  parquetMetadataAsync,
  parquetRead,
  type SchemaElement,
} from 'hyparquet';
import { fileWriter, ParquetWriter } from 'hyparquet-writer';
import type { ColumnType } from './column-types.js';

const ROWS_IN_A_GROUP = 20_000;

export type Row = unknown[];

/** What tells one file's rows from any others. */
export interface Contents {
  rows: number;
  sha256: string;
}

function elementsOf(name: string, { element, isList }: ColumnType): SchemaElement[] {
  if (!isList) return [{ name, repetition_type: 'OPTIONAL', ...element }];
  return [
    { name, repetition_type: 'OPTIONAL', converted_type: 'LIST', num_children: 1 },
    { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
    { name: 'element', repetition_type: 'OPTIONAL', ...element },
  ];
}

/** No two different values of a column have the same text. */
function textOf(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (value instanceof Uint8Array) return `x${Buffer.from(value).toString('hex')}`;
  if (Array.isArray(value)) return `[${value.map(textOf).join()}]`;
  return typeof value === 'string' ? `${value.length}:${value}` : `${value as number | bigint | boolean}`;
}

class Fingerprint {
  readonly #hash: Hash = createHash('sha256');
  #rows = 0;

  add(rows: readonly Row[]): void {
    for (const row of rows) this.#hash.update(textOf(row));
    this.#rows += rows.length;
  }

  finish(): Contents {
    return { rows: this.#rows, sha256: this.#hash.digest('hex') };
  }
}

/** A Parquet file that is written a group of rows at a time. */
export class ParquetFile {
  readonly #writer: ParquetWriter;
  readonly #fingerprint = new Fingerprint();
  readonly #waiting: Row[] = [];

  constructor(
    path: string,
    private readonly columns: readonly [name: string, type: ColumnType][],
  ) {
    const elements = columns.flatMap(([name, type]) => elementsOf(name, type));
    const schema = [{ name: 'row', num_children: columns.length }, ...elements];
    this.#writer = new ParquetWriter({ writer: fileWriter(path), schema });
  }

  async add(rows: readonly Row[]): Promise<void> {
    this.#fingerprint.add(rows);
    this.#waiting.push(...rows);
    if (this.#waiting.length >= ROWS_IN_A_GROUP) await this.#writeGroup();
  }

  /** Returns what it was given. */
  async finish(): Promise<Contents> {
    await this.#writeGroup();
    await this.#writer.finish();
    return this.#fingerprint.finish();
  }

  async #writeGroup(): Promise<void> {
    const rows = this.#waiting.splice(0);
    const columnData = this.columns.map(([name], index) => ({ name, data: rows.map((row) => row[index]) }));
    await this.#writer.write({ columnData, rowGroupSize: Math.max(1, rows.length) });
  }
}

/** The reader would make floats of decimals, so it is told only of lists and texts, and hands the rest over as stored. */
const withoutMeanings = ({ schema, ...metadata }: FileMetaData): FileMetaData => ({
  ...metadata,
  schema: schema.map((element) =>
    element.converted_type === 'LIST' || element.converted_type === 'UTF8'
      ? element
      : { ...element, converted_type: undefined, logical_type: undefined },
  ),
});

/** Unlike the reader's own decoder, this leaves a byte order mark at the start of a text. */
const stringFromBytes = (bytes: Uint8Array) => bytes && Buffer.from(bytes).toString();

const signedNumberOf = (bytes: Uint8Array) =>
  BigInt.asIntN(8 * bytes.length, BigInt(`0x${Buffer.from(bytes).toString('hex')}`));

/** Reads every value of a file back. */
export async function readContents(path: string, types: readonly ColumnType[]): Promise<Contents> {
  const file = await asyncBufferFromFile(path);
  const metadata = withoutMeanings(await parquetMetadataAsync(file));
  const isWide = types.map(({ element }) => element.type === 'FIXED_LEN_BYTE_ARRAY');
  const asWritten = (row: Row) =>
    row.map((value, index) => (isWide[index] && value ? signedNumberOf(value as Uint8Array) : value));
  const fingerprint = new Fingerprint();
  let rowStart = 0;
  for (const group of metadata.row_groups) {
    const rowEnd = rowStart + Number(group.num_rows);
    const onComplete = (rows: Row[]) => fingerprint.add(rows.map(asWritten));
    await parquetRead({ file, metadata, rowStart, rowEnd, utf8: false, parsers: { stringFromBytes }, onComplete });
    rowStart = rowEnd;
  }
  return fingerprint.finish();
}
