import type { Dialect } from './dialect.js';

/** Google Merchant Center's attributes. The other feeds build on them, so they win over any other header. */
export const googleMerchant: Dialect = {
  signs: [],
  headers: {
    id: 'id',
    groupId: 'item_group_id',
    sellerId: 'external_seller_id',
    title: 'title',
    link: 'link',
    image: 'image_link',
    price: 'price',
    salePrice: 'sale_price',
    saleDates: 'sale_price_effective_date',
    availability: 'availability',
    pause: 'pause',
    expiry: 'expiration_date',
    categoryList: 'product_type',
    categoryPath: 'google_product_category',
  },
  // What can be ordered now counts as in stock.
  availabilities: {
    inStock: 'in_stock, preorder, backorder, build_to_order, limited_availability',
    outOfStock: 'out_of_stock',
  },
};

const metaCatalog: Dialect = {
  signs: [],
  headers: {
    id: 'retailer_id, content id',
    groupId: 'retailer_product_group_id',
    image: 'image[0].url',
    quantity: 'quantity_to_sell_on_facebook, inventory',
    status: 'status, visibility',
    categoryPath: 'fb_product_category',
  },
  availabilities: { inStock: 'available for order', outOfStock: 'discontinued, pending, mark_as_sold' },
  statuses: { offered: 'active, published', withdrawn: 'archived, staging, hidden, whitelist_only' },
};

/** In a header, N stands for any number but 0. */
const topsort: Dialect = {
  signs: [],
  headers: {
    sellerId: 'vendor.0.id',
    sellerName: 'vendor.0.name, seller_name',
    furtherSeller: 'vendor.N.id, vendor.N.name',
    status: 'active',
    categoryId: 'category.0.id, category.N.id',
    categoryName: 'category.0.name, category.N.name',
  },
};

/** Both the headers with "Variant", and the plainer ones that followed them. */
const shopify: Dialect = {
  signs: ['URL handle', 'Handle, Variant SKU', 'Handle, Variant Price', 'Handle, Option1 Value', 'Handle, Body (HTML)'],
  ownHeaders: {
    handle: 'Handle, URL handle',
    sku: 'Variant SKU, SKU',
    option: 'Option1 Value, Option2 Value, Option3 Value',
    image: 'Image Src, Product image URL',
    variantImage: 'Variant Image, Variant image URL',
    price: 'Variant Price',
    compareAtPrice: 'Variant Compare At Price, Compare-at price',
    quantity: 'Variant Inventory Qty, Inventory quantity',
    stockTracker: 'Variant Inventory Tracker, Inventory tracker',
    sellsWithoutStock: 'Variant Inventory Policy, Continue selling when out of stock',
    status: 'Published, Published on online store',
    categoryPath:
      'Product Category, Standardized Product Type, Type, Custom Product Type, Google Shopping / Google Product Category',
  },
  statuses: { withdrawn: 'draft, unlisted' },
};

// WooCommerce heads its export in the language of the shop. Each list has English, German, French, Spanish, Italian,
// Portuguese, Dutch, Polish and Russian, where they differ.
const WOO_PRICE =
  'Regular price, Regulärer Preis, Tarif régulier, Precio normal, Prezzo di listino, Preço normal, Reguliere prijs, Базовая цена';
const WOO_VISIBILITY =
  'Visibility in catalog, Visibility in catalogue, Sichtbarkeit im Katalog, Visibilité dans le catalogue, Visibilidad en el catálogo, ' +
  'Visibilità nel catalogo, Visibilidade no catálogo, Zichtbaarheid in catalogus, Widoczność w katalogu, Видимость в каталоге';

