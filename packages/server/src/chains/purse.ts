// Whether one of our addresses may sign now, with which nonce, and what it can afford.
import type { ChainRail } from '@tillgate/rails/chain';
import type { Query } from '../db/database.ts';
import type { Gateway } from '../gateway.ts';
import { assetId, type Transaction } from '../ledger/index.ts';
import { coinOf } from './open.ts';

export interface Purse {
  firstNonce: number;
  /** What it holds beyond its sends that are not yet mined. Undefined where it never runs low. */
  spare(currency: string): Promise<bigint | undefined>;
  spareEnergy(): Promise<number>;
  /** False if it has signed since, or signing has halted. Asked under the house's lock, before storing a send. */
  isCurrent(tx: Transaction): Promise<boolean>;
}

const MAX_LAG_BLOCKS = 100;
const startHeights = new WeakMap<ChainRail, number>();

export const unknownHalt = (network: string): string =>
  `Signing on ${network} is halted until the operator has reconciled a transaction that the gateway did not send`;

export async function isHalted(query: Query, network: string): Promise<boolean> {
  return (
    (await query('SELECT 1 FROM unknown_transactions WHERE network = $1 AND is_open LIMIT 1', [network])).length > 0
  );
}

/** Where the chain stood when this process first looked. */
export async function startHeightOf(rail: ChainRail): Promise<number> {
  if (!startHeights.has(rail)) startHeights.set(rail, (await rail.tip?.()) ?? 0);
  return startHeights.get(rail) as number;
}

/**
 * Why nothing may be signed on a network, if so. A database restored from a backup lists as unsigned what has since
 * been paid, and only the blocks can show that, so signing waits until they have been read.
 */
export async function haltOf(
  { database }: Gateway,
  rail: ChainRail,
  scannedHeight: number,
): Promise<string | undefined> {
  if (!rail.holdsKey) return 'The gateway is watch-only: it has no signing key';
  if (await isHalted(database.query, rail.network)) return unknownHalt(rail.network);
  const tip = (await rail.tip?.()) ?? 0;
  const needed = Math.max(Math.min(await startHeightOf(rail), tip), tip - MAX_LAG_BLOCKS);
  return scannedHeight < needed ? `The gateway is catching up with ${rail.network}` : undefined;
}

async function lastNonce(query: Query, network: string, address: string): Promise<number> {
  const [last] = await query<{ nonce: number | null }>(
    'SELECT max(nonce) AS nonce FROM chain_sends WHERE network = $1 AND from_address = $2',
    [network, address],
  );
  return last?.nonce ?? -1;
}

/** `scannedHeight` must have been read before `haltOf` was asked, so that all that was sent up to it is known. */
export async function openPurse(
  { database }: Gateway,
  rail: ChainRail,
  address: string,
  scannedHeight: number,
): Promise<Purse | { delayed: string; isCurrent: Purse['isCurrent'] }> {
  const { network, balanceOf, energyOf, nonceOf } = rail;
  const last = await lastNonce(database.query, network, address);
  const isCurrent: Purse['isCurrent'] = async ({ query }) => {
    const [now, hasHalted] = await Promise.all([lastNonce(query, network, address), isHalted(query, network)]);
    return now === last && !hasHalted;
  };
  const firstNonce = Math.max(last + 1, (await nonceOf?.(address, scannedHeight)) ?? 0);
  if (((await nonceOf?.(address, 'pending')) ?? 0) > firstNonce)
    return { delayed: `A transaction that the gateway did not send is on its way from ${address}`, isCurrent };

  // Read before the balances, so that a send which is mined in between is counted twice, and never not at all.
  const unmined = balanceOf
    ? await database.query<{ asset: string; amount: bigint; max_fee: bigint; energy: number }>(
        `SELECT asset, sum(amount) AS amount, sum(max_fee) AS max_fee, sum(energy) AS energy FROM chain_sends
         WHERE network = $1 AND from_address = $2 AND is_open AND mined_height IS NULL GROUP BY asset`,
        [network, address],
      )
    : [];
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
