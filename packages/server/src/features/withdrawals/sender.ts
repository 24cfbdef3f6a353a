// Signs pending withdrawals, commits the bytes, and only then sends them. Whatever happens after that commit, the
// withdrawal never has another nonce, nor on a chain without nonces other bytes.

import type { ChainRail, Quote } from '@tillgate/rails/chain';
import {
  haltOf,
  readCursor,
  readSpendable,
  type SendRow,
  signalsOf,
  signSends,
  startHeightOf,
} from '../../platform/chains/index.ts';
import type { Query } from '../../platform/db/database.ts';
import { processTogether } from '../../platform/db/set-aside.ts';
import { HOUSE, type Transaction } from '../../platform/ledger/index.ts';
import { required } from '../../platform/runtime/required.ts';
import type { Worker } from '../../platform/runtime/workers.ts';
import type { Control } from '../wallet/index.ts';
import type { Deps } from './deps.ts';
import { fund, isPriced } from './funding.ts';
import { broadcast } from './settler.ts';
import { type Move, moveWithdrawals } from './states.ts';
import type { WithdrawalRow } from './store.ts';
import * as store from './store.ts';

const WORKER = 'send withdrawals';
const KINDS = ['withdrawal', 'payout', 'refund'] as const;
const OVER_CAP: Quote = { delayed: 'The daily cap for this asset does not cover it now' };

interface Plan {
  quotes: Quote[];
  sends: SendRow[];
  isCurrent?(tx: Transaction): Promise<boolean>;
}

/** The control that stops each of these, taken in order. */
async function stopsOf(
  deps: Deps,
  reader: { query: Query; now: Date },
  rows: WithdrawalRow[],
): Promise<(Control | undefined)[]> {
  if (rows.length === 0) return [];
  const gate = await deps.gate.read(
    reader,
    rows.map((row) => row.merchant_id),
  );
  return rows.map(({ kind, merchant_id, asset, amount }) =>
    gate.stop({ outflow: kind, merchantId: merchant_id, asset, amount }),
  );
}

async function prepare(deps: Deps, rail: ChainRail, ready: WithdrawalRow[]): Promise<Plan> {
  if (ready.length === 0) return { quotes: [], sends: [] };
  const { height } = await readCursor(deps.database.query, rail.network);
  const halt = await haltOf(deps, rail, height);
  if (halt) return { quotes: ready.map(() => ({ delayed: halt })), sends: [] };
  const spendable = await readSpendable(deps, rail, rail.hotWallet, height);
  const { isCurrent } = spendable;
  if ('delayed' in spendable)
    return { quotes: ready.map(() => ({ delayed: spendable.delayed })), sends: [], isCurrent };

  const transfers = ready.map(({ id, merchant_id, asset, to_address, amount, memo }) => ({
    id,
    merchant_id,
    purpose: 'withdrawal' as const,
    from: rail.hotWallet,
    fromIndex: 0,
    currency: deps.assets.get(asset).currency,
    to: to_address,
    amount,
    memo,
  }));
  const quotes = await fund(deps, rail, spendable, transfers);
  // Only what will be sent takes a nonce, so they have no gap.
  let nonce = spendable.firstNonce;
  const orders = transfers.flatMap((transfer, place) => {
    const price = required(quotes[place]);
    return isPriced(price) ? [{ ...transfer, price, nonce: nonce++ }] : [];
  });
  return { quotes, sends: await signSends(rail, orders), isCurrent };
}

