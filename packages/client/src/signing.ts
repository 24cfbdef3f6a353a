// Web Crypto alone, so that this runs in browsers too.

export interface SignedParts {
  /** Unix seconds. */
  timestamp: number;
  method: string;
  path: string;
  /** Exactly as sent, without its `?`. */
  query: string;
  body: Uint8Array;
  nonce?: string | undefined;
  idempotencyKey?: string | undefined;
}

const hex = (bytes: ArrayBuffer | Uint8Array): string =>
  Array.from(new Uint8Array(bytes), (byte) => byte.toString(16).padStart(2, '0')).join('');

export const randomHex = (): string => hex(crypto.getRandomValues(new Uint8Array(16)));

/** The signing headers for a request, and the string that was signed. The secret spells its key's id. */
export async function signRequest(
  secret: string,
  parts: SignedParts,
): Promise<{ headers: Record<string, string>; stringToSign: string }> {
  const { timestamp, method, path, query, body, nonce, idempotencyKey } = parts;
  const lines = [timestamp, method, path, query, hex(await crypto.subtle.digest('SHA-256', body as BufferSource))];
  if (nonce !== undefined || idempotencyKey !== undefined) lines.push(nonce ?? '', idempotencyKey ?? '');
  const stringToSign = lines.join('\n');
  const key = await crypto.subtle.importKey(
    'raw',
    new TextEncoder().encode(secret),
    { name: 'HMAC', hash: 'SHA-256' },
    false,
    ['sign'],
  );
  // A header travels as one byte for each character.
  const signature = await crypto.subtle.sign(
    'HMAC',
    key,
    Uint8Array.from(stringToSign, (character) => character.charCodeAt(0)),
  );
  const headers = {
    'X-CPG-Key': `key_${secret.split('_')[2]}`,
    'X-CPG-Timestamp': String(timestamp),
    'X-CPG-Signature': hex(signature),
  };
  return { stringToSign, headers: nonce === undefined ? headers : { ...headers, 'X-CPG-Nonce': nonce } };
}
