// Only final blocks are read, so nothing that is read is ever undone.

import type { Block, ChainAssets } from '../chain/rail.ts';
import { type TokenLog, tokenReader } from '../chain/tokens.ts';
import { accountOf, addressIn } from './addresses.ts';
import type { Api, Header, Int64 } from './api.ts';

interface Transaction {
  txID: string;
  ret?: { contractRet?: string }[];
  raw_data: {
    contract: { type: string; parameter: { value: { owner_address?: string; to_address?: string; amount?: Int64 } } }[];
  };
}

interface InnerCall {
  caller_address: string;
  transferTo_address?: string;
  callValueInfo?: { callValue?: Int64; tokenId?: string }[];
  note?: string;
  rejected?: boolean;
}

interface Info {
  id: string;
  fee?: Int64;
  result?: string;
  /** A plain transfer's has no `result`. */
  receipt?: { result?: string };
  log?: TokenLog[];
  internal_transactions?: InnerCall[];
}

/** Staking and delegating are also listed with a value, and pay nobody. */
const PAYING_NOTES = ['call', 'suicide'].map((note) => Buffer.from(note).toString('hex'));

/** The reader gives undefined while the node does not have all of the block. */
export function blockReader(api: Api, assets: ChainAssets): (height: number) => Promise<Block | undefined> {
  const tokensIn = tokenReader({ accountOf, addressIn }, assets);
  const [{ currency }] = assets;

  return async (height) => {
    const found = await api<Header & { transactions?: Transaction[] }>('/walletsolidity/getblockbynum', {
      num: height,
    });
    if (!found.blockID || !found.block_header) return undefined;
    const { parentHash, timestamp = 0 } = found.block_header.raw_data;
    const block: Block = { height, hash: found.blockID, parentHash, timeMs: timestamp, transfers: [], spends: [] };
    if (!found.transactions?.length) return block;
    const listed = await api<Info[] | Record<string, never>>('/walletsolidity/gettransactioninfobyblocknum', {
      num: height,
    });
    const infos = new Map((Array.isArray(listed) ? listed : []).map((info) => [info.id, info]));

    for (const { txID: txHash, ret, raw_data } of found.transactions) {
      const info = infos.get(txHash);
      if (!info) return undefined;
      const pay = (from?: string, to?: string, amount: Int64 = 0): void => {
        if (!from || !to || BigInt(amount) <= 0n) return;
        block.transfers.push({
          txHash,
          currency,
          from: addressIn(from),
          to: addressIn(to),
          amount: BigInt(amount),
        });
      };
      const [contract] = raw_data.contract;
      const { owner_address: owner, to_address, amount } = contract?.parameter.value ?? {};
      if (owner) block.spends.push({ txHash, from: addressIn(owner), nonce: null, fee: BigInt(info.fee ?? 0) });
      const results = [ret?.[0]?.contractRet, info.result, info.receipt?.result];
      if (results.some((result) => result !== undefined && result !== 'SUCCESS')) continue;

      if (contract?.type === 'TransferContract') pay(owner, to_address, amount);
      for (const call of info.internal_transactions ?? []) {
        if (call.rejected || !PAYING_NOTES.includes(call.note ?? '')) continue;
        for (const { callValue, tokenId } of call.callValueInfo ?? [])
          if (!tokenId) pay(call.caller_address, call.transferTo_address, callValue);
      }
      for (const transfer of tokensIn(txHash, info.log ?? [])) block.transfers.push(transfer);
    }
    return block;
  };
}
