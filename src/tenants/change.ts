import { type AuditSubject, type Bid, jsonOf, sql, type Sql, type Tx } from '../db/prisma.js';
import type { Caller, ChangeNotice } from './caller.js';

/** How a thing reads in the audit trail. */
export type Facts = Record<string, string | null>;

export interface FieldChange {
  field: string;
  before: string | null;
  after: string | null;
}

export interface Subject {
  kind: AuditSubject;
  id: string;
  name: string;
}

/** One transaction that changes a tenant, with its audit entries. */
export class Change {
  readonly tenantId: string;
  readonly at: Date;
  /** Set this where one bid is all that changes: this node's cache can then follow without reading. */
  soleBid: Bid | undefined;
  #affectsAccess = false;
  #unwritten: object[] = [];
  #entryCount = 0;

  constructor(
    readonly caller: Caller,
    readonly tx: Tx,
    /** Stamp this on the rows that auctions cache, so that every node finds them. */
    readonly marketVersion: bigint,
  ) {
    this.tenantId = caller.tenant.id;
    this.at = new Date(caller.platform.clock());
  }

  /** Notes what differs for the audit trail, and says whether anything does. If not, there is nothing to write. */
  note(subject: Subject, before: Facts | undefined, after: Facts): boolean {
    const changes: FieldChange[] = Object.entries(after)
      .map(([field, value]) => ({ field, before: before?.[field] ?? null, after: value }))
      .filter((change) => change.before !== change.after);
    if (changes.length === 0) return false;
    this.#affectsAccess ||= subject.kind === 'TENANT' || subject.kind === 'API_KEY';
    const { kind, id, name } = subject;
    this.#unwritten.push({ position: this.#entryCount++, subject: kind, subject_id: id, subject_name: name, changes });
    return true;
  }

  /** A long change calls this as it goes, to keep its memory level. */
  async writeNotes(): Promise<void> {
    if (this.#unwritten.length > 0) await this.tx.$executeRaw(this.#takeNotes());
  }

  /** Moves the head, last of all: from here to the commit, the tenant's auctions wait. */
  async finish(): Promise<ChangeNotice | undefined> {
    if (this.#entryCount === 0) return undefined;
    await this.tx.$executeRaw`
      WITH notes AS (${this.#takeNotes()})
      UPDATE heads SET market_version = ${this.marketVersion} WHERE tenant_id = ${this.tenantId}::uuid`;
    const { tenantId, soleBid } = this;
    return { tenantId, marketVersion: Number(this.marketVersion), affectsAccess: this.#affectsAccess, soleBid };
  }

  #takeNotes(): Sql {
    const { keyId, keyName } = this.caller;
    return sql`
      INSERT INTO audit_entries (tenant_id, market_version, at, actor_key_id, actor_name,
        position, subject, subject_id, subject_name, changes)
      SELECT ${this.tenantId}::uuid, ${this.marketVersion}, ${this.at}, ${keyId}::uuid, ${keyName},
        position, subject, subject_id, subject_name, changes
      FROM json_populate_recordset(NULL::audit_entries, ${jsonOf(this.#unwritten.splice(0))}::json)`;
  }
}

/** Applies work within a transaction that is already open. */
export async function changeIn<Result>(tx: Tx, caller: Caller, work: (change: Change) => Promise<Result>) {
  const [row] = await tx.$queryRaw<[{ version: bigint }]>`SELECT begin_change(${caller.tenant.id}::uuid) AS version`;
  const change = new Change(caller, tx, row.version);
  const result = await work(change);
  return { result, notice: await change.finish() };
}

/** The one way to change a tenant. Its changes take turns, so each sees all those before it. */
export async function applyChange<Result>(caller: Caller, work: (change: Change) => Promise<Result>): Promise<Result> {
  const { platform, tenant } = caller;
  const { result, notice } = await platform.database.write(tenant.id, (tx) => changeIn(tx, caller, work));
  if (notice) platform.onChange(notice);
  return result;
}
