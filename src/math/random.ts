/** Uniform numbers in [0, 1). */
export type Random = () => number;

/** A Weyl sequence through an integer hash. Links store seeds, so the stream must never change. */
export function seededRandom(seed: number): Random {
  let state = scramble(seed | 0) ^ scramble(Math.floor(seed / 2 ** 32) + 1);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return (scramble(state) >>> 0) / 2 ** 32;
  };
}

/** A hash of 32 bits. */
export function scramble(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/** An integer from `low` to `high`, both included. */
export const randomInteger = (random: Random, low: number, high: number): number =>
  low + Math.floor(random() * (high - low + 1));

export function shuffled<T>(random: Random, items: readonly T[]): T[] {
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const j = randomInteger(random, 0, i);
    const last = result[i];
    result[i] = result[j];
    result[j] = last;
  }
  return result;
}
