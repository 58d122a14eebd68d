import { LIMITS } from '../../../core/limits.js';
import { isLongerThan } from '../../../core/text.js';
import { type Field, fieldAt, textAt } from '../../../files/field.js';
import { checkLength, checkName, detached } from '../../../files/names.js';
import { rowPastLimit } from '../../../files/refusals.js';
import type { Warnings } from '../../../files/warnings.js';
import type { Entry, Header } from './columns.js';
import type { Role } from './dialect.js';

const ID_ROLES: (Role | undefined)[] = ['id', 'sku', 'groupId', 'sellerId'];

export const has = ({ columns }: Entry, role: Role) => columns.byRole[role] !== undefined;

export const indexOf = ({ columns }: Entry, role: Role) => columns.byRole[role]?.[0]?.index;

/** The text of a role's cell, or undefined if it is blank or there is none. Nothing is refused. */
export const textFor = (entry: Entry, role: Role) => textAt(entry.row, indexOf(entry, role));

/** A cell of text that is to be stored. */
export function nameAt(
  { row }: Entry,
  header: Header | undefined,
  label: string,
  warnings: Warnings,
): Field | undefined {
  const field = fieldAt(row, header?.index, label);
  if (field) checkName(field, warnings);
  if (field && /^\d+\.0$/.test(field.text) && ID_ROLES.includes(header?.role)) {
    warnings.countOnce('idWithPoint', row.number);
  }
  return field;
}

/** Undefined if the feed has no such column, and null if its cell is blank. */
export function nameFor(entry: Entry, role: Role, label: string, warnings: Warnings): string | null | undefined {
  if (!has(entry, role)) return undefined;
  const field = nameAt(entry, entry.columns.byRole[role]![0], label, warnings);
  if (field) checkLength(field.text, field.row);
  return field ? detached(field.text) : null;
}

/** The first of these cells that is filled, as an id of a product or a group. */
export function idAt(entry: Entry, headers: Header[] = [], warnings: Warnings): string | undefined {
  const header = headers.find(({ index }) => textAt(entry.row, index) !== undefined);
  const field = nameAt(entry, header, 'id', warnings);
  if (!field) return undefined;
  // Shopify puts an apostrophe before a SKU of digits, to keep it from a spreadsheet.
  const id = has(entry, 'handle') ? field.text.replace(/^'(?=.)/, '') : field.text;
  if (isLongerThan(id, LIMITS.productId.value)) throw rowPastLimit(field.row, 'productId', id);
  return detached(id);
}
