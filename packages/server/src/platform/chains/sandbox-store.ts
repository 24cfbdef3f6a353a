// Keeps a sandbox chain in PostgreSQL, in commits of its own, as a real chain's would be.
import type {
  ChainTransfer,
  SandboxChainReader,
  SandboxChainStore,
  SandboxChainWriter,
  StoredHeader,
} from '@tillgate/rails/chain';
import type { Database, Query } from '../db/database.ts';
import { AUDIT_TIMEOUT_MS } from '../ledger/index.ts';

const HEADERS = `SELECT height, hash, parent_hash AS "parentHash", kind, command_id AS "commandId", mined_at_ms AS "minedAtMs"`;

// One statement, so that a reorganisation cannot come between a block and its transfers.
const BLOCKS = `${HEADERS},
  (SELECT coalesce(json_agg(json_build_array(tx_hash, currency, from_address, to_address, amount::text) ORDER BY position), '[]')
   FROM sandbox_transfers t WHERE t.network = b.network AND t.height = b.height) AS transfers
  FROM sandbox_blocks b WHERE network = $1 AND height BETWEEN $2 AND $3 ORDER BY height`;

const NET_FLOW = `
  SELECT currency, sum(change) AS amount
  FROM sandbox_transfers, LATERAL (VALUES (to_address, +amount), (from_address, -amount)) side (address, change)
  WHERE network = $1 AND height <= $3 AND address IN (SELECT unnest($2::text[])) GROUP BY currency`;

function reader(query: Query, network: string): SandboxChainReader {
  return {
    tip: async () =>
      (
        await query<StoredHeader>(`${HEADERS} FROM sandbox_blocks WHERE network = $1 ORDER BY height DESC LIMIT 1`, [
          network,
        ])
      )[0],
    headers: (from, to) =>
      query(`${HEADERS} FROM sandbox_blocks WHERE network = $1 AND height BETWEEN $2 AND $3 ORDER BY height`, [
        network,
        from,
        to,
      ]),
    async blocks(from, to) {
      const rows = await query<StoredHeader & { transfers: [string, string, string, string, string][] }>(BLOCKS, [
        network,
        from,
        to,
      ]);
      return rows.map((row) => ({
        ...row,
        transfers: row.transfers.map(
          ([txHash, currency, from, to, amount]): ChainTransfer => ({
            txHash,
            currency,
            from,
            to,
            amount: BigInt(amount),
          }),
        ),
      }));
    },
    async heightsOf(txHashes) {
      const rows = await query<{ tx_hash: string; height: number }>(
        'SELECT tx_hash, height FROM sandbox_transfers WHERE tx_hash = ANY($1)',
        [txHashes],
      );
      return new Map(rows.map(({ tx_hash, height }) => [tx_hash, height]));
    },
    async netFlow(addresses, height) {
      const rows = await query<{ currency: string; amount: bigint }>(
        NET_FLOW,
        [network, addresses, height],
        AUDIT_TIMEOUT_MS,
      );
      return new Map(rows.map(({ currency, amount }) => [currency, amount]));
    },
  };
}

function writer(query: Query, network: string): SandboxChainWriter {
  const insert = (table: string, rows: unknown[][], types: string): Promise<unknown> =>
    query(
      `INSERT INTO ${table} SELECT ${types.split(' ').map((type, index) => `(r->>${index})::${type}`)} FROM jsonb_array_elements($1) r`,
      [JSON.stringify(rows)],
    );
  return {
    ...reader(query, network),
    hasCommand: async (commandId) =>
      (await query('SELECT 1 FROM sandbox_blocks WHERE command_id = $1 LIMIT 1', [commandId])).length > 0,
    async append(blocks) {
      const headers = blocks.map((block) => [
        network,
        block.height,
        block.hash,
        block.parentHash,
        block.kind,
        block.commandId,
        block.minedAtMs,
      ]);
      const transfers = blocks.flatMap((block) =>
        block.transfers.map(({ txHash, currency, from, to, amount }, position) => [
          txHash,
          network,
          block.height,
          position,
          currency,
          from,
          to,
          String(amount),
        ]),
      );
      await Promise.all([
        insert('sandbox_blocks', headers, 'text bigint text text text text bigint'),
        insert('sandbox_transfers', transfers, 'text text bigint integer text text text numeric'),
      ]);
    },
    async dropAbove(height) {
      for (const table of ['sandbox_blocks', 'sandbox_transfers'])
        await query(`DELETE FROM ${table} WHERE network = $1 AND height > $2`, [network, height]);
    },
  };
}

export function sandboxStore(database: Database, network: string): SandboxChainStore {
  return {
    ...reader(database.query, network),
    change: (work) =>
      database.transaction(async (query) => {
        await query('SELECT pg_advisory_xact_lock(hashtext($1))', [`sandbox chain ${network}`]);
        await work(writer(query, network));
      }),
  };
}
