import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { createBase58check } from '@scure/base';
import { accountOfKey, BAD_CHECKSUM, ZERO_ADDRESS } from '../chain/accounts.ts';
import type { AddressScheme, ParsedAddress } from '../chain/addresses.ts';

const base58check = createBase58check(sha256);
const PREFIX = 0x41;
const MALFORMED = { problem: 'An address on this network is T and 33 more base58 characters' };

export const accountOf = (address: string): string => bytesToHex(base58check.decode(address).subarray(1));

/** The base58 spelling of the account in the last 40 hex digits. */
export const addressIn = (hex: string): string =>
  base58check.encode(Uint8Array.of(PREFIX, ...hexToBytes(hex.slice(-40))));

function parse(text: string): ParsedAddress {
  if (!/^T[1-9A-HJ-NP-Za-km-z]{33}$/.test(text)) return MALFORMED;
  let bytes: Uint8Array;
  try {
    bytes = base58check.decode(text);
  } catch {
    return BAD_CHECKSUM;
  }
  if (bytes.length !== 21 || bytes[0] !== PREFIX) return MALFORMED;
  return bytes.subarray(1).some(Boolean) ? { address: text } : ZERO_ADDRESS;
}

export const addressScheme: AddressScheme = {
  family: 'tron',
  accountPath: "m/44'/195'/0'",
  addressOf: (publicKey) => addressIn(accountOfKey(publicKey)),
  parseAddress: (text) => parse(text.trim()),
};
