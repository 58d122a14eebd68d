import { Presets, SingleBar } from 'cli-progress';
import { archiveTenant, describeArchived, reasonNotToArchive, type Watcher } from '../archive/archive.js';
import type { Caller } from '../tenants/caller.js';
import { counted, printable } from './output.js';
import { callersFor, withDatabase } from './with-database.js';

export interface ArchiveOptions {
  tenant?: string;
}

/** The files whose sizes are known beforehand, and that take most of the time. */
const COUNTED_FILES = new Set(['auctions', 'ledger']);

class ProgressBars implements Watcher {
  #bar: SingleBar | undefined;

  writing: Watcher['writing'] = ({ day, auctions, entries }) => {
    const total = auctions.upTo - auctions.after + entries.upTo - entries.after;
    const bar = this.#start(`${day} {bar} {percentage}% | {value}/{total} auctions and entries | {file}`, total);
    return (name, count) => bar.increment(COUNTED_FILES.has(name) ? count : 0, { file: `${name}.parquet` });
  };

  deleting: Watcher['deleting'] = () => {
    const bar = this.#start('Deleting | {value} rows | {file}', Number.MAX_SAFE_INTEGER);
    return (table, count) => bar.increment(count, { file: table });
  };

  stop(): void {
    this.#bar?.stop();
  }

  #start(format: string, total: number): SingleBar {
    this.stop();
    this.#bar = new SingleBar({ format, noTTYOutput: true, notTTYSchedule: 10_000 }, Presets.shades_classic);
    this.#bar.start(total, 0, { file: 'checking' });
    return this.#bar;
  }
}

async function archiveOne(caller: Caller, folder: string): Promise<string> {
  const progress = new ProgressBars();
  return (
    (await reasonNotToArchive(caller)) ??
    describeArchived(await archiveTenant(caller, folder, progress).finally(() => progress.stop()))
  );
}

/** One tenant's fault does not let the others' disks fill. */
export const archive = (folder: string, options: ArchiveOptions) =>
  withDatabase(async (platform) => {
    let failures = 0;
    for (const caller of await callersFor(platform, options.tenant)) {
      const name = `${printable(caller.tenant.name)} (${caller.tenant.id})`;
      try {
        console.log(`${name}: ${await archiveOne(caller, folder)}`);
      } catch (error) {
        console.error(`${name}: ${printable((error as Error).message)}`);
        failures++;
      }
    }
    if (failures > 0)
      throw new Error(
        `Stopped early for ${counted(failures, 'tenant')}. Nothing is lost, and running it again is safe.`,
      );
  });
