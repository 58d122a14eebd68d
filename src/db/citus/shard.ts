import type pg from 'pg';
import { declareEnumCasts } from './enum-casts.js';
import { adaptFunctions, copyToWorkers, FUNCTIONS_OF_TABLES } from './functions.js';
import { findUnshardedTables, shardTables } from './tables.js';
import { splitTruncateTriggers } from './triggers.js';

export async function shardNewTables(client: pg.Client, onProgress: (line: string) => void = () => undefined) {
  await copyToWorkers(client, FUNCTIONS_OF_TABLES);
  await shardTables(client, await findUnshardedTables(client), onProgress);
}

/** Does what the catalogue shows to be undone. If that is nothing, it writes nothing and needs no worker. */
export async function shardWhatIsLeft(client: pg.Client, onProgress?: (line: string) => void): Promise<void> {
  await shardNewTables(client, onProgress);
  await splitTruncateTriggers(client);
  await declareEnumCasts(client);
  await adaptFunctions(client);
}
