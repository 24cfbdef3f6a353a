// A key cannot make, or rotate and so obtain, a key that may do more than it may.
import type { Schemas } from '@tillgate/contract';
import { scopes } from '@tillgate/contract/generated/routes';
import type { Rights } from '../../platform/http/caller.ts';
import { covers, type IpRange, parseIpRange } from '../../platform/runtime/ip.ts';
import { invalid } from '../../platform/runtime/refusal.ts';
import { required } from '../../platform/runtime/required.ts';

const DEFAULT_RATE_LIMIT = 100;

export const UNLIMITED: Rights = {
  scopes: null,
  ip_whitelist: [],
  rate_limit_per_min: Number.POSITIVE_INFINITY,
  require_signature: false,
  expires_at: null,
  ends_with: {},
};

export const scopesOf = (rights: Pick<Rights, 'scopes'>): string[] => rights.scopes ?? [...scopes];

export const rangesOf = ({ ip_whitelist }: Rights): IpRange[] =>
  ip_whitelist.map((text) => required(parseIpRange(text)));

/** A setting that is left out is inherited from `maker`, the rights of whoever creates the key. */
export function rightsFrom(settings: Schemas['KeySettings'], maker: Rights): Rights {
  const bad = settings.ip_whitelist?.findIndex((text) => !parseIpRange(text)) ?? -1;
  if (bad >= 0) throw invalid({ field: `ip_whitelist.${bad}`, rule: 'ip_range' });
  const expiresAt = settings.expires_at ? new Date(settings.expires_at) : maker.expires_at;
  if (expiresAt && !(expiresAt.getTime() > Date.now() && expiresAt.getUTCFullYear() <= 9999)) {
    throw invalid({ field: 'expires_at', rule: 'future' });
  }
  return {
    scopes: settings.scopes ? [...new Set(settings.scopes)].sort() : maker.scopes,
    ip_whitelist: settings.ip_whitelist?.map((text) => text.trim()) ?? maker.ip_whitelist,
    rate_limit_per_min: settings.rate_limit_per_min ?? Math.min(DEFAULT_RATE_LIMIT, maker.rate_limit_per_min),
    require_signature: settings.require_signature ?? maker.require_signature,
    expires_at: expiresAt,
    ends_with: maker.ends_with,
  };
}

/** Names a right that `wanted` has and `held` lacks, if there is one. */
export function excessOf(wanted: Rights, held: Rights): string | undefined {
  const scope = scopesOf(wanted).find((each) => !scopesOf(held).includes(each));
  if (scope) return scope;
  const allowed = rangesOf(held);
  const isWithin =
    wanted.ip_whitelist.length > 0 && rangesOf(wanted).every((range) => allowed.some((outer) => covers(outer, range)));
  const excesses = {
    scopes: wanted.scopes === null && held.scopes !== null,
    ip_whitelist: allowed.length > 0 && !isWithin,
    require_signature: held.require_signature && !wanted.require_signature,
    expires_at: held.expires_at && (!wanted.expires_at || wanted.expires_at > held.expires_at),
    rate_limit_per_min: wanted.rate_limit_per_min > held.rate_limit_per_min,
    'a current secret': Object.entries(held.ends_with).some(
      ([keyId, generation]) => (wanted.ends_with[keyId] ?? Infinity) > generation,
    ),
  };
  return Object.entries(excesses).find(([, isExcess]) => isExcess)?.[0];
}
