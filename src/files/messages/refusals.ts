/** Why a file or a row is refused. Programs and the dashboard rely on the codes and on the names of their values. */
export const REFUSALS = {
  // The file as a whole.
  notBase64: "This is not base64. Encode the file's bytes first.",
  emptyFile: 'The file is empty.',
  notText: 'The file is neither text nor an xlsx workbook. Save it as CSV or xlsx.',
  oldWorkbook: 'The file is an old .xls workbook, or a workbook with a password. Save it as plain xlsx or CSV.',
  otherCompression: 'The file is compressed with {format}. Save it as plain xlsx or CSV.',
  pdf: 'The file is a PDF. Save it as plain xlsx or CSV.',
  markup: 'The file is HTML or XML. Save it as plain xlsx or CSV.',
  json: 'The file is JSON. Save it as plain xlsx or CSV.',
  unknownEncoding: '"{encoding}" is not a known encoding. Try "utf-8" or "windows-1252".',
  mixedEncoding:
    'The file is not UTF-8 throughout, and as Windows-1252 it would read "{sample}". Save it as UTF-8, or name its encoding with encoding, such as "windows-1251" or "shift_jis".',
  tooManyRows: 'The file has more than {most} rows. Split it.',

  // Workbooks and archives.
  damagedWorkbook: 'The workbook is damaged or incomplete. Save it again, as xlsx or CSV.',
  zipWithoutWorkbook: 'The file is a zip archive but no xlsx workbook. Unpack it, or save it as xlsx or CSV.',
  tooManySheets: 'The workbook has too many sheets. Save the one to import as a workbook of its own.',
  noSuchSheet: 'The workbook has no sheet "{sheet}". It has "{sheets}".',
  textHasNoSheets: 'The file is text, which has no sheets. Leave sheet out.',
  damagedArchive: 'The {format} file is damaged, cut off or has a password. Make or download it again.',
  severalFiles: 'The zip archive holds several files: "{files}". Choose one with sheet.',
  noSuchFile: 'The zip archive has no file "{sheet}". It has "{files}".',

  // XML.
  xmlEntities: 'The XML declares entities of its own, which are not read. Write their text out, and remove them.',
  malformedXml: 'The XML is not well formed in line {line}: {detail}',
  cutOffXml: 'The XML is cut off in line {line}. Make or download it again.',
  oversizedXml: 'The XML has a value that is too long, or elements that are nested too deeply, in line {line}.',
  oversizedItem: 'Item {item} of the XML has too many elements, or too much text in them.',
  notAFeed: 'The file is neither an RSS nor an Atom feed: it begins with the element "{element}".',

  // Columns.
  unnamedColumn: 'There is no {role} column among "{headers}". Give its header or position with {option}.',
  unnamedColumnInSheet:
    'There is no {role} column among "{headers}" in the sheet "{sheet}". Give its header or position with {option}.',
  columnTaken: 'There is no {role} column. Give its header or position with {option}.',
  noSuchHeader: 'There is no column "{column}". Row {row} has "{headers}".',
  noSuchColumn: 'There is no column "{column}" among "{headers}".',
  repeatedHeader: 'Several columns are headed "{column}". Give a position instead.',
  columnNamedTwice: 'Another option names column "{column}".',
  rivalColumns:
    '"{first}" (column {firstPosition}) and "{second}" (column {secondPosition}) could each be the {role} column. Keep only one.',
  rivalColumnsToChoose:
    '"{first}" (column {firstPosition}) and "{second}" (column {secondPosition}) could each be the {role} column. Choose one with {option}.',
  notWholeUnits: 'The column "{column}" is not in whole currency units. Convert it first.',

  // Rows of text.
  brokenQuote:
    'In "{text}", a quote opens a cell and does not close at its end. Double any quote that is part of the text.',
  rowTooLong: 'The row is longer than {most} characters. Look for a quote that is never closed.',
  splitNumber: '"{value}" seems to be one number that its comma has split in two. Put it in quotes.',
  extraCell:
    '"{value}" lies past the last of the {width} columns. Put quotes around any cell that holds "{delimiter}".',
  pastLimit: '"{value}" is past a limit. The limit "{limit}" allows at most {most} {unit}.',

  // Cells.
  errorCell: 'The {label} "{value}" is a spreadsheet error. Enter the value again.',
  errorText:
    'The {label} "{value}" is a spreadsheet error. Enter the value again, after an apostrophe if it begins with +.',
  storedAsDate:
    'The {label} "{value}" is stored as a date or time. The spreadsheet may have converted what was typed: enter it again.',
  formulaWithoutResult:
    'The {label} "{value}" is a formula with no stored result. Open the workbook in a spreadsheet and save it again.',
  nulCharacter: 'The {label} "{value}" cannot be stored. Remove the NUL character (U+0000).',
  unpairedSurrogate:
    'The {label} "{value}" cannot be stored. Remove the unpaired surrogate: the text is not valid Unicode.',
  controlCharacter: 'The {label} "{value}" has a control character. Remove it.',
  undecodable:
    'The {label} "{value}" has a character that could not be decoded. Set encoding, or save the file as UTF-8.',
  severalRowsInCell: 'The {label} "{value}" seems to hold several rows. Look for a quote that is never closed.',
  shortenedNumber: 'The {label} "{value}" is a long number that a spreadsheet has shortened. Enter it again as text.',
  notAFlag: 'The {label} "{value}" is neither true nor false.',
  notADate: '"{value}" is not a date. Write it like 2026-03-08.',
  ambiguousDate: 'The date "{value}" is ambiguous. Write {day} or {otherDay}.',

  // Numbers.
  notANumber: 'The {label} "{value}" is not a number. Write it like 1.25.',
  percentage: 'The {label} "{value}" is a percentage, not an amount.',
  negativeNumber: 'The {label} "{value}" is negative. It must be 0 or more.',
  tooPrecise: 'The {label} "{value}" has more than six decimal places. Round it.',
  notAFraction: 'The {label} "{value}" must be above 0 and at most 1 (or 100%), in at most six decimal places.',
  otherCurrency: '"{value}" is in "{sign}", but the tenant\'s currency is {currency}. Convert the amounts first.',
  notTheStatedMark:
    '"{value}" is no number with a decimal {mark}, which is the mark that decimalMark says. Write every number with the same mark.',
  mixedMarks:
    '"{value}" is no number with a decimal {mark}, which is the mark that "{example}" in row {exampleRow} shows. Write every number with the same mark.',
  ambiguousNumber:
    '"{value}" is ambiguous, and no other number shows the decimal mark. Set decimalMark to POINT to read it as {withPoint}, or to COMMA to read it as {withComma}.',

  // Bid files.
  noBids: 'The file has no bids.',
  severalBidSheets: 'Several sheets hold bids: "{sheets}". Choose one with sheet.',
  noAdvertiserColumn:
    'There is no advertiser column. Name it with advertiserColumn, or give advertiserId if one advertiser owns every bid.',
  rowNumbersAsAdvertisers:
    'The column without a header seems to number the rows. Give advertiserId, or name it with advertiserColumn if it does hold advertisers.',
  noAdvertiser: 'The advertiser is missing. Name one in every row, without merged cells.',
  otherAdvertiser:
    'The {label} "{value}" is not "{advertiser}", whom advertiserId names. Remove the row, or leave advertiserId out.',
  secondAccount:
    'The {label} "{value}" is the second in the file, but advertiserId names one advertiser. Leave it out, or split the file.',
  advertiserRenamed: 'The advertiser was renamed while the file was being read. Import it again.',
  qualityNeedsAdmin: 'Only an admin sets quality. Remove that column.',
  conflictingTerms:
    'The {term} of "{advertiser}" is {amount} ({period}) here, but {earlierAmount} ({earlierPeriod}) in row {earlierRow}. An advertiser has one {term}: make the rows agree.',
  budgetPerAuction: 'The {label} "{value}" is for an auction, but must be for a day, month or lifetime.',
  unknownPeriod: 'The {label} "{value}" is not one of day, month, lifetime and, for an allowance, auction.',
  conflictingPeriods: 'The period "{value}" is at odds with the header "{column}".',
  budgetWithoutCampaign: 'The {label} "{value}" has no campaign. Name one, or head the column "Advertiser budget".',
  campaignBudgetPeriod: 'The {label} "{value}" is a campaign\'s, so must be daily or lifetime.',
  conflictingCampaignTerms: 'An earlier row gives "{campaign}" another {term}. Make the rows agree.',
  endsBeforeStart: '"{campaign}" ends before it starts.',
  wouldEndBeforeStart: 'With the date that it has, "{campaign}" would end before it starts. Give both dates.',
  notHerProduct: '"{productId}" is not a product of "{advertiser}". Correct its id, or import the product first.',
  bidWithoutKeyword: 'The {label} "{value}" has no keyword. Fill it in, or delete the row.',
  keywordOrTotal:
    'The {label} "{value}" may be a keyword or the label of a total. Delete the row, or write the keyword in [brackets].',
  negativeWithBid:
    'The {label} "{value}" is written as a negative keyword, but has a bid. Remove the bid, or use [brackets].',
  keywordAsFormula: 'The {label} "{value}" was turned into a formula by a spreadsheet. Remove the =.',
  keywordWithAlternatives: 'The {label} "{value}" has alternatives in (a|b). Give each a row of its own.',
  onlyMarks: 'The {label} "{value}" has no words between its marks.',
  strayMark: 'The {label} "{value}" has a match mark that does not enclose the whole keyword.',
  marksAgainstMatchType:
    'The {label} "{value}" is marked as {marked}, but its match type says {stated}. Change one of the two.',
  unknownMatchType: 'The {label} "{value}" is not one of exact, phrase and broad.',
  conflictingMatchTypes: 'The {label} "{value}" is at odds with {stated}.',

  // Product feeds.
  noProducts: 'The file has no products.',
  severalProductSheets: 'Several sheets hold products: "{sheets}". Choose one with sheet.',
  noSuchElement: 'No product has an element "{column}".',
  noProductId: 'The product has no id.',
  noSeller: 'The product has no seller. Fill that in, or give advertiserId.',
  repeatedProductId: 'An earlier row has the id "{value}" too. Give each product once.',
  noAvailability: 'The availability is missing. Write in_stock or out_of_stock.',
  unknownAvailability: 'The {label} "{value}" is not known. Write in_stock, out_of_stock, preorder or backorder.',
  notADateRange: 'The {label} "{value}" is not a start and an end. Write it like 2026-03-08/2026-03-15.',
  saleEndsBeforeStart: 'The sale ends before it starts.',
  tooManyVariants: 'The product "{handle}" has more rows than a product can have.',
  strayVariant: 'This row of "{handle}" is apart from the one with its title. Keep the rows of a product together.',
} as const;
