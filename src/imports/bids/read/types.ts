import type { CodedMessage } from '../../../core/errors.js';
import type { FileOptions } from '../../../files/options.js';
import type { MatchType } from '../../../words/marks.js';
import type { MatchForm } from '../../../words/match-form.js';

export type { MatchType };
export type BudgetPeriod = 'DAY' | 'MONTH' | 'LIFETIME';
export type AllowancePeriod = 'AUCTION' | BudgetPeriod;

export interface BidFileOptions extends FileOptions {
  /** The name of the advertiser who owns every row. A row that names anyone else is refused. */
  singleAdvertiser?: string;
  /** A header, or a position from 1. So are the next two. */
  advertiserColumn?: string;
  keywordColumn?: string;
  bidColumn?: string;
  /** For a keyword with neither marks nor a match type. EXACT if not given. */
  defaultMatchType?: MatchType;
  /** Where neither the header nor a period column says. AUCTION if not given. */
  allowancePeriod?: AllowancePeriod;
  /** Where neither the header nor a period column says. LIFETIME, with a warning, if not given. */
  budgetPeriod?: BudgetPeriod;
  /** Whether campaigns stay apart. If not given, they do only in Candor's own export. */
  campaigns?: boolean;
  /** The tenant's day, such as "2026-03-08", which shows what has ended or not begun. That of UTC if not given. */
  today?: string;
  /** The tenant's, which shows what a negative keyword would block. Literal if not given. */
  matchForm?: MatchForm;
}

export interface FileKeyword {
  advertiser: string;
  /** Only where campaigns stay apart. */
  campaign?: string;
  /** In the form of `normalizeWords`, without match marks. */
  keyword: string;
  /** As the file gives it, without match marks. */
  spelling: string;
  matchType: MatchType;
  /** The product that the bid promotes. A bid on the product itself has the keyword that `columnsOfTarget` gives it. */
  productId?: string;
  row: number;
}

export interface FileBid extends FileKeyword {
  amountMicros: number;
  qualityPpm?: number;
  /** PAUSED also if its ad group or campaign is. Absent if the file does not say. */
  status?: 'ACTIVE' | 'PAUSED';
  /** Whether it is PAUSED only because its campaign is, which `campaigns` then lists as PAUSED. */
  isPausedByCampaign?: true;
}

export interface FileNegative extends FileKeyword {
  action: 'ADD' | 'REMOVE';
  /**
   * Whether it reaches further here than in the file, where it belonged to a campaign, ad group or keyword. It blocks
   * none of the file's other live keywords, but may block a standing bid that the file does not list.
   */
  isWidened: boolean;
}

/** What the file does not give is absent. */
export interface FileCampaign {
  advertiser: string;
  name: string;
  status?: 'ACTIVE' | 'PAUSED' | 'ARCHIVED';
  dailyBudgetMicros?: bigint;
  lifetimeBudgetMicros?: bigint;
  /** The first and the last day, such as "2026-03-08". */
  startDay?: string;
  endDay?: string;
  row: number;
}

export interface FileAdvertiser {
  name: string;
  /** An amount of null is unlimited. */
  allowance?: { amountMicros: bigint | null; period: AllowancePeriod };
  budget?: { amountMicros: bigint; period: BudgetPeriod };
}

/** An advertiser, campaign, keyword, match type and product stand at most once among `bids`, `removed` and `pausedWithoutBid`. */
export interface BidFile {
  bids: FileBid[];
  /** A standing bid on one of these is to be archived. */
  removed: FileKeyword[];
  /** A standing bid on one of these is to be paused. The file has no amount from which to make one. */
  pausedWithoutBid: FileKeyword[];
  negatives: FileNegative[];
  /** Empty unless campaigns stay apart. */
  campaigns: FileCampaign[];
  /** Everyone for whom the file makes or sets something. One for whom it only stops or removes is not among them. */
  advertisers: FileAdvertiser[];
  warnings: CodedMessage[];
}
