// What the gateway needs of a chain. Amounts are base units, and addresses are in their canonical spelling.
import type { AddressScheme } from './addresses.ts';

export interface ChainAsset {
  currency: string;
  decimals: number;
  /** Null for the network's own coin. */
  contract: string | null;
  minAmount: bigint;
  withdrawalFee: bigint;
  /** The least that is worth moving to the hot wallet. Null on a chain whose hot wallet needs no filling. */
  sweepMin: bigint | null;
}

export type ChainAssets = [coin: ChainAsset, ...tokens: ChainAsset[]];

/** What a network's addresses and payments look like. None of it needs a node. */
export interface NetworkRules extends AddressScheme {
  /** Whether a transfer can carry a memo. */
  supportsMemo: boolean;
  /** A link that fills in a payer's wallet. Absent where wallets have no standard for one. */
  paymentUri?(asset: ChainAsset, address: string, amount: bigint): string;
  /** A transaction's page on a block explorer. Absent on a chain that has none that we know of. */
  explorerUrl?(txHash: string): string;
}

export interface ChainTransfer {
  txHash: string;
  currency: string;
  from: string;
  to: string;
  amount: bigint;
}

/** A mined transaction, successful or not, as its signer paid for it. */
export interface Spend {
  txHash: string;
  from: string;
  /** Null on a chain without nonces. */
  nonce: number | null;
  fee: bigint;
}

export interface Block {
  height: number;
  hash: string;
  parentHash: string;
  timeMs: number;
  /** The successful transfers of the rail's assets, in order. One transaction may make many, also to one address. */
  transfers: ChainTransfer[];
  spends: Spend[];
}

export interface Outgoing {
  /** Makes two otherwise equal transfers differ. */
  id: string;
  from: string;
  /** The derivation index of `from`. */
  fromIndex: number;
  currency: string;
  to: string;
  amount: bigint;
  memo: string | null;
}

export interface Price {
  /** What the sender must hold in the network's coin, beside the amount. */
  maxFee: bigint;
  /** The energy that it uses, and the part of `maxFee` that is burnt only if the sender lacks it. */
  energy?: { units: number; burnCost: bigint };
  /** The rail's own figures, which it needs again to sign. */
  terms?: Record<string, bigint>;
}

/** A transfer that is refused can never be mined. One that is delayed may be signed later. */
export type Quote = Price | { refused: string } | { delayed: string };

export interface Order extends Outgoing {
  price: Price;
  nonce: number;
}

export interface Signed {
  hash: string;
  bytes: string;
  /** No block whose parent is younger than this can hold it. */
  expiresAtMs: number | null;
}

export interface Holding {
  address: string;
  currency: string;
}

/** What is wrong with a node, and the config key that mends it. */
export interface Defect {
  key: (string | number)[];
  message: string;
  /** The node did not answer, which may pass by itself. */
  isOutage?: boolean;
}

/** Reading a chain. Whether a transaction of ours was mined, and what it moved, is read from the blocks too. */
export interface ChainReader {
  head(): Promise<number>;
  /** Undefined while the node has no block at this height. */
  blockHash(height: number): Promise<string | undefined>;
  /** Consecutive blocks from `from`, which may stop short of `to`. */
  scan(from: number, to: number): Promise<Block[]>;
  /** How deep each of these blocks lies when the chain ends at `head`. Without this, it is their distance. */
  depthsOf?(heights: number[], head: number): Promise<number[]>;
  /** The newest block, final or not. Absent where the chain cannot be ahead of the gateway's database. */
  tip?(): Promise<number>;
  /** What these addresses together held of each currency at a height. */
  holdings(addresses: string[], height: number): Promise<Map<string, bigint>>;
  /**
   * What each address held of a currency at a height, or undefined if the token does not say. Absent in the sandbox, whose
   * blocks need no proof.
   */
  balancesAt?(holdings: Holding[], height: number): Promise<(bigint | undefined)[]>;
  /** Whether money can arrive that no block reports, so that balances must be checked. */
  hasUnreportedTransfers?: boolean;
  /** What an address holds now. Absent where the hot wallet never runs low. */
  balanceOf?(address: string, currency: string): Promise<bigint>;
  /** How many transactions an address has sent. Absent on a chain without nonces. */
  nonceOf?(address: string, at: number | 'pending'): Promise<number>;
  /** The energy that an address can use without burning its coin. */
  energyOf?(address: string): Promise<number>;
}

export interface ChainSender {
  /** Simulates and prices each transfer. Its sender must hold the amount, or a lack of it reads as a refusal. */
  quote(transfers: Outgoing[]): Promise<Quote[]>;
  /** One for each order, in the same order. Sends nothing. */
  sign(orders: Order[]): Promise<Signed[]>;
  /** The same transfer and nonce at today's price, if it is underpriced and the ceiling allows. Sends nothing. */
  reprice?(bytes: string, fromIndex: number): Promise<(Signed & Pick<Price, 'maxFee'>) | undefined>;
  /** Safe to repeat. Gives the node's complaint about each, or null. Neither a complaint nor a throw proves anything. */
  broadcast(signed: Pick<Signed, 'hash' | 'bytes'>[]): Promise<(string | null)[]>;
  /** Asks a chain that mines on demand to confirm the block at this height. True if it added blocks. */
  mineConfirmations?(height: number): Promise<boolean>;
}

export interface ChainRail extends NetworkRules, ChainReader, ChainSender {
  network: string;
  confirmations: number;
  pollIntervalMs: number;
  /** For a chain that changes only when a gateway changes it. */
  idlePollIntervalMs?: number | undefined;
  assets: ChainAssets;
  hotWallet: string;
  /** The most transfers to sign in one go. */
  batchSize: number;
  /** How long a transaction may stay out of the blocks before it is sent, or priced, again. */
  stuckAfterMs: number;
  /** Whether this process can sign. */
  holdsKey: boolean;
  /** Whether this process or another can. */
  canSign(): Promise<boolean>;
}

export interface LiveRail extends ChainRail {
  /** Checks each node against the settings. */
  inspect(): Promise<Defect[]>;
}

/** What every live rail is built from. */
export interface LiveSettings
  extends Pick<ChainRail, 'network' | 'confirmations' | 'pollIntervalMs' | 'assets' | 'hotWallet' | 'canSign'> {
  rules: NetworkRules;
  urls: string[];
  /** The private key at a derivation index. Undefined in a process that holds none. */
  keyAt: ((index: number) => Uint8Array) | undefined;
}
