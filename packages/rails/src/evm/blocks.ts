// Reads a block whole: its transactions, their receipts and their traces. That takes the same three requests however
// many addresses are watched, and unlike a search of the logs, an answer that lags or is cut short shows as such.

import type { Block, ChainAssets } from '../chain/rail.ts';
import { type TokenLog, tokenReader } from '../chain/tokens.ts';
import { accountOf, addressIn } from './addresses.ts';
import { quantity, type Rpc } from './rpc.ts';
import { type InnerPayment, innerPayments, type TraceApi, type TracedBlock } from './traces.ts';

export const PLAIN_TRANSFER_GAS = 21_000n;

export interface NodeBlock extends TracedBlock {
  parentHash: string;
  timestamp: string;
  baseFeePerGas?: string;
  transactions: { hash: string; from: string; to: string | null; value: string; nonce?: string }[];
}

interface Receipt {
  transactionHash: string;
  blockHash: string;
  status: string;
  gasUsed: string;
  effectiveGasPrice?: string;
  /** What a rollup such as Base charges on top, for posting the transaction. */
  l1Fee?: string | null;
  logs: TokenLog[];
}

const ZERO_ADDRESS = /^0x0{40}$/;

/** The reader gives undefined while the node does not have all of the block. */
export function blockReader(
  rpc: Rpc,
  assets: ChainAssets,
  traces: TraceApi,
): (height: number) => Promise<Block | undefined> {
  const tokensIn = tokenReader({ accountOf, addressIn }, assets);
  const [{ currency }] = assets;

  return async (height) => {
    const found = await rpc<NodeBlock | null>('eth_getBlockByNumber', [quantity(height), true]);
    if (!found) return undefined;
    const { hash, parentHash, transactions } = found;
    const block: Block = {
      height,
      hash,
      parentHash,
      timeMs: Number(found.timestamp) * 1000,
      transfers: [],
      spends: [],
    };
    if (transactions.length === 0) return block;

    const listed = (await rpc<Receipt[] | null>('eth_getBlockReceipts', [hash])) ?? [];
    const receipts = new Map(listed.map((receipt) => [receipt.transactionHash, receipt]));
    const ranCode = listed.some(({ gasUsed }) => BigInt(gasUsed) > PLAIN_TRANSFER_GAS);
    const inner = ranCode && traces !== 'none' ? await innerPayments(rpc, traces, found) : null;

    for (const { hash: txHash, from, to, value, nonce } of transactions) {
      const receipt = receipts.get(txHash);
      // Polygon lists its own state syncs as transactions from the zero address, and may not trace them.
      const isSystem = ZERO_ADDRESS.test(from);
      if (isSystem && !receipt) continue;
      const payments = inner === null || isSystem ? [] : inner?.get(txHash);
      if (receipt?.blockHash !== hash || !payments) return undefined;
      const fee = BigInt(receipt.gasUsed) * BigInt(receipt.effectiveGasPrice ?? 0) + BigInt(receipt.l1Fee ?? 0);
      block.spends.push({ txHash, from: addressIn(from), nonce: nonce ? Number(nonce) : null, fee });
      if (Number(receipt.status) !== 1) continue;
      const direct: InnerPayment[] = to && BigInt(value) > 0n ? [{ from, to, value }] : [];
      for (const paid of [...direct, ...payments]) {
        const sides = { from: addressIn(paid.from), to: addressIn(paid.to) };
        block.transfers.push({ txHash, currency, ...sides, amount: BigInt(paid.value) });
      }
      for (const transfer of tokensIn(txHash, receipt.logs)) block.transfers.push(transfer);
    }
    return block;
  };
}
