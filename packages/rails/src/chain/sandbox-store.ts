// Where a sandbox chain keeps its blocks, so that they outlive the process and every instance sees the same chain.
import type { ChainTransfer } from './rail.ts';

export interface StoredHeader {
  height: number;
  hash: string;
  parentHash: string;
  /** A `waiting` block gains depth only from `requested` ones. The chain adds `automatic` ones by itself. */
  kind: 'automatic' | 'requested' | 'waiting';
  /** The command that made the block, so that a repeat of it does nothing. */
  commandId: string | null;
  minedAtMs: number;
}

export interface StoredBlock extends StoredHeader {
  transfers: ChainTransfer[];
}

export interface SandboxChainReader {
  tip(): Promise<StoredHeader | undefined>;
  headers(from: number, to: number): Promise<StoredHeader[]>;
  blocks(from: number, to: number): Promise<StoredBlock[]>;
  /** The height of each of these transactions that is mined. */
  heightsOf(txHashes: string[]): Promise<Map<string, number>>;
  /** What reached these addresses up to a height, less what left them, by currency. */
  netFlow(addresses: string[], height: number): Promise<Map<string, bigint>>;
}

export interface SandboxChainWriter extends SandboxChainReader {
  hasCommand(commandId: string): Promise<boolean>;
  append(blocks: StoredBlock[]): Promise<void>;
  dropAbove(height: number): Promise<void>;
}

export interface SandboxChainStore extends SandboxChainReader {
  /** Runs `work` alone and atomically. */
  change(work: (chain: SandboxChainWriter) => Promise<void>): Promise<void>;
}
