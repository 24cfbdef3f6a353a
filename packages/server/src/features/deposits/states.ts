// A deposit's state machine. Each status keeps the money in its own account, so each change of status is one transfer.

import { type Account, LedgerFault, type Transaction } from '../../platform/ledger/index.ts';
import { raiseAlarm } from '../../platform/runtime/alarms.ts';
import { newId } from '../../platform/runtime/ids.ts';
import type { Deps } from './deps.ts';
import { presentDeposit } from './present.ts';
import type { DepositRow } from './store.ts';
import * as store from './store.ts';

/** A transfer to one of our addresses, as the chain shows it now. */
export type Observation = Omit<DepositRow, 'id' | 'sequence' | 'created_at'>;

type Transfer = Omit<Observation, 'confirmations' | 'status'>;

type Status = DepositRow['status'];

/** A new deposit starts from `reversed`, in which its merchant has none of the money. */
const ALLOWED: Record<Status, Status[]> = {
  reversed: ['confirming', 'confirmed'],
  confirming: ['confirmed', 'reversed'],
  confirmed: ['reversed'],
};

const ACCOUNT_OF: Record<Status, Account> = {
  reversed: 'custody',
  confirming: 'pending',
  confirmed: 'available',
};

export const identityOf = ({ tx_hash, asset, address, ordinal, amount }: Transfer): string =>
  [tx_hash, asset, address, ordinal, amount].join(' ');

export function observationOf(transfer: Transfer): Observation {
  const { merchant_id, network, tx_hash, asset, address, ordinal, amount, height } = transfer;
  return {
    merchant_id,
    network,
    tx_hash,
    asset,
    address,
    ordinal,
    amount,
    height,
    confirmations: 0,
    status: 'confirming',
  };
}

export const reversalOf = (observation: Observation): Observation => ({
  ...observation,
  status: 'reversed',
  confirmations: 0,
});

function changeStatus(
  deps: Deps,
  tx: Transaction,
  was: Status,
  deposit: DepositRow,
  invoiceId: string | undefined,
): void {
  const { id, merchant_id, asset, amount, status } = deposit;
  if (status === was) return;
  if (!ALLOWED[was].includes(status)) throw new LedgerFault(`${id} cannot go from ${was} to ${status}`);
  const type = status === 'reversed' ? 'deposit_reversal' : 'deposit';
  tx.transfer({
    merchantId: merchant_id,
    type,
    asset,
    amount,
    from: ACCOUNT_OF[was],
    to: ACCOUNT_OF[status],
    sourceId: id,
    txHash: deposit.tx_hash,
  });
  tx.emit(merchant_id, `deposit.${status}`, presentDeposit(deps.assets, deposit, invoiceId));
  const details = { deposit_id: id, merchant_id, asset };
  if (was === 'confirmed')
    tx.afterCommit(() => raiseAlarm(deps, 'deep_reorg', details, 'a reorganisation undid a confirmed deposit'));
}

function hasChanged(before: DepositRow | undefined, { status, height, confirmations }: Observation): boolean {
  if (status !== (before?.status ?? 'reversed')) return true;
  return status !== 'reversed' && (height !== before?.height || confirmations !== before.confirmations);
}

/** Brings the stored deposits in line with the observations. Each is booked once, however often it is seen. */
export async function bookDeposits(
  deps: Deps,
  tx: Transaction,
  network: string,
  observations: Observation[],
): Promise<void> {
  if (observations.length === 0) return;
  const hashes = observations.map(({ tx_hash }) => tx_hash);
  const [stored, invoiceIds] = await Promise.all([
    store.readByHashes(tx.query, { hashes, network }),
    store.readInvoiceIds(tx.query, observations),
  ]);
  const byIdentity = new Map(stored.map((deposit) => [identityOf(deposit), deposit]));

  const changed = observations.flatMap((observation): DepositRow | [] => {
    const before = byIdentity.get(identityOf(observation));
    if (!hasChanged(before, observation)) return [];
    const invoiceId = invoiceIds.get(observation.address);
    if (!before) {
      const deposit = {
        ...observation,
        id: newId('dep'),
        sequence: tx.nextSequence(observation.merchant_id),
        created_at: tx.now,
      };
      tx.insert('deposits', deposit);
      changeStatus(deps, tx, 'reversed', deposit, invoiceId);
      return deposit;
    }
    // A confirmed deposit that a reorganisation only moved stays confirmed.
    const { status, confirmations } =
      before.status === 'confirmed' && observation.status === 'confirming' ? before : observation;
    const changes = { status, confirmations, height: observation.height };
    tx.update('deposits', before.id, changes);
    changeStatus(deps, tx, before.status, { ...before, ...changes }, invoiceId);
    return { ...before, ...changes };
  });
  if (changed.length > 0) await deps.changes.publish(tx, changed);
}
