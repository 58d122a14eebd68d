import { CandorError, type ErrorCode, type InputPath } from '../../core/errors.js';
import { publicError } from '../../graphql/errors.js';

const NAMES: Record<string, string | undefined> = {
  views: 'impressions',
  token: 'resolvedBidId',
  userId: 'opaqueUserId',
  query: 'searchQuery',
  candidates: 'products',
  categories: 'category',
  slotCount: 'slots',
  decimalQuantity: 'quantity',
  slotSetId: '',
};

/** Turns the path of a domain's refusal into one through the caller's own body. `placeOf` undoes any filtering of a list. */
export function inTheirTerms(error: unknown, placeOf: (list: string, index: number) => number | undefined): unknown {
  if (!(error instanceof CandorError) || !error.details.inputPath) return error;
  const [list, index, ...rest] = error.details.inputPath.filter((step) => step !== 'input');
  const place = typeof index === 'number' ? (placeOf(String(list), index) ?? index) : index;
  const inputPath = [list, place, ...rest]
    .map((step) => NAMES[step ?? ''] ?? step)
    .filter((step) => step !== undefined && step !== '') as InputPath;
  // To Topsort's clients, all that is wrong with a body is a 400.
  const code = error.code === 'NOT_FOUND' || error.code === 'CONFLICT' ? 'BAD_USER_INPUT' : error.code;
  return new CandorError(code, error.reason, { ...error.details, inputPath });
}

const BY_CODE: Partial<Record<ErrorCode, string>> = {
  UNAUTHENTICATED: 'invalid_api_key',
  FORBIDDEN: 'invalid_api_key',
  UNAVAILABLE: 'internal_server_error',
};

const BY_FIELD: Record<string, string | undefined> = {
  resolvedBidId: 'resolved_bid_id_not_found',
  auctions: 'missing_auctions',
  type: 'invalid_promotion_type',
  productId: 'missing_product_id',
  items: 'no_purchase_items',
  demandSources: 'invalid_demand_source',
};

/** An error as Topsort's clients read it. */
export function topsortError(error: unknown) {
  const { message } = publicError(error);
  if (!(error instanceof CandorError)) return { errCode: 'internal_server_error', message };
  const field = error.code === 'BAD_USER_INPUT' ? BY_FIELD[error.details.inputPath?.at(-1) ?? ''] : undefined;
  const isTooMany = field === 'missing_auctions' && error.reason.includes('at most');
  return { errCode: BY_CODE[error.code] ?? (isTooMany ? 'too_many_auctions' : field) ?? 'bad_request', message };
}
