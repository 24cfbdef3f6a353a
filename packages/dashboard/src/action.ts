import { type RequestOptions, TillgateError } from '@tillgate/client';
import { useState } from 'preact/hooks';
import { keep, kept } from './storage.ts';

export interface Action {
  isBusy: boolean;
  /** An earlier attempt may have happened, so the next has its key. */
  isInDoubt: boolean;
  error: Error | undefined;
  /** `work` must pass the options on to its write. A second call while one runs does nothing. */
  run(work: (options: RequestOptions) => Promise<unknown>): Promise<void>;
}

const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** The write may have happened although it failed here, as after a lost reply. */
const isUndecided = (error: unknown): boolean =>
  error instanceof TillgateError &&
  (error.standardCode === undefined ||
    ['SERVICE_UNAVAILABLE', 'IDEMPOTENCY_IN_PROGRESS'].includes(error.standardCode) ||
    error.status === 500);

/** The attempt that was in doubt did arrive, and this one differs from it. */
export const isMismatch = (error: unknown): boolean =>
  error instanceof TillgateError && error.standardCode === 'IDEMPOTENCY_MISMATCH';

/**
 * A write that a person starts. Once an outcome is in doubt, every repeat has the same key, so it happens once. With a
 * `subject`, which names the write and its object, the doubt outlives the form and a reload of the page.
 */
export function useAction(subject?: string): Action {
  const [state, setState] = useState<{ isBusy: boolean; error?: Error }>({ isBusy: false });
  const [attempt] = useState(() => {
    const key = subject ? kept<string>(subject) : undefined;
    return { key: key ?? newKey(), isRunning: false, isInDoubt: key !== undefined };
  });

  async function run(work: (options: RequestOptions) => Promise<unknown>): Promise<void> {
    if (attempt.isRunning) return;
    attempt.isRunning = true;
    setState({ isBusy: true });
    if (subject) keep(subject, attempt.key);
    const error = await work({ idempotencyKey: attempt.key }).then(
      () => undefined,
      (thrown: Error) => thrown,
    );
    attempt.isInDoubt = error !== undefined && (attempt.isInDoubt || isUndecided(error));
    if (!attempt.isInDoubt) attempt.key = newKey();
    // After a mismatch this form keeps its key, so that pressing again sends nothing. The next form starts afresh.
    if (subject && (!attempt.isInDoubt || isMismatch(error))) keep(subject, undefined);
    attempt.isRunning = false;
    setState({ isBusy: false, error });
  }

  return { isBusy: state.isBusy, isInDoubt: attempt.isInDoubt, error: state.error, run };
}
