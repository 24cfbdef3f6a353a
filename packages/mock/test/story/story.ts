// The story that every example comes from: the first weeks of Blue Heron Coffee on a sandbox gateway.
//
// `example` calls an operation with the request example in its file, and makes the reply its example. Each operation
// but a GET needs one such call. `call` does anything else. When the story ends, every GET is read for you.
// After a change, run `npm run examples`.
import { ALICE, TRON_ALICE, TRX, USDT, until } from '@tillgate/conformance';
import { vi } from 'vitest';
import { announce, bankAccount, card, entriesIn, returnFile } from '../../../conformance/src/suites/payment-steps.ts';

export const FIRST_DAY = '2026-11-02';

const BOB = '0xAb5801a7D398351b8bE11C439e05C5B3259aeC9B';
const ASYNC = { headers: { Prefer: 'respond-async' } };

/** The steps that several chapters take. */
function stepsOn(stage) {
  const { call, broadcast } = stage;
  const mine = (count, reorg_depth = 0) => call('mineSandboxBlocks', { network: 'ETH', count, reorg_depth });
  let order = 1041;
  return {
    mine,
    confirmWithdrawals: () => broadcast().then(() => mine(3)),
    invoice: (amount, description, more?) =>
      call('createInvoice', { ...USDT, amount, description, order_id: `order-${++order}`, ...more }),
    pay: ({ deposit_address: address }, amount, confirmed = true) =>
      call('createSandboxDeposit', { ...USDT, address, amount, confirmed }),
    withdraw: (amount, request = ASYNC) => call('createWithdrawal', { ...USDT, to_address: BOB, amount }, request),
    payOut: (order_id, ...amounts) =>
      call('createPayout', {
        ...USDT,
        order_id,
        recipients: amounts.map((amount, place) => ({ to_address: [ALICE, BOB][place], amount })),
      }),
    refund: ({ id }, amount?) => call('createRefund', { to_address: ALICE, amount }, { id }),
    debit: (name, amount, account_number) =>
      stage.charge(name.split(' ')[0].toLowerCase(), amount, 'Wholesale beans', {
        ...bankAccount(account_number),
        holder_name: name,
      }),
    charge: (name, amount, description, method?) =>
      call('createPayment', { amount, currency: 'USD', customer_email: `${name}@example.com`, description, method }),
  };
}

async function merchantsAndKeys(story) {
  const { call, example } = story;
  const { id } = await example('createMerchant');
  const limits = { fee_bps: 100, approval_thresholds: [{ ...USDT, amount: '500' }] };
  await call('updateMerchant', limits, { id });
  await example('updateMerchant', { id });
  await example('updateSwitches');
  const backend = await example('createMerchantKey', { id });
  await example('rotateMerchantKey', { id: backend.id });
  story.merchant = { id };
  story.key = await call('createMerchantKey', { name: 'Dashboard', rate_limit_per_min: 6000 }, { id });

  const reporting = await example('createKey');
  await example('rotateKey', { id: reporting.id });
  await example('revokeKey', { id: reporting.id });
  await example('revokeMerchantKey', { id: (await call('createKey', { name: 'Old till' })).id });
  await call('createKey', { name: 'Christmas market', expires_at: '2026-12-27T00:00:00Z' });
  await example('createToken');

  const other = async (name, status) =>
    call('updateMerchant', { status }, { id: (await call('createMerchant', { name, country: 'TH' })).id });
  story.exchange = await other('Lotus Exchange', 'active');
  story.exchange.key = await call('createMerchantKey', { name: 'Trading desk' }, { id: story.exchange.id });
  await other('Night Owl Games', 'suspended');
  await other('Paper Moon Tickets', 'banned');
  await other('Harbour Books', 'disabled');
}

/** A return counts as late after 60 days, so this debit is made long before the rest. */
async function earlyDebit(story) {
  story.earlyDebit = await story.debit('Omar Haddad', 12_000, '000555000111');
  await story.call('createAchFile');
}

async function webhooks(story) {
  const { call, example, shopUrl } = story;
  await story.at('2027-01-04T09:00');
  const { id } = await example('createWebhookEndpoint', { change: { url: `${shopUrl}/webhooks` } });
  await example('rotateWebhookEndpoint', { id });
  const add = (path, events) => call('createWebhookEndpoint', { url: shopUrl + path, events });
  await add('/old-webhooks', ['deposit.reversed']);
  await example('updateWebhookEndpoint', { id: (await add('/accounting', ['settlement.created'])).id });
  await example('deleteWebhookEndpoint', { id: (await add('/test', ['invoice.paid'])).id });

  // The shop is down for the first deposit, and takes it at the next attempt.
  story.statusOfWebhook = () => 503;
  await example('createSandboxDeposit');
  story.statusOfWebhook = (path) => (path === '/old-webhooks' ? 410 : 204);
  const [event] = await call('listEvents', undefined, { query: { type: 'deposit.confirmed' } });
  await example('redeliverEvent', { id: event.id });
}

