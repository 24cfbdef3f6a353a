import { type RequestOptions, TillgateError } from '@tillgate/client';
import { useRef, useState } from 'preact/hooks';

export interface Action {
  isBusy: boolean;
  error: Error | undefined;
  /** `work` must pass the options on to its write. A second call while one runs does nothing. */
  run(work: (options: RequestOptions) => Promise<unknown>): Promise<void>;
}

const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** The write may have happened although it failed here, as after a lost reply. */
export const isUndecided = (error: unknown): boolean =>
  error instanceof TillgateError &&
  (error.standardCode === undefined ||
    ['SERVICE_UNAVAILABLE', 'IDEMPOTENCY_IN_PROGRESS', 'IDEMPOTENCY_MISMATCH'].includes(error.standardCode) ||
    error.status === 500);

/** A write that a person starts. Once an outcome is in doubt, every repeat has the same key, so it happens once. */
export function useAction(): Action {
  const [state, setState] = useState<{ isBusy: boolean; error?: Error }>({ isBusy: false });
  const attempt = useRef({ key: newKey(), isRunning: false, isInDoubt: false }).current;

  async function run(work: (options: RequestOptions) => Promise<unknown>): Promise<void> {
    if (attempt.isRunning) return;
    attempt.isRunning = true;
    setState({ isBusy: true });
    const error = await work({ idempotencyKey: attempt.key }).then(
      () => undefined,
      (thrown: Error) => thrown,
    );
    attempt.isInDoubt = error !== undefined && (attempt.isInDoubt || isUndecided(error));
    if (!attempt.isInDoubt) attempt.key = newKey();
    attempt.isRunning = false;
    setState({ isBusy: false, error });
  }

  return { isBusy: state.isBusy, error: state.error, run };
}
