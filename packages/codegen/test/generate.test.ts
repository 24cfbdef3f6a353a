import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { emitZod } from '../src/emit/zod.ts';
import { readErrorTables } from '../src/error-tables.ts';
import { generate } from '../src/generate.ts';
import { bundle, lintSource } from '../src/redocly/cli.ts';
import { contractCopy, useContract } from './workspace.ts';

useContract();

test('a change to the contract makes the generated files stale, and checking writes nothing', async () => {
  const { root, edit } = contractCopy();
  edit('common/schemas.yaml', 'minLength: 10', 'minLength: 11');
  const stale = await generate(root, { check: true });
  expect(stale).toContain('packages/contract/generated/schemas.ts');
  expect(stale).not.toContain('packages/contract/generated/errors.ts');
  expect(readFileSync(join(root, 'packages/contract/generated/schemas.ts'), 'utf8')).not.toContain('minLength: 11');
});

test('each convention is a lint rule that fails', () => {
  const { root, edit } = contractCopy();
  const withdraw = 'withdrawals/createWithdrawal.yaml';
  edit(
    withdraw,
    'amount: { $ref: "../common/amounts.yaml#/AmountInput" }',
    'amount: { type: number, description: Coins. }\n          note: { type: string }',
  );
  edit(withdraw, 'x-idempotent: true\n', '');
  edit(withdraw, 'x-scope: withdrawals:write\n', '');
  edit(withdraw, '- BELOW_MINIMUM', '- NO_SUCH_ERROR');
  edit('withdrawals/schemas.yaml', ', examples: [wd_0mjfk2x9q4c7h1v8z3n6t5wb]', '');
  let report = '';
  try {
    lintSource(join(root, 'openapi'));
  } catch (error) {
    report = error.message;
  }
  const ours = [
    'amounts-are-strings',
    'properties-are-described',
    'requests-are-bounded',
    'posts-are-idempotent',
    'merchant-operations-have-a-scope',
    'errors-are-catalogued',
    'replies-have-examples',
  ];
  for (const rule of [...ours.map((name) => `tillgate/${name}`), 'no-invalid-media-type-examples'])
    expect(report).toContain(rule);
});

test('a new profile is one YAML file', () => {
  const { root } = contractCopy();
  const profile =
    'description: Terse.\nenvelope: { fault: $code, why: $message }\nrules: [{ causes: [INSUFFICIENT_BALANCE], status: 402, code: PAY_MORE }]\n';
  writeFileSync(join(root, 'openapi/errors/profiles/terse.yaml'), profile);
  const { terse } = bundle(join(root, 'openapi'), ['terse']);
  expect(terse.paths['/v1/withdrawals'].post.responses).toHaveProperty('402');
  expect(terse.components.examples['INSUFFICIENT_BALANCE.402'].value).toEqual({
    fault: 'PAY_MORE',
    why: 'Insufficient balance. Deposit more, or send less.',
  });
  expect(terse.components.schemas.ErrorProfile.enum).toContain('terse');
});

test.each([
  [
    'errors/profiles/traced.yaml',
    'API_KEY_EXPIRED',
    'API_KEY_LOKED',
    /traced.yaml[\s\S]*API_KEY_LOKED is not in the catalogue/,
  ],
  ['errors/locales/es.yaml', '  MAINTENANCE:', '  RATE_LIMITED:', /es.yaml[\s\S]*RATE_LIMITED[\s\S]*MAINTENANCE/],
])('a mistake in %s is named', (path, from, to, message) => {
  const { root, edit } = contractCopy();
  edit(path, from, to);
  expect(() => readErrorTables(join(root, 'openapi'))).toThrow(message);
});

test('the zod emitter refuses a keyword that it would otherwise drop', () => {
  expect(() => emitZod({}, { type: 'integer', multipleOf: 5 })).toThrow('does not know multipleOf');
});
