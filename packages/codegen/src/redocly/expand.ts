// Turns the hand-kept shorthand into plain OpenAPI that any tool can read.
import type { Profile } from '@tillgate/contract/profiles';
import {
  childrenOf,
  componentRef,
  type Document,
  endpointsOf,
  parseRoute,
  pascalCase,
  resolve,
  type Schema,
} from '../document.ts';
import type { ErrorTables } from '../error-tables.ts';
import { exampleOf } from '../example.ts';
import { errorGuide } from './error-guide.ts';
import { errorResponder } from './error-responses.ts';
import { expandOperation } from './expand-operation.ts';

function addAliases(document: Document): void {
  for (const { operation } of endpointsOf(document)) {
    const { 'x-aliases': aliases = {}, 'x-client': _, ...shared } = operation;
    for (const [operationId, route] of Object.entries(aliases)) {
      const { method, path } = parseRoute(route);
      const alias = {
        ...structuredClone(shared),
        operationId,
        summary: `${operation.summary} (alias)`,
        description: `Another path to \`${operation['x-route']}\`. The two share their idempotency records.`,
        'x-route': route,
        'x-alias-of': operation.operationId,
      };
      document.paths[path] = { ...document.paths[path], [method]: alias };
    }
  }
}

/** Fills derived enums, merges `allOf`, and closes every object that lists its members. */
function settle(document: Document, schema: Schema, enums: Record<string, string[]>): void {
  if (schema['x-enum-of']) schema.enum = enums[String(schema['x-enum-of'])];
  for (const part of (schema.allOf ?? []).toReversed()) {
    const base = structuredClone(resolve(document, part));
    settle(document, base, enums);
    schema.properties = { ...base.properties, ...schema.properties };
    schema.required = [...new Set([...(base.required ?? []), ...(schema.required ?? [])])];
  }
  delete schema.allOf;
  if (schema.properties) schema.additionalProperties ??= false;
  for (const child of childrenOf(schema)) settle(document, child, enums);
}

function settleAll(document: Document, tables: ErrorTables): void {
  const operations = endpointsOf(document).map(({ operation }) => operation);
  const scopes = [...new Set(operations.map((operation) => operation['x-scope'] ?? 'none'))].filter(
    (scope) => scope !== 'none',
  );
  const schemas = [
    ...Object.values(document.components.schemas),
    ...operations.flatMap((operation) => Object.values(operation['x-reply'] ?? {})),
    ...operations.flatMap((operation) =>
      Object.values(operation.requestBody?.content ?? {}).map(({ schema }) => schema),
    ),
  ];
  for (const schema of schemas)
    settle(document, schema, { profiles: Object.keys(tables.profiles), scopes: scopes.sort() });
}

function addWebhooks(document: Document): void {
  const { schemas } = document.components;
  const envelope = schemas.EventEnvelope as Schema;
  const events = (document['x-events'] ?? []).flatMap((declared) => Object.entries(declared));
  document.webhooks = {};
  document.tags.push({ name: 'Events', ...{ description: 'What the gateway sends to a webhook endpoint.' } });
  for (const [type, { summary, data }] of events) {
    const name = `${pascalCase(type)}Event`;
    schemas[name] = {
      ...envelope,
      description: summary,
      required: [...(envelope.required ?? []), 'type', 'data'],
      properties: {
        ...envelope.properties,
        type: { type: 'string', const: type, description: 'What happened.' },
        data: { ...data, description: 'The object just after it happened.' },
      },
    };
    const schema = componentRef('schemas', name);
    document.webhooks[type] = {
      post: {
        ...document['x-webhook-delivery'],
        operationId: `on${pascalCase(type)}`,
        tags: ['Events'],
        summary: type,
        description: summary,
        requestBody: {
          required: true,
          content: { 'application/json': { schema, example: exampleOf(document, schema) } },
        },
      },
    };
  }
  // A schema marked x-any-event stands for every event that the features declare.
  for (const schema of Object.values(schemas)) {
    if (schema['x-any-event'])
      schema.oneOf = events.map(([type]) => componentRef('schemas', `${pascalCase(type)}Event`));
    if (schema['x-enum-of'] === 'events') schema.enum = events.map(([type]) => type);
  }
  delete document['x-events'];
  delete document['x-webhook-delivery'];
}

export function expand(document: Document, tables: ErrorTables, profileName: string): void {
  const profile: Profile | undefined = tables.profiles[profileName];
  if (!profile) throw new Error(`There is no error profile named ${profileName}`);
  addAliases(document);
  settleAll(document, tables);
  addWebhooks(document);
  const errorsFor = errorResponder(document, tables, profile);
  for (const endpoint of endpointsOf(document)) expandOperation(document, endpoint, profile, errorsFor);
  Object.assign(document, { 'x-unrouted': { responses: errorsFor('unrouted', ['unrouted', 'any'], []) } });
  document.info['x-error-profile'] = profileName;
  document.info.description += errorGuide(tables, profileName);
}
