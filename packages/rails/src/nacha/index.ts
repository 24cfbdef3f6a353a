export { afterBankingDays, bankClock, endOfBankDay, isBankingDay } from './calendar.ts';
export { foldText, isRoutingNumber } from './fields.ts';
export { BrokenFile, decodeFile, type Returned, readReturns } from './read.ts';
export { type Batch, type Entry, MAX_FILE_CENTS, type Originator, traceNumber, writeFile } from './write.ts';
