import { bitsOf, longGcd } from '../../math/euclid.ts';
import { compare, lcm, neg, ONE, type Rational, toNumber, ZERO } from '../../math/rational.ts';
import type { Term } from '../../problem/problem.ts';
import type { Arithmetic } from '../rules/rule.ts';
import type { Budget } from './budget.ts';

/**
 * A fraction with a positive denominator that need not be in lowest terms. Cancelling a long numerator costs a hundred
 * sums, while long denominators mostly differ by a short factor, so the proof cancels only what it hands out.
 */
export type Fraction = Rational;

/** A sparse row or column of integers. */
export interface Line {
  readonly index: number[];
  readonly value: bigint[];
}

export function plus(a: Fraction, b: Fraction): Fraction {
  if (a.num === 0n) return b;
  if (b.num === 0n) return a;
  if (a.den === b.den) return { num: a.num + b.num, den: a.den };
  const common = a.den < b.den ? longGcd(b.den, a.den) : longGcd(a.den, b.den);
  const factor = b.den / common;
  return { num: a.num * factor + b.num * (a.den / common), den: a.den * factor };
}

export const minus = (a: Fraction, b: Fraction): Fraction => plus(a, neg(b));

export const times = (a: Fraction, b: Fraction): Fraction =>
  a.num === 0n || b.num === 0n ? ZERO : { num: a.num * b.num, den: b.den === 1n ? a.den : a.den * b.den };

export const over = (a: Fraction, { num, den }: Fraction): Fraction =>
  times(a, num < 0n ? { num: -den, den: -num } : { num: den, den: num });

export const whole = (num: bigint): Fraction => ({ num, den: 1n });

/** Terms with their denominators cleared: the line is `scale` times them. */
export function cleared(terms: readonly Term[]): Line & { readonly scale: Fraction } {
  let scale = 1n;
  for (const { coefficient } of terms) if (scale % coefficient.den !== 0n) scale = lcm(scale, coefficient.den);
  const value = terms.map(({ coefficient: { num, den } }) => num * (scale / den));
  return { index: terms.map(({ variable }) => variable), value, scale: whole(scale) };
}

export function dot({ index, value }: Line, vector: readonly Fraction[]): Fraction {
  let num = 0n;
  let den = 1n;
  for (let k = 0; k < index.length; k++) {
    const entry = vector[index[k]];
    if (entry.num === 0n) continue;
    if (entry.den === den) num += value[k] * entry.num;
    else ({ num, den } = plus({ num, den }, { num: value[k] * entry.num, den: entry.den }));
  }
  return num === 0n ? ZERO : { num, den };
}

export const FRACTIONS: Arithmetic<Fraction> = {
  zero: ZERO,
  one: ONE,
  from: (a) => a,
  toNumber,
  add: plus,
  sub: minus,
  mul: times,
  div: over,
  compare,
};

const denominatorsOf = (vector: readonly Fraction[]): bigint[] => [...new Set(vector.map(({ den }) => den))];

/** The length of the longest numerator or denominator. */
export function longestOf(vector: readonly Fraction[]): number {
  let [highest, lowest] = [1n, 0n];
  for (const { num, den } of vector) {
    if (num < lowest) lowest = num;
    if (num > highest) highest = num;
    if (den > highest) highest = den;
  }
  return bitsOf(highest - lowest);
}

/**
 * The same numbers over their least common denominator, so that sums of them are sums of integers. Zeros stay as they
 * are, and so does everything if that denominator has more than `mostBits`.
 */
export function onOneDenominator(vector: readonly Fraction[], mostBits = Infinity): readonly Fraction[] {
  const denominators = denominatorsOf(vector);
  let common = 1n;
  for (const den of denominators) {
    if (common % den === 0n) continue;
    common *= den / longGcd(common, den);
    if (bitsOf(common) > mostBits) return vector;
  }
  const factors = new Map(denominators.map((den) => [den, common / den]));
  return vector.map(({ num, den }) => (num === 0n ? ZERO : { num: num * (factors.get(den) ?? 1n), den: common }));
}

/** Readies a vector for `terms` products in sums, and pays for them. Many unrelated denominators stay apart. */
export function forSums(vector: readonly Fraction[], terms: number, budget: Budget): readonly Fraction[] {
  const bits = longestOf(vector);
  budget.spendOnSums(terms + 4 * vector.length, bits);
  const summable = onOneDenominator(vector, 4 * bits + 512);
  // A sum of them all, such as the objective, then grows as long as they are together.
  if (summable === vector) {
    budget.spendOnSums(
      vector.length,
      denominatorsOf(vector).reduce((sum, den) => sum + bitsOf(den), 0),
    );
  }
  return summable;
}

/** Fractions are cancelled in batches of this many. One that cancels a lot slows down its own batch only. */
const BATCH = 12;

/** The product of the numerators over one denominator shows all that any of them shares with it, which is mostly short. */
export function inLowestTerms(vector: readonly Fraction[], budget: Budget): Rational[] {
  const result = vector.map((value) => (value.num === 0n ? ZERO : value));
  const placesOf = new Map<bigint, number[]>();
  result.forEach(({ den }, place) => {
    if (den !== 1n && !placesOf.get(den)?.push(place)) placesOf.set(den, [place]);
  });
  for (const [den, places] of placesOf) {
    budget.spendOnProducts(4 * places.length + GCD_COST * Math.ceil(places.length / BATCH), bitsOf(den));
    for (let first = 0; first < places.length; first += BATCH) {
      const batch = places.slice(first, first + BATCH);
      const product = batch.reduce((rest, place) => (rest * vector[place].num) % den, 1n);
      const shared = longGcd(product, den);
      budget.spendOnProducts(GCD_COST * batch.length, bitsOf(shared));
      for (const place of batch) {
        const { num } = vector[place];
        const common = batch.length === 1 ? shared : longGcd(num, shared);
        if (common !== 1n) result[place] = { num: num / common, den: den / common };
      }
    }
  }
  return result;
}

/** In products of numbers of the same length. */
export const GCD_COST = 20;
