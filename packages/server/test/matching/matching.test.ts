// Two instances on one database. Each test trades in a fiat currency of its own, and so meets no other's offers.
import { USDT, until } from '@tillgate/conformance';
import fc from 'fast-check';
import { parse } from 'promptparse';
import { expect, test, vi } from 'vitest';
import { SECRETS, testGateway, useGateway } from '../../../../test/support/gateway.ts';
import { tillgate } from '../../../../test/support/process.ts';
import { coinsFor, fiatRange } from '../../src/features/matching/fiat.ts';
import { parseUnits } from '../../src/platform/ledger/index.ts';
import { everythingStored } from '../support/stored.ts';

const first = useGateway();
const second = useGateway({
  get databaseUrl() {
    return first.databaseUrl;
  },
});

const pay_to = { type: 'bank', instructions: 'Account 0123' };
const marketIn = (fiat_currency) => ({
  offer: (amount, rate = '1') => ({ ...USDT, fiat_currency, amount, rate, pay_to }),
  payment: (fiat_amount, window_seconds = 0) => ({
    ...USDT,
    fiat_currency,
    fiat_amount,
    max_rate: '1000',
    window_seconds,
  }),
});
const parties = (funds) => Promise.all([first.probe.merchant({ funds }), first.probe.merchant({ country: 'TH' })]);
const either = (index, { key }) => (index % 2 ? first : second).probe.clientFor(key.secret);
const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)));
const outcomeOf = (attempt) =>
  attempt.then(
    ({ status }) => status,
    ({ code }) => code,
  );
const advance = (advance_seconds) => first.probe.operator.sandbox.advanceClock({ advance_seconds });
const update = ({ id }, changes) => first.probe.operator.operator.merchants.update(id, changes);

