// A flag's state machine. Files do not change, and an entry's state is that of its payment or refund.

import type { Transaction } from '../../platform/ledger/index.ts';
import type { Refuse } from '../../platform/runtime/refusal.ts';
import type { FlagRow } from './store.ts';

type Outcome = FlagRow['outcome'];

const ALLOWED: Partial<Record<Outcome, Outcome[]>> = { late: ['booked'] };

export function updateFlag(tx: Transaction, flag: FlagRow, outcome: Outcome, refuse: Refuse<'CONFLICT'>): FlagRow {
  if (!ALLOWED[flag.outcome]?.includes(outcome)) throw refuse('CONFLICT', { current_status: flag.outcome });
  tx.update('ach_flags', flag.id, { outcome });
  return { ...flag, outcome };
}
