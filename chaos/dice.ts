import { hash } from 'node:crypto';

export interface Dice {
  /** A whole number from `least` to `most`. */
  between(least: number, most: number): number;
  chance(share: number): boolean;
  pick<T>(choices: readonly T[]): T;
}

/** The same seed gives the same throws. Each actor has dice of its own, so that timing cannot change whose turn it is. */
export function createDice(seed: string): Dice {
  let throws = 0;
  const next = (): number => hash('sha256', `${seed} ${throws++}`, 'buffer').readUInt32BE() / 2 ** 32;
  const between: Dice['between'] = (least, most) => least + Math.floor(next() * (most - least + 1));
  return {
    between,
    chance: (share) => next() < share,
    pick: <T>(choices: readonly T[]) => choices[between(0, choices.length - 1)] as T,
  };
}
