// What only an EVM chain does to a gateway, on anvil.
import { setTimeout as sleep } from 'node:timers/promises';
import { toHex } from 'viem/utils';
import { expect, onTestFinished, test } from 'vitest';
import { startEvmChain } from '../../../rails/test/support/evm-chain.ts';
import { faultyNode, liveGateway, newAddress, useChain } from '../support/live.ts';

const chain = useChain(startEvmChain);
const ETHER = 10n ** 18n;
const GWEI = 10n ** 9n;
const FUNDS = { ETH: '10' };
const statusesOf = (withdrawals) => Promise.all(withdrawals.map(async ({ read }) => (await read()).status));
const nonceOf = async (address) => Number(await chain.rpc('eth_getTransactionCount', address, 'latest'));

async function behindProxy(options = {}) {
  const node = await faultyNode(chain);
  return {
    node,
    live: await liveGateway(chain, { funds: FUNDS, ...options, section: { rpc_urls: [node.url], ...options.section } }),
  };
}

async function setBaseFee(gwei) {
  await chain.rpc('anvil_setNextBlockBaseFeePerGas', toHex(gwei * GWEI));
  await chain.mine();
}

test('a deposit is pending until it has its confirmations, to the last of 18 decimals', async () => {
  const live = await liveGateway(chain);
  const merchant = await live.merchant('DAI');
  await chain.pay('DAI', merchant.address, '1234567.000000000000000001');
  await chain.mine();
  await live.step('scan');
  expect(await merchant.balance()).toEqual({ available: '0', held: '0', pending: '1234567.000000000000000001' });
  await live.settle();
  expect((await merchant.balance()).available).toBe('1234567.000000000000000001');
});

test.each(['debug', 'parity'])(
  'coin from a contract is credited, each payment apart, by %s traces; an undone one is not',
  async (traces) => {
    const live = await liveGateway(chain, { section: { traces } });
    const [a, b] = [await live.merchant('ETH'), await live.merchant('ETH')];
    await chain.forwarder.write('share', [[a.address, b.address, a.address]], 3n * ETHER);
    await chain.forwarder.write('shareToken', [
      chain.tokens.USDT.address,
      [a.address, b.address, a.address],
      5_000_000n,
    ]);
    await chain.forwarder.write('feint', [b.address], ETHER);
    await live.settle();
    const amounts = async ({ deposits }) => (await deposits()).map(({ amount, currency }) => `${amount} ${currency}`);
    expect([await amounts(a), await amounts(b)]).toEqual([
      ['5 USDT', '5 USDT', '1 ETH', '1 ETH'],
      ['5 USDT', '1 ETH'],
    ]);
    await live.probe.balanced();
  },
);

test('another token that is also named USDT is no deposit', async () => {
  const live = await liveGateway(chain);
  const merchant = await live.merchant('USDT');
  await (await chain.deploy('Silent')).write('mint', [merchant.address, 5_000_000n]);
  await live.settle();
  expect(await live.sql('SELECT type FROM events')).toEqual([]);
});

test('a deposit that a reorganisation moves is credited once; one that it drops is reversed, with an alarm if it was confirmed', async () => {
  const live = await liveGateway(chain);
  const merchant = await live.merchant('USDT');
  const { USDT } = chain.tokens;
  let fork = await chain.rpc('evm_snapshot');
  const { transactionHash } = await chain.pay('USDT', merchant.address, '5');
  const bytes = await chain.rpc('eth_getRawTransactionByHash', transactionHash);
  await live.step('scan');
  await chain.rpc('evm_revert', fork);
  fork = await chain.rpc('evm_snapshot');
  await chain.mine(2);
  await live.step('scan');
  expect(await merchant.deposits()).toMatchObject([{ status: 'reversed' }]);

  // At another height, and behind another log.
  const [, other] = await chain.rpc('eth_accounts');
  await chain.rpc('eth_sendTransaction', {
    from: other,
    to: USDT.address,
    data: USDT.dataOf('mint', [other, 1n]),
    gasPrice: toHex(50n * GWEI),
  });
  await chain.rpc('eth_sendRawTransaction', bytes);
  await chain.pay('ETH', live.hot, '1');
  await live.settle();
  expect([await merchant.deposits(), (await merchant.balance()).available]).toMatchObject([
    [{ status: 'confirmed' }],
    '5',
  ]);
  expect(live.logs.join()).not.toContain('deep_reorg');

  await chain.rpc('evm_revert', fork);
  await chain.mine(10);
  await live.step('scan');
  expect([await merchant.deposits(), (await merchant.balance()).available]).toMatchObject([
    [{ status: 'reversed' }],
    '0',
  ]);
  expect(live.logs.join()).toContain('"alarm":"deep_reorg"');
  await live.probe.balanced();
});

