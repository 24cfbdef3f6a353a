import type { Schemas } from '@tillgate/contract';
import type { Query } from '../../platform/db/database.ts';
import { readPage } from '../../platform/db/paging.ts';
import type { Handlers } from '../../platform/feature.ts';
import type { Call } from '../../platform/http/call.ts';
import type { Transaction } from '../../platform/ledger/index.ts';
import type { Refuse } from '../../platform/runtime/refusal.ts';
import type { Deps } from './deps.ts';
import { completeLate } from './late-completion.ts';
import { matchPayment } from './match.ts';
import { closeOffer, openOffer } from './offers.ts';
import { presentOffer, presentPayment, presentToOperator } from './present.ts';
import { booksFor, canMove, EXPIRE, emitToParties, type Move, movePayment, statusAt } from './states.ts';
import type { OfferRow, PaymentRow, Role } from './store.ts';
import * as store from './store.ts';

const DEFAULT_REASON = 'The operator decided it';
const CANCELLED_AT_ONCE = 200;

interface OfferCall<Code extends 'NOT_FOUND' | 'CONFLICT'> {
  merchant: { id: string };
  params: { id: string };
  refuse: Refuse<Code>;
}

async function readOffer(query: Query, { merchant, params, refuse }: OfferCall<'NOT_FOUND'>): Promise<OfferRow> {
  const offer = await store.findOffer(query, params);
  if (offer?.merchant_id !== merchant.id) throw refuse('NOT_FOUND');
  return offer;
}

async function cancelOffer(
  deps: Deps,
  tx: Transaction,
  call: OfferCall<'NOT_FOUND' | 'CONFLICT'>,
): Promise<Schemas['Offer']> {
  const offer = await readOffer(tx.query, call);
  if (offer.status !== 'open') throw call.refuse('CONFLICT', { current_status: offer.status });
  return presentOffer(deps, closeOffer(deps, tx, offer));
}

async function readOwnPayment(deps: Deps, call: Call<'cancelMatchedPayment'>, role: Role): Promise<PaymentRow> {
  const row = await store.readPayment(deps.database.query, call.params.id, call.refuse);
  if (store.partyOf(row, role) !== call.merchant.id) throw call.refuse('NOT_FOUND');
  return row;
}

function moveIfAllowed(
  deps: Deps,
  tx: Transaction,
  row: PaymentRow,
  move: Move,
  refuse: Refuse<'CONFLICT'>,
): Promise<PaymentRow> {
  const status = statusAt(row, tx.now);
  if (!canMove({ ...row, status }, move)) throw refuse('CONFLICT', { current_status: status });
  return movePayment(deps, tx, row, move);
}

async function moveAsParty(
  deps: Deps,
  call: Call<'cancelMatchedPayment'>,
  move: Move & { by: Role },
): Promise<Schemas['MatchedPayment']> {
  const found = await readOwnPayment(deps, call, move.by);
  return call.commit({ merchants: booksFor(found, move) }, async (tx) => {
    const row = await store.readPayment(tx.query, found.id, call.refuse);
    return presentPayment(deps, await moveIfAllowed(deps, tx, row, move, call.refuse), move.by);
  });
}

