import { sha256 } from '@noble/hashes/sha2.js';
import { keccak_256 } from '@noble/hashes/sha3.js';
import { bytesToHex, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { createBase58check } from '@scure/base';

/** Networks of one family share their addresses. */
export type AddressFamily = 'evm' | 'tron';

export type ParsedAddress = { address: string } | { problem: string };

const base58check = createBase58check(sha256);
const TRON_PREFIX = 0x41;
const ZERO = { problem: 'It is the zero address, from which nothing comes back' };

/** The EIP-55 spelling of 40 lower-case hex digits. */
function withChecksum(digits: string): string {
  const hash = keccak_256(utf8ToBytes(digits));
  let address = '0x';
  for (let place = 0; place < digits.length; place++) {
    const isCapital = (hash[place >> 1] ?? 0) & (place % 2 ? 0x08 : 0x80);
    address += isCapital ? digits.charAt(place).toUpperCase() : digits.charAt(place);
  }
  return address;
}

/** The canonical spelling of a 20-byte account. */
export function formatAddress(family: AddressFamily, account: Uint8Array): string {
  return family === 'evm'
    ? withChecksum(bytesToHex(account))
    : base58check.encode(Uint8Array.of(TRON_PREFIX, ...account));
}

/** The 40 hex digits of a canonical address. */
export function accountOf(address: string): string {
  return address.startsWith('0x')
    ? address.slice(2).toLowerCase()
    : bytesToHex(base58check.decode(address).subarray(1));
}

/** The canonical spelling of the account in the last 40 hex digits of a node's field or a log's topic. */
export const addressIn = (family: AddressFamily, hex: string): string =>
  formatAddress(family, hexToBytes(hex.slice(-40)));

function parseEvm(text: string): ParsedAddress {
  if (!/^0x[0-9a-f]{40}$/i.test(text)) return { problem: 'An address on this network is 0x and 40 hex digits' };
  const digits = text.slice(2);
  const lower = digits.toLowerCase();
  if (/^0+$/.test(digits)) return ZERO;
  const address = withChecksum(lower);
  const isMixedCase = digits !== lower && digits !== digits.toUpperCase();
  return isMixedCase && address.slice(2) !== digits ? { problem: 'It fails its checksum' } : { address };
}

function parseTron(text: string): ParsedAddress {
  const malformed = { problem: 'An address on this network is T and 33 more base58 characters' };
  if (!/^T[1-9A-HJ-NP-Za-km-z]{33}$/.test(text)) return malformed;
  let bytes: Uint8Array;
  try {
    bytes = base58check.decode(text);
  } catch {
    return { problem: 'It fails its checksum' };
  }
  if (bytes.length !== 21 || bytes[0] !== TRON_PREFIX) return malformed;
  return bytes.subarray(1).some(Boolean) ? { address: text } : ZERO;
}

/** Reads an address as a person gives it, into its canonical spelling. */
export function parseAddress(family: AddressFamily, text: string): ParsedAddress {
  return family === 'evm' ? parseEvm(text.trim()) : parseTron(text.trim());
}
