import { z } from 'zod';
import { badInput } from '../../core/errors.js';
import * as input from '../../core/input.js';
import { keyPart } from '../../core/paging.js';
import { raw, sql, type Sql } from '../../db/prisma.js';
import { SPEND_MEASURES } from '../measures.js';

/** What each sort key orders by: an expression for a number. Names need none, since they break all ties. */
export type SortColumns = Record<string, string>;

export const BY_STATUS = `array_position(ARRAY['ACTIVE', 'PAUSED', 'ARCHIVED'], status::text)`;

const sortArgs = z.object({
  sortBy: input.orDefault(z.string(), 'SPEND'),
  direction: input.optional(z.enum(['ASC', 'DESC'])),
});

export type SortArgs = z.input<typeof sortArgs>;

/** A row's place in the order: its value, its name and its key. */
export const place = z.tuple([
  z
    .string()
    .regex(/^-?\d{1,60}(\.\d{1,20})?$/)
    .nullable(),
  keyPart.text,
  keyPart.text,
]);

export type Place = z.output<typeof place>;

/** An order of rows that have the columns `value`, `name` and `key`. */
export class Sort {
  readonly by: string;
  readonly direction: 'ASC' | 'DESC';

  constructor(args: SortArgs, choices: readonly string[]) {
    const { sortBy, direction } = input.parse(sortArgs, args);
    if (sortBy !== 'NAME' && !choices.includes(sortBy)) {
      throw badInput(['sortBy'], `This table sorts by NAME, ${choices.join(', ')}.`);
    }
    this.by = sortBy;
    this.direction = direction ?? (sortBy === 'NAME' || sortBy === 'STATUS' ? 'ASC' : 'DESC');
  }

  get #tieDirection() {
    return this.by === 'NAME' ? this.direction : 'ASC';
  }

  get order(): Sql {
    return raw(`value ${this.direction} NULLS LAST, name ${this.#tieDirection}, key ${this.#tieDirection}`);
  }

  /** A condition that puts a row ahead of all those that have no figures. */
  get leadsRowsWithoutFigures(): Sql {
    return this.by in SPEND_MEASURES.sorts && this.direction === 'DESC' ? sql`value > 0` : sql`false`;
  }

  follows([value, name, key]: Place): Sql {
    const beyond = (direction: string) => raw(direction === 'ASC' ? '>' : '<');
    const followsInTie = sql`(name, key) ${beyond(this.#tieDirection)} (${name}, ${key})`;
    if (value === null) return sql`value IS NULL AND ${followsInTie}`;
    return sql`value IS NULL OR value ${beyond(this.direction)} ${value}::numeric
      OR (value = ${value}::numeric AND ${followsInTie})`;
  }
}
