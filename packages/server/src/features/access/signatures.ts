import { createHmac, hash, type KeyObject, timingSafeEqual } from 'node:crypto';
import { batcher } from '../../platform/db/batcher.ts';
import type { Database } from '../../platform/db/database.ts';
import { AUTH_QUERY_TIMEOUT_MS } from '../../platform/db/settings.ts';
import { type Exchange, headerOf } from '../../platform/http/exchange.ts';
import * as store from './store.ts';

export const SIGNATURE_WINDOW_SECONDS = 300;

export function stringToSign(exchange: Exchange, timestamp: string, body: Buffer): string {
  const text = `${timestamp}\n${exchange.incoming.method}\n${exchange.path}\n${exchange.queryText}\n${hash('sha256', body)}`;
  const nonce = headerOf(exchange, 'x-cpg-nonce');
  const idempotencyKey = headerOf(exchange, 'idempotency-key');
  return nonce === undefined && idempotencyKey === undefined
    ? text
    : `${text}\n${nonce ?? ''}\n${idempotencyKey ?? ''}`;
}

/** Node gives a header one character for each byte, so `latin1` signs the bytes that were sent. */
export function isSignedBy(secret: KeyObject, text: string, signature: string): boolean {
  const expected = createHmac('sha256', secret).update(text, 'latin1').digest();
  // Only one spelling counts, or the same signature in capitals could be used again.
  return /^[0-9a-f]{64}$/.test(signature) && timingSafeEqual(expected, Buffer.from(signature, 'hex'));
}

export interface SignatureUse {
  signedAt: number;
  signature: string;
}

/** Records a signature, and says whether this was its first use anywhere. */
export function signatureClaimer(database: Database): (use: SignatureUse) => Promise<boolean> {
  return batcher(async (uses: SignatureUse[]) => {
    const digests = uses.map(({ signature }) => signature.slice(0, 32));
    const times = uses.map(({ signedAt }) => signedAt);
    const claimed = await store.claimSignatures(database.query, { times, digests }, AUTH_QUERY_TIMEOUT_MS);
    const unused = new Set(claimed.map(({ digest }) => digest));
    return digests.map((digest) => unused.delete(digest));
  });
}
