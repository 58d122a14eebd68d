import { Presets, SingleBar } from 'cli-progress';
import { type FeedProduct, readFeed } from '../imports/products/read-feed.js';
import { CandorError } from '../core/errors.js';
import { LIMITS } from '../core/limits.js';
import type { FileOptions } from '../files/options.js';
import { Client, type ClientOptions, readUserFile } from './client.js';
import { counted, printable, printJson, withFlags } from './output.js';

export interface ImportProductsOptions extends ClientOptions, Omit<FileOptions, 'currency'> {
  advertiser?: string;
  dryRun?: boolean;
  json?: boolean;
}

interface Counts {
  createdProductCount: number;
  changedProductCount: number;
}

const IMPORT = `mutation ($input: ImportProductsInput!) { importProducts(input: $input) { createdProductCount changedProductCount } }`;
/** Leaves room in a request for the largest product. */
const PIECE_BYTES = LIMITS.requestBytes.value / 2;

function* piecesOf(products: readonly FeedProduct[]): Generator<FeedProduct[]> {
  let [start, bytes] = [0, 0];
  for (const [index, product] of products.entries()) {
    bytes += Buffer.byteLength(JSON.stringify(product));
    if (bytes < PIECE_BYTES && index < products.length - 1) continue;
    yield products.slice(start, index + 1);
    [start, bytes] = [index + 1, 0];
  }
}

async function readWhole(client: Client, path: string, { advertiser, ...options }: ImportProductsOptions) {
  const { viewer } = await client.request<{ viewer: { tenant: { currency: string } } }>(
    '{ viewer { tenant { currency } } }',
  );
  const query = 'query ($id: ID!) { advertiser(id: $id) { name } }';
  const id = await client.advertiserId(advertiser);
  const owner = id && (await client.request<{ advertiser: { name: string } | null }>(query, { id })).advertiser;
  if (owner === null) throw new Error(`There is no advertiser with the id ${id}.`);
  try {
    return await readFeed(await readUserFile(path), {
      ...options,
      ...viewer.tenant,
      advertiser: owner ? owner.name : undefined,
    });
  } catch (cause) {
    if (!(cause instanceof CandorError)) throw cause;
    throw new Error(`${withFlags(cause.reason)} Nothing was imported.`, { cause });
  }
}

/** Reads and checks the whole feed here, whatever its size, and then sends it in pieces, which hold nobody up for long. */
export async function importFeed(path: string, options: ImportProductsOptions): Promise<void> {
  const { dryRun = false, json } = options;
  const client = new Client(options);
  const { products, warnings } = await readWhole(client, path, options);
  const result = { dryRun, productCount: 0, createdProductCount: 0, changedProductCount: 0, warnings };

  const format = '{bar} {percentage}% | {value}/{total} products | {eta_formatted} left';
  const progress = new SingleBar({ format, noTTYOutput: !json }, Presets.shades_classic);
  progress.start(products.length, 0);
  try {
    for (const piece of piecesOf(products)) {
      const { importProducts: counts } = await client.request<{ importProducts: Counts }>(IMPORT, {
        input: { products: piece, dryRun },
      });
      result.createdProductCount += counts.createdProductCount;
      result.changedProductCount += counts.changedProductCount;
      progress.update((result.productCount += piece.length));
    }
  } catch (cause) {
    const stopped = `Stopped after ${counted(result.productCount, 'product')}. Running it again is safe.`;
    throw new Error(`${(cause as Error).message}\n${stopped}`, { cause });
  } finally {
    progress.stop();
  }
  if (json) return printJson(result);
  for (const warning of warnings) console.error(`warning: ${printable(withFlags(warning))}`);
  console.log(
    `${dryRun ? 'Would import' : 'Imported'} ${counted(result.productCount, 'product')}: ` +
      `${result.createdProductCount} new, ${result.changedProductCount} changed.`,
  );
}
