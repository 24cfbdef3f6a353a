import type { Schemas } from '@tillgate/contract';
import { formatUnits } from '../../platform/ledger/index.ts';
import type { Deps } from './deps.ts';
import { amountDue, atLeastZero } from './states.ts';
import type { InvoiceRow } from './store.ts';

export function presentInvoice({ assets, publicUrl }: Deps, row: InvoiceRow): Schemas['Invoice'] {
  const { currency, network, decimals } = assets.get(row.asset);
  const coins = (units: bigint): string => formatUnits(units, decimals);
  return {
    id: row.id,
    status: row.status,
    currency,
    network: String(network),
    deposit_address: row.address,
    checkout_url: `${publicUrl}/checkout/${row.token}`,
    amount: coins(row.amount),
    amount_received: coins(row.received),
    amount_pending: coins(row.pending),
    amount_due: coins(amountDue(row)),
    amount_overpaid: coins(atLeastZero(row.received - row.refunded_unpaid - row.amount)),
    paid_late: row.paid_late,
    fee: coins(row.fee),
    amount_refunded: coins(row.refunded),
    underpayment_tolerance_bps: row.tolerance_bps,
    order_id: row.order_id,
    description: row.description,
    redirect_url: row.redirect_url,
    metadata: row.metadata,
    expires_at: row.expires_at.toISOString(),
    paid_at: row.paid_at?.toISOString() ?? null,
    created_at: row.created_at.toISOString(),
  };
}
