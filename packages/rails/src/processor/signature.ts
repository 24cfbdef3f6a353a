import { createHmac, timingSafeEqual } from 'node:crypto';

const digest = (secret: string, timestamp: string, body: Uint8Array): Buffer =>
  createHmac('sha256', secret).update(`${timestamp}.`).update(body).digest();

export function signWebhook(secret: string, body: Uint8Array): string {
  const timestamp = String(Math.floor(Date.now() / 1000));
  return `t=${timestamp},v1=${digest(secret, timestamp, body).toString('hex')}`;
}

/** Its age is not checked: deliveries are repeated for days, and an event that is replayed changes nothing. */
export function isSigned(secret: string, body: Uint8Array, header: string): boolean {
  const parts = header.split(',').map((part) => part.trim());
  const timestamp = parts.find((part) => /^t=[0-9]+$/.test(part))?.slice(2);
  if (!timestamp) return false;
  const expected = digest(secret, timestamp, body);
  return parts.some(
    (part) => /^v1=[0-9a-f]{64}$/i.test(part) && timingSafeEqual(Buffer.from(part.slice(3), 'hex'), expected),
  );
}

/** Undefined if it is not JSON. */
export function readJson(text: string | Uint8Array): unknown {
  try {
    return JSON.parse(typeof text === 'string' ? text : new TextDecoder().decode(text));
  } catch {
    return undefined;
  }
}
