import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { addToLog, trimLog } from './log.js';
import { type Postmaster, type Settings, startPostmaster, startPostmasterOnFreePort } from './postmaster.js';
import type { Installation } from './program.js';

const RETRY_MS = 1000;
const LOG_CHECK_MS = 5000;

/** Runs PostgreSQL until `stop`. If it dies, it is started again on the same port, so that its URL stays good. */
export async function supervise(installation: Installation, settings?: Settings) {
  const { log } = installation.folder;
  trimLog(log);
  let postmaster: Postmaster = await startPostmasterOnFreePort(installation, settings);
  const { port } = postmaster;
  const stopping = new AbortController();
  const stopRequested = once(stopping.signal, 'abort');
  const logCheck = setInterval(() => trimLog(log), LOG_CHECK_MS);

  async function keepRunning() {
    while (!stopping.signal.aborted) {
      if (postmaster.isRunning()) {
        await Promise.race([postmaster.exited, stopRequested]);
        continue;
      }
      addToLog(log, 'PostgreSQL has stopped. Starting it again.');
      try {
        postmaster = await startPostmaster(installation, port, settings);
      } catch (error) {
        addToLog(log, (error as Error).message);
        await sleep(RETRY_MS);
      }
    }
    await postmaster.stop();
    clearInterval(logCheck);
  }

  const finished = keepRunning();
  return {
    port,
    stop() {
      stopping.abort();
      return finished;
    },
  };
}
