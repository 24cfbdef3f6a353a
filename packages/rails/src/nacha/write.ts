import { bankClock } from './calendar.ts';
import { foldText, HASH_MODULUS, numberField, RECORD_LENGTH, textField } from './fields.ts';

/** The operator, as its bank knows it. */
export interface Originator {
  bankRoutingNumber: string;
  bankName: string;
  companyName: string;
  companyId: string;
  /** The file header's sender, which the bank assigns. */
  immediateOrigin: string;
}

export interface Entry {
  routingNumber: string;
  accountNumber: string;
  accountType: 'checking' | 'savings';
  holderName: string;
  cents: bigint;
  /** Up to 15 characters, which a return repeats. */
  identifier: string;
  trace: string;
}

export interface Batch {
  direction: 'debit' | 'credit';
  /** What the customer's statement shows. */
  merchantName: string;
  entries: Entry[];
}

export interface FileContents {
  originator: Originator;
  createdAt: Date;
  /** Counts from 0. It tells apart the files of one day. */
  fileNumber: number;
  effectiveDate: string;
  batches: Batch[];
}

/** The most that the totals of one file can hold. */
export const MAX_FILE_CENTS = 999_999_999_999n;

const FILE_MODIFIERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const BLOCKING_FACTOR = 10;
const TRACES = 9_999_999;

// A WEB credit is for payments between people, so a company's refund is a PPD credit.
const KINDS = {
  debit: { serviceClass: '225', entryClass: 'WEB', purpose: 'PAYMENT', checking: '27', savings: '37', type: 'S' },
  credit: { serviceClass: '220', entryClass: 'PPD', purpose: 'REFUND', checking: '22', savings: '32', type: '' },
};

const bankId = ({ bankRoutingNumber }: Originator): string => bankRoutingNumber.slice(0, 8);
const shortDate = (date: string): string => date.slice(2).replaceAll('-', '');

/** The trace number of the originator's entry with this number, counted from 0. */
export const traceNumber = (originator: Originator, entryNumber: number): string =>
  bankId(originator) + numberField((entryNumber % TRACES) + 1, 7);

/** The entry hash and the two totals, which batch and file controls write alike. */
function controlTotals(batches: Batch[]): string {
  let hash = 0;
  const totals = { debit: 0n, credit: 0n };
  for (const { direction, entries } of batches) {
    for (const { routingNumber, cents } of entries) {
      hash = (hash + Number(routingNumber.slice(0, 8))) % HASH_MODULUS;
      totals[direction] += cents;
    }
  }
  return numberField(hash, 10) + numberField(totals.debit, 12) + numberField(totals.credit, 12);
}

function batchRecords({ originator, effectiveDate }: FileContents, batch: Batch, index: number): string[][] {
  const kind = KINDS[batch.direction];
  const companyId = textField(originator.companyId, 10);
  const ending = bankId(originator) + numberField(index + 1, 7);
  const name = textField(foldText(batch.merchantName) || originator.companyName, 16);
  const purpose = kind.entryClass + textField(kind.purpose, 10);
  const dates = ' '.repeat(6) + shortDate(effectiveDate) + ' '.repeat(3);
  const count = numberField(batch.entries.length, 6);
  return [
    ['5', kind.serviceClass, name, ' '.repeat(20), companyId, purpose, dates, '1', ending],
    ...batch.entries.map((entry) => [
      '6',
      kind[entry.accountType],
      numberField(entry.routingNumber, 9),
      textField(entry.accountNumber, 17),
      numberField(entry.cents, 10),
      textField(entry.identifier, 15),
      textField(foldText(entry.holderName) || 'ACCOUNT HOLDER', 22),
      kind.type.padEnd(2),
      '0',
      numberField(entry.trace, 15),
    ]),
    ['8', kind.serviceClass, count, controlTotals([batch]), companyId, ' '.repeat(25), ending],
  ];
}

export function writeFile(contents: FileContents): string {
  const { originator, batches } = contents;
  const { date, time } = bankClock(contents.createdAt);
  const header = [
    '101',
    originator.bankRoutingNumber.padStart(10),
    originator.immediateOrigin.padStart(10),
    shortDate(date),
    time.replace(':', ''),
    FILE_MODIFIERS.charAt(contents.fileNumber % FILE_MODIFIERS.length),
    `0${RECORD_LENGTH}${BLOCKING_FACTOR}1`,
    textField(originator.bankName, 23),
    textField(originator.companyName, 23),
    ' '.repeat(8),
  ];
  const body = batches.flatMap((batch, index) => batchRecords(contents, batch, index));
  const blocks = Math.ceil((body.length + 2) / BLOCKING_FACTOR);
  const entryCount = body.length - 2 * batches.length;
  const counts = numberField(batches.length, 6) + numberField(blocks, 6) + numberField(entryCount, 8);
  const control = ['9', counts, controlTotals(batches), ' '.repeat(39)];
  const records = [header, ...body, control].map((fields) => fields.join(''));
  if (records.some(({ length }) => length !== RECORD_LENGTH)) throw new RangeError('A NACHA record is misshapen');
  while (records.length % BLOCKING_FACTOR !== 0) records.push('9'.repeat(RECORD_LENGTH));
  return `${records.join('\n')}\n`;
}
