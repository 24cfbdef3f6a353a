import type { Row } from '../../platform/db/tables.ts';
import type { Platform } from '../../platform/index.ts';
import type { Transaction } from '../../platform/ledger/index.ts';
import type { Topic } from '../../platform/runtime/topic.ts';
import type { Merchants } from '../operator/index.ts';

export interface Deps
  extends Pick<Platform, 'assets' | 'chains' | 'database' | 'log' | 'meters' | 'signals' | 'write'> {
  merchants: Merchants;
  /** These deposits changed in this transaction, whose ledger transfers are already made. */
  changes: Topic<[Transaction, Row<'deposits'>[]]>;
}
