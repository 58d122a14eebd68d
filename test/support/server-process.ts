import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '../../src/core/package-root.js';
import { OPERATOR_KEY } from './api.js';

export const CANDOR = packagePath('dist/cli/main.js');

/** The environment, without whatever would point the command at someone's real server or data. */
const cleanEnvironment = () =>
  Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(CANDOR_|DATABASE_URL$|PORT$|HOST$)/.test(name)),
  );

/** Starts the built `candor serve` on a free port, and resolves once it serves. */
export async function startServerProcess({
  env = {},
  args = [],
  cwd,
  node = process.execPath,
}: { env?: object; args?: string[]; cwd?: string; node?: string } = {}) {
  const child = spawn(node, [CANDOR, 'serve', ...args], {
    cwd,
    env: {
      ...cleanEnvironment(),
      PORT: '0',
      CANDOR_OPERATOR_KEY: OPERATOR_KEY,
      CANDOR_RUN_TASKS: 'false',
      CANDOR_WARM_UP_SECONDS: '0',
      ...env,
    },
  });
  let output = '';
  let log = '';
  child.stderr.on('data', (text) => (log = (log + text).slice(-1_000_000)));
  const exited = once(child, 'close');

  const url: string = await new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => {
      const serving = /serving at (\S+) /.exec((output += text));
      if (serving) resolve(serving[1]);
    });
    exited.then(() => reject(new Error(`The server did not start:\n${log}`)));
  });

  return {
    url,
    pid: child.pid,
    output: () => output,
    log: () => log,
    /** Resolves with the exit code. */
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}

/** Runs a `candor` command to its end. */
export const candor = (args: string[], env: object = {}) =>
  new Promise<{ code: number; stdout: string; stderr: string }>((resolve) => {
    const options = { env: { ...cleanEnvironment(), ...env }, maxBuffer: 2 ** 28 };
    execFile(process.execPath, [CANDOR, ...args], options, (error, stdout, stderr) =>
      resolve({ code: error ? Number(error.code) : 0, stdout, stderr }),
    );
  });
