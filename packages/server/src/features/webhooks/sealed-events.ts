// An event whose data may hold an account number is stored encrypted, as a JSON string.
import type { EventData, EventType } from '@tillgate/contract';
import type { Transaction } from '../../platform/ledger/index.ts';
import type { Vault } from '../../platform/runtime/vault.ts';
import type { EventRow } from './store.ts';

export function emitSealed<Type extends EventType>(
  vault: Vault,
  tx: Transaction,
  merchantId: string,
  type: Type,
  data: EventData<Type>,
): void {
  // `emit` accepts only plain data, whose type this function's signature has already checked.
  tx.emit(merchantId, type, vault.seal(JSON.stringify(data), merchantId) as never);
}

export const dataOf = (vault: Vault, { data, merchant_id }: EventRow): unknown =>
  typeof data === 'string' ? JSON.parse(vault.open(data, merchant_id)) : data;
