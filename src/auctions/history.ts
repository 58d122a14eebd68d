import { z } from 'zod';
import { AUCTION_NUMBERS } from '../billing/numbering.js';
import * as input from '../core/input.js';
import { LIMITS } from '../core/limits.js';
import { keyPart, type PageArgs, pager } from '../core/paging.js';
import type { Tx } from '../db/prisma.js';
import { type Caller, read, readHistory } from '../tenants/caller.js';
import { type Auction, queryAuctions } from './auction.js';
import { type AuctionFilter, auctionFilter, querySelected, selectAuctions } from './selection.js';

const listArgs = z.object({ filter: input.optional(auctionFilter) });
const newestFirst = pager('auctions', keyPart.number, ({ number }: Pick<Auction, 'number'>) => number);

/** No index finds a part of a query, so a page reads a bounded stretch, and its cursor leads on from there. */
async function queryPage(tx: Tx, caller: Caller, filter: AuctionFilter | undefined, before: number, take: number) {
  const selection = await selectAuctions(tx, caller, filter, ['filter']);
  if (before <= selection.after) await AUCTION_NUMBERS.checkKept(tx, selection.tenantId, before, ['after']);
  const upTo = Math.min(selection.upTo, before - 1);
  const after = Math.max(selection.after, filter?.queryContains ? upTo - LIMITS.searchedAuctions.value : 0);
  const auctions = await querySelected(tx, { ...selection, after, upTo }, 'desc', take);
  const isCutShort = after > selection.after && auctions.length < take;
  const [oldestRead] = isCutShort ? await queryAuctions(tx, { tenantId: selection.tenantId, number: after + 1 }) : [];
  return { auctions, oldestRead };
}

export async function listAuctions(caller: Caller, args: z.input<typeof listArgs> & PageArgs) {
  const { filter } = input.parse(listArgs, args);
  let oldestRead: Auction | undefined;
  const page = await newestFirst(args, async ({ after: last = Infinity, take }) => {
    const found = await readHistory(caller, (tx) => queryPage(tx, caller, filter, last, take));
    oldestRead = found.oldestRead;
    return found.auctions;
  });
  if (!oldestRead) return page;
  const pageInfo = { hasNextPage: true, endCursor: newestFirst.cursorAt(oldestRead) };
  return { nodes: page.nodes, pageInfo, searchedBackTo: oldestRead.at };
}

const inCommitOrder = pager('feed', keyPart.number, (auction: Auction) => auction.number);

const AFTER_A_GAP = 'Read the archived days from their files, and then ask without a cursor.';

/** Numbers are handed out under the head's lock, so no auction can appear behind one that has been read. */
export const auctionFeed = (caller: Caller, args: PageArgs) =>
  inCommitOrder(args, ({ after: cursor, take }) =>
    readHistory(caller, async (tx) => {
      const tenantId = caller.tenant.id;
      const after = cursor ?? (await AUCTION_NUMBERS.rangeOf(tx, tenantId, {})).after;
      const auctions = await queryAuctions(tx, { tenantId, number: { gt: after, lte: after + take } });
      await AUCTION_NUMBERS.checkKept(tx, tenantId, after + 1, ['after'], AFTER_A_GAP);
      return auctions;
    }),
  );

/** From the primary, so that an auction is found as soon as it has been answered. */
export const findAuctions = (caller: Caller, numbers: number[]) =>
  read(caller, (tx) => queryAuctions(tx, { tenantId: caller.tenant.id, number: { in: numbers } }));

/** For an auction that was not found: null, unless that is because it is archived. */
export const missingAuction = (caller: Caller, number: number): Promise<null> =>
  read(caller, (tx) => AUCTION_NUMBERS.checkKept(tx, caller.tenant.id, number, ['id'])).then(() => null);

export const ARCHIVED_MEANWHILE = 'It was archived while this request ran. Ask again.';

/**
 * Reads parts of auctions that the request has found earlier. Their day may have been archived since. An auction is
 * deleted before its parts, so what was read is whole if the auction is still there afterwards.
 */
export const readPartsOf = <Parts>(
  caller: Caller,
  auctions: readonly Auction[],
  queryParts: (tx: Tx, tenantId: string, auctions: readonly Auction[]) => Promise<Parts>,
) =>
  read(caller, async (tx) => {
    const tenantId = caller.tenant.id;
    const parts = await queryParts(tx, tenantId, auctions);
    const numbers = auctions.map(({ number }) => number);
    const left = await tx.auction.findMany({ where: { tenantId, number: { in: numbers } }, select: { number: true } });
    const leftNumbers = new Set(left.map(({ number }) => Number(number)));
    const deleted = numbers.find((number) => !leftNumbers.has(number));
    if (deleted !== undefined) await AUCTION_NUMBERS.checkKept(tx, tenantId, deleted, [], ARCHIVED_MEANWHILE);
    return parts;
  });
