// The server's side of the contract: request schemas, routes, and the table from which handler types are made.
import type { OperationRules } from '@tillgate/contract/operation';
import {
  audienceOf,
  childrenOf,
  type Document,
  type Endpoint,
  endpointsOf,
  type Operation,
  type Parameter,
  type Reply,
  resolve,
  type Schema,
  typesOf,
} from '../document.ts';
import { emitMember, emitZod, objectLiteral } from './zod.ts';

const PLACES = { params: 'path', query: 'query', headers: 'header' } as const;
const json = JSON.stringify;

export const union = (values: string[]): string => values.map((value) => json(value)).join(' | ') || 'never';

export const parametersOf = (document: Document, operation: Operation, place: Parameter['in']): Parameter[] =>
  (operation.parameters ?? [])
    .map((parameter) => resolve(document, parameter))
    .filter((parameter) => parameter.in === place);

/** The type of the `data` in an operation's reply. */
export const dataType = ({ operationId }: Operation): string =>
  `operations[${json(operationId)}]["responses"][200]["content"]["application/json"]["data"]`;

function holdsSecret(document: Document, node: Schema): boolean {
  const schema = resolve(document, node);
  return Boolean(schema['x-secret']) || childrenOf(schema).some((child) => holdsSecret(document, child));
}

function rulesOf(document: Document, operation: Operation): OperationRules {
  const feature = document.tags.find(({ name }) => name === operation.tags[0])?.['x-feature'];
  if (!feature) throw new Error(`${operation.operationId} needs the tag from its folder's tag.yaml`);
  const replies = Object.values((operation.responses?.[200] as Reply | undefined)?.content ?? {});
  return {
    handler: operation['x-alias-of'] ?? operation.operationId,
    feature,
    audience: audienceOf(operation),
    reply: operation['x-envelope'] ?? 'raw',
    metered: !operation['x-unmetered'],
    idempotent: operation['x-idempotent'] ?? false,
    secretReply: replies.some(({ schema }) => holdsSecret(document, schema)),
    scope: operation['x-scope'] === 'none' ? undefined : operation['x-scope'],
    maxTokenAgeSeconds: operation['x-max-token-age'],
    rawBodyMaxBytes: Object.values(operation.requestBody?.content ?? {})[0]?.['x-raw-max-bytes'],
  };
}

function emitParameters(document: Document, parameters: Parameter[]): string {
  const members = parameters.map((parameter) => {
    const schema = resolve(document, parameter.schema);
    let source = emitZod(document, schema);
    if (schema.format === 'date-time') source = `timeFromText(${source})`;
    else if (!typesOf(schema).includes('string')) source = `fromText(${source})`;
    return [parameter.name, emitMember(source, schema, parameter.required ?? false)];
  });
  return `z.object(${objectLiteral(Object.fromEntries(members))})`;
}

/** Equal schemas are built once, which keeps start-up and the type checker quick. */
export function emitSchemas(document: Document): string {
  const names = new Map<string, string>();
  const lines = endpointsOf(document).flatMap(({ operation }) => {
    const sources = Object.entries(PLACES).map(([part, place]) => [
      part,
      emitParameters(document, parametersOf(document, operation, place)),
    ]);
    const [media] = Object.values(operation.requestBody?.content ?? {});
    if (media)
      sources.push(['body', media['x-raw-max-bytes'] ? 'z.custom<Uint8Array>()' : emitZod(document, media.schema)]);
    return sources.map(([part, source = '']) => {
      const name = `${operation.operationId}_${part}`;
      const line = `export const ${name} = ${names.get(source) ?? source};`;
      if (!names.has(source)) names.set(source, name);
      return line;
    });
  });
  const primitives = ['freeObject', 'fromText', 'list', 'notNull', 'numeric', 'text', 'timeFromText'].filter((name) =>
    lines.some((line) => line.includes(` ${name}(`)),
  );
  return [
    'import { z } from "@hono/zod-openapi";',
    `import { ${primitives.join(', ')} } from "../src/primitives.ts";`,
    '',
    ...lines,
    '',
  ].join('\n');
}

function emitRoute(document: Document, { method, path, operation }: Endpoint): string {
  const { operationId, requestBody } = operation;
  const schema = (part: string): string => `schemas.${operationId}_${part}`;
  const [mediaType] = Object.keys(requestBody?.content ?? {});
  const body =
    mediaType &&
    `{ required: ${requestBody?.required ?? false}, content: { ${json(mediaType)}: { schema: ${schema('body')} } } }`;
  const responses = Object.entries(operation.responses ?? {}).map(([status, reply]) => [
    status,
    { description: resolve(document, reply).description },
  ]);
  return `  createRoute({
    operationId: ${json(operationId)},
    method: ${json(method)},
    path: ${json(path)},
    "x-rules": ${json(rulesOf(document, operation))} satisfies OperationRules,
    request: ${objectLiteral({ params: schema('params'), query: schema('query'), headers: schema('headers'), body })},
    responses: ${json(Object.fromEntries(responses))},
  }),`;
}

export function emitRoutes(document: Document): string {
  return `import { createRoute } from "@hono/zod-openapi";
import type { OperationRules, Route } from "../src/operation.ts";
import * as schemas from "./schemas.ts";

export const scopes: readonly string[] = ${json(document.components.schemas.Scope?.enum)};

export const routes: Route[] = [
${endpointsOf(document)
  .map((endpoint) => emitRoute(document, endpoint))
  .join('\n')}
];
`;
}

export function emitOperations(document: Document): string {
  const entries = endpointsOf(document)
    .filter(({ operation }) => !operation['x-alias-of'])
    .map(({ operation }) => {
      const { feature, audience, reply } = rulesOf(document, operation);
      const input = (part: string): string => `z.output<typeof schemas.${operation.operationId}_${part}>`;
      return `  ${operation.operationId}: {
    feature: ${json(feature)};
    audience: ${json(audience)};
    reply: ${json(reply)};
    errors: ${union(operation['x-errors'] ?? [])};
    params: ${input('params')};
    query: ${input('query')};
    headers: ${input('headers')};
    body: ${operation.requestBody ? input('body') : 'undefined'};
    data: ${reply === 'raw' ? 'RawReply' : dataType(operation)};
  };`;
    });
  return `import type { z } from "zod";
import type { RawReply } from "../src/operation.ts";
import type { operations } from "./api.ts";
import type * as schemas from "./schemas.ts";

export interface Operations {
${entries.join('\n')}
}

export type OperationId = keyof Operations;
export type FeatureName = Operations[OperationId]["feature"];
`;
}

export function emitEvents(document: Document): string {
  const entries = Object.keys(document.webhooks ?? {}).map(
    (type) => `  ${json(type)}: webhooks[${json(type)}]["post"]["requestBody"]["content"]["application/json"];`,
  );
  return `import type { webhooks } from "./api.ts";

export interface Events {
${entries.join('\n')}
}

export type EventType = keyof Events;
export type EventData<Type extends EventType> = Events[Type]["data"];
`;
}
