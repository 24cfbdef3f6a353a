// Compares what the ledger says is on each chain with what the chain says, at the height that the scanner has booked.
import type { ChainRail } from '@tillgate/rails/chain';
import type { Query } from '../db/database.ts';
import { readCursor } from '../deposits/index.ts';
import type { Gateway } from '../gateway.ts';
import { AUDIT_TIMEOUT_MS, assetId, type Problem } from '../ledger/index.ts';
import type { SendRow } from './rows.ts';

async function auditNetwork(snapshot: Query, rail: ChainRail, booked: Map<string, bigint>): Promise<string[]> {
  const { network } = rail;
  const cursor = await readCursor(snapshot, network);
  if (!cursor) return [];
  const addresses = await snapshot<{ address: string }>(
    'SELECT address FROM addresses WHERE family = $1 AND merchant_id IS NOT NULL',
    [rail.family],
  );
  const open = await snapshot<SendRow & { asset: string; amount: bigint }>(
    'SELECT s.*, w.asset, w.amount FROM chain_sends s JOIN withdrawals w USING (id) WHERE s.network = $1 AND s.is_open',
    [network],
  );
  const verdicts = open.length ? await rail.judge(open) : [];
  const onChain = await rail.holdings([rail.hotWallet, ...addresses.map(({ address }) => address)], cursor.height);
  if ((await rail.blockHash(cursor.height)) !== cursor.hash)
    return [`${network} has reorganised since it was last read; audit again`];

  // These have left the chain's balance, but are still held in the ledger.
  const inFlight = open.filter((_, index) => {
    const verdict = verdicts[index];
    return verdict && 'height' in verdict && verdict.height <= cursor.height;
  });
  return rail.assets.flatMap(({ currency }) => {
    const id = assetId(currency, network);
    const expected = inFlight.reduce(
      (sum, send) => (send.asset === id ? sum - send.amount : sum),
      booked.get(id) ?? 0n,
    );
    const found = onChain.get(currency) ?? 0n;
    return found === expected
      ? []
      : [`${id} is ${found} on the chain at block ${cursor.height}, but ${expected} in the ledger`];
  });
}

export async function auditCustody({ chains }: Gateway, snapshot: Query): Promise<Problem[]> {
  const sums = await snapshot<{ asset: string; amount: bigint }>(
    "SELECT asset, -sum(amount) AS amount FROM ledger_entries WHERE account = 'custody' GROUP BY asset",
    undefined,
    AUDIT_TIMEOUT_MS,
  );
  const booked = new Map(sums.map(({ asset, amount }) => [asset, amount]));
  const messages: string[] = [];
  for (const rail of chains.rails) messages.push(...(await auditNetwork(snapshot, rail, booked)));
  return messages.map((message) => ({ check: 'custody', merchant_id: null, message }));
}
