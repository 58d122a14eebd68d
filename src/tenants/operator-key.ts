import type { Platform } from './caller.js';
import { hashKey, newOperatorKey } from './key-format.js';

function draft(platform: Platform) {
  const key = newOperatorKey();
  return { key, row: { hash: hashKey(key), createdAt: new Date(platform.clock()) } };
}

/** Makes the operator's key unless there is one. Of nodes that start together, only one gets it back. */
export async function ensureOperatorKey(platform: Platform): Promise<string | undefined> {
  const { key, row } = draft(platform);
  const { count } = await platform.database.asOperator((tx) =>
    tx.operatorKey.createMany({ data: row, skipDuplicates: true }),
  );
  return count === 1 ? key : undefined;
}

export async function replaceOperatorKey(platform: Platform): Promise<string> {
  const { key, row } = draft(platform);
  await platform.database.asOperator((tx) => tx.operatorKey.upsert({ where: { id: 1 }, create: row, update: row }));
  return key;
}
