import { describe, expect, it } from 'vitest';
import { workbook } from '../bid-files/workbook.js';
import { each, lines, NO_SALE, read, refusal } from './reading.js';

const at = (text) => new Date(text);

describe('columns', () => {
  it('gives only the fields that the file has, and clears those that it leaves blank', async () => {
    const feed = await read(lines('id,title,seller,product_type', '007,Jug,Ann,Kitchen', 'b,,,'));
    expect(feed.rows).toStrictEqual([
      { row: 2, productId: '007', title: 'Jug', sellerName: 'Ann', categoryIds: ['Kitchen'] },
      { row: 3, productId: 'b', title: null, categoryIds: [] },
    ]);
    expect(feed.allWarnings.map(({ code }) => code)).toEqual(['noPriceColumn', 'noStockColumn']);
    expect((await read('id,price,availability\na,1,preorder')).allWarnings).toEqual([]);
  });

  it("keeps a seller's id and name, prefers the format's own header, and merges repeats", async () => {
    const feed = await read(
      lines('sku,id,seller_name,external_seller_id,product_type,product_type', 'S,a,Ann,41,Tea,Sale'),
    );
    expect(feed.products).toEqual({ a: { sellerId: '41', sellerName: 'Ann', categoryIds: ['Tea', 'Sale'] } });
    expect(feed.allWarnings[0]).toMatchObject({ code: 'passedOverColumn', values: { column: 'sku', chosen: 'id' } });
    expect((await read('id,sku\na,S')).warnings).toEqual([]);
  });

  it('takes columns by name or position', async () => {
    const file = lines('id,Code,brand,external_seller_id,price,Net,Left', '1,a,Ann,41,9,7,0');
    const options = { idColumn: 'code', sellerColumn: 'brand', priceColumn: '6', stockColumn: 'Left' };
    expect((await read(file, options)).products).toEqual({ a: { sellerName: 'Ann', price: '7', inStock: false } });
    expect((await read('id,shop_id,seller\na,5,Ann', { sellerColumn: 'shop_id' })).products.a).toEqual({
      sellerId: '5',
      sellerName: 'Ann',
    });
    expect(await refusal(file, { priceColumn: 'Gross' })).toBe('noSuchColumn');
  });

  it('knows headers with a prefix, a currency or a translation', async () => {
    const feed = await read(lines('g:id;Name [title];Price (USD);Verfügbarkeit', 'a;Jug;1,5;nicht auf Lager'));
    expect(feed.products).toEqual({ a: { title: 'Jug', price: '1.5', inStock: false } });
    expect(await refusal('id,Price (EUR)\na,1')).toBe('otherCurrency');
  });

  it.each([
    ['title,price\nJug,1', 'unnamedColumn'],
    ['id,title\n', 'noProducts'],
    ['', 'emptyFile'],
    ['[{"id":"a"}]', 'json'],
    ['id,price\na,"1,250"', 'ambiguousNumber'],
    ['id,title\na,"Jug\nb,Mug', 'brokenQuote'],
  ])('refuses %j as a whole', async (file, code) => expect(await refusal(file)).toBe(code));
});

