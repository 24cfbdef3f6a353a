import { hash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { transferCall } from '../src/chain/tokens.ts';
import { accountOf } from '../src/tron/addresses.ts';
import { hexAddress, parseExactly } from '../src/tron/api.ts';
import { signDraft } from '../src/tron/transaction.ts';
import { decodeTransaction } from './support/tron-wire.ts';

// The inputs and answers of Trust Wallet Core's signing vectors for TRON.
const KEY = Buffer.from('2d8f68944bdbfbc0769542fba8fc2d2a3de67393334471624364c7006da2aa54', 'hex');
const HEADER = [
  '08d889a4a9e62c',
  '122064288c2db0641316762a99dbb02ef7c90f968b60f9f2e410835980614332f86d',
  '1a2000000000002f7b3af4f5f8b9e23a30c530f719f165b742e7358536b280eead2d',
  '38bbf6bd01',
  '4a15415863f6091b8e71766da808b1dd3159790f61de7d',
  '5003',
].join('');
const DRAFT = {
  from: 'TJRyWwFs9wTFGZg3JbrVriFbNfCug5tDeC',
  memo: null,
  feeLimit: 0,
  referenceId: (3111739).toString(16).padStart(16, '0') + hash('sha256', Buffer.from(HEADER, 'hex')).slice(16),
  timestampMs: 1539295479000,
  expiresAtMs: 1539295479000 + 36_000_000,
};

test.each([
  [
    'TRX',
    { to: 'THTR75o8xXAgCTQqpiot2AFRAjvW1tSbVV', amount: 2_000_000n },
    'dc6f6d9325ee44ab3c00528472be16e1572ab076aa161ccd12515029869d0451',
    'ede769f6df28aefe6a846be169958c155e23e7e5c9621d2e8dce1719b4d952b63e8a8bf9f00e41204ac1bf69b1a663dacdf764367e48e4a5afcd6b055a747fb2',
  ],
  [
    'TRC-20',
    // This vector keeps TRON's prefix 41 in the recipient's word, where the chain ignores it.
    {
      contract: 'THTR75o8xXAgCTQqpiot2AFRAjvW1tSbVV',
      data: transferCall(accountOf('TW1dU4L3eNm7Lw8WvieLKEHpXWAussRG9Z'), 1000n).replace(
        /^(.{30})00/,
        (_, start) => `${start}41`,
      ),
    },
    '0d644290e3cf554f6219c7747f5287589b6e7e30e1b02793b48ba362da6a5058',
    'bec790877b3a008640781e3948b070740b1f6023c29ecb3f7b5835433c13fc5835e5cad3bd44360ff2ddad5ed7dc9d7dee6878f90e86a40355b7697f5954b88c',
  ],
])('a transfer of %s has the published id and signature', async (_, action, id, signature) => {
  const signed = await signDraft({ ...DRAFT, action }, KEY);
  const decoded = decodeTransaction(signed.bytes);
  expect([signed.hash, decoded.id, decoded.signature.slice(0, 128)]).toEqual([id, id, signature]);
  expect(decoded.signer).toBe(hexAddress(DRAFT.from));
});

test('any int64 is read exactly, and text that looks like one is left alone', () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 2n ** 63n - 1n), fc.string(), (amount, text) => {
      const note = `${text}":${amount},\\`;
      const parsed = parseExactly(`{"note":${JSON.stringify(note)},"amount": ${amount},"ratio":0.12345678901234567}`);
      expect([parsed.note, BigInt(parsed.amount), typeof parsed.ratio]).toEqual([note, amount, 'number']);
    }),
    { seed: 1 },
  );
});