test('the payments that an offer is filed for are exactly those that buy what it allows', () => {
  const prices = fc.record({ rate: fc.bigInt(1n, 10n ** 24n), fiat_decimals: fc.constantFrom(0, 2, 3, 4) });
  const units = fc.oneof(fc.bigInt(0n, 10n ** 9n), fc.bigInt(0n, 10n ** 22n));
  const property = fc.property(prices, fc.constantFrom(6, 18), units, units, (price, decimals, fewest, most) => {
    const { min, max } = fiatRange(fewest, most, price, decimals);
    for (const fiat of [min - 1, min, max, max + 1].filter((each) => each > 0 && each < 1e12)) {
      const coins = coinsFor(BigInt(fiat), price, decimals);
      expect(fiat >= min && fiat <= max).toBe(coins > 0n && coins >= fewest && coins <= most);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test.each([
  ['jpy', '1000', '1000.5', '150', '6.666666'],
  ['KWD', '1.234', '1.2345', '0.307', '4.019543'],
  ['GBP', '7.990', '7.991', '0.799', '10'],
])('%s takes %s and not %s', async (currency, fits, surplus, rate, amount) => {
  const { offer, payment } = marketIn(currency);
  const [maker, { client }] = await parties('100');
  await maker.client.offers.create(offer('100', rate));
  expect(await client.matchedPayments.create(payment(fits))).toMatchObject({
    amount,
    fiat_currency: currency.toUpperCase(),
  });
  await expect(client.matchedPayments.create(payment(surplus))).rejects.toThrow(
    /^fiat_amount: .* at most \d decimal places$/,
  );
});

test('the PromptPay route gives a payload for the payee and amount, and shows it to the merchant alone', async () => {
  const [maker, { client }] = await parties('100');
  const offerTo = (id, currency = 'THB') =>
    maker.client.offers.create({ ...marketIn(currency).offer('100', '35'), pay_to: { type: 'promptpay', id } });
  await expect(offerTo('081-234-567')).rejects.toThrow('pay_to.id: Input should be a Thai mobile number');
  await expect(offerTo('081-234-5678', 'USD')).rejects.toThrow('fiat_currency: Input should be THB for PromptPay');
  await offerTo('1-2345-67890-12-1');
  const { id, qr_payload } = await client.th.promptpayPayments.create({
    ...USDT,
    fiat_amount: '1234.5',
    max_rate: '35',
    order_id: 'secret',
  });
  const read = parse(qr_payload, true);
  expect([read.getTagValue('29', '02'), read.getTagValue('54')]).toEqual(['1234567890121', '1234.50']);
  await maker.client.matchedPayments.confirm(id);
  const events = (await maker.client.events.list()).data.filter(({ type }) => type.startsWith('matched'));
  expect(events).toHaveLength(2);
  expect(JSON.stringify([events, (await maker.client.transactions.list()).data])).not.toMatch(/secret|mer_|000201/);
});

test('100 concurrent payments against one offer take no more than it holds', async () => {
  const { offer, payment } = marketIn('EUR');
  const [maker, taker] = await parties('375');
  const { id } = await maker.client.offers.create(offer('375'));
  const outcomes = await times(100, (index) => outcomeOf(either(index, taker).matchedPayments.create(payment('10'))));
  expect(outcomes.sort()).toEqual([...Array(63).fill('INSUFFICIENT_LIQUIDITY'), ...Array(37).fill('matched')]);
  expect(await maker.client.offers.get(id)).toMatchObject({ remaining: '5', reserved: '370' });
  await first.probe.balanced();
});

test('concurrent payments that each drain the best offer all get one, and leave the dearest', async () => {
  const { offer, payment } = marketIn('SEK');
  const [, taker] = await parties();
  const makers = await times(13, () => first.probe.merchant({ funds: '1' }));
  await times(13, (index) => makers[index].client.offers.create(offer('1', String(100 + index))));
  const made = await times(12, (index) => either(index, taker).matchedPayments.create(payment('100')));
  expect(made.map(({ rate }) => Number(rate)).sort()).toEqual(Array.from({ length: 12 }, (_, index) => 100 + index));
});

test.each([
  [
    'cancel',
    'NOK',
    'cancelled',
    (taker, payments) => times(20, (index) => outcomeOf(either(1, taker).matchedPayments.cancel(payments[index].id))),
  ],
  ['expiry', 'DKK', 'expired', () => advance(1801)],
])('confirm racing with %s has one winner', async (name, currency, lost, rival) => {
  const { offer, payment } = marketIn(currency);
  const [maker, taker] = await parties('20');
  const { id } = await maker.client.offers.create(offer('20'));
  const payments = await times(20, () => taker.client.matchedPayments.create(payment('1')));
  const [confirms, rivals] = await Promise.all([
    times(20, (index) => outcomeOf(either(index, maker).matchedPayments.confirm(payments[index].id))),
    rival(taker, payments),
  ]);
  const isWon = confirms.map((outcome) => outcome === 'completed');
  if (name === 'cancel') expect(rivals).toEqual(isWon.map((won) => (won ? 'CONFLICT' : lost)));
  const statuses = await times(20, (index) => outcomeOf(taker.client.matchedPayments.get(payments[index].id)));
  expect(statuses).toEqual(isWon.map((won) => (won ? 'completed' : lost)));
  const sold = isWon.filter(Boolean).length;
  expect((await taker.balance()).available).toBe(String(sold));
  expect(await maker.client.offers.get(id)).toMatchObject({ remaining: String(20 - sold), reserved: '0' });
  await first.probe.balanced();
});

test('waiting requests hold no connection, and an offer on another instance wakes them', async () => {
  const { offer, payment } = marketIn('PLN');
  const [maker, taker] = await parties('60');
  const searches = vi.spyOn(first.gateway.database, 'query');
  const searched = () => searches.mock.calls.filter(([sql]) => sql.includes('BETWEEN min_fiat')).length;
  // Five times as many as the pool has connections.
  const waiting = times(60, () => outcomeOf(taker.client.matchedPayments.create(payment('1', 30))));
  let hasEnded = false;
  waiting.then(() => {
    hasEnded = true;
  });
  await until(() => searched() === 60, 'every request to search');
  await maker.client.offers.create(offer('1', '1001'));
  await first.probe.balanced();
  expect([searched(), hasEnded]).toEqual([60, false]);
  searches.mockRestore();

  // A request that slept through the news would match only with the last search of its window.
  const madeAt = Date.parse((await either(0, maker).offers.create(offer('59', '0.5'))).created_at);
  const matches = () => taker.client.matchedPayments.list();
  await until(async () => (await matches()).data.length === 29, 'the matches');
  expect(Date.parse((await matches()).data[0].created_at) - madeAt).toBeLessThan(20_000);
  await either(0, maker).sandbox.deposit({ ...USDT, amount: '31' });
  await either(0, maker).offers.create(offer('31'));
  expect(await waiting).toEqual(Array(60).fill('matched'));
});

test('copies of one waiting request on two instances make one payment', async () => {
  const { offer, payment } = marketIn('CZK');
  const [maker, taker] = await parties('10');
  const copies = times(4, (index) =>
    either(index, taker).matchedPayments.create(payment('1', 30), { idempotencyKey: 'k', maxRetries: 3 }),
  );
  await maker.client.offers.create(offer('10'));
  expect(new Set((await copies).map(({ id }) => id)).size).toBe(1);
  expect((await maker.client.offers.list()).data[0].reserved).toBe('1');
});

test('a gateway that stops tells its waiting requests to retry, and a window that ends says that nothing matched', async () => {
  const { payment } = marketIn('HUF');
  const third = await testGateway({ databaseUrl: first.databaseUrl });
  const { client } = await third.probe.merchant();
  const waiting = outcomeOf(client.matchedPayments.create(payment('1', 30)));
  await third.probe.refused('INSUFFICIENT_LIQUIDITY', client.matchedPayments.create(payment('1', 1)));
  await third.stop();
  expect(await waiting).toBe('SERVICE_UNAVAILABLE');
});

test('the offer of a suspended merchant is passed over', async () => {
  const { offer, payment } = marketIn('MXN');
  const [maker, { client }] = await parties('10');
  await maker.client.offers.create(offer('10'));
  await first.probe.operator.operator.merchants.update(maker.id, { status: 'suspended' });
  expect(await outcomeOf(client.matchedPayments.create(payment('1')))).toBe('INSUFFICIENT_LIQUIDITY');
  await first.probe.operator.operator.merchants.update(maker.id, { status: 'active' });
  expect(await outcomeOf(client.matchedPayments.create(payment('1')))).toBe('matched');
});

test('a cap that is set after an offer bounds its matches, and the next best offer wins', async () => {
  const { offer, payment } = marketIn('ZAR');
  const [[capped, taker], [banned], [other]] = await times(3, () => parties('100'));
  await times(3, () => banned.client.offers.create(offer('10', '0.5')));
  await capped.client.offers.create(offer('50'));
  await capped.client.offers.create(offer('50', '2'));
  await other.client.offers.create(offer('100', '4'));
  await update(banned, { status: 'banned' });
  await update(capped, { daily_caps: [{ ...USDT, amount: '10' }] });
  const match = (index = 1) => either(index, taker).matchedPayments.create(payment('4'));
  const made = await times(6, match);
  expect(made.map(({ amount }) => amount).sort()).toEqual(['1', '1', '1', '2', '4', '4']);

  await taker.client.matchedPayments.cancel(made.find(({ amount }) => amount === '4').id);
  expect([(await match()).amount, (await match()).amount]).toEqual(['4', '1']);
  await advance(1801);
  expect((await match()).amount).toBe('4');
});

test('the offer of a merchant in debt is passed over', async () => {
  const { offer, payment } = marketIn('TRY');
  const [maker, { client }] = await parties('10');
  const { id } = await maker.client.offers.create(offer('10'));
  const debt = { merchantId: maker.id, asset: 'USD', amount: 1n, sourceId: id, type: 'deposit_reversal' };
  const move = (from, to) => first.gateway.write({ merchants: [maker.id] }, (tx) => tx.transfer({ ...debt, from, to }));
  await move('available', 'clearing');
  expect(await outcomeOf(client.matchedPayments.create(payment('1')))).toBe('INSUFFICIENT_LIQUIDITY');
  await move('clearing', 'available');
  expect(await outcomeOf(client.matchedPayments.create(payment('1')))).toBe('matched');
});

test('a pause refuses a request that was waiting for an offer', async () => {
  const { offer, payment } = marketIn('ILS');
  const [maker, { client }] = await parties('10');
  await maker.client.offers.create(offer('10'));
  const { id } = await client.matchedPayments.create(payment('10'));
  const waits = vi.spyOn(first.gateway.signals, 'wait');
  const waiting = outcomeOf(client.matchedPayments.create(payment('10', 30)));
  await until(() => waits.mock.calls.some(([topic]) => topic === 'market changed'), 'the first search');
  waits.mockRestore();
  const { switches } = second.probe.operator.operator;
  await switches.update({ payouts_paused: true });
  await client.matchedPayments.cancel(id);
  const outcome = await waiting;
  await first.probe.operator.operator.switches.update({ payouts_paused: false });
  expect(outcome).toBe('PAYOUTS_DISABLED');
});

test("one merchant's open payments hold at most its share of a market", async () => {
  const { offer, payment } = marketIn('AED');
  const [maker, taker] = await parties('10000');
  await maker.client.offers.create(offer('10000'));
  const match = (index = 1) => outcomeOf(either(index, taker).matchedPayments.create(payment('1000')));
  expect((await times(8, match)).sort()).toEqual([...Array(3).fill('LIMIT_REACHED'), ...Array(5).fill('matched')]);
  await update(taker, { max_market_share: 60 });
  expect([await match(), await match()]).toEqual(['matched', 'LIMIT_REACHED']);
});

test('a merchant that marks payments paid cannot freeze a small market, and several disputes free the rest', async () => {
  const { offer, payment } = marketIn('RON');
  const [[, taker], [, honest]] = await times(2, () => parties());
  const makers = await times(5, () => first.probe.merchant({ funds: '10' }));
  await times(5, (index) => makers[index].client.offers.create(offer('10', String(index + 1))));
  const claim = async ({ client }, fiat) =>
    (await client.matchedPayments.markPaid((await client.matchedPayments.create(payment(fiat))).id)).id;
  const ids = [await claim(taker, '10'), await claim(taker, '20'), await claim(taker, '30')];
  await expect(claim(taker, '40')).rejects.toMatchObject({ details: { setting: 'max_market_share', limit: 50 } });
  ids.push(await claim(honest, '40'));
  const dispute = (index) => makers[index].client.matchedPayments.dispute(ids[index]);
  const statusesAfter = async (hours) => {
    await advance(hours * 3600);
    return times(4, (index) => outcomeOf(makers[index].client.matchedPayments.get(ids[index])));
  };
  await Promise.all([0, 1, 3].map(dispute));
  expect(await statusesAfter(73)).toEqual(['paid', 'paid', 'paid', 'paid']);
  await dispute(2);
  expect(await statusesAfter(71)).toEqual(['expired', 'expired', 'paid', 'paid']);
  expect(await statusesAfter(2)).toEqual(['expired', 'expired', 'expired', 'paid']);
  expect((await makers[0].client.offers.list()).data[0].remaining).toBe('10');
  expect((await taker.client.events.list({ type: 'matched_payment.disputed' })).data).toHaveLength(3);
});

test('disputes free nothing while as many other sellers have been paid', async () => {
  const { offer, payment } = marketIn('ISK');
  const [, { client }] = await parties();
  const makers = await times(6, () => first.probe.merchant({ funds: '1' }));
  for (const [index, maker] of makers.entries()) {
    await maker.client.offers.create(offer('1'));
    const { id } = await client.matchedPayments.markPaid((await client.matchedPayments.create(payment('1'))).id);
    await maker.client.matchedPayments[index < 3 ? 'confirm' : 'dispute'](id);
  }
  await advance(73 * 3600);
  expect((await client.matchedPayments.list({ status: 'paid' })).data).toHaveLength(3);
});

test('a payment that cannot expire is set aside and holds up no other, and is completed late only once', async () => {
  const { offer, payment } = marketIn('NZD');
  const [maker, taker] = await parties('10');
  const { id } = await maker.client.offers.create(offer('10'));
  const [stuck] = await times(3, () => taker.client.matchedPayments.create(payment('1')));
  await first.sql(
    `ALTER TABLE matched_payments ADD CONSTRAINT damaged CHECK (id <> '${stuck.id}' OR status = 'matched')`,
  );
  await advance(1801);
  expect(await maker.client.offers.get(id)).toMatchObject({ remaining: '9', reserved: '1' });
  expect(await first.sql('SELECT worker, row_id FROM set_aside_rows')).toEqual([
    { worker: 'expire matched payments', row_id: stuck.id },
  ]);

  await first.sql('ALTER TABLE matched_payments DROP CONSTRAINT damaged');
  const complete = (index) =>
    outcomeOf(
      (index % 2 ? first : second).probe.operator.operator.matchedPayments.resolve(stuck.id, { outcome: 'completed' }),
    );
  expect((await times(4, complete)).sort()).toEqual(['CONFLICT', 'CONFLICT', 'CONFLICT', 'completed']);
  expect(await maker.client.offers.get(id)).toMatchObject({ remaining: '9', reserved: '0', sold: '1' });
  await first.probe.balanced();
});

test('bank instructions reach both sides and their events, and are in no table and no log', async () => {
  const { offer, payment } = marketIn('SGD');
  const [maker, { client }] = await parties('10');
  const pay_to = { type: 'bank', instructions: 'IBAN PL61109010140000071219812874' };
  const made = await maker.client.offers.create({ ...offer('10'), pay_to });
  const matched = await client.matchedPayments.markPaid((await client.matchedPayments.create(payment('4'))).id);
  const resolved = await first.probe.operator.operator.matchedPayments.resolve(matched.id, { outcome: 'completed' });
  const [event] = (await client.events.list()).data;
  expect([made, matched, resolved, event.data]).toMatchObject(Array(4).fill({ pay_to }));
  const everything = await everythingStored(first);
  expect([everything.includes(made.id), everything.includes('71219812874')]).toEqual([true, false]);
});

test('the operator lists and resolves a paid payment with the command', async () => {
  const { offer, payment } = marketIn('BRL');
  const [maker, { client, balance }] = await parties('10');
  await maker.client.offers.create(offer('10'));
  const { id } = await client.matchedPayments.markPaid((await client.matchedPayments.create(payment('4'))).id);
  const run = (...args) => tillgate(['matches', ...args], { ...SECRETS, TILLGATE_URL: first.url });
  expect((await run('list')).stdout).toMatch(new RegExp(`${id} .*${maker.id} +4 +BRL`));
  expect((await run('resolve', id, 'completed', '--reason', 'The slip is real')).stdout).toContain('The slip is real');
  expect((await balance()).available).toBe('4');
});

test("the operator cancels a merchant's payments and an offer with the commands", async () => {
  const { offer, payment } = marketIn('CLP');
  const [maker, taker] = await parties('10');
  const { id } = await maker.client.offers.create(offer('10'));
  await times(2, () => taker.client.matchedPayments.create(payment('4')));
  const run = async (...args) => (await tillgate(args, { ...SECRETS, TILLGATE_URL: first.url })).stdout;
  const [listed, cleared] = await Promise.all([
    run('offers', 'list', maker.id),
    run('matches', 'cancel-all', taker.id),
  ]);
  expect([listed, cleared]).toEqual([expect.stringContaining(id), expect.stringMatching(/cancelled +2/)]);
  await run('offers', 'cancel', id);
  expect((await maker.balance()).available).toBe('10');
});

test('whatever happens, escrow equals open offers plus open payments, and each match is the best there was', async () => {
  const steps = fc.record({
    kind: fc.constantFrom(
      'offer',
      'offer',
      'pay',
      'pay',
      'pay',
      'markPaid',
      'cancel',
      'confirm',
      'resolve',
      'close',
      'clock',
    ),
    who: fc.nat(2),
    size: fc.integer({ min: 1, max: 300 }),
    pick: fc.nat(999),
  });
  const { offer, payment } = marketIn('INR');
  const merchants = await times(3, () => first.probe.merchant({ funds: '10000' }));
  const ids = merchants.map(({ id }) => id);
  const rows = (sql) => first.gateway.database.query(sql, [ids]);
  const seen = new Set();

  for (const { kind, who, size, pick } of fc.sample(steps, { seed: 6, numRuns: 200 })) {
    const offers = await rows(
      "SELECT * FROM offers WHERE merchant_id = ANY($1) AND status = 'open' ORDER BY rate, position",
    );
    const open = await rows(
      "SELECT * FROM matched_payments WHERE merchant_id = ANY($1) AND status IN ('matched', 'paid') ORDER BY id",
    );
    const clientOf = (id) => merchants[ids.indexOf(id)].client;
    const [anOffer, aPayment] = [offers[pick % offers.length], open[pick % open.length]];
    const move = (side) => aPayment && clientOf(aPayment[side]).matchedPayments[kind](aPayment.id);
    const actions = {
      offer: () =>
        clientOf(ids[who]).offers.create({
          ...offer(String(size), String(3 + (pick % 4))),
          min_fill: String(pick % 2 ? 0 : size >> 2),
        }),
      async pay() {
        const coinsAt = (rate) => (BigInt(size * 3) * 10n ** 24n) / rate;
        const best = offers.find(
          ({ merchant_id, rate, min_fill, remaining }) =>
            merchant_id !== ids[who] && coinsAt(rate) >= min_fill && coinsAt(rate) <= remaining,
        );
        const made = clientOf(ids[who]).matchedPayments.create(payment(String(size * 3)));
        expect(await outcomeOf(made)).toBe(best ? 'matched' : 'INSUFFICIENT_LIQUIDITY');
        const { offer_id, amount } = await made.then(({ id }) => clientOf(best.merchant_id).matchedPayments.get(id));
        expect([offer_id, parseUnits(amount, 6)]).toEqual([best.id, coinsAt(best.rate)]);
      },
      markPaid: () => move('merchant_id'),
      cancel: () => move('merchant_id'),
      confirm: () => move('counterparty_id'),
      resolve: () =>
        aPayment &&
        first.probe.operator.operator.matchedPayments.resolve(aPayment.id, {
          outcome: who ? 'cancelled' : 'completed',
        }),
      close: () => anOffer && clientOf(anOffer.merchant_id).offers.cancel(anOffer.id),
      clock: () => advance(size * 7),
    };
    await actions[kind]()?.catch((error) => {
      if (!['CONFLICT', 'INSUFFICIENT_LIQUIDITY'].includes(error.code)) throw error;
    });

    const books = await rows(`SELECT held, available,
        (SELECT coalesce(sum(remaining), 0) FROM offers WHERE merchant_id = b.merchant_id AND status = 'open') +
        (SELECT coalesce(sum(amount), 0) FROM matched_payments WHERE counterparty_id = b.merchant_id AND status IN ('matched', 'paid')) AS escrow
      FROM balances b WHERE merchant_id = ANY($1)`);
    expect(books.map(({ held }) => held)).toEqual(books.map(({ escrow }) => escrow));
    expect(books.reduce((sum, { held, available }) => sum + held + available, 0n)).toBe(30_000_000_000n);
    for (const { status } of await rows('SELECT DISTINCT status FROM matched_payments WHERE merchant_id = ANY($1)'))
      seen.add(status);
  }
  expect([...seen].sort()).toEqual(['cancelled', 'completed', 'expired', 'matched', 'paid']);
  await first.probe.balanced();
});
