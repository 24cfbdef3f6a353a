// Compares what the ledger says is on each chain with what the chain says, at the height that the scanner has booked.
import { type ChainRail, NodeUnavailable } from '@tillgate/rails/chain';
import type { Query } from '../db/database.ts';
import { readCursor } from '../deposits/index.ts';
import type { Gateway } from '../gateway.ts';
import { AUDIT_TIMEOUT_MS, assetId, type Problem } from '../ledger/index.ts';

// A withdrawal leaves the chain's balance when it is mined, and the ledger's when it is confirmed.
const EXPECTED = `
  SELECT asset, sum(amount) AS amount FROM (
    SELECT asset, -amount AS amount FROM ledger_entries WHERE account = 'custody'
    UNION ALL SELECT s.asset, s.amount * ((w.status = 'confirmed')::integer - s.has_moved::integer)
    FROM chain_sends s JOIN withdrawals w USING (id) WHERE s.is_open
  ) parts GROUP BY asset`;

const ADDRESSES = `
  SELECT address FROM addresses a WHERE family = $1
    AND (merchant_id IS NOT NULL OR EXISTS (SELECT FROM house_movements m WHERE m.address = a.address))`;

async function auditNetwork(snapshot: Query, rail: ChainRail, expected: Map<string, bigint>): Promise<string[]> {
  const { network } = rail;
  const cursor = await readCursor(snapshot, network);
  if (!cursor) return [];
  const addresses = await snapshot<{ address: string }>(ADDRESSES, [rail.family], AUDIT_TIMEOUT_MS);
  const unknown = await snapshot<{ tx_hash: string }>(
    'SELECT tx_hash FROM unknown_transactions WHERE network = $1 AND is_open LIMIT 100',
    [network],
  );
  const messages = unknown.map(
    ({ tx_hash }) => `${tx_hash} on ${network} was not sent by this gateway, and is not reconciled`,
  );
  try {
    const onChain = await rail.holdings([rail.hotWallet, ...addresses.map(({ address }) => address)], cursor.height);
    if ((await rail.blockHash(cursor.height)) !== cursor.hash)
      return [...messages, `${network} has reorganised since it was last read; audit again`];
    for (const { currency } of rail.assets) {
      const id = assetId(currency, network);
      const [found, booked] = [onChain.get(currency) ?? 0n, expected.get(id) ?? 0n];
      if (found !== booked)
        messages.push(`${id} is ${found} on the chain at block ${cursor.height}, but ${booked} in the ledger`);
    }
  } catch (error) {
    if (!(error instanceof NodeUnavailable)) throw error;
    messages.push(`The ledger could not be compared with ${error.message}`);
  }
  return messages;
}

export async function auditCustody({ chains }: Gateway, snapshot: Query): Promise<Problem[]> {
  const sums = await snapshot<{ asset: string; amount: bigint }>(EXPECTED, undefined, AUDIT_TIMEOUT_MS);
  const expected = new Map(sums.map(({ asset, amount }) => [asset, amount]));
  const messages: string[] = [];
  for (const rail of chains.rails) messages.push(...(await auditNetwork(snapshot, rail, expected)));
  return messages.map((message) => ({ check: 'custody', merchant_id: null, message }));
}
