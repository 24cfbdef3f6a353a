// One HTTP exchange with a provider, and what its failure proves.
import { fetchFailure } from '../fetch-failure.ts';
import type { OrderState } from './provider.ts';

/** The provider certainly did nothing about this request. */
export class Declined extends Error {}

const MAX_REASON_LENGTH = 200;

// Not 408 or 499, which a proxy sends when it has given up on a request that it passed on.
const DECLINING_STATUSES = [400, 401, 403, 404, 405, 422, 429];

/** The JSON of a 2xx reply. No redirect is followed, because the key would follow too. */
export async function exchange(url: string, init: RequestInit): Promise<unknown> {
  const response = await fetch(url, { ...init, redirect: 'error' }).catch((error: Error) => {
    const { code, wasNeverSent } = fetchFailure(error);
    throw new (wasNeverSent ? Declined : Error)(`No reply (${code})`);
  });
  const text = await response.text();
  if (response.ok) return JSON.parse(text);
  const reason = `HTTP ${response.status}: ${text.slice(0, MAX_REASON_LENGTH)}`;
  throw DECLINING_STATUSES.includes(response.status) ? new Declined(reason) : new Error(reason);
}

/** For a purchase's first request only: that a later one was declined says nothing of the first. */
export function asRefusal(error: unknown): OrderState {
  if (error instanceof Declined) return { state: 'refused', reason: error.message };
  throw error;
}
