import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { breakingChanges } from '../src/diff.ts';
import { contractCopy, useContract } from './workspace.ts';

useContract();

/** Only these profiles are committed, because each costs a run of `redocly diff`. */
function committedContract(...profiles) {
  const copy = contractCopy();
  const bundles = join(copy.root, 'packages/contract/generated/openapi');
  for (const file of readdirSync(bundles))
    if (!profiles.includes(file.replace('.json', ''))) rmSync(join(bundles, file));
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
      cwd: copy.root,
      stdio: 'ignore',
    });
  git('init');
  git('add', '.');
  git('commit', '-m', 'Base');
  return copy;
}

test('a removed field, a changed status and a new required parameter are each a break', () => {
  const { root, edit } = committedContract('standard', 'traced');
  edit('wallet/schemas.yaml', 'available, held, pending]', 'available, pending]');
  edit('wallet/schemas.yaml', '    held: {', '    # held: {');
  edit('errors/catalogue.yaml', 'BELOW_MINIMUM:\n  status: 400', 'BELOW_MINIMUM:\n  status: 403');
  edit(
    'wallet/listTransactions.yaml',
    'parameters:\n',
    'parameters:\n  - { name: since, in: query, required: true, description: From., schema: { type: integer } }\n',
  );
  edit('errors/profiles/traced.yaml', 'code: RATE_LIMIT ', 'code: SLOW_DOWN ');
  const report = breakingChanges(root, 'HEAD').join('\n');
  expect(report).toMatch(/\/v1\/balances .*held.*\[every profile\]/);
  expect(report).toMatch(/POST \/v1\/withdrawals: BELOW_MINIMUM was 400 BELOW_MINIMUM, and is now 403/);
  expect(report).toMatch(/\/v1\/transactions .*since/);
  expect(report).toMatch(/RATE_LIMITED was 429 RATE_LIMIT, and is now 429 SLOW_DOWN \[traced\]/);
  expect(() => breakingChanges(root, 'no-such-ref')).toThrow('does not know the ref');
});

test('a new field, status value, event or error code is no break', () => {
  const { root, edit } = committedContract('standard');
  edit(
    'wallet/schemas.yaml',
    'available, held, pending]\n  properties:\n',
    'available, held, pending, note]\n  properties:\n    note: { type: string, description: New., examples: [a] }\n',
  );
  edit('deposits/schemas.yaml', 'confirming, reversed', 'confirming, reversed, frozen');
  edit(
    'deposits/events.yaml',
    'deposit.reversed:',
    "deposit.frozen:\n  summary: New.\n  data: { $ref: 'schemas.yaml#/Deposit' }\ndeposit.reversed:",
  );
  edit('withdrawals/getWithdrawal.yaml', '[NOT_FOUND]', '[NOT_FOUND, CONFLICT, ASSET_NOT_FOUND]');
  expect(breakingChanges(root, 'HEAD')).toEqual([]);
});
