// Accepting money on its way out. Payouts and refunds come through here too.

import { readAddress, readAmount, signalsOf, type WalletAsset } from '../../platform/chains/index.ts';
import { formatUnits, HOUSE, type Transaction } from '../../platform/ledger/index.ts';
import { newId } from '../../platform/runtime/ids.ts';
import type { Refuse } from '../../platform/runtime/refusal.ts';
import type { MerchantRow } from '../operator/index.ts';
import type { GateError } from '../wallet/index.ts';
import type { Deps } from './deps.ts';
import { presentWithdrawal } from './present.ts';
import type { WithdrawalRow } from './store.ts';

export interface Recipient {
  to_address: string;
  amount: bigint;
  memo: string | null;
}

export interface Sending<Kind> {
  kind: Kind;
  merchant: MerchantRow;
  keyId: string;
  asset: WalletAsset;
  recipients: Recipient[];
  /** What the rail's `canSign` said, asked before the write began. */
  canSign: boolean;
  sourceId?: string;
  clientReference?: string | undefined;
}

/** `index` is the recipient's place in a payout. */
export function readRecipient(
  asset: WalletAsset,
  given: { to_address: string; amount: string; memo?: string | undefined },
  refuse: Refuse<'INVALID_DESTINATION' | 'BELOW_MINIMUM' | 'MEMO_NOT_ALLOWED'>,
  index?: number,
): Recipient {
  const amount = readAmount(asset, given.amount, index === undefined ? 'amount' : `recipients.${index}.amount`);
  const to_address = readAddress(asset, given.to_address, refuse, index);
  if (given.memo && !asset.rail.supportsMemo)
    throw refuse('MEMO_NOT_ALLOWED', index === undefined ? undefined : { recipient_index: index });
  if (amount < asset.minAmount)
    throw refuse('BELOW_MINIMUM', { min_amount: formatUnits(asset.minAmount, asset.decimals), recipient_index: index });
  return { to_address, amount, memo: given.memo || null };
}

/** The books that `holdWithdrawals` needs beside the merchant's: the approval queue is numbered by the house. */
export const booksForSending = (merchant: MerchantRow): string[] =>
  Object.keys(merchant.approval_thresholds).length > 0 ? [HOUSE] : [];

/** Holds every recipient's amount and fee, or none. The cap and the approval threshold judge their total. */
export async function holdWithdrawals<Kind extends WithdrawalRow['kind']>(
  deps: Deps,
  tx: Transaction,
  sending: Sending<Kind>,
  refuse: Refuse<GateError<NoInfer<Kind>>> & Refuse<'NO_HOT_WALLET'>,
): Promise<WithdrawalRow[]> {
  const { kind, merchant, asset, recipients, sourceId = null } = sending;
  const fee = asset.withdrawalFee;
  const amount = recipients.reduce((sum, recipient) => sum + recipient.amount, 0n);
  if (!sending.canSign) throw refuse('NO_HOT_WALLET');
  const fees = fee * BigInt(recipients.length);
  const { needsApproval } = await deps.gate.admit(tx, { outflow: kind, merchant, asset, amount, fees }, refuse);

  tx.afterCommit(() => deps.signals.emit(signalsOf(asset.network).send));
  return recipients.map((recipient) => {
    const row: WithdrawalRow = {
      id: newId('wd'),
      merchant_id: merchant.id,
      sequence: tx.nextSequence(merchant.id),
      kind,
      source_id: sourceId,
      key_id: sending.keyId,
      client_reference: sending.clientReference ?? null,
      network: asset.network,
      asset: asset.id,
      to_address: recipient.to_address,
      memo: recipient.memo,
      amount: recipient.amount,
      fee,
      status: needsApproval ? 'pending_approval' : 'pending',
      approval_sequence: needsApproval ? tx.nextSequence(HOUSE) : null,
      is_signed: false,
      signed_at: null,
      tx_hash: null,
      delay_reason: null,
      failure: null,
      created_at: tx.now,
    };
    tx.insert('withdrawals', row);
    tx.transfer({
      merchantId: merchant.id,
      type: kind,
      asset: asset.id,
      from: 'available',
      to: 'held',
      amount: row.amount + fee,
      sourceId: sourceId ?? row.id,
    });
    tx.emit(merchant.id, 'withdrawal.created', presentWithdrawal(deps.assets, row));
    return row;
  });
}
