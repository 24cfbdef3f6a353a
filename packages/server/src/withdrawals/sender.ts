// Signs pending withdrawals, commits the bytes, and only then sends them. Whatever happens after that commit, these
// bytes are the only ones that the withdrawal will ever have.
import type { ChainRail, Signing } from '@tillgate/rails/chain';
import type { Query } from '../db/database.ts';
import type { Gateway } from '../gateway.ts';
import { HOUSE, type Transaction } from '../ledger/index.ts';
import type { Worker } from '../runtime/workers.ts';
import { type Move, moveWithdrawals, readWithdrawals } from './moves.ts';
import { type SendRow, signalsOf, type WithdrawalRow } from './rows.ts';
import { broadcast } from './settler.ts';

const AT_ONCE = 500;

// A pause, a merchant who is not active, or a debt also stops what was accepted earlier and is not yet signed.
const READY = `
  SELECT * FROM withdrawals w WHERE network = $1 AND status = 'pending' AND NOT is_signed AND kind <> ALL($2)
    AND merchant_id NOT IN (SELECT id FROM merchants WHERE status <> 'active' UNION SELECT merchant_id FROM balances WHERE available < 0)
  ORDER BY id LIMIT ${AT_ONCE}`;

async function nextNonce(query: Query, network: string): Promise<number> {
  const [last] = await query<{ nonce: number | null }>(
    'SELECT max(nonce) AS nonce FROM chain_sends WHERE network = $1',
    [network],
  );
  return (last?.nonce ?? -1) + 1;
}

async function store(
  gateway: Gateway,
  tx: Transaction,
  rows: WithdrawalRow[],
  signings: Signing[],
): Promise<SendRow[]> {
  const sends: SendRow[] = [];
  const refusals: Move[] = [];
  for (const [index, row] of rows.entries()) {
    const signing = signings[index] as Signing;
    if ('refused' in signing) {
      refusals.push({
        row,
        change: { status: 'failed', failure: { code: 'broadcast_rejected', message: signing.refused } },
      });
    } else if ('delayed' in signing) {
      if (signing.delayed !== row.delay_reason) tx.update('withdrawals', row.id, { delay_reason: signing.delayed });
    } else {
      const send = { id: row.id, merchant_id: row.merchant_id, ...signing.signed };
      tx.insert('chain_sends', { ...send, network: row.network, is_open: true });
      tx.update('withdrawals', row.id, { is_signed: true });
      sends.push(send);
    }
  }
  await moveWithdrawals(gateway, tx, refusals);
  return sends;
}

async function sendOnce(gateway: Gateway, rail: ChainRail): Promise<boolean> {
  const { database, settings, assets } = gateway;
  const { payouts_paused, refunds_paused } = settings.last();
  const paused = [...(payouts_paused ? ['withdrawal', 'payout', 'refund'] : []), ...(refunds_paused ? ['refund'] : [])];
  const ready = await database.query<WithdrawalRow>(READY, [rail.network, paused]);
  if (ready.length === 0) return false;

  const firstNonce = await nextNonce(database.query, rail.network);
  const outgoing = ready.map(({ id, asset, to_address, amount, memo }) => ({
    id,
    currency: assets.get(asset).currency,
    to: to_address,
    amount,
    memo,
  }));
  const signings = await rail.sign(outgoing, firstNonce);

  const sends = await gateway.write({ merchants: [HOUSE, ...ready.map((row) => row.merchant_id)] }, async (tx) => {
    const current = await readWithdrawals(
      tx,
      ready.map(({ id }) => id),
    );
    const rows = ready.map(({ id }) => current.get(id) as WithdrawalRow);
    // If another worker got to any of these first, all our signatures are dropped unsent, so the nonces have no gap.
    const isStale =
      rows.some((row) => row.status !== 'pending' || row.is_signed) ||
      (await nextNonce(tx.query, rail.network)) !== firstNonce;
    return isStale ? undefined : store(gateway, tx, rows, signings);
  });
  if (!sends) return true;
  await broadcast(gateway, rail, sends);
  return signings.some((signing) => !('delayed' in signing));
}

export function sender(gateway: Gateway, rail: ChainRail): Worker {
  return {
    name: signalsOf(rail.network).send,
    intervalMs: rail.pollIntervalMs,
    runOnce: () => sendOnce(gateway, rail),
  };
}
