import { groupBy } from '../../../core/collections.js';
import type { CodedMessage } from '../../../core/errors.js';
import { currencySignIn } from '../../../files/currency.js';
import type * as files from '../../../files/find-table.js';
import type { Row } from '../../../files/sheet.js';
import { vocabulary } from '../../../files/vocabulary.js';
import { fileWarning, type Warnings } from '../../../files/warnings.js';
import { recognizer } from '../../dialect.js';
import type { Dialect, Role } from './dialect.js';
import { DIALECTS, googleMerchant } from './dialects.js';
import type { ColumnOption } from './types.js';

export interface Header extends files.Header<Role> {
  /** Whether this is the format's own name for its role, which wins over any other. */
  isOwn?: boolean;
}

export interface Columns {
  dialect: Dialect;
  /** The first of these that a row fills has its product's id. */
  productId: Header[];
  /** One column for a role, unless it is among those that are merged. */
  byRole: Partial<Record<Role, Header[]>>;
  numbers: Header[];
  warnings: CodedMessage[];
  /** Of an XML item, which has only the elements that it needs, and one value in each. */
  isItem?: boolean;
}

/** A row of a table, or an item of an XML feed as a table of one row. */
export interface Entry {
  row: Row;
  columns: Columns;
}

/** A feed whose form is known. It can be read any number of times. */
export interface OpenFeed {
  /** Give `warnings` to one reading only, so that skipped rows are counted once. */
  entries(warnings?: Warnings): AsyncIterable<Entry[]>;
  /** Not for XML. */
  table?: files.Table<Role>;
  columns?: Columns;
}

const MERGED: Role[] = [
  'option',
  'status',
  'furtherSeller',
  'categoryList',
  'categoryPath',
  'categoryId',
  'categoryName',
];
const PRICES: Role[] = ['price', 'salePrice', 'compareAtPrice'];

const { dialectOf, roleNamed } = recognizer<Role, Dialect>(DIALECTS);
const googlesRoleNamed = vocabulary(googleMerchant.headers);

export { dialectOf };

/** A header may be written as "g:price", as "Preis [price]" and as "Price (EUR)". */
export function readHeader(text: string, index: number, dialect: Dialect): Header {
  const name = (/\[([a-z_]+)\]$/.exec(text)?.[1] ?? text).replace(/^g:/, '').replace(/\.[1-9]\d*\./, '.N.');
  const role = roleNamed(name, dialect);
  if (role) return { index, text, role, isOwn: googlesRoleNamed(name) === role };
  const sign = currencySignIn(name.slice(0, 100));
  const priced = sign && roleNamed(name.replace(sign, '').replace(/\bin\b/i, ''), dialect);
  return { index, text, role: priced && PRICES.includes(priced) ? priced : undefined };
}

function sellerRoleOf({ role, text }: Header): Role {
  if (role === 'sellerId' || role === 'sellerName') return role;
  return /(?:^|[^a-zA-Z])[iI][dD]$|[a-z]I[dD]$/.test(text) ? 'sellerId' : 'sellerName';
}

/**
 * Decides which column holds what. `picked` has each option that is given, with its column if there is one: an XML
 * item may lack it.
 */
export function chooseColumns(
  headers: Header[],
  dialect: Dialect,
  picked: Map<ColumnOption, Header | undefined>,
): Columns {
  const named = (option: ColumnOption) => [picked.get(option) ?? []].flat();
  const [seller] = named('sellerColumn');
  const taken = [seller, picked.get('priceColumn'), picked.get('stockColumn')];
  const byRole: Columns['byRole'] = {};
  for (const [role, ofRole] of groupBy(headers, ({ role }) => role)) {
    if (role) byRole[role] = ofRole.filter((header) => !taken.includes(header));
  }
  if (picked.has('priceColumn')) byRole.price = named('priceColumn');
  if (picked.has('stockColumn')) [byRole.availability, byRole.quantity] = [named('stockColumn'), []];
  if (picked.has('sellerColumn')) {
    // A name may stand beside the id that was asked for, but another id would overrule the name.
    byRole.sellerId = [];
    byRole[seller ? sellerRoleOf(seller) : 'sellerName'] = named('sellerColumn');
  }

  const warnings: CodedMessage[] = [];
  for (const [role, ofRole] of Object.entries(byRole) as [Role, Header[]][]) {
    const chosen = ofRole.find(({ isOwn }) => isOwn) ?? ofRole[0];
    if (!chosen) delete byRole[role];
    if (!chosen || MERGED.includes(role)) continue;
    byRole[role] = [chosen];
    if (role === 'id' && picked.has('idColumn')) continue;
    // A column after the format's own, such as a SKU after the id, surprises nobody.
    const rivals = ofRole.filter(
      (other) => other !== chosen && (other.index < chosen.index || other.isOwn === chosen.isOwn),
    );
    warnings.push(...rivals.map(({ text }) => fileWarning('passedOverColumn', { column: text, chosen: chosen.text })));
  }
  const { id = [], sku = [], furtherSeller } = byRole;
  if (furtherSeller) warnings.push(fileWarning('furtherSellers', { columns: furtherSeller.map(({ text }) => text) }));
  return {
    dialect,
    productId: picked.has('idColumn') ? named('idColumn') : [...id, ...sku],
    byRole,
    numbers: PRICES.flatMap((role) => byRole[role] ?? []),
    warnings,
  };
}
