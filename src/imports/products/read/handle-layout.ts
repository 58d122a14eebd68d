import { groupBy } from '../../../core/collections.js';
import { checkLength, detached } from '../../../files/names.js';
import { badRow } from '../../../files/refusals.js';
import { textOf } from '../../../files/sheet.js';
import type { Batch } from './batch.js';
import { has, idAt, nameAt, textFor } from './cells.js';
import type { Entry } from './columns.js';
import type { FieldReader } from './field-reader.js';
import type { Layout } from './layout.js';
import type { ProductFields } from './types.js';

/** Shopify allows a product 2,048 variants and 250 images. These bound what is held at one time. */
const MOST_ROWS = 5000;
const MOST_CHARACTERS = 16 * 1024 * 1024;

const paidFor = ({ price, salePrice }: ProductFields) => Number(salePrice ?? price ?? Infinity);

/** Variants that go by one id stand for the cheapest of them that is in stock. */
const bestOf = (offers: ProductFields[]) =>
  offers.toSorted((a, b) => Number(a.inStock === false) - Number(b.inStock === false) || paidFor(a) - paidFor(b))[0]!;

/**
 * Shopify's: the rows of a product follow each other under one handle. The first has what they share, and any of them
 * may be a variant or only a further image.
 */
export class HandleLayout implements Layout {
  private handle?: string;
  private readonly entries: Entry[] = [];
  private characters = 0;

  constructor(
    private readonly fields: FieldReader,
    private readonly batch: Batch,
  ) {}

  read(entry: Entry): void {
    const handle = this.batch.attempt(undefined, () => {
      const id = idAt(entry, entry.columns.byRole.handle, this.fields.warnings) ?? this.fields.idOf(entry);
      if (id === undefined) throw badRow(entry.row.number, 'noProductId');
      return id;
    });
    if (handle === undefined) return;
    if (handle !== this.handle) this.end();
    this.handle = handle;
    this.characters += entry.row.cells.reduce((sum, cell) => sum + 1 + textOf(cell).length, 0);
    if (this.entries.push(entry) > MOST_ROWS || this.characters > MOST_CHARACTERS) {
      throw badRow(entry.row.number, 'tooManyVariants', { handle });
    }
  }

  end(): void {
    const { fields, batch, handle } = this;
    const entries = this.entries.splice(0);
    this.characters = 0;
    if (handle === undefined) return;
    const head = entries.find((entry) => textFor(entry, 'title') !== undefined) ?? entries[0]!;
    const isVariant = (entry: Entry) =>
      (['id', 'sku', 'price', 'option', 'quantity'] as const).some((role) => textFor(entry, role));
    const variants = entries.filter((entry) => isVariant(entry));
    const byId = groupBy(variants.length > 0 ? variants : [head], (entry) =>
      batch.attempt(undefined, () => this.idOf(entry, handle)),
    );
    let listing: ProductFields | undefined;
    for (const [productId, ofId] of byId) {
      if (productId === undefined) continue;
      const [first] = ofId as [Entry];
      if (productId === handle && ofId.some((entry) => !textFor(entry, 'sku') && !textFor(entry, 'id'))) {
        fields.warnings.count('handleAsId', first.row.number);
      }
      batch.add(first.row.number, productId, () => {
        if (has(head, 'title') && !textFor(head, 'title')) throw badRow(first.row.number, 'strayVariant', { handle });
        listing ??= fields.listingOf(head);
        const offer = bestOf(ofId.map((entry) => fields.offerOf(entry)));
        const isOneOfSeveral = ofId.length === 1 && byId.size > 1 && productId !== handle;
        return { ...listing, ...offer, ...(isOneOfSeveral && this.looksOf(first, listing)), groupId: handle };
      });
    }
  }

  /** Shopify lets products share a SKU. The first keeps it. */
  private idOf(entry: Entry, handle: string): string {
    const sku = this.fields.idOf(entry);
    if (sku === undefined || sku === handle || !this.batch.has(sku)) return sku ?? handle;
    this.fields.warnings.count('sharedSku', entry.row.number);
    return handle;
  }

  private looksOf(entry: Entry, listing: ProductFields): ProductFields {
    const options = (entry.columns.byRole.option ?? []).flatMap(
      (header) => nameAt(entry, header, 'option', this.fields.warnings)?.text ?? [],
    );
    const title =
      listing.title && options.length > 0 ? detached(`${listing.title} - ${options.join(' / ')}`) : listing.title;
    if (title) checkLength(title, entry.row.number);
    return { title, imageUrl: this.fields.urlOf(entry, 'variantImage') ?? listing.imageUrl };
  }
}
