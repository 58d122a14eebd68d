import type { Advertiser } from '../advertisers/advertisers.js';
import { getOrCreate, indexBy } from '../core/collections.js';
import { inPieces } from '../db/cursor.js';
import { arrayOf, type Bid, empty, sql, type Sql } from '../db/prisma.js';
import type { Change } from '../tenants/change.js';
import { type MatchForm, storedMatchFormFor } from '../words/match-form.js';
import { type BidTarget, columnsOfTarget, productTarget, TARGET_IS, targetOf } from './bid-target.js';

export type Place = Pick<Bid, 'advertiserId' | 'campaignId' | 'keyword' | 'matchType' | 'productId'>;

/** The part of a bid that rulings set. */
export type Verdict = Pick<Bid, 'qualityPpm' | 'isRated' | 'blockReason' | 'isBlocked'>;

export const PLACE_AND_VERDICT = sql`
  advertiser_id AS "advertiserId", campaign_id AS "campaignId", keyword, match_type::text AS "matchType",
  product_id AS "productId", quality_ppm AS "qualityPpm", is_rated AS "isRated", block_reason AS "blockReason",
  is_blocked AS "isBlocked"`;

/** What an admin has said of one bid. */
interface Ruling {
  qualityPpm?: number;
  blockReason?: string;
}

/** The rulings on one keyword and its close variants, or on one product, by the bid that each was made on. */
type Page = Map<string, Ruling>;

const NO_RULINGS: Page = new Map();

const bidKeyOf = ({ campaignId, matchType, keyword, productId }: Place) =>
  `${campaignId} ${matchType} ${keyword}\0${productId}`;

function lowestRating(page: Page): number | undefined {
  let lowest = Infinity;
  for (const { qualityPpm = Infinity } of page.values()) lowest = Math.min(lowest, qualityPpm);
  return lowest === Infinity ? undefined : lowest;
}

function firstBlock(page: Page): string | undefined {
  for (const { blockReason } of page.values()) if (blockReason !== undefined) return blockReason;
  return undefined;
}

/**
 * What admins have ruled about some advertisers' bids, and what follows for their others. A ruling reaches her bids of
 * any match type, campaign and status, so that she cannot shed it by making the bid again. Which keywords are variants
 * is worked out anew for each book, and never stored.
 */
export class RulingBook {
  readonly advertisers: ReadonlyMap<string, Advertiser>;
  readonly #formOf: MatchForm;
  /** By advertiser, then by subject. */
  readonly #pages = new Map<string, Map<string, Page>>();

  constructor(
    advertisers: readonly Advertiser[],
    readonly language: string | null,
  ) {
    this.advertisers = indexBy(advertisers, ({ id }) => id);
    this.#formOf = storedMatchFormFor(language);
  }

  /** Those of one advertiser's bids that have the same subject share their rulings. */
  subjectOf(place: Place): string {
    const target = targetOf(place);
    switch (target.kind) {
      case 'KEYWORD':
        return `keyword ${this.#formOf(target.keyword)}`;
      case 'PRODUCT':
        return `product ${target.productId}`;
    }
  }

  rate(place: Place, qualityPpm: number): void {
    this.#rulingOn(place).qualityPpm = qualityPpm;
  }

  /** The latest reason replaces the earlier ones. */
  block(place: Place, reason: string): void {
    this.#rulingOn(place).blockReason = reason;
    for (const ruling of this.#pageOf(place).values()) ruling.blockReason &&= reason;
  }

  unblock(place: Place): void {
    for (const ruling of this.#pageOf(place).values()) ruling.blockReason = undefined;
  }

  /** Whether a keyword bid is kept out only because its product is. */
  isBlockedOnlyByProduct(place: Place): boolean {
    return firstBlock(this.#pageOf(place)) === undefined && this.#blockOfProduct(place) !== undefined;
  }

  verdictOn(place: Place): Verdict {
    const page = this.#pageOf(place);
    const own = page.size > 0 ? page.get(bidKeyOf(place)) : undefined;
    const { defaultQualityPpm } = this.advertisers.get(place.advertiserId)!;
    return {
      qualityPpm: own?.qualityPpm ?? lowestRating(page) ?? defaultQualityPpm,
      isRated: own?.qualityPpm !== undefined,
      blockReason: own?.blockReason ?? firstBlock(page) ?? this.#blockOfProduct(place) ?? null,
      isBlocked: own?.blockReason !== undefined,
    };
  }

  applyTo(bid: Bid): Bid {
    return { ...bid, ...this.verdictOn(bid) };
  }

  /** Takes in the rulings that a stored bid carries. */
  enter(bid: Place & Verdict): void {
    const ruling = this.#rulingOn(bid);
    if (bid.isRated) ruling.qualityPpm = bid.qualityPpm;
    if (bid.isBlocked) ruling.blockReason = bid.blockReason!;
  }

  #blockOfProduct(place: Place): string | undefined {
    const { productId } = targetOf(place);
    return productId && firstBlock(this.#pageOf({ ...place, ...columnsOfTarget(productTarget(productId)) }));
  }

  #pageOf(place: Place): Page {
    // Most advertisers have no rulings, and their keywords then need no match form.
    return this.#pages.get(place.advertiserId)?.get(this.subjectOf(place)) ?? NO_RULINGS;
  }

  #rulingOn(place: Place): Ruling {
    const hers = getOrCreate(this.#pages, place.advertiserId, () => new Map<string, Page>());
    const page = getOrCreate(hers, this.subjectOf(place), (): Page => new Map());
    return getOrCreate(page, bidKeyOf(place), () => ({}));
  }
}

/** The bids whose rulings can bear on a target. Only their match forms can tell a keyword's variants. */
function bearingOn(target: BidTarget, language: string | null): Sql {
  switch (target.kind) {
    case 'KEYWORD':
      return language === null ? sql`AND (keyword = ${target.keyword} OR ${TARGET_IS.PRODUCT})` : empty;
    case 'PRODUCT':
      return sql`AND ${TARGET_IS.PRODUCT}`;
  }
}

/** Give a target where only bids on it and its variants are to be judged: there may then be less to read. */
export async function readRulings({ tx, tenantId }: Change, advertisers: readonly Advertiser[], only?: BidTarget) {
  const theirs = (condition = empty) => sql`
    FROM unnest(${arrayOf(advertisers.map(({ id }) => id))}::uuid[]) AS advertiser, LATERAL (
      SELECT * FROM bids WHERE tenant_id = ${tenantId}::uuid AND advertiser_id = advertiser
        AND (is_rated OR is_blocked) ${condition} OFFSET 0
    ) AS bid`;
  // The caller's tenant comes from a cache, and may not have the language that was just set.
  const [{ language, hasRulings }] = await tx.$queryRaw<[{ language: string | null; hasRulings: boolean }]>`
    SELECT language, EXISTS (SELECT ${theirs()}) AS "hasRulings" FROM tenants WHERE id = ${tenantId}::uuid`;
  const book = new RulingBook(advertisers, language);
  if (!hasRulings) return book;

  const ruled = sql`SELECT ${PLACE_AND_VERDICT} ${theirs(only && bearingOn(only, language))}`;
  for await (const bids of inPieces<Place & Verdict>(tx, ruled)) for (const bid of bids) book.enter(bid);
  return book;
}