async function deposits(story) {
  const { call, example, pay } = story;
  await story.at('2027-01-05T09:00');
  const { address } = await example('createDepositAddress');
  await pay({ deposit_address: address }, '4000');
  await call('createDepositAddress', { ...USDT, user_identifier: 'user-18' });
  await call('createDepositAddress', { ...TRX, user_identifier: 'user-19' });
  await call('createSandboxDeposit', { ...TRX, amount: '250' });
}

async function invoices(story) {
  const { call, example, invoice, pay, refund } = story;
  await story.at('2027-01-06T09:00');
  const first = await example('createInvoice');
  await pay(first, first.amount, false);
  await example('mineSandboxBlocks');

  const grinder = await invoice('180', 'Hand grinder');
  await pay(grinder, '100');
  await pay(grinder, '30');
  await example('paySandboxInvoice', { id: grinder.checkout_url.split('/').at(-1) });
  await example('createRefund', { id: grinder.id });
  const kettle = await invoice('64', 'Pouring kettle');
  await pay(kettle, '64');
  await refund(kettle);
  await story.confirmWithdrawals();

  await example('cancelInvoice', { id: (await invoice('22', 'Filter papers')).id });
  // A reorganisation takes this payment away, and the invoice then expires.
  await pay(await invoice('35', 'Tasting for two'), '35');
  await story.mine(4, 3);

  await story.at('2027-01-07T09:00');
  story.machine = await invoice('2400', 'Espresso machine', { metadata: { cart: 'c-1046' } });
  await pay(story.machine, '2400');
  await call(
    'rejectWithdrawal',
    { reason: 'Wrong amount' },
    { id: (await refund(story.machine, '900')).withdrawal_id },
  );
}

async function withdrawalsAndPayouts(story) {
  const { call, example, withdraw, payOut } = story;
  await story.at('2027-01-08T09:00');
  await story.broadcast(example('createWithdrawal'));
  await example('approveWithdrawal', { id: (await withdraw('750')).id });
  await example('rejectWithdrawal', { id: (await withdraw('1200')).id });
  await example('cancelWithdrawal', { id: (await withdraw('600')).id });
  await example('createPayout');
  await story.confirmWithdrawals();

  const firstOf = ({ recipients }) => ({ id: recipients[0].withdrawal_id });
  await call('rejectWithdrawal', { reason: 'Sent twice' }, firstOf(await payOut('growers-01', '400', '250')));
  await call('approveWithdrawal', {}, firstOf(await payOut('growers-02', '400', '250')));
  await call('setSandboxFault', { fault: 'broadcast_rejected' });
  await story.confirmWithdrawals();
  await example('setSandboxFault');
  await example('reconcileCustody');
}

async function cardPayments(story) {
  const { call, example, charge, probe } = story;
  await story.at('2027-01-09T09:00');
  await example('createCustomer', story.merchant);
  const { id } = await example('createPayment');
  await example('createPaymentRefund', { id });
  await call('setSandboxFault', { fault: 'processor_down' });
  await story.send('createPaymentRefund', { id, body: { amount: 500 } });
  story.cardPayment = { id };

  await example('confirmPayment', { id: (await charge('li', 8400, 'Barista course')).id });
  await example('cancelPayment', { id: (await charge('li', 1800, 'Gift card')).id });
  await call('createPaymentRefund', {}, { id: (await charge('sam', 2600, 'Travel mug', card())).id });
  const declined = { amount: 3200, currency: 'USD', customer_email: 'sam@example.com', method: card('tok_declined') };
  await story.send('createPayment', { body: declined });

  const won = await charge('ana', 4500, 'Three bags of coffee', card());
  await announce(probe, { state: 'disputed', reference: won.id });
  await announce(probe, { state: 'dispute_won', reference: won.id });
  const lost = await charge('max', 9900, 'Cold brew kit', card());
  story.log.push({
    operationId: 'receiveProcessorWebhook',
    data: (await announce(probe, { state: 'disputed', reference: lost.id })).body.data,
    isExample: true,
  });
  await example('updateCustomer', { id: lost.customer_id });
  for (const [name, status] of Object.entries({ noor: 'kyc_required', ivan: 'reverification_required' })) {
    const { id } = await call('createCustomer', { email: `${name}@example.com` }, story.merchant);
    await call('updateCustomer', { status }, { id });
  }

  await example('createSettlement', story.merchant);
  await call('createSettlement', { amount: 2500, reference: 'wire-2042' }, story.merchant);
  await call('createSettlement', { amount: 1200, reference: 'wire-2043' }, story.merchant);
}

