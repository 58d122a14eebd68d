import { z } from 'zod';
import { MILLION } from '../../core/decimal.js';
import * as input from '../../core/input.js';
import { LIMITS } from '../../core/limits.js';
import { storageProblem } from '../../core/text.js';

/** Qualities in ppm, by product id. */
export type Candidates = Map<string, number>;

/** A product that is listed twice counts with its higher quality. */
const add = (candidates: Candidates, productId: string, qualityPpm: number) =>
  candidates.set(productId, Math.max(qualityPpm, candidates.get(productId) ?? 0));

const candidate = z.object({ productId: input.productId, quality: input.orDefault(input.fractionPpm, MILLION) });

const checked = input
  .list(candidate, 'candidates')
  .transform((list) =>
    list.reduce((all, { productId, quality }) => add(all, productId, quality), new Map() as Candidates),
  );

const isPlainId = (id: unknown): id is string =>
  typeof id === 'string' && id.length > 0 && id.length <= LIMITS.productId.value && !storageProblem(id);

function plainPpm(given: unknown): number | undefined {
  const quality = typeof given === 'string' && /^[01](\.\d{1,6})?$/.test(given) ? Number(given) : (given ?? 1);
  if (typeof quality !== 'number') return undefined;
  const ppm = Math.round(quality * MILLION);
  return ppm > 0 && ppm <= MILLION && ppm / MILLION === quality ? ppm : undefined;
}

function readPlain(given: unknown): Candidates | undefined {
  if (!Array.isArray(given) || given.length > LIMITS.candidates.value) return undefined;
  const all: Candidates = new Map();
  for (const { productId, quality } of given as z.input<typeof candidate>[]) {
    const ppm = plainPpm(quality);
    if (ppm === undefined || !isPlainId(productId)) return undefined;
    add(all, productId, ppm);
  }
  return all;
}

/** Checking 200 of them by their schema would take longer than their auction. */
export const candidates = input.withShortcut(checked, readPlain);
