// A send is a signed transfer of ours. Its bytes are committed before they leave, and only the chain ends it.

import type { ChainRail, Order } from '@tillgate/rails/chain';
import type { Base } from '../base.ts';
import type { Row } from '../db/tables.ts';
import { assetId } from '../ledger/index.ts';
import { required } from '../runtime/required.ts';

export type SendRow = Row<'chain_sends'>;

/** The signals of a network: its workers, and the one that says that some withdrawal has left `pending`. */
export const signalsOf = (
  network: string,
): Record<'scan' | 'send' | 'settle' | 'sweep' | 'check' | 'moved', string> => ({
  scan: `scan ${network}`,
  send: `send ${network}`,
  settle: `settle ${network}`,
  sweep: `sweep ${network}`,
  check: `check balances ${network}`,
  moved: `withdrawal moved ${network}`,
});

/** Rows that are not yet stored. Those that never are must never be transmitted. */
export async function signSends(
  rail: ChainRail,
  orders: (Order & Pick<SendRow, 'purpose' | 'merchant_id'>)[],
): Promise<SendRow[]> {
  const signed = orders.length > 0 ? await rail.sign(orders) : [];
  return orders.map((order, place) => {
    const { hash, bytes, expiresAtMs } = required(signed[place]);
    return {
      id: order.id,
      purpose: order.purpose,
      merchant_id: order.merchant_id,
      network: rail.network,
      from_address: order.from,
      from_index: order.fromIndex,
      nonce: order.nonce,
      to_address: order.to,
      asset: assetId(order.currency, rail.network),
      amount: order.amount,
      max_fee: order.price.maxFee,
      energy: order.price.energy?.units ?? 0,
      hash,
      bytes,
      signed_at_ms: Date.now(),
      expires_at_ms: expiresAtMs,
      mined_hash: null,
      mined_height: null,
      has_moved: false,
      is_open: true,
    };
  });
}

/** Hands stored sends to a node, and returns those that it took. */
export async function transmit<Send extends SendRow>(
  { log, signals }: Pick<Base, 'log' | 'signals'>,
  rail: ChainRail,
  sends: Send[],
): Promise<Send[]> {
  if (sends.length === 0) return [];
  const complaints = await rail.broadcast(sends);
  for (const [place, complaint] of complaints.entries())
    if (complaint)
      log.warn({ send_id: sends[place]?.id, complaint }, 'the node did not take a transaction, which stays open');
  const taken = sends.filter((_, place) => !complaints[place]);
  if (taken.length > 0) signals.emit(signalsOf(rail.network).scan);
  return taken;
}
