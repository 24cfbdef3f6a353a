// Builds and signs a transaction here. Of a node's words, only the id of a recent block goes into it.
import type { Signed } from '../chain/rail.ts';
import { hexAddress } from './api.ts';

export interface Draft {
  from: string;
  /** A payment in TRX, or a call to a contract. */
  action: { to: string; amount: bigint } | { contract: string; data: string };
  memo: string | null;
  feeLimit: number;
  /** A block that must be in the chain for the transaction to count. */
  referenceId: string;
  timestampMs: number;
  expiresAtMs: number;
}

function contractOf({ from, action }: Draft): object {
  const owner_address = hexAddress(from);
  const [type, value] =
    'contract' in action
      ? ['TriggerSmartContract', { owner_address, contract_address: hexAddress(action.contract), data: action.data }]
      : ['TransferContract', { owner_address, to_address: hexAddress(action.to), amount: Number(action.amount) }];
  return { type, parameter: { value } };
}

export async function signDraft(draft: Draft, key: Uint8Array): Promise<Signed> {
  // Large, and needed only by a process that signs.
  const { ECKeySign, txJsonToPb, txPbToTxID } = await import('tronweb/utils');
  const transaction = txJsonToPb({
    raw_data: {
      contract: [contractOf(draft)],
      ref_block_bytes: draft.referenceId.slice(12, 16),
      ref_block_hash: draft.referenceId.slice(16, 32),
      data: Buffer.from(draft.memo ?? '').toString('hex'),
      fee_limit: draft.feeLimit,
      timestamp: draft.timestampMs,
      expiration: draft.expiresAtMs,
    },
  });
  const hash = txPbToTxID(transaction).replace(/^0x/, '');
  transaction.addSignature(new Uint8Array(Buffer.from(ECKeySign(Buffer.from(hash, 'hex'), key), 'hex')));
  return { hash, bytes: Buffer.from(transaction.serializeBinary()).toString('hex'), expiresAtMs: draft.expiresAtMs };
}
