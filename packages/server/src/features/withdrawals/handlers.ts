import type { Schemas } from '@tillgate/contract';
import { listWithdrawals_query } from '@tillgate/contract/generated/schemas';
import { findAsset, isSameAddress, readAmount, signalsOf } from '../../platform/chains/index.ts';
import { orAny, readPage } from '../../platform/db/paging.ts';
import type { Handlers } from '../../platform/feature.ts';
import { type Call, Checkpoint } from '../../platform/http/call.ts';
import { assetId, parseUnits } from '../../platform/ledger/index.ts';
import { required } from '../../platform/runtime/required.ts';
import type { Deps } from './deps.ts';
import { booksForSending, holdWithdrawals, readRecipient } from './hold.ts';
import { presentWithdrawal } from './present.ts';
import { type Change, canStop, moveWithdrawals } from './states.ts';
import type { WithdrawalRow } from './store.ts';
import * as store from './store.ts';

const BROADCAST_WAIT_MS = 5000;
const POLL_MS = 100;

/** By meaning, not by spelling: "5" is "5.0", and an address may have several spellings. */
function isSameRequest({ assets, chains }: Deps, row: WithdrawalRow, body: Call<'createWithdrawal'>['body']): boolean {
  return (
    row.asset === assetId(body.currency, body.network).toUpperCase() &&
    row.amount === parseUnits(body.amount, assets.get(row.asset).decimals) &&
    isSameAddress(chains, body.network.toUpperCase(), row.to_address, body.to_address) &&
    row.memo === (body.memo || null)
  );
}

async function awaitBroadcast(
  deps: Deps,
  id: string,
  { refuse }: Call<'createWithdrawal'>,
): Promise<Schemas['Withdrawal']> {
  const deadline = performance.now() + BROADCAST_WAIT_MS;
  for (;;) {
    const row = required((await deps.read(id))[0]);
    if (row.failure?.code === 'broadcast_rejected') throw refuse('BROADCAST_REJECTED', { withdrawal_id: id });
    const isWaiting =
      row.status === 'pending' && !row.delay_reason && performance.now() < deadline && !deps.signals.isStopping;
    if (!isWaiting) return presentWithdrawal(deps.assets, row);
    await deps.signals.wait(signalsOf(row.network).moved, POLL_MS);
  }
}

/** The operator's decision covers every withdrawal of the same payout that is still open to it. */
async function decide(
  deps: Deps,
  { commit, params, refuse }: Omit<Call<'approveWithdrawal'>, 'body'>,
  isOpen: (row: WithdrawalRow) => boolean,
  change: Change,
): Promise<Schemas['Withdrawal']> {
  const [found] = await deps.read(params.id);
  if (!found) throw refuse('NOT_FOUND');
  return commit({ merchants: [found.merchant_id] }, async (tx) => {
    const group = await store.readWithPayout(tx.query, { id: found.id, sourceId: found.source_id });
    const named = required(group[0]);
    if (!isOpen(named)) throw refuse('CONFLICT', { current_status: named.status });
    const [moved] = await moveWithdrawals(
      deps,
      tx,
      group.filter(isOpen).map((row) => ({ row, change })),
    );
    tx.afterCommit(() => deps.signals.emit(signalsOf(found.network).send));
    return presentWithdrawal(deps.assets, required(moved));
  });
}

export const handlers: Handlers<'withdrawals', Deps> = {
  async createWithdrawal(deps, call) {
    const { merchant, key, body, refuse } = call;
    const earlier = body.client_reference === undefined ? undefined : store.byReference(key.id, body.client_reference);
    const isAsync = /\brespond-async\b/i.test(call.headers.Prefer ?? '');
    const known = deps.chains.assets.find(({ id }) => id === assetId(body.currency, body.network).toUpperCase());
    // A surplus decimal is a fault of validation, which comes before any switch.
    if (known) readAmount(known, body.amount);
    const canSign = (await known?.rail.canSign()) ?? false;
    return call.commit(
      {
        merchants: booksForSending(merchant),
        lookups: earlier && [earlier],
        original() {
          if (earlier?.row && !isSameRequest(deps, earlier.row, body)) throw refuse('IDEMPOTENCY_MISMATCH');
          return earlier?.row && presentWithdrawal(deps.assets, earlier.row);
        },
        finish: (id) => awaitBroadcast(deps, id, call),
      },
      async (tx) => {
        deps.gate.checkPauses('withdrawal', refuse);
        const asset = findAsset(deps, body, refuse);
        const recipients = [readRecipient(asset, body, refuse)];
        const sending = {
          kind: 'withdrawal',
          merchant,
          keyId: key.id,
          asset,
          recipients,
          canSign,
          clientReference: body.client_reference,
        } as const;
        const row = required((await holdWithdrawals(deps, tx, sending, refuse))[0]);
        return isAsync || row.status !== 'pending' ? presentWithdrawal(deps.assets, row) : new Checkpoint(row.id);
      },
    );
  },

  async listWithdrawals({ database, assets }, { merchant, query }) {
    const { status, client_reference } = query;
    // A reference is unique for each key, and the index that holds that rule also finds it.
    const keys = client_reference && (await store.readKeyIds(database.query, { merchantId: merchant.id }));
    const where = keys
      ? { status, key_id: keys.map(({ id }) => id), client_reference }
      : { merchant_id: merchant.id, status: orAny(status, listWithdrawals_query.shape.status) };
    return readPage(database, { from: 'withdrawals', where, unique: 'client_reference' }, query, (row) =>
      presentWithdrawal(assets, row),
    );
  },

  async getWithdrawal(deps, { merchant, params, refuse }) {
    const [row] = await deps.read(params.id);
    if (row?.merchant_id !== merchant.id) throw refuse('NOT_FOUND');
    return presentWithdrawal(deps.assets, row);
  },

  cancelWithdrawal(deps, { commit, merchant, params, refuse }) {
    const current = store.byId(params.id);
    return commit({ lookups: [current] }, async (tx) => {
      const { row } = current;
      if (row?.merchant_id !== merchant.id) throw refuse('NOT_FOUND');
      if (!canStop(row)) throw refuse('CONFLICT', { current_status: row.status });
      const failure = { code: 'cancelled', message: 'The merchant cancelled it' } as const;
      const [moved] = await moveWithdrawals(deps, tx, [{ row, change: { status: 'failed', failure } }]);
      return presentWithdrawal(deps.assets, required(moved));
    });
  },

  listApprovals: ({ database, assets }, { query }) =>
    readPage(database, store.AWAITING_APPROVAL, query, (row) => presentWithdrawal(assets, row)),

  approveWithdrawal: (deps, call) =>
    decide(deps, call, (row) => row.status === 'pending_approval', { status: 'pending' }),

  rejectWithdrawal: (deps, call) =>
    decide(deps, call, canStop, {
      status: 'failed',
      failure: { code: 'rejected_by_operator', message: call.body.reason ?? 'The operator rejected it' },
    }),
};
