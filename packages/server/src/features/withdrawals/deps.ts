import type { Row } from '../../platform/db/tables.ts';
import type { Platform } from '../../platform/index.ts';
import type { Transaction } from '../../platform/ledger/index.ts';
import type { Topic } from '../../platform/runtime/topic.ts';
import type { Deposits } from '../deposits/index.ts';
import type { Energy } from '../energy/index.ts';
import type { OutflowGate } from '../wallet/index.ts';

export interface Deps
  extends Pick<
    Platform,
    'assets' | 'chains' | 'database' | 'log' | 'meters' | 'now' | 'settings' | 'signals' | 'write'
  > {
  deposits: Deposits;
  energy: Energy;
  gate: OutflowGate;
  /** These withdrawals, each of a payout or a refund, changed status in this transaction. */
  changes: Topic<[Transaction, Row<'withdrawals'>[]]>;
  /** Concurrent calls share one query. */
  read(id: string): Promise<Row<'withdrawals'>[]>;
}
