// A scenario's only way to reach the gateway. Every reply that passes through is checked against the contract.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type Cause,
  type Client,
  type ClientOptions,
  createClient,
  type ErrorProfile,
  type Schemas,
  TillgateError,
} from '@tillgate/client';
import { type Answer, type Contract, type Json, loadContract } from './contract.ts';
import { type Coverage, createCoverage } from './coverage.ts';

export const USDT = { currency: 'USDT', network: 'ETH' };
export const TRX = { currency: 'TRX', network: 'TRON' };
export const ALICE = '0x8ba1f109551bD432803012645Ac136ddd64DBA72';
export const TRON_ALICE = 'TMVQGm1qAQYVdetCeGRRkTWYYrLXuHK2HC';

type Pair = typeof USDT;

/** What only the gateway's host can do to it. */
export interface Controls {
  withoutDatabase(work: () => Promise<void>): Promise<void>;
  /** While `work` runs, the merchant's writes wait on a lock. `cut` ends the connections that are waiting. */
  withWritesStalled(merchantId: string, work: (cut: () => Promise<void>) => Promise<void>): Promise<void>;
}

export interface Target {
  url: string;
  operatorToken: string;
  profile?: ErrorProfile;
  controls?: Controls;
  /** Sends each request, in place of the global fetch. */
  transport?(url: string, init: RequestInit): Promise<Response>;
  /** More to check of each reply. */
  inspect?(answer: Answer): string[];
}

export interface Merchant {
  id: string;
  key: Schemas['ApiKeyWithSecret'];
  client: Client;
  balance(pair?: Pair): Promise<Omit<Schemas['Balance'], keyof Pair>>;
}

export interface RawRequest {
  secret?: string | undefined;
  /** A header that is null is left out. A POST has a fresh `Idempotency-Key` unless this says otherwise. */
  headers?: Record<string, string | null>;
  /** Sent as JSON. */
  body?: unknown;
  /** Sent as it is. */
  bytes?: string | Uint8Array;
}

export interface Refused {
  status: number;
  headers: Headers;
  /** The reply's body, under the profile in use. */
  body: Json;
}

export interface Probe extends Target {
  profile: ErrorProfile;
  contract: Contract;
  coverage: Coverage;
  /** Every breach of the contract so far, also those that a scenario caught and ignored. */
  violations: string[];
  operator: Client;
  fetch(url: string, init?: RequestInit): Promise<Response>;
  clientFor(secret: string | undefined, options?: Partial<ClientOptions>): Client;
  merchant(options?: {
    funds?: string;
    pair?: Pair;
    key?: Schemas['KeySettings'];
    country?: string;
  }): Promise<Merchant>;
  send(method: string, path: string, request?: RawRequest): Promise<Answer>;
  /** Asserts that a client call or a raw request is refused for this cause. */
  refused(cause: Cause, attempt: PromiseLike<unknown>): Promise<Refused>;
  /** Asserts that the audit finds nothing. */
  balanced(): Promise<void>;
}

/** Polls until `read` gives something truthy, and returns that. */
export async function until<T>(
  read: () => Promise<T> | T,
  what: string,
  timeoutMs = 30_000,
): Promise<NonNullable<Exclude<T, false>>> {
  for (const deadline = Date.now() + timeoutMs; ; await sleep(50)) {
    const value = await read();
    if (value) return value as NonNullable<Exclude<T, false>>;
    assert.ok(Date.now() < deadline, `Gave up waiting for ${what}`);
  }
}

function answerOf({ status, headers }: Response, bytes: ArrayBuffer): Answer {
  const text = Buffer.from(bytes).toString();
  return { status, headers, body: headers.get('Content-Type')?.includes('json') ? JSON.parse(text) : text };
}

