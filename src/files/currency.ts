import { badRow } from './refusals.js';

const CODES = new Set(Intl.supportedValuesOf('currency'));

/** Signs in everyday use that Intl does not give for English. */
const LOCAL_SIGNS: Record<string, string[]> = {
  AUD: ['AU$'],
  CAD: ['C$'],
  CHF: ['Fr', 'SFr'],
  CNY: ['元', 'RMB'],
  EUR: ['euro', 'euros'],
  INR: ['Rs'],
  JPY: ['円'],
  RUB: ['руб', 'р'],
  SGD: ['S$'],
};

const comparable = (sign: string) => sign.normalize('NFKC').toUpperCase().replace(/[\s.]/g, '');

// Some codes are also words: a "Top price" is not in Tongan paʻanga.
const isCode = (word: string) => CODES.has(/^(all|cup|pen|top|try)$/i.test(word) ? word : word.toUpperCase());

/** The currency named within a header or a number format, such as "Price (EUR)". */
export function currencySignIn(text: string): string | undefined {
  const symbol = /(?:\b[A-Z]{1,2}(?=\$))?\p{Sc}|zł|руб|Kč|\bkr\b|\bFt\b/u.exec(text)?.[0];
  return text.match(/(?<![a-z])[a-z]{3}(?![a-z])/gi)?.find(isCode) ?? symbol;
}

/** The tenant's currency, with the ways in which files write it. */
export class Currency {
  private readonly signs: Set<string>;

  constructor(private readonly code: string) {
    const symbols = ['en', 'en-CA'].flatMap((locale) =>
      (['symbol', 'narrowSymbol'] as const).flatMap((currencyDisplay) =>
        new Intl.NumberFormat(locale, { style: 'currency', currency: code, currencyDisplay })
          .formatToParts(1)
          .filter(({ type }) => type === 'currency')
          .map(({ value }) => value),
      ),
    );
    this.signs = new Set([code, ...symbols, ...(LOCAL_SIGNS[code] ?? [])].map(comparable));
  }

  /** The thousands mark of the currency's own country, if it has no fractions for the mark to be taken for. */
  get evidentThousandsMark(): string | undefined {
    const format = new Intl.NumberFormat('en', { style: 'currency', currency: this.code });
    if (format.resolvedOptions().maximumFractionDigits !== 0) return undefined;
    const home = new Intl.Locale('und', { region: this.code.slice(0, 2) }).maximize();
    return new Intl.NumberFormat([home.baseName, 'en']).formatToParts(1e6).find(({ type }) => type === 'group')?.value;
  }

  isWritten(sign: string): boolean {
    return sign === this.code || this.signs.has(comparable(sign));
  }

  /** Refuses the value in which a sign was found, unless the sign is the tenant's. */
  check(sign: string | undefined, value: string, row: number): void {
    if (!sign || this.isWritten(sign)) return;
    throw badRow(row, 'otherCurrency', { value, sign, currency: this.code });
  }
}
