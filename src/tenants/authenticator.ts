import { LRUCache } from 'lru-cache';
import { CandorError } from '../core/errors.js';
import type { Pool } from '../db/pool.js';
import { forbidden, type Viewer } from './caller.js';
import { hashKey, tenantIdOfKey } from './key-format.js';

/** A revocation on another node shows once the cached answer is this old. The promise is one second. */
const TRUSTED_MS = 950;
/** A key in use is looked up again in the background, so that no request has to wait for it. */
const REFRESH_MS = 750;

interface Lookup {
  tenantId: string | undefined;
  /** When it was asked, not when it was answered: the answer is at least that fresh. */
  askedAt: number;
  viewer: Promise<Viewer | undefined>;
  next?: Lookup;
}

/** Turns a key into the viewer it stands for. */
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
    const viewer = await this.#lookup(key, hash).viewer;
    if (!viewer) throw new CandorError('UNAUTHENTICATED', 'The key is unknown or has been revoked.');
    if (viewer.role !== 'OPERATOR' && viewer.tenant.suspended) throw forbidden('The tenant is suspended.');
    return viewer;
  }

  forget(tenantId: string): void {
    for (const [hash, lookup] of [...this.#lookups]) if (lookup.tenantId === tenantId) this.#lookups.delete(hash);
  }

  #lookup(key: string, hash: string): Lookup {
    const now = performance.now();
    let lookup = this.#lookups.get(hash);
    if (!lookup || now - lookup.askedAt > TRUSTED_MS) {
      lookup = lookup?.next && now - lookup.next.askedAt <= TRUSTED_MS ? lookup.next : this.#ask(key, hash);
      this.#lookups.set(hash, lookup);
    }
    if (now - lookup.askedAt > REFRESH_MS) lookup.next ??= this.#ask(key, hash);
    return lookup;
  }

  #ask(key: string, hash: string): Lookup {
    const tenantId = tenantIdOfKey(key);
    const askedAt = performance.now();
    const viewer = tenantId ? this.#findMember(tenantId, hash) : this.#findOperator(hash);
    viewer.catch(() => this.#lookups.delete(hash));
    return { tenantId, askedAt, viewer };
  }

  async #findMember(tenantId: string, hash: string): Promise<Viewer | undefined> {
    const apiKey = await this.pool.inTenant(tenantId, (tx) =>
      tx.apiKey.findUnique({ where: { tenantId_hash: { tenantId, hash } }, include: { tenant: true } }),
    );
    if (!apiKey || apiKey.revokedAt) return undefined;
    const { role, tenant, id, name, advertiserId } = apiKey;
    return { role, tenant, keyId: id, keyName: name, advertiserId };
  }

  async #findOperator(hash: string): Promise<Viewer | undefined> {
    if (this.#configuredOperatorHash) return undefined;
    const count = await this.pool.inTenant(null, (tx) => tx.operatorKey.count({ where: { hash } }));
    return count > 0 ? { role: 'OPERATOR' } : undefined;
  }
}
