// Who gets in: IP limit, credentials, whitelist, key limit, scope, and the merchant's standing, in that order.
import type { OperationRules } from '@tillgate/contract';
import { DatabaseUnavailable } from '../db/database.ts';
import type { Gateway } from '../gateway.ts';
import type { Exchange } from '../http/exchange.ts';
import type { MerchantRow } from '../operator/index.ts';
import { withDeadline } from '../runtime/deadline.ts';
import { isInRanges } from '../runtime/ip.ts';
import { refuse } from '../runtime/refusal.ts';
import { isSameSecret, sha256 } from '../runtime/vault.ts';
import { bearerOf, credentialChecker, isSigned, type Proof, secondsUntil } from './credentials.ts';
import { type Allowance, rateLimiter } from './rate-limits.ts';
import type { KeyRow, Rights } from './rows.ts';

export interface Caller {
  /** As it stood at most a second ago. */
  merchant: MerchantRow;
  key: KeyRow;
  /** The key's, less what a token gave up. A retired secret's rights end with its grace, so it can make nothing that lasts. */
  rights: Rights;
}

/** Throws a refusal, or lets the request in. The body is read only if a signature needs it. */
export type Guard = (
  exchange: Exchange,
  rules: OperationRules,
  body: () => Buffer | Promise<Buffer>,
) => Promise<Caller | undefined>;

const DEADLINE_MS = 4000;

function enforce({ isAllowed, endsAtMs }: Allowance): void {
  if (!isAllowed) throw refuse('RATE_LIMITED', { retry_after: secondsUntil(endsAtMs) });
}

function narrowed(key: Rights, scopes: Rights['scopes'], untilMs: number | null | undefined): Rights {
  const isSooner = untilMs && (!key.expires_at || untilMs < key.expires_at.getTime());
  return { ...key, scopes, expires_at: isSooner ? new Date(untilMs) : key.expires_at };
}

function authorise(
  { entry: { key, merchant }, secret, token }: Proof,
  { scope, maxTokenAgeSeconds }: OperationRules,
): Caller {
  const rights =
    token || secret?.expiresAtMs
      ? narrowed(key, token ? token.scopes : key.scopes, token?.until ?? secret?.expiresAtMs)
      : key;
  if (scope && rights.scopes && !rights.scopes.includes(scope)) throw refuse('MISSING_SCOPE', { required: scope });
  if (token && maxTokenAgeSeconds !== undefined && Math.max(0, Date.now() / 1000 - token.iat) >= maxTokenAgeSeconds) {
    throw refuse('MISSING_SCOPE', { required: maxTokenAgeSeconds ? 'a newer token' : 'the key itself' });
  }
  if (merchant.status === 'suspended') throw refuse('MERCHANT_SUSPENDED');
  if (merchant.status === 'banned') throw refuse('MERCHANT_BANNED');
  return { merchant, key, rights };
}

export function createGuard(gateway: Gateway): Guard {
  const take = rateLimiter(gateway.database);
  const checkCredentials = credentialChecker(gateway);
  const operatorDigest = sha256(gateway.operatorToken);
  const inTime = <T>(work: Promise<T>): Promise<T> =>
    withDeadline(work, DEADLINE_MS, () => new DatabaseUnavailable('It did not answer in time'));

  async function meter({ sourceIp }: Exchange): Promise<void> {
    const limit = gateway.options.ipRateLimitPerMin;
    if (limit > 0) enforce(await take(`ip ${sourceIp}`, limit));
    await gateway.settings.fresh();
  }

  async function admitKey(exchange: Exchange, rules: OperationRules, body: Buffer | undefined): Promise<Caller> {
    // A slow sender must not get in on what was true before its body began.
    await gateway.settings.fresh();
    const proof = await checkCredentials(exchange, body);
    const { key, whitelist } = proof.entry;
    if (whitelist.length > 0 && !isInRanges(exchange.sourceIp, whitelist)) throw refuse('IP_NOT_ALLOWED');
    const allowance = await take(key.id, key.rate_limit_per_min);
    exchange.headers['X-RateLimit-Limit'] = String(key.rate_limit_per_min);
    exchange.headers['X-RateLimit-Remaining'] = String(allowance.remaining);
    exchange.headers['X-RateLimit-Reset'] = String(Math.ceil(allowance.endsAtMs / 1000));
    enforce(allowance);
    return authorise(proof, rules);
  }

  return async (exchange, rules, body) => {
    try {
      if (rules.metered) await inTime(meter(exchange));
      if (rules.audience === 'merchant')
        return await inTime(admitKey(exchange, rules, isSigned(exchange) ? await body() : undefined));
      if (rules.audience === 'public') return undefined;
      if (isSigned(exchange) || !isSameSecret(sha256(bearerOf(exchange)), operatorDigest))
        throw refuse('INVALID_API_KEY');
      return undefined;
    } catch (error) {
      throw error instanceof DatabaseUnavailable && rules.audience !== 'public' ? refuse('AUTH_UNAVAILABLE') : error;
    }
  };
}
