import { setTimeout as sleep } from 'node:timers/promises';
import { checkLimit } from '../core/limits.js';
import { type AuditSubject, jsonOf, NOT_AS_COPY, sql, type Sql, type Tx } from '../db/prisma.js';
import { badKey, type Caller, type ChangeNotice, partyOf, read, type SmallEdit, tenantSuspended } from './caller.js';
import { AdvertiserBusy, lockQuotas, quotaUsed, useQuota } from './quota.js';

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

/** What one audit entry says. */
export interface Note {
  subject: Subject;
  isNew: boolean;
  changes: FieldChange[];
}

export const FIRST_NOTES_KEPT = 100;

const ACCESS_SUBJECTS = new Set<AuditSubject>(['TENANT', 'API_KEY', 'SESSION']);

/** One transaction that changes a tenant, with its audit entries. */
export class Change {
  readonly tenantId: string;
  readonly at: Date;
  /** With this, the node's own cache can follow without reading. */
  edit: SmallEdit | undefined;
  /** Set this where the tenant's language changes, since caches must then start afresh. */
  reloadsCaches = false;
  /** Set this where the head must move although the change itself notes nothing. */
  hasUnnotedWrites = false;
  entryCount = 0;
  /** For telling the caller what has changed. */
  readonly firstNotes: Note[] = [];
  /** The size of the entries that have been written. */
  notedBytes = 0;
  #affectsAccess = false;
  #unwritten: object[] = [];
  readonly #claimed = new Set<string>();

  constructor(
    readonly caller: Caller,
    readonly tx: Tx,
    /** Stamp this on the rows that auctions cache, so that every node finds them. */
    readonly marketVersion: bigint,
    readonly isRehearsal = false,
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
    this.#affectsAccess ||= ACCESS_SUBJECTS.has(subject.kind);
    if (this.firstNotes.length < FIRST_NOTES_KEPT) this.firstNotes.push({ subject, isNew: !before, changes });
    const { kind, id, name } = subject;
    this.#unwritten.push({ position: this.entryCount++, subject: kind, subject_id: id, subject_name: name, changes });
    return true;
  }

  /** For all that a rehearsal leaves out. */
  async write(statement: Sql): Promise<void> {
    if (!this.isRehearsal) await this.tx.$executeRaw(statement);
  }

  /** Call this before touching an advertiser's bids, campaigns or name, which a long change may be working on. */
  async claim(advertiserIds: readonly string[]): Promise<void> {
    const unclaimed = advertiserIds.filter((id) => !this.#claimed.has(id));
    if (unclaimed.length === 0 || this.isRehearsal) return;
    await lockQuotas(this.tx, this.tenantId, unclaimed);
    for (const id of unclaimed) this.#claimed.add(id);
  }

  /** A long change calls this as it goes, to keep its memory level. */
  async writeNotes(): Promise<void> {
    if (this.#unwritten.length > 0) await this.write(this.#takeNotes());
  }

  /** Moves the head, last of all: from here to the commit, the tenant's auctions wait. */
  async finish(): Promise<ChangeNotice | undefined> {
    const { caller, tenantId, marketVersion, edit } = this;
    if (this.entryCount === 0 && !this.hasUnnotedWrites) return undefined;
    const notes = this.#takeNotes();
    if (caller.advertiserId) {
      checkLimit('dailyChangeBytes', (await this.readQuotaUsed(caller.advertiserId)) + this.notedBytes);
      await this.write(useQuota(caller, caller.advertiserId, this.notedBytes));
    }
    await this.write(sql`
      WITH notes AS (${notes})
      UPDATE heads SET market_version = ${marketVersion},
        reload_version = ${this.reloadsCaches ? marketVersion : sql`reload_version`}
      WHERE tenant_id = ${tenantId}::uuid`);
    return { tenantId, marketVersion: Number(marketVersion), affectsAccess: this.#affectsAccess, edit };
  }

  protected async readQuotaUsed(advertiserId: string): Promise<number> {
    const [{ used }] = await this.tx.$queryRaw<
      [{ used: number }]
    >`SELECT ${quotaUsed(this.caller, advertiserId)} AS used`;
    return used;
  }

  #takeNotes(): Sql {
    const { keyId, keyName } = this.caller;
    const notes = jsonOf(this.#unwritten.splice(0));
    this.notedBytes += Buffer.byteLength(notes);
    return sql`
      INSERT INTO audit_entries (tenant_id, market_version, at, actor_key_id, actor_name,
        position, subject, subject_id, subject_name, changes)
      SELECT ${this.tenantId}::uuid, ${this.marketVersion}, ${this.at}, ${keyId}::uuid, ${keyName},
        position, subject, subject_id, subject_name, changes
      FROM json_populate_recordset(NULL::audit_entries, ${notes}::json)
      ${NOT_AS_COPY}`;
  }
}

export type ChangeWork<Result> = (change: Change) => Promise<Result>;

/** Applies work within a transaction that is already open. */
export async function changeIn<Result>(tx: Tx, caller: Caller, work: ChangeWork<Result>) {
  const [{ version, revoked, suspended }] = await tx.$queryRaw<
    [{ version: bigint; revoked: boolean; suspended: boolean }]
  >`
    SELECT * FROM begin_change(${caller.tenant.id}::uuid, ${caller.keyId}::uuid)`;
  if (revoked) throw badKey();
  if (suspended) throw tenantSuspended();
  const change = new Change(caller, tx, version);
  if (caller.advertiserId) await change.claim([caller.advertiserId]);
  const result = await work(change);
  return { result, notice: await change.finish() };
}

const BUSY_PAUSE_MS = 250;
const BUSY_ATTEMPTS = 480;

/** Commits a transaction that ends in a change. While its advertiser is busy it waits, holding nothing. */
export async function commitChange<Result>(caller: Caller, work: (tx: Tx) => ReturnType<typeof changeIn<Result>>) {
  const { platform, tenant } = caller;
  for (let attempt = 1; ; attempt++) {
    try {
      const { result, notice } = await platform.database.write(tenant.id, work, partyOf(caller));
      if (notice) platform.onChange(notice);
      return result;
    } catch (error) {
      if (!(error instanceof AdvertiserBusy) || attempt === BUSY_ATTEMPTS) throw error;
      await sleep(BUSY_PAUSE_MS);
    }
  }
}

/** The way to change a tenant. Its changes take turns, so each sees all those before it. */
export const applyChange = <Result>(caller: Caller, work: ChangeWork<Result>): Promise<Result> =>
  commitChange(caller, (tx) => changeIn(tx, caller, work));

/** Goes through a change without locking or storing anything. The work must write through `Change.write` alone. */
export const rehearseChange = <Result>(caller: Caller, work: ChangeWork<Result>): Promise<Result> =>
  read(caller, async (tx) => {
    const change = new Change(caller, tx, 0n, true);
    const result = await work(change);
    await change.finish();
    return result;
  });
