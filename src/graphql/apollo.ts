import { ApolloServer, type ApolloServerOptionsWithGateway } from '@apollo/server';
import { unwrapResolverError } from '@apollo/server/errors';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { GraphQLError, type GraphQLFormattedError, isValueNode } from 'graphql';
import type { Logger } from 'pino';
import { CandorError } from '../core/errors.js';
import type { Context } from './context.js';
import { faultIn, publicError, shorten } from './errors.js';
import type { Executor } from './executor.js';

type Gateway = ApolloServerOptionsWithGateway<Context>['gateway'];

/** The `gateway` option is Apollo's way to take an executor other than its own. */
function gatewayTo(executor: Executor): Gateway {
  return {
    onSchemaLoadOrUpdate(announce) {
      announce({ apiSchema: executor.schema, coreSupergraphSdl: '' });
      return () => undefined;
    },
    load: () =>
      Promise.resolve({
        async executor({ document, operation, request, context: given }) {
          const context = given as Context;
          const { operationName, variables = {} } = request;
          const result =
            context.run.result ?? (await executor.execute({ document, operation, operationName, variables, context }));
          if (!result.errors && executor.isCompiled(operation))
            context.run.compiled = { document, operation, operationName };
          for (const fault of new Set(result.errors?.map((error) => faultIn(ownErrorOf(error))))) {
            if (fault) context.request.onFault(fault);
          }
          return result;
        },
      }),
    stop: () => Promise.resolve(),
  };
}

/** What Candor's own code threw, as against what graphql-js or Apollo has to say of the request. */
function ownErrorOf(error: unknown): unknown {
  if (error instanceof GraphQLError && error.originalError instanceof CandorError) return error.originalError;
  const cause = unwrapResolverError(error);
  return cause instanceof GraphQLError ? undefined : cause;
}

/** A variable with a default may still be sent as null where none fits. graphql-js finds that only as it runs. */
function isBadArgument(error: unknown): boolean {
  const [node] = (error instanceof GraphQLError && error.nodes) || [];
  return node !== undefined && isValueNode(node);
}

/** Apollo takes an error without a code for a fault of the server. */
function withRightCode(formatted: GraphQLFormattedError, error: unknown): GraphQLFormattedError {
  const isMistaken = formatted.extensions?.code === 'INTERNAL_SERVER_ERROR' && isBadArgument(error);
  return isMistaken ? { ...formatted, extensions: { code: 'BAD_USER_INPUT' } } : formatted;
}

export async function startApollo(
  executor: Executor,
  logger: Logger,
  onError: (code: string) => void,
): Promise<ApolloServer<Context>> {
  function formatError(formatted: GraphQLFormattedError, error: unknown): GraphQLFormattedError {
    const own = ownErrorOf(error);
    const shown = shorten(own ? { ...formatted, ...publicError(own) } : withRightCode(formatted, error));
    onError(String(shown.extensions?.code));
    return shown;
  }

  const apollo = new ApolloServer<Context>({
    gateway: gatewayTo(executor),
    formatError,
    logger,
    // Nothing depends on NODE_ENV, and nothing is sent anywhere.
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    persistedQueries: false,
    // The gate takes a session's cookie only from the dashboard, so a request forged on another site has no caller.
    csrfPrevention: false,
    plugins: [
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();
  return apollo;
}
