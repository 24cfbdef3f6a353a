// Nothing is credited that is not there, and what is there is credited, whatever a node reports.
import { addressDeriver } from '@tillgate/rails/chain';
import fc from 'fast-check';
import { toHex } from 'viem/utils';
import { expect, onTestFinished, test } from 'vitest';
import { SECRETS } from '../../../../test/support/gateway.ts';
import { tillgate } from '../../../../test/support/process.ts';
import { startEvmChain } from '../../../rails/test/support/evm-chain.ts';
import { apportion } from '../../src/features/deposits/proof.ts';
import { faultyNode, liveGateway, newAddress, newWallet, useChain } from '../support/live.ts';

const chain = useChain(startEvmChain);
const ETHER = 10n ** 18n;
const MULTICALL = '0xcA11bde05977b3631167028862bE2a173976CA11';
const amountsOf = async ({ deposits }) => (await deposits()).map(({ amount, status }) => `${amount} ${status}`);
const alarmsOf = ({ logs }) => logs.map((line) => JSON.parse(line)).filter(({ alarm }) => alarm);
const selfDestruct = async (to, value) => (await chain.deploy('SelfDestructor')).write('pay', [to], value);
const addCoin = async (address, value) =>
  chain.rpc('anvil_setBalance', address, toHex((await chain.balanceOf('ETH', address)) + value));

async function behindProxy(options = {}) {
  const node = await faultyNode(chain);
  return {
    node,
    live: await liveGateway(chain, { ...options, section: { rpc_urls: [node.url], ...options.section } }),
  };
}

/** Changes the result of the next `times` answers to a method. */
function falsify(node, wanted, change, times = 1) {
  node.intercept = async ({ method, pass }) =>
    method === wanted && times-- > 0 ? { result: change(JSON.parse((await pass()).body).result) } : undefined;
}

test.each(['debug', 'parity'])(
  'a payment that %s traces show twice is credited once, with an alarm',
  async (traces) => {
    const live = await liveGateway(chain, { section: { traces } });
    const [victim, bystander] = [await live.merchant('ETH'), await live.merchant('ETH')];
    await selfDestruct(victim.address, ETHER);
    await chain.pay('ETH', victim.address, '5');
    await chain.pay('ETH', bystander.address, '2');
    await selfDestruct(live.hot, ETHER);
    await live.settle();
    expect([await amountsOf(victim), await amountsOf(bystander)]).toEqual([
      ['5 confirmed', '1 confirmed'],
      ['2 confirmed'],
    ]);
    expect(alarmsOf(live)).toMatchObject([
      { alarm: 'unproven_transfer', address: victim.address, reported: String(ETHER), credited: '0' },
      { alarm: 'unproven_transfer', address: live.hot },
    ]);
    await live.probe.balanced();
  },
);

test('a real payment that is later dropped does not prove a false one before it', async () => {
  const live = await liveGateway(chain);
  const merchant = await live.merchant('ETH');
  await selfDestruct(merchant.address, ETHER);
  const fork = await chain.rpc('evm_snapshot');
  await chain.pay('ETH', merchant.address, '1');
  await live.step('scan');
  await chain.rpc('evm_revert', fork);
  await chain.mine(2);
  await live.settle();
  expect((await merchant.balance()).available).toBe('1');
  await live.probe.balanced();
});

test('a doubled log and a token that logs more than it moves are credited as the balance shows', async () => {
  const taxing = await chain.deploy('Taxing');
  const tokens = { ...chain.section.tokens, TAX: { contract: taxing.address, decimals: 6 } };
  const { node, live } = await behindProxy({ section: { tokens } });
  const [doubled, taxed] = [await live.merchant('USDT'), await live.merchant('TAX')];
  await chain.pay('USDT', doubled.address, '5');
  falsify(node, 'eth_getBlockReceipts', (all) => all.map((each) => ({ ...each, logs: [...each.logs, ...each.logs] })));
  await live.step('scan');
  await taxing.write('send', [taxed.address, 10_000_000n]);
  await live.settle();
  expect([await amountsOf(doubled), await amountsOf(taxed)]).toEqual([['5 confirmed'], ['9 confirmed']]);
  expect(alarmsOf(live).length).toBe(2);
  await live.probe.balanced();
});

