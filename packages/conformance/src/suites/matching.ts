import assert from 'node:assert/strict';
import type { Schemas } from '@tillgate/client';
import { type Merchant, type Probe, USDT } from '../probe.ts';
import type { Sample, Scenario, Suite } from '../suite.ts';

const BANK: Schemas['PayTo'] = { type: 'bank', instructions: 'Example Bank, account 0123' };
// All merchants share a market. So that they meet no other offers, the scenarios keep to one that the samples and the
// contract's examples do not use, and cancel what they leave in it.
const PAIR = { currency: 'USDC', network: 'POLYGON' };

const offerOf = (amount: string, rate: string, fiat_currency = 'THB') => ({
  ...PAIR,
  amount,
  rate,
  fiat_currency,
  pay_to: BANK,
});
const baht = (fiat_amount: string, max_rate = '40') => ({ ...PAIR, fiat_amount, max_rate, window_seconds: 0 });
const paymentOf = (amount: string, maxRate?: string) => ({ ...baht(amount, maxRate), fiat_currency: 'THB' });

function trading(name: string, run: (probe: Probe, maker: Merchant, taker: Merchant) => Promise<void>): Scenario {
  return {
    name,
    async run(probe) {
      const parties = [
        await probe.merchant({ pair: PAIR, funds: '100' }),
        await probe.merchant({ pair: PAIR, country: 'TH' }),
      ] as const;
      try {
        await run(probe, ...parties);
      } finally {
        for (const { client } of parties)
          for await (const { id } of client.offers.list({ status: 'open' })) await client.offers.cancel(id);
      }
    },
  };
}

const anOffer: Sample = async (_, { client }) => ({
  id: (await client.offers.create({ ...offerOf('10', '35'), ...USDT })).id,
});

const aPayment =
  (caller: Schemas['MatchedPaymentRole'], { isPaid = false } = {}): Sample =>
  async (probe, maker) => {
    const taker = await probe.merchant();
    const offer = await maker.client.offers.create({ ...offerOf('10', '1', 'CHF'), ...USDT });
    const { id } = await taker.client.matchedPayments.create({ ...baht('10'), ...USDT, fiat_currency: 'CHF' });
    await maker.client.offers.cancel(offer.id);
    if (isPaid) await taker.client.matchedPayments.markPaid(id);
    return { id, merchant: caller === 'merchant' ? taker : maker };
  };

const aTaker: Sample = async (probe, { client }) => {
  await client.offers.create({ ...offerOf('1000', '35'), ...USDT, pay_to: { type: 'promptpay', id: '0812345678' } });
  return { merchant: await probe.merchant({ country: 'TH' }) };
};