describe('rows', () => {
  it('reports each bad row with its product, and reads on', async () => {
    const feed = await read(
      lines(
        'id,price,availability',
        'a,free,yes',
        ',1,yes',
        'b,2 EUR,yes',
        'c,3,soon',
        'd,4,',
        'e,5,yes',
        'e,6,yes',
        'e,5,yes',
        'f,1,25,yes',
        `${'x'.repeat(129)},1,yes`,
      ),
    );
    expect(feed.products).toEqual({ e: { price: '5', inStock: true } });
    expect(feed.badRows.map(({ row, productId, code }) => [row, productId, code])).toEqual([
      [2, 'a', 'notANumber'],
      [3, undefined, 'noProductId'],
      [4, 'b', 'otherCurrency'],
      [5, 'c', 'unknownAvailability'],
      [6, 'd', 'noAvailability'],
      [8, 'e', 'repeatedProductId'],
      [10, 'f', 'splitNumber'],
      [11, undefined, 'pastLimit'],
    ]);
    expect(feed.badRows[0]).toMatchObject({
      values: { label: 'price', value: 'free' },
      reason: expect.stringContaining('"free"'),
    });
    expect(feed.warnings).toEqual(['repeated']);
  });

  it('comes in batches, finds a repeat however far back, and learns the decimal mark from a late row', async () => {
    const rows = Array.from({ length: 5000 }, (_, index) => `p${index};1.250`);
    const feed = await read(lines('id;price', ...rows, 'last;0,5', 'p0;2'));
    expect(Math.max(...feed.batches.map((batch) => batch.rows.length))).toBe(1000);
    expect([feed.rows.length, feed.products.p0.price, feed.products.last.price]).toEqual([5001, '1250', '0.5']);
    expect(feed.badRows).toMatchObject([{ row: 5003, code: 'repeatedProductId' }]);
  });

  it('sees through what a spreadsheet does to a feed', async () => {
    const feed = await read(
      lines(
        'id;published;stock;seller id',
        'a;−1;1\u00a0200;4',
        'b;(1);2-;4',
        'c;1.0;5;4.0',
        'Total;;1207;',
        'Sum;yes;1;4',
      ),
    );
    expect(each(feed, 'productId')).toEqual(['a', 'b', 'c', 'Sum']);
    expect(each(feed, 'isWithdrawn')).toEqual([true, true, false, false]);
    expect(each(feed, 'inStock')).toEqual([true, false, true, true]);
    expect(feed.warnings.sort()).toEqual(['idWithPoint', 'total']);
  });

  it('encodes the spaces of a link, and leaves out what is no link', async () => {
    const feed = await read(lines('id,link,image_link', 'a,shop.example/a,https://shop.example/blue jug.png?a=%20'));
    expect(feed.products.a).toEqual({ link: null, imageUrl: 'https://shop.example/blue%20jug.png?a=%20' });
    expect(feed.warnings).toEqual(['badUrl']);
  });
});

describe('sales', () => {
  const sale = async (cells, options?) =>
    read(lines('id,price,sale_price,sale_price_effective_date', `a,50 USD,${cells}`), options);

  it.each([
    ['', null, null],
    ['2026-02-24T13:00-0800/2026-02-27T15:30+05:30', at('2026-02-24T21:00Z'), at('2026-02-27T10:00Z')],
    ['2026-02-24T13:00Z/2026-02-27T15:30:10.000Z', at('2026-02-24T13:00Z'), at('2026-02-27T15:30:10Z')],
    ['2026-03-28/2026-03-29', at('2026-03-27T23:00Z'), at('2026-03-29T22:00Z')],
    ['2026-02-24T09:00 / ', at('2026-02-24T08:00Z'), null],
  ])('reads the dates %j', async (dates, saleStartsAt, saleEndsAt) => {
    const { products } = await sale(`35 USD,${dates}`, { timeZone: 'Europe/Berlin' });
    expect(products.a).toEqual({ price: '50', salePrice: '35', saleStartsAt, saleEndsAt });
  });

  it.each([
    ['', []],
    ['0.00', []],
    ['50', []],
    ['60', ['saleAbovePrice']],
  ])('has none at %j', async (price, warnings) => {
    expect(await sale(`${price},`)).toMatchObject({ products: { a: NO_SALE }, warnings });
  });

  it.each([
    ['2026-02-24', 'notADateRange'],
    ['soon/later', 'notADate'],
    ['2026-02-24T25:00Z/2026-02-27', 'notADate'],
    ['2026-02-27/2026-02-24', 'saleEndsBeforeStart'],
  ])('refuses the row for %j', async (dates, code) =>
    expect((await sale(`35,${dates}`)).badRows).toMatchObject([{ code }]),
  );
});

