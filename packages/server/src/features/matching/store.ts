// How this feature reads and writes its tables. The statements are in `store.sql`.
import { findOffer, findPayment } from '../../../generated/matching.ts';
import type { Query } from '../../platform/db/database.ts';
import type { Listing } from '../../platform/db/paging.ts';
import type { Row, RowOf } from '../../platform/db/tables.ts';
import { HOUSE, lookupBy } from '../../platform/ledger/index.ts';
import type { Refuse } from '../../platform/runtime/refusal.ts';
import { required } from '../../platform/runtime/required.ts';

export * from '../../../generated/matching.ts';

/** Without the columns that only the search reads. */
export type OfferRow = Omit<Row<'offers'>, 'position' | 'min_fiat' | 'max_fiat' | 'shelf'>;
export type PaymentRow = Row<'matched_payments'>;
export type Role = RowOf<'matched_payment_sides'>['role'];

export const byOrderId = lookupBy('matched_payments', ['merchant_id', 'order_id']);

export const AWAITING_CONFIRMATION = {
  from: 'matched_payments',
  only: ["status = 'paid'"],
  by: 'paid_sequence',
  book: HOUSE,
} satisfies Listing<'matched_payments'>;

export const partyOf = (row: PaymentRow, role: Role): string =>
  role === 'merchant' ? row.merchant_id : row.counterparty_id;

export const offerOf = async (query: Query, { offer_id }: PaymentRow): Promise<OfferRow> =>
  required(await findOffer(query, { id: offer_id }));

export async function readPayment(query: Query, id: string, refuse: Refuse<'NOT_FOUND'>): Promise<PaymentRow> {
  const row = await findPayment(query, { id });
  if (!row) throw refuse('NOT_FOUND');
  return row;
}
