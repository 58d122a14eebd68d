import { existsSync } from 'node:fs';
import { inProject, readJson, run } from './run.js';

function isInstalled([path, { version, optional, os, cpu, libc }]) {
  const manifest = `${path}/package.json`;
  if (existsSync(inProject(manifest))) return readJson(manifest).version === version;
  return optional && !isForThisMachine({ os, cpu, libc });
}

/** Whether an optional package holds this machine's binaries. npm may leave out any other. */
function isForThisMachine({ os, cpu, libc }) {
  return Boolean(os?.includes(process.platform) && cpu?.includes(process.arch) && libc === undefined);
}

/** Installs the locked packages, unless node_modules already holds every one at its locked version. */
export function installIfStale() {
  const locked = Object.entries(readJson('package-lock.json').packages).filter(([path]) => path !== '');
  if (locked.every(isInstalled)) return;

  console.error('Installing the packages...');
  // No package needs its install script, and Prisma's would download an engine from outside the registry.
  const args = [
    'ci',
    '--ignore-scripts',
    '--include=dev',
    '--include=optional',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
  ];
  // When npm is the caller, it may be working on behalf of a global install or a dry run.
  const env = { npm_config_global: 'false', npm_config_dry_run: 'false' };
  const npmScript = process.env.npm_execpath;
  if (npmScript?.endsWith('npm-cli.js')) run(process.execPath, [npmScript, ...args], env);
  else run('npm', args, env);
}
