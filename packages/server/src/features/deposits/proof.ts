// No transfer is credited on a block's word alone. A trace can show a payment twice, a token can log more than it moves,
// and a node can be wrong, so the address's balance must prove each one.

import { type ChainRail, NodeUnavailable } from '@tillgate/rails/chain';
import type { Cursor } from '../../platform/chains/index.ts';
import type { Deps } from './deps.ts';
import type { UnprovenRow } from './store.ts';
import { type Position, settledHeight, surplusAt } from './surplus.ts';

/** The unproven transfers of one position, oldest first. */
export interface UnprovenPosition extends Position {
  id: string;
  transfers: UnprovenRow[];
}

export interface Verdict {
  transfer: UnprovenRow;
  /** How much of it is there. */
  proven: bigint;
}

const sumOf = (transfers: UnprovenRow[]): bigint => transfers.reduce((sum, { amount }) => sum + amount, 0n);
const inFull = (transfer: UnprovenRow): Verdict => ({ transfer, proven: transfer.amount });

/**
 * Shares a surplus among transfers that add up to more. Those that it covers whole come first, and of those a repeat
 * within a transaction comes last, since it is the likeliest to be false. What is left over goes to the next.
 */
export function apportion(transfers: UnprovenRow[], surplus: bigint): Verdict[] {
  const proven = new Map<UnprovenRow, bigint>();
  const likeliestFirst = transfers.toSorted((a, b) => a.ordinal - b.ordinal || Number(b.amount - a.amount));
  let left = surplus > 0n ? surplus : 0n;
  for (const transfer of likeliestFirst) {
    if (transfer.amount > left) continue;
    proven.set(transfer, transfer.amount);
    left -= transfer.amount;
  }
  const partial = likeliestFirst.findLast((transfer) => !proven.has(transfer));
  if (partial) proven.set(partial, left);
  return transfers.map((transfer) => ({ transfer, proven: proven.get(transfer) ?? 0n }));
}

/** Undefined if the node does not have that state. */
export async function surplusIfKept(
  deps: Deps,
  rail: ChainRail,
  position: Position,
  height: number,
): Promise<bigint | undefined> {
  try {
    return height < 0 ? undefined : (await surplusAt(deps, rail, [position], height))[0];
  } catch (error) {
    if (error instanceof NodeUnavailable && error.hasAnswered) return undefined;
    throw error;
  }
}

/** A third reading decides if two differ, so one wrong answer changes nothing. Zero if the node lacks that state. */
export async function pastSurplus(deps: Deps, rail: ChainRail, position: Position, height: number): Promise<bigint> {
  const read = async (): Promise<bigint> => (await surplusIfKept(deps, rail, position, height)) ?? 0n;
  const first = await read();
  return first === (await read()) ? first : read();
}

/**
 * A position's oldest transfers are judged first, at their own height or at a settled one. Otherwise money that came later
 * could prove a false transfer, and then be undone by a reorganisation.
 */
function oldestOf(rail: ChainRail, position: UnprovenPosition, cursor: Cursor): UnprovenPosition & { height: number } {
  const height = Math.max(position.transfers[0]?.height ?? cursor.height, settledHeight(rail, cursor));
  return { ...position, height, transfers: position.transfers.filter((transfer) => transfer.height <= height) };
}

/** The balance did not cover the position, so it is read again. */
async function lookAgain(deps: Deps, rail: ChainRail, position: UnprovenPosition, height: number): Promise<Verdict[]> {
  const surplus = await surplusIfKept(deps, rail, position, height);
  if (surplus === undefined) return [];
  // A deficit that is older than these transfers is not their fault.
  const before = await pastSurplus(deps, rail, position, (position.transfers[0]?.height ?? height) - 1);
  return apportion(position.transfers, before < 0n ? surplus - before : surplus);
}

/** A transfer with no verdict waits for a later run. The sandbox's chain is our own, and needs no proof. */
export async function prove(
  deps: Deps,
  rail: ChainRail,
  positions: UnprovenPosition[],
  cursor: Cursor,
): Promise<Verdict[]> {
  if (!rail.balancesAt) return positions.flatMap(({ transfers }) => transfers.map(inFull));
  const oldest = positions.map((position) => oldestOf(rail, position, cursor));
  const verdicts: Verdict[] = [];
  for (const height of new Set(oldest.map((position) => position.height))) {
    const together = oldest.filter((position) => position.height === height);
    const surpluses = await surplusAt(deps, rail, together, height);
    for (const [place, position] of together.entries()) {
      const surplus = surpluses[place];
      if (surplus === undefined)
        throw new Error(`The node gives no balance of ${position.asset} for ${position.address}`);
      const isCovered = surplus >= sumOf(position.transfers);
      verdicts.push(...(isCovered ? position.transfers.map(inFull) : await lookAgain(deps, rail, position, height)));
    }
  }
  // Balances from another branch of the chain prove nothing.
  return (await rail.blockHash(cursor.height)) === cursor.hash ? verdicts : [];
}
