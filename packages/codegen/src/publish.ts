// Turns the strict bundle into the document that others generate clients from. `parseStrict` is the way back.
import { COMPLETE, STRICT } from '@tillgate/contract/strict';
import { type Document, endpointsOf, resolve, type Schema } from './document.ts';

/** Every object under `node`, and under what it refers to. */
function reachedFrom(document: Document, node: unknown, reached = new Set<object>()): Set<object> {
  if (typeof node !== 'object' || node === null || reached.has(node)) return reached;
  reached.add(node);
  // `resolve` returns a copy, so it is asked for the target's parent: the set must hold the document's own objects.
  if ('$ref' in node && typeof node.$ref === 'string') {
    const [, , kind = '', name = ''] = node.$ref.split('/');
    reachedFrom(document, resolve<Record<string, object>>(document, { $ref: `#/components/${kind}` })[name], reached);
  }
  for (const child of Object.values(node)) reachedFrom(document, child, reached);
  return reached;
}

/** Several tools make up a value of the wrong type for a schema that has `not`, so one pattern says the same. */
function replaceNot(schema: Schema): void {
  const { pattern, not } = schema;
  if (not?.['x-as-pattern'])
    Object.assign(schema, { pattern: not['x-as-pattern'], not: undefined, [STRICT]: { pattern, not } });
}

export function publish(strict: Document): Document {
  const document = structuredClone(strict);
  const operations = endpointsOf(document).map(({ operation }) => operation);
  const inRequests = reachedFrom(
    document,
    operations.map(({ requestBody }) => requestBody),
  );
  const inReplies = reachedFrom(document, [operations.map(({ responses }) => responses), document.webhooks]);

  // The gateway refuses an unknown field in a request, so those objects stay closed.
  for (const node of reachedFrom(document, document)) {
    const isClosed = 'additionalProperties' in node && node.additionalProperties === false;
    if (!isClosed || (inRequests.has(node) && !inReplies.has(node))) continue;
    Object.assign(node, { additionalProperties: undefined, [COMPLETE]: true });
  }

  Object.values(document.components.schemas).forEach(replaceNot);

  // Generators copy the one secret that they are given into every scheme listed, which spoils the bearer credential.
  const { security } = document;
  return Object.assign(document, { security: security.filter((each) => each.bearer), [STRICT]: { security } });
}
