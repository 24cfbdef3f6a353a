/** What one deposit address holds of one asset, and has yet to be swept. */
export interface SweepRow {
  address: string;
  asset: string;
  network: string;
  amount: bigint;
  reason: string | null;
  due_at_ms: number | null;
  revision: number;
  derivation_index: number;
  /** Withdrawals of this asset wait for the hot wallet. */
  is_needed: boolean;
}

/** A transaction from one of our addresses that this gateway did not send. */
export interface UnknownRow {
  network: string;
  tx_hash: string;
  from_address: string;
  nonce: number | null;
  height: number | null;
}
