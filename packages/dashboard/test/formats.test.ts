import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toCsv } from '../src/csv.ts';
import { centsOf, dollarsOf, formatAmount, subtract } from '../src/format.ts';

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1 });
const units = fc.bigInt(0n, 10n ** 30n);
const coins = (value) => `${value / 10n ** 18n}.${String(value % 10n ** 18n).padStart(18, '0')}`.replace(/\.?0*$/, '');

test('what is left to refund is exact to 18 decimals', () => {
  holds(units, units, (a, b) => subtract(coins(a), coins(b)) === coins(a > b ? a - b : 0n));
  expect([subtract('100', '0'), subtract('0.3', '0.1'), subtract('10', '10')]).toEqual(['100', '0.2', '0']);
});

test('an amount is shown with every digit that it has', () => {
  holds(
    units,
    (value) =>
      formatAmount(coins(value))
        .replaceAll(',', '')
        .replace(/\.?0*$/, '') === coins(value),
  );
  expect(['-1234567.5', '0.000001', '999'].map(formatAmount)).toEqual(['−1,234,567.50', '0.000001', '999.00']);
});

test('dollars become cents exactly, or are refused', () => {
  holds(fc.integer({ min: 0, max: 10 ** 13 }), (cents) => centsOf(dollarsOf(cents)) === cents);
  expect(['19.99', ' 7 ', '0.5'].map(centsOf)).toEqual([1999, 700, 50]);
  for (const text of ['1,50', '1.005', '-1', '1e3', '']) expect(() => centsOf(text)).toThrow('in dollars');
});

test('no cell of an export is a formula, and a negative amount stays a number', () => {
  for (const text of ['=1+1', '+A1', '-2+3', '@SUM(A1)', '\t=1', ' =1', '＝1'])
    expect(toCsv([[text]])).toBe(`\ufeff"'${text}"\r\n`);
  expect(toCsv([['-50.75', null, 42, 'a "b";=c,\nd']])).toBe('\ufeff-50.75,,42,"a ""b"";=c,\nd"\r\n');
});
