import { open } from 'node:fs/promises';
import { v7 as newId } from 'uuid';
import { z } from 'zod';
import * as input from '../../../core/input.js';
import { LIMITS } from '../../../core/limits.js';
import { callOutside, type OutsideSettings } from '../../../outside/call.js';
import { type Caller, read } from '../../../tenants/caller.js';
import { runFields } from '../options.js';
import { LONGEST_IMPORT_MS, Scratch } from '../store/scratch.js';
import { openCredentials } from './credentials.js';
import { type Feed, requireFeed } from './feeds.js';
import { addRun, failRuns, importInRun, writeRuns } from './runs.js';

/** What an admin asks of a run that she starts. */
export interface RunByHand {
  runId: string;
  dryRun: boolean;
  allowWithdrawals?: number;
}

async function download({ tenant }: Caller, { url, sealedCredentials }: Feed, path: string, settings: OutsideSettings) {
  const file = await open(path, 'wx');
  const call = {
    url,
    headers: sealedCredentials ? { authorization: openCredentials(tenant, sealedCredentials) } : undefined,
    timeLimitMs: LONGEST_IMPORT_MS / 4,
    mostBytes: LIMITS.feedBytes.value,
    onBytes: (bytes: Buffer) => file.appendFile(bytes),
  };
  await callOutside(call, settings).finally(() => file.close());
}

/** One run of a scheduled feed. Its task sees to it that there is no other. */
export async function fetchFeed(given: Caller, feed: Feed, settings: OutsideSettings, byHand: RunByHand | null) {
  const caller = { ...given, keyName: `Feed: ${feed.name}` };
  const { runId = newId(), dryRun = false, allowWithdrawals } = byHand ?? {};
  await failRuns(caller, { feedId: feed.id }, 'The server stopped during this run. The next one does the rest.');
  await writeRuns(caller, (tx) => addRun(tx, caller, runId, feed.id));
  return Scratch.during(async (scratch) => {
    const path = await scratch.newPath();
    await download(caller, feed, path, settings);
    const { options, fullSync, advertiserId } = feed;
    const scope = advertiserId ? { advertiserId, isHersAlone: true } : {};
    return importInRun(caller, runId, path, {
      ...options,
      ...scope,
      fullSync,
      skipBadRows: true,
      dryRun,
      allowWithdrawals,
    });
  });
}

const runArgs = input.withInput({ id: input.id, ...runFields });

export async function checkRunByHand(caller: Caller, args: z.input<typeof runArgs>) {
  const { id, ...wanted } = input.parse(runArgs, args).input;
  await read(caller, (tx) => requireFeed(tx, caller.tenant.id, id, ['input', 'id']));
  return { feedId: id, byHand: { ...wanted, runId: newId() } satisfies RunByHand };
}
