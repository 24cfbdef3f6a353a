// Generated from the tables in docs/controls.md. Each control is applied once, to one merchant for each outflow.
import { randomBytes, randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { TRON_ALICE, TRX, USDT, until } from '@tillgate/conformance';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { useGateway } from '../../../../test/support/gateway.ts';
import { bankAccount, card, entriesIn, passDays, pay } from '../../../conformance/src/suites/payment-steps.ts';

const PAGE = readFileSync(new URL('../../../../docs/controls.md', import.meta.url), 'utf8');

function tableUnder(heading) {
  const lines = PAGE.split(`\n## ${heading}\n`)[1].split('\n## ')[0].split('\n');
  const cellsOf = (line) => line.replaceAll('`', '').split('|').slice(1, -1);
  const [head, , ...rows] = lines
    .filter((line) => line.startsWith('|'))
    .map((line) => cellsOf(line).map((cell) => cell.trim()));
  return { columns: head.slice(1), rows: new Map(rows.map(([name, ...cells]) => [name, cells])) };
}

const errors = tableUnder('The controls');
const table = tableUnder('What each control stops');

const running = useGateway({ role: 'api' });
const operator = () => running.probe.operator.operator;
const exists = async (sql, ...values) => (await running.sql(sql, values)).length > 0;
const OWED = { currency: 'USDC', network: 'POLYGON' };
const TERMS = { rate: '1', pay_to: { type: 'bank', instructions: 'Example Bank' } };

// An outflow funds its merchant and gives a function that makes one request. That gives a function which runs whatever
// would send the money, and says whether it has left.

const onChain = (setUp) => async (merchant) => {
  const request = await setUp(merchant);
  await merchant.client.sandbox.deposit({ ...USDT, amount: '1000' });
  return async () => {
    const to_address = `0x${randomBytes(20).toString('hex')}`;
    await request({ to_address, amount: '5' });
    return async () => {
      await running.gateway.workers.catchUp('send ETH');
      return exists('SELECT FROM sandbox_transfers WHERE lower(to_address) = $1', to_address);
    };
  };
};

const filed = new Set();
const inFile =
  ({ id }) =>
  async () => {
    for (const identifier of entriesIn((await operator().ach.files.create()).content).keys()) filed.add(identifier);
    return filed.has(id.slice(-15));
  };

const OUTFLOWS = {
  Withdrawal: onChain(
    ({ client }) =>
      (to) =>
        client.withdrawals.create({ ...USDT, ...to }, { headers: { Prefer: 'respond-async' } }),
  ),
  Payout: onChain(
    ({ client }) =>
      (to) =>
        client.payouts.create({ ...USDT, recipients: [to] }),
  ),
  'Invoice refund': onChain(async ({ client }) => {
    const { id, deposit_address: address } = await client.invoices.create({ ...USDT, amount: '500' });
    await client.sandbox.deposit({ ...USDT, address, amount: '500' });
    return (to) => client.invoices.refund(id, to);
  }),

  // Each refund's first request to the processor is lost, as if its instance had died. A retry then takes over.
  async 'Card or ACH refund'(merchant) {
    const { id } = await pay(merchant, card());
    const { processor } = running.gateway.features.payments.service.rails;
    const [{ refund }, lost] = [processor, new Set()];
    vi.spyOn(processor, 'refund').mockImplementation(async (request) => {
      if (!request.chargeId.startsWith(id) || lost.has(request.reference)) return refund(request);
      lost.add(request.reference);
      return { state: 'unknown' };
    });
    return async () => {
      const idempotencyKey = randomUUID();
      const request = () => merchant.client.payments.refunds.create(id, { amount: 100 }, { idempotencyKey });
      const accepted = await request();
      return async () => {
        await running.sql(
          "UPDATE idempotency_records SET reply = NULL, checkpoint = $2, lease_until = 'epoch' WHERE key = $1",
          [idempotencyKey, accepted.id],
        );
        await request().catch((error) => expect(error.code).toMatch(/^MERCHANT_(SUSPENDED|BANNED)$/));
        return exists('SELECT FROM sandbox_processor WHERE reference = $1', accepted.id);
      };
    };
  },

  async 'Matched payment'({ client }) {
    await client.sandbox.deposit({ ...USDT, amount: '1000' });
    const buyer = await running.probe.merchant();
    let offers = 0;
    return async () => {
      // At most two offers are open at once, and each has a market of its own.
      const fiat_currency = ['CHF', 'EUR'][offers++ % 2];
      await client.offers.create({ ...USDT, ...TERMS, amount: '5', fiat_currency });
      const wanted = { ...USDT, fiat_currency, fiat_amount: '5', max_rate: '1', window_seconds: 0 };
      return () =>
        buyer.client.matchedPayments.create(wanted).then(
          ({ id }) =>
            operator()
              .matchedPayments.resolve(id, { outcome: 'completed' })
              .then(() => true),
          async ({ code }) => {
            const { payouts_paused, maintenance } = await operator().switches.get();
            expect(code).toBe(
              maintenance ? 'MAINTENANCE' : payouts_paused ? 'PAYOUTS_DISABLED' : 'INSUFFICIENT_LIQUIDITY',
            );
            return false;
          },
        );
    };
  },

  // A request sends its order at once, so here no order is due until the test says so.
  async 'Energy order'({ id, client }) {
    await client.sandbox.deposit({ ...TRX, amount: '1000' });
    await running.sql("ALTER TABLE energy_orders ALTER next_call_at SET DEFAULT now() + interval '1 day'");
    let orders = 0;
    return async () => {
      const amount = 65_000 + orders++;
      const THIS = `merchant_id = '${id}' AND routes->0->>'amount' = '${amount}'`;
      const statusOf = async () => (await running.sql(`SELECT status FROM energy_orders WHERE ${THIS}`))[0]?.status;
      let refusal;
      const reply = client.orders
        .create({ amount, target_address: TRON_ALICE, duration_seconds: 3600 })
        .catch((error) => {
          refusal = error;
        });
      await until(() => refusal ?? statusOf(), 'the order or its refusal');
      if (!(await statusOf())) throw refusal;
      return async () => {
        await running.sql(`UPDATE energy_orders SET next_call_at = now() WHERE ${THIS} AND calls = 0`);
        await running.gateway.workers.catchUp('buy energy');
        await reply;
        await until(async () => (await statusOf()) !== 'pending', 'the order to end');
        return (await statusOf()) === 'filled';
      };
    };
  },

  'Debit in a bank file': (merchant) => async () => inFile(await pay(merchant, bankAccount())),

  async 'Credit in a bank file'(merchant) {
    const { id } = await pay(merchant, bankAccount());
    await passDays(running.probe, 5);
    return async () => inFile(await merchant.client.payments.refunds.create(id, { amount: 100 }));
  },
};

const cases = [];
beforeAll(async () => {
  for (const [name, setUp] of Object.entries(OUTFLOWS)) {
    const merchant = await running.probe.merchant();
    cases.push({ name, merchant, request: await setUp(merchant) });
  }
});

const forMerchants = (work) => Promise.all(cases.map(({ merchant }) => work(merchant)));
const update = (change) => forMerchants(({ id }) => operator().merchants.update(id, change));
const ZERO = [USDT, TRX].map((pair) => ({ ...pair, amount: '0' }));
const setting = (name, on, off) => ({ apply: () => update({ [name]: on }), lift: () => update({ [name]: off }) });
const toggle = (name) => ({
  apply: () => operator().switches.update({ [name]: true }),
  lift: () => operator().switches.update({ [name]: false }),
});

/** Each merchant spends a deposit, which the chain then loses. The debt is in an asset that no outflow here uses. */
const debt = {
  async apply() {
    const mine = (options) => running.probe.operator.sandbox.mine({ network: OWED.network, count: 0, ...options });
    const before = await mine();
    await forMerchants(async ({ client }) => {
      await client.sandbox.deposit({ ...OWED, amount: '5' });
      await client.offers.create({ ...OWED, ...TERMS, amount: '5', fiat_currency: 'CHF' });
    });
    await mine({ reorg_depth: (await mine()).height - before.height });
  },
  lift: () => forMerchants(({ client }) => client.sandbox.deposit({ ...OWED, amount: '5' })),
};

/** The ways to apply each control, in the order of its errors in the docs. */
const CONTROLS = {
  payouts_paused: [toggle('payouts_paused')],
  refunds_paused: [toggle('refunds_paused')],
  maintenance: [toggle('maintenance')],
  'Merchant status': ['disabled', 'suspended', 'banned'].map((status) => setting('status', status, 'active')),
  Debt: [debt],
  'Daily cap': [setting('daily_caps', ZERO, [])],
  'Approval threshold': [setting('approval_thresholds', ZERO, [])],
};

/** For each outflow, what becomes of a new request and of an earlier one. */
async function observe({ apply, lift }) {
  const earlier = await Promise.all(cases.map(({ request }) => request()));
  await apply();
  const later = await Promise.all(
    cases.map(({ request }) => request().catch((error) => error.code ?? Promise.reject(error))),
  );
  const results = new Map([...earlier, ...later].map((send) => [send, typeof send === 'string' ? send : 'fails']));
  async function sendRest(result) {
    for (const [send, state] of results) if (state === 'fails' && (await send())) results.set(send, result);
  }
  await sendRest('goes');
  await lift();
  await sendRest('waits');
  for (const { id } of (await operator().approvals.list()).data) await operator().withdrawals.approve(id);
  await sendRest('needs approval');
  return new Map(cases.map(({ name }, place) => [name, [results.get(later[place]), results.get(earlier[place])]]));
}

test('the docs and this test know the same outflows and controls', () => {
  expect([...table.rows.keys()]).toEqual(Object.keys(OUTFLOWS));
  expect([table.columns, [...errors.rows.keys()]]).toEqual([Object.keys(CONTROLS), Object.keys(CONTROLS)]);
});

describe.each(table.columns.map((control, column) => ({ control, column })))('$control', ({ control, column }) => {
  const observed = [];
  beforeAll(async () => {
    for (const way of CONTROLS[control]) observed.push(await observe(way));
  });

  test.each([...table.rows].map(([outflow, cells]) => [outflow, cells[column]]))('%s: %s', (outflow, cell) => {
    const [fresh, earlier] = cell === 'No' ? ['goes', 'goes'] : cell.toLowerCase().split(', ');
    const codes = errors.rows.get(control)[1].split(', ');
    expect(observed.map((results) => results.get(outflow))).toEqual(
      codes.map((code) => [fresh === 'refused' ? code : fresh, earlier]),
    );
  });
});

test('a deposit is credited, and a settlement recorded, for a banned merchant while every switch is on', async () => {
  const merchant = await running.probe.merchant();
  await pay(merchant, card());
  await merchant.client.sandbox.deposit({ ...USDT, amount: '7', confirmed: false });
  await operator().merchants.update(merchant.id, { status: 'banned' });
  await operator().switches.update({ payouts_paused: true, refunds_paused: true, maintenance: true });
  await running.probe.operator.sandbox.mine({ network: USDT.network, count: 3 });
  await operator().settlements.create(merchant.id, { amount: 5000, reference: 'wire-1' });
  const balances = 'SELECT available::int FROM balances WHERE merchant_id = $1 ORDER BY asset';
  expect(await running.sql(balances, [merchant.id])).toEqual([{ available: 0 }, { available: 7_000_000 }]);
  await running.probe.balanced();
});
