import { distinct } from '../../../core/collections.js';
import { isWebUrl } from '../../../core/input.js';
import { LIMITS } from '../../../core/limits.js';
import { isLongerThan } from '../../../core/text.js';
import type { Currency } from '../../../files/currency.js';
import type { DecimalMarks } from '../../../files/decimal-marks.js';
import { type Field, textAt } from '../../../files/field.js';
import type { Table } from '../../../files/find-table.js';
import { Moments } from '../../../files/moments.js';
import { checkLength, detached } from '../../../files/names.js';
import { rowPastLimit } from '../../../files/refusals.js';
import type { Row } from '../../../files/sheet.js';
import { checkWidth } from '../../../files/table-checks.js';
import type { Warnings } from '../../../files/warnings.js';
import { escapedPaths, listedPaths, slugOf, withAncestors } from './categories.js';
import { has, idAt, nameAt, nameFor } from './cells.js';
import type { Entry, Header } from './columns.js';
import type { Role } from './dialect.js';
import { isInStock, isWithdrawn } from './offer.js';
import { momentFor, PriceReader } from './price-reader.js';
import type { ProductFields } from './types.js';

const CATEGORY_ROLES: Role[] = ['categoryList', 'categoryPath', 'categoryId', 'categoryName'];
const LONGEST_CATEGORY_LIST = LIMITS.categories.value * LIMITS.text.value;
const BEFORE_NEXT_URL = /\s?[,|]\s*https?:\/\/.*/is;

interface Context {
  currency: Currency;
  marks: DecimalMarks;
  timeZone: string;
  warnings: Warnings;
  table?: Table;
}

const numberIn = ({ text }: Header) => /\d+/.exec(text)?.[0];

/** Reads what one row says. A field is undefined if the feed does not have it. */
export class FieldReader {
  readonly warnings: Warnings;
  private readonly table?: Table;
  private readonly moments: Moments;
  private readonly prices: PriceReader;

  constructor({ currency, marks, timeZone, warnings, table }: Context) {
    [this.warnings, this.table] = [warnings, table];
    this.moments = new Moments(timeZone);
    this.prices = new PriceReader(currency, marks, this.moments, warnings);
  }

  idOf(entry: Entry): string | undefined {
    return idAt(entry, entry.columns.productId, this.warnings);
  }

  /** What the variants of a product share. */
  listingOf(entry: Entry): ProductFields {
    const { warnings } = this;
    this.checkShape(entry);
    // An item that states its price or stock ends a pause or an expiry by leaving it out.
    const isWhole = entry.columns.isItem && (has(entry, 'price') || has(entry, 'availability'));
    const expiresAt = momentFor(entry, 'expiry', 'end', this.moments);
    const isUnsaid = isWhole && !has(entry, 'status');
    return {
      sellerId: nameFor(entry, 'sellerId', 'seller', warnings) ?? undefined,
      sellerName: nameFor(entry, 'sellerName', 'seller', warnings) ?? undefined,
      groupId: has(entry, 'groupId') ? (idAt(entry, entry.columns.byRole.groupId, warnings) ?? null) : undefined,
      title: nameFor(entry, 'title', 'title', warnings),
      link: this.urlOf(entry, 'link'),
      imageUrl: this.urlOf(entry, 'image'),
      expiresAt: isWhole ? (expiresAt ?? null) : expiresAt,
      categoryIds: this.categoriesOf(entry),
      isWithdrawn: isWithdrawn(entry, warnings) ?? (isUnsaid ? false : undefined),
    };
  }

  /** What each variant has of its own. */
  offerOf(entry: Entry): ProductFields {
    this.checkShape(entry);
    return { ...this.prices.read(entry), inStock: isInStock(entry, this.warnings) };
  }

  urlOf(entry: Entry, role: Role): string | null | undefined {
    const header = entry.columns.byRole[role]?.[0];
    if (!header) return undefined;
    const text = nameAt(entry, header, role === 'link' ? 'link' : 'image', this.warnings)?.text;
    if (text === undefined) return null;
    const isList = role === 'image' && (entry.columns.dialect.escapesCommas || /\shttps?:/.test(text));
    const url = (isList ? text.replace(BEFORE_NEXT_URL, '') : text).replace(/[^\S\r\n\t]/g, encodeURIComponent);
    if (isWebUrl(url) && !isLongerThan(url, LIMITS.url.value)) return detached(url);
    this.warnings.countOnce('badUrl', entry.row.number);
    return null;
  }

  private checkShape({ row, columns }: Entry): void {
    if (!this.table) return;
    checkWidth(this.table, columns.numbers, row);
    if (row.hidden) this.warnings.countOnce('hidden', row.number);
    if (this.seemsToHoldRows(row)) this.warnings.countOnce('rowsInQuotes', row.number);
  }

  /** Whether a row goes over several lines, of which two or more could be rows themselves. */
  private seemsToHoldRows({ raw = '' }: Row): boolean {
    const { sheet, headers } = this.table!;
    const lines = raw.trimEnd().split('\n');
    if (lines.length < 2 || headers.length < 2) return false;
    const isRow = (line: string) =>
      sheet.delimiter === '\t' ? line.includes('\t') : line.split(sheet.delimiter!).length === headers.length;
    return lines.every(isRow) && (sheet.delimiter !== '\t' || raw.split('\t').length > headers.length);
  }

  private categoriesOf(entry: Entry): string[] | undefined {
    if (!CATEGORY_ROLES.some((role) => has(entry, role))) return undefined;
    const { row, columns } = entry;
    const { categoryList = [], categoryPath = [], categoryId = [], categoryName = [] } = columns.byRole;
    const filled = (headers: Header[]) =>
      headers.flatMap((header) => nameAt(entry, header, 'category', this.warnings) ?? []);
    const lacksId = (name: Header) =>
      !categoryId.some((id) => numberIn(id) === numberIn(name) && textAt(row, id.index));
    const [lists, single] = [filled(categoryList), filled(categoryPath)];
    const overlong = [...lists, ...single].find(
      ({ text }) => text.length > LONGEST_CATEGORY_LIST || text.split(/[>,]/).length > 2 * LIMITS.categories.value,
    );
    if (overlong) throw rowPastLimit(row.number, 'categories', overlong.text);
    const paths = [...lists.flatMap((list) => this.pathsIn(list, entry)), ...single.map(({ text }) => text)];
    const ids = distinct([
      ...paths.flatMap(withAncestors),
      ...filled(categoryId).map(({ text }) => text),
      ...filled(categoryName.filter(lacksId)).map(({ text }) => slugOf(text) || text),
    ]);
    if (ids.length > LIMITS.categories.value) throw rowPastLimit(row.number, 'categories', ids.at(-1)!);
    for (const id of ids) checkLength(id, row.number);
    return ids.map(detached);
  }

  private pathsIn(list: Field, { row, columns }: Entry): string[] {
    if (columns.isItem) return [list.text];
    if (columns.dialect.escapesCommas) return escapedPaths(list.text);
    // Tabs need no quotes around a comma, so in a row that does not quote everything they make the cell one value.
    const isQuoted =
      this.table?.sheet.delimiter === '\t' && !row.raw!.startsWith('"') && row.raw!.includes(`\t"${list.text}"`);
    return isQuoted && !list.text.includes('"') ? [list.text] : listedPaths(list, this.warnings);
  }
}
