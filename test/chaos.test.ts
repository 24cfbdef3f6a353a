import { chmodSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runLive } from '../chaos/live/run.ts';
import { scenarios as liveScenarios } from '../chaos/live/scenarios.ts';
import { createModel } from '../chaos/model.ts';
import { runFaults } from '../chaos/sandbox-run.ts';
import { scenarios } from '../chaos/scenarios/index.ts';
import { chainProblems } from '../chaos/verdict.ts';
import { scratchFolder } from './support/process.ts';

test('a short run of faults loses and doubles nothing', { timeout: 300_000 }, async ({ skip }) => {
  skip(process.platform !== 'linux', "It finds PostgreSQL's processes in /proc");
  const folder = scratchFolder();
  chmodSync(folder, 0o711);
  const { tally, problems } = await runFaults(folder, { seed: 1, kills: 3 });
  expect(problems).toEqual([]);
  const played = Object.keys(scenarios).map((name) => `scenario: ${name}`);
  expect([...tally.keys()]).toEqual(expect.arrayContaining([...played, 'PostgreSQL killed', 'reorganisation']));
});

test('a short live run credits what the chain holds, and pays each recipient once', { timeout: 600_000 }, async ({
  skip,
}) => {
  skip(process.platform !== 'linux', "It finds PostgreSQL's processes in /proc");
  const folder = scratchFolder();
  chmodSync(folder, 0o711);
  const { tally, problems } = await runLive(folder, { seed: 1, kills: 2 });
  expect(problems).toEqual([]);
  const played = Object.keys(liveScenarios).map((name) => `scenario: ${name}`);
  const happened = ['reorganisation', 'sweep of ETH', 'sweep of USDT', 'withdrawal confirmed'];
  expect([...tally.keys()]).toEqual(expect.arrayContaining([...played, ...happened]));
});

test('the model notices a transfer that is doubled, wrong, absent or never asked for', () => {
  const model = createModel([]);
  model.payments.set('alice', 5n);
  model.deposits.add(7n);
  const [payment, deposit] = [
    { to_address: 'alice', amount: 5n },
    { to_address: 'ours', amount: 7n },
  ];
  expect(chainProblems(model, [payment, deposit])).toEqual([]);
  for (const chain of [
    [payment, payment],
    [payment, deposit, deposit],
    [{ ...payment, amount: 6n }],
    [deposit],
    [payment, { to_address: 'bob', amount: 1n }],
  ])
    expect(chainProblems(model, chain)).not.toEqual([]);
});
