// The cost of a GraphQL request alone: it answers with one real auction, over and over.
import { serveStockApollo } from './stock-apollo.js';

const auction = JSON.parse(process.env.AUCTION);
await serveStockApollo(() => auction);
