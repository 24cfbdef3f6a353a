import type { Row } from '../../platform/db/tables.ts';

/** A payout's status is derived from those of its withdrawals. */
export function statusOf(withdrawals: Row<'withdrawals'>[]): Row<'payouts'>['status'] {
  const statuses = new Set(withdrawals.map(({ status }) => status));
  if (statuses.has('pending_approval')) return 'pending_approval';
  if (statuses.has('pending') || statuses.has('broadcast')) return 'pending';
  if (!statuses.has('failed')) return 'confirmed';
  return statuses.has('confirmed') ? 'partially_failed' : 'failed';
}
