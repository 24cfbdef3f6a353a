import type { ChainRail } from '@tillgate/rails/chain';
import { coinOf, haltOf, readSpendable, type SendRow } from '../../platform/chains/index.ts';
import { HOUSE } from '../../platform/ledger/index.ts';
import type { Deps } from './deps.ts';
import * as store from './store.ts';

/**
 * Replaces a send that the fees have left behind, at the same nonce, so that only one attempt can be mined. Returns the
 * stored attempt that is now the newest, which is the old one if it may not or need not be replaced.
 */
export async function reprice(deps: Deps, rail: ChainRail, send: SendRow, scannedHeight: number): Promise<SendRow> {
  if (!rail.reprice || (await haltOf(deps, rail, scannedHeight))) return send;
  const better = await rail.reprice(send.bytes, send.from_index);
  if (!better) return send;
  const spendable = await readSpendable(deps, rail, send.from_address, scannedHeight);
  if ('delayed' in spendable || ((await spendable.spare(coinOf(rail))) ?? 0n) < better.maxFee - send.max_fee)
    return send;

  const changes = { hash: better.hash, bytes: better.bytes, max_fee: better.maxFee, signed_at_ms: Date.now() };
  return deps.write({ merchants: [HOUSE, send.merchant_id] }, async (tx) => {
    const [current] = await store.readSends(tx.query, { ids: [send.id] });
    const isUnchanged = current?.hash === send.hash && current.is_open && current.mined_hash === null;
    if (!isUnchanged || !(await spendable.isCurrent(tx))) return send;
    tx.insert('replaced_attempts', { hash: send.hash, send_id: send.id });
    tx.update('chain_sends', send.id, changes);
    await store.replaceHash(tx.query, { id: send.id, hash: better.hash });
    return { ...send, ...changes };
  });
}
