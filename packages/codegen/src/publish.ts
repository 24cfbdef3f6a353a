// Turns the strict bundle into the document that others generate clients from. `parseStrict` is the way back.
import { COMPLETE, MORE_SECURITY } from '@tillgate/contract/strict';
import { type Document, endpointsOf, resolve } from './document.ts';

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

  // Generators copy the one secret that they are given into every scheme listed, which spoils the bearer credential.
  const [bearer = {}, ...more] = document.security;
  return { ...document, security: [bearer], ...{ [MORE_SECURITY]: more } };
}
