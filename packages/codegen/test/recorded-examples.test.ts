import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundlePath } from '@tillgate/contract/bundles';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../test/support/process.ts';
import { addExamples, readExamples } from '../src/recorded-examples.ts';

const freshBundle = () => JSON.parse(readFileSync(bundlePath('standard'), 'utf8'));

test('a field that is newer than the recording comes from its own examples, in replies, lists and events', () => {
  const document = freshBundle();
  const { Invoice } = document.components.schemas;
  Invoice.properties.colour = { type: 'string', examples: ['teal'] };
  Invoice.required.push('colour');
  const examples = readExamples('openapi', document);
  addExamples(document, examples);

  expect(examples.cancelInvoice.data).toMatchObject({ status: 'cancelled', colour: 'teal' });
  expect(new Set(examples.listInvoices.data.map(({ colour }) => colour))).toEqual(new Set(['teal']));
  const event = document.webhooks['invoice.expired'].post.requestBody.content['application/json'].example;
  expect(event.data).toMatchObject({ status: 'expired', colour: 'teal' });
});

test('an operation that is not recorded yet can be generated, and a broken recording is named', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'examples.json'), '{}');
  expect(readExamples(folder, freshBundle()).listInvoices.data).toMatchObject([{ currency: 'USDT' }]);
  writeFileSync(join(folder, 'examples.json'), '<<<<<<< HEAD');
  expect(() => readExamples(folder, freshBundle())).toThrow('run `npm run examples`');
});
