import { chmodSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { sep } from 'node:path';
import { inProject, readJson, runTool } from './run.js';
import { runIfStale } from './stamp.js';

/** tsc leaves behind what it once made from a file that is gone, and the package would ship it. */
function removeOutputWithoutSource() {
  if (!existsSync(inProject('dist'))) return;
  for (const path of readdirSync(inProject('dist'), { recursive: true })) {
    const source = inProject('src', path.replace(/\.(js|d\.ts)(\.map)?$/, '.ts'));
    const isDashboard = path.split(sep)[0] === 'web';
    if (!isDashboard && !existsSync(source)) rmSync(inProject('dist', path), { recursive: true, force: true });
  }
}

const serverStep = (name, flags) => ({
  name,
  inputs: ['src', 'tsconfig.json'],
  outputs: readdirSync(inProject('src')).map((folder) => `dist/${folder}`),
  action() {
    removeOutputWithoutSource();
    runTool('typescript', 'tsc', flags);
    chmodSync(inProject(readJson('package.json').bin.candor), 0o755);
  },
});

const dashboard = {
  name: 'dashboard',
  inputs: ['web', 'src/core', 'src/files', 'src/mechanisms', 'src/words'],
  outputs: ['dist/web'],
  action: () =>
    runTool('vite', 'vite', ['build', 'web', '--config', 'web/vite.config.ts', '--emptyOutDir', '--logLevel', 'warn'], {
      NODE_ENV: 'production',
    }),
};

/** tsc checks the types as it compiles, and a build that failed counts as stale. */
export const compileServer = (options) => runIfStale(serverStep('server', []), options);

/** The same JavaScript in a fraction of the time, without checking types or writing their declarations. */
export const transpileServer = () =>
  runIfStale(serverStep('server without its types', ['--noCheck', '--declaration', 'false']));

export function compile(options) {
  compileServer(options);
  if (existsSync(inProject('web/vite.config.ts'))) runIfStale(dashboard, options);
}
