// Sorts out what some blocks mean to us: merchants' deposits, the fate of our sends, the house's money, and anything
// that left our addresses without our signing it.

import { isDeepStrictEqual } from 'node:util';
import { type Block, type ChainRail, type ChainTransfer, NodeUnavailable } from '@tillgate/rails/chain';
import * as store from '../../../generated/chains.ts';
import type { Base } from '../base.ts';
import type { Query } from '../db/database.ts';
import { assetId, HOUSE, type Transaction } from '../ledger/index.ts';
import { raiseAlarm } from '../runtime/alarms.ts';
import { newId } from '../runtime/ids.ts';
import { required } from '../runtime/required.ts';
import { coinOf } from './chains.ts';
import { bookMovements, type MovementRow, reverseMovementsAbove } from './operator-transfers.ts';
import { type SendRow, signalsOf } from './sends.ts';

/** A transfer to one of our addresses, other than our own sweeps and top-ups. Its merchant may be the house. */
export interface Receipt extends ChainTransfer {
  height: number;
  merchantId: string;
}

interface Unknown {
  network: string;
  tx_hash: string;
  from_address: string;
  nonce: number | null;
  height: number;
}

export interface Activity {
  receipts: Receipt[];
  movements: MovementRow[];
  /** By the send's id. */
  mined: Map<string, Pick<SendRow, 'mined_hash' | 'mined_height' | 'has_moved'>>;
  unknown: Map<string, Unknown>;
}

/** The hot wallet is the house's, and so is an address that no merchant has been given yet. */
async function ownersIn(query: Query, { hotWallet }: ChainRail, blocks: Block[]): Promise<Map<string, string>> {
  const seen = new Set<string>();
  for (const { transfers, spends } of blocks) {
    for (const { from, to } of transfers) seen.add(from).add(to);
    for (const { from } of spends) seen.add(from);
  }
  const rows = seen.size ? await store.readOwners(query, { addresses: [...seen] }) : [];
  return new Map(rows.map(({ address, merchant_id }) => [address, merchant_id ?? HOUSE])).set(hotWallet, HOUSE);
}

/**
 * What our own transactions did and cost decides whether a hold is freed, and what each address should hold. One answer is
 * not enough for that, so a block in which we spent is read again.
 */
async function readAgain(rail: ChainRail, blocks: Block[]): Promise<void> {
  for (let next = 0; next < blocks.length; ) {
    const from = required(blocks[next]).height;
    const consecutive = blocks.slice(next).filter(({ height }, place) => height === from + place);
    const again = await rail.scan(from, from + consecutive.length - 1);
    if (again.length === 0) throw new NodeUnavailable(`${rail.network}: the node no longer has block ${from}`);
    for (const block of again) {
      if (!isDeepStrictEqual(block, blocks[next++]))
        throw new NodeUnavailable(`${rail.network}: the node gave two different answers on block ${block.height}`);
    }
  }
}

