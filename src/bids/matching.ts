import { distinct } from '../core/collections.js';
import type { MatchType } from '../db/prisma.js';
import type { MatchForm } from '../words/match-form.js';
import type { BidTarget } from './bid-target.js';

// Everything here takes normalised text or match forms: words with one space between them.

export interface Keyword {
  keyword: string;
  matchType: MatchType;
}

export const inMatchForm = ({ keyword, matchType }: Keyword, formOf: MatchForm): Keyword => ({
  keyword: formOf(keyword),
  matchType,
});

/** The term of all product bids, which have no keyword. No query has it. */
export const PRODUCT_TERM = '#';

/**
 * The one term under which a bid is indexed: an exact keyword whole, and any other by its longest word, which tends to
 * be its rarest. A query that matches the bid always has that term among its own.
 */
export function termOf({ keyword, matchType }: Keyword): string {
  if (matchType === 'EXACT') return `=${keyword}`;
  return `+${keyword.split(' ').reduce((longest, word) => (word.length > longest.length ? word : longest))}`;
}

export function termOfTarget(target: BidTarget): string {
  switch (target.kind) {
    case 'KEYWORD':
      return termOf(target);
    case 'PRODUCT':
      return PRODUCT_TERM;
  }
}

export const termsOfQuery = (query: string): string[] => [
  `=${query}`,
  ...distinct(query.split(' ')).map((word) => `+${word}`),
];

/** Stops at the first word that is missing, so that a long keyword costs no more than the query has in common with it. */
function hasAllWords(words: ReadonlySet<string>, keyword: string): boolean {
  for (let start = 0; start < keyword.length;) {
    const space = keyword.indexOf(' ', start);
    const end = space === -1 ? keyword.length : space;
    if (!words.has(keyword.slice(start, end))) return false;
    start = end + 1;
  }
  return true;
}

export function matcherFor(query: string): (keyword: Keyword) => boolean {
  const padded = ` ${query} `;
  const words = new Set(query.split(' '));
  return ({ keyword, matchType }) => {
    if (matchType === 'EXACT') return keyword === query;
    if (matchType === 'PHRASE') return padded.includes(` ${keyword} `);
    return hasAllWords(words, keyword);
  };
}

const SPECIFICITY: Record<MatchType, number> = { EXACT: 3, PHRASE: 2, BROAD: 1 };

/** Tells whether a negative keyword matches every query that the bid does. */
export function excludesAll(bid: Keyword): (negative: Keyword) => boolean {
  const matchesItsKeyword = matcherFor(bid.keyword);
  const isNoNarrower = ({ keyword, matchType }: Keyword) =>
    SPECIFICITY[matchType] <= SPECIFICITY[bid.matchType] || (matchType === 'PHRASE' && !keyword.includes(' '));
  return (negative) => isNoNarrower(negative) && matchesItsKeyword(negative);
}

interface Candidate {
  matchType: MatchType;
  bidId: string;
  amountMicros: number;
}

/** Of two matching bids of one campaign: the more specific match type, then the higher, then the older. */
export function preferredBid<Bid extends Candidate>(a: Bid, b: Bid): Bid {
  const lead = SPECIFICITY[a.matchType] - SPECIFICITY[b.matchType] || a.amountMicros - b.amountMicros;
  return lead > 0 || (lead === 0 && a.bidId < b.bidId) ? a : b;
}
