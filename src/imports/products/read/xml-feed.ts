import { LRUCache } from 'lru-cache';
import { badFile, badOption } from '../../../files/refusals.js';
import { MOST_COLUMNS } from '../../../files/sheet.js';
import { type Bytes, startOf } from '../../../files/source.js';
import { decodeChunks, decodeStart, evidentEncoding, isEncoding } from '../../../files/text/encoding.js';
import { squeezed } from '../../../files/vocabulary.js';
import { type Attributes, MOST_CHARACTERS_IN_A_VALUE, visitXml, withoutPrefix } from '../../../files/xml.js';
import { chooseColumns, type Columns, type Entry, type Header, type OpenFeed, readHeader } from './columns.js';
import { googleMerchant } from './dialects.js';
import { COLUMN_OPTIONS, type ColumnOption, type FeedOptions } from './types.js';

/** Of RSS 2.0, Atom and RSS 1.0. */
const ROOTS = ['rss', 'feed', 'RDF'];
const ITEMS = ['item', 'entry'];
const GOOGLE_NAMESPACE = /^https?:\/\/base\.google\.com\/ns\//;
/** RSS and Atom have these for an item as a piece of news. */
const NOT_ABOUT_THE_PRODUCT = ['category', 'published'];

const LINE_BREAK = /(?<!\s)\s*\n\s*/g;

/** Which elements of an item are read, and as what. Items mostly have the same ones, so the answers are kept. */
class ItemColumns {
  /** Options whose element no item has had so far. */
  readonly unmatched: Set<ColumnOption>;
  private readonly given: ColumnOption[];
  private readonly googlePrefixes = new Set(['g']);
  private readonly wanted = new LRUCache<string, boolean>({
    maxSize: 100_000,
    sizeCalculation: (_, name) => name.length,
  });
  private readonly layouts = new LRUCache<string, Columns>({
    maxSize: 500_000,
    sizeCalculation: (_, key) => key.length + 1,
  });

  constructor(private readonly options: FeedOptions) {
    this.given = COLUMN_OPTIONS.filter((option) => options[option] !== undefined);
    this.unmatched = new Set(this.given);
  }

  learnPrefixes(attributes: Attributes): void {
    for (const [name, value = ''] of Object.entries(attributes)) {
      if (name.startsWith('xmlns:') && GOOGLE_NAMESPACE.test(value)) this.googlePrefixes.add(withoutPrefix(name));
    }
  }

  isWanted(name: string): boolean {
    let isWanted = this.wanted.get(name);
    if (isWanted === undefined) {
      isWanted = this.headerOf(name, 0).role !== undefined || this.given.some((option) => this.picks(option, name));
      this.wanted.set(name, isWanted);
    }
    return isWanted;
  }

  of(names: string[]): Columns {
    const key = names.join(' ');
    let columns = this.layouts.get(key);
    if (!columns) {
      const headers = names.map((name, index) => this.headerOf(name, index));
      const picked = new Map(
        this.given.map((option) => [option, headers.find(({ text }) => this.picks(option, text))]),
      );
      for (const [option, header] of picked) if (header) this.unmatched.delete(option);
      this.layouts.set(key, (columns = { ...chooseColumns(headers, googleMerchant, picked), isItem: true }));
    }
    return columns;
  }

  private picks(option: ColumnOption, name: string): boolean {
    return [name, withoutPrefix(name)].map(squeezed).includes(squeezed(this.options[option]!));
  }

  /** Google's element wins over the plain one of RSS or Atom. Those of other namespaces are not read. */
  private headerOf(text: string, index: number): Header {
    const name = withoutPrefix(text);
    const isGoogles = name !== text && this.googlePrefixes.has(text.slice(0, text.indexOf(':')));
    if (!isGoogles && (name !== text || NOT_ABOUT_THE_PRODUCT.includes(name))) return { index, text };
    const { role, isOwn } = readHeader(name, index, googleMerchant);
    return { index, text, role, isOwn: isGoogles && isOwn };
  }
}

async function* itemsIn(xml: AsyncIterable<string>, options: FeedOptions): AsyncGenerator<Entry[]> {
  const itemColumns = new ItemColumns(options);
  const entries: Entry[] = [];
  let item: { depth: number; names: string[]; cells: string[]; characters: number } | undefined;
  let element: { name: string; text: string; href?: string } | undefined;
  let [depth, itemCount] = [0, 0];

  yield* visitXml(xml, entries, {
    open(name, attributes) {
      depth++;
      if (depth === 1 && !ROOTS.includes(withoutPrefix(name))) throw badFile('notAFeed', { element: name });
      if (!item) {
        itemColumns.learnPrefixes(attributes);
        if (depth <= 3 && ITEMS.includes(withoutPrefix(name))) item = { depth, names: [], cells: [], characters: 0 };
      } else if (depth === item.depth + 1 && itemColumns.isWanted(name)) {
        // Atom keeps a link in an attribute, and has links to other things than the product's page.
        const { href, rel = 'alternate' } = attributes;
        if (rel === 'alternate') element = { name, text: '', href };
      }
    },
    text(text) {
      if (!item || !element) return;
      element.text += text;
      if ((item.characters += text.length) > MOST_CHARACTERS_IN_A_VALUE)
        throw badFile('oversizedItem', { item: itemCount + 1 });
    },
    close() {
      if (item && element && depth === item.depth + 1) {
        if (item.names.push(element.name) > MOST_COLUMNS) throw badFile('oversizedItem', { item: itemCount + 1 });
        item.cells.push(element.href ?? element.text.replace(LINE_BREAK, ' '));
        element = undefined;
      } else if (depth === item?.depth) {
        entries.push({ row: { number: ++itemCount, cells: item.cells }, columns: itemColumns.of(item.names) });
        item = undefined;
      }
      depth--;
    },
  });
  const [unmatched] = itemColumns.unmatched;
  if (unmatched && itemCount > 0) throw badOption(unmatched, 'noSuchElement', { column: options[unmatched]! });
}

/** Undefined if the file is not XML. */
export async function openXmlFeed(bytes: Bytes, options: FeedOptions): Promise<OpenFeed | undefined> {
  const startBytes = await startOf(bytes);
  const evident = evidentEncoding(startBytes, options.encoding);
  const start = decodeStart(startBytes, evident ?? 'utf-8');
  if (!/^\s*<[?!a-z]/i.test(start)) return undefined;
  if (/^\s*<(!doctype )?html/i.test(start)) throw badFile('notAFeed', { element: 'html' });
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(start)?.[1] ?? 'utf-8';
  // A declaration that could be read as UTF-8 is wrong to say UTF-16.
  const encoding = evident ?? (/^utf-?(16|32)/i.test(declared) ? 'utf-8' : declared);
  if (!isEncoding(encoding)) throw badFile('unknownEncoding', { encoding });
  return { entries: () => itemsIn(decodeChunks(bytes, encoding), options) };
}
