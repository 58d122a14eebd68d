import { collectDefaultMetrics, Counter, exponentialBuckets, Gauge, Histogram, Registry } from 'prom-client';
import type { TaskWatcher } from '../background/runner.js';
import type { Commit } from '../serving/commit/committer.js';

function watchTasks(registers: Registry[]): TaskWatcher {
  const buckets = exponentialBuckets(0.05, 4, 10);
  const seconds = new Histogram({
    name: 'candor_task_duration_seconds',
    help: 'Time that a background task took, by whether it succeeded. Its count gives the runs.',
    labelNames: ['task', 'outcome'],
    buckets,
    registers,
  });
  const delay = new Histogram({
    name: 'candor_task_delay_seconds',
    help: 'Time from when a background task was due to when it started.',
    labelNames: ['task'],
    buckets,
    registers,
  });
  const running = new Gauge({
    name: 'candor_tasks_running',
    help: 'Background tasks that this node is running.',
    labelNames: ['task'],
    registers,
  });
  return {
    onDue: (task, overdueSeconds) => delay.observe({ task }, overdueSeconds),
    onStart(task) {
      const stopTimer = seconds.startTimer({ task });
      running.inc({ task });
      return (succeeded) => {
        running.dec({ task });
        stopTimer({ outcome: succeeded ? 'succeeded' : 'failed' });
      };
    },
  };
}

/** A node's Prometheus metrics. They name no tenant, so they can be scraped without a key. */
export function createMetrics(waitingCount: () => number) {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });

  const requestSeconds = new Histogram({
    name: 'candor_request_duration_seconds',
    help: 'Time to answer an HTTP request. Its count gives the rate.',
    labelNames: ['route', 'status'],
    buckets: exponentialBuckets(0.001, 2, 15),
    registers,
  });
  const errors = new Counter({
    name: 'candor_errors_total',
    help: 'Errors in answers, by code.',
    labelNames: ['code'],
    registers,
  });
  const auctions = new Counter({ name: 'candor_auctions_total', help: 'Auctions committed.', registers });
  const entries = new Counter({
    name: 'candor_charges_total',
    help: 'Impressions, views and clicks entered in the ledger.',
    registers,
  });
  const groupSize = new Histogram({
    name: 'candor_group_size',
    help: 'Auctions and events in one commit, by whether it came straight from the cache or had to lock and read first.',
    labelNames: ['path'],
    buckets: exponentialBuckets(1, 2, 11),
    registers,
  });
  new Gauge({
    name: 'candor_queue_size',
    help: 'Auctions and events waiting for their commit.',
    registers,
    collect() {
      this.set(waitingCount());
    },
  });

  return {
    registry,
    taskWatcher: watchTasks(registers),
    countRequest: (route: string, status: number, milliseconds: number) =>
      requestSeconds.observe({ route, status }, milliseconds / 1000),
    countError: (code: string) => errors.inc({ code }),
    countCommit({ journal, locked }: Commit) {
      auctions.inc(journal.auctions.length);
      entries.inc(journal.entries.length);
      const eventCount = journal.entries.reduce(
        (count, { kind }) => count + Number(kind !== 'IMPRESSION'),
        journal.sales.purchases.length,
      );
      groupSize.observe({ path: locked ? 'locked' : 'cached' }, journal.auctions.length + eventCount);
    },
  };
}

export type Metrics = ReturnType<typeof createMetrics>;
