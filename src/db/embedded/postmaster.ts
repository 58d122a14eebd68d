import { setTimeout as sleep } from 'node:timers/promises';
import { freePort, LOOPBACK } from './free-port.js';
import { FAST_SHUTDOWN } from './leftovers.js';
import { readPidFile } from './pid-file.js';
import { type Installation, type Program, startProgram } from './program.js';

export type Settings = Record<string, string | number>;

export interface Postmaster extends Program {
  port: number;
  stop(): Promise<void>;
}

const SETTINGS: Settings = {
  listen_addresses: LOOPBACK,
  unix_socket_directories: '',
  fsync: 'on',
  synchronous_commit: 'on',
  shared_buffers: '256MB',
  max_wal_size: '2GB',
};

const PORT_ATTEMPTS = 3;

/** Starts PostgreSQL and waits until it takes connections. That has no deadline: recovery takes as long as it takes. */
export async function startPostmaster(
  installation: Installation,
  port: number,
  settings: Settings = {},
): Promise<Postmaster> {
  const { folder } = installation;
  const flags = Object.entries({ ...SETTINGS, ...settings, port }).map(([name, value]) => `--${name}=${value}`);
  const program = await startProgram(installation, 'postgres', folder.cluster, (cluster) => ['-D', cluster, ...flags]);

  const shutDown = () => program.signal(FAST_SHUTDOWN);
  process.on('exit', shutDown);
  void program.exited.then(() => process.off('exit', shutDown));

  while (program.isRunning() && !readPidFile(folder).isReady) await sleep(20);
  if (!program.isRunning()) {
    throw new Error(`PostgreSQL did not start in ${folder.root}. Put right what it reports:\n${program.lastOutput()}`);
  }
  return {
    ...program,
    port,
    async stop() {
      shutDown();
      await program.exited;
    },
  };
}

/** Another program may take a free port before PostgreSQL does, and then it is worth trying the next. */
export async function startPostmasterOnFreePort(installation: Installation, settings?: Settings): Promise<Postmaster> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await startPostmaster(installation, await freePort(), settings);
    } catch (error) {
      if (attempt === PORT_ATTEMPTS || !(error as Error).message.includes('could not bind')) throw error;
    }
  }
}
