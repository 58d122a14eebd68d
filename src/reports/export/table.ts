import { LRUCache } from 'lru-cache';
import { distinct } from '../../core/collections.js';

export type Cell = string | number | boolean | null;
export type Row = Record<string, Cell>;

/** A record of an export. In CSV, each of its `winners` is a row that repeats the rest. */
export type ExportRecord = Record<string, Cell | Row[]> & { winners?: Row[] };

/** An export that has been checked and is ready to stream. Only one batch is ever in memory. */
export interface Table {
  columns: string[];
  batches: AsyncIterable<ExportRecord[]>;
}

/** Looks up what the ids of one batch stand for, and remembers a bounded number for the batches to come. */
export function lookup<Thing extends { id: string }>(find: (ids: string[]) => Promise<Thing[]>) {
  const known = new LRUCache<string, Thing>({ max: 20_000 });
  return async (ids: string[]): Promise<Map<string, Thing>> => {
    const things = new Map<string, Thing>();
    const missing = distinct(ids).filter((id) => {
      const thing = known.get(id);
      if (thing) things.set(id, thing);
      return !thing;
    });
    for (const thing of missing.length > 0 ? await find(missing) : []) {
      known.set(thing.id, thing);
      things.set(thing.id, thing);
    }
    return things;
  };
}

/** Columns by name, each with how to get its cell. */
export type Columns<Item> = Record<string, (item: Item) => Cell>;

export function rowOf<Item>(columns: Columns<Item>, item: Item): Row {
  const row: Row = {};
  for (const name in columns) row[name] = columns[name]!(item);
  return row;
}