/** False if any of these was taken, cancelled or stopped meanwhile. Then all our signatures are dropped unsent. */
async function storePlan(
  deps: Deps,
  tx: Transaction,
  ids: string[],
  { quotes, sends, isCurrent }: Plan,
): Promise<boolean> {
  const rows = await store.readInOrder(tx.query, ids);
  if (rows.some((row) => row.status !== 'pending' || row.is_signed) || (await isCurrent?.(tx)) === false) return false;
  const signed = rows.filter((_, place) => isPriced(required(quotes[place])));
  if ((await stopsOf(deps, tx, signed)).some(Boolean)) return false;
  for (const { id, merchant_id, asset, amount } of signed) {
    tx.update('withdrawals', id, { is_signed: true, signed_at: tx.now, delay_reason: null });
    deps.gate.countOutflow(tx, { merchantId: merchant_id, asset, sent: amount, at: tx.now });
  }
  const refusals: Move[] = [];
  for (const [place, row] of rows.entries()) {
    const quote = required(quotes[place]);
    if ('refused' in quote)
      refusals.push({
        row,
        change: { status: 'failed', failure: { code: 'broadcast_rejected', message: quote.refused } },
      });
    else if ('delayed' in quote) tx.update('withdrawals', row.id, { delay_reason: quote.delayed });
  }
  for (const send of sends) tx.insert('chain_sends', send);
  await moveWithdrawals(deps, tx, refusals);
  return true;
}

/** Signs and stores what the gate and the hot wallet allow. Undefined if it must be worked out again. */
async function signAndStore(deps: Deps, rail: ChainRail, rows: WithdrawalRow[]): Promise<Plan | undefined> {
  const stops = await stopsOf(deps, { query: deps.database.query, now: deps.now() }, rows);
  const allowed = rows.filter((_, place) => !stops[place]);
  const capped = rows.filter((_, place) => stops[place] === 'daily_cap');
  const prepared = await prepare(deps, rail, allowed);
  const plan = { ...prepared, quotes: [...prepared.quotes, ...capped.map(() => OVER_CAP)] };
  const judged = [...allowed, ...capped];
  const delays = plan.quotes.map((quote) => ('delayed' in quote ? quote.delayed : undefined));
  if (judged.every((row, place) => row.delay_reason === delays[place])) return plan;

  const ids = judged.map(({ id }) => id);
  const merchants = [HOUSE, ...judged.map((row) => row.merchant_id)];
  if (!(await deps.write({ merchants }, (tx) => storePlan(deps, tx, ids, plan)))) return undefined;
  for (const reason of new Set(delays))
    if (reason) deps.log.warn({ network: rail.network, reason }, 'withdrawals are delayed');
  return plan;
}

export function sender(deps: Deps, rail: ChainRail): Worker {
  const { database, settings } = deps;
  const { network } = rail;
  // A token that the config no longer names cannot be sent, and must not hold up the rest.
  const isServed = ({ asset }: WithdrawalRow): boolean => deps.chains.assets.some(({ id }) => id === asset);
  // Where this pass over the queue has got to, so that withdrawals which wait do not hide those behind them.
  let after = '';

  async function runOnce(): Promise<boolean> {
    await startHeightOf(rail);
    const kinds = KINDS.filter((kind) => !deps.gate.pauseOf(settings.last(), kind));
    const from = after;
    const page = await store.readReady(database.query, {
      network,
      kinds,
      after,
      controls: deps.gate.controlsOf('withdrawal'),
      worker: WORKER,
      limit: rail.batchSize,
    });
    after = page.length === rail.batchSize ? required(page.at(-1)).id : '';
    const sends: SendRow[] = [];
    let mustRepeat = false;
    await processTogether(deps, WORKER, page.filter(isServed), async (rows) => {
      const plan = await signAndStore(deps, rail, rows);
      mustRepeat ||= !plan;
      sends.push(...(plan?.sends ?? []));
    });
    if (mustRepeat || (sends.length > 0 && sends.length === page.length)) after = from;
    if (sends.length > 0) await broadcast(deps, rail, sends);
    return mustRepeat || sends.length > 0 || after !== '';
  }

  return {
    name: signalsOf(network).send,
    intervalMs: rail.pollIntervalMs,
    idleIntervalMs: rail.idlePollIntervalMs,
    runOnce,
  };
}
