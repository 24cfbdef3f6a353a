import type { Schemas } from '@tillgate/contract';
import type { Query } from '../../platform/db/database.ts';
import { formatUnits } from '../../platform/ledger/index.ts';
import type { Vault } from '../../platform/runtime/vault.ts';
import type { Deps } from './deps.ts';
import { type Fiat, RATE_DECIMALS } from './fiat.ts';

export type Role = Schemas['MatchedPaymentRole'];

/** What a payment copies from its offer. */
interface Terms extends Fiat {
  asset: string;
  rate: bigint;
  pay_to: Extract<Schemas['PayTo'], { type: 'promptpay' }> | { type: 'bank'; sealed: string };
}

export interface OfferRow extends Terms {
  id: string;
  merchant_id: string;
  sequence: number;
  status: Schemas['OfferStatus'];
  amount: bigint;
  remaining: bigint;
  reserved: bigint;
  sold: bigint;
  min_fill: bigint;
  created_at: Date;
}

export interface PaymentRow extends Terms {
  id: string;
  merchant_id: string;
  sequence: number;
  counterparty_id: string;
  counterparty_sequence: number;
  paid_sequence: number | null;
  offer_id: string;
  order_id: string | null;
  status: Schemas['MatchedPaymentStatus'];
  amount: bigint;
  fiat_amount: bigint;
  qr_payload: string | null;
  resolution: string | null;
  expires_at: Date;
  paid_at: Date | null;
  disputed_at: Date | null;
  created_at: Date;
}

export const partyOf = (row: PaymentRow, role: Role): string =>
  role === 'merchant' ? row.merchant_id : row.counterparty_id;

export const offerOf = async (query: Query, { offer_id }: PaymentRow): Promise<OfferRow> =>
  (await query<OfferRow>('SELECT * FROM offers WHERE id = $1', [offer_id]))[0] as OfferRow;

/** Bank instructions hold an account number. */
export const sealPayTo = (vault: Vault, payTo: Schemas['PayTo'], offerId: string): Terms['pay_to'] =>
  payTo.type === 'bank' ? { type: 'bank', sealed: vault.seal(payTo.instructions, offerId) } : payTo;

const openPayTo = (vault: Vault, { pay_to }: Terms, offerId: string): Schemas['PayTo'] =>
  pay_to.type === 'bank' ? { type: 'bank', instructions: vault.open(pay_to.sealed, offerId) } : pay_to;

export function presentOffer({ assets, vault }: Deps, row: OfferRow): Schemas['Offer'] {
  const { currency, network, decimals } = assets.get(row.asset);
  return {
    id: row.id,
    status: row.status,
    currency,
    network: String(network),
    amount: formatUnits(row.amount, decimals),
    remaining: formatUnits(row.remaining, decimals),
    reserved: formatUnits(row.reserved, decimals),
    sold: formatUnits(row.sold, decimals),
    fiat_currency: row.fiat_currency,
    rate: formatUnits(row.rate, RATE_DECIMALS),
    min_fill: formatUnits(row.min_fill, decimals),
    pay_to: openPayTo(vault, row, row.id),
    created_at: row.created_at.toISOString(),
  };
}

type SeenByAll = Omit<Schemas['OperatorMatchedPayment'], 'merchant_id' | 'counterparty_id'>;

function seenByAll({ assets, vault }: Deps, row: PaymentRow): SeenByAll {
  const { currency, network, decimals } = assets.get(row.asset);
  return {
    id: row.id,
    status: row.status,
    fiat_amount: formatUnits(row.fiat_amount, row.fiat_decimals),
    fiat_currency: row.fiat_currency,
    amount: formatUnits(row.amount, decimals),
    currency,
    network: String(network),
    pay_to: openPayTo(vault, row, row.offer_id),
    resolution: row.resolution,
    paid_at: row.paid_at?.toISOString() ?? null,
    disputed_at: row.disputed_at?.toISOString() ?? null,
    created_at: row.created_at.toISOString(),
  };
}

/** Neither side learns who the other is, or what the other calls the payment. */
export function presentPayment(deps: Deps, row: PaymentRow, role: Role): Schemas['MatchedPayment'] {
  const isMerchant = role === 'merchant';
  return {
    ...seenByAll(deps, row),
    role,
    rate: formatUnits(row.rate, RATE_DECIMALS),
    qr_payload: isMerchant ? row.qr_payload : null,
    order_id: isMerchant ? row.order_id : null,
    offer_id: isMerchant ? null : row.offer_id,
    expires_at: row.expires_at.toISOString(),
  };
}

export const presentToOperator = (deps: Deps, row: PaymentRow): Schemas['OperatorMatchedPayment'] => ({
  ...seenByAll(deps, row),
  merchant_id: row.merchant_id,
  counterparty_id: row.counterparty_id,
});
