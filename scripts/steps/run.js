import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const inProject = (...parts) => join(fileURLToPath(new URL('../..', import.meta.url)), ...parts);

export const readJson = (path) => JSON.parse(readFileSync(inProject(path), 'utf8'));

/** Runs a command in the project's folder. Only if it fails is its output shown, on stderr: `npm pack` owns stdout. */
export function run(command, args, env = {}) {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd: inProject(),
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    maxBuffer: Infinity,
  });
  if (error) throw error;
  if (status === 0) return;
  writeFileSync(process.stderr.fd, Buffer.concat([stdout, stderr]));
  process.exit(status ?? 1);
}

/** Compilers and linters make much short-lived garbage. With room for it, they take up to a fifth less time. */
const ROOMY_NURSERY = '--max-semi-space-size=128';

/** Runs a command of an installed package, without relying on PATH or a shell. */
export function runTool(packageName, command, args, env) {
  const { bin } = readJson(`node_modules/${packageName}/package.json`);
  run(process.execPath, [ROOMY_NURSERY, inProject('node_modules', packageName, bin[command] ?? bin), ...args], env);
}
