// Verifies a delivery by the Standard Webhooks scheme, with Web Crypto alone.
import type { Events, EventType } from '@tillgate/contract/generated/events';
import { keepName } from './error-name.ts';

export type { EventType };

/** An event as a webhook delivers it. Checking `type` narrows `data`. A later gateway may send types not listed. */
export type WebhookEvent = Events[EventType];

/** From `fetch`, or a plain object in any letter case, such as Node's `request.headers`. */
export type WebhookHeaders = Pick<Headers, 'get'> | Record<string, string | string[] | undefined>;

/** The request is not provably the gateway's. Answer 400, and act on nothing in it. */
export class WebhookVerificationError extends Error {
  override name = 'WebhookVerificationError';
}
keepName(WebhookVerificationError, 'WebhookVerificationError');

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  try {
    return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  } catch {
    return new Uint8Array();
  }
}

function headerOf(headers: WebhookHeaders, name: string): string {
  const value =
    typeof headers.get === 'function'
      ? headers.get(name)
      : Object.entries(headers).find(([key]) => key.toLowerCase() === name)?.[1];
  if (!value) throw new WebhookVerificationError(`The ${name} header is absent.`);
  return [value].flat().join(' ');
}

/**
 * Resolves with the event if `secret` signed it within the last five minutes, and else rejects with a
 * `WebhookVerificationError`. `body` is the request's body exactly as it came, before any JSON parser.
 */
export async function verifyWebhook(
  body: string | Uint8Array | ArrayBuffer,
  headers: WebhookHeaders,
  secret: string,
  { toleranceSeconds = 300 } = {},
): Promise<WebhookEvent> {
  const keyBytes = fromBase64(/^whsec_(.+)$/.exec(String(secret).trim())?.[1] ?? '');
  if (keyBytes.length === 0) throw new TypeError("verifyWebhook needs the endpoint's secret, which starts whsec_");
  if (typeof body !== 'string' && typeof body?.byteLength !== 'number')
    throw new TypeError('verifyWebhook needs the raw body, as text or bytes, before any JSON parser');
  const bytes = typeof body === 'string' ? encode(body) : new Uint8Array(body);

  const timestamp = headerOf(headers, 'webhook-timestamp');
  if (!/^\d+$/.test(timestamp) || !(Math.abs(Date.now() / 1000 - Number(timestamp)) <= toleranceSeconds))
    throw new WebhookVerificationError(`The timestamp is not within ${toleranceSeconds} s of this machine's clock.`);
  const prefix = encode(`${headerOf(headers, 'webhook-id')}.${timestamp}.`);
  const signed = new Uint8Array(prefix.length + bytes.length);
  signed.set(prefix);
  signed.set(bytes, prefix.length);

  const key = await crypto.subtle.importKey('raw', keyBytes, { name: 'HMAC', hash: 'SHA-256' }, false, ['verify']);
  for (const [, signature = ''] of headerOf(headers, 'webhook-signature').matchAll(/(?:^| )v1,([\w+/]{43}=)/g)) {
    if (await crypto.subtle.verify('HMAC', key, fromBase64(signature), signed))
      return JSON.parse(new TextDecoder().decode(bytes));
  }
  throw new WebhookVerificationError(
    'No signature matches. Check the secret, and that the body is exactly as it came.',
  );
}
