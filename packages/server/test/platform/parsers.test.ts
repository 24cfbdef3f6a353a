import { preferredLanguage } from '@tillgate/contract/language';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJson } from '../../src/platform/http/body.ts';
import { formatUnits, parseUnits } from '../../src/platform/ledger/amounts.ts';
import { isInRanges, parseIpRange } from '../../src/platform/runtime/ip.ts';
import { Refusal } from '../../src/platform/runtime/refusal.ts';
import { createVault } from '../../src/platform/runtime/vault.ts';

const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 500 });
const units = fc.bigInt(0n, 2n ** 256n);

test('an amount survives being written and read, and is written without trailing zeros', () => {
  check(units, fc.nat(18), (amount, decimals) => {
    const text = formatUnits(amount, decimals);
    expect(text).toMatch(/^(0|[1-9]\d*)(\.\d*[1-9])?$/);
    expect(parseUnits(text, decimals)).toBe(amount);
    expect(formatUnits(-amount - 1n, decimals)).toBe(`-${formatUnits(amount + 1n, decimals)}`);
  });
});

test('a surplus decimal is refused, never rounded', () => {
  check(units, fc.nat(18), (amount, decimals) => {
    expect(parseUnits(formatUnits(amount, decimals + 1), decimals)).toBe(
      amount % 10n === 0n ? amount / 10n : undefined,
    );
  });
});

test('any JSON within the limits reads as JSON.parse reads it, and any other bytes are refused', () => {
  check(fc.json({ maxDepth: 4, stringUnit: 'grapheme' }), (text) => {
    expect(parseJson(Buffer.from(text))).toEqual(JSON.parse(text));
  });
  check(fc.string({ unit: fc.constantFrom(...'{}[]":,\\u1a \u00ff') }), (text) => {
    try {
      parseJson(Buffer.from(text, 'latin1'));
    } catch (error) {
      expect(error).toBeInstanceOf(Refusal);
    }
  });
});

test('JSON may be 32 levels deep and no more', () => {
  const nested = (depth) => Buffer.from('['.repeat(depth) + ']'.repeat(depth));
  expect(parseJson(nested(32))).toHaveLength(1);
  expect(() => parseJson(nested(33))).toThrow(
    expect.objectContaining({ issues: [{ field: 'body', rule: 'too_deep', limit: 32 }] }),
  );
});

test.each([
  ['10.1.2.3', '10.0.0.0/8', true],
  ['11.0.0.0', '10.0.0.0/8', false],
  ['::ffff:10.1.2.3', '10.1.2.3', true],
  ['10.1.2.3', '::ffff:10.0.0.0/104', true],
  ['2001:DB8::1', '2001:db8::/32', true],
  ['10.1.2.3', '::/0', false],
  ['unknown', '0.0.0.0/0', false],
])('%s in %s is %s', (ip, range, expected) => {
  expect(isInRanges(ip, [parseIpRange(range)])).toBe(expected);
});

test.each(['010.0.0.1', '10.1', '10.0.0.0/', '10.0.0.0/33', 'localhost'])('%s is no range', (text) => {
  expect(parseIpRange(text)).toBeUndefined();
});

test.each([
  ['es-MX,es;q=0.9,en;q=0.8', 'es'],
  ['fr, en;q=0.2, TH;q=0.5', 'th'],
  ['es;q=0, fr', undefined],
  [';;,=', undefined],
])('Accept-Language %s is %s', (header, language) => {
  expect(preferredLanguage(header, ['en', 'es', 'th'])).toBe(language);
});

test('a sealed value opens only under its own key and in its own row', () => {
  const vault = createVault('11'.repeat(32));
  const sealed = vault.seal('ความลับ', 'row 1');
  expect(vault.open(sealed, 'row 1')).toBe('ความลับ');
  expect(() => vault.open(sealed, 'row 2')).toThrow();
  expect(() => createVault('22'.repeat(32)).open(sealed, 'row 1')).toThrow();
});
