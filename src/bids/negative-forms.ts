import { queryNegativeKeywords } from '../advertisers/negative-keywords.js';
import type { Tx } from '../db/prisma.js';
import type { MatchForm } from '../words/match-form.js';
import { inMatchForm } from './matching.js';

/** Each advertiser's or campaign's negative keywords, as they are matched. */
export async function queryNegativeForms(tx: Tx, tenantId: string, accountIds: string[], formOf: MatchForm) {
  const lists = await queryNegativeKeywords(tx, tenantId, accountIds);
  return new Map([...lists].map(([id, list]) => [id, list.map((negative) => inMatchForm(negative, formOf))]));
}
