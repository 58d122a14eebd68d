import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inProject } from './run.js';

function filesUnder(path) {
  const stats = statSync(inProject(path), { throwIfNoEntry: false });
  if (!stats) return [];
  if (!stats.isDirectory()) return [path];
  return readdirSync(inProject(path))
    .filter((name) => name !== 'node_modules')
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

/** Contents, not times: a checkout or a copy changes times freely. */
function digestOf(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesUnder)) hash.update(`\0${file}\0`).update(readFileSync(inProject(file)));
  return hash.digest('hex');
}

/** Runs a step, unless its inputs and outputs are just as its last successful run left them. */
export function runIfStale({ name, inputs, outputs, action }, { force = false } = {}) {
  const stampFile = inProject('node_modules/.cache/candor', name);
  const inputDigest = digestOf(['package-lock.json', 'scripts/steps', ...inputs]);
  const stamp = () => `${inputDigest} ${digestOf(outputs)}`;
  if (!force && existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp()) return;

  console.error(`Building the ${name}...`);
  rmSync(stampFile, { force: true });
  action();
  mkdirSync(dirname(stampFile), { recursive: true });
  writeFileSync(stampFile, stamp());
}
