import { CandorError, type InputPath } from './errors.js';

const MEGABYTE = 1024 * 1024;

/** Every limit, by the name that its error carries. docs/guarantees.md lists them, and a test keeps the two in step. */
export const LIMITS = {
  slots: { value: 256, unit: 'slots in a slot set' },
  auctionBidders: { value: 100_000, unit: 'bidders in an auction' },
  simulationBidders: { value: 10_000, unit: 'bidders in a simulation' },
  bid: { value: 1_000_000, unit: 'currency units in a bid or reserve' },
  amount: { value: 1_000_000_000_000, unit: 'currency units in an allowance, budget, credit or top-up' },
  batch: { value: 100, unit: 'auctions in a request' },
  page: { value: 500, unit: 'items in a page' },
  text: { value: 512, unit: 'characters in a query, keyword or name' },
  // What a row of PostgreSQL's index holds beside the tenant's id. Other text, at 4 bytes a character, always fits.
  queryBytes: { value: 2676, unit: 'bytes in a query once it is normalised' },
  productId: { value: 128, unit: "characters in a product's id" },
  categories: { value: 100, unit: 'categories of a product or a search' },
  candidates: { value: 10_000, unit: 'candidates in a search' },
  products: { value: 500, unit: 'products in an upsert or a change of stock' },
  events: { value: 500, unit: 'events in a batch' },
  purchaseItems: { value: 1000, unit: 'items in the purchases of a batch' },
  bulkBids: { value: 10_000, unit: 'bids or keywords in one bulk change' },
  url: { value: 2048, unit: 'characters in a URL' },
  negativeKeywords: { value: 1000, unit: 'negative keywords in the list of an advertiser or a campaign' },
  allNegativeKeywords: { value: 20_000, unit: "negative keywords in all of an advertiser's lists" },
  campaigns: { value: 1000, unit: 'campaigns of an advertiser, archived ones aside' },
  advertiserBids: { value: 500_000, unit: 'bids that an advertiser can come to with her own keys' },
  dailyChangeBytes: {
    value: 100 * MEGABYTE,
    unit: "bytes that an advertiser's own keys add to the audit trail in a day",
  },
  requestBytes: { value: MEGABYTE, unit: 'bytes in a request' },
  importBytes: { value: 32 * MEGABYTE, unit: 'bytes in an imported file' },
  importUnpackedBytes: { value: 256 * MEGABYTE, unit: 'bytes in an unpacked workbook' },
  importBids: { value: 250_000, unit: 'bids in an import' },
  importProducts: { value: 2_000_000, unit: 'products in a feed' },
  feedBytes: { value: 4096 * MEGABYTE, unit: 'bytes in a feed once it is unpacked' },
  feedCompression: { value: 250, unit: 'unpacked bytes for each packed byte of a feed past 64 MB' },
  depth: { value: 12, unit: 'levels of fields in an operation' },
  nesting: { value: 24, unit: 'levels of brackets in a request' },
  selections: { value: 500, unit: 'fields and fragments in a document' },
  tokens: { value: 10_000, unit: 'tokens in a document (send large inputs as variables)' },
  nameLength: { value: 256, unit: 'characters in a name or alias in a document' },
  repeats: { value: 20, unit: 'uses with arguments of one field name or alias in a document' },
  aliases: { value: 50, unit: 'aliases in an operation' },
  cost: { value: 250_000, unit: 'points of cost in an operation' },
  answerValues: { value: 500_000, unit: 'values in an answer' },
  answerLength: { value: 10 * MEGABYTE, unit: 'characters in an answer' },
  linkMinutes: { value: 10_080, unit: 'minutes for using a sign-in link' },
  sessionHours: { value: 720, unit: 'hours in a session' },
  searchedAuctions: { value: 100_000, unit: 'auctions read for one page of a search by part of a query' },
  buckets: { value: 10_000, unit: 'time buckets in a report' },
  analysisAuctions: { value: 5000, unit: 'auctions in an analysis' },
  analysisSeconds: { value: 60, unit: 'seconds for an analysis' },
  scenarios: { value: 12, unit: 'scenarios in a what-if' },
  seeds: { value: 100, unit: 'seeds in a what-if' },
} as const;

export type LimitName = keyof typeof LIMITS;

export function limitExceeded(name: LimitName, inputPath?: InputPath): CandorError {
  const { value, unit } = LIMITS[name];
  const reason = `The limit "${name}" allows at most ${value.toLocaleString('en-US')} ${unit}.`;
  return new CandorError('LIMIT_EXCEEDED', reason, { inputPath, limit: { name, value } });
}

export function checkLimit(name: LimitName, actual: number, inputPath?: InputPath): void {
  if (actual > LIMITS[name].value) throw limitExceeded(name, inputPath);
}