export function createProbe(target: Target): Probe {
  const { url, profile = 'standard' } = target;
  const contract = loadContract(profile);
  const coverage = createCoverage(contract);
  const violations: string[] = [];
  const errorBodies = new Map<string | null, Json>();

  async function exchange(address: string, init: RequestInit = {}): Promise<{ answer: Answer; bytes: ArrayBuffer }> {
    const response = await (target.transport ?? fetch)(address, init);
    const { method = 'GET' } = init;
    const { pathname } = new URL(address);
    const bytes = await response.arrayBuffer();
    const answer = answerOf(response, bytes);
    // A request that asks for no profile, or for another, may be answered in any.
    const asked = new Headers(init.headers).get('Error-Profile');
    const isOurs = response.ok || asked === profile;
    const judges = isOurs
      ? [contract]
      : (contract.document.components.schemas.ErrorProfile.enum as ErrorProfile[]).map(loadContract);
    const verdicts = judges.map((judge) => judge.violationsOf(judge.find(method, pathname), answer));
    const found = [
      ...(verdicts.some(({ length }) => length === 0) ? [] : (verdicts[0] ?? [])),
      ...(target.inspect?.(answer) ?? []),
    ];
    violations.push(...found.map((fault) => `${method} ${pathname} ${answer.status}: ${fault}`));
    if (isOurs && found.length === 0)
      coverage.record(contract.find(method, pathname), response.headers.get('X-Error-Code'));
    if (!response.ok) errorBodies.set(response.headers.get('X-Request-Id'), answer.body);
    return { answer, bytes };
  }

  async function checkedFetch(address: string, init?: RequestInit): Promise<Response> {
    const { answer, bytes } = await exchange(address, init);
    return new Response(bytes, answer);
  }

  const clientFor: Probe['clientFor'] = (apiKey, options) =>
    createClient({
      baseUrl: url,
      apiKey,
      errorProfile: profile as 'standard',
      maxRetries: 0,
      fetch: checkedFetch,
      ...options,
    });
  const operator = clientFor(target.operatorToken);

  return {
    ...target,
    profile,
    contract,
    coverage,
    violations,
    operator,
    clientFor,
    fetch: checkedFetch,

    async merchant({ funds, pair = USDT, key: settings, country } = {}) {
      const { id } = await operator.operator.merchants.create({ name: 'Conformance', country });
      const key = await operator.operator.keys.create(id, { rate_limit_per_min: 1_000_000, ...settings });
      const client = clientFor(key.secret, { sign: key.require_signature });
      if (funds) await client.sandbox.deposit({ ...pair, amount: funds });
      const balance: Merchant['balance'] = async ({ currency, network } = pair) => {
        const row = (await client.balances.list()).find(
          (each) => each.currency === currency && (each.network ?? network) === network,
        );
        return { available: row?.available ?? '0', held: row?.held ?? '0', pending: row?.pending ?? '0' };
      };
      return { id, key, client, balance };
    },

    async send(method, path, { secret, headers = {}, body, bytes } = {}) {
      const payload = bytes ?? (body === undefined ? undefined : JSON.stringify(body));
      const all = {
        'Error-Profile': profile,
        Authorization: secret ? `Bearer ${secret}` : null,
        'Content-Type': payload === undefined ? null : 'application/json',
        'Idempotency-Key': method === 'POST' ? crypto.randomUUID() : null,
        ...headers,
      };
      const present = Object.entries(all).filter((entry): entry is [string, string] => entry[1] !== null);
      // As bytes, so that fetch adds no Content-Type of its own.
      const sent = typeof payload === 'string' ? Buffer.from(payload) : payload;
      return (await exchange(url + path, { method, headers: present, body: sent as BodyInit | undefined })).answer;
    },

    async refused(cause, attempt) {
      const outcome: Json = await attempt.then(
        (value) => value,
        (error) =>
          error instanceof TillgateError && error.status
            ? { ...error, body: errorBodies.get(error.requestId ?? '') }
            : Promise.reject(error),
      );
      const found = outcome?.headers?.get?.('X-Error-Code');
      assert.equal(found, cause, `Expected ${cause}, but got ${JSON.stringify(outcome?.body ?? outcome)}`);
      return outcome;
    },

    async balanced() {
      const { balanced, problems } = await operator.operator.audit();
      assert.deepEqual({ balanced, problems }, { balanced: true, problems: [] });
    },
  };
}
