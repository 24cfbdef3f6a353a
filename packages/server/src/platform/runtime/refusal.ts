import type { Cause, CauseDetails, Issue } from '@tillgate/contract';

/** A request is refused for a cause from the catalogue. It is no fault, so it has no stack. */
export class Refusal {
  readonly cause: Cause;
  readonly details: Record<string, unknown> | undefined;
  readonly issues: Issue[] | undefined;
  /** See `movedNothing`. */
  freesIdempotencyKey = false;

  constructor(cause: Cause, details?: Record<string, unknown>, issues?: Issue[]) {
    this.cause = cause;
    this.details = details;
    this.issues = issues;
  }
}

type Arguments = {
  [C in Cause]: undefined extends CauseDetails[C]
    ? [cause: C, details?: CauseDetails[C]]
    : [cause: C, details: CauseDetails[C]];
};

/** Makes refusals of these causes only. Code that can refuse takes one, so its callers must declare those causes. */
export type Refuse<C extends Cause> = (...args: Arguments[C]) => Refusal;

/** For the layers around the handlers. A handler uses `call.refuse`, which knows its operation's own errors. */
export const refuse: Refuse<Cause> = (...[cause, details]) => new Refusal(cause, details);

/** Every operation may refuse its input. */
export function invalid(...issues: Issue[]): Refusal {
  return new Refusal('VALIDATION_ERROR', undefined, issues);
}

/** Marks a refusal after a checkpoint as having moved no money, which leaves the `Idempotency-Key` unused. */
export function movedNothing(refusal: Refusal): Refusal {
  refusal.freesIdempotencyKey = true;
  return refusal;
}
