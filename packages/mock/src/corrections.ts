// Prism picks an error's body and headers separately, answers every invalid request with one example, and has its own
// words for what it cannot route or parse. This makes each of those read as the gateway's would.
import { readFileSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import type { Cause, ErrorProfile, Issue } from '@tillgate/contract';
import { bundlePath } from '@tillgate/contract/bundles';
import { catalogue, locales, profiles } from '@tillgate/contract/generated/errors';
import { renderError } from '@tillgate/contract/render';

export interface Correction {
  status: number;
  body: string;
  headers: Record<string, string>;
}

type Responses = Record<string, { $ref?: string; content?: Record<string, { examples?: object }> }>;

interface Bundle {
  paths: Record<string, Record<string, { responses: Responses }>>;
  components: {
    responses: Responses;
    examples: Record<string, { summary: string; value: object; 'x-headers': Record<string, string> }>;
  };
}

const REQUEST_ID = 'req_0mjfk2x9q4c7h1v8z3n6t5wb';

/** The `Prefer` values that the request's operation can answer. */
function preferencesFor({ paths, components }: Bundle, { method = '', url = '' }: IncomingMessage): string[] {
  const isRequested = (path: string): boolean => new RegExp(`^${path.replace(/\{\w+\}/g, '[^/?]+')}(\\?|$)`).test(url);
  const operation = paths[Object.keys(paths).find(isRequested) ?? '']?.[method.toLowerCase()];
  return Object.entries(operation?.responses ?? {}).flatMap(([status, { $ref = '' }]) => {
    const [media] = Object.values(components.responses[$ref.split('/').at(-1) ?? '']?.content ?? {});
    return Object.keys(media?.examples ?? {}).map((name) => `code=${status}, example=${name}`);
  });
}

/** Given Prism's reply and its body, the function gives what to send in their place, if anything. */
export function corrector(
  profile: ErrorProfile,
): (request: IncomingMessage, reply: IncomingMessage, body: string) => Correction | undefined {
  const bundle: Bundle = JSON.parse(readFileSync(bundlePath(profile), 'utf8'));
  const examples = Object.entries(bundle.components.examples).map(([name, example]) => ({
    status: Number(name.split('.')[1]),
    cause: example.summary,
    body: JSON.stringify(example.value),
    headers: example['x-headers'],
  }));

  function refusal(cause: Cause, ...issues: Issue[]): Correction {
    const occurrence = { cause, issues, entry: catalogue[cause], requestId: REQUEST_ID };
    const { status, headers, body } = renderError(occurrence, profiles[profile], { english: locales.en });
    return { status, headers: { ...headers, 'X-Request-Id': REQUEST_ID }, body: JSON.stringify(body) };
  }

  return (request, { statusCode: status, headers }, body) => {
    const { prefer } = request.headers;
    const isPrismError = headers['content-type']?.includes('problem+json') && !headers['x-request-id'];
    if (isPrismError && body.includes('#NO_PATH_MATCHED_ERROR')) return refusal('NOT_FOUND');
    if (isPrismError && body.includes('#NO_METHOD_MATCHED_ERROR')) return refusal('METHOD_NOT_ALLOWED');
    if (isPrismError && prefer) {
      const expected = preferencesFor(bundle, request).join('; ');
      return refusal('VALIDATION_ERROR', { field: 'Prefer', rule: 'enum', expected });
    }
    if (status === 400 && body.includes('"invalid_json"'))
      return refusal('VALIDATION_ERROR', { field: 'body', rule: 'not_json', expected: 'it cannot be parsed' });

    // Two causes may look the same in a profile, and then only the request tells them apart.
    const preferred = /example=([A-Z_]+)/.exec(String(prefer))?.[1];
    const alike = examples.filter((each) => each.status === status && each.body === body);
    const example = alike.find(({ cause }) => cause === preferred) ?? alike[0];
    const lacksKey = /required property 'idempotency-key'/i.test(String(headers['sl-violations']));
    return example?.cause === 'VALIDATION_ERROR' && lacksKey ? refusal('IDEMPOTENCY_REQUIRED') : example;
  };
}
