// For use while editing: a broad part of the tests in under a minute, or with arguments just the tests that they name.
// It builds the server, whose worker threads run from dist/, but neither checks types nor builds the dashboard.
import { spawnSync } from 'node:child_process';
import { transpileServer } from './steps/compile.js';
import { generateDatabaseClient } from './steps/generate.js';
import { installIfStale } from './steps/install.js';
import { inProject } from './steps/run.js';

const FOLDERS = ['api', 'bid-files', 'mechanisms', 'pacing', 'serving', 'tenancy', 'web', 'words'];

/** The files of those folders that take longest, since they work at a large size or start a server process. */
const SLOW_FILES = [
  'api/{feeds,field-cases,http,import,isolation,limits}',
  'bid-files/limits',
  'mechanisms/{audit,reference}',
  'pacing/incentives',
  'serving/{finding-bidders,optimistic,plans}',
  'tenancy/permissions',
];

const QUICK_TESTS = [
  ...FOLDERS.map((folder) => `test/${folder}/`),
  ...SLOW_FILES.map((files) => `--exclude=test/${files}.test.ts`),
];

installIfStale();
generateDatabaseClient();
transpileServer();

const given = process.argv.slice(2);
const args = [inProject('node_modules/vitest/vitest.mjs'), 'run', ...(given.length > 0 ? given : QUICK_TESTS)];
process.exit(spawnSync(process.execPath, args, { cwd: inProject(), stdio: 'inherit' }).status ?? 1);
