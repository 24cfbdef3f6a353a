import type { Fault } from '@tillgate/contract';
import type { ChainRail } from '@tillgate/rails/chain';
import { isHalted, readCursor, signalsOf } from '../../platform/chains/index.ts';
import type { Handlers } from '../../platform/feature.ts';
import type { Call } from '../../platform/http/call.ts';
import { HOUSE, type Transaction } from '../../platform/ledger/index.ts';
import { invalid } from '../../platform/runtime/refusal.ts';
import type { WithdrawalRow } from '../withdrawals/index.ts';
import type { Deps } from './deps.ts';
import { custodyOf } from './status.ts';
import type { UnknownRow } from './store.ts';
import * as store from './store.ts';

type Finding = Call<'reconcileCustody'>['body']['transactions'][number];
type Reject = (field: keyof Finding, fault: Fault) => unknown;

async function settleWithdrawal(deps: Deps, tx: Transaction, found: WithdrawalRow, tx_hash: string): Promise<void> {
  const [row = found] =
    found.status === 'pending_approval'
      ? await deps.withdrawals.move(tx, [{ row: found, change: { status: 'pending' } }])
      : [];
  tx.update('chain_sends', row.id, { is_open: false });
  tx.transfer({
    merchantId: HOUSE,
    type: 'unknown_outflow_reversal',
    asset: row.asset,
    amount: row.amount,
    from: 'custody',
    to: 'costs',
    sourceId: row.id,
    txHash: tx_hash,
  });
  await deps.withdrawals.move(tx, [{ row, change: { status: 'confirmed', tx_hash } }]);
}

async function chargeMerchant(tx: Transaction, merchantId: string, unknown: UnknownRow, reject: Reject): Promise<void> {
  for (const { id, asset, amount } of await store.readOutflows(tx.query, unknown)) {
    if (tx.balance(merchantId, asset).available < amount) throw reject('merchant_id', { rule: 'uncovered' });
    const movement = { asset, amount, sourceId: id, txHash: unknown.tx_hash };
    tx.transfer({ ...movement, merchantId: HOUSE, type: 'unknown_outflow_reversal', from: 'custody', to: 'costs' });
    tx.transfer({ ...movement, merchantId, type: 'withdrawal', from: 'available', to: 'custody' });
  }
}

/** The scanner has booked what the transaction took as the house's loss. It stays so unless the finding names a payer. */
async function reconcile(
  deps: Deps,
  tx: Transaction,
  rail: ChainRail,
  unknown: UnknownRow,
  finding: Finding,
  reject: Reject,
): Promise<void> {
  const { withdrawal_id, merchant_id, pays_no_withdrawal } = finding;
  const candidates = await store.candidatesFor(tx.query, unknown);
  const paid = candidates.find(({ id }) => id === withdrawal_id);
  const ids = candidates.map(({ id }) => id).join(', ');
  if (withdrawal_id && merchant_id) throw reject('merchant_id', { rule: 'exclusive', expected: 'withdrawal_id' });
  if (withdrawal_id && !paid)
    throw reject('withdrawal_id', ids ? { rule: 'unnamed', expected: ids } : { rule: 'unmatched' });
  // Forgetting to name it would pay it a second time.
  if (!paid && ids && !pays_no_withdrawal) throw reject('withdrawal_id', { rule: 'unnamed', expected: ids });

  const { height } = await readCursor(tx.query, rail.network);
  const isFinal = unknown.height !== null && height - unknown.height + 1 >= rail.confirmations;
  if ((paid || merchant_id) && !isFinal) throw reject('tx_hash', { rule: 'unconfirmed', limit: rail.confirmations });
  if (paid) await settleWithdrawal(deps, tx, paid, unknown.tx_hash);
  if (merchant_id) await chargeMerchant(tx, merchant_id, unknown, reject);
}

export const handlers: Handlers<'custody', Deps> = {
  listCustody: (deps) => Promise.all(deps.chains.rails.map((rail) => custodyOf(deps, rail))),

  async reconcileCustody(deps, { commit, refuse, body }) {
    const rail = deps.chains.rails.find(({ network }) => network === body.network.toUpperCase());
    if (!rail) throw refuse('ASSET_NOT_FOUND');
    const { network } = rail;
    const payers = await store.findPayers(deps.database.query, {
      merchantIds: body.transactions.flatMap(({ merchant_id }) => merchant_id ?? []),
      withdrawalIds: body.transactions.flatMap(({ withdrawal_id }) => withdrawal_id ?? []),
    });
    const merchants = payers.map(({ id }) => id);
    return commit({ merchants }, async (tx) => {
      for (const [place, finding] of body.transactions.entries()) {
        const unknown = await store.closeUnknown(tx.query, { network, hash: finding.tx_hash.trim().toLowerCase() });
        if (!unknown || (finding.merchant_id && !merchants.includes(finding.merchant_id))) throw refuse('NOT_FOUND');
        await reconcile(deps, tx, rail, unknown, finding, (field, fault) =>
          invalid({ field: `transactions.${place}.${field}`, ...fault }),
        );
      }
      tx.afterCommit(() => deps.signals.emit(signalsOf(network).send));
      return { network, is_halted: await isHalted(tx.query, network) };
    });
  },
};
