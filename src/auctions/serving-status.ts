import type { Bid } from '../bids/bids.js';
import { excludesAll, inMatchForm, type Keyword } from '../bids/matching.js';
import { queryNegativeForms } from '../bids/negative-forms.js';
import { scoreMicros } from '../bids/quality.js';
import { queryCampaignStandings, type Standing } from '../billing/standing.js';
import type { Campaign } from '../campaigns/campaigns.js';
import { reasonToRest } from '../campaigns/schedule.js';
import { queryProducts, reasonNotToOffer } from '../catalog/products.js';
import { distinct, indexBy } from '../core/collections.js';
import { arrayOf, type Tx } from '../db/prisma.js';
import { querySlotSets } from '../slots/slot-sets.js';
import type { SlotSetVersion } from '../slots/versions.js';
import { type Caller, read } from '../tenants/caller.js';
import { type MatchForm, storedMatchFormFor } from '../words/match-form.js';
import { affordableMicros } from './entrants.js';

type Scored = Pick<Bid, 'amountMicros' | 'qualityPpm'>;

function reasonAbove({ advertiser, day }: Standing, campaign: Campaign) {
  const { status } = advertiser.owner;
  return status === 'ACTIVE' ? reasonToRest(campaign, day) : (`ADVERTISER_${status}` as const);
}

function reasonOfItsOwn(bid: Bid, negatives: ReadonlyMap<string, readonly Keyword[]>, formOf: MatchForm) {
  if (bid.blockReason !== null) return 'BLOCKED';
  if (bid.status !== 'ACTIVE') return `BID_${bid.status}` as const;
  const excludesIt = excludesAll(inMatchForm(bid, formOf));
  return [bid.advertiserId, bid.campaignId].some((id) => negatives.get(id)?.some(excludesIt))
    ? 'NEGATIVE_KEYWORD'
    : undefined;
}

async function queryProductReasons(tx: Tx, tenantId: string, bids: readonly Bid[]) {
  const productIds = distinct(bids.flatMap(({ productId }) => productId || []));
  const products = await queryProducts(tx, tenantId, productIds);
  return ({ productId, advertiserId }: Bid) => {
    const product = products.get(productId);
    return product && reasonNotToOffer(product, advertiserId);
  };
}

function tightestLimit({ account, advertiser }: Standing) {
  if (account.leftMicros < advertiser.leftMicros) return 'CAMPAIGN_OUT_OF_BUDGET';
  return advertiser.roomMicros === advertiser.budgetLeftMicros() ? 'ADVERTISER_OUT_OF_BUDGET' : 'OUT_OF_FUNDS';
}

/** Whether a bid reaches a reserve anywhere, as it is and with what is left to pay for it. */
function statusOfAmount(offered: Scored, standing: Standing, slots: readonly SlotSetVersion[]) {
  const bid = { amountMicros: Number(offered.amountMicros), qualityPpm: offered.qualityPpm };
  const reaches = (micros: number, { reserveMicros }: SlotSetVersion) =>
    scoreMicros(micros, bid.qualityPpm) >= reserveMicros;
  if (slots.length === 0) return 'NO_SLOTS';
  const reached = slots.filter((rules) => reaches(bid.amountMicros, rules));
  if (reached.length === 0) return 'BELOW_RESERVE';

  const leftMicros = Math.min(standing.account.leftMicros, standing.advertiser.leftMicros);
  const capIn = ({ billing, ctrsPpm }: SlotSetVersion) =>
    Math.min(bid.amountMicros, affordableMicros(leftMicros, bid, billing, ctrsPpm[0]!));
  if (leftMicros <= 0 || !reached.some((rules) => reaches(capIn(rules), rules))) return tightestLimit(standing);
  return reached.some((rules) => capIn(rules) < bid.amountMicros) ? 'SERVING_CAPPED' : 'SERVING';
}

type ServingStatus =
  | NonNullable<
      ReturnType<typeof reasonAbove | typeof reasonOfItsOwn | typeof reasonNotToOffer | typeof statusOfAmount>
    >
  | 'NO_BIDS';

async function queryActiveSlots(tx: Tx, tenantId: string) {
  return (await querySlotSets(tx, { tenantId, status: 'ACTIVE' })).map(({ latest }) => latest);
}

/** A campaign is judged by its best live bid. */
export const findCampaignStatuses = (caller: Caller, campaigns: readonly Campaign[]) =>
  read(caller, async (tx) => {
    const tenantId = caller.tenant.id;
    const standings = await queryCampaignStandings(tx, caller, campaigns);
    const slots = await queryActiveSlots(tx, tenantId);
    const bestBids = await tx.$queryRaw<(Scored & { id: string })[]>`
      SELECT campaign AS id, best.* FROM unnest(${arrayOf(campaigns.map(({ id }) => id))}::uuid[]) AS campaign, LATERAL (
        SELECT amount_micros AS "amountMicros", quality_ppm AS "qualityPpm" FROM bids
        WHERE tenant_id = ${tenantId}::uuid AND campaign_id = campaign AND status = 'ACTIVE' AND block_reason IS NULL
          AND (product_id = '' OR (
            SELECT in_stock AND withdrawal IS NULL AND advertiser_id = bids.advertiser_id FROM products
            WHERE tenant_id = ${tenantId}::uuid AND product_id = bids.product_id))
        ORDER BY amount_micros * quality_ppm DESC LIMIT 1
      ) AS best`;
    const bestOf = indexBy(bestBids, ({ id }) => id);
    const statusOf = (campaign: Campaign): ServingStatus => {
      const [standing, best] = [standings.get(campaign.id)!, bestOf.get(campaign.id)];
      return reasonAbove(standing, campaign) ?? (best ? statusOfAmount(best, standing, slots) : 'NO_BIDS');
    };
    return new Map(campaigns.map((campaign) => [campaign.id, statusOf(campaign)]));
  });

export async function queryBidStatuses(tx: Tx, caller: Caller, bids: readonly Bid[]) {
  const tenantId = caller.tenant.id;
  const where = { tenantId, id: { in: distinct(bids.map(({ campaignId }) => campaignId)) } };
  const campaigns = indexBy(await tx.campaign.findMany({ where }), ({ id }) => id);
  const standings = await queryCampaignStandings(tx, caller, [...campaigns.values()]);
  const { language } = await tx.tenant.findUniqueOrThrow({ where: { id: tenantId } });
  const formOf = storedMatchFormFor(language);
  const negatives = await queryNegativeForms(tx, tenantId, [...standings.keys()], formOf);
  const slots = await queryActiveSlots(tx, tenantId);

  const reasonOfItsProduct = await queryProductReasons(tx, tenantId, bids);

  const statusOf = (bid: Bid): ServingStatus => {
    const standing = standings.get(bid.campaignId)!;
    return (
      reasonAbove(standing, campaigns.get(bid.campaignId)!) ??
      reasonOfItsOwn(bid, negatives, formOf) ??
      reasonOfItsProduct(bid) ??
      statusOfAmount(bid, standing, slots)
    );
  };
  return new Map(bids.map((bid) => [bid.id, statusOf(bid)]));
}

export const findBidStatuses = (caller: Caller, bids: readonly Bid[]) =>
  read(caller, (tx) => queryBidStatuses(tx, caller, bids));
