// Takes a checkout from any state to a built package. Without --force, it does only what is missing or stale.
import { compile } from './steps/compile.js';
import { generate } from './steps/generate.js';
import { installIfStale } from './steps/install.js';

const options = { force: process.argv.includes('--force') };

installIfStale();
generate(options);
compile(options);
