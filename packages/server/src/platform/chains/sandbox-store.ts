// Keeps a sandbox chain in PostgreSQL, in commits of its own, as a real chain's would be.
import type { SandboxChainReader, SandboxChainStore, SandboxChainWriter, StoredHeader } from '@tillgate/rails/chain';
import * as store from '../../../generated/chains.ts';
import type { Database, Query } from '../db/database.ts';
import type { Row } from '../db/tables.ts';
import { AUDIT_TIMEOUT_MS } from '../ledger/index.ts';

function headerOf({ height, hash, parent_hash, kind, command_id, mined_at_ms }: Row<'sandbox_blocks'>): StoredHeader {
  return { height, hash, parentHash: parent_hash, kind, commandId: command_id, minedAtMs: mined_at_ms };
}

function reader(query: Query, network: string): SandboxChainReader {
  return {
    tip: () => store.readSandboxTip(query, { network }).then((tip) => tip && headerOf(tip)),
    headers: async (from, to) => (await store.readSandboxHeaders(query, { network, from, to })).map(headerOf),
    async blocks(from, to) {
      const blocks: Awaited<ReturnType<SandboxChainReader['blocks']>> = [];
      for (const row of await store.readSandboxBlocks(query, { network, from, to })) {
        const { tx_hash: txHash, currency, from_address, to_address, amount } = row;
        if (blocks.at(-1)?.height !== row.height) blocks.push({ ...headerOf(row), transfers: [] });
        if (txHash) blocks.at(-1)?.transfers.push({ txHash, currency, from: from_address, to: to_address, amount });
      }
      return blocks;
    },
    async heightsOf(hashes) {
      const rows = await store.findSandboxTransfers(query, { hashes });
      return new Map(rows.map(({ tx_hash, height }) => [tx_hash, height]));
    },
    async netFlow(addresses, height) {
      const rows = await store.sumSandboxFlow(query, { network, addresses, height }, AUDIT_TIMEOUT_MS);
      return new Map(rows.map(({ currency, amount }) => [currency, amount]));
    },
  };
}

function writer(query: Query, network: string): SandboxChainWriter {
  const toJson = (rows: object[]): string =>
    JSON.stringify(rows, (_, value) => (typeof value === 'bigint' ? String(value) : value));
  return {
    ...reader(query, network),
    hasCommand: async (commandId) => (await store.findSandboxCommand(query, { commandId })) !== undefined,
    async append(added) {
      const blocks = added.map(
        ({ height, hash, parentHash, kind, commandId, minedAtMs }): Row<'sandbox_blocks'> => ({
          ...{ network, height, hash, kind },
          ...{ parent_hash: parentHash, command_id: commandId, mined_at_ms: minedAtMs },
        }),
      );
      const transfers = added.flatMap(({ height, transfers }) =>
        transfers.map(
          ({ txHash, currency, from, to, amount }, position): Row<'sandbox_transfers'> => ({
            ...{ network, height, position, currency, amount },
            ...{ tx_hash: txHash, from_address: from, to_address: to },
          }),
        ),
      );
      await store.addSandboxBlocks(query, { blocks: toJson(blocks), transfers: toJson(transfers) });
    },
    dropAbove: async (height) => void (await store.dropSandboxBlocksAbove(query, { network, height })),
  };
}

export const sandboxStore = (database: Database, network: string): SandboxChainStore => ({
  ...reader(database.query, network),
  change: (work) =>
    database.transaction(async (query) => {
      await store.lockSandboxChain(query, { network });
      await work(writer(query, network));
    }),
});
