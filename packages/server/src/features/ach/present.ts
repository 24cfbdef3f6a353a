import type { Schemas } from '@tillgate/contract';
import type { FILES, FileRow, FlagRow } from './store.ts';

export function presentFile(row: Pick<FileRow, (typeof FILES.columns)[number]>): Schemas['AchFile'] {
  return {
    id: row.id,
    effective_date: row.effective_date,
    entry_count: row.entry_count,
    debit_amount: Number(row.debit_amount),
    credit_amount: Number(row.credit_amount),
    created_at: row.created_at.toISOString(),
  };
}

export function presentFlag(row: FlagRow): Schemas['AchFlag'] {
  const { id, ach_return_code, original_trace, payment_id, outcome } = row;
  const [amount, created_at] = [Number(row.amount), row.created_at.toISOString()];
  return { id, ach_return_code, original_trace, amount, payment_id, outcome, created_at };
}
