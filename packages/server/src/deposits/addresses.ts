import type { AddressFamily } from '@tillgate/rails/chain';
import type { Gateway } from '../gateway.ts';
import type { Transaction } from '../ledger/index.ts';

/** Gives a merchant an address that nobody has had. From this commit on, whatever reaches it is the merchant's. */
export async function issueAddress(
  { chains }: Gateway,
  tx: Transaction,
  merchantId: string,
  family: AddressFamily,
): Promise<string> {
  const [{ index }] = (await tx.query('SELECT nextval($1) AS index', [`${family}_address_index`])) as [
    { index: number },
  ];
  const address = chains.deriveAddress(family, index);
  tx.insert('addresses', { address, family, derivation_index: index, merchant_id: merchantId });
  return address;
}
