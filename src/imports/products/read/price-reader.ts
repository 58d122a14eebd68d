import { formatMillionths } from '../../../core/decimal.js';
import { Amounts } from '../../../files/amounts.js';
import type { Currency } from '../../../files/currency.js';
import type { DecimalMarks } from '../../../files/decimal-marks.js';
import { badField, valueFieldAt } from '../../../files/field.js';
import type { Moments } from '../../../files/moments.js';
import { badRow } from '../../../files/refusals.js';
import { isUnset } from '../../../files/vocabulary.js';
import type { Warnings } from '../../../files/warnings.js';
import { has, indexOf, textFor } from './cells.js';
import type { Entry } from './columns.js';
import type { Role } from './dialect.js';
import type { ProductFields } from './types.js';

const NO_SALE = { salePrice: null, saleStartsAt: null, saleEndsAt: null };

/** Undefined if the feed has no such column, and null if its cell is blank. */
export function momentFor(entry: Entry, role: Role, edge: 'start' | 'end', moments: Moments): Date | null | undefined {
  if (!has(entry, role)) return undefined;
  const text = textFor(entry, role);
  if (text === undefined || isUnset(text)) return null;
  const cell = entry.row.cells[indexOf(entry, role)!]!;
  return moments.read(typeof cell === 'string' ? text : cell, edge, entry.row.number);
}

/** Reads a product's price and its sale. */
export class PriceReader {
  private readonly amounts: Amounts;

  constructor(
    private readonly currency: Currency,
    marks: DecimalMarks,
    private readonly moments: Moments,
    private readonly warnings: Warnings,
  ) {
    this.amounts = new Amounts(currency, marks);
  }

  read(entry: Entry): ProductFields {
    const price = this.micros(entry, 'price', 'price');
    const code = valueFieldAt(entry.row, indexOf(entry, 'currency'), 'currency')?.text;
    if (code && price !== undefined) this.currency.check(code, textFor(entry, 'price')!, entry.row.number);
    if (!has(entry, 'price')) return this.saleOf(entry, price);
    const fields = { price: price === undefined ? null : formatMillionths(price) };
    if (!has(entry, 'handle')) {
      // An item ends its sale by leaving the sale price out.
      return { ...fields, ...(entry.columns.isItem && NO_SALE), ...this.saleOf(entry, price) };
    }
    // Shopify's price is what the shopper pays, with or without a sale.
    const usual = this.micros(entry, 'compareAtPrice', 'compare-at price');
    if (usual === undefined || price === undefined || usual <= price) return { ...fields, ...NO_SALE };
    return { ...NO_SALE, price: formatMillionths(usual), salePrice: fields.price };
  }

  private saleOf(entry: Entry, price: bigint | undefined): ProductFields {
    if (!has(entry, 'salePrice')) return this.datesOf(entry);
    const salePrice = this.micros(entry, 'salePrice', 'sale price');
    if (salePrice && price && salePrice > price) this.warnings.count('saleAbovePrice', entry.row.number);
    // Without a sale, shops write 0, or the price once more.
    if (!salePrice || (price && salePrice >= price)) return NO_SALE;
    // A sale price without dates holds from now on, whatever dates an earlier sale had.
    return { ...NO_SALE, ...this.datesOf(entry), salePrice: formatMillionths(salePrice) };
  }

  private datesOf(entry: Entry): ProductFields {
    const [saleStartsAt, saleEndsAt] = has(entry, 'saleDates')
      ? this.rangeOf(entry)
      : [momentFor(entry, 'saleStart', 'start', this.moments), momentFor(entry, 'saleEnd', 'end', this.moments)];
    if (saleStartsAt && saleEndsAt && saleEndsAt < saleStartsAt) throw badRow(entry.row.number, 'saleEndsBeforeStart');
    return { ...(saleStartsAt !== undefined && { saleStartsAt }), ...(saleEndsAt !== undefined && { saleEndsAt }) };
  }

  private rangeOf(entry: Entry): (Date | null)[] {
    const field = valueFieldAt(entry.row, indexOf(entry, 'saleDates'), 'time of the sale');
    const ends = field?.text.split('/') ?? ['', ''];
    if (ends.length !== 2) throw badField(field!, 'notADateRange');
    return ends.map((text, at) =>
      text.trim() ? this.moments.read(text, at ? 'end' : 'start', entry.row.number) : null,
    );
  }

  private micros(entry: Entry, role: Role, label: string): bigint | undefined {
    const field = valueFieldAt(entry.row, indexOf(entry, role), label);
    return field && this.amounts.micros(field, 'amount');
  }
}
