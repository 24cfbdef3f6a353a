// One set of rules for every rail: the sandbox's, anvil, and the TRON stand-in.
import { randomUUID } from 'node:crypto';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { connected, newDatabase, testGateway } from '../../../../test/support/gateway.ts';
import { startEvmChain } from '../../../rails/test/support/evm-chain.ts';
import { startTronChain } from '../../../rails/test/support/tron-chain.ts';
import { parseUnits } from '../../src/platform/ledger/index.ts';
import { driver, liveGateway, newAddress, newWallet, useChain } from '../support/live.ts';

const evm = useChain(startEvmChain);
const tron = useChain(startTronChain);

async function openSandbox() {
  const running = await testGateway({ areWorkersStepped: true });
  onTestFinished(running.stop);
  const rail = running.gateway.chains.rails.find(({ network }) => network === 'ETH');
  const units = (_, amount) => parseUnits(amount, 6);
  const chain = {
    network: 'ETH',
    units,
    mine: (count = 1) => rail.mine(randomUUID(), count, 0),
    pay: (currency, to, amount) => rail.deposit(randomUUID(), { currency, to, amount: units(currency, amount) }, false),
    balanceOf: async (currency, address) => (await rail.holdings([address], await rail.head())).get(currency) ?? 0n,
  };
  return {
    chain,
    live: driver(running, chain),
    twin: async () => driver(await testGateway({ databaseUrl: running.databaseUrl, areWorkersStepped: true }), chain),
  };
}

const opener = (chain) => async () => {
  const live = await liveGateway(chain, { funds: { [chain.coin]: '500', USDT: '1000' } });
  return { chain, live, twin: () => liveGateway(chain, { wallet: live.wallet, databaseUrl: live.databaseUrl }) };
};

describe.each([
  ['the sandbox', openSandbox],
  ['an EVM chain', opener(evm)],
  ['TRON', opener(tron)],
])('on %s', (_, open) => {
  test('a deposit made while the gateway was down is credited once, and a transfer of zero never', async () => {
    const { chain, live, twin } = await open();
    const merchant = await live.merchant('USDT');
    await chain.mine(5);
    await chain.pay('USDT', merchant.address, '0');
    await chain.pay('USDT', merchant.address, '12.000001');
    await chain.mine(15);
    const second = await twin();
    await Promise.all([live.step('scan'), second.step('scan')]);
    await second.stop();
    expect([await merchant.balance(), (await merchant.deposits()).length]).toEqual([
      { available: '12.000001', held: '0', pending: '0' },
      1,
    ]);
    await live.probe.balanced();
  });

  test('two workers that reach the same withdrawals pay each once, and the audit holds at every step', async () => {
    const { chain, live, twin } = await open();
    const merchant = await live.merchant('USDT', '100');
    const second = await twin();
    const to = newAddress(chain);
    const withdrawals = [await merchant.withdraw('10', to), await merchant.withdraw('10', to)];
    for (const worker of ['send', 'settle', 'mine', 'scan', 'settle', 'mine', 'mine', 'scan', 'settle']) {
      await (worker === 'mine' ? chain.mine() : Promise.all([live.step(worker), second.step(worker)]));
      await live.probe.balanced();
    }
    await second.stop();
    const [one, two] = await Promise.all(withdrawals.map(({ read }) => read()));
    expect([one.status, two.status, one.tx_hash === two.tx_hash]).toEqual(['confirmed', 'confirmed', false]);
    expect([await chain.balanceOf('USDT', to), (await merchant.balance()).held]).toEqual([
      chain.units('USDT', '20'),
      '0',
    ]);
  });

  test.each([
    ['before', false],
    ['after', true],
  ])('a broadcast lost %s the node has it stays held, and is paid once', async (_, arrives) => {
    const { chain, live } = await open();
    const merchant = await live.merchant('USDT', '100');
    const withdrawal = await merchant.withdraw('10');
    const rail = live.gateway.chains.rails.find(({ network }) => network === chain.network);
    const { broadcast } = rail;
    vi.spyOn(rail, 'broadcast').mockImplementationOnce(async (signed) => {
      if (arrives) await broadcast(signed);
      throw new Error('socket hang up');
    });
    await expect(live.step('send')).rejects.toThrow('socket hang up');
    expect([(await withdrawal.read()).status, (await merchant.balance()).held === '0']).toEqual(['pending', false]);
    await live.settle();
    expect([(await withdrawal.read()).status, await withdrawal.received()]).toEqual([
      'confirmed',
      chain.units('USDT', '10'),
    ]);
    await live.probe.balanced();
  });

  test("a withdrawal to another merchant's address is that merchant's deposit", async () => {
    const { live } = await open();
    const [payer, payee] = [await live.merchant('USDT', '100'), await live.merchant('USDT')];
    await payer.withdraw('30', payee.address);
    await live.settle();
    expect((await payee.balance()).available).toBe('30');
    await live.probe.balanced();
  });
});

