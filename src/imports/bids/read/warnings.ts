import { Warnings } from '../../../files/warnings.js';

const ABOUT_ROWS = {
  noBid: 'Rows without a bid were skipped',
  zeroBid: 'Rows with a bid of 0 were skipped',
  noKeyword: 'Rows without a keyword were skipped',
  otherRecord: 'Rows that target something other than a keyword were skipped',
  aboveHeader: 'Rows that look like bids but stand above the header were skipped',
  total: 'Total rows were skipped',
  removed: 'Removed keywords are archived, unless another row keeps them',
  unreadableStop: 'Paused or removed rows whose keyword or advertiser could not be read were skipped',
  defaultBid: 'Keywords without a bid took the default of their ad group or campaign',
  pausedByParent: 'Keywords are paused because their campaign or ad group does not run',
  severalBids: 'Keywords with several bids took the highest',
  severalQualities: 'Keywords with several qualities took that of the bid that was kept',
  partlyPaused: 'Keywords that are paused in some rows only took the highest bid that is not paused',
  unknownStatus: 'Statuses and actions that are not known were read as paused',
  unreadableDate: 'Campaigns and ad groups whose dates could not be read were taken as paused',
  unmarked: 'Keywords without marks mean broad match on their platform, but were read as EXACT; set defaultMatchType',
  totalAsKeyword: 'Keywords that look like the label of a total were read as keywords',
  plusAsText: 'A + before a number was read as part of the keyword, not as a broad match mark',
  minusAsText: 'A - before a later word was read as part of the keyword, not as a negative keyword',
  marksAsText:
    "Marks were read as part of the keyword, as Candor's export means them; empty matchType if they are marks",
  csvQuotes: 'Single pairs of quotes were read as CSV quoting, not as a phrase, which is written """like this"""',
  widenedNegative: "Negative keywords of a campaign, ad group or keyword now also apply to the advertiser's others",
  blockingNegative: 'Negative keywords were left out, as they would block live keywords that they did not apply to',
  idleNegative: 'Negative keywords of what is paused or removed, or of a list that no campaign uses, were left out',
  unlimitedBudget: 'Budgets given as unlimited set nothing, and remove no budget that stands',
  lifetimeBudget: 'Budgets without a period were taken as LIFETIME, which budgetPeriod changes',
};

export type BidWarnings = Warnings<keyof typeof ABOUT_ROWS>;

export const newWarnings = (): BidWarnings => new Warnings(ABOUT_ROWS);