const wooCommerce: Dialect = {
  signs: [...WOO_PRICE.split(','), ...WOO_VISIBILITY.split(','), 'Published, In stock?', 'Type, SKU, Parent'],
  headers: {
    title: 'Name, Nom, Nombre, Nome, Naam, Nazwa, Имя',
    price: WOO_PRICE,
    salePrice:
      'Angebotspreis, Tarif promo, Precio rebajado, Prezzo in offerta, Preço promocional, Actieprijs, Cena promocyjna, Цена распродажи, Акционная цена',
    availability:
      'In stock?, Vorrätig?, En stock ?, ¿En inventario?, ¿Existencias?, Em estoque?, Em stock?, Op voorraad?, W magazynie?, В наличии?',
  },
  ownHeaders: {
    sku: 'SKU, Artikelnummer, UGS, COD, REF, Артикул',
    parent:
      'Parent, Übergeordnetes Produkt, Superior, Genitore, Ascendente, Produto ascendente, Hoofd, Nadrzędny, Родительский',
    link: 'External URL, Externe URL, URL externe, URL externa, URL esterna, URL esterno, Внешний URL',
    image: 'Images, Bilder, Imágenes, Immagine, Immagini, Imagens, Afbeeldingen, Obrazki, Изображения',
    saleStart:
      'Date sale price starts, Datum an dem Angebotspreis beginnt, Date de début de promo, Día en que empieza el precio rebajado, ' +
      'Data di partenza del prezzo in saldo, Data de preço promocional começa em, Data de início do preço promocional, ' +
      'Startdatum actieprijs, Дата начала действия продажной цены, Дата начала действия скидки',
    saleEnd:
      'Date sale price ends, Datum an dem Angebotspreis endet, Date de fin de promo, Día en que termina el precio rebajado, ' +
      "Data in cui termina l'offerta, Termine data del prezzo di vendita, Data de preço promocional termina em, " +
      'Data de término do preço promocional, Einddatum actieprijs, Дата окончания действия продажной цены, Дата окончания действия скидки',
    quantity: 'Lager, Bestand, Inventario, Magazzino, Estoque, Voorraad, Stan magazynowy, Запасы',
    status: `Published, Veröffentlicht, Publié, Publicado, Pubblicato, Gepubliceerd, Opublikowano, Опубликован, ${WOO_VISIBILITY}`,
    categoryList: 'Kategorien, Catégories, Categorías, Categorie, Categorieën, Kategorie, Категории',
  },
  availabilities: { inStock: 'onbackorder' },
  // Beside a 1 for what is published, 0 is private and 2 waits for review.
  statuses: { offered: 'visible, catalog, search, publish', withdrawn: '2, private, pending' },
  escapesCommas: true,
};

/** Files that people make themselves, and Google's attributes as other languages have them. */
const plain: Dialect = {
  signs: [],
  headers: {
    id: 'product id, item id, offer id, sku',
    groupId: 'group id',
    sellerId: 'seller id, vendor id',
    sellerName: 'advertiser, seller, vendor, vendor name',
    title: 'product name, titel, titre, título, titolo',
    link: 'url, product url, lien, enlace',
    image: 'image, image url, bildlink, lien image, enlace imagen',
    price: 'preis, prix, precio, prezzo, preço, prijs, cena, цена',
    salePrice: 'sonderangebotspreis, prix soldé, precio de oferta',
    currency: 'currency, currency code',
    availability: 'stock status, verfügbarkeit, disponibilité, disponibilidad, disponibilità',
    quantity: 'stock, quantity, qty, stock quantity',
    status: 'is active, enabled, published, product status',
    categoryList: 'category, categories, category ids, produkttyp, type de produit, tipo de producto',
  },
  availabilities: {
    inStock: 'true, yes, available, auf Lager, vorbestellt, en stock, précommande, disponible, disponibile',
    outOfStock: 'false, no, sold out, unavailable, nicht auf Lager, non disponible, agotado, non disponibile',
  },
  statuses: {
    offered: 'true, yes, y, 1, enabled, live',
    withdrawn: 'false, no, n, 0, inactive, disabled, paused, deleted, removed, unpublished, discontinued',
  },
};

/** A file is of the first dialect whose sign it shows, or else of the last. */
export const DIALECTS = [shopify, wooCommerce, googleMerchant, metaCatalog, topsort, plain];
