// Reads a bank's return file. It is lenient about how the file was saved, and strict about whether it adds up.
import { isAscii } from 'node:buffer';
import { decodeText } from '../text/index.ts';
import { HASH_MODULUS, RECORD_LENGTH } from './fields.ts';

export interface Returned {
  /** A notice of change corrects an account's details, and moves no money. */
  kind: 'return' | 'notice';
  code: string;
  originalTrace: string;
  direction: 'debit' | 'credit';
  cents: number;
}

/** Its message never quotes the file, which holds account numbers. */
export class BrokenFile extends Error {
  constructor(line: number, fault: string) {
    super(`line ${line}: ${fault}`);
  }
}

interface FileRecord {
  /** In a file without line ends, the number of the record. */
  line: number;
  text: string;
}

interface Totals {
  count: number;
  hash: number;
  debit: number;
  credit: number;
}

type Place = 'start' | 'file' | 'batch' | 'entry' | 'end';

/** For each place in a file, the record types that may come next, and where they lead. */
const GRAMMAR: Record<Place, { next: Record<string, Place>; expected: string }> = {
  start: { next: { 1: 'file' }, expected: 'a file header (1)' },
  file: { next: { 5: 'batch', 9: 'end' }, expected: 'a batch header (5) or the file control (9)' },
  batch: { next: { 6: 'entry', 8: 'file' }, expected: 'an entry (6) or the batch control (8)' },
  entry: {
    next: { 6: 'entry', 7: 'entry', 8: 'file' },
    expected: 'an entry (6), addenda (7) or the batch control (8)',
  },
  end: { next: { 1: 'file' }, expected: 'padding or another file header (1)' },
};

const noTotals = (): Totals => ({ count: 0, hash: 0, debit: 0, credit: 0 });

/** Only names can hold bytes beyond ASCII, and no name is read, so any one-byte code page gives the same result. */
export function decodeFile(bytes: Uint8Array): string {
  const hasZeros = bytes.includes(0);
  // Node keeps a long Latin-1 string outside the heap, whose limit would otherwise grow to several times its size.
  const text = isAscii(bytes) && !hasZeros ? undefined : decodeText(bytes, { mayBeCut: true });
  if (text !== undefined) return text;
  const latin = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  if (!hasZeros) return latin;
  const line = bytes.subarray(0, bytes.indexOf(0)).reduce((count, byte) => count + Number(byte === 0x0a), 1);
  throw new BrokenFile(line, 'it holds a NUL byte, so this is not text');
}

function* recordsOf(file: string): Generator<FileRecord> {
  // DOS tools end a file with Ctrl-Z.
  const text = file.endsWith('\x1a') ? file.slice(0, -1) : file;
  let line = 1;
  for (const [, content = ''] of text.matchAll(/([^\r\n]*)(?:\r\r?\n|\r|\n|$)/g)) {
    const trimmed = content.trim();
    if (trimmed.length > RECORD_LENGTH && trimmed.length < RECORD_LENGTH * 1.5)
      throw new BrokenFile(line, `the record has ${trimmed.length} characters, not ${RECORD_LENGTH}`);
    for (let at = 0; at < trimmed.length; at += RECORD_LENGTH) {
      if (at > 0) line++;
      yield { line, text: trimmed.slice(at, at + RECORD_LENGTH) };
    }
    line++;
  }
}

function digits({ line, text }: FileRecord, start: number, width: number, name: string): string {
  const field = text.slice(start, start + width);
  if (field.length < width) throw new BrokenFile(line, `the record is cut short before the end of its ${name}`);
  if (!/^[0-9]+$/.test(field))
    throw new BrokenFile(line, `the ${name} in columns ${start + 1} to ${start + width} is not a number`);
  return field;
}

function expectNumber(record: FileRecord, start: number, width: number, name: string, actual: number): void {
  const stated = Number(digits(record, start, width, name));
  if (stated !== actual) throw new BrokenFile(record.line, `the ${name} is ${stated}, but the records give ${actual}`);
}

