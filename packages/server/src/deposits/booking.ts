// A deposit's money lies wherever its status says, so each change of status is one transfer.
import type { Gateway } from '../gateway.ts';
import type { Account, Transaction } from '../ledger/index.ts';
import { newId } from '../runtime/ids.ts';
import { type DepositRow, presentDeposit } from './rows.ts';

/** A transfer to one of our addresses, as the chain shows it now. */
export type Sighting = Omit<DepositRow, 'id' | 'sequence' | 'created_at'>;

const ACCOUNT_OF: Record<DepositRow['status'], Account> = {
  reversed: 'custody',
  confirming: 'pending',
  confirmed: 'available',
};

export const identityOf = ({ tx_hash, asset, address, ordinal, amount }: Sighting): string =>
  [tx_hash, asset, address, ordinal, amount].join(' ');

function book(gateway: Gateway, tx: Transaction, was: DepositRow['status'], deposit: DepositRow): void {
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
  tx.emit(merchant_id, `deposit.${status}`, presentDeposit(gateway.assets, deposit));
  if (was === 'confirmed') {
    tx.afterCommit(() =>
      gateway.log.error(
        { alarm: 'deep_reorg', deposit_id: id, merchant_id, asset },
        'a reorganisation undid a confirmed deposit',
      ),
    );
  }
}

/** Brings the stored deposits in line with the sightings. Each is booked once, however often it is seen. */
export async function bookDeposits(
  gateway: Gateway,
  tx: Transaction,
  network: string,
  sightings: Sighting[],
): Promise<void> {
  if (sightings.length === 0) return;
  const hashes = sightings.map(({ tx_hash }) => tx_hash);
  const stored = await tx.query<DepositRow>('SELECT * FROM deposits WHERE tx_hash = ANY($1) AND network = $2', [
    hashes,
    network,
  ]);
  const byIdentity = new Map(stored.map((deposit) => [identityOf(deposit), deposit]));

  const changed = sightings.map((sighting): DepositRow => {
    const before = byIdentity.get(identityOf(sighting));
    if (!before) {
      const deposit = {
        ...sighting,
        id: newId('dep'),
        sequence: tx.nextSequence(sighting.merchant_id),
        created_at: tx.now,
      };
      tx.insert('deposits', deposit);
      book(gateway, tx, 'reversed', deposit);
      return deposit;
    }
    // A confirmed deposit that a reorganisation only moved stays confirmed.
    const { status, confirmations } =
      before.status === 'confirmed' && sighting.status === 'confirming' ? before : sighting;
    const changes = { status, confirmations, height: sighting.height };
    tx.update('deposits', before.id, changes);
    book(gateway, tx, before.status, { ...before, ...changes });
    return { ...before, ...changes };
  });
  for (const hooks of gateway.hooks) await hooks.onDeposits?.(gateway, tx, changed);
}
