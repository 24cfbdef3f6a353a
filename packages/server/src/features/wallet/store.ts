// How this feature reads and writes its tables. The statements are in `store.sql`.
import type { Listing } from '../../platform/db/paging.ts';

export * from '../../../generated/wallet.ts';

/** A merchant's statement has the ledger transfers into and out of `available`. */
export const STATEMENT = {
  from: 'ledger_transfers',
  only: ['available_after IS NOT NULL'],
} satisfies Listing<'ledger_transfers'>;
