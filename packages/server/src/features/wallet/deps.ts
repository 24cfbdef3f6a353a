import type { Row } from '../../platform/db/tables.ts';
import type { Platform } from '../../platform/index.ts';

export interface Deps extends Pick<Platform, 'assets' | 'chains' | 'database' | 'now' | 'settings'> {
  /** Concurrent calls share one query. */
  readBalances(merchantId: string): Promise<Row<'balances'>[]>;
}
