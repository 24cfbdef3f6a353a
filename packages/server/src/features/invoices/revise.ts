// Every change to an invoice after it is made, with the fee and the events that go with it, happens here.

import type { EventType } from '@tillgate/contract';
import type { Row } from '../../platform/db/tables.ts';
import { type Funded, HOUSE, type Transaction, USD } from '../../platform/ledger/index.ts';
import { required } from '../../platform/runtime/required.ts';
import type { Deps } from './deps.ts';
import { presentInvoice } from './present.ts';
import { atLeastZero, isOpen, stateOf } from './states.ts';
import type { InvoiceRow } from './store.ts';
import * as store from './store.ts';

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
  const hasChanged = after.refunded > 0n ? after.refunded > before.refunded : status !== before.status;
  if (hasChanged && status !== 'awaiting_deposit') return `invoice.${status}`;
  return hasChanged || after.received !== before.received || after.pending !== before.pending
    ? 'invoice.updated'
    : undefined;
}

/** Derives each invoice's state again from its deposits, the time and its change, and returns the new rows. */
export async function reviseInvoices(deps: Deps, tx: Transaction, revisions: Revision[]): Promise<InvoiceRow[]> {
  if (revisions.length === 0) return [];
  const payments = new Map(
    revisions.map(({ row }): [string, Row<'deposits'>[]] => [`${row.asset} ${row.address}`, []]),
  );
  const deposits = await store.readDeposits(tx.query, { addresses: revisions.map(({ row }) => row.address) });
  for (const deposit of deposits) payments.get(`${deposit.asset} ${deposit.address}`)?.push(deposit);

  return revisions.map(({ row, change }) => {
    const state = stateOf({ ...row, ...change }, payments.get(`${row.asset} ${row.address}`) ?? [], tx.now);
    const changes = { ...change, ...state, fee_taken: settleFee(tx, row, state.fee) };
    const after = { ...row, ...changes };
    const event = eventFor(row, after);
    if (event || after.fee_taken !== row.fee_taken) tx.update('invoices', row.id, changes);
    if (isOpen(after) !== isOpen(row))
      store.addToOpenCount(tx, { merchant_id: row.merchant_id, count: isOpen(after) ? 1 : -1 });
    if (event) tx.emit(row.merchant_id, event, presentInvoice(deps, after));
    return after;
  });
}

export async function reviseInvoice(deps: Deps, tx: Transaction, revision: Revision): Promise<InvoiceRow> {
  return required((await reviseInvoices(deps, tx, [revision]))[0]);
}

export async function reviseRows(deps: Deps, tx: Transaction, rows: InvoiceRow[]): Promise<void> {
  const revisions = rows.map((row) => ({ row }));
  await reviseInvoices(deps, tx, revisions);
}

/** Revises the invoices that these deposits reached. */
export const followDeposits = async (deps: Deps, tx: Transaction, deposits: Row<'deposits'>[]): Promise<void> =>
  reviseRows(deps, tx, await store.readByAddresses(tx.query, { addresses: deposits.map(({ address }) => address) }));

/** A fee stays owed only while the balance is empty, so taking it when money arrives leaves no moment to spend it first. */
export async function collectFees(deps: Deps, tx: Transaction, { merchantId, asset }: Funded): Promise<void> {
  if (merchantId !== HOUSE && asset !== USD.id)
    await reviseRows(deps, tx, await store.readOwingFees(tx.query, { merchantId, asset }));
}
