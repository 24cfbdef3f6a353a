import fc from 'fast-check';
import { expect, test } from 'vitest';
import { amountDue, refundable, stateOf } from '../../src/features/invoices/states.ts';
import { html } from '../../src/platform/pages/html.ts';

const SEEDED = { seed: 681, numRuns: 300 };
const units = fc.oneof(fc.bigInt(1n, 30n), fc.bigInt(1n, 10n ** 30n));
const time = fc.integer({ min: 0, max: 10 }).map((ms) => new Date(ms));
const terms = fc.record({
  amount: units,
  tolerance_bps: fc.integer({ min: 0, max: 9999 }),
  fee_bps: fc.integer({ min: 0, max: 10_000 }),
  expires_at: time,
  is_cancelled: fc.constant(false),
  refunded: fc.constant(0n),
  refunded_unpaid: fc.constant(0n),
  paid_at: fc.constant(null),
});
const payments = fc.array(
  fc.record({ amount: units, status: fc.constantFrom('confirmed', 'confirming', 'reversed'), created_at: time }),
  { maxLength: 4 },
);
const holds = (check) =>
  fc.assert(
    fc.property(terms, payments, time, (...given) => void check(...given)),
    SEEDED,
  );

test('an invoice is paid exactly when confirmed money is within its tolerance', () =>
  holds((invoice, deposits, now) => {
    const received = deposits.reduce((sum, { amount, status }) => (status === 'confirmed' ? sum + amount : sum), 0n);
    const isEnough = received * 10_000n >= invoice.amount * BigInt(10_000 - invoice.tolerance_bps);
    expect(stateOf(invoice, deposits, now).status === 'paid').toBe(isEnough);
  }));

test('paying what is due, once everything confirms, always pays an invoice', () =>
  holds((invoice, deposits, now) => {
    const amount = amountDue({ ...invoice, ...stateOf(invoice, deposits, now) });
    const alive = [...deposits.filter(({ status }) => status !== 'reversed'), { amount, created_at: now }];
    const { status, received } = stateOf(
      invoice,
      alive.map((deposit) => ({ ...deposit, status: 'confirmed' })),
      now,
    );
    expect(status).toBe('paid');
    if (amount > 0n) expect(received).toBe(invoice.amount);
  }));

test('the fee is rounded down, and with what can be refunded makes up all that was received', () =>
  holds((invoice, deposits, now) => {
    const { received, fee } = stateOf(invoice, deposits, now);
    const rounding = received * BigInt(invoice.fee_bps) - fee * 10_000n;
    expect(rounding >= 0n && rounding < 10_000n).toBe(true);
    expect(fee + refundable({ received, fee, refunded: 0n })).toBe(received);
  }));

test('an invoice whose deposits are all reversed stands as if they had never come', () =>
  holds((invoice, deposits, now) => {
    const before = { ...invoice, ...stateOf(invoice, deposits, now) };
    const reversed = deposits.map((deposit) => ({ ...deposit, status: 'reversed' }));
    expect(stateOf(before, reversed, now)).toEqual(stateOf(invoice, [], now));
  }));

test('any text put into a page comes out as that text, and as no markup', () =>
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...`<>&"'#;a1 \n`) }), (text) => {
      const { markup } = html`${[text]}`;
      expect(markup).not.toMatch(/[<>"']/);
      expect(markup.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))).toBe(text);
    }),
    SEEDED,
  ));
