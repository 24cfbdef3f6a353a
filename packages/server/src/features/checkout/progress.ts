import type { Schemas } from '@tillgate/contract';
import type { WalletAsset } from '../../platform/chains/index.ts';
import type { Row } from '../../platform/db/tables.ts';
import type { Deps } from './deps.ts';
import * as store from './store.ts';

/** All that an invoice's page shows. */
export interface Checkout {
  invoice: Schemas['Invoice'];
  progress: Schemas['InvoiceProgress'];
  merchantName: string;
  dueUnits: bigint;
  /** Absent if the gateway no longer watches it. */
  asset: WalletAsset | undefined;
  /** Every deposit to its address, of any asset or status. */
  deposits: Row<'deposits'>[];
  /** Those that are in another asset, and so do not pay it. */
  strays: Row<'deposits'>[];
}

export async function readCheckout(deps: Deps, token: string): Promise<Checkout | undefined> {
  const { query } = deps.database;
  const found = await store.findByToken(query, { token });
  if (!found) return undefined;
  const deposits = await store.readDeposits(query, { address: found.address });
  const payments = deposits.filter(({ asset }) => asset === found.asset);
  const strays = deposits.filter(({ asset, status }) => asset !== found.asset && status !== 'reversed');
  const now = deps.now();
  // The state is derived here too, so that the page stops asking for money at the very second of expiry.
  const row = { ...found, ...deps.invoices.stateOf(found, payments, now) };
  const invoice = deps.invoices.present(row);
  const asset = deps.chains.assets.find(({ id }) => id === row.asset);
  const isBarred = row.merchant_status === 'suspended' || row.merchant_status === 'banned';
  const { status, amount_received, amount_pending, amount_due } = invoice;
  return {
    invoice,
    progress: {
      status,
      is_payable: asset !== undefined && !isBarred && deps.invoices.isOpen(row) && amount_due !== '0',
      amount_received,
      amount_pending,
      amount_due,
      stray_deposits: strays.length,
      confirmations: payments.findLast((payment) => payment.status === 'confirming')?.confirmations ?? 0,
      confirmations_needed: asset?.rail.confirmations ?? 0,
      seconds_left: Math.max(0, Math.ceil((row.expires_at.getTime() - now.getTime()) / 1000)),
    },
    merchantName: row.merchant_name,
    dueUnits: deps.invoices.amountDue(row),
    asset,
    deposits,
    strays,
  };
}
