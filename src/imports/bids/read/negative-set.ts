import { getOrCreate, groupBy } from '../../../core/collections.js';
import { LIMITS } from '../../../core/limits.js';
import { normalizeWords } from '../../../core/text.js';
import { detached } from '../../../files/names.js';
import { rowPastLimit } from '../../../files/refusals.js';
import type { MatchForm } from '../../../words/match-form.js';
import { KeywordIndex } from '../../../bids/keyword-index.js';
import { inMatchForm } from '../../../bids/matching.js';
import { identityOf } from './bid-set.js';
import { BoundedMap } from './bounded-map.js';
import type { Reading } from './reading.js';
import type { FileKeyword, FileNegative } from './types.js';

/** The way down to what a negative keyword applies to: nothing for the advertiser, or a campaign, ad group and keyword. */
export type Scope = string[];

interface Entry {
  negative: FileKeyword;
  action: FileNegative['action'];
  /** Where the file applies it. */
  scopes: Set<string>;
  isWidened: boolean;
}

const keyOf = (scope: Scope) => scope.join('\0');
const holderOf = (advertiser: string, campaign = '') => `${advertiser}\0${campaign}\0`;

function checkCount(negatives: FileKeyword[]): void {
  const extra = negatives[LIMITS.negativeKeywords.value];
  if (extra) throw rowPastLimit(extra.row, 'negativeKeywords', extra.keyword);
}

/**
 * Only advertisers and campaigns hold negative keywords, so a narrower one is widened to its holder. Advertisers use
 * those to steer a query from one ad group to another, and widening would then switch off the other. Such a one is
 * left out.
 */
export class NegativeSet {
  private readonly entries = new BoundedMap<Entry>();

  private readonly live = new BoundedMap<{ keyword: FileKeyword; scope: Scope }>();

  constructor(private readonly reading: Reading) {}

  /** One row that adds a negative outweighs any that remove it. */
  add(negative: FileKeyword, scope: Scope, action: FileNegative['action']): void {
    const { row, keyword, campaign } = negative;
    const key = identityOf(negative);
    let entry = this.entries.get(key);
    if (entry?.action === 'ADD' && action === 'REMOVE') return;
    if (entry?.action !== action) {
      entry = this.entries.put(key, { negative, action, scopes: new Set(), isWidened: true }, row, keyword);
    }
    entry.scopes.add(detached(keyOf(scope)));
    const holderDepth = campaign === undefined ? 0 : 1;
    if (scope.length === holderDepth) entry.isWidened = false;
  }

  protect(keyword: FileKeyword, scope: Scope): void {
    this.live.put(keyOf([keyword.advertiser, ...scope]), { keyword, scope }, keyword.row, keyword.keyword);
  }

  list(): FileNegative[] {
    const { warnings } = this.reading;
    const blocking = this.blockingEntries();
    const negatives: FileNegative[] = [];
    for (const entry of this.entries.values()) {
      const { negative, action, isWidened } = entry;
      if (blocking.has(entry)) {
        warnings.count('blockingNegative', negative.row);
        continue;
      }
      if (isWidened && action === 'ADD') warnings.count('widenedNegative', negative.row);
      negatives.push({ ...negative, action, isWidened });
    }
    const added = negatives.filter(({ action }) => action === 'ADD');
    groupBy(added, ({ advertiser, campaign }) => holderOf(advertiser, campaign)).forEach(checkCount);
    return negatives;
  }

  private widenedByHolder(matchForm: MatchForm): Map<string, KeywordIndex<Entry>> {
    const byHolder = new Map<string, KeywordIndex<Entry>>();
    for (const entry of this.entries.values()) {
      if (!entry.isWidened || entry.action === 'REMOVE') continue;
      const { advertiser, campaign, keyword, row } = entry.negative;
      const index = getOrCreate(byHolder, holderOf(advertiser, campaign), () => new KeywordIndex<Entry>());
      const sharerCount = index.add(inMatchForm(entry.negative, matchForm), entry);
      // This also bounds the work for each live keyword.
      if (sharerCount > LIMITS.negativeKeywords.value) throw rowPastLimit(row, 'negativeKeywords', keyword);
    }
    return byHolder;
  }

  /** The widened negatives that match the very words of a live keyword outside their scopes. */
  private blockingEntries(): Set<Entry> {
    const matchForm = this.reading.options.matchForm ?? normalizeWords;
    const byHolder = this.widenedByHolder(matchForm);
    const blocking = new Set<Entry>();
    if (byHolder.size === 0) return blocking;
    for (const { keyword, scope } of this.live.values()) {
      const query = matchForm(keyword.keyword);
      const enclosing = scope.map((_, depth) => keyOf(scope.slice(0, depth + 1)));
      const holders = new Set([holderOf(keyword.advertiser), holderOf(keyword.advertiser, keyword.campaign)]);
      for (const entry of [...holders].flatMap((holder) => byHolder.get(holder)?.matching(query) ?? [])) {
        if (!enclosing.some((key) => entry.scopes.has(key))) blocking.add(entry);
      }
    }
    return blocking;
  }
}
