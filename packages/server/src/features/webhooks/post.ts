// One HTTP request to a server that we do not trust: bounded in time and size, and never redirected.
import { lookup, Resolver } from 'node:dns/promises';
import http from 'node:http';
import https from 'node:https';
import { isIP, type LookupFunction, type Socket } from 'node:net';
import { addAbortSignal } from 'node:stream';
import { locales } from '@tillgate/contract/generated/errors';
import type { Mode } from '../../platform/db/settings.ts';
import { withDeadline } from '../../platform/runtime/deadline.ts';
import type { ProxyFor } from '../../platform/runtime/proxies.ts';
import { required } from '../../platform/runtime/required.ts';
import { allowedPlaces, faultOfUrl, isAllowedAddress, isPrivateHost, knownAddresses } from './targets.ts';
import { openTunnel } from './tunnel.ts';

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

/** A private host may be known only to the hosts file or under a search domain, which the system's resolver reads. */
const resolveBySystem = async (hostname: string): Promise<string[]> =>
  (await lookup(hostname, { all: true }).catch(() => [])).map(({ address }) => address);

/** The socket connects to the very addresses that were judged, so a name cannot change in between. */
function lookupFrom(allowedAddresses: () => Promise<string[]>): LookupFunction {
  return (_, { all }, done) =>
    allowedAddresses().then(
      (addresses) => {
        const found = addresses.map((address) => ({ address, family: isIP(address) }));
        const first = required(found[0]);
        return all ? done(null, found) : done(null, first.address, first.family);
      },
      (error) => done(error, ''),
    );
}

const failed = (error: string): Answer => ({ status: null, body: null, error });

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

interface PosterOptions {
  privateHosts?: string[];
  proxyFor?: ProxyFor | undefined;
  resolve?: (hostname: string) => Promise<string[]>;
  timeoutMs?: number;
  maxIdle?: number;
}

export function createPoster(
  mode: Mode,
  {
    privateHosts = [],
    proxyFor,
    resolve = dnsResolver(),
    timeoutMs = ATTEMPT_TIMEOUT_MS,
    maxIdle = MAX_IDLE_SOCKETS,
  }: PosterOptions = {},
): Poster {
  const pooling = { keepAlive: true, timeout: KEEP_ALIVE_MS };
  const plain = limitIdleSockets(new http.Agent(pooling), maxIdle);
  const secure = limitIdleSockets(new https.Agent(pooling), maxIdle);
  const tunnels = new Set<AbortController>();
  const silence = `There was no reply within ${timeoutMs / 1000} s`;
  let isClosed = false;

  async function allowedAddresses(url: URL): Promise<string[]> {
    const { hostname } = url;
    const mayBePrivate = isPrivateHost(url, privateHosts);
    const found = await (knownAddresses(hostname) ?? (mayBePrivate ? resolveBySystem : resolve)(hostname));
    const allowed = found.filter((address) => isAllowedAddress(address, mode, mayBePrivate));
    if (allowed.length > 0) return allowed;
    throw new Error(`${hostname} does not resolve${found.length ? ` to ${allowedPlaces(mode)}` : ''}`);
  }

  /** Tries each allowed address in turn. */
  async function connectThrough(proxy: URL, url: URL, signal: AbortSignal): Promise<Socket> {
    let failure: unknown;
    for (const address of await allowedAddresses(url)) {
      signal.throwIfAborted();
      try {
        return addAbortSignal(signal, await openTunnel(proxy, url, address, signal));
      } catch (error) {
        failure = error;
      }
    }
    throw failure;
  }

  async function sendThrough(
    proxy: URL,
    url: URL,
    headers: Record<string, string>,
    body: string,
    deadline: number,
  ): Promise<Answer> {
    const tunnel = new AbortController();
    tunnels.add(tunnel);
    try {
      const socket = await withDeadline(connectThrough(proxy, url, tunnel.signal), timeoutMs, () => new Error(silence));
      return await send(url, { ...headers, Host: url.host }, body, deadline, socket);
    } catch (error) {
      return failed(error instanceof Error ? error.message : String(error));
    } finally {
      tunnel.abort();
      tunnels.delete(tunnel);
    }
  }

  function send(
    url: URL,
    headers: Record<string, string>,
    body: string,
    deadline: number,
    tunnel?: Socket,
  ): Promise<Answer> {
    const connection = tunnel
      ? { createConnection: () => tunnel }
      : { agent: url.protocol === 'https:' ? secure : plain, lookup: lookupFrom(() => allowedAddresses(url)) };
    const options = { method: 'POST', headers, ...connection };
    const request = (url.protocol === 'https:' ? https : http).request(url, options);
    const timer = setTimeout(() => request.destroy(new Error(silence)), deadline - performance.now());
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
        settle(failed(CAUSES[code] ?? (message || code)));
      });
    });
  }

  return {
    async post(url, headers, body) {
      // A socket looks up no literal address, so those are judged here.
      const fault = faultOfUrl(url, mode, privateHosts);
      if (fault) return failed(String(locales.en.issues[fault]).replace('Input', 'The endpoint'));
      const sent = { 'Content-Type': 'application/json', 'User-Agent': 'Tillgate', ...headers };
      const target = new URL(url);
      const proxy = proxyFor?.(target);
      const deadline = performance.now() + timeoutMs;
      return proxy ? sendThrough(proxy, target, sent, body, deadline) : send(target, sent, body, deadline);
    },
    close() {
      isClosed = true;
      for (const tunnel of tunnels) tunnel.abort();
      plain.destroy();
      secure.destroy();
    },
  };
}
