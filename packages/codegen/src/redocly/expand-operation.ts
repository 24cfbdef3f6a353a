import { type Profile, requiresIdempotencyKey } from '@tillgate/contract/profiles';
import {
  audienceOf,
  componentRef,
  type Document,
  type Endpoint,
  type EnvelopeKind,
  type Operation,
  type Parameter,
  type Ref,
  type Reply,
  type Schema,
} from '../document.ts';
import { exampleOf } from '../example.ts';
import { type ErrorsFor, RATE_LIMIT_HEADERS } from './error-responses.ts';

const ENVELOPES = { object: 'SuccessEnvelope', list: 'ListEnvelope', page: 'PageEnvelope' };

const needsKey = ({ path, operation }: Endpoint, profile: Profile): boolean =>
  Boolean(operation['x-idempotent']) && audienceOf(operation) === 'merchant' && requiresIdempotencyKey(profile, path);

function traitsOf(endpoint: Endpoint, profile: Profile): string[] {
  const { operation } = endpoint;
  const traits = {
    any: true,
    [audienceOf(operation)]: true,
    metered: !operation['x-unmetered'],
    scoped: (operation['x-scope'] ?? 'none') !== 'none',
    body: operation.requestBody,
    idempotent: operation['x-idempotent'],
    key_required: needsKey(endpoint, profile),
  };
  return Object.entries(traits).flatMap(([trait, holds]) => (holds ? [trait] : []));
}

function impliedParameters(document: Document, endpoint: Endpoint, profile: Profile): (Parameter | Ref)[] {
  const { path, operation } = endpoint;
  const named = (when: unknown, ...names: string[]): Ref[] =>
    when ? names.map((name) => componentRef('parameters', name)) : [];
  const key = document.components.parameters.IdempotencyKey as Parameter;
  const maxLength = profile.idempotency_key?.max_length ?? key.schema.maxLength;
  return [
    ...named(path.includes('{id}'), 'Id'),
    ...named(operation['x-reply']?.page, 'Cursor', 'Limit', 'Order', 'CreatedAfter', 'CreatedBefore'),
    ...(operation['x-idempotent']
      ? [{ ...key, required: needsKey(endpoint, profile), schema: { ...key.schema, maxLength } }]
      : []),
    ...named(audienceOf(operation) === 'merchant', 'Nonce'),
    ...named(true, 'ErrorProfile', 'AcceptLanguage'),
  ];
}

function envelopedReply(document: Document, kind: EnvelopeKind, payload: Schema): Reply {
  const envelope = document.components.schemas[ENVELOPES[kind]] as Schema;
  const data =
    kind === 'object'
      ? { ...payload, description: 'The result.' }
      : { type: 'array', items: payload, description: 'The rows.' };
  const schema = {
    ...envelope,
    required: [...(envelope.required ?? []), 'data'],
    properties: { ...envelope.properties, data },
  };
  return { description: 'Success.', content: { 'application/json': { schema, example: exampleOf(document, schema) } } };
}

function successHeaders(document: Document, operation: Operation): Reply['headers'] {
  const always = ['X-Request-Id', ...(operation['x-idempotent'] ? ['Idempotent-Replayed'] : [])];
  const keyed = audienceOf(operation) === 'merchant' ? RATE_LIMIT_HEADERS : [];
  return Object.fromEntries([
    ...always.map((name) => [name, componentRef('headers', name)]),
    ...keyed.map((name) => [name, { ...document.components.headers[name], required: true }]),
  ]);
}

export function expandOperation(document: Document, endpoint: Endpoint, profile: Profile, errorsFor: ErrorsFor): void {
  const { method, operation } = endpoint;
  if (method === 'post') {
    const schema = { type: 'object', description: 'No fields.', properties: {}, additionalProperties: false };
    operation.requestBody ??= { content: { 'application/json': { schema, example: {} } } };
  }
  operation.parameters = [...(operation.parameters ?? []), ...impliedParameters(document, endpoint, profile)];

  const [shorthand] = Object.entries(operation['x-reply'] ?? {}) as [EnvelopeKind, Schema][];
  const successes = (shorthand ? { 200: envelopedReply(document, ...shorthand) } : operation.responses) as Record<
    string,
    Reply
  >;
  if (!successes) throw new Error(`${operation.operationId} needs x-reply, or responses of its own`);
  for (const reply of Object.values(successes))
    reply.headers = { ...reply.headers, ...successHeaders(document, operation) };
  const errors = errorsFor(operation.operationId, traitsOf(endpoint, profile), operation['x-errors'] ?? []);
  operation.responses = { ...successes, ...errors };

  if (shorthand) operation['x-envelope'] = shorthand[0];
  if ((operation['x-scope'] ?? 'none') !== 'none')
    operation.description += `\n\nNeeds the scope \`${operation['x-scope']}\`.`;
  delete operation['x-reply'];
  delete operation['x-aliases'];
}
