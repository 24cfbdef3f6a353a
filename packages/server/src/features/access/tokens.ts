import { decodeJwt, errors, jwtVerify, SignJWT } from 'jose';
import type { Caller, TokenClaims } from '../../platform/http/caller.ts';
import type { Vault } from '../../platform/runtime/vault.ts';

export function tokenKeyOf(vault: Vault): Promise<CryptoKey> {
  const bytes = new Uint8Array(vault.derive('tokens'));
  return crypto.subtle.importKey('raw', bytes, { name: 'HMAC', hash: 'SHA-256' }, false, ['sign', 'verify']);
}

/** A token outlives neither its key, nor a retired secret that was used to ask for it. */
export async function issueToken(
  tokenKey: Promise<CryptoKey>,
  { key, rights }: Caller,
  scopes: string[] | null,
  seconds: number,
): Promise<{ token: string; expires_at: string }> {
  const until = rights.expires_at?.getTime();
  const expiresAt = Math.floor(Math.min(Date.now() + seconds * 1000, until ?? Number.POSITIVE_INFINITY) / 1000);
  const token = await new SignJWT({ generation: key.generation, retired: rights.ends_with[key.id], scopes, until })
    .setProtectedHeader({ alg: 'HS256', typ: 'JWT' })
    .setSubject(key.id)
    .setIssuedAt()
    .setExpirationTime(expiresAt)
    .sign(await tokenKey);
  return { token, expires_at: new Date(expiresAt * 1000).toISOString() };
}

export const looksLikeToken = (credential: string): boolean =>
  credential.startsWith('eyJ') || credential.split('.').length === 3;

/** Undefined for a token that is not ours. One that was ours and has expired is returned, to name its key; `rightsOf` refuses it. */
export async function readToken(tokenKey: Promise<CryptoKey>, token: string): Promise<TokenClaims | undefined> {
  try {
    const { payload } = await jwtVerify<TokenClaims>(token, await tokenKey, { algorithms: ['HS256'] });
    return payload;
  } catch (error) {
    if (error instanceof errors.JWTExpired) return decodeJwt<TokenClaims>(token);
    if (error instanceof errors.JOSEError) return undefined;
    throw error;
  }
}
