// What a proven credential may do, given its key's row. The guard asks with its cached row, and work that hands out a
// secret asks again under the merchant's lock.

import type { Caller, Credential, Rights } from '../../platform/http/caller.ts';
import type { Transaction } from '../../platform/ledger/index.ts';
import { refuse } from '../../platform/runtime/refusal.ts';
import { endOfSecret, statusOf } from './states.ts';
import { type KeyRow, readKey } from './store.ts';

/** Throws if the credential has ended. A retired secret's rights end with its grace period, and so does all that it creates. */
export function rightsOf(key: KeyRow, { generation, token }: Credential): Rights {
  if (token && (token.generation !== key.generation || token.exp * 1000 <= Date.now())) throw refuse('INVALID_TOKEN');
  const status = statusOf(key);
  if (status === 'revoked') throw refuse('API_KEY_REVOKED');
  const secretEndMs = endOfSecret(key, generation);
  if (status === 'expired' || secretEndMs <= Date.now()) throw refuse('API_KEY_EXPIRED');
  const isRetired = generation < key.generation;
  if (!token && !isRetired) return key;
  const endMs = Math.min(secretEndMs, key.expires_at?.getTime() ?? Infinity, token?.until ?? Infinity);
  return {
    ...key,
    scopes: token ? token.scopes : key.scopes,
    expires_at: endMs === Infinity ? null : new Date(endMs),
    ends_with: isRetired ? { ...key.ends_with, [key.id]: generation } : key.ends_with,
  };
}

/** The caller may have been rotated or revoked since the guard let it in, or on another instance within the last second. */
export async function rightsInCommit(tx: Transaction, { key, credential }: Caller): Promise<Rights> {
  return rightsOf(await readKey(tx, key.merchant_id, key.id, refuse), credential);
}

/** For work that hands out something which cannot end with a retired secret, such as a webhook endpoint's secret. */
export async function demandCurrentSecret(tx: Transaction, caller: Caller): Promise<void> {
  const { ends_with } = await rightsInCommit(tx, caller);
  if (Object.keys(ends_with).length > 0) throw refuse('MISSING_SCOPE', { required: 'a current secret' });
}
