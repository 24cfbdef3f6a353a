// Finds money that no block reports as a transfer: a beacon withdrawal, a rollup's fee refund, a bridge's state sync, or
// coin from a contract when the node has no traces. It is whatever an address holds beyond what the books say.

import type { ChainRail } from '@tillgate/rails/chain';
import {
  bookMovements,
  type Cursor,
  fundingOf,
  isScanned,
  readBlock,
  readCursor,
  signalsOf,
} from '../../platform/chains/index.ts';
import type { Query } from '../../platform/db/database.ts';
import { isNotSetAside, processEach } from '../../platform/db/set-aside.ts';
import { assetId, HOUSE } from '../../platform/ledger/index.ts';
import type { Worker } from '../../platform/runtime/workers.ts';
import { atDepth } from './crediting.ts';
import type { Deps } from './deps.ts';
import { surplusIfKept } from './proof.ts';
import { bookDeposits, sightingOf } from './states.ts';
import { type Position, recordedAt, settledHeight, surplusAt } from './surplus.ts';

const WORKER = 'check balances';
const EVERY_POLLS = 5;
const NEWEST = 50;
const IN_ROTATION = 100;

interface Address {
  address: string;
  derivation_index: number;
  merchant_id: string | null;
}

type Finding = Address & Position & { id: string };

// The addresses that were given out last are the likeliest to be paid. Those that were derived last may hold money from
// before, which must be found while a node still has the state that shows it.
const DUE = `
  SELECT address, derivation_index, merchant_id, bool_or(is_in_rotation) AS is_in_rotation FROM (
    (SELECT *, false AS is_in_rotation FROM addresses WHERE family = $1 AND merchant_id IS NOT NULL ORDER BY derivation_index DESC LIMIT ${NEWEST})
    UNION ALL (SELECT *, false FROM addresses WHERE family = $1 ORDER BY derivation_index DESC LIMIT ${NEWEST})
    UNION ALL (SELECT *, true FROM addresses WHERE family = $1 AND derivation_index > $2 ORDER BY derivation_index LIMIT ${IN_ROTATION})
  ) due WHERE ${isNotSetAside(WORKER, 'address')} GROUP BY 1, 2, 3 ORDER BY derivation_index`;

// A surplus means nothing while a transfer to the address awaits its proof, or our own gas is on its way there. It may
// also have been booked at a later height, by an instance that has read further.
const IS_UNSETTLED = `
  SELECT 1 FROM unproven_transfers WHERE address = $1 AND asset = $2
  UNION ALL SELECT 1 FROM chain_sends WHERE to_address = $1 AND asset = $2 AND purpose = 'top_up' AND is_open
  UNION ALL SELECT 1 FROM deposits WHERE address = $1 AND asset = $2 AND height > $3 AND status <> 'reversed'
  UNION ALL SELECT 1 FROM house_movements WHERE address = $1 AND asset = $2 AND height > $3 AND kind = 'funding' LIMIT 1`;

const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);

/** A wallet may have been used before. What an address held before it was derived here is no merchant's deposit. */
async function heldBefore(deps: Deps, rail: ChainRail, finding: Finding): Promise<{ amount: bigint; height: number }> {
  const [last] = await deps.database.query<{ height: number | null }>(
    'SELECT max(height) - 1 AS height FROM scanned_blocks WHERE network = $1 AND newest_index < $2',
    [rail.network, finding.derivation_index],
  );
  const height = last?.height ?? -1;
  return { amount: (await surplusIfKept(deps, rail, finding, height)) ?? 0n, height };
}

/** Books as much of the surplus as both the newest block and a deeper one show. Its `tx_hash` is the deeper block's hash. */
async function bookSurplus(deps: Deps, rail: ChainRail, finding: Finding, cursor: Cursor): Promise<void> {
  const { network } = rail;
  const { address, asset } = finding;
  const isUnsettled = async (query: Query): Promise<boolean> =>
    (await query(IS_UNSETTLED, [address, asset, cursor.height])).length > 0;
  const recorded = async (query: Query): Promise<unknown> =>
    (await recordedAt(query, network, [finding], cursor.height))[0];
  const { query } = deps.database;
  const block = await readBlock(query, network, settledHeight(rail, cursor));
  if (!block || (await isUnsettled(query))) return;

  const surplusOn = async ({ height }: Cursor): Promise<bigint> =>
    (await surplusIfKept(deps, rail, finding, height)) ?? 0n;
  const recordedBefore = await recorded(query);
  const surplus = least(await surplusOn(cursor), await surplusOn(block));
  if (surplus <= 0n) return;
  const before = await heldBefore(deps, rail, finding);
  const isOld = before.amount > 0n;
  const merchant_id = isOld ? HOUSE : (finding.merchant_id ?? HOUSE);
  const transfer = {
    ...{ merchant_id, network, address, asset, tx_hash: block.hash, ordinal: 0, counterparty: null },
    amount: isOld ? least(surplus, before.amount) : surplus,
    height: isOld ? before.height : block.height,
  };
  const deposits = await atDepth(rail, merchant_id === HOUSE ? [] : [sightingOf(transfer)], cursor);
  if ((await rail.blockHash(cursor.height)) !== cursor.hash) return;

  await deps.write({ merchants: [HOUSE, merchant_id] }, async (tx) => {
    const isCurrent = (await isScanned(tx.query, network, cursor)) && (await recorded(tx.query)) === recordedBefore;
    if (!isCurrent || (await isUnsettled(tx.query))) return;
    if (merchant_id === HOUSE) bookMovements(tx, [fundingOf(transfer)]);
    await bookDeposits(deps, tx, network, deposits);
  });
}

export function balanceChecker(deps: Deps, rail: ChainRail): Worker {
  const { query } = deps.database;
  // Where the rotation over all addresses has got to. It starts anywhere, so that restarts starve no address.
  let after: number | undefined;

  async function nextAddresses(): Promise<Address[]> {
    const [start] = await query<{ index: number }>(
      'SELECT coalesce($2, floor(random() * max(derivation_index)), 0)::integer AS index FROM addresses WHERE family = $1',
      [rail.family, after],
    );
    const due = await query<Address & { is_in_rotation: boolean }>(DUE, [rail.family, start?.index]);
    const rotated = due.filter(({ is_in_rotation }) => is_in_rotation);
    after = rotated.length < IN_ROTATION ? 0 : rotated.at(-1)?.derivation_index;
    return [{ address: rail.hotWallet, derivation_index: 0, merchant_id: null }, ...due];
  }

  async function runOnce(): Promise<boolean> {
    const cursor = await readCursor(query, rail.network);
    const positions = (await nextAddresses()).flatMap((address) =>
      rail.assets.map(({ currency }) => ({ ...address, id: address.address, asset: assetId(currency, rail.network) })),
    );
    const surpluses = await surplusAt(deps, rail, positions, cursor.height);
    const findings = positions.filter((_, place) => (surpluses[place] ?? 0n) > 0n);
    await processEach(deps, WORKER, findings, (finding) => bookSurplus(deps, rail, finding, cursor));
    return false;
  }

  return {
    name: signalsOf(rail.network).check,
    intervalMs: EVERY_POLLS * rail.pollIntervalMs,
    isCostly: true,
    runOnce,
  };
}
