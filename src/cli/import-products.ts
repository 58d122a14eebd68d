import { open } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { Presets, SingleBar } from 'cli-progress';
import { describeImport } from '../imports/products/describe-import.js';
import type { FeedRun } from '../imports/products/feeds/runs.js';
import type { ReadingOptions } from '../imports/products/options.js';
import type { ProductImport } from '../imports/products/store/report.js';
import { Client, type ClientOptions, readUserFile } from './client.js';
import { printable, printJson, withFlags } from './output.js';

export interface ImportProductsOptions extends ClientOptions, ReadingOptions {
  advertiser?: string;
  dryRun?: boolean;
  fullSync?: boolean;
  skipBadRows?: boolean;
  allowWithdrawals?: number;
  json?: boolean;
}

const UPLOAD = 'mutation ($input: UploadPartInput!) { uploadId: uploadPart(input: $input) }';
const START = 'mutation ($input: StartImportInput!) { startImport(input: $input) { id } }';
const RUN = `query ($id: ID!) { run: feedRun(id: $id) { status error readCount storedCount result {
  dryRun waiting productCount createdProductCount changedProductCount withdrawnProductCount createdAdvertiserCount warnings
  changes { productId isNew changes { field before after } } ownerChangeCount ownerChanges { productId from to promoted }
  stoppedCount stopped { productId advertiserName reason } badRowCount badRows { row productId reason } } } }`;

const PART_BYTES = 512 * 1024;
const POLL_MS = 250;
const LINES_SHOWN = 20;

/** The file may be a pipe, which gives less than it is asked for. */
async function* partsOf(path: string): AsyncGenerator<Buffer> {
  let pending = Buffer.alloc(0);
  try {
    for await (const bytes of (await open(path)).createReadStream({
      highWaterMark: PART_BYTES,
    }) as AsyncIterable<Buffer>) {
      pending = Buffer.concat([pending, bytes]);
      if (pending.length <= PART_BYTES) continue;
      yield pending.subarray(0, PART_BYTES);
      pending = pending.subarray(PART_BYTES);
    }
  } catch (cause) {
    // This gives the usual words for a file that cannot be read.
    await readUserFile(path);
    throw cause;
  }
  yield pending;
}

async function upload(client: Client, path: string, show: (text: string) => void) {
  let [uploadId, partCount]: [string | undefined, number] = [undefined, 0];
  for await (const part of partsOf(path)) {
    const input: object = { uploadId, number: ++partCount, bytesBase64: part.toString('base64') };
    ({ uploadId } = await client.request<{ uploadId: string }>(UPLOAD, { input }));
    show(`${Math.ceil((partCount * PART_BYTES) / 1e6)} MB sent`);
  }
  return { uploadId, partCount };
}

async function follow(client: Client, id: string | undefined, show: (text: string) => void): Promise<FeedRun> {
  for (; ; await sleep(POLL_MS)) {
    const { run } = await client.request<{ run: FeedRun }>(RUN, { id }).catch((cause: Error) => {
      throw new Error(`${cause.message}\nThe import goes on by itself. The query feedRun shows it, by the id ${id}.`, {
        cause,
      });
    });
    show(`${run.readCount} products read, ${run.storedCount} stored`);
    if (run.status !== 'RUNNING') return run;
  }
}

const inFlags = (text: string) =>
  withFlags(text)
    .replace(/allowWithdrawals set to/, '--allow-withdrawals')
    .split('\n')
    .map(printable)
    .join('\n');

function printSome(title: string, lines: string[], count: number): void {
  if (count === 0) return;
  const more = count > LINES_SHOWN ? [`and ${count - LINES_SHOWN} more`] : [];
  console.log([`${title}:`, ...lines.slice(0, LINES_SHOWN), ...more].map(printable).join('\n  '));
}

function printResult(result: ProductImport): void {
  for (const warning of result.warnings) console.error(`warning: ${inFlags(warning)}`);
  console.log(describeImport(result));
  if (result.dryRun) {
    const edits = result.changes
      .filter(({ isNew }) => !isNew)
      .map(({ productId, changes }) => {
        const values = changes.map(
          ({ field, before, after }) => `${field} ${before ?? '(none)'} -> ${after ?? '(none)'}`,
        );
        return `${productId}: ${values.join(', ')}`;
      });
    printSome('Changes', edits, result.changedProductCount + result.withdrawnProductCount);
  }
  const moves = result.ownerChanges.map(({ productId, from, to }) => `${productId}: ${from} -> ${to}`);
  printSome('Changes of owner', moves, result.ownerChangeCount);
  const stops = result.stopped.map(
    ({ productId, advertiserName, reason }) => `${productId} of ${advertiserName}: ${reason}`,
  );
  printSome('Promoted products that stop', stops, result.stoppedCount);
  const badRows = result.badRows.map(({ row, reason }) => `Row ${row}: ${withFlags(reason)}`);
  printSome('Skipped', badRows, result.badRowCount);
}

/** Sends a file of any size in parts, and follows the server's import of it. */
export async function importFeed(path: string, given: ImportProductsOptions): Promise<void> {
  const { url, key, json, advertiser, dryRun, fullSync, skipBadRows, allowWithdrawals, ...options } = given;
  const client = new Client({ url, key });
  const advertiserId = await client.advertiserId(advertiser);
  const progress = new SingleBar({ format: '{state}', noTTYOutput: !json }, Presets.shades_classic);
  const show = (state: string) => progress.update({ state });
  progress.start(1, 0, { state: 'Sending' });
  let run: FeedRun;
  try {
    const uploaded = await upload(client, path, show);
    await client.request(START, {
      input: { ...uploaded, advertiserId, dryRun, fullSync, skipBadRows, allowWithdrawals, options },
    });
    run = await follow(client, uploaded.uploadId, show);
  } finally {
    progress.stop();
  }
  if (!run.result) {
    const outcome =
      run.storedCount === 0 ? 'Nothing was imported.' : 'Some products were stored. Running it again is safe.';
    throw new Error(`${inFlags(run.error!)} ${outcome}`);
  }
  (json ? printJson : printResult)(run.result);
  if (run.result.waiting && !dryRun) throw new Error('Nothing was imported.');
}
