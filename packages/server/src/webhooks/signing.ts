// An endpoint's secrets, and the Standard Webhooks headers that are made with them.
import { createHmac, randomBytes } from 'node:crypto';
import { rotated, type StoredSecret } from '../runtime/rotation.ts';
import type { Vault } from '../runtime/vault.ts';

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

/** The timestamp is real time, even in a sandbox, because the receiver compares it with its own clock. */
export function signedHeaders(
  vault: Vault,
  endpoint: { id: string; secrets: StoredSecret[] },
  eventId: string,
  body: string,
): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1000));
  const signatures = endpoint.secrets.filter(isInForce).map(({ sealed }) => {
    const key = Buffer.from(vault.open(sealed, endpoint.id), 'base64');
    return `v1,${createHmac('sha256', key).update(`${eventId}.${timestamp}.${body}`).digest('base64')}`;
  });
  return { 'webhook-id': eventId, 'webhook-timestamp': timestamp, 'webhook-signature': signatures.join(' ') };
}
