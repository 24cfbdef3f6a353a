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
import { processEach } from '../../platform/db/set-aside.ts';
import type { Row } from '../../platform/db/tables.ts';
import { assetId, HOUSE } from '../../platform/ledger/index.ts';
import type { Worker } from '../../platform/runtime/workers.ts';
import { atDepth } from './crediting.ts';
import type { Deps } from './deps.ts';
import { pastSurplus, surplusIfKept } from './proof.ts';
import { bookDeposits, observationOf } from './states.ts';
import * as store from './store.ts';
import { type Position, recordedAt, settledHeight, surplusAt } from './surplus.ts';

const WORKER = 'check balances';
const EVERY_POLLS = 5;
const NEWEST = 50;
const IN_ROTATION = 100;

type Address = Pick<Row<'addresses'>, 'address' | 'derivation_index' | 'merchant_id'>;
type Finding = Address & Position & { id: string };

const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);

/** A wallet may have been used before. What an address held before it was derived here is no merchant's deposit. */
async function heldBefore(deps: Deps, rail: ChainRail, finding: Finding): Promise<{ amount: bigint; height: number }> {
  const derived = { network: rail.network, index: finding.derivation_index };
  const { height } = await store.readHeightBeforeDerived(deps.database.query, derived);
  return { amount: await pastSurplus(deps, rail, finding, height), height };
}

/** Books as much of the surplus as both the newest block and a deeper one show. Its `tx_hash` is the deeper block's hash. */
async function bookSurplus(deps: Deps, rail: ChainRail, finding: Finding, cursor: Cursor): Promise<void> {
  const { network } = rail;
  const { address, asset } = finding;
  const isUnsettled = async (query: Query): Promise<boolean> =>
    (await store.findUnsettled(query, { address, asset, height: cursor.height })) !== undefined;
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
  const deposits = await atDepth(rail, merchant_id === HOUSE ? [] : [observationOf(transfer)], cursor);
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
  let after: number | null = null;

  async function nextAddresses(): Promise<Address[]> {
    const { family } = rail;
    const { index } = await store.pickRotationStart(query, { family, after });
    const limits = { newest: NEWEST, inRotation: IN_ROTATION };
    const due = await store.readAddressesToCheck(query, { family, after: index, worker: WORKER, ...limits });
    const rotated = due.filter(({ is_in_rotation }) => is_in_rotation);
    after = rotated.length < IN_ROTATION ? 0 : (rotated.at(-1)?.derivation_index ?? null);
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
