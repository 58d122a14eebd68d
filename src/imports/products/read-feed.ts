import { distinct } from '../../core/collections.js';
import { formatMillionths } from '../../core/decimal.js';
import { isWebUrl } from '../../core/input.js';
import { LIMITS } from '../../core/limits.js';
import { isLongerThan } from '../../core/text.js';
import { Amounts } from '../../files/amounts.js';
import { Currency } from '../../files/currency.js';
import { DecimalMarks } from '../../files/decimal-marks.js';
import { badField, type Field, fieldAt, valueFieldAt } from '../../files/field.js';
import { findTables, type Table } from '../../files/find-table.js';
import { checkLength, checkName, detached } from '../../files/names.js';
import { openSheets } from '../../files/open-sheets.js';
import type { FileOptions } from '../../files/options.js';
import { badFile, badRow, rowPastLimit } from '../../files/refusals.js';
import { FinalRefusal, scanRows } from '../../files/scan-rows.js';
import { withDecimalMark } from '../../files/settle-mark.js';
import { hasContent, type Row } from '../../files/sheet.js';
import { inMemory } from '../../files/source.js';
import { checkUnits, checkWidth } from '../../files/table-checks.js';
import { vocabulary } from '../../files/vocabulary.js';
import { Warnings } from '../../files/warnings.js';

// Google Merchant Center's attributes, which Microsoft's and Meta's feeds share, and a few plainer names.
const COLUMNS = {
  id: 'id, product id, item id, offer id, sku',
  advertiser: 'external_seller_id, advertiser, seller, vendor, seller name',
  title: 'title, name, product name',
  link: 'link, url',
  image: 'image_link, image, image url',
  price: 'price',
  availability: 'availability, in stock',
  productType: 'product_type, category, categories, category ids',
  googleCategory: 'google_product_category',
};

type Role = keyof typeof COLUMNS;

const roleNamed = vocabulary<Role>(COLUMNS);

/** What can be ordered now counts as in stock. */
const availabilityNamed = vocabulary({
  yes: 'in_stock, preorder, backorder, build_to_order, available for order, limited_availability, true, yes, 1',
  no: 'out_of_stock, discontinued, sold out, false, no, 0',
});

export interface FeedOptions extends FileOptions {
  /** Whose products they are where the feed does not say. */
  advertiser?: string;
}

export interface FeedProduct {
  productId: string;
  advertiser: string;
  title?: string;
  link?: string;
  imageUrl?: string;
  price?: string;
  categoryIds: string[];
  inStock: boolean;
}

/** "Home > Lamps" is in "Home" too. Commas part several types, but are part of the names of Google's own categories. */
function categoriesOf(productTypes: string | undefined, googleCategory: string | undefined): string[] {
  const paths = [...(productTypes?.split(',') ?? []), ...(googleCategory ? [googleCategory] : [])];
  return distinct(
    paths.flatMap((path) => {
      const steps = path
        .split('>')
        .map((step) => step.trim())
        .filter(Boolean);
      return steps.map((_, depth) => steps.slice(0, depth + 1).join(' > '));
    }),
  );
}

class FeedReader {
  readonly products = new Map<string, FeedProduct>();
  readonly warnings = new Warnings();
  readonly #columns: Partial<Record<Role, number>> = {};
  /** Most products share their seller and their categories with many others. */
  readonly #sharedTexts = new Map<string, string>();

  constructor(
    private readonly table: Table<Role>,
    private readonly options: FeedOptions,
    private readonly amounts: Amounts,
  ) {
    for (const { role, index } of table.headers) if (role) this.#columns[role] ??= index;
  }

  read(row: Row): void {
    if (!row.cells.some(hasContent)) return;
    checkWidth(this.table, priceColumnsOf(this.table), row);
    const product = this.#productOf(row);
    const earlier = this.products.get(product.productId);
    if (earlier && JSON.stringify(earlier) !== JSON.stringify(product)) {
      throw badRow(row.number, 'repeatedProductId', { value: product.productId });
    }
    if (earlier) return this.warnings.count('repeated', row.number);
    if (this.products.size === LIMITS.importProducts.value) {
      throw new FinalRefusal(rowPastLimit(row.number, 'importProducts', product.productId));
    }
    this.products.set(product.productId, product);
  }

