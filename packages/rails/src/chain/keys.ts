import { HDKey } from '@scure/bip32';
import { generateMnemonic, mnemonicToSeedSync, validateMnemonic } from '@scure/bip39';
import { wordlist } from '@scure/bip39/wordlists/english.js';
import type { AddressFamily, AddressScheme } from './addresses.ts';
import { addressSchemes, schemeOf } from './kinds.ts';

/** The extended public key of each family's account. */
export type AccountKeys = Record<AddressFamily, string>;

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
export function keyDeriver(seed: Uint8Array, { accountPath }: AddressScheme): (index: number) => Uint8Array {
  const branch = HDKey.fromMasterSeed(seed).derive(`${accountPath}/0`);
  // A key that comes from a seed always has its private half.
  return (index) => branch.deriveChild(index).privateKey as Uint8Array;
}

export function accountKeysOf(seed: Uint8Array): AccountKeys {
  const root = HDKey.fromMasterSeed(seed);
  return Object.fromEntries(
    addressSchemes.map(({ family, accountPath }) => [family, root.derive(accountPath).publicExtendedKey]),
  );
}

/** Derives addresses from public keys alone, and spells them as `schemes` do. */
export function addressDeriver(accountKeys: AccountKeys, schemes = addressSchemes): AddressDeriver {
  const branches: Record<AddressFamily, HDKey> = {};
  return (family, index) => {
    const accountKey = accountKeys[family];
    if (!accountKey) throw new Error(`The wallet has no key for addresses of the family ${family}`);
    branches[family] ??= HDKey.fromExtendedKey(accountKey).deriveChild(0);
    // A derived key always has its public half.
    return schemeOf(family, schemes).addressOf(branches[family].deriveChild(index).publicKey as Uint8Array);
  };
}
