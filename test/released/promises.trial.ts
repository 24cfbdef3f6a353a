// The two promises to whoever runs the released commit: their programs keep working, and their data opens whole.
import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient, verifyWebhook } from '@tillgate/client';
import { ALICE, createProbe, loadContract, startReceiver, USDT, until } from '@tillgate/conformance';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { bankAccount, card, entriesIn, pay, returnFile } from '../../packages/conformance/src/suites/payment-steps.ts';
import { startEvmChain } from '../../packages/rails/test/support/evm-chain.ts';
import { newDatabase, SECRETS } from '../support/gateway.ts';
import { scratchFolder, serve, tillgate } from '../support/process.ts';
import { buildRelease, findRelease, outputOf, RELEASED } from './release.ts';

const ASYNC = { headers: { Prefer: 'respond-async' } };
const MARKET = { ...USDT, fiat_currency: 'THB' };
const MIGRATIONS = 'packages/server/migrations';
const PATIENCE_MS = 120_000;

const isFound = await findRelease();
if (!isFound)
  console.warn(`NOT CHECKED: the released commit ${RELEASED} is not in git's history, and cannot be fetched.`);

const recipient = (digit) => `0x${String(digit).repeat(40)}`;
const reaches = (status, resource, { id }, step = () => undefined) =>
  until(
    async () => (await resource.get(id)).status === status || void (await step()),
    `${id} to be ${status}`,
    PATIENCE_MS,
  );

/** Clients that follow a gateway across its restarts, since each start has a port of its own. */
function installation(flags, env = {}) {
  let running;
  const baseUrl = 'http://127.0.0.1';
  const violations = [];
  let send;
  return {
    violations,
    client: (apiKey, options = {}) =>
      createClient({
        baseUrl,
        apiKey,
        maxRetries: 0,
        fetch: (url, init) => send(running.url + url.slice(baseUrl.length), init),
        ...options,
      }),
    /** Starts today's code, unless `entry` names the released command. Today's replies are held to the contract. */
    async restart(role, entry = undefined) {
      await running?.stop();
      running = await serve(
        [...flags, '--role', role, '--public-url', 'https://pay.example.com'],
        env,
        onTestFinished,
        entry,
      );
      const probe = createProbe({ url: running.url, operatorToken: SECRETS.TILLGATE_OPERATOR_TOKEN });
      send = entry
        ? fetch
        : (url, init) => probe.fetch(url, init).finally(() => violations.push(...probe.violations.splice(0)));
    },
    audit: () => tillgate(['audit', '--url', running.url, ...(flags[0] === '--data-dir' ? flags : [])], env),
  };
}

/** Takes what each of `reads` gives now, and returns a check that each still gives all of that. */
async function remember(reads) {
  const readAll = async () => JSON.parse(JSON.stringify(await Promise.all(reads.map((read) => read()))));
  const before = await readAll();
  return async () => expect(await readAll()).toMatchObject(before);
}

const listsOf = (client) =>
  [
    'balances',
    'transactions',
    'events',
    'invoices',
    'payouts',
    'payments',
    'offers',
    'matchedPayments',
    'keys',
    'webhookEndpoints',
  ].map((resource) => () => client[resource].list(resource === 'balances' ? undefined : { limit: 100 }));

async function newMerchant(gateway, operator, name) {
  const { id } = await operator.merchants.create({ name });
  const { secret } = await operator.keys.create(id, { rate_limit_per_min: 1_000_000 });
  const client = gateway.client(secret);
  const balance = async (currency) => {
    const { available, held, pending } = (await client.balances.list()).find((row) => row.currency === currency);
    return [available, held, pending].map(Number);
  };
  return { id, client, balance };
}

describe.skipIf(!isFound)('the released commit', () => {
  test('has no client that the contract breaks', async () => {
    expect(await outputOf('npm', ['run', '-s', 'contract:diff', '--', RELEASED])).toContain(
      'Nothing in the contract breaks',
    );
  });

  test('has its migrations unchanged, and each new one comes after them', async () => {
    const lines = await outputOf('git', ['ls-tree', '--format=%(objectname) %(path)', RELEASED, `${MIGRATIONS}/`]);
    const released = lines.trim().split('\n');
    const paths = readdirSync(MIGRATIONS)
      .sort()
      .slice(0, released.length)
      .map((name) => `${MIGRATIONS}/${name}`);
    const hashes = (await outputOf('git', ['hash-object', '--no-filters', ...paths])).split('\n');
    expect(paths.map((path, index) => `${hashes[index]} ${path}`)).toEqual(released);
  });
});