  #productOf(row: Row): FeedProduct {
    const productId = this.#text(row, 'id');
    if (productId === undefined) throw badRow(row.number, 'noProductId');
    if (isLongerThan(productId, LIMITS.productId.value)) throw rowPastLimit(row.number, 'productId', productId);
    const advertiser = this.#text(row, 'advertiser') ?? this.options.advertiser;
    if (advertiser === undefined) throw badRow(row.number, 'noSeller');
    const categoryIds = categoriesOf(this.#field(row, 'productType')?.text, this.#field(row, 'googleCategory')?.text);
    if (categoryIds.length > LIMITS.categories.value) throw rowPastLimit(row.number, 'categories', productId);
    for (const categoryId of categoryIds) checkLength(categoryId, row.number);
    const price = valueFieldAt(row, this.#columns.price, 'price');
    return {
      productId,
      advertiser: this.#shared(advertiser),
      title: this.#text(row, 'title'),
      link: this.#url(row, 'link'),
      imageUrl: this.#url(row, 'image'),
      price: price && formatMillionths(this.amounts.micros(price, 'amount')),
      categoryIds: categoryIds.map((id) => this.#shared(id)),
      inStock: this.#isInStock(row),
    };
  }

  #field(row: Row, role: Role): Field | undefined {
    const field = fieldAt(row, this.#columns[role], role);
    if (field) checkName(field, this.warnings);
    return field;
  }

  #text(row: Row, role: Role): string | undefined {
    const field = this.#field(row, role);
    if (field) checkLength(field.text, row.number);
    return field && detached(field.text);
  }

  #url(row: Row, role: Role): string | undefined {
    const text = this.#field(row, role)?.text;
    if (text === undefined) return undefined;
    if (isWebUrl(text) && !isLongerThan(text, LIMITS.url.value)) return detached(text);
    this.warnings.count('badUrl', row.number);
    return undefined;
  }

  #isInStock(row: Row): boolean {
    if (this.#columns.availability === undefined) return true;
    const field = this.#field(row, 'availability');
    if (!field) throw badRow(row.number, 'noAvailability');
    const availability = availabilityNamed(field.text);
    if (!availability) throw badField(field, 'unknownAvailability');
    return availability === 'yes';
  }

  #shared(text: string): string {
    if (!this.#sharedTexts.has(text)) this.#sharedTexts.set(detached(text), detached(text));
    return this.#sharedTexts.get(text)!;
  }
}

const priceColumnsOf = ({ headers }: Table<Role>) => headers.filter(({ role }) => role === 'price');

/** Reads a product feed in CSV, TSV or xlsx, or refuses the whole of it. docs/products.md lists the columns. */
export async function readFeed(bytes: Uint8Array, options: FeedOptions) {
  const { sheets, warning } = await openSheets(inMemory(bytes), options);
  const readHeaders = (texts: string[]) =>
    texts.map((text, index) => ({ index, text, role: roleNamed(text.replace(/^g:/, '')) }));
  const tables = await findTables(sheets, { readHeaders, required: [{ roles: ['id'], option: 'idColumn' }] });
  if (tables.length > 1) throw badFile('severalProductSheets', { sheets: tables.map(({ sheet }) => sheet.name ?? '') });
  const table = tables[0]!;
  const currency = new Currency(options.currency);
  checkUnits(table, priceColumnsOf(table), currency);

  const marks = new DecimalMarks(options.decimalMark);
  const { result: reader, warning: markWarning } = await withDecimalMark(
    { table, columns: priceColumnsOf(table), currency, marks },
    async () => {
      const reader = new FeedReader(table, options, new Amounts(currency, marks));
      await scanRows(table, (row) => reader.read(row));
      return reader;
    },
  );
  if (reader.products.size === 0) throw badFile('noProducts');
  const warnings = [warning, markWarning, ...reader.warnings.list()].flatMap((warning) => warning?.text ?? []);
  return { products: [...reader.products.values()], warnings };
}
