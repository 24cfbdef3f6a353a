import type { OperationId } from '@tillgate/contract';
import type { Answer, Endpoint, Json } from './contract.ts';
import type { Merchant, Probe, RawRequest } from './probe.ts';

/** Its name states a rule. Scenarios run one at a time, and put back any switch or fault that they set. */
export interface Scenario {
  name: string;
  /** It cannot run against a gateway that we only reach over HTTP. */
  needsControls?: boolean;
  run(probe: Probe): Promise<void>;
}

/** A request that will succeed, once. What it leaves out comes from the contract's example. */
export interface SampleRequest {
  id?: string;
  query?: Record<string, string | number | boolean>;
  body?: Json;
  bytes?: Uint8Array;
  /** The caller, if it is not the merchant that the sample was given. */
  merchant?: Merchant;
}

/** Sets up what an operation needs. `merchant` is new, and holds 1,000 USDT on ETH. */
export type Sample = (probe: Probe, merchant: Merchant) => Promise<SampleRequest> | SampleRequest;

export interface Suite {
  scenarios: Scenario[];
  /** The generated checks need one for each operation with an id in its path, or whose example would not succeed. */
  samples?: Partial<Record<OperationId, Sample>>;
  /** Body fields that the fuzzer holds still in valid requests, because other values would stall it or disturb the gateway. */
  pinned?: Partial<Record<OperationId, Record<string, unknown>>>;
}

export interface Prepared {
  merchant: Merchant;
  request: SampleRequest;
  send(overrides?: RawRequest & Pick<SampleRequest, 'id' | 'query'>): Promise<Answer>;
}

export const mediaOf = ({ operation }: Endpoint): Json => Object.values(operation.requestBody?.content ?? {})[0];

/** Makes an operation's sample ready to send, as its rightful caller unless the overrides say otherwise. */
export async function prepare(probe: Probe, suites: Suite[], endpoint: Endpoint): Promise<Prepared> {
  const id: OperationId = endpoint.operation['x-alias-of'] ?? endpoint.id;
  const sample = suites.map(({ samples }) => samples?.[id]).find(Boolean);
  if (!sample && endpoint.path.includes('{'))
    throw new Error(`${id} has an id in its path, so its suite needs a sample for it`);
  const given = await probe.merchant({ funds: sample || endpoint.method === 'POST' ? '1000' : undefined });
  const request: SampleRequest = { body: mediaOf(endpoint)?.example, ...(await sample?.(probe, given)) };
  const merchant = request.merchant ?? given;
  const secret = { merchant: merchant.key.secret, operator: probe.operatorToken, public: undefined }[endpoint.audience];
  return {
    merchant,
    request,
    send({ id = request.id, query = request.query, ...overrides } = {}) {
      const search = query ? `?${new URLSearchParams(query as Record<string, string>)}` : '';
      const path = endpoint.path.replace(/\{\w+\}/, encodeURIComponent(String(id))) + search;
      const type = request.bytes && { 'Content-Type': String(Object.keys(endpoint.operation.requestBody.content)[0]) };
      return probe.send(endpoint.method, path, {
        secret,
        body: request.body,
        bytes: request.bytes,
        ...overrides,
        headers: { ...type, ...overrides.headers },
      });
    },
  };
}
