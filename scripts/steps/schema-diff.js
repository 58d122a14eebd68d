import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import { readFileSync } from 'node:fs';
import { inProject } from './run.js';

// The package's own entry point imports the .wasm file as a module, which Node 20 can do only behind a flag.
const wasm = readFileSync(inProject('node_modules/@prisma/schema-engine-wasm/schema_engine_bg.wasm'));
const { instance } = await WebAssembly.instantiate(wasm, { './schema_engine_bg.js': bindings });
bindings.__wbg_set_wasm(instance.exports);
instance.exports.__wbindgen_start();

// The engine insists on a connection, though a diff of two files takes only the SQL dialect from it.
const DIALECT = { provider: 'postgres', adapterName: 'none' };
const answer = (value) => () => Promise.resolve({ ok: true, value });
const NO_DATABASE = {
  ...DIALECT,
  connect: answer({
    ...DIALECT,
    queryRaw: answer({ columnNames: [], columnTypes: [], rows: [] }),
    executeRaw: answer(0),
    executeScript: answer(undefined),
  }),
};

const target = (content) =>
  content === undefined ? { tag: 'empty' } : { tag: 'schemaDatamodel', files: [{ path: 'schema.prisma', content }] };

/** The SQL that turns one Prisma schema, or an empty database if `before` is undefined, into another. */
export async function diffSchemas(before, after) {
  const engine = await bindings.SchemaEngine.new({ datamodels: [['schema.prisma', after]] }, () => {}, NO_DATABASE);
  const { stdout } = await engine.diff({
    from: target(before),
    to: target(after),
    script: true,
    exitCode: null,
    filters: { externalTables: [], externalEnums: [] },
  });
  // Even with IF NOT EXISTS, this statement needs a privilege that nothing else in a migration does.
  return `${stdout.replace('-- CreateSchema\nCREATE SCHEMA IF NOT EXISTS "public";', '').trim()}\n`;
}
