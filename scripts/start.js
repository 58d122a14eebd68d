// Runs `candor serve --demo` in this very process, so that signals and the exit code need no relay.
import { pathToFileURL } from 'node:url';
import { compile } from './steps/compile.js';
import { generate } from './steps/generate.js';
import { installIfStale } from './steps/install.js';
import { inProject, readJson } from './steps/run.js';

installIfStale();
generate();
compile();

const candor = inProject(readJson('package.json').bin.candor);
process.argv.splice(1, 1, candor, 'serve', '--demo');
await import(pathToFileURL(candor).href);