test('a confirmed withdrawal that a deep reorganisation drops is sent again, and paid once', async () => {
  const live = await liveGateway(chain, { funds: FUNDS, section: { stuck_after_seconds: 0.001 } });
  const merchant = await live.merchant('ETH', '5');
  const fork = await chain.rpc('evm_snapshot');
  const withdrawal = await merchant.withdraw('1');
  await live.settle();
  await chain.rpc('evm_revert', fork);
  await chain.mine(5);
  await live.step('scan');
  expect([(await withdrawal.read()).status, await withdrawal.received()]).toEqual(['confirmed', 0n]);
  await live.probe.balanced();
  await live.settle();
  expect([await withdrawal.received(), (await merchant.balance()).available]).toEqual([ETHER, '3.9995']);
  await live.probe.balanced();
});

test('a node that limits log ranges does no harm, and the cursor never passes receipts or traces that lag', async () => {
  const { node, live } = await behindProxy();
  const merchant = await live.merchant('USDT');
  await chain.mine(60);
  const { blockNumber } = await chain.pay('USDT', merchant.address, '5');
  await chain.mine(60);
  const noRanges = ({ method }) =>
    method === 'eth_getLogs' ? { error: { code: -32005, message: 'exceed maximum block range: 50' } } : undefined;
  for (const [lagging, result] of [
    ['eth_getBlockReceipts', []],
    ['eth_getBlockReceipts', null],
    ['debug_traceBlockByHash', []],
  ]) {
    node.intercept = (call) => (call.method === lagging ? { result } : noRanges(call));
    await live.step('scan');
    expect((await live.custody()).scanned_height).toBe(Number(blockNumber) - 1);
  }
  node.intercept = noRanges;
  await live.step('scan');
  expect((await merchant.balance()).available).toBe('5');
});

test('a reorganisation while the node is being inspected does not stop the start', async () => {
  const node = await faultyNode(chain);
  const fork = await chain.rpc('evm_snapshot');
  await chain.mine();
  node.intercept = async ({ method }) => {
    if (method !== 'debug_traceBlockByHash') return;
    node.intercept = undefined;
    await chain.rpc('evm_revert', fork);
    await chain.pay('ETH', newAddress(chain), '1');
    await chain.mine(3);
  };
  const live = await liveGateway(chain, { section: { rpc_urls: [node.url] } });
  expect(node.intercept).toBeUndefined();
  expect((await (await live.merchant('ETH', '1')).balance()).available).toBe('1');
});

test('a dead node, and one on another chain, are passed over, and no message shows their URLs', async () => {
  const [first, second] = [await faultyNode(chain), await faultyNode(chain)];
  const down = ({ response }) => void response.destroy();
  first.intercept = down;
  const live = await liveGateway(chain, {
    section: { rpc_urls: [`${first.url}/?key=secret-key-1`, `${second.url}/?key=secret-key-2`] },
  });
  expect((await (await live.merchant('ETH', '1')).balance()).available).toBe('1');
  first.intercept = ({ method }) => (method === 'eth_chainId' ? { result: '0x1' } : undefined);
  second.intercept = () => ({ error: { message: 'the key secret-key-2 is over its quota' } });
  const { message } = await live.step('scan').catch((error) => error);
  expect(message).toMatch(/node 2 refused .* is over its quota.*node 1 is on chain 1, but chain_id is 31337/);
  const audit = await live.probe.operator.operator.audit();
  expect([audit.balanced, (await live.custody()).head_height]).toEqual([false, null]);
  expect(message + JSON.stringify(audit) + live.logs.join()).not.toMatch(/secret-key/);
});

test('a node that mines a withdrawal and answers "nonce too low" causes no refund and no second signature', async () => {
  const { node, live } = await behindProxy();
  const withdrawal = await (await live.merchant('ETH', '5')).withdraw('1');
  const sent = new Set();
  node.intercept = async ({ method, params, pass }) => {
    if (method !== 'eth_sendRawTransaction') return undefined;
    sent.add(params[0]);
    await pass();
    await chain.mine();
    return { error: { code: -32000, message: 'nonce too low' } };
  };
  await live.step('send', 'settle', 'send');
  await live.settle();
  expect([(await withdrawal.read()).status, await withdrawal.received(), sent.size]).toEqual(['confirmed', ETHER, 1]);
});

