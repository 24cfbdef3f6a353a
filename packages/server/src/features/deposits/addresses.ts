import type { AddressFamily } from '@tillgate/rails/chain';
import type { Transaction } from '../../platform/ledger/index.ts';
import type { Deps } from './deps.ts';

const TAKE_FROM_POOL = `
  UPDATE addresses SET merchant_id = $2 WHERE address = (
    SELECT address FROM addresses WHERE family = $1 AND merchant_id IS NULL AND NOT is_reserved
    ORDER BY derivation_index LIMIT 1 FOR UPDATE SKIP LOCKED
  ) RETURNING address`;

/** Gives a merchant an address that nobody has had. From this commit on, whatever reaches it is the merchant's. */
export async function issueAddress(
  { chains }: Deps,
  tx: Transaction,
  merchantId: string,
  family: AddressFamily,
): Promise<string> {
  const [pooled] = await tx.query<{ address: string }>(TAKE_FROM_POOL, [family, merchantId]);
  if (pooled) return pooled.address;
  const [{ index }] = (await tx.query('SELECT nextval($1) AS index', [`${family}_address_index`])) as [
    { index: number },
  ];
  const address = chains.deriveAddress(family, index);
  tx.insert('addresses', { address, family, derivation_index: index, merchant_id: merchantId });
  return address;
}
