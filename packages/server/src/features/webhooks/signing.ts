// An endpoint's secrets, and the Standard Webhooks headers that are made with them.
import { createHmac, randomBytes } from 'node:crypto';
import { rotated, type StoredSecret } from '../../platform/runtime/rotation.ts';
import type { Vault } from '../../platform/runtime/vault.ts';

const PREFIX = 'whsec_';
/** Each adds a signature to every delivery, so quick rotations end the oldest early. */
const MAX_SECRETS = 8;

const isInForce = ({ expires_at_ms }: StoredSecret): boolean => expires_at_ms === null || expires_at_ms > Date.now();

/** A new secret, and what to store: it, and the earlier ones for at most the grace period. */
export function addSecret(
  vault: Vault,
  endpointId: string,
  earlier: StoredSecret[] = [],
  graceSeconds = 0,
): { secret: string; secrets: StoredSecret[] } {
  const key = randomBytes(32).toString('base64');
  const secrets = rotated(vault.seal(key, endpointId), earlier, graceSeconds).filter(isInForce);
  return { secret: PREFIX + key, secrets: secrets.slice(0, MAX_SECRETS) };
}

export const signingKeys = (vault: Vault, endpointId: string, secrets: StoredSecret[]): Buffer[] =>
  secrets.filter(isInForce).map(({ sealed }) => Buffer.from(vault.open(sealed, endpointId), 'base64'));

/** The timestamp is real time, even in a sandbox, because the receiver compares it with its own clock. */
export function signedHeaders(keys: Buffer[], eventId: string, body: string): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1000));
  const signatures = keys.map(
    (key) => `v1,${createHmac('sha256', key).update(`${eventId}.${timestamp}.${body}`).digest('base64')}`,
  );
  return { 'webhook-id': eventId, 'webhook-timestamp': timestamp, 'webhook-signature': signatures.join(' ') };
}
