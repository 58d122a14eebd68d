import { chmodSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { inProject, readJson, runTool } from './run.js';
import { runIfStale } from './stamp.js';

const serverOutputs = () => readdirSync(inProject('src')).map((folder) => `dist/${folder}`);

/** tsc leaves behind what it once made from a file that is gone, and the package would ship it. */
function removeServerOutput() {
  if (!existsSync(inProject('dist'))) return;
  for (const name of readdirSync(inProject('dist'))) {
    if (name !== 'web') rmSync(inProject('dist', name), { recursive: true, force: true });
  }
}

const server = {
  name: 'server',
  inputs: ['src', 'tsconfig.json'],
  outputs: serverOutputs(),
  action() {
    removeServerOutput();
    runTool('typescript', 'tsc', []);
    chmodSync(inProject(readJson('package.json').bin.candor), 0o755);
  },
};

const dashboard = {
  name: 'dashboard',
  inputs: ['web', 'src/core', 'src/mechanisms'],
  outputs: ['dist/web'],
  action: () =>
    runTool('vite', 'vite', ['build', 'web', '--config', 'web/vite.config.ts', '--emptyOutDir', '--logLevel', 'warn'], {
      NODE_ENV: 'production',
    }),
};

export function compile(options) {
  runIfStale(server, options);
  if (existsSync(inProject('web/vite.config.ts'))) runIfStale(dashboard, options);
}
