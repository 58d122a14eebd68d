import { type Advertiser, refuseIfArchived } from '../../../advertisers/advertisers.js';
import { findOrDraftAdvertisers } from '../../../advertisers/by-name.js';
import { saveAdvertisers } from '../../../advertisers/save-advertisers.js';
import { chunks, distinct } from '../../../core/collections.js';
import { FILE_PATH } from '../../../files/refusals.js';
import type { Change } from '../../../tenants/change.js';
import type { FileAdvertiser } from '../read/types.js';
import { CHUNK, type ImportJob } from './job.js';

async function claimByName(change: Change, names: string[]) {
  const met = await findOrDraftAdvertisers(change, names);
  await change.claim(met.flatMap(({ before }) => before?.id ?? []));
  return met;
}

async function storeSome(change: Change, { advertisers, counts }: ImportJob, rows: FileAdvertiser[]): Promise<void> {
  const names = rows.map(({ name }) => name);
  const met = await claimByName(change, names);
  const revisions = rows.map(({ name, allowance, budget }, index) => {
    const { before, after: unchanged } = met[index]!;
    if (before) refuseIfArchived(before, FILE_PATH);
    else counts.createdAdvertiserCount++;
    const after: Advertiser = {
      ...unchanged,
      ...(allowance && { allowanceMicros: allowance.amountMicros, allowancePeriod: allowance.period }),
      ...(budget && { budgetMicros: budget.amountMicros, budgetPeriod: budget.period }),
    };
    advertisers.set(name, after);
    return { before, after };
  });
  const { allowanceCount, budgetCount } = await saveAdvertisers(change, revisions);
  counts.changedAllowanceCount += allowanceCount;
  counts.changedBudgetCount += budgetCount;
}

/** Those for whom the file only stops or removes something. Nobody is created for that. */
async function findTheRest(change: Change, { file, advertisers }: ImportJob): Promise<void> {
  const rows = [...file.removed, ...file.pausedWithoutBid, ...file.negatives, ...file.campaigns];
  const names = distinct(rows.map((row) => row.advertiser)).filter((name) => !advertisers.has(name));
  for (const some of chunks(names, CHUNK)) {
    for (const { before } of await claimByName(change, some)) if (before) advertisers.set(before.name, before);
  }
}

/** Creates the file's advertisers, and sets their allowances and budgets. */
export async function storeAdvertisers(change: Change, job: ImportJob): Promise<void> {
  for (const some of chunks(job.file.advertisers, CHUNK)) {
    await storeSome(change, job, some);
    await change.writeNotes();
  }
  await findTheRest(change, job);
}
