import type { CodedMessage } from '../core/errors.js';
import type { FileOptions } from './options.js';
import { badFile, badOption } from './refusals.js';
import type { Sheet } from './sheet.js';
import { type Bytes, type Source, startOf } from './source.js';
import { decodeStart, detectEncoding } from './text/encoding.js';
import { textSheets } from './text/text-sheets.js';
import { workbookSheets } from './workbook/workbook-sheets.js';
import { isZip } from './zip.js';

const OTHER_SIGNATURES = [
  ['d0cf11e0', () => badFile('oldWorkbook')],
  ['25504446', () => badFile('pdf')],
  ['1f8b', () => badFile('otherCompression', { format: 'gzip' })],
  ['504b0304', () => badFile('otherCompression', { format: 'zip' })],
  ['425a683.314159', () => badFile('otherCompression', { format: 'bzip2' })],
] as const;

export interface OpenedSheets {
  sheets: Sheet[];
  warning?: CodedMessage;
}

/** The text as split by each delimiter that it may have. */
export async function openText(bytes: Bytes, statedEncoding: string | undefined): Promise<OpenedSheets> {
  const startBytes = await startOf(bytes);
  const other = OTHER_SIGNATURES.find(([signature]) => startBytes.toString('hex', 0, 8).match(`^${signature}`));
  if (other) throw other[1]();
  const { encoding, warning } = await detectEncoding(bytes, statedEncoding);
  const start = decodeStart(startBytes, encoding);
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(start)) throw badFile('markup');
  if (/^\s*(\[\s*)?\{\s*"/.test(start)) throw badFile('json');
  return { sheets: textSheets(bytes, encoding, start), warning };
}

/** Tells the format from the content, and returns every sheet that may hold the table. */
export async function openSheets(source: Source, { sheet, encoding }: FileOptions): Promise<OpenedSheets> {
  if (isZip(await startOf(source))) return { sheets: await workbookSheets(source, sheet) };
  const opened = await openText(source, encoding);
  if (sheet !== undefined) throw badOption('sheet', 'textHasNoSheets');
  return opened;
}
