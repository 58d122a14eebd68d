// Writes the Prisma client and the GraphQL types. Without --force, only those that are stale.
import { generate } from './steps/generate.js';
import { installIfStale } from './steps/install.js';

installIfStale();
generate({ force: process.argv.includes('--force') });
