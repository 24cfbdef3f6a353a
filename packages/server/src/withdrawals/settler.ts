// Follows signed withdrawals to their end. Only the chain's verdict ends one: a failure to send proves nothing.
import type { ChainRail, Verdict } from '@tillgate/rails/chain';
import { readCursor } from '../deposits/index.ts';
import type { Gateway } from '../gateway.ts';
import type { Worker } from '../runtime/workers.ts';
import { type Change, canMove, moveWithdrawals, readWithdrawals } from './moves.ts';
import { type SendRow, signalsOf } from './rows.ts';

const AT_ONCE = 500;

interface Finding {
  send: SendRow;
  change: Change;
}

/** Applies each finding that is still news. */
async function record(gateway: Gateway, findings: Finding[]): Promise<void> {
  if (findings.length === 0) return;
  await gateway.write({ merchants: findings.map(({ send }) => send.merchant_id) }, async (tx) => {
    const rows = await readWithdrawals(
      tx,
      findings.map(({ send }) => send.id),
    );
    const moves = findings.flatMap(({ send, change }) => {
      const row = rows.get(send.id);
      return row && canMove(row, change.status) ? [{ row, change }] : [];
    });
    for (const { row, change } of moves)
      if (change.status !== 'broadcast') tx.update('chain_sends', row.id, { is_open: false });
    await moveWithdrawals(gateway, tx, moves);
  });
}

export async function broadcast(gateway: Gateway, rail: ChainRail, sends: SendRow[]): Promise<void> {
  if (sends.length === 0) return;
  await rail.broadcast(sends);
  await record(
    gateway,
    sends.map((send) => ({ send, change: { status: 'broadcast', tx_hash: send.hash } })),
  );
}

function changeFor(verdict: Verdict, isPending: boolean, scannedHeight: number): Change | undefined {
  if (verdict.state === 'absent') return undefined;
  if (verdict.state === 'failed')
    return {
      status: 'failed',
      failure: { code: verdict.wasMined ? 'transfer_failed' : 'never_mined', message: verdict.reason },
    };
  // Custody is audited at the scanner's height, so nothing beyond that height is booked.
  if (verdict.state === 'confirmed' && verdict.height <= scannedHeight)
    return { status: 'confirmed', tx_hash: verdict.hash };
  return isPending ? { status: 'broadcast', tx_hash: verdict.hash } : undefined;
}

async function settleOnce(gateway: Gateway, rail: ChainRail): Promise<boolean> {
  const { query } = gateway.database;
  const open = await query<SendRow & { is_pending: boolean }>(
    `SELECT s.*, (SELECT status = 'pending' FROM withdrawals w WHERE w.id = s.id) AS is_pending
     FROM chain_sends s WHERE network = $1 AND is_open ORDER BY nonce LIMIT ${AT_ONCE}`,
    [rail.network],
  );
  if (open.length === 0) return false;
  const verdicts = await rail.judge(open);
  const scannedHeight = (await readCursor(query, rail.network))?.height ?? 0;
  const findings = open.flatMap((send, index) => {
    const change = changeFor(verdicts[index] as Verdict, send.is_pending, scannedHeight);
    return change ? [{ send, change }] : [];
  });
  await record(gateway, findings);
  await broadcast(
    gateway,
    rail,
    open.filter((_, index) => verdicts[index]?.state === 'absent'),
  );
  return findings.length > 0;
}

export function settler(gateway: Gateway, rail: ChainRail): Worker {
  return {
    name: signalsOf(rail.network).settle,
    intervalMs: rail.pollIntervalMs,
    follows: [rail.network],
    runOnce: () => settleOnce(gateway, rail),
  };
}
