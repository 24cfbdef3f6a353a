// How this feature reads and writes its tables. The statements are in `store.sql`.
import { readInvoicesAt } from '../../../generated/deposits.ts';
import type { Query } from '../../platform/db/database.ts';
import type { Row } from '../../platform/db/tables.ts';
import { lookupBy } from '../../platform/ledger/index.ts';

export * from '../../../generated/deposits.ts';

export type DepositRow = Row<'deposits'>;
export type DepositAddressRow = Row<'deposit_addresses'>;
/** A transfer that a block reports, and that the address's balance has yet to prove. Its merchant may be the house. */
export type UnprovenRow = Row<'unproven_transfers'>;

export const byIdempotencyKey = lookupBy('deposit_addresses', ['key_id', 'idempotency_key']);

/** The id of the invoice at each of these deposits' addresses that has one. */
export async function readInvoiceIds(query: Query, deposits: { address: string }[]): Promise<Map<string, string>> {
  const invoices = await readInvoicesAt(query, { addresses: deposits.map(({ address }) => address) });
  return new Map(invoices.map(({ address, id }) => [address, id]));
}
