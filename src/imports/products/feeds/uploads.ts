import { appendFile } from 'node:fs/promises';
import { v7 as newId } from 'uuid';
import { z } from 'zod';
import { requireAdvertiser } from '../../../advertisers/advertisers.js';
import { DAY_MS } from '../../../core/calendar.js';
import { badInput, conflict, notFound } from '../../../core/errors.js';
import * as input from '../../../core/input.js';
import { LIMITS } from '../../../core/limits.js';
import { entering } from '../../../db/pool.js';
import { sql } from '../../../db/prisma.js';
import { type Caller, read } from '../../../tenants/caller.js';
import { applyChange } from '../../../tenants/change.js';
import { queueTask } from '../../../tenants/task-queue.js';
import { readingOptions, storingFields } from '../options.js';
import { Scratch } from '../store/scratch.js';
import { addRun, type FeedRun, importInRun, queryRun, writeRuns } from './runs.js';

// A file that is too large for a request comes in parts. They wait in the database, where every node can reach them.

export const IMPORT_UPLOAD = 'IMPORT_UPLOAD';
export const UPLOADS_KEPT_MS = DAY_MS;

const PART_BYTES = 512 * 1024;
const MOST_PARTS = LIMITS.feedBytes.value / PART_BYTES;
const UPLOAD_ID = ['input', 'uploadId'];

const partNumber = z.int().min(1, 'Give at least 1.').max(MOST_PARTS, `A file has at most ${MOST_PARTS} parts.`);

const newPart = input.withInput({
  uploadId: input.optional(input.id),
  number: partNumber,
  bytesBase64: z
    .string()
    .refine(
      (text) => text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text),
      "This is not base64. Encode the part's bytes first.",
    )
    .refine((text) => Buffer.byteLength(text, 'base64') <= PART_BYTES, `A part has at most ${PART_BYTES} bytes.`),
});

/** Returns the id of the upload. Sending a part again replaces it. */
export async function uploadPart(caller: Caller, args: z.input<typeof newPart>): Promise<string> {
  const { uploadId: given, number, bytesBase64 } = input.parse(newPart, args).input;
  const { platform, tenant } = caller;
  const uploadId = given ?? newId();
  if (given) {
    await read(caller, async (tx) => {
      if (await queryRun(tx, tenant.id, uploadId)) throw conflict(UPLOAD_ID, 'The import of this upload has started.');
      const where = { tenantId: tenant.id, uploadId };
      if (!(await tx.uploadPart.findFirst({ where, select: { number: true } }))) throw notFound(UPLOAD_ID, 'upload');
    });
  }
  await platform.database.inTurnToWrite(tenant.id, () =>
    platform.database.general.inOneTrip(
      entering(tenant.id),
      ...(given ? [] : [queueTask(tenant.id, { name: 'DELETE_UPLOADS', afterMs: UPLOADS_KEPT_MS })]),
      sql`INSERT INTO upload_parts (tenant_id, upload_id, number, bytes, created_at)
        VALUES (${tenant.id}::uuid, ${uploadId}::uuid, ${number}, ${Buffer.from(bytesBase64, 'base64')}, ${new Date(platform.clock())})
        ON CONFLICT (tenant_id, upload_id, number) DO UPDATE SET bytes = excluded.bytes`,
    ),
  );
  return uploadId;
}

const importArgs = input.withInput({
  ...storingFields,
  uploadId: input.id,
  partCount: partNumber,
  options: input.optional(readingOptions),
});

/** The payload of the task. The import is made in the name of whoever asked for it. */
export type UploadOrder = z.output<typeof importArgs>['input'] & Pick<Caller, 'keyId' | 'keyName'>;

/** Queues the import. Its run has the id of the upload, so asking again finds the same run. */
export function startImport(caller: Caller, args: z.input<typeof importArgs>): Promise<FeedRun> {
  const order: UploadOrder = { ...input.parse(importArgs, args).input, keyId: caller.keyId, keyName: caller.keyName };
  const { uploadId, partCount, advertiserId } = order;
  return applyChange(caller, async (change) => {
    const { tx, tenantId } = change;
    const earlier = await queryRun(tx, tenantId, uploadId);
    if (earlier) return earlier;
    const parts = await tx.uploadPart.aggregate({
      where: { tenantId, uploadId },
      _count: true,
      _max: { number: true },
    });
    if (parts._count === 0) throw notFound(UPLOAD_ID, 'upload');
    if (parts._count !== partCount || parts._max.number !== partCount)
      throw badInput(['input', 'partCount'], `The upload does not have just the parts from 1 to ${partCount}.`);
    if (advertiserId) await requireAdvertiser(tx, caller, advertiserId, ['input', 'advertiserId']);
    await change.write(queueTask(tenantId, { name: IMPORT_UPLOAD, key: uploadId, payload: order }));
    return addRun(tx, caller, uploadId, null);
  });
}

export function importUpload(given: Caller, { uploadId, partCount, keyId, keyName, options, ...storing }: UploadOrder) {
  const caller = { ...given, keyId, keyName };
  return Scratch.during(async (scratch) => {
    const path = await scratch.newPath();
    for (let number = 1; number <= partCount; number++) {
      const [part] = await caller.platform.database.general.inOneTripTo<{ bytes: Buffer }>(
        'read',
        entering(caller.tenant.id),
        sql`SELECT bytes FROM upload_parts WHERE tenant_id = ${caller.tenant.id}::uuid AND upload_id = ${uploadId}::uuid AND number = ${number}`,
      );
      if (!part) throw conflict(UPLOAD_ID, 'The upload is more than a day old, and has been deleted. Send it again.');
      await appendFile(path, part.bytes);
    }
    return importInRun(caller, uploadId, path, { ...options, ...storing });
  });
}

export const deleteUpload = (caller: Caller, uploadId: string) =>
  writeRuns(caller, (tx) => tx.uploadPart.deleteMany({ where: { tenantId: caller.tenant.id, uploadId } }));

export const deleteOldUploads = (caller: Caller) =>
  writeRuns(caller, async (tx) => {
    const where = { tenantId: caller.tenant.id };
    const createdAt = { lte: new Date(caller.platform.clock() - UPLOADS_KEPT_MS) };
    const { count } = await tx.uploadPart.deleteMany({ where: { ...where, createdAt } });
    return { deletedCount: count, keptCount: await tx.uploadPart.count({ where }) };
  });
