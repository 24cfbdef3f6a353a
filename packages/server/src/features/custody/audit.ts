// Compares what the ledger says is on each chain with what the chain says, at the height that the scanner has booked.

import { type ChainRail, NodeUnavailable } from '@tillgate/rails/chain';
import { readCursor } from '../../platform/chains/index.ts';
import type { Query } from '../../platform/db/database.ts';
import { AUDIT_TIMEOUT_MS, type Findings } from '../../platform/ledger/index.ts';
import type { Deps } from './deps.ts';
import { presentSolvency } from './present.ts';
import { allAddresses, heldBy, readOwed } from './solvency.ts';
import type { Amounts } from './store.ts';
import * as store from './store.ts';

async function auditNetwork(
  snapshot: Query,
  rail: ChainRail,
  expected: Amounts,
): Promise<{ messages: string[]; held?: Amounts }> {
  const { network } = rail;
  const cursor = await readCursor(snapshot, network);
  const unknown = await store.readOpenUnknown(snapshot, { network, limit: store.MAX_LISTED });
  const messages = unknown.map(
    ({ tx_hash }) => `${tx_hash} on ${network} was not sent by this gateway, and is not reconciled`,
  );
  try {
    const held = await heldBy(rail, await allAddresses(snapshot, rail), cursor.height);
    if ((await rail.blockHash(cursor.height)) !== cursor.hash)
      return { messages: [...messages, `${network} has reorganised since it was last read; audit again`] };
    for (const [id, found] of held) {
      const booked = expected.get(id) ?? 0n;
      if (found !== booked)
        messages.push(`${id} is ${found} on the chain at block ${cursor.height}, but ${booked} in the ledger`);
    }
    return { messages, held };
  } catch (error) {
    if (!(error instanceof NodeUnavailable)) throw error;
    return { messages: [...messages, `The ledger could not be compared with ${error.message}`] };
  }
}

export async function auditCustody({ chains, assets }: Deps, snapshot: Query): Promise<Findings> {
  const expected = store.byAsset(await store.readExpected(snapshot, undefined, AUDIT_TIMEOUT_MS));
  const audits = [];
  for (const rail of chains.rails) audits.push(await auditNetwork(snapshot, rail, expected));
  return {
    problems: audits.flatMap(({ messages }) =>
      messages.map((message) => ({ check: 'custody', merchant_id: null, message })),
    ),
    assets: presentSolvency(assets, await readOwed(snapshot), new Map(audits.flatMap(({ held = [] }) => [...held]))),
  };
}
