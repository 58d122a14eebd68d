import { badField, fieldAt, textAt } from '../../../files/field.js';
import { badRow } from '../../../files/refusals.js';
import { flagNamed, isUnset, vocabulary } from '../../../files/vocabulary.js';
import type { Warnings } from '../../../files/warnings.js';
import { has, indexOf, textFor } from './cells.js';
import type { Entry } from './columns.js';
import { DIALECTS } from './dialects.js';

const availabilityNamed = vocabulary(...DIALECTS.map(({ availabilities }) => availabilities));
const statusNamed = vocabulary(...DIALECTS.map(({ statuses }) => statuses));

const QUANTITY = /^[+>]? ?\d[\d.,'’\s]*\+?$/;
/** In the ways that spreadsheets write one. */
const NEGATIVE = /^([-−–] ?\d[\d.,]*|\(\d[\d.,]*\)|\d[\d.,]*-)$/;

/** From a word or a quantity. */
function saysInStock(text: string): boolean | undefined {
  if (NEGATIVE.test(text)) return false;
  if (QUANTITY.test(text)) return /[>1-9]/.test(text);
  const availability = availabilityNamed(text.replace(/^https?:\/\/schema\.org\//, ''));
  return availability && availability === 'inStock';
}

/** Undefined if the row does not say. */
export function isInStock(entry: Entry, warnings: Warnings): boolean | undefined {
  const { row } = entry;
  if (has(entry, 'availability')) {
    const field = fieldAt(row, indexOf(entry, 'availability'), 'availability');
    if (!field) throw badRow(row.number, 'noAvailability');
    const inStock = saysInStock(field.text);
    if (inStock === undefined) throw badField(field, 'unknownAvailability');
    return inStock;
  }
  if (has(entry, 'stockTracker') && textFor(entry, 'stockTracker') === undefined) return true;
  if (/^(continue|true)$/i.test(textFor(entry, 'sellsWithoutStock') ?? '')) return true;
  const quantity = textFor(entry, 'quantity');
  if (quantity === undefined || isUnset(quantity)) return undefined;
  const inStock = saysInStock(quantity);
  if (inStock === undefined) warnings.count('unknownQuantity', row.number);
  return inStock;
}

/** Any one column can withdraw a product. Undefined if the row does not say. */
export function isWithdrawn(entry: Entry, warnings: Warnings): boolean | undefined {
  const { row, columns } = entry;
  const statuses = (columns.byRole.status ?? []).map(({ index }) => {
    // A program that takes 1 for a number saves it as 1.0.
    const text = textAt(row, index)?.replace(/[.,]0+$/, '');
    if (text === undefined || isUnset(text)) return 'offered';
    // WooCommerce's draft is -1, which must not lose its sign as a label does.
    return NEGATIVE.test(text) ? 'withdrawn' : statusNamed(text);
  });
  if (has(entry, 'pause')) {
    // Google's words are "ads" and "all".
    const text = textFor(entry, 'pause');
    statuses.push(text === undefined || isUnset(text) || flagNamed(text) === 'no' ? 'offered' : 'withdrawn');
  }
  if (statuses.includes('withdrawn')) return true;
  if (!statuses.includes(undefined)) return statuses.length > 0 ? false : undefined;
  warnings.count('unknownProductStatus', row.number);
  return undefined;
}