test('one wrong balance neither loses a deposit nor makes one, and a hidden log is found by the balance', async () => {
  const { node, live } = await behindProxy();
  const merchant = await live.merchant('ETH');
  await chain.pay('ETH', merchant.address, '1');
  falsify(node, 'eth_getBalance', () => '0x0');
  await live.settle();
  let lies = 1;
  node.intercept = ({ method, params }) =>
    method === 'eth_getBalance' && params[0] === merchant.address && lies-- > 0
      ? { result: toHex(9n * ETHER) }
      : undefined;
  await live.step('check balances');
  expect([await amountsOf(merchant), alarmsOf(live), lies < 0]).toEqual([['1 confirmed'], [], true]);

  await chain.pay('USDT', merchant.address, '7');
  falsify(node, 'eth_getBlockReceipts', (all) => all.map((each) => ({ ...each, logs: [] })));
  await live.step('scan');
  await live.settle();
  expect(await amountsOf(merchant)).toEqual(['7 confirmed', '1 confirmed']);
  await live.probe.balanced();
});

test('a node that always shows a paid withdrawal as reverted frees no money', async () => {
  const { node, live } = await behindProxy({ funds: { ETH: '10' } });
  const merchant = await live.merchant('ETH', '5');
  const withdrawal = await merchant.withdraw('1');
  falsify(node, 'eth_getBlockReceipts', (all) => all.map((each) => ({ ...each, status: '0x0' })), 100);
  await live.settle();
  expect([(await withdrawal.read()).status, (await merchant.balance()).held]).toEqual(['broadcast', '1.0005']);
  expect(alarmsOf(live)).toMatchObject([{ alarm: 'row_set_aside', row_id: withdrawal.id }]);
});

test.each([
  ['one request each', false],
  ['Multicall3', true],
])('coin that arrives with no call is booked once, reading balances by %s', async (_, hasMulticall) => {
  if (hasMulticall) {
    const code = await chain.rpc('eth_getCode', (await chain.deploy('Multicall')).address, 'latest');
    await chain.rpc('anvil_setCode', MULTICALL, code);
    onTestFinished(() => chain.rpc('anvil_setCode', MULTICALL, '0x'));
  }
  const { node, live } = await behindProxy({ sweeps: true, section: { traces: 'none' } });
  const twin = await liveGateway(chain, {
    wallet: live.wallet,
    databaseUrl: live.databaseUrl,
    section: { traces: 'none' },
  });
  const merchant = await live.merchant('ETH');
  const invoice = await merchant.client.invoices.create({ currency: 'ETH', network: 'ETH', amount: '2' });
  await addCoin(merchant.address, 32n * ETHER);
  await addCoin(live.hot, ETHER);
  await chain.forwarder.write('share', [[invoice.deposit_address]], 2n * ETHER);
  await chain.mine(3);
  await live.step('scan');
  await Promise.all([live.step('check balances'), twin.step('check balances')]);
  await live.settle(2);
  expect([await amountsOf(merchant), (await merchant.client.invoices.get(invoice.id)).status]).toEqual([
    ['32 confirmed'],
    'paid',
  ]);
  expect(await chain.balanceOf('ETH', live.hot)).toBeGreaterThan(34n * ETHER);
  await live.probe.balanced();

  const methods = [];
  node.intercept = ({ method }) => void methods.push(method);
  await live.step('check balances');
  expect(methods.length === 1).toBe(hasMulticall);
});

test("what an address held before the gateway derived it is the operator's, not a deposit", async () => {
  const wallet = newWallet();
  const first = addressDeriver(wallet.xpubs)('evm', 1);
  await chain.pay('ETH', first, '3');
  const live = await liveGateway(chain, { wallet });
  const merchant = await live.merchant('ETH');
  await addCoin(first, ETHER);
  await live.settle(2);
  expect([merchant.address, await amountsOf(merchant)]).toEqual([first, ['1 confirmed']]);
  await live.probe.balanced();
});

test('with a node that keeps no old state, deposits wait while the scanner catches up, and are then credited', async () => {
  const { node, live } = await behindProxy();
  const merchant = await live.merchant('ETH');
  await selfDestruct(merchant.address, ETHER);
  await chain.mine(250);
  const oldest = Number(await chain.rpc('eth_blockNumber')) - 20;
  node.intercept = ({ method, params }) =>
    /^eth_(getBalance|call)$/.test(method) && Number(params[1]) < oldest
      ? { error: { message: 'missing trie node' } }
      : undefined;
  await live.step('scan');
  expect(await amountsOf(merchant)).toEqual(['1 confirmed']);
});

