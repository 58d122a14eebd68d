import { checkLimit } from '../core/limits.js';
import { Client, type ClientOptions, readUserFile, Refusal } from './client.js';
import { counted, printable, printJson } from './output.js';

export interface ImportOptions extends ClientOptions {
  advertiser?: string;
  json?: boolean;
}

interface BidImport {
  dryRun: boolean;
  bidCount: number;
  createdBidCount: number;
  changedBidCount: number;
  createdAdvertiserCount: number;
  changedAllowanceCount: number;
  changedBudgetCount: number;
  warnings: string[];
}

const IMPORT = `mutation ($input: ImportBidsInput!) {
  importBids(input: $input) {
    dryRun bidCount createdBidCount changedBidCount createdAdvertiserCount changedAllowanceCount changedBudgetCount
    warnings preview { row advertiserName keyword matchType amount }
  }
}`;

/** The server names options as the API does. */
const withFlags = (text: string) =>
  text
    .replaceAll('advertiserId', '--advertiser')
    .replace(
      /\b(\w+Column|decimalMark|defaultMatchType|\w+Period)\b/g,
      (option) => `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`,
    );

export async function importFile(
  path: string,
  { url, key, advertiser, json, ...options }: ImportOptions,
): Promise<void> {
  const client = new Client({ url, key });
  const bytes = await readUserFile(path);
  checkLimit('importBytes', bytes.length);
  const input = {
    ...options,
    advertiserId: await client.advertiserId(advertiser),
    fileBase64: bytes.toString('base64'),
  };
  const { importBids: result } = await client
    .request<{ importBids: BidImport }>(IMPORT, { input })
    .catch((cause: unknown) => {
      if (!(cause instanceof Refusal)) throw cause;
      throw new Error(`${withFlags(cause.error.extensions?.reason ?? cause.message)} Nothing was imported.`, { cause });
    });
  if (json) return printJson(result);

  for (const warning of result.warnings) console.error(`warning: ${printable(withFlags(warning))}`);
  console.log(
    `${result.dryRun ? 'Would import' : 'Imported'} ${counted(result.bidCount, 'bid')}: ` +
      `${result.createdBidCount} new, ${result.changedBidCount} changed; ${counted(result.createdAdvertiserCount, 'new advertiser')}, ` +
      `${counted(result.changedAllowanceCount, 'allowance')} and ${counted(result.changedBudgetCount, 'budget')} set.`,
  );
}