/** Bytes are stored before they are sent, so any of ours that these blocks hold is in the database by now. */
export async function sortTransfers(query: Query, rail: ChainRail, blocks: Block[]): Promise<Activity> {
  const { network } = rail;
  const owners = await ownersIn(query, rail, blocks);
  const hashes = blocks.flatMap(({ transfers, spends }) =>
    [...transfers, ...spends].filter(({ from }) => owners.has(from)).map(({ txHash }) => txHash),
  );
  const stored = hashes.length ? await store.findAttempts(query, { network, hashes: [...new Set(hashes)] }) : [];
  const attempts = new Map(stored.map((attempt) => [attempt.hash, attempt]));
  const activity: Activity = { receipts: [], movements: [], mined: new Map(), unknown: new Map() };
  const spentAt = new Set<number>();

  for (const { height, transfers, spends } of blocks) {
    const move = (
      kind: MovementRow['kind'],
      { txHash, currency, amount }: Omit<ChainTransfer, 'from' | 'to'>,
      address: string,
      counterparty: string | null,
    ) =>
      activity.movements.push({
        id: newId('mov'),
        kind,
        network,
        height,
        tx_hash: txHash,
        asset: assetId(currency, network),
        address,
        counterparty,
        amount,
      });

    function noteSpending(txHash: string, from: string, nonce: number | null, hasMoved: boolean): void {
      spentAt.add(height);
      const id = attempts.get(txHash)?.id;
      if (id)
        activity.mined.set(id, {
          mined_hash: txHash,
          mined_height: height,
          has_moved: hasMoved || Boolean(activity.mined.get(id)?.has_moved),
        });
      else if (!activity.unknown.has(txHash))
        activity.unknown.set(txHash, { network, tx_hash: txHash, from_address: from, nonce, height });
    }

    for (const { txHash, from, nonce, fee } of spends) {
      if (!owners.has(from)) continue;
      noteSpending(txHash, from, nonce, false);
      if (fee > 0n) move('network_fee', { txHash, currency: coinOf(rail), amount: fee }, from, null);
    }

    for (const transfer of transfers) {
      const { txHash, currency, from, to, amount } = transfer;
      // Anybody can make a token log a transfer of zero from any address.
      if (amount === 0n) continue;
      const attempt = attempts.get(txHash);
      const isSigned = owners.has(from) && attempt?.to_address === to && attempt.asset === assetId(currency, network);
      if (owners.has(from)) noteSpending(txHash, from, null, isSigned);
      if (isSigned && attempt.purpose !== 'withdrawal') continue;
      const isUnknown = owners.has(from) && !attempt;
      if (isUnknown) move('unknown_outflow', transfer, from, to);

      const owner = owners.get(to);
      // Coin that leaves us unknown for a deposit address is most likely a gas top-up that a restored database forgot.
      const isGas = isUnknown && currency === coinOf(rail);
      if (owner) activity.receipts.push({ ...transfer, height, merchantId: isGas ? HOUSE : owner });
    }
  }
  if (rail.balancesAt)
    await readAgain(
      rail,
      blocks.filter(({ height }) => spentAt.has(height)),
    );
  return activity;
}

async function forgetAbove(
  base: Pick<Base, 'log' | 'meters' | 'signals'>,
  tx: Transaction,
  network: string,
  height: number,
  isDeep: boolean,
): Promise<void> {
  await reverseMovementsAbove(tx, network, height);
  await store.unmineUnknownAbove(tx.query, { network, height });
  // A send that had ended is taken up again: its nonce is free, and all that follow it wait for it.
  const ended = isDeep ? await store.reopenSendsAbove(tx.query, { network, height }) : [];
  await store.unmineSendsAbove(tx.query, { network, height });
  for (const { id } of ended)
    tx.afterCommit(() =>
      raiseAlarm(base, 'deep_reorg', { send_id: id, network }, 'a reorganisation undid a confirmed send'),
    );
}

/** Books all but the receipts. `reorg` is the part of the chain that was read before and has been replaced. */
export async function bookOwnActivity(
  base: Pick<Base, 'log' | 'meters' | 'signals'>,
  tx: Transaction,
  { network, confirmations, explorerUrl }: ChainRail,
  { movements, mined, unknown }: Activity,
  reorg: { above: number; depth: number },
): Promise<void> {
  if (reorg.depth > 0) await forgetAbove(base, tx, network, reorg.above, reorg.depth >= confirmations);
  bookMovements(tx, movements);
  for (const [id, seen] of mined) tx.update('chain_sends', id, seen);
  for (const found of unknown.values()) {
    store.noteUnknown(tx, found);
    tx.afterCommit(() =>
      raiseAlarm(
        base,
        'unknown_transaction',
        { ...found, explorer_url: explorerUrl?.(found.tx_hash) },
        'a transaction that this database never signed spent from our address',
      ),
    );
  }
  tx.afterCommit(() => base.signals.emit(signalsOf(network).settle));
}
