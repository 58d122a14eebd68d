import { destination, type Logger, pino, stdTimeFunctions } from 'pino';
import type { Settings } from './settings.js';

/** What the log may say of an error: no stack, and none of the SQL or values that a driver hangs on it. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, code, cause } = error as NodeJS.ErrnoException;
  return {
    name,
    code,
    message: message.slice(0, 500),
    cause: cause instanceof Error ? describeError(cause) : undefined,
  };
}

/** JSON lines on stderr. Stdout is for the person who starts the server, and may show keys. */
export function createLog(level: Settings['logLevel']): Logger {
  // Written in the background, and dropped if nobody reads them: a slow log must not slow auctions or fill the memory.
  const stream = destination({ fd: 2, sync: false, minLength: 8192, periodicFlush: 200, maxLength: 8 * 1024 * 1024 });
  const formatters = { level: (label: string) => ({ level: label }) };
  return pino(
    { level, base: null, timestamp: stdTimeFunctions.isoTime, formatters, serializers: { err: describeError } },
    stream,
  );
}
