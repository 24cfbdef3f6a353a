// A fetch that authenticates, keys, and retries. Every attempt has the same bytes and key, and a new signature.
import type { RequestOptions } from '@tillgate/contract/calls';
import { TillgateError } from './error.ts';
import { pause, retryDelayMs } from './retry.ts';
import { randomHex, signRequest } from './signing.ts';

export interface TransportOptions {
  baseUrl: string;
  /** A key's secret, a token, or the operator token. */
  apiKey?: string | undefined;
  /** Sign each request in place of sending the secret. */
  sign?: boolean;
  /** Default 3. */
  maxRetries?: number;
  /** The time allowed for a whole call, retries included. By default only the attempts are limited. */
  timeoutMs?: number;
  /** An attempt that takes longer counts as a lost connection. Default 45,000. */
  attemptTimeoutMs?: number;
  /** The first wait between attempts, which then doubles. Default 1,000. */
  retryBaseMs?: number;
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Is shown each string that is signed. */
  onSign?: (stringToSign: string) => void;
}

/** Resolves with the last reply, whatever its status, and rejects only if there was none. */
export type Transport = (request: Request, options?: RequestOptions) => Promise<Response>;

/** A signal that aborts with its parent, or after a time. */
function limit(parent: AbortSignal, timeoutMs: number | undefined): { signal: AbortSignal; release(): void } {
  const controller = new AbortController();
  const follow = (): void => controller.abort(parent.reason);
  const timer =
    timeoutMs === undefined
      ? undefined
      : setTimeout(() => controller.abort(new DOMException('Timed out', 'TimeoutError')), timeoutMs);
  if (parent.aborted) follow();
  parent.addEventListener('abort', follow);
  return {
    signal: controller.signal,
    release() {
      clearTimeout(timer);
      parent.removeEventListener('abort', follow);
    },
  };
}

function lost(cause: unknown, wasAborted: boolean, request: Request): TillgateError {
  const idempotencyKey = request.headers.get('Idempotency-Key') ?? undefined;
  const { origin } = new URL(request.url);
  if ((cause as Error | undefined)?.name === 'TimeoutError') {
    return new TillgateError({ code: 'TIMEOUT', message: `${origin} did not answer in time.`, cause, idempotencyKey });
  }
  if (wasAborted)
    return new TillgateError({ code: 'ABORTED', message: 'The request was aborted.', cause, idempotencyKey });
  return new TillgateError({
    code: 'CONNECTION_ERROR',
    message: `Cannot reach ${origin}, or the connection was lost.`,
    cause,
    idempotencyKey,
  });
}

export function createTransport(settings: TransportOptions): Transport {
  const { sign, attemptTimeoutMs = 45_000, retryBaseMs = 1000 } = settings;
  const apiKey = settings.apiKey?.trim();
  const send = settings.fetch ?? ((url, init) => fetch(url, init));
  // A proxy that serves the gateway under a prefix strips it, so the prefix is not signed.
  const prefixLength = new URL(settings.baseUrl).pathname.replace(/\/+$/, '').length;

  async function headersFor(request: Request, body: Uint8Array): Promise<Headers> {
    const headers = new Headers(request.headers);
    if (apiKey && !sign && !headers.has('Authorization')) headers.set('Authorization', `Bearer ${apiKey}`);
    if (!apiKey || !sign) return headers;
    const { pathname, search } = new URL(request.url);
    const signed = await signRequest(apiKey, {
      timestamp: Math.floor(Date.now() / 1000),
      method: request.method,
      path: pathname.slice(prefixLength),
      query: search.slice(1),
      body,
      nonce: randomHex(),
      idempotencyKey: headers.get('Idempotency-Key') ?? undefined,
    });
    settings.onSign?.(signed.stringToSign);
    for (const [name, value] of Object.entries(signed.headers)) headers.set(name, value);
    return headers;
  }

  /** The reply is read whole here, so that one which is cut short counts as lost. */
  async function attempt(
    { url, method }: Request,
    headers: Headers,
    body: Uint8Array,
    call: AbortSignal,
  ): Promise<Response> {
    const { signal, release } = limit(call, attemptTimeoutMs);
    try {
      const response = await send(url, {
        method,
        headers,
        signal,
        redirect: 'manual',
        body: body.length ? (body as BodyInit) : undefined,
      });
      const bytes = await response.arrayBuffer();
      return bytes.byteLength > 0 ? new Response(bytes, response) : new Response(null, response);
    } finally {
      release();
    }
  }

  return async (request, options = {}) => {
    if (request.method === 'POST' && !request.headers.has('Idempotency-Key'))
      request.headers.set('Idempotency-Key', randomHex());
    const body = new Uint8Array(await request.arrayBuffer());
    const maxRetries = options.maxRetries ?? settings.maxRetries ?? 3;
    const { signal, release } = limit(options.signal ?? request.signal, options.timeoutMs ?? settings.timeoutMs);
    try {
      for (let retries = 0; !signal.aborted; retries++) {
        const headers = await headersFor(request, body);
        let failure: unknown;
        const response = await attempt(request, headers, body, signal).catch((error): undefined => {
          failure = error;
        });
        const delayMs = retries < maxRetries ? retryDelayMs(response, retries, retryBaseMs) : undefined;
        if (delayMs !== undefined) await pause(delayMs, signal);
        else if (response) return response;
        else if (!signal.aborted) throw lost(failure, false, request);
      }
      throw lost(signal.reason, true, request);
    } finally {
      release();
    }
  };
}