describe.skipIf(!isFound)('what the released commit stored opens whole, and its open work finishes', () => {
  const folder = isFound && scratchFolder(afterAll);
  let released;
  beforeAll(async () => {
    released = await buildRelease(folder);
  });

  test('in a sandbox with its own data directory', async () => {
    const dataDir = scratchFolder();
    const gateway = installation(['--data-dir', dataDir]);
    const receiver = await startReceiver({ contract: loadContract('standard'), violations: gateway.violations });
    onTestFinished(receiver.close);

    // In the role `api` no worker runs, so what is accepted stays open.
    await gateway.restart('api', released);
    const { operator, sandbox } = gateway.client(readFileSync(join(dataDir, 'operator-token'), 'utf8').trim());
    const [shop, taker] = [
      await newMerchant(gateway, operator, 'ร้านกาแฟ'),
      await newMerchant(gateway, operator, 'Taker'),
    ];
    const { client } = shop;
    await operator.merchants.update(shop.id, { fee_bps: 0, approval_thresholds: [{ ...USDT, amount: '100' }] });
    const endpoint = await client.webhookEndpoints.create({ url: receiver.url });
    await client.sandbox.deposit({ ...USDT, amount: '1000' });
    const address = await client.depositAddresses.create(USDT);
    await client.sandbox.deposit({ ...USDT, address: address.address, amount: '7', confirmed: false });
    const invoice = await client.invoices.create({ ...USDT, amount: '50' });

    const withdraw = () =>
      client.withdrawals.create({ ...USDT, to_address: ALICE, amount: '10' }, { ...ASYNC, idempotencyKey: 'once' });
    const pending = await withdraw();
    const awaiting = await client.withdrawals.create({ ...USDT, to_address: recipient(1), amount: '200' }, ASYNC);
    const recipients = [2, 3].map((digit) => ({ to_address: recipient(digit), amount: '20' }));
    const payout = await client.payouts.create({ ...USDT, recipients });

    const offer = await client.offers.create({
      ...MARKET,
      amount: '100',
      min_fill: '1',
      rate: '35',
      pay_to: { type: 'promptpay', id: '0812345678' },
    });
    const take = (fiat_amount) =>
      taker.client.matchedPayments.create({ ...MARKET, fiat_amount, max_rate: '35', window_seconds: 0 });
    const match = await take('1400');

    const charge = await pay(shop, card());
    const filed = await pay(shop, bankAccount('1000001'));
    const file = await operator.ach.files.create();
    const unfiled = await pay(shop, bankAccount('1000002'));

    const makeKey = () => client.keys.create({ name: 'Signed', require_signature: true }, { idempotencyKey: 'key' });
    const signing = await makeKey();
    const [rotated, revoked] = [await client.keys.create({}), await client.keys.create({})];
    const successor = await client.keys.rotate(rotated.id, { grace_seconds: 3600 });
    await client.keys.revoke(revoked.id);
    const { token } = await client.tokens.create({});

    expect([pending, awaiting, match, filed, unfiled].map(({ status }) => status)).toEqual([
      'pending',
      'pending_approval',
      'matched',
      'processing',
      'processing',
    ]);
    expect([(await shop.balance('USDT'))[2], receiver.received]).toEqual([7, []]);
    const events = (await client.events.list({ limit: 100 })).data;
    const expectSameData = await remember([
      ...[client, taker.client].flatMap(listsOf),
      ...[pending, awaiting].map(
        ({ id }) =>
          () =>
            client.withdrawals.get(id),
      ),
      ...['merchants', 'approvals', 'actions'].map((resource) => () => operator[resource].list()),
      () => client.depositAddresses.get(address.id),
      () => operator.ach.files.get(file.id),
    ]);

    await gateway.restart('api');
    await expectSameData();
    const sinceAddress = { order: 'asc', created_after: address.created_at };
    expect((await client.depositAddresses.list(sinceAddress)).data).toMatchObject([{ id: address.id }]);
    expect((await client.deposits.list(sinceAddress)).data).toMatchObject([{ amount: '7', invoice_id: null }]);
    expect((await client.withdrawals.list(sinceAddress)).data.map(({ id }) => id)).toEqual([
      pending.id,
      awaiting.id,
      ...payout.recipients.map(({ withdrawal_id }) => withdrawal_id),
    ]);
    expect(await gateway.audit()).toMatchObject({ code: 0 });
    expect([await withdraw(), await makeKey()]).toMatchObject([pending, signing]);
    for (const secret of [rotated.secret, successor.secret, token]) await gateway.client(secret).balances.list();
    await gateway.client(signing.secret, { sign: true }).balances.list();
    await expect(gateway.client(revoked.secret).balances.list()).rejects.toMatchObject({ code: 'API_KEY_REVOKED' });

    await gateway.restart('all');
    const mine = () => sandbox.mine({ network: 'ETH', count: 3 });
    await operator.withdrawals.approve(awaiting.id);
    for (const withdrawal of [pending, awaiting]) await reaches('confirmed', client.withdrawals, withdrawal, mine);
    await reaches('confirmed', client.payouts, payout, mine);
    await client.sandbox.deposit({ ...USDT, address: invoice.deposit_address, amount: '50' });
    await reaches('paid', client.invoices, invoice, mine);
    await client.matchedPayments.confirm(match.id);
    await client.matchedPayments.confirm((await take('700')).id);
    await client.offers.cancel(offer.id);

    await client.payments.refunds.create(charge.id, { amount: 1000 });
    expect([...entriesIn((await operator.ach.files.create()).content).keys()]).toEqual([unfiled.id.slice(-15)]);
    await sandbox.advanceClock({ advance_seconds: 10 * 86_400 });
    for (const debit of [filed, unfiled]) await reaches('succeeded', client.payments, debit);

    const hasArrived = ({ id }) => receiver.received.some(({ event }) => event.id === id);
    await until(() => events.every(hasArrived), 'the queued webhooks', PATIENCE_MS);
    for (const { body, headers } of receiver.received) await verifyWebhook(body, headers, endpoint.secret);

    const fees = 4 * Number(pending.fee);
    expect([await shop.balance('USDT'), await shop.balance('USD'), await taker.balance('USDT')]).toEqual([
      [1000 + 7 + 50 - (10 + 200 + 2 * 20 + fees) - (40 + 20), 0, 0],
      [3 * 50 - 10, 0, 0],
      [40 + 20, 0, 0],
    ]);
    expect([await gateway.audit(), gateway.violations]).toMatchObject([{ code: 0 }, []]);
  });

  test('in live mode, with its wallet file and config, on anvil', async () => {
    const chain = await startEvmChain();
    onTestFinished(chain.stop);
    const config = join(scratchFolder(), 'tillgate.yaml');
    const env = {
      ...SECRETS,
      ETH_RPC_URL: chain.url,
      TILLGATE_WALLET_PASSWORD: 'correct horse battery',
      TILLGATE_CONFIG: config,
    };
    const [hot] = /0x\w{40}/.exec(await outputOf(process.execPath, [released, 'init', '--networks', 'eth'], { env }));
    appendFileSync(
      config,
      `    chain_id: 31337
    confirmations: 3
    poll_interval_ms: 100
    tokens: { USDT: { contract: "${chain.tokens.USDT.address}" } }
ach: { bank_routing_number: "026013673", bank_name: First Bank, company_name: Operator, company_id: "1987654321" }
`,
    );
    await chain.pay('ETH', hot, '1');
    const gateway = installation(['--mode', 'live', '--database-url', await newDatabase()], env);
    // The gateway signs only once it has read the newest block, so it gets time between blocks.
    const mine = () => chain.mine().then(() => sleep(300));
    const mining = (read, what) => until(async () => (await read()) || void (await mine()), what, PATIENCE_MS);

    await gateway.restart('all', released);
    const { operator } = gateway.client(SECRETS.TILLGATE_OPERATOR_TOKEN);
    const shop = await newMerchant(gateway, operator, 'Shop');
    const { client } = shop;
    const { address } = await until(
      () => client.depositAddresses.create(USDT).catch(() => undefined),
      'an address',
      PATIENCE_MS,
    );
    await chain.pay('USDT', address, '100');
    await chain.pay('ETH', address, '2');
    const isSwept = async () =>
      (await chain.balanceOf('USDT', address)) === 0n &&
      (await chain.balanceOf('ETH', address)) < chain.units('ETH', '1');
    await mining(isSwept, 'the sweeps');
    await chain.mine(3);

    // No block is mined after this deposit's, so the deposit stays confirming and the next withdrawal unmined.
    await chain.pay('ETH', address, '3');
    await until(async () => (await shop.balance('ETH'))[2] === 3, 'the deposit to be seen', PATIENCE_MS);
    const withdraw = (digit) =>
      client.withdrawals.create({ ...USDT, to_address: recipient(digit), amount: '10' }, ASYNC);
    const broadcast = await withdraw(1);
    await reaches('broadcast', client.withdrawals, broadcast);

    await gateway.restart('api', released);
    const pending = await withdraw(2);
    const filed = await pay(shop, bankAccount('1000001'));
    const entry = entriesIn((await operator.ach.files.create()).content).get(filed.id.slice(-15));
    const unfiled = await pay(shop, bankAccount('1000002'));
    const expectSameData = await remember([
      ...listsOf(client),
      ...[broadcast, pending].map(
        ({ id }) =>
          () =>
            client.withdrawals.get(id),
      ),
    ]);
    // This one arrives while no scanner runs.
    await chain.pay('USDT', address, '500');

    await gateway.restart('api');
    await expectSameData();

    await gateway.restart('all');
    for (const withdrawal of [broadcast, pending]) await reaches('confirmed', client.withdrawals, withdrawal, mine);
    await mining(isSwept, 'the later sweeps');
    await operator.ach.returns.import(Buffer.from(returnFile([{ ...entry, code: 'R01' }])));
    await reaches('returned', client.payments, filed);
    expect([...entriesIn((await operator.ach.files.create()).content).keys()]).toEqual([unfiled.id.slice(-15)]);

    for (const digit of [1, 2]) expect(await chain.balanceOf('USDT', recipient(digit))).toBe(chain.units('USDT', '10'));
    expect([await shop.balance('USDT'), await shop.balance('ETH'), await shop.balance('USD')]).toEqual([
      [100 + 500 - 2 * (10 + Number(pending.fee)), 0, 0],
      [2 + 3, 0, 0],
      [0, 0, 50],
    ]);
    expect([await gateway.audit(), gateway.violations]).toMatchObject([{ code: 0 }, []]);
  });
});
