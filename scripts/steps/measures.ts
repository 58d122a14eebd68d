// Neither Prisma nor GraphQL lets a model or a type inherit fields, so both schemas repeat the measures. These functions
// add what a schema lacks, and leave the rest of its text as it is.
import { parse } from 'graphql';
import { SPEND_MEASURES, TERM_MEASURES } from '../../src/reports/measures.js';

const SPEND_TABLES = ['tenant_hours', 'advertiser_hours', 'campaign_hours', 'bid_days'];

const camelCase = (column: string) => column.replace(/_(.)/g, (_, letter) => letter.toUpperCase());

/** With its default, a new column is added without rewriting the table. */
const prismaField = ({ column, unit }) =>
  `  ${camelCase(column)} ${unit === 'MICROS' ? 'Decimal @db.Decimal(40, 0)' : 'BigInt'} @default(0) @map("${column}")\n`;

export function withMeasureColumns(schema: string, spend = SPEND_MEASURES, terms = TERM_MEASURES): string {
  return schema.replace(/^model .*?^}/gms, (model) => {
    const table = /@@map\("(\w+)"\)/.exec(model)?.[1];
    const wanted = SPEND_TABLES.includes(table) ? spend.stored : table === 'term_days' ? terms.stored : [];
    const missing = wanted.filter(({ column }) => !new RegExp(`^  ${camelCase(column)} `, 'm').test(model));
    return model.replace('\n  @@id', `${missing.map(prismaField).join('')}\n  @@id`);
  });
}

/** A figure is written and described once, in the interface `SpendFigures`. */
export function withMeasureFields(schema: string, spend = SPEND_MEASURES, terms = TERM_MEASURES): string {
  const { definitions } = parse(schema);
  const figures = definitions.find(({ name }) => name?.value === 'SpendFigures').fields;

  function fieldOf(figure: string) {
    const field = figures.find(({ name }) => name.value === figure);
    if (!field) throw new Error(`Add the field ${figure} to the interface SpendFigures in schema.graphql.`);
    return [figure, `${schema.slice(field.loc.start, field.loc.end)} @allow(to: [STAFF, ADVERTISER])`];
  }
  const sortKeyOf = (key: string) => [key, `"The figure \`${camelCase(key.toLowerCase())}\`."\n  ${key}`];

  function membersOf({ name, interfaces }) {
    if (interfaces?.some(({ name }) => name.value === 'SpendFigures')) return spend.publicNames.map(fieldOf);
    if (name?.value === 'SearchTermFigures') return terms.publicNames.map(fieldOf);
    if (name?.value === 'SearchTerm') return terms.storedNames.map(fieldOf);
    return name?.value === 'SortKey' ? Object.keys(spend.sorts).map(sortKeyOf) : [];
  }

  // From the end, so that the places of the earlier definitions hold.
  return definitions.reduceRight((text, definition) => {
    const present = (definition.fields ?? definition.values ?? []).map(({ name }) => name.value);
    const missing = membersOf(definition).filter(([name]) => !present.includes(name));
    const closingBrace = definition.loc.end - 1;
    return (
      text.slice(0, closingBrace) + missing.map(([, member]) => `  ${member}\n`).join('') + text.slice(closingBrace)
    );
  }, schema);
}
