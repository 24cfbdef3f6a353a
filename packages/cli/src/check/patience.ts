// The suite sends more requests in a minute than a sandbox's default IP limit allows.
import { setTimeout as sleep } from 'node:timers/promises';

export interface Patience {
  /** A fetch that waits out the IP limit. That refusal comes before anything is done, so sending again is safe. */
  transport(url: string, init: RequestInit): Promise<Response>;
  /** How many requests have had to wait so far. */
  waits(): number;
}

const MAX_WAITS_IN_A_ROW = 5;
const MAX_WAIT_SECONDS = 60;

/** A key's own limit, which scenarios reach on purpose, comes with the key's `X-RateLimit-*` headers. */
const isIpLimit = ({ headers }: Response): boolean =>
  headers.get('X-Error-Code') === 'RATE_LIMITED' && !headers.has('X-RateLimit-Limit');

export function createPatience(onWait: (seconds: number) => void): Patience {
  let waits = 0;
  let waiting: Promise<void> | undefined;

  function wait(response: Response): Promise<void> {
    waits++;
    if (waiting) return waiting;
    const seconds = Math.min(Number(response.headers.get('Retry-After')) || 1, MAX_WAIT_SECONDS);
    onWait(seconds);
    waiting = sleep(seconds * 1000).then(() => {
      waiting = undefined;
    });
    return waiting;
  }

  return {
    waits: () => waits,
    async transport(url, init) {
      // The client's limit on one attempt is shorter than a wait may be, so each sending has a limit of its own.
      let { signal } = init;
      for (let count = 0; ; count++) {
        const response = await fetch(url, { ...init, signal });
        if (!isIpLimit(response) || count === MAX_WAITS_IN_A_ROW) return response;
        await response.arrayBuffer();
        await wait(response);
        signal = AbortSignal.timeout(MAX_WAIT_SECONDS * 1000);
      }
    },
  };
}
