import { LRUCache } from 'lru-cache';
import type { Pool } from '../db/pool.js';
import { sql } from '../db/prisma.js';
import { badKey, type Member, signedOut, tenantSuspended, type Viewer } from './caller.js';
import { hashKey, hashSecret, tenantIdOfKey } from './key-format.js';
import { queryKey } from './query-key.js';

/** A revocation on another node shows once the cached answer is this old. The promise is one second. */
const TRUSTED_MS = 950;
/** A key in use is looked up again in the background, so that no request has to wait for it. */
const REFRESH_MS = 750;

interface Answer {
  viewer: Viewer | undefined;
  /** Of the key's tenant, from before the key was read. Every change to a key or a tenant changes it. */
  marketState?: string | null;
}

interface Lookup {
  tenantId: string | undefined;
  /** When it was asked, not when it was answered: the answer is at least that fresh. */
  askedAt: number;
  answer: Promise<Answer>;
  next?: Lookup;
}

/** Turns a key, or the secret of a session, into the viewer it stands for. */
export class Authenticator {
  readonly #lookups = new LRUCache<string, Lookup>({ max: 10_000 });
  readonly #configuredOperatorHash: string | undefined;

  constructor(
    private readonly pool: Pool,
    configuredOperatorKey: string | undefined,
  ) {
    this.#configuredOperatorHash = configuredOperatorKey && hashKey(configuredOperatorKey);
  }

  async authenticate(key: string): Promise<Viewer> {
    const hash = hashKey(key);
    if (hash === this.#configuredOperatorHash) return { role: 'OPERATOR' };
    const { viewer } = await this.#lookup(key, hash).answer;
    if (!viewer) throw badKey();
    if (viewer.role !== 'OPERATOR' && viewer.tenant.suspended) throw tenantSuspended();
    return viewer;
  }

  async authenticateSession(secret: string, nowMs: number): Promise<Member> {
    if (!tenantIdOfKey(secret)) throw signedOut();
    const { viewer } = await this.#lookup(secret, hashSecret('session', secret)).answer;
    if (!viewer || viewer.role === 'OPERATOR' || viewer.sessionEndsAt!.getTime() <= nowMs) throw signedOut();
    if (viewer.tenant.suspended) throw tenantSuspended();
    return viewer;
  }

  forget(tenantId: string): void {
    for (const [hash, lookup] of [...this.#lookups]) if (lookup.tenantId === tenantId) this.#lookups.delete(hash);
  }

  #lookup(key: string, hash: string): Lookup {
    const now = performance.now();
    const isTrusted = ({ askedAt }: Lookup) => now - askedAt <= TRUSTED_MS;
    const last = this.#lookups.get(hash);
    const lookup = [last, last?.next].find((known) => known && isTrusted(known)) ?? this.#ask(key, hash, last);
    if (lookup !== last) this.#lookups.set(hash, lookup);
    if (now - lookup.askedAt > REFRESH_MS) lookup.next ??= this.#ask(key, hash, lookup);
    return lookup;
  }

  #ask(key: string, hash: string, last: Lookup | undefined): Lookup {
    const tenantId = tenantIdOfKey(key);
    const askedAt = performance.now();
    const answer = tenantId ? this.#findMember(tenantId, hash, last) : this.#findOperator(hash);
    answer.catch(() => this.#lookups.delete(hash));
    return { tenantId, askedAt, answer };
  }

  async #findMember(tenantId: string, hash: string, last: Lookup | undefined): Promise<Answer> {
    const [head] = await this.pool.inOneTripTo<Pick<Answer, 'marketState'>>(
      'read',
      sql`SELECT market_state_of(${tenantId}::uuid) AS "marketState"`,
    );
    const { marketState } = head!;
    const known = await last?.answer;
    if (known && known.marketState === marketState) return known;

    const apiKey = await this.pool.inTenant(tenantId, (tx) => queryKey(tx, tenantId, hash), 'read');
    if (!apiKey || apiKey.revokedAt) return { viewer: undefined, marketState };
    const { role, tenant, id, name, advertiserId, slotSetId, expiresAt } = apiKey;
    const member: Member = { role, tenant, keyId: id, keyName: name, advertiserId, slotSetId };
    return { viewer: expiresAt ? { ...member, sessionEndsAt: expiresAt } : member, marketState };
  }

  async #findOperator(hash: string): Promise<Answer> {
    if (this.#configuredOperatorHash) return { viewer: undefined };
    const count = await this.pool.inTenant(null, (tx) => tx.operatorKey.count({ where: { hash } }));
    return { viewer: count > 0 ? { role: 'OPERATOR' } : undefined };
  }
}
