import { Piscina } from 'piscina';
import { packagePath } from '../core/package-root.js';
import type { Outcome } from '../mechanisms/index.js';
import { decide, type Decision, type Stage } from './decide.js';
import type { SnapshotBid } from './snapshot.js';

/** With hundreds of slots and a fine ladder, one auction can take seconds. Up to this many, it takes milliseconds. */
const MOST_SLOTS_ON_THE_EVENT_LOOP = 24;

let threads: Piscina<Omit<Stage, 'entrants'>, Outcome> | undefined;

/** `decide`, for callers on the event loop: a wide auction runs on a thread, so that it holds up no other tenant. */
export function decideWithoutBlocking<Bid extends SnapshotBid>(
  stage: Stage<Bid>,
): Decision<Bid> | Promise<Decision<Bid>> {
  const { mechanism, market, draw } = stage;
  if (Math.min(market.ctrsPpm.length, market.bidders.length) <= MOST_SLOTS_ON_THE_EVENT_LOOP) return decide(stage);
  threads ??= new Piscina({
    filename: packagePath('dist/auctions/mechanism-thread.js'),
    minThreads: 0,
    idleTimeout: 30_000,
  });
  return threads.run({ mechanism, market, draw }).then((outcome) => decide(stage, outcome));
}
