import { readFileSync } from 'node:fs';
import { buildSchema, validateSchema } from 'graphql';
import { expect, test } from 'vitest';
import { withMeasureColumns, withMeasureFields } from '../../scripts/steps/measures.js';
import { SPEND_MEASURES, TERM_MEASURES } from '../../src/reports/measures.js';

const prisma = readFileSync('prisma/schema.prisma', 'utf8');
const graphql = readFileSync('schema.graphql', 'utf8');

test('both schemas have every measure, or else scripts/measures.ts must be run', () => {
  expect(withMeasureColumns(prisma)).toBe(prisma);
  expect(withMeasureFields(graphql)).toBe(graphql);
});

const withOneMore = (measures) => ({
  stored: [...measures.stored, { column: 'made_up_micros', unit: 'MICROS' }],
  publicNames: [...measures.publicNames, 'madeUp'],
  storedNames: [...measures.storedNames, 'madeUp'],
  sorts: { ...measures.sorts, MADE_UP: '' },
});
const extended = [SPEND_MEASURES, TERM_MEASURES].map(withOneMore);

test('a new measure gets a column in five roll-ups', () => {
  expect(withMeasureColumns(prisma, ...extended).match(/@default\(0\) @map\("made_up_micros"\)/g)).toHaveLength(5);
});

test('a new field of the interface is copied to every type of figures, and becomes a sort key', () => {
  expect(() => withMeasureFields(graphql, ...extended)).toThrow('Add the field madeUp to the interface SpendFigures');

  const described = graphql.replace('interface SpendFigures {', '$&\n  "Made up."\n  madeUp: Money!');
  const schema = buildSchema(withMeasureFields(described, ...extended));
  expect(validateSchema(schema)).toEqual([]);
  for (const type of ['SpendReport', 'Figures', 'SearchTerm', 'SearchTermFigures']) {
    expect(schema.getType(type).getFields().madeUp.description).toBe('Made up.');
  }
  expect(schema.getType('SortKey').getValue('MADE_UP').description).toBe('The figure `madeUp`.');
});
