// The client's side of the contract: a typed method for each operation, and the table that carries them out.
import { pathOf } from '@tillgate/contract/profiles';
import {
  type Document,
  type Endpoint,
  endpointsOf,
  type Operation,
  pascalCase,
  type Reply,
  resolve,
  type Schema,
} from '../document.ts';
import type { ErrorTables } from '../error-tables.ts';
import { dataType, parametersOf, union } from './routes.ts';

const json = JSON.stringify;

interface Tree {
  [name: string]: Tree | string;
}

function inputOf(document: Document, operation: Operation): string {
  const types = `operations[${json(operation.operationId)}]`;
  const [body] = Object.entries(operation.requestBody?.content ?? {});
  if (body?.[1]['x-raw-max-bytes']) return 'body: Uint8Array';
  if (body)
    return `body${operation.requestBody?.required ? '' : '?'}: NonNullable<${types}["requestBody"]>["content"][${json(body[0])}]`;
  const query = parametersOf(document, operation, 'query');
  if (query.length === 0) return 'query?: Record<string, never>';
  return `query${query.some(({ required }) => required) ? '' : '?'}: ${types}["parameters"]["query"]`;
}

function signatureOf(document: Document, { method, path, operation }: Endpoint): string {
  const parameters = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => `${name}: string`);
  const result =
    operation['x-envelope'] === 'page' ? `Paged<${dataType(operation)}[number]>` : `Promise<${dataType(operation)}>`;
  const comment = `${operation.summary}: \`${method.toUpperCase()} ${path}\`. ${operation.description.replace(/\s+/g, ' ')}`;
  return `/** ${comment} */\n(${[...parameters, inputOf(document, operation), 'options?: RequestOptions'].join(', ')}): ${result};`;
}

function emitTree(tree: Tree, indent: string): string {
  const members = Object.entries(tree).map(([name, node]) =>
    typeof node === 'string'
      ? `${indent}${node.replace('\n', `\n${indent}${name}`)}`
      : `${indent}${name}: {\n${emitTree(node, `${indent}  `)}\n${indent}};`,
  );
  return members.join('\n');
}

const withMethods = (document: Document): Endpoint[] =>
  endpointsOf(document).filter(({ operation }) => operation['x-client']);

function causesOf(document: Document, operation: Operation): string[] {
  return Object.values(operation.responses ?? {}).flatMap((reply) => {
    const header = resolve<Reply>(document, reply).headers?.['X-Error-Code'] as { schema: Schema } | undefined;
    return (header?.schema.enum ?? []) as string[];
  });
}

export function emitClient(document: Document, { profiles }: ErrorTables): string {
  const tree: Tree = {};
  const table: string[] = [];
  for (const endpoint of withMethods(document)) {
    const { method, path, operation } = endpoint;
    const names = String(operation['x-client']).split('.');
    const leaf = names.pop() as string;
    let parent = tree;
    for (const name of names) {
      parent[name] ??= {};
      parent = parent[name] as Tree;
    }
    if (parent[leaf]) throw new Error(`Two operations claim x-client: ${operation['x-client']}`);
    parent[leaf] = signatureOf(document, endpoint);
    table.push(`  ${json(operation['x-client'])}: ${json([method.toUpperCase(), path, operation['x-envelope']])},`);
  }
  const envelopes = Object.entries(profiles).map(([name, { envelope }]) => {
    const [code, message, details] = ['$code', '$message', '$details'].map((placeholder) =>
      pathOf(envelope, placeholder),
    );
    return `  ${json(name)}: ${json({ code, message, details, reserved: details?.length === 0 ? Object.keys(envelope) : undefined })},`;
  });
  return `import type { ErrorLayout, MethodEntry, Paged, RequestOptions } from "../src/calls.ts";
import type { operations } from "./api.ts";
import type { ErrorProfile } from "./error-types.ts";

export interface Methods {
${emitTree(tree, '  ')}
}

export const methods: Record<string, MethodEntry> = {
${table.join('\n')}
};

export const errorLayouts: Record<ErrorProfile, ErrorLayout> = {
${envelopes.join('\n')}
};
`;
}

/** A named type for each schema of the contract. */
export function emitResources({ components }: Document): string {
  const lines = Object.keys(components.schemas).map(
    (name) => `export type ${name} = components["schemas"][${json(name)}];`,
  );
  return ['import type { components } from "./api.ts";', '', ...lines, ''].join('\n');
}

/** For each method, the union of the codes that it can raise under a profile. */
export function emitMethodErrors(bundles: Record<string, Document>): string {
  const documents = Object.entries(bundles);
  const standard = bundles.standard as Document;
  const lines = withMethods(standard).map(({ method, path, operation }) => {
    const everywhere = new Set(causesOf(standard, operation));
    const extras = documents.flatMap(([profile, document]) => {
      const more = causesOf(document, document.paths[path]?.[method] as Operation).filter(
        (cause) => !everywhere.has(cause),
      );
      return more.length ? [` | (Profile extends ${json(profile)} ? ${union(more)} : never)`] : [];
    });
    const causes = union([...everywhere]) + extras.join('');
    return `export type ${pascalCase(operation.operationId)}ErrorCode<Profile extends ErrorProfile = "standard"> = ProfileErrors[Profile][${causes}]["code"];`;
  });
  return ['import type { ErrorProfile, ProfileErrors } from "./error-types.ts";', '', ...lines, ''].join('\n');
}
