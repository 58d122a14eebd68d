import { z } from 'zod';
import { requireAdvertiser } from '../../advertisers/advertisers.js';
import { checkMaySetAllowances } from '../../advertisers/allowances.js';
import { localTime } from '../../core/calendar.js';
import * as input from '../../core/input.js';
import { AllowancePeriod, Period } from '../../db/prisma.js';
import { decodeFile, fileOptionFields } from '../../files/options.js';
import { FILE_PATH as FILE } from '../../files/refusals.js';
import { type Caller, read } from '../../tenants/caller.js';
import { matchFormFor } from '../../words/match-form.js';
import { type FileBid, readBidFile } from './read/read-bid-file.js';
import { storeFile } from './store/importer.js';

export type ImportedBid = FileBid;

const PREVIEW_SIZE = 20;

const importArgs = input.withInput({
  fileBase64: z.string(),
  advertiserId: input.optional(input.id),
  dryRun: input.orDefault(z.boolean(), false),
  campaigns: input.optional(z.boolean()),
  advertiserColumn: input.optional(input.text),
  keywordColumn: input.optional(input.text),
  bidColumn: input.optional(input.text),
  ...fileOptionFields,
  defaultMatchType: input.optional(input.matchType),
  allowancePeriod: input.optional(z.enum(AllowancePeriod)),
  budgetPeriod: input.optional(z.enum(Period)),
});

/** Reads a file of bids and stores it, whole or not at all. */
export async function importBids(caller: Caller, args: z.input<typeof importArgs>) {
  const { fileBase64, dryRun, advertiserId = caller.advertiserId, ...options } = input.parse(importArgs, args).input;
  const owner = advertiserId
    ? await read(caller, (tx) => requireAdvertiser(tx, caller, advertiserId, ['input', 'advertiserId']))
    : undefined;
  const { currency, timeZone, language } = caller.tenant;
  const file = await readBidFile(decodeFile(fileBase64), {
    ...options,
    currency,
    singleAdvertiser: owner?.name,
    today: localTime(timeZone, caller.platform.clock()).day,
    matchForm: matchFormFor(language),
  });
  if (file.advertisers.some((advertiser) => advertiser.allowance)) checkMaySetAllowances(caller, FILE);

  const summary = await storeFile(caller, file, owner, dryRun);
  const warnings = summary.warningMessages.map(({ text }) => text);
  return { ...summary, warnings, dryRun, bidCount: file.bids.length, preview: file.bids.slice(0, PREVIEW_SIZE) };
}
