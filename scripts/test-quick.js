// For use while editing: a broad part of the tests in under a minute, or with arguments just the tests that they name.
// It builds the server, whose worker threads run from dist/, but neither checks types nor builds the dashboard.
import { spawnSync } from 'node:child_process';
import { transpileServer } from './steps/compile.js';
import { generateDatabaseClient } from './steps/generate.js';
import { installIfStale } from './steps/install.js';
import { inProject } from './steps/run.js';

/** The pure rules, the separation of tenants, and the way from a bid to its charge through the real API. */
const QUICK_TESTS = [
  ...['bid-files', 'mechanisms', 'web', 'words'].map((folder) => `test/${folder}/`),
  'test/pacing/controller.test.ts',
  'test/tenancy/row-level-security.test.ts',
  ...['auctions', 'bad-input', 'billing', 'events', 'history', 'products', 'topsort'].map(
    (name) => `test/api/${name}.test.ts`,
  ),
  // These take longest.
  '--exclude=test/bid-files/{limits,own-export,text,workbook}.test.ts',
  '--exclude=test/mechanisms/{audit,reference}.test.ts',
];

installIfStale();
generateDatabaseClient();
transpileServer();

const given = process.argv.slice(2);
const args = [inProject('node_modules/vitest/vitest.mjs'), 'run', ...(given.length > 0 ? given : QUICK_TESTS)];
process.exit(spawnSync(process.execPath, args, { cwd: inProject(), stdio: 'inherit' }).status ?? 1);
