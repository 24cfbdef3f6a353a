// TronSave (docs.tronsave.io), a market in which several sellers may share an order. It takes no id of ours, so a lost
// order is found in the account's history, by what it asked for and when.
import { z } from 'zod';
import { asRefusal, exchange } from './exchange.ts';
import type { EnergyProvider, OrderState, Purchase, Trace, Wanted } from './provider.ts';

const MINIMUM = 32_000;
const PAGE_SIZE = 50;
const MAX_PAGES = 40;
const CLOCK_SKEW_MS = 60_000;

const count = z.number().nonnegative();
const estimate = z.object({ unitPrice: count, estimateTrx: z.number().positive(), availableResource: count });
const order = z.object({
  id: z.string(),
  receiver: z.string(),
  resourceType: z.string(),
  resourceAmount: count,
  durationSec: count,
  payoutAmount: count,
  fulfilledPercent: count,
  status: z.string().nullish(),
  delegates: z.array(z.object({ amount: count, txid: z.string().nullish() })).nullish(),
});
type Order = z.infer<typeof order>;

/** The history has no times, but an order's id starts with the Unix second in which it was made, in hex. */
function madeAtMs({ id }: Order): number {
  if (!/^[0-9a-f]{24}$/.test(id)) throw new Error(`The order id ${id} does not tell its age`);
  return Number.parseInt(id.slice(0, 8), 16) * 1000;
}

const termsOf = ({ amount, durationSeconds, receiver }: Wanted) =>
  ({ resourceType: 'ENERGY', resourceAmount: amount, durationSec: durationSeconds, receiver }) as const;

function stateOf(found: Order): OrderState {
  const { id: reference, resourceAmount, payoutAmount, delegates } = found;
  const isWhole = found.fulfilledPercent >= 100;
  if (!isWhole && found.status !== 'Completed') return { state: 'placed', reference };
  const delivered = isWhole ? resourceAmount : (delegates ?? []).reduce((sum, { amount }) => sum + amount, 0);
  if (delivered === 0) return { state: 'refused', reason: `The order ${reference} ended with no seller` };
  const costSun = Math.ceil(payoutAmount * (delivered / resourceAmount));
  return {
    state: 'filled',
    reference,
    delivered: Math.floor(delivered),
    costSun,
    txHash: delegates?.[0]?.txid || null,
  };
}

export function tronSave({ url, apiKey }: { url: string; apiKey: string }): EnergyProvider {
  async function call<Data>(schema: z.ZodType<Data>, path: string, signal: AbortSignal, body?: object): Promise<Data> {
    const request: RequestInit = body
      ? { method: 'POST', headers: { apikey: apiKey, 'Content-Type': 'application/json' }, body: JSON.stringify(body) }
      : { headers: { apikey: apiKey } };
    const reply = await exchange(url + path, { ...request, signal });
    return z.object({ error: z.literal(false), data: schema }).parse(reply).data;
  }

  /** The orders made since about `sentAt`, newest first. */
  async function* history({ sentAt }: Trace, signal: AbortSignal): AsyncGenerator<Order> {
    const listing = z.object({ data: z.array(order), total: count });
    let seen = 0;
    for (let page = 0; page < MAX_PAGES; page++) {
      const { data, total } = await call(listing, `/v2/orders?page=${page}&pageSize=${PAGE_SIZE}`, signal);
      for (const each of data) {
        if (madeAtMs(each) < sentAt.getTime() - CLOCK_SKEW_MS) return;
        yield each;
      }
      seen += data.length;
      if (seen >= total) return;
    }
    throw new Error('The order history is too long to search');
  }

  async function findLost(purchase: Purchase, trace: Trace, signal: AbortSignal): Promise<OrderState> {
    // `Object.entries` forgets that the terms are fields of an order.
    const terms = Object.entries(termsOf(purchase)) as [keyof Order, unknown][];
    for await (const each of history(trace, signal)) {
      if (terms.every(([name, value]) => each[name] === value) && !(await trace.isTaken(each.id))) return stateOf(each);
    }
    return { state: 'absent' };
  }

  return {
    name: 'tronsave',
    minimum: MINIMUM,
    keepsOurId: false,

    async quote(wanted, signal) {
      if (wanted.amount < MINIMUM) return undefined;
      const body = { ...termsOf(wanted), unitPrice: 'MEDIUM', options: { allowPartialFill: true } };
      const { unitPrice, estimateTrx, availableResource } = await call(
        estimate,
        '/v2/estimate-buy-resource',
        signal,
        body,
      );
      // `estimateTrx` is in sun, whatever its name says.
      return availableResource < wanted.amount ? undefined : { costSun: Math.ceil(estimateTrx), limitPrice: unitPrice };
    },

    buy(purchase, signal) {
      const unitPrice = z.number().parse(purchase.limitPrice);
      // The price must be less than `maxPriceAccepted`, not equal to it.
      const options = { allowPartialFill: true, onlyCreateWhenFulfilled: true, maxPriceAccepted: unitPrice + 1 };
      const body = { ...termsOf(purchase), unitPrice, options };
      return call(z.object({ orderId: z.string().min(1) }), '/v2/buy-resource', signal, body).then(
        ({ orderId }): OrderState => ({ state: 'placed', reference: orderId }),
        asRefusal,
      );
    },

    async lookUp(purchase, trace, signal) {
      if (trace.reference === null) return findLost(purchase, trace, signal);
      const found = await call(order, `/v2/order/${encodeURIComponent(trace.reference)}`, signal);
      // Only the history is documented to say whether an order that is short has ended.
      if (found.fulfilledPercent < 100 && !found.status)
        for await (const each of history(trace, signal)) if (each.id === found.id) return stateOf(each);
      return stateOf(found);
    },
  };
}
