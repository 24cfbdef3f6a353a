import { decodeJwt, errors, jwtVerify, SignJWT } from 'jose';
import { type Gateway, perGateway } from '../gateway.ts';
import type { Caller } from './guard.ts';

export interface TokenClaims {
  /** The key's id. */
  sub: string;
  iat: number;
  exp: number;
  /** The key's generation when the token was made. */
  generation: number;
  /** The generation of the secret that asked for it, if that one was retired. */
  retired?: number;
  scopes: string[] | null;
  /** When the rights of whoever asked for it end, in milliseconds. */
  until?: number;
}

const signingKeyOf = perGateway(({ vault }) =>
  crypto.subtle.importKey('raw', vault.derive('tokens') as BufferSource, { name: 'HMAC', hash: 'SHA-256' }, false, [
    'sign',
    'verify',
  ]),
);

/** A token outlives neither its key, nor a retired secret that was used to ask for it. */
export async function issueToken(
  gateway: Gateway,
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
    .sign(await signingKeyOf(gateway));
  return { token, expires_at: new Date(expiresAt * 1000).toISOString() };
}

export const looksLikeToken = (credential: string): boolean =>
  credential.startsWith('eyJ') || credential.split('.').length === 3;

/** Undefined for a token that is not ours. One that was ours and has expired is returned, to name its key; `rightsOf` refuses it. */
export async function readToken(gateway: Gateway, token: string): Promise<TokenClaims | undefined> {
  try {
    const { payload } = await jwtVerify<TokenClaims>(token, await signingKeyOf(gateway), { algorithms: ['HS256'] });
    return payload;
  } catch (error) {
    if (error instanceof errors.JWTExpired) return decodeJwt<TokenClaims>(token);
    if (error instanceof errors.JOSEError) return undefined;
    throw error;
  }
}
