import fc from 'fast-check';
import { parse } from 'promptparse';
import { expect, test } from 'vitest';
import { parsePromptpayId, promptpayPayload } from '../src/promptpay/index.ts';

const SEEDED = { seed: 1, numRuns: 300 };
const taxIds = fc
  .stringMatching(/^[1-8][0-9]{11}$/)
  .map((start) => [...'0123456789'].map((last) => start + last).filter((id) => parsePromptpayId(id).id));

test.each([
  '0812345678',
  '081-234-5678',
  '+66 81 234 5678',
  '+66 (0)81-234-5678',
  '0066812345678',
  '66812345678',
  ' 081.234.5678\n',
  '\u202a081\u2011234\u00a05678\u202c',
  '๐๘๑-๒๓๔-๕๖๗๘',
  '＋６６８１２３４５６７８',
])('%j is a mobile number', (typed) => expect(parsePromptpayId(typed)).toEqual({ id: '0812345678' }));

test.each(['', '081234567', '08123456789', '021234567', '+1 812 345 6780', '081-234-567x8', '1-2345-67890-12-3'])(
  '%j names no payee',
  (typed) => expect(parsePromptpayId(typed)).toEqual({ fault: expect.any(String) }),
);

test('a tax id has exactly one right last digit', () => {
  expect(parsePromptpayId('1-2345-67890-12-1')).toEqual({ id: '1234567890121' });
  fc.assert(
    fc.property(taxIds, (accepted) => accepted.length === 1),
    SEEDED,
  );
});

test('a second library reads the same payee and amount from a payload', () => {
  const payees = fc.oneof(
    fc.stringMatching(/^[689][0-9]{8}$/).map((digits) => ({ id: `0${digits}`, tag: '01', value: `0066${digits}` })),
    taxIds.map(([id]) => ({ id, tag: '02', value: id })),
  );
  const property = fc.property(payees, fc.bigInt(1n, 10n ** 12n - 1n), ({ id, tag, value }, satang) => {
    const read = parse(promptpayPayload(id, satang), true);
    const baht = `${satang / 100n}.${String(satang % 100n).padStart(2, '0')}`;
    expect([read.getTagValue('29', tag), read.getTagValue('54'), read.getTagValue('53')]).toEqual([value, baht, '764']);
  });
  fc.assert(property, SEEDED);
});
