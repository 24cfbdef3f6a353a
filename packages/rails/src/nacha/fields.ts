// What the records of a NACHA file are made of.
export const RECORD_LENGTH = 94;

/** An entry hash keeps the last ten digits of its sum. */
export const HASH_MODULUS = 10_000_000_000;

const ROUTING_WEIGHTS = [3, 7, 1, 3, 7, 1, 3, 7, 1];

export function isRoutingNumber(text: string): boolean {
  if (!/^[0-9]{9}$/.test(text) || text === '000000000') return false;
  return ROUTING_WEIGHTS.reduce((sum, weight, index) => sum + weight * Number(text[index]), 0) % 10 === 0;
}

/** Capitals that Unicode does not take apart into a letter and its accent. */
const SPELLINGS: Record<string, string> = { Æ: 'AE', Œ: 'OE', Ø: 'O', Ł: 'L', Đ: 'D', Ð: 'D', Þ: 'TH', '’': "'" };

/** Folds to the capitals, digits and plain punctuation that every bank takes. Anything else becomes a space. */
export function foldText(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toUpperCase()
    .replace(/[ÆŒØŁĐÐÞ’]/g, (letter) => SPELLINGS[letter] ?? letter)
    .replace(/[^A-Z0-9&'(),./-]+/g, ' ')
    .trim();
}

export const textField = (text: string, width: number): string => foldText(text).slice(0, width).padEnd(width);

/** Digits are never cut to fit, because that would change an amount or an account. */
export function numberField(value: number | bigint | string, width: number): string {
  const digits = String(value);
  if (!/^[0-9]+$/.test(digits) || digits.length > width)
    throw new RangeError(`A NACHA field of ${width} digits cannot hold its value`);
  return digits.padStart(width, '0');
}
