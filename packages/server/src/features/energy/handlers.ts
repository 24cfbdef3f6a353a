import type { Schemas } from '@tillgate/contract';
import { knownNetworks, type ParsedAddress, parseAddress } from '@tillgate/rails/chain';
import { readPage } from '../../platform/db/paging.ts';
import type { Handlers } from '../../platform/feature.ts';
import { type Call, Checkpoint } from '../../platform/http/call.ts';
import { invalid, movedNothing } from '../../platform/runtime/refusal.ts';
import { advanceUntilEnded } from './buyer.ts';
import type { Deps } from './deps.ts';
import { presentOrder, presentPrice, presentToOperator } from './present.ts';
import { priceOf } from './price.ts';
import { gatherQuotes, requireQuotes } from './quotes.ts';
import { fail, fill, hold, insertOrder } from './states.ts';
import * as store from './store.ts';

const FILL_WAIT_MS = 5000;
/** A quote that is older than this is not acted on. */
const QUOTE_LIFETIME_MS = 5 * 60 * 1000;

function parseTarget(text: string): ParsedAddress {
  const isToken = Object.values(knownNetworks.TRON?.tokens ?? {}).some(({ contract }) => contract === text.trim());
  return isToken ? { problem: "It is a token's own contract, which cannot use energy" } : parseAddress('tron', text);
}

async function awaitFill(
  deps: Deps,
  id: string,
  { refuse }: Call<'createEnergyOrder'>,
): Promise<Schemas['EnergyOrder']> {
  const row = await advanceUntilEnded(deps, id, FILL_WAIT_MS);
  // All of the hold is back, so a retry with the same key may make a new order.
  if (row.failure?.code === 'refused') throw movedNothing(refuse('PROVIDER_UNAVAILABLE'));
  return presentOrder(row);
}

export const handlers: Handlers<'energy', Deps> = {
  async listEnergyPrices(deps, { query: { amount, duration_seconds }, refuse }) {
    const quotes = await gatherQuotes(deps, () => ({ amount, durationSeconds: duration_seconds }));
    return requireQuotes(deps.providers, quotes, amount, refuse).map((route) => presentPrice(route, duration_seconds));
  },

  async createEnergyOrder(deps, call) {
    const { merchant, body, refuse } = call;
    const { amount, duration_seconds, max_price_sun = null } = body;
    const target = parseTarget(body.target_address);
    // Nothing is refused before the commit, where a repeat is answered whatever the providers say now.
    const quotes =
      'address' in target
        ? await gatherQuotes(deps, () => ({ amount, durationSeconds: duration_seconds, receiver: target.address }))
        : [];
    return call.commit({ finish: (id) => awaitFill(deps, id, call) }, async (tx) => {
      deps.gate.checkPauses('energy_order', refuse);
      if ('problem' in target) throw refuse('INVALID_DESTINATION', { reason: target.problem });
      const [best, ...others] = requireQuotes(deps.providers, quotes, amount, refuse);
      const limit = max_price_sun ?? Number.POSITIVE_INFINITY;
      if (priceOf(best) > limit) throw refuse('PRICE_EXCEEDED', { best_price_sun: priceOf(best) });
      const row = insertOrder(tx, {
        merchant_id: merchant.id,
        need_id: null,
        target_address: target.address,
        duration_seconds,
        max_price_sun,
        routes: [best, ...others.filter((route) => priceOf(route) <= limit)],
        send_by: new Date(Date.now() + QUOTE_LIFETIME_MS),
      });
      await hold(deps, tx, { row, merchant, amount: row.cost }, refuse);
      tx.emit(merchant.id, 'order.created', presentOrder(row));
      return new Checkpoint(row.id);
    });
  },

  listEnergyOrders: ({ database }, { merchant, query }) =>
    readPage(
      database,
      { from: 'energy_orders', where: { merchant_id: merchant.id, status: query.status } },
      query,
      presentOrder,
    ),

  async getEnergyOrder({ database }, { merchant, params, refuse }) {
    const row = await store.findOrder(database.query, { id: params.id });
    if (row?.merchant_id !== merchant.id) throw refuse('NOT_FOUND');
    return presentOrder(row);
  },

  listPendingEnergyOrders: ({ database }, { query }) =>
    readPage(database, store.AWAITING_PROVIDER, query, presentToOperator),

  async resolveEnergyOrder(deps, { commit, params, body, refuse }) {
    const found = await store.findOrder(deps.database.query, { id: params.id });
    if (!found) throw refuse('NOT_FOUND');
    const [{ amount }] = found.routes;
    const { outcome, amount_delivered, reason = 'The operator found that nothing was delivered' } = body;
    const field = 'amount_delivered';
    if (amount_delivered && outcome === 'failed')
      throw invalid({ field, rule: 'exclusive', expected: 'outcome: failed' });
    const delivered = amount_delivered ?? amount;
    if (delivered > amount) throw invalid({ field, rule: 'at_most', expected: String(amount) });
    return commit({ merchants: [found.merchant_id] }, async (tx) => {
      const row = await store.lockOrder(tx.query, { id: found.id });
      if (row.status !== 'pending' || row.calls === 0) throw refuse('CONFLICT', { current_status: row.status });
      return presentToOperator(
        outcome === 'filled'
          ? fill(deps, tx, row, { delivered, reference: row.reference, txHash: null })
          : fail(deps, tx, row, { code: 'not_delivered', message: reason }),
      );
    });
  },
};
