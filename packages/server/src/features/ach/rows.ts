import type { Schemas } from '@tillgate/contract';

export interface FileRow {
  id: string;
  sequence: number;
  file_number: number;
  entries_so_far: number;
  effective_date: string;
  entry_count: number;
  debit_amount: bigint;
  credit_amount: bigint;
  sealed_content: string;
  created_at: Date;
}

/** A debit has the id of its payment, and a credit that of its refund. */
export interface EntryRow {
  id: string;
  merchant_id: string;
  payment_id: string;
  amount: bigint;
  trace: string | null;
}

export interface FlagRow extends Omit<Schemas['AchFlag'], 'amount' | 'created_at'> {
  merchant_id: string | null;
  amount: bigint;
  created_at: Date;
}

export const directionOf = ({ id, payment_id }: EntryRow): 'debit' | 'credit' =>
  id === payment_id ? 'debit' : 'credit';

export function presentFile(
  row: Omit<FileRow, 'file_number' | 'entries_so_far' | 'sealed_content'>,
): Schemas['AchFile'] {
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
