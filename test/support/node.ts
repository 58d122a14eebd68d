import { afterAll } from 'vitest';
import { openNode } from '../../src/server/node.js';
import { readSettings } from '../../src/server/settings.js';
import { clientFor, OPERATOR_KEY } from './api.js';
import { sharedDatabaseUrl } from './postgres.js';

/** A real server in this process, on real HTTP and PostgreSQL, with a clock that the test can set. */
export async function startNode(env: Record<string, string> = {}) {
  const databaseUrl = env.DATABASE_URL ?? (await sharedDatabaseUrl());
  const settings = readSettings({
    PORT: '0',
    CANDOR_OPERATOR_KEY: OPERATOR_KEY,
    CANDOR_LOG_LEVEL: 'error',
    // Test files share a database, and a node would run the tasks of all their tenants by its own clock.
    CANDOR_RUN_TASKS: 'false',
    CANDOR_WARM_UP_SECONDS: '0',
    ...env,
    DATABASE_URL: databaseUrl,
  });
  let fixedMs: number | undefined;
  const node = await openNode(settings, () => fixedMs ?? Date.now());
  const url = await node.listen();
  return {
    url,
    databaseUrl,
    platform: node.platform,
    operator: clientFor(url, OPERATOR_KEY),
    stop: () => node.stop(),
    /** Stops the clock at a moment, or with none lets it run again. A tenant's time never goes back before its creation. */
    setTime(moment?: string | number) {
      fixedMs = moment === undefined ? undefined : new Date(moment).getTime();
    },
  };
}

/** Nodes with the usual settings that earlier files have finished with. They end with the process. */
const spareNodes: Awaited<ReturnType<typeof startNode>>[] = [];

/**
 * A node for all the tests of a file. A new one takes seconds to compile its queries and start its threads, so without
 * settings it may be one that has served other tenants. To count its metrics, start your own.
 */
export async function useNode(env?: Record<string, string>) {
  if (env) {
    const node = await startNode(env);
    afterAll(node.stop);
    return node;
  }
  const node = spareNodes.pop() ?? (await startNode());
  afterAll(() => {
    node.setTime();
    spareNodes.push(node);
  });
  return node;
}
