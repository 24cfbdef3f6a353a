// Whether one of our addresses may sign now, with which nonce, and what it can afford.

import type { ChainRail } from '@tillgate/rails/chain';
import * as store from '../../../generated/chains.ts';
import type { Base } from '../base.ts';
import type { Query } from '../db/database.ts';
import { assetId, type Transaction } from '../ledger/index.ts';
import { coinOf } from './chains.ts';
import { isHalted } from './signing-halt.ts';

export interface Spendable {
  firstNonce: number;
  /** What it holds beyond its sends that are not yet mined. Undefined where it never runs low. */
  spare(currency: string): Promise<bigint | undefined>;
  spareEnergy(): Promise<number>;
  /** False if it has signed since, or signing has halted. Asked under the house's lock, before storing a send. */
  isCurrent(tx: Transaction): Promise<boolean>;
}

const lastNonce = async (query: Query, network: string, address: string): Promise<number> =>
  (await store.readLastNonce(query, { network, address })).nonce;

/** `scannedHeight` must have been read before `haltOf` was asked, so that all that was sent up to it is known. */
export async function readSpendable(
  { database }: Pick<Base, 'database'>,
  rail: ChainRail,
  address: string,
  scannedHeight: number,
): Promise<Spendable | { delayed: string; isCurrent: Spendable['isCurrent'] }> {
  const { network, balanceOf, energyOf, nonceOf } = rail;
  const last = await lastNonce(database.query, network, address);
  const isCurrent: Spendable['isCurrent'] = async ({ query }) => {
    const [now, hasHalted] = await Promise.all([lastNonce(query, network, address), isHalted(query, network)]);
    return now === last && !hasHalted;
  };
  const firstNonce = Math.max(last + 1, (await nonceOf?.(address, scannedHeight)) ?? 0);
  if (((await nonceOf?.(address, 'pending')) ?? 0) > firstNonce)
    return { delayed: `A transaction that the gateway did not send is on its way from ${address}`, isCurrent };

  // Read before the balances, so that a send which is mined in between is counted twice, and never not at all.
  const unmined = balanceOf ? await store.sumUnmined(database.query, { network, address }) : [];
  return {
    firstNonce,
    isCurrent,
    spareEnergy: async () =>
      Math.max(
        0,
        unmined.reduce((rest, { energy }) => rest - energy, (await energyOf?.(address)) ?? 0),
      ),
    async spare(currency) {
      if (!balanceOf) return undefined;
      let spare = await balanceOf(address, currency);
      for (const { asset, amount, max_fee } of unmined) {
        if (asset === assetId(currency, network)) spare -= amount;
        if (currency === coinOf(rail)) spare -= max_fee;
      }
      return spare;
    },
  };
}
