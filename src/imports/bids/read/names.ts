import { LIMITS } from '../../../core/limits.js';
import { isLongerThan } from '../../../core/text.js';
import { exportedFieldAt, exportedText, fieldAt, type Field } from '../../../files/field.js';
import { checkLength, checkName, checkStorable, detached } from '../../../files/names.js';
import { rowPastLimit } from '../../../files/refusals.js';
import type { Row } from '../../../files/sheet.js';
import type { Header } from './headers.js';
import type { Reading } from './reading.js';

// What looks like damage in another file is, in Candor's own export, a name that somebody chose.

export const nameAt = (row: Row, header: Header | undefined, label: string, { dialect }: Reading) =>
  (dialect.isOwnExport ? exportedFieldAt : fieldAt)(row, header?.index, label);

/** A product's id is kept exactly, with any spaces around it. */
export function productIdIn(row: Row, { columns }: Reading): string | undefined {
  const field = exportedFieldAt(row, columns.product?.index, 'product');
  if (!field) return undefined;
  const cell = row.cells[columns.product!.index];
  const productId = typeof cell === 'string' ? exportedText(cell) : field.text;
  checkStorable(field);
  if (isLongerThan(productId, LIMITS.productId.value)) throw rowPastLimit(row.number, 'productId', productId);
  return detached(productId);
}

export function checkText(field: Field, { dialect, warnings }: Reading): void {
  if (dialect.isOwnExport) checkStorable(field);
  else checkName(field, warnings);
}

export function checkedName(field: Field, reading: Reading): string {
  checkLength(field.text, field.row);
  checkText(field, reading);
  return field.text;
}
