// Checks a request against its generated schemas, and reports every offending field at once.
import type { Issue, Route } from '@tillgate/contract';
import { parseBody } from '@tillgate/contract/body';
import { profiles } from '@tillgate/contract/generated/errors';
import { issuesOf } from '@tillgate/contract/issues';
import { requiresIdempotencyKey } from '@tillgate/contract/profiles';
import { readQuery } from '@tillgate/contract/query';
import type { z } from 'zod';
import { Refusal, refuse } from '../runtime/refusal.ts';
import { checkMediaType, parseJson } from './body.ts';
import { type Exchange, headerOf, profileOf } from './exchange.ts';

export interface Input {
  params: Record<string, string>;
  query: object;
  headers: Record<string, string | undefined>;
  body: unknown;
  /** The body before defaults were filled in. A later release may add defaults, and a retry must still match. */
  sentBody: unknown;
}

export function inputReader(route: Route): (exchange: Exchange, params: object, bytes: Buffer) => Input {
  // The library's type allows any schema here, but the generator writes only these.
  const schemas = route.request as Record<'params' | 'query' | 'headers', z.ZodObject>;
  const [mediaType = '', media] = Object.entries(route.request?.body?.content ?? {})[0] ?? [];
  const bodySchema = (media as { schema: z.ZodType } | undefined)?.schema;
  const headerNames = Object.keys(schemas.headers.shape).map((name) => [name, name.toLowerCase()] as const);
  const { rawBodyMaxBytes, idempotent, audience } = route['x-rules'];

  function readBody({ incoming }: Exchange, bytes: Buffer): unknown {
    if (bytes.length === 0) return route.request?.body?.required ? undefined : {};
    checkMediaType(incoming, mediaType);
    return rawBodyMaxBytes ? bytes : parseJson(bytes);
  }

  return (exchange, params, bytes) => {
    const issues: Issue[] = [];
    function check<T>(schema: z.ZodType, value: unknown, whole: string): T {
      const result = schema.safeParse(value);
      if (!result.success) issues.push(...issuesOf(result.error, value, whole));
      // The data is undefined only if there are issues, and then the request is refused below.
      return result.data as T;
    }
    const sentHeaders: Input['headers'] = {};
    for (const [name, lowerCase] of headerNames) sentHeaders[name] = headerOf(exchange, lowerCase);
    const sentBody = bodySchema && readBody(exchange, bytes);
    if (bodySchema && sentBody === undefined) issues.push({ field: 'body', rule: 'required' });
    const parsed = bodySchema && sentBody !== undefined ? parseBody(bodySchema, sentBody) : undefined;
    const input: Input = {
      params: check(schemas.params, params, 'path'),
      query: check(schemas.query, readQuery(route, exchange.queryText, issues), 'query'),
      headers: check(schemas.headers, sentHeaders, 'headers'),
      body: parsed?.result.data,
      sentBody: parsed?.body,
    };
    if (parsed?.result.error) issues.push(...issuesOf(parsed.result.error, parsed.body, 'body'));

    if (idempotent) {
      const profile = profiles[profileOf(exchange)];
      const key = sentHeaders['Idempotency-Key'];
      const limit = profile.idempotency_key?.max_length;
      if (key === undefined && audience === 'merchant' && requiresIdempotencyKey(profile, route.path))
        throw refuse('IDEMPOTENCY_REQUIRED');
      if (key && limit && key.length > limit) {
        const others = issues.filter(({ field }) => field !== 'Idempotency-Key');
        throw new Refusal('VALIDATION_ERROR', undefined, [
          ...others,
          { field: 'Idempotency-Key', rule: 'too_long', limit },
        ]);
      }
    }
    if (issues.length > 0) throw new Refusal('VALIDATION_ERROR', undefined, issues);
    return input;
  };
}
