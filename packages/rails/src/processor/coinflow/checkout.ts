// Charging a card or a bank account. CoinFlow has no idempotency key here, so no checkout is ever sent twice.
import { z } from 'zod';
import type { BankAccount, BillingAddress, Card, Charge, ChargeResult, Order, Standing } from '../processor.ts';
import type { Answer, CoinflowHttp } from './http.ts';
import { ID } from './reports.ts';

export const LINK = z.url({ protocol: /^https?$/ }).transform((link) => new URL(link).href);
const PAID = z.object({ paymentId: ID });
const CHALLENGE = z.object({ transactionId: ID, url: LINK, creq: z.string() });
const VERIFICATION = z.object({ verificationLink: LINK });
const CUSTOMER = z.object({
  customer: z.object({ bankAccounts: z.array(z.object({ alias: z.string().optional(), token: z.string() })) }),
});

const STANDINGS: Record<number, Standing> = { 423: 'blocked', 428: 'reverification_required', 451: 'kyc_required' };
const DECLINES = [400, 402, 410, 422];
const NOT_LET_IN = [401, 403, 404, 405];

export const orderFields = ({ cents, reference }: Order): object => ({
  subtotal: { cents, currency: 'USD' },
  webhookInfo: { tillgateReference: reference },
});

function nameFields(name: string): object {
  const [firstName = '', ...rest] = name.trim().split(/\s+/);
  return { firstName, lastName: rest.join(' ') || firstName };
}

function addressFields(address: BillingAddress | undefined): object | undefined {
  if (!address) return undefined;
  const { line1, city, state, postal_code, country = 'US' } = address;
  return { address1: line1, city, state, zip: postal_code, country };
}

function resultOf(answer: Answer): ChargeResult {
  if (answer.state !== 'answered') return answer;
  const { status, body } = answer;
  const standing = STANDINGS[status];
  if (standing) return { state: 'turned_away', standing, url: VERIFICATION.safeParse(body).data?.verificationLink };
  const paid = status === 200 && PAID.safeParse(body).data;
  if (paid) return { state: 'accepted', processorId: paid.paymentId };
  const challenge = status === 412 && CHALLENGE.safeParse(body).data;
  if (challenge)
    return {
      state: 'challenged',
      challenge: { id: challenge.transactionId, url: challenge.url, creq: challenge.creq },
    };
  if (DECLINES.includes(status))
    return { state: 'declined', lacksFunds: /insufficient|\bR01\b/i.test(JSON.stringify(body ?? '')) };
  return { state: NOT_LET_IN.includes(status) ? 'unavailable' : 'unknown' };
}

function cardRequest(charge: Charge, { token, new_card, billing_address, browser }: Card): [kind: string, object] {
  const screen = browser && {
    colorDepth: browser.color_depth,
    screenHeight: browser.screen_height,
    screenWidth: browser.screen_width,
    timeZone: browser.utc_offset_minutes,
  };
  const authentication3DS = charge.challengeId ? { transactionId: charge.challengeId } : screen;
  if (!new_card) return ['token', { token, authentication3DS, address: addressFields(billing_address) }];
  const card = {
    cardToken: token,
    expMonth: String(new_card.exp_month).padStart(2, '0'),
    expYear: String(new_card.exp_year).slice(2),
    email: charge.customer.email,
    ...nameFields(new_card.holder_name),
    ...addressFields(billing_address),
  };
  return ['card', { card, authentication3DS }];
}

/** CoinFlow debits only an account that is linked to the customer. Linking moves no money, so its faults are harmless. */
async function linkAccount(http: CoinflowHttp, charge: Charge, account: BankAccount): Promise<string | ChargeResult> {
  const { customer, fingerprint } = charge;
  const alias = `Account ${account.account_number.slice(-4)} ${fingerprint.slice(0, 12)}`;
  async function find(): Promise<string | ChargeResult | undefined> {
    const answer = await http.asCustomer(customer.id, { method: 'GET', path: '/customer/v2' });
    if (answer.state !== 'answered') return { state: 'unavailable' };
    if (answer.status in STANDINGS) return resultOf(answer);
    return CUSTOMER.safeParse(answer.body).data?.customer.bankAccounts.find((each) => each.alias === alias)?.token;
  }
  const known = await find();
  if (known) return known;
  const added = await http.asCustomer(customer.id, {
    method: 'POST',
    path: '/customer/v2/bankAccount',
    body: {
      alias,
      type: account.account_type,
      routingNumber: account.routing_number,
      account_number: account.account_number,
      email: customer.email,
      ...nameFields(account.holder_name),
      ...addressFields(account.billing_address),
    },
  });
  const refusal = resultOf(added);
  if (refusal.state === 'declined' || refusal.state === 'turned_away') return refusal;
  return (await find()) ?? { state: 'unavailable' };
}

export async function checkOut(http: CoinflowHttp, merchantId: string, charge: Charge): Promise<ChargeResult> {
  const send = async (kind: string, fields: object): Promise<ChargeResult> =>
    resultOf(
      await http.asCustomer(charge.customer.id, {
        method: 'POST',
        path: `/checkout/${kind}/${encodeURIComponent(merchantId)}`,
        body: { ...orderFields(charge), ...fields },
      }),
    );
  if (charge.method.type === 'card') return send(...cardRequest(charge, charge.method));
  const token = await linkAccount(http, charge, charge.method);
  return typeof token === 'string' ? send('ach', { token }) : token;
}
