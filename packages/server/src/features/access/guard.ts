// Who gets in: IP limit, credentials, whitelist, key limit, merchant limit, scope, and the merchant's status, in that order.

import type { OperationRules } from '@tillgate/contract';
import { DatabaseUnavailable } from '../../platform/db/database.ts';
import type { Caller, Guard } from '../../platform/http/caller.ts';
import type { Exchange } from '../../platform/http/exchange.ts';
import { withDeadline } from '../../platform/runtime/deadline.ts';
import { isInRanges } from '../../platform/runtime/ip.ts';
import { refuse } from '../../platform/runtime/refusal.ts';
import { isSameSecret, sha256 } from '../../platform/runtime/vault.ts';
import { bearerOf, credentialChecker, isSigned, type Proof, proofOf, secondsUntil } from './credentials.ts';
import type { Deps } from './deps.ts';
import { createKeyring, type KeyEntry } from './keyring.ts';
import { type Allowance, rateLimiter } from './rate-limits.ts';

const DEADLINE_MS = 4000;

function enforce({ isAllowed, endsAtMs }: Allowance): void {
  if (!isAllowed) throw refuse('RATE_LIMITED', { retry_after: secondsUntil(endsAtMs) });
}

function authorise(
  { entry: { key, merchant }, credential, rights }: Proof,
  { scope, maxTokenAgeSeconds }: OperationRules,
): Caller {
  const { token } = credential;
  if (scope && rights.scopes && !rights.scopes.includes(scope)) throw refuse('MISSING_SCOPE', { required: scope });
  if (token && maxTokenAgeSeconds !== undefined && Math.max(0, Date.now() / 1000 - token.iat) >= maxTokenAgeSeconds) {
    throw refuse('MISSING_SCOPE', { required: maxTokenAgeSeconds ? 'a newer token' : 'the key itself' });
  }
  if (merchant.status === 'suspended') throw refuse('MERCHANT_SUSPENDED');
  if (merchant.status === 'banned') throw refuse('MERCHANT_BANNED');
  return { merchant, key, credential, rights };
}

export function createGuard(deps: Deps): Guard {
  const take = rateLimiter(deps.database);
  const keyring = createKeyring(deps);
  const checkCredentials = credentialChecker(deps, keyring);
  const operatorDigest = sha256(deps.operatorToken);
  const inTime = <T>(work: Promise<T>): Promise<T> =>
    withDeadline(work, DEADLINE_MS, () => new DatabaseUnavailable('It did not answer in time'));

  async function meter({ sourceIp }: Exchange): Promise<void> {
    const limit = deps.options.ipRateLimitPerMin;
    if (limit > 0) enforce(await take(`ip ${sourceIp}`, limit));
    await deps.settings.fresh();
  }

  /** The headers show whichever of the two limits has less left. A request that its key's limit refuses costs the merchant nothing. */
  async function meterKey({ headers }: Exchange, { key, merchant }: KeyEntry): Promise<void> {
    let limit = key.rate_limit_per_min;
    let allowance = await take(key.id, limit);
    const sharedLimit = merchant.rate_limit_per_min;
    if (allowance.isAllowed && sharedLimit !== null) {
      // Instances remember what a bucket has left, so a new limit needs a new bucket to hold at once.
      const shared = await take(`${merchant.id} ${sharedLimit}`, sharedLimit);
      if (shared.remaining <= allowance.remaining) [limit, allowance] = [sharedLimit, shared];
    }
    headers['X-RateLimit-Limit'] = String(limit);
    headers['X-RateLimit-Remaining'] = String(allowance.remaining);
    headers['X-RateLimit-Reset'] = String(Math.ceil(allowance.endsAtMs / 1000));
    enforce(allowance);
  }

  async function admitKey(exchange: Exchange, rules: OperationRules, body: Buffer | undefined): Promise<Caller> {
    await deps.settings.fresh();
    const proof = await checkCredentials(exchange, body);
    const { whitelist } = proof.entry;
    if (whitelist.length > 0 && !isInRanges(exchange.sourceIp, whitelist)) throw refuse('IP_NOT_ALLOWED');
    await meterKey(exchange, proof.entry);
    return authorise(proof, rules);
  }

  async function admitAgain({ key, credential }: Caller, rules: OperationRules): Promise<Caller> {
    await deps.settings.fresh();
    const entry = await keyring.find(key.id);
    if (!entry) throw refuse('INVALID_API_KEY');
    return authorise(proofOf(entry, credential), rules);
  }

  return async (exchange, rules, body, takesBody) => {
    try {
      if (rules.metered) await inTime(meter(exchange));
      if (rules.audience === 'merchant') {
        // A slow sender must not get in on what was true before its body began.
        if (isSigned(exchange)) return await inTime(admitKey(exchange, rules, await body()));
        const caller = await inTime(admitKey(exchange, rules, undefined));
        if (!takesBody || !(body() instanceof Promise)) return caller;
        await body();
        return await inTime(admitAgain(caller, rules));
      }
      if (rules.audience === 'public') return undefined;
      if (isSigned(exchange) || !isSameSecret(sha256(bearerOf(exchange)), operatorDigest))
        throw refuse('INVALID_API_KEY');
      return undefined;
    } catch (error) {
      throw error instanceof DatabaseUnavailable && rules.audience !== 'public' ? refuse('AUTH_UNAVAILABLE') : error;
    }
  };
}
