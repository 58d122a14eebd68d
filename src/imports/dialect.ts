import { type Spellings, squeezed, vocabulary } from '../files/vocabulary.js';

/** How a platform heads its columns. Bid files and feeds each add what else sets a platform's files apart. */
export interface Dialect<Role extends string> {
  /** Each is a comma-separated set of headers that together give the platform away. */
  signs: string[];
  /** They are understood in any file, since people mix and trim exports. */
  headers?: Spellings<Role>;
  /** Headers that mean something else in other files. */
  ownHeaders?: Spellings<Role>;
}

export const LONGEST_HEADER = 100;

/** Tells a file's dialect from its headers, and what each header means in it. */
export function recognizer<Role extends string, Known extends Dialect<Role>>(dialects: readonly Known[]) {
  const shared = dialects.map(({ headers }) => headers);
  const vocabularies = new Map(dialects.map((dialect) => [dialect, vocabulary<Role>(...shared, dialect.ownHeaders)]));
  return {
    /** The first whose sign the headers show, or else the last. */
    dialectOf: (texts: string[]): Known => {
      const present = new Set(texts.filter(({ length }) => length <= LONGEST_HEADER).map(squeezed));
      const isShown = (sign: string) => sign.split(',').every((header) => present.has(squeezed(header)));
      return dialects.find(({ signs }) => signs.some(isShown)) ?? dialects.at(-1)!;
    },
    roleNamed: (text: string, dialect: Known) =>
      text.length > LONGEST_HEADER ? undefined : vocabularies.get(dialect)!(text),
  };
}
