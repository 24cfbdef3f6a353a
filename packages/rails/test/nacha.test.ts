import fc from 'fast-check';
import { expect, test } from 'vitest';
import { returnFile } from '../../conformance/src/suites/payment-steps.ts';
import {
  afterBankingDays,
  BrokenFile,
  bankClock,
  decodeFile,
  foldText,
  isBankingDay,
  isRoutingNumber,
  readReturns,
  traceNumber,
  writeFile,
} from '../src/nacha/index.ts';

const read = (file) => [...readReturns(decodeFile(Buffer.from(file)))];

const CLEAN = returnFile([
  { trace: '026013670000001', cents: 12_354, code: 'R01' },
  { trace: '026013670000002', cents: 4565, code: 'R97', isCredit: true },
  { trace: '026013670000003', cents: 0, code: 'C01' },
]);
const RESULT = [
  { kind: 'return', code: 'R01', originalTrace: '026013670000001', direction: 'debit', cents: 12_354 },
  { kind: 'return', code: 'R97', originalTrace: '026013670000002', direction: 'credit', cents: 4565 },
  { kind: 'notice', code: 'C01', originalTrace: '026013670000003', direction: 'debit', cents: 0 },
];

test.for(
  Object.entries({
    'as it is': CLEAN,
    'with CRLF': CLEAN.replaceAll('\n', '\r\n'),
    'with CR': CLEAN.replaceAll('\n', '\r'),
    'with no line ends': CLEAN.replaceAll('\n', ''),
    'with no line ends, trimmed': CLEAN.replaceAll('\n', '').trim(),
    'with trimmed spaces': CLEAN.replace(/ +$/gm, ''),
    'with spaces added': CLEAN.replaceAll('\n', ' \t\n'),
    'with blank lines': `\n${CLEAN.replaceAll('\n', '\n  \n')}`,
    'with padding': `${CLEAN}${`${'9'.repeat(94)}\n`.repeat(10)}`,
    'with a BOM': `\ufeff${CLEAN}`,
    'with Ctrl-Z': `${CLEAN}\x1a`,
    'in lower case': CLEAN.toLowerCase(),
    'in UTF-16': Buffer.from(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'in big-endian UTF-16 with no BOM': Buffer.from(CLEAN, 'utf16le').swap16(),
    'with a name in UTF-8': CLEAN.replace('JANE', 'JOSÉ'),
    'with a name in Windows-1252': Buffer.from(CLEAN.replace('JANE', 'JOSÉ'), 'latin1'),
  }),
)('a return file reads the same %s', ([, file]) => expect(read(file)).toEqual(RESULT));

const without = (line) =>
  CLEAN.split('\n')
    .toSpliced(line - 1, 1)
    .join('\n');

test.for([
  ['line 8: the entry count is 6, but the records give 5', without(7).replace('798C01', '705C01')],
  ['line 3: the return has no addenda', without(4)],
  ['line 9: the debit total is 12354, but the records give 12355', CLEAN.replace('12354', '12355')],
  ['line 9: the entry hash', CLEAN.replace('626123456780', '626223456780')],
  ['line 3: the amount in columns 30 to 39 is not a number', CLEAN.replace('12354', '123,4')],
  ['line 10: the batch count is 2', CLEAN.replace('9000001', '9000002')],
  ['line 9: the file ends here', without(10)],
  ['line 3: the record has 95 characters', CLEAN.replace('JANE', 'JANET')],
  ['line 5: the record is cut short', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').subarray(0, 95 * 8 + 41)],
  ['line 1: expected a file header', 'trace,code\n1,R01'],
  ['line 1: it holds a NUL byte, so this is not text', Buffer.from([0x50, 0x4b, 3, 4, 0, 0, 0xff])],
])('a broken file is refused with "%s"', ([message, file]) => expect(() => read(file)).toThrow(message));

test('a NUL byte is refused with its line', () =>
  expect(() => decodeFile(Buffer.from('101\n520\n6\0'))).toThrow(/^line 3: .*NUL/));

test('a file with no entries has no returns', () => expect(read(returnFile([]))).toEqual([]));

test('a file that is cut anywhere before its totals end is refused', () => {
  for (let length = 0; length < 95 * 9 + 55; length++) expect(() => read(CLEAN.slice(0, length))).toThrow(BrokenFile);
});

test('a mutated file is refused by line, or gives the same money', () => {
  const amounts = (returns) => returns.map(({ direction, cents }) => `${direction} ${cents}`);
  const bytes = fc.array(fc.oneof(fc.constantFrom(...Buffer.from('0156789 \n\r')), fc.nat(255)), { maxLength: 3 });
  const edit = fc.tuple(fc.nat(CLEAN.length), fc.constantFrom(0, 1, 1, 2, 95, 190), bytes);
  let refused = 0;
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
    const file = edits.reduce((all, [at, cut, put]) => all.toSpliced(at, cut, ...put), [...Buffer.from(CLEAN)]);
    let returns = RESULT;
    try {
      returns = read(file);
    } catch (error) {
      if (!(error instanceof BrokenFile)) throw error;
      refused++;
    }
    expect(amounts(returns.filter(({ cents }) => cents))).toEqual(amounts(RESULT.slice(0, 2)));
  });
  fc.assert(property, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: 1500 });
  expect(refused).toBeGreaterThan(700);
});

