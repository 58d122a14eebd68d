import {
  type DocumentNode,
  execute,
  type ExecutionResult,
  getVariableValues,
  GraphQLError,
  type GraphQLSchema,
  Kind,
  type OperationDefinitionNode,
} from 'graphql';
import { type CompiledQuery, compileQuery, isCompiledQuery } from 'graphql-jit';
import { CandorError } from '../core/errors.js';
import { limitExceeded } from '../core/limits.js';
import type { Context } from './context.js';
import { HTTP_STATUS } from './errors.js';
import { checkOperation } from './operation-limits.js';
import { missingKey } from './permissions.js';

export interface Execution {
  document: DocumentNode;
  /** Undefined if the document has none of the requested name. */
  operation: OperationDefinitionNode | undefined;
  operationName: string | undefined;
  variables: Record<string, unknown>;
  context: Context;
}

const HOT_FIELDS = new Set(['runAuction', 'runAuctions', 'recordClick']);
/** Compiling takes milliseconds, which a document that is sent once would never win back. */
const USES_BEFORE_COMPILING = 3;

const selectsOnly = (operation: OperationDefinitionNode, isWanted: (name: string) => boolean) =>
  operation.selectionSet.selections.every((node) => node.kind === Kind.FIELD && isWanted(node.name.value));

/** graphql-jit has an error class of its own, which Apollo would take for a fault. */
function withStandardErrors(result: ExecutionResult): ExecutionResult {
  if (!result.errors) return result;
  const errors = result.errors.map(({ message, path, locations, originalError }) =>
    Object.assign(new GraphQLError(message, { path, originalError }), { locations }),
  );
  return { ...result, errors };
}

/** Checks an operation against the limits and runs it: compiled if it is on the path of every search. */
export class Executor {
  // Apollo caches parsed documents, so an entry here lives as long as its document does there.
  readonly #hot = new WeakMap<OperationDefinitionNode, { uses: number; compiled?: CompiledQuery }>();

  constructor(private readonly schema: GraphQLSchema) {}

  async execute(execution: Execution): Promise<ExecutionResult> {
    const { schema } = this;
    const { document, operation, operationName, variables, context } = execution;
    if (operation) {
      const errors = this.#admit(execution, operation);
      if (errors) return { errors };
      const compiled = this.#compiled(execution, operation);
      if (compiled) return withStandardErrors(await compiled.query(undefined, context, variables));
    }
    return execute({ schema, document, operationName, variableValues: variables, contextValue: context });
  }

  #admit(
    { document, variables, context }: Execution,
    operation: OperationDefinitionNode,
  ): readonly GraphQLError[] | undefined {
    const { viewer, isOversized } = context.request;
    try {
      // The schema is no secret. Root fragments are left to the fields' own checks.
      const namesData = operation.selectionSet.selections.some(
        (node) => node.kind === Kind.FIELD && !node.name.value.startsWith('__'),
      );
      if (!viewer && namesData) throw missingKey();
      if (isOversized && !selectsOnly(operation, (name) => name === 'importBids')) throw limitExceeded('requestBytes');
      const { coerced, errors } = getVariableValues(this.schema, operation.variableDefinitions ?? [], variables, {
        maxErrors: 20,
      });
      if (coerced) checkOperation(this.schema, document, operation, coerced);
      return errors;
    } catch (error) {
      if (error instanceof GraphQLError) return [error];
      if (!(error instanceof CandorError)) throw error;
      return [
        new GraphQLError(error.message, {
          originalError: error,
          extensions: { http: { status: HTTP_STATUS[error.code] } },
        }),
      ];
    }
  }

  #compiled({ document, operationName }: Execution, operation: OperationDefinitionNode): CompiledQuery | undefined {
    let entry = this.#hot.get(operation);
    if (!entry) {
      if (!selectsOnly(operation, (name) => HOT_FIELDS.has(name))) return undefined;
      this.#hot.set(operation, (entry = { uses: 0 }));
    }
    if (++entry.uses === USES_BEFORE_COMPILING) {
      const compiled = compileQuery(this.schema, document, operationName);
      if (isCompiledQuery(compiled)) entry.compiled = compiled;
    }
    return entry.compiled;
  }
}
