import { CandorError, type ErrorCode, type InputPath, type MessageValue, type RefusedRow } from '../core/errors.js';
import { LIMITS, type LimitName } from '../core/limits.js';
import { REFUSALS } from './messages/refusals.js';
import { fillIn, type ValuesFor } from './messages/template.js';

export const FILE_PATH = ['input', 'fileBase64'];

export const MOST_BAD_ROWS = 20;

export type RefusalCode = keyof typeof REFUSALS;
export type RefusalValues<Code extends RefusalCode, Given extends string = never> = ValuesFor<
  (typeof REFUSALS)[Code],
  Given
>;

export function refusal<Code extends RefusalCode>(
  errorCode: ErrorCode,
  inputPath: InputPath,
  code: Code,
  ...[given]: RefusalValues<Code>
): CandorError {
  const { text, values } = fillIn(code, REFUSALS[code], given);
  return new CandorError(errorCode, text, { inputPath, refusal: { code, values } });
}

export const badFile = <Code extends RefusalCode>(code: Code, ...values: RefusalValues<Code>) =>
  refusal('BAD_USER_INPUT', FILE_PATH, code, ...values);

export const badOption = <Code extends RefusalCode>(option: string, code: Code, ...values: RefusalValues<Code>) =>
  refusal('BAD_USER_INPUT', ['input', option], code, ...values);

/** Refuses a file for the first of its bad rows, and lists the others. */
export function refusalOfRows(badRows: readonly RefusedRow[]): CandorError {
  const rows = badRows.slice(0, MOST_BAD_ROWS);
  const lines = rows.map(({ row, reason }) => `Row ${row}: ${reason}`);
  if (rows.length === MOST_BAD_ROWS) lines.push(`Reading stopped at ${MOST_BAD_ROWS} bad rows.`);
  const { row, code, values } = rows[0]!;
  const details = { inputPath: FILE_PATH, refusal: { code, values }, row, rows };
  if (code !== 'pastLimit') return new CandorError('BAD_USER_INPUT', lines.join('\n'), details);
  const name = values.limit as LimitName;
  return new CandorError('LIMIT_EXCEEDED', lines.join('\n'), {
    ...details,
    limit: { name, value: LIMITS[name].value },
  });
}

export function refusedRow(row: number, code: RefusalCode, given?: Record<string, MessageValue>): RefusedRow {
  const { text, values } = fillIn(code, REFUSALS[code], given);
  return { row, reason: text, code, values };
}

export const badRow = <Code extends RefusalCode>(row: number, code: Code, ...[values]: RefusalValues<Code>) =>
  refusalOfRows([refusedRow(row, code, values)]);

export function rowPastLimit(row: number, limit: LimitName, value: string): CandorError {
  const { value: most, unit } = LIMITS[limit];
  return badRow(row, 'pastLimit', { value, limit, most: most.toLocaleString('en-US'), unit });
}

/** The row that an error refuses. Any other error is thrown on. */
export function rowRefusedBy(error: unknown): RefusedRow {
  const refused = error instanceof CandorError ? error.details.rows?.[0] : undefined;
  if (!refused) throw error;
  return refused;
}
