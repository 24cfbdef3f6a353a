// A key's status is not stored. It follows from the key's row and the real time.
import type { Schemas } from '@tillgate/contract';
import type { KeyRow } from './store.ts';

export function statusOf({ revoked_at, expires_at }: KeyRow): Schemas['ApiKey']['status'] {
  if (revoked_at) return 'revoked';
  return expires_at && expires_at.getTime() <= Date.now() ? 'expired' : 'active';
}

/** When the secret of this generation stops working, in milliseconds. One that is no longer kept has stopped. */
export function endOfSecret(key: KeyRow, generation: number): number {
  const secret = key.secrets[key.generation - generation];
  return !secret || key.revoked_at ? 0 : (secret.expires_at_ms ?? Infinity);
}
