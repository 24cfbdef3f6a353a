// What only TRON does to a gateway, on the stand-in.

import { tronSave } from '@tillgate/rails/energy';
import { expect, onTestFinished, test } from 'vitest';
import { startTronSave } from '../../../rails/test/energy-stand-ins.ts';
import { startTronChain } from '../../../rails/test/support/tron-chain.ts';
import { rentForTransfer } from '../../src/features/energy/rental.ts';
import { faultyNode, liveGateway, newAddress, useChain } from '../support/live.ts';

const chain = useChain(startTronChain);
const FUNDS = { TRX: '200', USDT: '1000' };

async function behindProxy(section = {}, options = {}) {
  const node = await faultyNode(chain);
  return {
    node,
    live: await liveGateway(chain, { funds: FUNDS, section: { rpc_urls: [node.url], ...section }, ...options }),
  };
}

test('a deposit counts once its block is final, exactly even past 2^53 sun; a look-alike token never does', async () => {
  const live = await liveGateway(chain);
  const merchant = await live.merchant('TRX');
  chain.pay('USDT', merchant.address, '5', { contract: `41${'11'.repeat(20)}` });
  chain.pay('TRX', merchant.address, '9007199254.740993');
  await live.step('scan');
  expect(await merchant.deposits()).toEqual([]);
  await live.settle();
  expect(await merchant.deposits()).toMatchObject([{ amount: '9007199254.740993', status: 'confirmed' }]);
  await live.probe.balanced();
});

test('TRX that a contract pays is a deposit; a rejected call, a TRC-10 token and a delegation are not', async () => {
  const live = await liveGateway(chain);
  const merchant = await live.merchant('TRX');
  const call = (note, callValue, more = {}, tokenId = undefined) => ({
    caller_address: `41${'22'.repeat(20)}`,
    transferTo_address: chain.hex(merchant.address),
    callValueInfo: [{ callValue, tokenId }],
    note: Buffer.from(note).toString('hex'),
    ...more,
  });
  const internal_transactions = [
    call('call', 1e6),
    call('call', 2e6, { rejected: true }),
    call('call', 3e6, {}, '1002000'),
    call('delegateResourceOfEnergy', 4e6),
  ];
  chain.pay('USDT', newAddress(chain), '1', { internal_transactions });
  await live.settle();
  expect((await merchant.deposits()).map(({ amount }) => amount)).toEqual(['1']);
});

test('the audit works back from a node that is ahead of the scanner', async () => {
  const live = await liveGateway(chain, { funds: FUNDS });
  const merchant = await live.merchant('USDT', '100');
  await merchant.withdraw('10');
  await live.step('send');
  chain.pay('TRX', merchant.address, '3');
  chain.mine(5);
  await live.probe.balanced();
});

test('two equal withdrawals in one block get two ids and carry their memo, and activation is booked', async () => {
  const live = await liveGateway(chain, { funds: FUNDS });
  const merchant = await live.merchant('TRX', '100');
  const to = newAddress(chain);
  for (let count = 0; count < 2; count++) await merchant.withdraw('5', to, { memo: 'ค่าเช่า' });
  await live.settle();
  const sent = chain.sentBy(live.hot);
  expect([new Set(sent.map(({ id }) => id)).size, sent.map(({ memo }) => memo), sent[0].fee]).toEqual([
    2,
    ['ค่าเช่า', 'ค่าเช่า'],
    2_100_000n,
  ]);
  expect(chain.balanceOf('TRX', to)).toBe(10_000_000n);
  await live.probe.balanced();
});

test('a transfer mined with OUT_OF_ENERGY is not confirmed, and its burnt fee is booked', async () => {
  const live = await liveGateway(chain, { funds: FUNDS });
  const merchant = await live.merchant('USDT', '100');
  const withdrawal = await merchant.withdraw('10');
  chain.ledger.energyFactor = 5n;
  onTestFinished(() => Object.assign(chain.ledger, { energyFactor: 1n }) && undefined);
  await live.settle();
  const [{ result, fee }] = chain.sentBy(live.hot);
  expect([result, (await withdrawal.read()).failure.code, (await merchant.balance()).available]).toEqual([
    'OUT_OF_ENERGY',
    'transfer_failed',
    '100',
  ]);
  expect(chain.units('TRX', (await live.custody()).assets[0].network_fees)).toBe(fee);
  await live.probe.balanced();
});

test('a blocked recipient is refused before signing, and a fee over fee_limit waits', async () => {
  const live = await liveGateway(chain, { funds: FUNDS, section: { fee_limit: 10 } });
  const merchant = await live.merchant('USDT', '100');
  const blocked = newAddress(chain);
  chain.ledger.blocked.add(chain.hex(blocked));
  const [refused, dear] = [await merchant.withdraw('10', blocked), await merchant.withdraw('10')];
  await live.settle();
  expect([(await refused.read()).failure.code, (await dear.read()).delay_reason, chain.sentBy(live.hot)]).toEqual([
    'broadcast_rejected',
    "The network's fee is above the operator's ceiling",
    [],
  ]);
});

