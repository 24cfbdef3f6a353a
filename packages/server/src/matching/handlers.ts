import type { Schemas } from '@tillgate/contract';
import type { Query } from '../db/database.ts';
import { readPage } from '../db/paging.ts';
import type { Handlers } from '../feature.ts';
import type { Gateway } from '../gateway.ts';
import type { Call } from '../http/call.ts';
import type { Transaction } from '../ledger/index.ts';
import type { Refuse } from '../runtime/refusal.ts';
import { matchPayment } from './match.ts';
import { booksFor, canMove, type Move, movePayment, statusAt } from './moves.ts';
import { closeOffer, openOffer } from './offers.ts';
import {
  type OfferRow,
  type PaymentRow,
  partyOf,
  presentOffer,
  presentPayment,
  presentToOperator,
  type Role,
} from './rows.ts';

async function readOffer(
  query: Query,
  { merchant, params, refuse }: Pick<Call<'getOffer'>, 'merchant' | 'params' | 'refuse'>,
): Promise<OfferRow> {
  const [offer] = await query<OfferRow>('SELECT * FROM offers WHERE id = $1 AND merchant_id = $2', [
    params.id,
    merchant.id,
  ]);
  if (!offer) throw refuse('NOT_FOUND');
  return offer;
}

async function readPayment(query: Query, id: string, refuse: Refuse<'NOT_FOUND'>): Promise<PaymentRow> {
  const [row] = await query<PaymentRow>('SELECT * FROM matched_payments WHERE id = $1', [id]);
  if (!row) throw refuse('NOT_FOUND');
  return row;
}

async function moveIfAllowed(
  gateway: Gateway,
  tx: Transaction,
  { params, refuse }: Pick<Call<'cancelMatchedPayment'>, 'params' | 'refuse'>,
  move: Move,
): Promise<PaymentRow> {
  const row = await readPayment(tx.query, params.id, refuse);
  const status = statusAt(row, tx.now);
  if (!canMove(status, move)) throw refuse('CONFLICT', { current_status: status });
  return movePayment(gateway, tx, row, move);
}

async function moveAsParty(
  gateway: Gateway,
  call: Call<'cancelMatchedPayment'>,
  move: Move & { by: Role },
): Promise<Schemas['MatchedPayment']> {
  const found = await readPayment(gateway.database.query, call.params.id, call.refuse);
  if (partyOf(found, move.by) !== call.merchant.id) throw call.refuse('NOT_FOUND');
  return call.commit({ merchants: booksFor(found, move) }, async (tx) =>
    presentPayment(gateway, await moveIfAllowed(gateway, tx, call, move), move.by),
  );
}

export const handlers: Handlers<'matching'> = {
  createOffer: (gateway, call) =>
    call.commit({}, async (tx) => presentOffer(gateway, await openOffer(gateway, tx, call))),

  listOffers: (gateway, { merchant, query }) =>
    readPage(
      gateway.database,
      { from: 'offers', where: { merchant_id: merchant.id, status: query.status } },
      query,
      (row: OfferRow) => presentOffer(gateway, row),
    ),

  getOffer: async (gateway, call) => presentOffer(gateway, await readOffer(gateway.database.query, call)),

  cancelOffer: (gateway, call) =>
    call.commit({}, async (tx) => {
      const offer = await readOffer(tx.query, call);
      if (offer.status !== 'open') throw call.refuse('CONFLICT', { current_status: offer.status });
      return presentOffer(gateway, closeOffer(gateway, tx, offer));
    }),

  createMatchedPayment: (gateway, call) => matchPayment(gateway, { ...call, isPromptpay: false }),

  createPromptpayPayment(gateway, call) {
    if (call.merchant.country !== 'TH') throw call.refuse('NOT_TH');
    return matchPayment(gateway, { ...call, body: { ...call.body, fiat_currency: 'THB' }, isPromptpay: true });
  },

  listMatchedPayments: (gateway, { merchant, query }) =>
    readPage(
      gateway.database,
      {
        from: 'matched_payment_sides',
        where: { role: query.role, viewer_id: merchant.id, status: query.status, viewer_order_id: query.order_id },
        unique: 'viewer_order_id',
        by: 'viewer_sequence',
      },
      query,
      (row: PaymentRow & { role: Role }) => presentPayment(gateway, row, row.role),
    ),

  async getMatchedPayment(gateway, { merchant, params, refuse }) {
    const row = await readPayment(gateway.database.query, params.id, refuse);
    const role = row.merchant_id === merchant.id ? 'merchant' : 'counterparty';
    if (partyOf(row, role) !== merchant.id) throw refuse('NOT_FOUND');
    return presentPayment(gateway, row, role);
  },

  markMatchedPaymentPaid: (gateway, call) => moveAsParty(gateway, call, { by: 'merchant', to: 'paid' }),

  cancelMatchedPayment: (gateway, call) => moveAsParty(gateway, call, { by: 'merchant', to: 'cancelled' }),

  confirmMatchedPayment: (gateway, call) => moveAsParty(gateway, call, { by: 'counterparty', to: 'completed' }),

  listPaidMatchedPayments: (gateway, { query }) =>
    readPage(
      gateway.database,
      { from: 'matched_payments', only: "status = 'paid'", by: 'paid_sequence' },
      query,
      (row: PaymentRow) => presentToOperator(gateway, row),
    ),

  async resolveMatchedPayment(gateway, call) {
    const { outcome, reason = 'The operator decided it' } = call.body;
    const move: Move = { by: 'operator', to: outcome, resolution: reason };
    const found = await readPayment(gateway.database.query, call.params.id, call.refuse);
    return call.commit({ merchants: booksFor(found, move) }, async (tx) =>
      presentToOperator(gateway, await moveIfAllowed(gateway, tx, call, move)),
    );
  },
};
