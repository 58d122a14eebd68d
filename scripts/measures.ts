// Carries the new lines of src/reports/measures.ts into both schemas. Run it with: npx tsx scripts/measures.ts
import { readFileSync, writeFileSync } from 'node:fs';
import { withMeasureColumns, withMeasureFields } from './steps/measures.js';
import { inProject, runTool } from './steps/run.js';

const rewrite = (file: string, change: (text: string) => string) =>
  writeFileSync(inProject(file), change(readFileSync(inProject(file), 'utf8')));

rewrite('schema.graphql', withMeasureFields);
rewrite('prisma/schema.prisma', withMeasureColumns);
// Told where an engine is, Prisma downloads none. Formatting never runs it.
runTool('prisma', 'prisma', ['format'], { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' });
console.log('Both schemas have every measure. If there is a new column, run: npm run migration -- NAME');
