import { describe, expect, it } from 'vitest';
import { each, lines, NO_SALE, read } from './reading.js';

describe("Shopify's export", () => {
  const OLD =
    'Handle,Title,Vendor,Product Category,Type,Published,Option1 Value,Variant SKU,Variant Inventory Tracker,Variant Inventory Qty,' +
    'Variant Inventory Policy,Variant Price,Variant Compare At Price,Image Src,Variant Image,Status';
  const NEW =
    'URL handle,Title,Vendor,Product category,Type,Published on online store,Option1 value,SKU,Inventory tracker,Inventory quantity,' +
    'Continue selling when out of stock,Price,Compare-at price,Product image URL,Variant image URL,Status';

  it.each([OLD, NEW])('makes a product of each variant, in the group of its handle', async (header) => {
    const feed = await read(
      lines(
        header,
        `sock,Sock,Ann,Wear > Socks,"Wool, knit",TRUE,S,'0012,shopify,3,deny,8.00,10.00,https://cdn.example/1.png,,active`,
        'sock,,,,,,M,SOCK-M,shopify,0,deny,9.00,,https://cdn.example/2.png,https://cdn.example/m.png,',
        'sock,,,,,,L,SOCK-L,shopify,-1,continue,9.00,9.00,,,',
        'sock,,,,,,,,,,,,,https://cdn.example/3.png,,',
        'hat,Hat,Bo,,,TRUE,Default Title,HAT,,0,deny,5.00,,,,draft',
        'bag,Bag,Bo,,,FALSE,Default Title,BAG,,0,deny,5.00,,,,active',
      ),
    );
    expect(feed.products['0012']).toEqual({
      ...NO_SALE,
      sellerName: 'Ann',
      groupId: 'sock',
      title: 'Sock - S',
      imageUrl: 'https://cdn.example/1.png',
      price: '10',
      salePrice: '8',
      categoryIds: ['Wear', 'Wear > Socks', 'Wool, knit'],
      inStock: true,
      isWithdrawn: false,
    });
    expect(feed.rows.slice(1)).toMatchObject([
      { productId: 'SOCK-M', sellerName: 'Ann', price: '9', inStock: false, imageUrl: 'https://cdn.example/m.png' },
      { productId: 'SOCK-L', price: '9', salePrice: null, inStock: true },
      { productId: 'HAT', title: 'Hat', inStock: true, isWithdrawn: true },
      { productId: 'BAG', isWithdrawn: true },
    ]);
    expect([feed.badRows, feed.allWarnings]).toEqual([[], []]);
  });

  const SHORT = 'Handle,Title,Variant SKU,Variant Inventory Qty,Variant Price';

  it('has variants without a SKU go by their handle, at the lowest price that is in stock', async () => {
    const feed = await read(lines(SHORT, 'ring,Ring,,0,5', 'ring,,,2,9', 'ring,,,1,7', 'pin,Pin,,0,3', 'pin,,,0,2'));
    expect(feed.products).toMatchObject({
      ring: { title: 'Ring', price: '7', inStock: true },
      pin: { price: '2', inStock: false },
    });
    expect(feed.allWarnings).toMatchObject([{ code: 'handleAsId', values: { count: 2, rows: [2, 5] } }]);
  });

  it('leaves a shared SKU to its first product', async () => {
    const feed = await read(lines(SHORT, 'ring,Ring,X,0,5', 'ring,,X,1,6', 'pin,Pin,X,1,3'));
    expect(feed).toMatchObject({ products: { X: { price: '6' }, pin: { price: '3' } }, warnings: ['sharedSku'] });
  });

  it("reports a bad variant alone, and one that has lost its product's first row", async () => {
    const feed = await read(lines(SHORT, 'ring,Ring,R1,1,free', 'ring,,R2,1,6', 'pin,Pin,P,1,3', 'ring,,R3,1,6'));
    expect(each(feed, 'productId')).toEqual(['R2', 'P']);
    expect(feed.badRows).toMatchObject([
      { productId: 'R1', code: 'notANumber' },
      { productId: 'R3', code: 'strayVariant' },
    ]);
  });
});

describe("WooCommerce's export", () => {
  it.each([
    'ID,SKU,Name,Published,Visibility in catalog,Date sale price starts,Date sale price ends,In stock?,Sale price,Regular price,Categories,Images,Parent',
    'ID,Artikelnummer,Name,Veröffentlicht,Sichtbarkeit im Katalog,"Datum, an dem Angebotspreis beginnt","Datum, an dem Angebotspreis endet",Vorrätig?,Angebotspreis,Regulärer Preis,Kategorien,Bilder,Übergeordnetes Produkt',
    'ID,UGS,Nom,Publié,Visibilité dans le catalogue,Date de début de promo,Date de fin de promo,En stock ?,Tarif promo,Tarif régulier,Catégories,Images,Parent',
    'ID,Артикул,Имя,Опубликован,Видимость в каталоге,Дата начала действия скидки,Дата окончания действия скидки,В наличии?,Акционная цена,Базовая цена,Категории,Изображения,Родительский',
  ])('is read under %s', async (header) => {
    const feed = await read(
      lines(
        header,
        '9,,Tee - S,1,visible,2026-05-01 0:00:00,2026-05-03 23:59:59,backorder,"7,5",10,,,TEE',
        '10,TEE,Tee,1,visible,,,1,,,"Wear > Tops\\, tees, Cups &amp; jugs","https://shop.example/1.png, https://shop.example/2.png",',
        "11,,Desk,'-1,visible,,,1,,,,,",
        '12,,Desk - oak,1,visible,,,0,,90,,https://shop.example/oak.png,id:11',
        '13,,Lamp,1,hidden,,,1,,5,,,',
        '14,,Rug,0,visible,,,1,,5,,,',
      ),
      { timeZone: 'Asia/Tokyo' },
    );
    expect(feed.products[9]).toEqual({
      groupId: '10',
      title: 'Tee - S',
      imageUrl: 'https://shop.example/1.png',
      price: '10',
      salePrice: '7.5',
      saleStartsAt: new Date('2026-04-30T15:00Z'),
      saleEndsAt: new Date('2026-05-03T14:59:59Z'),
      categoryIds: ['Wear', 'Wear > Tops, tees', 'Cups & jugs'],
      inStock: true,
      isWithdrawn: false,
    });
    expect(feed.products[12]).toMatchObject({ imageUrl: 'https://shop.example/oak.png', inStock: false });
    expect(each(feed, 'groupId')).toEqual(['10', '10', '11', '11', null, null]);
    expect(each(feed, 'isWithdrawn')).toEqual([false, false, true, true, true, true]);
    expect([feed.badRows, feed.allWarnings]).toEqual([[], []]);
  });

  it('can go by SKU, and keeps what a missing parent would have given', async () => {
    const file = lines('ID,SKU,Regular price,Categories,Parent', '1,TEE,,Wear,', '2,TEE-S,5,,id:1', '3,CAP-S,5,,CAP');
    const feed = await read(file, { idColumn: 'SKU' });
    expect(feed.products['TEE-S']).toEqual({ groupId: 'TEE', price: '5', categoryIds: ['Wear'] });
    expect([feed.products['CAP-S'], feed.warnings]).toEqual([{ price: '5' }, ['unknownParent']]);
  });
});