async function achPayments(story) {
  const { call, example, debit } = story;
  await story.at('2027-01-11T09:00');
  const [closed, short] = [
    await debit('Eva Novak', 24_000, '000555000222'),
    await debit('Tom Reyes', 18_000, '000555000333'),
  ];
  const entries = entriesIn((await example('createAchFile')).content);
  const entryOf = ({ id }) => entries.get(id.slice(-15));
  const bytes = returnFile([
    { ...entryOf(closed), code: 'R02' },
    { ...entryOf(short), cents: 0, code: 'C01' },
    { trace: '073000220009999', cents: 700, code: 'R03' },
  ]);
  await example('importAchReturns', { bytes, headers: { 'Content-Type': 'application/octet-stream' } });
  await example('unbarAchAccount', { id: closed.id });
  await example('createSandboxAchReturn', { change: { payment_id: short.id } });

  await call('createSandboxAchReturn', { payment_id: story.earlyDebit.id, ach_return_code: 'R10' });
  const [late] = await call('listAchFlags', undefined, { query: { outcome: 'late' } });
  await example('bookAchFlag', { id: late.id });
  await debit('Eva Novak', 24_000, '000555000444');
  await call('createAchFile');
  await debit('Tom Reyes', 6000, '000555000333');
  await example('cancelAchDebits', story.merchant);
}

/** Lotus Exchange sells coins for baht. Blue Heron takes its offer, and makes offers of its own. */
async function matchedPayments(story) {
  const { call, example, exchange } = story;
  await story.at('2027-01-12T09:00');
  const asExchange = { as: exchange.key };
  const offer = (amount, rate, request?) =>
    call('createOffer', { ...story.requestExampleOf('createOffer'), amount, rate }, request);
  story.match = (fiat_amount, request?) =>
    call('createMatchedPayment', { ...story.requestExampleOf('createMatchedPayment'), fiat_amount }, request);
  await call('createSandboxDeposit', { ...USDT, amount: '1000' }, asExchange);
  await offer('1000', '35', asExchange);

  const { id } = await example('createMatchedPayment');
  await example('markMatchedPaymentPaid', { id });
  await example('disputeMatchedPayment', { id, ...asExchange });
  await example('resolveMatchedPayment', { id });
  await example('cancelMatchedPayment', { id: (await example('createPromptpayPayment')).id });
  await story.match('140');
  await example('cancelMerchantMatchedPayments', story.merchant);
  await story.match('525');

  await offer('20', '35');
  await example('confirmMatchedPayment', { id: (await story.match('700', asExchange)).id });
  await example('createOffer');
  await offer('150', '36');
  await offer('300', '36.5');
  await example('cancelOffer', { id: (await offer('50', '37')).id });
  await example('cancelMerchantOffer', { id: (await offer('75', '39')).id });
}

async function energyOrders(story) {
  const { call, example } = story;
  await story.at('2027-01-14T09:00');
  await example('createEnergyOrder');
  // The sandbox's provider never answers for this amount. The request goes on waiting, and the story does not.
  story.unansweredOrder = async () => {
    const pending = async () => (await story.send('listPendingEnergyOrders')).body.data;
    const { length } = await pending();
    story.send('createEnergyOrder', { body: { amount: 77_777, target_address: TRON_ALICE, duration_seconds: 3600 } });
    return until(async () => (await pending()).slice(0, -length || undefined)[0], 'the order to be sent');
  };
  await example('resolveEnergyOrder', { id: (await story.unansweredOrder()).id });
  await call('resolveEnergyOrder', { outcome: 'failed' }, { id: (await story.unansweredOrder()).id });
}

/** Leaves something in each status that does not last. */
async function lastMorning(story) {
  const { call, invoice, pay, refund, withdraw, payOut, charge, match } = story;
  await story.at('2027-01-15T09:00');
  await story.example('advanceSandboxClock');
  await pay(await invoice('120', 'Six-month subscription', { expires_in: 86_400 }), '80');
  await invoice('18.5', 'House blend, 500 g', { redirect_url: `${story.shopUrl}/thanks` });

  await refund(story.machine, '40');
  await story.broadcast();
  await refund(story.machine, '25');
  await refund(story.machine, '550');
  await withdraw('800');
  await payOut('growers-03', '300', '280');
  await payOut('couriers-01', '45', '38');
  await pay(await invoice('42', 'Ceramic dripper'), '42', false);

  await story.debit('Eva Novak', 15_000, '000555000444');
  const { id } = await charge('ana', 2900, 'Gift box');
  await story.send('confirmPayment', { id, body: { method: card('tok_declined') } });
  await call('confirmPayment', { method: card('tok_challenge') }, { id });
  await charge('li', 2200, 'House blend, 1 kg');
  // A refund stays in progress when the processor's answer is lost.
  vi.spyOn(story.gateway.features.payments.service.rails.processor, 'refund').mockResolvedValueOnce({
    state: 'unknown',
  });
  await story.send('createPaymentRefund', { ...story.cardPayment, body: { amount: 500 } });

  for (const baht of ['210', '875', '455']) await call('markMatchedPaymentPaid', {}, { id: (await match(baht)).id });
  await match('280');
  for (let count = 0; count < 3; count++) await story.unansweredOrder();
}

const CHAPTERS = [
  merchantsAndKeys,
  earlyDebit,
  webhooks,
  deposits,
  invoices,
  withdrawalsAndPayouts,
  cardPayments,
  achPayments,
  matchedPayments,
  energyOrders,
  lastMorning,
];

export async function tellStory(stage) {
  Object.assign(stage, stepsOn(stage));
  for (const chapter of CHAPTERS) await chapter(stage);
}
