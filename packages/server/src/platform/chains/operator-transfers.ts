// The gateway's own money on the chains. What the operator puts in is the house's balance, and what is lost its costs.

import type { ChainRail } from '@tillgate/rails/chain';
import * as store from '../../../generated/chains.ts';
import type { Query } from '../db/database.ts';
import type { Row } from '../db/tables.ts';
import { assetId, HOUSE, type Transaction } from '../ledger/index.ts';
import { newId } from '../runtime/ids.ts';

export type MovementRow = Row<'house_movements'>;

function book(tx: Transaction, { id, kind, asset, amount, tx_hash }: MovementRow, isReversal: boolean): void {
  const movement = { merchantId: HOUSE, asset, amount, sourceId: id, txHash: tx_hash };
  if (kind === 'opening' || kind === 'funding') {
    if (isReversal) tx.transfer({ ...movement, type: 'deposit_reversal', from: 'available', to: 'custody' });
    else tx.transfer({ ...movement, type: 'deposit', from: 'custody', to: 'available' });
  } else if (isReversal) tx.transfer({ ...movement, type: `${kind}_reversal`, from: 'custody', to: 'costs' });
  else tx.transfer({ ...movement, type: kind, from: 'costs', to: 'custody' });
}

/** Money that reached one of our addresses and is no merchant's. */
export function fundingOf(transfer: Omit<MovementRow, 'id' | 'kind'>): MovementRow {
  const { network, height, tx_hash, asset, address, counterparty, amount } = transfer;
  return { id: newId('mov'), kind: 'funding', network, height, tx_hash, asset, address, counterparty, amount };
}

export function bookMovements(tx: Transaction, movements: MovementRow[]): void {
  for (const movement of movements) {
    tx.insert('house_movements', movement);
    book(tx, movement, false);
  }
}

export async function reverseMovementsAbove(tx: Transaction, network: string, height: number): Promise<void> {
  const undone = await store.deleteMovementsAbove(tx.query, { network, height });
  for (const movement of undone) book(tx, movement, true);
}

/** What the hot wallet held at this height, of each asset that the books had not begun to follow by then. */
export async function openingsAt(query: Query, rail: ChainRail, height: number): Promise<MovementRow[]> {
  const { network, hotWallet: address } = rail;
  const opened = (await store.readOpenings(query, { network })).filter((opening) => opening.height <= height);
  const missing = rail.assets.filter(
    ({ currency }) => !opened.some(({ asset }) => asset === assetId(currency, network)),
  );
  const held = missing.length > 0 ? await rail.holdings([address], height) : undefined;
  return missing.map(({ currency }) => ({
    id: newId('mov'),
    kind: 'opening',
    network,
    height,
    tx_hash: null,
    asset: assetId(currency, network),
    address,
    counterparty: null,
    amount: held?.get(currency) ?? 0n,
  }));
}
