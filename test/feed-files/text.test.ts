import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { each, lines, read, refusal } from './reading.js';

const tabbed = (...rows) => lines(...rows).replaceAll('→', '\t');

it.each(['\t', '|', '~'])('a stray quote swallows no rows that %j parts', async (delimiter) => {
  const file = lines('id→title→price', 'a→"Tall vase→4', 'b→Bowl→6', 'c→Plate 9"→8', 'd→"Oslo" lamp→3', 'e→"Open→2');
  const feed = await read(file.replaceAll('→', delimiter));
  expect(each(feed, 'title')).toEqual(['"Tall vase', 'Bowl', 'Plate 9"', '"Oslo" lamp', '"Open']);
  expect(each(feed, 'price')).toEqual(['4', '6', '8', '3', '2']);
  expect([feed.badRows, feed.warnings]).toEqual([[], []]);
});

it('a quoted cell still holds quotes, tabs and lines', async () => {
  const feed = await read(
    tabbed('id→title→price→description', 'a→"9"" plate"→4→"One', 'Two→and a half"', 'b→"Bowl"→6→"x→y"', 'c→Cup→1→'),
  );
  expect(feed.rows).toMatchObject([
    { row: 2, title: '9" plate', price: '4' },
    { row: 3, title: 'Bowl', price: '6' },
    { row: 4, title: 'Cup', price: '1' },
  ]);
});

it('a quote that may hide rows is refused or warned of', async () => {
  expect(await refusal(tabbed('id→description→price', 'a→"A 9" plate "of', 'clay"→4'))).toBe('brokenQuote');
  expect((await read(lines('id,description,price', 'a,"Tall,4', 'b,Bowl,6', 'c,9",8'))).warnings).toEqual([
    'rowsInQuotes',
  ]);
  expect((await read(tabbed('id→note→price→x', 'a→"Tall→4', 'b→Bowl→6', 'c→9"→8'))).warnings).toEqual(['rowsInQuotes']);
});

it('reads any well-quoted text, wherever its pieces end', async () => {
  const description = fc.string({ unit: fc.constantFrom(...'aé "\n,'), maxLength: 30 });
  const property = fc.asyncProperty(fc.array(description, { minLength: 5 }), fc.nat(200), async (texts, shift) => {
    const records = texts.map((text, index) => [`p${index}`, text, index]);
    const filler = ['filler', 'x'.repeat(64 * 1024 - 40 - shift), 99];
    const feed = await read(stringify([['id', 'description', 'price'], filler, ...records], { delimiter: '\t' }));
    expect(feed.rows.slice(1)).toEqual(
      records.map(([productId, , price]) => ({ row: price + 3, productId, price: `${price}` })),
    );
  });
  await fc.assert(property, { seed: 23, numRuns: 60 });
});

it('a quote that never closes does not hold up a long file', async () => {
  const rows = Array.from({ length: 30_000 }, (_, index) => `p${index}→Thing`);
  expect((await read(tabbed('id→title', 'a→"Open', ...rows))).rows).toHaveLength(30_001);
});

it('finds the encoding from a byte that comes late', async () => {
  const rows = Array.from({ length: 10_000 }, (_, index) => `p${index},Thing`);
  const feed = await read(Buffer.from(lines('id,title', ...rows, 'last,Café'), 'latin1'));
  expect([feed.products.last.title, feed.warnings]).toEqual(['Café', ['readAsWindows1252']]);
});