test('NOT_ENOUGH_EFFECTIVE_CONNECTION does not prove a rejection', async () => {
  const { node, live } = await behindProxy();
  const withdrawal = await (await live.merchant('USDT', '100')).withdraw('10');
  node.intercept = async ({ method, pass }) =>
    method === 'broadcasthex'
      ? (await pass()) && { result: false, code: 'NOT_ENOUGH_EFFECTIVE_CONNECTION' }
      : undefined;
  await live.settle(2);
  expect([(await withdrawal.read()).status, await withdrawal.received()]).toEqual(['confirmed', 10_000_000n]);
});

test('DUP_TRANSACTION_ERROR does not prove acceptance: the hold comes back only when a final block is past the expiry', async () => {
  const { node, live } = await behindProxy({ expiry_seconds: 60 });
  const merchant = await live.merchant('USDT', '100');
  const withdrawal = await merchant.withdraw('10');
  node.intercept = ({ method }) =>
    method === 'broadcasthex' ? { result: false, code: 'DUP_TRANSACTION_ERROR' } : undefined;
  await live.step('send');
  chain.mine(22);
  await live.step('scan', 'settle');
  expect([(await withdrawal.read()).status, (await merchant.balance()).held]).toEqual(['pending', '11']);
  chain.mine();
  await live.step('scan', 'settle');
  expect([(await withdrawal.read()).failure.code, (await merchant.balance()).available]).toEqual([
    'never_mined',
    '100',
  ]);
});

test("requests carry TronGrid's key, keep to the rate, and outlast a refusal", async () => {
  const environment = (wallet) => ({ TILLGATE_MNEMONIC: wallet, GRID: 'grid-key' });
  const { wallet } = await liveGateway(chain);
  const { node, live } = await behindProxy(
    { api_key: { env: 'GRID' }, requests_per_second: 100 },
    { wallet, environment: environment(wallet.phrase) },
  );
  const keys = [];
  node.intercept = ({ request }) =>
    keys.push(request.headers['tron-pro-api-key']) === 1 ? { status: 403, body: '{}' } : undefined;
  chain.mine(30);
  const started = performance.now();
  await live.step('scan');
  // A slow machine can only make this truer.
  expect(performance.now() - started).toBeGreaterThan(1000 + 29 * 10);
  expect([new Set(keys), (await live.custody()).scanned_height]).toEqual([
    new Set(['grid-key']),
    chain.ledger.final().number,
  ]);
});

test.each([
  ['rented, nothing is burnt', true],
  ['not to be had, it is burnt for', false],
])('when energy for a sweep and a withdrawal is %s', async (_, isRented) => {
  const live = await liveGateway(chain, { funds: { TRX: '200' }, sweeps: true });
  const needs = new Map();
  async function rent(need) {
    if (isRented && !needs.has(need.id)) chain.ledger.energy[chain.hex(need.address)] = BigInt(need.energy);
    needs.set(need.id, need);
    return isRented;
  }
  live.gateway.features.energy.service.rentFor = (...transfer) => rentForTransfer(rent, ...transfer);
  const merchant = await live.merchant('USDT', '100');
  const withdrawal = await merchant.withdraw('10');
  await live.settle(4);
  expect([...needs.values()]).toMatchObject(
    [merchant.address, live.hot].map((address) => ({ address, energy: 143_000, maxCostSun: 14_300_000n })),
  );
  const burnt = [merchant.address, live.hot]
    .flatMap(chain.sentBy)
    .filter(({ contract }) => contract)
    .map(({ energyFee }) => energyFee);
  expect([burnt, await withdrawal.received()]).toEqual([isRented ? [0n, 0n] : [13_000_000n, 13_000_000n], 10_000_000n]);
  await live.probe.balanced();
});

// The chain burns 100 sun for a unit of energy, and a transfer asks for 143,000.
test.each([
  ['is cheaper', 40, false, 0n, 2 * 143_000 * 40],
  ['is dearer', 120, false, 13_000_000n, 0],
  ['refuses', 40, true, 13_000_000n, 0],
])(
  'a sweep and a withdrawal rent or burn when a real provider %s, and the ledger shows it',
  async (_, price, isBroke, burnt, cost) => {
    const seller = Object.assign(await startTronSave(price), { isBroke });
    // What the provider sells arrives on the chain.
    seller.orders.push = (order) => {
      chain.ledger.energy[chain.hex(order.receiver)] = BigInt(order.resourceAmount);
      return Array.prototype.push.call(seller.orders, order);
    };
    const live = await liveGateway(chain, { funds: { TRX: '200' }, sweeps: true });
    live.gateway.features.energy.service.providers.push(tronSave(seller));
    const merchant = await live.merchant('USDT', '100');
    const withdrawal = await merchant.withdraw('10');
    await live.settle(4);
    const calls = [merchant.address, live.hot].flatMap(chain.sentBy).filter(({ contract }) => contract);
    expect([calls.map(({ energyFee }) => energyFee), await withdrawal.received()]).toEqual([
      [burnt, burnt],
      10_000_000n,
    ]);
    expect(
      await live.sql("SELECT coalesce(sum(amount), 0)::int AS cost FROM ledger_transfers WHERE type = 'energy_rental'"),
    ).toEqual([{ cost }]);
    await live.probe.balanced();
  },
);
