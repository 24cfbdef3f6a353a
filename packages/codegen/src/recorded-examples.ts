// Puts the replies that were recorded from a real gateway into the bundles, and into the table that the mock serves.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  byStatus,
  type Data,
  type Examples,
  envelopeOf,
  type OperationExamples,
  objectsOf,
  pageOf,
  type Row,
} from '@tillgate/contract/examples';
import {
  type Document,
  type Endpoint,
  endpointsOf,
  type Media,
  type Operation,
  type Reply,
  resolve,
  type Schema,
} from './document.ts';
import { exampleOf } from './example.ts';

/** There is a bundle for each profile, so each shows only the end of a list. The mock has all the rows. */
const ROWS_IN_A_BUNDLE = 2;

const replyOf = (operation: Operation): Media =>
  (operation.responses?.[200] as Reply | undefined)?.content?.['application/json'] as Media;

/** Fits a recorded value to today's schema. A required field that it lacks comes from that field's own `examples`. */
export function completed(document: Document, node: Schema, value: unknown): unknown {
  if (value === undefined) return exampleOf(document, node);
  if (typeof value !== 'object' || value === null) return value;
  const { items, properties, required = [], oneOf, anyOf } = resolve(document, node);
  if (Array.isArray(value)) return items ? value.map((item) => completed(document, items, item)) : value;

  const row = value as Row;
  const variant = (oneOf ?? anyOf)?.find((each) => {
    const { type, properties: members = {} } = resolve(document, each);
    return (
      type !== 'null' && Object.entries(members).every(([name, member]) => (member.const ?? row[name]) === row[name])
    );
  });
  if (variant) return completed(document, variant, row);
  if (!properties) return row;
  return Object.fromEntries(
    Object.entries(properties)
      .filter(([name]) => name in row || required.includes(name))
      .map(([name, member]) => [name, completed(document, member, row[name])]),
  );
}

/** An operation that is not recorded yet gets an example from its fields, so that it can be generated and written. */
export function readExamples(contractFolder: string, document: Document): Examples {
  const file = join(contractFolder, 'examples.json');
  let recorded: Examples;
  try {
    recorded = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
  } catch {
    throw new Error('openapi/examples.json is not JSON. After a merge, take either side and run `npm run examples`.');
  }
  const examples: Examples = {};
  for (const { operation } of endpointsOf(document)) {
    if (!operation['x-envelope'] || operation['x-alias-of']) continue;
    const complete = (data: unknown) => completed(document, replyOf(operation).schema.properties?.data as Schema, data);
    const { data, others, byId, ...rest }: Partial<OperationExamples> = recorded[operation.operationId] ?? {};
    examples[operation.operationId] = {
      ...rest,
      data: complete(data) as Data,
      others: others?.map(complete) as Row[],
      byId: byId && Object.fromEntries(Object.entries(byId).map(([id, each]) => [id, complete(each) as Data])),
    };
  }
  return examples;
}

/** A list is shown full and empty, and an object that is read by its id is shown in each status. */
function namedReplies({ method, operation }: Endpoint, examples: Examples, id: string): [string, Row][] {
  const { data } = examples[id] as OperationExamples;
  if (!Array.isArray(data)) {
    const statuses = method === 'get' ? [...byStatus(objectsOf(examples, id))] : [];
    return (statuses.length ? statuses : [['default', data] as const]).map(([name, row]) => [name, envelopeOf(row)]);
  }
  const show = (rows: Row[]): Row =>
    operation['x-envelope'] === 'page' ? pageOf(rows, rows, { limit: ROWS_IN_A_BUNDLE }) : envelopeOf(rows);
  return [
    ['default', show(data.slice(-ROWS_IN_A_BUNDLE))],
    ['empty', show([])],
  ];
}

export function addExamples(document: Document, examples: Examples): void {
  for (const endpoint of endpointsOf(document)) {
    const { operation } = endpoint;
    const id = operation['x-alias-of'] ?? operation.operationId;
    if (!examples[id]) continue;
    const request = operation.requestBody?.content['application/json'];
    if (request && examples[id].request) request.example = { ...(request.example as Row), ...examples[id].request };

    const reply = replyOf(operation);
    const named = namedReplies(endpoint, examples, id);
    if (named.length === 1) reply.example = named[0]?.[1];
    else {
      delete reply.example;
      Object.assign(reply, { examples: Object.fromEntries(named.map(([name, value]) => [name, { value }])) });
    }
  }
  const events = [examples.listEvents?.data ?? []].flat();
  for (const [type, { post }] of Object.entries(document.webhooks ?? {})) {
    const media = post.requestBody?.content['application/json'] as Media;
    media.example = events.findLast((event) => event.type === type) ?? media.example;
  }
}

/** As text to parse, which costs the type checker nothing. */
export function emitExamples(examples: Examples): string {
  const lines = Object.entries(examples).map(
    ([id, each]) => `  ${id}: JSON.parse(${JSON.stringify(JSON.stringify(each))}),`,
  );
  return `import type { Examples } from "../src/examples.ts";\n\nexport const examples: Examples = {\n${lines.join('\n')}\n};\n`;
}
