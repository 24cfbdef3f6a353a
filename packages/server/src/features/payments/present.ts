import type { Schemas } from '@tillgate/contract';
import type { PaymentRow } from './store.ts';

export function presentPayment(publicUrl: string, row: PaymentRow): Schemas['Payment'] {
  const checkoutUrl = row.checkout_token && `${publicUrl}/checkout/${row.checkout_token}`;
  const challenge = row.status === 'requires_method' ? row.challenge : null;
  return {
    id: row.id,
    sequence: Number(row.sequence),
    status: row.status,
    amount: Number(row.amount),
    currency: 'USD',
    fee: Number(row.fee),
    amount_refunded: Number(row.amount_refunded),
    customer_id: row.customer_id,
    customer_email: row.customer_email,
    method: row.method,
    checkout_url: checkoutUrl,
    next_action: challenge && {
      type: 'three_d_secure',
      url: challenge.url ?? String(checkoutUrl),
      creq: challenge.creq ?? null,
    },
    failure: row.failure,
    description: row.description,
    order_id: row.order_id,
    redirect_url: row.redirect_url,
    metadata: row.metadata,
    settles_at: row.settles_at?.toISOString() ?? null,
    created_at: row.created_at.toISOString(),
  };
}
