import type { Schemas } from '@tillgate/contract';
import { scopes } from '@tillgate/contract/generated/routes';
import type { Row } from '../../platform/db/tables.ts';
import type { Rights } from '../../platform/http/caller.ts';

export type { Rights };
export type KeyRow = Row<'api_keys'>;

export const scopesOf = (rights: Pick<Rights, 'scopes'>): string[] => rights.scopes ?? [...scopes];

export function statusOf({ revoked_at, expires_at }: KeyRow): Schemas['ApiKey']['status'] {
  if (revoked_at) return 'revoked';
  return expires_at && expires_at.getTime() <= Date.now() ? 'expired' : 'active';
}

/** When the secret of this generation stops working, in milliseconds. One that is no longer kept has stopped. */
export function endOfSecret(key: KeyRow, generation: number): number {
  const secret = key.secrets[key.generation - generation];
  return !secret || key.revoked_at ? 0 : (secret.expires_at_ms ?? Infinity);
}

export function presentKey(key: KeyRow): Schemas['ApiKey'] {
  return {
    id: key.id,
    merchant_id: key.merchant_id,
    status: statusOf(key),
    name: key.name,
    scopes: scopesOf(key),
    ip_whitelist: key.ip_whitelist,
    rate_limit_per_min: key.rate_limit_per_min,
    error_profile: key.error_profile,
    require_signature: key.require_signature,
    expires_at: key.expires_at?.toISOString() ?? null,
    created_by: key.created_by,
    created_at: key.created_at.toISOString(),
  };
}