test('one receipt that shows a paid withdrawal as reverted frees no money', async () => {
  const { node, live } = await behindProxy();
  const merchant = await live.merchant('ETH', '5');
  const withdrawal = await merchant.withdraw('1');
  await live.step('send');
  await chain.mine(3);
  node.intercept = async ({ method, pass }) => {
    if (method !== 'eth_getBlockReceipts') return undefined;
    node.intercept = undefined;
    return { result: JSON.parse((await pass()).body).result.map((receipt) => ({ ...receipt, status: '0x0' })) };
  };
  const fault = await live.step('scan').catch((error) => error);
  await live.settle();
  expect([(await withdrawal.read()).status, (await merchant.balance()).available]).toEqual(['confirmed', '3.9995']);
  expect(fault.message).toContain('two different answers on block');
  await live.probe.balanced();
});

test('when the second of three withdrawals fails estimation, the others confirm with no gap in the nonces', async () => {
  const live = await liveGateway(chain, { funds: FUNDS });
  const merchant = await live.merchant('ETH', '5');
  const withdrawals = [
    await merchant.withdraw('1'),
    await merchant.withdraw('1', chain.forwarder.address),
    await merchant.withdraw('1'),
  ];
  await live.settle();
  expect([await statusesOf(withdrawals), await nonceOf(live.hot)]).toEqual([['confirmed', 'failed', 'confirmed'], 2]);
  expect([(await withdrawals[1].read()).failure.code, (await merchant.balance()).available]).toEqual([
    'broadcast_rejected',
    '2.999',
  ]);
  await live.probe.balanced();
});

test('a hot wallet that covers only some withdrawals pays those, and fails none', async () => {
  const live = await liveGateway(chain, { funds: { ETH: '1', USDC: '25' }, section: { tokens: chain.section.tokens } });
  const merchant = await live.merchant('USDC', '100');
  const withdrawals = [await merchant.withdraw('20'), await merchant.withdraw('20'), await merchant.withdraw('5')];
  await live.step('send', 'send');
  await chain.mine(3);
  await live.step('scan', 'settle', 'send');
  expect(await statusesOf(withdrawals)).toEqual(['confirmed', 'pending', 'confirmed']);
});

test.each(['replacement', 'original'])(
  'a fee spike gets a replacement under the ceiling; the %s is mined and counts once',
  async (winner) => {
    const { node, live } = await behindProxy({ section: { stuck_after_seconds: 0.001, max_fee_gwei: 100 } });
    onTestFinished(() => setBaseFee(1n));
    const merchant = await live.merchant('ETH', '5');
    const withdrawal = await merchant.withdraw('1');
    const attempts = new Set();
    node.intercept = ({ method, params }) =>
      method === 'eth_sendRawTransaction' ? attempts.add(params[0]) && { result: '0x' } : undefined;
    await live.step('send');
    const later = await merchant.withdraw('1');
    await setBaseFee(150n);
    await live.step('scan', 'settle', 'send');
    expect([attempts.size, (await later.read()).delay_reason]).toEqual([
      1,
      "The network's fee is above the operator's ceiling",
    ]);
    await setBaseFee(60n);
    await sleep(2);
    await live.step('scan', 'settle');
    expect(attempts.size).toBe(2);

    await setBaseFee(0n);
    const tx_hash = await chain.rpc('eth_sendRawTransaction', [...attempts][winner === 'original' ? 0 : 1]);
    await chain.mine(3);
    await live.step('scan', 'settle');
    expect(BigInt((await chain.rpc('eth_getTransactionByHash', tx_hash)).maxFeePerGas)).toBeLessThanOrEqual(
      100n * GWEI,
    );
    expect([await withdrawal.read(), await withdrawal.received()]).toMatchObject([
      { status: 'confirmed', tx_hash },
      ETHER,
    ]);
    await live.probe.balanced();
  },
);

