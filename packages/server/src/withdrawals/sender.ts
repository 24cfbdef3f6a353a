// Signs pending withdrawals, commits the bytes, and only then sends them. Whatever happens after that commit, the
// withdrawal never has another nonce, nor on a chain without nonces other bytes.
import type { ChainRail, Quote } from '@tillgate/rails/chain';
import { haltOf, openPurse, type SendRow, signalsOf, signSends, startHeightOf } from '../chains/index.ts';
import { type Cursor, readCursor } from '../deposits/index.ts';
import type { Gateway } from '../gateway.ts';
import { HOUSE, type Transaction } from '../ledger/index.ts';
import type { Worker } from '../runtime/workers.ts';
import { fund, isPriced } from './funding.ts';
import { type Move, moveWithdrawals, readWithdrawals } from './moves.ts';
import type { WithdrawalRow } from './rows.ts';
import { broadcast } from './settler.ts';

// A pause, a merchant who is not active, or a debt also stops what was accepted earlier and is not yet signed.
const READY = `
  SELECT * FROM withdrawals w WHERE network = $1 AND status = 'pending' AND NOT is_signed AND kind <> ALL($2) AND id > $3
    AND merchant_id NOT IN (SELECT id FROM merchants WHERE status <> 'active' UNION SELECT merchant_id FROM balances WHERE available < 0)
  ORDER BY id LIMIT $4`;

interface Plan {
  quotes: Quote[];
  sends: SendRow[];
  isCurrent?(tx: Transaction): Promise<boolean>;
}

async function prepare(gateway: Gateway, rail: ChainRail, ready: WithdrawalRow[]): Promise<Plan> {
  const { height } = (await readCursor(gateway.database.query, rail.network)) as Cursor;
  const halt = await haltOf(gateway, rail, height);
  if (halt) return { quotes: ready.map(() => ({ delayed: halt })), sends: [] };
  const purse = await openPurse(gateway, rail, rail.hotWallet, height);
  const { isCurrent } = purse;
  if ('delayed' in purse) return { quotes: ready.map(() => ({ delayed: purse.delayed })), sends: [], isCurrent };

  const transfers = ready.map(({ id, merchant_id, asset, to_address, amount, memo }) => ({
    id,
    merchant_id,
    purpose: 'withdrawal' as const,
    from: rail.hotWallet,
    fromIndex: 0,
    currency: gateway.assets.get(asset).currency,
    to: to_address,
    amount,
    memo,
  }));
  const quotes = await fund(gateway, rail, purse, transfers);
  // Only what will be sent takes a nonce, so they have no gap.
  let nonce = purse.firstNonce;
  const orders = transfers.flatMap((transfer, place) => {
    const price = quotes[place] as Quote;
    return isPriced(price) ? [{ ...transfer, price, nonce: nonce++ }] : [];
  });
  return { quotes, sends: await signSends(rail, orders), isCurrent };
}

/** False if another worker got to any of these first. Then all our signatures are dropped unsent. */
async function store(
  gateway: Gateway,
  tx: Transaction,
  ids: string[],
  { quotes, sends, isCurrent }: Plan,
): Promise<boolean> {
  const current = await readWithdrawals(tx, ids);
  const rows = ids.map((id) => current.get(id) as WithdrawalRow);
  if (rows.some((row) => row.status !== 'pending' || row.is_signed) || (await isCurrent?.(tx)) === false) return false;
  const refusals: Move[] = [];
  for (const [place, row] of rows.entries()) {
    const quote = quotes[place] as Quote;
    if ('refused' in quote)
      refusals.push({
        row,
        change: { status: 'failed', failure: { code: 'broadcast_rejected', message: quote.refused } },
      });
    else if ('delayed' in quote) tx.update('withdrawals', row.id, { delay_reason: quote.delayed });
    else tx.update('withdrawals', row.id, { is_signed: true, delay_reason: null });
  }
  for (const send of sends) tx.insert('chain_sends', send);
  await moveWithdrawals(gateway, tx, refusals);
  return true;
}

export function sender(gateway: Gateway, rail: ChainRail): Worker {
  const { database, settings } = gateway;
  const { network } = rail;
  // A token that the config no longer names cannot be sent, and must not hold up the rest.
  const isServed = ({ asset }: WithdrawalRow): boolean => gateway.chains.assets.some(({ id }) => id === asset);
  // Where this pass over the queue has got to, so that withdrawals which wait do not hide those behind them.
  let after = '';

  async function runOnce(): Promise<boolean> {
    await startHeightOf(rail);
    const { payouts_paused, refunds_paused } = settings.last();
    const paused = [
      ...(payouts_paused ? ['withdrawal', 'payout', 'refund'] : []),
      ...(refunds_paused ? ['refund'] : []),
    ];
    const from = after;
    const page = await database.query<WithdrawalRow>(READY, [network, paused, after, rail.batchSize]);
    after = page.length === rail.batchSize ? (page.at(-1) as WithdrawalRow).id : '';
    const ready = page.filter(isServed);
    if (ready.length === 0) return after !== '';

    const plan = await prepare(gateway, rail, ready);
    const delays = plan.quotes.map((quote) => ('delayed' in quote ? quote.delayed : undefined));
    if (ready.every((row, place) => row.delay_reason === delays[place])) return after !== '';
    const ids = ready.map(({ id }) => id);
    const isStored = await gateway.write({ merchants: [HOUSE, ...ready.map((row) => row.merchant_id)] }, (tx) =>
      store(gateway, tx, ids, plan),
    );
    if (!isStored || (ready.length === page.length && !delays.some(Boolean))) after = from;
    if (!isStored) return true;
    for (const reason of new Set(delays)) if (reason) gateway.log.warn({ network, reason }, 'withdrawals are delayed');
    await broadcast(gateway, rail, plan.sends);
    return true;
  }

  return {
    name: signalsOf(network).send,
    intervalMs: rail.pollIntervalMs,
    idleIntervalMs: rail.idlePollIntervalMs,
    runOnce,
  };
}