describe.each([
  ['an EVM chain', evm],
  ['TRON', tron],
])('custody on %s', (_, chain) => {
  test('with an empty hot wallet, USDT is credited at once; its sweep and withdrawal wait, say why, and then go', async () => {
    const live = await liveGateway(chain, { sweeps: true, section: { poll_interval_ms: 10 } });
    const [merchant, small] = [await live.merchant('USDT', '100'), await live.merchant('USDT', '0.9')];
    const withdrawal = await merchant.withdraw('50');
    await live.settle();
    expect(await withdrawal.read()).toMatchObject({ status: 'pending', delay_reason: 'The hot wallet is low on USDT' });
    expect((await live.custody()).waiting_sweeps).toEqual([
      {
        address: merchant.address,
        currency: 'USDT',
        amount: '100',
        reason: `The hot wallet is low on ${chain.coin} for the sweep's fee`,
      },
    ]);

    await chain.pay(chain.coin, live.hot, '100');
    for (let round = 0; round < 20 && (await withdrawal.read()).status !== 'confirmed'; round++) {
      await live.settle();
      await live.probe.balanced();
    }
    const balances = await Promise.all(
      [merchant.address, small.address, live.hot].map((address) => chain.balanceOf('USDT', address)),
    );
    expect([await withdrawal.received(), ...balances]).toEqual(
      ['50', '0', '0.9', '50'].map((amount) => chain.units('USDT', amount)),
    );
    // Our own top-up is no deposit.
    expect((await merchant.deposits()).map(({ currency }) => currency)).toEqual(['USDT']);
    const left = (await chain.balanceOf(chain.coin, live.hot)) + (await chain.balanceOf(chain.coin, merchant.address));
    const [coin] = (await live.custody()).assets;
    expect(chain.units(chain.coin, coin.network_fees)).toBe(chain.units(chain.coin, '100') - left);
  });

  test('the coin is swept less its fee, and deposits under sweep_min are swept once a withdrawal needs them', async () => {
    const live = await liveGateway(chain, { sweeps: true });
    await live.merchant(chain.coin, '100');
    const merchant = await live.merchant('USDT', '9');
    await live.settle(2);
    expect(await chain.balanceOf(chain.coin, live.hot)).toBeGreaterThan(chain.units(chain.coin, '98'));
    expect(await chain.balanceOf('USDT', live.hot)).toBe(0n);
    const withdrawal = await merchant.withdraw('8');
    await live.settle(4);
    expect(await withdrawal.received()).toBe(chain.units('USDT', '8'));
    await live.probe.balanced();
  });

  test('with public keys alone the gateway takes deposits and refuses withdrawals, on an api instance too', async () => {
    const wallet = newWallet();
    const live = await liveGateway(chain, {
      wallet,
      sweeps: true,
      environment: {},
      config: { wallet: { xpubs: wallet.xpubs } },
    });
    const merchant = await live.merchant('USDT', '100');
    await live.settle();
    await live.probe.refused('NO_HOT_WALLET', merchant.withdraw('10'));
    expect(await merchant.balance()).toEqual({ available: '100', held: '0', pending: '0' });
    const api = await liveGateway(chain, { wallet, role: 'api', databaseUrl: live.databaseUrl });
    expect([api.gateway.chains.rails[0].holdsKey, (await api.custody()).can_sign]).toEqual([false, false]);
  });

  test('a stolen key halts signing until the operator has reconciled what it sent', async () => {
    const live = await liveGateway(chain, { funds: { [chain.coin]: '100' } });
    const merchant = await live.merchant(chain.coin, '50');
    const thief = newAddress(chain);
    const tx_hash = await chain.spendAs(live.hot, thief, '7');
    await live.settle();
    const withdrawal = await merchant.withdraw('5');
    await live.settle();
    expect((await withdrawal.read()).delay_reason).toMatch(/halted until the operator has reconciled/);
    expect((await live.custody()).unknown_transactions).toMatchObject([
      { tx_hash, transfers: [{ currency: chain.coin, to_address: thief, amount: '7' }], matching_withdrawal_ids: [] },
    ]);
    expect((await live.probe.operator.operator.audit()).problems).toMatchObject([
      { message: expect.stringContaining(tx_hash) },
    ]);
    expect(live.logs.join()).toContain('"alarm":"unknown_transaction"');

    await live.probe.refused('VALIDATION_ERROR', live.reconcile({ tx_hash, withdrawal_id: withdrawal.id }));
    expect(await live.reconcile({ tx_hash })).toMatchObject({ is_halted: false });
    await live.probe.refused('NOT_FOUND', live.reconcile({ tx_hash }));
    await live.settle();
    expect((await withdrawal.read()).status).toBe('confirmed');
    await live.probe.balanced();
  });

  test('a restored backup pays nothing twice, and is reconciled with what was sent after it', async () => {
    const first = await liveGateway(chain, { funds: { [chain.coin]: '100', USDT: '1000' } });
    const { id, key } = await first.merchant('USDT', '100');
    const withdraw = (live, amount, to_address) =>
      live.probe
        .clientFor(key.secret)
        .withdrawals.create(
          { currency: 'USDT', network: chain.network, to_address, amount },
          { headers: { Prefer: 'respond-async' } },
        );
    const [kept, lost] = [newAddress(chain), newAddress(chain)];
    const withdrawal = await withdraw(first, '10', kept);
    await first.stop();
    const backup = await newDatabase();
    const [name, original] = [backup, first.databaseUrl].map((url) => new URL(url).pathname.slice(1));
    await connected(backup.replace(name, 'postgres'), async (client) => {
      await client.query(`DROP DATABASE ${name}`);
      await client.query(`CREATE DATABASE ${name} TEMPLATE ${original}`);
    });
    const later = await liveGateway(chain, { wallet: first.wallet, databaseUrl: first.databaseUrl });
    await withdraw(later, '20', lost);
    await later.settle();
    await later.stop();

    const restored = await liveGateway(chain, { wallet: first.wallet, databaseUrl: backup });
    await restored.settle();
    const unknown = (await restored.custody()).unknown_transactions;
    const [paid, forgotten] = [kept, lost].map((to) => unknown.find(({ transfers }) => transfers[0].to_address === to));
    expect(paid.matching_withdrawal_ids).toEqual([withdrawal.id]);
    await restored.probe.refused('VALIDATION_ERROR', restored.reconcile({ tx_hash: paid.tx_hash }));
    expect(await restored.reconcile({ tx_hash: paid.tx_hash, withdrawal_id: withdrawal.id })).toMatchObject({
      is_halted: true,
    });
    await restored.reconcile({ tx_hash: forgotten.tx_hash, merchant_id: id });
    await restored.settle();
    const client = restored.probe.clientFor(key.secret);
    expect(await client.withdrawals.get(withdrawal.id)).toMatchObject({ status: 'confirmed', tx_hash: paid.tx_hash });
    expect((await client.balances.list()).find(({ currency }) => currency === 'USDT')).toMatchObject({
      available: '69',
      held: '0',
    });
    expect(await chain.balanceOf('USDT', kept)).toBe(chain.units('USDT', '10'));
    await restored.probe.balanced();
  });
});
