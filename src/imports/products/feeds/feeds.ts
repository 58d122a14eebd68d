import { v7 as newId } from 'uuid';
import { z } from 'zod';
import { requireAdvertiser } from '../../../advertisers/advertisers.js';
import { MINUTE_MS } from '../../../core/calendar.js';
import { badInput, conflict, type InputPath, notFound } from '../../../core/errors.js';
import * as input from '../../../core/input.js';
import { keyPart, type PageArgs, pager } from '../../../core/paging.js';
import type { Feed as FeedRow, Tx } from '../../../db/prisma.js';
import { type Caller, read } from '../../../tenants/caller.js';
import { applyChange, type Change, type Facts, type Subject } from '../../../tenants/change.js';
import { cancelTask, queueTask } from '../../../tenants/task-queue.js';
import { type ReadingOptions, readingOptions } from '../options.js';
import { credentials, sealCredentials } from './credentials.js';

export type Feed = Omit<FeedRow, 'options'> & { options: ReadingOptions };

export const FETCH_FEED = 'FETCH_FEED';

const url = input.webUrl.refine(
  (text) => !URL.canParse(text) || new URL(text).username + new URL(text).password === '',
  'Give the username and password as credentials, which are kept secret, and not in the URL.',
);

const everyMinutes = z.int().min(5, 'Give at least 5.').max(10_080, 'Give at most 10,080, which is a week.');

const subjectOf = ({ id, name }: Feed): Subject => ({ kind: 'CATALOG', id, name });

/** Analysts read the audit trail, and the rest of a URL may be a secret. */
const factsOf = (feed: Feed): Facts => ({
  name: feed.name,
  host: new URL(feed.url).host,
  everyMinutes: String(feed.everyMinutes),
  fullSync: String(feed.fullSync),
  paused: String(feed.paused),
  advertiserId: feed.advertiserId,
  options: JSON.stringify(feed.options, Object.keys(feed.options).sort()).replace('{}', '') || null,
});

export const queryFeed = (tx: Tx, tenantId: string, id: string) =>
  tx.feed.findUnique({ where: { tenantId_id: { tenantId, id } } }) as Promise<Feed | null>;

export const findFeed = (caller: Caller, id: string) => read(caller, (tx) => queryFeed(tx, caller.tenant.id, id));

export async function requireFeed(tx: Tx, tenantId: string, id: string, path: InputPath): Promise<Feed> {
  const feed = await queryFeed(tx, tenantId, id);
  if (!feed) throw notFound(path, 'feed');
  return feed;
}

async function refuseRivalFullFeed({ tx, tenantId }: Change, { id, advertiserId, fullSync, paused }: Feed) {
  if (!fullSync || paused) return;
  const rival = await tx.feed.findFirst({ where: { tenantId, advertiserId, fullSync, paused, id: { not: id } } });
  if (!rival) return;
  const reason = `"${rival.name}" is already the full feed of these products, and each would withdraw the other's.`;
  throw conflict(['input', 'fullSync'], `${reason} Name an advertiser, or set fullSync to false.`);
}

async function save(change: Change, before: Feed | undefined, after: Feed): Promise<Feed> {
  const { tx, tenantId } = change;
  await refuseRivalFullFeed(change, after);
  const newCredentials = after.sealedCredentials !== (before?.sealedCredentials ?? null);
  change.note(subjectOf(after), before && factsOf(before), {
    ...factsOf(after),
    url: before && before.url !== after.url ? 'changed' : null,
    credentials: newCredentials ? (after.sealedCredentials ? 'set' : 'removed') : null,
  });
  await tx.feed.upsert({
    where: { tenantId_id: { tenantId, id: after.id } },
    create: after,
    update: { ...after, tenantId: undefined, id: undefined },
  });
  if (!after.paused)
    await change.write(
      queueTask(tenantId, { name: FETCH_FEED, key: after.id, everyMs: after.everyMinutes * MINUTE_MS }),
    );
  return after;
}

const newFeed = input.withInput({
  name: input.name,
  url,
  credentials: input.optional(credentials),
  everyMinutes: input.orDefault(everyMinutes, 1440),
  fullSync: input.orDefault(z.boolean(), true),
  paused: input.orDefault(z.boolean(), false),
  advertiserId: input.orNull(input.id),
  options: input.optional(readingOptions),
});

export function createFeed(caller: Caller, args: z.input<typeof newFeed>): Promise<Feed> {
  const { credentials, options = {}, ...given } = input.parse(newFeed, args).input;
  const sealedCredentials = credentials ? sealCredentials(caller.tenant, credentials) : null;
  return applyChange(caller, async (change) => {
    const { tx, tenantId, at } = change;
    if (given.advertiserId) await requireAdvertiser(tx, caller, given.advertiserId, ['input', 'advertiserId']);
    return save(change, undefined, { ...given, tenantId, id: newId(), sealedCredentials, options, createdAt: at });
  });
}

const feedUpdate = input.withInput({
  id: input.id,
  name: input.optional(input.name),
  url: input.optional(url),
  credentials: credentials.nullish(),
  everyMinutes: input.optional(everyMinutes),
  fullSync: input.optional(z.boolean()),
  paused: input.optional(z.boolean()),
  options: input.optional(readingOptions),
});

export function updateFeed(caller: Caller, args: z.input<typeof feedUpdate>): Promise<Feed> {
  const { credentials, ...given } = input.parse(feedUpdate, args).input;
  return applyChange(caller, async (change) => {
    const before = await requireFeed(change.tx, change.tenantId, given.id, ['input', 'id']);
    const after = {
      ...before,
      ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
    };
    if (credentials !== undefined) after.sealedCredentials = credentials && sealCredentials(caller.tenant, credentials);
    // Or an admin could read them, by having them sent to a server of her own.
    else if (before.sealedCredentials && new URL(after.url).origin !== new URL(before.url).origin)
      throw badInput(
        ['input', 'credentials'],
        'The URL is on another server. Give the credentials again, or null for none.',
      );
    return save(change, before, after);
  });
}

/** Its products stay as they are. */
export function deleteFeed(caller: Caller, args: z.input<typeof input.byId>): Promise<string> {
  const { id } = input.parse(input.byId, args);
  return applyChange(caller, async (change) => {
    const { tx, tenantId } = change;
    const feed = await requireFeed(tx, tenantId, id, ['id']);
    change.note(subjectOf(feed), { deleted: 'false' }, { deleted: 'true' });
    await tx.feedRun.deleteMany({ where: { tenantId, feedId: id } });
    await tx.feed.deleteMany({ where: { tenantId, id } });
    await change.write(cancelTask({ tenantId, name: FETCH_FEED, key: id }));
    return id;
  });
}

const oldestFirst = pager('feeds', keyPart.id, (feed: Feed) => feed.id);

export const listFeeds = (caller: Caller, args: PageArgs) =>
  oldestFirst(
    args,
    ({ after, take }) =>
      read(caller, (tx) =>
        tx.feed.findMany({ where: { tenantId: caller.tenant.id, id: { gt: after } }, orderBy: { id: 'asc' }, take }),
      ) as Promise<Feed[]>,
  );

export async function findNextFetch(caller: Caller, { tenantId, id, paused }: Feed): Promise<Date | null> {
  const where = { tenantId, name: FETCH_FEED, key: id, runId: null };
  return paused ? null : ((await read(caller, (tx) => tx.task.findFirst({ where })))?.dueAt ?? null);
}
