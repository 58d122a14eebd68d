import { runTool } from './run.js';
import { runIfStale } from './stamp.js';

/** Prisma downloads its native engine unless it is told where one is. Generating never runs it, so any file will do. */
const PRISMA_OFFLINE = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };

const prismaClient = {
  name: 'database client',
  inputs: ['prisma/schema.prisma', 'prisma.config.ts'],
  outputs: ['src/db/generated'],
  action: () => runTool('prisma', 'prisma', ['generate', '--no-hints'], PRISMA_OFFLINE),
};

const graphqlTypes = {
  name: 'GraphQL types',
  inputs: ['schema.graphql', 'codegen.ts'],
  // The dashboard's sources hold both the operations and the types made from them.
  outputs: ['src/graphql/generated', 'web'],
  action: () => runTool('@graphql-codegen/cli', 'graphql-codegen', ['--config', 'codegen.ts', '--errors-only']),
};

/** The only generated code that runs in the server. The rest is types, and the dashboard's. */
export const generateDatabaseClient = (options) => runIfStale(prismaClient, options);

export function generate(options) {
  generateDatabaseClient(options);
  runIfStale(graphqlTypes, options);
}
