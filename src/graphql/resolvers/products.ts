import { currentPriceMicros } from '../../catalog/listing.js';
import { byProductId, listProducts, setStock, upsertProducts } from '../../catalog/products.js';
import { parse } from '../../core/input.js';
import { forgetShopper } from '../../events/shoppers.js';
import { recordEvents } from '../../serving/record-events.js';
import type { Resolvers } from '../generated/types.js';
import { advertiserOf } from './relations.js';

export const productResolvers: Resolvers = {
  Query: {
    product: (_, args, { loaders }) => loaders.product.load(parse(byProductId, args).productId),
    products: (_, args, { caller }) => listProducts(caller, args),
  },
  Mutation: {
    upsertProducts: (_, args, { caller }) => upsertProducts(caller, args),
    setStock: (_, args, { caller }) => setStock(caller, args),
    importProducts: (_, args, { caller, services }) => services.workers.run('importProducts', caller, args),
    recordEvents: (_, args, { caller, services }) => recordEvents(services.auctioneer, caller, args),
    forgetShopper: (_, args, { caller }) => forgetShopper(caller, args),
  },
  Product: {
    advertiser: advertiserOf,
    price: ({ priceMicros }) => priceMicros,
    salePrice: ({ salePriceMicros }) => salePriceMicros,
    currentPrice: (product, _, { services }) => currentPriceMicros(product, services.platform.clock()),
    withdrawn: ({ withdrawal }) => withdrawal !== null,
  },
};
