// A key's secret is used once, to get a token, and is then dropped. Only the token is kept, and only by this tab.
import { type Client, createClient, TillgateError } from '@tillgate/client';
import { keep, kept } from './storage.ts';

export interface Session {
  token: string;
  /** By this browser's clock, as is the age that it is compared with. */
  startedAtMs: number;
  merchantName: string;
  keyId: string;
  scopes: string[];
  mode: string;
}

export const SESSION_MS = 3_600_000;
/** The gateway allows 300 s. The rest is for the request to get there. */
export const KEY_CHANGES_MS = 280_000;

export const clientFor = (baseUrl: string, apiKey: string, sign = false): Client =>
  createClient({ baseUrl, apiKey, sign, maxRetries: 0 });

async function tokenFor(baseUrl: string, secret: string): Promise<string> {
  const swap = async (sign: boolean): Promise<string> =>
    (await clientFor(baseUrl, secret, sign).tokens.create({ expires_in: SESSION_MS / 1000 })).token;
  // A signature keeps the secret off the wire, and some keys require one. It needs a secure page and a right clock.
  if (!crypto.subtle || !secret.startsWith('tg_')) return swap(false);
  return swap(true).catch((error: unknown) =>
    error instanceof TillgateError && error.code === 'STALE_TIMESTAMP' ? swap(false) : Promise.reject(error),
  );
}

function checkSpelling(secret: string): void {
  if (secret.startsWith('key_')) throw new Error("That is a key's id. Paste its secret, which starts with tg_.");
  if (secret.startsWith('tg_operator_')) throw new Error("That is the operator token. Sign in with a merchant's key.");
  if (!/^[!-~]+$/.test(secret)) throw new Error('A secret has no spaces or special characters. Copy it again.');
}

export async function openSession(baseUrl: string, pasted: string): Promise<Session> {
  const secret = pasted.trim();
  checkSpelling(secret);
  const startedAtMs = Date.now();
  const token = await tokenFor(baseUrl, secret);
  const { merchant_name, key_id, scopes, mode } = await clientFor(baseUrl, token).ping();
  return { token, startedAtMs, merchantName: merchant_name, keyId: key_id, scopes, mode };
}

export function keptSession(): Session | undefined {
  const session = kept<Session>('session');
  return session && Date.now() - session.startedAtMs < SESSION_MS ? session : undefined;
}

export const keepSession = (session: Session | undefined): void => keep('session', session);