export const handlers: Handlers<'matching', Deps> = {
  createOffer: (deps, call) => call.commit({}, async (tx) => presentOffer(deps, await openOffer(deps, tx, call))),

  listOffers: (deps, { merchant, query }) =>
    readPage(
      deps.database,
      { from: 'offers', where: { merchant_id: merchant.id, status: query.status } },
      query,
      (row) => presentOffer(deps, row),
    ),

  getOffer: async (deps, call) => presentOffer(deps, await readOffer(deps.database.query, call)),

  cancelOffer: (deps, call) => call.commit({}, (tx) => cancelOffer(deps, tx, call)),

  createMatchedPayment: (deps, call) => matchPayment(deps, { ...call, isPromptpay: false }),

  createPromptpayPayment(deps, call) {
    if (call.merchant.country !== 'TH') throw call.refuse('NOT_TH');
    return matchPayment(deps, { ...call, body: { ...call.body, fiat_currency: 'THB' }, isPromptpay: true });
  },

  listMatchedPayments: (deps, { merchant, query }) =>
    readPage(
      deps.database,
      {
        from: 'matched_payment_sides',
        where: { role: query.role, viewer_id: merchant.id, status: query.status, viewer_order_id: query.order_id },
        unique: 'viewer_order_id',
        by: 'viewer_sequence',
        book: merchant.id,
      },
      query,
      (row) => presentPayment(deps, row, row.role),
    ),

  async getMatchedPayment(deps, { merchant, params, refuse }) {
    const row = await store.readPayment(deps.database.query, params.id, refuse);
    const role = row.merchant_id === merchant.id ? 'merchant' : 'counterparty';
    if (store.partyOf(row, role) !== merchant.id) throw refuse('NOT_FOUND');
    return presentPayment(deps, row, role);
  },

  markMatchedPaymentPaid: (deps, call) => moveAsParty(deps, call, { by: 'merchant', to: 'paid' }),

  cancelMatchedPayment: (deps, call) => moveAsParty(deps, call, { by: 'merchant', to: 'cancelled' }),

  confirmMatchedPayment: (deps, call) => moveAsParty(deps, call, { by: 'counterparty', to: 'completed' }),

  async disputeMatchedPayment(deps, call) {
    const found = await readOwnPayment(deps, call, 'counterparty');
    return call.commit({ merchants: [found.merchant_id] }, async (tx) => {
      const row = await store.readPayment(tx.query, found.id, call.refuse);
      if (row.status !== 'paid') throw call.refuse('CONFLICT', { current_status: statusAt(row, tx.now) });
      if (row.disputed_at) return presentPayment(deps, row, 'counterparty');
      const disputed = { ...row, disputed_at: tx.now };
      tx.update('matched_payments', row.id, { disputed_at: tx.now });
      emitToParties(deps, tx, 'matched_payment.disputed', disputed);
      return presentPayment(deps, disputed, 'counterparty');
    });
  },

  async listMerchantOffers(deps, { params, query, refuse }) {
    const { id } = await deps.merchants.read(deps.database.query, params.id, refuse);
    return readPage(deps.database, { from: 'offers', where: { merchant_id: id, status: 'open' } }, query, (row) =>
      presentOffer(deps, row),
    );
  },

  async cancelMerchantOffer(deps, { params, commit, refuse }) {
    const found = await store.findOffer(deps.database.query, params);
    if (!found) throw refuse('NOT_FOUND');
    const merchant = { id: found.merchant_id };
    return commit({ merchants: [merchant.id] }, (tx) => cancelOffer(deps, tx, { merchant, params, refuse }));
  },

  listPaidMatchedPayments: (deps, { query }) =>
    readPage(
      deps.database,
      { ...store.AWAITING_CONFIRMATION, where: { merchant_id: query.merchant_id } },
      query,
      (row) => presentToOperator(deps, row),
    ),

  async resolveMatchedPayment(deps, { params, body, commit, refuse }) {
    const { outcome, reason: resolution = DEFAULT_REASON } = body;
    const move: Move = { by: 'operator', to: outcome, resolution };
    const found = await store.readPayment(deps.database.query, params.id, refuse);
    return commit({ merchants: booksFor(found, move) }, async (tx) => {
      const row = await store.readPayment(tx.query, found.id, refuse);
      const isLate = outcome === 'completed' && statusAt(row, tx.now) === 'expired';
      const resolved = isLate
        ? await completeLate(deps, tx, row, { resolution, refuse })
        : await moveIfAllowed(deps, tx, row, move, refuse);
      return presentToOperator(deps, resolved);
    });
  },

  async cancelMerchantMatchedPayments(deps, { params, body, commit, refuse }) {
    const { id } = await deps.merchants.read(deps.database.query, params.id, refuse);
    const move: Move = { by: 'operator', to: 'cancelled', resolution: body.reason ?? DEFAULT_REASON };
    const open = { takerId: id, limit: CANCELLED_AT_ONCE };
    const found = await store.readOpenPayments(deps.database.query, open);
    return commit({ merchants: found.flatMap((row) => booksFor(row, move)), alone: true }, async (tx) => {
      const still = await store.readOpenPayments(tx.query, { ...open, ids: found.map((row) => row.id) });
      let cancelled = 0;
      for (const row of still) {
        const isDue = statusAt(row, tx.now) === 'expired';
        await movePayment(deps, tx, row, isDue ? EXPIRE : move);
        if (!isDue) cancelled++;
      }
      return { cancelled, has_more: (await store.readOpenPayments(tx.query, { ...open, limit: 1 })).length > 0 };
    });
  },
};
