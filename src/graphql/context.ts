import type { DocumentNode, ExecutionResult, OperationDefinitionNode } from 'graphql';
import type { Workers } from '../threads/workers.js';
import type { Auctioneer } from '../serving/auctioneer.js';
import type { Caller, Member, Platform, Viewer } from '../tenants/caller.js';
import { AnswerMeter } from './answer-meter.js';
import { createLoaders, type Loaders } from './loaders.js';

/** What a node offers to every request. */
export interface Services {
  platform: Platform;
  callerOf: (member: Member) => Caller;
  auctioneer: Auctioneer;
  workers: Workers;
  clickTokenLifetimeMs: number;
}

export interface RequestFacts {
  /** Undefined without a key. */
  viewer: Viewer | undefined;
  /** Whether the request is over the usual size, which only an import may be. */
  isOversized: boolean;
  /** Hears of what belongs in the log. */
  onFault(fault: unknown): void;
}

export interface ParsedOperation {
  document: DocumentNode;
  /** Undefined if the document has none of the requested name. */
  operation: OperationDefinitionNode | undefined;
  operationName: string | undefined;
}

/** What the endpoint and Apollo's executor tell each other of a request. */
interface Run {
  /** Set where it has run already, and only needs its answer. */
  result?: ExecutionResult;
  /** Set where it ran compiled, without an error. */
  compiled?: ParsedOperation;
}

// Apollo copies a context field by field, which #private fields would not survive.
export class Context {
  readonly answer = new AnswerMeter();
  readonly run: Run = {};
  /** As they came, before GraphQL filled in any defaults. */
  sentVariables: Record<string, unknown> = {};
  private readonly member: Caller | undefined;
  private cachedLoaders: Loaders | undefined;

  constructor(
    readonly services: Services,
    readonly request: RequestFacts,
  ) {
    const { viewer } = request;
    this.member = viewer && viewer.role !== 'OPERATOR' ? services.callerOf(viewer) : undefined;
  }

  /** For fields that only a tenant's keys are allowed. */
  get caller(): Caller {
    if (!this.member) throw new Error("A resolver needs a tenant's key, but its field allows others.");
    return this.member;
  }

  get loaders(): Loaders {
    return (this.cachedLoaders ??= createLoaders(this.caller));
  }

  forgetLoaded(): void {
    this.cachedLoaders = undefined;
  }
}