export const matching: Suite = {
  samples: {
    getOffer: anOffer,
    cancelOffer: anOffer,
    createMatchedPayment: aTaker,
    createPromptpayPayment: aTaker,
    getMatchedPayment: aPayment('merchant'),
    markMatchedPaymentPaid: aPayment('merchant'),
    cancelMatchedPayment: aPayment('merchant'),
    confirmMatchedPayment: aPayment('counterparty'),
    resolveMatchedPayment: aPayment('merchant'),
    disputeMatchedPayment: aPayment('counterparty', { isPaid: true }),
    cancelMerchantOffer: anOffer,
    listMerchantOffers: (_, { id }) => ({ id }),
    cancelMerchantMatchedPayments: (_, { id }) => ({ id }),
  },
  pinned: { createMatchedPayment: { window_seconds: 0 }, createPromptpayPayment: { window_seconds: 0 } },
  scenarios: [
    trading(
      'a confirmed payment moves its escrow once, and neither side sees the other',
      async (probe, maker, taker) => {
        const [mine, theirs] = [taker.client.matchedPayments, maker.client.matchedPayments];
        const offer = await maker.client.offers.create(offerOf('100', '35'));
        const payment = await mine.create({ ...paymentOf('100'), order_id: 'private' });
        assert.deepEqual(
          [payment.amount, payment.rate, payment.pay_to, payment.offer_id],
          ['2.857142', '35', BANK, null],
        );
        assert.deepEqual((await theirs.list()).data, [
          { ...payment, role: 'counterparty', order_id: null, offer_id: offer.id },
        ]);
        assert.deepEqual((await theirs.list({ order_id: 'private' })).data, []);
        assert.deepEqual((await mine.list({ order_id: 'private' })).data, [payment]);
        await probe.refused('NOT_FOUND', mine.confirm(payment.id));
        await probe.refused('NOT_FOUND', theirs.cancel(payment.id));
        await probe.refused('NOT_FOUND', theirs.markPaid(payment.id));

        assert.equal((await mine.markPaid(payment.id)).status, 'paid');
        await probe.refused('CONFLICT', mine.markPaid(payment.id));
        await probe.refused('CONFLICT', mine.cancel(payment.id));
        assert.equal((await theirs.confirm(payment.id)).status, 'completed');
        await probe.refused('CONFLICT', theirs.confirm(payment.id));
        assert.deepEqual(await taker.balance(), { available: '2.857142', held: '0', pending: '0' });
        assert.deepEqual(await maker.balance(), { available: '0', held: '97.142858', pending: '0' });
      },
    ),

    trading(
      "the lowest rate wins, then the oldest offer, and never the merchant's own",
      async (probe, maker, taker) => {
        await taker.client.sandbox.deposit({ ...PAIR, amount: '50' });
        await taker.client.offers.create(offerOf('50', '1'));
        const { create } = maker.client.offers;
        const [dear, older, newer] = [
          await create(offerOf('50', '36')),
          await create(offerOf('2', '35')),
          await create(offerOf('30', '35')),
        ];
        await create({ ...offerOf('10', '30'), min_fill: '5' });
        await probe.refused('INSUFFICIENT_LIQUIDITY', taker.client.matchedPayments.create(paymentOf('70', '34.99')));
        for (const amount of ['70', '70', '1000']) await taker.client.matchedPayments.create(paymentOf(amount));
        const { data } = await maker.client.matchedPayments.list({ order: 'asc' });
        assert.deepEqual(
          data.map(({ offer_id }) => offer_id),
          [older.id, newer.id, dear.id],
        );
      },
    ),

    trading('a request waits for an offer that comes within its window', async (_, maker, taker) => {
      const waiting = taker.client.matchedPayments.create({ ...paymentOf('35'), window_seconds: 30 });
      await taker.client.offers.list();
      await maker.client.offers.create(offerOf('1', '35'));
      await maker.client.matchedPayments.confirm((await waiting).id);
      assert.equal((await maker.client.offers.list()).data[0]?.status, 'filled');
    }),

    trading('an unpaid payment expires, and a paid one waits for the operator', async (probe, maker, taker) => {
      const { matchedPayments: mine } = taker.client;
      const { matchedPayments: operator } = probe.operator.operator;
      const offer = await maker.client.offers.create(offerOf('100', '1'));
      const [unpaid, won, lost] = [
        await mine.create(paymentOf('10')),
        await mine.create(paymentOf('20')),
        await mine.create(paymentOf('30')),
      ];
      for (const { id } of [won, lost]) await mine.markPaid(id);
      await probe.operator.sandbox.advanceClock({ advance_seconds: 1801 });
      assert.equal((await mine.get(unpaid.id)).status, 'expired');
      assert.equal((await maker.client.offers.get(offer.id)).remaining, '50');
      assert.equal((await maker.client.offers.cancel(offer.id)).reserved, '50');
      await probe.refused('CONFLICT', maker.client.offers.cancel(offer.id));

      assert.deepEqual(
        (await operator.list({ limit: 2 })).data.map(({ id }) => id),
        [lost.id, won.id],
      );
      await operator.resolve(won.id, { outcome: 'completed' });
      await operator.resolve(lost.id, { outcome: 'cancelled', reason: 'No transfer was made' });
      await probe.refused('CONFLICT', operator.resolve(lost.id, { outcome: 'completed' }));
      assert.equal((await mine.get(lost.id)).resolution, 'No transfer was made');
      assert.deepEqual(
        [await maker.balance(), (await taker.balance()).available],
        [{ available: '80', held: '0', pending: '0' }, '20'],
      );
    }),

    trading('each rule of an offer has its own error, and a cancelled offer frees its cap', async (probe, maker) => {
      const { create, cancel } = maker.client.offers;
      const { merchants, switches } = probe.operator.operator;
      await probe.refused('INSUFFICIENT_BALANCE', create(offerOf('100.000001', '35')));
      await probe.refused('ASSET_NOT_FOUND', create({ ...offerOf('1', '35'), currency: 'DOGE' }));
      await probe.refused('VALIDATION_ERROR', create(offerOf('1', '35', 'ABC')));
      await probe.refused('VALIDATION_ERROR', create({ ...offerOf('1', '35'), min_fill: '2' }));
      await switches.update({ payouts_paused: true });
      await probe
        .refused('PAYOUTS_DISABLED', create(offerOf('1', '35')))
        .finally(() => switches.update({ payouts_paused: false }));
      await merchants.update(maker.id, { daily_caps: [{ ...PAIR, amount: '30' }] });
      const { id } = await create(offerOf('30', '35'));
      await probe.refused('DAILY_CAP_EXCEEDED', create(offerOf('1', '35')));
      await cancel(id);
      await create(offerOf('30', '35'));
    }),

    trading('a pause stops new matches, and not one that is made', async (probe, maker, taker) => {
      const { switches } = probe.operator.operator;
      await maker.client.offers.create(offerOf('100', '1'));
      const { id } = await taker.client.matchedPayments.create(paymentOf('10'));
      await switches.update({ payouts_paused: true });
      try {
        await probe.refused('PAYOUTS_DISABLED', taker.client.matchedPayments.create(paymentOf('10')));
        await probe.refused('PAYOUTS_DISABLED', taker.client.th.promptpayPayments.create(baht('10')));
        assert.equal((await maker.client.matchedPayments.confirm(id)).status, 'completed');
      } finally {
        await switches.update({ payouts_paused: false });
      }
    }),

    trading('open offers and open matches are limited, and the operator can end both', async (probe, maker, taker) => {
      const { merchants, offers, matchedPayments } = probe.operator.operator;
      await merchants.update(maker.id, { max_open_offers: 1 });
      await merchants.update(taker.id, { max_open_matches: 2 });
      const offer = await maker.client.offers.create(offerOf('50', '1'));
      await probe.refused('LIMIT_REACHED', maker.client.offers.create(offerOf('1', '1')));
      const match = () => taker.client.matchedPayments.create(paymentOf('10'));
      const [{ id }] = [await match(), await match()];
      await taker.client.matchedPayments.markPaid(id);
      await probe.refused('LIMIT_REACHED', match());
      await probe.refused('LIMIT_REACHED', taker.client.th.promptpayPayments.create(baht('10')));

      assert.deepEqual(
        (await matchedPayments.list({ merchant_id: taker.id })).data.map((each) => each.id),
        [id],
      );
      assert.deepEqual((await matchedPayments.list({ merchant_id: maker.id })).data, []);
      assert.deepEqual(await matchedPayments.cancelAll(maker.id, {}), { cancelled: 0, has_more: false });
      assert.deepEqual(await matchedPayments.cancelAll(taker.id, {}), { cancelled: 2, has_more: false });
      assert.deepEqual((await offers.list(maker.id)).data, [offer]);
      await match();
      assert.equal((await offers.cancel(offer.id)).status, 'cancelled');
      await probe.refused('CONFLICT', offers.cancel(offer.id));
      assert.deepEqual(await maker.balance(), { available: '90', held: '10', pending: '0' });
      await maker.client.offers.create(offerOf('1', '1'));
    }),

    trading('a merchant can cancel a paid payment once it is disputed', async (probe, maker, taker) => {
      const [mine, theirs] = [taker.client.matchedPayments, maker.client.matchedPayments];
      const offer = await maker.client.offers.create(offerOf('100', '1'));
      const { id } = await mine.create(paymentOf('10'));
      await probe.refused('CONFLICT', theirs.dispute(id));
      await mine.markPaid(id);
      await probe.refused('NOT_FOUND', mine.dispute(id));
      const disputed = await theirs.dispute(id);
      assert.deepEqual([disputed.status, typeof disputed.disputed_at], ['paid', 'string']);
      assert.deepEqual([await theirs.dispute(id), (await theirs.list()).data[0]], [disputed, disputed]);
      await mine.cancel(id);
      assert.equal((await maker.client.offers.get(offer.id)).remaining, '100');
    }),

    trading('the operator completes an expired payment once, through every control', async (probe, maker, taker) => {
      const { merchants, switches, matchedPayments } = probe.operator.operator;
      const complete = ({ id }: { id: string }) => matchedPayments.resolve(id, { outcome: 'completed' });
      const offer = await maker.client.offers.create(offerOf('100', '1'));
      const match = (amount: string) => taker.client.matchedPayments.create(paymentOf(amount));
      const [first, second] = [await match('10'), await match('20')];
      await probe.operator.sandbox.advanceClock({ advance_seconds: 1801 });
      await probe.refused('CONFLICT', matchedPayments.resolve(first.id, { outcome: 'cancelled' }));
      await switches.update({ payouts_paused: true });
      await probe
        .refused('PAYOUTS_DISABLED', complete(first))
        .finally(() => switches.update({ payouts_paused: false }));
      await merchants.update(maker.id, { status: 'suspended' });
      await probe.refused('COUNTERPARTY_INACTIVE', complete(first));
      await merchants.update(maker.id, { status: 'active', daily_caps: [{ ...PAIR, amount: '29' }] });
      await complete(first);
      await probe.refused('CONFLICT', complete(first));
      await probe.refused('DAILY_CAP_EXCEEDED', complete(second));
      await merchants.update(maker.id, { daily_caps: [] });
      assert.equal((await maker.client.offers.cancel(offer.id)).sold, '10');

      const other = await maker.client.offers.create(offerOf('71', '1'));
      await probe.refused('INSUFFICIENT_BALANCE', complete(second));
      await maker.client.offers.cancel(other.id);
      await complete(second);
      assert.deepEqual(
        [await maker.balance(), (await taker.balance()).available],
        [{ available: '70', held: '0', pending: '0' }, '30'],
      );
      for (const { client } of [maker, taker])
        assert.equal((await client.events.list({ type: 'matched_payment.completed' })).data.length, 2);
    }),

    trading('the Thailand route takes PromptPay offers only, and gives the QR payload', async (probe, maker, taker) => {
      const [thai, general] = [taker.client.th.promptpayPayments, taker.client.matchedPayments];
      await maker.client.offers.create(offerOf('50', '30'));
      await probe.refused('INSUFFICIENT_LIQUIDITY', thai.create(baht('70.5')));
      await maker.client.offers.create({
        ...offerOf('50', '35'),
        pay_to: { type: 'promptpay', id: '+66 81 234 5678' },
      });
      const payment = await thai.create({ ...baht('70.5'), order_id: 'o' });
      assert.deepEqual([payment.pay_to, payment.fiat_currency], [{ type: 'promptpay', id: '0812345678' }, 'THB']);
      assert.match(String(payment.qr_payload), /^000201.*01130066812345678.*540570\.50/);

      await probe.refused('NOT_TH', maker.client.th.promptpayPayments.create(baht('1')));
      await probe.refused('VALIDATION_ERROR', thai.create(baht('1.001')));
      await probe.refused('DUPLICATE_ORDER_ID', thai.create({ ...baht('1'), order_id: 'o' }));
      await probe.refused('DUPLICATE_ORDER_ID', general.create({ ...paymentOf('1'), order_id: 'o' }));
      await probe.refused('ASSET_NOT_FOUND', thai.create({ ...baht('1'), network: 'MOON' }));
      await probe.refused('ASSET_NOT_FOUND', general.create({ ...paymentOf('1'), network: 'MOON' }));
    }),
  ],
};
