// A curl and a TypeScript sample for each operation, made from the contract's own examples.
import { audienceOf, type Document, type Endpoint, type Parameter, resolve } from '../document.ts';
import { exampleOf } from '../example.ts';

export interface CodeSample {
  lang: string;
  label: string;
  source: string;
}

const CREDENTIALS = { merchant: 'TILLGATE_API_KEY', operator: 'TILLGATE_OPERATOR_TOKEN', public: undefined };
const LINE_WIDTH = 60;
const UPLOAD = 'upload.txt';

function requestOf(document: Document, { path, operation }: Endpoint) {
  const [contentType, media] = Object.entries(operation.requestBody?.content ?? {})[0] ?? [];
  const required = (operation.parameters ?? [])
    .map((parameter) => resolve<Parameter>(document, parameter))
    .filter((parameter) => parameter.in === 'query' && parameter.required);
  const query = Object.fromEntries(required.map(({ name, schema }) => [name, exampleOf(document, schema)]));
  const search = String(new URLSearchParams(query as Record<string, string>));
  return {
    credential: CREDENTIALS[audienceOf(operation)],
    names: Array.from(path.matchAll(/\{(\w+)\}/g), ([, name]) => name as string),
    query: required.length ? query : undefined,
    target: search ? `${path}?${search}` : path,
    contentType,
    isUpload: Boolean(media?.['x-raw-max-bytes']) && media?.example === undefined,
    body: media?.example,
  };
}

type SampleRequest = ReturnType<typeof requestOf>;

const shellQuoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

function curl({ method, operation }: Endpoint, request: SampleRequest): string {
  const { credential, target, contentType, isUpload, body } = request;
  const url = target.replace(/\{(\w+)\}/g, (_, name: string) => `$${name.toUpperCase()}`);
  const json = JSON.stringify(body) ?? '';
  const lines = [
    `curl ${method === 'get' ? '' : `-X ${method.toUpperCase()} `}"$TILLGATE_URL${url}"`,
    credential && `-H "Authorization: Bearer $${credential}"`,
    operation['x-idempotent'] && '-H "Idempotency-Key: $(openssl rand -hex 16)"',
    (isUpload || json) && `-H 'Content-Type: ${contentType}'`,
    isUpload
      ? `--data-binary @${UPLOAD}`
      : json && `-d ${shellQuoted(json.length > LINE_WIDTH ? JSON.stringify(body, null, 2) : json)}`,
  ];
  return lines.filter(Boolean).join(' \\\n  ');
}

/** A value as a person would type it: bare keys, single quotes, and one line where that fits. */
function literal(value: unknown, indent = ''): string {
  if (typeof value === 'string') return `'${JSON.stringify(value).slice(1, -1).replaceAll("'", "\\'")}'`;
  if (typeof value !== 'object' || value === null) return String(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const parts = Object.entries(value).map(
    ([name, member]) =>
      (isList ? '' : `${/^[a-z_]\w*$/i.test(name) ? name : literal(name)}: `) + literal(member, inner),
  );
  const flat = isList ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  if (flat.length + indent.length < LINE_WIDTH / 1.5) return parts.length || isList ? flat : '{}';
  return `${isList ? '[' : '{'}\n${parts.map((part) => `${inner}${part},\n`).join('')}${indent}${isList ? ']' : '}'}`;
}

/** Pages, files and aliases have no method of their own on the client. */
function plainFetch({ method }: Endpoint, { target, names, contentType, body }: SampleRequest): string {
  const path = names.length ? `\`${target.replaceAll('{', '${')}\`` : `'${target}'`;
  const members = [`method: '${method.toUpperCase()}'`];
  if (body !== undefined)
    members.push(`headers: { 'Content-Type': '${contentType}' }`, `body: JSON.stringify(${literal(body, '  ')})`);
  const init = method === 'get' ? '' : `, {\n${members.map((member) => `  ${member},\n`).join('')}}`;
  return `const response = await client.fetch(${path}${init});\nconsole.log(response.status, await response.text());`;
}

function methodCall({ operation }: Endpoint, { names, isUpload, body, query }: SampleRequest): string {
  const input = isUpload ? `await readFile('${UPLOAD}')` : (body ?? query) && literal(body ?? query);
  const call = `client.${operation['x-client']}(${[...names, input].filter(Boolean).join(', ')})`;
  return operation['x-envelope'] === 'page'
    ? `for await (const row of ${call}) {\n  console.log(row);\n}`
    : `const result = await ${call};\nconsole.log(result);`;
}

function typescript(endpoint: Endpoint, request: SampleRequest): string {
  const { credential, names, isUpload } = request;
  return [
    ...(isUpload ? ["import { readFile } from 'node:fs/promises';"] : []),
    "import { createClient } from '@tillgate/client';",
    '',
    'const client = createClient({',
    "  baseUrl: process.env.TILLGATE_URL ?? '',",
    ...(credential ? [`  apiKey: process.env.${credential},`] : []),
    '});',
    '',
    ...names.map((name) => `const ${name} = process.env.${name.toUpperCase()} ?? '';`),
    (endpoint.operation['x-client'] ? methodCall : plainFetch)(endpoint, request),
  ].join('\n');
}

export function samplesFor(document: Document, endpoint: Endpoint): CodeSample[] {
  const request = requestOf(document, endpoint);
  return [
    { lang: 'Shell', label: 'curl', source: curl(endpoint, request) },
    { lang: 'TypeScript', label: 'TypeScript', source: typescript(endpoint, request) },
  ];
}
