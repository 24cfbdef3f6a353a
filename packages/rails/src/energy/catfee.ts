// CatFee (docs.catfee.io). It rents for one hour, at a price of its own choosing, and knows an order by our id.
import { createHmac } from 'node:crypto';
import { z } from 'zod';
import { asRefusal, Declined, exchange } from './exchange.ts';
import type { EnergyProvider, OrderState, Purchase } from './provider.ts';

const MINIMUM = 65_000;
const HOUR_SECONDS = 3600;
// A failure is usually HTTP 200 with a code. These are about the credentials, the clock, the rate limit, the parameters
// or the balance, and come before any order is made. Any other code may hide one.
const DECLINING_CODES = [1, 2, 100, 101, 102, 106, 107, 108, 110, 201, 202];
const DEAD_ENDS = [
  'DELEGATE_FAIL',
  'DELEGATION_CONFIRMED_FAIL',
  'INSUFFICIENT_BALANCE',
  'INVALID_ADDRESS',
  'ADDRESS_NOT_ACTIVATED',
  'QUANTITY_TOO_LOW',
  'QUANTITY_TOO_HIGH',
];

const envelope = z.object({ code: z.number(), msg: z.string().nullish(), data: z.unknown().optional() });
const order = z.object({
  id: z.string().min(1),
  status: z.string(),
  confirm_status: z.string().nullish(),
  quantity: z.int().positive().nullish(),
  pay_amount_sun: z.int().nonnegative().nullish(),
  delegate_hash: z.string().nullish(),
});

function stateOf(purchase: Purchase, data: unknown): OrderState {
  const { id: reference, status, confirm_status, quantity, pay_amount_sun, delegate_hash } = order.parse(data);
  if (confirm_status === 'DELEGATION_CONFIRMED') {
    const [delivered, costSun] = [quantity ?? purchase.amount, pay_amount_sun ?? purchase.costSun];
    return { state: 'filled', reference, delivered, costSun, txHash: delegate_hash || null };
  }
  const reason = DEAD_ENDS.find((end) => end === status || end === confirm_status);
  return reason ? { state: 'refused', reason } : { state: 'placed', reference };
}

export function catFee({ url, apiKey, apiSecret }: { url: string; apiKey: string; apiSecret: string }): EnergyProvider {
  async function call(method: 'GET' | 'POST', path: string, signal: AbortSignal): Promise<unknown> {
    const timestamp = new Date().toISOString();
    const headers = {
      'Content-Type': 'application/json',
      'CF-ACCESS-KEY': apiKey,
      'CF-ACCESS-TIMESTAMP': timestamp,
      'CF-ACCESS-SIGN': createHmac('sha256', apiSecret).update(`${timestamp}${method}${path}`).digest('base64'),
    };
    const { code, msg, data } = envelope.parse(await exchange(url + path, { method, headers, signal }));
    if (code === 0) return data;
    throw new (DECLINING_CODES.includes(code) ? Declined : Error)(`Code ${code}: ${msg}`);
  }

  async function place(purchase: Purchase, signal: AbortSignal): Promise<OrderState> {
    const query = new URLSearchParams({
      quantity: String(purchase.amount),
      receiver: purchase.receiver,
      duration: '1h',
      client_order_id: purchase.id,
      // By default it activates a new address, for a fee that is in no quote.
      activate: 'false',
    });
    return stateOf(purchase, await call('POST', `/v1/order?${query}`, signal));
  }

  return {
    name: 'catfee',
    minimum: MINIMUM,
    keepsOurId: true,

    async quote({ amount, durationSeconds }, signal) {
      if (amount < MINIMUM || durationSeconds > HOUR_SECONDS) return undefined;
      const estimate = await call('GET', `/v1/estimate?quantity=${amount}&duration=1h`, signal);
      return { costSun: z.int().positive().parse(estimate) };
    },

    buy: (purchase, signal) => place(purchase, signal).catch(asRefusal),

    async lookUp(purchase, { reference }, signal) {
      if (reference === null) return place(purchase, signal);
      return stateOf(purchase, await call('GET', `/v1/order/${encodeURIComponent(reference)}`, signal));
    },
  };
}