test('a transaction that takes our nonce is never counted as ours, and one that pays the same is left to the operator', async () => {
  const { node, live } = await behindProxy();
  const merchant = await live.merchant('ETH', '5');
  const [robbed, doubled] = [await merchant.withdraw('1'), await merchant.withdraw('1')];
  node.intercept = ({ method }) => (method === 'eth_sendRawTransaction' ? { result: '0x' } : undefined);
  await live.step('send');
  await chain.spendAs(live.hot, newAddress(chain), '1');
  await live.step('scan', 'settle');
  expect((await robbed.read()).status).toBe('broadcast');
  const tx_hash = await chain.spendAs(live.hot, doubled.to_address, '1');
  await live.settle();
  expect([(await robbed.read()).failure.code, (await doubled.read()).status]).toEqual(['never_mined', 'broadcast']);
  await live.reconcile({ tx_hash, withdrawal_id: doubled.id });
  await live.reconcile((await live.custody()).unknown_transactions.map(({ tx_hash }) => ({ tx_hash }))[0]);
  expect([(await doubled.read()).status, await merchant.balance()]).toEqual([
    'confirmed',
    { available: '3.9995', held: '0', pending: '0' },
  ]);
  await live.probe.balanced();
});

test('a token transfer is judged by its log, whatever it returns', async () => {
  const live = await liveGateway(chain, { funds: { ETH: '1', USDT: '50', GLOOM: '50' } });
  const [silent, gloomy] = [await live.merchant('USDT', '50'), await live.merchant('GLOOM', '50')];
  const blocked = newAddress(chain);
  await chain.tokens.GLOOM.write('blockAddress', [blocked]);
  const withdrawals = [await silent.withdraw('10'), await gloomy.withdraw('10'), await gloomy.withdraw('10', blocked)];
  await live.settle();
  expect(await statusesOf(withdrawals)).toEqual(['confirmed', 'confirmed', 'failed']);
  expect([(await withdrawals[2].read()).failure.code, (await gloomy.balance()).available]).toEqual([
    'transfer_failed',
    '39',
  ]);
  await live.probe.balanced();
});

test('a sweep that takes gas and moves nothing is not tried again at once', async () => {
  const live = await liveGateway(chain, { funds: FUNDS, sweeps: true });
  await chain.tokens.GLOOM.write('blockAddress', [live.hot]);
  const { address } = await live.merchant('GLOOM', '50');
  await live.settle(4);
  expect([await nonceOf(address), (await live.custody()).waiting_sweeps[0].reason]).toEqual([
    1,
    'The last sweep was mined, but moved nothing',
  ]);
});

test("a merchant's second transfer in a day that is mined and moves nothing pays its fee", async () => {
  const live = await liveGateway(chain, { funds: { ETH: '1', GLOOM: '50' } });
  const merchant = await live.merchant('GLOOM', '50');
  const blocked = newAddress(chain);
  await chain.tokens.GLOOM.write('blockAddress', [blocked]);
  for (let count = 0; count < 3; count++) await merchant.withdraw('10', blocked);
  await live.settle();
  expect(await merchant.balance()).toEqual({ available: '48', held: '0', pending: '0' });
  await live.probe.balanced();
});

test('the rest of a payout can be approved after one recipient was reconciled', async () => {
  const live = await liveGateway(chain, { funds: FUNDS });
  const { id, client } = await live.merchant('ETH', '5');
  const pair = { currency: 'ETH', network: 'ETH' };
  const { merchants, withdrawals } = live.probe.operator.operator;
  await merchants.update(id, { approval_thresholds: [{ ...pair, amount: '0' }] });
  const recipients = [newAddress(chain), newAddress(chain)].map((to_address) => ({ to_address, amount: '1' }));
  const payout = await client.payouts.create({ ...pair, recipients });
  const [first, second] = payout.recipients.map(({ withdrawal_id }) => withdrawal_id);
  const tx_hash = await chain.spendAs(live.hot, recipients[0].to_address, '1');
  await live.settle();
  await live.reconcile({ tx_hash, withdrawal_id: first });
  await withdrawals.approve(second);
  await live.settle();
  expect((await client.payouts.get(payout.id)).status).toBe('confirmed');
  expect(await Promise.all(recipients.map(({ to_address }) => chain.balanceOf('ETH', to_address)))).toEqual([
    ETHER,
    ETHER,
  ]);
  await live.probe.balanced();
});

test('a sweep gets its gas although the node once shows gas that is not there', async () => {
  const { node, live } = await behindProxy({ sweeps: true });
  const { address } = await live.merchant('USDT', '100');
  let lies = 1;
  node.intercept = ({ method, params }) =>
    method === 'eth_getBalance' && params[0] === address && lies-- > 0 ? { result: toHex(ETHER) } : undefined;
  await live.settle(3);
  expect([lies < 1, await chain.balanceOf('USDT', live.hot)]).toEqual([true, 100_000_000n]);
});
