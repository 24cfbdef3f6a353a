import type { Schemas } from '@tillgate/contract';
import type { WalletAsset } from '../../platform/chains/index.ts';
import type { DepositRow } from '../deposits/index.ts';
import type { InvoiceRow } from '../invoices/index.ts';
import type { MerchantRow } from '../operator/index.ts';
import type { Deps } from './deps.ts';

/** All that an invoice's page shows. */
export interface Checkout {
  invoice: Schemas['Invoice'];
  progress: Schemas['InvoiceProgress'];
  merchantName: string;
  dueUnits: bigint;
  /** Absent if the gateway no longer watches it. */
  asset: WalletAsset | undefined;
  /** Every deposit to its address, of any asset or status. */
  deposits: DepositRow[];
  /** Those that are in another asset, and so do not pay it. */
  strays: DepositRow[];
}

type Found = InvoiceRow & { merchant_name: string; merchant_status: MerchantRow['status'] };

const BY_TOKEN = `
  SELECT i.*, m.name AS merchant_name, m.status AS merchant_status
  FROM invoices i JOIN merchants m ON m.id = i.merchant_id WHERE token = $1`;

export async function readCheckout(deps: Deps, token: string): Promise<Checkout | undefined> {
  const { query } = deps.database;
  const [found] = await query<Found>(BY_TOKEN, [token]);
  if (!found) return undefined;
  const deposits = await query<DepositRow>('SELECT * FROM deposits WHERE address = $1 ORDER BY sequence', [
    found.address,
  ]);
  const payments = deposits.filter(({ asset }) => asset === found.asset);
  const strays = deposits.filter(({ asset, status }) => asset !== found.asset && status !== 'reversed');
  const now = deps.now();
  // Judged here too, so that the page stops asking for money at the very second of expiry.
  const row = { ...found, ...deps.invoices.standingOf(found, payments, now) };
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
