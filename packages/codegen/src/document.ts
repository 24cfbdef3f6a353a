// As much of OpenAPI as the generator reads.

export interface Schema {
  $ref?: string;
  type?: string | string[];
  description?: string;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: boolean | Schema;
  items?: Schema;
  allOf?: Schema[];
  oneOf?: Schema[];
  anyOf?: Schema[];
  not?: Schema;
  enum?: unknown[];
  const?: unknown;
  default?: unknown;
  examples?: unknown[];
  pattern?: string;
  [keyword: string]: unknown;
}

export interface Parameter {
  name: string;
  in: 'path' | 'query' | 'header';
  required?: boolean;
  description?: string;
  schema: Schema;
}

export type Ref = { $ref: string };

export interface Media {
  schema: Schema;
  example?: unknown;
  examples?: Record<string, Ref>;
  'x-raw-max-bytes'?: number;
}

export interface Reply {
  description: string;
  headers?: Record<string, object>;
  content?: Record<string, Media>;
}

export type EnvelopeKind = 'object' | 'list' | 'page';

export interface Operation {
  operationId: string;
  tags: string[];
  summary: string;
  description: string;
  security?: Record<string, string[]>[];
  parameters?: (Parameter | Ref)[];
  requestBody?: { required?: boolean; content: Record<string, Media> };
  responses?: Record<string, Reply | Ref>;
  'x-route'?: string;
  'x-aliases'?: Record<string, string>;
  'x-alias-of'?: string;
  'x-client'?: string;
  'x-scope'?: string;
  'x-max-token-age'?: number;
  'x-idempotent'?: boolean;
  'x-unmetered'?: boolean;
  'x-errors'?: string[];
  'x-reply'?: Partial<Record<EnvelopeKind, Schema>>;
  /** The key of `x-reply`, left behind when that is expanded. */
  'x-envelope'?: EnvelopeKind;
}

export interface Document {
  info: { description: string; [member: string]: unknown };
  servers: { url: string }[];
  security: Record<string, string[]>[];
  tags: { name: string; description?: string; 'x-feature'?: string }[];
  paths: Record<string, Record<string, Operation>>;
  webhooks?: Record<string, { post: Operation }>;
  components: {
    schemas: Record<string, Schema>;
    parameters: Record<string, Parameter>;
    headers: Record<string, object>;
    responses?: Record<string, Reply>;
    examples?: Record<string, object>;
  };
  'x-events'?: Record<string, { summary: string; data: Schema }>[];
  'x-webhook-delivery'?: Partial<Operation>;
}

export interface Endpoint {
  method: string;
  path: string;
  operation: Operation;
}

export function endpointsOf(document: Document): Endpoint[] {
  return Object.entries(document.paths).flatMap(([path, item]) =>
    Object.entries(item).map(([method, operation]) => ({ method, path, operation })),
  );
}

export function parseRoute(route: string | undefined): { method: string; path: string } {
  const [, method, path] = /^(GET|POST|PATCH|DELETE) (\/\S*)$/.exec(route ?? '') ?? [];
  if (!method || !path) throw new Error(`x-route should read like "POST /v1/things", not ${JSON.stringify(route)}`);
  return { method: method.toLowerCase(), path };
}

export function audienceOf({ security }: Pick<Operation, 'security'>): 'merchant' | 'operator' | 'public' {
  if (!security) return 'merchant';
  return security.length === 0 ? 'public' : 'operator';
}

export const componentRef = (kind: string, name: string): Ref => ({ $ref: `#/components/${kind}/${name}` });

/** Follows references within a bundled document. What stands beside a reference overrides its target. */
export function resolve<T extends object>(document: Document, node: T | Ref): T {
  if (!('$ref' in node) || node.$ref === undefined) return node as T;
  const { $ref, ...beside } = node;
  const target = $ref
    .split('/')
    .slice(1)
    .reduce<unknown>((parent, key) => (parent as Record<string, unknown> | undefined)?.[key], document);
  if (!target) throw new Error(`${$ref} points at nothing`);
  return { ...resolve(document, target as T), ...beside };
}

export function childrenOf(schema: Schema): Schema[] {
  const { properties = {}, items, allOf = [], oneOf = [], anyOf = [] } = schema;
  return [...Object.values(properties), ...(items ? [items] : []), ...allOf, ...oneOf, ...anyOf];
}

export const typesOf = (schema: Schema): string[] => [schema.type ?? []].flat();

export const pascalCase = (name: string): string =>
  (name === name.toUpperCase() ? name.toLowerCase() : name).replace(/(?:^|[._-])(\w)/g, (_, letter: string) =>
    letter.toUpperCase(),
  );
