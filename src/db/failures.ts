/** What Prisma, its adapter and the driver each hang on an error. */
interface Failure {
  code?: unknown;
  originalCode?: unknown;
  kind?: unknown;
  message?: unknown;
  cause?: Failure;
  meta?: { driverAdapterError?: Failure };
}

/** Every code and message along an error's chain of causes. */
function cluesOf(failure: Failure | undefined): string[] {
  if (typeof failure !== 'object' || failure === null) return [];
  const own = [failure.code, failure.originalCode, failure.kind, failure.message];
  return [
    ...own.filter((clue) => typeof clue === 'string'),
    ...cluesOf(failure.meta?.driverAdapterError ?? failure.cause),
  ];
}

const matching = (patterns: RegExp[]) => (error: unknown) =>
  cluesOf(error as Failure).some((clue) => patterns.some((pattern) => pattern.test(clue)));

/** A serialisation failure or a deadlock: nothing was written, and the same work can succeed. */
export const isWriteConflict = matching([/^(40001|40P01|P2034)$/]);

/** The database, or a worker of Citus, is down, starting, full or read-only, or the connection to it broke. */
export const isOutage = matching([
  /^(08...|53...|57P0.|58...|25006|25P03)$/,
  /^(P1001|P1002|P1008|P1017|P2024|P2028|P2037)$/,
  /^(ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|ENETUNREACH)$/,
  /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout)$/,
  /^(Connection terminated|timeout exceeded when trying to connect|timeout expired|Client has encountered a connection error)/,
  // Citus gives these no code of their own. After the first, the worker may have committed all the same.
  /^(could not commit transaction (for shard|on any active node)|failure on connection marked as essential)/,
]);

/** The server's certificate comes from an authority that Node does not know. */
export const isUntrustedCertificate = matching([
  /^(DEPTH_ZERO_SELF_SIGNED_CERT|SELF_SIGNED_CERT_IN_CHAIN|UNABLE_TO_VERIFY_LEAF_SIGNATURE|UNABLE_TO_GET_ISSUER_CERT\w*)$/,
]);
