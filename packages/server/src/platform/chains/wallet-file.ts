// A recovery phrase under a password. The public keys stand beside it in the clear, for instances that never sign.
import { createCipheriv, createDecipheriv, randomBytes, scryptSync } from 'node:crypto';
import { type AccountKeys, accountKeysOf, addressSchemes, isAccountKey, seedOfPhrase } from '@tillgate/rails/chain';
import { z } from 'zod';
import { required } from '../runtime/required.ts';

const accountKey = z.string().refine(isAccountKey, 'give the extended public key (xpub…) of a BIP-44 account');
export const accountKeysSchema = z.strictObject(
  Object.fromEntries(addressSchemes.map(({ family }) => [family, accountKey])),
);

const fileSchema = z.object({
  version: z.literal(1),
  xpubs: accountKeysSchema,
  salt: z.hex(),
  iv: z.hex(),
  tag: z.hex(),
  phrase: z.hex(),
});

export type WalletFile = z.output<typeof fileSchema>;

const SCRYPT = { N: 2 ** 17, r: 8, p: 1, maxmem: 2 ** 28 };
const keyOf = (password: string, salt: Buffer): Buffer => scryptSync(password.normalize('NFKC'), salt, 32, SCRYPT);
/** Bound to the phrase, so that nobody can put in keys of their own to catch the deposits without a worker noticing. */
const boundTo = (xpubs: AccountKeys): Buffer =>
  Buffer.from(addressSchemes.flatMap(({ family }) => xpubs[family] ?? []).join(' '));

export function sealWallet(phrase: string, password: string): WalletFile {
  const xpubs = accountKeysOf(required(seedOfPhrase(phrase)));
  const [salt, iv] = [randomBytes(16), randomBytes(12)];
  const cipher = createCipheriv('aes-256-gcm', keyOf(password, salt), iv).setAAD(boundTo(xpubs));
  const sealed = Buffer.concat([cipher.update(phrase), cipher.final()]).toString('hex');
  return {
    version: 1,
    xpubs,
    salt: salt.toString('hex'),
    iv: iv.toString('hex'),
    tag: cipher.getAuthTag().toString('hex'),
    phrase: sealed,
  };
}

/** Undefined if the text is not a wallet file. */
export function parseWallet(text: string): WalletFile | undefined {
  try {
    return fileSchema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** Undefined if the password is wrong or the file was changed. */
export function unsealWallet({ xpubs, salt, iv, tag, phrase }: WalletFile, password: string): string | undefined {
  const key = keyOf(password, Buffer.from(salt, 'hex'));
  try {
    const decipher = createDecipheriv('aes-256-gcm', key, Buffer.from(iv, 'hex'), { authTagLength: 16 });
    decipher.setAAD(boundTo(xpubs)).setAuthTag(Buffer.from(tag, 'hex'));
    return Buffer.concat([decipher.update(phrase, 'hex'), decipher.final()]).toString();
  } catch {
    return undefined;
  }
}
