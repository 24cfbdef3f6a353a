// What the gateway needs of a chain. Amounts are base units, and addresses are in their canonical spelling.
import type { AddressFamily } from './addresses.ts';

export interface ChainAsset {
  currency: string;
  decimals: number;
  /** Null for the network's own coin. */
  contract: string | null;
  minAmount: bigint;
  withdrawalFee: bigint;
}

export interface ChainTransfer {
  txHash: string;
  currency: string;
  from: string;
  to: string;
  amount: bigint;
}

export interface Block {
  height: number;
  hash: string;
  parentHash: string;
  /** The successful transfers of the rail's assets, in order. */
  transfers: ChainTransfer[];
}

export interface Outgoing {
  /** Makes two otherwise equal transfers differ. */
  id: string;
  currency: string;
  to: string;
  amount: bigint;
  memo: string | null;
}

export interface Signed {
  nonce: number;
  hash: string;
  bytes: string;
}

/** A transfer that is refused can never be mined. One that is delayed may be signed later. Neither takes a nonce. */
export type Signing = { signed: Signed } | { refused: string } | { delayed: string };

export type Verdict =
  /** The chain does not have it, and it may yet be mined. */
  | { state: 'absent' }
  | { state: 'mined' | 'confirmed'; hash: string; height: number }
  /** Final: it moved nothing, and never will. */
  | { state: 'failed'; wasMined: boolean; reason: string };

export interface ChainRail {
  network: string;
  family: AddressFamily;
  chainId: number | undefined;
  confirmations: number;
  pollIntervalMs: number;
  assets: ChainAsset[];
  hotWallet: string;

  head(): Promise<number>;
  /** Undefined while the node has no block at this height. */
  blockHash(height: number): Promise<string | undefined>;
  /** Consecutive blocks from `from`, which may stop short of `to`. */
  scan(from: number, to: number): Promise<Block[]>;
  /** How deep each of these blocks lies when the chain ends at `head`. */
  depthsOf(heights: number[], head: number): Promise<number[]>;

  canSign(): Promise<boolean>;
  /** Sends nothing. Nonces run on from `firstNonce` with no gaps. */
  sign(transfers: Outgoing[], firstNonce: number): Promise<Signing[]>;
  /** Safe to repeat. A failure says nothing of whether the bytes arrived. */
  broadcast(signed: Signed[]): Promise<void>;
  judge(signed: Signed[]): Promise<Verdict[]>;

  /** What these addresses together held of each currency at a height. */
  holdings(addresses: string[], height: number): Promise<Map<string, bigint>>;
}
