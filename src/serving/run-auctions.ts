import { z } from 'zod';
import type { Auction } from '../auctions/auction.js';
import * as input from '../core/input.js';
import type { Caller } from '../tenants/caller.js';
import type { Auctioneer } from './auctioneer.js';
import { categoryIds, type Search, searchInput, toSearch } from './sale/searches.js';

const submit = (auctioneer: Auctioneer, { tenant }: Caller, searches: Search[]) =>
  searches.length === 0 ? [] : auctioneer.submit(tenant, { kind: 'auctions', tenant, searches });

const one = z.object({ input: searchInput });

export async function runAuction(auctioneer: Auctioneer, caller: Caller, args: z.input<typeof one>): Promise<Auction> {
  const [auction] = await submit(auctioneer, caller, [toSearch(caller, input.parse(one, args).input, ['input'])]);
  return auction!;
}

const many = z.object({ inputs: input.list(searchInput, 'batch') });

export async function runAuctions(
  auctioneer: Auctioneer,
  caller: Caller,
  args: z.input<typeof many>,
): Promise<Auction[]> {
  const searches = input.parse(many, args).inputs.map((given, index) => toSearch(caller, given, ['inputs', index]));
  return submit(auctioneer, caller, searches);
}

const listings = z.object({
  auctions: input.list(
    searchInput.extend({ categories: input.optional(input.list(categoryIds, 'categories')) }),
    'batch',
  ),
});

/** Auctions for a site that can show only products, and cannot give request ids. */
export async function runListings(
  auctioneer: Auctioneer,
  caller: Caller,
  args: z.input<typeof listings>,
): Promise<Auction[]> {
  const { auctions } = input.parse(listings, args);
  return submit(
    auctioneer,
    caller,
    auctions.map((given, index) => toSearch(caller, { ...given, isOnlyProducts: true }, ['auctions', index])),
  );
}
