// The three ways to present a key: its secret, a signature, or a token.

import type { Credential, Rights } from '../../platform/http/caller.ts';
import { type Exchange, headerOf } from '../../platform/http/exchange.ts';
import { type Refusal, refuse } from '../../platform/runtime/refusal.ts';
import { isSameSecret, sha256 } from '../../platform/runtime/vault.ts';
import { rightsOf } from './caller-rights.ts';
import type { Deps } from './deps.ts';
import type { KeyEntry, Keyring } from './keyring.ts';
import { keyIdOf } from './keys.ts';
import { isSignedBy, SIGNATURE_WINDOW_SECONDS, signatureClaimer, stringToSign } from './signatures.ts';
import { looksLikeToken, readToken } from './tokens.ts';

export interface Proof {
  entry: KeyEntry;
  credential: Credential;
  rights: Rights;
}

export const secondsUntil = (timeMs: number): number => Math.max(1, Math.ceil((timeMs - Date.now()) / 1000));

export const isSigned = (exchange: Exchange): boolean =>
  (headerOf(exchange, 'x-cpg-key') ??
    headerOf(exchange, 'x-cpg-signature') ??
    headerOf(exchange, 'x-cpg-timestamp')) !== undefined;

export function bearerOf(exchange: Exchange): string {
  const header = headerOf(exchange, 'authorization');
  if (!header) throw refuse('MISSING_CREDENTIALS');
  const credential = /^Bearer +(\S+)$/i.exec(header)?.[1];
  if (!credential) throw refuse('INVALID_API_KEY');
  return credential;
}

/** Throws if the key has ended. Call it only once the secret is proven, so that a stranger learns nothing of the key. */
export const proofOf = (entry: KeyEntry, credential: Credential): Proof => ({
  entry,
  credential,
  rights: rightsOf(entry.key, credential),
});

/** `body` is given exactly when the request is signed. */
export function credentialChecker(
  deps: Deps,
  keyring: Keyring,
): (exchange: Exchange, body: Buffer | undefined) => Promise<Proof> {
  const claimSignature = signatureClaimer(deps.database);

  async function unlockedKey(exchange: Exchange, keyId: string | undefined): Promise<KeyEntry> {
    const entry = keyId && /^key_[0-9a-z]{24}$/.test(keyId) ? await keyring.find(keyId) : undefined;
    if (!entry) throw refuse('INVALID_API_KEY');
    exchange.key = entry.key;
    const lockedUntilMs = entry.lockedUntilMs[exchange.sourceIp] ?? 0;
    if (lockedUntilMs > Date.now()) throw refuse('API_KEY_LOCKED', { retry_after: secondsUntil(lockedUntilMs) });
    return entry;
  }

  async function wrongGuess({ sourceIp }: Exchange, { key }: KeyEntry, refusal: Refusal): Promise<Refusal> {
    await keyring.countFailure(key.id, sourceIp);
    return refusal;
  }

  async function bySignature(exchange: Exchange, body: Buffer): Promise<Proof> {
    const [keyId, timestamp, signature] = ['x-cpg-key', 'x-cpg-timestamp', 'x-cpg-signature'].map((name) =>
      headerOf(exchange, name),
    );
    if (!keyId || !timestamp || !signature) throw refuse('MISSING_CREDENTIALS');
    const entry = await unlockedKey(exchange, keyId);
    const signedAt = /^[0-9]{1,15}$/.test(timestamp) ? Number(timestamp) : 0;
    if (Math.abs(Math.floor(Date.now() / 1000) - signedAt) > SIGNATURE_WINDOW_SECONDS) throw refuse('STALE_TIMESTAMP');
    const text = stringToSign(exchange, timestamp, body);
    const secret = entry.secrets.find(({ hmacKey }) => isSignedBy(hmacKey, text, signature));
    if (!secret) {
      throw await wrongGuess(
        exchange,
        entry,
        refuse('INVALID_SIGNATURE', deps.options.mode === 'sandbox' ? { string_to_sign: text } : undefined),
      );
    }
    const proof = proofOf(entry, { generation: secret.generation });
    if (!(await claimSignature({ signedAt, signature }))) throw refuse('SIGNATURE_REPLAYED');
    return proof;
  }

  async function bySecret(exchange: Exchange, given: string): Promise<Proof> {
    const entry = await unlockedKey(exchange, keyIdOf(given));
    const givenDigest = sha256(given);
    const secret = entry.secrets.find(({ digest }) => isSameSecret(givenDigest, digest));
    if (!secret) throw await wrongGuess(exchange, entry, refuse('INVALID_API_KEY'));
    const proof = proofOf(entry, { generation: secret.generation });
    if (entry.key.require_signature) throw refuse('MISSING_CREDENTIALS');
    return proof;
  }

  async function byToken(exchange: Exchange, given: string): Promise<Proof> {
    const token = await readToken(deps.tokenKey, given);
    if (!token) throw refuse('INVALID_TOKEN');
    let entry = await keyring.find(token.sub);
    if (entry && entry.key.generation < token.generation) {
      // Another instance has just rotated the key.
      deps.settings.invalidate();
      await deps.settings.fresh();
      entry = await keyring.find(token.sub);
    }
    exchange.key = entry?.key;
    if (!entry) throw refuse('INVALID_TOKEN');
    return proofOf(entry, { generation: token.retired ?? token.generation, token });
  }

  return (exchange, body) => {
    if (body) return bySignature(exchange, body);
    const given = bearerOf(exchange);
    return looksLikeToken(given) ? byToken(exchange, given) : bySecret(exchange, given);
  };
}
