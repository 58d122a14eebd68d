import { inMatchForm, type Keyword, termOf, termsOfQuery } from '../../bids/matching.js';
import { distinct, getOrCreate } from '../../core/collections.js';
import { inPieces } from '../../db/cursor.js';
import { sql, type Tx } from '../../db/prisma.js';
import { type MatchForm, storedMatchFormFor } from '../../words/match-form.js';

/** A term takes about this share of a cached bid's memory. */
const TERM_WEIGHT = 1 / 4;

/**
 * Tells under which stored terms a query may find bids. Match forms live only here, never in the database, so no upgrade
 * of their rules can strand a bid. It only grows: a keyword that is no longer live costs one needless read.
 */
export class Vocabulary {
  readonly formOf: MatchForm;
  /** The terms of keywords whose match form has that same term. Without a language, that is all of them. */
  readonly #ownTerms = new Set<string>();
  /** From the term of a match form to the other terms that its keywords are stored under. */
  readonly #variantTerms = new Map<string, Set<string>>();
  #size = 0;

  constructor(language: string | null) {
    this.formOf = storedMatchFormFor(language);
  }

  /** While this stays the same, so do the terms of every query. */
  get size(): number {
    return this.#size;
  }

  get weight(): number {
    return TERM_WEIGHT * this.#size + this.#variantTerms.size;
  }

  add(keyword: Keyword): void {
    if (keyword.keyword === '') return;
    const storedTerm = termOf(keyword);
    const formTerm = termOf(inMatchForm(keyword, this.formOf));
    const terms = formTerm === storedTerm ? this.#ownTerms : getOrCreate(this.#variantTerms, formTerm, () => new Set());
    if (terms.has(storedTerm)) return;
    terms.add(storedTerm);
    this.#size++;
  }

  /** Takes a query in match form. */
  storedTermsOf(query: string): string[] {
    const formTerms = termsOfQuery(query);
    const own = formTerms.filter((term) => this.#ownTerms.has(term));
    if (this.#variantTerms.size === 0) return own;
    const variants = formTerms.flatMap((term) => [...(this.#variantTerms.get(term) ?? [])]);
    return distinct([...own, ...variants]);
  }
}

/** Adds the keywords of a tenant's live bids: all of them, or those that have changed since a market version. */
export async function readKeywords(tx: Tx, tenantId: string, vocabulary: Vocabulary, sinceVersion = -1) {
  const live = sql`
    SELECT DISTINCT keyword, match_type::text AS "matchType" FROM bids
    WHERE tenant_id = ${tenantId}::uuid AND market_version > ${sinceVersion}
      AND status = 'ACTIVE' AND block_reason IS NULL`;
  for await (const keywords of inPieces<Keyword>(tx, live)) for (const keyword of keywords) vocabulary.add(keyword);
}
