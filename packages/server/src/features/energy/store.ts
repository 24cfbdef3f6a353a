// How this feature reads and writes its tables. The statements are in `store.sql`.
import type { Listing } from '../../platform/db/paging.ts';
import type { Row } from '../../platform/db/tables.ts';
import { lookupBy } from '../../platform/ledger/index.ts';

export * from '../../../generated/energy.ts';

/** Without the columns that only the database and the statements use. */
export type OrderRow = Omit<Row<'energy_orders'>, 'position' | 'next_call_at' | 'unsure_terms'>;
/** The providers' quotes, cheapest first. The order is with the first. */
export type Routes = OrderRow['routes'];
export type Route = Routes[number];

export const byNeed = lookupBy('energy_orders', ['need_id']);

export const AWAITING_PROVIDER = {
  from: 'energy_orders',
  only: ["status = 'pending'", 'calls > 0'],
  by: 'position',
} satisfies Listing<'energy_orders'>;
