import { z } from 'zod';
import { groupBy, indexBy } from '../core/collections.js';
import type { InputPath } from '../core/errors.js';
import * as input from '../core/input.js';
import { checkLimit } from '../core/limits.js';
import { jsonOf, NOT_AS_COPY, type NegativeKeyword as Row, raw, sql, type Tx } from '../db/prisma.js';
import { type Caller, read } from '../tenants/caller.js';
import { applyChange, type Change, type Subject } from '../tenants/change.js';
import { type GivenKeyword, givenKeyword, takenLiterally, withMarksRead } from '../words/given-keyword.js';
import { nextSpelling, shownKeyword } from '../words/spelling.js';
import { type Advertiser, claimAdvertiser } from './advertisers.js';

export type NegativeKeyword = Pick<Row, 'keyword' | 'spelling' | 'matchType'>;
type Placed = NegativeKeyword & Pick<Row, 'position'>;

/** The advertiser or the campaign that has a list. */
export interface ListOwner extends Subject {
  kind: 'ADVERTISER' | 'CAMPAIGN';
  advertiserId: string;
}

/** The audit trail shows a list of up to this many whole. Of a longer one, it shows only what changed. */
const LONGEST_LIST_SHOWN = 10;

export const negativeKeywordList = input.list(givenKeyword, 'negativeKeywords');

export const labelOf = ({ keyword, matchType }: Omit<NegativeKeyword, 'spelling'>) => `${keyword} (${matchType})`;

/** Each list in its order, by the id of its advertiser or campaign. An empty one is left out. */
export async function queryNegativeKeywords(tx: Tx, tenantId: string, accountIds: string[]) {
  const rows = await tx.negativeKeyword.findMany({ where: { tenantId, accountId: { in: accountIds } } });
  return groupBy(
    rows.sort((a, b) => a.position - b.position),
    (row) => row.accountId,
  );
}

export const findNegativeKeywords = (caller: Caller, accountIds: string[]) =>
  read(caller, (tx) => queryNegativeKeywords(tx, caller.tenant.id, accountIds));

/** The new list, with the old rows where they are still in order, and new ones at positions between them. */
function place(wanted: readonly NegativeKeyword[], standing: readonly Placed[]): Placed[] {
  const known = indexBy(standing, labelOf);
  const placed: Placed[] = [];
  const lastPosition = () => placed.at(-1)?.position ?? 0;
  const waiting: NegativeKeyword[] = [];
  const placeWaiting = (step: number) => {
    for (const negative of waiting.splice(0)) placed.push({ ...negative, position: lastPosition() + step });
  };

  for (const negative of wanted) {
    const same = known.get(labelOf(negative));
    const row = same?.spelling === negative.spelling ? same : undefined;
    const step = row ? (row.position - lastPosition()) / (waiting.length + 1) : 0;
    // Much closer, and two positions could round to one.
    if (row && step > row.position / 2 ** 40) {
      placeWaiting(step);
      placed.push(row);
    } else waiting.push(negative);
  }
  placeWaiting(1);
  return placed;
}

function describe({ caller }: Change, list: readonly Placed[], changed: readonly Placed[]): string | null {
  const shown = (negative: Placed) => labelOf({ ...negative, keyword: shownKeyword(caller.tenant, negative) });
  if (list.length <= LONGEST_LIST_SHOWN) return list.map(shown).join(', ') || null;
  const unchangedCount = list.length - changed.length;
  return [...changed.map(shown), ...(unchangedCount > 0 ? [`${unchangedCount} unchanged`] : [])].join(', ');
}

export async function checkNegativesTotal(
  { tx, tenantId }: Change,
  advertiserId: string,
  growth: number,
): Promise<void> {
  const [{ count }] = await tx.$queryRaw<[{ count: number }]>`
    SELECT count(*)::int FROM negative_keywords WHERE tenant_id = ${tenantId}::uuid AND account_id = ANY(
      ARRAY(SELECT id FROM campaigns WHERE tenant_id = ${tenantId}::uuid AND advertiser_id = ${advertiserId}::uuid)
      || ${advertiserId}::uuid)`;
  checkLimit('allNegativeKeywords', count + growth);
}

