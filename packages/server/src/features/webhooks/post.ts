// One HTTP request to a server that we do not trust: bounded in time and size, and never redirected.
import { Resolver } from 'node:dns/promises';
import http from 'node:http';
import https from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { locales } from '@tillgate/contract/generated/errors';
import type { Mode } from '../../platform/db/settings.ts';
import { allowedPlaces, faultOfUrl, isAllowedAddress, knownAddresses } from './targets.ts';

export interface Answer {
  status: number | null;
  body: string | null;
  /** Null if the event was delivered. */
  error: string | null;
}

export interface Poster {
  /** Never rejects. */
  post(url: string, headers: Record<string, string>, body: string): Promise<Answer>;
  /** Cuts every connection. */
  close(): void;
}

export const ATTEMPT_TIMEOUT_MS = 15_000;
const KEPT_BYTES = 1024;
// Under the 5 s after which many servers close an idle connection.
const KEEP_ALIVE_MS = 4000;
const MAX_IDLE_SOCKETS = 512;
/** Replies such as 103 come before the real one, and an endless stream of them would keep the processor busy. */
const MAX_INTERIM_REPLIES = 8;

const CAUSES: Record<string, string> = {
  ECONNREFUSED: 'The connection was refused',
  ECONNRESET: 'The connection was closed before a reply',
};

/** Asks DNS directly. The system's resolver runs on a few shared threads, which one dead name could fill. */
function dnsResolver(): (hostname: string) => Promise<string[]> {
  const resolver = new Resolver({ timeout: 2000, tries: 2 });
  return async (hostname) => {
    const found = await Promise.allSettled([resolver.resolve4(hostname), resolver.resolve6(hostname)]);
    return found.flatMap((result) => (result.status === 'fulfilled' ? result.value : []));
  };
}

/** The socket connects to the very addresses that were judged, so a name cannot change in between. */
function guardedLookup(mode: Mode, resolve: (hostname: string) => Promise<string[]>): LookupFunction {
  return async (hostname, { all }, done) => {
    const found = await (knownAddresses(hostname) ?? resolve(hostname));
    const allowed = found
      .filter((address) => isAllowedAddress(address, mode))
      .map((address) => ({ address, family: isIP(address) }));
    const [first] = allowed;
    if (!first) done(new Error(`${hostname} does not resolve${found.length ? ` to ${allowedPlaces(mode)}` : ''}`), '');
    else if (all) done(null, allowed);
    else done(null, first.address, first.family);
  };
}

function answerOf(status: number, chunks: Buffer[]): Answer {
  // PostgreSQL cannot store NUL.
  const body = Buffer.concat(chunks).subarray(0, KEPT_BYTES).toString().replaceAll('\0', '\uFFFD');
  if (status >= 200 && status < 300) return { status, body, error: null };
  const isRedirect = status >= 300 && status < 400;
  return { status, body, error: `The endpoint answered ${status}${isRedirect ? '; redirects are not followed' : ''}` };
}

/** An agent limits its idle sockets for each host, but not over all hosts. */
function limitIdleSockets<Agent extends http.Agent>(agent: Agent, most: number): Agent {
  const keep = agent.keepSocketAlive.bind(agent);
  agent.keepSocketAlive = (socket) => Object.values(agent.freeSockets).flat().length < most && keep(socket);
  return agent;
}

export function createPoster(
  mode: Mode,
  { resolve = dnsResolver(), timeoutMs = ATTEMPT_TIMEOUT_MS, maxIdle = MAX_IDLE_SOCKETS } = {},
): Poster {
  const pooling = { keepAlive: true, timeout: KEEP_ALIVE_MS, lookup: guardedLookup(mode, resolve) };
  const plain = limitIdleSockets(new http.Agent(pooling), maxIdle);
  const secure = limitIdleSockets(new https.Agent(pooling), maxIdle);
  let isClosed = false;

  function send(url: URL, headers: Record<string, string>, body: string, deadline: number): Promise<Answer> {
    const options = { method: 'POST', headers, agent: url.protocol === 'https:' ? secure : plain };
    const request = (url.protocol === 'https:' ? https : http).request(url, options);
    const timer = setTimeout(
      () => request.destroy(new Error(`There was no reply within ${timeoutMs / 1000} s`)),
      deadline - performance.now(),
    );
    const chunks: Buffer[] = [];
    let status: number | undefined;
    let failure: NodeJS.ErrnoException | undefined;
    request.on('error', (error) => {
      failure ??= error;
    });
    let interimReplies = 0;
    request.on('information', () => {
      if (++interimReplies > MAX_INTERIM_REPLIES) request.destroy(new Error('There were too many 1xx replies'));
    });
    request.on('response', (response) => {
      let size = 0;
      status = response.statusCode;
      response.on('data', (chunk: Buffer) => {
        chunks.push(chunk);
        size += chunk.length;
        if (size > KEPT_BYTES) request.destroy();
      });
    });
    return new Promise((settle) => {
      request.end(body).on('close', () => {
        clearTimeout(timer);
        // The status decides, whatever becomes of the rest of the reply.
        if (status !== undefined) return settle(answerOf(status, chunks));
        // The server closed an idle connection just as we took it, which is no fault of its own.
        if (request.reusedSocket && failure?.code === 'ECONNRESET' && !isClosed)
          return settle(send(url, headers, body, deadline));
        const { code = '', message = '' } = failure ?? { code: 'ECONNRESET' };
        settle({ status: null, body: null, error: CAUSES[code] ?? (message || code) });
      });
    });
  }

  return {
    async post(url, headers, body) {
      // A socket looks up no literal address, so those are judged here.
      const fault = faultOfUrl(url, mode);
      if (fault)
        return { status: null, body: null, error: String(locales.en.issues[fault]).replace('Input', 'The endpoint') };
      const sent = { 'Content-Type': 'application/json', 'User-Agent': 'Tillgate', ...headers };
      return send(new URL(url), sent, body, performance.now() + timeoutMs);
    },
    close() {
      isClosed = true;
      plain.destroy();
      secure.destroy();
    },
  };
}
