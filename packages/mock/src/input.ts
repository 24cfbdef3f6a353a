// Checks a request with the schemas that the gateway uses, so that an error names the same fields in the same words.
import type { ErrorProfile, Issue, Route } from '@tillgate/contract';
import { parseBody } from '@tillgate/contract/body';
import type { Row } from '@tillgate/contract/examples';
import { profiles } from '@tillgate/contract/generated/errors';
import { issuesOf } from '@tillgate/contract/issues';
import { requiresIdempotencyKey } from '@tillgate/contract/profiles';
import { readQuery } from '@tillgate/contract/query';
import type { HonoRequest } from 'hono';
import type { z } from 'zod';
import { invalid, Refusal } from './reply.ts';

export interface Input {
  /** With the defaults filled in. */
  query: Row;
  /** The query and the body in the contract's own spelling, without defaults. */
  sentQuery: Record<string, string>;
  sentBody?: unknown;
}

const MAX_JSON_BYTES = 1024 * 1024;

/** Any credential passes, but one must be sent. */
export function checkCredential({ 'x-rules': { audience } }: Route, request: HonoRequest): void {
  const isSigned = audience === 'merchant' && request.header('X-CPG-Signature');
  if (audience === 'public' || isSigned) return;
  const header = request.header('Authorization');
  if (!header) throw new Refusal('MISSING_CREDENTIALS');
  if (!/^Bearer +\S+$/i.test(header)) throw new Refusal('INVALID_API_KEY');
}

async function readBody(route: Route, request: HonoRequest, expected: string): Promise<unknown> {
  const { rawBodyMaxBytes } = route['x-rules'];
  const max_bytes = rawBodyMaxBytes ?? MAX_JSON_BYTES;
  const bytes = new Uint8Array(await request.arrayBuffer());
  if (bytes.length > max_bytes) throw new Refusal('PAYLOAD_TOO_LARGE', { max_bytes });
  if (bytes.length === 0) return route.request?.body?.required ? undefined : {};
  if (request.header('Content-Type')?.split(';')[0]?.trim().toLowerCase() !== expected)
    throw new Refusal('UNSUPPORTED_MEDIA_TYPE', { expected });
  try {
    return rawBodyMaxBytes ? bytes : JSON.parse(new TextDecoder().decode(bytes));
  } catch (error) {
    const position = /position (\d+)/.exec((error as Error).message)?.[1];
    const problem = position ? `syntax error at position ${position}` : 'syntax error';
    throw invalid({ field: 'body', rule: 'not_json', expected: problem });
  }
}

/** Refuses a request that breaks the contract. */
export async function checkInput(route: Route, request: HonoRequest, profile: ErrorProfile): Promise<Input> {
  const schemas = route.request as Record<'params' | 'query' | 'headers', z.ZodObject>;
  let issues: Issue[] = [];
  function check(schema: z.ZodType, value: unknown, whole: string): Row {
    const { data, error } = schema.safeParse(value);
    if (error) issues.push(...issuesOf(error, value, whole));
    return data as Row;
  }
  const valuesOf = ({ shape }: z.ZodObject, read: (name: string) => string | undefined): Row =>
    Object.fromEntries(Object.keys(shape).map((name) => [name, read(name)]));

  check(schemas.params, request.param(), 'path');
  check(
    schemas.headers,
    valuesOf(schemas.headers, (name) => request.header(name)),
    'headers',
  );
  const sentQuery = readQuery(route, new URL(request.url).search.slice(1), issues);
  const input: Input = { sentQuery, query: check(schemas.query, sentQuery, 'query') };
  for (const [mediaType, media] of Object.entries(route.request?.body?.content ?? {})) {
    const { body, result } = parseBody(
      (media as { schema: z.ZodType }).schema,
      await readBody(route, request, mediaType),
    );
    if (result.error) issues.push(...issuesOf(result.error, body, 'body'));
    input.sentBody = body;
  }

  const { idempotent, audience } = route['x-rules'];
  const field = 'Idempotency-Key';
  const key = request.header(field);
  const limit = profiles[profile].idempotency_key?.max_length;
  if (
    idempotent &&
    key === undefined &&
    audience === 'merchant' &&
    requiresIdempotencyKey(profiles[profile], route.path)
  )
    throw new Refusal('IDEMPOTENCY_REQUIRED');
  if (idempotent && key && limit && key.length > limit)
    issues = [...issues.filter((issue) => issue.field !== field), { field, rule: 'too_long', limit }];
  if (issues.length > 0) throw invalid(...issues);
  return input;
}
