import type { Schemas } from '@tillgate/contract';
import { scopesOf } from './rights.ts';
import { statusOf } from './states.ts';
import type { KeyRow } from './store.ts';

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
