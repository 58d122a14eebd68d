import { z } from 'zod';
import { indexBy } from '../core/collections.js';
import * as input from '../core/input.js';
import type { Caller } from '../tenants/caller.js';
import { editAdvertiser } from './advertisers.js';

const newList = input.withInput({
  advertiserId: input.id,
  keywords: input.list(
    z.object({ keyword: input.keyword, matchType: input.orDefault(input.matchType, 'PHRASE') }),
    'negativeKeywords',
  ),
});

export function setNegativeKeywords(caller: Caller, args: z.input<typeof newList>) {
  const { advertiserId, keywords } = input.parse(newList, args).input;
  const negativeKeywords = [...indexBy(keywords, ({ keyword, matchType }) => `${matchType} ${keyword}`).values()];
  return editAdvertiser(caller, advertiserId, ['input', 'advertiserId'], { negativeKeywords });
}
