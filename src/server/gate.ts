import type { FastifyRequest } from 'fastify';
import type { Clock } from '../core/calendar.js';
import { missingKey } from '../graphql/permissions.js';
import type { Authenticator } from '../tenants/authenticator.js';
import type { Viewer } from '../tenants/caller.js';
import type { RateLimiter } from '../tenants/rate-limiter.js';
import { isFromDashboard, sessionSecretOf } from './session-cookie.js';

declare module 'fastify' {
  interface FastifyRequest {
    /** Undefined for a request without a key. */
    viewer: Viewer | undefined;
  }
}

const HAS_BEARER_SCHEME = /^Bearer( |$)/i;
const BEARER = /^Bearer +(\S+)$/i;

/** Checks a request's key or session, and its tenant's rate limit, before its body is read. */
export class Gate {
  constructor(
    private readonly authenticator: Authenticator,
    private readonly rateLimiter: RateLimiter,
    private readonly clock: Clock,
  ) {}

  readonly admit = async (request: FastifyRequest): Promise<void> => {
    const { authorization } = request.headers;
    // Any other scheme is meant for a proxy, which may pass it on.
    if (isFromDashboard(request) && !HAS_BEARER_SCHEME.test(authorization ?? '')) return this.#admitSession(request);
    if (authorization === undefined) return;
    const key = BEARER.exec(authorization)?.[1];
    if (!key) throw missingKey();
    const viewer = (request.viewer = await this.authenticator.authenticate(key));
    if (viewer.role !== 'OPERATOR') this.rateLimiter.admit(viewer);
  };

  async #admitSession(request: FastifyRequest): Promise<void> {
    request.viewer = await this.authenticator.authenticateSession(sessionSecretOf(request) ?? '', this.clock());
    this.rateLimiter.admit(request.viewer);
  }
}
