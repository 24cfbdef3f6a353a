import { secp256k1 } from '@noble/curves/secp256k1.js';
import { keccak_256 } from '@noble/hashes/sha3.js';
import { HDKey } from '@scure/bip32';
import { generateMnemonic, mnemonicToSeedSync, validateMnemonic } from '@scure/bip39';
import { wordlist } from '@scure/bip39/wordlists/english.js';
import { type AddressFamily, formatAddress } from './addresses.ts';

/** The BIP-44 account of each family. Address `n` is at `<account>/0/n`. */
const ACCOUNT_PATHS: Record<AddressFamily, string> = { evm: "m/44'/60'/0'", tron: "m/44'/195'/0'" };

export type AddressDeriver = (family: AddressFamily, index: number) => string;

/** The seed of an English BIP-39 phrase, however it is spaced or capitalised; undefined if it is not one. */
export function seedOfPhrase(text: string): Uint8Array | undefined {
  const phrase = text.trim().toLowerCase().split(/\s+/).join(' ');
  return validateMnemonic(phrase, wordlist) ? mnemonicToSeedSync(phrase) : undefined;
}

export const newPhrase = (): string => generateMnemonic(wordlist, 256);

/** Whether this is the extended public key of a BIP-44 account, and no private one. */
export function isAccountKey(text: string): boolean {
  try {
    const key = HDKey.fromExtendedKey(text);
    return key.depth === 3 && !key.privateKey;
  } catch {
    return false;
  }
}

/** Derives the private keys of one family's addresses. */
export function keyDeriver(seed: Uint8Array, family: AddressFamily): (index: number) => Uint8Array {
  const branch = HDKey.fromMasterSeed(seed).derive(`${ACCOUNT_PATHS[family]}/0`);
  return (index) => branch.deriveChild(index).privateKey as Uint8Array;
}

/** The extended public key of each family's account. */
export function accountKeysOf(seed: Uint8Array): Record<AddressFamily, string> {
  const root = HDKey.fromMasterSeed(seed);
  return {
    evm: root.derive(ACCOUNT_PATHS.evm).publicExtendedKey,
    tron: root.derive(ACCOUNT_PATHS.tron).publicExtendedKey,
  };
}

/** Derives addresses from public keys alone. */
export function addressDeriver(accountKeys: Record<AddressFamily, string>): AddressDeriver {
  const branches: Partial<Record<AddressFamily, HDKey>> = {};
  return (family, index) => {
    branches[family] ??= HDKey.fromExtendedKey(accountKeys[family]).deriveChild(0);
    const point = secp256k1.Point.fromBytes(branches[family].deriveChild(index).publicKey as Uint8Array);
    return formatAddress(family, keccak_256(point.toBytes(false).subarray(1)).subarray(12));
  };
}
