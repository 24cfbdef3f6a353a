// A deposit's money lies wherever its status says, so each change of status is one transfer.

import type { Account, Transaction } from '../../platform/ledger/index.ts';
import { raiseAlarm } from '../../platform/runtime/alarms.ts';
import { newId } from '../../platform/runtime/ids.ts';
import type { Deps } from './deps.ts';
import { type DepositRow, presentDeposit } from './rows.ts';

/** A transfer to one of our addresses, as the chain shows it now. */
export type Sighting = Omit<DepositRow, 'id' | 'sequence' | 'created_at'>;

type Transfer = Omit<Sighting, 'confirmations' | 'status'>;

const ACCOUNT_OF: Record<DepositRow['status'], Account> = {
  reversed: 'custody',
  confirming: 'pending',
  confirmed: 'available',
};

export const identityOf = ({ tx_hash, asset, address, ordinal, amount }: Transfer): string =>
  [tx_hash, asset, address, ordinal, amount].join(' ');

export function sightingOf(transfer: Transfer): Sighting {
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

export const reversalOf = (sighting: Sighting): Sighting => ({ ...sighting, status: 'reversed', confirmations: 0 });

function book(deps: Deps, tx: Transaction, was: DepositRow['status'], deposit: DepositRow): void {
  const { id, merchant_id, asset, amount, status } = deposit;
  if (status === was) return;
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
  tx.emit(merchant_id, `deposit.${status}`, presentDeposit(deps.assets, deposit));
  if (was === 'confirmed') {
    tx.afterCommit(() =>
      raiseAlarm(
        deps,
        'deep_reorg',
        { deposit_id: id, merchant_id, asset },
        'a reorganisation undid a confirmed deposit',
      ),
    );
  }
}

function isNews(before: DepositRow | undefined, { status, height, confirmations }: Sighting): boolean {
  if (status !== (before?.status ?? 'reversed')) return true;
  return status !== 'reversed' && (height !== before?.height || confirmations !== before.confirmations);
}

/** Brings the stored deposits in line with the sightings. Each is booked once, however often it is seen. */
export async function bookDeposits(deps: Deps, tx: Transaction, network: string, sightings: Sighting[]): Promise<void> {
  if (sightings.length === 0) return;
  const hashes = sightings.map(({ tx_hash }) => tx_hash);
  const stored = await tx.query<DepositRow>('SELECT * FROM deposits WHERE tx_hash = ANY($1) AND network = $2', [
    hashes,
    network,
  ]);
  const byIdentity = new Map(stored.map((deposit) => [identityOf(deposit), deposit]));

  const changed = sightings.flatMap((sighting): DepositRow | [] => {
    const before = byIdentity.get(identityOf(sighting));
    if (!isNews(before, sighting)) return [];
    if (!before) {
      const deposit = {
        ...sighting,
        id: newId('dep'),
        sequence: tx.nextSequence(sighting.merchant_id),
        created_at: tx.now,
      };
      tx.insert('deposits', deposit);
      book(deps, tx, 'reversed', deposit);
      return deposit;
    }
    // A confirmed deposit that a reorganisation only moved stays confirmed.
    const { status, confirmations } =
      before.status === 'confirmed' && sighting.status === 'confirming' ? before : sighting;
    const changes = { status, confirmations, height: sighting.height };
    tx.update('deposits', before.id, changes);
    book(deps, tx, before.status, { ...before, ...changes });
    return { ...before, ...changes };
  });
  if (changed.length > 0) await deps.changes.publish(tx, changed);
}