const queryList = async ({ tx, tenantId }: Change, { id }: ListOwner): Promise<Placed[]> =>
  (await queryNegativeKeywords(tx, tenantId, [id])).get(id) ?? [];

/** What it writes, to the list and to the audit trail, grows with the change and not with the list. */
async function replaceList(change: Change, owner: ListOwner, before: Placed[], keywords: readonly NegativeKeyword[]) {
  const { tenantId, marketVersion } = change;
  const after = place([...indexBy(keywords, labelOf).values()], before);
  checkLimit('negativeKeywords', after.length);
  const [standing, staying] = [new Set(before), new Set(after)];
  const removed = before.filter((row) => !staying.has(row));
  const added = after.filter((row) => !standing.has(row));
  const facts = (list: Placed[], changed: Placed[]) => ({ negativeKeywords: describe(change, list, changed) });
  if (!change.note(owner, facts(before, removed), facts(after, added))) return;
  if (after.length > before.length) await checkNegativesTotal(change, owner.advertiserId, after.length - before.length);

  await change.write(sql`
    DELETE FROM negative_keywords WHERE tenant_id = ${tenantId}::uuid AND account_id = ${owner.id}::uuid
      AND position = ANY(${removed.map(({ position }) => position)}::float8[])`);
  await change.write(sql`
    INSERT INTO negative_keywords (tenant_id, account_id, position, keyword, spelling, match_type)
    SELECT ${tenantId}::uuid, ${owner.id}::uuid, n.*
    FROM json_to_recordset(${jsonOf(added)}::json)
      AS n (position float8, keyword text, spelling text, "matchType" match_type)
    ${NOT_AS_COPY}`);
  await change.write(sql`
    UPDATE ${raw(owner.kind === 'CAMPAIGN' ? 'campaigns' : 'advertisers')}
    SET market_version = ${marketVersion}, negatives_version = ${marketVersion}
    WHERE tenant_id = ${tenantId}::uuid AND id = ${owner.id}::uuid`);
}

export const saveNegativeKeywords = async (change: Change, owner: ListOwner, keywords: readonly NegativeKeyword[]) =>
  replaceList(change, owner, await queryList(change, owner), keywords);

/** Replaces a list with what a caller gave. An entry that stands under its very text keeps any marks as part of it. */
export async function saveGivenNegatives(change: Change, owner: ListOwner, given: GivenKeyword[], path: InputPath) {
  const before = await queryList(change, owner);
  const standing = indexBy(before, labelOf);
  const keywords = given.map((entry, index): NegativeKeyword => {
    const literal = takenLiterally(entry, 'PHRASE');
    const read = standing.has(labelOf(literal)) ? literal : withMarksRead(entry, 'PHRASE', [...path, index, 'keyword']);
    const spelling = nextSpelling(change.caller.tenant, standing.get(labelOf(read)), read);
    return { keyword: read.keyword, spelling, matchType: read.matchType };
  });
  await replaceList(change, owner, before, keywords);
}

/** Adds those that the list lacks, and returns how many that were. */
export async function appendNegatives(change: Change, owner: ListOwner, keywords: readonly NegativeKeyword[]) {
  if (keywords.length === 0) return 0;
  const before = await queryList(change, owner);
  const standing = new Set(before.map(labelOf));
  const added = [...indexBy(keywords, labelOf).values()].filter((negative) => !standing.has(labelOf(negative)));
  await replaceList(change, owner, before, [...before, ...added]);
  return added.length;
}

const newList = input.withInput({ advertiserId: input.id, keywords: negativeKeywordList });

export function setNegativeKeywords(caller: Caller, args: z.input<typeof newList>): Promise<Advertiser> {
  const { advertiserId, keywords } = input.parse(newList, args).input;
  return applyChange(caller, async (change) => {
    const advertiser = await claimAdvertiser(change, advertiserId, ['input', 'advertiserId']);
    const { id, name } = advertiser;
    await saveGivenNegatives(change, { kind: 'ADVERTISER', id, name, advertiserId: id }, keywords, [
      'input',
      'keywords',
    ]);
    return advertiser;
  });
}
