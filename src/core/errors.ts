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

export type MessageValue = string | number | string[] | number[];

/** What a message says, for a program that words it in its own way or language. */
export interface Coded {
  code: string;
  values: Record<string, MessageValue>;
}

export interface CodedMessage extends Coded {
  /** In English. */
  text: string;
}

export interface RefusedRow extends Coded {
  row: number;
  reason: string;
}

export interface ErrorDetails {
  inputPath?: InputPath;
  limit?: { name: string; value: number };
  /** The site's own id of the event at fault. */
  eventId?: string;
  /** Why a file was refused. If that was for its rows, it is the reason of the first. */
  refusal?: Coded;
  /** What was skipped in a file that was then refused as empty. */
  warnings?: CodedMessage[];
  /** The row of an imported file, counted from 1 as a spreadsheet shows it. */
  row?: number;
  /** Every row that was refused, up to a limit. The first is `row`. */
  rows?: RefusedRow[];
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
