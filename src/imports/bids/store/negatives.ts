import {
  checkNegativesTotal,
  labelOf,
  type ListOwner,
  type NegativeKeyword,
  queryNegativeKeywords,
  saveNegativeKeywords,
} from '../../../advertisers/negative-keywords.js';
import { campaignSubject } from '../../../campaigns/save-campaigns.js';
import { chunks, groupBy } from '../../../core/collections.js';
import type { Change } from '../../../tenants/change.js';
import { storedSpelling } from '../../../words/spelling.js';
import type { FileNegative } from '../read/types.js';
import { campaignKey, CHUNK, type ImportJob } from './job.js';
import { findBlocking } from './widened-negatives.js';

/** What the file does to one list. Whatever else is on it stays. */
export interface ListEdit {
  owner: ListOwner;
  kept: NegativeKeyword[];
  added: FileNegative[];
  removedCount: number;
}

function ownerOf(job: ImportJob, row: FileNegative): ListOwner | undefined {
  if (row.campaign !== undefined) {
    const campaign = job.campaigns.get(campaignKey(row.advertiser, row.campaign));
    return campaign && campaignSubject(row.advertiser, campaign);
  }
  const id = job.advertisers.get(row.advertiser)?.id;
  return id === undefined ? undefined : { kind: 'ADVERTISER', id, name: row.advertiser, advertiserId: id };
}

function editOf(owner: ListOwner, standing: NegativeKeyword[], rows: FileNegative[]): ListEdit {
  const standingLabels = new Set(standing.map(labelOf));
  const removedLabels = new Set(rows.filter(({ action }) => action === 'REMOVE').map(labelOf));
  const kept = standing.filter((negative) => !removedLabels.has(labelOf(negative)));
  const added = rows.filter((row) => row.action === 'ADD' && !standingLabels.has(labelOf(row)));
  return { owner, kept, added, removedCount: standing.length - kept.length };
}

async function readEdits({ tx, tenantId }: Change, job: ImportJob): Promise<ListEdit[]> {
  const byList = groupBy(job.file.negatives, ({ advertiser, campaign = '' }) => campaignKey(advertiser, campaign));
  const lists = [...byList.values()].flatMap((rows) => {
    const owner = ownerOf(job, rows[0]!);
    return owner ? { owner, rows } : [];
  });
  const edits: ListEdit[] = [];
  for (const some of chunks(lists, CHUNK)) {
    const ownerIds = some.map(({ owner }) => owner.id);
    const standing = await queryNegativeKeywords(tx, tenantId, ownerIds);
    edits.push(...some.map(({ owner, rows }) => editOf(owner, standing.get(owner.id) ?? [], rows)));
  }
  return edits;
}

const growthOf = ({ added, removedCount }: ListEdit) => added.length - removedCount;

/** Works out what becomes of the lists, and writes nothing. Their advertisers and campaigns must be known. */
export async function planNegatives(change: Change, job: ImportJob): Promise<ListEdit[]> {
  const wanted = await readEdits(change, job);
  const widened = wanted.flatMap(({ added }) => added.filter(({ isWidened }) => isWidened));
  const blocking = await findBlocking(change, job, widened);
  for (const { row } of blocking) job.warnings.count('blockingStandingBids', row);
  const edits = wanted
    .map((edit) => ({ ...edit, added: edit.added.filter((row) => !blocking.has(row)) }))
    .filter(({ added, removedCount }) => added.length + removedCount > 0);

  // Saving a list checks this too, but in a dry run it does not see the lists before it.
  for (const [advertiserId, hers] of groupBy(edits, ({ owner }) => owner.advertiserId)) {
    const growth = hers.reduce((sum, edit) => sum + growthOf(edit), 0);
    if (growth > 0) await checkNegativesTotal(change, advertiserId, growth);
  }
  // Lists that shrink go first, to make room for the others.
  return edits.sort((a, b) => Math.sign(growthOf(a)) - Math.sign(growthOf(b)));
}

export async function storeNegatives(change: Change, { counts }: ImportJob, edits: ListEdit[]): Promise<void> {
  for (const { owner, kept, added, removedCount } of edits) {
    const spelled = added.map(({ keyword, spelling, matchType }) => ({
      keyword,
      spelling: storedSpelling(keyword, spelling),
      matchType,
    }));
    await saveNegativeKeywords(change, owner, [...kept, ...spelled]);
    counts.addedNegativeCount += added.length;
    counts.removedNegativeCount += removedCount;
  }
}
