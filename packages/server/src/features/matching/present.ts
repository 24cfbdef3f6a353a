import type { Schemas } from '@tillgate/contract';
import { formatUnits } from '../../platform/ledger/index.ts';
import type { Vault } from '../../platform/runtime/vault.ts';
import type { Deps } from './deps.ts';
import { RATE_DECIMALS } from './fiat.ts';
import type { OfferRow, PaymentRow, Role } from './store.ts';

const openPayTo = (vault: Vault, { pay_to }: OfferRow | PaymentRow, offerId: string): Schemas['PayTo'] =>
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

type CommonFields = Omit<Schemas['OperatorMatchedPayment'], 'merchant_id' | 'counterparty_id'>;

function commonFields({ assets, vault }: Deps, row: PaymentRow): CommonFields {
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
    ...commonFields(deps, row),
    role,
    rate: formatUnits(row.rate, RATE_DECIMALS),
    qr_payload: isMerchant ? row.qr_payload : null,
    order_id: isMerchant ? row.order_id : null,
    offer_id: isMerchant ? null : row.offer_id,
    expires_at: row.expires_at.toISOString(),
  };
}

export const presentToOperator = (deps: Deps, row: PaymentRow): Schemas['OperatorMatchedPayment'] => ({
  ...commonFields(deps, row),
  merchant_id: row.merchant_id,
  counterparty_id: row.counterparty_id,
});
