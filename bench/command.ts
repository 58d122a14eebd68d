import { candor } from '../test/support/server-process.js';
import { millisecondsOf, quantile, short, singleRow } from './statistics.js';

const PROBE = new URL('servers/peak-memory.js', import.meta.url);

/** Runs a `candor` command, while one connection asks a site for auctions and checks each. */
export async function runBesideAuctions(site, args: string[], env: object) {
  const startMs = performance.now();
  let isDone = false;
  const command = candor(args, { ...env, NODE_OPTIONS: `--import ${PROBE}` }).finally(() => (isDone = true));
  const latencies: number[] = [];
  while (!isDone) latencies.push(await millisecondsOf(() => site.send(site.runOne())));
  const seconds = (performance.now() - startMs) / 1000;
  const { code, stdout, stderr } = await command;
  if (code !== 0) throw new Error(`candor ${args[0]} failed: ${stderr}`);
  return { stdout, seconds, latencies, peakMegabytes: Number(/peak (\S+) MB/.exec(stderr)[1]) };
}

export const latencyRow = (measure: string, latencies: number[]) =>
  singleRow(measure, quantile(latencies, 0.99), 'ms', {
    detail: `median ${short(quantile(latencies, 0.5))} ms, longest ${short(quantile(latencies, 1))} ms, of ${latencies.length}`,
  });
