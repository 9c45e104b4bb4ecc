import { bitsOf, longGcd, magnitude } from '../math/euclid.ts';
import { smallGcd } from '../math/rational.ts';
import type { Budget } from './budget.ts';

/** An integer vector by its nearest doubles, which settle most sign tests. */
export interface IntegerVector {
  readonly doubles: readonly number[];
  /** Null when the doubles are exact. */
  readonly large: readonly bigint[] | null;
}

/** Doubles hold every integer below this. */
export const EXACT = 2 ** 53;

export function integerVector(exact: readonly bigint[]): IntegerVector {
  // Starting from a fraction gives every vector the same layout, which keeps the sign test fast.
  const doubles = new Array<number>(exact.length).fill(0.5);
  for (let j = 0; j < exact.length; j++) doubles[j] = Number(exact[j]);
  return { doubles, large: height(doubles) < EXACT ? null : exact };
}

export function exactOf({ doubles, large }: IntegerVector): readonly bigint[] {
  if (large) return large;
  const exact = new Array<bigint>(doubles.length);
  for (let j = 0; j < exact.length; j++) exact[j] = BigInt(doubles[j]);
  return exact;
}

export function negated({ doubles, large }: IntegerVector): IntegerVector {
  const opposite = doubles.slice();
  for (let j = 0; j < opposite.length; j++) opposite[j] = -opposite[j];
  return { doubles: opposite, large: large?.map((entry) => -entry) ?? null };
}

/** The largest absolute value. */
export function height(doubles: readonly number[]): number {
  let largest = 0;
  for (let j = 0; j < doubles.length; j++) largest = Math.max(largest, Math.abs(doubles[j]));
  return largest;
}

/** The length of its longest entry, in words of 64 bits. */
export function wordsOf({ doubles, large }: IntegerVector): number {
  if (!large) return 1;
  const bits = Math.log2(height(doubles));
  return Math.ceil((Number.isFinite(bits) ? bits : Math.max(...large.map(bitsOf))) / 64);
}

/** The steps of a greatest common divisor of numbers of this many words. */
export const gcdSteps = (words: number): number => words * (100 + 6 * words);

export function product(a: IntegerVector, b: IntegerVector): bigint {
  let sum = 0n;
  for (let j = 0; j < a.doubles.length; j++) {
    if (a.doubles[j] === 0 || b.doubles[j] === 0) continue;
    sum += (a.large ? a.large[j] : BigInt(a.doubles[j])) * (b.large ? b.large[j] : BigInt(b.doubles[j]));
  }
  return sum;
}

/** The sum of the absolute terms of the last `roughProduct`. Returning both would allocate in the innermost loop. */
const SIZE = new Float64Array(1);

/** a · b in doubles. */
export function roughProduct({ doubles: u }: IntegerVector, { doubles: v }: IntegerVector): number {
  let sum = 0;
  let size = 0;
  for (let j = 0; j < u.length; j++) {
    const term = u[j] * v[j];
    sum += term;
    size += Math.abs(term);
  }
  SIZE[0] = size;
  return sum;
}

/** The sign of a · b, exactly. */
export function sideOf(a: IntegerVector, b: IntegerVector, budget: Budget): number {
  const { length } = a.doubles;
  const sum = roughProduct(a, b);
  budget.spend(1 + (length >> 3));
  // Below 2^53 nothing was rounded. Above, each term suffered at most length + 2 roundings of half an epsilon.
  // An overflow fails both tests.
  if (SIZE[0] < EXACT || Math.abs(sum) > (length + 2) * Number.EPSILON * SIZE[0]) return sum > 0 ? 1 : sum < 0 ? -1 : 0;
  return exactSide(a, b, budget);
}

function exactSide(a: IntegerVector, b: IntegerVector, budget: Budget): number {
  budget.spend(a.doubles.length + Math.min(termsIn(a), termsIn(b)) * productSteps(wordsOf(a), wordsOf(b)));
  const exact = product(a, b);
  return exact > 0n ? 1 : exact < 0n ? -1 : 0;
}

/** The steps of one multiplication of numbers with so many words. */
export const productSteps = (a: number, b: number): number => 5 + a + b + ((a * b) >> 4);

/** a · b if doubles give it exactly, and else NaN. */
function smallProduct(a: IntegerVector, b: IntegerVector): number {
  const sum = roughProduct(a, b);
  return SIZE[0] < EXACT ? sum : Number.NaN;
}

/**
 * Where the plane cuts the span of u and v: (plane · u) v − (plane · v) u, in lowest terms.
 * The plane is positive on u, so a v that lies on it stays as it is.
 */
export function crossing(plane: IntegerVector, u: IntegerVector, v: IntegerVector, budget: Budget): IntegerVector {
  const { length } = v.doubles;
  const atV = smallProduct(plane, v);
  budget.spend(atV === 0 ? 1 + (length >> 3) : 10 + 3 * length);
  if (atV === 0) return v;
  const doubles = smallCombination(smallProduct(plane, u), v.doubles, atV, u.doubles);
  return doubles ? { doubles, large: null } : largeCrossing(plane, u, v, budget);
}

/** a u − b v in lowest terms, unless doubles would round it. */
function smallCombination(a: number, u: readonly number[], b: number, v: readonly number[]): number[] | null {
  if (Number.isNaN(a + b)) return null;
  const common = smallGcd(Math.abs(a), Math.abs(b));
  const timesU = a / common;
  const timesV = b / common;
  const result = u.slice();
  let divisor = 0;
  for (let j = 0; j < u.length; j++) {
    const left = timesU * u[j];
    const right = timesV * v[j];
    if (!(Math.abs(left) + Math.abs(right) < EXACT)) return null;
    result[j] = left - right;
    if (divisor !== 1 && left !== right) divisor = smallGcd(Math.abs(left - right), divisor);
  }
  if (divisor > 1) for (let j = 0; j < u.length; j++) result[j] /= divisor;
  return result;
}

function largeCrossing(plane: IntegerVector, u: IntegerVector, v: IntegerVector, budget: Budget): IntegerVector {
  const words = Math.max(wordsOf(u), wordsOf(v));
  budget.spend(2 * termsIn(plane) * productSteps(words, wordsOf(plane)));
  const atV = product(plane, v);
  if (atV === 0n) return v;
  const atU = product(plane, u);
  const factorWords = Math.ceil(Math.max(bitsOf(atU), bitsOf(atV)) / 64);
  budget.spend(2 * (termsIn(u) + termsIn(v)) * productSteps(words, factorWords));
  const exactU = exactOf(u);
  const exact = exactOf(v).map((entry, j) => atU * entry - atV * exactU[j]);
  let divisor = 0n;
  for (let j = 0; j < exact.length && divisor !== 1n; j++) {
    if (exact[j] === 0n) continue;
    const rest = divisor === 0n ? 0n : exact[j] % divisor;
    if (rest !== 0n) budget.spend(gcdSteps(Math.ceil(bitsOf(divisor) / 64)));
    if (divisor === 0n) divisor = magnitude(exact[j]);
    else if (rest !== 0n) divisor = longGcd(rest, divisor);
  }
  return integerVector(divisor > 1n ? exact.map((entry) => entry / divisor) : exact);
}

function termsIn({ doubles }: IntegerVector): number {
  let count = 0;
  for (let j = 0; j < doubles.length; j++) if (doubles[j] !== 0) count++;
  return count;
}
