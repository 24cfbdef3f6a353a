// When to try again, and how long to wait.

const MAX_BACKOFF_STEPS = 30;
const MAX_RETRY_AFTER_MS = 60_000;

function isRetryable({ status, headers }: Response): boolean {
  const advice = headers.get('X-Should-Retry');
  if (status < 400) return false;
  return advice === null ? status === 408 || status === 429 || status >= 500 : advice === 'true';
}

function retryAfterMs(headers: Headers | undefined): number | undefined {
  const value = headers?.get('Retry-After') ?? '';
  const delayMs = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Number.isNaN(delayMs) ? undefined : Math.max(0, delayMs);
}

/** The wait before the next attempt, or undefined for none. `response` is undefined if the connection was lost. */
export function retryDelayMs(response: Response | undefined, retriesSoFar: number, baseMs: number): number | undefined {
  if (response && !isRetryable(response)) return undefined;
  const asked = retryAfterMs(response?.headers);
  if (asked !== undefined) return asked > MAX_RETRY_AFTER_MS ? undefined : asked;
  return (
    baseMs * Math.min(MAX_BACKOFF_STEPS, Math.min(MAX_BACKOFF_STEPS, 2 ** retriesSoFar) * (0.75 + Math.random() / 2))
  );
}

/** Resolves early if the signal aborts. */
export function pause(delayMs: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', done);
      resolve();
    };
    const timer = setTimeout(done, signal.aborted ? 0 : delayMs);
    signal.addEventListener('abort', done);
  });
}
