import type { Schemas } from '@tillgate/contract';
import type { WalletAsset } from '../chains/index.ts';
import type { DepositRow } from '../deposits/index.ts';
import type { Gateway } from '../gateway.ts';
import { amountDue, type InvoiceRow, isOpen, presentInvoice, standingOf } from '../invoices/index.ts';
import type { MerchantRow } from '../operator/index.ts';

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

export async function readCheckout(gateway: Gateway, token: string): Promise<Checkout | undefined> {
  const { query } = gateway.database;
  const [found] = await query<Found>(BY_TOKEN, [token]);
  if (!found) return undefined;
  const deposits = await query<DepositRow>('SELECT * FROM deposits WHERE address = $1 ORDER BY sequence', [
    found.address,
  ]);
  const payments = deposits.filter(({ asset }) => asset === found.asset);
  const strays = deposits.filter(({ asset, status }) => asset !== found.asset && status !== 'reversed');
  const now = gateway.now();
  // Judged here too, so that the page stops asking for money at the very second of expiry.
  const row = { ...found, ...standingOf(found, payments, now) };
  const invoice = presentInvoice(gateway, row);
  const asset = gateway.chains.assets.find(({ id }) => id === row.asset);
  const isBarred = row.merchant_status === 'suspended' || row.merchant_status === 'banned';
  const { status, amount_received, amount_pending, amount_due } = invoice;
  return {
    invoice,
    progress: {
      status,
      is_payable: asset !== undefined && !isBarred && isOpen(row) && amount_due !== '0',
      amount_received,
      amount_pending,
      amount_due,
      stray_deposits: strays.length,
      confirmations: payments.findLast((payment) => payment.status === 'confirming')?.confirmations ?? 0,
      confirmations_needed: asset?.rail.confirmations ?? 0,
      seconds_left: Math.max(0, Math.ceil((row.expires_at.getTime() - now.getTime()) / 1000)),
    },
    merchantName: row.merchant_name,
    dueUnits: amountDue(row),
    asset,
    deposits,
    strays,
  };
}