const originator = {
  bankRoutingNumber: '026013673',
  bankName: 'First Bank',
  companyName: 'Operator',
  companyId: '1987654321',
  immediateOrigin: '1987654321',
};
const written = (batches) =>
  writeFile({
    originator,
    createdAt: new Date('2027-01-16T02:30Z'),
    fileNumber: 1,
    effectiveDate: '2027-01-19',
    batches,
  });
const entry = {
  routingNumber: '073000228',
  accountNumber: '0012345',
  accountType: 'savings',
  holderName: 'Zoë Łącka',
  cents: 5000n,
  identifier: 'abc',
  trace: traceNumber(originator, 9_999_999),
};

test('each field of a written file stands in its columns', () => {
  expect(written([{ direction: 'debit', merchantName: 'Café Ñ', entries: [entry] }]).split('\n')).toEqual([
    '101 02601367319876543212701152130B094101FIRST BANK             OPERATOR                       ',
    '5225CAFE N                              1987654321WEBPAYMENT         270119   1026013670000001',
    '6370730002280012345          0000005000ABC            ZOE LACKA             S 0026013670000001',
    '822500000100073000220000000050000000000000001987654321                         026013670000001',
    '9000001000001000000010007300022000000005000000000000000                                       ',
    ...Array(5).fill('9'.repeat(94)),
    '',
  ]);
});

test('no name can break a record, and every written file adds up', () => {
  const name = fc.oneof(fc.string({ unit: 'binary', maxLength: 40 }), fc.constantFrom('A\r\n9000', 'ﷺßß', 'สมชาย'));
  const entries = fc.array(
    fc.record({ holderName: name, cents: fc.bigInt(1n, 9_999_999_999n) }).map((own) => ({ ...entry, ...own })),
    { minLength: 1, maxLength: 12 },
  );
  const batch = fc.record({ direction: fc.constantFrom('debit', 'credit'), merchantName: name, entries });
  const property = fc.property(fc.array(batch, { minLength: 1, maxLength: 4 }), (batches) => {
    const file = written(batches);
    expect(file).toMatch(/^(([ -Z]{94}\n){10})+$/);
    // The reader says this last, once every total has added up.
    expect(() => read(file)).toThrow('line 3: no entry is a return');
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
  expect(foldText(' Straße\tO’Brien 李 ')).toBe("STRASSE O'BRIEN");
});

test('the weekdays on which the Federal Reserve is closed', () => {
  const closedIn = (year) =>
    Array.from({ length: 365 }, (_, day) => new Date(Date.UTC(year, 0, day + 1)))
      .filter((day) => day.getUTCDay() % 6 !== 0 && !isBankingDay(day.toISOString().slice(0, 10)))
      .map((day) => day.toISOString().slice(5, 10))
      .join(' ');
  expect(closedIn(2026)).toBe('01-01 01-19 02-16 05-25 06-19 09-07 10-12 11-11 11-26 12-25');
  expect(closedIn(2027)).toBe('01-01 01-18 02-15 05-31 07-05 09-06 10-11 11-11 11-25');
  expect(afterBankingDays(bankClock(new Date('2026-12-24T04:59Z')).date, 2)).toBe('2026-12-28');
});

test('any one wrong digit fails a routing number', () => {
  for (const good of ['073000228', '026013673']) {
    for (let at = 0; at < 9; at++) {
      const passing = [...'0123456789'].filter((digit) => isRoutingNumber([...good].with(at, digit).join('')));
      expect(passing).toEqual([good[at]]);
    }
  }
});
