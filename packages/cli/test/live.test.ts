// Live mode from `tillgate init` on, in real processes, on anvil.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createProbe, until } from '@tillgate/conformance';
import { expect, onTestFinished, test } from 'vitest';
import { newDatabase, SECRETS, sqlOn } from '../../../test/support/gateway.ts';
import { scratchFolder, serve, tillgate } from '../../../test/support/process.ts';
import { startProxy } from '../../../test/support/proxy.ts';
import { startEvmChain } from '../../rails/test/support/evm-chain.ts';

const USDT = { currency: 'USDT', network: 'ETH' };
const PATIENCE_MS = 120_000;

/** Where a worker is killed: the request that it is waiting on, and how far that request has got. */
const STEPS = [
  { step: 'before signing', method: 'eth_estimateGas', stored: 0 },
  { step: 'after storing', method: 'eth_sendRawTransaction', stored: 1 },
  { step: 'after sending', method: 'eth_sendRawTransaction', stored: 1, arrives: true },
  { step: 'after mining', method: 'eth_sendRawTransaction', stored: 1, arrives: true, isMined: true },
];

test('an invoice is paid, swept and withdrawn, and a worker killed at any step of a withdrawal pays it once', {
  timeout: 400_000,
}, async () => {
  const chain = await startEvmChain();
  onTestFinished(chain.stop);
  let trap;
  const ETH_RPC_URL = await startProxy(chain.url, async ({ body, pass }) => {
    const sprung = trap?.method === JSON.parse(body).method && trap;
    if (!sprung) return pass();
    if (sprung.arrives) await pass();
    sprung.isSprung = true;
    return undefined;
  });
  const mining = (read, what) =>
    until(async () => (await read()) || ((await chain.mine()) && false), what, PATIENCE_MS);

  const folder = scratchFolder();
  const config = join(folder, 'tillgate.yaml');
  const env = { ...SECRETS, ETH_RPC_URL, TILLGATE_WALLET_PASSWORD: 'correct horse battery', TILLGATE_CONFIG: config };
  const { stdout } = await tillgate(['init', '--networks', 'eth'], env);
  const [[, phrase], [hot]] = [/^ {2}((?:\w+ ){23}\w+)$/m.exec(stdout), /0x\w{40}/.exec(stdout)];
  const walletFile = join(folder, 'tillgate-wallet.json');
  expect([readFileSync(walletFile, 'utf8').includes(phrase.slice(0, 12)), statSync(walletFile).mode & 0o77]).toEqual([
    false,
    0,
  ]);
  expect(await tillgate(['init'], env)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('never overwritten'),
  });
  const mistaken = join(folder, 'mistaken.yaml');
  writeFileSync(mistaken, `${readFileSync(config, 'utf8')}ach: { bank_nam: First Bank }\n`);
  expect(await tillgate(['doctor', '--config', mistaken], env)).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/line \d+: .* is on chain 31337, but chain_id is 1\n.*ach.bank_nam: unknown key/),
  });

  const local = [
    'chain_id: 31337',
    'confirmations: 3',
    'poll_interval_ms: 100',
    `tokens: { USDT: { contract: "${chain.tokens.USDT.address}" } }`,
  ];
  writeFileSync(
    config,
    `\ufeff${readFileSync(config, 'utf8')}${local.map((line) => `    ${line}\n`).join('')}`.replaceAll('\n', '\r\n'),
  );
  await chain.pay('ETH', hot, '1');
  const databaseUrl = await newDatabase();
  const start = (role) => serve(['--mode', 'live', '--role', role, '--database-url', databaseUrl], env);
  let [api, worker] = await Promise.all([start('api'), start('worker')]);
  const probe = createProbe({ url: api.url, operatorToken: SECRETS.TILLGATE_OPERATOR_TOKEN });
  const { client, balance } = await probe.merchant();

  const invoice = await until(
    () => client.invoices.create({ ...USDT, amount: '100' }).catch(() => undefined),
    'an invoice',
    PATIENCE_MS,
  );
  await chain.pay('USDT', invoice.deposit_address, '100');
  await mining(async () => (await client.invoices.get(invoice.id)).status === 'paid', 'the payment');
  await mining(async () => (await probe.operator.operator.custody.list())[0].assets[1].unswept === '0', 'the sweep');
  expect(await chain.balanceOf('USDT', hot)).toBe(100_000_000n);

  for (const [place, { step, ...where }] of STEPS.entries()) {
    const to_address = `0x${String(place + 1).repeat(40)}`;
    trap = where;
    const { id } = await client.withdrawals.create(
      { ...USDT, to_address, amount: '10' },
      { headers: { Prefer: 'respond-async' } },
    );
    await until(() => trap.isSprung, step, PATIENCE_MS);
    if (where.isMined) await chain.mine(3);
    await worker.stop('SIGKILL');
    trap = undefined;
    const stored = await sqlOn(databaseUrl)('SELECT 1 FROM chain_sends WHERE id = $1', [id]);
    expect([stored.length, await chain.balanceOf('USDT', to_address)], step).toEqual([
      where.stored,
      where.isMined ? 10_000_000n : 0n,
    ]);
    worker = await start('worker');
    await mining(async () => (await client.withdrawals.get(id)).status === 'confirmed', `the withdrawal, ${step}`);
    expect(await chain.balanceOf('USDT', to_address), step).toBe(10_000_000n);
    await probe.balanced();
  }
  // One top-up, and one transaction for each withdrawal.
  expect(Number(await chain.rpc('eth_getTransactionCount', hot, 'pending'))).toBe(1 + STEPS.length);
  expect([await balance(), probe.violations]).toEqual([{ available: '52', held: '0', pending: '0' }, []]);

  const operator = { ...env, TILLGATE_URL: api.url };
  const stolen = await chain.spendAs(hot, chain.stranger, '0.1');
  await mining(async () => (await probe.operator.operator.custody.list())[0].halt_reason, 'the halt');
  expect(await tillgate(['doctor'], operator)).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/ok +ETH scanner[\s\S]*custody unknown/),
  });
  expect((await tillgate(['custody', 'reconcile', 'ETH', stolen], operator)).stdout).toMatch(/is_halted +false/);
});
