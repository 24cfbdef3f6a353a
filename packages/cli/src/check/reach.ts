// Some scenarios start a webhook receiver on this machine's loopback. To a sandbox elsewhere that address means itself.
import type { Patience } from './patience.ts';

export interface Reach {
  transport: Patience['transport'];
  /** Whether, since this was last asked, a scenario was kept from giving the sandbox such an address. */
  wasExceeded(): boolean;
}

export const NEEDS_RECEIVER = 'the sandbox cannot reach a webhook receiver on this machine';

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
      if (isRemote && new URL(url).pathname.endsWith('/v1/webhook-endpoints') && init.method === 'POST') {
        isExceeded = true;
        throw new Error(NEEDS_RECEIVER);
      }
      return transport(url, init);
    },
  };
}
