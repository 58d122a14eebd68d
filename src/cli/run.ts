import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Presets, SingleBar } from 'cli-progress';
import { chunks } from '../core/collections.js';
import { LIMITS } from '../core/limits.js';
import { Client, type ClientOptions, readUserFile, Refusal } from './client.js';
import { counted, printJson } from './output.js';
import { readQueries } from './query-file.js';

export interface RunOptions extends ClientOptions {
  slotSet?: string;
  mechanism?: string;
  runId?: string;
  encoding?: string;
  json?: boolean;
}

const RUN = 'mutation ($inputs: [RunAuctionInput!]!) { runAuctions(inputs: $inputs) { winners { slot } } }';
const ATTEMPTS = 6;

const mayPass = (error: unknown) =>
  !(error instanceof Refusal) || ['UNAVAILABLE', 'RATE_LIMITED'].includes(error.error.extensions?.code ?? '');

/** Every line has a request id, so trying again bills nothing twice. */
async function runBatch(client: Client, inputs: object[]) {
  for (let attempt = 1; ; attempt++) {
    try {
      return (await client.request<{ runAuctions: { winners: unknown[] }[] }>(RUN, { inputs })).runAuctions;
    } catch (error) {
      if (attempt === ATTEMPTS || !mayPass(error)) throw error;
      await sleep(500 * attempt);
    }
  }
}

export async function runFile(
  path: string,
  { mechanism, runId = randomUUID(), ...options }: RunOptions,
): Promise<void> {
  const client = new Client(options);
  const lines = readQueries(await readUserFile(path), options.encoding);
  const slotSetId = await client.slotSetId(options.slotSet);
  const result = { runId, auctionCount: 0, winnerCount: 0, unsoldCount: 0 };

  if (!options.json) console.error(`Run ${runId}`);
  const format = '{bar} {percentage}% | {value}/{total} auctions | {eta_formatted} left';
  const progress = new SingleBar({ format, noTTYOutput: !options.json }, Presets.shades_classic);
  progress.start(lines.length, 0);
  try {
    for (const batch of chunks(lines, LIMITS.batch.value)) {
      const inputs = batch.map(({ line, query }) => ({ slotSetId, query, mechanism, requestId: `${runId}:${line}` }));
      for (const { winners } of await runBatch(client, inputs)) {
        result.auctionCount++;
        result.winnerCount += winners.length;
        if (winners.length === 0) result.unsoldCount++;
      }
      progress.update(result.auctionCount);
    }
  } catch (cause) {
    const reason = (cause instanceof Refusal && cause.error.extensions?.reason) || (cause as Error).message;
    throw new Error(
      `${reason}\nStopped after ${counted(result.auctionCount, 'auction')}. To go on, add --run-id ${runId}`,
      { cause },
    );
  } finally {
    progress.stop();
  }
  if (options.json) return printJson(result);
  console.log(
    `Ran ${counted(result.auctionCount, 'auction')} with ${counted(result.winnerCount, 'winner')}; ${result.unsoldCount} had none.`,
  );
}
