// Compares what the ledger says is on each chain with what the chain says, at the height that the scanner has booked.

import { type ChainRail, NodeUnavailable } from '@tillgate/rails/chain';
import { readCursor } from '../../platform/chains/index.ts';
import type { Query } from '../../platform/db/database.ts';
import type { Findings } from '../../platform/ledger/index.ts';
import type { Deps } from './deps.ts';
import { type Amounts, allAddresses, heldBy, IN_FLIGHT, presentSolvency, readOwed, sumsByAsset } from './solvency.ts';

// A transfer that awaits its proof is on the chain and not yet in the ledger, unless a reorganisation only moved it.
const EXPECTED = `
  SELECT asset, sum(amount) AS amount FROM (
    SELECT asset, -amount AS amount FROM ledger_entries WHERE account = 'custody'
    UNION ALL ${IN_FLIGHT}
    UNION ALL SELECT asset, amount FROM unproven_transfers u WHERE NOT EXISTS (
      SELECT FROM deposits d WHERE status <> 'reversed'
        AND (u.address, u.asset, u.tx_hash, u.ordinal, u.amount) = (d.address, d.asset, d.tx_hash, d.ordinal, d.amount))
  ) parts GROUP BY asset`;

async function auditNetwork(
  snapshot: Query,
  rail: ChainRail,
  expected: Amounts,
): Promise<{ messages: string[]; held?: Amounts }> {
  const { network } = rail;
  const cursor = await readCursor(snapshot, network);
  if (!cursor) return { messages: [] };
  const unknown = await snapshot<{ tx_hash: string }>(
    'SELECT tx_hash FROM unknown_transactions WHERE network = $1 AND is_open LIMIT 100',
    [network],
  );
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
  const expected = await sumsByAsset(snapshot, EXPECTED);
  const audits = [];
  for (const rail of chains.rails) audits.push(await auditNetwork(snapshot, rail, expected));
  return {
    problems: audits.flatMap(({ messages }) =>
      messages.map((message) => ({ check: 'custody', merchant_id: null, message })),
    ),
    assets: presentSolvency(assets, await readOwed(snapshot), new Map(audits.flatMap(({ held = [] }) => [...held]))),
  };
}
