// Checks the types of the server and of the dashboard.
import { existsSync } from 'node:fs';
import { generate } from './steps/generate.js';
import { installIfStale } from './steps/install.js';
import { inProject, runTool } from './steps/run.js';

installIfStale();
generate();
for (const project of ['tsconfig.json', 'web/tsconfig.json'].filter((path) => existsSync(inProject(path)))) {
  runTool('typescript', 'tsc', ['--noEmit', '--project', project]);
}
