// These drive the rails, and then wait for the ordinary workers. None of them touches the ledger.

import type { ChainRail, SandboxChain } from '@tillgate/rails/chain';
import { findAsset, readAddress, readAmount } from '../../platform/chains/index.ts';
import type { Handlers } from '../../platform/feature.ts';
import { Checkpoint } from '../../platform/http/call.ts';
import { newId } from '../../platform/runtime/ids.ts';
import type { Deps } from './deps.ts';
import * as store from './store.ts';

/** The cast holds because these operations are served only by a sandbox, whose rails are all sandbox chains. */
const sandboxChain = (rail: ChainRail) => rail as SandboxChain;

export const handlers: Handlers<'sandbox', Deps> = {
  createSandboxDeposit(deps, { commit, refuse, merchant, body }) {
    const asset = findAsset(deps, body, refuse);
    const amount = readAmount(asset, body.amount);
    return commit(
      {
        async finish(commandId) {
          const to = String(commandId.split(' ')[0]);
          const txHash = await sandboxChain(asset.rail).deposit(
            commandId,
            { currency: asset.currency, to, amount },
            body.confirmed,
          );
          await deps.workers.catchUp(asset.network);
          const deposit = await store.findDeposit(deps.database.query, { txHash });
          // A reorganisation took it away before it was seen.
          if (!deposit) throw refuse('NOT_FOUND');
          return deps.deposits.present(deposit);
        },
      },
      async (tx) => {
        const address = body.address
          ? readAddress(asset, body.address, refuse)
          : await deps.deposits.issueAddress(tx, merchant.id, asset.rail.family);
        const owned = await store.findOwnedAddress(tx.query, { address, merchantId: merchant.id });
        if (!owned) throw refuse('NOT_FOUND');
        return new Checkpoint(`${address} ${newId('cmd')}`);
      },
    );
  },

  mineSandboxBlocks({ chains, workers }, { commit, refuse, body }) {
    const chain = chains.rails.find(({ network }) => network === body.network.toUpperCase());
    if (!chain) throw refuse('ASSET_NOT_FOUND');
    return commit(
      {
        async finish(commandId) {
          await sandboxChain(chain).mine(commandId, body.count, body.reorg_depth);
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
        await store.advanceClock(tx.query, { ms: body.advance_seconds * 1000 });
        return new Checkpoint('moved');
      },
    ),

  setSandboxFault: ({ settings }, { commit, body: { fault, times } }) =>
    commit({}, async (tx) => {
      await store.armFaults(tx.query, { faults: JSON.stringify({ [fault]: times }) });
      tx.afterCommit(settings.invalidate);
      return { fault, times };
    }),
};
