import { hash } from 'node:crypto';
import { z } from 'zod';
import { badInput, type InputPath } from '../../core/errors.js';
import * as input from '../../core/input.js';
import { checkLimit } from '../../core/limits.js';
import { asUuid, normalizeWords } from '../../core/text.js';
import { shopperOf } from '../../events/shoppers.js';
import { mechanism } from '../../slots/rules.js';
import { type Caller, forbidden } from '../../tenants/caller.js';
import { candidates } from './candidates.js';
import type { MechanismName } from '../../mechanisms/index.js';
import type { Wanted } from '../market/shelf.js';

export interface Search {
  slotSetId: string;
  query: string;
  normalizedQuery: string;
  wanted: Wanted | undefined;
  slotCount: number | null;
  /** Of the two above, for telling a retry from another search. Null without either. */
  hash: string | null;
  shopper: string | undefined;
  mechanism: MechanismName | undefined;
  requestId: string | undefined;
  /** Where the caller gave it, for errors. */
  path: InputPath;
}

export const categoryIds = input.list(input.label, 'categories');

export const searchInput = z.object({
  slotSetId: input.id,
  query: input.optional(input.text),
  candidates: input.optional(candidates),
  categoryIds: input.optional(categoryIds),
  slotCount: input.optional(input.count(1, 'slots')),
  userId: input.optional(input.label),
  mechanism: input.optional(mechanism),
  requestId: input.requestId,
});

/** Only Topsort's route can ask for more than one list of categories, or for nothing but products. */
type Given = z.output<typeof searchInput> & Partial<Pick<Wanted, 'categories' | 'isOnlyProducts'>>;

function wantedBy({ candidates, categoryIds, categories, isOnlyProducts = false }: Given): Wanted | undefined {
  if (!(candidates || categoryIds || isOnlyProducts)) return undefined;
  return {
    candidates: candidates ?? new Map(),
    categories: categories ?? (categoryIds ? [categoryIds] : []),
    isOnlyProducts,
  };
}

function hashOf(wanted: Wanted | undefined, slotCount: number | null): string | null {
  if (!wanted && slotCount === null) return null;
  return asUuid(hash('sha256', JSON.stringify([slotCount, wanted?.categories, [...(wanted?.candidates ?? [])]])));
}

export function toSearch(caller: Caller, given: Given, path: InputPath): Search {
  const { slotSetId, query = '', slotCount = null, mechanism, requestId } = given;
  if (mechanism && caller.role !== 'ADMIN') {
    throw forbidden("Only an admin may choose the mechanism. Leave it out to use the slot set's.", [
      ...path,
      'mechanism',
    ]);
  }
  if (given.query === undefined && !(given.candidates ?? given.categoryIds ?? given.categories)) {
    throw badInput(path, 'Give a query, products or categories.');
  }
  const normalizedQuery = normalizeWords(query);
  if (normalizedQuery.length > query.length) checkLimit('text', [...normalizedQuery].length, [...path, 'query']);
  checkLimit('queryBytes', Buffer.byteLength(normalizedQuery), [...path, 'query']);
  const wanted = wantedBy(given);
  if (given.categories) checkLimit('categories', given.categories.flat().length, [...path, 'categories']);
  const shopper = shopperOf(caller.tenant, given.userId);
  // Only a search that can be retried needs to be recognised.
  const hash = requestId === undefined ? null : hashOf(wanted, slotCount);
  return { slotSetId, query, normalizedQuery, wanted, slotCount, hash, shopper, mechanism, requestId, path };
}
