// Some scenarios start a webhook receiver on this machine's loopback. To a sandbox elsewhere that address means itself.
import type { Patience } from './patience.ts';

export interface Reach {
  transport: Patience['transport'];
  /** Whether, since this was last asked, a scenario was kept from giving the sandbox such an address. */
  wasExceeded(): boolean;
}

export const NEEDS_RECEIVER = 'the sandbox cannot reach a webhook receiver on this machine';

/** A receiver has an ephemeral port. An endpoint that never gets an event has a short, fixed one. */
const RECEIVER = /"http:\/\/127\.0\.0\.1:\d{4,5}/;

export const isLoopback = (url: string): boolean => /^(localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(url).hostname);

export function createReach(transport: Reach['transport'], isRemote: boolean): Reach {
  let isExceeded = false;
  return {
    wasExceeded() {
      const answer = isExceeded;
      isExceeded = false;
      return answer;
    },
    async transport(url, init) {
      if (isRemote && url.endsWith('/v1/webhook-endpoints') && RECEIVER.test(await new Response(init.body).text())) {
        isExceeded = true;
        throw new Error(NEEDS_RECEIVER);
      }
      return transport(url, init);
    },
  };
}
