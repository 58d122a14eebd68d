import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { each, NO_SALE, read, refusal, rss } from './reading.js';

it("reads RSS, and takes no shipping price for the product's", async () => {
  const feed = await read(
    rss(
      `<title>Plain</title><link>https://shop.example/a?x=1&amp;y=2</link><category>News</category>
      <g:shipping><g:country>US</g:country><g:price>4 USD</g:price></g:shipping>
      <g:id> 007 </g:id><g:title><![CDATA[Tea & cups,
        boxed]]></g:title><g:price>20.00 USD</g:price><g:sale_price>15.00 USD</g:sale_price>
      <g:availability>out_of_stock</g:availability><g:item_group_id>tea</g:item_group_id><g:pause>ads</g:pause>
      <g:product_type>Food, Drink &gt; Tea</g:product_type><g:product_type>Sale</g:product_type>
      <g:external_seller_id>41</g:external_seller_id><g:image_link/>`,
      '<g:title>No id</g:title>',
    ),
  );
  expect(feed.rows).toEqual([
    {
      ...NO_SALE,
      row: 1,
      productId: '007',
      sellerId: '41',
      groupId: 'tea',
      title: 'Tea & cups, boxed',
      link: 'https://shop.example/a?x=1&y=2',
      imageUrl: null,
      price: '20',
      salePrice: '15',
      expiresAt: null,
      categoryIds: ['Food, Drink', 'Food, Drink > Tea', 'Sale'],
      inStock: false,
      isWithdrawn: true,
    },
  ]);
  expect(feed.badRows).toMatchObject([{ row: 2, code: 'noProductId' }]);
});

it('an item with a price ends a sale, a pause and an expiry by leaving them out', async () => {
  const feed = await read(rss('<g:id>a</g:id><g:price>9 USD</g:price>', '<g:id>b</g:id><g:title>Jug</g:title>'));
  expect(feed.products).toStrictEqual({
    a: { price: '9', ...NO_SALE, expiresAt: null, isWithdrawn: false },
    b: { title: 'Jug' },
  });
});

it("reads Atom and RSS 1.0, under any prefix for Google's namespace", async () => {
  const atom = `\n<?xml version="1.0"?><feed xmlns="http://www.w3.org/2005/Atom" xmlns:shop="http://base.google.com/ns/1.0">
    <entry><id>tag:shop.example,2026:1</id><shop:id>a</shop:id><media:title>Photo</media:title><title>Jug</title>
    <link rel="enclosure" href="https://shop.example/a.pdf"/><link href="https://shop.example/a"/></entry></feed>`;
  expect((await read(atom)).products).toEqual({ a: { title: 'Jug', link: 'https://shop.example/a' } });
  expect(each(await read('<rdf:RDF><channel/><item><g:id>a</g:id></item></rdf:RDF>'), 'productId')).toEqual(['a']);
});

it('takes an element by its name', async () => {
  const file = rss('<g:id>1</g:id><g:mpn>a</g:mpn><c:shop>Ann</c:shop>', '<g:id>2</g:id><g:mpn>b</g:mpn>');
  expect((await read(file, { idColumn: 'mpn', sellerColumn: 'c:shop' })).products).toEqual({
    a: { sellerName: 'Ann' },
    b: {},
  });
  expect(await refusal(file, { priceColumn: 'net' })).toBe('noSuchElement');
});

it.each([
  ['windows-1251', 'windows-1251'],
  ['utf-16', 'UTF-16'],
  ['utf-8', 'UTF-16'],
])('reads %s that is declared as %s', async (encoding, declared) => {
  const file = rss('<g:id>a</g:id><title>Чашка</title>').replace('?>', ` encoding="${declared}"?>`);
  expect(each(await read(iconv.encode(file, encoding)), 'title')).toEqual(['Чашка']);
});

it('refuses a feed that is cut off anywhere', async () => {
  const file = rss('<g:id>a</g:id><title><![CDATA[Jug]]></title>', '<g:id>b</g:id>').trimEnd();
  for (let length = 2; length < file.length; length++) expect(await refusal(file.slice(0, length))).toBe('cutOffXml');
});

it.each([
  ['xmlEntities', '<!DOCTYPE rss [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><rss><item><id>&b;</id></item></rss>'],
  ['xmlEntities', '<!DOCTYPE rss [<!ENTITY a SYSTEM "other.txt">]><rss/>'],
  ['malformedXml', rss('<g:id>a</g:id><title>Tea & cups; jugs</title>')],
  ['malformedXml', rss('<g:id>a</g:title>')],
  ['oversizedXml', rss('<a>'.repeat(100))],
  ['oversizedXml', rss(`<description>${'x'.repeat(2e6)}</description>`)],
  ['oversizedItem', rss('<g:product_type>a</g:product_type>'.repeat(2000))],
  ['notAFeed', '<!DOCTYPE html><html><body>Bad gateway<br></body></html>'],
  ['notAFeed', '<?xml version="1.0"?><catalog/>'],
  ['noProducts', rss()],
])('refuses a file as %s', async (code, file) => expect(await refusal(file)).toBe(code));
