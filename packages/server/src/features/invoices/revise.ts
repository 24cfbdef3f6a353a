// Every change to an invoice after it is made, with the fee and the events that go with it, happens here.

import type { EventType } from '@tillgate/contract';
import { type Funded, HOUSE, type Transaction, USD } from '../../platform/ledger/index.ts';
import type { DepositRow } from '../deposits/index.ts';
import type { Deps } from './deps.ts';
import { countOpen } from './open-count.ts';
import { type InvoiceRow, presentInvoice } from './rows.ts';
import { atLeastZero, isOpen, standingOf } from './states.ts';

export interface Revision {
  /** As read in this transaction. */
  row: InvoiceRow;
  change?: Partial<Pick<InvoiceRow, 'is_cancelled' | 'refunded' | 'refunded_unpaid'>>;
}

/** Counts a refund. One that failed is counted again with its amount negative, and the same `wasPaid`. */
export const withRefund = (row: InvoiceRow, amount: bigint, wasPaid: boolean): Revision => ({
  row,
  change: { refunded: row.refunded + amount, refunded_unpaid: row.refunded_unpaid + (wasPaid ? 0n : amount) },
});

/** Returns the fee that is now taken. A fee may not overdraw, so what the balance cannot cover stays owed. */
function settleFee(tx: Transaction, { id, merchant_id, asset, fee_taken }: InvoiceRow, fee: bigint): bigint {
  const movement = { merchantId: merchant_id, asset, sourceId: id };
  if (fee < fee_taken) {
    tx.transfer({ ...movement, type: 'fee_release', from: 'fees', to: 'available', amount: fee_taken - fee });
    return fee;
  }
  const stillOwed = atLeastZero(fee - fee_taken - atLeastZero(tx.balance(merchant_id, asset).available));
  tx.transfer({ ...movement, type: 'fee', from: 'available', to: 'fees', amount: fee - fee_taken - stillOwed });
  return fee - stillOwed;
}

/** A shop ships on `invoice.paid`, so an invoice that is `paid` again because its refund failed does not repeat it. */
function eventFor(before: InvoiceRow, after: InvoiceRow): Extract<EventType, `invoice.${string}`> | undefined {
  const { status } = after;
  if (after.paid_at && !before.paid_at) return 'invoice.paid';
  if (after.received < before.received || after.received + after.pending < before.received + before.pending)
    return 'invoice.reversed';
  if (after.refunded < before.refunded) return 'invoice.updated';
  const isNews = after.refunded > 0n ? after.refunded > before.refunded : status !== before.status;
  if (isNews && status !== 'awaiting_deposit') return `invoice.${status}`;
  return isNews || after.received !== before.received || after.pending !== before.pending
    ? 'invoice.updated'
    : undefined;
}

/** Judges each invoice afresh by its deposits, the time and its change. Returns them as they then stand. */
export async function reviseInvoices(deps: Deps, tx: Transaction, revisions: Revision[]): Promise<InvoiceRow[]> {
  if (revisions.length === 0) return [];
  const payments = new Map(revisions.map(({ row }): [string, DepositRow[]] => [`${row.asset} ${row.address}`, []]));
  const deposits = await tx.query<DepositRow>('SELECT * FROM deposits WHERE address = ANY($1)', [
    revisions.map(({ row }) => row.address),
  ]);
  for (const deposit of deposits) payments.get(`${deposit.asset} ${deposit.address}`)?.push(deposit);

  return revisions.map(({ row, change }) => {
    const standing = standingOf({ ...row, ...change }, payments.get(`${row.asset} ${row.address}`) ?? [], tx.now);
    const changes = { ...change, ...standing, fee_taken: settleFee(tx, row, standing.fee) };
    const after = { ...row, ...changes };
    const event = eventFor(row, after);
    if (event || after.fee_taken !== row.fee_taken) tx.update('invoices', row.id, changes);
    if (isOpen(after) !== isOpen(row)) countOpen(tx, row.merchant_id, isOpen(after) ? 1 : -1);
    if (event) tx.emit(row.merchant_id, event, presentInvoice(deps, after));
    return after;
  });
}

export async function reviseInvoice(deps: Deps, tx: Transaction, revision: Revision): Promise<InvoiceRow> {
  return (await reviseInvoices(deps, tx, [revision]))[0] as InvoiceRow;
}

async function reviseWhere(deps: Deps, tx: Transaction, where: string, values: unknown[]): Promise<void> {
  const rows = await tx.query<InvoiceRow>(`SELECT * FROM invoices WHERE ${where} ORDER BY id`, values);
  await reviseInvoices(
    deps,
    tx,
    rows.map((row) => ({ row })),
  );
}

export const reviseByIds = (deps: Deps, tx: Transaction, ids: string[]): Promise<void> =>
  reviseWhere(deps, tx, 'id = ANY($1)', [ids]);

/** Revises the invoices that these deposits reached. */
export const followDeposits = (deps: Deps, tx: Transaction, deposits: DepositRow[]): Promise<void> =>
  reviseWhere(deps, tx, 'address = ANY($1)', [deposits.map(({ address }) => address)]);

/** A fee stays owed only while the balance is empty, so taking it when money arrives leaves no moment to spend it first. */
export async function collectFees(deps: Deps, tx: Transaction, { merchantId, asset }: Funded): Promise<void> {
  if (merchantId !== HOUSE && asset !== USD.id)
    await reviseWhere(deps, tx, 'merchant_id = $1 AND asset = $2 AND fee_taken < fee', [merchantId, asset]);
}
