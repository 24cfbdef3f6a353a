// What the scenarios for payments and for ACH files both do.
import { createHmac } from 'node:crypto';
import type { Schemas } from '@tillgate/client';
import type { Answer } from '../contract.ts';
import type { Merchant, Probe } from '../probe.ts';

export const DOLLARS = { currency: 'USD', network: '' };
export const ORDER = { amount: 5000, currency: 'USD', customer_email: 'jane@example.com' };

export const card = (token = 'tok_ok'): Schemas['CardInput'] => ({ type: 'card', token });

export const bankAccount = (account_number = '000123456789'): Schemas['BankAccountInput'] => ({
  type: 'ach',
  routing_number: '073000228',
  account_number,
  account_type: 'checking',
  holder_name: 'Jane Doe',
});

export const pay = ({ client }: Merchant, method?: Schemas['PaymentMethodInput'], amount = ORDER.amount) =>
  client.payments.create({ ...ORDER, amount, method });

export const passDays = (probe: Probe, days: number) =>
  probe.operator.sandbox.advanceClock({ advance_seconds: days * 86_400 });

/** Sends an event as the sandbox processor would. */
export function announce(probe: Probe, event: object, secret = probe.operatorToken): Promise<Answer> {
  const bytes = JSON.stringify(event);
  const signature = `t=1,v1=${createHmac('sha256', secret).update(`1.${bytes}`).digest('hex')}`;
  return probe.send('POST', '/v1/processor/webhooks', { bytes, headers: { 'Sandbox-Signature': signature } });
}

export interface BankEntry {
  trace: string;
  cents: number;
  isCredit?: boolean;
}

/** The entries of a NACHA file, by the last 15 characters of their payment's or refund's id. */
export function entriesIn(content: string | null): Map<string, BankEntry> {
  const records = (content ?? '').split('\n').filter((record) => record.startsWith('6'));
  return new Map(
    records.map((record) => [
      record.slice(39, 54).toLowerCase(),
      { trace: record.slice(79), cents: Number(record.slice(29, 39)), isCredit: record[2] === '2' },
    ]),
  );
}

/** A bank's return file. A code that starts with C makes a notice of change. */
export function returnFile(returns: (BankEntry & { code: string })[]): string {
  const pad = (value: number, width: number): string => String(value).padStart(width, '0');
  const sum = (credits: boolean): number =>
    returns.reduce((total, { cents, isCredit = false }) => total + (isCredit === credits ? cents : 0), 0);
  const totals = pad((returns.length * 12_345_678) % 1e10, 10) + pad(sum(false), 12) + pad(sum(true), 12);
  const blocks = Math.ceil((returns.length * 2 + 4) / 10);
  const records = [
    '101 123456780 0730002282701190600A094101SANDBOX BANK           RECEIVING BANK',
    '5200SHOP                                1123456789WEBPAYMENT         270119   1073000220000001',
    ...returns.flatMap(({ trace, cents, isCredit, code }, index) => [
      `6${isCredit ? 21 : 26}123456780000123456789     ${pad(cents, 10)}${' '.repeat(15)}${'JANE DOE'.padEnd(22)}S 107300022${pad(index + 1, 7)}`,
      `${`7${code.startsWith('C') ? 98 : 99}${code}${trace}      07300022`.padEnd(79)}07300022${pad(index + 1, 7)}`,
    ]),
    `8200${pad(returns.length * 2, 6)}${totals}1123456789${' '.repeat(25)}073000220000001`,
    `9000001${pad(blocks, 6)}${pad(returns.length * 2, 8)}${totals}`,
  ];
  while (records.length < blocks * 10) records.push('9'.repeat(94));
  return `${records.map((record) => record.padEnd(94)).join('\n')}\n`;
}
