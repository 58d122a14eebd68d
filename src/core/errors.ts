export type ErrorCode =
  | 'UNAUTHENTICATED'
  | 'FORBIDDEN'
  | 'NOT_FOUND'
  | 'GONE'
  | 'BAD_USER_INPUT'
  | 'CONFLICT'
  | 'LIMIT_EXCEEDED'
  | 'RATE_LIMITED'
  | 'UNAVAILABLE';

/** The way from a field's arguments to the value at fault, such as `['input', 'ctrs', 2]`. */
export type InputPath = readonly (string | number)[];

export interface ErrorDetails {
  inputPath?: InputPath;
  limit?: { name: string; value: number };
  /** The site's own id of the event at fault. */
  eventId?: string;
  /** The row of an imported file, counted from 1 as a spreadsheet shows it. */
  row?: number;
  /** Every row that was refused, up to a limit. The first is `row`. */
  rows?: { row: number; reason: string }[];
}

/** A refusal that is safe to show to the caller. Any other error is a fault, and only the log sees it. */
export class CandorError extends Error {
  constructor(
    readonly code: ErrorCode,
    readonly reason: string,
    readonly details: ErrorDetails = {},
  ) {
    super(details.inputPath?.length ? `${details.inputPath.join('.')}: ${reason}` : reason);
  }
}

export const badInput = (inputPath: InputPath, reason: string) =>
  new CandorError('BAD_USER_INPUT', reason, { inputPath });

export const conflict = (inputPath: InputPath, reason: string) => new CandorError('CONFLICT', reason, { inputPath });

export const notFound = (inputPath: InputPath, thing: string) =>
  new CandorError('NOT_FOUND', `There is no ${thing} with this id.`, { inputPath });

export const unavailable = (reason: string) => new CandorError('UNAVAILABLE', reason);

export const hasCode = (error: unknown, code: ErrorCode) => error instanceof CandorError && error.code === code;
