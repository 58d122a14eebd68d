import { type ApolloServer, HeaderMap } from '@apollo/server';
import { LRUCache } from 'lru-cache';
import type { Logger } from 'pino';
import { startApollo } from './apollo.js';
import { Context } from './context.js';
import { checkDocument } from './document-limits.js';
import { type Execution, Executor } from './executor.js';
import { createSchema } from './schema.js';

export interface HttpRequest {
  method: string;
  accept: string | undefined;
  contentType: string | undefined;
  search: string;
  body: unknown;
  /** What Apollo will take for the document. */
  document: unknown;
}

export interface HttpAnswer {
  status: number;
  headers: Iterable<[string, string]>;
  body: string;
}

/** A request for a compiled operation, as Apollo once parsed, validated and answered it. */
interface Precedent extends Pick<HttpRequest, 'accept' | 'contentType'> {
  compiled: Pick<Execution, 'document' | 'operation' | 'operationName'>;
  headers: HttpAnswer['headers'];
}

interface PlainBody {
  query: string;
  operationName?: string | null;
  variables?: Record<string, unknown> | null;
}

const HARMLESS_REQUEST = {
  method: 'POST',
  contentType: 'application/json',
  search: '',
  body: { query: '{ __typename }' },
  document: undefined,
};

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A POST in which Apollo would find nothing to refuse or to read but the operation and its variables. */
function plainBodyOf({ method, body }: HttpRequest): PlainBody | undefined {
  if (method !== 'POST' || !isRecord(body) || typeof body.query !== 'string') return undefined;
  const extensions = body.extensions ?? {};
  const isPlain = isRecord(body.variables ?? {}) && isRecord(extensions) && !('persistedQuery' in extensions);
  return isPlain ? (body as unknown as PlainBody) : undefined;
}

const isLike = (precedent: Precedent, { accept, contentType }: HttpRequest, { operationName }: PlainBody) =>
  precedent.accept === accept &&
  precedent.contentType === contentType &&
  precedent.compiled.operationName === (operationName ?? undefined);

/**
 * Answers GraphQL over HTTP. Apollo's pipeline takes longer than an auction, so a request that differs from one of its
 * precedents only in its variables goes round it. Errors are always put into words by Apollo.
 */
export class Endpoint {
  readonly #precedents = new LRUCache<string, Precedent>({
    maxSize: 1_000_000,
    maxEntrySize: 20_000,
    sizeCalculation: (_, document) => document.length,
  });
  /** The Accept headers that Apollo is known to have an answer for. */
  readonly #acceptable = new LRUCache<string, true>({ max: 100 });

  private constructor(
    private readonly executor: Executor,
    private readonly apollo: ApolloServer<Context>,
  ) {}

  static async start(logger: Logger, onError: (code: string) => void): Promise<Endpoint> {
    const executor = new Executor(createSchema());
    return new Endpoint(executor, await startApollo(executor, logger, onError));
  }

  async answer(request: HttpRequest, context: Context): Promise<HttpAnswer> {
    const body = plainBodyOf(request);
    const precedent = body && this.#precedents.get(body.query);
    if (precedent && isLike(precedent, request, body)) {
      const { document, operation, operationName } = precedent.compiled;
      const variables = body.variables ?? {};
      const result = await this.executor.execute({ document, operation, operationName, variables, context });
      if (!result.errors) return { status: 200, headers: precedent.headers, body: `${JSON.stringify(result)}\n` };
      context.run.result = result;
    }

    const answer = (await this.#refusalOfAccept(request, context)) ?? (await this.#askApollo(request, context));
    const { compiled } = context.run;
    if (body && compiled && answer.status === 200) {
      const { accept, contentType } = request;
      this.#precedents.set(body.query, { accept, contentType, compiled, headers: answer.headers });
    }
    return answer;
  }

  stop(): Promise<void> {
    return this.apollo.stop();
  }

  /** Apollo reads the Accept header only after it has run the operation. So a new header is first tried on a harmless one. */
  async #refusalOfAccept({ accept }: HttpRequest, { services, request }: Context): Promise<HttpAnswer | undefined> {
    if (!accept || this.#acceptable.get(accept)) return undefined;
    const context = new Context(services, { ...request, viewer: undefined, isOversized: false });
    const answer = await this.#askApollo({ ...HARMLESS_REQUEST, accept }, context);
    if (answer.status !== 200) return answer;
    this.#acceptable.set(accept, true);
    return undefined;
  }

  async #askApollo(
    { method, accept, contentType, search, body, document }: HttpRequest,
    context: Context,
  ): Promise<HttpAnswer> {
    if (typeof document === 'string') checkDocument(document);
    const headers = new HeaderMap();
    if (accept) headers.set('accept', accept);
    if (contentType) headers.set('content-type', contentType);
    const response = await this.apollo.executeHTTPGraphQLRequest({
      httpGraphQLRequest: { method, headers, body, search },
      context: () => Promise.resolve(context),
    });
    if (response.body.kind !== 'complete') throw new Error('Apollo streamed an answer, which nothing asks for.');
    return { status: response.status ?? 200, headers: response.headers, body: response.body.string };
  }
}
