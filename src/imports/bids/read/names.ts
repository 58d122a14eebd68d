import { exportedFieldAt, fieldAt, type Field } from '../../../files/field.js';
import { checkLength, checkName, checkStorable } from '../../../files/names.js';
import type { Row } from '../../../files/sheet.js';
import type { Header } from './headers.js';
import type { Reading } from './reading.js';

// What looks like damage in another file is, in Candor's own export, a name that somebody chose.

export const nameAt = (row: Row, header: Header | undefined, label: string, { dialect }: Reading) =>
  (dialect.isOwnExport ? exportedFieldAt : fieldAt)(row, header?.index, label);

export function checkText(field: Field, { dialect, warnings }: Reading): void {
  if (dialect.isOwnExport) checkStorable(field);
  else checkName(field, warnings);
}

export function checkedName(field: Field, reading: Reading): string {
  checkLength(field.text, field.row);
  checkText(field, reading);
  return field.text;
}
