/** What the server says of a file: a code with its values, and the same in the words of the API. */
export interface FileMessage {
  code: string;
  values: Values;
  text: string;
}

type Values = Record<string, Value>;
type Value = string | number | string[] | number[] | undefined;

const OPTIONS: Record<string, string> = {
  advertiserColumn: 'Advertiser column',
  keywordColumn: 'Keyword column',
  bidColumn: 'Bid column',
  idColumn: 'Id column',
};

const PERIODS: Record<string, string> = {
  AUCTION: 'per auction',
  DAY: 'per day',
  MONTH: 'per month',
  LIFETIME: 'in all',
};

const option = (label: string) => `the option “${label}”`;
const optionIn = (values: Values) => option(OPTIONS[String(values.option)] ?? String(values.option));
const lower = (value: Value) => String(value).toLowerCase();

const quoted = (value: Value) =>
  [value]
    .flat()
    .map((text) => `“${text}”`)
    .join(', ');

const cell = ({ label, value }: Values) => `The ${String(label)} ${quoted(value)}`;

function where({ count, rows }: Values): string {
  const listed = rows as number[];
  return `${String(count)} (${Number(count) === 1 ? 'row' : 'rows'} ${listed.join(', ')}${Number(count) > listed.length ? ', …' : ''})`;
}

const noColumn = (values: Values, place = '') =>
  `There is no ${String(values.role)} column${place}. Give its header or position in ${optionIn(values)}.`;

const several = (what: string, names: Value) => `${what}: ${quoted(names)}. Choose one in ${option('Sheet')}.`;

const term = (amount: Value, period: Value) => `${String(amount)} ${PERIODS[String(period)]}`;

/** The API names options and their values as programs do. These messages name them as the form does. */
export const WORDINGS: Record<string, (values: Values) => string> = {
  // Refusals.
  mixedEncoding: ({ sample }) =>
    `The file is not UTF-8 throughout, and as Windows-1252 it would read ${quoted(sample)}. Save it as UTF-8, or set ${option('Encoding')}, such as to windows-1251.`,
  undecodable: (values) =>
    `${cell(values)} has a character that could not be decoded. Set ${option('Encoding')}, or save the file as UTF-8.`,
  // The API's message runs on into the warnings, which are listed apart here.
  noBids: () => 'The file has no bids.',
  textHasNoSheets: () => `The file is text, which has no sheets. Leave ${option('Sheet')} empty.`,
  severalFiles: ({ files }) => several('The zip archive holds several files', files),
  severalBidSheets: ({ sheets }) => several('Several sheets hold bids', sheets),
  severalProductSheets: ({ sheets }) => several('Several sheets hold products', sheets),
  columnTaken: (values) => noColumn(values),
  unnamedColumn: (values) => noColumn(values, ` among ${quoted(values.headers)}`),
  unnamedColumnInSheet: (values) =>
    noColumn(values, ` among ${quoted(values.headers)} in the sheet ${quoted(values.sheet)}`),
  rivalColumnsToChoose: (values) =>
    `${quoted(values.first)} (column ${String(values.firstPosition)}) and ${quoted(values.second)} (column ${String(values.secondPosition)}) could each be the ${String(values.role)} column. Choose one in ${optionIn(values)}.`,
  notTheStatedMark: ({ value, mark }) =>
    `${quoted(value)} is no number with a decimal ${String(mark)}, which ${option('Decimal mark')} asks for. Write every number with the same mark.`,
  ambiguousNumber: ({ value }) => `${quoted(value)} can be read in two ways. Set ${option('Decimal mark')}.`,
  noAdvertiserColumn: () =>
    `There is no advertiser column. Name it in ${option('Advertiser column')}, or set ${option('Advertiser')} if one advertiser owns every bid.`,
  rowNumbersAsAdvertisers: () =>
    `The column without a header seems to number the rows. Set ${option('Advertiser')}, or name the column in ${option('Advertiser column')} if it does hold advertisers.`,
  otherAdvertiser: (values) =>
    `${cell(values)} is not ${quoted(values.advertiser)}, for whom the file is imported. Remove the row.`,
  secondAccount: (values) =>
    `${cell(values)} is the second in the file, but the file is imported for one advertiser. Split the file.`,
  conflictingTerms: (values) =>
    `The ${String(values.term)} of ${quoted(values.advertiser)} is ${term(values.amount, values.period)} here, but ${term(values.earlierAmount, values.earlierPeriod)} in row ${String(values.earlierRow)}. Make the rows agree.`,
  marksAgainstMatchType: (values) =>
    `${cell(values)} is marked as ${lower(values.marked)}, but its match type says ${lower(values.stated)}. Change one of the two.`,
  conflictingMatchTypes: (values) => `${cell(values)} is at odds with ${lower(values.stated)}.`,
  noSeller: () => `The product has no seller. Fill that in, or set ${option('Advertiser')}.`,

  // Warnings.
  readAsWindows1252: ({ sample }) =>
    `The file is not UTF-8 and was read as Windows-1252, as in ${quoted(sample)}. If that is wrong, set ${option('Encoding')}.`,
  assumedDecimalPoint: ({ value, row }) =>
    `${quoted(value)} in row ${String(row)} was read with a decimal point, as commas separate the cells. If the point marks thousands, set ${option('Decimal mark')} to a comma.`,
  guessedAdvertiserColumn: ({ position }) =>
    `Column ${String(position)} has no header and was read as the advertiser. Confirm that in ${option('Advertiser column')}.`,
  ignoredCampaignBudget: ({ column }) =>
    `${quoted(column)} was ignored as a campaign’s budget. Set ${option('Campaigns')} to import it, or head it “Advertiser budget”.`,
  negativesWithoutAdvertiser: ({ row }) =>
    `The negative keywords in row ${String(row)} need ${option('Advertiser')}, and were skipped.`,
  unmarked: (values) =>
    `Keywords without marks mean broad match on their platform, but were read as exact: ${where(values)}. Set ${option('Match type')}.`,
  lifetimeBudget: (values) =>
    `Budgets without a period were taken as “in all”: ${where(values)}. Set ${option('Budget period')} to change that.`,
  unusualWithdrawals: ({ missing, listed }) =>
    `The feed lacks ${String(missing)} of ${String(listed)} products, which is unusual. Make sure that the file is whole.`,
  noPriceColumn: () =>
    `The file has no known price column, so it sets no prices. If it has one, name it in ${option('Price column')}.`,
  noStockColumn: () =>
    `The file has no known stock column, so new products are in stock and others stay as they are. If it has one, name it in ${option('Stock column')}.`,
};

export const wordingOf = ({ code, values, text }: FileMessage) =>
  Object.hasOwn(WORDINGS, code) ? WORDINGS[code]!(values) : text;
