import { readFileSync } from 'node:fs';
import { loadContract } from '@tillgate/conformance';
import { bundlePath } from '@tillgate/contract/bundles';
import { profiles } from '@tillgate/contract/generated/errors';
import { parseStrict } from '@tillgate/contract/strict';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { endpointsOf, resolve } from '../src/document.ts';
import { publish } from '../src/publish.ts';

const textOf = (profile) => readFileSync(bundlePath(profile), 'utf8');

/** The JSON of `node`, and of each component that it refers to. */
function withReferences(document, node) {
  const texts = new Set([JSON.stringify(node)]);
  const seen = new Set();
  for (const text of texts) {
    for (const [$ref] of text.matchAll(/#\/components\/\w+\/[\w.-]+/g)) {
      if (!seen.has($ref)) texts.add(JSON.stringify(resolve(document, { $ref })));
      seen.add($ref);
    }
  }
  return [...texts].join();
}

test.for(Object.keys(profiles))('the %s document has open replies, closed requests and one scheme', (profile) => {
  const document = JSON.parse(textOf(profile));
  const operations = endpointsOf(document).map(({ operation }) => operation);
  const replies = withReferences(document, [operations.map(({ responses }) => responses), document.webhooks]);
  expect(replies).toContain('"amount_received"');
  expect(replies).not.toContain('"additionalProperties":false');
  const bodies = operations.flatMap(({ requestBody }) => Object.values(requestBody?.content ?? {}));
  const objects = bodies.map(({ schema }) => resolve(document, schema)).filter(({ properties }) => properties);
  expect([...new Set(objects.map((schema) => schema.additionalProperties))]).toEqual([false]);
  expect(document.security).toEqual([{ bearer: [] }]);
  expect(Object.keys(document.components.responses).filter((name) => !/^[A-Za-z]+Error\d{3}$/.test(name))).toEqual([]);
});

test('the strict document is the published one with its rules put back', () => {
  const strict = parseStrict(textOf('standard'));
  expect(strict.components.schemas.Invoice.additionalProperties).toBe(false);
  expect(strict.security).toContainEqual({ keyId: [], timestamp: [], signature: [] });
  expect(JSON.parse(JSON.stringify(publish(strict)))).toEqual(JSON.parse(textOf('standard')));
});

test('the published pattern of an amount accepts exactly what the gateway does', () => {
  const { pattern, not } = JSON.parse(textOf('standard')).components.schemas.AmountInput;
  const isValid = (text) =>
    loadContract('standard').faultsOf({ $ref: '#/components/schemas/AmountInput' }, text).length === 0;
  expect(not).toBeUndefined();
  const texts = fc.string({ unit: fc.constantFrom('0', '0', '1', '9', '.', '-'), maxLength: 6 });
  fc.assert(
    fc.property(texts, (text) => new RegExp(pattern).test(text) === isValid(text)),
    { numRuns: 2000 },
  );
});

test('our own checks still refuse a field that a reply does not declare', () => {
  const health = { status: 'ok', mode: 'sandbox', surplus: 1 };
  expect(loadContract('standard').faultsOf({ $ref: '#/components/schemas/Health' }, health)).toEqual([
    expect.stringContaining('surplus'),
  ]);
});
