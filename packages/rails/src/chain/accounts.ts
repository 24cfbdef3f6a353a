// The 20-byte accounts that EVM networks and TRON both have, and spell differently.
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { keccak_256 } from '@noble/hashes/sha3.js';
import { bytesToHex } from '@noble/hashes/utils.js';

export interface AccountSpelling {
  /** The 40 hex digits of a canonical address. */
  accountOf(address: string): string;
  /** The canonical spelling of the account in the last 40 hex digits of a node's field or a log's topic. */
  addressIn(hex: string): string;
}

export const ZERO_ADDRESS = { problem: 'It is the zero address, from which nothing comes back' };
export const BAD_CHECKSUM = { problem: 'It fails its checksum' };

export const SANDBOX_PAYER = '5a'.repeat(20);

export function accountOfKey(publicKey: Uint8Array): string {
  const coordinates = secp256k1.Point.fromBytes(publicKey).toBytes(false).subarray(1);
  return bytesToHex(keccak_256(coordinates).subarray(12));
}
