// What a merchant does in a sandbox to cause each type of event. Each gives the object that the event is about.
import type { Client, EventType } from '@tillgate/client';

type Trigger = (client: Client) => Promise<{ id: string }>;

const USDT = { currency: 'USDT', network: 'ETH' };
const RECIPIENT = { to_address: '0x1111111111111111111111111111111111111111', amount: '10' };
const description = 'Made by tillgate trigger';

const deposit = (client: Client, confirmed = true) => client.sandbox.deposit({ ...USDT, amount: '50', confirmed });
const invoice = (client: Client, expires_in?: number) =>
  client.invoices.create({ ...USDT, amount: '50', description, expires_in });

async function payInvoice(client: Client, amount = '50', confirmed = true) {
  const created = await invoice(client);
  await client.sandbox.deposit({ ...USDT, address: created.deposit_address, amount, confirmed });
  return created;
}

async function refundInvoice(client: Client) {
  const { id } = await payInvoice(client);
  await deposit(client);
  return client.invoices.refund(id, RECIPIENT);
}

const withdraw: Trigger = (client) => deposit(client).then(() => client.withdrawals.create({ ...USDT, ...RECIPIENT }));
const payOut: Trigger = (client) =>
  deposit(client).then(() => client.payouts.create({ ...USDT, recipients: [RECIPIENT] }));

const card = (token: string) => ({ method: { type: 'card', token } }) as const;
const payment = (client: Client, token?: string) =>
  client.payments.create({
    amount: 5000,
    currency: 'USD',
    customer_email: 'jane@example.com',
    description,
    ...(token && card(token)),
  });

/** A decline is an error that names its payment. */
const declined = (client: Client, attempt: Promise<{ id: string }>): Promise<{ id: string }> =>
  attempt.catch((error) => {
    if (!client.isError(error) || error.code !== 'CARD_DECLINED') throw error;
    return { id: String(error.details?.payment_id) };
  });

const refundPayment = async (client: Client) =>
  client.payments.refunds.create((await payment(client, 'tok_ok')).id, {});

export const TRIGGERS: Partial<Record<EventType, Trigger>> = {
  'deposit.confirming': (client) => deposit(client, false),
  'deposit.confirmed': deposit,
  'invoice.created': invoice,
  'invoice.confirming': (client) => payInvoice(client, '50', false),
  'invoice.underpaid': (client) => payInvoice(client, '20'),
  'invoice.paid': payInvoice,
  'invoice.expired': (client) => invoice(client, 1),
  'invoice.cancelled': async (client) => client.invoices.cancel((await invoice(client)).id),
  'refund.created': refundInvoice,
  'refund.confirmed': refundInvoice,
  'withdrawal.created': withdraw,
  'withdrawal.broadcast': withdraw,
  'withdrawal.confirmed': withdraw,
  'payout.created': payOut,
  'payout.confirmed': payOut,
  'payment.created': payment,
  'payment.succeeded': (client) => payment(client, 'tok_ok'),
  'payment.action_required': (client) => payment(client, 'tok_challenge'),
  'payment.failed': (client) => declined(client, payment(client, 'tok_declined')),
  'payment.attempt_failed': async (client) =>
    declined(client, client.payments.confirm((await payment(client)).id, card('tok_declined'))),
  'payment.cancelled': async (client) => client.payments.cancel((await payment(client)).id),
  'payment.charged_back': (client) => payment(client, 'tok_chargeback'),
  'payment.refunded': async (client) => ({ id: (await refundPayment(client)).payment_id }),
  'payment_refund.created': refundPayment,
  'payment_refund.succeeded': refundPayment,
};
