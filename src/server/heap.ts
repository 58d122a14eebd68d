import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';

/** Suits V8's garbage collector to a server whose requests all wait for a commit. */
export function tuneHeap(): void {
  // With memory to spare, V8 lets its heap grow to four times what is live before it collects.
  setFlagsFromString('--heap-growing-percent=50');
  // Objects that wait look long-lived, so V8 would make their like in the old space, where the dead keep others alive.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // The collector would wait for helper threads that have no core to run on.
  if (availableParallelism() <= 2) setFlagsFromString('--no-parallel-scavenge');
}
