import { keccak_256 } from '@noble/hashes/sha3.js';
import { bytesToHex, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { accountOfKey, BAD_CHECKSUM, ZERO_ADDRESS } from '../chain/accounts.ts';
import type { AddressScheme, ParsedAddress } from '../chain/addresses.ts';

export const accountOf = (address: string): string => address.slice(2).toLowerCase();

/** The EIP-55 spelling of the account in the last 40 hex digits. It throws if they are not hex. */
export function addressIn(hex: string): string {
  const digits = bytesToHex(hexToBytes(hex.slice(-40)));
  const hash = keccak_256(utf8ToBytes(digits));
  let address = '0x';
  for (let place = 0; place < digits.length; place++) {
    const isCapital = (hash[place >> 1] ?? 0) & (place % 2 ? 0x08 : 0x80);
    address += isCapital ? digits.charAt(place).toUpperCase() : digits.charAt(place);
  }
  return address;
}

function parse(text: string): ParsedAddress {
  if (!/^0x[0-9a-f]{40}$/i.test(text)) return { problem: 'An address on this network is 0x and 40 hex digits' };
  const digits = text.slice(2);
  if (/^0+$/.test(digits)) return ZERO_ADDRESS;
  const address = addressIn(digits);
  const isMixedCase = digits !== digits.toLowerCase() && digits !== digits.toUpperCase();
  return isMixedCase && address.slice(2) !== digits ? BAD_CHECKSUM : { address };
}

export const addressScheme: AddressScheme = {
  family: 'evm',
  accountPath: "m/44'/60'/0'",
  addressOf: (publicKey) => addressIn(accountOfKey(publicKey)),
  parseAddress: (text) => parse(text.trim()),
};
