// These drive the rails, and then wait for the ordinary workers. None of them touches the ledger.

import type { SandboxChain } from '@tillgate/rails/chain';
import { findAsset, readAddress, readAmount } from '../../platform/chains/index.ts';
import type { Handlers } from '../../platform/feature.ts';
import { Checkpoint } from '../../platform/http/call.ts';
import { newId } from '../../platform/runtime/ids.ts';
import type { DepositRow } from '../deposits/index.ts';
import type { Deps } from './deps.ts';

export const handlers: Handlers<'sandbox', Deps> = {
  createSandboxDeposit(deps, { commit, refuse, merchant, body }) {
    const asset = findAsset(deps, body, refuse);
    const amount = readAmount(asset, body.amount);
    return commit(
      {
        async finish(commandId) {
          const to = String(commandId.split(' ')[0]);
          const txHash = await (asset.rail as SandboxChain).deposit(
            commandId,
            { currency: asset.currency, to, amount },
            body.confirmed,
          );
          await deps.workers.catchUp(asset.network);
          const [deposit] = await deps.database.query<DepositRow>('SELECT * FROM deposits WHERE tx_hash = $1', [
            txHash,
          ]);
          // A reorganisation took it away before it was seen.
          if (!deposit) throw refuse('NOT_FOUND');
          return deps.deposits.present(deposit);
        },
      },
      async (tx) => {
        const address = body.address
          ? readAddress(asset, body.address, refuse)
          : await deps.deposits.issueAddress(tx, merchant.id, asset.rail.family);
        const owned = await tx.query('SELECT 1 FROM addresses WHERE address = $1 AND merchant_id = $2', [
          address,
          merchant.id,
        ]);
        if (owned.length === 0) throw refuse('NOT_FOUND');
        return new Checkpoint(`${address} ${newId('cmd')}`);
      },
    );
  },

  mineSandboxBlocks({ chains, workers }, { commit, refuse, body }) {
    const chain = chains.rails.find(({ network }) => network === body.network.toUpperCase()) as
      | SandboxChain
      | undefined;
    if (!chain) throw refuse('ASSET_NOT_FOUND');
    return commit(
      {
        async finish(commandId) {
          await chain.mine(commandId, body.count, body.reorg_depth);
          await workers.catchUp(chain.network);
          return { network: chain.network, height: await chain.head() };
        },
      },
      () => new Checkpoint(newId('cmd')),
    );
  },

  advanceSandboxClock: ({ settings, workers, now }, { commit, body }) =>
    commit(
      {
        async finish() {
          settings.invalidate();
          await settings.fresh();
          await workers.catchUp('clock');
          return { now: now().toISOString() };
        },
      },
      async (tx) => {
        await tx.query('UPDATE settings SET clock_offset_ms = clock_offset_ms + $1', [body.advance_seconds * 1000]);
        return new Checkpoint('moved');
      },
    ),

  setSandboxFault: ({ settings }, { commit, body: { fault, times } }) =>
    commit({}, async (tx) => {
      await tx.query('UPDATE settings SET faults = faults || $1', [JSON.stringify({ [fault]: times })]);
      tx.afterCommit(settings.invalidate);
      return { fault, times };
    }),
};
