import type { AddressFamily } from '@tillgate/rails/chain';
import type { Chains } from '../../platform/chains/index.ts';
import type { Transaction } from '../../platform/ledger/index.ts';
import * as store from './store.ts';

/** Gives a merchant an address that nobody has had. From this commit on, whatever reaches it is the merchant's. */
export async function issueAddress(
  chains: Chains,
  tx: Transaction,
  merchantId: string,
  family: AddressFamily,
): Promise<string> {
  const pooled = await store.takePooledAddress(tx.query, { family, merchantId });
  if (pooled) return pooled.address;
  const { index } = await store.nextIndex(tx.query, { sequence: `${family}_address_index` });
  const address = chains.deriveAddress(family, index);
  tx.insert('addresses', { address, family, derivation_index: index, merchant_id: merchantId });
  return address;
}
