import type { TypedDocumentString } from '../generated/graphql';
import type { FileMessage } from '../parts/files/messages';
import { authorization, currentCredential, noteRefused } from '../session/credential';
import { addressOf } from '../shell/sub-path';

export type Operation<Result, Variables> = TypedDocumentString<Result, Variables>;

type Coded = Omit<FileMessage, 'text'>;

/** What the refusal of a file says beside its message. */
interface FileRefusal {
  refusal?: Coded;
  rows?: (Coded & { row: number; reason: string })[];
  warnings?: FileMessage[];
}

export class ApiError extends Error {
  /** @param field The input at fault, named as its form field is: "ctrs.2". */
  constructor(
    message: string,
    readonly field?: string,
    readonly details: FileRefusal = {},
  ) {
    super(message);
  }
}

interface Answer<Result> {
  data?: Result;
  errors?: { message: string; extensions?: FileRefusal & { reason?: string; inputPath?: (string | number)[] } }[];
}

const readAnswer = <Result>(response: Response) => response.json().catch(() => ({})) as Promise<Answer<Result>>;

function errorOf({ errors }: Answer<unknown>, status: number) {
  const [error] = errors ?? [];
  if (!error) return new ApiError(`The server answered with status ${status}. Try again in a moment.`);
  const { reason = error.message, inputPath: path = [] } = error.extensions ?? {};
  return new ApiError(reason, path.slice(path[0] === 'input' ? 1 : 0).join('.'), error.extensions);
}

/** A request as whoever is signed in. It throws unless the status is a success, and signs out if she no longer is. */
export async function send(path: string, init: RequestInit = {}, proof = authorization()): Promise<Response> {
  const credential = currentCredential();
  const response = await fetch(addressOf(path), { ...init, headers: { ...init.headers, ...proof } }).catch(() => {
    throw new ApiError('The server cannot be reached. Check your connection, and try again.');
  });
  if (response.ok) return response;
  const error = errorOf(await readAnswer(response), response.status);
  if (response.status === 401) noteRefused(credential);
  throw error;
}

export async function request<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: Variables,
  signal?: AbortSignal,
): Promise<Result> {
  const response = await send('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: operation.toString(), variables }),
    signal,
  });
  const answer = await readAnswer<Result>(response);
  if (answer.errors || !answer.data) throw errorOf(answer, response.status);
  return answer.data;
}
