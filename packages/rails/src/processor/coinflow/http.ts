// Requests to CoinFlow: its rate limit, its session keys, and the line between "not sent" and "no reply".
import { z } from 'zod';
import { fetchFailure } from '../../fetch-failure.ts';
import type { NoAnswer } from '../processor.ts';
import { readJson } from '../signature.ts';

export interface CoinflowSettings {
  url: string;
  merchantId: string;
  apiKey: string;
  webhookKey: string;
  requestsPerMin: number;
  timeoutMs: number;
  /** Is told why a request came to nothing, in words that hold no secret. */
  warn(reason: string): void;
}

export type Answer = { state: 'answered'; status: number; body: unknown } | NoAnswer;

interface Outgoing {
  method: 'GET' | 'POST' | 'PUT';
  path: string;
  body?: object;
  headers?: Record<string, string>;
  /** A look-up may use only half of the rate limit, which leaves the rest to customers who are waiting. */
  isBackground?: boolean;
}

export interface CoinflowHttp {
  asMerchant(request: Outgoing): Promise<Answer>;
  asCustomer(customerId: string, request: Outgoing): Promise<Answer>;
}

const MINUTE_MS = 60_000;
// A key lasts 30 minutes.
const SESSION_MS = 25 * MINUTE_MS;
const MAX_SESSIONS = 10_000;
const SESSION = z.object({ key: z.string().regex(/^[\x21-\x7e]+$/) });

export function createHttp(settings: CoinflowSettings): CoinflowHttp {
  const sessions = new Map<string, { key: string; endsAt: number }>();
  let sentAt: number[] = [];
  let pausedUntil = 0;

  function takeRateSlot(isBackground: boolean): boolean {
    const now = performance.now();
    sentAt = sentAt.filter((time) => time > now - MINUTE_MS);
    if (now < pausedUntil || sentAt.length >= settings.requestsPerMin / (isBackground ? 2 : 1)) return false;
    sentAt.push(now);
    return true;
  }

  function noAnswer(state: NoAnswer['state'], reason: string): NoAnswer {
    settings.warn(reason);
    return { state };
  }

  /** With no keys in hand, the next charge starts by asking for one, and so finds an outage before it risks money. */
  function faulted(state: NoAnswer['state'], reason: string): NoAnswer {
    sessions.clear();
    return noAnswer(state, reason);
  }

  async function send({ method, path, body, headers, isBackground = false }: Outgoing): Promise<Answer> {
    if (!takeRateSlot(isBackground)) return noAnswer('unavailable', 'the rate limit is used up');
    try {
      const response = await fetch(`${settings.url}/api${path}`, {
        method,
        headers: { Accept: 'application/json', ...(body && { 'Content-Type': 'application/json' }), ...headers },
        body: body && JSON.stringify(body),
        redirect: 'manual',
        signal: AbortSignal.timeout(settings.timeoutMs),
      });
      const { status } = response;
      const text = await response.text();
      if (status === 429) {
        const seconds = Number(response.headers.get('Retry-After') ?? Number.NaN);
        pausedUntil = performance.now() + Math.min(Number.isFinite(seconds) ? seconds * 1000 : 10_000, MINUTE_MS);
        return noAnswer('unavailable', 'HTTP 429');
      }
      // A gateway in front of CoinFlow may give a 5xx for a request that got through.
      if (status >= 500 || status === 408) return faulted('unknown', `HTTP ${status}`);
      if (status === 401 || status === 403) settings.warn(`HTTP ${status}; check processor.api_key`);
      return { state: 'answered', status, body: readJson(text) };
    } catch (error) {
      const { code, wasNeverSent } = fetchFailure(error);
      return faulted(wasNeverSent ? 'unavailable' : 'unknown', code);
    }
  }

  const asMerchant: CoinflowHttp['asMerchant'] = (request) =>
    send({ ...request, headers: { Authorization: settings.apiKey, ...request.headers } });

  async function sessionKey(customerId: string): Promise<string | undefined> {
    const session = sessions.get(customerId);
    if (session && session.endsAt > performance.now()) return session.key;
    const headers = { 'x-coinflow-auth-user-id': customerId };
    const answer = await asMerchant({ method: 'GET', path: '/auth/session-key', headers });
    const key = answer.state === 'answered' ? SESSION.safeParse(answer.body).data?.key : undefined;
    if (sessions.size >= MAX_SESSIONS) sessions.clear();
    if (key) sessions.set(customerId, { key, endsAt: performance.now() + SESSION_MS });
    return key;
  }

  async function inSession(customerId: string, request: Outgoing): Promise<Answer> {
    const key = await sessionKey(customerId);
    return key ? send({ ...request, headers: { 'x-coinflow-auth-session-key': key } }) : { state: 'unavailable' };
  }

  return {
    asMerchant,
    async asCustomer(customerId, request) {
      const answer = await inSession(customerId, request);
      if (answer.state !== 'answered' || answer.status !== 401) return answer;
      // A request that was not let in did nothing, so it is safe to send again.
      sessions.delete(customerId);
      return inSession(customerId, request);
    },
  };
}
