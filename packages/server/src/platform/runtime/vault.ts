import {
  createCipheriv,
  createDecipheriv,
  createSecretKey,
  hash,
  hkdfSync,
  randomBytes,
  timingSafeEqual,
} from 'node:crypto';

/** Everything that is done with the master key. */
export interface Vault {
  /** Encrypts with AES-256-GCM. `context` names the row, so that a sealed value cannot be moved to another. */
  seal(plain: string, context: string): string;
  open(sealed: string, context: string): string;
  /** A keyed digest, for telling equal values apart from others without storing them. */
  digest(text: string): string;
  /** A key of its own for each purpose. */
  derive(purpose: string): Uint8Array;
}

const FORMAT = 'v1.';
const IV_BYTES = 12;
const TAG_BYTES = 16;

export function createVault(masterKeyHex: string): Vault {
  const derive = (purpose: string): Uint8Array =>
    new Uint8Array(hkdfSync('sha256', Buffer.from(masterKeyHex, 'hex'), 'tillgate', purpose, 32));
  const sealingKey = createSecretKey(derive('seal'));
  // SHA-512/256 cannot be extended, so a key in front makes it a MAC, at a third of the cost of an HMAC object.
  const digestKey = Buffer.from(derive('digest')).toString('hex');
  return {
    derive,
    digest: (text) => hash('sha512-256', digestKey + text, 'base64url'),
    seal(plain, context) {
      const iv = randomBytes(IV_BYTES);
      const cipher = createCipheriv('aes-256-gcm', sealingKey, iv).setAAD(Buffer.from(context));
      return (
        FORMAT + Buffer.concat([iv, cipher.update(plain), cipher.final(), cipher.getAuthTag()]).toString('base64url')
      );
    },
    open(sealed, context) {
      const bytes = Buffer.from(sealed.slice(FORMAT.length), 'base64url');
      const decipher = createDecipheriv('aes-256-gcm', sealingKey, bytes.subarray(0, IV_BYTES), {
        authTagLength: TAG_BYTES,
      });
      decipher.setAAD(Buffer.from(context)).setAuthTag(bytes.subarray(-TAG_BYTES));
      return Buffer.concat([decipher.update(bytes.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()]).toString();
    },
  };
}

export const sha256 = (text: string): Buffer => hash('sha256', text, 'buffer');

/** Compares digests, so the time taken shows neither where two secrets differ nor how long they are. */
export function isSameSecret(givenDigest: Buffer, expectedDigest: Buffer): boolean {
  return timingSafeEqual(givenDigest, expectedDigest);
}
