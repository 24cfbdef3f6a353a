// One request and its reply. Every reply, and every line of the request log, leaves through here.

import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ErrorProfile, RawReply } from '@tillgate/contract';
import { catalogue, locales, profiles } from '@tillgate/contract/generated/errors';
import { preferredLanguage } from '@tillgate/contract/language';
import { renderError } from '@tillgate/contract/render';
import type { Base } from '../base.ts';
import { DatabaseUnavailable, QueryFailed } from '../db/database.ts';
import { LedgerFault } from '../ledger/index.ts';
import { newId } from '../runtime/ids.ts';
import { countRequest } from '../runtime/meters.ts';
import { Refusal, refuse } from '../runtime/refusal.ts';
import { compressed, preferredEncoding } from './compression.ts';

export interface Exchange {
  base: Base;
  incoming: IncomingMessage;
  outgoing: ServerResponse;
  requestId: string;
  sourceIp: string;
  startedAt: number;
  /** As sent, not decoded: these two are signed. */
  path: string;
  queryText: string;
  /** Headers that the reply will have, whatever it turns out to be. */
  headers: Record<string, string>;
  operationId?: string;
  /** Logged in place of `path`, which may hold a token. */
  route?: string;
  key?: { id: string; error_profile: string | null };
}

const EXPOSED =
  'X-Request-Id, X-RateLimit-Limit, X-RateLimit-Remaining, X-RateLimit-Reset, X-Error-Code, X-Should-Retry, Retry-After, Idempotent-Replayed, X-Action-Url';
const ALLOWED =
  'Authorization, Content-Type, Idempotency-Key, Error-Profile, Accept-Language, Prefer, X-CPG-Key, X-CPG-Timestamp, X-CPG-Signature, X-CPG-Nonce';

export function openExchange(
  base: Base,
  { incoming, outgoing }: Pick<Exchange, 'incoming' | 'outgoing'>,
  sourceIp: string,
): Exchange {
  const requestId = newId('req');
  const target = incoming.url ?? '/';
  const mark = target.indexOf('?');
  return {
    base,
    incoming,
    outgoing,
    requestId,
    sourceIp,
    startedAt: performance.now(),
    path: mark < 0 ? target : target.slice(0, mark),
    queryText: mark < 0 ? '' : target.slice(mark + 1),
    headers: { 'X-Request-Id': requestId, 'Cache-Control': 'no-store', 'X-Content-Type-Options': 'nosniff' },
  };
}

export const headerOf = ({ incoming }: Exchange, lowerCaseName: string): string | undefined =>
  incoming.headers[lowerCaseName]?.toString();

const isProfile = (name: string | null | undefined): name is ErrorProfile => Object.hasOwn(profiles, name ?? '');

export function profileOf(exchange: Exchange): ErrorProfile {
  return (
    [headerOf(exchange, 'error-profile'), exchange.key?.error_profile].find(isProfile) ??
    exchange.base.options.errorProfile
  );
}

function finish(exchange: Exchange, status: number, body: string | Uint8Array, cause?: string): void {
  const { incoming, outgoing, headers } = exchange;
  // No cookie is ever read, so any origin may call. A reply is either never cached, or says `Vary: Origin`.
  if (incoming.headers.origin)
    Object.assign(headers, { 'Access-Control-Allow-Origin': '*', 'Access-Control-Expose-Headers': EXPOSED });
  if (status !== 204) headers['Content-Length'] = String(Buffer.byteLength(body));
  outgoing.writeHead(status, headers).end(body);
  const durationMs = performance.now() - exchange.startedAt;
  countRequest(exchange.base.meters, exchange.operationId ?? 'unrouted', cause ?? 'OK', durationMs);
  exchange.base.log.info({
    request_id: exchange.requestId,
    method: incoming.method,
    route: exchange.route,
    operation: exchange.operationId,
    status,
    code: cause,
    duration_ms: Math.round(durationMs),
    key_id: exchange.key?.id,
    source_ip: exchange.sourceIp,
  });
}

function encoded(exchange: Exchange, body: Uint8Array): Uint8Array {
  exchange.headers.Vary = 'Accept-Encoding, Origin';
  const encoding = preferredEncoding(headerOf(exchange, 'accept-encoding'));
  if (!encoding) return body;
  exchange.headers['Content-Encoding'] = encoding;
  return compressed(body, encoding);
}

export function send(exchange: Exchange, { status = 200, contentType, headers, body, isCompressible }: RawReply): void {
  Object.assign(exchange.headers, headers)['Content-Type'] = contentType;
  finish(exchange, status, isCompressible && typeof body !== 'string' ? encoded(exchange, body) : body);
}

export function sendPreflight(exchange: Exchange): void {
  Object.assign(exchange.headers, {
    'Access-Control-Allow-Methods': 'GET, POST, PATCH, DELETE',
    'Access-Control-Allow-Headers': ALLOWED,
    'Access-Control-Max-Age': '7200',
  });
  finish(exchange, 204, '');
}

function refusalFor({ base, requestId }: Exchange, error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof DatabaseUnavailable) {
    base.log.warn({ request_id: requestId, reason: error.message }, 'the database is unavailable');
    return refuse('SERVICE_UNAVAILABLE');
  }
  base.log.error({ request_id: requestId, err: error }, 'the request failed');
  return refuse(error instanceof QueryFailed || error instanceof LedgerFault ? 'INTERNAL_ERROR' : 'UNCLASSIFIED_ERROR');
}

export function sendError(exchange: Exchange, error: unknown): void {
  const { cause, details, issues } = refusalFor(exchange, error);
  const language = preferredLanguage(headerOf(exchange, 'accept-language'), Object.keys(locales));
  const basePath = exchange.base.publicUrl.replace(/^\w+:\/\/[^/]*/, '');
  const { status, headers, body } = renderError(
    { cause, details, issues, entry: catalogue[cause], requestId: exchange.requestId, basePath },
    profiles[profileOf(exchange)],
    { english: locales.en, preferred: locales[language ?? 'en'] },
  );
  Object.assign(exchange.headers, headers);
  finish(exchange, status, JSON.stringify(body), cause);
}
