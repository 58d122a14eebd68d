// Programs and the dashboard rely on these codes, and on the names of their values.

/** About the file as a whole. */
export const FILE_WARNINGS = {
  readAsWindows1252:
    'The file is not UTF-8 and was read as Windows-1252, as in "{sample}". If that is wrong, set encoding.',
  assumedDecimalPoint:
    '"{value}" in row {row} was read with a decimal point, as commas separate the cells. If the point marks thousands, set decimalMark to COMMA.',

  // Bid files.
  searchTermSheets: 'Sheets of search terms were not read: "{sheets}".',
  guessedAdvertiserColumn:
    'Column {position} has no header and was read as the advertiser. Confirm that with advertiserColumn.',
  ignoredCampaignBudget:
    '"{column}" was ignored as a campaign\'s budget. Set campaigns to import it, or head it "Advertiser budget".',
  ignoredQualityScore:
    'The quality score column was ignored. Only a column headed "Quality", from 0 to 1, is imported.',
  guessedStatusColumns: 'These columns seem to be statuses, and were read as such: "{columns}".',
  unreadStatusColumns:
    'These columns may be statuses, but were not read: "{columns}". If one says which keywords are stopped, head it "Status".',
  unreadBudgets: 'These columns were not read as a budget or an allowance: "{columns}".',
  negativesWithoutAdvertiser: 'The negative keywords in row {row} need advertiserId, and were skipped.',

  // Product feeds.
  noPriceColumn: 'The file has no known price column, so it sets no prices. If it has one, name it with priceColumn.',
  noStockColumn:
    'The file has no known stock column, so new products are in stock and others stay as they are. If it has one, name it with stockColumn.',
  passedOverColumn: 'The column "{column}" was not read, as "{chosen}" gives the same.',
  furtherSellers: 'A product has one seller, so these columns were not read: "{columns}".',
  ownersChange: 'The owner changes for {count} of the products, such as "{productId}", from "{from}" to "{to}".',
  badRowsSkipped: 'Bad rows were skipped, {count} in all, such as row {row}: {reason}',
  unusualWithdrawals:
    'The feed lacks {missing} of {listed} products, which is unusual, so nothing is stored. If the feed is right, run it again with allowWithdrawals set to {missing}.',
} as const;

/** About some of the rows. The values of each are `count`, and `rows` with the first few. */
export const ROW_WARNINGS = {
  hidden: 'Hidden rows were read like the others',
  garbled: 'Some text looks like UTF-8 that was once read in another encoding, and was kept as it is',

  // Bid files.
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
  twoBudgets: 'Campaigns with a daily and a lifetime budget took only the lifetime one',
  blockingStandingBids: 'Widened negative keywords were left out after all, as they would block standing bids',
  liveElsewhere: 'Keywords that the file stops still have an active bid in another campaign',

  // Product feeds.
  repeated: 'Rows that repeat an earlier one were skipped',
  idWithPoint: 'Ids that end in .0 were kept as they are, though a program may have added that to a number',
  badUrl: 'Links that are not whole http or https URLs were left out',
  rowsInQuotes: 'A quoted cell holds lines that look like rows of their own; look for a stray quote',
  commaPartsCategories: 'A comma was taken to part two categories; put a category in quotes if its name has a comma',
  commaInCategory:
    'A comma was taken as part of the name of a category; put each category in quotes if there are several',
  saleAbovePrice: 'Sale prices above the price were left out',
  unknownProductStatus: 'Statuses that are not known were not read, and withdraw nothing',
  unknownQuantity: 'Quantities in stock that are not numbers were not read',
  handleAsId: 'Products with variants that have no SKU go by their handle',
  sharedSku: 'Variants with the SKU of an earlier product go by their handle',
  unknownParent: 'Variations whose parent is not in the file were read without its categories, image and status',
} as const;
