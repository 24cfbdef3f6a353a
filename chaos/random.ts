import { hash } from 'node:crypto';

export interface Random {
  /** A whole number from `least` to `most`. */
  between(least: number, most: number): number;
  chance(share: number): boolean;
  pick<T>(choices: readonly T[]): T;
}

/** The same seed gives the same numbers. Each actor has a generator of its own, so that timing cannot change whose turn it is. */
export function createRandom(seed: string): Random {
  let draws = 0;
  const next = (): number => hash('sha256', `${seed} ${draws++}`, 'buffer').readUInt32BE() / 2 ** 32;
  const between: Random['between'] = (least, most) => least + Math.floor(next() * (most - least + 1));
  return {
    between,
    chance: (share) => next() < share,
    pick: <T>(choices: readonly T[]) => choices[between(0, choices.length - 1)] as T,
  };
}
