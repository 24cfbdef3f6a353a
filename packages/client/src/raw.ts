import type { paths, Schemas } from '@tillgate/contract';
import type { Client } from 'openapi-fetch';
import { unexpectedReply } from './error.ts';

export interface RawResult<Data = unknown> {
  response: Response;
  data?: Data;
  error?: unknown;
}

const CALLS = ['request', 'GET', 'POST', 'PUT', 'PATCH', 'DELETE'] as const;

function withOutcome(result: RawResult): RawResult {
  const { response, data, error } = result;
  if (response.ok ? data !== undefined : error) return result;
  const message = unexpectedReply(response.status);
  const envelope: Schemas['ErrorResponse'] = {
    success: false,
    message,
    error: { code: 'UNEXPECTED_RESPONSE', message, request_id: response.headers.get('X-Request-Id') ?? '' },
  };
  return { response, error: envelope };
}

/** openapi-fetch gives neither `data` nor `error` for an empty body, so `if (error)` would miss a proxy's 502. */
export function withEmptyRepliesAsErrors(client: Client<paths>): Client<paths> {
  const calls = CALLS.map((name) => {
    const call = client[name] as (...args: unknown[]) => Promise<RawResult>;
    return [name, (...args: unknown[]) => call(...args).then(withOutcome)];
  });
  return { ...client, ...Object.fromEntries(calls) };
}
