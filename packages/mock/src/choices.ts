// The replies that a request can choose from with `Prefer`. The first is the one that it gets without.
import { readFileSync } from 'node:fs';
import type { Cause, ErrorProfile, Route } from '@tillgate/contract';
import { bundlePath } from '@tillgate/contract/bundles';
import {
  byStatus,
  type Data,
  envelopeOf,
  type OperationExamples,
  objectsOf,
  pageOf,
  type Row,
} from '@tillgate/contract/examples';
import { examples } from '@tillgate/contract/generated/examples';
import type { z } from 'zod';
import { filterRows } from './lists.ts';
import { type Caller, errorReply, invalid, Refusal, type Reply } from './reply.ts';

export interface Choice extends Reply {
  name: string;
}

/** What a request asks to read. `limit` is there only if the request sent one. */
export interface Selection {
  id: string | undefined;
  query: Row & { cursor?: number; limit?: number; order?: string };
}

interface ErrorExample {
  summary: Cause;
  value: { error?: { details?: Row } };
  'x-headers': Record<string, string>;
}

interface Response {
  content: Record<string, { schema: { examples?: unknown[] }; examples?: Record<string, object> }>;
}

interface Bundle {
  paths: Record<string, Record<string, { responses: Record<string, object> }>>;
  components: Record<string, Record<string, object>>;
}

const MAX_DEFAULT_ROWS = 10;
const bundles = new Map<ErrorProfile, Bundle>();

/** Every response that the bundle of a profile declares for an operation, with its named examples. */
function declaredResponses({ path, method }: Route, profile: ErrorProfile) {
  const bundle: Bundle = bundles.get(profile) ?? JSON.parse(readFileSync(bundlePath(profile), 'utf8'));
  bundles.set(profile, bundle);
  function resolve<T>(node: { $ref?: string }): T {
    const [, , kind = '', name = ''] = node.$ref?.split('/') ?? [];
    return (bundle.components[kind]?.[name] ?? node) as T;
  }
  return Object.entries(bundle.paths[path]?.[method]?.responses ?? {}).flatMap(([status, response]) =>
    Object.entries(resolve<Response>(response).content).map(([contentType, { schema, examples: named = {} }]) => ({
      status: Number(status),
      contentType,
      sample: schema.examples?.[0],
      named: Object.entries(named).map(([name, example]) => ({ name, ...resolve<ErrorExample>(example) })),
    })),
  );
}

function recordedChoices({ 'x-rules': { handler, reply } }: Route, { id = '', query }: Selection): Choice[] {
  const { data: main, byId = {}, rowsOf = '' } = examples[handler] as OperationExamples;
  const listed = [examples[rowsOf]?.data ?? []].flat().find((row) => row.id === id);
  const requested = listed ?? (Object.hasOwn(byId, id) ? (byId[id] as Data) : main);

  function choice(name: string, data: Data, filter: Row = {}): Choice {
    const success = { name, status: 200, headers: { 'Content-Type': 'application/json' } };
    if (!Array.isArray(data)) return { ...success, body: envelopeOf(data) };
    if (reply !== 'page') return { ...success, body: envelopeOf(filterRows(data, filter)) };
    // Unless the request sets a limit, pages are short, so that every list has a second one.
    const limit = query.limit ?? Math.min(MAX_DEFAULT_ROWS, Math.max(2, Math.ceil(data.length / 2)));
    return { ...success, body: pageOf(data, filterRows(data, { ...query, ...filter }), { ...query, limit }) };
  }

  const statuses = Array.isArray(main)
    ? [choice('empty', []), ...[...byStatus([main]).keys()].map((status) => choice(status, main, { status }))]
    : [...byStatus([requested, ...objectsOf(examples, handler)])].map(([status, row]) => choice(status, row));
  return [choice('default', requested), ...statuses];
}

/** The details of an error are those of its example in the standard profile, which shows them all. */
function refusalOf(route: Route, cause: Cause): Refusal {
  if (cause === 'VALIDATION_ERROR') {
    const media = route.request?.body?.content['application/json'] as { schema: Partial<z.ZodObject> } | undefined;
    const [field] = Object.keys(media?.schema.shape ?? {});
    return invalid({ field: field ?? 'query', rule: 'invalid', expected: 'as the reference describes it' });
  }
  const standard = declaredResponses(route, 'standard').flatMap(({ named }) => named);
  return new Refusal(cause, standard.find(({ summary }) => summary === cause)?.value.error?.details);
}

function declaredChoices(route: Route, caller: Caller): Choice[] {
  return declaredResponses(route, caller.profile).flatMap(({ status, contentType, sample, named }): Choice[] => {
    if (sample !== undefined)
      return [{ name: 'default', status, headers: { 'Content-Type': contentType }, body: sample }];
    return (status < 400 ? [] : named).map(({ name, summary, value, 'x-headers': headers }) => {
      // Some profiles give a validation error further forms, which only their own examples show.
      const rendered = errorReply(refusalOf(route, summary), caller);
      return {
        name,
        ...(name === summary && rendered.status === status ? rendered : { status, headers, body: value }),
      };
    });
  });
}

export const choicesOf = (route: Route, selection: Selection, caller: Caller): Choice[] => [
  ...(route['x-rules'].reply === 'raw' ? [] : recordedChoices(route, selection)),
  ...declaredChoices(route, caller),
];
