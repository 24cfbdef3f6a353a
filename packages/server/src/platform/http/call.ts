// What a handler is given, and what it must return, as the contract says for its operation.
import type { OperationId, Operations } from '@tillgate/contract';
import type { PageOf } from '../db/paging.ts';
import type { Lookup, Transaction } from '../ledger/index.ts';
import type { Refuse } from '../runtime/refusal.ts';
import type { Caller } from './caller.ts';

/** Work returns this in place of a reply when more must happen after its commit, such as a call to the outside. */
export class Checkpoint {
  readonly id: string;

  /** `id` is all that `finish` will be told, usually the id of the row that the work wrote. */
  constructor(id: string) {
    this.id = id;
  }
}

export interface CommitPlan<Reply> {
  /** Books to lock beside the caller's own. */
  merchants?: string[];
  lookups?: Lookup<unknown>[];
  alone?: boolean;
  /** The reply for a repeat that the body's own idempotency field reveals. It comes before pauses and switches. */
  original?(tx: Transaction): Reply | undefined | Promise<Reply | undefined>;
  /**
   * Carries on from a checkpoint. If this process dies, the caller's retry runs it again, so it must be safe to repeat.
   * A refusal from it is stored as the request's outcome, unless it is retryable or wrapped in `movedNothing`.
   */
  finish?(checkpointId: string): Promise<Reply>;
}

/** A plan whose work gives, and whose idempotency record keeps, something smaller than the reply. */
export interface PresentingPlan<Kept, Reply> extends CommitPlan<Kept> {
  /** Makes the reply, for a repeat too. So that a repeat gets this far, refuse nothing but bad input before the commit. */
  present(kept: Kept): Reply;
}

export type Work<Result> = (tx: Transaction) => Result | Checkpoint | Promise<Result | Checkpoint>;

export type PlainCommit<Reply> = (plan: CommitPlan<Reply>, work: Work<Reply>) => Promise<Reply>;

/**
 * Runs a request's one write, in the same commit as its idempotency record and the operator's action log. Return what
 * it gives. A repeated request does not return from it: it is answered with the first one's reply.
 */
export interface Commit<Reply> extends PlainCommit<Reply> {
  <Kept>(plan: PresentingPlan<Kept, Reply>, work: Work<NoInfer<Kept>>): Promise<Reply>;
}

export type Reply<Id extends OperationId> = Operations[Id] extends { reply: 'page'; data: (infer Row)[] }
  ? PageOf<Row>
  : Operations[Id]['data'];

export type Call<Id extends OperationId> = Pick<Operations[Id], 'params' | 'query' | 'headers' | 'body'> & {
  requestId: string;
  /** Makes one of the errors in the operation's `x-errors`, to be thrown. */
  refuse: Refuse<Operations[Id]['errors']>;
  commit: Commit<Reply<Id>>;
} & (Operations[Id]['audience'] extends 'merchant' ? Caller : unknown);

export type Handler<Id extends OperationId, Deps = unknown> = (
  deps: Deps,
  call: Call<Id>,
) => Reply<Id> | Promise<Reply<Id>>;

/** A handler that has its dependencies. The pipeline has checked its call against the contract. */
export type AnyHandler = (call: never) => unknown;
