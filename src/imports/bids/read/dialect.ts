import type { Spellings } from '../../../files/vocabulary.js';
import type { Dialect as AnyDialect } from '../../dialect.js';
import type { BudgetPeriod, MatchType } from './types.js';

/** What a column holds. */
export type Role =
  // Whose row it is, and where it stands.
  | 'advertiser'
  | 'advertiserId'
  | 'account'
  | 'campaign'
  | 'campaignId'
  | 'adGroup'
  | 'adGroupId'
  | 'list'
  | 'id'
  | 'parentId'
  | 'rowType'
  // The keyword and its bid.
  | 'keyword'
  | 'query'
  | 'matchType'
  | 'product'
  | 'bid'
  | 'defaultBid'
  | 'quality'
  | 'qualityScore'
  | 'currency'
  // Negative keywords.
  | 'isNegative'
  | 'negatives'
  | 'campaignNegatives'
  // Whether it runs. A serving status can stop a row, but does not say that its owner wants it to run.
  | 'status'
  | 'servingStatus'
  | 'adGroupStatus'
  | 'campaignStatus'
  | 'isPaused'
  | 'isRemoved'
  | 'action'
  // Terms.
  | 'allowance'
  | 'allowancePeriod'
  | 'budget'
  | 'campaignBudget'
  | 'budgetPeriod'
  | 'period'
  | 'start'
  | 'end'
  | 'campaignStart'
  | 'campaignEnd'
  // Filled only on the rows of ads, locations and the like.
  | 'detail'
  // Only in reports of what shoppers searched for, which repeat some of the bids.
  | 'shoppersQuery'
  | 'ignored';

export type RowKind =
  | 'campaign'
  | 'adGroup'
  | 'keyword'
  | 'negative'
  | 'campaignNegative'
  | 'accountNegative'
  | 'listNegative'
  // Gives a campaign the negative keywords of a list.
  | 'listLink'
  | 'other';

export type IdName = 'campaignId' | 'adGroupId' | 'list';

/** The words of a platform. They are understood in any file, since people mix and trim exports. */
export interface Words {
  kinds?: Spellings<RowKind>;
  matchTypes?: Spellings<MatchType>;
  statuses?: Spellings<'enabled' | 'paused' | 'removed'>;
  actions?: Spellings<'kept' | 'paused' | 'removed'>;
}

/** The rest holds only in a file that is recognised as the platform's. */
export interface Dialect extends AnyDialect<Role>, Words {
  /** Whether a type that is not among `kinds` means a row of some other kind. */
  hasTypedRows?: boolean;
  /** What the `id` and `parentId` columns refer to in each kind of row. */
  ids?: Partial<Record<RowKind, { id?: IdName; parentId?: IdName }>>;
  /** What a keyword without marks means on the platform. */
  unmarked?: MatchType;
  /** Whether keywords have operators and minus-words in place of the usual marks. */
  hasOperators?: boolean;
  /** What stands in the keyword column but is no keyword. */
  notKeywords?: RegExp;
  /** Of a campaign's budget that does not give its own. */
  budgetPeriod?: BudgetPeriod;
  isMonthFirst?: boolean;
  /** Whether every value is as Candor stores it, and so is to be taken as it is. */
  isOwnExport?: boolean;
}