test('a deposit that cannot be booked holds up neither the scanner nor other deposits', async () => {
  const live = await liveGateway(chain);
  const [stuck, other] = [await live.merchant('ETH'), await live.merchant('ETH')];
  await live.sql(`ALTER TABLE deposits ADD CONSTRAINT damaged CHECK (merchant_id <> '${stuck.id}')`);
  await chain.pay('ETH', stuck.address, '1');
  await chain.pay('ETH', other.address, '2');
  await live.settle();
  expect([await amountsOf(stuck), await amountsOf(other), alarmsOf(live)[0].alarm]).toEqual([
    [],
    ['2 confirmed'],
    'row_set_aside',
  ]);
  await live.probe.balanced();
  await live.sql('ALTER TABLE deposits DROP CONSTRAINT damaged; UPDATE set_aside_rows SET retry_at = now()');
  await live.step('scan');
  expect(await amountsOf(stuck)).toEqual(['1 confirmed']);
});

test('a surplus is shared out to the unit, and no transfer gets more than it reported', () => {
  const transfer = fc.record({ amount: fc.bigInt({ min: 1n, max: 20n }), ordinal: fc.nat(2) });
  fc.assert(
    fc.property(fc.array(transfer), fc.integer({ min: -5, max: 100 }), (transfers, surplus) => {
      const verdicts = apportion(transfers, BigInt(surplus));
      const reported = transfers.reduce((sum, { amount }) => sum + amount, 0n);
      expect(verdicts.reduce((sum, { proven }) => sum + proven, 0n)).toBe(
        BigInt(Math.max(0, Math.min(surplus, Number(reported)))),
      );
      expect(verdicts.filter(({ transfer, proven }) => proven < 0n || proven > transfer.amount)).toEqual([]);
    }),
    { seed: 1 },
  );
});

test('after a reconciled theft the ledger balances, and the audit, the command and the worker say what is missing', async () => {
  const live = await liveGateway(chain, { sweeps: true, funds: { ETH: '1' } });
  await live.merchant('ETH', '50');
  await live.step('solvency');
  await live.settle(2);
  const audit = () => live.probe.operator.operator.audit();
  expect([(await audit()).solvent, alarmsOf(live)]).toEqual([true, []]);

  const tx_hash = await chain.spendAs(live.hot, newAddress(chain), '48');
  await live.settle();
  await live.reconcile({ tx_hash });
  const { balanced, solvent, assets } = await audit();
  const { owed, on_chain, shortfall } = assets.find(({ currency }) => currency === 'ETH');
  const held = chain.units('ETH', on_chain);
  expect([balanced, solvent, owed, chain.units('ETH', shortfall)]).toEqual([true, false, '50', 50n * ETHER - held]);
  expect(held / (ETHER / 10n)).toBe(29n);
  expect(await tillgate(['audit'], { ...SECRETS, TILLGATE_URL: live.url })).toMatchObject({
    code: 1,
    stdout: expect.stringContaining(shortfall),
  });

  await live.step('solvency');
  expect(alarmsOf(live).at(-1)).toMatchObject({ alarm: 'insolvent', asset: 'ETH.ETH', shortfall });
  const headers = { Authorization: `Bearer ${live.operatorToken}` };
  const metrics = await (await fetch(`${live.url}/metrics`, { headers })).text();
  expect(metrics).toContain(`tillgate_solvency_shortfall{network="ETH",currency="ETH"} ${Number(shortfall)}\n`);
  expect(metrics).toContain('tillgate_alarms_total{alarm="insolvent"} 1\n');
});

test("one inflated balance from before an address was derived does not make its deposit the operator's", async () => {
  const { node, live } = await behindProxy();
  await live.settle();
  const merchant = await live.merchant('ETH');
  await live.settle();
  await addCoin(merchant.address, ETHER);
  await chain.mine(4);
  await live.step('scan');
  // One answer finds the surplus, two confirm it, and the fourth is about the past.
  let asked = 0;
  node.intercept = async ({ method, params, pass }) =>
    method === 'eth_getBalance' && params[0] === merchant.address && ++asked === 4
      ? { result: toHex(BigInt(JSON.parse((await pass()).body).result) + 10n * ETHER) }
      : undefined;
  await live.step('check balances');
  await live.settle();
  expect(await amountsOf(merchant)).toEqual(['1 confirmed']);
});

test('coin with no call that a reorganisation undoes proves no earlier transfer', async () => {
  const live = await liveGateway(chain);
  const merchant = await live.merchant('ETH');
  await selfDestruct(merchant.address, ETHER);
  const fork = await chain.rpc('evm_snapshot');
  await chain.mine();
  await addCoin(merchant.address, ETHER);
  await live.step('scan');
  await chain.rpc('evm_revert', fork);
  await chain.pay('ETH', newAddress(chain), '1');
  await live.settle(2);
  expect((await merchant.balance()).available).toBe('1');
});