describe('what is on offer', () => {
  it("reads Google's expiry and pause", async () => {
    const feed = await read(
      lines('id,expiration_date,pause', 'a,2021-05-01T10:00Z,', 'b,,ads', 'c,9999-12-31,all', 'd,3/4/2026,'),
    );
    expect(each(feed, 'expiresAt')).toEqual([at('2021-05-01T10:00Z'), null, at('9999-12-31')]);
    expect(each(feed, 'isWithdrawn')).toEqual([false, true, true]);
    expect(feed.badRows).toMatchObject([{ productId: 'd', code: 'ambiguousDate' }]);
  });

  it("reads Meta's template, with its line of notes", async () => {
    const feed = await read(
      lines(
        '# Required | A unique id,# Required,# Optional,# Optional,# Optional',
        'id,availability,status,visibility,image[0].url',
        'a,available for order,active,published,https://shop.example/a.png',
        'b,discontinued,archived,,',
        'c,in stock,,staging,',
        'd,in stock,brand new,,',
      ),
    );
    expect(each(feed, 'inStock')).toEqual([true, false, true, true]);
    expect(each(feed, 'isWithdrawn')).toEqual([false, true, true, undefined]);
    expect([feed.products.a.imageUrl, feed.warnings]).toEqual(['https://shop.example/a.png', ['unknownProductStatus']]);
  });

  it('goes by a quantity only where there is no availability', async () => {
    const feed = await read(lines('id,quantity_to_sell_on_facebook', 'a,3', 'b,0', 'c,-2', 'd,0.0', 'e,', 'f,lots'));
    expect(each(feed, 'inStock')).toEqual([true, false, false, false, undefined, undefined]);
    expect(feed.warnings).toEqual(['unknownQuantity']);
    expect(each(await read('id,stock,availability\na,0,backorder'), 'inStock')).toEqual([true]);
  });

  it("reads Topsort's columns", async () => {
    const feed = await read(
      lines(
        'id,active,vendor.0.id,vendor.0.name,vendor.1.name,category.0.id,category.0.name,category.12.name',
        'a,false,v1,Ann,Bo,games,Board games,Café & Tea',
        'b,,,Bo,,,Board games,',
      ),
    );
    expect(feed.products).toEqual({
      a: { sellerId: 'v1', sellerName: 'Ann', isWithdrawn: true, categoryIds: ['games', 'cafe-tea'] },
      b: { sellerName: 'Bo', isWithdrawn: false, categoryIds: ['board-games'] },
    });
    expect(feed.warnings).toEqual(['furtherSellers']);
  });
});

describe('categories', () => {
  it.each([
    ['Home>Lamps,Sale', ['Home', 'Home > Lamps', 'Sale'], []],
    ['Sale, New', ['Sale', 'New'], []],
    ['A > B, C > D', ['A', 'A > B', 'C', 'C > D'], []],
    ['"Food, Drink > Tea","Sale"', ['Food, Drink', 'Food, Drink > Tea', 'Sale'], []],
    ['Sale, "Food, Drink"', ['Sale', 'Food, Drink'], []],
    ['"Home > Lamps, Sale"', ['Home', 'Home > Lamps, Sale'], []],
    ['Home > Lamps, Sale', ['Home', 'Home > Lamps', 'Sale'], ['commaPartsCategories']],
    ['Küche > Töpfe, Pfannen & Bräter', ['Küche', 'Küche > Töpfe, Pfannen & Bräter'], ['commaInCategory']],
    ['Wear > Coats, vests, hats', ['Wear', 'Wear > Coats, vests, hats'], ['commaInCategory']],
  ])('reads %s', async (cell, categoryIds, warnings) => {
    expect(await read(`id\tproduct_type\na\t${cell}`)).toMatchObject({ products: { a: { categoryIds } }, warnings });
  });

  it('refuses a row with too many', async () => {
    const { badRows } = await read(`id\tproduct_type\na\t${Array.from({ length: 101 }, (_, index) => index)}`);
    expect(badRows).toMatchObject([{ productId: 'a', code: 'pastLimit', values: { limit: 'categories' } }]);
  });
});

it('reads a workbook, with its numbers and dates', async () => {
  const rows = [
    ['id', 'price', 'expiration_date'],
    [{ value: 7, format: '000' }, 1.25, { value: 46089.5, format: 22 }],
    ['b', null, { value: 46089, format: 14 }],
  ];
  expect((await read(workbook({ Products: rows }))).products).toEqual({
    '007': { price: '1.25', expiresAt: at('2026-03-08T12:00Z') },
    b: { price: null, expiresAt: at('2026-03-09') },
  });
  expect(await refusal(workbook({ Old: rows, New: rows }))).toBe('severalProductSheets');
});