function checkControl(record: FileRecord, countAt: number, countWidth: number, totals: Totals): void {
  const hashAt = countAt + countWidth;
  expectNumber(record, countAt, countWidth, 'entry count', totals.count);
  expectNumber(record, hashAt, 10, 'entry hash', totals.hash);
  expectNumber(record, hashAt + 10, 12, 'debit total', totals.debit);
  expectNumber(record, hashAt + 22, 12, 'credit total', totals.credit);
}

function readEntry(record: FileRecord) {
  const lastDigit = Number(digits(record, 1, 2, 'transaction code')) % 10;
  return {
    line: record.line,
    bank: Number(digits(record, 3, 8, 'routing number')),
    cents: Number(digits(record, 29, 10, 'amount')),
    direction: lastDigit >= 5 ? ('debit' as const) : ('credit' as const),
    needsReason: lastDigit === 1 || lastDigit === 6,
  };
}

function readReason(record: FileRecord): Pick<Returned, 'kind' | 'code' | 'originalTrace'> | undefined {
  const type = digits(record, 1, 2, 'addenda type');
  if (type !== '99' && type !== '98') return undefined;
  const originalTrace = digits(record, 6, 15, 'original trace number');
  const code = record.text.slice(3, 6);
  if (!/^[A-Za-z0-9]{3}$/.test(code)) throw new BrokenFile(record.line, 'the code in columns 4 to 6 is unreadable');
  return { kind: type === '99' ? 'return' : 'notice', code: code.toUpperCase(), originalTrace };
}

/**
 * Gives the returns and notices one at a time, and passes over ordinary entries among them. It throws a `BrokenFile`
 * where it finds the fault, so read to the end before acting on any.
 */
export function* readReturns(text: string): Generator<Returned> {
  // Without the cast, the compiler narrows `place` to its first value and cannot type the loop.
  let place = 'start' as Place;
  let [file, batch, batches, lastLine] = [noTotals(), noTotals(), 0, 1];
  let [firstEntryLine, hasReturns] = [0, false];
  let entry: ReturnType<typeof readEntry> | undefined;

  for (const record of recordsOf(text)) {
    lastLine = record.line;
    if (place === 'end' && /^9+$/.test(record.text)) continue;
    const type = record.text.charAt(0);
    const next = GRAMMAR[place].next[type];
    if (!next) throw new BrokenFile(record.line, `expected ${GRAMMAR[place].expected}`);
    if (type !== '7' && entry?.needsReason) throw new BrokenFile(entry.line, 'the return has no addenda with its code');
    place = next;

    if (type === '1') [file, batches] = [noTotals(), 0];
    else if (type === '5') [batch, batches] = [noTotals(), batches + 1];
    else if (type === '8') checkControl(record, 4, 6, batch);
    else if (type === '9') {
      expectNumber(record, 1, 6, 'batch count', batches);
      checkControl(record, 13, 8, file);
    } else {
      if (type === '6') entry = readEntry(record);
      firstEntryLine ||= record.line;
      for (const totals of [batch, file]) {
        totals.count++;
        if (type !== '6' || !entry) continue;
        totals.hash = (totals.hash + entry.bank) % HASH_MODULUS;
        totals[entry.direction] += entry.cents;
      }
      const reason = type === '7' && readReason(record);
      if (!reason) continue;
      if (!entry) throw new BrokenFile(record.line, 'the entry before already has a code');
      yield { ...reason, direction: entry.direction, cents: entry.cents };
      [entry, hasReturns] = [undefined, true];
    }
  }
  if (place !== 'end') throw new BrokenFile(lastLine, `the file ends here; expected ${GRAMMAR[place].expected}`);
  if (firstEntryLine && !hasReturns)
    throw new BrokenFile(firstEntryLine, 'no entry is a return; this looks like a file that goes to the bank');
}
