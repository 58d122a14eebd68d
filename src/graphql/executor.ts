import {
  execute,
  type ExecutionResult,
  getVariableValues,
  GraphQLError,
  type GraphQLSchema,
  Kind,
  type OperationDefinitionNode,
  OperationTypeNode,
  type SelectionNode,
} from 'graphql';
import { badInput, CandorError } from '../core/errors.js';
import { limitExceeded } from '../core/limits.js';
import { type CompiledOperation, Compiler } from './compiler.js';
import type { Context, ParsedOperation } from './context.js';
import { HTTP_STATUS } from './errors.js';
import { checkOperation } from './operation-limits.js';
import { missingKey } from './permissions.js';
import { type PlainVariables, plainVariablesOf } from './plain-variables.js';

export interface Execution extends ParsedOperation {
  variables: Record<string, unknown>;
  context: Context;
}

/** Compiling takes milliseconds, which a document that is sent once would never win back. */
const USES_BEFORE_COMPILING = 3;
/** And a huge one would hold up the event loop. */
const MOST_COMPILED_COST = 30_000;

const selectsOnly = (operation: OperationDefinitionNode, isWanted: (name: string) => boolean) =>
  operation.selectionSet.selections.every((node) => node.kind === Kind.FIELD && isWanted(node.name.value));

interface Usage {
  uses: number;
  compiled?: CompiledOperation;
  plainVariables?: PlainVariables;
  /** If not, having passed the limits once, it always does. */
  costDependsOnArguments?: boolean;
}

function checkRequest({ request }: Context, operation: OperationDefinitionNode): void {
  if (operation.operation === OperationTypeNode.SUBSCRIPTION)
    throw badInput([], 'There are no subscriptions. Poll auctionFeed.');
  // The schema is no secret. Root fragments are left to the fields' own checks.
  const isData = (node: SelectionNode) => node.kind === Kind.FIELD && !node.name.value.startsWith('__');
  if (!request.viewer && operation.selectionSet.selections.some(isData)) throw missingKey();
  if (request.isOversized && !selectsOnly(operation, (name) => name === 'importBids' || name === 'importProducts'))
    throw limitExceeded('requestBytes');
}

/** Checks an operation against the limits and runs it: compiled if it is on the path of every search. */
export class Executor {
  // Apollo caches parsed documents, so an entry here lives as long as its document does there.
  readonly #usages = new WeakMap<OperationDefinitionNode, Usage>();
  readonly #compiler: Compiler;

  constructor(readonly schema: GraphQLSchema) {
    this.#compiler = new Compiler(schema);
  }

  async execute(execution: Execution): Promise<ExecutionResult> {
    try {
      const result = await this.#checkAndRun(execution);
      if (execution.context.answer.refusal) throw execution.context.answer.refusal;
      return result;
    } catch (error) {
      if (error instanceof GraphQLError) return { errors: [error] };
      if (!(error instanceof CandorError)) throw error;
      const extensions = { http: { status: HTTP_STATUS[error.code] } };
      return { errors: [new GraphQLError(error.message, { originalError: error, extensions })] };
    }
  }

  isCompiled(operation: OperationDefinitionNode | undefined): boolean {
    return operation !== undefined && this.#usages.get(operation)?.compiled !== undefined;
  }

  async #checkAndRun({ document, operation, operationName, variables, context }: Execution): Promise<ExecutionResult> {
    const { schema } = this;
    if (operation) {
      checkRequest(context, operation);
      const definitions = operation.variableDefinitions ?? [];
      const usage = this.#usageOf(operation);
      const plain = usage.plainVariables?.(variables);
      const { coerced, errors } = plain
        ? { coerced: plain }
        : getVariableValues(schema, definitions, variables, { maxErrors: 20 });
      if (!coerced) return { errors };
      context.sentVariables = variables;

      if (!usage.compiled || usage.costDependsOnArguments) {
        const { cost, dependsOnArguments } = checkOperation(schema, document, operation, coerced);
        usage.costDependsOnArguments = dependsOnArguments;
        if (++usage.uses === USES_BEFORE_COMPILING && cost <= MOST_COMPILED_COST) {
          usage.compiled = this.#compiler.compile(document, operation);
          usage.plainVariables = usage.compiled && plainVariablesOf(schema, operation);
        }
      }
      if (usage.compiled) return usage.compiled(coerced, context);
    }
    return execute({ schema, document, operationName, variableValues: variables, contextValue: context });
  }

  #usageOf(operation: OperationDefinitionNode): Usage {
    if (!this.#usages.has(operation)) this.#usages.set(operation, { uses: 0 });
    return this.#usages.get(operation)!;
  }
}
