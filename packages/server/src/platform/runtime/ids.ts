import { randomFillSync } from 'node:crypto';

const ALPHABET = Buffer.from('0123456789abcdefghjkmnpqrstvwxyz');
const pool = Buffer.alloc(4096);
let taken = pool.length;

/** Random text of five bits to a character. */
export function randomText(length: number): string {
  if (taken + length > pool.length) {
    randomFillSync(pool);
    for (let index = 0; index < pool.length; index++) pool[index] = ALPHABET[(pool[index] ?? 0) & 31] ?? 0;
    taken = 0;
  }
  taken += length;
  return pool.toString('latin1', taken - length, taken);
}

let lastTime = { ms: 0, text: '' };

/** Ids start with the time, so that they sort by age and an index on them grows at one end. */
export function newId(prefix: string): string {
  const ms = Date.now();
  if (ms !== lastTime.ms) lastTime = { ms, text: ms.toString(36).padStart(9, '0') };
  return `${prefix}_${lastTime.text}${randomText(15)}`;
}

/** The id of a row that is found by its merchant and sequence, and so needs no index of its own. */
export function sequenceId(prefix: string, sequence: number): string {
  return `${prefix}_${randomText(12)}${sequence}`;
}

/** The sequence that such an id spells, or 0, which no row has. */
export function sequenceOf(id: string): number {
  return Number(/^[a-z]+_\w{12}(\d{1,15})$/.exec(id)?.[1] ?? 0);
}
