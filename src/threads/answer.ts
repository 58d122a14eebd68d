import { CandorError, type ErrorCode, type ErrorDetails } from '../core/errors.js';

/** An error loses its class between threads, so a refusal travels as data. */
export type Answer = { result: unknown } | { refusal: { code: ErrorCode; reason: string; details: ErrorDetails } };

export async function answerOf(work: () => unknown): Promise<Answer> {
  try {
    return { result: await work() };
  } catch (error) {
    if (!(error instanceof CandorError)) throw error;
    return { refusal: { code: error.code, reason: error.reason, details: error.details } };
  }
}

export function resultOf(answer: Answer): unknown {
  if ('result' in answer) return answer.result;
  const { code, reason, details } = answer.refusal;
  throw new CandorError(code, reason, details);
}
